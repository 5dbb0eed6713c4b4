#pragma once

#include "core/chart/ChartLayers.h"
#include "core/checks/SafetyCheck.h"
#include "core/update/ChartChange.h"
#include "core/update/UpdateOptions.h"

namespace leadline {

/// What follows from a chart and a survey alone, before the survey is compiled or edited.
struct UpdateBasis {
    /// Where the survey replaces the chart.
    Polygons area;
    /// In its stead, if only some dangers are to be charted: all the unsafe ground that they are part of.
    Polygons chosen = {};
    /// The soundings that are shoaler than the old chart promises.
    std::vector<Violation> unsafe = {};
    /// The old figures in and near the area that stay, unless a shoaler one comes to stand on them.
    std::vector<ChartedSounding> retained = {};
    /// Those of them that are shoaler than the survey, and so keep the ground that they stand on.
    std::vector<ChartedSounding> shoalerThanSurvey = {};
    /// Whether any of them is one of the survey's own soundings.
    bool hasSurveysFigures = false;
    /// Where the old figures are that go.
    std::vector<Point> replacedFigures = {};
    /// The survey's own soundings at those places, so that the chart keeps the density that its maker gave it.
    std::vector<ChartedSounding> successors = {};
    /// These and the retained ones: the figures that any further ones are chosen around.
    std::vector<ChartedSounding> standing = {};
    /// Old drying ground that stays.
    Polygons keptDrying = {};
    /// The parts of dredged areas that have shoaled, each with its least sounding.
    Polygons shoaledDredging = {};
    std::vector<ChartedSounding> dredgingFigures = {};
    /// What is left of the dredged areas, which gets no figures.
    Polygons dredged = {};
    /// The chart's dangers that are not disproved.
    std::vector<Danger> dangers = {};
    /// Those of them on which the survey has less depth than is charted, with that depth.
    std::vector<Danger> raisedDangers = {};
    std::vector<ChartChange> changes = {};
    std::vector<Finding> findings = {};
};

/// How far from the area of replacement the seam may change the chart, either way.
inline constexpr double seamReachMm = 8;

inline bool dries(const AreaFeature& area)
{
    return area.greatestMetres ? *area.greatestMetres <= 0 : area.leastMetres.value_or(0) < 0;
}

/// The survey's coverage, where the chart has any.
Polygons proposedReplacement(const ChartLayers& chart, const Survey& survey);

/// @param chart In the survey's CRS.
/// @throws InputError if the chart has no depth areas, the survey is off it, or their datums are known to differ.
UpdateBasis compareForUpdate(const ChartLayers& existing, const Survey& survey, const UpdateOptions& options,
                             const Progress& progress = {});

/// Where an update has to make the chart safe: in its area, or around the chosen dangers.
class UpdateReach {
public:
    UpdateReach(const UpdateBasis& basis, ChartScale scale);

    bool holds(Point place) const { return m_area.encloses(place); }
    /// Whether the seam may have changed the chart there.
    bool isNear(Point place) const
    {
        return holds(place) || m_area.nearest(place, m_scale.metres(seamReachMm)) != nullptr;
    }

private:
    SegmentIndex m_area;
    ChartScale m_scale;
};

/// The unsafe soundings within that reach.
PointCloud soundingsToChart(const UpdateBasis& basis, ChartScale scale);

} // namespace leadline
