#include "core/generalise/CentreLines.h"

#include "core/base/Dealing.h"
#include "core/base/Delaunay.h"
#include "core/base/DisjointSets.h"
#include "core/base/Mesh.h"
#include "core/base/Stations.h"

#include <map>
#include <set>
#include <tuple>

namespace leadline {
namespace {

constexpr double bankSpacingMm = 0.42;
/// A shorter ring is a rock.
constexpr double shortestBankMm = 14;
constexpr double longestSpurMm = 5;
constexpr double shortestWayMm = 10;
/// For a way between two open waters.
constexpr double shortestPassMm = 5;

/// Points along the edges of the water, in Hilbert order, so that ties between them break by position.
struct Banks {
    static constexpr std::uint32_t noRock = ~0U;

    std::vector<Point> points;
    /// For each point, the edge that it lies on if that is a rock's.
    std::vector<std::uint32_t> rocks;
};

Banks banksAt(const Isobaths& isobaths, int level, double mm)
{
    const auto found = collect<std::pair<Point, std::uint32_t>>(
        isobaths.edges.size(),
        [&](std::size_t id, auto& points) {
            const IsobathEdge& edge = isobaths.edges[id];
            const Band left = isobaths.areas[edge.left].band;
            if (edge.isContour() ? left != level : left <= level) {
                return;
            }
            const bool isRock =
                edge.isContour() && isClosed(edge.points) && lengthOf(edge.points) < shortestBankMm * mm;
            for (const Point point : inEvenSteps(edge.points, bankSpacingMm * mm)) {
                points.emplace_back(point, isRock ? static_cast<std::uint32_t>(id) : Banks::noRock);
            }
        },
        64);
    Banks banks{std::vector<Point>(found.size()), std::vector<std::uint32_t>(found.size())};
    for (std::size_t i = 0; i < found.size(); ++i) {
        std::tie(banks.points[i], banks.rocks[i]) = found[i];
    }
    const CurveNumbering numbering(banks.points);
    return {gathered(banks.points, numbering.order), gathered(banks.rocks, numbering.order)};
}

/// The Voronoi diagram of the banks: a node for each Delaunay triangle, and a link across each side that is wide
/// enough to pass.
class MedialAxis {
public:
    MedialAxis(const Banks& banks, const std::function<bool(Point, TriangleId& hint)>& isDeep, double mm,
               const Progress& progress)
        : m_mesh(banks.points, Triangulation(banks.points, {}, progress).triangles()), m_mm(mm),
          m_nodes(m_mesh.triangles().size())
    {
        forEachChunk(m_nodes.size(), 2048, [&](std::size_t begin, std::size_t end) {
            TriangleId hint = noTriangle;
            for (std::size_t i = begin; i < end; ++i) {
                const auto [a, b, c] = m_mesh.triangles()[i];
                Node& node = m_nodes[i];
                node.centre = circumcentre(banks.points[a], banks.points[b], banks.points[c]);
                node.room = distance(node.centre, banks.points[a]);
                node.isNarrow = node.room >= narrowestChannelMm / 2 * mm && node.room <= widestChannelMm / 2 * mm &&
                                isDeep(node.centre, hint);
            }
        });
        link(banks);
        pruneSpurs();
        dropShortWays();
    }

    std::vector<CentreLine> lines()
    {
        std::vector<CentreLine> found;
        // Ends first, then what is left at junctions, and last the loops that have neither.
        for (const std::size_t degree : {1, 3, 2}) {
            for (TriangleId start = 0; start < m_nodes.size(); ++start) {
                for (const TriangleId next : m_nodes[start].links) {
                    if (m_nodes[start].links.size() == degree && !m_walked.contains(std::minmax(start, next)) &&
                        (degree == 2 || onwardsFrom(next, start) == noTriangle)) {
                        found.push_back(walk(start, next));
                    }
                }
            }
        }
        return found;
    }

private:
    struct Node {
        Point centre;
        double room = 0;
        bool isNarrow = false;
        bool opensOut = false;
        std::vector<TriangleId> links;
    };

    Edge sideOf(TriangleId triangle, std::size_t side) const
    {
        const auto [a, b] =
            std::minmax(m_mesh.triangles()[triangle][side], m_mesh.triangles()[triangle][(side + 1) % 3]);
        return {a, b};
    }
    double widthOf(Edge side) const { return distance(m_mesh.points()[side[0]], m_mesh.points()[side[1]]); }

