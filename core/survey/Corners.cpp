#include "core/survey/Corners.h"

#include "core/base/Parallel.h"

namespace leadline {

Polygons simplifiedBetweenCorners(const Shape& area, double toleranceMetres)
{
    Polygons polygons = area.polygons();
    std::vector<Ring*> rings;
    for (Polygon& polygon : polygons) {
        std::ranges::transform(polygon.rings, std::back_inserter(rings), [](Ring& ring) { return &ring; });
    }
    forEachIndex(
        rings.size(),
        [&](std::size_t r) {
            const Ring& ring = *rings[r];
            const std::size_t count = ring.size() - 1;
            const auto at = [&](std::size_t i) { return ring[i % count]; };
            std::vector<std::size_t> corners;
            for (std::size_t i = 0; i < count; ++i) {
                if (distanceSquaredToSegment(at(i), at(i + count - 1), at(i + 1)) > toleranceMetres * toleranceMetres) {
                    corners.push_back(i);
                }
            }
            if (corners.size() < 3) {
                corners = {0, count / 3, 2 * count / 3};
            }
            corners.push_back(corners.front() + count);
            Ring simple{at(corners.front())};
            for (std::size_t i = 0; i + 1 < corners.size(); ++i) {
                Polyline run(corners[i + 1] - corners[i] + 1);
                std::ranges::generate(run, [&, next = corners[i]]() mutable { return at(next++); });
                if (run.size() > 2) {
                    run = Shape(std::vector<Polyline>{run}).simplified(toleranceMetres).lines().front();
                }
                simple.insert(simple.end(), run.begin() + 1, run.end());
            }
            *rings[r] = std::move(simple);
        },
        1);
    return Shape(polygons).isValid() ? polygons : area.simplified(toleranceMetres).polygons();
}

} // namespace leadline
