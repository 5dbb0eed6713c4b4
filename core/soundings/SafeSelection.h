#pragma once

#include "core/soundings/Selection.h"

namespace leadline {

/// The label selection, repaired until it passes the triangle test with no figures overlapping.
///
/// In each failing triangle, a shoaler sounding is added if only deeper figures are in its way, which then go.
/// Otherwise a corner of the triangle is removed, which is always possible. No sounding that was removed is ever added
/// again, so each is moved at most twice and the repair must end.
Selection selectSafely(const ScaledSoundings& sheet, const Progress& progress = {});

} // namespace leadline
