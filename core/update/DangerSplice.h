#pragma once

#include "core/checks/PolygonIndex.h"
#include "core/update/CellEditor.h"
#include "core/update/UpdateBasis.h"

namespace leadline {

/// Takes the disproved dangers out of a cell, raises those that are charted too deep, and adds the new ones.
void spliceDangers(CellEditor& editor, const LayerIndex& chart, const UpdateBasis& basis, const UpdateOptions& options);

} // namespace leadline
