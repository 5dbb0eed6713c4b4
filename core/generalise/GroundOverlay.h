#pragma once

#include "core/generalise/Ground.h"

// Each of these works tile by tile on all cores, and recalls the tiles whose surroundings are as they were.

namespace leadline {

/// The result is plain.
/// @param second These count as one. None may wind clockwise round anything.
Ground overlaid(const Ground& first, Combination overlay, const std::vector<Ground>& second, const Recall& recall);

inline Ground united(const Ground& first, const Ground& second, const Recall& recall)
{
    return overlaid(first, Combination::Union, {second}, recall);
}

/// Grown by at least the distance, and by at most 1.42 times as much. It is for margins too small to see, and is not
/// plain. It gives a width to ground that has none.
Ground withMargin(const Ground& ground, double metres, const Recall& recall);

/// Grown, or shrunk if the distance is negative, by up to 2% and 0.01 mm less than the distance.
Ground buffered(const Ground& ground, double metres, const Recall& recall);

/// The ring round all that is within a distance of a line, on its right and at its ends. It may cross itself.
Ring stripRightOf(std::span<const Point> line, double metres);
/// The same on both sides.
std::array<Ring, 2> stripsBeside(std::span<const Point> line, double metres);

} // namespace leadline
