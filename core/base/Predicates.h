#pragma once

#include "core/base/Geometry.h"

// Exact answers for any finite coordinates. Plain arithmetic gives nearly all of them, within a bound on its round-off.

namespace leadline {

/// Whether a comes first from west to east, and then from south to north.
constexpr bool isWestOf(Point a, Point b)
{
    return a.x != b.x ? a.x < b.x : a.y < b.y;
}

/// The slow parts of the two below.
int exactTurn(Point a, Point b, Point c);
bool isExactlyInCircle(Point a, Point b, Point c, Point point);

/// 1 if c lies to the left of the line from a to b, -1 if to the right, and 0 if on it.
[[gnu::always_inline]] inline int turnOf(Point a, Point b, Point c)
{
    const double left = (a.x - c.x) * (b.y - c.y);
    const double right = (a.y - c.y) * (b.x - c.x);
    if (std::abs(left - right) > 4e-16 * (std::abs(left) + std::abs(right))) [[likely]] {
        return left > right ? 1 : -1;
    }
    return exactTurn(a, b, c);
}

/// Whether the point is inside the circle through an anticlockwise triangle. Of four points on one circle, the last
/// by isWestOf() counts as just outside that of the others, so a set of points has one Delaunay triangulation.
[[gnu::always_inline]] inline bool isInCircle(Point a, Point b, Point c, Point point)
{
    const Point p = a - point;
    const Point q = b - point;
    const Point r = c - point;
    const double pp = lengthSquared(p);
    const double qq = lengthSquared(q);
    const double rr = lengthSquared(r);
    const double determinant = pp * cross(q, r) + qq * cross(r, p) + rr * cross(p, q);
    // The terms of cross(q, r) add up to no more than (qq + rr) / 2.
    if (std::abs(determinant) > 1.2e-15 * (pp * (qq + rr) + qq * rr)) [[likely]] {
        return determinant > 0;
    }
    return isExactlyInCircle(a, b, c, point);
}

} // namespace leadline
