#include "core/exchange/VertexSpacing.h"

#include "core/base/SegmentIndex.h"
#include "core/cell/CellGeometry.h"
#include "core/exchange/Shortcuts.h"

#include <set>

namespace leadline {

namespace {

/// Lines and points that are nearer than this count as touching.
constexpr double clearSteps = 3;

Point placeInSteps(CellVertex vertex)
{
    return {static_cast<double>(vertex.x), static_cast<double>(vertex.y)};
}

Polyline edgeInSteps(const Cell& cell, SpatialId edge)
{
    const std::vector<CellVertex> vertices = verticesOf(cell, {edge, Orientation::Forward});
    Polyline line(vertices.size());
    std::ranges::transform(vertices, line.begin(), placeInSteps);
    return line;
}

bool ringEncloses(std::span<const Point> ring, Point point)
{
    bool isInside = false;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point a = ring[i];
        const Point b = ring[(i + 1) % ring.size()];
        if ((a.y <= point.y) != (b.y <= point.y) && (cross(b - a, point - a) > 0) == (b.y > a.y)) {
            isInside = !isInside;
        }
    }
    return isInside;
}

class VertexSpacer {
public:
    explicit VertexSpacer(Cell& cell) : m_cell(cell)
    {
        std::map<SpatialId, std::size_t> places;
        std::vector<Polyline> lines;
        std::vector<Polyline> dots;
        for (const auto& [id, spatial] : cell.spatials) {
            if (id.kind == SpatialKind::VectorEdge) {
                places[id] = m_edges.size();
                lines.push_back(m_edges.emplace_back(SpacedEdge{id, edgeInSteps(cell, id)}).points);
                for (const EdgeEnd end : {EdgeEnd::Start, EdgeEnd::End}) {
                    m_armsOfNodes[nodeOf(cell, {id}, end)].push_back({places[id], end});
                }
            } else if (id.kind == SpatialKind::IsolatedNode) {
                for (const CellVertex vertex : spatial.vertices) {
                    dots.push_back({placeInSteps(vertex), placeInSteps(vertex)});
                }
            }
        }
        m_original = SegmentIndex(lines);
        m_dots = SegmentIndex(dots);
        for (const CellFeature& feature : cell.features) {
            for (const SpatialLink& link : feature.links) {
                if (feature.primitive == Primitive::Area) {
                    noteUse(m_edges[places.at(link.target)], link, feature);
                }
            }
        }
        for (SpacedEdge& edge : m_edges) {
            if (!edge.isOfCoverage) {
                edge.left.isInFrame = edge.right.isInFrame = true;
            }
        }
    }

    void run(const Progress& progress)
    {
        for (SpacedEdge& edge : m_edges) {
            progress.throwIfCancelled();
            const ChartRuler ruler(m_cell.header, edge.points.front());
            if (ruler.shortSegmentsIn(edge.points) == 0) {
                continue;
            }
            space(edge, ruler);
            const SpatialId node = nodeOf(m_cell, {edge.id}, EdgeEnd::Start);
            const bool isLoneRing = isClosed(edge.points) && m_armsOfNodes.at(node).size() == 2;
            if (isLoneRing && ruler.shortSegmentsIn(edge.points) > 0 && !enlargeSpeck(edge, ruler)) {
                // Its node may be any of its vertices.
                edge.points.pop_back();
                std::ranges::rotate(edge.points, edge.points.begin() + std::ssize(edge.points) / 2);
                edge.points.push_back(edge.points.front());
                space(edge, ruler);
            }
            store(edge);
        }
        for (const auto& [node, arms] : m_armsOfNodes) {
            if (arms.size() == 3) {
                mendNode({arms[0], arms[1], arms[2]});
            }
        }
    }

private:
    struct Arm {
        std::size_t edge;
        EdgeEnd end;
    };

    void store(const SpacedEdge& edge)
    {
        const auto vertexOf = [](Point p) {
            return CellVertex{static_cast<std::int32_t>(p.x), static_cast<std::int32_t>(p.y)};
        };
        m_cell.spatials.at(nodeOf(m_cell, {edge.id}, EdgeEnd::End)).vertices = {vertexOf(edge.points.back())};
        m_cell.spatials.at(nodeOf(m_cell, {edge.id}, EdgeEnd::Start)).vertices = {vertexOf(edge.points.front())};
        std::vector<CellVertex>& vertices = m_cell.spatials.at(edge.id).vertices;
        vertices.resize(edge.points.size() - 2);
        std::transform(edge.points.begin() + 1, edge.points.end() - 1, vertices.begin(), vertexOf);
    }

    static void noteUse(SpacedEdge& edge, const SpatialLink& link, const CellFeature& area)
    {
        EdgeSide& inside = link.orientation == Orientation::Reverse ? edge.left : edge.right;
        const ClassRole role = roleOf(area.objectClass);
        edge.isLoose = false;
        if (role == ClassRole::Coverage) {
            edge.isOfCoverage = true;
            inside.isInFrame = true;
        } else if (role == ClassRole::Land || role == ClassRole::Floating) {
            inside.leastMetres = EdgeSide::land;
        } else if (role == ClassRole::DepthArea || role == ClassRole::DredgedArea) {
            inside.leastMetres = area.attributes.number("DRVAL1").value_or(EdgeSide::unknownDepth);
        } else if (role == ClassRole::Danger || role == ClassRole::Construction) {
            inside.isDanger = true;
        }
    }

