#pragma once

#include "core/project/Workings.h"

namespace leadline {

/// The figures of the draft's chart: the automatic ones, less those that a danger speaks for, and as the draft's steps
/// have edited them.
/// @param isAsBefore Whether the automatic ones in the workings still hold.
std::vector<ChartedSounding> soundingsOf(const Draft& draft, const Chart& chart, const AreaLocator& locator,
                                         bool isAsBefore, Compilation::Workings& workings, const Progress& progress);

} // namespace leadline
