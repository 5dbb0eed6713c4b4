#pragma once

#include "core/chart/ChartLayers.h"
#include "core/checks/SafetyCheck.h"

namespace leadline {

/// The numbers that findings are sorted by in a table. A finding about lines has neither.
struct FindingDepths {
    /// Of the shoalest sounding or danger that it is about.
    std::optional<double> leastMetres;
    /// Where that lies, or else the finding's worst place.
    Point place;
    /// The most by which the seabed is shoaler than the chart makes it seem.
    std::optional<double> shoalerByMetres;
};

struct DepthSources {
    std::span<const Violation> violations;
    /// May be null.
    const Survey* survey = nullptr;
    std::span<const ChartedSounding> figures = {};
    std::span<const Danger> dangers = {};
};

/// One for each finding.
std::vector<FindingDepths> depthsOf(std::span<const Finding> findings, const DepthSources& sources);

} // namespace leadline
