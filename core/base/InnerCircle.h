#pragma once

#include "core/base/Geometry.h"

namespace leadline {

/// Whether a circle fits inside the rings, whichever way they run. One that fits by less than half a per cent may be
/// missed. It stops at the first place that will do, which is many times sooner than finding the largest circle.
bool fitsCircle(std::span<const Ring> rings, double radiusMetres);

} // namespace leadline
