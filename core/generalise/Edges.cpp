#include "core/generalise/Edges.h"

#include "core/base/Shape.h"
#include "core/generalise/Shoals.h"

#include <map>
#include <numeric>

namespace leadline {
namespace {

/// The start of a line, or of its reverse, up to a length.
Polyline startOf(Polyline line, bool reversed, double metres)
{
    if (reversed) {
        std::ranges::reverse(line);
    }
    for (std::size_t i = 1; i < line.size(); ++i) {
        const double step = distance(line[i - 1], line[i]);
        if (step > metres) {
            line[i] = lerp(line[i - 1], line[i], metres / step);
            line.resize(i + 1);
        }
        metres -= step;
    }
    return line;
}

/// The band of each area once the specks have taken that of the shoalest area beside them.
std::vector<Band> bandsWithoutSpecks(const Isobaths& isobaths, int safetyLevel, const SegmentIndex& held,
                                     const Tolerances& tolerances)
{
    const auto around = contoursAroundAreas(isobaths);
    std::vector<Band> bands;
    bands.reserve(isobaths.areas.size());
    for (const DepthArea& area : isobaths.areas) {
        bands.push_back(area.band);
    }
    std::vector<AreaId> order(bands.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](AreaId area) { return bands[area]; });
    for (const AreaId area : order) {
        const Polygon polygon = isobaths.polygonOf(isobaths.areas[area]);
        // A long strip down a cliff is no speck, however thin.
        if (lengthOf(polygon.rings.front()) > 75 * tolerances.mm ||
            areaOf(polygon) >= smallestAreaSquareMm * tolerances.mm * tolerances.mm ||
            std::ranges::any_of(polygon.rings.front(), [&](Point p) { return held.encloses(p); })) {
            continue;
        }
        Band shoalest = bands[area];
        bool holdsSafetyContour = false;
        for (const std::uint32_t id : around[area]) {
            const IsobathEdge& edge = isobaths.edges[id];
            shoalest = std::min(shoalest, bands[edge.left]);
            holdsSafetyContour = holdsSafetyContour || (edge.left == area && bands[area] == safetyLevel &&
                                                        lengthOf(edge.points) >= shortestLineMm * tolerances.mm);
        }
        bands[area] = holdsSafetyContour ? bands[area] : shoalest;
    }
    return bands;
}

void hideStubs(Contour& contour, const Tolerances& tolerances)
{
    const std::vector<Polyline> lines = drawnStretches(contour.points, contour.omitted);
    if (std::ranges::all_of(lines, [&](const Polyline& line) {
            return !isClosed(line) && lengthOf(line) < shortestLineMm * tolerances.mm;
        })) {
        contour.omitted = {{0, contour.points.size() - 1}};
    }
}

} // namespace

Polygon fringeNear(Point point, const LevelContext& context)
{
    const double mm = context.tolerances.mm;
    const Segment& side = *context.survey.coverage.outline.nearest(point);
    const Ring& ring = context.outline[side.line];
    // Once round the ring, from the foot of the point and back to it.
    Polyline round{side.nearestTo(point)};
    round.insert(round.end(), ring.begin() + side.index + 1, ring.end());
    round.insert(round.end(), ring.begin() + 1, ring.begin() + side.index + 1);
    round.push_back(round.front());
    const std::vector<Polyline> lines{
        startOf(round, false, 1.45 * mm), startOf(round, true, 1.45 * mm), {round.front(), point}};
    return filled(Shape(lines).buffered(0.62 * mm).polygons().front().rings.front());
}

Polygons joinAlongOutline(const Polygons& shoals, double longestBreakMm, const LevelContext& context)
{
    const double mm = context.tolerances.mm;
    const Coverage& coverage = context.survey.coverage;
    const Isobaths sides = sidesOf(shoals, coverage);
    std::map<std::uint32_t, bool> grazesAtNode;
    for (const IsobathEdge& edge : sides.edges) {
        if (edge.isContour() && edge.startNode != edge.endNode) {
            for (const bool atEnd : {false, true}) {
                const Point inside = startOf(edge.points, atEnd, 2 * mm).back();
                grazesAtNode[atEnd ? edge.endNode : edge.startNode] = coverage.outline.nearest(inside, mm);
            }
        }
    }
    Polygons patches;
    for (const IsobathEdge& edge : sides.edges) {
        if (edge.isContour() || sides.areas[edge.left].band == 0 || !grazesAtNode[edge.startNode] ||
            !grazesAtNode[edge.endNode] || lengthOf(edge.points) > longestBreakMm * mm) {
            continue;
        }
        const Polygon strip = Shape(std::vector<Polyline>{edge.points}).buffered(0.25 * mm).polygons().front();
        if (context.admits(strip) && !context.lanes.areBarredBy(strip)) {
            patches.push_back(strip);
            context.log.push_back({edge.points[edge.points.size() / 2], context.levelMetres, FeatureType::Eminence,
                                   Conflict::Distance, Relation::Adjacent, Action::Aggregate});
        }
    }
    return patches;
}

Isobaths withoutSpecks(const Isobaths& isobaths, const Coverage& coverage, int safetyLevel, const SegmentIndex& held,
                       const Tolerances& tolerances)
{
    const std::vector<Band> bands = bandsWithoutSpecks(isobaths, safetyLevel, held, tolerances);
    std::vector<Contour> contours;
    std::vector<Polyline> drawn;
    for (const IsobathEdge& edge : isobaths.edges) {
        if (edge.isContour() && bands[edge.left] != bands[edge.right]) {
            Contour& contour =
                contours.emplace_back(Contour{bands[edge.left], bands[edge.right], edge.points, edge.omitted});
            if (contour.shoalBand > contour.deepBand) {
                std::swap(contour.shoalBand, contour.deepBand);
                std::ranges::reverse(contour.points);
                contour.omitted = {{0, contour.points.size() - 1}};
            }
            std::ranges::move(drawnStretches(contour.points, contour.omitted), std::back_inserter(drawn));
        }
    }
    // A line that gave way to one which is now gone takes its place.
    const SegmentIndex drawnIndex(drawn);
    for (Contour& contour : contours) {
        const auto isCrowded = [&](Point p) { return drawnIndex.nearest(p, 0.91 * tolerances.distance) != nullptr; };
        if (contour.deepBand > contour.shoalBand + 1 && std::ranges::none_of(contour.points, isCrowded)) {
            contour.omitted.clear();
        }
        if (!held.encloses(contour.points.front())) {
            hideStubs(contour, tolerances);
        }
    }
    const AreaLocator locator(isobaths);
    return assembleIsobaths(isobaths.bands, std::move(contours), coverage, [&](Point corner) {
        return bands[isobaths.edges[locator.edges().nearest(corner)->line].left];
    });
}

} // namespace leadline
