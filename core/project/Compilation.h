#pragma once

#include "core/chart/Chart.h"
#include "core/checks/SafetyCheck.h"
#include "core/project/Draft.h"

namespace leadline {

class ChartRelief;
struct UpdatedChart;

/// A draft's chart and what the checks found in it.
struct Compilation {
    Draft draft;
    std::shared_ptr<const Chart> chart;
    std::vector<Violation> violations;
    /// Worst first.
    std::vector<Finding> findings;
    /// What the next compile may reuse.
    struct Workings;
    std::shared_ptr<const Workings> workings;
    /// Finishing failed or was left out to save the work, so the chart has only the surface's own contours.
    bool isOnlyTraced = false;
    /// Of the existing chart. Null without one.
    std::shared_ptr<const ChartRelief> relief = {};
    /// In an update, the next edition of the existing chart, which the findings are then about; `chart` is that of the
    /// survey alone. Null otherwise, and after trace().
    std::shared_ptr<const UpdatedChart> updated = {};
    /// While an existing chart is shown: how many of the survey's soundings lie on it.
    std::optional<std::size_t> checkedSoundings = {};

    /// Whether the chart was checked against its survey.
    bool isVerified() const { return draft.survey != nullptr; }
    /// The existing chart, while that is what is shown and what the findings are about. Otherwise null.
    const ChartLayers* inspected() const
    {
        return draft.project.settings.showsExisting ? draft.existing.get() : nullptr;
    }
    std::size_t hardFindings() const { return countOf(findings, Severity::Hard); }
};

/// Makes the draft's chart: traces the surface, generalises, selects soundings, and checks the result.
/// The result does not depend on `earlier`, which only saves the work wherever the chart has not changed.
Compilation compile(const Draft& draft, const Compilation* earlier = nullptr, const Progress& progress = {});

/// The first stage alone: the surface's own contours, checked. If `earlier` has the same mesh and levels, only the
/// region where the depths differ is worked through, which is quick enough to follow a drag.
Compilation trace(const Draft& draft, const Compilation* earlier = nullptr, const Progress& progress = {});

/// Whether compile() does more than trace() under these settings.
bool needsFinishing(const ChartSettings& settings);

/// Whether, under these settings, compile() after a local edit redoes only the part of the chart around it.
bool followsADrag(const ChartSettings& settings);

/// Checks a finished chart, such as one from a project file. Without a survey only its shape can be checked.
Compilation checked(const Draft& draft, std::shared_ptr<const Chart> chart, const Progress& progress = {});

/// Why the chart, or the surface, must not be handed on as it is. Empty if it may.
QString objectionToExport(const Compilation& compilation, bool ofSurface);

} // namespace leadline
