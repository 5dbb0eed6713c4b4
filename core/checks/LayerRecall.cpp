#include "core/checks/LayerRecall.h"

namespace leadline {
namespace {

Fingerprint rangeOf(const AreaFeature& area)
{
    return Fingerprint::of(promiseOf(area), area.greatestMetres.value_or(infinity), area.isDredged);
}

Fingerprint settingOf(const ChartLayers& layers)
{
    Fingerprint print = Fingerprint::of(layers.scale.denominator, layers.land, layers.coverage, layers.withoutDepths);
    for (const ConfidenceZone& zone : layers.zones) {
        print.add(zone.polygon);
    }
    for (const AreaFeature& area : layers.areas) {
        if (area.isDredged) {
            print.add(area.polygon).add(rangeOf(area));
        }
    }
    return print;
}

} // namespace

std::vector<const AreaFeature*> areasOfSoundings(const LayerIndex& index)
{
    std::vector<const AreaFeature*> areas(index.layers.soundings.size());
    forEachIndex(
        areas.size(), [&](std::size_t id) { areas[id] = index.areaAt(index.layers.soundings[id].position); }, 128);
    return areas;
}

LayerRecall::LayerRecall(const ChartLayers& layers, const Recall& earlier) : recall(earlier.part(settingOf(layers)))
{
    std::vector<std::span<const Point>> rings;
    std::vector<Fingerprint> ranges;
    for (const AreaFeature& area : layers.areas) {
        rings.insert(rings.end(), area.polygon.rings.begin(), area.polygon.rings.end());
        ranges.resize(rings.size(), rangeOf(area));
    }
    m_rings = LineRuns(rings, layers.scale.metres(1), [&](std::size_t ring) { return ranges[ring]; });
}

Fingerprint LayerRecall::areasNear(const Box& box) const
{
    const Fingerprint near = m_rings.fingerprintIn(box);
    // With no edge in it, the box could lie in any area.
    return near == Fingerprint{} ? m_rings.fingerprintIn(Box::everything()) : near;
}

} // namespace leadline
