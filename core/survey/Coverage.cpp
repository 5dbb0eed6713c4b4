#include "core/survey/Coverage.h"

#include "core/base/DisjointSets.h"
#include "core/base/Mesh.h"
#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/survey/Bridging.h"
#include "core/survey/Corners.h"
#include "core/survey/Pattern.h"
#include "core/survey/Spacing.h"

#include <atomic>
#include <cstring>
#include <map>

namespace leadline {
namespace {

void requireAnArea(const Soundings& soundings)
{
    std::size_t distinct = 0;
    for (std::size_t id = 0; id < soundings.size() && distinct < 3; ++id) {
        distinct += soundings.isRepeat(id) ? 0 : 1;
    }
    if (distinct < 3) {
        throw InputError(Text::tr("A chart needs at least three soundings at different positions; the survey has %1.")
                             .arg(distinct));
    }
    const auto& positions = soundings.positions();
    // Nearly always, some triangle of the first soundings of leaves is far too wide for a line.
    constexpr double widestLineMetres = 0.02;
    for (std::size_t id = 0; id < positions.size(); id += Soundings::leafSize) {
        const Point p = positions[id] - positions.front();
        const Point q = positions.back() - positions.front();
        if (std::abs(cross(p, q)) > 2 * widestLineMetres * (length(p) + length(q))) {
            return;
        }
    }
    const auto furthestFrom = [&](Point from) {
        return std::ranges::max(positions, {}, [&](Point p) { return lengthSquared(p - from); });
    };
    const Point a = furthestFrom(positions.front());
    const Point b = furthestFrom(a);
    // Coordinates written to the millimetre or centimetre put a straight line's points slightly off it.
    const double toleranceMetres = std::min(0.01, 1e-4 * distance(a, b));
    const Point along = normalised(b - a);
    if (std::ranges::all_of(positions, [&](Point p) { return std::abs(cross(along, p - a)) <= toleranceMetres; })) {
        throw InputError(
            Text::tr("All soundings lie on one straight line (they are collinear), so they span no area."));
    }
}

/// Leaves the cells that are set, as are those a step before and after them. The first and last step stay clear.
void erode(const std::vector<std::uint8_t>& cells, std::size_t step, std::vector<std::uint8_t>& eroded)
{
    const auto eightAt = [&](std::size_t i) {
        std::uint64_t bytes = 0;
        std::memcpy(&bytes, &cells[i], sizeof bytes);
        return bytes;
    };
    std::ranges::fill(eroded, 0);
    for (std::size_t i = step; i + step + 8 <= cells.size(); i += 8) {
        const std::uint64_t bytes = eightAt(i - step) & eightAt(i) & eightAt(i + step);
        std::memcpy(&eroded[i], &bytes, sizeof bytes);
    }
}

/// The distinct positions that could border a gap. An empty circle wider than the gap holds an empty cell
/// within three cells of each sounding on its rim; soundings with none so near need no triangulating.
std::vector<Point> positionsNearGaps(const Soundings& soundings, double gapMetres)
{
    constexpr std::size_t reach = 3;
    const double cellMetres = gapMetres / 2.83;
    const Box bounds = soundings.bounds().grown(1.5 * cellMetres);
    const double cells = (bounds.width() / cellMetres + 1) * (bounds.height() / cellMetres + 1);
    const bool fits = cells < 64.0 * soundings.size();
    const auto columns = fits ? static_cast<std::size_t>(bounds.width() / cellMetres) + 1 : 1;
    const auto cellOf = [&](Point p) {
        const Point cell = (p - bounds.min) * (1 / cellMetres);
        return fits ? static_cast<std::size_t>(cell.y) * columns + static_cast<std::size_t>(cell.x) : 0;
    };
    std::vector<std::uint8_t> solid(fits ? static_cast<std::size_t>(cells) : 1);
    if (fits) {
        forEachIndex(soundings.size(), [&](std::size_t id) {
            std::atomic_ref(solid[cellOf(soundings.positions()[id])]).store(1, std::memory_order_relaxed);
        });
        std::vector<std::uint8_t> eroded(solid.size());
        for (std::size_t round = 0; round < 2 * reach; ++round) {
            erode(solid, round < reach ? 1 : columns, eroded);
            solid.swap(eroded);
        }
    }
    return collect<Point>(soundings.size(), [&](std::size_t id, std::vector<Point>& found) {
        if (!soundings.isRepeat(id) && solid[cellOf(soundings.positions()[id])] == 0) {
            found.push_back(soundings.positions()[id]);
        }
    });
}

/// The gap allowed at each position: wider for regular lines or sparser soundings beside a dense survey.
/// @param isSettled Whether the pattern has its wider gaps already. If not, they are added to it.
std::vector<double> localGaps(const Soundings& soundings, const std::vector<Point>& positions, SurveyPattern& pattern,
                              bool isSettled)
{
    constexpr std::size_t fewestInAPattern = 30;
    double gapMetres = pattern.usualGapMetres;
    std::vector<double> gaps(positions.size(), gapMetres);
    for (std::size_t step = 0; !isSettled || step < pattern.widerGapsMetres.size(); ++step) {
        const auto loose = collect<std::size_t>(
            positions.size(),
            [&](std::size_t i, std::vector<std::size_t>& found) {
                if (gaps[i] == gapMetres && !spreadsOverAnArea(soundings, positions[i], gapMetres)) {
                    found.push_back(i);
                }
            },
            512);
        if (!isSettled) {
            // They must form a pattern among themselves: scraps along a shore are regularly far from the opposite
            // shore.
            PointCloud cloud;
            for (const std::size_t i : loose) {
                cloud.add(positions[i], 0);
            }
            const GapEstimate wider =
                loose.size() < fewestInAPattern ? GapEstimate{} : estimateGap(Soundings(std::move(cloud)));
            if (!wider.isRegular || wider.metres < 1.5 * gapMetres) {
                break;
            }
            pattern.widerGapsMetres.push_back(wider.metres);
        }
        gapMetres = pattern.widerGapsMetres[step];
        for (const std::size_t i : loose) {
            gaps[i] = gapMetres;
        }
    }
    return gaps;
}

/// A long triangle whose circle holds soundings only stands in for those that were left out.
bool standsInForSoundings(const Soundings& soundings, const std::array<Point, 3>& corners, double gapMetres)
{
    const auto [a, b, c] = corners;
    const Point centre = circumcentre(a, b, c);
    if (!(distance(centre, a) < 1e3 * distance(soundings.bounds().min, soundings.bounds().max))) {
        return false;
    }
    const Point nearest = soundings.positions()[*soundings.nearest(centre)];
    return distance(centre, nearest) < distance(centre, a) - 1e-6 * gapMetres;
}

/// @param gaps The widest allowed at each vertex.
std::vector<GroundKind> groundsOf(const Mesh& mesh, const Soundings& soundings, const std::vector<double>& gaps,
                                  double usualGapMetres)
{
    std::vector<GroundKind> grounds(mesh.triangles().size(), GroundKind::Surveyed);
    forEachIndex(grounds.size(), [&](std::size_t i) {
        const auto [first, second, third] = mesh.triangles()[i];
        const std::array corners{mesh.points()[first], mesh.points()[second], mesh.points()[third]};
        const auto [a, b, c] = corners;
        const double longest = std::max({distance(a, b), distance(b, c), distance(c, a)});
        const double allowed = std::max({gaps[first], gaps[second], gaps[third]});
        if (longest <= std::min(allowed, usualGapMetres) || standsInForSoundings(soundings, corners, allowed)) {
            return;
        }
        grounds[i] = longest <= allowed ? bridgedGround(soundings, corners) : GroundKind::Gap;
    });
    return grounds;
}

/// One polygon for each set of triangles joined by their sides. Rings may touch at a vertex.
Polygons outlineOf(const Mesh& mesh, double smallestHoleSquareMetres)
{
    DisjointSets patches(mesh.triangles().size());
    std::vector<std::pair<TriangleId, std::size_t>> openSides;
    for (TriangleId triangle = 0; triangle < mesh.triangles().size(); ++triangle) {
        for (std::size_t side = 0; side < 3; ++side) {
            if (mesh.beyond(triangle, side) == noTriangle) {
                openSides.emplace_back(triangle, side);
            } else {
                patches.join(triangle, mesh.beyond(triangle, side));
            }
        }
    }
    std::map<TriangleId, Polygon> byPatch;
    std::vector<std::array<bool, 3>> traced(mesh.triangles().size());
    for (auto [triangle, side] : openSides) {
        Ring ring;
        while (!traced[triangle][side]) {
            traced[triangle][side] = true;
            side = (side + 1) % 3;
            const VertexId pivot = mesh.triangles()[triangle][side];
            ring.push_back(mesh.points()[pivot]);
            while (mesh.beyond(triangle, side) != noTriangle) {
                triangle = mesh.beyond(triangle, side);
                side = mesh.cornerOf(triangle, pivot);
            }
        }
        if (!ring.empty()) {
            ring.push_back(ring.front());
            byPatch[patches.groupOf(triangle)].rings.push_back(std::move(ring));
        }
    }
    Polygons polygons;
    for (auto& [patch, polygon] : byPatch) {
        auto& rings = polygon.rings;
        std::iter_swap(rings.begin(), std::ranges::max_element(rings, {}, [](const Ring& r) { return signedArea(r); }));
        rings.erase(std::remove_if(rings.begin() + 1, rings.end(),
                                   [&](const Ring& hole) { return -signedArea(hole) < smallestHoleSquareMetres; }),
                    rings.end());
        polygons.push_back(std::move(polygon));
    }
    return polygons;
}

/// Soundings and short links between them that no surveyed triangle takes in: lone tracks and strays.
std::vector<Polyline> looseParts(const Mesh& surveyed, const std::vector<Triangle>& gaps, double linkMetres,
                                 DisjointSets& groups)
{
    const auto& points = surveyed.points();
    std::vector<Edge> links;
    for (const Triangle& triangle : gaps) {
        for (std::size_t side = 0; side < 3; ++side) {
            const auto [a, b] = std::minmax(triangle[side], triangle[(side + 1) % 3]);
            if (distance(points[a], points[b]) <= linkMetres) {
                links.push_back({a, b});
            }
        }
    }
    std::ranges::sort(links);
    links.erase(std::unique(links.begin(), links.end()), links.end());
    std::vector<Polyline> parts;
    std::vector<bool> linked(points.size());
    for (const Edge& link : links) {
        const auto hasLink = [&](TriangleId t) { return std::ranges::count(surveyed.triangles()[t], link[1]) > 0; };
        if (std::ranges::none_of(surveyed.trianglesAround(link[0]), hasLink)) {
            parts.push_back({points[link[0]], points[link[1]]});
            linked[link[0]] = linked[link[1]] = true;
            groups.join(link[0], link[1]);
        }
    }
    for (VertexId vertex = 0; vertex < points.size(); ++vertex) {
        if (!linked[vertex] && surveyed.trianglesAround(vertex).empty()) {
            parts.push_back({points[vertex]});
        }
    }
    return parts;
}

std::vector<Point> straysAmong(const std::vector<Point>& points, DisjointSets& groups)
{
    constexpr std::size_t fewestInAPatch = 10;
    const auto members = groups.groups();
    const std::size_t largest = std::ranges::max(members, {}, &std::vector<std::uint32_t>::size).size();
    std::vector<Point> strays;
    for (const auto& group : members) {
        if (group.size() < fewestInAPatch && (group.size() < largest || largest < 3)) {
            for (const VertexId vertex : group) {
                strays.push_back(points[vertex]);
            }
        }
    }
    return strays;
}

/// Without its wider gaps.
SurveyPattern usualPatternOf(const Soundings& soundings)
{
    requireAnArea(soundings);
    const double spacingMetres = nearestSpacingMetres(soundings);
    const double acrossMetres = distance(soundings.bounds().min, soundings.bounds().max);
    return {.spacingMetres = spacingMetres,
            .usualGapMetres = std::max(estimateGap(soundings).metres, 2.9 * spacingMetres),
            .marginMetres = std::min(spacingMetres / 4, acrossMetres / 500)};
}

/// @param isSettled As for localGaps().
Coverage coverageWith(const Soundings& soundings, SurveyPattern pattern, bool isSettled,
                      std::optional<double> maxGapMetres, const Progress& progress)
{
    const QString stage = Text::tr("Finding the surveyed area");
    Coverage coverage;
    coverage.spacingMetres = pattern.spacingMetres;
    const double usualGapMetres = pattern.usualGapMetres;
    const double gapMetres = maxGapMetres.value_or(usualGapMetres);
    if (gapMetres < coverage.spacingMetres) {
        throw InputError(Text::tr("A maximum gap of %1 m joins nothing: the soundings are %2 m apart.")
                             .arg(shortNumber(gapMetres, 3), shortNumber(coverage.spacingMetres, 3)));
    }
    const std::vector<Point> points = positionsNearGaps(soundings, std::min(gapMetres, usualGapMetres));
    const auto gaps =
        maxGapMetres ? std::vector(points.size(), gapMetres) : localGaps(soundings, points, pattern, isSettled);
    coverage.maxGapMetres = std::ranges::max(gaps);

    progress.report(stage, 0.2);
    const Mesh all(points, Triangulation(points, {}, progress).triangles());
    std::vector<GroundKind> grounds = groundsOf(all, soundings, gaps, usualGapMetres);
    if (!maxGapMetres) {
        bridgeLocalPatterns(all, soundings, gapMetres, grounds);
    }
    std::vector<Triangle> inside;
    std::vector<Triangle> outside;
    std::vector<Triangle> wide;
    DisjointSets groups(points.size());
    for (TriangleId i = 0; i < grounds.size(); ++i) {
        const Triangle& triangle = all.triangles()[i];
        (grounds[i] == GroundKind::Gap ? outside : inside).push_back(triangle);
        if (grounds[i] != GroundKind::Gap) {
            groups.join(triangle[0], triangle[1]);
            groups.join(triangle[0], triangle[2]);
        }
        if (grounds[i] == GroundKind::BridgedWidely) {
            wide.push_back(triangle);
            coverage.maxGapMetres = maxGapMetres.value_or(std::max(coverage.maxGapMetres, widthOf(all, i)));
        }
    }
    const Mesh mesh(points, std::move(inside));

    // The margin gives lone tracks a width, joins patches that touch, and keeps soundings off the outline.
    progress.report(stage, 0.6);
    const double marginMetres = pattern.marginMetres;
    const double smallestHole = maxGapMetres ? 0 : gapMetres * gapMetres;
    Shape area = Shape(outlineOf(mesh, smallestHole)).buffered(marginMetres, Shape::Corners::Mitred);
    const std::vector<Polyline> loose = looseParts(mesh, outside, gapMetres, groups);
    if (!loose.empty()) {
        area = area.united(Shape(loose).buffered(0.9 * marginMetres, Shape::Corners::Mitred));
    }
    coverage.polygons = simplifiedBetweenCorners(area, marginMetres / 4);
    for (Polygon& polygon : coverage.polygons) {
        std::erase_if(polygon.rings,
                      [&](const Ring& ring) { return std::abs(signedArea(ring)) < marginMetres * marginMetres; });
    }
    std::erase_if(coverage.polygons, [](const Polygon& polygon) { return polygon.rings.empty(); });
    coverage.outline = SegmentIndex(coverage.polygons);
    coverage.strays = straysAmong(points, groups);
    if (!wide.empty()) {
        coverage.bridged = Shape(outlineOf(Mesh(points, std::move(wide)), 0))
                               .buffered(marginMetres, Shape::Corners::Mitred)
                               .polygons();
    }
    return coverage;
}

} // namespace

Coverage findCoverage(const Soundings& soundings, std::optional<double> maxGapMetres, const Progress& progress,
                      double reachMetres)
{
    progress.report(Text::tr("Finding the surveyed area"));
    SurveyPattern pattern = usualPatternOf(soundings);
    pattern.marginMetres = std::max(1.6 * reachMetres, pattern.marginMetres);
    return coverageWith(soundings, std::move(pattern), false, maxGapMetres, progress);
}

SurveyPattern patternOf(const Soundings& soundings, std::optional<double> maxGapMetres)
{
    SurveyPattern pattern = usualPatternOf(soundings);
    if (!maxGapMetres) {
        localGaps(soundings, positionsNearGaps(soundings, pattern.usualGapMetres), pattern, false);
    }
    return pattern;
}

Coverage findCoverageOfPart(const Soundings& soundings, const SurveyPattern& pattern,
                            std::optional<double> maxGapMetres, const Progress& progress)
{
    progress.report(Text::tr("Finding the surveyed area"));
    requireAnArea(soundings);
    return coverageWith(soundings, pattern, true, maxGapMetres, progress);
}

Coverage coverageOf(Polygons polygons, const Coverage& like)
{
    Coverage coverage{std::move(polygons), {},           like.maxGapMetres, like.spacingMetres,
                      like.strays,         like.bridged, like.openGaps,     like.reachesShore};
    coverage.outline = SegmentIndex(coverage.polygons);
    std::erase_if(coverage.strays, [&](Point stray) { return !coverage.outline.encloses(stray); });
    return coverage;
}

} // namespace leadline
