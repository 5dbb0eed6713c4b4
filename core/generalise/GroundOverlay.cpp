#include "core/generalise/GroundOverlay.h"

#include <numbers>

namespace leadline {
namespace {

using TileId = ChartGrid::TileId;

/// A regular polygon that is drawn along lines.
class Pen {
public:
    /// Where a line turns right, the path either goes back to it, which is right for any line, or turns back along
    /// the pen. That makes far fewer crossings, and is right for plain ground: it counts one too few round a hole
    /// that the pen can cover, and the round at the start of the hole's chain makes up for that.
    enum class Hollows : std::uint8_t { ByTheLine, AlongThePen };

    Pen(double radius, std::size_t cornerCount, Hollows hollows = Hollows::ByTheLine) : m_hollows(hollows)
    {
        m_corners.reserve(cornerCount);
        for (std::size_t i = 0; i < cornerCount; ++i) {
            const double angle = 2 * std::numbers::pi * (i + 0.5) / cornerCount;
            m_corners.push_back(Point{std::cos(angle), std::sin(angle)} * radius);
        }
    }

    Pen inSteps(const ChartGrid& grid) const
    {
        Pen snapped = *this;
        for (Point& corner : snapped.m_corners) {
            corner = grid.stepsTo(corner);
        }
        return snapped;
    }

    /// From the start of a line to its end, round all that the pen covers on its right, and once round the start.
    Polyline pathRightOf(std::span<const Point> line) const
    {
        std::size_t corner = line.size() > 1 ? furthestRightOf(line[1] - line[0], 0) : 0;
        Polyline path{line.front()};
        path.reserve(2 * line.size() + m_corners.size() + 2);
        for (std::size_t i = 0; i <= m_corners.size(); ++i) {
            path.push_back(line.front() + m_corners[turned(corner, static_cast<int>(i))]);
        }
        for (std::size_t i = 1; i < line.size(); ++i) {
            path.push_back(line[i] + m_corners[corner]);
            const std::size_t next = i + 1 < line.size() ? furthestRightOf(line[i + 1] - line[i], corner) : corner;
            const bool turnsRight = next != corner && cross(line[i] - line[i - 1], line[i + 1] - line[i]) < 0;
            if (turnsRight && m_hollows == Hollows::ByTheLine) {
                corner = next;
                path.insert(path.end(), {line[i], line[i] + m_corners[corner]});
            }
            while (corner != next) {
                corner = turned(corner, turnsRight ? -1 : 1);
                path.push_back(line[i] + m_corners[corner]);
            }
        }
        path.push_back(line.back());
        return path;
    }

private:
    /// The number of corners is a power of two.
    std::size_t turned(std::size_t corner, int steps) const
    {
        return (corner + static_cast<std::size_t>(steps)) & (m_corners.size() - 1);
    }

    /// Of two, the one that is anticlockwise from the other.
    std::size_t furthestRightOf(Point direction, std::size_t corner) const
    {
        const auto isPastIt = [&](std::size_t at) {
            return cross(m_corners[turned(at, 1)] - m_corners[at], direction) < 0;
        };
        for (std::size_t tried = 0; tried < m_corners.size() && (!isPastIt(corner) || isPastIt(turned(corner, -1)));
             ++tried) {
            corner = turned(corner, isPastIt(corner) ? -1 : 1);
        }
        return corner;
    }