    void space(SpacedEdge& edge, const ChartRuler& ruler)
    {
        Polyline& points = edge.points;
        for (std::size_t i = 0; i + 1 < points.size(); ++i) {
            if (!ruler.isShort(points[i], points[i + 1])) {
                continue;
            }
            std::vector<Shortcut> shortcuts = shortcutsAt(edge, i, ruler);
            std::ranges::stable_sort(shortcuts, {}, &Shortcut::cost);
            constexpr std::size_t mostTries = 16;
            shortcuts.resize(std::min(shortcuts.size(), mostTries));
            const auto chosen =
                std::ranges::find_if(shortcuts, [&](const Shortcut& one) { return isClear(edge, one, ruler); });
            if (chosen != shortcuts.end()) {
                const auto first = points.begin() + static_cast<std::ptrdiff_t>(chosen->first);
                points.insert(points.erase(first, points.begin() + static_cast<std::ptrdiff_t>(chosen->last) + 1),
                              chosen->path.begin(), chosen->path.end());
                // Each shortcut leaves fewer short segments, so going back comes to an end.
                i = chosen->first - 1;
            }
        }
    }

    /// Where a vertex beside a node could not be moved, one of the three lines may slide along the other two.
    void mendNode(const std::array<Arm, 3>& arms)
    {
        std::array<SpacedEdge*, 3> edges{};
        std::ranges::transform(arms, edges.begin(), [&](Arm arm) { return &m_edges[arm.edge]; });
        const ChartRuler ruler(m_cell.header, edges[0]->points.front());
        const auto faults = [&] {
            std::size_t count = 0;
            for (const SpacedEdge* edge : edges) {
                count += edge->points.size() > 2 ? ruler.shortSegmentsIn(edge->points) : 0;
            }
            return count;
        };
        const std::size_t faultsBefore = faults();
        if (faultsBefore == 0 || std::ranges::any_of(edges, [](const SpacedEdge* edge) {
                return isClosed(edge->points) || edge->isLoose || !edge->left.isInFrame || !edge->right.isInFrame;
            })) {
            return;
        }
        const auto turnRound = [&] {
            for (const Arm arm : arms) {
                if (arm.end == EdgeEnd::End) {
                    m_edges[arm.edge].reverse();
                }
            }
        };
        turnRound();
        const std::array before{*edges[0], *edges[1], *edges[2]};
        for (std::size_t way = 0; way < 12; ++way) {
            // Each edge slides, along each of the others, first to its next vertex and then part of the way there.
            const std::size_t along = (way + 1 + way / 3 % 2) % 3;
            if (slide(*edges[way % 3], *edges[along], *edges[3 - way % 3 - along], way < 6, ruler) &&
                faults() < faultsBefore) {
                break;
            }
            for (std::size_t i = 0; i < 3; ++i) {
                *edges[i] = before[i];
            }
        }
        turnRound();
        std::ranges::for_each(edges, [&](const SpacedEdge* edge) { store(*edge); });
    }

    /// Moves the node that all three start from, by up to about 0.3 mm along `ahead`. Only `line` changes its course.
    /// @returns Whether that was safe. If not, the edges are left in any state.
    bool slide(SpacedEdge& line, SpacedEdge& ahead, SpacedEdge& behind, bool toNextVertex, const ChartRuler& ruler)
    {
        const Point from = line.points[0];
        const Point next = ahead.points[1];
        const double mm = length(ruler.inMm(next - from));
        const double slideMm = toNextVertex ? mm : 1.02 * spacedMm;
        if (toNextVertex ? ahead.points.size() == 2 || mm > 1.1 * spacedMm : mm <= 1.1 * slideMm) {
            return false;
        }
        const Point to = toNextVertex ? next : from + ruler.inSteps(ruler.inMm(next - from) * (slideMm / mm));
        const double leftwards = cross(line.points[1] - from, to - from);
        // The line must be the first thing that is met on turning from `ahead`, or it would sweep over `behind`.
        const bool sweepsBehind = cross(line.points[1] - from, behind.points[1] - from) * leftwards > 0 &&
                                  cross(behind.points[1] - from, to - from) * leftwards > 0;
        if (leftwards == 0 || sweepsBehind || !(leftwards > 0 ? line.mayMoveLeft() : line.mayMoveRight())) {
            return false;
        }
        ahead.points[0] = to;
        ahead.points.erase(std::unique(ahead.points.begin(), ahead.points.begin() + 2), ahead.points.begin() + 2);
        if (distanceSquaredToSegment(from, to, behind.points[1]) < 1) {
            behind.points[0] = to;
        } else {
            behind.points.insert(behind.points.begin(), to);
        }
        if (!isClear(line, {0, 1, {to, line.points[1]}}, ruler)) {
            return false;
        }
        line.points[0] = to;
        for (SpacedEdge* edge : {&line, &ahead, &behind}) {
            space(*edge, ruler);
        }
        return true;
    }

