#include "core/project/Features.h"

#include "core/base/Text.h"

namespace leadline {

FeatureTree featureTreeOf(const Draft& draft, const Chart& chart, const Progress& progress)
{
    std::vector<GroundAtLevel> aggregated;
    for (const Step& step : draft.project.steps) {
        if (const auto* byHand = std::get_if<FeatureStep>(&step); byHand && byHand->op == FeatureOperator::Aggregate) {
            aggregated.insert(aggregated.end(), byHand->ground.begin(), byHand->ground.end());
        }
    }
    return buildFeatureTree(chart.isobaths, draft.survey->soundings, areasHolding(aggregated, chart.isobaths),
                            progress);
}

FeatureStep stepByHand(FeatureOperator op, std::span<const std::size_t> features, const FeatureTree& tree,
                       const Draft& draft, const Chart& chart)
{
    const ChartSettings& settings = draft.project.settings;
    FeatureStep step{op, applyByHand(op, features, tree, chart.isobaths, {settings.legibility, settings.scale})};
    const Polygons zones = protectedZones(draft.project.steps);
    const auto isEmpty = [](const GroundAtLevel& item) { return item.ground.empty(); };
    if (!zones.empty() && std::ranges::all_of(outsideOf(zones, step.ground), isEmpty)) {
        throw InputError(Text::tr("That would change nothing but a protected zone. Lift its protection first."));
    }
    return step;
}

} // namespace leadline
