#include "core/io/ChartWriter.h"

#include "core/base/Text.h"
#include "core/io/Antimeridian.h"
#include "core/io/Crs.h"
#include "core/io/Gdal.h"
#include "core/io/StagedOutput.h"

#include <QLocale>

#include <QRegularExpression>
#include <map>
#include <ogrsf_frmts.h>
#include <set>

namespace leadline {
namespace {

const char* driverFor(const QString& path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "gpkg") {
        return "GPKG";
    }
    if (suffix == "shp") {
        return "ESRI Shapefile";
    }
    return suffix == "geojson" || suffix == "json" ? "GeoJSON" : nullptr;
}

struct Field {
    const char* name;
    OGRFieldType type;
};

struct LayerSchema {
    const char* name;
    OGRwkbGeometryType geometry;
    std::vector<Field> fields;
};

LayerSchema soundingLayer()
{
    return {
        "SOUNDG", wkbPoint, {{"DEPTH", OFTReal}, {"MEASURED", OFTReal}, {"ROLE", OFTString}, {"SCAMIN", OFTInteger}}};
}

template <typename Curve>
Curve* ogrCurveOf(const Polyline& points)
{
    auto* result = new Curve;
    result->setPoints(static_cast<int>(points.size()), reinterpret_cast<const OGRRawPoint*>(points.data()));
    return result;
}

OGRPolygon* ogrPolygonOf(const Polygon& polygon)
{
    auto* result = new OGRPolygon;
    for (const Ring& ring : polygon.rings) {
        result->addRingDirectly(ogrCurveOf<OGRLinearRing>(ring));
    }
    return result;
}

template <typename Collection, typename Part, typename Convert>
OGRGeometry* oneOrMany(const std::vector<Part>& parts, Convert convert)
{
    if (parts.size() == 1) {
        return convert(parts.front());
    }
    auto* all = new Collection;
    for (const Part& part : parts) {
        all->addGeometryDirectly(convert(part));
    }
    return all;
}

/// Hides how each format holds layers.
class VectorFile {
public:
    VectorFile(const QString& path, std::optional<ChartScale> scale, const Reference& reference, const QString& warning,
               const std::vector<LayerSchema>& layers)
        : m_output(path), m_driver(driverFor(path)), m_isOneLayer(m_driver == "GeoJSON")
    {
        prepareGdal();
        const QString& chartCrs = reference.crsWkt;
        if (!warning.isEmpty()) {
            m_everywhere.emplace_back("WARNING", warning.toUtf8());
        }
        // Only a GeoPackage has a place for what holds for the whole file.
        if (m_driver != "GPKG" && !reference.verticalDatum.isEmpty()) {
            m_everywhere.emplace_back("VERT_DATUM", reference.verticalDatum.toUtf8());
        }
        if (m_driver != "GPKG" && chartCrs.isEmpty()) {
            m_everywhere.emplace_back("CRS", "local");
        }
        m_isInDegrees = m_isOneLayer && !chartCrs.isEmpty();
        const QString fileCrs = m_isInDegrees ? wgs84Wkt() : chartCrs;
        m_reprojection.emplace(chartCrs, fileCrs);
        if (!fileCrs.isEmpty()) {
            m_crs = spatialReferenceOf(fileCrs);
        } else if (m_driver == "GPKG") {
            // Without this, GDAL 3.6 would label local metres as degrees.
            m_crs = spatialReferenceOf(R"(LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]])");
        }
        if (m_driver == "ESRI Shapefile") {
            QDir().mkdir(m_output.path());
        }
        m_dataset.reset(GetGDALDriverManager()
                            ->GetDriverByName(m_driver.constData())
                            ->Create(QFile::encodeName(m_output.path()).constData(), 0, 0, 0, GDT_Unknown, nullptr));
        require(m_dataset != nullptr);
        if (m_isOneLayer) {
            LayerSchema all{"chart", wkbUnknown, {{"LAYER", OFTString}}};
            for (const LayerSchema& layer : layers) {
                std::ranges::copy_if(layer.fields, std::back_inserter(all.fields), [&](const Field& field) {
                    return std::ranges::none_of(
                        all.fields, [&](const Field& other) { return qstrcmp(other.name, field.name) == 0; });
                });
            }
            createLayer(all);
        } else {
            for (const LayerSchema& layer : layers) {
                createLayer(layer);
            }
        }
        if (m_driver == "GPKG") {
            if (scale) {
                m_dataset->SetMetadataItem("SCALE", shortNumber(scale->denominator).toUtf8().constData());
            }
            m_dataset->SetMetadataItem("VERTICAL_DATUM", reference.verticalDatum.isEmpty()
                                                             ? "unknown"
                                                             : reference.verticalDatum.toUtf8().constData());
            require(m_dataset->StartTransaction() == OGRERR_NONE);
        }
    }

