#include "core/survey/Bridging.h"

#include "core/base/DisjointSets.h"
#include "core/survey/Spacing.h"

namespace leadline {
namespace {

/// No gap is bridged that is wider than this many times the depth beside it, which keeps land between two waters open.
constexpr double mostWidthPerDepth = 300;
constexpr std::size_t fewestInALocalPattern = 20;

double sideOf(const Mesh& mesh, TriangleId triangle, std::size_t side)
{
    const Triangle& corners = mesh.triangles()[triangle];
    return distance(mesh.points()[corners[side]], mesh.points()[corners[(side + 1) % 3]]);
}

double longestSideOf(const Mesh& mesh, TriangleId triangle)
{
    return std::max({sideOf(mesh, triangle, 0), sideOf(mesh, triangle, 1), sideOf(mesh, triangle, 2)});
}

/// From a triangle's corner to the centre of its circle.
Point towardsCentre(const Mesh& mesh, TriangleId triangle, VertexId corner)
{
    const auto [a, b, c] = mesh.triangles()[triangle];
    return circumcentre(mesh.points()[a], mesh.points()[b], mesh.points()[c]) - mesh.points()[corner];
}

double diameterOf(const Mesh& mesh, TriangleId triangle)
{
    return 2 * length(towardsCentre(mesh, triangle, mesh.triangles()[triangle][0]));
}

/// Halfway between the normals of the two sides of the hull that meet at a vertex.
Point outwardsFromHull(const Mesh& mesh, VertexId vertex)
{
    Point along;
    for (const TriangleId triangle : mesh.trianglesAround(vertex)) {
        const std::size_t corner = mesh.cornerOf(triangle, vertex);
        for (const std::size_t side : {corner, (corner + 2) % 3}) {
            if (mesh.beyond(triangle, side) == noTriangle) {
                const Triangle& corners = mesh.triangles()[triangle];
                along = along + normalised(mesh.points()[corners[(side + 1) % 3]] - mesh.points()[corners[side]]);
            }
        }
    }
    return turnedLeft(along) * -1;
}

double quantileOf(std::vector<double> values, double share)
{
    const auto place = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
    std::ranges::nth_element(values, place);
    return *place;
}

class Bridger {
public:
    Bridger(const Mesh& mesh, const Soundings& soundings, double usualGapMetres, std::vector<GroundKind>& grounds)
        : m_mesh(mesh), m_soundings(soundings), m_usualGapMetres(usualGapMetres), m_grounds(grounds),
          m_nearest(mesh.points().size(), infinity), m_spans(mesh.points().size())
    {
    }

    void run()
    {
        measureSpans();
        bridgeAlongside(bridgeAlike());
        bridgeEnclosed();
    }

private:
    template <typename Visit>
    void forNeighbours(VertexId vertex, Visit visit) const
    {
        for (const TriangleId triangle : m_mesh.trianglesAround(vertex)) {
            for (const VertexId other : m_mesh.triangles()[triangle]) {
                if (other != vertex) {
                    visit(other, distance(m_mesh.points()[vertex], m_mesh.points()[other]));
                }
            }
        }
    }

    /// A long triangle that counts as surveyed may only stand in for soundings that were left out.
    double openDiameterOf(TriangleId triangle) const
    {
        const double diameter = diameterOf(m_mesh, triangle);
        return m_grounds[triangle] == GroundKind::Gap ? diameter : std::min(diameter, m_usualGapMetres);
    }

    /// The widest empty circle at a sounding, on the side away from the very widest: on a track, the distance to the
    /// nearer of the tracks beside it.
    double spanAt(VertexId vertex) const
    {
        const auto fan = m_mesh.trianglesAround(vertex);
        if (fan.empty()) {
            return 0;
        }
        const TriangleId widest = std::ranges::max(fan, {}, [&](TriangleId t) { return openDiameterOf(t); });
        Point outwards = towardsCentre(m_mesh, widest, vertex);
        if (m_mesh.isOnOutline(vertex)) {
            outwards = outwardsFromHull(m_mesh, vertex);
        }
        double span = 0;
        for (const TriangleId triangle : fan) {
            if (dot(towardsCentre(m_mesh, triangle, vertex), outwards) < 0) {
                span = std::max(span, openDiameterOf(triangle));
            }
        }
        return span;
    }

