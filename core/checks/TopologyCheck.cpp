#include "core/checks/TopologyCheck.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"

namespace leadline {
namespace {

bool meetEndToEnd(const Isobaths& isobaths, const Segment& a, const Segment& b)
{
    if (a.line == b.line && (a.index + 1 == b.index || b.index + 1 == a.index)) {
        return true;
    }
    const auto nodesOf = [&](const Segment& segment, int none) {
        const IsobathEdge& edge = isobaths.edges[segment.line];
        return std::array<std::int64_t, 2>{segment.index == 0 ? std::int64_t{edge.startNode} : none,
                                           segment.index + 2 == edge.points.size() ? std::int64_t{edge.endNode} : none};
    };
    const auto ofA = nodesOf(a, -1);
    return std::ranges::find_first_of(ofA, nodesOf(b, -2)) != ofA.end();
}

bool isSound(const Isobaths& isobaths, AreaId id, const Polygon& polygon)
{
    const DepthArea& area = isobaths.areas[id];
    for (std::size_t ring = 0; ring < area.rings.size(); ++ring) {
        if (!isClosed(polygon.rings[ring]) || (signedArea(polygon.rings[ring]) > 0) != (ring == 0)) {
            return false;
        }
        for (const EdgeUse use : area.rings[ring]) {
            const IsobathEdge& edge = isobaths.edges[use.edge];
            if ((use.reversed ? edge.right : edge.left) != id || edge.left == noArea ||
                (edge.isContour() && isobaths.areas[edge.left].band >= isobaths.areas[edge.right].band)) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

std::vector<Finding> findTouchingLines(const Isobaths& isobaths, const AreaLocator& locator, const Box& box)
{
    const auto segments = locator.edges().segments();
    return collect<Finding>(segments.size(), [&](std::size_t i, std::vector<Finding>& found) {
        const Segment& own = segments[i];
        if (!box.intersects(own.bounds())) {
            return;
        }
        locator.edges().forSegments(own.bounds(), [&](const Segment& other) {
            if (&other > &own && !meetEndToEnd(isobaths, own, other) &&
                segmentsMeet(own.from, own.to, other.from, other.to)) {
                found.push_back({FindingKind::TouchingLines, {own.from}, Text::tr("Two lines touch or cross")});
            }
        });
    });
}

std::vector<Finding> findBrokenAreas(const Isobaths& isobaths, const Polygons& coverage)
{
    std::vector<Finding> findings;
    double total = 0;
    for (AreaId id = 0; id < std::ssize(isobaths.areas); ++id) {
        const Polygon polygon = isobaths.polygonOf(isobaths.areas[id]);
        total += areaOf(polygon);
        if (!isSound(isobaths, id, polygon)) {
            findings.push_back({FindingKind::BrokenArea,
                                {polygon.rings.front().front()},
                                Text::tr("A depth area disagrees with its contours")});
        }
    }
    if (std::abs(total - areaOf(coverage)) > 1e-7 * areaOf(coverage)) {
        findings.push_back(
            {FindingKind::BrokenArea,
             {boundsOf(coverage).centre()},
             Text::tr("The depth areas miss the surveyed area by %1 m²").arg(localNumber(areaOf(coverage) - total))});
    }
    return findings;
}

} // namespace leadline
