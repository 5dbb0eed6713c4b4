#include "core/update/UpdateCheck.h"

#include "core/checks/LayerCheck.h"
#include "core/checks/Places.h"

#include <map>

namespace leadline {

namespace {

/// The features that reach into a box, so that checking takes time in proportion to the survey.
ChartLayers excerptOf(const ChartLayers& chart, const Box& box)
{
    ChartLayers excerpt = chart;
    const auto isFar = [&](const Polygon& polygon) { return !boundsOf(polygon.rings.front()).intersects(box); };
    std::erase_if(excerpt.areas, [&](const AreaFeature& area) { return isFar(area.polygon); });
    std::erase_if(excerpt.contours, [&](const ContourFeature& line) { return !boundsOf(line.points).intersects(box); });
    std::erase_if(excerpt.soundings, [&](const ChartedSounding& figure) { return !box.contains(figure.position); });
    std::erase_if(excerpt.dangers, [&](const Danger& danger) { return !danger.footprint.bounds().intersects(box); });
    std::erase_if(excerpt.land, isFar);
    std::erase_if(excerpt.withoutDepths, isFar);
    return excerpt;
}

/// What the excerpt's edge makes of the features that it cuts off is no finding.
void keepWithin(const Box& box, std::vector<Finding>& findings)
{
    for (Finding& finding : findings) {
        std::erase_if(finding.places, [&](Point place) { return !box.contains(place); });
    }
    std::erase_if(findings, [](const Finding& finding) { return finding.places.empty(); });
}

} // namespace

void checkUpdate(UpdatedChart& updated, const ChartLayers& existing, const Survey& survey, const UpdateBasis& basis,
                 const UpdateOptions& options, const Progress& progress)
{
    const ChartScale scale = existing.scale;
    const Box box = survey.coverage.outline.bounds().grown(scale.metres(2 * seamReachMm + 1));
    const Box withMargin = box.grown(scale.metres(2 * figureReachMm));
    LayerCheckOptions checks{options.legibility, options.confidence};
    std::vector<Finding> old = checkLayers(excerptOf(existing, withMargin), nullptr, checks, progress).findings;
    std::ranges::copy_if(basis.dangers, std::back_inserter(checks.knownDangers),
                         [&](const Danger& danger) { return danger.footprint.bounds().intersects(box); });
    LayerFindings found = checkLayers(excerptOf(updated.layers, withMargin), &survey, checks, progress);
    keepWithin(box, found.findings);
    updated.checkedSoundings = found.checkedSoundings;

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
        // Soundings that an area does not hold are described below, and datums by the basis.
        if (finding.kind != FindingKind::UnsafeSoundings && finding.kind != FindingKind::DatumMismatch) {
            finding.isInherited =
                finding.kind != FindingKind::UncoveredSoundings && std::ranges::all_of(finding.places, isOld);
            updated.findings.push_back(std::move(finding));
        }
    }

    std::vector<Violation> inherited;
    for (const Violation& violation : found.violations) {
        if (violation.promisedMetres) {
            (reach.holds(violation.position) ? updated.violations : inherited).push_back(violation);
        }
    }
    append(updated.findings, describeViolations(updated.violations, scale));
    for (Finding& finding : describeViolations(inherited, scale)) {
        finding.isInherited = true;
        updated.findings.push_back(std::move(finding));
    }
}

} // namespace leadline
