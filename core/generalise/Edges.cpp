#include "core/generalise/Edges.h"

#include "core/base/Shape.h"
#include "core/generalise/GroundOverlay.h"
#include "core/generalise/OpenWater.h"

#include <numeric>

namespace leadline {
namespace {

/// The start of a line up to a length.
template <typename Iterator>
Polyline startOf(Iterator first, Iterator end, double metres)
{
    Polyline line{*first};
    while (++first != end && metres > 0) {
        const double step = distance(line.back(), *first);
        line.push_back(step > metres ? lerp(line.back(), *first, metres / step) : *first);
        metres -= step;
    }
    return line;
}

/// Whether a strip would join two contours that graze the outline, and is free to.
bool mayBeJoined(const OpenWater& gap, double halfWidthMetres, const LevelContext& context)
{
    const double mm = context.tolerances.mm;
    const auto grazes = [&](const Polyline& start) {
        return context.survey.coverage.outline.nearest(start.back(), mm);
    };
    const auto isBarred = [&](Point point) {
        return context.lanes.areBarredBy(point, halfWidthMetres) || context.heldIndex.nearest(point, halfWidthMetres) ||
               context.heldIndex.encloses(point);
    };
    return grazes(startOf(gap.starting->begin(), gap.starting->end(), 2 * mm)) &&
           grazes(startOf(gap.ending->rbegin(), gap.ending->rend(), 2 * mm)) &&
           std::ranges::none_of(subdivided(gap.points, halfWidthMetres), isBarred);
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
    const std::vector<Polyline> lines{startOf(round.begin(), round.end(), 1.45 * mm),
                                      startOf(round.rbegin(), round.rend(), 1.45 * mm),
                                      {round.front(), point}};
    return filled(Shape(lines).buffered(0.62 * mm).polygons().front().rings.front());
}

Ground joinAlongOutline(const GroundRings& shoals, double longestBreakMm, const LevelContext& context)
{
    const double mm = context.tolerances.mm;
    const double halfWidthMetres = 0.25 * mm;
    const Fingerprint input = Fingerprint::of(shoals.ground().fingerprint(), longestBreakMm);
    return patchesOf("along the outline", input, context, [&](const Recall& recall) {
        const auto cut = cutAtOutline(shoals, context, recall);
        Patches patches;
        for (const OpenWater& gap : waterAlongOutline(*cut, context)) {
            if (lengthOf(gap.points) <= longestBreakMm * mm && mayBeJoined(gap, halfWidthMetres, context)) {
                std::ranges::move(stripsBeside(gap.points, halfWidthMetres), std::back_inserter(patches.rings));
                patches.log.push_back({gap.points[gap.points.size() / 2], context.levelMetres, FeatureType::Eminence,
                                       Conflict::Distance, Relation::Adjacent, Action::Aggregate});
            }
        }
        return patches;
    });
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
    return assembleIsobaths(isobaths.bands, std::move(contours), coverage,
                            bandsAlong(coverage, isobaths, [&](AreaId area) { return bands[area]; }));
}

} // namespace leadline
