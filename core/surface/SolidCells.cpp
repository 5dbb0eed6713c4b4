#include "core/surface/SolidCells.h"

#include "core/base/Dealing.h"

#include <atomic>
#include <numeric>

namespace leadline {
namespace {

/// A cell goes by the node at its south-western corner. Rows of empty nodes lie all around.
class NodeGrid {
public:
    static constexpr VertexId empty = std::numeric_limits<VertexId>::max();

    /// @param anchor One of the nodes.
    NodeGrid(std::span<const Point> points, const Box& bounds, Point anchor, double spacingMetres)
        : m_points(points), m_perMetre(1 / spacingMetres)
    {
        const Point before = (anchor - bounds.min) * m_perMetre;
        m_origin = anchor - Point{std::ceil(before.x) + 3, std::ceil(before.y) + 3} * spacingMetres;
        m_size = (bounds.max - m_origin) * m_perMetre + Point{4, 4};
    }

    double nodeCount() const { return m_size.x * m_size.y; }
    bool isOnANode(Point point) const
    {
        const Point place = (point - m_origin) * m_perMetre + Point{0.001, 0.001};
        return place.x - std::trunc(place.x) < 0.002 && place.y - std::trunc(place.y) < 0.002;
    }
    std::size_t nodeOf(Point point) const
    {
        const Point place = (point - m_origin) * m_perMetre + Point{0.001, 0.001};
        return static_cast<std::size_t>(static_cast<std::int64_t>(place.y) * m_columns +
                                        static_cast<std::int64_t>(place.x));
    }

    void fill(std::size_t inner)
    {
        m_columns = static_cast<std::ptrdiff_t>(m_size.x);
        m_vertices = sizedVector(static_cast<std::size_t>(m_columns * static_cast<std::ptrdiff_t>(m_size.y)), empty);
        const auto others = collect<VertexId>(m_points.size(), [&](std::size_t i, std::vector<VertexId>& found) {
            const auto vertex = static_cast<VertexId>(i);
            if (i >= inner || !isOnANode(m_points[i])) {
                found.push_back(vertex);
            } else if (const VertexId twin = std::atomic_ref(m_vertices[nodeOf(m_points[i])]).exchange(vertex);
                       twin != empty) {
                found.push_back(twin);
            }
        });
        m_isSolid.resize(m_vertices.size());
        forEachIndex(
            m_vertices.size() - m_columns - 1, [&](std::size_t cell) { m_isSolid[cell] = isARectangle(cell) ? 1 : 0; },
            16'384);
        // A cell's circle reaches a fifth of the way into the next.
        for (const VertexId other : others) {
            for (const std::ptrdiff_t rows : {-m_columns, std::ptrdiff_t{0}, m_columns}) {
                std::fill_n(m_isSolid.begin() + static_cast<std::ptrdiff_t>(nodeOf(m_points[other])) + rows - 1, 3, 0);
            }
        }
    }

    bool isSolid(std::size_t cell) const { return m_isSolid[cell] != 0; }
    /// Anticlockwise from the south-west.
    std::array<VertexId, 4> cornersOf(std::size_t cell) const
    {
        return {m_vertices[cell], m_vertices[cell + 1], m_vertices[cell + m_columns + 1], m_vertices[cell + m_columns]};
    }
    /// Beyond the side from each corner to the next.
    std::array<std::size_t, 4> neighboursOf(std::size_t cell) const
    {
        return {cell - m_columns, cell + 1, cell + m_columns, cell - 1};
    }
    bool isSurrounded(std::size_t node) const
    {
        return isSolid(node) && isSolid(node - 1) && isSolid(node - m_columns) && isSolid(node - m_columns - 1);
    }

private:
    bool isARectangle(std::size_t cell) const
    {
        const auto [sw, se, ne, nw] = cornersOf(cell);
        return sw != empty && se != empty && ne != empty && nw != empty &&
               m_points[se] == Point{m_points[ne].x, m_points[sw].y} &&
               m_points[nw] == Point{m_points[sw].x, m_points[ne].y};
    }

    std::span<const Point> m_points;
    double m_perMetre;
    Point m_origin;
    Point m_size;
    std::ptrdiff_t m_columns = 0;
    std::vector<VertexId> m_vertices;
    std::vector<std::uint8_t> m_isSolid;
};

/// In the order of the points.
std::vector<Triangle> trianglesOfCells(const NodeGrid& grid, std::span<const Point> points, std::size_t allPoints)
{
    constexpr std::size_t chunkSize = 16'384;
    const auto forCells = [&](auto visit) {
        forEachChunk(points.size(), chunkSize, [&](std::size_t begin, std::size_t end) {
            std::size_t count = 0;
            for (const Point point : points.subspan(begin, end - begin)) {
                if (const std::size_t cell = grid.nodeOf(point); grid.isSolid(cell)) {
                    visit(begin / chunkSize, count++, cell);
                }
            }
        });
    };
    std::vector<std::size_t> starts(points.size() / chunkSize + 2);
    forCells([&](std::size_t chunk, std::size_t before, std::size_t) { starts[chunk + 1] = before + 1; });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    // With room for those of the rest.
    auto triangles = sizedVector<Triangle>(2 * allPoints);
    triangles.resize(2 * starts.back());
    forCells([&](std::size_t chunk, std::size_t before, std::size_t cell) {
        // The north-eastern corner counts as just outside the circle of the others.
        const auto [sw, se, ne, nw] = grid.cornersOf(cell);
        triangles[2 * (starts[chunk] + before)] = {sw, se, nw};
        triangles[2 * (starts[chunk] + before) + 1] = {se, ne, nw};
    });
    return triangles;
}

} // namespace

std::optional<SolidCells> findSolidCells(std::span<const Point> points, std::size_t inner, const Coverage& coverage)
{
    constexpr std::size_t samples = 64;
    if (inner < samples || inner == points.size()) {
        return std::nullopt;
    }
    Box bounds = boundsOf(points.first(inner));
    bounds.add(coverage.outline.bounds());
    NodeGrid grid(points, bounds, points[inner / 2], coverage.spacingMetres);
    std::size_t onNodes = 0;
    for (std::size_t i = 0; i < samples; ++i) {
        onNodes += grid.isOnANode(points[i * inner / samples]) ? 1 : 0;
    }
    if (2 * onNodes < samples || !(grid.nodeCount() < 16.0 * inner)) {
        return std::nullopt;
    }
    grid.fill(inner);

    SolidCells cells;
    cells.rest = collect<VertexId>(points.size(), [&](std::size_t i, std::vector<VertexId>& found) {
        if (!grid.isSurrounded(grid.nodeOf(points[i]))) {
            found.push_back(static_cast<VertexId>(i));
        }
    });
    std::atomic<bool> isAnyOutside = false;
    cells.border = collect<Edge>(inner, [&](std::size_t i, std::vector<Edge>& found) {
        const std::size_t cell = grid.nodeOf(points[i]);
        for (std::size_t side = 0; side < 4 && grid.isSolid(cell); ++side) {
            if (!grid.isSolid(grid.neighboursOf(cell)[side])) {
                found.push_back({grid.cornersOf(cell)[(side + 1) % 4], grid.cornersOf(cell)[side]});
                // Every patch has a cell that is open to the south and the west.
                if (side == 0 && !grid.isSolid(cell - 1) && !coverage.outline.encloses(points[i])) {
                    isAnyOutside = true;
                }
            }
        }
    });
    if (isAnyOutside) {
        return std::nullopt;
    }
    cells.triangles = trianglesOfCells(grid, points.first(inner), points.size());
    return cells;
}

} // namespace leadline
