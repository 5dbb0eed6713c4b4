#include "core/project/Compilation.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/isobaths/Trace.h"
#include "core/project/Acceptance.h"
#include "core/project/ChartRelief.h"
#include "core/project/Dangers.h"
#include "core/project/Extent.h"
#include "core/project/Generalising.h"
#include "core/project/Review.h"
#include "core/project/Selecting.h"
#include "core/project/Updating.h"
#include "core/surface/Changes.h"

namespace leadline {

namespace {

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

/// What `earlier` has that is of use, with the draft's blank chart and the contours of its surface.
std::shared_ptr<Compilation::Workings> workingsFor(const Draft& draft, const Compilation* earlier,
                                                   const Progress& progress)
{
    progress.report(Text::tr("Tracing contours"));
    const bool isOfUse = earlier != nullptr && earlier->workings && earlier->draft.survey == draft.survey;
    auto workings = std::make_shared<Compilation::Workings>(isOfUse ? *earlier->workings : Compilation::Workings{});
    const bool sameGround = isOfUse && haveSameGround(earlier->draft, draft);
    workings->blank =
        std::make_shared<const Chart>(blankChartOf(draft, sameGround ? workings->blank.get() : nullptr, progress));
    const Surface& surface = *draft.surface;
    const DepthBands bands = bandsOf(draft);
    const std::shared_ptr<const Surface> before = std::exchange(workings->surface, draft.surface);
    if (!before || before->mesh != surface.mesh || workings->contours->bands() != bands) {
        workings->contours = std::make_shared<const ContourTrace>(surface, bands, crossedTriangles(surface, bands));
    } else if (before != draft.surface) {
        workings->contours =
            std::make_shared<const ContourTrace>(workings->contours->after(surface, changedVertices(*before, surface)));
    }
    return workings;
}

Isobaths contoursOfSurface(const Draft& draft, const Compilation::Workings& workings)
{
    return workings.contours->isobaths(*draft.surface, draft.survey->coverage);
}

} // namespace

Compilation trace(const Draft& draft, const Compilation* earlier, const Progress& progress)
{
    const auto workings = workingsFor(draft, earlier, progress);
    const auto chart = std::make_shared<Chart>(*workings->blank);
    chart->isobaths = withinExtent(contoursOfSurface(draft, *workings), *chart, *draft.survey);
    const AreaLocator locator(chart->isobaths);
    chart->labels = placeContourLabels(chart->isobaths, locator, chart->scale);
    flagShoalerDangers(*chart, locator);
    Compilation result{draft, chart, {}, {}, workings};
    result.relief = reliefFor(draft, earlier);
    reviewSafety(result, locator, renew(workings->ofTracedReview), progress);
    addRemovedShoals(result);
    workings->inspection = inspect(result, workings->inspection, progress);
    markAccepted(result);
    return result;
}

bool needsFinishing(const ChartSettings& settings)
{
    return !settings.showsExisting && (settings.generalise || settings.soundings || settings.updatesExisting);
}

bool followsADrag(const ChartSettings& settings)
{
    const auto isLarger = [&](ChartScale scale) { return scale.denominator < settings.scale.denominator; };
    return !settings.updatesExisting && (!settings.soundings || settings.soundingMethod == SoundingMethod::Chart) &&
           std::ranges::none_of(settings.largerScales, isLarger);
}

Compilation compile(const Draft& draft, const Compilation* earlier, const Progress& progress)
{
    const ChartSettings& settings = draft.project.settings;
    if (!needsFinishing(settings)) {
        return trace(draft, earlier, progress);
    }
    const auto workings = workingsFor(draft, earlier, progress);
    const auto chart = std::make_shared<Chart>(*workings->blank);
    Compilation result{draft, chart, {}, {}, workings};
    result.relief = reliefFor(draft, earlier);
    const std::optional<Draft> last = workings->finished;
    result.draft.channels = !draft.channels && last ? last->channels : draft.channels;
    result.draft.channels = channelsOf(result.draft, progress);
    workings->finished = result.draft;
    const std::shared_ptr<const DraftBasis> basis = updateBasisOf(draft, workings->basis, progress);
    const bool sameBasis = std::exchange(workings->basis, basis) == basis;
    const bool sameLines = last && haveSameLines(*last, draft);
    if (!sameLines) {
        workings->lines = std::make_shared<const FinishedLines>(
            linesOf(result.draft, contoursOfSurface(draft, *workings), *workings, progress));
    }
    chart->coverage = workings->lines->coverage;
    chart->unsurveyed = workings->lines->unsurveyed;
    chart->log = workings->lines->log;
    chart->isobaths = withinExtent(*workings->lines->withMargin, *chart, *draft.survey);
    chart->channels = withinExtent(result.draft.channels->channels, *draft.survey);
    const AreaLocator locator(chart->isobaths);
    flagShoalerDangers(*chart, locator);
    const bool sameDangers = std::exchange(workings->dangers, chart->dangers) == chart->dangers;
    const bool sameSoundings = sameLines && sameBasis && sameDangers && last->project.settings == settings;
    std::vector<ChartedSounding> soundings;
    ReviewEnding endReview;
    together([&] { soundings = soundingsOf(result.draft, *chart, locator, sameSoundings, *workings, progress); },
             [&] { endReview = reviewLines(result, locator, renew(workings->ofFinishedReview), progress); });
    chart->soundings = std::move(soundings);
    std::vector<ContourLabel> labels;
    together([&] { endReview(result, progress); },
             [&] { labels = placeLabelsAmong(chart->soundings, chart->isobaths, locator, settings.scale); });
    chart->labels = std::move(labels);
    addRemovedShoals(result);
    if (basis) {
        applyUpdate(result, *basis, progress);
    }
    markAccepted(result);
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
