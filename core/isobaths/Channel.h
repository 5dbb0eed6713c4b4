#pragma once

#include "core/base/Geometry.h"

namespace leadline {

/// The water along a channel's centre line that smoothing and generalising leave open, to either side of it.
inline constexpr double laneHalfWidthMm = 0.5;

/// A long, narrow way of measured water that is deeper than a contour level.
struct Channel {
    Polyline centreLine;
    double levelMetres = 0;
    /// At its narrowest.
    double widthMetres = 0;
    /// Where the way along the centre line is shoalest. The rise at a dead end does not count.
    Point sill;
    /// The charted depth at the sill.
    double controllingMetres = 0;
    /// Whether it is only the deeper part of a channel at a shoaler level.
    bool isInner = false;

    friend bool operator==(const Channel&, const Channel&) = default;
};

} // namespace leadline
