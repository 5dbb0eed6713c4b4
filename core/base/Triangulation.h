#pragma once

#include "core/base/Geometry.h"
#include "core/base/Progress.h"

#include <array>
#include <cstdint>
#include <memory>
#include <optional>

namespace leadline {

using VertexId = std::uint32_t;
using TriangleId = std::uint32_t;
/// Corners, anticlockwise.
using Triangle = std::array<VertexId, 3>;
using Edge = std::array<VertexId, 2>;

/// A Delaunay triangulation that can grow. It keeps CGAL out of headers. Vertices are numbered as they were given.
class Triangulation {
public:
    /// @param points Distinct positions.
    /// @param outline Edges that form closed rings around the domain. With none, the domain is the convex hull.
    explicit Triangulation(std::vector<Point> points, std::span<const Edge> outline = {},
                           const Progress& progress = {});
    ~Triangulation();

    const std::vector<Point>& points() const { return m_points; }
    /// The triangles of the domain; none if the points are collinear.
    std::vector<Triangle> triangles() const;
    bool hasTriangle(const Triangle& triangle) const;

    /// Adds a vertex, unless the point is outside the convex hull or within `clearance` of a vertex.
    /// @param near A vertex to start the search from.
    std::optional<VertexId> insert(Point point, VertexId near, double clearance);
    /// The vertices joined to this one, anticlockwise.
    void neighboursOf(VertexId vertex, std::vector<VertexId>& neighbours) const;
    /// The natural neighbours that a point would have if it were inserted, anticlockwise.
    /// None outside the convex hull; only the vertex itself if there is one at the point.
    void naturalNeighbours(Point point, VertexId near, std::vector<VertexId>& neighbours) const;

private:
    struct Cgal;
    std::vector<Point> m_points;
    std::unique_ptr<Cgal> m_cgal;
};

} // namespace leadline