    void measureSpans()
    {
        const double spacing = nearestSpacingMetres(m_soundings);
        const bool isGridded = isAGrid(m_soundings, spacing);
        forEachIndex(m_spans.size(), [&](std::size_t i) {
            const auto vertex = static_cast<VertexId>(i);
            forNeighbours(vertex, [&](VertexId, double metres) { m_nearest[i] = std::min(m_nearest[i], metres); });
            // A row of a grid's cells is a canal or a shore, and no track.
            const bool isCell = isGridded && m_nearest[i] > 0.95 * spacing && m_nearest[i] < 1.5 * spacing;
            m_spans[i] = isCell ? 0 : spanAt(vertex);
        });
        // On the inside of every wobble of a track the circles are small, so a sounding takes its neighbours' spans.
        for (int round = 0; round < 3; ++round) {
            const std::vector<double> before = m_spans;
            forEachIndex(m_spans.size(), [&](std::size_t i) {
                forNeighbours(static_cast<VertexId>(i), [&](VertexId other, double metres) {
                    const double ping = std::max(spacing, std::min(m_nearest[i], m_nearest[other]));
                    if (before[i] > 0 && metres <= 2.5 * ping && before[other] > 3 * m_nearest[other]) {
                        m_spans[i] = std::max(m_spans[i], before[other]);
                    }
                });
            });
        }
    }

    /// Never less than a metre.
    double depthAt(VertexId vertex) const
    {
        return std::max(1.0, m_soundings.depths()[*m_soundings.shoalestNear(m_mesh.points()[vertex], 0)]);
    }

    bool suitsItsDepth(TriangleId triangle) const
    {
        return std::ranges::all_of(m_mesh.triangles()[triangle], [&](VertexId corner) {
            return diameterOf(m_mesh, triangle) <= mostWidthPerDepth * depthAt(corner);
        });
    }

    void bridge(TriangleId triangle)
    {
        const auto [a, b, c] = m_mesh.triangles()[triangle];
        m_grounds[triangle] = bridgedGround(m_soundings, {m_mesh.points()[a], m_mesh.points()[b], m_mesh.points()[c]});
    }

    template <typename Test>
    std::vector<TriangleId> gapsWhere(Test test) const
    {
        return collect<TriangleId>(m_grounds.size(), [&](std::size_t i, std::vector<TriangleId>& found) {
            const auto triangle = static_cast<TriangleId>(i);
            if (m_grounds[i] == GroundKind::Gap && test(triangle) && suitsItsDepth(triangle)) {
                found.push_back(triangle);
            }
        });
    }

    /// Gaps that have one like them beyond each corner. @returns Which soundings thus belong to a pattern.
    std::vector<bool> bridgeAlike()
    {
        const std::vector<TriangleId> alike = gapsWhere([&](TriangleId triangle) {
            const auto [a, b, c] = m_mesh.triangles()[triangle];
            return diameterOf(m_mesh, triangle) <= 2 * std::min({m_spans[a], m_spans[b], m_spans[c]});
        });
        DisjointSets patterns(m_spans.size());
        for (const TriangleId triangle : alike) {
            const auto [a, b, c] = m_mesh.triangles()[triangle];
            patterns.join(a, b);
            patterns.join(a, c);
        }
        std::vector<std::size_t> sizes(m_spans.size());
        for (VertexId vertex = 0; vertex < sizes.size(); ++vertex) {
            ++sizes[patterns.groupOf(vertex)];
        }
        std::vector<bool> inPattern(sizes.size());
        for (VertexId vertex = 0; vertex < sizes.size(); ++vertex) {
            inPattern[vertex] = sizes[patterns.groupOf(vertex)] >= fewestInALocalPattern;
        }
        for (const TriangleId triangle : alike) {
            if (inPattern[m_mesh.triangles()[triangle][0]]) {
                bridge(triangle);
            }
        }
        return inPattern;
    }

    /// The seams between a pattern and denser soundings. Slivers along a concave edge stay open.
    void bridgeAlongside(const std::vector<bool>& inPattern)
    {
        for (const TriangleId seam : gapsWhere([&](TriangleId triangle) {
                 const double longest = longestSideOf(m_mesh, triangle);
                 return diameterOf(m_mesh, triangle) < 2 * longest &&
                        std::ranges::any_of(m_mesh.triangles()[triangle], [&](VertexId corner) {
                            return inPattern[corner] && longest <= 1.5 * m_spans[corner];
                        });
             })) {
            bridge(seam);
        }
    }