    /// Puts a square around a ring that is too small for its vertices to be apart.
    bool enlargeSpeck(SpacedEdge& edge, const ChartRuler& ruler) const
    {
        const bool isInsideLeft = signedArea(edge.points) > 0;
        const Box bounds = boundsOf(edge.points);
        const Point least = ruler.inSteps({spacedMm, spacedMm}) + Point{1, 1};
        if (!(isInsideLeft ? edge.mayMoveRight() : edge.mayMoveLeft()) || bounds.width() > 1.5 * least.x ||
            bounds.height() > 1.5 * least.y) {
            return false;
        }
        const Point margin{std::ceil(std::max(0.0, least.x - bounds.width()) / 2),
                           std::ceil(std::max(0.0, least.y - bounds.height()) / 2)};
        Shortcut square{0, edge.points.size() - 1, polygonOf({bounds.min - margin, bounds.max + margin}).rings.front()};
        if (!isInsideLeft) {
            std::ranges::reverse(square.path);
        }
        if (!isClear(edge, square, ruler)) {
            return false;
        }
        edge.points = std::move(square.path);
        return true;
    }

    /// Whether the line can move there without touching or passing anything.
    bool isClear(const SpacedEdge& edge, const Shortcut& shortcut, const ChartRuler& ruler) const
    {
        const Polyline& path = shortcut.path;
        Ring swept(edge.points.begin() + static_cast<std::ptrdiff_t>(shortcut.first),
                   edge.points.begin() + static_cast<std::ptrdiff_t>(shortcut.last) + 1);
        swept.insert(swept.end(), path.rbegin(), path.rend());
        const Box near = boundsOf(swept).grown(clearSteps);
        const auto isEnd = [&](Point p) { return !isClosed(path) && (p == path.front() || p == path.back()); };
        const auto isInTheWay = [&](Point p) {
            return !isEnd(p) && p != swept.front() && near.contains(p) &&
                   (ringEncloses(swept, p) || std::ranges::adjacent_find(path, [&](Point a, Point b) {
                                                  return distanceSquaredToSegment(p, a, b) < clearSteps * clearSteps;
                                              }) != path.end());
        };
        const auto blocks = [&](Point from, Point to) {
            const auto crosses = [&](Point a, Point b) {
                const bool sharesEnd = (isEnd(a) && (a == from || a == to)) || (isEnd(b) && (b == from || b == to));
                return (!sharesEnd && segmentsMeet(a, b, from, to)) ||
                       (!isEnd(b) && distanceSquaredToSegment(b, from, to) < clearSteps * clearSteps);
            };
            return isInTheWay(from) || isInTheWay(to) ||
                   (isEnd(from) && isEnd(to) && (path.size() == 2 || ringEncloses(swept, lerp(from, to, 0.5)))) ||
                   std::ranges::adjacent_find(path, crosses) != path.end();
        };

        bool isFree = true;
        m_dots.forSegments(near, [&](const Segment& dot) { isFree = isFree && !isInTheWay(dot.from); });
        // Edges have moved since they were indexed, but not far.
        std::set<std::uint32_t> others;
        m_original.forSegments(near.grown(length(ruler.inSteps({2, 2}))),
                               [&](const Segment& segment) { others.insert(segment.line); });
        for (const std::uint32_t other : others) {
            const Polyline& points = m_edges[other].points;
            for (std::size_t i = 0; isFree && i + 1 < points.size(); ++i) {
                const bool isReplaced = &m_edges[other] == &edge && i >= shortcut.first && i < shortcut.last;
                isFree = isReplaced || !Segment{points[i], points[i + 1]}.bounds().intersects(near) ||
                         !blocks(points[i], points[i + 1]);
            }
        }
        return isFree;
    }

    Cell& m_cell;
    std::vector<SpacedEdge> m_edges;
    std::map<SpatialId, std::vector<Arm>> m_armsOfNodes;
    SegmentIndex m_original;
    SegmentIndex m_dots;
};

} // namespace

void spaceVertices(Cell& cell, const Progress& progress)
{
    if (cell.header.scaleDenominator > 0) {
        VertexSpacer(cell).run(progress);
    }
}

std::vector<Point> closeVerticesOf(const Cell& cell)
{
    std::vector<Point> places;
    for (const auto& [id, spatial] : cell.spatials) {
        if (id.kind != SpatialKind::VectorEdge || spatial.vertices.empty()) {
            continue;
        }
        const Polyline line = edgeInSteps(cell, id);
        const ChartRuler ruler(cell.header, line.front());
        for (std::size_t i = 0; i + 1 < line.size(); ++i) {
            if (ruler.isShort(line[i], line[i + 1], vertexSpacingMm)) {
                places.push_back(line[i] * (1.0 / cell.header.stepsPerDegree));
            }
        }
    }
    return places;
}

} // namespace leadline
