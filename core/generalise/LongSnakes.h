#pragma once

#include "core/generalise/LevelContext.h"

namespace leadline {

/// Runs the snake on lines of any length, so that a change to one dies out within about a centimetre. They are cut
/// into pieces, and those of one tile are relaxed with enough of their neighbours to meet them smoothly.
/// A ring may come back with another start.
std::vector<Polyline> relaxInPieces(std::span<const std::span<const Point>> lines, const LevelContext& context,
                                    const Recall& recall);

} // namespace leadline
