#include "core/survey/Soundings.h"

#include "core/base/Dealing.h"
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
    cloud.positions = gathered(cloud.positions, order);
    const std::vector<Point>& positions = cloud.positions;
    forEachIndex(positions.size(), [&](std::size_t first) {
        if (first > 0 && positions[first - 1] == positions[first]) {
            return;
        }
        std::size_t end = first + 1;
        while (end < positions.size() && positions[end] == positions[first]) {
            ++end;
        }
        if (end - first > 1) {
            std::ranges::sort(std::span(order).subspan(first, end - first), {},
                              [&](std::uint32_t i) { return std::pair(cloud.depths[i], i); });
        }
    });
    cloud.depths = gathered(cloud.depths, order);
    if (!cloud.weights.empty()) {
        cloud.weights = gathered(cloud.weights, order);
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
    double least = infinity;
    double greatest = -infinity;
    for (const double depth : ordered.depths) {
        least = std::min(least, depth);
        greatest = std::max(greatest, depth);
    }
    m_leastDepthMetres = least;
    m_greatestDepthMetres = greatest;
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
        // Of equally near ones the first, in whatever order the leaves come.
        if ((away < reachSquared || (away == reachSquared && id < found)) && away > beyondSquared) {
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
    Box box = inside.bounds();
    soundings.tree().forItems(box, [&](std::size_t id) {
        if (!holds && inside.encloses(soundings.positions()[id])) {
            holds = true;
            box = {};
        }
    });
    return holds;
}

} // namespace leadline
