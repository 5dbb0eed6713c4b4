#include "core/project/Compilation.h"

#include "core/base/LocalNumber.h"
#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/checks/LayerCheck.h"
#include "core/generalise/Shoals.h"
#include "core/isobaths/Trace.h"
#include "core/project/Acceptance.h"
#include "core/project/ChartRelief.h"
#include "core/project/Crumbs.h"
#include "core/project/Dangers.h"
#include "core/project/Extent.h"
#include "core/project/Review.h"
#include "core/project/Updating.h"
#include "core/soundings/TriangleTest.h"
#include "core/surface/Changes.h"

namespace leadline {

struct Inspection {
    std::shared_ptr<const ChartLayers> existing;
    std::shared_ptr<const Survey> survey;
    Legibility legibility;
    Confidence confidence;
    LayerFindings found;
};

struct Compilation::Workings {
    /// The result of trace(), without workings of its own, and the triangles that its contours cross.
    Compilation traced;
    std::vector<TriangleId> crossed;
    /// The last finished chart, without workings of its own, and what generalising it left behind.
    std::optional<Compilation> finished;
    std::shared_ptr<const GeneralisingMemo> memo;
    /// Its soundings before any edits by hand.
    Selection automatic;
    /// What the checks last found in the existing chart.
    std::shared_ptr<const Inspection> inspection;
    /// Null unless it is an update.
    std::shared_ptr<const DraftBasis> basis;
};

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
    const AreaLocator locator(traced);
    const std::span steps(draft.project.steps);
    for (const Step& step : steps) {
        if (const auto* edit = std::get_if<MoveContourStep>(&step)) {
            options.held.push_back({edit->levelMetres, groundOfEdit(*edit, traced, locator, settings.scale)});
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

SelectionContext selectionContextOf(const Chart& chart, const ChartSettings& settings)
{
    SelectionContext context{&chart.isobaths, chart.labels, settings.dredged, chart.channels, chart.unsurveyed};
    for (const ContourFeature& contour : contoursOf(chart)) {
        addPointsAlong(contour.points, contour.depthMetres, chart.scale, context.contourPoints);
    }
    return context;
}

/// Whether two drafts differ in their soundings at most.
bool haveSameContours(const Draft& a, const Draft& b)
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
        std::erase_if(project.steps, [](const Step& step) {
            return std::holds_alternative<SoundingStep>(step) || std::holds_alternative<AcceptStep>(step) ||
                   std::holds_alternative<DangerStep>(step) || std::holds_alternative<DisproveStep>(step);
        });
        return project;
    };
    return a.survey == b.survey && a.surface->mesh == b.surface->mesh &&
           showsCrumbsAsFigures(a.project.settings) == showsCrumbsAsFigures(b.project.settings) &&
           forContours(a.project) == forContours(b.project) && a.surface->depths == b.surface->depths;
}

/// While an existing chart is shown, the findings are about that.
std::shared_ptr<const Inspection> inspect(Compilation& compilation, std::shared_ptr<const Inspection> last,
                                          const Progress& progress)
{
    if (compilation.inspected() == nullptr) {
        return last;
    }
    const Draft& draft = compilation.draft;
    const ChartSettings& settings = draft.project.settings;
    if (!last || last->existing != draft.existing || last->survey != draft.survey ||
        last->legibility != settings.legibility || last->confidence != settings.confidence) {
        last = std::make_shared<const Inspection>(
            Inspection{draft.existing, draft.survey, settings.legibility, settings.confidence,
                       checkLayers(*draft.existing, draft.measured().get(), {settings.legibility, settings.confidence},
                                   progress)});
    }
    compilation.violations = last->found.violations;
    compilation.findings = last->found.findings;
    compilation.checkedSoundings = last->found.checkedSoundings;
    return last;
}

std::shared_ptr<const ChartRelief> reliefFor(const Draft& draft, const Compilation* earlier)
{
    if (earlier != nullptr && earlier->relief && earlier->draft.existing == draft.existing) {
        return earlier->relief;
    }
    return draft.existing ? std::make_shared<const ChartRelief>(draft.existing) : nullptr;
}

void addRemovedShoals(Compilation& compilation)
{
    if (!compilation.draft.simplification) {
        return;
    }
    for (const RemovedShoal& shoal : compilation.draft.simplification->removedShoals) {
        compilation.findings.push_back({FindingKind::RemovedShoal,
                                        {shoal.position},
                                        Text::tr("A filter removed a shoal of %1 m, %2 m shoaler than what is left")
                                            .arg(localNumber(shoal.depthMetres), localNumber(shoal.shoalerByMetres)),
                                        shoal.shoalerByMetres});
    }
    sortBySeverity(compilation.findings);
}

bool haveSameGround(const Draft& a, const Draft& b)
{
    const auto ground = [](const ChartSettings& settings) {
        return std::tie(settings.dredged, settings.rounding, settings.scale);
    };
    return a.survey == b.survey && ground(a.project.settings) == ground(b.project.settings);
}

std::vector<SoundingEdit> soundingEditsOf(std::span<const Step> steps)
{
    std::vector<SoundingEdit> edits;
    for (const Step& step : steps) {
        if (const auto* byHand = std::get_if<SoundingStep>(&step)) {
            edits.insert(edits.end(), byHand->edits.begin(), byHand->edits.end());
        }
    }
    return edits;
}

} // namespace

