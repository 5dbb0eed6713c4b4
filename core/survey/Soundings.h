#pragma once

#include "core/base/BoxTree.h"

#include <memory>
#include <optional>

namespace leadline {

using SoundingId = std::uint32_t;

/// Depths in metres, positive down, at positions in metres.
struct PointCloud {
    std::vector<Point> positions;
    std::vector<double> depths;

    /// How much each is trusted, as the inverse of its variance. Empty if the source does not say.
    std::vector<float> weights = {};

    std::size_t size() const { return positions.size(); }
    void add(Point position, double depth)
    {
        positions.push_back(position);
        depths.push_back(depth);
    }
    /// The result has weights only if both have.
    void append(const PointCloud& other);

    /// Drops the soundings whose position fails the test. @returns How many.
    template <typename Test>
    std::size_t keepIf(Test test)
    {
        std::size_t kept = 0;
        for (std::size_t i = 0; i < size(); ++i) {
            if (test(positions[i])) {
                if (!weights.empty()) {
                    weights[kept] = weights[i];
                }
                positions[kept] = positions[i];
                depths[kept++] = depths[i];
            }
        }
        const std::size_t dropped = size() - kept;
        positions.resize(kept);
        depths.resize(kept);
        weights.resize(std::min(kept, weights.size()));
        return dropped;
    }
};

/// Source soundings in Hilbert order with a spatial index. Those at one position are adjacent, shoalest first.
/// Copies share them.
class Soundings {
public:
    static constexpr std::size_t leafSize = 32;

    explicit Soundings(PointCloud cloud);
    /// From soundings that are in that order already.
    static Soundings presorted(PointCloud cloud);

    const PointCloud& cloud() const { return m_data->cloud; }

    std::size_t size() const { return cloud().size(); }
    const std::vector<Point>& positions() const { return cloud().positions; }
    const std::vector<double>& depths() const { return cloud().depths; }
    const std::vector<float>& weights() const { return cloud().weights; }
    /// Whether a sounding at least as shoal stands at the same position.
    bool isRepeat(std::size_t id) const { return id > 0 && positions()[id] == positions()[id - 1]; }
    /// The shoalest at each position.
    PointCloud withoutRepeats() const;
    Box bounds() const { return tree().bounds(); }
    double leastDepthMetres() const { return m_leastDepthMetres; }
    double greatestDepthMetres() const { return m_greatestDepthMetres; }
    const BoxTree& tree() const { return m_data->tree; }

    template <typename Visit>
    void forEachIn(const Box& box, Visit visit) const
    {
        tree().forItems(box, [&](std::size_t id) {
            if (box.contains(positions()[id])) {
                visit(static_cast<SoundingId>(id));
            }
        });
    }
    /// The leaves of tree() that meet the box: compact runs of soundings to share out between threads.
    std::vector<std::size_t> leavesIn(const Box& box) const;
    /// The nearest sounding that is further from the point than `beyondMetres`.
    std::optional<SoundingId> nearest(Point point, double beyondMetres = -1) const;
    /// The shoalest sounding within the radius; of equal ones the nearest.
    std::optional<SoundingId> shoalestNear(Point point, double radiusMetres) const;

private:
    Soundings() = default;
    void index(PointCloud ordered);

    struct Data {
        PointCloud cloud;
        BoxTree tree;
    };
    std::shared_ptr<const Data> m_data;
    double m_leastDepthMetres = infinity;
    double m_greatestDepthMetres = -infinity;
};

bool holdsASounding(const Polygon& polygon, const Soundings& soundings);

} // namespace leadline