    Hollows m_hollows;
    std::vector<Point> m_corners;
};

/// Without the corners that hardly matter. Each would send the pen round an arc, and the arcs of corners close together
/// cross one another hundreds of times. A corner goes only if it matters less than both its neighbours, so no choice
/// carries along the line.
/// @param hollowSteps How deep a hollow on the right may be filled.
Polyline withoutSlightCorners(Polyline line, double hollowSteps)
{
    constexpr double bulgeSteps = 6;
    std::vector<double> weights;
    for (int round = 0; round < 4; ++round) {
        weights.assign(line.size(), infinity);
        for (std::size_t i = 1; i + 1 < line.size(); ++i) {
            const Point chord = line[i + 1] - line[i - 1];
            if (std::max(std::abs(chord.x), std::abs(chord.y)) <= longestSegmentSteps) {
                const double allowed = cross(chord, line[i] - line[i - 1]) > 0 ? hollowSteps : bulgeSteps;
                weights[i] = distanceSquaredToSegment(line[i], line[i - 1], line[i + 1]) / (allowed * allowed);
            }
        }
        std::size_t kept = 1;
        for (std::size_t i = 1; i < line.size(); ++i) {
            if (!(weights[i] < 1 && weights[i] < weights[i - 1] && weights[i] <= weights[i + 1])) {
                line[kept++] = line[i];
            }
        }
        line.resize(kept);
    }
    return line;
}

/// Not plain. The pen must be smaller than the longest segment.
Ground swept(const Ground& ground, double radiusMetres, Pen::Hollows hollows, const Recall& recall)
{
    const ChartGrid& grid = ground.grid();
    const std::size_t corners = hollows == Pen::Hollows::ByTheLine ? 4 : 16;
    const Pen pen = Pen(std::abs(radiusMetres), corners, hollows).inSteps(grid);
    const auto sweptChain = [&](const Ground::Chain& chain) {
        Polyline line(chain.points.size());
        std::ranges::transform(chain.points, line.begin(), [&](Point point) { return grid.stepsTo(point); });
        if (radiusMetres < 0) {
            std::ranges::reverse(line);
        }
        if (hollows == Pen::Hollows::AlongThePen) {
            line = withoutSlightCorners(std::move(line), radiusMetres > 0 ? stepsPerMm / 64.0 : 4);
        }
        line = pen.pathRightOf(line);
        if (radiusMetres < 0) {
            std::ranges::reverse(line);
        }
        for (Point& point : line) {
            point = grid.placeOf(point);
        }
        return Ground::Chain(std::move(line));
    };
    return *recall.once("swept", Fingerprint::of(ground.fingerprint(), radiusMetres, corners), [&](const Recall& own) {
        const auto results = own.each(
            "tiles", ground.tiles().size(),
            [&](std::size_t i) { return Fingerprint::of(ground.fingerprintOfTile(i), radiusMetres, corners); },
            [&](std::size_t i) {
                std::vector<Ground::Chain> chains;
                std::ranges::transform(ground.tiles()[i]->chains, std::back_inserter(chains), sweptChain);
                return Ground::Tile(grid, ground.tiles()[i]->id, std::move(chains));
            });
        Ground::Tiles tiles(results.size());
        for (std::size_t i = 0; i < tiles.size(); ++i) {
            tiles[i] = results.shared(i);
        }
        return Ground(grid, std::move(tiles), ground.isEmpty());
    });
}

/// One overlay.
class Overlayer {
public:
    Overlayer(const Ground& first, Combination overlay, const std::vector<Ground>& second)
        : m_grid(first.grid()), m_first(first), m_second(second), m_overlay(overlay)
    {
    }

    Ground run(const Recall& recall) const
    {
        // Away from the second operand a plain first one stays as it is, or goes.
        std::vector<TileId> touched;
        for (const Ground& ground : m_second) {
            addTilesNear(ground, tileMarginSteps, touched);
        }
        if (!m_first.isPlain()) {
            addTilesNear(m_first, 1, touched);
        }
        std::ranges::sort(touched);
        touched.erase(std::unique(touched.begin(), touched.end()), touched.end());
        using Keyed = std::pair<TileId, Fingerprint>;
        const std::vector<Keyed> open = collect<Keyed>(
            touched.size(),
            [&](std::size_t i, std::vector<Keyed>& found) {
                if (const auto key = keyOf(touched[i])) {
                    found.emplace_back(touched[i], *key);
                }
            },
            128);
        const auto results = recall.each(
            "tiles", open.size(), [&](std::size_t i) { return open[i].second; },
            [&](std::size_t i) { return resultIn(open[i].first); });
        Ground::Tiles tiles;
        for (const auto& tile : m_first.tiles()) {
            if (!std::ranges::binary_search(touched, tile->id) && keepsFirstIn(tile->id)) {
                tiles.push_back(tile);
            }
        }
        const auto untouched = std::ssize(tiles);
        for (std::size_t i = 0; i < results.size(); ++i) {
            if (!results[i].chains.empty()) {
                tiles.push_back(results.shared(i));
            }
        }
        std::ranges::inplace_merge(tiles, tiles.begin() + untouched, {}, [](const auto& tile) { return tile->id; });
        return {m_grid, std::move(tiles), true};
    }

private:
    void addTilesNear(const Ground& ground, int steps, std::vector<TileId>& ids) const
    {
        for (std::size_t tile = 0; tile < ground.tiles().size(); ++tile) {
            const Box near = ground.boundsOfTile(tile).grown((steps + 1) * m_grid.stepMetres());
            const TileId first = m_grid.tileAt(near.min);
            const TileId last = m_grid.tileAt(near.max);
            for (TileId id = first; id.column <= last.column; ++id.column) {
                for (id.row = first.row; id.row <= last.row; ++id.row) {
                    ids.push_back(id);
                }
            }
        }
    }

    Box withItsMargin(TileId id) const
    {
        const Point corner = ChartGrid::cornerOf(id);
        const Box steps = Box{corner, corner + Point{tileSteps - 1, tileSteps - 1}}.grown(tileMarginSteps);
        return {m_grid.placeOf(steps.min), m_grid.placeOf(steps.max)};
    }

    /// @param visit Is given each chain, and what it adds on its left.
    template <typename Visit>
    Windings forChainsNear(TileId id, Visit visit) const
    {
        const Box box = withItsMargin(id);
        Windings others;
        others.first = m_first.forChains(box, id.column, [&](const Ground::Chain& chain) { visit(chain, {1, 0}); });
        for (const Ground& ground : m_second) {
            others.second += ground.forChains(box, id.column, [&](const Ground::Chain& chain) {
                visit(chain, {0, 1});
            });
        }
        return others;
    }

