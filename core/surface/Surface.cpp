#include "core/surface/Surface.h"

#include "core/base/Dealing.h"
#include "core/base/HilbertOrder.h"

#include <cstring>

namespace leadline {

std::optional<double> Surface::depthAt(Point point) const
{
    const auto position = mesh->locate(point);
    return position ? std::optional(valueAt(*mesh, depths, *position)) : std::nullopt;
}

std::optional<double> Surface::measuredDepthAt(Point point) const
{
    const auto position = mesh->locate(point);
    return position ? std::optional(valueAt(*mesh, *measured, *position)) : std::nullopt;
}

double valueAt(const Mesh& mesh, std::span<const double> values, const MeshPosition& position)
{
    // Differences keep a flat triangle exactly flat.
    const auto [a, b, c] = mesh.triangles()[position.triangle];
    return values[a] + position.weights[1] * (values[b] - values[a]) + position.weights[2] * (values[c] - values[a]);
}

std::vector<VertexId> changedVertices(const Surface& before, const Surface& after)
{
    constexpr std::size_t runLength = 1024;
    const std::size_t count = after.depths.size();
    return collect<VertexId>(
        (count + runLength - 1) / runLength,
        [&](std::size_t run, std::vector<VertexId>& found) {
            const std::size_t begin = run * runLength;
            const std::size_t end = std::min(count, begin + runLength);
            if (std::memcmp(&before.depths[begin], &after.depths[begin], (end - begin) * sizeof(double)) == 0) {
                return;
            }
            for (std::size_t vertex = begin; vertex < end; ++vertex) {
                if (before.depths[vertex] != after.depths[vertex]) {
                    found.push_back(static_cast<VertexId>(vertex));
                }
            }
        },
        64);
}

Surface makeSurface(const Triangulation& triangulation, const std::vector<double>& depths,
                    const std::vector<double>& measured)
{
    const std::vector<VertexId> order = hilbertOrder(triangulation.points());
    std::vector<VertexId> renumbered(order.size());
    forEachIndex(order.size(), [&](std::size_t place) { renumbered[order[place]] = static_cast<VertexId>(place); });
    std::vector<Triangle> triangles = triangulation.triangles();
    forEachIndex(triangles.size(), [&](std::size_t i) {
        for (VertexId& corner : triangles[i]) {
            corner = renumbered[corner];
        }
    });
    return {std::make_shared<const Mesh>(gathered(triangulation.points(), order), std::move(triangles)),
            gathered(depths, order), std::make_shared<const std::vector<double>>(gathered(measured, order))};
}

} // namespace leadline
