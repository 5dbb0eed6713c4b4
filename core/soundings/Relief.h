#pragma once

#include "core/soundings/Selection.h"

namespace leadline {

/// The forms of the seabed that a mariner steers by. Each is given as the least depth in a cell of 2 mm, so that a
/// crack too narrow to show is neither a deep nor a way through. Each is judged by the ground within 24 mm.
struct Relief {
    /// Where the deepest way between two basins is shoalest. Shoalest first.
    std::vector<SoundingId> sills;
    /// On the floors of channels. Shoalest first.
    std::vector<SoundingId> channelFloors;
    /// The bottoms of basins. Deepest first.
    std::vector<SoundingId> deeps;
    /// The least depths for 12 mm around. Shoalest first.
    std::vector<SoundingId> peaks = {};
};

Relief findRelief(const ScaledSoundings& sheet, double spacingMetres);

} // namespace leadline
