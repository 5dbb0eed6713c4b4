#pragma once

#include "render/chart/Frame.h"
#include "render/scene/Camera.h"

#include <QPainter>

// What is written over the 3D picture.

namespace leadline {

/// The colour of the seabed, for a share from 0 at the shoalest to 1 at the deepest.
QColor depthColour(double share);
QColor dimmedFor(Lighting lighting, const QColor& colour);

/// The charted figures at their depths, shoalest first and none on top of another.
void drawSceneFigures(QPainter& painter, const Compilation& shown, const Camera& camera, Lighting lighting);
/// In the bottom right corner, with the safety depth marked.
void drawDepthLegend(QPainter& painter, const Compilation& shown, const Camera& camera, Lighting lighting);

} // namespace leadline
