#include "core/base/InnerCircle.h"

#include "core/base/LineRuns.h"

#include <numbers>

namespace leadline {

bool fitsCircle(std::span<const Ring> rings, double radiusMetres)
{
    const SegmentIndex index(spansOf(rings));
    const Box centres = index.bounds().grown(-radiusMetres);
    if (centres.width() < 0 || centres.height() < 0) {
        return false;
    }
    const auto isInside = [&](Point point) {
        bool inside = false;
        index.forSegments({point, {infinity, point.y}}, [&](const Segment& side) {
            inside = inside != ((side.from.y > point.y) != (side.to.y > point.y) &&
                                (cross(side.to - side.from, point - side.from) > 0) == side.runsNorth());
        });
        return inside;
    };
    struct Square {
        Point centre;
        double halfSide;
        /// From the centre to the rings; negative outside them.
        double room;

        double mostRoom() const { return room + halfSide * std::numbers::sqrt2; }
        bool operator<(const Square& other) const { return room < other.room; }
    };
    std::priority_queue<Square> squares;
    const auto consider = [&](Point centre, double halfSide, double roomNearby) {
        const double reach = radiusMetres + halfSide * std::numbers::sqrt2;
        const bool staysInside = roomNearby > halfSide * std::numbers::sqrt2;
        const Square square{centre, halfSide,
                            index.distanceTo(centre, reach) * (staysInside || isInside(centre) ? 1 : -1)};
        if (square.mostRoom() >= radiusMetres) {
            squares.push(square);
        }
    };
    consider(centres.centre(), std::max(centres.width(), centres.height()) / 2, 0);
    while (!squares.empty() && squares.top().room < radiusMetres) {
        const Square best = squares.top();
        squares.pop();
        if (best.halfSide > radiusMetres / 300) {
            for (const Point corner : {Point{-1, -1}, Point{1, -1}, Point{-1, 1}, Point{1, 1}}) {
                consider(best.centre + corner * (best.halfSide / 2), best.halfSide / 2, best.room);
            }
        }
    }
    return !squares.empty();
}

} // namespace leadline
