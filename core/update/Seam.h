#pragma once

#include "core/checks/PolygonIndex.h"
#include "core/update/NewGround.h"
#include "core/update/UpdateBasis.h"

namespace leadline {

/// Something known that keeps the old chart's ground around it, at the levels that it is shoaler than.
struct HeldPlace {
    Footprint footprint;
    double depthMetres = -infinity;
};

struct SeamInput {
    const LayerIndex& chart;
    /// The chart of the survey alone.
    const ChartLayers& compiled;
    const UpdateBasis& basis;
    const UpdateOptions& options;
    /// Where the survey replaces the chart: the basis's area, where the compiled chart has depths.
    Polygons area;
    std::vector<HeldPlace> held;
    /// Unsafe soundings outside that area, which get shoals of their own.
    PointCloud spots;
    /// More than rounding to the cell's steps can move a line.
    double hairMetres = 0;
    /// How far beyond the area the outermost soundings speak for the seabed. Without it, slivers of the old chart would
    /// be left wherever the survey stops just short of a shore, a contour or the limit.
    double fringeMetres = 0;
};

/// The shoal ground of the new edition at each level: the survey's within the area, the old chart's outside it, and
/// along the seam that of both, with the steps between them rounded off towards deep water.
NewGround planSeam(const SeamInput& input, std::vector<Finding>& findings, const Progress& progress);

/// Whether the chart shows all of the survey's shoal ground, and no other but along the seam and around what is held.
bool showsSurveyAlready(const SeamInput& input);

} // namespace leadline
