#include "core/exchange/ChartReader.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/cell/CellFile.h"
#include "core/exchange/CellLayers.h"
#include "core/exchange/ForeignDepths.h"
#include "core/exchange/OgrFeatures.h"
#include "core/exchange/S57Header.h"
#include "core/io/ChartCrs.h"
#include "core/io/Crs.h"
#include "core/io/Gdal.h"
#include "core/io/OgrGeometry.h"
#include "core/io/Settling.h"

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

using leadline::numberIn;

std::optional<double> numberIn(const OGRFeature& feature, const char* name)
{
    return numberIn(feature, feature.GetFieldIndex(name));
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
        if (m_options.datumOffsetMetres != 0) {
            throw InputError(Text::tr(
                "A chart's depths cannot be shifted to another datum. Give the offset to the survey instead."));
        }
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
        m_chart.assumptions << m_gdalWarnings.notes();
        m_chart.assumptions.removeDuplicates();
        return std::move(m_chart);
    }

private:
    void readCell()
    {
        requireCellOptions();
        ReadCell read = readCellFile(m_path, m_progress);
        requireMetresOnWgs84(read.cell, m_path);
        const S57Header header = headerOf(read.cell);
        m_chart = layersInDegrees(std::make_shared<const Cell>(std::move(read.cell)));
        m_chart.assumptions = read.notes + m_chart.assumptions;
        m_scale = header.scale;
        m_warning = header.warning;
        m_facts.emplace().crsWkt = m_chart.reference.crsWkt;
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

    void requireCellOptions() const
    {
        if (m_options.sense == VerticalSense::Elevation ||
            m_options.unit.value_or(DepthUnit::Metre) != DepthUnit::Metre) {
            throw InputError(Text::tr("%1 is an S-57 cell, which fixes its values as depths in metres. Leave the sign "
                                      "and the unit to the file.")
                                 .arg(m_path));
        }
    }

    /// The names of S-57 stand for depths, and for metres.
    double factorOfNamedDepths(SourceFacts facts)
    {
        const SurveyFile file{m_path, m_options};
        facts.forgetSenseOfCrs();
        facts.statements.push_back(
            {Statement::Kind::Attribute, "DRVAL1, VALDCO, DEPTH", {.sense = VerticalSense::Depth, .metresPerUnit = 1}});
        const double factor = forFile(file, [&] { return settleValues(file, facts, {}); });
        m_chart.assumptions << facts.notes;
        return factor;
    }

    std::optional<double> seaDepth(std::optional<double> value) const
    {
        return value && std::abs(*value * *m_depthFactor) <= deepestSeaMetres
                   ? std::optional(0 + *value * *m_depthFactor)
                   : std::nullopt;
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
        SourceFacts facts;
        stateCrsOfLayer(*m_dataset, layer, facts);
        m_depthFactor.reset();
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
                    m_depthFactor = m_depthFactor ? *m_depthFactor : factorOfNamedDepths(facts);
                    add(ofFeature, *feature, part);
                    addPlain(own == FeatureClass::Other ? layer.GetName() : textIn(*feature, "LAYER"), *feature, part);
                }
            });
        }
        if (CPLGetLastErrorType() >= CE_Failure) {
            throw InputError(Text::tr("%1 is truncated or damaged: %2").arg(m_path, lastGdalError()));
        }
        if (hasShapes) {
            adoptCrsOf(layer, facts);
            const QString wkt =
                m_options.crs.isEmpty() || isLocalByChoice() ? m_facts->crsWkt : parseCrs(m_options.crs);
            foreign.isCrsInFeet = wkt.isEmpty() ? facts.metresPerPositionUnit.has_value() : isInFeet(wkt);
            foreign.statements = facts.statements;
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

    bool isLocalByChoice() const { return m_options.crs.compare("local", Qt::CaseInsensitive) == 0; }

    void adoptCrsOf(OGRLayer& layer, SourceFacts facts)
    {
        m_isLocal = m_isLocal || (layer.GetSpatialRef() != nullptr && layer.GetSpatialRef()->IsLocal() != 0);
        const QString wkt = m_isLocal ? QString() : facts.crsWkt;
        if (m_options.crs.isEmpty() && m_facts && m_facts->crsWkt != wkt &&
            (wkt.isEmpty() || m_facts->crsWkt.isEmpty() ||
             spatialReferenceOf(wkt)->IsSame(spatialReferenceOf(m_facts->crsWkt).get()) == 0)) {
            throw InputError(Text::tr("The layers of %1 are not all in one CRS.").arg(m_path));
        }
        if (m_chart.reference.verticalDatum.isEmpty()) {
            m_chart.reference.verticalDatum = facts.verticalDatum;
        }
        facts.crsWkt = wkt;
        m_facts = std::move(facts);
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
        if (part.Is3D() != 0 && isLevel(part)) {
            OGREnvelope3D envelope;
            part.getEnvelope(&envelope);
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
            const OGRFeatureUniquePtr inMetres(feature.Clone());
            if (const auto depth = seaDepth(numberIn(feature, "VALSOU")); depth && m_depthFactor != 1.0) {
                inMetres->SetField("VALSOU", *depth);
            }
            addDangerOrShore(m_chart, {acronymOfLayer(layerName), std::move(*footprint), attributesOf(*inMetres)});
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
        case FeatureClass::Drgare: {
            auto least = seaDepth(numberIn(feature, "DRVAL1"));
            auto greatest = seaDepth(numberIn(feature, "DRVAL2"));
            if (m_depthFactor < 0.0 && least && greatest && least > greatest) {
                std::swap(least, greatest);
            }
            m_chart.areas.push_back({std::move(polygon), least, greatest, featureClass == FeatureClass::Drgare});
            break;
        }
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
        SourceFacts facts = m_facts.value_or(SourceFacts());
        SurveyFile file{m_path, m_options};
        const bool namesNoCrs = facts.crsWkt.isEmpty() && m_options.crs.isEmpty();
        if ((namesNoCrs || isLocalByChoice()) && target != nullptr && !target->crsWkt.isEmpty()) {
            throw ChoiceNeeded(ChoiceNeeded::Topic::Crs, m_path,
                               Text::tr("%1 cannot be placed: it names no CRS.").arg(m_path));
        }
        if (namesNoCrs && (m_isLocal || target != nullptr)) {
            file.options.crs = "local";
        }
        const double factor = forFile(file, [&] { return settlePositions(file, facts, boundsOf(positions)); });
        const QString own = facts.crsWkt;
        if (!own.isEmpty() && target != nullptr && target->crsWkt.isEmpty()) {
            throw InputError(Text::tr("%1 cannot be placed: only one of it and the survey has a CRS.").arg(m_path));
        }
        m_chart.assumptions << facts.notes;

        PositionSample sample{own, {}};
        for (std::size_t i = 0; i < positions.size(); i += positions.size() / 5000 + 1) {
            sample.positions.push_back(positions[i] * factor);
        }
        const QString wkt = target != nullptr ? target->crsWkt : ownChartCrs(sample);
        // Leadline's own GeoJSON holds the ends of lines that are straight on its projection.
        const bool isOwnGeoJson = m_dataset && m_scale && QByteArray(m_dataset->GetDriverName()) == "GeoJSON";
        if (!own.isEmpty() && isGeographic(own) && !isOwnGeoJson) {
            divideLongEdges(m_chart);
        }
        const bool shifts = own != wkt && !areOnOneDatum(wkt, own);
        const Reprojection reprojection(
            shifts ? withShiftChoice(own, {degreesCovered({&sample, 1}), m_options.acceptsBallparkShift}) : own, wkt);
        forEachRun(m_chart, [&](std::span<Point> run) {
            m_progress.throwIfCancelled();
            std::ranges::transform(run, run.begin(), [&](Point p) { return p * factor; });
            reprojection.apply(run);
        });
        if (const QString note = reprojection.shiftNote(); !note.isEmpty()) {
            m_chart.assumptions << note;
        }
        m_chart.reference.crsWkt = wkt;
        m_chart.reference.crsName = wkt.isEmpty() ? QString("local") : crsName(wkt);
        forEachPolygon(m_chart, orientRings);
    }

    /// An overview may span more than any CRS is true for. It is still worth seeing and checking.
    QString ownChartCrs(const PositionSample& sample)
    {
        const ChartCrs crs = chartCrsFor({&sample, 1});
        if (crs.scaleError > mostScaleError) {
            m_chart.assumptions << Text::tr(
                                       "The chart spans so much of the globe that its scale is up to %1% from true.")
                                       .arg(localNumber(100 * crs.scaleError, 1));
        }
        return crs.wkt.isEmpty()
                   ? QString()
                   : withShiftSettled(crs.wkt, {&sample, 1}, m_options.acceptsBallparkShift, m_chart.assumptions);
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
                                       .arg(localNumber(m_chart.scale.denominator));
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
    }

    const QString& m_path;
    const ImportOptions& m_options;
    const Progress& m_progress;
    GdalWarnings m_gdalWarnings;
    GDALDatasetUniquePtr m_dataset;
    ChartLayers m_chart;
    /// Of all layers that have shapes.
    std::optional<SourceFacts> m_facts;
    /// From the values of the layer that is being read, if it has the names of S-57, to metres down.
    std::optional<double> m_depthFactor;
    std::optional<ChartScale> m_scale;
    QString m_warning;
    bool m_isLocal = false;
    bool m_hasMeasuredDepths = false;
    std::size_t m_leftOut = 0;
};

/// What the positions in a file belong to.
struct VertexCounts {
    /// Points, and lines whose depth changes along them.
    GIntBig ofSoundings = 0;
    /// Level lines and areas.
    GIntBig ofChart = 0;
    bool hasChartClass = false;

    void add(OGRLayer& layer)
    {
        const OGRwkbGeometryType type = wkbFlatten(layer.GetGeomType());
        if (type == wkbPoint || type == wkbMultiPoint || type == wkbNone) {
            ofSoundings += type == wkbNone ? 0 : layer.GetFeatureCount();
            return;
        }
        const bool isNamed = classOfLayer(layer, true) < FeatureClass::Soundg;
        for (const auto& feature : layer) {
            forEachSimplePart(feature->GetGeometryRef(), [&](const OGRGeometry& part) {
                if (part.getDimension() == 2) {
                    ofChart += part.toPolygon()->getExteriorRing()->getNumPoints();
                } else if (part.getDimension() == 1) {
                    (isLevel(part) ? ofChart : ofSoundings) += part.toLineString()->getNumPoints();
                } else {
                    ++ofSoundings;
                }
                hasChartClass = hasChartClass || (isNamed && part.getDimension() > 0);
            });
            if (hasChartClass) {
                return;
            }
        }
    }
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
    VertexCounts counts;
    for (int i = 0; dataset && i < dataset->GetLayerCount() && !counts.hasChartClass; ++i) {
        counts.add(*dataset->GetLayer(i));
    }
    return counts.hasChartClass || (counts.ofChart > 0 && counts.ofChart >= counts.ofSoundings);
}

ChartLayers readChartLayers(const QString& path, const Reference* target, std::optional<ChartScale> scale,
                            const Progress& progress, const ImportOptions& options)
{
    return ChartFileReader(path, options, progress).read(target, scale);
}

} // namespace leadline
