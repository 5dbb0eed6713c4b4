#pragma once

#include "core/surface/Surface.h"
#include "core/survey/Survey.h"
#include "render/chart/Viewport.h"

#include <QPainter>

// Layers that show what lies behind a chart.

namespace leadline {

/// Lit from the north-west, with as much exaggeration as the relief in view needs.
void drawHillshade(QPainter& painter, const Surface& surface, const Viewport& viewport);
/// How much shoaler than measured the surface is.
void drawLift(QPainter& painter, const Surface& surface, const Viewport& viewport, double fullLiftMetres);
/// A tint while the triangles are too small to see.
void drawTin(QPainter& painter, const Mesh& mesh, const Viewport& viewport, QColor colour);
/// Dots, with their depths once there is room.
void drawSourceSoundings(QPainter& painter, const Survey& survey, const Viewport& viewport, const QColor& colour);

/// The surface against the source soundings, with a legend.
void drawDifference(QPainter& painter, const Surface& surface, const Survey& survey, const Viewport& viewport);

/// The measured seabed against the one that an existing chart suggests. Red is shoaler than charted.
void drawChange(QPainter& painter, const Surface& surveyed, const Surface& charted, const Viewport& viewport,
                double fullMetres);
void drawChangeLegend(QPainter& painter, const Viewport& viewport, double fullMetres);

} // namespace leadline
