#include "core/exchange/CellPackage.h"

#include "core/base/Text.h"
#include "core/cell/CellGeometry.h"
#include "core/cell/S57File.h"
#include "core/io/Crs.h"
#include "core/io/Gdal.h"
#include "core/io/StagedOutput.h"

#include <ogrsf_frmts.h>

#include <set>

namespace leadline {

namespace {

/// One row of a layer.
struct PackageRow {
    const CellFeature* feature;
    std::unique_ptr<OGRGeometry> geometry;
    std::optional<double> depthMetres;
    /// The feature's own, and those of its nodes or edges.
    CellAttributes attributes;
};

template <typename Curve>
std::unique_ptr<Curve> curveOf(const Polyline& points)
{
    auto curve = std::make_unique<Curve>();
    curve->setPoints(static_cast<int>(points.size()), reinterpret_cast<const OGRRawPoint*>(points.data()));
    return curve;
}

template <typename Collection>
std::unique_ptr<OGRGeometry> oneOrMany(std::vector<std::unique_ptr<OGRGeometry>> parts)
{
    if (parts.size() < 2) {
        return parts.empty() ? nullptr : std::move(parts.front());
    }
    auto collection = std::make_unique<Collection>();
    for (std::unique_ptr<OGRGeometry>& part : parts) {
        collection->addGeometryDirectly(part.release());
    }
    return collection;
}

std::unique_ptr<OGRGeometry> lineOrAreaOf(const Cell& cell, const CellFeature& feature)
{
    std::vector<std::unique_ptr<OGRGeometry>> parts;
    for (const Polyline& line : linesOf(cell, feature)) {
        parts.push_back(curveOf<OGRLineString>(line));
    }
    for (const Polygon& polygon : polygonsOf(cell, feature)) {
        auto area = std::make_unique<OGRPolygon>();
        for (const Ring& ring : polygon.rings) {
            area->addRingDirectly(curveOf<OGRLinearRing>(ring).release());
        }
        parts.push_back(std::move(area));
    }
    return feature.primitive == Primitive::Line ? oneOrMany<OGRMultiLineString>(std::move(parts))
                                                : oneOrMany<OGRMultiPolygon>(std::move(parts));
}

/// Where edges differ in an attribute, it lists their values.
CellAttributes withThoseOf(std::span<const Spatial* const> spatials, CellAttributes attributes)
{
    std::map<AttributeCode, QStringList> values;
    for (const Spatial* spatial : spatials) {
        for (const auto& [code, value] : spatial->attributes.all) {
            if (!values[code].contains(value)) {
                values[code] << value;
            }
        }
    }
    for (const auto& [code, list] : values) {
        if (std::ranges::count(attributes.all, code, &CellAttribute::code) == 0) {
            attributes.all.push_back({code, list.join(',')});
        }
    }
    return attributes;
}

void addRows(const Cell& cell, const CellFeature& feature, std::vector<PackageRow>& rows)
{
    const std::vector<CellPoint> points = pointsOf(cell, feature);
    for (const CellPoint& point : points) {
        rows.push_back({&feature, std::make_unique<OGRPoint>(point.degrees.x, point.degrees.y), point.depth,
                        withThoseOf({&point.node, 1}, feature.attributes)});
    }
    if (points.empty()) {
        std::vector<const Spatial*> edges;
        edges.reserve(feature.links.size());
        for (const SpatialLink& link : feature.links) {
            edges.push_back(&cell.spatials.at(link.target));
        }
        rows.push_back({&feature, lineOrAreaOf(cell, feature), {}, withThoseOf(edges, feature.attributes)});
    }
}

/// An attribute is a number only if all its values are, so that none is lost.
std::map<AttributeCode, OGRFieldType> fieldTypesOf(const std::vector<PackageRow>& rows)
{
    std::map<AttributeCode, OGRFieldType> types;
    for (const PackageRow& row : rows) {
        for (const auto& [code, value] : row.attributes.all) {
            const auto [entry, isNew] = types.try_emplace(code, OFTString);
            OGRFieldType& type = entry->second;
            if (isNew && typeOf(code) != AttributeType::Text && typeOf(code) != AttributeType::List) {
                type = typeOf(code) == AttributeType::Real ? OFTReal : OFTInteger;
            }
            bool fits = true;
            if (!value.isEmpty() && type != OFTString) {
                std::ignore = type == OFTReal ? value.toDouble(&fits) : value.toInt(&fits);
            }
            type = fits ? type : OFTString;
        }
    }
    return types;
}

OGRwkbGeometryType geometryTypeOf(const std::vector<PackageRow>& rows)
{
    std::set<OGRwkbGeometryType> types;
    for (const PackageRow& row : rows) {
        if (row.geometry) {
            types.insert(row.geometry->getGeometryType());
        }
    }
    if (types.empty()) {
        return wkbNone;
    }
    return types.size() == 1 ? *types.begin() : wkbUnknown;
}

/// A GeoPackage does not tell names apart by case, and inland charts have `verdat` beside `VERDAT`.
template <typename Code>
QByteArray unusedName(Code code, std::set<QString>& taken)
{
    const QString acronym = acronymOf(code);
    const bool isFree = taken.insert(acronym.toUpper()).second;
    return (isFree ? acronym : acronym + '_' + QString::number(static_cast<int>(code))).toUtf8();
}

class PackageWriter {
public:
    PackageWriter(const CellHeader& header, const QString& path) : m_output(path)
    {
        prepareGdal();
        m_file.reset(GetGDALDriverManager()->GetDriverByName("GPKG")->Create(
            QFile::encodeName(m_output.path()).constData(), 0, 0, 0, GDT_Unknown, nullptr));
        require(m_file != nullptr);
        const bool hasDatum = header.soundingDatum > 0 && header.soundingDatum < 255;
        for (const auto& [key, value] :
             {std::pair("SCALE", header.scaleDenominator > 0 ? QString::number(header.scaleDenominator) : QString()),
              {"VERTICAL_DATUM", hasDatum ? verticalDatumName(header.soundingDatum) : QString("unknown")},
              {"CELL_NAME", header.name},
              {"EDITION", QString::number(header.edition)},
              {"UPDATE", QString::number(header.update)},
              {"ISSUE_DATE", header.issueDate},
              {"COMMENT", header.comment}}) {
            if (!value.isEmpty()) {
                m_file->SetMetadataItem(key, value.toUtf8().constData());
            }
        }
        require(m_file->StartTransaction() == OGRERR_NONE);
    }

