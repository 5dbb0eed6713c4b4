#include "core/project/Draft.h"

#include "core/base/Overloaded.h"
#include "core/base/Text.h"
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

void apply(const Step& step, Draft& draft, Surface& surface, const Progress& progress)
{
    const Survey& survey = surveyOf(draft);
    const Polygons zones = protectedZones(draft.project.steps);
    std::visit(Overloaded{
                   [&](const SmoothStep& s) {
                       smooth(surface,
                              {.passes = s.passes,
                               .region = {s.region, zones},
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

} // namespace

Draft buildDraft(Project project, std::shared_ptr<const Survey> survey, const Progress& progress)
{
    const std::vector<Step> steps = std::exchange(project.steps, {});
    Draft draft{std::move(project), std::move(survey), nullptr};
    Surface surface = buildChartSurface(surveyOf(draft), draft.project.settings.scale, progress);
    for (const Step& step : steps) {
        progress.throwIfCancelled();
        apply(step, draft, surface, progress);
    }
    draft.surface = std::make_shared<const Surface>(std::move(surface));
    return draft;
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
    draft.project.settings = settings;
    bandsOf(draft); // Refuses bad levels before any work is done.
    if (sameScale) {
        return draft;
    }
    Draft rebuilt = buildDraft(std::move(draft.project), draft.survey, progress);
    rebuilt.existing = draft.existing;
    return rebuilt;
}

DepthBands bandsOf(const Draft& draft)
{
    const Soundings& soundings = surveyOf(draft).soundings;
    const ChartSettings& settings = draft.project.settings;
    return {settings.chosenLevelsMetres(), soundings.leastDepthMetres(), draft.survey->greatestDepthMetres(),
            settings.rounding};
}

ScaledSoundings scaledSoundingsOf(const Draft& draft)
{
    const ChartSettings& settings = draft.project.settings;
    return {surveyOf(draft).figures(), settings.scale, settings.rounding, settings.spacing};
}

} // namespace leadline
