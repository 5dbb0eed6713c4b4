#pragma once

#include "core/base/Geometry.h"

#include <cstdint>
#include <numeric>

namespace leadline {

/// The sides of a polygon in bands from south to north, so that a ray to the east meets only those of one band.
/// The rings must outlive it.
class SideBands {
public:
    SideBands(const std::vector<Ring>& rings, const Box& bounds) : m_south(bounds.min.y)
    {
        const auto forSides = [&](auto visit) {
            for (const Ring& ring : rings) {
                for (std::size_t i = 0; i + 1 < ring.size(); ++i) {
                    if (ring[i].y != ring[i + 1].y) {
                        visit(&ring[i], std::min(ring[i].y, ring[i + 1].y), std::max(ring[i].y, ring[i + 1].y));
                    }
                }
            }
        };
        double sides = 0;
        double climbMetres = 0;
        forSides([&](const Point*, double south, double north) {
            ++sides;
            climbMetres += north - south;
        });
        // A band is twice as high as the mean side.
        m_perMetre = climbMetres > 0 ? std::min(sides / (2 * climbMetres), sides / bounds.height()) : 0;
        m_lastBand = m_perMetre > 0 ? std::floor(bounds.height() * m_perMetre) : 0;
        m_starts.resize(static_cast<std::size_t>(m_lastBand) + 2);
        forSides([&](const Point*, double south, double north) {
            for (std::size_t band = bandOf(south); band <= bandOf(north); ++band) {
                ++m_starts[band];
            }
        });
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        m_sides.resize(m_starts.back());
        forSides([&](const Point* side, double south, double north) {
            for (std::size_t band = bandOf(south); band <= bandOf(north); ++band) {
                m_sides[--m_starts[band]] = side;
            }
        });
    }

    /// Counting crossings needs no trust in the way that the rings turn.
    bool contains(Point point) const
    {
        bool inside = false;
        const std::size_t band = bandOf(point.y);
        for (const Point* side : std::span(m_sides).first(m_starts[band + 1]).subspan(m_starts[band])) {
            if ((side[0].y <= point.y) != (side[1].y <= point.y)) {
                const bool runsNorth = side[1].y > side[0].y;
                const Point south = side[runsNorth ? 0 : 1];
                inside = inside != (cross(side[runsNorth ? 1 : 0] - south, point - south) > 0);
            }
        }
        return inside;
    }

private:
    std::size_t bandOf(double y) const
    {
        const double place = (y - m_south) * m_perMetre;
        return place > 0 ? static_cast<std::size_t>(std::min(place, m_lastBand)) : 0;
    }

    double m_south;
    double m_perMetre = 0;
    double m_lastBand = 0;
    std::vector<std::uint32_t> m_starts;
    /// Each runs from this point of a ring to the next.
    std::vector<const Point*> m_sides;
};

} // namespace leadline
