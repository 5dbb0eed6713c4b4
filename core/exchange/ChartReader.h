#pragma once

#include "core/chart/ChartLayers.h"
#include "core/io/ImportOptions.h"

namespace leadline {

/// Whether the file is an S-57 cell, has depth areas or contours by the names of S-57, or is a vector file with no
/// fewer positions in areas and level lines than in points and sloping lines.
bool isChartFile(const QString& path);

/// Reads S-57 with its updates, or the areas, contours, soundings and dangers of a GeoPackage, Shapefile or GeoJSON.
/// @param target The frame to bring it into, such as a survey's. If null, its own CRS or a local conformal one.
/// @param scale Overrides the chart's own. With neither, one that suits its size is taken, and noted.
/// @param options What the user says of the file: its CRS, and the field, sign, unit and datum of its depths.
/// @throws ChoiceNeeded where a wrong guess would be unsafe; InputError if it holds no chart, or cannot be placed.
ChartLayers readChartLayers(const QString& path, const Reference* target = nullptr,
                            std::optional<ChartScale> scale = {}, const Progress& progress = {},
                            const ImportOptions& options = {});

} // namespace leadline
