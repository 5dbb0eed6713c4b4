#include "core/generalise/Snake.h"

#include "core/base/BoxTree.h"

namespace leadline {
namespace {

// The energy is minimised by gradient steps, each followed by projection into the admissible area. Long waves would
// take thousands of steps at the final spacing, so the first stage runs on far fewer nodes.
struct Stage {
    double spacingMm;
    int steps;
    double pullMmPerStep;
};
constexpr std::array stages{Stage{0.9, 56, 0.003}, Stage{0.36, 40, 0.001}, Stage{0.36, 16, 0}};
constexpr double bendingPerStep = 0.09; // Steps are unstable beyond 1/8.
constexpr double sharpestTurnRadians = 0.6;
constexpr double tetherMm = 0.3;
constexpr int stepsPerNeighbourSearch = 14;

class Snake {
public:
    Snake(const SnakeInput& input, const Lanes& lanes, const Tolerances& tolerances)
        : m_closed(isClosed(input.line)), m_mm(tolerances.mm), m_lanes(&lanes), nodes(input.line)
    {
        // Probes stand for the line it came from: all its corners, and enough points between them.
        for (std::size_t i = 0; i + 1 < input.line.size(); ++i) {
            const Polyline points = subdivided(std::span(input.line).subspan(i, 2), 0.12 * m_mm);
            for (std::size_t k = 0; k + 1 < points.size(); ++k) {
                m_probes.push_back(
                    {points[k], i, input.held[i] || input.held[i + 1], !input.tethered.empty() && input.tethered[i]});
            }
        }
        if (std::ranges::any_of(m_probes, &Probe::tethered)) {
            m_original = SegmentIndex(input.line);
        }
        if (m_closed) {
            nodes.pop_back();
        }
    }

    Polyline line() const
    {
        Polyline points = nodes;
        if (m_closed) {
            points.push_back(points.front());
        }
        return points;
    }

    void respace(double spacingMetres)
    {
        const Polyline before = line();
        std::vector<double> passed{0};
        for (std::size_t i = 1; i < before.size(); ++i) {
            passed.push_back(passed.back() + distance(before[i - 1], before[i]));
        }
        auto count = static_cast<std::size_t>(std::lround(passed.back() / spacingMetres));
        count -= count > 0 && passed.back() < 0.88 * spacingMetres * count ? 1 : 0;
        count = std::max<std::size_t>(count, m_closed ? 6 : 1);
        nodes = resampled(before, count);
        m_spacing = passed.back() / static_cast<double>(count);
        if (m_closed) {
            nodes.pop_back();
        }
        m_held.assign(nodes.size(), 0);
        m_tethered.assign(nodes.size(), 0);
        m_free.assign(nodes.size(), 0);
        for (Probe& probe : m_probes) {
            const double along = passed[probe.segment] + distance(before[probe.segment], probe.point);
            probe.segment = std::min(count - 1, static_cast<std::size_t>(along / m_spacing));
            if (probe.held) {
                m_held[probe.segment] = m_held[next(probe.segment)] = 1;
            }
            if (probe.tethered) {
                m_tethered[probe.segment] = m_tethered[next(probe.segment)] = 1;
            }
        }
        normals.resize(nodes.size());
        pushes.assign(nodes.size(), 0);
    }

    void updateNormals()
    {
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            normals[i] = turnedLeft(normalised(nodes[previous(i)] - nodes[next(i)]));
        }
    }

