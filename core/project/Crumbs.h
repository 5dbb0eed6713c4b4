#pragma once

#include "core/chart/Chart.h"
#include "core/checks/SafetyCheck.h"

namespace leadline {

/// Moves the patches that are too small to chart from the chart's coverage and depth areas to its unsurveyed ground,
/// where selection gives each a figure. If all are that small, they stay.
void setCrumbsAside(Chart& chart, const Survey& survey);

/// Takes out the soundings on unsurveyed ground for which a figure at least as shoal stands nearby.
void dropShownAsFigures(std::vector<Violation>& violations, const Chart& chart);

} // namespace leadline
