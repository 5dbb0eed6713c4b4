#pragma once

#include "core/io/GeoPicture.h"
#include "render/chart/Viewport.h"

#include <QPainter>

namespace leadline {

/// A picture to draw under a chart's lines and figures.
class Backdrop {
public:
    explicit Backdrop(const GeoPicture& picture);

    void draw(QPainter& painter, const Viewport& viewport, double opacity) const;

private:
    Box m_bounds;
    /// Each half as fine as the one before, so that thin lines do not vanish from afar.
    std::vector<QImage> m_levels;
};

} // namespace leadline
