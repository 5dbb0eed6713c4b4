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
    std::vector<Polyline> outlineSides;
    std::vector<Band> outlineBands;
    for (const IsobathEdge& edge : isobaths.edges) {
        const Band left = isobaths.areas[edge.left].band;
        if (!edge.isContour()) {
            outlineSides.push_back({edge.points[0], edge.points[1]});
            outlineBands.push_back(left <= level ? 0 : 1);
        } else if (left <= level && isobaths.areas[edge.right].band > level) {
            contours.push_back({0, 1, edge.points});
        }
    }
    // A ring of the outline on which this level does not end lies on one side of it throughout.
    std::vector<Band> bandOfRing(coverage.outline.segments().size());
    for (std::size_t i = 0; i < outlineSides.size(); ++i) {
        bandOfRing[coverage.outline.nearest(lerp(outlineSides[i][0], outlineSides[i][1], 0.5))->line] = outlineBands[i];
    }
    const auto bandAt = [&](Point corner) { return bandOfRing[coverage.outline.nearest(corner)->line]; };
    return areasOfBand(assembleIsobaths({}, std::move(contours), coverage, bandAt), shoalSide ? 0 : 1);
}

std::vector<RingPart> cutAtOutline(const Ring& ring, const Coverage& coverage)
{
    std::vector<RingPart> parts{{{ring.front()}}};
    std::vector<std::pair<double, bool>> crossings;
    for (std::size_t i = 1; i < ring.size(); ++i) {
        const Segment own{ring[i - 1], ring[i]};
        crossings.clear();
        coverage.outline.forSegments(own.bounds(), [&](const Segment& side) {
            // Each point counts as on one side of each line, so a crossing at a vertex is counted exactly once.
            const double from = cross(side.to - side.from, own.from - side.from);
            const double to = cross(side.to - side.from, own.to - side.from);
            if ((from > 0) != (to > 0) && (cross(own.to - own.from, side.from - own.from) > 0) !=
                                              (cross(own.to - own.from, side.to - own.from) > 0)) {
                crossings.emplace_back(from / (from - to), to > 0);
            }
        });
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

Isobaths sidesOf(const Polygons& shoals, const Coverage& coverage)
{
    const SegmentIndex index(shoals);
    return assembleIsobaths({}, contoursOf(shoals, coverage, 0), coverage,
                            [&](Point corner) { return index.encloses(corner) ? 0 : 1; });
}

Polygons deepsBetween(const Polygons& shoals, const Coverage& coverage)
{
    return areasOfBand(sidesOf(shoals, coverage), 1);
}

bool reachesInto(const Polygon& patch, const Polygons& zones)
{
    const Box bounds = boundsOf(patch.rings.front());
    return std::ranges::any_of(zones, [&](const Polygon& zone) {
        return boundsOf(zone.rings.front()).intersects(bounds) && !Shape(zone).intersected(Shape(patch)).isEmpty();
    });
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
