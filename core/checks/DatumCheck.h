#pragma once

#include "core/chart/ChartLayers.h"
#include "core/chart/Finding.h"
#include "core/survey/VerticalDatums.h"

namespace leadline {

/// One finding if the vertical datums of chart and survey differ, or either is unknown.
std::vector<Finding> findDatumMismatch(const ChartLayers& layers, const Reference& survey);
/// The same for each part of the chart with a datum of its own, if the survey reaches into it.
std::vector<Finding> findDatumMismatch(const ChartLayers& layers, const Survey& survey);

} // namespace leadline
