#pragma once

#include "core/project/ShownChart.h"
#include "render/chart/ChartUnit.h"

namespace leadline {

/// A chart of any maker, with what drawing needs and its file does not hold.
struct StyledLayers {
    StyledLayers(std::shared_ptr<const ChartLayers> chart, double safetyContour);
    explicit StyledLayers(const Chart& chart);

    std::shared_ptr<const ChartLayers> layers;
    double safetyContourMetres;
    /// Between the depths that its contours have.
    DepthBands bands;
    std::vector<ContourLabel> labels;
    /// Wherever water shoaler than the safety contour meets water that is not, with or without a contour.
    std::vector<ContourFeature> safetyLines;
    ChartUnit unit = ChartUnit::Metres;
};

/// The chart that a compilation shows.
StyledLayers shownStyled(const Compilation& compilation);

/// The ground that a chart says something about. The polygons may touch or overlap.
Polygons groundOf(const ChartLayers& layers);

} // namespace leadline
