#pragma once

#include "render/chart/Viewport.h"
#include "render/sheet/Graticule.h"

#include "core/chart/ChartLayers.h"

#include <QPainter>

namespace leadline {

// What a paper chart has around its map. The painter is in dots.

/// From the frame to the outside of the heavy line.
inline constexpr double borderWidthMm = 7;

/// A band of dark and light divisions, ten from each line of the graticule to the next, and a heavy line around it.
/// The painter is at the frame's corner.
void paintGraduatedBorder(QPainter& painter, const Viewport& viewport, std::span<const GraticuleLine> graticule);

/// A small map of the zones of confidence on the ground of a page, with a key.
void paintConfidenceDiagram(QPainter& painter, const QRectF& box, const ChartLayers& layers, const Polygons& charted,
                            const Box& ground);

} // namespace leadline