    template <typename SetFields>
    void add(const char* layerName, OGRGeometry* geometry, SetFields setFields)
    {
        OGRLayer& layer = *(m_isOneLayer ? m_dataset->GetLayer(0) : m_dataset->GetLayerByName(layerName));
        OGRFeature feature(layer.GetLayerDefn());
        feature.SetGeometryDirectly(geometry);
        if (m_isOneLayer) {
            feature.SetField("LAYER", layerName);
        }
        for (const auto& [field, text] : m_everywhere) {
            feature.SetField(field, text.constData());
        }
        setFields(feature);
        require(layer.CreateFeature(&feature) == OGRERR_NONE);
    }

    OGRGeometry* line(const Polyline& points) const
    {
        if (m_isInDegrees) {
            return oneOrMany<OGRMultiLineString>(cutAtAntimeridian(points, *m_reprojection), ogrCurveOf<OGRLineString>);
        }
        return ogrCurveOf<OGRLineString>(points);
    }

    OGRGeometry* polygon(const Polygon& source) const
    {
        if (m_isInDegrees) {
            return oneOrMany<OGRMultiPolygon>(cutAtAntimeridian(source, *m_reprojection), ogrPolygonOf);
        }
        return ogrPolygonOf(source);
    }

    void add(std::span<const ChartedSounding> soundings)
    {
        for (const ChartedSounding& sounding : soundings) {
            Point position = sounding.position;
            m_reprojection->apply({&position, 1});
            add("SOUNDG", new OGRPoint(position.x, position.y), [&](OGRFeature& feature) {
                feature.SetField("DEPTH", sounding.chartedMetres);
                feature.SetField("MEASURED", sounding.measuredMetres);
                feature.SetField("ROLE", keyOf(sounding.role).toUtf8().constData());
                feature.SetField("SCAMIN", static_cast<int>(std::lround(sounding.smallestScale.denominator)));
            });
        }
    }

    OGRGeometry* geometry(const Footprint& footprint) const
    {
        if (footprint.kind == Footprint::Kind::Area) {
            return polygon({footprint.runs});
        }
        if (footprint.kind == Footprint::Kind::Line) {
            return line(footprint.runs.front());
        }
        Point position = footprint.runs.front().front();
        m_reprojection->apply({&position, 1});
        return new OGRPoint(position.x, position.y);
    }

    void commit()
    {
        require(m_driver != "GPKG" || m_dataset->CommitTransaction() == OGRERR_NONE);
        CPLErrorReset();
        m_dataset.reset();
        require(CPLGetLastErrorType() < CE_Failure);
        // The GeoJSON driver does not notice a full disk.
        if (QFile written(m_output.path()); m_isOneLayer && written.open(QIODevice::ReadOnly)) {
            if (!written.seek(std::max(0LL, written.size() - 5)) || written.readAll() != "\n]\n}\n") {
                m_output.fail(Text::tr("The disk is full."));
            }
        }
        m_output.commit();
    }

private:
    void require(bool done) const
    {
        if (!done) {
            m_output.fail(lastGdalError());
        }
    }

