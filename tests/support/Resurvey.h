#pragma once

#include "core/project/Updating.h"
#include "tests/support/Seabeds.h"

namespace leadline::test {

/// The south-west corner of the charts here, in UTM zone 19 north. Depth functions and polygons are relative to it.
inline constexpr Point chartOrigin{400'000, 4'600'000};
/// They are squares of this side at 1:10 000, with the levels 0, 2, 5, 10 and 20.
inline constexpr double chartSideMetres = 1200;

struct OldChart {
    /// NaN is land.
    DepthFunction depthAt;
    Polygons dredged = {};
    std::vector<Danger> dangers = {};
    double sideMetres = chartSideMetres;
};

/// Compiles a cell of the seabed, and adds a buoy and a restricted area that shares the edges of a depth area.
std::shared_ptr<const ChartLayers> chartOf(const OldChart& old);

/// A survey on a grid of 5 m within a box. NaN is not surveyed.
std::shared_ptr<const Survey> resurveyOf(const Box& box, const DepthFunction& depthAt);

/// The draft in which the survey updates the chart.
Draft updateDraftOf(std::shared_ptr<const ChartLayers> chart, std::shared_ptr<const Survey> survey,
                    ChartSettings settings = {});

/// What is wrong with an update, judged on its cell with GEOS and brute force, and not with Leadline's checks: unsafe
/// soundings, areas that do not tile, loose or missing contours, lost dangers, and changes far from the survey.
/// Empty if nothing is.
QString faultsOfUpdate(const Compilation& compilation);

} // namespace leadline::test
