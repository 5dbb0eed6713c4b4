#pragma once

#include "core/survey/Survey.h"

namespace leadline {

/// Makes the outline of a lake or harbour the survey's shore: what is outside becomes land, and the coverage runs up
/// to it. Water that is further from the survey than the survey is long stays uncharted.
/// @throws InputError if the survey does not lie in the water.
void confineToWater(Survey& survey, const Polygons& water);

/// The water without the land, and parted from it by a hair so that no two rings meet at a point.
Polygons offTheLand(const Polygons& water, const Polygons& land, double spacingMetres);

} // namespace leadline
