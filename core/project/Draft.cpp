#include "core/project/Draft.h"

#include "core/base/Overloaded.h"
#include "core/base/Text.h"
#include "core/generalise/ChannelSearch.h"
#include "core/generalise/Limit.h"
#include "core/project/Updating.h"
#include "core/simplify/SimplifySurface.h"
#include "core/surface/BuildSurface.h"
#include "core/surface/Changes.h"
#include "core/surface/Densify.h"
#include "core/surface/Reshape.h"
#include "core/surface/Smooth.h"

namespace leadline {
namespace {

constexpr double contourBlendMm = 2;

const Survey& surveyOf(const Draft& draft)
{
    if (!draft.survey) {
        throw InputError(Text::tr("The survey is missing or has changed. Relink it first."));
    }
    return *draft.survey;
}

double tracingDepthOf(const Draft& draft, double levelMetres)
{
    const DepthBands bands = bandsOf(draft);
    const int level = bands.levelAtOrBelow(levelMetres);
    const bool stillDrawn = level < bands.levelCount() && bands.levelsMetres()[level] == levelMetres;
    return stillDrawn ? bands.tracingDepthMetres(level)
                      : nextChartedDepth(levelMetres, draft.project.settings.rounding) - depthNoiseMetres;
}

std::shared_ptr<const FoundChannels> channelsOn(const Surface& surface, const Draft& draft, const Progress& progress)
{
    const ChartSettings& settings = draft.project.settings;
    const DepthBands bands = bandsOf(draft);
    if (const auto& known = draft.channels;
        known && known->measured == surface.measured && known->bands == bands && known->scale == settings.scale) {
        return known;
    }
    // The samples of an existing chart are no seabed.
    return std::make_shared<const FoundChannels>(FoundChannels{
        surface.measured, bands, settings.scale,
        draft.isFromChart()
            ? std::vector<Channel>{}
            : findChannels(surface, surveyOf(draft), bands, settings.scale, settings.rounding, progress)});
}

std::vector<Polyline> centreLinesOf(const FoundChannels& found)
{
    std::vector<Polyline> lines;
    std::ranges::transform(found.channels, std::back_inserter(lines), &Channel::centreLine);
    return lines;
}

void apply(const Step& step, Draft& draft, Surface& surface, const Progress& progress)
{
    const Survey& survey = surveyOf(draft);
    const Polygons zones = protectedZones(draft.project.steps);
    std::visit(Overloaded{
                   [&](const SmoothStep& s) {
                       draft.channels = channelsOn(surface, draft, progress);
                       // The corners of every triangle in a lane stay, so that its contours do.
                       const double sparedMetres =
                           draft.project.settings.scale.metres(laneHalfWidthMm + 1.3 * surfaceSpacingMm);
                       smooth(surface,
                              {.passes = s.passes,
                               .region = {s.region, zones, centreLinesOf(*draft.channels), sparedMetres},
                               .maxLiftMetres = s.maxLiftMetres.value_or(infinity)},
                              progress);
                   },
                   [&](const DensifyStep& s) { surface = densified(surface, survey, s.passes, progress); },
                   [&](const RestoreStep& s) { restoreMeasured(surface, s.region, s.featherMetres); },
                   [&](const ReshapeStep& s) {
                       reshape(surface, {s.steeringPoints, s.ridgeWidthMetres, {s.region, zones}}, progress);
                   },
                   [&](const MoveContourStep& s) {
                       moveContour(surface, s.move,
                                   {tracingDepthOf(draft, s.levelMetres),
                                    draft.project.settings.scale.metres(contourBlendMm), s.guard});
                   },
                   [&](const MakeSafeStep& s) { liftToMeasured(surface, s.box.value_or(Box::everything())); },
                   [&](const SimplifyStep& s) {
                       SimplifiedSurface result = simplifiedSurface(surface, survey, s.options, progress);
                       surface = std::move(result.surface);
                       draft.simplification = std::make_shared<const SimplifyReport>(std::move(result.report));
                   },
                   [](const auto& /*leavesTheSurfaceAlone*/) {},
               },
               step);
    draft.project.steps.push_back(step);
}

/// The draft with its steps taken again from a surface that has had none.
Draft replayed(Draft draft, Surface surface, const Progress& progress)
{
    for (const Step& step : std::exchange(draft.project.steps, {})) {
        progress.throwIfCancelled();
        apply(step, draft, surface, progress);
    }
    draft.surface = std::make_shared<const Surface>(std::move(surface));
    return draft;
}

template <typename... Kinds>
bool hasStepOf(const Project& project)
{
    return std::ranges::any_of(project.steps,
                               [](const Step& step) { return (std::holds_alternative<Kinds>(step) || ...); });
}

} // namespace

Draft buildDraft(Project project, std::shared_ptr<const Survey> survey, const Progress& progress)
{
    Draft draft{std::move(project), std::move(survey), nullptr};
    const ChartScale scale = draft.project.settings.scale;
    surveyOf(draft);
    draft.survey = fittedToScale(draft.survey, scale, progress);
    Surface surface = buildChartSurface(*draft.survey, scale, progress);
    return replayed(std::move(draft), std::move(surface), progress);
}

Draft withStep(Draft draft, const Step& step, const Progress& progress)
{
    // An edit is of Leadline's chart, so that is the one to show.
    if (!std::holds_alternative<AcceptStep>(step)) {
        draft.project.settings.showsExisting = false;
    }
    Surface surface = *draft.surface;
    apply(step, draft, surface, progress);
    draft.surface = std::make_shared<const Surface>(std::move(surface));
    return draft;
}

Draft withSettings(Draft draft, const ChartSettings& settings, const Progress& progress)
{
    const bool sameScale = settings.scale == draft.project.settings.scale;
    const Draft before = draft;
    draft.project.settings = settings;
    const DepthBands bands = bandsOf(draft); // Refuses bad levels before any work is done.
    if (isUpdate(draft)) {
        updateOptionsOf(draft); // The same for a scale or a date that no update can have.
    }
    if (sameScale && (bands == bandsOf(before) || !hasStepOf<SmoothStep>(draft.project))) {
        return draft;
    }
    if (sameScale && !hasStepOf<DensifyStep, SimplifyStep>(draft.project)) {
        draft.channels = channelsOf(draft, progress);
        if (centreLinesOf(*draft.channels) == centreLinesOf(*channelsOf(before, progress))) {
            return draft;
        }
        const Surface& surface = *before.surface;
        return replayed(std::move(draft), {surface.mesh, *surface.measured, surface.measured}, progress);
    }
    Draft rebuilt = buildDraft(std::move(draft.project), draft.survey, progress);
    rebuilt.existing = draft.existing;
    return rebuilt;
}

DepthBands bandsOf(const Draft& draft)
{
    const Soundings& soundings = surveyOf(draft).soundings;
    const ChartSettings& settings = draft.project.settings;
    std::vector<double> levels = settings.chosenLevelsMetres();
    double least = soundings.leastDepthMetres();
    if (draft.survey->coverage.reachesShore && chartedDepth(least, settings.rounding) > 0) {
        // The shore is itself the contour of 0.
        least = 0;
        std::erase(levels, 0.0);
    }
    return {std::move(levels), least, draft.survey->greatestDepthMetres(), settings.rounding};
}

std::shared_ptr<const FoundChannels> channelsOf(const Draft& draft, const Progress& progress)
{
    return channelsOn(*draft.surface, draft, progress);
}

ScaledSoundings scaledSoundingsOf(const Draft& draft)
{
    const ChartSettings& settings = draft.project.settings;
    return {surveyOf(draft).figures(), settings.scale, settings.rounding, settings.spacing};
}

} // namespace leadline
