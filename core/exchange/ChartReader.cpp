#include "core/exchange/ChartReader.h"

#include "core/base/Text.h"
#include "core/cell/S57File.h"
#include "core/exchange/CellLayers.h"
#include "core/exchange/ForeignDepths.h"
#include "core/exchange/OgrFeatures.h"
#include "core/exchange/OgrGeometry.h"
#include "core/exchange/S57Header.h"
#include "core/io/Crs.h"
#include "core/io/Gdal.h"
#include <QFileInfo>
#include <QRegularExpression>

namespace leadline {

namespace {

enum class FeatureClass : std::uint8_t {
    Depare,
    Drgare,
    Depcnt,
    Soundg,
    Lndare,
    Coverage,
    Quality,
    WithoutDepths,
    Datum,
    /// Dangers and the shore.
    Plain,
    Other
};

FeatureClass classCalled(const QString& name)
{
    static const QMap<QString, FeatureClass> classes{
        {"DEPARE", FeatureClass::Depare},        {"DRGARE", FeatureClass::Drgare},
        {"DEPCNT", FeatureClass::Depcnt},        {"SOUNDG", FeatureClass::Soundg},
        {"LNDARE", FeatureClass::Lndare},        {"M_COVR", FeatureClass::Coverage},
        {"M_QUAL", FeatureClass::Quality},       {"UNSARE", FeatureClass::WithoutDepths},
        {"FLODOC", FeatureClass::WithoutDepths}, {"HULKES", FeatureClass::WithoutDepths},
        {"PONTON", FeatureClass::WithoutDepths}, {"M_SDAT", FeatureClass::Datum},
        {"WRECKS", FeatureClass::Plain},         {"UWTROC", FeatureClass::Plain},
        {"OBSTRN", FeatureClass::Plain},         {"COALNE", FeatureClass::Plain},
        {"SLCONS", FeatureClass::Plain}};
    return classes.value(acronymOfLayer(name), FeatureClass::Other);
}

/// By the layer's name or, failing that, by its fields.
FeatureClass classOfLayer(OGRLayer& layer, bool byFields)
{
    const auto has = [&](const char* field) { return layer.GetLayerDefn()->GetFieldIndex(field) >= 0; };
    const FeatureClass named = classCalled(layer.GetName());
    if ((named == FeatureClass::Depare && !has("DRVAL1")) || (named == FeatureClass::Depcnt && !has("VALDCO"))) {
        return FeatureClass::Other;
    }
    if (named != FeatureClass::Other || !byFields) {
        return named;
    }
    if (has("VALDCO")) {
        return FeatureClass::Depcnt;
    }
    return has("DRVAL1") ? FeatureClass::Depare : FeatureClass::Other;
}

QString textIn(const OGRFeature& feature, const char* name)
{
    const int field = feature.GetFieldIndex(name);
    return field >= 0 && feature.IsFieldSetAndNotNull(field) ? QString(feature.GetFieldAsString(field)) : QString();
}

std::optional<double> numberIn(const OGRFeature& feature, int field)
{
    if (field < 0 || !feature.IsFieldSetAndNotNull(field)) {
        return std::nullopt;
    }
    bool isNumber = true;
    const double value = feature.GetFieldDefnRef(field)->GetType() == OFTString
                             ? QString(feature.GetFieldAsString(field)).toDouble(&isNumber)
                             : feature.GetFieldAsDouble(field);
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<double> numberIn(const OGRFeature& feature, const char* name)
{
    return numberIn(feature, feature.GetFieldIndex(name));
}

std::optional<double> seaDepth(std::optional<double> value)
{
    return value && std::abs(*value) <= deepestSeaMetres ? value : std::nullopt;
}

Role roleCalled(const QString& key)
{
    for (auto role = Role::Selected; role <= Role::Pinned; role = static_cast<Role>(static_cast<int>(role) + 1)) {
        if (keyOf(role) == key) {
            return role;
        }
    }
    return Role::Selected;
}

/// Reads features in the file's own coordinates, and then brings them into the chart's.
class ChartFileReader {
public:
    ChartFileReader(const QString& path, const ImportOptions& options, const Progress& progress)
        : m_path(path), m_options(options), m_progress(progress)
    {
    }

    ChartLayers read(const Reference* target, std::optional<ChartScale> scale)
    {
        if (!QFileInfo::exists(m_path)) {
            throw InputError(Text::tr("There is no such file: %1").arg(m_path));
        }
        if (isCellFile(m_path)) {
            readCell();
        } else {
            readVectorFile();
        }
        if (m_chart.areas.empty() && m_chart.contours.empty() && m_chart.soundings.empty()) {
            throw InputError(Text::tr("%1 holds no depth areas, contours or soundings.").arg(m_path));
        }
        place(target);
        settleScale(scale);
        settleDatum();
        m_chart.hasForeignSoundings = !m_hasMeasuredDepths;
        if (m_leftOut > 0) {
            m_chart.assumptions << Text::tr(
                                       "Features of the chart left out because they have no shape or no depth: %1.")
                                       .arg(m_leftOut);
        }
        if (!m_warning.isEmpty()) {
            m_chart.assumptions << Text::tr("The chart carries a warning: %1").arg(m_warning);
        }
        m_chart.assumptions.removeDuplicates();
        return std::move(m_chart);
    }

private:
    void readCell()
    {
        ReadCell read = readS57(m_path, m_progress);
        requireMetresOnWgs84(read.cell, m_path);
        const S57Header header = headerOf(read.cell);
        m_chart = layersInDegrees(std::make_shared<const Cell>(std::move(read.cell)));
        m_chart.assumptions = read.notes + m_chart.assumptions;
        m_scale = header.scale;
        m_warning = header.warning;
        m_crsWkt = m_chart.reference.crsWkt;
    }

    void readVectorFile()
    {
        m_dataset = openVectorFile(m_path);
        if (!m_dataset) {
            throw InputError(Text::tr("%1 is not a chart that Leadline reads, or is damaged.").arg(m_path));
        }
        readMetadata();
        bool hasNamedLayers = false;
        for (OGRLayer* layer : m_dataset->GetLayers()) {
            hasNamedLayers = hasNamedLayers || classCalled(layer->GetName()) <= FeatureClass::Soundg;
        }
        int done = 0;
        for (OGRLayer* layer : m_dataset->GetLayers()) {
            m_progress.report(Text::tr("Reading the chart"), static_cast<double>(done++) / m_dataset->GetLayerCount());
            if (classCalled(layer->GetName()) != FeatureClass::Other || !hasNamedLayers) {
                readLayer(*layer, !hasNamedLayers);
            }
        }
    }

    void readMetadata()
    {
        if (const double denominator = QString(m_dataset->GetMetadataItem("SCALE")).toDouble(); denominator >= 1) {
            m_scale = {denominator};
        }
        if (const QString datum = m_dataset->GetMetadataItem("VERTICAL_DATUM"); datum != "unknown") {
            m_chart.reference.verticalDatum = datum;
        }
    }

    void readLayer(OGRLayer& layer, bool byFields)
    {
        const FeatureClass ofLayer = classOfLayer(layer, byFields);
        const OGRFeatureDefn& schema = *layer.GetLayerDefn();
        const bool isMixed = ofLayer != classCalled(layer.GetName()) || ofLayer == FeatureClass::Other;
        ForeignLayer foreign{layer.GetName(), {}};
        std::vector<int> numeric;
        for (int field = 0; field < schema.GetFieldCount(); ++field) {
            const OGRFieldType type = schema.GetFieldDefn(field)->GetType();
            if (type == OFTReal || type == OFTInteger || type == OFTInteger64) {
                numeric.push_back(field);
                foreign.fields << schema.GetFieldDefn(field)->GetNameRef();
            }
        }
        bool hasShapes = false;
        CPLErrorReset();
        for (const auto& feature : layer) {
            m_progress.throwIfCancelled();
            const FeatureClass own = isMixed ? classCalled(textIn(*feature, "LAYER")) : FeatureClass::Other;
            const FeatureClass ofFeature = own == FeatureClass::Other ? ofLayer : own;
            readAboutTheChart(*feature);
            hasShapes = hasShapes || feature->GetGeometryRef() != nullptr;
            m_leftOut += feature->GetGeometryRef() == nullptr && ofFeature != FeatureClass::Other ? 1 : 0;
            forEachSimplePart(feature->GetGeometryRef(), [&](const OGRGeometry& part) {
                if (ofFeature == FeatureClass::Other) {
                    addForeign(foreign, *feature, numeric, part);
                } else {
                    add(ofFeature, *feature, part);
                    addPlain(own == FeatureClass::Other ? layer.GetName() : textIn(*feature, "LAYER"), *feature, part);
                }
            });
        }
        if (CPLGetLastErrorType() >= CE_Failure) {
            throw InputError(Text::tr("%1 is truncated or damaged: %2").arg(m_path, lastGdalError()));
        }
        if (hasShapes) {
            adoptCrsOf(layer);
            foreign.isCrsInFeet = !m_crsWkt->isEmpty() && isInFeet(*m_crsWkt);
            addForeignLayer(m_chart, foreign, m_path, m_options);
        }
    }

    /// Formats with no place for them carry these in fields.
    void readAboutTheChart(const OGRFeature& feature)
    {
        if (m_chart.reference.verticalDatum.isEmpty()) {
            m_chart.reference.verticalDatum = textIn(feature, "VERT_DATUM");
        }
        if (m_warning.isEmpty()) {
            m_warning = textIn(feature, "WARNING");
        }
        if (const auto denominator = numberIn(feature, "CSCALE"); !m_scale && denominator >= 1.0) {
            m_scale = {*denominator};
        }
        m_isLocal = m_isLocal || textIn(feature, "CRS") == "local";
    }

    void adoptCrsOf(OGRLayer& layer)
    {
        m_isLocal = m_isLocal || (layer.GetSpatialRef() != nullptr && layer.GetSpatialRef()->IsLocal() != 0 &&
                                  layer.GetSpatialRef()->GetLinearUnits() == 1);
        QString wkt = m_isLocal ? QString() : declaredWkt(layer.GetSpatialRef());
        if (!m_options.crs.isEmpty()) {
            wkt = m_options.crs == "local" ? QString() : parseCrs(m_options.crs);
        }
        if (m_crsWkt && *m_crsWkt != wkt &&
            (wkt.isEmpty() || m_crsWkt->isEmpty() ||
             spatialReferenceOf(wkt)->IsSame(spatialReferenceOf(*m_crsWkt).get()) == 0)) {
            throw InputError(Text::tr("The layers of %1 are not all in one CRS.").arg(m_path));
        }
        m_crsWkt = wkt;
        if (m_chart.reference.verticalDatum.isEmpty()) {
            m_chart.reference.verticalDatum = verticalDatumOf(layer.GetSpatialRef());
        }
    }

    static void addForeign(ForeignLayer& layer, const OGRFeature& source, std::span<const int> fields,
                           const OGRGeometry& part)
    {
        ForeignLayer::Feature feature;
        if (const OGRwkbGeometryType type = wkbFlatten(part.getGeometryType()); type == wkbPolygon) {
            feature.area = polygonOf(*part.toPolygon());
        } else if (type == wkbLineString) {
            feature.line = polylineOf(*part.toLineString());
        } else if (type == wkbPoint) {
            feature.point = {part.toPoint()->getX(), part.toPoint()->getY()};
        }
        OGREnvelope3D envelope;
        part.getEnvelope(&envelope);
        if (part.Is3D() != 0 && envelope.MinZ == envelope.MaxZ) {
            feature.z = envelope.MinZ;
        }
        for (const int field : fields) {
            feature.values.push_back(numberIn(source, field));
        }
        if (feature.point || feature.line.size() > 1 || !feature.area.rings.empty()) {
            layer.features.push_back(std::move(feature));
        }
    }

    void add(FeatureClass featureClass, const OGRFeature& feature, const OGRGeometry& part)
    {
        const OGRwkbGeometryType type = wkbFlatten(part.getGeometryType());
        if (type == wkbPolygon) {
            addPolygon(featureClass, feature, polygonOf(*part.toPolygon()));
        } else if (type == wkbPoint && featureClass == FeatureClass::Soundg) {
            addSounding(feature, *part.toPoint());
        } else if (type == wkbLineString && featureClass == FeatureClass::Depcnt) {
            Polyline line = polylineOf(*part.toLineString());
            if (const auto depth = seaDepth(numberIn(feature, "VALDCO")); depth && line.size() > 1) {
                m_chart.contours.push_back({std::move(line), *depth, numberIn(feature, "QUAPOS") == 4.0});
            } else {
                ++m_leftOut;
            }
        }
    }

    void addPlain(const QString& layerName, const OGRFeature& feature, const OGRGeometry& part)
    {
        const FeatureClass named = classCalled(layerName);
        const bool mayBePlain =
            named == FeatureClass::Plain || named == FeatureClass::Lndare || named == FeatureClass::WithoutDepths;
        if (auto footprint = mayBePlain ? footprintOf(part) : std::nullopt) {
            addDangerOrShore(m_chart, {acronymOfLayer(layerName), std::move(*footprint), attributesOf(feature)});
        }
    }

    void addSounding(const OGRFeature& feature, const OGRPoint& point)
    {
        const auto field = numberIn(feature, "DEPTH");
        const auto depth = seaDepth(field || point.Is3D() == 0 ? field : point.getZ());
        if (!depth) {
            ++m_leftOut;
            return;
        }
        ChartedSounding& sounding = m_chart.soundings.emplace_back(soundingAt({point.getX(), point.getY()}, *depth));
        // Our own DEPTH is a charted value already.
        if (const auto measured = seaDepth(numberIn(feature, "MEASURED"));
            measured && *measured != *depth && sounding.chartedMetres == *depth) {
            sounding.measuredMetres = *measured;
            m_hasMeasuredDepths = true;
        }
        sounding.role = roleCalled(textIn(feature, "ROLE"));
        sounding.smallestScale = {numberIn(feature, "SCAMIN").value_or(0)};
        if (numberIn(feature, "EXPSOU") == 2.0) {
            m_chart.flaggedShoaler.push_back(sounding.position);
        }
    }

    void addPolygon(FeatureClass featureClass, const OGRFeature& feature, Polygon polygon)
    {
        if (polygon.rings.empty()) {
            ++m_leftOut;
            return;
        }
        switch (featureClass) {
        case FeatureClass::Depare:
        case FeatureClass::Drgare:
            m_chart.areas.push_back({std::move(polygon), seaDepth(numberIn(feature, "DRVAL1")),
                                     seaDepth(numberIn(feature, "DRVAL2")), featureClass == FeatureClass::Drgare});
            break;
        case FeatureClass::Lndare:
            m_chart.land.push_back(std::move(polygon));
            break;
        case FeatureClass::WithoutDepths:
            // Leadline writes the ground of a pontoon as UNSARE too.
            if (std::ranges::count(m_chart.withoutDepths, polygon) == 0) {
                m_chart.withoutDepths.push_back(std::move(polygon));
            }
            break;
        case FeatureClass::Datum:
            m_chart.datumAreas.push_back(
                {std::move(polygon), feature.GetFieldIndex("VERDAT") >= 0 && feature.GetFieldAsInteger("VERDAT") > 0
                                         ? verticalDatumName(feature.GetFieldAsInteger("VERDAT"))
                                         : textIn(feature, "DATUM")});
            break;
        case FeatureClass::Coverage:
            if (numberIn(feature, "CATCOV") != 2.0) {
                m_chart.coverage.push_back(std::move(polygon));
            }
            break;
        case FeatureClass::Quality: {
            const double zone = numberIn(feature, "CATZOC").value_or(0);
            m_chart.zones.push_back({std::move(polygon), zone >= 1 && zone <= 5
                                                             ? static_cast<Confidence>(static_cast<int>(zone))
                                                             : Confidence::Unassessed});
            break;
        }
        default:
            break;
        }
    }

    void place(const Reference* target)
    {
        std::vector<Point> positions;
        forEachRun(m_chart, [&](std::span<Point> run) { positions.insert(positions.end(), run.begin(), run.end()); });
        if (!std::ranges::all_of(positions, [](Point p) { return std::abs(p.x) < 1e9 && std::abs(p.y) < 1e9; })) {
            throw InputError(Text::tr("%1 holds positions that are no place on a map.").arg(m_path));
        }
        const QString own = m_crsWkt.value_or(QString());
        const Box bounds = boundsOf(positions);
        const Box degrees{{-360, -90}, {360, 90}};
        const bool fitsDegrees = degrees.contains(bounds.min) && degrees.contains(bounds.max);
        if (!own.isEmpty() && isGeographic(own) && !fitsDegrees) {
            throw ChoiceNeeded(ChoiceNeeded::Topic::Crs, m_path,
                               Text::tr("%1 should be in degrees, but its positions are not.").arg(m_path));
        }
        const bool mayBeDegrees = fitsDegrees && !m_isLocal && m_options.crs.isEmpty();
        if (own.isEmpty() && (target != nullptr ? !target->crsWkt.isEmpty() : mayBeDegrees)) {
            throw ChoiceNeeded(ChoiceNeeded::Topic::Crs, m_path,
                               Text::tr("%1 cannot be placed: it names no CRS.").arg(m_path));
        }
        if (!own.isEmpty() && target != nullptr && target->crsWkt.isEmpty()) {
            throw InputError(Text::tr("%1 cannot be placed: only one of it and the survey has a CRS.").arg(m_path));
        }
        QString wkt = target != nullptr ? target->crsWkt : own;
        if (target == nullptr && !own.isEmpty() && !suitsAChart(own)) {
            Reprojection(own, wgs84Wkt()).apply(positions);
            wkt = localConformalCrs(positions);
        }
        // Leadline's own GeoJSON holds the ends of lines that are straight on its projection.
        const bool isOwnGeoJson = m_dataset && m_scale && QByteArray(m_dataset->GetDriverName()) == "GeoJSON";
        if (!own.isEmpty() && isGeographic(own) && !isOwnGeoJson) {
            divideLongEdges(m_chart);
        }
        const Reprojection reprojection(own, wkt);
        forEachRun(m_chart, [&](std::span<Point> run) { reprojection.apply(run); });
        m_chart.reference.crsWkt = wkt;
        m_chart.reference.crsName = wkt.isEmpty() ? QString("local") : crsName(wkt);
        forEachPolygon(m_chart, orientRings);
    }

    void settleScale(std::optional<ChartScale> given)
    {
        const Box bounds = boundsOf(m_chart);
        if (given || m_scale) {
            m_chart.scale = given ? *given : *m_scale;
        } else {
            m_chart.scale = suggestedScale(
                coverageOf(m_chart.coverage.empty() ? Polygons{polygonOf(bounds.grown(1))} : m_chart.coverage));
            m_chart.assumptions << Text::tr("The chart names no scale. 1:%1 was taken, which suits its size.")
                                       .arg(shortNumber(m_chart.scale.denominator));
        }
        requireSensibleSheet(bounds, m_chart.scale);
        for (ChartedSounding& sounding : m_chart.soundings) {
            // Another maker may hold figures back until the display is zoomed in.
            if (double& smallest = sounding.smallestScale.denominator; smallest < 1 || m_hasMeasuredDepths) {
                smallest = std::max(smallest, m_chart.scale.denominator);
            }
        }
    }

    void settleDatum()
    {
        if (!m_options.datum.isEmpty()) {
            m_chart.reference.verticalDatum = m_options.datum;
        }
        m_chart.reference.verticalDatum = m_chart.reference.verticalDatum.simplified();
        if (m_options.datumOffsetMetres != 0) {
            throw InputError(Text::tr(
                "A chart's depths cannot be shifted to another datum. Give the offset to the survey instead."));
        }
    }

    const QString& m_path;
    const ImportOptions& m_options;
    const Progress& m_progress;
    GDALDatasetUniquePtr m_dataset;
    ChartLayers m_chart;
    std::optional<QString> m_crsWkt;
    std::optional<ChartScale> m_scale;
    QString m_warning;
    bool m_isLocal = false;
    bool m_hasMeasuredDepths = false;
    std::size_t m_leftOut = 0;
};

} // namespace

bool isChartFile(const QString& path)
{
    const QString suffix =
        QFileInfo(QFileInfo(path).absoluteFilePath().remove(QRegularExpression("/+$"))).suffix().toLower();
    if (suffix == "000") {
        return true;
    }
    const GDALDatasetUniquePtr dataset =
        QStringList{"gpkg", "shp", "geojson", "json", "fgb"}.contains(suffix) ? openVectorFile(path) : nullptr;
    for (int i = 0; dataset && i < dataset->GetLayerCount(); ++i) {
        OGRLayer& layer = *dataset->GetLayer(i);
        const OGRwkbGeometryType type = wkbFlatten(layer.GetGeomType());
        if (type == wkbPoint || type == wkbMultiPoint || type == wkbNone) {
            continue;
        }
        for (const auto& feature : layer) {
            if (feature->GetGeometryRef() != nullptr && feature->GetGeometryRef()->getDimension() > 0) {
                return true;
            }
        }
    }
    return false;
}

ChartLayers readChartLayers(const QString& path, const Reference* target, std::optional<ChartScale> scale,
                            const Progress& progress, const ImportOptions& options)
{
    return ChartFileReader(path, options, progress).read(target, scale);
}

} // namespace leadline
