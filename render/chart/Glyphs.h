#pragma once

#include <QPainterPath>

namespace leadline {

/// Smaller than this, a figure or symbol is drawn as a dot.
inline constexpr double leastLegiblePixelsPerMm = 1.5;

/// The centre line of a sounding's figure, in millimetres from its position with y down, to be drawn with a round pen
/// of figureStrokeMm. The digits are Leadline's own, so no font is needed and all charts look alike.
QPainterPath figurePath(double chartedDepthMetres);

} // namespace leadline
