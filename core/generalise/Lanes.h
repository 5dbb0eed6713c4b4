#pragma once

#include "core/base/SegmentIndex.h"
#include "core/isobaths/Channel.h"

namespace leadline {

/// The centre lines of channels, and the water beside them that shoals must not grow into.
class Lanes {
public:
    Lanes() = default;
    Lanes(const std::vector<Polyline>& centreLines, double millimetreMetres)
        : m_index(centreLines), m_halfWidthMetres(laneHalfWidthMm * millimetreMetres)
    {
    }

    const SegmentIndex& centreLines() const { return m_index; }
    double halfWidthMetres() const { return m_halfWidthMetres; }

    bool areBarredBy(Point centre, double radiusMetres) const
    {
        return m_index.nearest(centre, radiusMetres + m_halfWidthMetres) != nullptr;
    }
    bool areBarredBy(const Polygon& patch) const
    {
        const SegmentIndex edge(patch.rings);
        bool barred = false;
        m_index.forSegments(edge.bounds().grown(m_halfWidthMetres), [&](const Segment& lane) {
            barred = barred || edge.nearest(lane.from, m_halfWidthMetres) || edge.encloses(lane.from);
        });
        return barred;
    }

private:
    SegmentIndex m_index;
    double m_halfWidthMetres = 0;
};

} // namespace leadline
