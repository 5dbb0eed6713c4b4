#include "core/exchange/VertexSpacing.h"

#include "core/base/SegmentIndex.h"
#include "core/cell/CellGeometry.h"
#include "core/generalise/Legibility.h"

#include <numbers>
#include <set>

namespace leadline {

namespace {

/// A little more than is asked, for those who measure on a projection.
constexpr double spacedMm = vertexSpacingMm * 1.01;
constexpr double furthestShiftMm = 0.3;
/// Lines and points that are nearer than this count as touching.
constexpr double clearSteps = 3;

/// Millimetres of chart, at one latitude, for positions in the steps of a cell.
class ChartRuler {
public:
    ChartRuler(const CellHeader& header, Point steps)
    {
        const double latitude = steps.y / header.stepsPerDegree * std::numbers::pi / 180;
        const double flattening = 1 - 0.00669438 * std::sin(latitude) * std::sin(latitude);
        const double mm = 111'319.49e3 / header.stepsPerDegree / header.scaleDenominator / std::sqrt(flattening);
        m_mmPerStep = {mm * std::max(std::cos(latitude), 1e-3), mm * (1 - 0.00669438) / flattening};
    }

    Point inMm(Point steps) const { return {steps.x * m_mmPerStep.x, steps.y * m_mmPerStep.y}; }
    Point inSteps(Point mm) const { return {std::round(mm.x / m_mmPerStep.x), std::round(mm.y / m_mmPerStep.y)}; }
    bool isShort(Point a, Point b, double mm = spacedMm) const { return lengthSquared(inMm(b - a)) < mm * mm; }

    std::size_t shortSegmentsIn(std::span<const Point> line) const
    {
        std::size_t count = 0;
        for (std::size_t i = 0; i + 1 < line.size(); ++i) {
            count += isShort(line[i], line[i + 1]) ? 1 : 0;
        }
        return count;
    }

    bool isWithinShift(Point point, std::span<const Point> line) const
    {
        return std::ranges::adjacent_find(line, [&](Point a, Point b) {
                   return distanceSquaredToSegment({}, inMm(a - point), inMm(b - point)) <=
                          furthestShiftMm * furthestShiftMm;
               }) != line.end();
    }

private:
    Point m_mmPerStep;
};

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

/// What lies on one side of an edge.
struct EdgeSide {
    /// Land has less than any water. Ground without depths gives way to all, or a measured shoal could leave the chart.
    static constexpr double land = -2e9;
    static constexpr double unknownDepth = -1e9;
    static constexpr double noDepths = 1e9;

    double leastMetres = noDepths;
    bool isInFrame = false;
    bool isDanger = false;

    bool mayGrowInto(const EdgeSide& other) const
    {
        return isInFrame && other.isInFrame && leastMetres <= other.leastMetres &&
               (!other.isDanger || isDanger || (leastMetres == land && other.leastMetres != land));
    }
};

struct SpacedEdge {
    SpatialId id;
    /// With both its nodes.
    Polyline points;
    EdgeSide left = {};
    EdgeSide right = {};
    /// No area has it, so it is a line such as a pier, with the same ground on both sides.
    bool isLoose = true;
    bool isOfCoverage = false;

