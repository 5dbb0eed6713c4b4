#pragma once

#include "core/base/Recall.h"
#include "core/project/Compilation.h"

namespace leadline {

/// Fills in the violations and findings of safety and topology.
/// @param earlier If given, its chart differs only inside `changed`, and its findings elsewhere still stand.
void reviewSafety(Compilation& compilation, const AreaLocator& locator, const Compilation* earlier, const Box& changed,
                  const Progress& progress);
/// The same, finding for itself where the chart differs from the last one of the same survey.
void reviewSafety(Compilation& compilation, const AreaLocator& locator, const Recall& recall, const Progress& progress);

/// Adds the findings of the later stages: legibility, closed channels and soundings.
void reviewFinish(Compilation& compilation, const Progress& progress);

/// Fills in the violations and findings, once the chart has its figures.
using ReviewEnding = std::function<void(Compilation&, const Progress&)>;

/// Both reviews, as far as they go without figures, so that the lines can be checked while those are being chosen.
/// It may run on any thread.
ReviewEnding reviewLines(const Compilation& compilation, const AreaLocator& locator, const Recall& recall,
                         const Progress& progress);

} // namespace leadline
