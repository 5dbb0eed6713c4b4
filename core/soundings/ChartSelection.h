#pragma once

#include "core/isobaths/ContourLabels.h"
#include "core/soundings/Selection.h"

namespace leadline {

/// The soundings of a finished chart: the least depth of every shoal, controlling depths, deeps, a rhombic fill that
/// widens with depth, and then whatever it takes for no shoal to be hidden. Only the first and the last kind may stand
/// on a contour or its label.
/// @param dredged Areas that get only the soundings that safety needs.
Selection selectForChart(const ScaledSoundings& sheet, const Isobaths& isobaths, std::span<const ContourLabel> labels,
                         const Polygons& dredged = {}, const Progress& progress = {});

/// Source soundings that fail the triangle test with contours, and are not under or beside a figure at least as shoal.
std::vector<SoundingId> findHiddenShoals(const ScaledSoundings& sheet, const Selection& selection,
                                         const Isobaths& isobaths, const Progress& progress = {});

/// Areas with no shoaler neighbour that are large enough for a figure.
std::vector<AreaId> shoalTops(const Isobaths& isobaths, ChartScale scale);

/// Takes out the labels that a figure stands on.
void dropLabelsUnder(std::vector<ContourLabel>& labels, std::span<const ChartedSounding> soundings, ChartScale scale);

} // namespace leadline
