#pragma once

#include "core/generalise/LevelContext.h"

namespace leadline {

/// Runs the snake on every contour of the shoals. It is not trusted: `required` is added to the result.
/// @param required Ground that the shoals cover with a hair to spare.
Ground smoothShoals(const GroundRings& shoals, const Ground& required, const LevelContext& context);
Polygons smoothShoals(const Polygons& shoals, const Polygons& required, const LevelContext& context);

} // namespace leadline
