#include "core/base/Delaunay.h"

#include <deque>
#include <stdexcept>
#include <utility>

namespace leadline {

void Delaunay::confine(std::span<const Edge> outline)
{
    std::vector<Edge> pieces;
    for (auto [start, end] : outline) {
        while (start != end) {
            pieces.push_back({start, joinTowards(start, end)});
            start = pieces.back()[1];
        }
    }
    if (!markRightOf(pieces)) {
        markByCrossings();
    }
}

VertexId Delaunay::joinTowards(VertexId start, VertexId end)
{
    if (const auto side = sideBetween(start, end)) {
        fix(*side);
        return end;
    }
    const Point a = m_points[start];
    const Point b = m_points[end];
    const auto turnAt = [&](SideId side) { return turnOf(a, b, m_points[from(side)]); };
    const SideId leaving = findAround(start, [&](SideId side) {
                               if (from(next(side)) == ghost) {
                                   return false;
                               }
                               const int turn = turnAt(next(side));
                               return turn == 0
                                          ? isWestOf(a, b) == isWestOf(a, m_points[from(next(side))])
                                          : turn < 0 && from(previous(side)) != ghost && turnAt(previous(side)) > 0;
                           }).value();
    SideId side = next(leaving);
    if (turnAt(side) == 0) {
        fix(leaving);
        return from(side);
    }
    std::vector<Edge> crossing;
    while (true) {
        if (m_faces[side / 4].isFixed(side % 4)) {
            throw std::logic_error("The outline of a triangulation crosses itself.");
        }
        crossing.push_back({from(side), from(next(side))});
        const SideId twin = twinOf(side);
        const int turn = turnAt(previous(twin));
        if (turn == 0) {
            const VertexId reached = from(previous(twin));
            flipAway(std::move(crossing), {start, reached});
            return reached;
        }
        side = turn > 0 ? next(twin) : previous(twin);
    }
}

/// Flips the edges that cross the wanted one until none does, and then those that are no longer Delaunay.
void Delaunay::flipAway(std::vector<Edge> crossing, Edge wanted)
{
    const auto areApart = [&](Edge line, Edge ends) {
        return turnOf(m_points[line[0]], m_points[line[1]], m_points[ends[0]]) *
                   turnOf(m_points[line[0]], m_points[line[1]], m_points[ends[1]]) <
               0;
    };
    const auto otherDiagonal = [&](SideId side) { return Edge{from(previous(side)), from(previous(twinOf(side)))}; };
    std::vector<Edge> doubtful;
    const auto flipAndDoubt = [&](SideId side, Edge edge, Edge other) {
        flip(side);
        doubtful.insert(doubtful.end(),
                        {other, {edge[0], other[0]}, {edge[0], other[1]}, {edge[1], other[0]}, {edge[1], other[1]}});
    };
    for (std::deque<Edge> queue(crossing.begin(), crossing.end()); !queue.empty(); queue.pop_front()) {
        const Edge edge = queue.front();
        const SideId side = sideBetween(edge[0], edge[1]).value();
        const Edge other = otherDiagonal(side);
        if (!areApart(other, edge)) {
            queue.push_back(edge);
            continue;
        }
        flipAndDoubt(side, edge, other);
        if (areApart(wanted, other)) {
            queue.push_back(other);
        }
    }
    fix(sideBetween(wanted[0], wanted[1]).value());
    while (!doubtful.empty()) {
        const Edge edge = doubtful.back();
        doubtful.pop_back();
        const auto side = sideBetween(edge[0], edge[1]);
        if (!side || m_faces[*side / 4].isFixed(*side % 4)) {
            continue;
        }
        const Edge other = otherDiagonal(*side);
        if (other[0] != ghost && other[1] != ghost && circleHolds(m_faces[*side / 4], m_points[other[1]])) {
            flipAndDoubt(*side, edge, other);
        }
    }
}

void Delaunay::flip(SideId side)
{
    const SideId twin = twinOf(side);
    const std::array<SideId, 4> around{previous(side), next(twin), previous(twin), next(side)};
    std::array<Cavity::RimSide, 4> rim{};
    std::ranges::transform(around, rim.begin(), [&](SideId inner) {
        return Cavity::RimSide{from(inner), twinOf(inner), m_faces[inner / 4].isFixed(inner % 4), false};
    });
    const std::array<FaceId, 2> faces{side / 4, twin / 4};
    for (std::size_t half = 0; half < 2; ++half) {
        const auto& first = rim[2 * half];
        const auto& second = rim[2 * half + 1];
        m_faces[faces[half]] = {{first.from, second.from, rim[2 - 2 * half].from},
                                {first.twin, second.twin, 4 * faces[1 - half] + 2},
                                static_cast<std::uint8_t>(int{first.isFixed} + 2 * int{second.isFixed})};
        for (const SideId inner : {4 * faces[half], 4 * faces[half] + 1}) {
            const SideId outer = twinOf(inner);
            m_faces[outer / 4].twins[outer % 4] = inner;
            m_leaving[from(inner)] = inner;
        }
    }
}

void Delaunay::fix(SideId side)
{
    for (const SideId half : {side, twinOf(side)}) {
        m_faces[half / 4].fixedSides |= 1U << half % 4;
    }
}

Delaunay::FaceId Delaunay::someGhostFace() const
{
    const auto isUsedGhost = [](const Face& face) { return std::ranges::count(face.corners, ghost) == 1; };
    return static_cast<FaceId>(std::ranges::find_if(m_faces, isUsedGhost) - m_faces.begin());
}

bool Delaunay::markRightOf(std::span<const Edge> outline)
{
    const auto sideOf = [&](const Edge& edge) { return sideBetween(edge[0], edge[1]).value(); };
    std::vector<FaceId> pending{someGhostFace()};
    std::ranges::transform(outline, std::back_inserter(pending),
                           [&](const Edge& edge) { return twinOf(sideOf(edge)) / 4; });
    while (!pending.empty()) {
        Face& face = m_faces[pending.back()];
        pending.pop_back();
        if (!std::exchange(face.isOutside, true)) {
            for (unsigned side = 0; side < 3; ++side) {
                if (!face.isFixed(side)) {
                    pending.push_back(face.twins[side] / 4);
                }
            }
        }
    }
    return std::ranges::none_of(outline, [&](const Edge& edge) { return m_faces[sideOf(edge) / 4].isOutside; });
}

void Delaunay::markByCrossings()
{
    std::vector<FaceId> pending{someGhostFace()};
    std::vector<std::uint8_t> isMarked(m_faces.size());
    isMarked[pending.front()] = 1;
    while (!pending.empty()) {
        const Face& face = m_faces[pending.back()];
        pending.pop_back();
        for (unsigned side = 0; side < 3; ++side) {
            const FaceId beyond = face.twins[side] / 4;
            if (std::exchange(isMarked[beyond], 1) == 0) {
                m_faces[beyond].isOutside = face.isOutside != face.isFixed(side);
                pending.push_back(beyond);
            }
        }
    }
}

} // namespace leadline
