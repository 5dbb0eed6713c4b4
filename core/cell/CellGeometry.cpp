#include "core/cell/CellGeometry.h"

#include "core/base/SegmentIndex.h"

namespace leadline {

namespace {

bool isEdge(const SpatialLink& link)
{
    return link.target.kind == SpatialKind::VectorEdge;
}

void extendBy(Polyline& line, const Polyline& more)
{
    line.insert(line.end(), more.begin() + (line.empty() ? 0 : 1), more.end());
}

struct ChainedRing {
    Ring points;
    bool isHole = false;
};

/// Edges should come in order. Where they do not, any unused one that meets the ring's end goes on from there.
std::vector<ChainedRing> chainedRings(const Cell& cell, const CellFeature& feature)
{
    std::vector<Polyline> edges;
    std::vector<bool> isInner;
    std::multimap<std::pair<double, double>, std::size_t> ends;
    for (const SpatialLink& link : feature.links) {
        if (isEdge(link)) {
            const Polyline& edge = edges.emplace_back(lineOf(cell, link));
            isInner.push_back(link.boundary == Boundary::Inner);
            ends.emplace(std::pair(edge.front().x, edge.front().y), edges.size() - 1);
            ends.emplace(std::pair(edge.back().x, edge.back().y), edges.size() - 1);
        }
    }
    std::vector<bool> used(edges.size());
    const auto following = [&](std::size_t last, Point end) -> std::optional<std::size_t> {
        if (last + 1 < edges.size() && !used[last + 1] && edges[last + 1].front() == end) {
            return last + 1;
        }
        const std::pair key(end.x, end.y);
        for (auto entry = ends.lower_bound(key); entry != ends.end() && entry->first == key;
             entry = ends.erase(entry)) {
            if (!used[entry->second]) {
                return entry->second;
            }
        }
        return std::nullopt;
    };
    std::vector<ChainedRing> rings;
    for (std::size_t first = 0; first < edges.size(); ++first) {
        if (used[first]) {
            continue;
        }
        Ring ring;
        for (std::optional<std::size_t> next = first; next;) {
            used[*next] = true;
            if (!ring.empty() && edges[*next].front() != ring.back()) {
                std::ranges::reverse(edges[*next]);
            }
            extendBy(ring, edges[*next]);
            next = ring.front() == ring.back() ? std::nullopt : following(*next, ring.back());
        }
        rings.push_back({std::move(ring), isInner[first]});
    }
    return rings;
}

} // namespace

Point degreesOf(const Cell& cell, CellVertex vertex)
{
    const double steps = cell.header.stepsPerDegree;
    return {vertex.x / steps, vertex.y / steps};
}

CellVertex vertexAt(const Cell& cell, Point degrees)
{
    const Point steps = degrees * cell.header.stepsPerDegree;
    return {static_cast<std::int32_t>(std::lround(steps.x)), static_cast<std::int32_t>(std::lround(steps.y))};
}

SpatialId nodeOf(const Cell& cell, const SpatialLink& edge, EdgeEnd end)
{
    const std::vector<SpatialLink>& nodes = cell.spatials.at(edge.target).links;
    const bool isSwapped = nodes.front().end == EdgeEnd::End && nodes.back().end == EdgeEnd::Start;
    const bool isReversed = (edge.orientation == Orientation::Reverse) != isSwapped;
    return ((end == EdgeEnd::Start) != isReversed ? nodes.front() : nodes.back()).target;
}

std::vector<CellVertex> verticesOf(const Cell& cell, const SpatialLink& edge)
{
    const std::vector<CellVertex>& inner = cell.spatials.at(edge.target).vertices;
    std::vector<CellVertex> vertices;
    vertices.reserve(inner.size() + 2);
    vertices.push_back(cell.spatials.at(nodeOf(cell, edge, EdgeEnd::Start)).vertices.front());
    vertices.insert(vertices.end(), inner.begin(), inner.end());
    if (edge.orientation == Orientation::Reverse) {
        std::reverse(vertices.begin() + 1, vertices.end());
    }
    vertices.push_back(cell.spatials.at(nodeOf(cell, edge, EdgeEnd::End)).vertices.front());
    return vertices;
}

Polyline lineOf(const Cell& cell, const SpatialLink& edge)
{
    const std::vector<CellVertex> vertices = verticesOf(cell, edge);
    Polyline line(vertices.size());
    std::ranges::transform(vertices, line.begin(), [&](CellVertex vertex) { return degreesOf(cell, vertex); });
    return line;
}

void reverseEdges(std::vector<SpatialLink>& edges)
{
    std::ranges::reverse(edges);
    for (SpatialLink& edge : edges) {
        edge.orientation = edge.orientation == Orientation::Reverse ? Orientation::Forward : Orientation::Reverse;
    }
}

std::vector<CellPoint> pointsOf(const Cell& cell, const CellFeature& feature)
{
    std::vector<CellPoint> points;
    for (const SpatialLink& link : feature.links) {
        if (feature.primitive != Primitive::Point || isEdge(link)) {
            continue;
        }
        const Spatial& node = cell.spatials.at(link.target);
        for (const CellVertex vertex : node.vertices) {
            const double depth = vertex.depth / static_cast<double>(cell.header.stepsPerDepthUnit);
            points.push_back({degreesOf(cell, vertex), node.hasDepths ? std::optional(depth) : std::nullopt, &node});
        }
    }
    return points;
}

std::vector<Polyline> linesOf(const Cell& cell, const CellFeature& feature)
{
    std::vector<Polyline> lines;
    for (const SpatialLink& link : feature.links) {
        if (feature.primitive == Primitive::Line && isEdge(link)) {
            const Polyline edge = lineOf(cell, link);
            extendBy(!lines.empty() && lines.back().back() == edge.front() ? lines.back() : lines.emplace_back(), edge);
        }
    }
    return lines;
}

Polygons polygonsOf(const Cell& cell, const CellFeature& feature)
{
    if (feature.primitive != Primitive::Area) {
        return {};
    }
    std::vector<ChainedRing> rings = chainedRings(cell, feature);
    for (ChainedRing& ring : rings) {
        if (ring.points.front() != ring.points.back()) {
            ring.points.push_back(ring.points.front());
        }
    }
    std::erase_if(rings, [](const ChainedRing& ring) { return ring.points.size() < 4; });
    std::vector<std::pair<double, std::size_t>> largestFirst;
    for (std::size_t i = 0; i < rings.size(); ++i) {
        largestFirst.emplace_back(-std::abs(signedArea(rings[i].points)), i);
    }
    std::ranges::sort(largestFirst);

    // Flags may be wrong, and some makers give one feature several outer rings: what holds a ring says what it is.
    Polygons polygons;
    std::vector<SegmentIndex> outlines;
    const bool isPlain =
        std::ranges::count(rings, false, &ChainedRing::isHole) == 1 && !rings[largestFirst.front().second].isHole;
    for (const auto& [size, i] : largestFirst) {
        Ring& ring = rings[i].points;
        if (signedArea(ring) < 0) {
            std::ranges::reverse(ring);
        }
        std::size_t holder = polygons.size();
        while (holder > 0 && !isPlain && !outlines[holder - 1].encloses(lerp(ring[0], ring[1], 0.5))) {
            --holder;
        }
        const auto isIsland = [&] {
            return !rings[i].isHole &&
                   !SegmentIndex(Polygons{polygons[holder - 1]}).encloses(lerp(ring[0], ring[1], 0.5));
        };
        if (holder == 0 || isIsland()) {
            outlines.push_back(isPlain ? SegmentIndex() : SegmentIndex(ring));
            polygons.push_back({{std::move(ring)}});
        } else {
            polygons[holder - 1].rings.emplace_back(ring.rbegin(), ring.rend());
        }
    }
    return polygons;
}

bool hasClosedRings(const Cell& cell, const CellFeature& feature)
{
    return std::ranges::all_of(chainedRings(cell, feature),
                               [](const ChainedRing& ring) { return ring.points.front() == ring.points.back(); });
}

Box boundsOf(const Cell& cell, const CellFeature& feature)
{
    Box bounds;
    for (const SpatialLink& link : feature.links) {
        const Spatial& spatial = cell.spatials.at(link.target);
        for (const CellVertex vertex : spatial.vertices) {
            bounds.add(degreesOf(cell, vertex));
        }
        for (const SpatialLink& node : isEdge(link) ? std::span(spatial.links) : std::span<const SpatialLink>()) {
            bounds.add(degreesOf(cell, cell.spatials.at(node.target).vertices.front()));
        }
    }
    return bounds;
}

Box boundsOf(const Cell& cell)
{
    Box bounds;
    for (const auto& [id, spatial] : cell.spatials) {
        for (const CellVertex vertex : spatial.vertices) {
            bounds.add(degreesOf(cell, vertex));
        }
    }
    return bounds;
}

} // namespace leadline
