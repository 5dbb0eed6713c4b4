#include "core/survey/Water.h"

#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/survey/Sifting.h"

namespace leadline {

Polygons offTheLand(const Polygons& water, const Polygons& land, double spacingMetres)
{
    const double hairMetres = 1e-6 * spacingMetres;
    Polygons parted = Shape(water).without(Shape(land)).buffered(-hairMetres, Shape::Corners::Mitred).polygons();
    // Overlays leave corners that differ only by round-off, between which a contour could not pass.
    const auto isSame = [&](Point a, Point b) { return distance(a, b) < hairMetres / 3; };
    for (Polygon& polygon : parted) {
        for (Ring& ring : polygon.rings) {
            Ring distinct;
            std::unique_copy(ring.begin(), ring.end(), std::back_inserter(distinct), isSame);
            distinct.back() = distinct.front();
            ring = distinct.size() > 3 ? distinct : ring;
        }
    }
    return parted;
}

void confineToWater(Survey& survey, const Polygons& water)
{
    Coverage& coverage = survey.coverage;
    const SegmentIndex shore(offTheLand(water, survey.land, coverage.spacingMetres));
    const std::vector<SoundingId> afloat = idsInside(survey.soundings, shore);
    if (afloat.size() < 3) {
        throw InputError(Text::tr("The survey does not lie inside the outline of the water."));
    }
    const std::size_t dropped = survey.soundings.size() - afloat.size();
    survey.soundings = subsetOf(survey.soundings, afloat);

    const Box bounds = survey.soundings.bounds();
    const Shape near(polygonOf(bounds.grown(distance(bounds.min, bounds.max))));
    Polygons charted = offTheLand(Shape(water).intersected(near).polygons(), survey.land, coverage.spacingMetres);
    std::erase_if(charted, [&](const Polygon& body) { return !holdsASounding(body, survey.soundings); });
    const Box chartedBounds = boundsOf(charted);
    const Shape frame(polygonOf(chartedBounds.grown(distance(chartedBounds.min, chartedBounds.max) / 20)));

    const Shape unsounded = Shape(charted).without(Shape(coverage.polygons).buffered(coverage.spacingMetres / 4));
    coverage.bridged = unsounded.united(Shape(coverage.bridged)).polygons();
    coverage.strays.clear();
    coverage.reachesShore = true;
    coverage = coverageOf(std::move(charted), coverage);
    survey.land = frame.without(Shape(water).without(Shape(survey.land))).polygons();
    survey.water = water;

    survey.assumptions << Text::tr("The shore is taken as depth 0, and the seabed is interpolated up to it.");
    if (dropped > 0) {
        survey.assumptions << Text::tr("Soundings left out because they lie outside the water: %1.").arg(dropped);
    }
    if (areaOf(coverage.polygons) < 0.999 * Shape(water).without(Shape(survey.land)).area()) {
        survey.assumptions << Text::tr("Water that holds no sounding, or lies far from the survey, is not charted.");
    }
}

} // namespace leadline
