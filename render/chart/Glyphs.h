#pragma once

#include "render/chart/ChartUnit.h"

#include <QPainterPath>

namespace leadline {

/// Smaller than this, a figure or symbol is drawn as a dot.
inline constexpr double leastLegiblePixelsPerMm = 1.5;

/// The centre line of a sounding's figure, in millimetres from its position with y down, to be drawn with a round pen
/// of figureStrokeMm. The digits are Leadline's own, so no font is needed and all charts look alike.
QPainterPath figurePath(double chartedDepthMetres);

/// Whether small pictures that are made once and copied would be of the wrong kind or size for it.
bool drawsVectors(const QPainter& painter);

inline constexpr double slopingStrokeMm = 0.17;

/// The small sloping figure of a paper chart, centred on its position. With two digits and a subscript it still fits a
/// ring of 2 mm radius.
QPainterPath slopingFigurePath(FigureValue value);
/// Digits, a point and a minus sign, centred.
QPainterPath uprightNumberPath(const QString& number, double heightMm);

} // namespace leadline
