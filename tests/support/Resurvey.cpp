#include "tests/support/Resurvey.h"

#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/cell/CellGeometry.h"
#include "core/cell/FeatureIds.h"
#include "core/cell/S57File.h"
#include "core/exchange/CellLayers.h"
#include "core/exchange/S57Writer.h"
#include "core/io/Crs.h"

namespace leadline::test {

namespace {

Reference chartReference()
{
    return {parseCrs("EPSG:32619"), "EPSG:32619", "MLLW"};
}

/// The ground around the places where the function has no depth.
Polygons landOf(const OldChart& old)
{
    std::vector<Polyline> dots;
    for (const Point place : gridOf(
                                 static_cast<int>(old.sideMetres / 10) + 1, static_cast<int>(old.sideMetres / 10) + 1,
                                 10, [&](Point p) { return std::isnan(old.depthAt(p)) ? 0 : NAN; }, chartOrigin)
                                 .positions) {
        dots.push_back({place});
    }
    return Shape(dots).buffered(12).simplified(3).polygons();
}

using EdgeUsers = std::map<SpatialId, std::vector<const CellFeature*>>;

QString tilingFaults(const Cell& cell, EdgeUsers& skin)
{
    double uncovered = 0;
    std::map<SpatialId, int> balance;
    for (const CellFeature& feature : cell.features) {
        const bool isCoverage = feature.objectClass == ObjectClass::Covr && feature.attributes.holds("CATCOV", 1);
        const Polygons polygons = polygonsOf(cell, feature);
        if (feature.primitive == Primitive::Area &&
            (polygons.size() != 1 || !hasClosedRings(cell, feature) || !Shape(polygons).isValid())) {
            return "invalid " + acronymOf(feature.objectClass);
        }
        if (feature.group != 1 && !isCoverage) {
            continue;
        }
        uncovered += areaOf(polygons) * (isCoverage ? 1 : -1);
        for (const SpatialLink& link : feature.links) {
            balance[link.target] += (link.orientation == Orientation::Forward) == isCoverage ? 1 : -1;
            if (!isCoverage) {
                skin[link.target].push_back(&feature);
            }
        }
    }
    const bool arePaired = std::ranges::all_of(balance, [](const auto& entry) { return entry.second == 0; });
    return arePaired && std::abs(uncovered) < 1e-13 ? "" : "areas do not tile the coverage";
}

/// Between two depth areas of different depths there is a contour, and there is none inside an area. As areas tile,
/// a contour can then end only on another, on other ground, or on the limit.
QString contourFaults(const Cell& cell, const EdgeUsers& skin, const Cell& before)
{
    // The old chart's maker may have left a border undrawn.
    std::vector<Polyline> oldBorders;
    for (const auto& [id, spatial] : before.spatials) {
        const auto draws = [edge = id](const CellFeature& feature) {
            return feature.objectClass == ObjectClass::Depcnt &&
                   std::ranges::count(feature.links, edge, &SpatialLink::target) > 0;
        };
        if (id.kind == SpatialKind::VectorEdge && std::ranges::none_of(before.features, draws)) {
            oldBorders.push_back(lineOf(before, {id}));
        }
    }
    const SegmentIndex undrawn(oldBorders);
    std::map<SpatialId, double> drawn;
    for (const CellFeature& feature : cell.features) {
        for (const SpatialLink& link : feature.links) {
            if (feature.objectClass == ObjectClass::Depcnt &&
                (!skin.contains(link.target) ||
                 !drawn.emplace(link.target, *feature.attributes.number("VALDCO")).second)) {
                return "stray contour";
            }
        }
    }
    for (const auto& [edge, users] : skin) {
        if (users.size() == 2 && std::ranges::count(users, ObjectClass::Depare, &CellFeature::objectClass) == 2) {
            const auto [shoal, deep] =
                std::minmax({users[0]->attributes.number("DRVAL2"), users[1]->attributes.number("DRVAL2")});
            if (shoal == deep) {
                return "areas of one depth were not merged";
            }
            const Polyline line = lineOf(cell, {edge});
            const Point place = lerp(line[0], line[1], 0.5);
            if (drawn.contains(edge) ? drawn.at(edge) != shoal : undrawn.nearest(place, 2e-7) == nullptr) {
                return QString("missing or wrong contour of %1 m at %2, %3")
                    .arg(shortNumber(*shoal), shortNumber(place.x, 7), shortNumber(place.y, 7));
            }
        }
    }
    return {};
}

int countUnsafeIn(const Cell& cell, const Compilation& compilation)
{
    const Soundings& soundings = compilation.draft.survey->soundings;
    std::vector<Point> degrees = soundings.positions();
    Reprojection(chartReference().crsWkt, wgs84Wkt()).apply(degrees);
    const SegmentIndex replaced(compilation.updated->area);
    int unsafe = 0;
    for (const CellFeature& feature : cell.features) {
        const std::optional<double> promise = feature.attributes.number("DRVAL1");
        const SegmentIndex outline(promise ? polygonsOf(cell, feature) : Polygons());
        for (std::size_t id = 0; promise && id < degrees.size(); ++id) {
            unsafe += soundings.depths()[id] < *promise - 1e-4 && outline.encloses(degrees[id]) &&
                              replaced.encloses(soundings.positions()[id])
                          ? 1
                          : 0;
        }
    }
    return unsafe;
}

QString identityFaults(const Cell& before, const Cell& after, const Survey& survey)
{
    Ring near = polygonOf(survey.coverage.outline.bounds().grown(200)).rings.front();
    Reprojection(chartReference().crsWkt, wgs84Wkt()).apply(near);
    for (const CellFeature& old : before.features) {
        const auto found = std::ranges::find(after.features, old.id, &CellFeature::id);
        const ClassRole role = roleOf(old.objectClass);
        const bool isSame = found != after.features.end() && *found == old &&
                            std::ranges::all_of(old.links, [&](const SpatialLink& link) {
                                return after.spatials.at(link.target) == before.spatials.at(link.target);
                            });
        if (!isSame && !boundsOf(before, old).intersects(boundsOf(near))) {
            return acronymOf(old.objectClass) + " changed far from the survey";
        }
        if (role == ClassRole::Danger && found == after.features.end()) {
            return "a danger was lost";
        }
        // An outline may gain nodes, which rounding puts up to a centimetre beside it.
        if ((role == ClassRole::Other || role == ClassRole::Land || role == ClassRole::Coverage) &&
            (found == after.features.end() || found->attributes != old.attributes ||
             std::abs(areaOf(polygonsOf(after, *found)) - areaOf(polygonsOf(before, old))) > 2e-9)) {
            return acronymOf(old.objectClass) + " was not carried over";
        }
    }
    return {};
}

} // namespace

std::shared_ptr<const ChartLayers> chartOf(const OldChart& old)
{
    const int count = static_cast<int>(old.sideMetres / 10) + 1;
    const Polygons land = landOf(old);
    PointCloud cloud = gridOf(count, count, 10, old.depthAt, chartOrigin);
    dropOnLand(cloud, SegmentIndex(land));
    const Box whole{chartOrigin - Point{5, 5}, chartOrigin + Point{old.sideMetres + 5, old.sideMetres + 5}};
    const auto survey = std::make_shared<Survey>(std::move(cloud));
    survey->coverage = coverageOf(Shape(polygonOf(whole)).without(Shape(land)).polygons(), survey->coverage);
    survey->land = land;
    survey->reference = chartReference();

    Project project{.sources = {},
                    .checksums = {},
                    .settings = {.scale = {10'000}, .levelsMetres = {0, 2, 5, 10, 20}, .dredged = old.dredged},
                    .steps = {}};
    for (Polygon& polygon : project.settings.dredged) {
        for (Point& point : polygon.rings.front()) {
            point = point + chartOrigin;
        }
    }
    ChartLayers layers = layersOf(*compile(buildDraft(project, survey)).chart);
    layers.dangers = old.dangers;
    for (Danger& danger : layers.dangers) {
        for (Point& point : danger.footprint.runs.front()) {
            point = point + chartOrigin;
        }
    }

    Cell cell = cellOf(layers, "AA5OLDER.000", "AA");
    cell.header.issueDate = cell.header.updateDate = "20200101";
    FeatureIds ids(cell);
    const CellFeature water = *std::ranges::find(cell.features, ObjectClass::Depare, &CellFeature::objectClass);
    ids.add(cell, {.objectClass = *classNamed("RESARE"), .primitive = Primitive::Area, .links = water.links});
    const SpatialId node = cell.add(SpatialKind::IsolatedNode, {{vertexAt(cell, boundsOf(cell).centre())}});
    ids.add(cell, {.objectClass = *classNamed("BOYLAT"), .primitive = Primitive::Point, .links = {{node}}})
        .attributes.set("OBJNAM", "No 1");
    return std::make_shared<const ChartLayers>(
        layersOf(std::make_shared<const Cell>(decodeS57({"cell", encodeS57(cell)}).cell), chartReference()));
}

std::shared_ptr<const Survey> resurveyOf(const Box& box, const DepthFunction& depthAt)
{
    const auto survey = std::make_shared<Survey>(gridOf(
        static_cast<int>(box.width() / 5) + 1, static_cast<int>(box.height() / 5) + 1, 5,
        [&](Point p) { return depthAt(p + box.min); }, chartOrigin + box.min));
    survey->reference = chartReference();
    return survey;
}

Draft updateDraftOf(std::shared_ptr<const ChartLayers> chart, std::shared_ptr<const Survey> survey,
                    ChartSettings settings)
{
    Draft draft = buildDraft(
        {.sources = {}, .checksums = {}, .settings = settingsForUpdate(std::move(settings), *chart), .steps = {}},
        std::move(survey));
    draft.existing = std::move(chart);
    return draft;
}

QString faultsOfUpdate(const Compilation& compilation)
{
    const Cell after = decodeS57({"new edition", encodeS57(*compilation.updated->layers.cell)}).cell;
    EdgeUsers skin;
    QStringList faults{tilingFaults(after, skin)};
    faults << contourFaults(after, skin, *compilation.draft.existing->cell)
           << identityFaults(*compilation.draft.existing->cell, after, *compilation.draft.survey);
    if (const int unsafe = countUnsafeIn(after, compilation); unsafe > 0) {
        faults << QString("%1 unsafe soundings").arg(unsafe);
    }
    if (compilation.hardFindings() > 0) {
        faults << compilation.findings.front().message;
    }
    faults.removeAll({});
    return faults.join("; ");
}

} // namespace leadline::test
