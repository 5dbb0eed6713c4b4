#pragma once

#include "core/checks/PolygonIndex.h"
#include "core/checks/SafetyCheck.h"

namespace leadline {

/// Finds the dangers near a position. They must outlive it.
class DangerIndex {
public:
    explicit DangerIndex(std::span<const Danger> dangers);

    /// In their order.
    std::vector<const Danger*> near(Point point, double reachMetres) const;

private:
    std::span<const Danger> m_dangers;
    SegmentIndex m_boxes;
};

/// Takes out the soundings that a danger accounts for: one that is charted at least as shoal, within a millimetre.
void dropAccountedFor(std::vector<Violation>& violations, const ChartLayers& layers);

/// The least depth that was measured on a danger. Nothing if the survey has no sounding there.
std::optional<double> leastDepthOn(const Danger& danger, const Survey& survey, ChartScale scale,
                                   const Progress& progress = {});

/// Dangers that are charted deeper than they were measured, by more than the best survey may err.
std::vector<Finding> findDangersTooDeep(const ChartLayers& layers, const Survey& survey, const Progress& progress = {});

/// Dangers that are shoaler than their area, and do not say so with EXPSOU 2.
std::vector<Finding> findUnflaggedDangers(const LayerIndex& index);

/// Known dangers that no symbol on the chart stands for. That is hard unless the depth area there is as shoal.
std::vector<Finding> findLostDangers(std::span<const Danger> known, const ChartLayers& layers);

} // namespace leadline
