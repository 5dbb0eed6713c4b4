#include "core/project/Selecting.h"

#include "core/project/Dangers.h"
#include "core/project/Updating.h"

namespace leadline {
namespace {

/// The part on the sheet of what is selected for it and its margin.
Selection selectedWithMargin(const Draft& draft, const Isobaths& withMargin, const ScaledSoundings& source,
                             SelectionContext context, const Progress& progress)
{
    const ScaledSoundings whole{draft.survey->soundings, source.scale,   source.rounding,
                                source.spacing,          source.symbols, source.retained};
    context.isobaths = &withMargin;
    context.locator = nullptr;
    context.channels = draft.channels->channels;
    context.recall = context.recall->part("with margin");
    Selection onSheet;
    for (const Pick pick : selectSoundings(SoundingMethod::Chart, whole, context, progress)) {
        if (const auto id = source.soundings.shoalestNear(whole.at(pick.id), 0)) {
            onSheet.push_back({*id, pick.role});
        }
    }
    return onSheet;
}

/// Those of a sheet are the ones that a larger chart would have there, and whatever else it needs at its edge to stand
/// alone.
Selection automaticSoundingsOf(const Draft& draft, const Chart& chart, const AreaLocator& locator,
                               const ScaledSoundings& source, Compilation::Workings& workings, const Progress& progress)
{
    const ChartSettings& settings = draft.project.settings;
    SelectionContext context{&chart.isobaths,  {},       settings.dredged,           chart.channels,
                             chart.unsurveyed, &locator, renew(workings.ofSelection)};
    if (workings.basis) {
        std::ranges::copy(workings.basis->basis.dredged, std::back_inserter(context.dredged));
    }
    if (draft.survey->sheet && !draft.isFromChart() && settings.soundingMethod == SoundingMethod::Chart) {
        const Selection start = selectedWithMargin(draft, *workings.lines->withMargin, source, context, progress);
        return completeForChart(start, source, context, progress);
    }
    return selectSoundings(settings.soundingMethod, source, context, progress);
}

std::vector<ChartedSounding> editedSoundings(const Draft& draft, const Chart& chart, const ScaledSoundings& source,
                                             const Selection& automatic)
{
    std::vector<SoundingEdit> edits;
    for (const Step& step : draft.project.steps) {
        if (const auto* byHand = std::get_if<SoundingStep>(&step)) {
            edits.insert(edits.end(), byHand->edits.begin(), byHand->edits.end());
        }
    }
    return source.chart(withEdits(source, clearOfDangers(automatic, source, chart.dangers), edits));
}

} // namespace

std::vector<ChartedSounding> soundingsOf(const Draft& draft, const Chart& chart, const AreaLocator& locator,
                                         bool isAsBefore, Compilation::Workings& workings, const Progress& progress)
{
    if (!draft.project.settings.soundings || draft.survey->figures().size() == 0) {
        return {};
    }
    ScaledSoundings source = scaledSoundingsOf(draft);
    source.symbols = symbolsOf(chart.dangers, chart.scale);
    if (workings.basis) {
        source.retained = {workings.basis, &workings.basis->basis.standing};
    }
    if (!isAsBefore) {
        workings.automatic =
            std::make_shared<const Selection>(automaticSoundingsOf(draft, chart, locator, source, workings, progress));
    }
    return editedSoundings(draft, chart, source, *workings.automatic);
}

} // namespace leadline