    void writeLayer(ObjectClass objectClass, std::vector<PackageRow>& rows)
    {
        OGRLayer* layer =
            m_file->CreateLayer(unusedName(objectClass, m_layerNames).constData(), m_crs.get(), geometryTypeOf(rows));
        require(layer != nullptr);
        const auto addField = [&](const char* name, OGRFieldType type) {
            OGRFieldDefn field(name, type);
            require(layer->CreateField(&field) == OGRERR_NONE);
            return layer->GetLayerDefn()->GetFieldCount() - 1;
        };
        const int identity = addField("LNAM", OFTString);
        const bool areRelated =
            std::ranges::any_of(rows, [](const PackageRow& row) { return !row.feature->relations.empty(); });
        const int related = areRelated ? addField("LNAM_REFS", OFTString) : -1;
        const int relationKinds = areRelated ? addField("FFPT_RIND", OFTString) : -1;
        const bool haveDepths =
            std::ranges::any_of(rows, [](const PackageRow& row) { return row.depthMetres.has_value(); });
        const int depth = haveDepths ? addField("DEPTH", OFTReal) : -1;
        std::set<QString> fieldNames;
        std::map<AttributeCode, int> fields;
        for (const auto& [code, type] : fieldTypesOf(rows)) {
            fields[code] = addField(unusedName(code, fieldNames).constData(), type);
        }
        for (PackageRow& row : rows) {
            OGRFeature record(layer->GetLayerDefn());
            record.SetGeometryDirectly(row.geometry.release());
            record.SetField(identity, qPrintable(row.feature->id.text()));
            QStringList targets;
            QStringList kinds;
            for (const FeatureRelation& relation : row.feature->relations) {
                targets << relation.target.text();
                kinds << QString::number(static_cast<int>(relation.kind));
            }
            if (!targets.isEmpty()) {
                record.SetField(related, qPrintable(targets.join(',')));
                record.SetField(relationKinds, qPrintable(kinds.join(',')));
            }
            if (row.depthMetres) {
                record.SetField(depth, *row.depthMetres);
            }
            for (const auto& [code, value] : row.attributes.all) {
                if (!value.isEmpty()) {
                    record.SetField(fields.at(code), value.toUtf8().constData());
                }
            }
            require(layer->CreateFeature(&record) == OGRERR_NONE);
        }
    }

    void commit()
    {
        require(m_file->CommitTransaction() == OGRERR_NONE);
        CPLErrorReset();
        m_file.reset();
        require(CPLGetLastErrorType() < CE_Failure);
        m_output.commit();
    }

private:
    void require(bool done) const
    {
        if (!done) {
            m_output.fail(lastGdalError());
        }
    }

    StagedOutput m_output;
    std::shared_ptr<OGRSpatialReference> m_crs = spatialReferenceOf(wgs84Wkt());
    GDALDatasetUniquePtr m_file;
    std::set<QString> m_layerNames;
};

} // namespace

void writeCellPackage(const Cell& cell, const QString& path, const Progress& progress)
{
    requireMetresOnWgs84(cell, cell.header.name);
    if (cell.features.empty()) {
        throw InputError(Text::tr("The chart is empty."));
    }
    std::map<ObjectClass, std::vector<PackageRow>> layers;
    for (const CellFeature& feature : cell.features) {
        addRows(cell, feature, layers[feature.objectClass]);
    }
    PackageWriter writer(cell.header, path);
    for (auto& [objectClass, rows] : layers) {
        progress.throwIfCancelled();
        writer.writeLayer(objectClass, rows);
    }
    writer.commit();
}

} // namespace leadline
