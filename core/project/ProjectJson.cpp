#include "core/project/ProjectJson.h"

#include "core/project/ProjectFile.h"

#include <nlohmann/json.hpp>

using Json = nlohmann::json;

template <>
struct nlohmann::adl_serializer<QString> {
    static void to_json(Json& json, const QString& text) { json = text.toStdString(); }
    static void from_json(const Json& json, QString& text) { text = QString::fromStdString(json.get<std::string>()); }
};

template <typename Value>
struct nlohmann::adl_serializer<std::optional<Value>> {
    static void to_json(Json& json, const std::optional<Value>& value) { json = value ? Json(*value) : Json(); }
    static void from_json(const Json& json, std::optional<Value>& value)
    {
        value = json.is_null() ? std::nullopt : std::optional(json.get<Value>());
    }
};

template <>
struct nlohmann::adl_serializer<leadline::AttributeTexts> {
    static void to_json(Json& json, const leadline::AttributeTexts& texts)
    {
        json = Json::object();
        for (auto entry = texts.begin(); entry != texts.end(); ++entry) {
            json[entry.key().toStdString()] = entry.value();
        }
    }
    static void from_json(const Json& json, leadline::AttributeTexts& texts)
    {
        for (const auto& [acronym, value] : json.get_ref<const Json::object_t&>()) {
            texts[QString::fromStdString(acronym)] = value.get<QString>();
        }
    }
};

