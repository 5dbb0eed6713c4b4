#pragma once

#include "core/io/Crs.h"

namespace leadline {

// Projected shapes in degrees, cut where they cross 180 degrees, as RFC 7946 asks. Shapes that share a segment are cut
// at the very same point.

std::vector<Polyline> cutAtAntimeridian(const Polyline& line, const Reprojection& toDegrees);
Polygons cutAtAntimeridian(const Polygon& polygon, const Reprojection& toDegrees);

} // namespace leadline
