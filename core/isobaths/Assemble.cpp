#include "core/isobaths/Isobaths.h"

#include "core/isobaths/ChartedWater.h"

#include <map>
#include <numeric>
#include <tuple>

namespace leadline {
namespace {

/// Where a contour meets the outline.
struct Landing {
    std::uint32_t segment;
    double share;
    std::uint32_t contour;
    bool isStart;
};

const Segment& sideAt(Point end, const Coverage& coverage)
{
    // A search with a limit is several times quicker.
    const Segment* side = coverage.outline.nearest(end, 1e-3);
    return side != nullptr ? *side : *coverage.outline.nearest(end);
}

class Assembler {
public:
    Assembler(const DepthBands& bands, std::vector<Contour> contours, const Coverage& coverage,
              const std::function<Band(Point)>& bandAt)
        : m_sizeMetres(coverage.outline.bounds().width() + coverage.outline.bounds().height())
    {
        m_result.bands = bands;
        const std::vector<Ring> outline = ringsOf(coverage.polygons);
        std::vector<std::vector<Landing>> landings(outline.size());
        for (Contour& contour : contours) {
            const auto id = static_cast<std::uint32_t>(m_result.edges.size());
            const bool closed = isClosed(contour.points);
            for (const bool isStart : {true, false}) {
                if (!closed) {
                    const Point end = isStart ? contour.points.front() : contour.points.back();
                    const Segment& segment = sideAt(end, coverage);
                    landings[segment.line].push_back(
                        {segment.index, shareAlong(end, segment.from, segment.to), id, isStart});
                }
            }
            const std::uint32_t start = m_nodeCount++;
            addEdge({.points = std::move(contour.points),
                     .startNode = start,
                     .endNode = closed ? start : m_nodeCount++,
                     .omitted = std::move(contour.omitted)},
                    contour.shoalBand, contour.deepBand);
        }
        for (std::size_t ring = 0; ring < outline.size(); ++ring) {
            if (landings[ring].empty()) {
                const std::uint32_t node = m_nodeCount++;
                addEdge({.points = outline[ring], .startNode = node, .endNode = node}, bandAt(outline[ring].front()),
                        outside);
            } else {
                splitOutline(outline[ring], landings[ring]);
            }
        }
    }

    Isobaths finish()
    {
        std::vector<std::vector<EdgeUse>> holes;
        std::vector<bool> used(m_next.size());
        for (std::size_t first = 0; first < m_next.size(); ++first) {
            if (used[first] || m_bands[first] == outside) {
                continue;
            }
            std::vector<EdgeUse> uses;
            for (std::size_t side = first; !used[side]; side = m_next[side]) {
                used[side] = true;
                uses.push_back({static_cast<std::uint32_t>(side / 2), side % 2 == 1});
            }
            if (signedAreaOf(uses) > 0) {
                m_result.areas.push_back({.band = m_bands[first], .rings = {}});
                addRing(static_cast<AreaId>(m_result.areas.size() - 1), std::move(uses));
            } else {
                holes.push_back(std::move(uses));
            }
        }
        const LineRuns edges(spansOf(m_result.edges, &IsobathEdge::points), m_sizeMetres / 1000);
        std::vector<Point> easternmost(holes.size());
        std::vector<std::optional<Segment>> met(holes.size());
        const auto lookEast = [&](std::size_t hole) {
            easternmost[hole] = easternmostOf(holes[hole]);
            met[hole] = edges.firstToTheEast(easternmost[hole]);
        };
        forEachIndex(holes.size(), lookEast, 128);
        // Just east of a hole lies its area. Going from east to west, whatever is met there has its area already.
        std::vector<std::size_t> order(holes.size());
        std::iota(order.begin(), order.end(), 0U);
        std::ranges::stable_sort(order, std::greater{}, [&](std::size_t hole) { return easternmost[hole].x; });
        for (const std::size_t hole : order) {
            const AreaId area = met[hole] ? areaWestOf(*met[hole], m_result) : noArea;
            if (area == noArea) {
                throw std::logic_error("a contour lies outside the coverage");
            }
            addRing(area, std::move(holes[hole]));
        }
        return std::move(m_result);
    }

private:
    static constexpr Band outside = -1;

