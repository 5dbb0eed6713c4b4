#include "core/update/Grounds.h"

#include "core/update/Candidates.h"

namespace leadline {

Shape areasOf(const Shape& shape)
{
    return Shape(shape.polygons());
}

Shape unitedGround(const Polygons& polygons)
{
    std::vector<Shape> parts;
    parts.reserve(polygons.size());
    for (const Polygon& polygon : polygons) {
        Shape part(polygon);
        parts.push_back(part.isValid() ? std::move(part) : part.madeValid());
    }
    return areasOf(Shape::unionOf(std::move(parts)));
}

Shape groundAround(const PointCloud& soundings, ChartScale scale, double marginMm)
{
    constexpr double closingMm = 1;
    // Buffering all the points at once would cross every disc with every other that it overlaps.
    std::vector<Shape> discs;
    for (const Point position : shoalestInSquares(soundings, scale.metres(marginMm / 3)).positions) {
        discs.push_back(Shape(std::vector<Polyline>{{position}}).buffered(scale.metres(marginMm + closingMm)));
    }
    return areasOf(Shape::unionOf(std::move(discs)).buffered(-scale.metres(closingMm)).simplified(scale.metres(0.03)));
}

} // namespace leadline
