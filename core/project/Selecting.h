#pragma once

#include "core/project/Workings.h"

namespace leadline {

/// The soundings that the draft's chart has before any edits by hand. Those of a sheet are the ones that a larger
/// chart would have there, and whatever else it needs at its edge to stand alone.
/// @param source The soundings on the chart's sheet, with its symbols.
Selection automaticSoundingsOf(const Draft& draft, const Chart& chart, const AreaLocator& locator,
                               const ScaledSoundings& source, Compilation::Workings& workings,
                               const Progress& progress);

/// The automatic ones, less those that a danger speaks for, and as the draft's steps have edited them.
std::vector<ChartedSounding> editedSoundings(const Draft& draft, const Chart& chart, const ScaledSoundings& source,
                                             const Selection& automatic);

} // namespace leadline
