#pragma once

#include "core/base/Recall.h"
#include "core/soundings/FigureSetter.h"

namespace leadline {

/// A depth area, or a patch without one, and its shoalest or deepest sounding.
struct Extreme {
    AreaId area = noArea;
    Box bounds;
    SoundingId id = 0;
    /// Of the area.
    Fingerprint print = {};
};

/// The least depths of the areas that have no shoaler neighbour and room for a figure, and of the unsurveyed patches.
/// Shoalest first.
std::vector<Extreme> findTops(const FigureSetter& setter, const Polygons& unsurveyed,
                              std::span<const double> leastInLeaf, const Recall& recall);

/// The same for the deeps among those areas that pass the test.
std::vector<Extreme> findBottoms(const FigureSetter& setter, const std::function<bool(AreaId, const Box&)>& isWanted,
                                 const Recall& recall);

/// The soundings of its area near an extreme, shoalest first.
std::vector<SoundingId> soundingsNear(const Extreme& extreme, const FigureSetter& setter);

} // namespace leadline