    /// Tracks that cross at random leave some gaps far wider than those beside them. Only the depth on the rim tells
    /// these from islands.
    bool isChanceGap(std::span<const TriangleId> triangles) const
    {
        double width = 0;
        std::vector<VertexId> rim;
        for (const TriangleId triangle : triangles) {
            width = std::max(width, widthOf(m_mesh, triangle));
            std::ranges::copy(m_mesh.triangles()[triangle], std::back_inserter(rim));
        }
        std::ranges::sort(rim);
        rim.erase(std::unique(rim.begin(), rim.end()), rim.end());
        std::vector<double> spans;
        std::vector<double> depths;
        std::vector<double> pings;
        for (const VertexId vertex : rim) {
            double& span = spans.emplace_back(m_spans[vertex]);
            for (const TriangleId beside : m_mesh.trianglesAround(vertex)) {
                span = m_grounds[beside] == GroundKind::BridgedWidely ? std::max(span, widthOf(m_mesh, beside)) : span;
            }
            depths.push_back(depthAt(vertex));
            pings.push_back(m_nearest[vertex]);
        }
        const double wideSpan = quantileOf(spans, 0.9);
        const double perSpan = width / wideSpan;
        const double perDepth = width / quantileOf(depths, 0.1);
        const bool isOfTracks = wideSpan > 3 * quantileOf(pings, 0.5);
        const bool isIrregular = wideSpan > 1.5 * quantileOf(spans, 0.25);
        return (perSpan <= 2 && perDepth <= mostWidthPerDepth) ||
               (isOfTracks && isIrregular && perSpan <= 4 && perDepth <= 30) ||
               (isOfTracks && perSpan <= 8 && perDepth <= 7);
    }

    void bridgeEnclosed()
    {
        DisjointSets gaps(m_grounds.size() + 1);
        const auto beyondTheHull = static_cast<TriangleId>(m_grounds.size());
        for (TriangleId triangle = 0; triangle < m_grounds.size(); ++triangle) {
            for (std::size_t side = 0; side < 3 && m_grounds[triangle] == GroundKind::Gap; ++side) {
                const TriangleId other = std::min(m_mesh.beyond(triangle, side), beyondTheHull);
                if (sideOf(m_mesh, triangle, side) > m_usualGapMetres &&
                    (other == beyondTheHull || m_grounds[other] == GroundKind::Gap)) {
                    gaps.join(triangle, other);
                }
            }
        }
        std::vector<std::pair<TriangleId, TriangleId>> byGap;
        for (TriangleId triangle = 0; triangle < m_grounds.size(); ++triangle) {
            if (m_grounds[triangle] == GroundKind::Gap && gaps.groupOf(triangle) != gaps.groupOf(beyondTheHull)) {
                byGap.emplace_back(gaps.groupOf(triangle), triangle);
            }
        }
        std::ranges::sort(byGap);
        std::vector<std::vector<TriangleId>> enclosed;
        for (const auto& [gap, triangle] : byGap) {
            (gap == triangle ? enclosed.emplace_back() : enclosed.back()).push_back(triangle);
        }
        for (const TriangleId triangle : collect<TriangleId>(
                 enclosed.size(),
                 [&](std::size_t gap, std::vector<TriangleId>& found) {
                     if (isChanceGap(enclosed[gap])) {
                         std::ranges::copy(enclosed[gap], std::back_inserter(found));
                     }
                 },
                 16)) {
            bridge(triangle);
        }
    }

    const Mesh& m_mesh;
    const Soundings& m_soundings;
    double m_usualGapMetres;
    std::vector<GroundKind>& m_grounds;
    std::vector<double> m_nearest; // For each vertex, the distance to the nearest other.
    std::vector<double> m_spans;
};

} // namespace

GroundKind bridgedGround(const Soundings& soundings, const std::array<Point, 3>& corners)
{
    const auto [a, b, c] = corners;
    const double reachMetres = std::max({distance(a, b), distance(b, c), distance(c, a)}) / 3;
    const auto standsAlone = [&](Point corner) {
        return distance(corner, soundings.positions()[*soundings.nearest(corner, 0)]) > reachMetres;
    };
    return std::ranges::any_of(corners, standsAlone) ? GroundKind::Surveyed : GroundKind::BridgedWidely;
}

double widthOf(const Mesh& mesh, TriangleId triangle)
{
    return std::min(1.2 * longestSideOf(mesh, triangle), diameterOf(mesh, triangle));
}

void bridgeLocalPatterns(const Mesh& mesh, const Soundings& soundings, double usualGapMetres,
                         std::vector<GroundKind>& grounds)
{
    Bridger(mesh, soundings, usualGapMetres, grounds).run();
}

} // namespace leadline
