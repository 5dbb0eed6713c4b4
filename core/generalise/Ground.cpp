#include "core/generalise/Ground.h"

#include "core/base/LineRuns.h"

namespace leadline {
namespace {

/// Cuts a line into chains, each with the tile that its segments start in.
class ChainCutter {
public:
    using Found = std::pair<ChartGrid::TileId, Ground::Chain>;

    ChainCutter(ChartGrid grid, std::vector<Found>& found) : m_grid(grid), m_found(found) {}

    void cut(std::span<const Point> line)
    {
        m_last = m_grid.stepsTo(line.front());
        m_points = {m_grid.placeOf(m_last)};
        m_tile = m_grid.tileAt(m_points.front());
        const std::size_t foundBefore = m_found.size();
        for (std::size_t i = 1; i < line.size(); ++i) {
            const Point to = m_grid.stepsTo(line[i]);
            const Point along = to - m_last;
            if (std::max(std::abs(along.x), std::abs(along.y)) > longestSegmentSteps) {
                stopOnTheWay(line[i - 1], line[i], std::abs(along.x) > std::abs(along.y) ? &Point::x : &Point::y);
            }
            goTo(to);
        }
        if (m_points.size() > 1 || m_found.size() == foundBefore) {
            m_found.emplace_back(m_tile, m_points);
        }
    }

private:
    /// On a lattice, so that the stops do not depend on where a long side ends.
    void stopOnTheWay(Point from, Point to, double Point::*axis)
    {
        const double pitch = (longestSegmentSteps - 2) * m_grid.stepMetres();
        const bool goesUp = to.*axis > from.*axis;
        const auto first = static_cast<std::int64_t>(std::floor(from.*axis / pitch));
        const auto last = static_cast<std::int64_t>(std::floor(to.*axis / pitch));
        for (std::int64_t cell = first; cell != last; cell += goesUp ? 1 : -1) {
            const double stop = (goesUp ? cell + 1 : cell) * pitch;
            goTo(m_grid.stepsTo(lerp(from, to, (stop - from.*axis) / (to.*axis - from.*axis))));
        }
    }

    void goTo(Point steps)
    {
        if (steps == std::exchange(m_last, steps)) {
            return;
        }
        m_points.push_back(m_grid.placeOf(steps));
        if (const ChartGrid::TileId tile = m_grid.tileAt(m_points.back()); tile != m_tile) {
            m_found.emplace_back(std::exchange(m_tile, tile), m_points);
            m_points.erase(m_points.begin(), m_points.end() - 1);
        }
    }

    ChartGrid m_grid;
    std::vector<Found>& m_found;
    Point m_last;
    ChartGrid::TileId m_tile;
    Polyline m_points;
};

Ground::Tiles tilesOf(ChartGrid grid, std::span<const std::span<const Point>> lines)
{
    auto chains = collect<ChainCutter::Found>(
        lines.size(),
        [&](std::size_t i, std::vector<ChainCutter::Found>& found) { ChainCutter(grid, found).cut(lines[i]); }, 32);
    std::vector<std::pair<ChartGrid::TileId, std::size_t>> order;
    order.reserve(chains.size());
    for (std::size_t i = 0; i < chains.size(); ++i) {
        order.emplace_back(chains[i].first, i);
    }
    std::ranges::sort(order);
    Ground::Tiles tiles;
    for (auto next = order.begin(); next != order.end();) {
        const ChartGrid::TileId id = next->first;
        const auto end = std::find_if(next, order.end(), [&](const auto& entry) { return entry.first != id; });
        std::vector<Ground::Chain> own;
        own.reserve(end - next);
        for (; next != end; ++next) {
            own.push_back(std::move(chains[next->second].second));
        }
        tiles.push_back(std::make_shared<const Ground::Tile>(grid, id, std::move(own)));
    }
    return tiles;
}

} // namespace

Ground::Chain::Chain(Polyline line)
    : points(std::move(line)), start(points.front()), end(points.back()), bounds(boundsOf(points)),
      print(Fingerprint::of(points)), lengthMetres(lengthOf(points)), areaSquareMetres(signedArea(points))
{
}

Ground::Tile::Tile(ChartGrid grid, ChartGrid::TileId tile, std::vector<Chain> lines)
    : id(tile), chains(std::move(lines)), print(Fingerprint::of(tile.column, tile.row))
{
    for (const Chain& chain : chains) {
        bounds.add(chain.bounds);
        print.include(chain.print);
        eastward += timesEastward(chain.start, chain.end, grid.middleOf(tile.column));
    }
}

Ground::Ground(ChartGrid grid, std::span<const std::span<const Point>> lines)
    : Ground(grid, tilesOf(grid, lines), lines.empty())
{
}

Ground::Ground(ChartGrid grid, const std::vector<Ring>& rings) : Ground(grid, spansOf(rings)) {}

Ground::Ground(ChartGrid grid, Tiles tiles, bool isPlain) : m_grid(grid)
{
    Data data{std::move(tiles), {}, {}, isPlain};
    data.summaries.reserve(data.tiles.size());
    for (const auto& tile : data.tiles) {
        const bool continuesColumn = !data.summaries.empty() && data.summaries.back().id.column == tile->id.column;
        const int windingSouthOfIt = continuesColumn ? data.summaries.back().windingNorthOfIt : 0;
        data.summaries.push_back({tile->id, tile->bounds, tile->print, windingSouthOfIt + tile->eastward});
        data.print.add(tile->print);
    }
    m_data = std::make_shared<const Data>(std::move(data));
}

std::shared_ptr<const Ground::Tile> Ground::tileAt(ChartGrid::TileId id) const
{
    const std::size_t tile = firstTileFrom(id);
    return tile < tiles().size() && tiles()[tile]->id == id ? tiles()[tile] : nullptr;
}

bool Ground::encloses(Point point) const
{
    // Up the middle of the column, and then across to the point, which is moved off any line of the grid.
    point = point + Point{0.0071, 0.0137} * m_grid.stepMetres();
    const std::int32_t column = m_grid.tileAt(point).column;
    const Point corner{m_grid.middleOf(column), point.y};
    int winding = 0;
    const auto count = [&](const Chain& chain) {
        for (std::size_t i = 1; i < chain.points.size(); ++i) {
            const Point from = chain.points[i - 1];
            const Point to = chain.points[i];
            const auto isLeft = [&](Point p) { return int{cross(to - from, p - from) > 0}; };
            if (const int eastward = timesEastward(from, to, corner.x); eastward != 0) {
                winding += isLeft(corner) - (eastward < 0 ? 1 : 0);
            }
            if ((from.y > point.y) != (to.y > point.y)) {
                winding += isLeft(point) - isLeft(corner);
            }
        }
    };
    const int ofOthers = forChains(Segment{corner, point}.bounds(), column, count);
    return ofOthers + winding > 0;
}

Fingerprint Ground::fingerprintIn(const Box& box) const
{
    const std::int32_t column = m_grid.tileAt(box.centre()).column;
    Box withMiddle = box;
    withMiddle.add(Point{m_grid.middleOf(column), box.min.y});
    Fingerprint print;
    const int winding = forChains(withMiddle, column, [&](const Chain& chain) { print.include(chain.print); });
    return print.add(winding);
}

SegmentIndex Ground::indexIn(const Box& box) const
{
    std::vector<std::span<const Point>> lines;
    forChains(box, m_grid.tileAt(box.centre()).column, [&](const Chain& chain) { lines.emplace_back(chain.points); });
    return SegmentIndex(lines);
}

} // namespace leadline
