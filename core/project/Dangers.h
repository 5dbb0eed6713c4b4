#pragma once

#include "core/chart/Finding.h"
#include "core/project/Draft.h"

namespace leadline {

/// The dangers that the draft's chart must show: those of the existing chart that lie on it, and those that steps
/// added, less any that were disproved.
std::vector<Danger> knownDangers(const Draft& draft);

/// The step that adds the dangers of a file, as far as they lie on or beside the draft's chart.
/// @throws InputError
DangerStep dangersFrom(const QString& path, const Draft& draft, const Progress& progress = {});

DisproveStep disproofOf(const Danger& danger, const QString& note);
bool disproves(const DisproveStep& step, const Danger& danger);

/// Merges each point into a danger of its kind that is at least as shoal, and whose symbol covers it. One with a
/// depth and one without are never merged. What becomes of a danger depends only on those within two symbols of it.
std::vector<Danger> mergedDangers(std::vector<Danger> dangers, ChartScale scale);

/// The known dangers as the chart shows them: no deeper than the survey measured them, and merged if it is generalised.
std::vector<Danger> chartedDangers(const Draft& draft, const Progress& progress = {});

/// Gives EXPSOU 2 to those that are shoaler than their area, which tells a display to warn of them.
void flagShoalerDangers(Chart& chart, const AreaLocator& locator);

/// What the chart takes over of the existing chart's shore.
std::vector<PlainFeature> chartedShore(const Draft& draft);

/// For figures to keep clear of. Null if there are none.
std::shared_ptr<const Symbols> symbolsOf(std::span<const Danger> dangers, ChartScale scale);
/// Without the figures that touch the symbol of a danger at least as shoal, which speaks for them.
Selection clearOfDangers(Selection selection, const ScaledSoundings& source, std::span<const Danger> dangers);

/// Accounts for every known danger that the chart does not show as it came: lost, merged, raised or disproved.
std::vector<Finding> reviewDangers(const Draft& draft, const Chart& chart);

} // namespace leadline
