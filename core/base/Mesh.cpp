#include "core/base/Mesh.h"

#include "core/base/Dealing.h"

#include <numeric>

namespace leadline {
namespace {

/// One thread takes so many consecutive vertices at a time, with the triangles that start at them.
constexpr std::size_t verticesInABlock = 4096;

struct Incidence {
    VertexId vertex;
    TriangleId triangle;
};

/// Sorts the triangles of one block, which are in groups of two or so once they are counted by their first corner.
void sortBlock(std::span<const Triangle> triangles, std::span<Triangle> sorted)
{
    std::vector<std::uint32_t> starts(verticesInABlock + 1);
    for (const Triangle& triangle : triangles) {
        ++starts[triangle[0] % verticesInABlock + 1];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<std::uint32_t> ends = starts;
    for (const Triangle& triangle : triangles) {
        const std::size_t vertex = triangle[0] % verticesInABlock;
        std::uint32_t at = ends[vertex]++;
        for (; at > starts[vertex] && triangle[1] < sorted[at - 1][1]; --at) {
            sorted[at] = sorted[at - 1];
        }
        sorted[at] = triangle;
    }
}

} // namespace

Mesh::Mesh(std::vector<Point> points, std::vector<Triangle> triangles)
    : m_points(std::move(points)), m_triangles(std::move(triangles))
{
    sortTriangles();
    buildFans();
    linkTriangles();
    m_tree = BoxTree(m_triangles.size(), 16, [&](std::size_t i) {
        const auto [a, b, c] = m_triangles[i];
        Box box{m_points[a], m_points[a]};
        box.add(m_points[b]);
        box.add(m_points[c]);
        return box;
    });
}

void Mesh::sortTriangles()
{
    forEachIndex(
        m_triangles.size(),
        [&](std::size_t i) {
            const auto [a, b, c] = m_triangles[i];
            const std::array twice{a, b, c, a, b};
            const std::size_t first = std::size_t{b < std::min(a, c)} + 2 * std::size_t{c < std::min(a, b)};
            m_triangles[i] = {twice[first], twice[first + 1], twice[first + 2]};
        },
        16'384);
    const std::size_t blocks = m_points.size() / verticesInABlock + 1;
    Dealt<Triangle> byBlock = dealt(m_triangles, blocks, [](const Triangle& t) { return t[0] / verticesInABlock; });
    forEachIndex(
        blocks,
        [&](std::size_t block) {
            sortBlock(byBlock.bucket(block), std::span(m_triangles).subspan(byBlock.starts[block]));
        },
        1);
}

void Mesh::buildFans()
{
    const std::size_t blocks = m_points.size() / verticesInABlock + 1;
    // The few corners that lie in a later block than their triangle starts in.
    Dealt<Incidence> foreign =
        dealt(collect<Incidence>(m_triangles.size(),
                                 [&](std::size_t triangle, std::vector<Incidence>& found) {
                                     for (const VertexId corner : std::span(m_triangles[triangle]).last<2>()) {
                                         if (corner / verticesInABlock != m_triangles[triangle][0] / verticesInABlock) {
                                             found.push_back({corner, static_cast<TriangleId>(triangle)});
                                         }
                                     }
                                 }),
              blocks, [](Incidence incidence) { return incidence.vertex / verticesInABlock; });
    const auto forIncidences = [&](std::size_t block, auto visit) {
        for (const auto [vertex, triangle] : foreign.bucket(block)) {
            visit(vertex, triangle);
        }
        const auto blockOf = [](const Triangle& triangle) { return triangle[0] / verticesInABlock; };
        auto triangle =
            static_cast<TriangleId>(std::ranges::lower_bound(m_triangles, block, {}, blockOf) - m_triangles.begin());
        for (; triangle < m_triangles.size() && blockOf(m_triangles[triangle]) == block; ++triangle) {
            for (const VertexId corner : m_triangles[triangle]) {
                if (corner / verticesInABlock == block) {
                    visit(corner, triangle);
                }
            }
        }
    };
    m_fanStarts = sizedVector<std::uint32_t>(m_points.size() + 1);
    forEachIndex(
        blocks,
        [&](std::size_t block) {
            forIncidences(block, [&](VertexId vertex, TriangleId) { ++m_fanStarts[vertex + 1]; });
        },
        1);
    std::partial_sum(m_fanStarts.begin(), m_fanStarts.end(), m_fanStarts.begin());
    m_fans = sizedVector<TriangleId>(3 * m_triangles.size());
    forEachChunk(m_points.size(), verticesInABlock, [&](std::size_t begin, std::size_t end) {
        std::vector<std::uint32_t> next(&m_fanStarts[begin], &m_fanStarts[end]);
        forIncidences(begin / verticesInABlock,
                      [&](VertexId vertex, TriangleId triangle) { m_fans[next[vertex - begin]++] = triangle; });
    });
}

void Mesh::linkTriangles()
{
    m_beyond = sizedVector<std::array<TriangleId, 3>>(m_triangles.size());
    m_onOutline.assign(m_points.size(), 0);
    forEachChunk(m_points.size(), verticesInABlock, [&](std::size_t begin, std::size_t end) {
        // The triangle of the fan whose last corner is some neighbour, by the low bits of that. Entries may be stale.
        struct Arrival {
            VertexId vertex = noTriangle;
            VertexId neighbour = 0;
            TriangleId triangle = 0;
        };
        std::array<Arrival, 512> arrivals;
        const auto cornerAfter = [&](TriangleId triangle, std::size_t corner, std::size_t steps) {
            constexpr std::array<std::size_t, 5> wrapped{0, 1, 2, 0, 1};
            return m_triangles[triangle][wrapped[corner + steps]];
        };
        for (auto vertex = static_cast<VertexId>(begin); vertex < end; ++vertex) {
            const auto fan = trianglesAround(vertex);
            const auto lastCorner = [&](TriangleId triangle) {
                return cornerAfter(triangle, cornerOf(triangle, vertex), 2);
            };
            for (const TriangleId triangle : fan) {
                const VertexId last = lastCorner(triangle);
                arrivals[last % arrivals.size()] = {vertex, last, triangle};
            }
            for (const TriangleId triangle : fan) {
                const std::size_t side = cornerOf(triangle, vertex);
                const VertexId next = cornerAfter(triangle, side, 1);
                if (const Arrival& arrival = arrivals[next % arrivals.size()];
                    arrival.vertex == vertex && arrival.neighbour == next) {
                    m_beyond[triangle][side] = arrival.triangle;
                } else if (const auto twin = std::ranges::find(fan, next, lastCorner); twin != fan.end()) {
                    m_beyond[triangle][side] = *twin;
                } else {
                    m_beyond[triangle][side] = noTriangle;
                    m_onOutline[vertex] = 1;
                }
            }
        }
    });
}

Box Mesh::boundsOfTriangle(TriangleId triangle) const
{
    Box box;
    for (const VertexId corner : m_triangles[triangle]) {
        box.add(m_points[corner]);
    }
    return box;
}

std::vector<Edge> Mesh::outlineEdges() const
{
    return collect<Edge>(m_triangles.size(), [&](std::size_t triangle, std::vector<Edge>& edges) {
        for (std::size_t side = 0; side < 3; ++side) {
            if (m_beyond[triangle][side] == noTriangle) {
                edges.push_back({m_triangles[triangle][side], m_triangles[triangle][(side + 1) % 3]});
            }
        }
    });
}

std::array<double, 3> Mesh::weightsAt(TriangleId triangle, Point point) const
{
    const Point a = m_points[m_triangles[triangle][0]] - point;
    const Point b = m_points[m_triangles[triangle][1]] - point;
    const Point c = m_points[m_triangles[triangle][2]] - point;
    const double total = cross(b, c) + cross(c, a) + cross(a, b);
    if (total <= 0) {
        return {-1, -1, -1};
    }
    return {cross(b, c) / total, cross(c, a) / total, cross(a, b) / total};
}

std::optional<MeshPosition> Mesh::locate(Point point, TriangleId hint) const
{
    constexpr int longestWalk = 24;
    for (int step = 0; step < longestWalk && hint != noTriangle; ++step) {
        const Point a = m_points[m_triangles[hint][0]] - point;
        const Point b = m_points[m_triangles[hint][1]] - point;
        const Point c = m_points[m_triangles[hint][2]] - point;
        const std::array areas{cross(b, c), cross(c, a), cross(a, b)};
        const double least = std::min({areas[0], areas[1], areas[2]});
        if (const double total = areas[0] + areas[1] + areas[2]; least >= 0 && total > 0) {
            return MeshPosition{hint, {areas[0] / total, areas[1] / total, areas[2] / total}};
        }
        const bool isFirst = areas[0] == least;
        hint = m_beyond[hint][std::size_t{isFirst} + 2 * std::size_t{!isFirst && areas[1] == least}];
    }
    // The outline stops a walk, and rounding can put a point on it just outside.
    std::optional<MeshPosition> found;
    double leastWeight = -1e-6;
    m_tree.forItems(Box::around(point, 1e-6), [&](std::size_t item) {
        const auto weights = weightsAt(static_cast<TriangleId>(item), point);
        if (std::ranges::min(weights) > leastWeight) {
            leastWeight = std::ranges::min(weights);
            found = MeshPosition{static_cast<TriangleId>(item), weights};
        }
    });
    return found;
}

std::vector<TriangleId> Mesh::trianglesIn(const Box& box) const
{
    std::vector<TriangleId> found;
    m_tree.forItems(box, [&](std::size_t item) {
        const auto triangle = static_cast<TriangleId>(item);
        if (boundsOfTriangle(triangle).intersects(box)) {
            found.push_back(triangle);
        }
    });
    return found;
}

std::vector<VertexId> Mesh::verticesIn(const Box& box) const
{
    std::vector<VertexId> found;
    m_tree.forItems(box, [&](std::size_t triangle) {
        for (const VertexId corner : m_triangles[triangle]) {
            if (box.contains(m_points[corner]) && m_fans[m_fanStarts[corner]] == triangle) {
                found.push_back(corner);
            }
        }
    });
    std::ranges::sort(found);
    return found;
}

} // namespace leadline
