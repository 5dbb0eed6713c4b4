#pragma once

#include "core/generalise/Patches.h"

// Along the limit of the data and the shore, contours break up into bits too short to read.

namespace leadline {

/// An open contour shorter than this is a stub, and a depth area smaller than this a speck.
inline constexpr double shortestLineMm = 3.2;
inline constexpr double smallestAreaSquareMm = 2.2;

/// A strip along the outline near a point, large enough to be seen: what a speck of shoal there is enlarged to.
Polygon fringeNear(Point point, const LevelContext& context);

/// Strips along the outline that join the bits of a contour which grazes it, as on a steep bank at a survey's edge.
/// The shoals must already reach beyond the outline.
Ground joinAlongOutline(const GroundRings& shoals, double longestBreakMm, const LevelContext& context);

/// Merges each speck into the shoalest area beside it, and leaves the stubs that remain undrawn.
/// @param safetyLevel Its contour stays drawn, unless it is a stub.
/// @param held Where nothing changes.
Isobaths withoutSpecks(const Isobaths& isobaths, const Coverage& coverage, int safetyLevel, const SegmentIndex& held,
                       const Tolerances& tolerances);

} // namespace leadline
