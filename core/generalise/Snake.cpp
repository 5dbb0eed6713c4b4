#include "core/generalise/Snake.h"

#include "core/base/BoxTree.h"

namespace leadline {
namespace {

// The energy is minimised by gradient steps, every other one followed by projection into the admissible area. Long
// waves would take thousands of steps at the final spacing, so the first stage runs on far fewer nodes.
struct Stage {
    double spacingMm;
    int steps;
    double pullMmPerStep;
    /// Whether it takes out the last corners. Kept up for long, that would give away water.
    bool polishes = false;
};
constexpr std::array stages{Stage{0.9, 56, 0.003}, Stage{0.36, 40, 0.001}, Stage{0.36, 16, 0, true}};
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
            const auto count = static_cast<int>(std::ceil(distance(input.line[i], input.line[i + 1]) / (0.2 * m_mm)));
            for (int k = 0; k < count; ++k) {
                m_probes.push_back({lerp(input.line[i], input.line[i + 1], static_cast<double>(k) / count),
                                    static_cast<std::uint32_t>(i), input.held[i] || input.held[i + 1],
                                    !input.tethered.empty() && input.tethered[i]});
            }
        }
        m_joints.insert(m_joints.end(), input.joints.begin(), input.joints.end());
        m_joints.push_back(nodes.size() - 1);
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

    std::vector<Polyline> pieces() const
    {
        const Polyline points = line();
        std::vector<Polyline> all;
        for (std::size_t i = 1; i < m_joints.size(); ++i) {
            all.emplace_back(points.begin() + static_cast<std::ptrdiff_t>(m_joints[i - 1]),
                             points.begin() + static_cast<std::ptrdiff_t>(m_joints[i] + 1));
        }
        return all;
    }

