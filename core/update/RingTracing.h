#pragma once

#include "core/base/Geometry.h"

namespace leadline {

/// An area, as the lines that bound it.
struct TracedArea {
    /// The outer ring and then the holes, each as its lines in order, by their places among those given.
    std::vector<std::vector<std::size_t>> rings;
    Polygon polygon;
};

/// The connected areas that some lines bound. No ring passes a place twice; rings may touch one another.
/// @param lines They have the inside on their left, and meet at their ends only.
/// @throws InputError if they do not close.
std::vector<TracedArea> traceAreas(const std::vector<Polyline>& lines);

} // namespace leadline
