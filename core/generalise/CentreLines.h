#pragma once

#include "core/base/Progress.h"
#include "core/isobaths/Isobaths.h"
#include "core/surface/Surface.h"

namespace leadline {

/// Narrower water cannot be shown between two contours, and wider water is in no danger of being closed.
inline constexpr double narrowestChannelMm = 0.7;
inline constexpr double widestChannelMm = 5.5;

struct CentreLine {
    Polyline points;
    /// For each point, the distance to either bank.
    std::vector<double> roomMetres;
    /// For its start and its end, whether the way stops there.
    std::array<bool, 2> isDeadEnd{};
};

/// The line in steps of at most the given length, which depend only on its course close by, and not on its direction.
Polyline inEvenSteps(const Polyline& line, double stepMetres);

/// The medial axis of the long and narrow water that is deeper than a level, less its spurs. Where lines meet, the
/// straightest two are joined. The gaps in a field of rocks are no channels: each needs a long bank on both sides.
/// @param isobaths Those of the surface's measured depths.
std::vector<CentreLine> centreLinesAt(const Isobaths& isobaths, const Surface& surface, int level, ChartScale scale,
                                      const Progress& progress);

} // namespace leadline
