#include "core/chart/ChartLayers.h"
#include <set>

#include "core/base/Shape.h"

namespace leadline {
namespace {

/// A shorter stretch could not be told to be dashed, or not to be.
constexpr double shortestStretchMm = 4;

void addByAccuracy(const ContourFeature& contour, const SegmentIndex& bridged, ChartScale scale,
                   std::vector<ContourFeature>& pieces)
{
    const Polyline& points = contour.points;
    const std::size_t first = pieces.size();
    const auto isShort = [&](const ContourFeature& piece) {
        return lengthOf(piece.points) < scale.metres(shortestStretchMm);
    };
    for (std::size_t from = 0, to = 1; to < points.size(); from = to++) {
        const auto isApproximate = [&](std::size_t i) { return bridged.encloses(lerp(points[i], points[i + 1], 0.5)); };
        ContourFeature run{{points[from], points[to]}, contour.depthMetres, isApproximate(from)};
        while (to + 1 < points.size() && isApproximate(to) == run.isApproximate) {
            run.points.push_back(points[++to]);
        }
        if (pieces.size() == first ||
            (run.isApproximate != pieces.back().isApproximate && !isShort(run) && !isShort(pieces.back()))) {
            pieces.push_back(std::move(run));
            continue;
        }
        ContourFeature& last = pieces.back();
        last.isApproximate = isShort(last) ? run.isApproximate : last.isApproximate;
        last.points.insert(last.points.end(), run.points.begin() + 1, run.points.end());
    }
}

std::vector<ConfidenceZone> zonesOf(const Chart& chart)
{
    std::vector<ConfidenceZone> zones;
    const auto add = [&](const Polygons& ground, Confidence confidence) {
        for (const Polygon& patch : ground) {
            zones.push_back({patch, confidence});
        }
    };
    const Coverage& coverage = *chart.coverage;
    if (coverage.bridged.empty() || confidenceOfBridged(chart.confidence) == chart.confidence) {
        add(coverage.polygons, chart.confidence);
    } else {
        add(Shape(coverage.polygons).without(Shape(coverage.bridged)).polygons(), chart.confidence);
        add(Shape(coverage.polygons).intersected(Shape(coverage.bridged)).polygons(),
            confidenceOfBridged(chart.confidence));
    }
    add(chart.unsurveyed, chart.confidence == Confidence::Unassessed ? chart.confidence : Confidence::D);
    return zones;
}

} // namespace

Confidence confidenceOfBridged(Confidence surveyed)
{
    return surveyed < Confidence::C ? Confidence::C : Confidence::D;
}

std::vector<ContourFeature> contoursOf(const Chart& chart)
{
    std::vector<ContourFeature> whole = contoursOf(chart.isobaths);
    if (chart.coverage->bridged.empty()) {
        return whole;
    }
    const SegmentIndex bridged(chart.coverage->bridged);
    return collect<ContourFeature>(
        whole.size(),
        [&](std::size_t i, std::vector<ContourFeature>& found) {
            addByAccuracy(whole[i], bridged, chart.scale, found);
        },
        16);
}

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
    layers.contours = contoursOf(chart);
    layers.zones = zonesOf(chart);
    layers.withoutDepths = chart.unsurveyed;
    layers.coverage.insert(layers.coverage.end(), chart.unsurveyed.begin(), chart.unsurveyed.end());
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
    for (PlainFeature& feature : layers.shore) {
        std::ranges::for_each(feature.footprint.runs, visit);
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

std::vector<double> levelsOf(const ChartLayers& chart)
{
    const auto inCentimetres = [](double metres) { return std::floor(100 * (metres + depthNoiseMetres)) / 100; };
    std::set<double> levels;
    for (const ContourFeature& contour : chart.contours) {
        levels.insert(inCentimetres(contour.depthMetres));
    }
    if (!levels.empty()) {
        return {levels.begin(), levels.end()};
    }
    std::set<double> ends;
    for (const AreaFeature& area : chart.areas) {
        if (area.leastMetres && !area.isDredged) {
            levels.insert(inCentimetres(*area.leastMetres));
            if (area.greatestMetres) {
                ends.insert(inCentimetres(*area.greatestMetres));
            }
        }
    }
    levels.erase(levels.begin(), std::next(levels.begin(), levels.empty() ? 0 : 1));
    // A shoal's area begins at its least depth, where no other ends.
    if (std::ranges::any_of(levels, [&](double level) { return ends.contains(level); })) {
        std::erase_if(levels, [&](double level) { return !ends.contains(level); });
    }
    return {levels.begin(), levels.end()};
}

} // namespace leadline
