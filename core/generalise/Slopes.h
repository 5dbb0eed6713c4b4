#pragma once

#include "core/generalise/LevelContext.h"
#include "core/generalise/TracedLevel.h"

// Where contours crowd, the deeper one gives way. On a steep slope that would push a whole stack seaward,
// so the contours in its middle stay where they are, undrawn.

namespace leadline {

struct DrawnLines {
    const std::vector<Polyline>& lines;
    const LineRuns& runs;
};

/// Ground to add to a level's shoals so that their contours keep clear of the shoaler lines that are drawn.
/// @param deeper The surface's shoals at the next level, to tell where the slope is steep. Null to make room
/// everywhere, as for the safety contour.
Ground displacements(const DrawnLines& drawn, const TracedLevel& traced, const Ground* deeper,
                     const LevelContext& context);
Polygons displacements(const std::vector<Polyline>& drawn, const Isobaths& surface, const AreaLocator& locator,
                       int level, bool mustBeDrawn, const LevelContext& context);

/// Marks the stretches of the contours that are still too close to a drawn line.
void omitCrowdedStretches(std::vector<Contour>& contours, const LineRuns& drawn, const LevelContext& context);
void omitCrowdedStretches(std::vector<Contour>& contours, const SegmentIndex& drawn, const LevelContext& context);
void omitCrowdedStretches(std::vector<Contour>& contours, const LineRuns& drawn, double reachMetres,
                          const LevelContext& context);

/// Rings that are too narrow for a figure because of a channel. That of a shoal leaves the room beside a deeper channel
/// to the channel's own contour. That of a reach is left open at its ends, where the channel goes on.
void makeWayForChannels(std::vector<Contour>& contours, const LevelContext& context);

} // namespace leadline
