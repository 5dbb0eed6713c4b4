#pragma once

#include "core/chart/ChartLayers.h"

namespace leadline {

/// A stand-in for the survey of a chart that comes without one: its own soundings, and points along both sides of its
/// lines at depths within their bands. Whatever is safe for these shows no more water than that chart.
/// @throws InputError if it spans no area.
std::shared_ptr<const Survey> sampleChart(const ChartLayers& chart, const Progress& progress = {});

} // namespace leadline