    void respace(double spacingMetres)
    {
        const Polyline before = line();
        const std::vector<Polyline> parts = pieces();
        const std::size_t fewest = m_closed ? 1 + 5 / parts.size() : 1;
        // For each point, where it lies among the new nodes, and the last of these that starts a segment of its piece.
        std::vector<std::pair<double, std::size_t>> places;
        nodes.clear();
        m_states.clear();
        for (std::size_t piece = 0; piece < parts.size(); ++piece) {
            const Polyline& points = parts[piece];
            const double metres = lengthOf(points);
            auto count = static_cast<std::size_t>(std::lround(metres / spacingMetres));
            count = std::max(count - (count > 0 && metres < 0.88 * spacingMetres * count ? 1 : 0), fewest);
            const double spacing = std::max(metres / static_cast<double>(count), 1e-6 * m_mm);
            const std::size_t first = nodes.size();
            double passed = 0;
            for (std::size_t i = 1; i < points.size(); ++i) {
                places.emplace_back(first + passed / spacing, first + count - 1);
                passed += distance(points[i - 1], points[i]);
            }
            const Polyline spaced = resampled(points, count);
            nodes.insert(nodes.end(), spaced.begin(), spaced.end() - 1);
            m_states.resize(nodes.size(), {spacing});
            m_states[first].isJoint = parts.size() > 1;
            m_joints[piece] = first;
        }
        m_joints.back() = nodes.size();
        if (!m_closed) {
            nodes.push_back(before.back());
            m_states.push_back(m_states.back());
        }
        for (Probe& probe : m_probes) {
            const auto [place, last] = places[probe.segment];
            const double steps = distance(before[probe.segment], probe.point) / m_states[last].spacing;
            probe.segment = static_cast<std::uint32_t>(std::min(1.0 * last, place + steps));
            for (const std::size_t node : {std::size_t{probe.segment}, next(probe.segment)}) {
                m_states[node].held = m_states[node].held || probe.held;
                m_states[node].tethered = m_states[node].tethered || probe.tethered;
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

    void step(const Stage& stage)
    {
        m_bends.assign(nodes.size(), {});
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            if (!isEnd(i)) {
                // A stiff snake would lever itself seaward against a fixed end, so it is hinged there.
                const double stiffness = !stage.polishes && (isEnd(previous(i)) || isEnd(next(i))) ? 0.15 : 1;
                m_bends[i] = ((nodes[previous(i)] - nodes[i]) + (nodes[next(i)] - nodes[i])) * stiffness;
                m_bends[i] = m_states[i].isJoint ? normals[i] * dot(m_bends[i], normals[i]) : m_bends[i];
            }
        }
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            if (isEnd(i)) {
                continue;
            }
            const Point normal = normals[i];
            const double spacing = m_states[i].spacing;
            const double hollow = dot(m_bends[i], normal);
            double outwards = -bendingPerStep * dot(m_bends[previous(i)] + m_bends[next(i)] - m_bends[i] * 2, normal) -
                              stage.pullMmPerStep * m_mm + pushes[i];
            // The head of a narrow inlet has no room to widen, so it is filled until it turns gently.
            outwards += 0.5 * std::max(0.0, hollow - sharpestTurnRadians * spacing);
            // The tip of a narrow spur cannot retreat, so its shoulders are raised.
            for (const std::size_t tip : {previous(i), next(i)}) {
                const double excess =
                    -dot(m_bends[tip], normals[tip]) - std::max(-hollow, sharpestTurnRadians * spacing);
                outwards += stage.polishes ? 0.2 * std::max(0.0, excess) : 0;
            }
            const Point evening = (m_bends[i] - normal * hollow) * 0.3;
            outwards =
                m_states[i].held ? -0.01 * m_mm : allowed(i, std::clamp(outwards, -0.3 * spacing, 0.3 * spacing));
            nodes[i] = nodes[i] + evening + normal * outwards;
        }
        std::ranges::fill(pushes, 0);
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
        return m_states[a].spacing * (m_closed ? std::min(apart, nodes.size() - apart) : apart) > metres;
    }

private:
    struct Probe {
        Point point;
        std::uint32_t segment;
        bool held;
        bool tethered;
    };
    struct NodeState {
        double spacing;
        /// How far it may still move before its room is measured again.
        double freeMetres = 0;
        bool isJoint = false;
        bool held = false;
        bool tethered = false;
    };

    /// As much of a node's move towards deep water as the lanes and its tether allow.
    double allowed(std::size_t i, double metres)
    {
        double& room = m_states[i].freeMetres;
        // Most moves are tiny, so the room is measured only when the last measure of it is used up.
        if (metres > 0 && metres > room) {
            const double halfWidth = m_lanes->halfWidthMetres();
            room = m_lanes->centreLines().distanceTo(nodes[i], halfWidth + m_mm) - halfWidth;
            if (m_states[i].tethered) {
                room = std::min(room, tetherMm * m_mm - m_original.distanceTo(nodes[i], m_mm));
            }
            metres = std::clamp(room, 0.0, metres);
        }
        room -= std::max(metres, 0.0);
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
            probe.segment = static_cast<std::uint32_t>(onwards ? next(probe.segment) : previous(probe.segment));
        }
    }

    bool m_closed;
    double m_mm;
    const Lanes* m_lanes;
    SegmentIndex m_original;
    /// The nodes at which its pieces start, and the end of the last.
    std::vector<std::size_t> m_joints{0};
    std::vector<Probe> m_probes;
    std::vector<NodeState> m_states;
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
    std::vector<Polyline> lines;
    for (const std::vector<Polyline>& pieces : relaxSnakesByPiece(inputs, {}, tolerances)) {
        Polyline& line = lines.emplace_back(pieces.front());
        for (const Polyline& piece : std::span(pieces).subspan(1)) {
            line.insert(line.end(), piece.begin() + 1, piece.end());
        }
    }
    return lines;
}

std::vector<std::vector<Polyline>> relaxSnakesByPiece(std::span<const SnakeInput> inputs, const Lanes& lanes,
                                                      const Tolerances& tolerances)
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
                snake.step(stage);
                if (step % 2 == 1 || stage.polishes) {
                    snake.clearProbes();
                }
            }
        }
    }
    std::vector<std::vector<Polyline>> lines;
    for (Snake& snake : snakes) {
        for (int round = 0; round < 3; ++round) {
            snake.clearProbes();
        }
        lines.push_back(snake.pieces());
    }
    return lines;
}

} // namespace leadline
