#pragma once

#include "render/chart/Palette.h"
#include "render/chart/StyledLayers.h"
#include "render/chart/Viewport.h"

#include <QPainter>

namespace leadline {

/// Draws charts for the screen and for files alike. Each call draws one layer, so that others can go between.
/// On anything but an image or a widget it draws for paper: vectors alone, and every line at its true width.
class ChartPainter {
public:
    /// @param maxPixelsPerMm Lines and figures grow with the zoom up to this size, and no further.
    ChartPainter(QPainter& painter, const Viewport& viewport, Lighting lighting, double maxPixelsPerMm = infinity);

    /// Clears, and draws the four layers below.
    void drawAll(const StyledLayers& chart, bool byRole = false);
    /// With land, dredged and unsurveyed areas, and the ground of dangers.
    void drawAreas(const StyledLayers& chart);
    /// With their labels and the shore. The safety contour is heavier, and an approximate contour is dashed.
    void drawContours(const StyledLayers& chart);
    void drawDangers(const StyledLayers& chart);
    /// Black at the safety contour's depth or shoaler, else grey; or in the colours of their roles.
    void drawSoundings(const StyledLayers& chart, bool byRole = false);
    /// The colour of no data, under whatever is drawn next.
    void clear();
    /// Thin and in one colour, for comparison.
    void drawPlainContours(const Isobaths& isobaths, const QColor& colour, double widthPixels = 0);
    void drawOutlines(const Polygons& polygons, const QColor& colour, double widthPixels);
    /// A red cross on each, but not one on top of another.
    void drawCrosses(std::span<const Point> places, double sizePixels);
    /// In the bottom left corner, at the size of the painter's font.
    void drawScaleBar();

private:
    double symbolPixelsPerMm(ChartScale scale) const;
    void fill(std::span<const Ring> rings, const QColor& colour);
    void drawLine(std::span<const Point> line, const QColor& colour, double widthPixels);
    void drawBroken(std::span<const Point> line, const QColor& colour, double widthPixels, Qt::PenStyle style);
    void drawLimit(const Polygon& polygon, const QColor& colour, ChartScale scale);
    void drawLabels(const StyledLayers& chart);
    // In ShorePainting.cpp.
    void drawUnsurveyed(const Polygon& polygon, ChartScale scale);
    void fillShoreAndDangers(const StyledLayers& chart);
    void drawShore(const ChartLayers& layers);

    QPainter& m_painter;
    Viewport m_viewport;
    bool m_isVector;
    const Palette& m_palette;
    double m_maxPixelsPerMm;
};

/// A line in pixels, less the points that make no visible difference. Beyond the viewport it keeps to the same side
/// of it, so a ring still fills the same pixels.
QPolygonF toPixels(std::span<const Point> line, const Viewport& viewport);

} // namespace leadline