    bool mayMoveRight() const { return isLoose || left.mayGrowInto(right); }
    bool mayMoveLeft() const { return isLoose || right.mayGrowInto(left); }
};

/// Another way from one vertex of an edge to a later one.
struct Shortcut {
    std::size_t first = 0;
    std::size_t last = 0;
    /// With both those vertices.
    Polyline path;
    double cost = 0;
};

/// Of what lies between a path and the straight line that closes it. Positive if the path bends to the left.
double areaBeside(std::span<const Point> path)
{
    double twice = 0;
    for (std::size_t i = 1; i + 1 < path.size(); ++i) {
        twice += cross(path[i] - path.front(), path[i + 1] - path.front());
    }
    return twice / 2;
}

/// The square millimetres that change sides, and as much as a small shift for each corner that could be seen.
double costOf(const Shortcut& shortcut, std::span<const Point> edge, const ChartRuler& ruler)
{
    const Point mmPerStep = ruler.inMm({1, 1});
    const auto old = edge.subspan(shortcut.first, shortcut.last - shortcut.first + 1);
    double cost = std::abs(areaBeside(shortcut.path) - areaBeside(old)) * mmPerStep.x * mmPerStep.y;
    Polyline line = shortcut.path;
    if (shortcut.first > 0) {
        line.insert(line.begin(), edge[shortcut.first - 1]);
    }
    if (shortcut.last + 1 < edge.size()) {
        line.push_back(edge[shortcut.last + 1]);
    }
    for (std::size_t i = 1; i + 1 < line.size(); ++i) {
        const double cosine =
            dot(normalised(ruler.inMm(line[i] - line[i - 1])), normalised(ruler.inMm(line[i + 1] - line[i])));
        cost += cosine < 0.75 ? 0.05 : 0;
    }
    return cost;
}

/// Whether the old path lies wholly on one side of every segment of the new one: 1 for the left, -1 for the right.
bool liesToOneSide(std::span<const Point> old, std::span<const Point> path, double side)
{
    return std::ranges::adjacent_find(path, [&](Point a, Point b) {
               return std::ranges::any_of(old, [&](Point p) { return side * cross(b - a, p - a) < 0; });
           }) == path.end();
}

/// Paths with the ends of the old one: the straight line, and on each side the lowest roof of two segments over it.
std::vector<Polyline> pathsAround(std::span<const Point> old, const ChartRuler& ruler)
{
    const Point chord = ruler.inMm(old.back() - old.front());
    const double width = length(chord);
    if (old.size() < 3 || width == 0) {
        return {};
    }
    std::vector<Polyline> paths{{old.front(), old.back()}};
    const Point along = normalised(chord);
    for (const Point up : {turnedLeft(along), turnedLeft(along) * -1}) {
        // The angles at which the roof must leave each end.
        double rise = 0;
        double fall = 0;
        for (const Point vertex : old.subspan(1, old.size() - 2)) {
            const Point offset = ruler.inMm(vertex - old.front());
            rise = std::max(rise, std::atan2(dot(offset, up), dot(offset, along)));
            fall = std::max(fall, std::atan2(dot(offset, up), width - dot(offset, along)));
        }
        if (rise == 0 || rise + fall >= 3) {
            continue;
        }
        const Point fromFirst = along * std::cos(rise) + up * std::sin(rise);
        const Point fromLast = along * -std::cos(fall) + up * std::sin(fall);
        // A side that is too short is carried on. The ridge is raised so that rounding cannot bring it inside.
        const double stepMm = length(ruler.inMm({1, 1}));
        const auto reach = [&](double opposite) {
            return std::max(width * std::sin(opposite) / std::sin(rise + fall), spacedMm + 2 * stepMm);
        };
        const double evenHeight = std::max(std::sqrt(std::max(0.0, std::pow(spacedMm + stepMm, 2) - width * width / 4)),
                                           width / 2 * std::tan(std::min(1.4, std::max(rise, fall))));
        for (const Point ridge :
             {fromFirst * reach(fall), chord + fromLast * reach(rise), chord * 0.5 + up * evenHeight}) {
            paths.push_back({old.front(), old.front() + ruler.inSteps(ridge + up * (1.5 * stepMm)), old.back()});
        }
    }
    return paths;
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
                for (const SpatialLink& node : spatial.links) {
                    ++m_edgeEnds[node.target];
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
            const bool isLoneRing = isClosed(edge.points) && m_edgeEnds.at(node) == 2;
            if (isLoneRing && ruler.shortSegmentsIn(edge.points) > 0 && !enlargeSpeck(edge, ruler)) {
                // Its node may be any of its vertices.
                edge.points.pop_back();
                std::ranges::rotate(edge.points, edge.points.begin() + std::ssize(edge.points) / 2);
                edge.points.push_back(edge.points.front());
                space(edge, ruler);
            }
            const auto vertexOf = [](Point p) {
                return CellVertex{static_cast<std::int32_t>(p.x), static_cast<std::int32_t>(p.y)};
            };
            m_cell.spatials.at(node).vertices = {vertexOf(edge.points.front())};
            std::vector<CellVertex>& vertices = m_cell.spatials.at(edge.id).vertices;
            vertices.resize(edge.points.size() - 2);
            std::transform(edge.points.begin() + 1, edge.points.end() - 1, vertices.begin(), vertexOf);
        }
    }

private:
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

    /// Those that take in a short segment, and are on the safe side: straight, or by way of one new vertex.
    static std::vector<Shortcut> shortcutsAt(const SpacedEdge& edge, std::size_t segment, const ChartRuler& ruler)
    {
        constexpr std::size_t reach = 3;
        const Polyline& points = edge.points;
        // Among dense vertices, ends a tenth of a millimetre apart are choice enough.
        std::vector<std::size_t> lasts;
        for (std::size_t last = segment + 1; last < points.size() && lasts.size() < 12; ++last) {
            if (lasts.size() > reach && !ruler.isShort(points[segment], points[last], 1)) {
                break;
            }
            if (lasts.size() <= 1 || last + 1 == points.size() ||
                !ruler.isShort(points[lasts.back()], points[last], 0.1)) {
                lasts.push_back(last);
            }
        }
        std::vector<Shortcut> shortcuts;
        for (std::size_t first = segment - std::min(segment, reach); first <= segment; ++first) {
            for (const std::size_t last : lasts) {
                const auto old = std::span(points).subspan(first, last - first + 1);
                for (Polyline& path : pathsAround(old, ruler)) {
                    if (isSafeShortcut(edge, old, path, ruler)) {
                        Shortcut& shortcut = shortcuts.emplace_back(Shortcut{first, last, std::move(path)});
                        shortcut.cost = costOf(shortcut, points, ruler);
                    }
                }
            }
        }
        return shortcuts;
    }

    static bool isSafeShortcut(const SpacedEdge& edge, std::span<const Point> old, std::span<const Point> path,
                               const ChartRuler& ruler)
    {
        if (ruler.shortSegmentsIn(path) > 0 || old.front() == old.back()) {
            return false;
        }
        const bool movesRight = liesToOneSide(old, path, 1);
        const bool movesLeft = liesToOneSide(old, path, -1);
        const bool isSafe =
            (movesRight && movesLeft) || (movesRight && edge.mayMoveRight()) || (movesLeft && edge.mayMoveLeft());
        return isSafe && std::ranges::all_of(path, [&](Point p) { return ruler.isWithinShift(p, old); }) &&
               std::ranges::all_of(old, [&](Point p) { return ruler.isWithinShift(p, path); });
    }

    /// Puts a square around a ring that is too small for its vertices to be apart.
    bool enlargeSpeck(SpacedEdge& edge, const ChartRuler& ruler) const
    {
        const bool isInsideLeft = areaBeside(edge.points) > 0;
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
            return !isEnd(p) && near.contains(p) &&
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
    /// How many edges start or end at each node.
    std::map<SpatialId, int> m_edgeEnds;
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
