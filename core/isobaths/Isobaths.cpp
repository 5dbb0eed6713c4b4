#include "core/isobaths/Isobaths.h"

#include "core/isobaths/ChartedWater.h"

namespace leadline {

std::vector<Polyline> drawnStretches(const Polyline& points, std::span<const Stretch> omitted)
{
    std::vector<Polyline> lines;
    std::size_t first = 0;
    const auto drawTo = [&](std::size_t last) {
        const auto stretch = std::span(points).subspan(first, last - first + 1);
        if (last > first) {
            lines.emplace_back(stretch.begin(), stretch.end());
        }
    };
    for (const Stretch gap : omitted) {
        drawTo(gap.first);
        first = gap.last;
    }
    drawTo(points.size() - 1);
    // Where a ring happens to start is no reason to break its line.
    if (lines.size() > 1 && lines.back().back() == lines.front().front()) {
        lines.back().insert(lines.back().end(), lines.front().begin() + 1, lines.front().end());
        lines.erase(lines.begin());
    }
    return lines;
}

Ring Isobaths::ringOf(std::span<const EdgeUse> uses) const
{
    Ring ring;
    for (const EdgeUse use : uses) {
        const Polyline& points = edges[use.edge].points;
        const int shared = ring.empty() ? 0 : 1;
        if (use.reversed) {
            ring.insert(ring.end(), points.rbegin() + shared, points.rend());
        } else {
            ring.insert(ring.end(), points.begin() + shared, points.end());
        }
    }
    return ring;
}

Polygon Isobaths::polygonOf(const DepthArea& area) const
{
    Polygon polygon;
    for (const auto& uses : area.rings) {
        polygon.rings.push_back(ringOf(uses));
    }
    return polygon;
}

std::vector<Contour> Isobaths::contours() const
{
    std::vector<Contour> result;
    for (const IsobathEdge& edge : edges) {
        if (edge.isContour()) {
            result.push_back({areas[edge.left].band, areas[edge.right].band, edge.points, edge.omitted});
        }
    }
    return result;
}

AreaLocator::AreaLocator(const Isobaths& isobaths) : m_isobaths(isobaths)
{
    std::vector<std::span<const Point>> lines;
    lines.reserve(isobaths.edges.size());
    for (const IsobathEdge& edge : isobaths.edges) {
        lines.emplace_back(edge.points);
    }
    m_index = SegmentIndex(lines);
}

AreaId AreaLocator::areaAt(Point point) const
{
    const Segment* segment = m_index.firstToTheEast(point);
    return segment != nullptr ? areaWestOf(*segment, m_isobaths) : noArea;
}

} // namespace leadline
