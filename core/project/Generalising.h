#pragma once

#include "core/project/Workings.h"

namespace leadline {

/// The draft's finished lines. It must have its channels.
/// @param traced The surface's own, with the margin of a sheet.
FinishedLines linesOf(const Draft& draft, Isobaths traced, Compilation::Workings& workings, const Progress& progress);

/// Whether two drafts differ in their soundings at most.
bool haveSameLines(const Draft& a, const Draft& b);

} // namespace leadline