    // Sides are numbered twice the edge for its left, and one more for its right.
    std::size_t addEdge(IsobathEdge edge, Band left, Band right)
    {
        const std::size_t side = m_next.size();
        m_result.edges.push_back(std::move(edge));
        m_next.insert(m_next.end(), {side, side + 1});
        m_bands.insert(m_bands.end(), {left, right});
        return side;
    }

    void splitOutline(const Ring& ring, std::vector<Landing>& landings)
    {
        std::ranges::sort(landings, {}, [](const Landing& l) { return std::tie(l.segment, l.share, l.contour); });
        const auto pointOf = [&](const Landing& landing) {
            const Polyline& points = m_result.edges[landing.contour].points;
            return landing.isStart ? points.front() : points.back();
        };
        const auto nodeOf = [&](const Landing& landing) {
            const IsobathEdge& edge = m_result.edges[landing.contour];
            return landing.isStart ? edge.startNode : edge.endNode;
        };
        const std::size_t segments = ring.size() - 1;
        for (std::size_t i = 0; i < landings.size(); ++i) {
            const Landing& from = landings[i];
            const Landing& to = landings[(i + 1) % landings.size()];
            Polyline points{pointOf(from)};
            const std::size_t lastCorner = to.segment + (i + 1 == landings.size() ? segments : 0);
            for (std::size_t corner = from.segment + 1; corner <= lastCorner; ++corner) {
                const Point point = ring[corner % segments];
                if (distance(point, pointOf(from)) > 1e-7 && distance(point, pointOf(to)) > 1e-7) {
                    points.push_back(point);
                }
            }
            points.push_back(pointOf(to));
            const std::size_t arriving = 2 * from.contour + (from.isStart ? 1 : 0);
            const std::size_t side =
                addEdge({.points = std::move(points), .startNode = nodeOf(from), .endNode = nodeOf(to)},
                        m_bands[arriving], outside);
            m_next[arriving] = side;
            m_next[side] = 2 * to.contour + (to.isStart ? 0 : 1);
        }
    }

    double signedAreaOf(std::span<const EdgeUse> ring) const
    {
        const Point origin = m_result.edges[ring.front().edge].points.front();
        double area = 0;
        for (const EdgeUse use : ring) {
            const Polyline& points = m_result.edges[use.edge].points;
            area += (signedArea(points) + cross(points.front() - origin, points.back() - origin) / 2) *
                    (use.reversed ? -1 : 1);
        }
        return area;
    }

    Point easternmostOf(std::span<const EdgeUse> ring) const
    {
        Point found{-infinity, 0};
        for (const EdgeUse use : ring) {
            found = std::ranges::max(found, std::ranges::max(m_result.edges[use.edge].points, {}, &Point::x), {},
                                     &Point::x);
        }
        return found;
    }

    void addRing(AreaId area, std::vector<EdgeUse> uses)
    {
        for (const EdgeUse use : uses) {
            (use.reversed ? m_result.edges[use.edge].right : m_result.edges[use.edge].left) = area;
        }
        m_result.areas[area].rings.push_back(std::move(uses));
    }

    double m_sizeMetres;
    Isobaths m_result;
    std::vector<std::size_t> m_next; // For each side, the next one round its area.
    std::vector<Band> m_bands;
    std::uint32_t m_nodeCount = 0;
};

} // namespace

Isobaths assembleIsobaths(const DepthBands& bands, std::vector<Contour> contours, const Coverage& coverage,
                          const std::function<Band(Point)>& bandAt)
{
    return Assembler(bands, std::move(contours), coverage, bandAt).finish();
}

std::function<Band(Point)> bandsAlong(const Coverage& coverage, const Isobaths& isobaths,
                                      const std::function<Band(AreaId)>& bandOfArea)
{
    constexpr double sameMetres = 1e-5;
    std::map<std::uint32_t, Band> bandOfRing;
    for (const IsobathEdge& edge : isobaths.edges) {
        const Segment* side = edge.isContour()
                                  ? nullptr
                                  : coverage.outline.nearest(lerp(edge.points[0], edge.points[1], 0.5), sameMetres);
        if (side != nullptr) {
            bandOfRing[side->line] = bandOfArea(edge.left);
        }
    }
    return [&coverage, bandOfRing](Point corner) {
        return bandOfRing.at(coverage.outline.nearest(corner, sameMetres)->line);
    };
}

} // namespace leadline
