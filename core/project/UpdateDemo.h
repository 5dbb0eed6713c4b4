#pragma once

#include "core/io/SurveyImport.h"

namespace leadline {

/// The south-west corner of the demo's chart, in UTM zone 30 north. The place is open sea: the coast is made up.
inline constexpr Point updateDemoOrigin{400'000, 5'000'000};

/// Writes a synthetic cell and a later survey of part of it, unless the folder has them already. Since the cell was
/// made a bank has moved and a shoal has washed away; the survey finds two rocks, and no trace of a charted wreck.
/// @returns The two, ready to read.
/// @throws InputError
SurveySources writeUpdateDemo(const QString& folder, const Progress& progress = {});

} // namespace leadline
