#pragma once

#include "core/generalise/LevelContext.h"

namespace leadline {

/// Fills every gap narrower than the aggregation distance, between shoals and within one, except on held ground and
/// in channels.
/// The result covers the shoals with a hair to spare.
/// @param required What the shoals are on held ground.
Polygons mergeShoals(const Polygons& shoals, const Polygons& required, const LevelContext& context);

/// Adds patches to shoals that are merged already, and merges again around those alone.
Polygons mergeShoalsNear(Polygons shoals, const Polygons& patches, const Polygons& required,
                         const LevelContext& context);

} // namespace leadline
