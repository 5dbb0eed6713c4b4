#include "core/base/Triangulation.h"

#include "core/base/Dealing.h"
#include "core/base/Delaunay.h"

#include <numeric>

namespace leadline {

/// The triangulation proper has its vertices in Hilbert order.
struct Triangulation::Cgal {
    Cgal(const std::vector<Point>& points, std::span<const Edge> outline, const Progress& progress)
        : numbering(points), delaunay(gathered(points, numbering.order), numbering.renumbered(outline), progress)
    {
        if (isFlat()) {
            alongLine = numbering.order;
            std::ranges::sort(alongLine, isWestOf, [&](VertexId vertex) { return points[vertex]; });
        }
    }
    bool isFlat() const { return delaunay.faces().empty(); }

    CurveNumbering numbering;
    Delaunay delaunay;
    /// Only if the points are collinear.
    std::vector<VertexId> alongLine;
};

Triangulation::Triangulation(std::vector<Point> points, std::span<const Edge> outline, const Progress& progress)
    : m_points(std::move(points)), m_cgal(std::make_unique<Cgal>(m_points, outline, progress))
{
}

Triangulation::~Triangulation() = default;

std::vector<Triangle> Triangulation::triangles() const
{
    return m_cgal->delaunay.triangles(m_cgal->numbering.order);
}

bool Triangulation::hasTriangle(const Triangle& triangle) const
{
    const Delaunay& delaunay = m_cgal->delaunay;
    const std::vector<VertexId>& numbers = m_cgal->numbering.numbers;
    const auto side = delaunay.sideBetween(numbers[triangle[0]], numbers[triangle[1]]);
    return side && (delaunay.from(Delaunay::previous(*side)) == numbers[triangle[2]] ||
                    delaunay.from(Delaunay::previous(delaunay.twinOf(*side))) == numbers[triangle[2]]);
}

std::optional<VertexId> Triangulation::insert(Point point, VertexId near, double clearance)
{
    if (m_cgal->isFlat()) {
        return std::nullopt;
    }
    Delaunay& delaunay = m_cgal->delaunay;
    CurveNumbering& numbering = m_cgal->numbering;
    const Triangle corners = delaunay.faces()[delaunay.locate(point, numbering.numbers[near])].corners;
    if (std::ranges::any_of(corners, [&](VertexId corner) {
            return corner == Delaunay::ghost || delaunay.points()[corner] == point ||
                   distance(delaunay.points()[corner], point) < clearance;
        })) {
        return std::nullopt;
    }
    const auto vertex = static_cast<VertexId>(m_points.size());
    numbering.numbers.push_back(static_cast<VertexId>(numbering.order.size()));
    numbering.order.push_back(vertex);
    m_points.push_back(point);
    delaunay.add(std::array{Delaunay::Addition{point, corners[0]}}, {});
    return vertex;
}

void Triangulation::neighboursOf(VertexId vertex, std::vector<VertexId>& neighbours) const
{
    neighbours.clear();
    if (m_cgal->isFlat()) {
        const std::vector<VertexId>& line = m_cgal->alongLine;
        const auto at =
            std::ranges::lower_bound(line, m_points[vertex], isWestOf, [&](VertexId v) { return m_points[v]; });
        if (at != line.begin()) {
            neighbours.push_back(at[-1]);
        }
        if (at + 1 != line.end()) {
            neighbours.push_back(at[1]);
        }
        return;
    }
    const Delaunay& delaunay = m_cgal->delaunay;
    delaunay.findAround(m_cgal->numbering.numbers[vertex], [&](Delaunay::SideId side) {
        if (const VertexId neighbour = delaunay.from(Delaunay::next(side)); neighbour != Delaunay::ghost) {
            neighbours.push_back(m_cgal->numbering.order[neighbour]);
        }
        return false;
    });
    std::ranges::rotate(neighbours,
                        std::ranges::min_element(neighbours, isWestOf, [&](VertexId v) { return m_points[v]; }));
}

void Triangulation::naturalNeighbours(Point point, VertexId near, std::vector<VertexId>& neighbours) const
{
    neighbours.clear();
    if (m_cgal->isFlat()) {
        return;
    }
    const Delaunay& delaunay = m_cgal->delaunay;
    const std::vector<VertexId>& order = m_cgal->numbering.order;
    const Delaunay::FaceId face = delaunay.locate(point, m_cgal->numbering.numbers[near]);
    if (delaunay.faces()[face].isGhost()) {
        return;
    }
    for (const VertexId corner : delaunay.faces()[face].corners) {
        if (delaunay.points()[corner] == point) {
            neighbours.push_back(order[corner]);
            return;
        }
    }
    thread_local Delaunay::Cavity cavity;
    if (delaunay.findCavity(point, face, cavity,
                            [](Delaunay::FaceId, VertexId corner) { return corner != Delaunay::ghost; })) {
        std::ranges::transform(cavity.rim, std::back_inserter(neighbours),
                               [&](const auto& side) { return order[side.from]; });
        // Sums over them then have the same bits wherever the search began.
        std::ranges::rotate(neighbours,
                            std::ranges::min_element(neighbours, isWestOf, [&](VertexId v) { return m_points[v]; }));
    }
}

} // namespace leadline
