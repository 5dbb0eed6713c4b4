#pragma once

#include "core/isobaths/Isobaths.h"

// Generalising works on the shoals of one level at a time: the polygons of all ground at or above that level.
// They only ever grow, which is why it is safe. They may reach a little beyond the coverage, so that open contours
// need no cases of their own.

namespace leadline {

/// The ground on the shoal side of a level's contours, or that on their deep side.
Polygons groundBeside(const Isobaths& isobaths, const Coverage& coverage, int level, bool shoalSide);

/// A part of a ring that lies wholly inside the coverage or wholly outside.
struct RingPart {
    Polyline points;
    bool isInside = false;
};

/// The parts of a ring, end to end.
std::vector<RingPart> cutAtOutline(const Ring& ring, const Coverage& coverage);

bool liesWhollyInside(const Ring& ring, const Coverage& coverage);

/// The contours of shoals whose rings nowhere run along the outline.
std::vector<Contour> contoursOf(const Polygons& shoals, const Coverage& coverage, int level);

/// The water between such shoals.
Polygons deepsBetween(const Polygons& shoals, const Coverage& coverage);

/// The same polygons, in an order and from starting points that depend on their shape alone.
Polygons normalised(Polygons polygons);
/// The union, normalised.
Polygons unite(const Polygons& polygons);
/// The same for shoals that do not overlap one another, and patches that may.
Polygons grown(Polygons shoals, const Polygons& patches);

/// The groups of lines that come within the reach of one another.
std::vector<std::vector<std::uint32_t>> clustersOf(const SegmentIndex& lines,
                                                   std::span<const std::uint32_t> ownerOfLine, double reachMetres);

bool reachesInto(const Polygon& patch, const SegmentIndex& zones);

/// Whether a circle fits inside a ring, whichever way that runs.
bool holdsCircle(const Ring& ring, double radiusMetres);
Polygon discAt(Point centre, double radiusMetres);
/// The polygon inside a ring, whichever way that runs.
Polygon filled(Ring ring);

} // namespace leadline
