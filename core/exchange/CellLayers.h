#pragma once

#include "core/cell/Cell.h"
#include "core/chart/ChartLayers.h"

namespace leadline {

/// A cell's bathymetry, dangers and shore, with positions still in degrees. Its scale is 0 if the cell states none.
ChartLayers layersInDegrees(std::shared_ptr<const Cell> cell);
/// The same in a chart's CRS.
ChartLayers layersOf(std::shared_ptr<const Cell> cell, const Reference& target);

/// Adds vertices to the long edges of a chart in degrees. They are straight there, and so must bend when projected.
void divideLongEdges(ChartLayers& inDegrees);
void divideLongEdges(Polyline& line);

/// In degrees. An area has one for each outer ring.
std::vector<Footprint> footprintsOf(const Cell& cell, const CellFeature& feature);

/// Adds it to the chart's dangers or its shore, if it is of such a class.
void addDangerOrShore(ChartLayers& layers, PlainFeature feature);

} // namespace leadline
