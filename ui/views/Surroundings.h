#pragma once

#include "render/chart/Frame.h"
#include "render/chart/StyledLayers.h"
#include "render/chart/Viewport.h"

namespace leadline {

/// What the chart view shows of a series: its grid, and the finished cells around the one that is open.
struct Surroundings {
    struct Frame {
        Ring outline;
        QString name;
        QString state;
        QColor colour;
    };
    struct Neighbour {
        Ring outline;
        StyledLayers chart;
    };

    std::vector<Frame> grid = {};
    std::vector<Neighbour> neighbours = {};
    /// Of the cell that is open. Empty if the project is none.
    Ring outline = {};

    void drawOver(QImage& frame, const Picture& picture, const Viewport& viewport, const Appearance& appearance,
                  double pixelsPerMm) const;
};

} // namespace leadline
