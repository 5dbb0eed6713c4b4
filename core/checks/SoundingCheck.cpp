#include "core/checks/SoundingCheck.h"

#include "core/base/LocalNumber.h"
#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/soundings/TriangleTest.h"
#include "core/soundings/Validation.h"

namespace leadline {

namespace {

/// Whether two figures meet at the smallest scale at which a display shows both.
bool overlapWhereShown(const ChartedSounding& a, const ChartedSounding& b, ChartScale chartScale)
{
    const ChartScale shown{
        std::min({chartScale.denominator, a.smallestScale.denominator, b.smallestScale.denominator})};
    return Figure(a.chartedMetres).meets(Figure(b.chartedMetres), (b.position - a.position) * shown.millimetres(1), 0);
}

} // namespace

Point placeInside(const Polygon& polygon, ChartScale scale)
{
    const Shape shape = Shape(polygon).madeValid();
    return shape.isEmpty() ? polygon.rings.front().front() : shape.largestInnerCircle(scale.metres(0.5)).centre;
}

std::vector<Finding> findFaultyFigures(const LayerIndex& index)
{
    return findFaultyFigures(index, areasOfSoundings(index));
}

std::vector<Finding> findFaultyFigures(const LayerIndex& index, std::span<const AreaFeature* const> areas)
{
    const std::vector<ChartedSounding>& soundings = index.layers.soundings;
    std::vector<Finding> findings;
    for (auto [a, b] : findOverlaps(soundings, index.layers.scale)) {
        if (index.layers.isForeign() && !overlapWhereShown(soundings[a], soundings[b], index.layers.scale)) {
            continue;
        }
        if (soundings[b].chartedMetres < soundings[a].chartedMetres) {
            std::swap(a, b);
        }
        findings.push_back(
            {FindingKind::OverlappingFigures,
             {soundings[a].position, soundings[b].position},
             Text::tr("The figures %1 and %2 overlap")
                 .arg(localNumber(soundings[a].chartedMetres), localNumber(soundings[b].chartedMetres))});
        if (index.layers.isForeign()) {
            findings.back().lesserSeverity = Severity::Warning;
        }
    }
    for (const ChartedSounding& sounding : soundings) {
        const double depth = index.layers.depthInFile(sounding);
        const AreaFeature* area = areas[&sounding - soundings.data()];
        if (area != nullptr && depth + depthNoiseMetres < promiseOf(*area) &&
            std::ranges::count(index.layers.flaggedShoaler, sounding.position) == 0) {
            findings.push_back({FindingKind::SoundingOutOfBand,
                                {sounding.position},
                                Text::tr("The figure %1 stands in an area that promises %2 m")
                                    .arg(localNumber(sounding.chartedMetres), localNumber(promiseOf(*area))),
                                promiseOf(*area) - depth});
        }
    }
    return findings;
}

std::vector<Finding> findShoalsWithoutSounding(const LayerIndex& index, const std::vector<bool>& isOnTop)
{
    const ChartLayers& layers = index.layers;
    std::vector<bool> hasFigure(layers.areas.size());
    const auto mark = [&](Point position) {
        index.areas.forCandidates(Box::around(position, index.toleranceMetres), [&](std::size_t area) {
            hasFigure[area] =
                hasFigure[area] || (isOnTop[area] && (index.areas.contains(area, position) ||
                                                      index.areas.isOnEdge(area, position, index.toleranceMetres)));
        });
    };
    std::ranges::for_each(layers.soundings, mark, &ChartedSounding::position);
    for (const Danger& danger : layers.dangers) {
        mark(danger.footprint.anchor());
    }
    return collect<Finding>(
        layers.areas.size(),
        [&](std::size_t id, std::vector<Finding>& found) {
            const AreaFeature& area = layers.areas[id];
            if (isOnTop[id] && !hasFigure[id] && !area.isDredged && area.greatestMetres &&
                holdsCircle(area.polygon, layers.scale.metres(1.7))) {
                found.push_back(
                    {FindingKind::ShoalWithoutSounding,
                     {placeInside(area.polygon, layers.scale)},
                     Text::tr("A shoal of %1 m or less has no sounding").arg(localNumber(*area.greatestMetres))});
            }
        },
        8);
}

double depthToleranceMetres(Confidence confidence, double depthMetres)
{
    switch (confidence) {
    case Confidence::A2:
    case Confidence::B:
        return 1 + 0.02 * std::abs(depthMetres);
    case Confidence::C:
    case Confidence::D:
        return 2 + 0.05 * std::abs(depthMetres);
    default:
        return hiddenShoalAllowanceMetres(depthMetres);
    }
}

} // namespace leadline
