#pragma once

#include "core/update/UpdateBasis.h"

namespace leadline {

/// The next edition of a chart.
struct UpdatedChart {
    /// All of it, with its cell, in the survey's CRS.
    ChartLayers layers;
    /// Where the survey replaced the old edition.
    Polygons area = {};
    /// By kind, and ranked within each.
    std::vector<ChartChange> changes = {};
    /// Of the chart in and near the survey, worst first. Those that the old edition had are marked as inherited.
    std::vector<Finding> findings = {};
    /// The soundings that the update had to make safe, and has not.
    std::vector<Violation> violations = {};
};

/// Splices the chart of a survey into an existing one, and checks the result. Whatever the survey does not touch keeps
/// its records. A chart that has no cell is given one first.
/// @param compiled The chart of the survey alone, at the existing chart's scale and levels, with figures that were
///     chosen around those that the basis retains.
/// @throws InputError if an area of the chart near the survey is broken.
UpdatedChart updateChart(const ChartLayers& existing, const ChartLayers& compiled, const Survey& survey,
                         const UpdateBasis& basis, const UpdateOptions& options, const Progress& progress = {});

} // namespace leadline