    void createLayer(LayerSchema schema)
    {
        // Contours may pass within a hair of each other, so no digit can be spared.
        CPLStringList options;
        if (m_isOneLayer) {
            options.SetNameValue("SIGNIFICANT_FIGURES", "17");
        } else if (m_driver != "GPKG") {
            options.SetNameValue("ENCODING", "UTF-8");
        }
        OGRLayer* layer = m_dataset->CreateLayer(schema.name, m_crs.get(), schema.geometry, options.List());
        require(layer != nullptr);
        for (const auto& [field, text] : m_everywhere) {
            schema.fields.push_back({field, OFTString});
        }
        for (const Field& field : schema.fields) {
            OGRFieldDefn definition(field.name, field.type);
            require(layer->CreateField(&definition) == OGRERR_NONE);
        }
    }

    StagedOutput m_output;
    QByteArray m_driver;
    /// Fields that every feature has, with their text.
    std::vector<std::pair<const char*, QByteArray>> m_everywhere;
    bool m_isOneLayer;
    bool m_isInDegrees = false;
    std::optional<Reprojection> m_reprojection;
    std::shared_ptr<OGRSpatialReference> m_crs;
    GDALDatasetUniquePtr m_dataset;
};

/// A chart's dangers and shore, with a field for each attribute that any of a layer has.
class PlainLayers {
public:
    /// @param hasOneShapeALayer Then lines and areas get layers of their own, such as WRECKS_L and WRECKS_A.
    PlainLayers(const ChartLayers& chart, bool hasOneShapeALayer) : m_hasOneShapeALayer(hasOneShapeALayer)
    {
        std::vector<PlainFeature> features = chart.shore;
        std::ranges::transform(chart.dangers, std::back_inserter(features), featureOf);
        for (PlainFeature& feature : features) {
            const std::array endings{feature.className == "LNDARE" ? "_P" : "", "_L", "_A"};
            const char* ending = hasOneShapeALayer ? endings[static_cast<std::size_t>(feature.footprint.kind)] : "";
            Layer& layer = m_layers[feature.className.toUtf8() + ending];
            for (const QString& acronym : feature.attributes.keys()) {
                layer.fields.insert(acronym.toUtf8());
            }
            layer.features.push_back(std::move(feature));
        }
    }

    /// The schemas refer to names that this holds.
    void addSchemasTo(std::vector<LayerSchema>& schemas) const
    {
        for (const auto& [name, layer] : m_layers) {
            const auto kind = static_cast<std::size_t>(layer.features.front().footprint.kind);
            LayerSchema schema{name.constData(),
                               m_hasOneShapeALayer ? std::array{wkbPoint, wkbLineString, wkbPolygon}[kind] : wkbUnknown,
                               {}};
            for (const QByteArray& field : layer.fields) {
                const bool isCode = QByteArrayList{"WATLEV", "CATWRK", "CATOBS", "EXPSOU", "SCAMIN"}.contains(field);
                const OGRFieldType ofOthers = isCode ? OFTInteger : OFTString;
                schema.fields.push_back({field.constData(), field == "VALSOU" ? OFTReal : ofOthers});
            }
            // Islets share the layer of land.
            std::erase_if(schemas, [&](const LayerSchema& other) { return qstrcmp(other.name, schema.name) == 0; });
            schemas.push_back(std::move(schema));
        }
    }

    void writeTo(VectorFile& file) const
    {
        for (const auto& [name, layer] : m_layers) {
            for (const PlainFeature& plain : layer.features) {
                file.add(name.constData(), file.geometry(plain.footprint), [&](OGRFeature& feature) {
                    for (auto entry = plain.attributes.begin(); entry != plain.attributes.end(); ++entry) {
                        if (!entry.value().isEmpty()) {
                            feature.SetField(entry.key().toUtf8().constData(), entry.value().toUtf8().constData());
                        }
                    }
                });
            }
        }
    }

private:
    struct Layer {
        std::set<QByteArray> fields;
        std::vector<PlainFeature> features;
    };

