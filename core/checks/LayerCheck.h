#pragma once

#include "core/base/Recall.h"
#include "core/chart/ChartLayers.h"
#include "core/checks/SafetyCheck.h"
#include "core/generalise/Legibility.h"

namespace leadline {

struct LayerCheckOptions {
    Legibility legibility = {};
    /// Where the chart names no zone of its own.
    Confidence confidence = Confidence::Unassessed;
    /// Each must be on the chart.
    std::vector<Danger> knownDangers = {};
};

struct LayerFindings {
    std::vector<Violation> violations;
    /// Worst first.
    std::vector<Finding> findings;
    /// The source soundings that lie on the chart. With none, the survey proves nothing about it.
    std::size_t checkedSoundings = 0;
    /// The share of them that are deeper than the chart says.
    double givenAwayPercent = 0;
};

/// Every check, on a chart of any maker.
/// @param survey In the chart's CRS. If null, the chart is only checked against itself.
LayerFindings checkLayers(const ChartLayers& layers, const Survey* survey, const LayerCheckOptions& options = {},
                          const Progress& progress = {});

/// The checks that give hard findings, and no others.
/// @param edgeMetres A source sounding this near to a line counts as on its shoal side.
LayerFindings findHardFaults(const ChartLayers& layers, const Survey* survey, double edgeMetres,
                             const Progress& progress = {});

/// What a chart's maker has attended to, and so what is held against it.
struct FinishChecks {
    /// Nothing leaves out the legibility of lines.
    std::optional<Legibility> legibility;
    bool figures = true;
    /// The source soundings, for hidden shoals. May be null.
    const ScaledSoundings* sheet = nullptr;
    Confidence confidence = Confidence::Unassessed;
    /// For one of Leadline's own charts, to check again only what has changed.
    std::optional<Recall> recall = {};
};

/// The part of checkLayers() that follows safety and topology: legibility, figures and S-58.
std::vector<Finding> checkFinish(const ChartLayers& layers, const FinishChecks& checks, const Progress& progress = {});

} // namespace leadline
