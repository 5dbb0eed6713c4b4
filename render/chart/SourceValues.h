#pragma once

#include "core/survey/Survey.h"
#include "render/chart/Viewport.h"

#include <QPainter>

namespace leadline {

struct SourceValue {
    Point position;
    double depthMetres = 0;
};

/// As many of the soundings in view as have room for a label of that size, shoalest first. None while the view is
/// too wide to tell them apart.
std::vector<SourceValue> sourceValuesIn(const Survey& survey, const Viewport& viewport, QSizeF labelPixels);

/// Writes those depths beside their dots, to the centimetre and never deeper than they are, in the painter's font.
void drawSourceValues(QPainter& painter, const Survey& survey, const Viewport& viewport, const QColor& colour);

} // namespace leadline
