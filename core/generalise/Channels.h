#pragma once

#include "core/base/Recall.h"
#include "core/generalise/Legibility.h"
#include "core/generalise/Log.h"
#include "core/isobaths/Channel.h"
#include "core/isobaths/ChartedWater.h"

namespace leadline {

/// Where water that was one body before generalising is several after it, or a long narrow one is gone.
/// @param before, after The water deeper than one level.
std::vector<Point> findClosedChannels(const Polygons& before, const Polygons& after, const Tolerances& tolerances);

struct ClosureContext {
    const Soundings& soundings;
    DepthRounding rounding;
    Tolerances tolerances;
};

/// The channels that a chart does not show all the way, each at its longest break, and then the other places where it
/// parts water that the surface has in one body. All are given the depth that was lost.
std::vector<ClosedChannel> findClosures(const ChartedWater& traced, const Isobaths& chart,
                                        std::span<const Channel> channels, const ClosureContext& context,
                                        const Recall& recall);

} // namespace leadline
