#include "core/base/SegmentIndex.h"

#include "core/base/EastwardRay.h"
#include "core/base/HilbertOrder.h"

namespace leadline {

SegmentIndex::SegmentIndex(std::span<const std::span<const Point>> lines)
{
    // Consecutive segments are near one another already, so only runs of them need sorting.
    constexpr std::uint32_t leafSize = 8;
    constexpr std::uint32_t runLength = 4 * leafSize;
    struct Run {
        std::uint32_t line;
        std::uint32_t first;
        std::uint32_t end;
    };
    std::vector<Run> runs;
    std::vector<Point> middles;
    for (std::uint32_t line = 0; line < lines.size(); ++line) {
        for (std::uint32_t first = 0; first + 1 < lines[line].size(); first += runLength) {
            runs.push_back({line, first, std::min<std::uint32_t>(first + runLength, lines[line].size() - 1)});
            middles.push_back(lines[line][(first + runs.back().end) / 2]);
        }
    }
    const std::vector<std::uint32_t> order = hilbertOrder(middles);
    std::vector<std::size_t> starts(runs.size() + 1);
    for (std::size_t i = 0; i < runs.size(); ++i) {
        starts[i + 1] = starts[i] + runs[order[i]].end - runs[order[i]].first;
    }
    m_segments.resize(starts.back());
    forEachIndex(
        runs.size(),
        [&](std::size_t i) {
            const auto [line, first, end] = runs[order[i]];
            for (std::uint32_t k = first; k < end; ++k) {
                m_segments[starts[i] + k - first] = {lines[line][k], lines[line][k + 1], line, k};
            }
        },
        512);
    m_tree = BoxTree(m_segments.size(), leafSize, [&](std::size_t i) { return m_segments[i].bounds(); });
}

SegmentIndex::SegmentIndex(const std::vector<Polyline>& lines)
    : SegmentIndex(std::vector<std::span<const Point>>(lines.begin(), lines.end()))
{
}

SegmentIndex::SegmentIndex(const Polyline& line) : SegmentIndex(std::vector<std::span<const Point>>{line}) {}

SegmentIndex::SegmentIndex(const Polygons& polygons) : SegmentIndex(ringsOf(polygons)) {}

const Segment* SegmentIndex::nearest(Point point, double reach) const
{
    const Segment* found = nullptr;
    double reachSquared = reach * reach;
    const auto consider = [&](std::size_t item) {
        const double away = distanceSquaredToSegment(point, m_segments[item].from, m_segments[item].to);
        if (away < reachSquared) {
            reachSquared = away;
            found = &m_segments[item];
        }
    };
    if (std::isfinite(reach)) {
        m_tree.forItems(Box::around(point, reach), consider);
    } else {
        m_tree.forItemsNear(point, reachSquared, consider);
    }
    return found;
}

double SegmentIndex::distanceTo(Point point, double reach) const
{
    const Segment* segment = nearest(point, reach);
    return segment ? std::sqrt(distanceSquaredToSegment(point, segment->from, segment->to)) : reach;
}

const Segment* SegmentIndex::firstToTheEast(Point point) const
{
    const Segment* found = nullptr;
    EastwardRay ray(point);
    ray.cast(bounds(), [&] {
        m_tree.forItems(ray.box(),
                        [&](std::size_t item) { found = ray.meets(m_segments[item]) ? &m_segments[item] : found; });
    });
    return found;
}

bool SegmentIndex::encloses(Point point) const
{
    const Segment* segment = bounds().contains(point) ? firstToTheEast(point) : nullptr;
    return segment != nullptr && segment->runsNorth();
}

} // namespace leadline
