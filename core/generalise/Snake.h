#pragma once

#include "core/generalise/Lanes.h"
#include "core/generalise/Legibility.h"

namespace leadline {

struct SnakeInput {
    /// Shoal side on the left. It bounds the admissible area: the snake stays on its deep side.
    Polyline line;
    /// For each point, whether the line there must stay as it is.
    std::vector<bool> held;
    /// For each point, whether the line there may move by a third of a millimetre at most. May be empty.
    std::vector<bool> tethered = {};
    /// Points, in order, that part it into pieces. Each piece is spaced by itself, so that no node slides far along.
    std::vector<std::size_t> joints = {};
};

/// Smooths lines towards deep water and thins their vertices to an even spacing, keeping the ends of open ones.
/// Each is a snake (Guilbert, section 3.4) under three forces: its curvature energy straightens it, the area it gives
/// away draws it back onto the line it came from, and its distance energy parts it from the others and from far parts
/// of itself. The caller must check the result, which in a tight corner may cut into the line it came from.
std::vector<Polyline> relaxSnakes(std::span<const SnakeInput> inputs, const Tolerances& tolerances);
/// The same, keeping out of the lanes. Each line comes back as its pieces.
std::vector<std::vector<Polyline>> relaxSnakesByPiece(std::span<const SnakeInput> inputs, const Lanes& lanes,
                                                      const Tolerances& tolerances);

} // namespace leadline
