#pragma once

#include "core/base/Recall.h"
#include "core/isobaths/Channel.h"
#include "core/isobaths/ContourLabels.h"
#include "core/soundings/Selection.h"

namespace leadline {

/// What some methods need besides the soundings.
struct SelectionContext {
    /// Null only if the method does not need contours.
    const Isobaths* isobaths = nullptr;
    std::span<const ContourLabel> labels = {};
    /// Areas that get only the soundings that safety needs.
    Polygons dredged = {};
    std::span<const Channel> channels = {};
    /// Patches without depth areas, each of which needs its least depth.
    Polygons unsurveyed = {};
    /// For `isobaths`, if one has been made.
    const AreaLocator* locator = nullptr;
    /// Saves work. The result does not depend on it.
    std::optional<Recall> recall = {};
};

/// The soundings of a finished chart: the least depth of every shoal, controlling depths, deeps, a rhombic fill that
/// widens with depth, and then whatever it takes for no shoal to be hidden. Fill never stands on a contour or
/// a label, and the others only where they must.
Selection selectForChart(const ScaledSoundings& sheet, const SelectionContext& context, const Progress& progress = {});
Selection selectForChart(const ScaledSoundings& sheet, const Isobaths& isobaths, std::span<const ContourLabel> labels,
                         const Polygons& dredged = {}, const Progress& progress = {});

/// A selection that was made for a larger chart, with what this one needs besides: a figure on each shoal that has
/// none, and whatever it takes for no shoal to be hidden.
Selection completeForChart(const Selection& start, const ScaledSoundings& sheet, const SelectionContext& context,
                           const Progress& progress = {});

/// Source soundings that fail the triangle test with contours, and are not under or beside a figure at least as shoal.
std::vector<SoundingId> findHiddenShoals(const ScaledSoundings& sheet, const Selection& selection,
                                         const Isobaths& isobaths, const Progress& progress = {});

/// The least depth of the shoal that a place lies on.
SoundingId summitAbove(const ScaledSoundings& sheet, const Isobaths& isobaths, Point place);

/// Areas with no shoaler neighbour that are large enough for a figure.
std::vector<AreaId> shoalTops(const Isobaths& isobaths, ChartScale scale);

/// Labels that keep clear of the figures.
std::vector<ContourLabel> placeLabelsAmong(std::span<const ChartedSounding> figures, const Isobaths& isobaths,
                                           const AreaLocator& locator, ChartScale scale);

/// Takes out the labels that a figure stands on.
void dropLabelsUnder(std::vector<ContourLabel>& labels, std::span<const ChartedSounding> soundings, ChartScale scale);

} // namespace leadline
