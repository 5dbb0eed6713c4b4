#pragma once

#include "core/series/Rim.h"

namespace leadline::series {

/// What a cell must add for its borders to be as agreed. Each patch stands on a border, exactly from one agreed point
/// to another, and leads the cell's own lines there within a few millimetres.
std::vector<Patch> patchesFor(const Tiling& tiling, const Agreement& agreement, ChartScale scale);

} // namespace leadline::series
