#pragma once

#include "core/base/Predicates.h"
#include "core/base/Triangulation.h"

namespace leadline {

/// Numbers for points along the Hilbert curve. Points at one position share a number.
struct CurveNumbering {
    explicit CurveNumbering(std::span<const Point> points);

    /// For each number, the first point that has it.
    std::vector<std::uint32_t> order;
    std::vector<VertexId> numbers;

    std::vector<Edge> renumbered(std::span<const Edge> edges) const;
};

/// A constrained Delaunay triangulation in flat arrays, built on all cores. Ties break by position, so its triangles
/// depend on the points and the outline alone, and not on the order of the work.
class Delaunay {
public:
    using FaceId = std::uint32_t;
    /// Four times a face, plus the corner that the side starts from.
    using SideId = std::uint32_t;

    /// The vertex at infinity. Each side of the hull has a face beyond it with this corner.
    static constexpr VertexId ghost = std::numeric_limits<VertexId>::max();
    static constexpr FaceId noFace = std::numeric_limits<FaceId>::max();

    struct Face {
        Triangle corners{ghost, ghost, ghost};
        /// The same sides, as the faces beyond them have them.
        std::array<SideId, 3> twins{};
        /// A bit for each side that is on the outline.
        std::uint8_t fixedSides = 0;
        bool isOutside = false;

        bool isGhost() const { return corners[0] == ghost || corners[1] == ghost || corners[2] == ghost; }
        bool isInDomain() const { return !isOutside && !isGhost(); }
        bool isFixed(unsigned side) const { return (fixedSides >> side & 1U) != 0; }
    };

    /// The faces whose circles hold a point, which inserting it would replace. Using one again saves allocating.
    struct Cavity {
        struct RimSide {
            VertexId from;
            SideId twin;
            bool isFixed;
            bool isOutside;
        };
        std::vector<FaceId> faces;
        /// Anticlockwise.
        std::vector<RimSide> rim;
        std::vector<SideId> pending;
    };

    struct Addition {
        Point point;
        /// A vertex close to it.
        VertexId near = 0;
    };

    /// @param points Distinct, and in Hilbert order for speed.
    /// @param outline Edges that form closed rings around the domain. With none, the domain is the convex hull.
    Delaunay(std::vector<Point> points, std::span<const Edge> outline, const Progress& progress);

    const std::vector<Point>& points() const { return m_points; }
    /// Empty if the points are collinear. Some are unused, with only ghosts for corners.
    const std::vector<Face>& faces() const { return m_faces; }
    /// Those of the domain, with each vertex given the number at its index.
    std::vector<Triangle> triangles(std::span<const VertexId> numbers) const;

    /// Adds vertices at new positions, numbered as they are given.
    void add(std::span<const Addition> additions, const Progress& progress);

    /// The face that holds the point, or a ghost face if it is outside the hull.
    FaceId locate(Point point, VertexId near) const { return walk(point, near, Zone()); }
    /// The face that holds the point, going straight there across a side from the corner opposite.
    /// noFace if the outline or the hull is in the way.
    FaceId locateAcross(SideId side, Point point) const;

    /// Spreads from the face that holds the point, for as long as goesOn(face, its new corner) says so.
    /// @returns Whether the cavity is whole.
    template <typename GoesOn>
    bool findCavity(Point point, FaceId start, Cavity& cavity, GoesOn goesOn) const
    {
        cavity.faces.assign(1, start);
        cavity.rim.clear();
        cavity.pending.assign({4 * start + 2, 4 * start + 1});
        for (SideId side = 4 * start;;) {
            const Face& inner = m_faces[side / 4];
            const SideId twin = inner.twins[side % 4];
            const bool isFixed = inner.isFixed(side % 4);
            if ((!isFixed || turnOf(m_points[from(side)], m_points[from(twin)], point) == 0) &&
                circleHolds(m_faces[twin / 4], point)) {
                if (!goesOn(twin / 4, from(previous(twin)))) {
                    return false;
                }
                cavity.faces.push_back(twin / 4);
                cavity.pending.push_back(previous(twin));
                side = next(twin);
                continue;
            }
            // Filled in place: a copy of a struct just written stalls the processor.
            Cavity::RimSide& rim = cavity.rim.emplace_back();
            rim.from = from(side);
            rim.twin = twin;
            rim.isFixed = isFixed;
            rim.isOutside = inner.isOutside;
            if (cavity.pending.empty()) {
                return true;
            }
            side = cavity.pending.back();
            cavity.pending.pop_back();
        }
    }

