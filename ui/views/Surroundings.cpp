#include "ui/views/Surroundings.h"

#include "render/chart/ChartPainter.h"

namespace leadline {
namespace {

/// As the open chart is drawn.
constexpr double mostSymbolGrowth = 1.25;

QPainterPath pathAround(const Ring& ring, const Viewport& viewport)
{
    QPainterPath path;
    path.addPolygon(toPixels(ring, viewport));
    return path;
}

void drawName(QPainter& painter, const Surroundings::Frame& cell, const Viewport& viewport)
{
    const QRectF visible = viewport.toPixels(boundsOf(cell.outline)) & QRectF({}, viewport.sizePixels);
    const QString words = cell.name + " · " + cell.state;
    QRectF label = painter.fontMetrics().boundingRect(words).adjusted(-5, -2, 5, 2);
    if (visible.width() < label.width() + 16 || visible.height() < 3 * label.height()) {
        return;
    }
    label.moveCenter({visible.center().x(), visible.top() + 1.2 * label.height()});
    painter.fillRect(label, cell.colour);
    painter.setPen(Qt::black);
    painter.drawText(label, Qt::AlignCenter, words);
}

} // namespace

void Surroundings::drawOver(QImage& frame, const Viewport& viewport, const Appearance& appearance,
                            double pixelsPerMm) const
{
    QPainter painter(&frame);
    const Palette& colours = Palette::of(appearance.lighting);
    for (const auto& [around, chart] : neighbours) {
        if (!boundsOf(around).intersects(viewport.bounds())) {
            continue;
        }
        painter.save();
        painter.setClipPath(pathAround(around, viewport));
        painter.fillRect(frame.rect(), colours.noData);
        ChartPainter(painter, viewport, appearance.lighting, mostSymbolGrowth * pixelsPerMm).drawAreas(chart);
        ChartPainter(painter, viewport, appearance.lighting, mostSymbolGrowth * pixelsPerMm).drawContours(chart);
        painter.restore();
    }
    if (!outline.empty()) {
        // Figures reach across borders, so all ground comes first.
        QPainterPath beyond = pathAround(outline, viewport);
        beyond.addRect(frame.rect().adjusted(-1000, -1000, 1000, 1000));
        painter.save();
        painter.setClipPath(beyond);
        for (const Neighbour& neighbour : neighbours) {
            ChartPainter layers(painter, viewport, appearance.lighting, mostSymbolGrowth * pixelsPerMm);
            layers.drawDangers(neighbour.chart);
            if (appearance.shows(Layer::Soundings)) {
                layers.drawSoundings(neighbour.chart);
            }
        }
        QColor veil = colours.deep;
        veil.setAlpha(90);
        painter.fillRect(frame.rect(), veil);
        painter.restore();
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Frame& cell : grid) {
        if (boundsOf(cell.outline).intersects(viewport.bounds())) {
            painter.strokePath(pathAround(cell.outline, viewport),
                               QPen(colours.ink, cell.outline == outline ? 1.8 : 0.8));
            drawName(painter, cell, viewport);
        }
    }
}

} // namespace leadline