Compilation trace(const Draft& draft, const Compilation* earlier, const Progress& progress)
{
    progress.report(Text::tr("Tracing contours"));
    const Surface& surface = *draft.surface;
    const DepthBands bands = bandsOf(draft);
    auto workings = std::make_shared<Compilation::Workings>();
    const Compilation* before = nullptr;
    if (earlier != nullptr && earlier->workings && earlier->draft.survey == draft.survey) {
        workings->finished = earlier->workings->finished;
        workings->memo = earlier->workings->memo;
        workings->automatic = earlier->workings->automatic;
        workings->inspection = earlier->workings->inspection;
        workings->basis = earlier->workings->basis;
        before = earlier->draft.surface->mesh == surface.mesh && earlier->chart->isobaths.bands == bands
                     ? &earlier->workings->traced
                     : nullptr;
    }
    Box changed = Box::everything();
    if (before != nullptr) {
        const std::vector<VertexId> vertices = changedVertices(*before->draft.surface, surface);
        changed = boundsOfFans(*surface.mesh, vertices);
        workings->crossed = crossedTriangles(surface, bands, earlier->workings->crossed, vertices);
    } else {
        workings->crossed = crossedTriangles(surface, bands);
    }

    const ChartSettings& settings = draft.project.settings;
    const Survey& survey = *draft.survey;
    const bool sameGround = earlier != nullptr && earlier->workings && haveSameGround(earlier->draft, draft);
    const auto chart = std::make_shared<Chart>(
        blankChartOf(draft, sameGround ? earlier->workings->traced.chart.get() : nullptr, progress));
    chart->isobaths = withinExtent(traceIsobaths(surface, bands, survey.coverage, workings->crossed), *chart, survey);
    const AreaLocator locator(chart->isobaths);
    chart->labels = placeContourLabels(chart->isobaths, locator, settings.scale);
    flagShoalerDangers(*chart, locator);
    Compilation result{draft, chart, {}, {}, nullptr};
    result.relief = reliefFor(draft, earlier);
    reviewSafety(result, locator, before, changed, progress);
    addRemovedShoals(result);
    workings->traced = result;
    workings->inspection = inspect(result, workings->inspection, progress);
    markAccepted(result);
    result.workings = workings;
    return result;
}

bool needsFinishing(const ChartSettings& settings)
{
    return !settings.showsExisting && (settings.generalise || settings.soundings || settings.updatesExisting);
}