    /// Visits the sides that leave a vertex, anticlockwise, until the visitor returns true. @returns That side.
    template <typename Visit>
    std::optional<SideId> findAround(VertexId vertex, Visit visit) const
    {
        const SideId first = m_leaving[vertex];
        if (first == noFace) {
            return std::nullopt;
        }
        SideId side = first;
        do {
            if (visit(side)) {
                return side;
            }
            side = twinOf(previous(side));
        } while (side != first);
        return std::nullopt;
    }
    std::optional<SideId> sideBetween(VertexId start, VertexId end) const
    {
        return findAround(start, [&](SideId side) { return from(next(side)) == end; });
    }

    static SideId next(SideId side) { return (side & ~3U) | (0b00'10'01U >> 2 * (side % 4) & 3U); }
    static SideId previous(SideId side) { return (side & ~3U) | (0b01'00'10U >> 2 * (side % 4) & 3U); }
    VertexId from(SideId side) const { return m_faces[side / 4].corners[side % 4]; }
    SideId twinOf(SideId side) const { return m_faces[side / 4].twins[side % 4]; }

private:
    /// The vertices whose places along the curve are in a range. One thread may replace the faces that have only such
    /// corners, and cross the sides that have one: no thread with another zone touches those, so none needs a lock.
    struct Zone {
        std::uint32_t first = 0;
        std::uint32_t count = std::numeric_limits<std::uint32_t>::max();
        bool isEverything() const { return count == std::numeric_limits<std::uint32_t>::max(); }
    };
    struct Waiting {
        VertexId vertex;
        VertexId near;
    };

    bool isIn(Zone zone, VertexId vertex) const
    {
        return zone.isEverything() || (vertex != ghost && m_places[vertex] - zone.first < zone.count);
    }
    [[gnu::always_inline]] bool circleHolds(const Face& face, Point point) const
    {
        const auto [a, b, c] = face.corners;
        return face.isGhost() ? ghostHolds(face, point) : isInCircle(m_points[a], m_points[b], m_points[c], point);
    }
    bool ghostHolds(const Face& face, Point point) const;

    bool start();
    /// @param waiting In the order of their places.
    void insertAll(std::vector<Waiting> waiting, const Progress& progress);
    /// @returns Those that would have reached out of the zone.
    std::vector<Waiting> insertWithin(Zone zone, std::span<const Waiting> waiting, const Progress& progress);
    /// noFace if the way leaves the zone.
    FaceId walk(Point point, VertexId near, Zone zone) const;
    void fill(Cavity& cavity, VertexId vertex);

    // In DelaunayOutline.cpp.
    void confine(std::span<const Edge> outline);
    /// Joins a vertex to the first one on the way to another. @returns That one.
    VertexId joinTowards(VertexId start, VertexId end);
    void flipAway(std::vector<Edge> crossing, Edge wanted);
    void flip(SideId side);
    void fix(SideId side);
    FaceId someGhostFace() const;
    /// Marks what is outside without visiting the domain. @returns Whether the domain was on the left of all edges.
    bool markRightOf(std::span<const Edge> outline);
    /// For rings that run any way: each crossing of the outline leads from outside to inside or back.
    void markByCrossings();

    std::vector<Point> m_points;
    /// For each vertex, its place along the curve; for an added one, that of the vertex near it.
    std::vector<std::uint32_t> m_places;
    /// A side that leaves each vertex, or noFace until it is inserted.
    std::vector<SideId> m_leaving;
    /// Inserting vertex v adds faces 2v and 2v + 1.
    std::vector<Face> m_faces;
};

} // namespace leadline
