#pragma once

#include "render/chart/LineGaps.h"
#include "render/chart/PaperPalette.h"
#include "render/chart/StyledLayers.h"
#include "render/chart/Viewport.h"

#include <QPainter>
#include <QPainterPath>

namespace leadline {

/// Draws charts for the screen and for files alike. Each call draws one layer, so that others can go between.
/// On anything but an image or a widget, or through a painter that scales, it draws vectors alone and every line at
/// its true width.
class ChartPainter {
public:
    /// @param maxPixelsPerMm Lines and figures grow with the zoom up to this size, and no further.
    ChartPainter(QPainter& painter, const Viewport& viewport, Lighting lighting, double maxPixelsPerMm = infinity);
    /// With the paper chart's palette, figures are small and sloping, and lines are broken under them.
    ChartPainter(QPainter& painter, const Viewport& viewport, const Palette& palette, double maxPixelsPerMm = infinity);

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

    /// Whether lines make room for figures on paper. They should not where no figures will be drawn.
    void setBreaksAtFigures(bool breaks) { m_breaksAtFigures = breaks; }
    /// What is left of a line where it has been broken at the figures of the chart last drawn.
    std::vector<Polyline> visiblePartsOf(std::span<const Point> line) const;

private:
    double symbolPixelsPerMm(ChartScale scale) const;
    void fill(std::span<const Ring> rings, const QColor& colour);
    void drawLine(std::span<const Point> line, const QColor& colour, double widthPixels);
    void drawBroken(std::span<const Point> line, const QColor& colour, double widthPixels, Qt::PenStyle style);
    void drawLimit(const Polygon& polygon, const QColor& colour, ChartScale scale);
    void drawLabels(const StyledLayers& chart);
    void drawWhole(std::span<const Point> line, const QColor& colour, double widthPixels);
    // In PaperPainting.cpp.
    const QPainterPath& paperFigureOf(const ChartedSounding& sounding, ChartUnit unit);
    void findGaps(const StyledLayers& chart);
    void strokeOnPaper(const QPainterPath& millimetres, Point position, const QColor& ink, ChartScale scale);
    void drawPaperLabels(ChartScale scale);
    // In ShorePainting.cpp.
    void drawUnsurveyed(const Polygon& polygon, ChartScale scale);
    void fillShoreAndDangers(const StyledLayers& chart);
    void drawShore(const ChartLayers& layers);

    QPainter& m_painter;
    Viewport m_viewport;
    bool m_isVector;
    const Palette& m_palette;
    double m_maxPixelsPerMm;
    bool m_isPaper;
    bool m_breaksAtFigures = true;
    /// Only on paper.
    std::optional<LineGaps> m_gaps;
    std::vector<std::pair<Point, QPainterPath>> m_paperLabels;
    QHash<int, QPainterPath> m_paperFigures;
};

/// A line in pixels, less the points that make no visible difference. Beyond the viewport it keeps to the same side
/// of it, so a ring still fills the same pixels.
QPolygonF toPixels(std::span<const Point> line, const Viewport& viewport);

} // namespace leadline
