#pragma once

#include "core/chart/ChartLayers.h"

namespace leadline {

/// A feature in words.
struct FeatureDescription {
    /// Such as "Wreck (WRECKS)".
    QString title;
    /// Names with their values.
    std::vector<std::pair<QString, QString>> attributes;
    Footprint footprint;
};

/// The features of a chart at a place, and of every class if it comes from a cell: points first, the nearest first,
/// then lines, then areas from the smallest.
/// @throws InputError if the tables of S-57 names are missing.
std::vector<FeatureDescription> featuresAt(const ChartLayers& chart, Point place, double reachMetres);

} // namespace leadline
