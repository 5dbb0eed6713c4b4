#include "core/surface/Region.h"

#include "core/base/SegmentIndex.h"

#include <numeric>

namespace leadline {
namespace {

bool reachesInto(const Mesh& mesh, TriangleId triangle, const SegmentIndex& zone)
{
    const Triangle& corners = mesh.triangles()[triangle];
    const auto& points = mesh.points();
    bool reaches = zone.encloses(points[corners[0]]);
    zone.forSegments(mesh.boundsOfTriangle(triangle), [&](const Segment& segment) {
        reaches = reaches || std::ranges::min(mesh.weightsAt(triangle, segment.from)) >= 0;
        for (std::size_t side = 0; side < 3; ++side) {
            reaches = reaches ||
                      segmentsMeet(segment.from, segment.to, points[corners[side]], points[corners[(side + 1) % 3]]);
        }
    });
    return reaches;
}

} // namespace

std::vector<VertexId> verticesOf(const Mesh& mesh, const Region& region)
{
    std::vector<VertexId> vertices;
    Box bounds = mesh.bounds();
    if (region.inside) {
        const SegmentIndex outline(*region.inside);
        bounds = outline.bounds();
        const std::vector<VertexId> candidates = mesh.verticesIn(bounds);
        vertices = collect<VertexId>(candidates.size(), [&](std::size_t i, std::vector<VertexId>& found) {
            if (outline.encloses(mesh.points()[candidates[i]])) {
                found.push_back(candidates[i]);
            }
        });
    } else {
        vertices.resize(mesh.points().size());
        std::iota(vertices.begin(), vertices.end(), 0U);
    }
    for (const Polygon& polygon : region.keptOut) {
        const SegmentIndex zone(polygon.rings);
        std::vector<bool> held(mesh.points().size());
        for (const TriangleId triangle : mesh.trianglesIn(zone.bounds())) {
            const Box box = mesh.boundsOfTriangle(triangle);
            if (box.intersects(bounds) && reachesInto(mesh, triangle, zone)) {
                for (const VertexId corner : mesh.triangles()[triangle]) {
                    held[corner] = true;
                }
            }
        }
        std::erase_if(vertices, [&](VertexId vertex) { return held[vertex]; });
    }
    if (region.spared.empty()) {
        return vertices;
    }
    const SegmentIndex lines(region.spared);
    return collect<VertexId>(vertices.size(), [&](std::size_t i, std::vector<VertexId>& found) {
        if (lines.nearest(mesh.points()[vertices[i]], region.sparedMetres) == nullptr) {
            found.push_back(vertices[i]);
        }
    });
}

} // namespace leadline
