#include "render/scene/Detail.h"

namespace leadline {

CoarseMesh coarsened(const Surface& surface, Point focus, double radiusMetres, double cellMetres)
{
    const std::vector<Point>& points = surface.mesh->points();
    const Box bounds = surface.mesh->bounds();
    // The same squares as those of the Hilbert curve.
    const double widest = std::exp2(std::ceil(std::log2(std::max(bounds.width(), bounds.height()))));
    const auto cellAround = [&](Point point) {
        const Point corner = Point{std::floor(point.x / widest), std::floor(point.y / widest)} * widest;
        Box cell{corner, corner + Point{widest, widest}};
        while (cell.width() >
               1.4 * cellMetres * std::max(1.0, cell.distanceSquaredTo(focus) / (radiusMetres * radiusMetres))) {
            const Point centre = cell.centre();
            (point.x < centre.x ? cell.max.x : cell.min.x) = centre.x;
            (point.y < centre.y ? cell.max.y : cell.min.y) = centre.y;
        }
        return cell;
    };
    // In Hilbert order, the vertices of a cell follow one another.
    CoarseMesh coarse;
    std::vector<VertexId> mergedInto(points.size());
    Box cell;
    for (VertexId vertex = 0; vertex < points.size(); ++vertex) {
        if (!cell.contains(points[vertex])) {
            cell = cellAround(points[vertex]);
            coarse.vertices.push_back(vertex);
        } else if ((*surface.measured)[vertex] < (*surface.measured)[coarse.vertices.back()]) {
            coarse.vertices.back() = vertex;
        }
        mergedInto[vertex] = static_cast<VertexId>(coarse.vertices.size() - 1);
    }
    for (const auto& [a, b, c] : surface.mesh->triangles()) {
        const Triangle merged{mergedInto[a], mergedInto[b], mergedInto[c]};
        if (merged[0] != merged[1] && merged[1] != merged[2] && merged[2] != merged[0]) {
            coarse.triangles.push_back(merged);
        }
    }
    return coarse;
}

std::shared_ptr<const CoarseMesh> CoarseMeshes::of(const Surface& surface, Point focus, double radiusMetres,
                                                   double cellMetres)
{
    // Moving and still, of a chart and its surroundings.
    constexpr std::size_t mostKept = 4;
    const std::array view{focus.x, focus.y, radiusMetres, cellMetres};
    for (const Kept& kept : m_kept) {
        if (kept.view == view && kept.measured.lock() == surface.measured) {
            return kept.mesh;
        }
    }
    if (m_kept.size() == mostKept) {
        m_kept.erase(m_kept.begin());
    }
    m_kept.push_back({surface.measured, view,
                      std::make_shared<const CoarseMesh>(coarsened(surface, focus, radiusMetres, cellMetres))});
    return m_kept.back().mesh;
}

} // namespace leadline
