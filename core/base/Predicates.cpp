#include "core/base/Predicates.h"

#include <CGAL/Mpzf.h>

#include <array>
#include <bit>
#include <cstdint>
#include <optional>

namespace leadline {
namespace {

template <typename Number, std::size_t Count>
using Offsets = std::array<std::array<Number, 2>, Count>;

template <typename Number>
Number turnDeterminant(const std::array<Number, 2>& p, const std::array<Number, 2>& q)
{
    return p[0] * q[1] - p[1] * q[0];
}

template <typename Number>
Number determinantOf(const Offsets<Number, 2>& offsets)
{
    return turnDeterminant(offsets[0], offsets[1]);
}

template <typename Number>
Number determinantOf(const Offsets<Number, 3>& offsets)
{
    const auto& [p, q, r] = offsets;
    return (p[0] * p[0] + p[1] * p[1]) * turnDeterminant(q, r) + (q[0] * q[0] + q[1] * q[1]) * turnDeterminant(r, p) +
           (r[0] * r[0] + r[1] * r[1]) * turnDeterminant(p, q);
}

/// The offsets as whole numbers of 42 bits, if some power of two makes them that, as it does on most grids.
template <std::size_t Count>
std::optional<Offsets<__uint128_t, Count>> wholeOffsets(const std::array<Point, Count>& points, Point origin)
{
    double largest = 0;
    for (const Point point : points) {
        largest = std::max({largest, std::abs(point.x - origin.x), std::abs(point.y - origin.y)});
    }
    if (!(largest > 1e-30 && largest < 1e12)) {
        return std::nullopt;
    }
    constexpr std::uint64_t bias = 1023;
    const std::uint64_t exponent = std::bit_cast<std::uint64_t>(largest) >> 52U;
    const auto factor = std::bit_cast<double>((2 * bias + 41 - exponent) << 52U);
    bool isExact = true;
    const auto whole = [&](double to, double from) {
        const double offset = to - from;
        const auto result = static_cast<std::int64_t>(offset * factor);
        isExact =
            isExact && to - offset == from && from + offset == to && static_cast<double>(result) == offset * factor;
        return static_cast<__uint128_t>(static_cast<__int128_t>(result));
    };
    Offsets<__uint128_t, Count> offsets;
    for (std::size_t i = 0; i < Count; ++i) {
        offsets[i] = {whole(points[i].x, origin.x), whole(points[i].y, origin.y)};
    }
    return isExact ? std::optional(offsets) : std::nullopt;
}

/// Only for a determinant that is within round-off of zero: that fits in 128 bits, even if its terms wrap around.
template <std::size_t Count>
int signOfDeterminant(const std::array<Point, Count>& points, Point origin)
{
    if (const auto offsets = wholeOffsets(points, origin)) {
        const auto determinant = static_cast<__int128_t>(determinantOf(*offsets));
        return int{determinant > 0} - int{determinant < 0};
    }
    Offsets<CGAL::Mpzf, Count> offsets;
    for (std::size_t i = 0; i < Count; ++i) {
        offsets[i] = {CGAL::Mpzf(points[i].x) - CGAL::Mpzf(origin.x), CGAL::Mpzf(points[i].y) - CGAL::Mpzf(origin.y)};
    }
    return determinantOf(offsets).sign();
}

/// Whether ac and bd are the diagonals of a rectangle along the axes.
bool areDiagonals(Point a, Point c, Point b, Point d)
{
    return (b == Point{a.x, c.y} && d == Point{c.x, a.y}) || (b == Point{c.x, a.y} && d == Point{a.x, c.y});
}

} // namespace

int exactTurn(Point a, Point b, Point c)
{
    if (((a.x == c.x || b.y == c.y) && (a.y == c.y || b.x == c.x)) || a == b) {
        return 0;
    }
    return signOfDeterminant(std::array{a, b}, c);
}

bool isExactlyInCircle(Point a, Point b, Point c, Point point)
{
    if (!areDiagonals(a, b, c, point) && !areDiagonals(b, c, a, point) && !areDiagonals(c, a, b, point)) {
        if (const int sign = signOfDeterminant(std::array{a, b, c}, point); sign != 0) {
            return sign > 0;
        }
    }
    const Point last = std::max({a, b, c, point}, [](Point p, Point q) { return isWestOf(p, q); });
    return last != point && turnOf(last == a ? point : a, last == b ? point : b, last == c ? point : c) > 0;
}

} // namespace leadline
