#include "core/isobaths/ChartedWater.h"

namespace leadline {
namespace {

Fingerprint depthsOf(const Isobaths& isobaths, AreaId area)
{
    if (area == noArea) {
        return {};
    }
    const Band band = isobaths.areas[area].band;
    return Fingerprint::of(isobaths.bands.leastMetres(band), isobaths.bands.greatestMetres(band));
}

} // namespace

ChartedWater::ChartedWater(const Isobaths& charted, double millimetreMetres)
    : isobaths(charted), m_edges(spansOf(charted.edges, &IsobathEdge::points), millimetreMetres, [&](std::size_t id) {
          return Fingerprint::of(depthsOf(charted, charted.edges[id].left), depthsOf(charted, charted.edges[id].right));
      })
{
}

AreaId ChartedWater::areaAt(Point point) const
{
    const std::optional<Segment> segment = m_edges.firstToTheEast(point);
    return segment ? areaWestOf(*segment, isobaths) : noArea;
}

Fingerprint ChartedWater::fingerprintIn(const Box& box) const
{
    // A line that comes into the box tells what is on either side of it, but it may miss the box by a corner.
    return Fingerprint::of(m_edges.fingerprintIn(box), depthsOf(isobaths, areaAt(box.min)));
}

} // namespace leadline
