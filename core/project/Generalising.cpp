#include "core/project/Generalising.h"

#include "core/base/Shape.h"
#include "core/generalise/Shoals.h"
#include "core/project/Crumbs.h"

namespace leadline {
namespace {

/// The shoals of the next larger scale, whose own chart is made consistent with the scales above it in turn.
std::vector<GroundAtLevel> shoalsOfLargerScale(const Draft& draft, const Progress& progress)
{
    ChartSettings settings = draft.project.settings;
    std::erase_if(settings.largerScales,
                  [&](ChartScale scale) { return scale.denominator >= settings.scale.denominator; });
    if (settings.largerScales.empty()) {
        return {};
    }
    settings.scale = std::ranges::max(settings.largerScales, {}, &ChartScale::denominator);
    settings.soundings = false;
    settings.updatesExisting = false;
    const Compilation larger = compile(withSettings(draft, settings, progress), nullptr, progress);
    const Isobaths& isobaths = larger.chart->isobaths;
    std::vector<GroundAtLevel> shoals;
    shoals.reserve(isobaths.bands.levelsMetres().size());
    for (int level = 0; level < isobaths.bands.levelCount(); ++level) {
        shoals.push_back(
            {isobaths.bands.levelsMetres()[level], groundBeside(isobaths, *larger.chart->coverage, level, true)});
    }
    return shoals;
}

/// The ground along those parts of a line drawn by hand that the surface's contour follows. It does not where the guard
/// stopped it, or where a later step has moved it again.
Polygons groundOfEdit(const MoveContourStep& edit, const Isobaths& traced, const AreaLocator& locator, ChartScale scale)
{
    std::vector<Polyline> followed(1);
    for (const Point point : subdivided(edit.move.to, scale.metres(0.5))) {
        bool near = false;
        locator.edges().forSegments(Box::around(point, scale.metres(0.4)), [&](const Segment& segment) {
            near = near || (traced.edges[segment.line].isContour() &&
                            traced.depthOf(traced.edges[segment.line]) == edit.levelMetres);
        });
        if (near) {
            followed.back().push_back(point);
        } else if (!followed.back().empty()) {
            followed.emplace_back();
        }
    }
    std::erase_if(followed, [&](const Polyline& line) { return lengthOf(line) < scale.metres(2); });
    return Shape(followed).buffered(scale.metres(1)).polygons();
}

GeneraliseOptions generaliseOptionsOf(const Draft& draft, const Isobaths& traced, const Progress& progress)
{
    const ChartSettings& settings = draft.project.settings;
    GeneraliseOptions options{settings.scale,
                              settings.legibility,
                              settings.rounding,
                              settings.safetyContourMetres,
                              {},
                              shoalsOfLargerScale(draft, progress)};
    // The margins keep the snake, which bulges a little beside held ground, out of the zone itself.
    for (const Polygon& zone : protectedZones(draft.project.steps)) {
        options.held.push_back({infinity, Shape(zone).buffered(settings.scale.metres(0.3)).polygons()});
    }
    const std::span steps(draft.project.steps);
    std::optional<AreaLocator> locator;
    for (const Step& step : steps) {
        if (const auto* edit = std::get_if<MoveContourStep>(&step)) {
            options.held.push_back(
                {edit->levelMetres,
                 groundOfEdit(*edit, traced, locator ? *locator : locator.emplace(traced), settings.scale)});
        } else if (const auto* byHand = std::get_if<FeatureStep>(&step)) {
            std::ranges::move(outsideOf(protectedZones(steps.first(&step - steps.data())), byHand->ground),
                              std::back_inserter(options.required));
        }
    }
    options.channels = draft.channels->channels;
    return options;
}

/// Only the chart's own selection is sure to give each one a figure.
bool showsCrumbsAsFigures(const ChartSettings& settings)
{
    return settings.generalise && settings.soundings && settings.soundingMethod == SoundingMethod::Chart;
}

} // namespace

FinishedLines linesOf(const Draft& draft, Isobaths traced, Compilation::Workings& workings, const Progress& progress)
{
    const ChartSettings& settings = draft.project.settings;
    const Survey& survey = *draft.survey;
    const std::shared_ptr<const Coverage> coverage = workings.blank->coverage;
    if (!settings.generalise) {
        return {std::make_shared<const Isobaths>(std::move(traced)), {}, coverage, {}};
    }
    Generalised generalised =
        generalise(traced, survey, generaliseOptionsOf(draft, traced, progress), workings.memo.get(), progress);
    workings.memo = generalised.memo;
    const auto isOffSheet = [&](const auto& entry) { return survey.sheet && !survey.sheet->contains(entry.place); };
    std::erase_if(generalised.log.entries, isOffSheet);
    std::erase_if(generalised.log.closedChannels, isOffSheet);
    if (!showsCrumbsAsFigures(settings)) {
        return {std::make_shared<const Isobaths>(std::move(generalised.isobaths)),
                std::move(generalised.log),
                coverage,
                {}};
    }
    const auto crumbs =
        renew(workings.ofCrumbs).once("crumbs", Fingerprint::of(settings.scale.denominator), [&](const Recall&) {
            return Crumbs(coverage, survey, settings.scale);
        });
    return {std::make_shared<const Isobaths>(crumbs->takenFrom(std::move(generalised.isobaths))),
            std::move(generalised.log), crumbs->restOfChart, crumbs->patches};
}

bool haveSameLines(const Draft& a, const Draft& b)
{
    const auto forContours = [](Project project) {
        project.settings.soundings = false;
        project.settings.soundingMethod = {};
        project.settings.dredged.clear();
        project.settings.spacing = {};
        project.settings.replacement.clear();
        project.settings.onlyDangers.clear();
        project.settings.surveyStart = project.settings.surveyEnd = project.settings.issueDate = {};
        project.settings.title.clear();
        project.backdrop = {};
        project.settings.producerCode.clear();
        project.settings.buoyage = {};
        std::erase_if(project.steps, [](const Step& step) {
            return std::holds_alternative<SoundingStep>(step) || std::holds_alternative<AcceptStep>(step) ||
                   std::holds_alternative<DangerStep>(step) || std::holds_alternative<DisproveStep>(step);
        });
        return project;
    };
    return a.survey == b.survey && a.surface->mesh == b.surface->mesh &&
           showsCrumbsAsFigures(a.project.settings) == showsCrumbsAsFigures(b.project.settings) &&
           forContours(a.project) == forContours(b.project) &&
           (a.surface == b.surface || a.surface->depths == b.surface->depths);
}

} // namespace leadline