    void step(double pullMetres)
    {
        m_bends.assign(nodes.size(), {});
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            if (!isEnd(i)) {
                // A stiff snake would lever itself seaward against a fixed end, so it is hinged there.
                const double stiffness = isEnd(previous(i)) || isEnd(next(i)) ? 0.15 : 1;
                m_bends[i] = ((nodes[previous(i)] - nodes[i]) + (nodes[next(i)] - nodes[i])) * stiffness;
            }
        }
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            if (isEnd(i)) {
                continue;
            }
            const Point normal = normals[i];
            const double hollow = dot(m_bends[i], normal);
            double outwards = -bendingPerStep * dot(m_bends[previous(i)] + m_bends[next(i)] - m_bends[i] * 2, normal) -
                              pullMetres + pushes[i];
            // The head of a narrow inlet has no room to widen, so it is filled until it turns gently.
            outwards += 0.5 * std::max(0.0, hollow - sharpestTurnRadians * m_spacing);
            const Point evening = (m_bends[i] - normal * hollow) * 0.3;
            outwards =
                m_held[i] != 0 ? -0.01 * m_mm : allowed(i, std::clamp(outwards, -0.3 * m_spacing, 0.3 * m_spacing));
            nodes[i] = nodes[i] + evening + normal * outwards;
        }
        std::ranges::fill(pushes, 0);
        clearProbes();
    }

    /// Moves the snake out until every probe is on its shoal side.
    void clearProbes()
    {
        for (Probe& probe : m_probes) {
            follow(probe);
            const std::size_t a = probe.segment;
            const std::size_t b = next(a);
            const Point along = nodes[b] - nodes[a];
            const double outside = cross(probe.point - nodes[a], along);
            if (outside <= 0) {
                continue;
            }
            const double share = shareAlong(probe.point, nodes[a], nodes[b]);
            const double onA = isEnd(a) ? 0 : 1 - share;
            const double onB = isEnd(b) ? 0 : share;
            const Point shift =
                turnedLeft(along) * (-outside / lengthSquared(along) / std::max(0.1, onA * onA + onB * onB));
            nodes[a] = nodes[a] + shift * onA;
            nodes[b] = nodes[b] + shift * onB;
        }
    }

    bool isFarAlong(std::size_t a, std::size_t b, double metres) const
    {
        const std::size_t apart = a > b ? a - b : b - a;
        return m_spacing * (m_closed ? std::min(apart, nodes.size() - apart) : apart) > metres;
    }

private:
    struct Probe {
        Point point;
        std::size_t segment;
        bool held;
        bool tethered;
    };

    /// As much of a node's move towards deep water as the lanes and its tether allow.
    double allowed(std::size_t i, double metres)
    {
        // Most moves are tiny, so the room is measured only when the last measure of it is used up.
        if (metres > 0 && metres > m_free[i]) {
            const double halfWidth = m_lanes->halfWidthMetres();
            m_free[i] = m_lanes->centreLines().distanceTo(nodes[i], halfWidth + m_mm) - halfWidth;
            if (m_tethered[i] != 0) {
                m_free[i] = std::min(m_free[i], tetherMm * m_mm - m_original.distanceTo(nodes[i], m_mm));
            }
            metres = std::clamp(m_free[i], 0.0, metres);
        }
        m_free[i] -= std::max(metres, 0.0);
        return metres;
    }

    bool isEnd(std::size_t i) const { return !m_closed && (i == 0 || i + 1 == nodes.size()); }
    std::size_t next(std::size_t i) const { return i + 1 < nodes.size() ? i + 1 : (m_closed ? 0 : i); }
    std::size_t previous(std::size_t i) const { return i > 0 ? i - 1 : (m_closed ? nodes.size() - 1 : 0); }

    /// Keeps a probe with the segment beside it as the nodes slide.
    void follow(Probe& probe) const
    {
        const auto isPast = [&](std::size_t node) { return cross(normals[node], probe.point - nodes[node]) > 0; };
        for (int move = 0; move < 3; ++move) {
            const bool onwards = !isEnd(next(probe.segment)) && isPast(next(probe.segment));
            const bool back = !isEnd(probe.segment) && !isPast(probe.segment);
            if (onwards == back) {
                return;
            }
            probe.segment = onwards ? next(probe.segment) : previous(probe.segment);
        }
    }

    bool m_closed;
    double m_mm;
    const Lanes* m_lanes;
    SegmentIndex m_original;
    double m_spacing = 0;
    std::vector<Probe> m_probes;
    std::vector<std::uint8_t> m_held;
    std::vector<std::uint8_t> m_tethered;
    std::vector<double> m_free;
    std::vector<Point> m_bends;

