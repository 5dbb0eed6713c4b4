#pragma once

#include "core/soundings/ChartSelection.h"

namespace leadline {

/// For a chart that may show only some of its source soundings, such as those of a larger scale. Adds those of them
/// that do most to keep the shoals of the whole source from being hidden.
/// @param selection From `allowed`, as the result is.
Selection withBorrowedSupport(const Selection& selection, const ScaledSoundings& allowed, const ScaledSoundings& source,
                              const SelectionContext& context, const Progress& progress = {});

} // namespace leadline
