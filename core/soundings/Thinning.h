#pragma once

#include "core/soundings/Selection.h"

// The hydrographic selections of Dyer et al. 2022: as many soundings as fit, shoalest first.

namespace leadline {

/// Two stages: each sounding removes the deeper ones under its figure, then those whose figures would crowd its own.
/// The paper leaves a gap wherever a figure that removed others is then removed itself; here such gaps are filled.
Selection selectByLabel(const ScaledSoundings& sheet, const Progress& progress = {});

// The baselines size themselves as in the paper, from the figures of the least, mean and greatest depth.
// Their figures may overlap.

Selection selectByRadius(const ScaledSoundings& sheet, const Progress& progress = {});
Selection selectByVariableRadius(const ScaledSoundings& sheet, const Progress& progress = {});
Selection selectByGrid(const ScaledSoundings& sheet, const Progress& progress = {});

} // namespace leadline
