#pragma once

#include "core/chart/ChartLayers.h"
#include "core/update/CellEditor.h"
#include "core/update/UpdateOptions.h"

namespace leadline {

/// Cuts the survey's own M_QUAL into those of the cell, within the cell's coverage.
/// @param compiled Its zones, where they are worse than the options say, become areas of their own.
/// @returns False if the cell has them already, and so is left as it is.
bool spliceQuality(CellEditor& editor, const Polygons& area, const ChartLayers& compiled, const UpdateOptions& options);

} // namespace leadline
