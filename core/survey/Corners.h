#pragma once

#include "core/base/Shape.h"

namespace leadline {

/// Simplifying a whole ring would make each vertex depend on all others, so the runs between corners go one by one.
Polygons simplifiedBetweenCorners(const Shape& area, double toleranceMetres);

} // namespace leadline
