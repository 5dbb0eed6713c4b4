#include "core/io/PolygonReader.h"

#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/cell/CellFile.h"
#include "core/cell/CellGeometry.h"
#include "core/io/Crs.h"
#include "core/io/Gdal.h"
#include "core/io/OgrGeometry.h"

#include <QFileInfo>

#include <ogrsf_frmts.h>

namespace leadline {
namespace {

void addPolygons(const OGRGeometry* geometry, const Reprojection& reprojection, std::vector<Shape>& shapes)
{
    forEachSimplePart(geometry, [&](const OGRGeometry& part) {
        Polygon polygon;
        if (const OGRwkbGeometryType type = wkbFlatten(part.getGeometryType()); type == wkbPolygon) {
            polygon = polygonOf(*part.toPolygon());
        } else if (type == wkbLineString) {
            // A closed shoreline stands for the land inside it.
            if (Ring ring = polylineOf(*part.toLineString()); ring.size() > 3 && isClosed(ring)) {
                polygon.rings.push_back(std::move(ring));
            }
        }
        for (Ring& ring : polygon.rings) {
            reprojection.apply(ring);
        }
        if (!polygon.rings.empty()) {
            shapes.push_back(Shape(polygon).madeValid());
        }
    });
}

InputError cannotBePlaced(const QString& path)
{
    return InputError(Text::tr("%1 cannot be placed: only one of it and the survey has a CRS.").arg(path));
}

Polygons polygonsOfCell(const QString& path, const Reference& reference, const char* acronym)
{
    const Cell cell = readCellFile(path).cell;
    requireMetresOnWgs84(cell, path);
    if (reference.crsWkt.isEmpty()) {
        throw cannotBePlaced(path);
    }
    const Reprojection reprojection(wgs84Wkt(), reference.crsWkt);
    std::vector<Shape> shapes;
    for (const CellFeature& feature : cell.features) {
        if (feature.primitive != Primitive::Area || acronymOf(feature.objectClass) != acronym) {
            continue;
        }
        for (Polygon& polygon : polygonsOf(cell, feature)) {
            for (Ring& ring : polygon.rings) {
                reprojection.apply(ring);
            }
            shapes.push_back(Shape(polygon).madeValid());
        }
    }
    if (shapes.empty()) {
        throw InputError(Text::tr("%1 holds no %2 areas.").arg(path, acronym));
    }
    return Shape::unionOf(std::move(shapes)).polygons();
}

} // namespace

Polygons readPolygons(const QString& path, const Reference& reference, const char* preferredLayer)
{
    if (!QFileInfo(path).isFile()) {
        throw InputError(Text::tr("There is no such file: %1").arg(path));
    }
    if (isCellFile(path)) {
        return polygonsOfCell(path, reference, preferredLayer);
    }
    const GDALDatasetUniquePtr dataset = openVectorFile(path);
    if (!dataset) {
        throw InputError(Text::tr("%1 is not a vector file that Leadline reads, or is damaged.").arg(path));
    }
    const OGRLayer* preferred = dataset->GetLayerByName(preferredLayer);
    const bool isChart = preferred != nullptr || dataset->GetLayerByName("DEPARE") != nullptr;
    std::vector<Shape> shapes;
    CPLErrorReset();
    for (OGRLayer* layer : dataset->GetLayers()) {
        if (isChart && layer != preferred) {
            continue;
        }
        // A DXF drawing cannot name a CRS, and is in that of its survey.
        const bool isDrawing = QByteArray(dataset->GetDriverName()) == "DXF";
        const QString wkt = isDrawing ? reference.crsWkt : declaredWkt(layer->GetSpatialRef());
        if (wkt.isEmpty() != reference.crsWkt.isEmpty()) {
            throw cannotBePlaced(path);
        }
        const Reprojection reprojection(wkt, reference.crsWkt);
        for (const auto& feature : layer) {
            addPolygons(feature->GetGeometryRef(), reprojection, shapes);
        }
    }
    if (CPLGetLastErrorType() >= CE_Failure) {
        throw InputError(Text::tr("%1 is truncated or damaged: %2").arg(path, lastGdalError()));
    }
    if (shapes.empty()) {
        throw InputError((isChart ? Text::tr("%1 holds no %2 areas.").arg(path, preferredLayer)
                                  : Text::tr("%1 holds no polygons.").arg(path)));
    }
    return Shape::unionOf(std::move(shapes)).polygons();
}

} // namespace leadline
