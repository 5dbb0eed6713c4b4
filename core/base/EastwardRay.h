#pragma once

#include "core/base/SegmentIndex.h"

namespace leadline {

/// The search for the first segment that is met when going east from just north of a point.
class EastwardRay {
public:
    explicit EastwardRay(Point start) : m_box(Box::around(start)) {}

    /// It shrinks as segments are met.
    const Box& box() const { return m_box; }

    /// @returns Whether the segment is the first so far.
    bool meets(const Segment& segment)
    {
        const Point start = m_box.min;
        if ((segment.from.y <= start.y) == (segment.to.y <= start.y)) {
            return false;
        }
        const Point south = segment.runsNorth() ? segment.from : segment.to;
        const Point north = segment.runsNorth() ? segment.to : segment.from;
        const double slope = (north.x - south.x) / (north.y - south.y);
        const double x =
            std::clamp(south.x + (start.y - south.y) * slope, std::min(south.x, north.x), std::max(south.x, north.x));
        // Segments that leave one vertex on the ray are told apart by where they are just north of it.
        if (x > start.x && (x < m_box.max.x || (x == m_box.max.x && slope < m_slope))) {
            m_box.max.x = x;
            m_slope = slope;
            return true;
        }
        return false;
    }

    /// Searches ever further. A tree is not searched from west to east, so a long ray would meet much that is hidden.
    template <typename Search>
    void cast(const Box& bounds, Search search)
    {
        const double farthest = bounds.max.x - m_box.min.x;
        for (const double share : {1.0 / 64, 1.0 / 8, 2.0}) {
            if (m_slope == infinity && farthest >= 0) {
                m_box.max.x = m_box.min.x + share * farthest;
                search();
            }
        }
    }

private:
    Box m_box;
    double m_slope = infinity;
};

} // namespace leadline
