#pragma once

#include "core/chart/Finding.h"
#include "core/checks/LayerRecall.h"

namespace leadline {

/// The checks of IHO S-58 on the features of bathymetry, other than those of topology and of soundings shoaler than
/// their area. A contour that contradicts the area it lies in is a hard finding; the rest are warnings.
/// @param isOnTop For each area, whether it has no shoaler neighbour.
std::vector<Finding> findS58Faults(const LayerIndex& index, const std::vector<bool>& isOnTop);
/// Its two halves.
std::vector<Finding> findS58FaultsOfLines(const LayerIndex& index, const std::vector<bool>& isOnTop,
                                          const LayerRecall& known);
std::vector<Finding> findMisplacedSoundings(const LayerIndex& index, const std::vector<bool>& isOnTop,
                                            std::span<const AreaFeature* const> areas);

/// Check 571: vertices of contours that are closer than 0.3 mm. One finding lists them all, if they are more
/// than one in a hundred.
std::vector<Finding> findDenseVertices(std::span<const ContourFeature> contours, ChartScale scale);

/// The part of findS58Faults() that compares contours with the areas, land and coverage.
std::vector<Finding> findFaultyContours(const LayerIndex& index);

} // namespace leadline
