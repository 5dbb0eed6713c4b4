#include "core/survey/Soundings.h"

#include "core/base/HilbertOrder.h"
#include "core/base/SegmentIndex.h"

namespace leadline {

void PointCloud::append(const PointCloud& other)
{
    if (weights.size() == size() && other.weights.size() == other.size()) {
        weights.insert(weights.end(), other.weights.begin(), other.weights.end());
    } else {
        weights.clear();
    }
    positions.insert(positions.end(), other.positions.begin(), other.positions.end());
    depths.insert(depths.end(), other.depths.begin(), other.depths.end());
}

Soundings::Soundings(PointCloud cloud)
{
    std::vector<std::uint32_t> order = hilbertOrder(cloud.positions);
    cloud.positions = reordered(cloud.positions, order);
    for (std::size_t first = 0, end = 0; first < cloud.size(); first = end) {
        for (end = first + 1; end < cloud.size() && cloud.positions[end] == cloud.positions[first];) {
            ++end;
        }
        if (end - first > 1) {
            std::ranges::stable_sort(std::span(order).subspan(first, end - first), {},
                                     [&](std::uint32_t i) { return cloud.depths[i]; });
        }
    }
    cloud.depths = reordered(cloud.depths, order);
    if (!cloud.weights.empty()) {
        cloud.weights = reordered(cloud.weights, order);
    }
    index(std::move(cloud));
}

Soundings Soundings::presorted(PointCloud cloud)
{
    Soundings soundings;
    soundings.index(std::move(cloud));
    return soundings;
}

void Soundings::index(PointCloud ordered)
{
    for (const double depth : ordered.depths) {
        m_leastDepthMetres = std::min(m_leastDepthMetres, depth);
        m_greatestDepthMetres = std::max(m_greatestDepthMetres, depth);
    }
    BoxTree boxes(ordered.size(), leafSize, [&](std::size_t id) { return Box::around(ordered.positions[id]); });
    m_data = std::make_shared<const Data>(Data{std::move(ordered), std::move(boxes)});
}

PointCloud Soundings::withoutRepeats() const
{
    PointCloud cloud;
    for (std::size_t id = 0; id < size(); ++id) {
        if (!isRepeat(id)) {
            cloud.add(positions()[id], depths()[id]);
            if (!weights().empty()) {
                cloud.weights.push_back(weights()[id]);
            }
        }
    }
    return cloud;
}

std::vector<std::size_t> Soundings::leavesIn(const Box& box) const
{
    std::vector<std::size_t> leaves;
    tree().forLeaves(box, [&](std::size_t leaf) { leaves.push_back(leaf); });
    return leaves;
}

std::optional<SoundingId> Soundings::nearest(Point point, double beyondMetres) const
{
    std::optional<SoundingId> found;
    double reachSquared = infinity;
    const double beyondSquared = beyondMetres * std::abs(beyondMetres);
    tree().forItemsNear(point, reachSquared, [&](std::size_t id) {
        const double away = lengthSquared(positions()[id] - point);
        if (away < reachSquared && away > beyondSquared) {
            reachSquared = away;
            found = static_cast<SoundingId>(id);
        }
    });
    return found;
}

std::optional<SoundingId> Soundings::shoalestNear(Point point, double radiusMetres) const
{
    std::optional<SoundingId> found;
    std::pair best(infinity, infinity);
    forEachIn(Box::around(point, radiusMetres), [&](SoundingId id) {
        const std::pair candidate(depths()[id], distance(point, positions()[id]));
        if (candidate.second <= radiusMetres && candidate < best) {
            best = candidate;
            found = id;
        }
    });
    return found;
}

bool holdsASounding(const Polygon& polygon, const Soundings& soundings)
{
    const SegmentIndex inside(polygon.rings);
    bool holds = false;
    soundings.forEachIn(inside.bounds(),
                        [&](SoundingId id) { holds = holds || inside.encloses(soundings.positions()[id]); });
    return holds;
}

} // namespace leadline
