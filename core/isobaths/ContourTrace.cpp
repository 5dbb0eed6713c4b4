#include "core/isobaths/ContourTrace.h"

#include "core/isobaths/Trace.h"

#include <map>

namespace leadline {
namespace {

using Path = ContourTrace::Path;
using Paths = ContourTrace::Paths;

class LevelTracer {
public:
    LevelTracer(const Surface& surface, const DepthBands& bands, int level)
        : m_mesh(*surface.mesh), m_depths(surface.depths), m_tracingDepth(bands.tracingDepthMetres(level))
    {
    }

    /// @param crossed All that this level crosses, in order.
    Paths trace(std::span<const TriangleId> crossed) const
    {
        std::vector<bool> isVisited(m_mesh.triangles().size());
        Paths paths;
        for (const bool isRing : {false, true}) {
            for (const TriangleId first : crossed) {
                if (isVisited[first] || (!isRing && !startsAtTheOutline(first))) {
                    continue;
                }
                Path path{{crossing(first, sideFrom(first, true))}, {}};
                for (TriangleId triangle = first; triangle != noTriangle && !isVisited[triangle];) {
                    isVisited[triangle] = true;
                    triangle = pass(triangle, path);
                }
                paths.push_back(std::make_shared<const Path>(std::move(path)));
            }
        }
        return paths;
    }

    /// Cuts the touched triangles out of the paths, and joins what is left with the new ways through them.
    Paths retrace(const Paths& before, std::span<const TriangleId> touched, const std::vector<bool>& isTouched) const
    {
        Paths paths;
        std::map<TriangleId, Path> pieces;
        const auto isCut = [&](TriangleId triangle) { return isTouched[triangle]; };
        for (const auto& path : before) {
            const std::vector<TriangleId>& triangles = path->triangles;
            if (std::ranges::none_of(triangles, isCut)) {
                paths.push_back(path);
                continue;
            }
            for (auto first = std::ranges::find_if_not(triangles, isCut); first != triangles.end();) {
                const auto end = std::find_if(first, triangles.end(), isCut);
                const auto points = path->points.begin() + (first - triangles.begin());
                pieces[*first] = {{points, points + (end - first) + 1}, {first, end}};
                first = std::find_if_not(end, triangles.end(), isCut);
            }
        }
        for (const TriangleId triangle : touched) {
            if (const std::size_t entry = sideFrom(triangle, true); entry != noSide) {
                pass(triangle, pieces[triangle] = {{crossing(triangle, entry)}, {}});
            }
        }
        std::vector<TriangleId> starts;
        for (const auto& [first, piece] : pieces) {
            if (startsAtTheOutline(first)) {
                starts.push_back(first);
            }
        }
        for (const TriangleId first : starts) {
            paths.push_back(std::make_shared<const Path>(joinedFrom(first, pieces)));
        }
        while (!pieces.empty()) {
            paths.push_back(std::make_shared<const Path>(fromItsLowest(joinedFrom(pieces.begin()->first, pieces))));
        }
        std::ranges::sort(paths, {},
                          [](const auto& path) { return std::pair(isClosed(path->points), path->triangles.front()); });
        return paths;
    }

private:
    static constexpr std::size_t noSide = 3;

    /// With the shoal on its left, a contour enters by the side that runs from shoal to deep.
    std::size_t sideFrom(TriangleId triangle, bool shoal) const
    {
        const Triangle& corners = m_mesh.triangles()[triangle];
        for (std::size_t side = 0; side < 3; ++side) {
            if (isShoal(corners[side]) == shoal && isShoal(corners[(side + 1) % 3]) != shoal) {
                return side;
            }
        }
        return noSide;
    }

    bool isShoal(VertexId vertex) const { return m_depths[vertex] < m_tracingDepth; }

    Point crossing(TriangleId triangle, std::size_t side) const
    {
        VertexId shoal = m_mesh.triangles()[triangle][side];
        VertexId deep = m_mesh.triangles()[triangle][(side + 1) % 3];
        if (!isShoal(shoal)) {
            std::swap(shoal, deep);
        }
        const double drop = m_depths[deep] - m_depths[shoal];
        // Squeezing all crossings of a side towards its middle keeps their order and keeps them off the vertices.
        // It is worth 2 mm of depth at most, and every tracing depth lies at least 9 mm below its level.
        const double inset = std::min(1e-2, 0.002 / drop);
        const double share = inset + (1 - 2 * inset) * (m_tracingDepth - m_depths[shoal]) / drop;
        return lerp(m_mesh.points()[shoal], m_mesh.points()[deep], share);
    }

