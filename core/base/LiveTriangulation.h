#pragma once

#include "core/base/RoomyVector.h"
#include "core/base/Triangulation.h"

namespace leadline {

/// A Delaunay triangulation whose vertices come and go, and that tells which triangles are new. Its triangles depend
/// only on the vertices that it has. It is a few flat arrays, so a copy takes a hundredth of the time of CGAL's.
class LiveTriangulation {
public:
    /// A triangle for as long as it lasts.
    struct Face {
        TriangleId id = 0;
        std::uint32_t generation = 0;
    };

    /// @param nearMetres A search starts from a vertex about this near, if there is one.
    explicit LiveTriangulation(double nearMetres);

    Point positionOf(VertexId vertex) const { return m_vertices[vertex].position; }
    const Triangle& cornersOf(Face face) const { return m_faces[face.id].corners; }
    bool stands(Face face) const { return m_faces[face.id].generation == face.generation; }
    /// The face beyond the side from a corner to the next, and its corner that is not on that side. Nothing on the
    /// hull.
    std::optional<std::pair<Face, VertexId>> beyond(Face face, std::size_t side) const;

    std::optional<VertexId> vertexAt(Point position);
    /// There must be none at the position yet. The numbers of removed vertices are used again.
    VertexId insert(Point position);
    void remove(VertexId vertex);

    /// Those made since the last call that still stand.
    std::vector<Face> takeNewFaces();

private:
    static constexpr TriangleId noFace = ~0U;
    /// The first vertices are the corners of a triangle round all that could be on a map.
    static constexpr VertexId frameCorners = 3;

    struct Vertex {
        Point position;
        TriangleId face = 0;
    };
    struct Slot {
        Triangle corners{};
        std::array<TriangleId, 3> neighbours{noFace, noFace, noFace};
        std::uint32_t generation = 0;
        bool isUsed = false;
        bool isListedAsNew = false;
    };
    /// A side of a hole, which lies on its left, and the face on its right.
    struct RimSide {
        VertexId from;
        VertexId to;
        TriangleId outer;
    };

    std::size_t cornerIn(TriangleId face, VertexId vertex) const;
    VertexId& lastNear(Point position);
    TriangleId locate(Point position);
    TriangleId make(const Triangle& corners);
    void drop(TriangleId face);
    void link(TriangleId face, std::size_t side, TriangleId other);
    /// Fills the part of a hole that these sides and their chord enclose. @returns The face beside the chord.
    TriangleId fill(std::span<const RimSide> rim);

    RoomyVector<Vertex> m_vertices;
    RoomyVector<Slot> m_faces;
    std::vector<VertexId> m_freeVertices;
    std::vector<TriangleId> m_freeFaces;
    std::vector<TriangleId> m_newFaces;
    std::vector<RimSide> m_rim;
    std::vector<RimSide> m_pending;
    TriangleId m_lastFace = 0;
    double m_nearMetres;
    /// The last vertex put in each square of a lattice. Squares far apart share an entry.
    std::vector<VertexId> m_lastInSquare;
};

} // namespace leadline
