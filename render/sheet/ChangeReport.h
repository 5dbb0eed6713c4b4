#pragma once

#include "core/update/ChartChange.h"
#include "render/chart/StyledLayers.h"
#include "render/sheet/Pages.h"

namespace leadline {

/// Latitude and longitude in degrees and minutes, as a notice to mariners gives them.
QString positionText(Point degrees);

/// The part of an update's report that lists the changes. Each candidate danger gets an excerpt of both editions.
void addChanges(Pages& pages, std::span<const ChartChange> changes, const StyledLayers& before,
                const StyledLayers& after, const Progress& progress = {});

} // namespace leadline