    bool m_hasOneShapeALayer;
    std::map<QByteArray, Layer> m_layers;
};

} // namespace

bool isVectorFormat(const QString& path)
{
    return driverFor(path) != nullptr;
}

void writeChart(const ChartLayers& chart, const QString& path, const QString& warning, const Progress& progress)
{
    if (!isVectorFormat(path)) {
        throw InputError(Text::tr("%1 is not a GeoPackage, Shapefile or GeoJSON name.").arg(path));
    }
    const std::vector<Field> range{{"DRVAL1", OFTReal}, {"DRVAL2", OFTReal}};
    std::vector<LayerSchema> layers{{"DEPARE", wkbPolygon, range},
                                    {"DEPCNT", wkbLineString, {{"VALDCO", OFTReal}, {"QUAPOS", OFTInteger}}},
                                    soundingLayer(),
                                    {"M_COVR", wkbPolygon, {{"CATCOV", OFTInteger}, {"CSCALE", OFTReal}}}};
    if (std::ranges::any_of(chart.areas, &AreaFeature::isDredged)) {
        layers.push_back({"DRGARE", wkbPolygon, range});
    }
    const std::array plainLayers{std::pair("LNDARE", &chart.land), std::pair("UNSARE", &chart.withoutDepths)};
    for (const auto& [name, polygons] : plainLayers) {
        if (!polygons->empty()) {
            layers.push_back({name, wkbPolygon, {}});
        }
    }
    const bool isAssessed = std::ranges::any_of(
        chart.zones, [](const ConfidenceZone& zone) { return zone.confidence != Confidence::Unassessed; });
    if (isAssessed) {
        layers.push_back({"M_QUAL", wkbPolygon, {{"CATZOC", OFTInteger}}});
    }

    if (!chart.datumAreas.empty()) {
        layers.push_back({"M_SDAT", wkbPolygon, {{"DATUM", OFTString}}});
    }
    const PlainLayers plain(chart, path.endsWith(".shp", Qt::CaseInsensitive));
    plain.addSchemasTo(layers);

    VectorFile file(path, chart.scale, chart.reference, warning, layers);
    plain.writeTo(file);
    for (const DatumArea& area : chart.datumAreas) {
        file.add("M_SDAT", file.polygon(area.polygon),
                 [&](OGRFeature& feature) { feature.SetField("DATUM", area.verticalDatum.toUtf8().constData()); });
    }
    for (const AreaFeature& area : chart.areas) {
        file.add(area.isDredged ? "DRGARE" : "DEPARE", file.polygon(area.polygon), [&](OGRFeature& feature) {
            if (area.leastMetres) {
                feature.SetField("DRVAL1", *area.leastMetres);
            }
            if (area.greatestMetres) {
                feature.SetField("DRVAL2", *area.greatestMetres);
            }
        });
    }
    for (const auto& [name, polygons] : plainLayers) {
        for (const Polygon& polygon : *polygons) {
            file.add(name, file.polygon(polygon), [](OGRFeature&) {});
        }
    }
    for (const ConfidenceZone& zone : isAssessed ? std::span(chart.zones) : std::span<const ConfidenceZone>()) {
        file.add("M_QUAL", file.polygon(zone.polygon),
                 [&](OGRFeature& feature) { feature.SetField("CATZOC", static_cast<int>(zone.confidence)); });
    }
    for (const ContourFeature& contour : chart.contours) {
        file.add("DEPCNT", file.line(contour.points), [&](OGRFeature& feature) {
            feature.SetField("VALDCO", contour.depthMetres);
            if (contour.isApproximate) {
                feature.SetField("QUAPOS", 4);
            }
        });
    }
    for (const Polygon& patch : chart.coverage) {
        file.add("M_COVR", file.polygon(patch), [&](OGRFeature& feature) {
            feature.SetField("CATCOV", 1);
            feature.SetField("CSCALE", chart.scale.denominator);
        });
    }
    std::vector<ChartedSounding> soundings = chart.soundings;
    for (ChartedSounding& sounding : soundings) {
        sounding.chartedMetres = chart.depthInFile(sounding);
    }
    file.add(soundings);
    progress.throwIfCancelled();
    file.commit();
}

