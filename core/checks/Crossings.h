#pragma once

#include "core/chart/ChartLayers.h"
#include "core/chart/Finding.h"

namespace leadline {

/// Contours that cross. They may touch, end on each other, or run together for a stretch, as S-57 allows, if each
/// stays on its own side.
/// @param toleranceMetres A line may overshoot by this much the one that it ends on.
std::vector<Finding> findCrossingContours(std::span<const ContourFeature> contours, ChartScale scale,
                                          double toleranceMetres);

} // namespace leadline
