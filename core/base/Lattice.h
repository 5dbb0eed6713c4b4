#pragma once

#include "core/base/Geometry.h"

#include <cstdint>

namespace leadline {

/// The key of the next cell to the north. That to the east is 1 more.
inline constexpr std::int64_t latticeRow = std::int64_t{1} << 32U;

/// Names the square cell that holds a point. The lattice is anchored to the CRS, so that what is charted at a place
/// does not depend on the bounds of the survey. It is shifted off the round coordinates at which grids have their
/// cells.
inline std::int64_t latticeKey(Point point, double cellMetres)
{
    constexpr double shift = 0.382;
    return static_cast<std::int64_t>(std::floor(point.y / cellMetres + shift)) * latticeRow +
           static_cast<std::int64_t>(std::floor(point.x / cellMetres + shift));
}

} // namespace leadline
