#include "core/generalise/Shoals.h"

#include "core/base/DisjointSets.h"
#include "core/base/Shape.h"

#include <numbers>

namespace leadline {
namespace {

Polygons areasOfBand(const Isobaths& isobaths, Band band)
{
    Polygons polygons;
    for (const DepthArea& area : isobaths.areas) {
        if (area.band == band) {
            polygons.push_back(isobaths.polygonOf(area));
        }
    }
    return polygons;
}

std::pair<double, double> rank(Point point)
{
    return {point.x, point.y};
}

} // namespace

Polygons groundBeside(const Isobaths& isobaths, const Coverage& coverage, int level, bool shoalSide)
{
    std::vector<Contour> contours;
    for (const IsobathEdge& edge : isobaths.edges) {
        if (edge.isContour() && isobaths.areas[edge.left].band <= level && isobaths.areas[edge.right].band > level) {
            contours.push_back({0, 1, edge.points});
        }
    }
    const auto bandAt =
        bandsAlong(coverage, isobaths, [&](AreaId area) { return isobaths.areas[area].band <= level ? 0 : 1; });
    return areasOfBand(assembleIsobaths({}, std::move(contours), coverage, bandAt), shoalSide ? 0 : 1);
}

std::vector<RingPart> cutAtOutline(const Ring& ring, const Coverage& coverage)
{
    std::vector<RingPart> parts{{{ring.front()}}};
    std::vector<std::pair<double, bool>> crossings;
    constexpr std::size_t segmentsAtOnce = 16;
    std::vector<const Segment*> near;
    for (std::size_t i = 1; i < ring.size(); ++i) {
        if (i % segmentsAtOnce == 1) {
            near.clear();
            const auto ahead = std::span(ring).subspan(i - 1, std::min(segmentsAtOnce, ring.size() - i) + 1);
            coverage.outline.forSegments(boundsOf(ahead), [&](const Segment& side) { near.push_back(&side); });
        }
        const Segment own{ring[i - 1], ring[i]};
        crossings.clear();
        for (const Segment* found : near) {
            const Segment& side = *found;
            // Each point counts as on one side of each line, so a crossing at a vertex is counted exactly once.
            const double from = cross(side.to - side.from, own.from - side.from);
            const double to = cross(side.to - side.from, own.to - side.from);
            if ((from > 0) != (to > 0) && (cross(own.to - own.from, side.from - own.from) > 0) !=
                                              (cross(own.to - own.from, side.to - own.from) > 0)) {
                crossings.emplace_back(from / (from - to), to > 0);
            }
        }
        std::ranges::sort(crossings);
        for (const auto& [share, enters] : crossings) {
            const Point point = lerp(own.from, own.to, share);
            parts.back().points.push_back(point);
            parts.push_back({{point}, enters});
        }
        parts.back().points.push_back(own.to);
    }
    if (parts.size() == 1) {
        parts.front().isInside = coverage.outline.encloses(ring.front());
    } else {
        parts.back().points.insert(parts.back().points.end(), parts.front().points.begin() + 1,
                                   parts.front().points.end());
        parts.erase(parts.begin());
    }
    for (RingPart& part : parts) {
        part.points.erase(std::unique(part.points.begin(), part.points.end()), part.points.end());
    }
    return parts;
}

bool liesWhollyInside(const Ring& ring, const Coverage& coverage)
{
    const std::vector<RingPart> parts = cutAtOutline(ring, coverage);
    return parts.size() == 1 && parts.front().isInside;
}

std::vector<Contour> contoursOf(const Polygons& shoals, const Coverage& coverage, int level)
{
    const std::vector<Ring> rings = ringsOf(shoals);
    return collect<Contour>(
        rings.size(),
        [&](std::size_t i, std::vector<Contour>& found) {
            for (RingPart& part : cutAtOutline(rings[i], coverage)) {
                if (part.isInside && part.points.size() > 1) {
                    found.push_back({level, level + 1, std::move(part.points)});
                }
            }
        },
        8);
}

Polygons deepsBetween(const Polygons& shoals, const Coverage& coverage)
{
    const SegmentIndex index(shoals);
    const auto bandAt = [&](Point corner) { return index.encloses(corner) ? 0 : 1; };
    return areasOfBand(assembleIsobaths({}, contoursOf(shoals, coverage, 0), coverage, bandAt), 1);
}

bool reachesInto(const Polygon& patch, const SegmentIndex& zones)
{
    const Ring& shell = patch.rings.front();
    if (!zones.bounds().intersects(boundsOf(shell))) {
        return false;
    }
    const SegmentIndex edge(patch.rings);
    bool reaches = zones.encloses(shell.front());
    zones.forSegments(edge.bounds(), [&](const Segment& side) {
        reaches = reaches || edge.encloses(side.from);
        edge.forSegments(side.bounds(), [&](const Segment& own) {
            reaches = reaches || segmentsMeet(own.from, own.to, side.from, side.to);
        });
    });
    return reaches;
}

Polygons unite(const Polygons& polygons)
{
    std::vector<Shape> shapes;
    shapes.reserve(polygons.size());
    for (const Polygon& polygon : polygons) {
        shapes.emplace_back(polygon);
    }
    return normalised(Shape::unionOf(std::move(shapes)).polygons());
}

Polygons grown(Polygons shoals, const Polygons& patches)
{
    return patches.empty() ? std::move(shoals) : normalised(Shape(shoals).united(Shape(unite(patches))).polygons());
}

Polygons normalised(Polygons polygons)
{
    for (Polygon& polygon : polygons) {
        for (Ring& ring : polygon.rings) {
            ring.pop_back();
            std::rotate(ring.begin(), std::ranges::min_element(ring, {}, rank), ring.end());
            ring.push_back(ring.front());
        }
        std::ranges::sort(polygon.rings.begin() + 1, polygon.rings.end(), {},
                          [](const Ring& ring) { return rank(ring.front()); });
    }
    std::ranges::sort(polygons, {}, [](const Polygon& polygon) { return rank(polygon.rings.front().front()); });
    return polygons;
}

std::vector<std::vector<std::uint32_t>> clustersOf(const SegmentIndex& lines,
                                                   std::span<const std::uint32_t> ownerOfLine, double reachMetres)
{
    const auto segments = lines.segments();
    const auto links = collect<std::pair<std::uint32_t, std::uint32_t>>(
        segments.size(),
        [&](std::size_t i, auto& found) {
            const Segment& own = segments[i];
            lines.forSegments(own.bounds().grown(reachMetres), [&](const Segment& other) {
                const std::pair link(ownerOfLine[own.line], ownerOfLine[other.line]);
                if (link.first != link.second && (found.empty() || found.back() != link) &&
                    distanceSquaredToSegment(other.from, own.from, own.to) < reachMetres * reachMetres) {
                    found.push_back(link);
                }
            });
        },
        1024);
    DisjointSets sets(ownerOfLine.empty() ? 0 : std::ranges::max(ownerOfLine) + 1);
    for (const auto& [a, b] : links) {
        sets.join(a, b);
    }
    return sets.groups();
}

bool holdsCircle(const Ring& ring, double radiusMetres)
{
    return holdsCircle(filled(ring), radiusMetres);
}

Polygon discAt(Point centre, double radiusMetres)
{
    constexpr int sides = 32;
    const double outerRadius = radiusMetres / std::cos(std::numbers::pi / sides);
    Ring ring;
    for (int i = 0; i < sides; ++i) {
        const double angle = 2 * std::numbers::pi * (i + 0.37) / sides; // Off the axes, along which outlines often run.
        ring.push_back(centre + Point{std::cos(angle), std::sin(angle)} * outerRadius);
    }
    ring.push_back(ring.front());
    return {{ring}};
}

Polygon filled(Ring ring)
{
    if (signedArea(ring) < 0) {
        std::ranges::reverse(ring);
    }
    return {{std::move(ring)}};
}

} // namespace leadline
