#include "core/project/Review.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/checks/LayerCheck.h"
#include "core/checks/Places.h"
#include "core/checks/TopologyCheck.h"
#include "core/isobaths/ChartedWater.h"
#include "core/project/Crumbs.h"
#include "core/project/Dangers.h"
#include "core/project/Updating.h"
#include "core/surface/Changes.h"

namespace leadline {
namespace {

std::vector<Finding> findSurfaceTooDeep(const Surface& surface)
{
    const std::vector<VertexId> vertices = deeperThanMeasured(surface);
    if (vertices.empty()) {
        return {};
    }
    const auto excess = [&](VertexId vertex) { return surface.depths[vertex] - (*surface.measured)[vertex]; };
    const VertexId worst = std::ranges::max(vertices, {}, excess);
    return {{FindingKind::SurfaceTooDeep,
             {surface.mesh->points()[worst]},
             Text::tr("An edit left the seabed up to %1 m deeper than measured").arg(localNumber(excess(worst))),
             excess(worst)}};
}

Finding describe(const ClosedChannel& channel)
{
    if (!channel.measuredMetres) {
        return {FindingKind::ClosedChannel,
                {channel.place},
                Text::tr("Generalising closed a channel deeper than %1 m").arg(localNumber(channel.levelMetres))};
    }
    const double lostMetres = *channel.measuredMetres - std::max(channel.chartedMetres, 0.0);
    const QString measured = localNumber(*channel.measuredMetres);
    return {
        FindingKind::ClosedChannel,
        {channel.place},
        channel.chartedMetres < 0
            ? Text::tr("A channel of %1 m is closed: it is charted as drying, so all its depth is lost").arg(measured)
            : Text::tr("A channel of %1 m is closed: the chart promises %2 m, so %3 m is lost")
                  .arg(measured, localNumber(channel.chartedMetres), localNumber(lostMetres)),
        lostMetres};
}

/// What the next review needs to know of this one.
struct SafetyRecord {
    /// Also those that figures on unsurveyed ground answer for.
    std::vector<Violation> violations;
    bool hasTouchingLines = false;
};

SafetyRecord reviewWithin(Compilation& compilation, const AreaLocator& locator, SafetyRecord record, const Box& changed,
                          const Progress& progress)
{
    progress.report(Text::tr("Checking the chart"));
    const Chart& chart = *compilation.chart;
    std::vector<Finding>& findings = compilation.findings;
    findings = findTouchingLines(chart.isobaths, locator, record.hasTouchingLines ? Box::everything() : changed);
    record.hasTouchingLines = !findings.empty();
    append(findings, findBrokenAreas(chart.isobaths, chart.coverage->polygons));
    append(findings, findSurfaceTooDeep(*compilation.draft.surface));
    if (const Survey* survey = compilation.draft.survey.get()) {
        record.violations =
            updateViolations(std::move(record.violations), chart.isobaths, locator, *survey, changed, progress);
        compilation.violations = record.violations;
        dropShownAsFigures(compilation.violations, chart);
        append(findings, describeViolations(compilation.violations, chart.scale));
        append(findings, describeStrays(survey->coverage));
        append(findings, reviewDangers(compilation.draft, chart));
    }
    sortBySeverity(findings);
    return record;
}

} // namespace

void reviewSafety(Compilation& compilation, const AreaLocator& locator, const Compilation* earlier, const Box& changed,
                  const Progress& progress)
{
    SafetyRecord record;
    if (earlier != nullptr) {
        record = {earlier->violations,
                  std::ranges::count(earlier->findings, FindingKind::TouchingLines, &Finding::kind) > 0};
    }
    reviewWithin(compilation, locator, std::move(record), changed, progress);
}

void reviewSafety(Compilation& compilation, const AreaLocator& locator, const Recall& recall, const Progress& progress)
{
    struct Reviewed {
        std::shared_ptr<const Chart> chart;
        ChartedWater water;
        SafetyRecord record;
    };
    recall.renewed<Reviewed>("safety", [&](const Reviewed* last) {
        Reviewed now{compilation.chart, {compilation.chart->isobaths, compilation.chart->scale.metres(1)}, {}};
        const Box changed =
            last != nullptr ? boundsOfDifference(last->water.edges(), now.water.edges()) : Box::everything();
        now.record =
            reviewWithin(compilation, locator, last != nullptr ? last->record : SafetyRecord{}, changed, progress);
        return now;
    });
}

void reviewFinish(Compilation& compilation, const Progress& progress)
{
    reviewFinish(compilation, {}, progress);
}

void reviewFinish(Compilation& compilation, const Recall& recall, const Progress& progress)
{
    progress.report(Text::tr("Checking the chart"));
    const Chart& chart = *compilation.chart;
    const ChartSettings& settings = compilation.draft.project.settings;
    std::vector<Finding>& findings = compilation.findings;

    for (const ClosedChannel& channel : chart.log.closedChannels) {
        findings.push_back(describe(channel));
    }
    for (const OpenGap& gap : chart.coverage->openGaps) {
        if (chart.coverage->outline.bounds().contains(gap.place)) {
            findings.push_back(
                {FindingKind::OpenGap,
                 {gap.place},
                 Text::tr("A gap %1 m wide is left unsurveyed. If it is water, raise the widest gap (--max-gap)")
                     .arg(localNumber(gap.widthMetres, gap.widthMetres < 10 ? 1 : 0)),
                 gap.widthMetres});
        }
    }
    for (const LogEntry& entry : chart.log.entries) {
        if (!entry.action) {
            findings.push_back({FindingKind::UnresolvedConflict,
                                {entry.place},
                                Text::tr("%1 at %2 m, on protected or hand-edited ground: %3")
                                    .arg(nameOf(entry.type), localNumber(entry.levelMetres), entry.why())});
        }
    }
    if (isUpdate(compilation.draft)) {
        return; // The rest is checked on the new edition.
    }
    std::optional<ScaledSoundings> sheet;
    if (settings.soundings && compilation.draft.survey) {
        sheet.emplace(scaledSoundingsOf(compilation.draft));
    }
    append(findings, checkFinish(layersOf(chart),
                                 {settings.generalise ? std::optional(settings.legibility) : std::nullopt,
                                  settings.soundings, sheet ? &*sheet : nullptr, settings.confidence, recall},
                                 progress));
    sortBySeverity(findings);
}

} // namespace leadline
