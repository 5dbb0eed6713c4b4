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

StyledLayers figuresWithin(const Ring& outline, const Picture& picture)
{
    const Chart& chart = picture.lastChart ? *picture.lastChart : *picture.compilation.chart;
    const auto layers = std::make_shared<ChartLayers>(ChartLayers{chart.scale, chart.reference});
    const SegmentIndex cell(outline);
    std::ranges::copy_if(chart.soundings, std::back_inserter(layers->soundings),
                         [&](const ChartedSounding& figure) { return cell.encloses(figure.position); });
    StyledLayers styled(layers, chart.safetyContourMetres);
    styled.bands = chart.isobaths.bands;
    return styled;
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

void Surroundings::drawOver(QImage& frame, const Picture& picture, const Viewport& viewport,
                            const Appearance& appearance, double pixelsPerMm) const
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
        QPainterPath beyond = pathAround(outline, viewport);
        beyond.addRect(frame.rect().adjusted(-1000, -1000, 1000, 1000));
        // Grey, since a paler blue would read as deeper water.
        painter.fillPath(beyond, QColor(128, 128, 128, 60));
        // Figures reach across borders, so they come after all ground.
        const auto drawFigures = [&](const StyledLayers& chart) {
            ChartPainter layers(painter, viewport, appearance.lighting, mostSymbolGrowth * pixelsPerMm);
            layers.drawDangers(chart);
            if (appearance.shows(Layer::Soundings)) {
                layers.drawSoundings(chart);
            }
        };
        std::ranges::for_each(neighbours, drawFigures, &Neighbour::chart);
        painter.save();
        painter.setClipPath(beyond);
        drawFigures(figuresWithin(outline, picture));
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
