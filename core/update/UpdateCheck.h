#pragma once

#include "core/checks/PolygonIndex.h"
#include "core/update/UpdatedChart.h"

namespace leadline {

/// Puts the new edition, in and near the survey, to every check of a chart of any maker. It fills in the findings and
/// violations, and marks as inherited what the old edition had too, or what lies where the update was not to act.
/// @param before, after The excerpts of both editions around the survey.
void checkUpdate(UpdatedChart& updated, const ChartLayers& before, const LayerIndex& after, const Survey& survey,
                 const UpdateBasis& basis, const UpdateOptions& options, const Progress& progress);

} // namespace leadline
