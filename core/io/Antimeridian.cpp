#include "core/io/Antimeridian.h"

#include "core/base/Shape.h"

namespace leadline {
namespace {

/// Found on the projected segment, so that the cut does not bend it.
double latitudeOfCrossing(Point east, Point west, const Reprojection& toDegrees)
{
    Point degrees;
    for (int halving = 0; halving < 50; ++halving) {
        const Point middle = lerp(east, west, 0.5);
        degrees = middle;
        toDegrees.apply({&degrees, 1});
        (degrees.x > 0 ? east : west) = middle;
    }
    return degrees.y;
}

/// The stretches between crossings, which each start and end on 180 degrees but for the line's own ends.
std::vector<Polyline> stretchesOf(const Polyline& line, const Reprojection& toDegrees)
{
    Polyline degrees = line;
    toDegrees.apply(degrees);
    std::vector<Polyline> stretches(1);
    for (std::size_t i = 0; i < degrees.size(); ++i) {
        if (i > 0 && std::abs(degrees[i].x - degrees[i - 1].x) > 180) {
            const bool leavesEast = degrees[i - 1].x > 0;
            const double latitude =
                latitudeOfCrossing(line[leavesEast ? i - 1 : i], line[leavesEast ? i : i - 1], toDegrees);
            stretches.back().push_back({leavesEast ? 180.0 : -180.0, latitude});
            stretches.push_back({{leavesEast ? -180.0 : 180.0, latitude}});
        }
        stretches.back().push_back(degrees[i]);
    }
    return stretches;
}

Shape insideOfRing(const std::vector<Polyline>& stretches)
{
    Ring unrolled;
    for (const Polyline& stretch : stretches) {
        const double turn = unrolled.empty() ? 0 : unrolled.back().x - stretch.front().x;
        for (const Point point : stretch) {
            unrolled.push_back({point.x + turn, point.y});
        }
    }
    if (const Point first = unrolled.front(); std::abs(unrolled.back().x - first.x) > 180) {
        const double pole = std::copysign(90, first.y);
        unrolled.insert(unrolled.end(), {{unrolled.back().x, pole}, {first.x, pole}, first});
    }
    const Shape whole = Shape(Polygon{{unrolled}}).madeValid();
    std::vector<Shape> parts;
    for (const double turn : {-360.0, 0.0, 360.0}) {
        Polygons polygons = whole.intersected(Shape(polygonOf(Box{{turn - 180, -90}, {turn + 180, 90}}))).polygons();
        for (Polygon& polygon : polygons) {
            for (Ring& ring : polygon.rings) {
                std::ranges::for_each(ring, [&](Point& point) { point.x -= turn; });
            }
        }
        parts.emplace_back(polygons);
    }
    return Shape::unionOf(std::move(parts));
}

} // namespace

std::vector<Polyline> cutAtAntimeridian(const Polyline& line, const Reprojection& toDegrees)
{
    std::vector<Polyline> parts = stretchesOf(line, toDegrees);
    if (parts.size() > 1 && isClosed(line)) {
        parts.back().insert(parts.back().end(), parts.front().begin() + 1, parts.front().end());
        parts.erase(parts.begin());
    }
    std::erase_if(parts, [&](const Polyline& part) { return part.size() < line.size() && lengthOf(part) < 1e-12; });
    return parts;
}

Polygons cutAtAntimeridian(const Polygon& polygon, const Reprojection& toDegrees)
{
    std::vector<std::vector<Polyline>> rings;
    Polygon uncut;
    for (const Ring& ring : polygon.rings) {
        uncut.rings.push_back(rings.emplace_back(stretchesOf(ring, toDegrees)).front());
    }
    if (std::ranges::all_of(rings, [](const auto& stretches) { return stretches.size() == 1; })) {
        return {uncut};
    }
    std::vector<Shape> holes;
    std::ranges::transform(std::span(rings).subspan(1), std::back_inserter(holes), insideOfRing);
    return insideOfRing(rings.front()).without(Shape::unionOf(std::move(holes))).polygons();
}

} // namespace leadline
