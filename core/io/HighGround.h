#pragma once

#include "core/survey/Survey.h"

namespace leadline {

/// The surveyed ground that lies higher above datum than a height. Its shore runs between the soundings, where the
/// ground would cross that height if it sloped evenly.
Polygons groundAbove(double heightMetres, const Survey& survey, const Progress& progress = {});

} // namespace leadline