namespace leadline {
namespace {

void require(bool holds, const std::string& what)
{
    if (!holds) {
        throw std::runtime_error("bad " + what);
    }
}

std::size_t indexOf(std::span<const std::string_view> names, const Json& json)
{
    const auto name = std::ranges::find(names, json.get<std::string>());
    require(name != names.end(), "name " + json.dump());
    return static_cast<std::size_t>(name - names.begin());
}

template <typename Features>
void requireFootprints(const Features& features)
{
    require(std::ranges::none_of(features, [](const auto& feature) { return feature.footprint.runs.empty(); }),
            "or missing footprint");
}

void requireKeys(const Json& json, std::initializer_list<const char*> keys)
{
    for (const char* key : keys) {
        require(json.contains(key), std::string("or missing ") + key);
    }
}

template <typename Member>
void readIfPresent(const Json& json, const char* key, Member& member)
{
    require(json.is_object(), std::string("object around ") + key);
    if (const auto found = json.find(key); found != json.end()) {
        found->get_to(member);
    }
}

/// Each turns a project of one format, from 1, into one of the next. A new member needs a line here only if its
/// default is not what older projects meant.
constexpr auto migrations = std::to_array<void (*)(Json&)>({
    [](Json& project) {
        project["hasFormat1Checksums"] = true;
        project["sources"]["highWaterMetres"] = nullptr;
    },
});
static_assert(migrations.size() == projectFormatVersion - 1);

} // namespace

// An unknown name is an error, where the library's own macro would take the first value.
#define LEADLINE_JSON_ENUM(Type, ...)                                                                                  \
    constexpr auto namesOf##Type = std::to_array<std::string_view>({__VA_ARGS__});                                     \
    void to_json(Json& json, Type value)                                                                               \
    {                                                                                                                  \
        json = namesOf##Type[static_cast<std::size_t>(value)];                                                         \
    }                                                                                                                  \
    void from_json(const Json& json, Type& value)                                                                      \
    {                                                                                                                  \
        value = static_cast<Type>(indexOf(namesOf##Type, json));                                                       \
    } // NOLINT(bugprone-macro-parentheses)

#define LEADLINE_JSON_WRITE(member) json[#member] = value.member;
#define LEADLINE_JSON_READ(member) readIfPresent(json, #member, value.member);
// NOLINTBEGIN(bugprone-macro-parentheses)
#define LEADLINE_JSON(Type, ...)                                                                                       \
    void to_json(Json& json, const Type& value)                                                                        \
    {                                                                                                                  \
        NLOHMANN_JSON_PASTE(LEADLINE_JSON_WRITE, __VA_ARGS__)                                                          \
    }                                                                                                                  \
    void from_json(const Json& json, Type& value)                                                                      \
    {                                                                                                                  \
        NLOHMANN_JSON_PASTE(LEADLINE_JSON_READ, __VA_ARGS__)                                                           \
    }
// NOLINTEND(bugprone-macro-parentheses)

void to_json(Json& json, Point point)
{
    json = {point.x, point.y};
}

void from_json(const Json& json, Point& point)
{
    point = {json.at(0).get<double>(), json.at(1).get<double>()};
    require(std::abs(point.x) < 1e10 && std::abs(point.y) < 1e10, "position");
}

void to_json(Json& json, const Polygon& polygon)
{
    json = polygon.rings;
}

void from_json(const Json& json, Polygon& polygon)
{
    json.get_to(polygon.rings);
    require(!polygon.rings.empty() &&
                std::ranges::all_of(polygon.rings, [](const Ring& ring) { return ring.size() > 3 && isClosed(ring); }),
            "polygon");
}

void to_json(Json& json, ChartScale scale)
{
    json = scale.denominator;
}

void from_json(const Json& json, ChartScale& scale)
{
    json.get_to(scale.denominator);
    require(scale.denominator >= 1, "scale");
}

LEADLINE_JSON_ENUM(VerticalSense, "depth", "elevation")
LEADLINE_JSON_ENUM(DepthUnit, "m", "ft", "fathom", "dm", "cm", "mm")
LEADLINE_JSON_ENUM(DepthRounding, "decimetres", "halfMetres")

LEADLINE_JSON_ENUM(FeatureOperator, "delete", "deform", "aggregate", "caricature", "smooth", "enlarge", "changeDepth")
LEADLINE_JSON_ENUM(FeatureType, "eminence", "depression", "undefined")
LEADLINE_JSON_ENUM(Conflict, "area", "distance")
LEADLINE_JSON_ENUM(Relation, "none", "adjacent", "parent", "descendant")
LEADLINE_JSON_ENUM(Action, "delete", "deform", "aggregate", "caricature", "omit", "spare")

LEADLINE_JSON_ENUM(SoundingMethod, "chart", "label", "safe", "ladder", "radius", "variable-radius", "grid")
LEADLINE_JSON_ENUM(Role, "selected", "shoal", "controlling", "deep", "fill", "supporting", "prime_shoal", "prime_deep",
                   "background", "morphology", "pinned")
LEADLINE_JSON_ENUM(Buoyage, "unknown", "iala-a", "iala-b", "none")

/// By its value of CATZOC.
void to_json(Json& json, Confidence confidence)
{
    json = static_cast<int>(confidence);
}
void from_json(const Json& json, Confidence& confidence)
{
    const int code = json.get<int>();
    require(code >= static_cast<int>(Confidence::A1) && code <= static_cast<int>(Confidence::Unassessed),
            "zone of confidence");
    confidence = static_cast<Confidence>(code);
}

void to_json(Json& json, const Box& box)
{
    json = {{"min", box.min}, {"max", box.max}};
}

void from_json(const Json& json, Box& box)
{
    box = {json.at("min").get<Point>(), json.at("max").get<Point>()};
}

LEADLINE_JSON(ContourMove, from, to)
LEADLINE_JSON(SmoothStep, passes, region, maxLiftMetres)
LEADLINE_JSON(DensifyStep, passes)
LEADLINE_JSON(RestoreStep, region, featherMetres)
LEADLINE_JSON(ReshapeStep, steeringPoints, ridgeWidthMetres, region)
LEADLINE_JSON(MoveContourStep, levelMetres, move, guard)
LEADLINE_JSON(ProtectStep, zone)
LEADLINE_JSON(UnprotectStep, inside)
LEADLINE_JSON(MakeSafeStep, box)
LEADLINE_JSON(GroundAtLevel, levelMetres, ground)
LEADLINE_JSON(FeatureStep, op, ground)
LEADLINE_JSON(SoundingEdit, position, shown)
LEADLINE_JSON(SoundingStep, edits)
LEADLINE_JSON_ENUM(SimplifyMethod, "refine", "at1", "at3")
LEADLINE_JSON_ENUM(StopRule, "points", "rmse", "wrmse", "maxError")
LEADLINE_JSON_ENUM(Seeding, "none", "random", "variation")
LEADLINE_JSON(SimplifyOptions, method, stop, limit, safe, weighted, seeding, minCoherence, medianFilter)
LEADLINE_JSON(SimplifyStep, options)
LEADLINE_JSON(AcceptStep, finding, place, fingerprint, note, accepted)

using FootprintKind = Footprint::Kind;
LEADLINE_JSON_ENUM(FootprintKind, "point", "line", "area")

void to_json(Json& json, const Footprint& footprint)
{
    json = {{"kind", footprint.kind}, {"runs", footprint.runs}};
}

void from_json(const Json& json, Footprint& footprint)
{
    json.at("kind").get_to(footprint.kind);
    json.at("runs").get_to(footprint.runs);
    const auto isWhole = [&](const Polyline& run) {
        return footprint.kind == Footprint::Kind::Area
                   ? run.size() > 3 && isClosed(run)
                   : run.size() > (footprint.kind == Footprint::Kind::Line ? 1U : 0U);
    };
    require(!footprint.runs.empty() && std::ranges::all_of(footprint.runs, isWhole), "footprint");
}

LEADLINE_JSON_ENUM(DangerKind, "wreck", "rock", "obstruction")
LEADLINE_JSON_ENUM(WaterLevel, "unknown", "partlySubmerged", "dry", "submerged", "drying", "awash", "flooding",
                   "floating")
LEADLINE_JSON(PlainFeature, className, footprint, attributes)
LEADLINE_JSON(Danger, kind, footprint, depthMetres, waterLevel, attributes, merged)
LEADLINE_JSON(DangerStep, dangers, notes)
LEADLINE_JSON(DisproveStep, danger, place, note)

/// In the order of the Step variant.
constexpr auto stepKinds =
    std::to_array<std::string_view>({"smooth", "densify", "restore", "reshape", "moveContour", "protect", "unprotect",
                                     "makeSafe", "feature", "soundings", "simplify", "accept", "dangers", "disprove"});
static_assert(stepKinds.size() == std::variant_size_v<Step>);

void to_json(Json& json, const Step& step)
{
    std::visit([&](const auto& alternative) { json = alternative; }, step);
    json["kind"] = stepKinds[step.index()];
}

void from_json(const Json& json, Step& step)
{
    const auto blanks = []<std::size_t... Kind>(std::index_sequence<Kind...>) {
        return std::array{Step(std::in_place_index<Kind>)...};
    }(std::make_index_sequence<stepKinds.size()>());
    step = blanks[indexOf(stepKinds, json.at("kind"))];
    std::visit([&](auto& alternative) { json.get_to(alternative); }, step);
}

LEADLINE_JSON(ImportOptions, crs, sense, unit, columns, values, layer, coherence, datumOffsetMetres, datum, supersedes,
              isChart, skipsUnusableRows, dropsZeros, acceptsBallparkShift, areaDegrees)
LEADLINE_JSON(SurveyFile, path, options)
LEADLINE_JSON(SurveySources, files, maxGapMetres, dropsFarStrays, extent, marginMetres, land, highWaterMetres, water)
LEADLINE_JSON(SoundingSpacing, figuresMm, fillMm)
LEADLINE_JSON(LevelSeries, smallestScale, levelsMetres)
LEADLINE_JSON(Legibility, radiusMm, distanceMm, aggregationMm)
LEADLINE_JSON(DangerThresholds, shoalerByMetres, shoalerByPercent)
LEADLINE_JSON(ChartSettings, scale, levelsMetres, rounding, safetyContourMetres, generalise, legibility, largerScales,
              soundings, soundingMethod, dredged, spacing, profile, series, confidence, producerCode, title,
              showsExisting, updatesExisting, replacement, surveyStart, surveyEnd, issueDate, dangerThresholds,
              onlyDangers, buoyage)
LEADLINE_JSON(FileChecksum, source, fileName, sha256)
LEADLINE_JSON(SwitchedOffStep, stepsBefore, step)
LEADLINE_JSON(BackdropChoice, path, opacity)
LEADLINE_JSON(Project, backdrop, sources, checksums, settings, steps, switchedOff, fileChecksums, hasFormat1Checksums)

LEADLINE_JSON(DepthBands::Table, levelsMetres, tracingDepthsMetres, leastMetres, greatestMetres)

void to_json(Json& json, const DepthBands& bands)
{
    json = bands.table();
}

void from_json(const Json& json, DepthBands& bands)
{
    requireKeys(json, {"levelsMetres", "leastMetres", "greatestMetres"});
    auto table = json.get<DepthBands::Table>();
    require(table.levelsMetres.size() == table.tracingDepthsMetres.size(), "levels");
    bands = DepthBands(std::move(table));
}

LEADLINE_JSON(Reference, crsWkt, crsName, verticalDatum)
LEADLINE_JSON(OpenGap, place, widthMetres)
LEADLINE_JSON(Coverage, polygons, maxGapMetres, spacingMetres, strays, bridged, openGaps, reachesShore)
LEADLINE_JSON(Stretch, first, last)
LEADLINE_JSON(Contour, shoalBand, deepBand, points, omitted)
LEADLINE_JSON(ContourLabel, centre, direction, depthMetres)
LEADLINE_JSON(LogEntry, place, levelMetres, type, conflict, relation, action)
LEADLINE_JSON(ClosedChannel, place, levelMetres, measuredMetres, chartedMetres)
LEADLINE_JSON(Channel, centreLine, levelMetres, widthMetres, sill, controllingMetres, isInner)
LEADLINE_JSON(GeneralisingLog, entries, closedChannels)
LEADLINE_JSON(ChartedSounding, position, chartedMetres, measuredMetres, role, smallestScale)
LEADLINE_JSON(DredgedArea, polygon, leastMetres)
LEADLINE_JSON(FitErrors, points, rmseMetres, weightedRmseMetres, maxMetres)
LEADLINE_JSON(RemovedShoal, position, depthMetres, shoalerByMetres)
LEADLINE_JSON(SimplifyReport, errors, curve, removedShoals)
LEADLINE_JSON(StoredChart, reference, assumptions, coverage, bands, contours, outlineBands, labels, log, soundings,
              land, dredged, surveyed, simplification, isOnlyTraced, dangers, shore, channels, unsurveyed)

QByteArray toJson(const Project& project)
{
    return QByteArray::fromStdString(Json(project).dump());
}

QByteArray toJson(const StoredChart& chart)
{
    return QByteArray::fromStdString(Json(chart).dump());
}

Project projectFromJson(const QByteArray& json)
{
    return projectFromJson(json, projectFormatVersion);
}

Project projectFromJson(const QByteArray& json, int formatVersion)
{
    Json parsed = Json::parse(json.toStdString());
    requireKeys(parsed, {"sources", "checksums", "settings", "steps"});
    requireKeys(parsed["settings"], {"scale"});
    require(formatVersion >= 1 && formatVersion <= projectFormatVersion, "format");
    for (const auto migrate : std::span(migrations).subspan(formatVersion - 1)) {
        migrate(parsed);
    }
    auto project = parsed.get<Project>();
    require(std::ranges::all_of(project.fileChecksums,
                                [&](const FileChecksum& file) { return file.source < project.sources.files.size(); }),
            "list of checksums");
    require(std::cmp_equal(project.checksums.size(), project.sources.files.size()), "list of checksums");
    const auto requireWhole = [](const Step& step) {
        if (const auto* added = std::get_if<DangerStep>(&step)) {
            requireFootprints(added->dangers);
        }
    };
    std::ranges::for_each(project.steps, requireWhole);
    std::ranges::for_each(project.switchedOff, requireWhole, &SwitchedOffStep::step);
    require(project.backdrop.opacity >= 0 && project.backdrop.opacity <= 1, "opacity");
    const ChartSettings& settings = project.settings;
    for (const double mm : {settings.legibility.radiusMm, settings.legibility.distanceMm,
                            settings.legibility.aggregationMm, settings.spacing.figuresMm, settings.spacing.fillMm}) {
        require(mm >= 0.1 && mm <= 100, "length on the chart");
    }
    return project;
}

StoredChart chartFromJson(const QByteArray& json)
{
    const Json parsed = Json::parse(json.toStdString());
    requireKeys(parsed, {"reference", "bands", "contours"});
    auto chart = parsed.get<StoredChart>();
    require(!chart.coverage.polygons.empty() && chart.outlineBands.size() == ringsOf(chart.coverage.polygons).size(),
            "coverage");
    chart.coverage.outline = SegmentIndex(chart.coverage.polygons);
    if (chart.surveyed) {
        chart.surveyed->outline = SegmentIndex(chart.surveyed->polygons);
    }
    requireFootprints(chart.dangers);
    requireFootprints(chart.shore);
    const auto isBand = [&](Band band) { return band >= 0 && band <= chart.bands.levelCount(); };
    require(std::ranges::all_of(chart.outlineBands, isBand), "band");
    require(std::ranges::all_of(chart.channels, [](const Channel& c) { return c.centreLine.size() >= 2; }), "channel");
    Box charted = chart.coverage.outline.bounds();
    charted.add(boundsOf(chart.unsurveyed));
    const auto isOnChart = [bounds = charted.grown(1)](Point p) { return bounds.contains(p); };
    require(std::ranges::all_of(chart.soundings, isOnChart, &ChartedSounding::position), "sounding");
    for (const Contour& contour : chart.contours) {
        require(contour.points.size() >= 2 && isBand(contour.shoalBand) && isBand(contour.deepBand) &&
                    contour.shoalBand < contour.deepBand && std::ranges::all_of(contour.points, isOnChart),
                "contour");
        std::size_t reached = 0;
        for (const Stretch gap : contour.omitted) {
            require(reached <= gap.first && gap.first < gap.last && gap.last < contour.points.size(),
                    "omitted stretch");
            reached = gap.last;
        }
    }
    return chart;
}

} // namespace leadline