    /// For each rock near a bank, the shortest way to it. The rock counts as part of that bank.
    std::map<std::uint32_t, Edge> mooringsOf(const Banks& banks) const
    {
        std::map<std::uint32_t, Edge> moorings;
        for (TriangleId triangle = 0; triangle < m_nodes.size(); ++triangle) {
            for (std::size_t i = 0; i < 3; ++i) {
                const Edge side = sideOf(triangle, i);
                const auto [rock, bank] = std::minmax(banks.rocks[side[0]], banks.rocks[side[1]]);
                if (rock != Banks::noRock && bank == Banks::noRock && widthOf(side) < widestChannelMm / 2 * m_mm) {
                    Edge& shortest = moorings.try_emplace(rock, side).first->second;
                    shortest = widthOf(side) < widthOf(shortest) ? side : shortest;
                }
            }
        }
        return moorings;
    }

    void link(const Banks& banks)
    {
        const std::map<std::uint32_t, Edge> moorings = mooringsOf(banks);
        const auto isPassable = [&](Edge side) {
            return widthOf(side) >= narrowestChannelMm * m_mm && std::ranges::all_of(side, [&](VertexId end) {
                       const auto mooring = moorings.find(banks.rocks[end]);
                       return banks.rocks[end] == Banks::noRock ||
                              (mooring != moorings.end() && mooring->second != side);
                   });
        };
        for (TriangleId triangle = 0; triangle < m_nodes.size(); ++triangle) {
            Node& node = m_nodes[triangle];
            for (std::size_t side = 0; side < 3 && node.isNarrow; ++side) {
                const TriangleId other = m_mesh.beyond(triangle, side);
                if (other == noTriangle || !isPassable(sideOf(triangle, side))) {
                    continue;
                }
                if (m_nodes[other].isNarrow) {
                    node.links.push_back(other);
                }
                node.opensOut = node.opensOut || !(m_nodes[other].room <= widestChannelMm / 2 * m_mm);
            }
        }
    }

    /// Peels every dead end back by the length of a spur, and then lets the ends that are left grow again.
    void pruneSpurs()
    {
        std::vector<double> tails(m_nodes.size());
        std::vector<TriangleId> longestTail(m_nodes.size(), noTriangle);
        std::priority_queue<std::pair<double, TriangleId>, std::vector<std::pair<double, TriangleId>>, std::greater<>>
            ends;
        const auto offer = [&](TriangleId id) {
            if (m_nodes[id].links.size() == 1 && !m_nodes[id].opensOut && tails[id] < longestSpurMm * m_mm) {
                ends.emplace(tails[id], id);
            }
        };
        for (TriangleId id = 0; id < m_nodes.size(); ++id) {
            offer(id);
        }
        for (; !ends.empty();) {
            const TriangleId end = ends.top().second;
            ends.pop();
            if (m_nodes[end].links.empty()) {
                continue;
            }
            const TriangleId inner = m_nodes[end].links.front();
            m_nodes[end].links.clear();
            std::erase(m_nodes[inner].links, end);
            const double tail = tails[end] + distance(m_nodes[end].centre, m_nodes[inner].centre);
            if (tail >= tails[inner]) {
                tails[inner] = tail;
                longestTail[inner] = end;
            }
            offer(inner);
        }
        std::vector<TriangleId> tips;
        for (TriangleId id = 0; id < m_nodes.size(); ++id) {
            if (m_nodes[id].links.size() == (m_nodes[id].opensOut ? 0 : 1)) {
                tips.push_back(id);
            }
        }
        for (TriangleId id : tips) {
            for (; longestTail[id] != noTriangle; id = longestTail[id]) {
                m_nodes[id].links.push_back(longestTail[id]);
                m_nodes[longestTail[id]].links.push_back(id);
            }
        }
    }

