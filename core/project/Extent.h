#pragma once

#include "core/chart/Chart.h"
#include "core/project/Draft.h"

namespace leadline {

/// The draft's chart with all but its contours and soundings: reference, coverage, land, dredged areas and dangers.
/// @param earlier Saves the work if it has the same survey and dredged areas. May be null.
Chart blankChartOf(const Draft& draft, const Chart* earlier, const Progress& progress = {});

/// What lies within the survey's extent of contours that fill its margin too.
Isobaths withinExtent(Isobaths isobaths, const Chart& chart, const Survey& survey);
/// The channels that reach into the survey's extent.
std::vector<Channel> withinExtent(std::vector<Channel> channels, const Survey& survey);

} // namespace leadline
