#pragma once

#include "core/checks/PolygonIndex.h"
#include "core/update/CellEditor.h"
#include "core/update/UpdateBasis.h"

namespace leadline {

/// The figures of the new edition in and near the survey.
struct ThinnedFigures {
    std::vector<ChartedSounding> old;
    std::vector<ChartedSounding> fresh;
    /// Where the old ones are that go.
    std::vector<Point> removed;
};

/// Thins the survey's figures and the retained ones together: where two collide, the deeper goes, or else the new one.
/// Old figures that collide with one another stay as their maker had them.
ThinnedFigures thinTogether(const LayerIndex& chart, const UpdateBasis& basis, std::vector<ChartedSounding> fresh);

/// After the depth areas have been rebuilt. Where a DRVAL1 is a least depth and not a level, it is lowered to what the
/// survey and the figures have. Figures that the seam has left deeper than their area go.
void fitDepthRanges(CellEditor& editor, const LayerIndex& chart, const Survey& survey, const UpdateBasis& basis,
                    const UpdateOptions& options, ThinnedFigures& figures, const Progress& progress);

void spliceFigures(CellEditor& editor, const ThinnedFigures& figures, const QString& surveyEnd);

} // namespace leadline
