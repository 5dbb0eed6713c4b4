#pragma once

#include "core/base/Recall.h"
#include "core/chart/ChartLayers.h"
#include "core/chart/Finding.h"
#include "core/generalise/Legibility.h"
#include "core/isobaths/Isobaths.h"

namespace leadline {

/// Closed contours too small for a figure, and lines too close together. Each limit is allowed a tenth of slack.
std::vector<Finding> findIllegibleLines(std::span<const ContourFeature> contours, const Tolerances& tolerances);
std::vector<Finding> findIllegibleLines(std::span<const ContourFeature> contours, const Tolerances& tolerances,
                                        const Recall& recall);

} // namespace leadline
