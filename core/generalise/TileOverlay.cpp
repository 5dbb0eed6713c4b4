#include "core/generalise/TileOverlay.h"

#include <algorithm>
#include <numeric>
#include <span>

namespace leadline {
namespace {

constexpr std::uint32_t noIndex = ~0U;

GridPoint operator-(GridPoint a, GridPoint b)
{
    return {a.x - b.x, a.y - b.y};
}

std::int64_t crossOf(GridPoint a, GridPoint b)
{
    return std::int64_t{a.x} * b.y - std::int64_t{a.y} * b.x;
}

// A point and an index share one number, which sorts from west to east and then from south to north.
constexpr int coordinateBias = 4 * longestSegmentSteps;
constexpr unsigned coordinateBits = 17;
constexpr unsigned indexBits = 30;
static_assert(tileSteps + 2 * coordinateBias < 1 << coordinateBits);

std::uint64_t packed(GridPoint point, std::size_t index)
{
    return (static_cast<std::uint64_t>(point.x + coordinateBias) << coordinateBits |
            static_cast<std::uint64_t>(point.y + coordinateBias))
               << indexBits |
           index;
}

GridPoint pointIn(std::uint64_t key)
{
    return {static_cast<std::int32_t>(key >> (coordinateBits + indexBits)) - coordinateBias,
            static_cast<std::int32_t>(key >> indexBits & ((1U << coordinateBits) - 1)) - coordinateBias};
}

std::uint32_t indexIn(std::uint64_t key)
{
    return static_cast<std::uint32_t>(key & ((1U << indexBits) - 1));
}

/// Dealt into narrow columns first, they are nearly in order.
void sortKeys(std::vector<std::uint64_t>& keys)
{
    constexpr unsigned columnBits = 8;
    constexpr unsigned shift = 2 * coordinateBits + indexBits - columnBits;
    std::array<std::uint32_t, (1U << columnBits) + 1> starts{};
    for (const std::uint64_t key : keys) {
        ++starts[key >> shift];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<std::uint64_t> dealt(keys.size());
    for (const std::uint64_t key : keys) {
        dealt[--starts[key >> shift]] = key;
    }
    for (std::size_t column = 0; column + 1 < starts.size(); ++column) {
        if (starts[column + 1] - starts[column] > 1) {
            std::sort(dealt.begin() + starts[column], dealt.begin() + starts[column + 1]);
        }
    }
    keys = std::move(dealt);
}

/// To the nearest whole number, and a half upwards.
std::int32_t roundedQuotient(std::int64_t numerator, std::int64_t denominator)
{
    const std::int64_t twice = (denominator < 0 ? -2 : 2) * numerator + std::abs(denominator);
    const std::int64_t divisor = 2 * std::abs(denominator);
    return static_cast<std::int32_t>(twice / divisor - (twice % divisor < 0 ? 1 : 0));
}

/// Whether a line passes through the square of all that rounds to a point.
bool passesThrough(GridPoint along, GridPoint offset)
{
    const std::int64_t aside = crossOf(along, offset);
    const std::int64_t spare = std::abs(along.x) + std::abs(along.y) - 2 * std::abs(aside);
    // A square owns its south and west sides.
    return spare > 0 || (spare == 0 && (aside < 0) == (along.y > 0));
}

/// The segments, bent through every vertex and crossing that they pass, so that they meet only at their ends.
class Arrangement {
public:
    /// From the earlier of two vertices to the later.
    struct Side {
        std::uint32_t west;
        std::uint32_t east;
        Windings step;
    };

    explicit Arrangement(const TileLines& lines)
    {
        const std::vector<GridPoint>& points = lines.points;
        std::vector<std::uint64_t> keys(points.size());
        for (std::size_t i = 0; i < points.size(); ++i) {
            keys[i] = packed(points[i], i);
        }
        sortKeys(keys);
        std::vector<Side> segments;
        segments.reserve(points.size());
        for (const std::uint64_t key : keys) {
            const std::uint32_t i = indexIn(key);
            if (lines.steps[i] != Windings{} && packed(points[i + 1], 0) > key) {
                segments.push_back({i, i + 1, lines.steps[i]});
            }
            if (i > 0 && lines.steps[i - 1] != Windings{} && packed(points[i - 1], 0) > key) {
                segments.push_back({i, i - 1, lines.steps[i - 1] * -1});
            }
        }
        const std::vector<std::uint32_t> vertexOf = numberVertices(keys, crossingsOf(segments, points), points.size());
        m_bent.reserve(2 * segments.size());
        for (const Side& segment : segments) {
            bend(vertexOf[segment.west], vertexOf[segment.east], segment.step);
        }
        mergeSides();
    }

    /// From west to east, and then from south to north.
    std::vector<GridPoint> vertices;
    /// By their western vertex, and then from south to north.
    std::vector<Side> sides;

    GridPoint directionOf(const Side& side) const { return vertices[side.east] - vertices[side.west]; }

private:
    static std::vector<std::uint64_t> crossingsOf(const std::vector<Side>& segments, std::span<const GridPoint> points)
    {
        struct Swept {
            GridPoint from;
            GridPoint along;
            std::int32_t south;
            std::int32_t north;
        };
        std::vector<Swept> swept(segments.size());
        std::ranges::transform(segments, swept.begin(), [&](const Side& segment) {
            const GridPoint from = points[segment.west];
            const GridPoint to = points[segment.east];
            return Swept{from, to - from, std::min(from.y, to.y), std::max(from.y, to.y)};
        });
        std::vector<std::uint64_t> crossings;
        for (auto own = swept.begin(); own != swept.end(); ++own) {
            const std::int32_t east = own->from.x + own->along.x;
            for (auto other = own + 1; other != swept.end() && other->from.x <= east; ++other) {
                if (std::max(own->south, other->south) > std::min(own->north, other->north)) {
                    continue;
                }
                const GridPoint offset = other->from - own->from;
                const std::int64_t turn = crossOf(own->along, other->along);
                const std::int64_t ownShare = crossOf(offset, other->along);
                const std::int64_t otherShare = crossOf(offset, own->along);
                if (ownShare * (turn - ownShare) > 0 && otherShare * (turn - otherShare) > 0) {
                    crossings.push_back(packed({own->from.x + roundedQuotient(own->along.x * ownShare, turn),
                                                own->from.y + roundedQuotient(own->along.y * ownShare, turn)},
                                               points.size()));
                }
            }
        }
        std::ranges::sort(crossings);
        return crossings;
    }

    std::vector<std::uint32_t> numberVertices(const std::vector<std::uint64_t>& ends,
                                              const std::vector<std::uint64_t>& crossings, std::size_t pointCount)
    {
        std::vector<std::uint64_t> all(ends.size() + crossings.size());
        std::ranges::merge(ends, crossings, all.begin());
        std::vector<std::uint32_t> vertexOf(pointCount + 1);
        vertices.reserve(all.size());
        for (const std::uint64_t key : all) {
            if (vertices.empty() || vertices.back() != pointIn(key)) {
                vertices.push_back(pointIn(key));
            }
            vertexOf[indexIn(key)] = static_cast<std::uint32_t>(vertices.size() - 1);
        }
        return vertexOf;
    }

    void bend(std::uint32_t west, std::uint32_t east, Windings step)
    {
        const GridPoint from = vertices[west];
        const GridPoint along = vertices[east] - from;
        const std::int32_t south = std::min(0, along.y);
        const auto height = static_cast<std::uint32_t>(std::abs(along.y));
        std::uint32_t id = west;
        while (id > 0 && vertices[id - 1].x == from.x) {
            --id;
        }
        std::vector<std::uint32_t> stops;
        for (; id < vertices.size() && vertices[id].x <= from.x + along.x; ++id) {
            const GridPoint offset = vertices[id] - from;
            if (static_cast<std::uint32_t>(offset.y - south) <= height && id != west && id != east &&
                passesThrough(along, offset)) {
                stops.push_back(id);
            }
        }
        if (stops.empty()) {
            m_bent.push_back({west, east, step});
            return;
        }
        std::ranges::sort(stops, {}, [&](std::uint32_t stop) {
            const GridPoint offset = vertices[stop] - from;
            return offset.x + std::abs(offset.y);
        });
        stops.push_back(east);
        std::uint32_t last = west;
        for (const std::uint32_t stop : stops) {
            bend(std::min(last, stop), std::max(last, stop), step * (last < stop ? 1 : -1));
            last = stop;
        }
    }

    void mergeSides()
    {
        std::vector<std::uint32_t> starts(vertices.size() + 1);
        for (const Side& side : m_bent) {
            ++starts[side.west];
        }
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        std::vector<Side> dealt(m_bent.size());
        for (const Side& side : m_bent) {
            dealt[--starts[side.west]] = side;
        }
        sides.reserve(dealt.size());
        for (std::size_t vertex = 0; vertex < vertices.size(); ++vertex) {
            const std::span fan(dealt.begin() + starts[vertex], dealt.begin() + starts[vertex + 1]);
            if (fan.size() > 1) {
                std::ranges::sort(
                    fan, [&](const Side& a, const Side& b) { return crossOf(directionOf(a), directionOf(b)) > 0; });
            }
            for (const Side& side : fan) {
                if (!sides.empty() && sides.back().west == side.west && sides.back().east == side.east) {
                    sides.back().step = sides.back().step + side.step;
                } else {
                    sides.push_back(side);
                }
            }
        }
        std::erase_if(sides, [](const Side& side) { return side.step == Windings{}; });
    }

    std::vector<Side> m_bent;
};

bool isWithin(GridPoint point, int marginSteps)
{
    return std::min(point.x, point.y) >= -marginSteps && std::max(point.x, point.y) < tileSteps + marginSteps;
}

/// For each vertex, the windings south of it that are due to the segments left out. They change where a line was
/// cut off to the south.
std::vector<Windings> windingsLeftOut(const Arrangement& arrangement, Windings atTheMiddle)
{
    const std::vector<GridPoint>& vertices = arrangement.vertices;
    std::vector<Windings> windings(vertices.size());
    for (const Arrangement::Side& side : arrangement.sides) {
        for (const auto& [end, sign] : {std::pair(side.west, -1), std::pair(side.east, 1)}) {
            if (vertices[end].y < -tileMarginSteps) {
                windings[end] = windings[end] + side.step * sign;
                atTheMiddle = atTheMiddle + side.step * (vertices[end].x <= tileSteps / 2 ? -sign : 0);
            }
        }
    }
    std::inclusive_scan(windings.begin(), windings.end(), windings.begin(), std::plus{}, atTheMiddle);
    return windings;
}

struct BoundaryStep {
    std::uint32_t from;
    std::uint32_t to;
};

/// Sweeps from west to east. A side mostly takes the windings beneath it from the one that it continues.
std::vector<BoundaryStep> boundaryOf(const Arrangement& arrangement, Windings fromTheSouth, Combination overlay)
{
    const std::vector<GridPoint>& vertices = arrangement.vertices;
    const std::vector<Arrangement::Side>& sides = arrangement.sides;
    const std::vector<Windings> leftOut = windingsLeftOut(arrangement, fromTheSouth);
    std::vector<Windings> beneath(sides.size());
    std::vector<std::uint32_t> lowestArriving(vertices.size(), noIndex);
    std::vector<std::uint32_t> open;
    const auto windingsBeneath = [&](std::uint32_t vertex) {
        const std::uint32_t arriving = lowestArriving[vertex];
        if (arriving != noIndex && isWithin(vertices[sides[arriving].west], tileMarginSteps)) {
            return beneath[arriving];
        }
        std::erase_if(open, [&](std::uint32_t id) { return sides[id].east <= vertex; });
        Windings sum = leftOut[vertex];
        for (const std::uint32_t id : open) {
            if (crossOf(arrangement.directionOf(sides[id]), vertices[vertex] - vertices[sides[id].west]) > 0) {
                sum = sum + sides[id].step;
            }
        }
        return sum;
    };
    std::vector<BoundaryStep> boundary;
    for (std::uint32_t id = 0; id < sides.size(); ++id) {
        const Arrangement::Side& side = sides[id];
        if (isWithin(vertices[side.west], tileMarginSteps)) {
            beneath[id] = id > 0 && sides[id - 1].west == side.west ? beneath[id - 1] + sides[id - 1].step
                                                                    : windingsBeneath(side.west);
            const bool isInAbove = (beneath[id] + side.step).areIn(overlay);
            const BoundaryStep step =
                isInAbove ? BoundaryStep{side.west, side.east} : BoundaryStep{side.east, side.west};
            if (isInAbove != beneath[id].areIn(overlay) && isWithin(vertices[step.from], 0)) {
                boundary.push_back(step);
            }
        }
        open.push_back(id);
        std::uint32_t& lowest = lowestArriving[side.east];
        if (lowest == noIndex || crossOf(arrangement.directionOf(side), arrangement.directionOf(sides[lowest])) < 0) {
            lowest = id;
        }
    }
    return boundary;
}

std::vector<std::vector<GridPoint>> joinedUp(const std::vector<BoundaryStep>& steps,
                                             std::span<const GridPoint> vertices)
{
    struct Junction {
        std::uint32_t onwards = noIndex;
        std::uint16_t arriving = 0;
        std::uint16_t leaving = 0;
        bool isPlain() const { return arriving == 1 && leaving == 1; }
    };
    std::vector<Junction> junctions(vertices.size());
    for (const BoundaryStep step : steps) {
        junctions[step.from].onwards = step.to;
        ++junctions[step.from].leaving;
        ++junctions[step.to].arriving;
    }
    std::vector<std::vector<GridPoint>> lines;
    const auto follow = [&](std::uint32_t from, std::uint32_t to) {
        std::vector<GridPoint>& line = lines.emplace_back(std::vector{vertices[from], vertices[to]});
        while (junctions[to].isPlain() && junctions[to].onwards != noIndex) {
            to = std::exchange(junctions[to].onwards, noIndex);
            line.push_back(vertices[to]);
        }
    };
    for (const BoundaryStep step : steps) {
        if (!junctions[step.from].isPlain()) {
            follow(step.from, step.to);
        }
    }
    for (std::uint32_t vertex = 0; vertex < junctions.size(); ++vertex) {
        if (junctions[vertex].isPlain() && junctions[vertex].onwards != noIndex) {
            follow(vertex, std::exchange(junctions[vertex].onwards, noIndex));
        }
    }
    return lines;
}

} // namespace

std::vector<std::vector<GridPoint>> overlayInTile(const TileLines& lines, Combination overlay)
{
    const Arrangement arrangement(lines);
    return joinedUp(boundaryOf(arrangement, lines.fromTheSouth, overlay), arrangement.vertices);
}

} // namespace leadline
