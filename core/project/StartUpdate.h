#pragma once

#include "core/project/Draft.h"

// The edits that turn a draft into an update, and steer it. Each throws InputError, and so changes nothing, if no new
// edition could be made of its result.

namespace leadline {

/// The draft as an update of its existing chart, at that chart's scale and levels.
Draft asUpdate(const Draft& draft, const Progress& progress = {});

enum class Redrawing : std::uint8_t { Replace, Add, Remove };

/// The update with some ground as its area of replacement, added to that area, or taken from it.
Draft withReplacement(const Draft& draft, const Polygons& ground, Redrawing how, const Progress& progress = {});

} // namespace leadline
