#pragma once

#include "core/isobaths/Isobaths.h"

namespace leadline {

inline constexpr double contourLabelHeightMm = 1.7;

/// A contour's value, set in a gap in its line.
struct ContourLabel {
    Point centre;
    /// The direction of reading: along the line, and never upside down.
    Point direction;
    double depthMetres = 0;

    QString text() const;
    /// Half the length of the gap it needs.
    double halfLengthMm() const;
    /// On the ground.
    Box bounds(ChartScale scale) const;
};

/// Labels on straight stretches that are clear of other lines, about every 60 mm.
std::vector<ContourLabel> placeContourLabels(const Isobaths& isobaths, const AreaLocator& locator, ChartScale scale);
/// The same, and only where they pass the test.
std::vector<ContourLabel> placeContourLabels(const Isobaths& isobaths, const AreaLocator& locator, ChartScale scale,
                                             const std::function<bool(const ContourLabel&)>& hasRoom);

} // namespace leadline
