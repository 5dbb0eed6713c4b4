#pragma once

#include "core/base/SegmentIndex.h"
#include "core/survey/Soundings.h"

// Tests on whole surveys, on all cores. Most leaves of the index are far from any line, and are settled at once.

namespace leadline {

/// Whether the bounds of any segment meet the box.
bool meetsALine(Box box, const SegmentIndex& lines);

/// The soundings inside the polygons of an outline, in order.
std::vector<SoundingId> idsInside(const Soundings& soundings, const SegmentIndex& outline);

/// The shoalest sounding in each cell of the lattice, in order, less those within `clearMetres` of the outline.
std::vector<SoundingId> shoalestInCells(const Soundings& soundings, double cellMetres, const SegmentIndex& outline,
                                        double clearMetres);

/// @param ids In order.
Soundings subsetOf(const Soundings& soundings, std::span<const SoundingId> ids);

} // namespace leadline
