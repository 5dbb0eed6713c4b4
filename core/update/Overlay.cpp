#include "core/update/Overlay.h"

#include "core/cell/CellGeometry.h"
#include "core/update/Noding.h"

namespace leadline {

namespace {

/// Keeps, in order, what occurs an odd number of times.
void cancelPairs(Overlay::Layers& layers)
{
    std::ranges::sort(layers);
    Overlay::Layers odd;
    for (const Overlay::Layer layer : layers) {
        if (!odd.empty() && odd.back() == layer) {
            odd.pop_back();
        } else {
            odd.push_back(layer);
        }
    }
    layers = std::move(odd);
}

/// In order: where lines end, part, or turn back.
std::vector<Point> junctionsOf(const std::vector<Polyline>& lines)
{
    std::vector<Point> junctions;
    std::vector<std::array<double, 6>> passes;
    for (const Polyline& line : lines) {
        junctions.push_back(line.front());
        junctions.push_back(line.back());
        for (std::size_t i = 1; i + 1 < line.size(); ++i) {
            const auto [first, second] = std::ranges::minmax({line[i - 1], line[i + 1]}, {}, positionKey);
            passes.push_back({line[i].x, line[i].y, first.x, first.y, second.x, second.y});
            // A very long piece is cut, so that it can become several edges.
            if (line[i - 1] == line[i + 1] || i % 2000 == 0) {
                junctions.push_back(line[i]);
            }
        }
    }
    std::ranges::sort(passes);
    for (std::size_t i = 1; i < passes.size(); ++i) {
        if (passes[i][0] == passes[i - 1][0] && passes[i][1] == passes[i - 1][1] && passes[i] != passes[i - 1]) {
            junctions.push_back({passes[i][0], passes[i][1]});
        }
    }
    std::ranges::sort(junctions, {}, positionKey);
    return junctions;
}

} // namespace

SpatialLink reversed(SpatialLink link)
{
    link.orientation = link.orientation == Orientation::Reverse ? Orientation::Forward : Orientation::Reverse;
    return link;
}

Polyline stepsOf(const Cell& cell, const SpatialLink& edge)
{
    Polyline line;
    for (const CellVertex vertex : verticesOf(cell, edge)) {
        const Point point{static_cast<double>(vertex.x), static_cast<double>(vertex.y)};
        if (line.empty() || line.back() != point) {
            line.push_back(point);
        }
    }
    return line;
}

Overlay::Overlay(const Cell& cell, std::vector<std::size_t> features, const std::vector<std::vector<Ring>>& shapes)
    : m_features(std::move(features))
{
    std::vector<Polyline> lines;
    std::vector<Layers> outlineOf;
    std::map<SpatialId, std::size_t> places;
    for (Layer layer = 0; layer < m_features.size(); ++layer) {
        const CellFeature& feature = cell.features[m_features[layer]];
        for (const SpatialLink& link : feature.links) {
            if (link.target.kind != SpatialKind::VectorEdge) {
                continue;
            }
            const auto [place, isNew] = places.try_emplace(link.target, m_edges.size());
            if (isNew) {
                m_edges.push_back({link.target});
                lines.push_back(stepsOf(cell, {link.target}));
                outlineOf.emplace_back();
            }
            m_edges[place->second].users.push_back(layer);
            if (feature.primitive == Primitive::Area) {
                outlineOf[place->second].push_back(layer);
            }
        }
    }
    for (std::size_t shape = 0; shape < shapes.size(); ++shape) {
        for (const Ring& ring : shapes[shape]) {
            lines.push_back(ring);
            outlineOf.push_back({static_cast<Layer>(m_features.size() + shape)});
            m_shapeVertices.insert(m_shapeVertices.end(), ring.begin(), ring.end());
        }
    }
    std::ranges::sort(m_shapeVertices, {}, positionKey);
    cutIntoPieces(snapRounded(lines, m_edges.size()), outlineOf);
    for (const OldEdge& edge : m_edges) {
        for (const Layer user : edge.users) {
            for (const Use use : edge.uses) {
                if (cell.features[m_features[user]].primitive == Primitive::Line) {
                    m_pieces[use.piece].along.push_back(user);
                }
            }
        }
    }
}

void Overlay::cutIntoPieces(const std::vector<Polyline>& lines, const std::vector<Layers>& outlineOf)
{
    const std::vector<Point> junctions = junctionsOf(lines);
    std::map<std::array<double, 4>, Use> byFirstSegment;
    std::vector<Layers> bounded;
    for (std::size_t id = 0; id < lines.size(); ++id) {
        const Polyline& line = lines[id];
        for (std::size_t first = 0, last = 1; last < line.size(); ++last) {
            if (!std::ranges::binary_search(junctions, positionKey(line[last]), {}, positionKey)) {
                continue;
            }
            const auto [entry, isNew] = byFirstSegment.try_emplace(
                {line[first].x, line[first].y, line[first + 1].x, line[first + 1].y}, Use{m_pieces.size(), false});
            const Use use = entry->second;
            if (isNew) {
                byFirstSegment[{line[last].x, line[last].y, line[last - 1].x, line[last - 1].y}] = {use.piece, true};
                const auto points = std::span(line).subspan(first, last - first + 1);
                m_pieces.push_back({{points.begin(), points.end()}});
                bounded.emplace_back();
            }
            bounded[use.piece].insert(bounded[use.piece].end(), outlineOf[id].begin(), outlineOf[id].end());
            if (id < m_edges.size()) {
                m_edges[id].uses.push_back(use);
                m_pieces[use.piece].edges.push_back(id);
            }
            first = last;
        }
    }
    findSides(bounded);
}

/// A ray to the east from the middle of a piece's first segment leaves each area that it starts in once more than it
/// enters it. Whole coordinates make that count exact.
void Overlay::findSides(const std::vector<Layers>& outlineOf)
{
    std::vector<std::span<const Point>> lines;
    lines.reserve(m_pieces.size());
    for (const Piece& piece : m_pieces) {
        lines.emplace_back(piece.points);
    }
    m_index = SegmentIndex(lines);
    forEachIndex(
        m_pieces.size(),
        [&](std::size_t id) {
            Piece& piece = m_pieces[id];
            const Point middle = lerp(piece.points[0], piece.points[1], 0.5);
            Layers eastOrNorth;
            m_index.forSegments({middle, {infinity, middle.y}}, [&](const Segment& segment) {
                const double side = cross(segment.to - segment.from, middle - segment.from);
                if ((segment.from.y <= middle.y) != (segment.to.y <= middle.y) && side != 0 &&
                    (side > 0) == segment.runsNorth()) {
                    eastOrNorth.insert(eastOrNorth.end(), outlineOf[segment.line].begin(),
                                       outlineOf[segment.line].end());
                }
            });
            cancelPairs(eastOrNorth);
            Layers opposite = eastOrNorth;
            opposite.insert(opposite.end(), outlineOf[id].begin(), outlineOf[id].end());
            cancelPairs(opposite);
            const Point along = piece.points[1] - piece.points[0];
            const bool isLeft = along.y == 0 ? along.x > 0 : along.y < 0;
            piece.left = isLeft ? eastOrNorth : opposite;
            piece.right = isLeft ? opposite : eastOrNorth;
        },
        256);
}

SpatialLink Overlay::linkOf(std::size_t piece, std::optional<Layer> feature) const
{
    const std::vector<std::size_t>& edges = m_pieces[piece].edges;
    for (std::size_t i = 0; feature && i < edges.size(); ++i) {
        if (std::ranges::count(m_edges[edges[i]].users, *feature) > 0) {
            return m_links[piece].at(i);
        }
    }
    return m_links[piece].at(0);
}

std::optional<SpatialId> Overlay::originOf(SpatialId edge) const
{
    const auto found = m_origins.find(edge);
    return found != m_origins.end() ? std::optional(found->second) : std::nullopt;
}

} // namespace leadline
