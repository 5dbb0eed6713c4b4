#include "core/update/Excerpt.h"

#include "core/base/Shape.h"

namespace leadline {

namespace {

void addWithin(const ContourFeature& contour, const Box& box, std::vector<ContourFeature>& parts)
{
    const Polyline& points = contour.points;
    bool wasWithin = false;
    for (std::size_t i = 0; i + 1 < points.size(); ++i) {
        const bool isWithin = Segment{points[i], points[i + 1]}.bounds().intersects(box);
        if (isWithin && !wasWithin) {
            parts.push_back({{points[i]}, contour.depthMetres, contour.isApproximate});
        }
        if (isWithin) {
            parts.back().points.push_back(points[i + 1]);
        }
        wasWithin = isWithin;
    }
}

/// An invalid one is left whole, for the checks to find.
Polygons partsWithin(const Polygon& polygon, const Box& box)
{
    const Box bounds = boundsOf(polygon.rings.front());
    if (!bounds.intersects(box)) {
        return {};
    }
    if ((box.contains(bounds.min) && box.contains(bounds.max)) || !Shape(polygon).isValid()) {
        return {polygon};
    }
    return Shape(polygon).intersected(Shape(polygonOf(box))).polygons();
}

Polygons partsWithin(const Polygons& polygons, const Box& box)
{
    Polygons parts;
    for (const Polygon& polygon : polygons) {
        std::ranges::move(partsWithin(polygon, box), std::back_inserter(parts));
    }
    return parts;
}

template <typename Feature>
std::vector<Feature> featuresWithin(const std::vector<Feature>& features, const Box& box)
{
    std::vector<Feature> parts;
    for (const Feature& feature : features) {
        for (Polygon& part : partsWithin(feature.polygon, box)) {
            parts.emplace_back(feature).polygon = std::move(part);
        }
    }
    return parts;
}

template <typename Item, typename Test>
std::vector<Item> thoseThat(const std::vector<Item>& items, Test test)
{
    std::vector<Item> chosen;
    std::ranges::copy_if(items, std::back_inserter(chosen), test);
    return chosen;
}

} // namespace

ChartLayers excerptAround(const ChartLayers& chart, const Survey& survey)
{
    // The seam's reach twice over, and the figures that those there could touch.
    constexpr double reachMm = 30;
    const Box box = survey.coverage.outline.bounds().grown(chart.scale.metres(reachMm));
    const auto hasNearFootprint = [&](const auto& feature) { return feature.footprint.bounds().intersects(box); };
    ChartLayers excerpt{
        .scale = chart.scale,
        .reference = chart.reference,
        .areas = featuresWithin(chart.areas, box),
        .soundings =
            thoseThat(chart.soundings, [&](const ChartedSounding& figure) { return box.contains(figure.position); }),
        .coverage = partsWithin(chart.coverage, box),
        .land = partsWithin(chart.land, box),
        .zones = featuresWithin(chart.zones, box),
        .withoutDepths = partsWithin(chart.withoutDepths, box),
        .hasForeignSoundings = chart.hasForeignSoundings,
        .dangers = thoseThat(chart.dangers, hasNearFootprint),
        .shore = thoseThat(chart.shore, hasNearFootprint),
        .datumAreas = chart.datumAreas,
        .flaggedShoaler = chart.flaggedShoaler};
    for (const ContourFeature& contour : chart.contours) {
        addWithin(contour, box, excerpt.contours);
    }
    return excerpt;
}

} // namespace leadline