Compilation compile(const Draft& draft, const Compilation* earlier, const Progress& progress)
{
    Compilation result = trace(draft, earlier, progress);
    const ChartSettings& settings = draft.project.settings;
    if (!needsFinishing(settings)) {
        return result;
    }
    const auto workings = std::make_shared<Compilation::Workings>(*std::exchange(result.workings, nullptr));
    const auto chart = std::make_shared<Chart>(*result.chart);
    if (!draft.channels && workings->finished) {
        result.draft.channels = workings->finished->draft.channels;
    }
    result.draft.channels = channelsOf(result.draft, progress);
    chart->channels = withinExtent(result.draft.channels->channels, *draft.survey);
    const std::shared_ptr<const DraftBasis> basis = updateBasisOf(draft, workings->basis, progress);
    const bool sameBasis = std::exchange(workings->basis, basis) == basis;
    const bool sameContours = workings->finished && haveSameContours(workings->finished->draft, draft);
    if (sameContours) {
        chart->isobaths = workings->finished->chart->isobaths;
        chart->log = workings->finished->chart->log;
        chart->coverage = workings->finished->chart->coverage;
        chart->unsurveyed = workings->finished->chart->unsurveyed;
    } else if (settings.generalise) {
        const Survey& survey = *draft.survey;
        const Isobaths withMargin =
            survey.sheet ? traceIsobaths(*draft.surface, chart->isobaths.bands, survey.coverage, workings->crossed)
                         : std::move(chart->isobaths);
        Generalised generalised =
            generalise(withMargin, survey, generaliseOptionsOf(result.draft, withMargin, progress),
                       workings->memo.get(), progress);
        chart->isobaths = withinExtent(std::move(generalised.isobaths), *chart, survey);
        chart->log = std::move(generalised.log);
        const auto isOffSheet = [&](const auto& entry) { return survey.sheet && !survey.sheet->contains(entry.place); };
        std::erase_if(chart->log.entries, isOffSheet);
        std::erase_if(chart->log.closedChannels, isOffSheet);
        workings->memo = generalised.memo;
        if (showsCrumbsAsFigures(settings)) {
            setCrumbsAside(*chart, survey);
        }
    }
    const AreaLocator locator(chart->isobaths);
    chart->labels = placeContourLabels(chart->isobaths, locator, settings.scale);
    flagShoalerDangers(*chart, locator);
    if (settings.soundings && draft.survey->figures().size() > 0) {
        ScaledSoundings sheet = scaledSoundingsOf(draft);
        sheet.symbols = symbolsOf(chart->dangers, settings.scale);
        if (basis) {
            sheet.retained = {basis, &basis->basis.standing};
        }
        if (!sameContours || !sameBasis || workings->finished->draft.project.settings != settings ||
            workings->finished->chart->dangers != chart->dangers) {
            SelectionContext context = selectionContextOf(*chart, settings);
            if (basis) {
                std::ranges::copy(basis->basis.dredged, std::back_inserter(context.dredged));
            }
            workings->automatic = selectSoundings(settings.soundingMethod, sheet, context, progress);
        }
        chart->soundings = sheet.chart(withEdits(sheet, clearOfDangers(workings->automatic, sheet, chart->dangers),
                                                 soundingEditsOf(draft.project.steps)));
        dropLabelsUnder(chart->labels, chart->soundings, settings.scale);
    }
    result.chart = chart;
    reviewSafety(result, locator, nullptr, Box::everything(), progress);
    reviewFinish(result, progress);
    addRemovedShoals(result);
    if (basis) {
        applyUpdate(result, *basis, progress);
    }
    markAccepted(result);
    workings->finished = result;
    result.workings = workings;
    return result;
}

Compilation checked(const Draft& draft, std::shared_ptr<const Chart> chart, const Progress& progress)
{
    Compilation result{draft, std::move(chart), {}, {}, nullptr};
    result.relief = reliefFor(draft, nullptr);
    const AreaLocator locator(result.chart->isobaths);
    reviewSafety(result, locator, nullptr, Box::everything(), progress);
    if (needsFinishing(draft.project.settings)) {
        reviewFinish(result, progress);
    }
    addRemovedShoals(result);
    if (const auto basis = updateBasisOf(draft, nullptr, progress)) {
        applyUpdate(result, *basis, progress);
    }
    inspect(result, nullptr, progress);
    markAccepted(result);
    return result;
}

QString objectionToExport(const Compilation& compilation, bool ofSurface)
{
    if (!compilation.isVerified()) {
        return Text::tr("UNVERIFIED: not checked against its survey, which is missing or has changed.");
    }
    if (compilation.hardFindings() > 0) {
        return Text::tr("UNSAFE: hard findings: %1; soundings shoaler than charted: %2.")
            .arg(compilation.hardFindings())
            .arg(countUnsafe(compilation.violations));
    }
    if (ofSurface && !deeperThanMeasured(*compilation.draft.surface).empty()) {
        return Text::tr("UNSAFE: the surface is deeper than measured in places.");
    }
    return {};
}

} // namespace leadline
