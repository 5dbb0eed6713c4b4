#include "core/base/LiveTriangulation.h"

#include "core/base/Lattice.h"
#include "core/base/Predicates.h"

#include <utility>

namespace leadline {

namespace {

constexpr std::size_t squaresAcross = 128;

} // namespace

LiveTriangulation::LiveTriangulation(double nearMetres)
    : m_vertices{{{-3e12, -1e12}}, {{2e12, -1.7e12}}, {{0.4e12, 3e12}}}, m_nearMetres(nearMetres),
      m_lastInSquare(squaresAcross * squaresAcross)
{
    make({0, 1, 2});
}

std::size_t LiveTriangulation::cornerIn(TriangleId face, VertexId vertex) const
{
    const Triangle& corners = m_faces[face].corners;
    return std::size_t{corners[1] == vertex} + 2 * std::size_t{corners[2] == vertex};
}

std::optional<std::pair<LiveTriangulation::Face, VertexId>> LiveTriangulation::beyond(Face face, std::size_t side) const
{
    const TriangleId other = m_faces[face.id].neighbours[side];
    const VertexId apex = m_faces[other].corners[(cornerIn(other, m_faces[face.id].corners[side]) + 1) % 3];
    return apex < frameCorners ? std::nullopt : std::optional(std::pair(Face{other, m_faces[other].generation}, apex));
}

VertexId& LiveTriangulation::lastNear(Point position)
{
    const auto key = static_cast<std::size_t>(latticeKey(position, m_nearMetres));
    return m_lastInSquare[key / latticeRow % squaresAcross * squaresAcross + key % squaresAcross];
}

TriangleId LiveTriangulation::locate(Point position)
{
    TriangleId face = m_faces[m_lastFace].isUsed ? m_lastFace : m_vertices[0].face;
    if (const Vertex& near = m_vertices[lastNear(position)];
        m_faces[near.face].isUsed &&
        lengthSquared(near.position - position) < lengthSquared(positionOf(m_faces[face].corners[2]) - position)) {
        face = near.face;
    }
    for (TriangleId last = noFace;;) {
        const Slot& slot = m_faces[face];
        std::size_t side = 0;
        while (side < 3 &&
               (slot.neighbours[side] == last || slot.neighbours[side] == noFace ||
                turnOf(positionOf(slot.corners[side]), positionOf(slot.corners[(side + 1) % 3]), position) >= 0)) {
            ++side;
        }
        if (side == 3) {
            return m_lastFace = face;
        }
        last = std::exchange(face, slot.neighbours[side]);
    }
}

std::optional<VertexId> LiveTriangulation::vertexAt(Point position)
{
    for (const VertexId corner : m_faces[locate(position)].corners) {
        if (positionOf(corner) == position) {
            return corner;
        }
    }
    return std::nullopt;
}

TriangleId LiveTriangulation::make(const Triangle& corners)
{
    if (m_freeFaces.empty()) {
        m_freeFaces.push_back(static_cast<TriangleId>(m_faces.size()));
        m_faces.emplace_back();
    }
    const TriangleId face = m_freeFaces.back();
    m_freeFaces.pop_back();
    Slot& slot = m_faces[face];
    slot.corners = corners;
    slot.isUsed = true;
    if (!std::exchange(slot.isListedAsNew, true)) {
        m_newFaces.push_back(face);
    }
    for (const VertexId corner : corners) {
        m_vertices[corner].face = face;
    }
    return m_lastFace = face;
}

void LiveTriangulation::drop(TriangleId face)
{
    m_faces[face].isUsed = false;
    ++m_faces[face].generation;
    m_freeFaces.push_back(face);
}

void LiveTriangulation::link(TriangleId face, std::size_t side, TriangleId other)
{
    m_faces[face].neighbours[side] = other;
    if (other != noFace) {
        m_faces[other].neighbours[cornerIn(other, m_faces[face].corners[(side + 1) % 3])] = face;
    }
}

VertexId LiveTriangulation::insert(Point position)
{
    const auto openUp = [&](TriangleId face, std::size_t firstSide, std::size_t sides) {
        for (std::size_t side = firstSide + sides; side-- > firstSide;) {
            const Slot& slot = m_faces[face];
            m_pending.push_back({slot.corners[side % 3], slot.corners[(side + 1) % 3], slot.neighbours[side % 3]});
        }
        drop(face);
    };
    m_rim.clear();
    for (openUp(locate(position), 0, 3); !m_pending.empty();) {
        const RimSide side = m_pending.back();
        m_pending.pop_back();
        const Triangle* outer = side.outer == noFace ? nullptr : &m_faces[side.outer].corners;
        if (outer != nullptr &&
            isInCircle(positionOf((*outer)[0]), positionOf((*outer)[1]), positionOf((*outer)[2]), position)) {
            openUp(side.outer, cornerIn(side.outer, side.from), 2);
        } else {
            m_rim.push_back(side);
        }
    }
    if (m_freeVertices.empty()) {
        m_freeVertices.push_back(static_cast<VertexId>(m_vertices.size()));
        m_vertices.emplace_back();
    }
    const VertexId vertex = m_freeVertices.back();
    m_freeVertices.pop_back();
    m_vertices[vertex].position = position;
    lastNear(position) = vertex;
    TriangleId first = noFace;
    TriangleId last = noFace;
    for (const RimSide& side : m_rim) {
        const TriangleId face = make({side.from, side.to, vertex});
        link(face, 0, side.outer);
        link(face, 2, std::exchange(last, face));
        first = first == noFace ? face : first;
    }
    link(first, 2, last);
    return vertex;
}

void LiveTriangulation::remove(VertexId vertex)
{
    m_rim.clear();
    for (TriangleId face = m_vertices[vertex].face; m_faces[face].isUsed;) {
        const Slot& slot = m_faces[face];
        const std::size_t side = (cornerIn(face, vertex) + 1) % 3;
        m_rim.push_back({slot.corners[side], slot.corners[(side + 1) % 3], slot.neighbours[side]});
        drop(std::exchange(face, slot.neighbours[(side + 1) % 3]));
    }
    link(fill(std::span(m_rim).first(m_rim.size() - 1)), 2, m_rim.back().outer);
    m_freeVertices.push_back(vertex);
}

TriangleId LiveTriangulation::fill(std::span<const RimSide> rim)
{
    if (rim.size() == 1) {
        return rim.front().outer;
    }
    const Point start = positionOf(rim.front().from);
    const Point end = positionOf(rim.back().to);
    std::size_t apex = 0;
    for (std::size_t i = 1; i < rim.size(); ++i) {
        const Point candidate = positionOf(rim[i].from);
        if (turnOf(start, candidate, end) > 0 &&
            (apex == 0 || isInCircle(start, positionOf(rim[apex].from), end, candidate))) {
            apex = i;
        }
    }
    const TriangleId before = fill(rim.first(apex));
    const TriangleId after = fill(rim.subspan(apex));
    const TriangleId face = make({rim.front().from, rim[apex].from, rim.back().to});
    link(face, 0, before);
    link(face, 1, after);
    return face;
}

std::vector<LiveTriangulation::Face> LiveTriangulation::takeNewFaces()
{
    std::vector<Face> faces;
    for (const TriangleId face : m_newFaces) {
        Slot& slot = m_faces[face];
        slot.isListedAsNew = false;
        if (slot.isUsed && std::ranges::min(slot.corners) >= frameCorners) {
            faces.push_back({face, slot.generation});
        }
    }
    m_newFaces.clear();
    return faces;
}

} // namespace leadline
