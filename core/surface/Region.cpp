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

/// The vertices within the bounds that the region's zones and lines hold, and maybe others. Some come twice.
std::vector<VertexId> heldBy(const Mesh& mesh, const Region& region, const Box& bounds)
{
    const auto within = [&](const Box& box) {
        return Box{{std::max(box.min.x, bounds.min.x), std::max(box.min.y, bounds.min.y)},
                   {std::min(box.max.x, bounds.max.x), std::min(box.max.y, bounds.max.y)}};
    };
    std::vector<VertexId> held = collect<VertexId>(
        region.spared.size(),
        [&](std::size_t i, std::vector<VertexId>& found) {
            constexpr std::size_t sidesAtOnce = 8;
            const std::span<const Point> line = region.spared[i];
            for (std::size_t first = 0; first + 1 < line.size(); first += sidesAtOnce) {
                const auto part = line.subspan(first, std::min(sidesAtOnce + 1, line.size() - first));
                const Box box = boundsOf(part).grown(region.sparedMetres);
                for (const VertexId vertex :
                     box.intersects(bounds) ? mesh.verticesIn(within(box)) : std::vector<VertexId>()) {
                    const auto isNear = [&](Point from, Point to) {
                        return distanceSquaredToSegment(mesh.points()[vertex], from, to) <
                               region.sparedMetres * region.sparedMetres;
                    };
                    if (std::ranges::adjacent_find(part, isNear) != part.end()) {
                        found.push_back(vertex);
                    }
                }
            }
        },
        1);
    for (const Polygon& polygon : region.keptOut) {
        const SegmentIndex zone(polygon.rings);
        // The box is inside out if the two are apart, and then finds the triangles that span the gap.
        const std::vector<TriangleId> near = mesh.trianglesIn(within(zone.bounds()));
        const auto corners = collect<VertexId>(near.size(), [&](std::size_t i, std::vector<VertexId>& found) {
            if (reachesInto(mesh, near[i], zone)) {
                std::ranges::copy(mesh.triangles()[near[i]], std::back_inserter(found));
            }
        });
        held.insert(held.end(), corners.begin(), corners.end());
    }
    return held;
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
    std::vector<VertexId> held = heldBy(mesh, region, bounds);
    if (held.empty()) {
        return vertices;
    }
    std::ranges::sort(held);
    std::vector<VertexId> free;
    free.reserve(vertices.size());
    std::ranges::set_difference(vertices, held, std::back_inserter(free));
    return free;
}

} // namespace leadline
