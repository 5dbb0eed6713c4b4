#include "core/update/UpdateCheck.h"

#include "core/checks/DangerCheck.h"
#include "core/checks/LayerCheck.h"
#include "core/checks/LayerSafety.h"
#include "core/checks/Places.h"
#include "core/checks/SoundingCheck.h"

#include <map>

namespace leadline {

namespace {

/// What the excerpt's edge makes of the features that it cuts off is no finding.
void keepWithin(const Box& box, std::vector<Finding>& findings)
{
    for (Finding& finding : findings) {
        std::erase_if(finding.places, [&](Point place) { return !box.contains(place); });
    }
    std::erase_if(findings, [](const Finding& finding) { return finding.places.empty(); });
}

} // namespace

void checkUpdate(UpdatedChart& updated, const ChartLayers& before, const LayerIndex& after, const Survey& survey,
                 const UpdateBasis& basis, const UpdateOptions& options, const Progress& progress)
{
    const ChartScale scale = before.scale;
    const Box box = survey.coverage.outline.bounds().grown(scale.metres(2 * seamReachMm + 1));
    const ChartLayers& chart = after.layers;
    LayerCheckOptions checks{options.legibility, options.confidence};
    const std::vector<Finding> old = checkLayers(before, nullptr, checks, progress).findings;
    std::ranges::copy_if(basis.dangers, std::back_inserter(checks.knownDangers),
                         [&](const Danger& danger) { return danger.footprint.bounds().intersects(box); });
    LayerFindings found = checkLayers(chart, nullptr, checks, progress);
    append(found.findings, findDangersTooDeep(chart, survey, progress));
    if (!chart.soundings.empty()) {
        append(found.findings, describeHiddenShoals(after, {survey.figures(), scale}, options.confidence, progress));
    }
    keepWithin(box, found.findings);

    std::map<std::pair<FindingKind, QString>, std::vector<Polyline>> oldPlaces;
    for (const Finding& finding : old) {
        for (const Point place : finding.places) {
            oldPlaces[{finding.kind, finding.s58Check}].push_back({place, place});
        }
    }
    std::map<std::pair<FindingKind, QString>, SegmentIndex> hadAt;
    for (const auto& [kind, places] : oldPlaces) {
        hadAt[kind] = SegmentIndex(places);
    }
    const UpdateReach reach(basis, scale);
    for (Finding& finding : found.findings) {
        const SegmentIndex& had = hadAt[{finding.kind, finding.s58Check}];
        const bool isAboutTheSurvey =
            finding.kind == FindingKind::HiddenShoal || finding.kind == FindingKind::UnsafeDanger;
        // A lesser finding along a line may be placed elsewhere once that line has another start.
        const auto isOld = [&](Point place) {
            return had.nearest(place, scale.metres(0.5)) != nullptr || (isAboutTheSurvey && !reach.holds(place)) ||
                   (finding.severity() != Severity::Hard && !reach.isNear(place));
        };
        finding.isInherited = std::ranges::all_of(finding.places, isOld);
    }
    updated.findings = std::move(found.findings);

    std::vector<Violation> inherited;
    for (const Violation& violation : findUnsafeSoundings(after, survey, 0, progress)) {
        (reach.holds(violation.position) ? updated.violations : inherited).push_back(violation);
    }
    append(updated.findings, describeViolations(updated.violations, scale));
    for (Finding& finding : describeViolations(inherited, scale)) {
        finding.isInherited = true;
        updated.findings.push_back(std::move(finding));
    }
}

} // namespace leadline
