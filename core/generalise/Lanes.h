#pragma once

#include "core/base/LineRuns.h"
#include "core/isobaths/Channel.h"

namespace leadline {

/// The centre lines of channels, and the water beside them that shoals must not grow into.
class Lanes {
public:
    Lanes() : Lanes({}, 0) {}
    Lanes(std::vector<Polyline> centreLines, double millimetreMetres)
        : m_data(std::make_shared<const Data>(std::move(centreLines), millimetreMetres)),
          m_halfWidthMetres(laneHalfWidthMm * millimetreMetres)
    {
    }

    const std::vector<Polyline>& lines() const { return m_data->lines; }
    const LineRuns& runs() const { return m_data->runs; }
    const SegmentIndex& centreLines() const { return m_data->index; }
    double halfWidthMetres() const { return m_halfWidthMetres; }
    Fingerprint fingerprintNear(const Box& box) const { return runs().fingerprintIn(box.grown(m_halfWidthMetres)); }

    bool areBarredBy(Point centre, double radiusMetres) const
    {
        return centreLines().nearest(centre, radiusMetres + m_halfWidthMetres) != nullptr;
    }
    bool areBarredBy(const Polygon& patch) const
    {
        const SegmentIndex edge(patch.rings);
        bool barred = false;
        centreLines().forSegments(edge.bounds().grown(m_halfWidthMetres), [&](const Segment& lane) {
            barred = barred || edge.nearest(lane.from, m_halfWidthMetres) || edge.encloses(lane.from);
        });
        return barred;
    }

private:
    struct Data {
        Data(std::vector<Polyline> given, double mm) : lines(std::move(given)), runs(spansOf(lines), mm), index(lines)
        {
        }

        std::vector<Polyline> lines;
        LineRuns runs;
        SegmentIndex index;
    };

    std::shared_ptr<const Data> m_data;
    double m_halfWidthMetres = 0;
};

} // namespace leadline
