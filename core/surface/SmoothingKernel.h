#pragma once

#include "core/surface/Surface.h"

namespace leadline {

/// What smoothing does with vertices on the outline, whose Voronoi cells have no far side.
enum class OutlineRule {
    /// They stay, as in the published method. Contours bend back to them.
    Fixed,
    /// They rise with the seabed beside them and keep its slope, so contours run straight out to the edge.
    Follow,
};

/// Lift-only Laplace passes, tuned. The weights depend on positions alone, so they are computed once and stored in
/// slices of eight vertices with similar numbers of neighbours, for SIMD. Several passes run on a tile of vertices
/// while it is in the cache. It repeats the work of the rings around it, so the results are those of single passes.
class SmoothingKernel {
public:
    /// @param movable The vertices that may rise, in order.
    /// @param maxLiftMetres No vertex is lifted further than this above its measured depth.
    SmoothingKernel(const Surface& surface, std::span<const VertexId> movable, OutlineRule outline,
                    double maxLiftMetres = infinity);

    /// Each pass moves every movable vertex, all together, to the mean of its neighbours if that is shoaler.
    void run(std::vector<double>& depths, int passes, const Progress& progress = {}) const;

    static constexpr std::size_t lanes = 8;

    /// Consecutive rows of a tile, `lanes` to a slice. Within a slice, the k-th neighbours of all
    /// its rows stand side by side.
    struct Block {
        std::vector<std::uint32_t> sliceWidths;
        std::vector<std::int32_t> neighbours;
        std::vector<float> weights;
        /// For each row, how much deeper than the mean of its neighbours it may stay. Empty if all are zero.
        std::vector<double> slack;
        /// For each row, the least depth it may reach. Empty if there is no limit.
        std::vector<double> ceilings;
    };

private:
    struct Tile;
    class TileBuilder;

    std::shared_ptr<const std::vector<Tile>> m_tiles;
    /// The mesh vertex of each of the tiles' own rows; padding rows repeat one. Then come the neighbours that stay.
    std::vector<VertexId> m_vertices;
    std::size_t m_movableCount = 0;
};

} // namespace leadline