    bool startsAtTheOutline(TriangleId triangle) const
    {
        return m_mesh.beyond(triangle, sideFrom(triangle, true)) == noTriangle;
    }

    /// @returns The next triangle.
    TriangleId pass(TriangleId triangle, Path& path) const
    {
        const std::size_t exit = sideFrom(triangle, false);
        path.points.push_back(crossing(triangle, exit));
        path.triangles.push_back(triangle);
        return m_mesh.beyond(triangle, exit);
    }

    Path joinedFrom(TriangleId first, std::map<TriangleId, Path>& pieces) const
    {
        Path path = std::move(pieces.extract(first).mapped());
        while (const auto next =
                   pieces.extract(m_mesh.beyond(path.triangles.back(), sideFrom(path.triangles.back(), false)))) {
            const Path& more = next.mapped();
            path.points.insert(path.points.end(), more.points.begin() + 1, more.points.end());
            path.triangles.insert(path.triangles.end(), more.triangles.begin(), more.triangles.end());
        }
        return path;
    }

    static Path fromItsLowest(Path ring)
    {
        const auto lowest = std::ranges::min_element(ring.triangles) - ring.triangles.begin();
        std::ranges::rotate(ring.triangles, ring.triangles.begin() + lowest);
        std::rotate(ring.points.begin(), ring.points.begin() + lowest, ring.points.end() - 1);
        ring.points.back() = ring.points.front();
        return ring;
    }

    const Mesh& m_mesh;
    std::span<const double> m_depths;
    double m_tracingDepth;
};

} // namespace

ContourTrace::ContourTrace(const Surface& surface, DepthBands bands, std::span<const TriangleId> crossed)
    : m_bands(std::move(bands)), m_levels(m_bands.levelsMetres().size())
{
    std::vector<std::pair<Band, Band>> ranges(crossed.size());
    forEachIndex(crossed.size(), [&](std::size_t i) {
        const auto [a, b, c] = surface.mesh->triangles()[crossed[i]];
        const auto [least, greatest] = std::minmax({surface.depths[a], surface.depths[b], surface.depths[c]});
        ranges[i] = {m_bands.bandOf(least), m_bands.bandOf(greatest)};
    });
    const auto traceLevel = [&](std::size_t index) {
        const auto level = static_cast<int>(index);
        std::vector<TriangleId> own;
        for (std::size_t i = 0; i < crossed.size(); ++i) {
            if (ranges[i].first <= level && level < ranges[i].second) {
                own.push_back(crossed[i]);
            }
        }
        m_levels[index] = LevelTracer(surface, m_bands, level).trace(own);
    };
    forEachIndex(m_levels.size(), traceLevel, 1);
}

ContourTrace ContourTrace::after(const Surface& surface, std::span<const VertexId> changed) const
{
    if (changed.size() > surface.depths.size() / 16) {
        return {surface, m_bands, crossedTriangles(surface, m_bands)};
    }
    std::vector<bool> isTouched(surface.mesh->triangles().size());
    std::vector<TriangleId> touched;
    for (const VertexId vertex : changed) {
        for (const TriangleId triangle : surface.mesh->trianglesAround(vertex)) {
            if (!isTouched[triangle]) {
                isTouched[triangle] = true;
                touched.push_back(triangle);
            }
        }
    }
    ContourTrace result = *this;
    const auto retraceLevel = [&](std::size_t level) {
        result.m_levels[level] =
            LevelTracer(surface, m_bands, static_cast<int>(level)).retrace(m_levels[level], touched, isTouched);
    };
    forEachIndex(m_levels.size(), retraceLevel, 1);
    return result;
}

Isobaths ContourTrace::isobaths(const Surface& surface, const Coverage& coverage) const
{
    std::vector<Contour> contours;
    for (int level = 0; level < m_bands.levelCount(); ++level) {
        for (const auto& path : m_levels[level]) {
            contours.push_back({level, level + 1, path->points});
        }
    }
    return assembleIsobaths(m_bands, std::move(contours), coverage,
                            [&](Point corner) { return m_bands.bandOf(surface.depthAt(corner).value()); });
}

} // namespace leadline
