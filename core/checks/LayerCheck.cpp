#include "core/checks/LayerCheck.h"

#include "core/base/Text.h"
#include "core/checks/Crossings.h"
#include "core/checks/DangerCheck.h"
#include "core/checks/DatumCheck.h"
#include "core/checks/FinishCheck.h"
#include "core/checks/LayerSafety.h"
#include "core/checks/LayerTopology.h"
#include "core/checks/Places.h"
#include "core/checks/S58Checks.h"
#include "core/checks/SoundingCheck.h"

namespace leadline {

namespace {

std::vector<Finding> topologyOf(const LayerIndex& index, const Progress& progress)
{
    const ChartLayers& layers = index.layers;
    std::vector<Finding> findings = layers.isForeign()
                                        ? findCrossingContours(layers.contours, layers.scale, index.toleranceMetres)
                                        : findTouchingContours(layers.contours, layers.scale);
    append(findings, findFaultyAreas(index, progress));
    return findings;
}

} // namespace

LayerFindings checkLayers(const ChartLayers& layers, const Survey* survey, const LayerCheckOptions& options,
                          const Progress& progress)
{
    progress.report(Text::tr("Checking the chart"));
    const LayerIndex index(layers);
    LayerFindings result{{}, topologyOf(index, progress)};
    std::optional<ScaledSoundings> sheet;
    if (survey != nullptr) {
        SoundingVerdicts verdicts = testSoundings(index, *survey, index.toleranceMetres, progress);
        result.checkedSoundings = verdicts.checked;
        result.givenAwayPercent = verdicts.givenAwayPercent();
        result.violations = std::move(verdicts.violations);
        append(result.findings, describeViolations(result.violations, layers.scale));
        append(result.findings, findDangersTooDeep(layers, *survey, progress));
        append(result.findings, findDatumMismatch(layers, *survey));
        if (verdicts.beyondTheChart > 0) {
            const Point furthest =
                std::ranges::max(survey->soundings.positions(), {},
                                 [bounds = boundsOf(layers)](Point p) { return bounds.distanceSquaredTo(p); });
            result.findings.push_back({FindingKind::UncoveredSoundings,
                                       {furthest},
                                       Text::tr("Beyond the bounds of the chart, and not checked (soundings: %1)")
                                           .arg(verdicts.beyondTheChart),
                                       1});
        }
        sheet.emplace(ScaledSoundings{survey->figures(), layers.scale});
    }
    append(result.findings,
           FinishCheck(index,
                       {options.legibility, !layers.soundings.empty(), sheet ? &*sheet : nullptr, options.confidence},
                       progress)
               .withFigures(progress));
    append(result.findings, findLostDangers(options.knownDangers, layers));
    sortBySeverity(result.findings);
    return result;
}

LayerFindings findHardFaults(const ChartLayers& layers, const Survey* survey, double edgeMetres,
                             const Progress& progress)
{
    const LayerIndex index(layers);
    LayerFindings result{{}, topologyOf(index, progress)};
    if (survey != nullptr) {
        result.violations = findUnsafeSoundings(index, *survey, edgeMetres, progress);
        append(result.findings, describeViolations(result.violations, layers.scale));
    }
    append(result.findings, findFaultyContours(index));
    append(result.findings, findFaultyFigures(index));
    std::erase_if(result.findings, [](const Finding& finding) { return finding.severity() != Severity::Hard; });
    sortBySeverity(result.findings);
    return result;
}

std::vector<Finding> checkFinish(const ChartLayers& layers, const FinishChecks& checks, const Progress& progress)
{
    const LayerIndex index(layers);
    return FinishCheck(index, checks, progress).withFigures(progress);
}

} // namespace leadline
