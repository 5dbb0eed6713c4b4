#include "core/chart/ChartLayers.h"

namespace leadline {

ChartLayers layersOf(const Chart& chart)
{
    ChartLayers layers{.scale = chart.scale,
                       .reference = chart.reference,
                       .soundings = chart.soundings,
                       .labels = chart.labels,
                       .coverage = chart.coverage->polygons,
                       .land = chart.land,
                       .assumptions = chart.assumptions,
                       .dangers = chart.dangers,
                       .shore = chart.shore};
    const Isobaths& isobaths = chart.isobaths;
    for (const DepthArea& area : isobaths.areas) {
        layers.areas.push_back({isobaths.polygonOf(area), isobaths.bands.leastMetres(area.band),
                                isobaths.bands.greatestMetres(area.band)});
    }
    for (const DredgedArea& area : chart.dredged) {
        layers.areas.push_back({area.polygon, area.leastMetres, std::nullopt, true});
    }
    layers.contours = contoursOf(isobaths);
    for (const Polygon& patch : layers.coverage) {
        layers.zones.push_back({patch, chart.confidence});
    }
    return layers;
}

std::vector<ContourFeature> contoursOf(const Isobaths& isobaths)
{
    std::vector<ContourFeature> contours;
    for (const IsobathEdge& edge : isobaths.edges) {
        for (Polyline& line : edge.isContour() ? edge.drawnLines() : std::vector<Polyline>{}) {
            contours.push_back({std::move(line), isobaths.depthOf(edge)});
        }
    }
    return contours;
}

void orientRings(Polygon& polygon)
{
    for (Ring& ring : polygon.rings) {
        if ((signedArea(ring) > 0) != (&ring == polygon.rings.data())) {
            std::ranges::reverse(ring);
        }
    }
}

void forEachPolygon(ChartLayers& layers, const std::function<void(Polygon&)>& visit)
{
    std::ranges::for_each(layers.areas, visit, &AreaFeature::polygon);
    std::ranges::for_each(layers.zones, visit, &ConfidenceZone::polygon);
    std::ranges::for_each(layers.datumAreas, visit, &DatumArea::polygon);
    for (Polygons* polygons : {&layers.coverage, &layers.land, &layers.withoutDepths}) {
        std::ranges::for_each(*polygons, visit);
    }
}

void forEachRun(ChartLayers& layers, const std::function<void(std::span<Point>)>& visit)
{
    forEachPolygon(layers, [&](Polygon& polygon) { std::ranges::for_each(polygon.rings, visit); });
    std::ranges::for_each(layers.contours, visit, &ContourFeature::points);
    for (ChartedSounding& sounding : layers.soundings) {
        visit({&sounding.position, 1});
    }
    for (Danger& danger : layers.dangers) {
        std::ranges::for_each(danger.footprint.runs, visit);
        visit(danger.merged);
    }
    for (std::vector<PlainFeature>* features : {&layers.shore, &layers.features}) {
        for (PlainFeature& feature : *features) {
            std::ranges::for_each(feature.footprint.runs, visit);
        }
    }
    visit(layers.flaggedShoaler);
}

Box boundsOf(const ChartLayers& layers)
{
    Box bounds = boundsOf(layers.coverage);
    bounds.add(boundsOf(layers.land));
    bounds.add(boundsOf(layers.withoutDepths));
    for (const AreaFeature& area : layers.areas) {
        bounds.add(boundsOf(area.polygon.rings.front()));
    }
    for (const ContourFeature& contour : layers.contours) {
        bounds.add(boundsOf(contour.points));
    }
    for (const ChartedSounding& sounding : layers.soundings) {
        bounds.add(sounding.position);
    }
    for (const Danger& danger : layers.dangers) {
        bounds.add(danger.footprint.bounds());
    }
    return bounds;
}

} // namespace leadline
