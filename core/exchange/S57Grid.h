#pragma once

#include "core/chart/ChartLayers.h"

namespace leadline {

/// COMF: S-57 stores longitude and latitude as whole numbers of these steps per degree.
inline constexpr double s57StepsPerDegree = 1e7;

/// The chart with its positions in whole steps. Lines that all but meet are made to share their vertices, and a vertex
/// between two areas is rounded into the deeper one.
/// @throws InputError if the chart has no CRS, or lies across 180 degrees.
ChartLayers onS57Grid(ChartLayers layers);
/// The same with longitudes within 180 degrees of the given one, so that they may run past 180.
ChartLayers onS57Grid(ChartLayers layers, double aboutLongitude);

} // namespace leadline
