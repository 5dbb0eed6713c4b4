#pragma once

#include "core/chart/ChartLayers.h"

namespace leadline {

/// All of a chart that an update by the survey reads or changes: lines and areas are cut off at some distance.
/// Work on this takes time in proportion to the survey, and not to the chart.
ChartLayers excerptAround(const ChartLayers& chart, const Survey& survey);

} // namespace leadline
