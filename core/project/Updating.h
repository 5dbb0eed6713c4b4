#pragma once

#include "core/project/Compilation.h"
#include "core/update/UpdatedChart.h"

namespace leadline {

/// The settings under which a survey updates a chart: that chart's own scale and levels, with any of the settings'
/// levels besides. Where the chart has no ground so shoal, the usual levels are added, and always 0.
ChartSettings settingsForUpdate(ChartSettings settings, const ChartLayers& existing);

/// Whether the draft makes the next edition of its existing chart.
bool isUpdate(const Draft& draft);

/// @throws InputError if the draft is not at the existing chart's scale, or a date is not one.
UpdateOptions updateOptionsOf(const Draft& draft);

/// An update's basis, with what it was worked out from.
struct DraftBasis {
    std::shared_ptr<const ChartLayers> existing;
    std::shared_ptr<const Survey> survey;
    UpdateOptions options;
    UpdateBasis basis;
};

/// Null unless the draft is an update.
/// @param earlier Is returned if it still holds. May be null.
std::shared_ptr<const DraftBasis> updateBasisOf(const Draft& draft, std::shared_ptr<const DraftBasis> earlier,
                                                const Progress& progress = {});

/// Splices the compilation's chart into the existing one. The findings are then those of the new edition, with those
/// about the survey's surface and its generalising.
void applyUpdate(Compilation& compilation, const DraftBasis& basis, const Progress& progress = {});

/// The step that takes off the charted danger or sounding nearest to a place, within 2 mm of chart, or else the drying
/// area that it lies in. Nothing if there is none.
std::optional<DisproveStep> disproofAt(const ChartLayers& existing, Point place, const QString& note);

/// Reads a date such as 2024-05-31 or 20240531, or only its year or month, as S-57 spells it.
/// @throws InputError
QString parseChartDate(const QString& text);

} // namespace leadline
