#pragma once

#include "core/base/Shape.h"
#include "core/surface/ChartScale.h"

#include <functional>

namespace leadline {

/// What a stretch of the outline of shoal ground is.
enum class OutlineKind : std::uint8_t {
    /// A contour of the chart or of the survey.
    Contour,
    /// Where one source is shoaler than the other, and was cut off.
    Step,
    /// Not in open water, so no contour will be drawn on it.
    Ashore,
};

struct Joins {
    /// To add to the shoal ground. It overlaps that by a hair, and may overlap itself.
    Polygons ground;
    /// Where the outline has moved to, or was a step.
    std::vector<Polyline> lines;
};

struct JoinOptions {
    ChartScale scale;
    double hairMetres = 0;
    /// A shoal with a step in its outline that is smaller than this circle becomes one.
    double ringRadiusMm = 0;
};

/// Rounds off the steps in the outline of shoal ground, and blends them into the contours on both sides. The outline
/// moves only towards deep water.
/// @param kindAt Tells what the outline is at a point of it.
Joins joinSteps(const Polygons& shoal, const std::function<OutlineKind(Point)>& kindAt, const JoinOptions& options);

} // namespace leadline
