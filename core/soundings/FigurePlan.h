#pragma once

#include "core/isobaths/Channel.h"
#include "core/soundings/Selection.h"

namespace leadline {

/// A place that should have a figure.
struct FigureSite {
    /// The best first.
    std::vector<SoundingId> choices;
    /// For one along a channel, which.
    std::size_t channel = 0;
};

/// Where the measured seabed calls for figures. They are spread out here, before any contour is known, so that
/// a change to a contour moves those beside it and no others.
struct FigurePlan {
    /// The least depths for a centimetre around. One of them is that of any large shoal, wherever its contour runs.
    std::vector<FigureSite> peaks;
    std::vector<FigureSite> channelSills;
    std::vector<FigureSite> alongChannels;
    /// Sills between basins, and the floors of valleys.
    std::vector<FigureSite> controlling;
    std::vector<FigureSite> deeps;
    std::vector<FigureSite> fill;
};

FigurePlan planFigures(const ScaledSoundings& sheet, std::span<const Channel> channels, const Progress& progress);

/// The shoalest soundings of a spot and of four spots round it.
std::vector<SoundingId> shoalestAround(const ScaledSoundings& sheet, Point place, double reachMm);

} // namespace leadline
