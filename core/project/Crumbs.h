#pragma once

#include "core/chart/Chart.h"
#include "core/checks/SafetyCheck.h"

namespace leadline {

/// The patches of a chart that are too small to have depth areas. Selection gives each a figure instead.
struct Crumbs {
    /// If all are that small, there are none.
    /// @param charted The survey's coverage within its sheet.
    Crumbs(const std::shared_ptr<const Coverage>& charted, const Survey& survey, ChartScale scale);

    /// @param isobaths They fill the survey's coverage.
    Isobaths takenFrom(Isobaths isobaths) const;

    Polygons patches;
    /// What is left within the sheet, and with its margin.
    std::shared_ptr<const Coverage> restOfChart;
    std::shared_ptr<const Coverage> restOfSurvey;
};

/// Takes out the soundings on unsurveyed ground for which a figure at least as shoal stands nearby.
void dropShownAsFigures(std::vector<Violation>& violations, const Chart& chart);

} // namespace leadline
