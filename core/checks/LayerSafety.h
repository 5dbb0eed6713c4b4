#pragma once

#include "core/checks/PolygonIndex.h"
#include "core/checks/SafetyCheck.h"

namespace leadline {

/// How the source soundings fare under a chart.
struct SoundingVerdicts {
    /// In order of position. Soundings beyond the chart's bounds are only counted.
    std::vector<Violation> violations;
    /// Those that lie on the chart.
    std::size_t checked = 0;
    std::size_t beyondTheChart = 0;
    /// Those that are deeper than the chart says.
    std::size_t givenAway = 0;

    double givenAwayPercent() const { return 100.0 * givenAway / std::max<std::size_t>(checked, 1); }
};

/// Tests every source sounding against the area it lies in or, if the chart has no areas, the contours around it.
/// One that a charted danger accounts for is safe.
/// @param edgeMetres A sounding this near to a line counts as on its shoal side.
SoundingVerdicts testSoundings(const LayerIndex& index, const Survey& survey, double edgeMetres,
                               const Progress& progress = {});
SoundingVerdicts testSoundings(const ChartLayers& layers, const Survey& survey, const Progress& progress = {});

/// The same, much faster, for the soundings that are shoaler than their depth area promises and no others.
std::vector<Violation> findUnsafeSoundings(const LayerIndex& index, const Survey& survey, double edgeMetres,
                                           const Progress& progress = {});

} // namespace leadline
