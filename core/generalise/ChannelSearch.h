#pragma once

#include "core/isobaths/Channel.h"
#include "core/isobaths/DepthBands.h"
#include "core/surface/Surface.h"
#include "core/survey/Survey.h"

namespace leadline {

/// The channels of the measured seabed, whatever has been done to the surface. Shoalest level first.
std::vector<Channel> findChannels(const Surface& surface, const Survey& survey, const DepthBands& bands,
                                  ChartScale scale, DepthRounding rounding, const Progress& progress = {});

} // namespace leadline
