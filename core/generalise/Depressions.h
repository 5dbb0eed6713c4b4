#pragma once

#include "core/generalise/Patches.h"

// Deeps that are too small for a figure are filled. They go first, because deleting one disturbs no neighbour.

namespace leadline {

Ground smallHolesIn(const GroundRings& shoals, const LevelContext& context, bool logUnresolved);

/// Those that open onto the outline. The shoals must already reach beyond it.
Ground smallBaysIn(const GroundRings& shoals, const LevelContext& context);

} // namespace leadline
