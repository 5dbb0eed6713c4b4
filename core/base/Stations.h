#pragma once

#include "core/base/Geometry.h"

namespace leadline {

/// A place on a line.
struct Station {
    Point position;
    /// It lies on the segment from this point to the next.
    std::size_t segment = 0;
    double alongMetres = 0;
};

/// Places along a line, in order, that depend only on its course close by. Steps counted from one end would all move
/// with any change. These are crossings of a lattice; of two that are too close, the same one always stays.
/// @param apartMetres The least way between two, and from the ends of an open line. They average twice as much if
/// the lattice is about as fine.
std::vector<Station> stationsAlong(std::span<const Point> line, double latticeMetres, double apartMetres);

/// The line cut at stations. A ring is cut at those alone, unless there are none.
std::vector<Polyline> piecesBetween(std::span<const Point> line, std::span<const Station> stations);

} // namespace leadline