bool isSoundingFormat(const QString& path)
{
    return isVectorFormat(path) || path.endsWith(".csv", Qt::CaseInsensitive) ||
           path.endsWith(".xyz", Qt::CaseInsensitive);
}

void writeSoundings(std::span<const ChartedSounding> soundings, ChartScale scale, const Reference& reference,
                    const QString& path, const QString& warning)
{
    if (isVectorFormat(path)) {
        VectorFile file(path, scale, reference, warning, {soundingLayer()});
        file.add(soundings);
        file.commit();
        return;
    }
    const bool isCsv = path.endsWith(".csv", Qt::CaseInsensitive);
    const auto exact = [](double value) { return QByteArray::number(value, 'f', QLocale::FloatingPointShortest); };
    const QString datum = reference.verticalDatum.simplified();
    QByteArray text = warning.isEmpty() ? "" : "# " + warning.toUtf8() + '\n';
    if (isCsv) {
        text += datum.isEmpty() ? "X,Y,DEPTH,MEASURED,ROLE,SCAMIN\n" : "X,Y,DEPTH,MEASURED,ROLE,SCAMIN,VERT_DATUM\n";
    } else if (!datum.isEmpty()) {
        text += "# Vertical datum: " + datum.toUtf8() + '\n';
    }
    const QByteArray lineEnd = isCsv && !datum.isEmpty() ? ',' + csvText(datum) + '\n' : QByteArray("\n");
    for (const ChartedSounding& sounding : soundings) {
        const QByteArrayList position{exact(sounding.position.x), exact(sounding.position.y)};
        text +=
            isCsv
                ? (position + QByteArrayList{exact(sounding.chartedMetres), exact(sounding.measuredMetres),
                                             keyOf(sounding.role).toUtf8(), exact(sounding.smallestScale.denominator)})
                      .join(',')
                : (position + QByteArrayList{exact(sounding.measuredMetres)}).join(' ');
        text += lineEnd;
    }
    writeFile(path, [&](QFile& file) { return file.write(text) == text.size(); });
}

void writeFindingsLayer(std::span<const Finding> findings, const Reference& reference, const QString& path)
{
    VectorFile file(path, std::nullopt, reference, {},
                    {{"FINDINGS",
                      wkbMultiPoint,
                      {{"KIND", OFTString},
                       {"SEVERITY", OFTString},
                       {"MESSAGE", OFTString},
                       {"MAGNITUDE", OFTReal},
                       {"ACCEPTED", OFTInteger},
                       {"NOTE", OFTString}}}});
    for (const Finding& finding : findings) {
        auto* places = new OGRMultiPoint;
        for (const Point place : finding.places) {
            places->addGeometryDirectly(new OGRPoint(place.x, place.y));
        }
        file.add("FINDINGS", places, [&](OGRFeature& feature) {
            feature.SetField("KIND", keyOf(finding.kind).toUtf8().constData());
            feature.SetField("SEVERITY", keyOf(finding.severity()).toUtf8().constData());
            feature.SetField("MESSAGE", finding.message.toUtf8().constData());
            feature.SetField("MAGNITUDE", finding.magnitude);
            feature.SetField("ACCEPTED", finding.acceptedNote ? 1 : 0);
            feature.SetField("NOTE", finding.acceptedNote.value_or(QString()).toUtf8().constData());
        });
    }
    file.commit();
}

QByteArray csvText(const QString& text)
{
    // Spreadsheets that split at semicolons or tabs start a new cell there, quotes or not.
    static const QRegularExpression formula("(^|[;\\t\\r\\n])(?=[\\s\"]*[-=+@])");
    return '"' + QString(text).replace(formula, "\\1'").replace('"', "\"\"").toUtf8() + '"';
}

} // namespace leadline
