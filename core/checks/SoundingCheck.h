#pragma once

#include "core/chart/Finding.h"
#include "core/checks/LayerRecall.h"

namespace leadline {

/// Figures that overlap, and figures shoaler than the area they stand in that are not flagged so.
std::vector<Finding> findFaultyFigures(const LayerIndex& index);
/// @param areas From areasOfSoundings().
std::vector<Finding> findFaultyFigures(const LayerIndex& index, std::span<const AreaFeature* const> areas);

/// Shoals large enough for a figure that hold none.
/// @param isOnTop For each area, whether it has no shoaler neighbour.
std::vector<Finding> findShoalsWithoutSounding(const LayerIndex& index, const std::vector<bool>& isOnTop);

/// How much shoaler than the chart suggests a sounding may be: the depth accuracy of its zone of confidence.
/// An unassessed zone is held to the best.
double depthToleranceMetres(Confidence confidence, double depthMetres);

/// Source soundings shoaler, by more than the tolerance, than the figures and contours around them suggest.
/// @param sheet The source soundings, at the chart's scale.
/// @param confidence Counts where the chart assesses none.
std::vector<Finding> describeHiddenShoals(const LayerIndex& index, const ScaledSoundings& sheet, Confidence confidence,
                                          const Progress& progress = {});

/// Where a finding about a whole polygon is shown.
Point placeInside(const Polygon& polygon, ChartScale scale);

} // namespace leadline
