#pragma once

#include "core/chart/Finding.h"
#include "core/checks/LayerRecall.h"

namespace leadline {

/// Contours that touch or cross, other than two of one level that meet end to end.
std::vector<Finding> findTouchingContours(std::span<const ContourFeature> contours, ChartScale scale);

/// Areas that are no valid polygons, overlap each other or land, or leave a gap in the coverage.
/// A dredged area may lie over depth areas.
std::vector<Finding> findFaultyAreas(const LayerIndex& index, const Progress& progress = {});

/// Areas with no shoaler neighbour, and no land beside them.
std::vector<bool> areasOnTop(const LayerIndex& index);
std::vector<bool> areasOnTop(const LayerIndex& index, const LayerRecall& known);

} // namespace leadline
