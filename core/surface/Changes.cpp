#include "core/surface/Changes.h"

#include "core/base/SegmentIndex.h"
#include "core/surface/Region.h"

namespace leadline {

void restoreMeasured(Surface& surface, const Polygons& inside, double featherMetres)
{
    const SegmentIndex outline(inside);
    const std::vector<VertexId> vertices = verticesOf(*surface.mesh, {inside, {}});
    forEachIndex(vertices.size(), [&](std::size_t i) {
        const VertexId vertex = vertices[i];
        const double share =
            featherMetres > 0 ? outline.distanceTo(surface.mesh->points()[vertex], featherMetres) / featherMetres : 1;
        surface.depths[vertex] = std::lerp(surface.depths[vertex], (*surface.measured)[vertex], share);
    });
}

void liftToMeasured(Surface& surface, const Box& box)
{
    const Box bounds = surface.mesh->bounds();
    const bool isWhole = box.contains(bounds.min) && box.contains(bounds.max);
    for (const VertexId vertex : isWhole ? deeperThanMeasured(surface) : surface.mesh->verticesIn(box)) {
        surface.depths[vertex] = std::min(surface.depths[vertex], (*surface.measured)[vertex]);
    }
}

std::vector<VertexId> deeperThanMeasured(const Surface& surface)
{
    return collect<VertexId>(
        surface.depths.size(),
        [&](std::size_t vertex, std::vector<VertexId>& found) {
            if (surface.depths[vertex] > (*surface.measured)[vertex]) {
                found.push_back(static_cast<VertexId>(vertex));
            }
        },
        65'536);
}

Box boundsOfFans(const Mesh& mesh, std::span<const VertexId> vertices)
{
    if (vertices.size() > mesh.points().size() / 16) {
        return Box::everything();
    }
    Box bounds;
    for (const VertexId vertex : vertices) {
        for (const TriangleId triangle : mesh.trianglesAround(vertex)) {
            bounds.add(mesh.boundsOfTriangle(triangle));
        }
    }
    return bounds;
}

double rmsChangeMetres(const Surface& surface)
{
    double sum = 0;
    for (std::size_t vertex = 0; vertex < surface.depths.size(); ++vertex) {
        const double change = surface.depths[vertex] - (*surface.measured)[vertex];
        sum += change * change;
    }
    return std::sqrt(sum / static_cast<double>(surface.depths.size()));
}

} // namespace leadline
