#pragma once

#include "core/checks/PolygonIndex.h"
#include "core/update/ChartChange.h"
#include "core/update/UpdateOptions.h"

namespace leadline {

/// The soundings that are shoaler, by the thresholds, than a mariner would read from the chart: the least of the
/// figures, dangers and contours around the place, within the range of its depth area. Those beside a charted danger
/// that is as shoal, or of unknown depth, are left out.
std::vector<ChartChange> findCandidateDangers(const LayerIndex& chart, const Survey& survey,
                                              const UpdateOptions& options, const Progress& progress);

/// Ranks candidates: a metre matters more the less water is left.
inline double gravityOf(double chartedMetres, double surveyedMetres)
{
    return (chartedMetres - surveyedMetres) / (std::max(surveyedMetres, 0.0) + 5);
}

/// Of the soundings in each square of a lattice, the shoalest. In order of their squares.
PointCloud shoalestInSquares(const PointCloud& soundings, double sideMetres);

} // namespace leadline
