#pragma once

#include "core/generalise/Patches.h"

namespace leadline {

/// A stretch of the outline with water inside it, from the start of one contour to the end of another.
struct OpenWater {
    Polyline points;
    const Polyline* starting = nullptr;
    const Polyline* ending = nullptr;
};

/// It refers to the cut rings.
std::vector<OpenWater> waterAlongOutline(const CutRings& shoals, const LevelContext& context);

/// The stretches joined by their contours, with the water on the left.
std::vector<Ring> ringsOfWater(std::span<const OpenWater> stretches);

} // namespace leadline
