#pragma once

#include "core/update/ChartChange.h"
#include "render/chart/StyledLayers.h"
#include "render/sheet/Pages.h"

namespace leadline {

/// The part of an update's report that lists the changes. Each candidate danger gets an excerpt of both editions.
void addChanges(Pages& pages, std::span<const ChartChange> changes, const StyledLayers& before,
                const StyledLayers& after, const Progress& progress = {});

} // namespace leadline
