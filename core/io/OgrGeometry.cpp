#include "core/io/OgrGeometry.h"

#include "core/io/Gdal.h"
#include "core/io/TextDialect.h"

#include <QFileInfo>

namespace leadline {

void forEachSimplePart(const OGRGeometry* geometry, const std::function<void(const OGRGeometry&)>& visit)
{
    if (geometry == nullptr || geometry->IsEmpty() != 0) {
        return;
    }
    if (geometry->hasCurveGeometry() != 0) {
        // A chord of one degree lies 4 cm inside an arc of a kilometre's radius.
        const std::unique_ptr<OGRGeometry> straight(geometry->getLinearGeometry(1));
        forEachSimplePart(straight.get(), visit);
    } else if (OGR_GT_IsSubClassOf(geometry->getGeometryType(), wkbPolyhedralSurface) != 0 ||
               wkbFlatten(geometry->getGeometryType()) == wkbTriangle) {
        const std::unique_ptr<OGRGeometry> faces(OGRGeometryFactory::forceTo(geometry->clone(), wkbMultiPolygon));
        for (const OGRPolygon* face : *faces->toMultiPolygon()) {
            visit(*face);
        }
    } else if (OGR_GT_IsSubClassOf(geometry->getGeometryType(), wkbGeometryCollection) != 0) {
        for (const OGRGeometry* part : *geometry->toGeometryCollection()) {
            forEachSimplePart(part, visit);
        }
    } else {
        visit(*geometry);
    }
}

Polyline polylineOf(const OGRSimpleCurve& curve)
{
    Polyline line;
    for (int i = 0; i < curve.getNumPoints(); ++i) {
        line.push_back({curve.getX(i), curve.getY(i)});
    }
    line.erase(std::unique(line.begin(), line.end()), line.end());
    return line;
}

Polygon polygonOf(const OGRPolygon& polygon)
{
    Polygon result;
    for (const OGRLinearRing* source : polygon) {
        Ring ring = polylineOf(*source);
        if (!ring.empty() && !isClosed(ring)) {
            ring.push_back(ring.front());
        }
        if (ring.size() >= 4) {
            result.rings.push_back(std::move(ring));
        } else if (result.rings.empty()) {
            break;
        }
    }
    return result;
}

std::optional<double> numberIn(const OGRFeature& feature, int field)
{
    if (field < 0 || !feature.IsFieldSetAndNotNull(field)) {
        return std::nullopt;
    }
    const OGRFieldType type = feature.GetFieldDefnRef(field)->GetType();
    if (type != OFTReal && type != OFTInteger && type != OFTInteger64) {
        return TextDialect{}.number(QByteArray(feature.GetFieldAsString(field)).trimmed().toStdString());
    }
    const double value = feature.GetFieldAsDouble(field);
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

bool isLevel(const OGRGeometry& part)
{
    OGREnvelope3D envelope;
    part.getEnvelope(&envelope);
    return part.Is3D() == 0 || envelope.MinZ == envelope.MaxZ;
}

void stateCrsOfLayer(GDALDataset& dataset, OGRLayer& layer, SourceFacts& facts)
{
    facts.stateCrs(layer.GetSpatialRef());
    // These formats have no way to say what their third coordinate is, so nobody heeds what their standards say.
    if (QStringList{"GeoJSON", "KML"}.contains(dataset.GetDriverName())) {
        std::erase_if(facts.statements, [](const Statement& statement) { return statement.meaning.isEllipsoidal; });
    }
}

GDALDatasetUniquePtr openVectorFile(const QString& path)
{
    prepareGdal();
    const QFileInfo info(path);
    if (!info.isFile() && !info.isDir()) {
        return nullptr;
    }
    return GDALDatasetUniquePtr(
        GDALDataset::Open(QFile::encodeName(info.absoluteFilePath()).constData(), GDAL_OF_VECTOR));
}

} // namespace leadline
