#include "core/project/Review.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/checks/FinishCheck.h"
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

/// What is found without the figures. The next review needs it too.
struct SafetyRecord {
    /// Also those that figures on unsurveyed ground answer for.
    std::vector<Violation> violations;
    std::vector<Finding> findings;
};

SafetyRecord safetyOfLines(const Compilation& compilation, const AreaLocator& locator, SafetyRecord record,
                           const Box& changed, const Progress& progress)
{
    const Chart& chart = *compilation.chart;
    std::vector<Finding>& findings = record.findings;
    const bool hadTouchingLines = std::ranges::count(findings, FindingKind::TouchingLines, &Finding::kind) > 0;
    findings = findTouchingLines(chart.isobaths, locator, hadTouchingLines ? Box::everything() : changed);
    append(findings, findBrokenAreas(chart.isobaths, chart.coverage->polygons));
    append(findings, findSurfaceTooDeep(*compilation.draft.surface));
    if (const Survey* survey = compilation.draft.survey.get()) {
        record.violations =
            updateViolations(std::move(record.violations), chart.isobaths, locator, *survey, changed, progress);
    }
    return record;
}

SafetyRecord safetyOfLines(const Compilation& compilation, const AreaLocator& locator, const Recall& recall,
                           const Progress& progress)
{
    struct Reviewed {
        std::shared_ptr<const Chart> chart;
        ChartedWater water;
        SafetyRecord record;
    };
    const auto reviewed = recall.renewed<Reviewed>("safety", [&](const Reviewed* last) {
        Reviewed now{compilation.chart, {compilation.chart->isobaths, compilation.chart->scale.metres(1)}, {}};
        const Box changed =
            last != nullptr ? boundsOfDifference(last->water.edges(), now.water.edges()) : Box::everything();
        now.record =
            safetyOfLines(compilation, locator, last != nullptr ? last->record : SafetyRecord{}, changed, progress);
        return now;
    });
    return reviewed->record;
}

void reportSafety(Compilation& compilation, SafetyRecord record)
{
    const Chart& chart = *compilation.chart;
    std::vector<Finding>& findings = compilation.findings = std::move(record.findings);
    if (const Survey* survey = compilation.draft.survey.get()) {
        compilation.violations = std::move(record.violations);
        dropShownAsFigures(compilation.violations, chart);
        append(findings, describeViolations(compilation.violations, chart.scale));
        append(findings, describeStrays(survey->coverage));
        append(findings, reviewDangers(compilation.draft, chart));
    }
    sortBySeverity(findings);
}

std::vector<Finding> findingsOfGeneralising(const Chart& chart)
{
    std::vector<Finding> findings;
    findings.reserve(chart.log.closedChannels.size());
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
    return findings;
}

/// The checks of the finish, with what they refer to. An update has none: they are made on the new edition.
class FinishReview {
public:
    FinishReview(const Compilation& compilation, const Recall& recall, const Progress& progress)
    {
        const Draft& draft = compilation.draft;
        const ChartSettings& settings = draft.project.settings;
        if (isUpdate(draft)) {
            return;
        }
        if (settings.soundings && draft.survey) {
            m_sheet.emplace(scaledSoundingsOf(draft));
        }
        m_layers = layersOf(*compilation.chart);
        const FinishChecks checks{settings.generalise ? std::optional(settings.legibility) : std::nullopt,
                                  settings.soundings, m_sheet ? &*m_sheet : nullptr, settings.confidence, recall};
        m_check.emplace(m_index.emplace(m_layers), checks, progress);
    }

    void conclude(Compilation& compilation, const Progress& progress)
    {
        append(compilation.findings, findingsOfGeneralising(*compilation.chart));
        if (m_check) {
            m_layers.soundings = compilation.chart->soundings;
            append(compilation.findings, m_check->withFigures(progress));
            sortBySeverity(compilation.findings);
        }
    }

private:
    std::optional<ScaledSoundings> m_sheet;
    ChartLayers m_layers;
    std::optional<LayerIndex> m_index;
    std::optional<FinishCheck> m_check;
};

} // namespace

void reviewSafety(Compilation& compilation, const AreaLocator& locator, const Compilation* earlier, const Box& changed,
                  const Progress& progress)
{
    progress.report(Text::tr("Checking the chart"));
    SafetyRecord record = earlier != nullptr ? SafetyRecord{earlier->violations, earlier->findings} : SafetyRecord{};
    reportSafety(compilation, safetyOfLines(compilation, locator, std::move(record), changed, progress));
}

void reviewSafety(Compilation& compilation, const AreaLocator& locator, const Recall& recall, const Progress& progress)
{
    progress.report(Text::tr("Checking the chart"));
    reportSafety(compilation, safetyOfLines(compilation, locator, recall, progress));
}

void reviewFinish(Compilation& compilation, const Progress& progress)
{
    progress.report(Text::tr("Checking the chart"));
    FinishReview(compilation, {}, progress).conclude(compilation, progress);
}

ReviewEnding reviewLines(const Compilation& compilation, const AreaLocator& locator, const Recall& recall,
                         const Progress& progress)
{
    return [safety = safetyOfLines(compilation, locator, recall, progress.quiet()),
            finish = std::make_shared<FinishReview>(compilation, recall, progress.quiet())](Compilation& withFigures,
                                                                                            const Progress& later) {
        later.report(Text::tr("Checking the chart"));
        reportSafety(withFigures, safety);
        finish->conclude(withFigures, later);
    };
}

} // namespace leadline