public:
    std::vector<Point> nodes;
    /// Towards deep water.
    std::vector<Point> normals;
    /// Along the normals, for the next step.
    std::vector<double> pushes;
};

struct NodeId {
    std::uint32_t snake;
    std::uint32_t node;
};

std::vector<std::pair<NodeId, NodeId>> nearPairs(const std::vector<Snake>& snakes, const Tolerances& tolerances)
{
    std::vector<NodeId> ids;
    for (std::uint32_t snake = 0; snake < snakes.size(); ++snake) {
        for (std::uint32_t node = 0; node < snakes[snake].nodes.size(); ++node) {
            ids.push_back({snake, node});
        }
    }
    const auto at = [&](NodeId id) { return snakes[id.snake].nodes[id.node]; };
    const BoxTree tree(ids.size(), 8, [&](std::size_t i) { return Box::around(at(ids[i])); });
    const double reach = tolerances.distance + 0.5 * tolerances.mm;
    std::vector<std::pair<NodeId, NodeId>> pairs;
    for (const NodeId own : ids) {
        tree.forItems(Box::around(at(own), reach), [&](std::size_t i) {
            const NodeId other = ids[i];
            if (lengthSquared(at(other) - at(own)) < reach * reach &&
                (other.snake != own.snake ||
                 snakes[own.snake].isFarAlong(own.node, other.node, 2 * tolerances.distance))) {
                pairs.emplace_back(own, other);
            }
        });
    }
    return pairs;
}

/// Across a thin shoal this widens it; across a narrow gap it holds both sides back.
void repel(std::vector<Snake>& snakes, std::span<const std::pair<NodeId, NodeId>> pairs, double distanceMetres)
{
    for (const auto& [own, other] : pairs) {
        Snake& snake = snakes[own.snake];
        const Point normal = snake.normals[own.node];
        const Point offset = snakes[other.snake].nodes[other.node] - snake.nodes[own.node];
        const double shortfall = distanceMetres - length(offset);
        if (shortfall > 0 && dot(normal, snakes[other.snake].normals[other.node]) < 0) {
            snake.pushes[own.node] += (dot(offset, normal) > 0 ? -0.3 : 0.3) * shortfall;
        }
    }
}

} // namespace

std::vector<Polyline> relaxSnakes(std::span<const SnakeInput> inputs, const Tolerances& tolerances)
{
    return relaxSnakes(inputs, {}, tolerances);
}

std::vector<Polyline> relaxSnakes(std::span<const SnakeInput> inputs, const Lanes& lanes, const Tolerances& tolerances)
{
    std::vector<Snake> snakes;
    for (const SnakeInput& input : inputs) {
        snakes.emplace_back(input, lanes, tolerances);
    }
    for (const Stage& stage : stages) {
        for (Snake& snake : snakes) {
            snake.respace(stage.spacingMm * tolerances.mm);
        }
        std::vector<std::pair<NodeId, NodeId>> pairs;
        for (int step = 0; step < stage.steps; ++step) {
            if (step % stepsPerNeighbourSearch == 0) {
                pairs = nearPairs(snakes, tolerances);
            }
            for (Snake& snake : snakes) {
                snake.updateNormals();
            }
            repel(snakes, pairs, 1.2 * tolerances.distance);
            for (Snake& snake : snakes) {
                snake.step(stage.pullMmPerStep * tolerances.mm);
            }
        }
    }
    std::vector<Polyline> lines;
    for (Snake& snake : snakes) {
        for (int round = 0; round < 3; ++round) {
            snake.clearProbes();
        }
        lines.push_back(snake.line());
    }
    return lines;
}

} // namespace leadline
