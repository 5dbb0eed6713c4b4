#pragma once

#include "core/base/Recall.h"
#include "core/checks/SoundingCheck.h"

namespace leadline {

/// As describeHiddenShoals(), for one of Leadline's own charts. It takes the depths off a contour at its vertices,
/// since even steps along it would all move with any edit.
std::vector<Finding> watchForHiddenShoals(const LayerIndex& index, const ScaledSoundings& sheet, Confidence confidence,
                                          const Recall& recall, const Progress& progress);

} // namespace leadline
