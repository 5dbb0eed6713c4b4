#include "core/surface/Laplace.h"

namespace leadline {
namespace {

/// What the triangle (0, a, b) adds to the weights of a and of b. The Voronoi edge over the Delaunay edge equals half
/// the sum of the cotangents of the two opposite angles, so no circumcentre is needed.
std::pair<double, double> cotangentShares(Point a, Point b)
{
    const double inverseArea = 1 / std::max(std::abs(cross(a, b)), 1e-12 * (lengthSquared(a) + lengthSquared(b)));
    return {dot(b, b - a) * inverseArea, dot(a, a - b) * inverseArea};
}

void normalise(std::vector<Neighbour>& weights)
{
    double total = 0;
    for (const Neighbour& neighbour : weights) {
        total += std::max(0.0, neighbour.weight);
    }
    const double factor = 1 / total;
    std::size_t kept = 0;
    for (const auto [vertex, weight] : weights) {
        weights[kept].vertex = vertex;
        weights[kept].weight = weight * factor;
        kept += weight <= 1e-9 * total ? 0 : 1;
    }
    weights.resize(kept);
}

} // namespace

void laplaceWeights(Point point, std::span<const VertexId> ring, std::span<const Point> points,
                    std::vector<Neighbour>& weights)
{
    weights.assign(ring.size(), {});
    if (ring.size() == 1) {
        weights.front() = {ring.front(), 1};
        return;
    }
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const std::size_t next = (i + 1) % ring.size();
        const auto [own, nexts] = cotangentShares(points[ring[i]] - point, points[ring[next]] - point);
        weights[i].vertex = ring[i];
        weights[i].weight += own;
        weights[next].weight += nexts;
    }
    normalise(weights);
}

[[gnu::flatten]] void laplaceWeights(const Mesh& mesh, VertexId vertex, std::vector<Neighbour>& weights)
{
    const auto fan = mesh.trianglesAround(vertex);
    weights.resize(fan.size() + (mesh.isOnOutline(vertex) ? 1 : 0));
    if (fan.empty()) {
        return;
    }
    const auto opensFan = [&](TriangleId t) { return mesh.beyond(t, mesh.cornerOf(t, vertex)) == noTriangle; };
    const TriangleId first = mesh.isOnOutline(vertex) ? *std::ranges::find_if(fan, opensFan) : fan.front();
    const Point centre = mesh.points()[vertex];
    VertexId a = mesh.triangles()[first][(mesh.cornerOf(first, vertex) + 1) % 3];
    Point toA = mesh.points()[a] - centre;
    double carried = 0;
    std::size_t count = 0;
    TriangleId triangle = first;
    do {
        const Triangle& corners = mesh.triangles()[triangle];
        const VertexId b = corners[0] ^ corners[1] ^ corners[2] ^ vertex ^ a;
        const Point toB = mesh.points()[b] - centre;
        const auto [shareOfA, shareOfB] = cotangentShares(toA, toB);
        weights[count].vertex = a;
        weights[count++].weight = carried + shareOfA;
        triangle = mesh.beyond(triangle, mesh.cornerOf(triangle, b));
        carried = shareOfB;
        a = b;
        toA = toB;
    } while (triangle != first && triangle != noTriangle);
    if (triangle == first) {
        weights.front().weight += carried;
    } else {
        weights[count++] = {a, carried};
    }
    weights.resize(count);
    normalise(weights);
}

double interpolate(std::span<const Neighbour> weights, std::span<const double> values)
{
    const double base = values[weights.front().vertex];
    double offset = 0;
    for (const Neighbour& neighbour : weights) {
        offset += neighbour.weight * (values[neighbour.vertex] - base);
    }
    return base + offset;
}

} // namespace leadline