    void dropShortWays()
    {
        DisjointSets ways(m_nodes.size());
        for (TriangleId id = 0; id < m_nodes.size(); ++id) {
            for (const TriangleId other : m_nodes[id].links) {
                ways.join(id, other);
            }
        }
        std::map<TriangleId, std::pair<Box, int>> boundsAndMouths;
        for (TriangleId id = 0; id < m_nodes.size(); ++id) {
            if (!m_nodes[id].links.empty()) {
                auto& [bounds, mouths] = boundsAndMouths[ways.groupOf(id)];
                bounds.add(m_nodes[id].centre);
                mouths += m_nodes[id].opensOut ? 1 : 0;
            }
        }
        for (TriangleId id = 0; id < m_nodes.size(); ++id) {
            if (!m_nodes[id].links.empty()) {
                const auto& [bounds, mouths] = boundsAndMouths[ways.groupOf(id)];
                if (distance(bounds.min, bounds.max) < (mouths > 1 ? shortestPassMm : shortestWayMm) * m_mm) {
                    m_nodes[id].links.clear();
                }
            }
        }
    }

    Point headingOf(TriangleId junction, TriangleId next) const
    {
        const Point start = m_nodes[junction].centre;
        for (TriangleId last = junction;
             m_nodes[next].links.size() == 2 && distance(start, m_nodes[next].centre) < 4 * m_mm;) {
            const std::vector<TriangleId>& links = m_nodes[next].links;
            last = std::exchange(next, links[links[0] == last ? 1 : 0]);
        }
        return normalised(m_nodes[next].centre - start);
    }

    /// The node after `at` for a line that comes from `last`, or noTriangle if the line ends there.
    TriangleId onwardsFrom(TriangleId last, TriangleId at) const
    {
        std::vector<TriangleId> links = m_nodes[at].links;
        if (links.size() == 3) {
            const auto straightnessWithout = [&](std::size_t i) {
                return dot(headingOf(at, links[(i + 1) % 3]), headingOf(at, links[(i + 2) % 3]));
            };
            links.erase(links.begin() + std::ranges::min({0, 1, 2}, {}, straightnessWithout));
        }
        return std::erase(links, last) == 1 && !links.empty() ? links.front() : noTriangle;
    }

    CentreLine walk(TriangleId start, TriangleId next)
    {
        CentreLine line{{m_nodes[start].centre}, {m_nodes[start].room}};
        TriangleId at = start;
        while (next != noTriangle && m_walked.insert(std::minmax(at, next)).second) {
            line.points.push_back(m_nodes[next].centre);
            line.roomMetres.push_back(m_nodes[next].room);
            at = std::exchange(next, onwardsFrom(at, next));
        }
        const auto stops = [&](TriangleId id) { return m_nodes[id].links.size() == 1 && !m_nodes[id].opensOut; };
        line.isDeadEnd = {stops(start), stops(at)};
        return line;
    }

    Mesh m_mesh;
    double m_mm;
    std::vector<Node> m_nodes;
    std::set<std::pair<TriangleId, TriangleId>> m_walked;
};

} // namespace

Polyline inEvenSteps(const Polyline& line, double stepMetres)
{
    std::vector<Station> stations = stationsAlong(line, 8 * stepMetres, 6 * stepMetres);
    for (Station& station : stations) {
        // A vertex has the same bits from either direction.
        const auto [west, east] = std::minmax(line[station.segment], line[station.segment + 1], isWestOf);
        station.position = distance(west, east) < 2 * stepMetres ? west : station.position;
    }
    Polyline even;
    for (Polyline& piece : piecesBetween(line, stations)) {
        const bool isBackwards = isWestOf(piece.back(), piece.front());
        if (isBackwards) {
            std::ranges::reverse(piece);
        }
        piece = resampled(piece, static_cast<std::size_t>(std::max(1.0, std::ceil(lengthOf(piece) / stepMetres))));
        if (isBackwards) {
            std::ranges::reverse(piece);
        }
        even.insert(even.end(), piece.begin() + (even.empty() ? 0 : 1), piece.end());
    }
    return even;
}

std::vector<CentreLine> centreLinesAt(const Isobaths& isobaths, const Surface& surface, int level, ChartScale scale,
                                      const Progress& progress)
{
    const Banks banks = banksAt(isobaths, level, scale.metres(1));
    if (banks.points.size() < 3) {
        return {};
    }
    const auto isDeep = [&, levelMetres = isobaths.bands.tracingDepthMetres(level)](Point point, TriangleId& hint) {
        const auto position = surface.mesh->locate(point, hint);
        hint = position ? position->triangle : hint;
        return position && valueAt(*surface.mesh, *surface.measured, *position) >= levelMetres;
    };
    return MedialAxis(banks, isDeep, scale.metres(1), progress).lines();
}

} // namespace leadline
