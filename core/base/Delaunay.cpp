#include "core/base/Delaunay.h"

#include "core/base/Dealing.h"
#include "core/base/HilbertOrder.h"

#include <oneapi/tbb/parallel_sort.h>

#include <atomic>
#include <numeric>

namespace leadline {

CurveNumbering::CurveNumbering(std::span<const Point> points)
    : order(hilbertOrder(points)), numbers(sizedVector<VertexId>(points.size()))
{
    std::atomic<bool> hasRepeats = false;
    forEachIndex(order.size(), [&](std::size_t place) {
        numbers[order[place]] = static_cast<VertexId>(place);
        if (place > 0 && points[order[place]] == points[order[place - 1]]) {
            hasRepeats = true;
        }
    });
    if (hasRepeats) {
        VertexId count = 0;
        for (const std::uint32_t index : order) {
            if (count == 0 || points[index] != points[order[count - 1]]) {
                order[count++] = index;
            }
            numbers[index] = count - 1;
        }
        order.resize(count);
    }
}

std::vector<Edge> CurveNumbering::renumbered(std::span<const Edge> edges) const
{
    std::vector<Edge> result(edges.size());
    std::ranges::transform(edges, result.begin(), [&](const Edge& e) { return Edge{numbers[e[0]], numbers[e[1]]}; });
    return result;
}

Delaunay::Delaunay(std::vector<Point> points, std::span<const Edge> outline, const Progress& progress)
    : m_points(std::move(points)), m_places(sizedVector<std::uint32_t>(m_points.size())),
      m_leaving(sizedVector(m_points.size(), noFace))
{
    std::iota(m_places.begin(), m_places.end(), 0U);
    if (!start()) {
        return;
    }
    // Coarse to fine, each round along the curve: walks stay short and no vertex gathers a huge fan.
    constexpr std::size_t growth = 4;
    std::size_t coarser = 1;
    while (coarser < m_points.size()) {
        coarser *= growth;
    }
    for (; coarser > 1; coarser /= growth) {
        const std::size_t stride = coarser / growth;
        std::vector<Waiting> round;
        round.reserve(m_points.size() / stride);
        for (std::size_t vertex = stride; vertex < m_points.size(); vertex += stride) {
            if (m_leaving[vertex] == noFace) {
                const std::size_t nearest = std::min(vertex + stride, m_points.size() - 1) & ~(coarser - 1);
                round.push_back({static_cast<VertexId>(vertex), static_cast<VertexId>(nearest)});
            }
        }
        insertAll(std::move(round), progress);
    }
    if (!outline.empty()) {
        confine(outline);
    }
}

bool Delaunay::start()
{
    const auto count = static_cast<VertexId>(m_points.size());
    for (VertexId step = 0; count > 2 && step < count; ++step) {
        Triangle first{0, (count / 2 + step) % count, count - 1};
        const int turn = turnOf(m_points[first[0]], m_points[first[1]], m_points[first[2]]);
        if (turn == 0) {
            continue;
        }
        if (turn < 0) {
            std::swap(first[1], first[2]);
        }
        m_faces = sizedVector<Face>(2 * m_points.size());
        constexpr FaceId inner = 1;
        m_faces[inner].corners = first;
        for (unsigned side = 0; side < 3; ++side) {
            const auto outer = [&](unsigned turns) { return 4 * 2 * first[(side + turns) % 3]; };
            m_faces[outer(0) / 4] = {{first[(side + 1) % 3], first[side], ghost},
                                     {4 * inner + side, outer(2) + 2, outer(1) + 1}};
            m_faces[inner].twins[side] = outer(0);
            m_leaving[first[side]] = 4 * inner + side;
        }
        return true;
    }
    return false;
}

void Delaunay::add(std::span<const Addition> additions, const Progress& progress)
{
    std::vector<Waiting> waiting;
    waiting.reserve(additions.size());
    for (const auto& [point, near] : additions) {
        waiting.push_back({static_cast<VertexId>(m_points.size()), near});
        m_points.push_back(point);
        m_places.push_back(m_places[near]);
    }
    m_leaving.resize(m_points.size(), noFace);
    m_faces.resize(2 * m_points.size());
    tbb::parallel_sort(waiting.begin(), waiting.end(), [&](Waiting a, Waiting b) {
        return std::pair(m_places[a.vertex], a.vertex) < std::pair(m_places[b.vertex], b.vertex);
    });
    insertAll(std::move(waiting), progress);
}

void Delaunay::insertAll(std::vector<Waiting> waiting, const Progress& progress)
{
    constexpr std::size_t fewestInAZone = 1500;
    // What lay on the borders of zones is tried again in fewer and larger ones.
    for (std::size_t zones = std::min(waiting.size() / fewestInAZone, 4 + waiting.size() / 40'000) / 2 * 2; zones > 1;
         zones = std::min(waiting.size() / fewestInAZone, zones / 2)) {
        const auto placeAt = [&](std::size_t zone) {
            return zone == zones ? static_cast<std::uint32_t>(m_points.size())
                                 : m_places[waiting[zone * waiting.size() / zones].vertex];
        };
        const auto firstAt = [&](std::uint32_t place) {
            return std::ranges::lower_bound(waiting, place, {}, [&](Waiting one) { return m_places[one.vertex]; });
        };
        waiting = collect<Waiting>(
            zones,
            [&](std::size_t zone, std::vector<Waiting>& left) {
                const std::uint32_t first = zone == 0 ? 0 : placeAt(zone);
                const std::uint32_t end = placeAt(zone + 1);
                left = insertWithin({first, end - first}, {firstAt(first), firstAt(end)}, progress);
            },
            1);
    }
    insertWithin(Zone(), waiting, progress);
}

[[gnu::flatten]] std::vector<Delaunay::Waiting> Delaunay::insertWithin(Zone zone, std::span<const Waiting> waiting,
                                                                       const Progress& progress)
{
    std::vector<Waiting> left;
    Cavity cavity;
    VertexId last = ghost;
    for (const Waiting& one : waiting) {
        progress.throwIfCancelled();
        const Point point = m_points[one.vertex];
        const bool followsOn =
            last != ghost && lengthSquared(m_points[last] - point) < lengthSquared(m_points[one.near] - point);
        const FaceId face = walk(point, followsOn ? last : one.near, zone);
        const auto isOwn = [&](VertexId vertex) { return isIn(zone, vertex); };
        if (face == noFace || !std::ranges::all_of(m_faces[face].corners, isOwn) ||
            !findCavity(point, face, cavity, [&](FaceId, VertexId corner) { return isOwn(corner); })) {
            left.push_back(one);
        } else if (std::ranges::none_of(m_faces[face].corners, [&](VertexId corner) {
                       return corner != ghost && m_points[corner] == point;
                   })) {
            fill(cavity, one.vertex);
            last = one.vertex;
        }
    }
    return left;
}

Delaunay::FaceId Delaunay::walk(Point point, VertexId near, Zone zone) const
{
    if (!isIn(zone, near)) {
        return noFace;
    }
    SideId side = m_leaving[near];
    while (m_faces[side / 4].isGhost()) {
        side = twinOf(previous(side));
    }
    const auto isBeyond = [&](SideId edge) {
        return turnOf(m_points[from(edge)], m_points[from(next(edge))], point) < 0;
    };
    // Beside an outline, always trying the same side first could lead round in a circle.
    std::uint32_t random = 0;
    for (bool leaves = isBeyond(side);; leaves = true) {
        if (leaves) {
            if (!isIn(zone, from(side)) && !isIn(zone, from(next(side)))) {
                return noFace;
            }
            side = twinOf(side);
            if (from(previous(side)) == ghost) {
                return side / 4;
            }
        }
        random = random * 1'664'525U + 1'013'904'223U;
        const auto [first, second] =
            random >> 31U == 0 ? std::pair(next(side), previous(side)) : std::pair(previous(side), next(side));
        if (isBeyond(first)) {
            side = first;
        } else if (isBeyond(second)) {
            side = second;
        } else {
            return side / 4;
        }
    }
}

Delaunay::FaceId Delaunay::locateAcross(SideId side, Point point) const
{
    const Point origin = m_points[from(previous(side))];
    while (turnOf(m_points[from(side)], m_points[from(next(side))], point) < 0) {
        const SideId twin = twinOf(side);
        if (m_faces[side / 4].isFixed(side % 4) || from(previous(twin)) == ghost) {
            return noFace;
        }
        side = turnOf(origin, point, m_points[from(previous(twin))]) > 0 ? next(twin) : previous(twin);
    }
    return side / 4;
}

bool Delaunay::ghostHolds(const Face& face, Point point) const
{
    const auto corner = static_cast<std::size_t>(std::ranges::find(face.corners, ghost) - face.corners.begin());
    const Point a = m_points[face.corners[(corner + 1) % 3]];
    const Point b = m_points[face.corners[(corner + 2) % 3]];
    const int turn = turnOf(a, b, point);
    return turn != 0 ? turn > 0 : isWestOf(a, point) == isWestOf(point, b);
}

void Delaunay::fill(Cavity& cavity, VertexId vertex)
{
    cavity.faces.push_back(2 * vertex);
    cavity.faces.push_back(2 * vertex + 1);
    const std::size_t count = cavity.rim.size();
    for (std::size_t after = 0, at = count - 1, before = count - 2; after < count; before = at, at = after++) {
        const Cavity::RimSide& side = cavity.rim[at];
        const SideId base = 4 * cavity.faces[at];
        Face& face = m_faces[cavity.faces[at]];
        face.corners = {side.from, cavity.rim[after].from, vertex};
        face.twins = {side.twin, 4 * cavity.faces[after] + 2, 4 * cavity.faces[before] + 1};
        // A vertex on the outline splits its side.
        face.fixedSides =
            static_cast<std::uint8_t>(int{side.isFixed} + 2 * int{side.isOutside != cavity.rim[after].isOutside} +
                                      4 * int{side.isOutside != cavity.rim[before].isOutside});
        face.isOutside = side.isOutside;
        m_faces[side.twin / 4].twins[side.twin % 4] = base;
        if (side.from != ghost) {
            m_leaving[side.from] = base;
        }
    }
    m_leaving[vertex] = 4 * cavity.faces.back() + 2;
}

std::vector<Triangle> Delaunay::triangles(std::span<const VertexId> numbers) const
{
    constexpr std::size_t chunkSize = 16'384;
    std::vector<std::size_t> starts(m_faces.size() / chunkSize + 2);
    const auto chunk = [&](std::size_t begin, std::size_t end) {
        return std::span(m_faces).subspan(begin, end - begin);
    };
    forEachChunk(m_faces.size(), chunkSize, [&](std::size_t begin, std::size_t end) {
        starts[begin / chunkSize + 1] =
            std::ranges::count_if(chunk(begin, end), [](const Face& face) { return face.isInDomain(); });
    });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    auto result = sizedVector<Triangle>(starts.back());
    forEachChunk(m_faces.size(), chunkSize, [&](std::size_t begin, std::size_t end) {
        std::size_t at = starts[begin / chunkSize];
        for (const Face& face : chunk(begin, end)) {
            if (face.isInDomain()) {
                result[at++] = {numbers[face.corners[0]], numbers[face.corners[1]], numbers[face.corners[2]]};
            }
        }
    });
    return result;
}

} // namespace leadline
