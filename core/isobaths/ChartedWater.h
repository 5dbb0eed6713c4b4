#pragma once

#include "core/base/LineRuns.h"
#include "core/isobaths/Isobaths.h"

namespace leadline {

/// For a segment of an edge, with Segment::line the index of that.
inline AreaId areaWestOf(const Segment& segment, const Isobaths& isobaths)
{
    return segment.runsNorth() ? isobaths.edges[segment.line].left : isobaths.edges[segment.line].right;
}

/// Isobaths with fingerprints, for work on a chart that is to be recalled. They must outlive this.
class ChartedWater {
public:
    ChartedWater(const Isobaths& charted, double millimetreMetres);

    /// Run::line is the index of the edge.
    const LineRuns& edges() const { return m_edges; }
    /// Slower than an AreaLocator, but many times quicker to make.
    AreaId areaAt(Point point) const;
    /// Stands for the lines in a box and the depths between them.
    Fingerprint fingerprintIn(const Box& box) const;

    const Isobaths& isobaths;

private:
    LineRuns m_edges;
};

} // namespace leadline
