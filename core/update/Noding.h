#pragma once

#include "core/base/Geometry.h"

namespace leadline {

/// Snap rounding of lines with whole coordinates: afterwards they meet at shared vertices only. Lines keep all their
/// vertices and gain some, within a step of where they ran.
/// @param firstNew The lines before it are taken to be noded among themselves, and change only where a later one comes.
std::vector<Polyline> snapRounded(const std::vector<Polyline>& lines, std::size_t firstNew);

/// For sorting positions and looking them up.
inline std::pair<double, double> positionKey(Point point)
{
    return {point.x, point.y};
}

} // namespace leadline
