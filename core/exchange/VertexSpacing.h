#pragma once

#include "core/base/Geometry.h"
#include "core/base/Progress.h"
#include "core/cell/Cell.h"

namespace leadline {

/// Takes out or moves vertices until they are 0.3 mm apart at the cell's scale, as S-58 check 571 asks.
/// A line moves only so that land, dangers, shoaler water and the charted ground grow, by up to about 0.3 mm, and
/// passes no other line or point. As a last resort, a line's end slides along those it meets. The cell's frame and
/// the nodes on it stay, so neighbours still match.
/// Vertices that cannot be mended so are left.
void spaceVertices(Cell& cell, const Progress& progress = {});

/// Where a vertex is closer than 0.3 mm to the next on its edge, in degrees. An edge that is only its two nodes has
/// no vertices.
std::vector<Point> closeVerticesOf(const Cell& cell);

} // namespace leadline
