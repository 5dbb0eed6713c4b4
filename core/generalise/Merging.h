#pragma once

#include "core/generalise/LevelContext.h"

namespace leadline {

/// Fills every gap narrower than the aggregation distance, between shoals and within one, except on held ground and
/// in channels.
/// The result covers the shoals with a hair to spare.
/// @param required What the shoals are on held ground.
Ground mergeShoals(const GroundRings& shoals, const Ground& required, const LevelContext& context);
Polygons mergeShoals(const Polygons& shoals, const Polygons& required, const LevelContext& context);

/// Merges again around patches that were added to shoals which had been merged.
Ground mergeShoalsNear(const Ground& shoals, const std::vector<Ground>& patches, const Ground& required,
                       const LevelContext& context);

} // namespace leadline
