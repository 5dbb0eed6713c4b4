#pragma once

#include "core/base/Progress.h"
#include "core/update/CellEditor.h"
#include "core/update/NewGround.h"

namespace leadline {

/// Where the band of depths has changed, in metres.
struct ChangedGround {
    Polygons shoaler;
    Polygons deeper;
};

/// Rebuilds the depth areas and contours of a cell where the new ground differs from them. Areas go on tiling exactly,
/// and land and all other ground stay as they are. New ground shoaler than every level gets a DRVAL1 just under the
/// first, which the caller must then fit to the soundings.
ChangedGround spliceDepths(CellEditor& editor, const NewGround& ground, const Progress& progress);

} // namespace leadline
