#include "core/surface/Reshape.h"

#include "core/base/Shape.h"
#include "core/surface/Laplace.h"
#include "core/survey/Soundings.h"

namespace leadline {
namespace {

/// The Gabriel graph: pairs with no third point between them. A lone point is linked to itself.
std::vector<Edge> crestsBetween(std::span<const Point> points)
{
    std::vector<Edge> crests;
    for (VertexId a = 0; a < points.size(); ++a) {
        for (VertexId b = a + 1; b < points.size(); ++b) {
            if (std::ranges::none_of(points, [&](Point p) { return dot(points[a] - p, points[b] - p) < 0; })) {
                crests.push_back({a, b});
            }
        }
    }
    if (points.size() == 1) {
        crests.push_back({0, 0});
    }
    return crests;
}

class Crests {
public:
    Crests(const Surface& surface, const ReshapeOptions& options) : m_halfWidthMetres(options.ridgeWidthMetres / 2)
    {
        for (const Point point : options.steeringPoints) {
            if (const auto position = surface.mesh->locate(point)) {
                m_steering.add(point, valueAt(*surface.mesh, surface.depths, *position));
                // A crest narrower than the triangles would have gaps.
                const Box triangle = surface.mesh->boundsOfTriangle(position->triangle);
                m_halfWidthMetres = std::max(m_halfWidthMetres, 0.75 * distance(triangle.min, triangle.max));
            }
        }
        m_crests = crestsBetween(m_steering.positions);
    }

    /// Infinity off the crests.
    double depthAt(Point point) const
    {
        double depth = infinity;
        for (const auto& [a, b] : m_crests) {
            const double share = shareAlong(point, m_steering.positions[a], m_steering.positions[b]);
            if (distance(point, lerp(m_steering.positions[a], m_steering.positions[b], share)) <= m_halfWidthMetres) {
                depth = std::min(depth, std::lerp(m_steering.depths[a], m_steering.depths[b], share));
            }
        }
        return depth;
    }

private:
    double m_halfWidthMetres;
    PointCloud m_steering;
    std::vector<Edge> m_crests;
};

/// The neighbours of some vertices that are not among them. Both are in order.
std::vector<VertexId> rimOf(const Mesh& mesh, const std::vector<VertexId>& inner)
{
    auto rim = collect<VertexId>(
        inner.size(),
        [&](std::size_t i, std::vector<VertexId>& found) {
            for (const TriangleId triangle : mesh.trianglesAround(inner[i])) {
                // Off the outline, every neighbour follows the vertex in one triangle.
                const VertexId next = mesh.triangles()[triangle][(mesh.cornerOf(triangle, inner[i]) + 1) % 3];
                if (!std::ranges::binary_search(inner, next)) {
                    found.push_back(next);
                }
            }
        },
        512);
    std::ranges::sort(rim);
    rim.erase(std::unique(rim.begin(), rim.end()), rim.end());
    return rim;
}

} // namespace

void reshape(Surface& surface, const ReshapeOptions& options, const Progress& progress)
{
    const Mesh& mesh = *surface.mesh;
    const Crests crests(surface, options);
    const std::vector<VertexId> vertices = verticesOf(mesh, options.region);
    // The surface is left as it was until nothing can cancel.
    std::vector<double> depths(vertices.size());
    const auto removed = collect<VertexId>(
        vertices.size(),
        [&](std::size_t i, std::vector<VertexId>& found) {
            const double crest = crests.depthAt(mesh.points()[vertices[i]]);
            depths[i] = std::min(surface.depths[vertices[i]], crest);
            if (std::isinf(crest) && !mesh.isOnOutline(vertices[i])) {
                found.push_back(vertices[i]);
            }
        },
        512);
    const auto placeOf = [&](VertexId vertex) {
        return static_cast<std::size_t>(std::ranges::lower_bound(vertices, vertex) - vertices.begin());
    };

    // Only the rim of the hole can be a natural neighbour of a point inside it.
    PointCloud rim;
    for (const VertexId vertex : rimOf(mesh, removed)) {
        const std::size_t place = placeOf(vertex);
        const bool isInRegion = place < vertices.size() && vertices[place] == vertex;
        rim.add(mesh.points()[vertex], isInRegion ? depths[place] : surface.depths[vertex]);
    }
    const Triangulation remaining(rim.positions, {}, progress);
    forEachChunk(removed.size(), 128, [&](std::size_t begin, std::size_t end) {
        progress.throwIfCancelled();
        std::vector<VertexId> ring;
        std::vector<Neighbour> weights;
        for (const VertexId vertex : std::span(removed).subspan(begin, end - begin)) {
            remaining.naturalNeighbours(mesh.points()[vertex], ring.empty() ? 0 : ring.front(), ring);
            if (!ring.empty()) {
                laplaceWeights(mesh.points()[vertex], ring, rim.positions, weights);
                double& depth = depths[placeOf(vertex)];
                depth = std::min(depth, interpolate(weights, rim.depths));
            }
        }
    });
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        surface.depths[vertices[i]] = depths[i];
    }
}

Polygons proposeReshapeRegion(std::span<const Point> steeringPoints, double ridgeWidthMetres)
{
    std::vector<Polyline> lines;
    for (const auto& [a, b] : crestsBetween(steeringPoints)) {
        lines.push_back({steeringPoints[a], steeringPoints[b]});
    }
    Polygons region = Shape(lines).buffered(1.5 * ridgeWidthMetres).polygons();
    for (Polygon& polygon : region) {
        polygon.rings.resize(1);
    }
    return region;
}

std::optional<Point> leastDepthNear(const Surface& surface, Point point, double radiusMetres)
{
    std::optional<Point> found;
    std::pair best(infinity, infinity);
    for (const VertexId vertex : surface.mesh->verticesIn(Box::around(point, radiusMetres))) {
        const std::pair candidate((*surface.measured)[vertex], distance(point, surface.mesh->points()[vertex]));
        if (candidate.second <= radiusMetres && candidate < best) {
            best = candidate;
            found = surface.mesh->points()[vertex];
        }
    }
    return found || !surface.depthAt(point) ? found : point;
}

} // namespace leadline
