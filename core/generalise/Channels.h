#pragma once

#include "core/generalise/Legibility.h"
#include "core/generalise/Log.h"
#include "core/isobaths/Channel.h"

namespace leadline {

/// Where water that was one body before generalising is several after it, or a long narrow one is gone.
/// @param before, after The water deeper than one level.
std::vector<Point> findClosedChannels(const Polygons& before, const Polygons& after, const Tolerances& tolerances);

/// The channels that a chart does not show all the way, each at its longest break, and then the other closures that
/// are not one of those. All are given the depth that was lost.
/// @param parted From findClosedChannels().
std::vector<ClosedChannel> describeClosures(std::span<const Channel> channels, std::span<const ClosedChannel> parted,
                                            const Isobaths& chart, const Soundings& soundings, DepthRounding rounding,
                                            const Tolerances& tolerances);

} // namespace leadline
