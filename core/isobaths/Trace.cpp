#include "core/isobaths/Trace.h"

#include "core/isobaths/ContourTrace.h"

namespace leadline {
namespace {

std::vector<TriangleId> crossedAmong(const Surface& surface, const DepthBands& bands,
                                     std::span<const TriangleId> triangles)
{
    return collect<TriangleId>(triangles.size(), [&](std::size_t i, std::vector<TriangleId>& found) {
        const auto [a, b, c] = surface.mesh->triangles()[triangles[i]];
        const auto [least, greatest] = std::minmax({surface.depths[a], surface.depths[b], surface.depths[c]});
        if (bands.bandOf(least) != bands.bandOf(greatest)) {
            found.push_back(triangles[i]);
        }
    });
}

} // namespace

std::vector<TriangleId> crossedTriangles(const Surface& surface, const DepthBands& bands)
{
    std::vector<Band> bandOfVertex(surface.depths.size());
    forEachChunk(bandOfVertex.size(), 16'384, [&](std::size_t begin, std::size_t end) {
        // Neighbours are mostly in one band, which saves the search.
        Band band = 0;
        for (std::size_t vertex = begin; vertex < end; ++vertex) {
            const double depth = surface.depths[vertex];
            const bool isSame = (band == 0 || depth >= bands.tracingDepthMetres(band - 1)) &&
                                (band == bands.levelCount() || depth < bands.tracingDepthMetres(band));
            bandOfVertex[vertex] = band = isSame ? band : bands.bandOf(depth);
        }
    });
    const auto& triangles = surface.mesh->triangles();
    return collect<TriangleId>(triangles.size(), [&](std::size_t i, std::vector<TriangleId>& found) {
        const auto [a, b, c] = triangles[i];
        if (bandOfVertex[a] != bandOfVertex[b] || bandOfVertex[a] != bandOfVertex[c]) {
            found.push_back(static_cast<TriangleId>(i));
        }
    });
}

std::vector<TriangleId> crossedTriangles(const Surface& surface, const DepthBands& bands,
                                         std::span<const TriangleId> before, std::span<const VertexId> changed)
{
    if (changed.size() > surface.depths.size() / 16) {
        return crossedTriangles(surface, bands);
    }
    std::vector<TriangleId> touched;
    for (const VertexId vertex : changed) {
        const auto fan = surface.mesh->trianglesAround(vertex);
        touched.insert(touched.end(), fan.begin(), fan.end());
    }
    std::ranges::sort(touched);
    touched.erase(std::unique(touched.begin(), touched.end()), touched.end());
    std::vector<TriangleId> untouched;
    std::ranges::set_difference(before, touched, std::back_inserter(untouched));
    std::vector<TriangleId> crossed;
    std::ranges::merge(untouched, crossedAmong(surface, bands, touched), std::back_inserter(crossed));
    return crossed;
}

Isobaths traceIsobaths(const Surface& surface, const DepthBands& bands, const Coverage& coverage,
                       std::span<const TriangleId> crossed)
{
    return ContourTrace(surface, bands, crossed).isobaths(surface, coverage);
}

} // namespace leadline
