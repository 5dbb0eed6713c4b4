#include "core/checks/PolygonIndex.h"

#include "core/base/MadeOnDemand.h"
#include "core/base/Parallel.h"
#include "core/checks/SideBands.h"

namespace leadline {

struct PolygonIndex::Indexed {
    std::vector<Ring> rings;
    Box bounds;
    MadeOnDemand<SegmentIndex> outline;
    MadeOnDemand<SideBands> bands;

    const SideBands& sides()
    {
        return bands.get([&] { return SideBands(rings, bounds); });
    }
};

template <typename Items, typename PolygonOf>
void PolygonIndex::index(const Items& items, PolygonOf polygonOfItem)
{
    std::vector<Polyline> diagonals;
    for (const auto& item : items) {
        Indexed& polygon = *m_polygons.emplace_back(std::make_shared<Indexed>());
        polygon.rings = std::invoke(polygonOfItem, item).rings;
        for (const Ring& ring : polygon.rings) {
            polygon.bounds.add(ring.size() > 1 ? boundsOf(ring) : Box{});
        }
        const Box bounds = polygon.bounds;
        diagonals.push_back(bounds.isEmpty() ? Polyline{} : Polyline{bounds.min, bounds.max});
    }
    m_boxes = SegmentIndex(diagonals);
}

PolygonIndex::PolygonIndex(const Polygons& polygons)
{
    index(polygons, std::identity{});
}

PolygonIndex::PolygonIndex(std::span<const AreaFeature> areas)
{
    index(areas, &AreaFeature::polygon);
}

PolygonIndex::PolygonIndex(std::span<const ConfidenceZone> zones)
{
    index(zones, &ConfidenceZone::polygon);
}

const SegmentIndex& PolygonIndex::outline(std::size_t polygon) const
{
    Indexed& indexed = *m_polygons[polygon];
    return indexed.outline.get([&] { return SegmentIndex(indexed.rings); });
}

bool PolygonIndex::contains(std::size_t polygon, Point point) const
{
    Indexed& indexed = *m_polygons[polygon];
    return indexed.bounds.contains(point) && indexed.sides().contains(point);
}

void PolygonIndex::indexAll() const
{
    const auto indexOne = [&](std::size_t polygon) {
        outline(polygon);
        m_polygons[polygon]->sides();
    };
    forEachIndex(m_polygons.size(), indexOne, 16);
}

bool PolygonIndex::isOnEdge(std::size_t polygon, Point point, double toleranceMetres) const
{
    return toleranceMetres > 0 && outline(polygon).nearest(point, toleranceMetres) != nullptr;
}

std::vector<std::size_t> PolygonIndex::at(Point point, double toleranceMetres) const
{
    std::vector<std::size_t> found;
    forCandidates(Box::around(point, toleranceMetres), [&](std::size_t polygon) {
        if (contains(polygon, point) || isOnEdge(polygon, point, toleranceMetres)) {
            found.push_back(polygon);
        }
    });
    return found;
}

LayerIndex::LayerIndex(const ChartLayers& chart)
    : layers(chart), toleranceMetres(std::min(0.02, chart.scale.metres(0.1))), areas(chart.areas), land(chart.land),
      withoutDepths(chart.withoutDepths), coverage(chart.coverage), zones(chart.zones)
{
}

const AreaFeature* LayerIndex::areaAt(Point point) const
{
    std::vector<std::size_t> candidates;
    areas.forCandidates(Box::around(point, toleranceMetres), [&](std::size_t area) { candidates.push_back(area); });
    return areaAmong(candidates, point, toleranceMetres);
}

const AreaFeature* LayerIndex::areaAmong(std::span<const std::size_t> candidates, Point point, double edgeMetres) const
{
    // A dredged area may lie over depth areas, so the two kinds are judged apart, and both must hold.
    std::array<const AreaFeature*, 2> inside{};
    const AreaFeature* beside = nullptr;
    const AreaFeature* besideUndredged = nullptr;
    const auto keepShoaler = [](const AreaFeature*& kept, const AreaFeature& area) {
        kept = kept == nullptr || promiseOf(area) < promiseOf(*kept) ? &area : kept;
    };
    const auto deeperOf = [](const AreaFeature* a, const AreaFeature* b) {
        return a == nullptr || (b != nullptr && promiseOf(*b) > promiseOf(*a)) ? b : a;
    };
    for (const std::size_t id : candidates) {
        const AreaFeature& area = layers.areas[id];
        if (areas.isOnEdge(id, point, edgeMetres)) {
            keepShoaler(beside, area);
            if (!area.isDredged) {
                keepShoaler(besideUndredged, area);
            }
        } else if (areas.contains(id, point)) {
            inside[area.isDredged ? 1 : 0] = deeperOf(inside[area.isDredged ? 1 : 0], &area);
        }
    }
    if (inside[0] == nullptr && inside[1] == nullptr) {
        return beside;
    }
    return deeperOf(inside[0] != nullptr ? inside[0] : besideUndredged, inside[1]);
}

bool LayerIndex::promisesNothingAt(Point point, double edgeMetres) const
{
    return land.covers(point, edgeMetres) || withoutDepths.covers(point, edgeMetres);
}

} // namespace leadline
