#pragma once

#include "core/base/Shape.h"
#include "core/surface/ChartScale.h"
#include "core/survey/Soundings.h"

namespace leadline {

/// The union of polygons that may overlap, or be invalid.
Shape unitedGround(const Polygons& polygons);

/// Only the areas of a shape. An intersection may hold lines and points too, which further overlays refuse.
Shape areasOf(const Shape& shape);

/// Smooth patches that hold all the soundings, with about so many millimetres to spare.
Shape groundAround(const PointCloud& soundings, ChartScale scale, double marginMm);

} // namespace leadline
