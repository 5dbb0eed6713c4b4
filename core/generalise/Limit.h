#pragma once

#include "core/surface/ChartScale.h"
#include "core/survey/Survey.h"

namespace leadline {

/// The survey with the limit of its data generalised for a scale: ragged stretches are smoothed outwards by a third
/// of a millimetre at most, and slivers between it and the land are closed. No sounding leaves the coverage.
/// A survey that was fitted to another scale is fitted afresh.
std::shared_ptr<const Survey> fittedToScale(const std::shared_ptr<const Survey>& survey, ChartScale scale,
                                            const Progress& progress = {});

} // namespace leadline
