#pragma once

#include "core/base/Recall.h"
#include "core/base/SegmentIndex.h"
#include "core/generalise/TileOverlay.h"

namespace leadline {

/// The fine grid on which generalising works, and its tiles. Both are anchored to the CRS.
class ChartGrid {
public:
    struct TileId {
        std::int32_t column = 0;
        std::int32_t row = 0;
        friend auto operator<=>(TileId, TileId) = default;
    };

    explicit ChartGrid(double millimetreMetres)
        : m_stepMetres(millimetreMetres / stepsPerMm), m_stepsPerMetre(stepsPerMm / millimetreMetres)
    {
    }

    double stepMetres() const { return m_stepMetres; }
    /// In whole steps from the origin of the map.
    Point stepsTo(Point point) const
    {
        return {static_cast<double>(std::llrint(point.x * m_stepsPerMetre)),
                static_cast<double>(std::llrint(point.y * m_stepsPerMetre))};
    }
    Point placeOf(Point steps) const { return steps * m_stepMetres; }
    TileId tileAt(Point point) const
    {
        constexpr int bits = std::countr_zero(unsigned{tileSteps});
        return {static_cast<std::int32_t>(std::llrint(point.x * m_stepsPerMetre) >> bits),
                static_cast<std::int32_t>(std::llrint(point.y * m_stepsPerMetre) >> bits)};
    }
    static Point cornerOf(TileId tile) { return Point{1.0 * tile.column, 1.0 * tile.row} * tileSteps; }
    /// Between two lines of the grid, so that no vertex is on it.
    double middleOf(std::int32_t column) const { return ((column + 0.5) * tileSteps + 0.5) * m_stepMetres; }

private:
    double m_stepMetres;
    double m_stepsPerMetre;
};

/// An area of any size, as its boundary cut into tiles. It is all that the boundary winds round anticlockwise, so the
/// lines may cross and overlap. Copies share their tiles, and so does what is made from it.
class Ground {
public:
    /// Short segments on the grid, with the area on their left. One of a single point marks ground too small for it.
    struct Chain {
        explicit Chain(Polyline line);

        Polyline points;
        /// Most work on a whole ground reads no other points.
        Point start;
        Point end;
        Box bounds;
        Fingerprint print;
        double lengthMetres;
        /// Between the chain and its chord.
        double areaSquareMetres;
    };
    struct Tile {
        Tile(ChartGrid grid, ChartGrid::TileId tile, std::vector<Chain> lines);

        ChartGrid::TileId id;
        std::vector<Chain> chains;
        Box bounds;
        Fingerprint print;
        /// How often its chains cross the middle of its column to the east, less those to the west.
        int eastward = 0;
    };
    using Tiles = std::vector<std::shared_ptr<const Tile>>;

    explicit Ground(ChartGrid grid) : m_grid(grid) {}
    /// @param lines Together they must form closed rings.
    Ground(ChartGrid grid, std::span<const std::span<const Point>> lines);
    Ground(ChartGrid grid, const std::vector<Ring>& rings);
    Ground(ChartGrid grid, const Polygons& polygons) : Ground(grid, ringsOf(polygons)) {}
    /// @param tiles In order. No chain lies more than 2 mm outside its tile.
    Ground(ChartGrid grid, Tiles tiles, bool isPlain);

    const ChartGrid& grid() const { return m_grid; }
    const Tiles& tiles() const { return m_data->tiles; }
    bool isEmpty() const { return tiles().empty(); }
    /// Whether its lines are only its boundary: they do not cross, and meet only at their ends.
    bool isPlain() const { return m_data->isPlain; }
    Fingerprint fingerprint() const { return m_data->print; }

    bool encloses(Point point) const;
    /// Stands for all that can be known of the ground inside the box.
    Fingerprint fingerprintIn(const Box& box) const;
    /// The chains that come into the box.
    SegmentIndex indexIn(const Box& box) const;
    std::shared_ptr<const Tile> tileAt(ChartGrid::TileId id) const;
    const Box& boundsOfTile(std::size_t tile) const { return m_data->summaries[tile].bounds; }
    Fingerprint fingerprintOfTile(std::size_t tile) const { return m_data->summaries[tile].print; }

    /// Visits the chains that come into a box, which the middle of the column must pass through.
    /// @returns How often the others wind round that middle, inside the box.
    template <typename Visit>
    int forChains(const Box& box, std::int32_t column, Visit visit) const
    {
        const double middle = m_grid.middleOf(column);
        const Box near = box.grown(2 * stepsPerMm * m_grid.stepMetres());
        const ChartGrid::TileId first = m_grid.tileAt(near.min);
        const ChartGrid::TileId last = m_grid.tileAt(near.max);
        const std::vector<Summary>& summaries = m_data->summaries;
        int winding = 0;
        for (std::int32_t at = first.column; at <= last.column; ++at) {
            std::size_t tile = firstTileFrom({at, first.row});
            if (at == column && tile > 0 && summaries[tile - 1].id.column == column) {
                winding = summaries[tile - 1].windingNorthOfIt;
            }
            for (; tile < summaries.size() && summaries[tile].id <= ChartGrid::TileId{at, last.row}; ++tile) {
                if (at != column && !summaries[tile].bounds.intersects(box)) {
                    continue;
                }
                for (const Chain& chain : tiles()[tile]->chains) {
                    if (chain.bounds.intersects(box)) {
                        visit(chain);
                    } else if (at == column && chain.bounds.max.y < box.min.y) {
                        winding += timesEastward(chain.start, chain.end, middle);
                    }
                }
            }
        }
        return winding;
    }

    static int timesEastward(Point from, Point to, double x) { return int{to.x > x} - int{from.x > x}; }

private:
    struct Summary {
        ChartGrid::TileId id;
        Box bounds;
        Fingerprint print;
        /// On the middle of its column.
        int windingNorthOfIt = 0;
    };
    struct Data {
        Tiles tiles;
        std::vector<Summary> summaries;
        Fingerprint print;
        bool isPlain = true;
    };

    std::size_t firstTileFrom(ChartGrid::TileId id) const
    {
        return std::ranges::lower_bound(m_data->summaries, id, {}, &Summary::id) - m_data->summaries.begin();
    }

    ChartGrid m_grid;
    std::shared_ptr<const Data> m_data = std::make_shared<const Data>();
};

} // namespace leadline