    bool keepsFirstIn(TileId id) const
    {
        int winding = 0;
        for (const Ground& ground : m_second) {
            winding += ground.forChains(withItsMargin(id), id.column, [](const Ground::Chain&) {});
        }
        return Windings{1, winding}.areIn(m_overlay) != Windings{0, winding}.areIn(m_overlay);
    }

    /// Nothing if one operand settles the result throughout the tile, which then has no lines.
    std::optional<Fingerprint> keyOf(TileId id) const
    {
        Fingerprint print;
        Windings chains;
        const Windings others = forChainsNear(id, [&](const Ground::Chain& chain, Windings step) {
            print.include(Fingerprint::of(chain.print, step.first));
            chains = chains + step;
        });
        const auto isIn = [&](int first, int second) { return Windings{first, second}.areIn(m_overlay); };
        if (chains == Windings{} || (chains.first == 0 && isIn(others.first, 0) == isIn(others.first, 1)) ||
            (chains.second == 0 && isIn(0, others.second) == isIn(1, others.second))) {
            return std::nullopt;
        }
        return Fingerprint::of(print, id.column, id.row, others.first, others.second, static_cast<int>(m_overlay));
    }

    Ground::Tile resultIn(TileId id) const
    {
        const Box box = withItsMargin(id);
        const Point corner = ChartGrid::cornerOf(id);
        const double middle = m_grid.middleOf(id.column);
        TileLines lines;
        Windings cutOff;
        const auto add = [&](Point point) {
            const Point steps = m_grid.stepsTo(point) - corner;
            lines.points.push_back({static_cast<std::int32_t>(steps.x), static_cast<std::int32_t>(steps.y)});
            lines.steps.emplace_back();
        };
        const Windings others = forChainsNear(id, [&](const Ground::Chain& chain, Windings step) {
            bool continues = false;
            for (std::size_t i = 1; i < chain.points.size(); ++i) {
                const Segment segment{chain.points[i - 1], chain.points[i]};
                if (!segment.bounds().intersects(box)) {
                    continues = false;
                    cutOff = cutOff + step * (segment.from.y < box.min.y
                                                  ? Ground::timesEastward(segment.from, segment.to, middle)
                                                  : 0);
                    continue;
                }
                if (!std::exchange(continues, true)) {
                    add(segment.from);
                }
                lines.steps.back() = step;
                add(segment.to);
            }
        });
        lines.fromTheSouth = others + cutOff;
        if (lines.points.empty()) {
            return {m_grid, id, {}};
        }
        std::vector<Ground::Chain> chains;
        for (const std::vector<GridPoint>& line : overlayInTile(lines, m_overlay)) {
            Polyline points(line.size());
            std::ranges::transform(line, points.begin(), [&](GridPoint point) {
                return m_grid.placeOf(corner + Point{1.0 * point.x, 1.0 * point.y});
            });
            chains.emplace_back(std::move(points));
        }
        return {m_grid, id, std::move(chains)};
    }

    ChartGrid m_grid;
    const Ground& m_first;
    const std::vector<Ground>& m_second;
    Combination m_overlay;
};

} // namespace

Ground overlaid(const Ground& first, Combination overlay, const std::vector<Ground>& second, const Recall& recall)
{
    Fingerprint key = Fingerprint::of(first.fingerprint(), static_cast<int>(overlay));
    for (const Ground& ground : second) {
        key.add(ground.fingerprint());
    }
    return *recall.once("overlaid", key, [&](const Recall& own) { return Overlayer(first, overlay, second).run(own); });
}

Ground withMargin(const Ground& ground, double metres, const Recall& recall)
{
    return swept(ground, metres * std::numbers::sqrt2, Pen::Hollows::ByTheLine, recall);
}

Ground buffered(const Ground& ground, double metres, const Recall& recall)
{
    const double widestPenMetres = 0.95 * longestSegmentSteps * ground.grid().stepMetres();
    const auto strokes = static_cast<int>(std::ceil(std::abs(metres) / widestPenMetres));
    Ground result = ground.isPlain() ? ground : overlaid(ground, Combination::Union, {}, recall);
    for (int stroke = 0; stroke < strokes; ++stroke) {
        result = overlaid(swept(result, metres / strokes, Pen::Hollows::AlongThePen, recall), Combination::Union, {},
                          recall);
    }
    return result;
}

Ring stripRightOf(std::span<const Point> line, double metres)
{
    const Pen pen(metres, 16);
    Ring ring = pen.pathRightOf(line);
    std::ranges::copy(pen.pathRightOf(line.last(1)), std::back_inserter(ring));
    ring.insert(ring.end(), line.rbegin() + 1, line.rend());
    return ring;
}

std::array<Ring, 2> stripsBeside(std::span<const Point> line, double metres)
{
    return {stripRightOf(line, metres), stripRightOf(Polyline(line.rbegin(), line.rend()), metres)};
}

} // namespace leadline
