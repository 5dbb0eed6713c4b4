#pragma once

#include "core/survey/Soundings.h"

namespace leadline {

/// The median distance from a sounding to the nearest other position: on tracks, the distance between pings.
double nearestSpacingMetres(const Soundings& soundings);

struct GapEstimate {
    /// The widest gap that belongs to the survey pattern: about three cells of a grid, or two line spacings.
    double metres = 0;
    /// Whether the soundings agree on it, as lines run on purpose do and scraps along a shore do not.
    bool isRegular = false;
};

/// Estimates the gap from how far soundings are from neighbours on most sides.
GapEstimate estimateGap(const Soundings& soundings);

/// Whether the soundings within the radius spread over an area, and not just along a line.
bool spreadsOverAnArea(const Soundings& soundings, Point centre, double radiusMetres);

/// Whether most soundings are the cells of a grid with this spacing.
bool isAGrid(const Soundings& soundings, double spacingMetres);

} // namespace leadline
