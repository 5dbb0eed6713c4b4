#include "render/chart/ChartPainter.h"
#include "render/chart/DangerPainter.h"

namespace leadline {
namespace {

/// Whether a pier or wall is under water at some or all states of the tide.
bool isEverCovered(const PlainFeature& feature)
{
    const auto level = static_cast<WaterLevel>(feature.attributes.value("WATLEV").left(1).toInt());
    return level == WaterLevel::Submerged || level == WaterLevel::Drying || level == WaterLevel::Awash;
}

} // namespace

void ChartPainter::drawUnsurveyed(const Polygon& polygon, ChartScale scale)
{
    const Box view = m_viewport.bounds();
    const Box bounds = boundsOf(polygon.rings.front());
    if (!bounds.intersects(view)) {
        return;
    }
    fill(polygon.rings, m_palette.noData);
    // Rows of dashes, set off like bricks. They are cut by hand, since SVG would not clip a pattern.
    const double pixelsPerMm = std::max(symbolPixelsPerMm(scale), 2.0);
    const double pitch = 3 * pixelsPerMm * m_viewport.metresPerPixel;
    const auto firstAfter = [](double metres, double step) { return static_cast<long long>(std::ceil(metres / step)); };
    QList<QLineF> dashes;
    for (auto row = firstAfter(std::max(bounds.min.y, view.min.y), pitch);
         row * pitch < std::min(bounds.max.y, view.max.y); ++row) {
        const double y = row * pitch;
        const std::vector<double> crossings = crossingsAt(polygon.rings, y);
        for (std::size_t i = 1; i < crossings.size(); i += 2) {
            const double east = std::min(crossings[i], view.max.x);
            for (auto column = firstAfter(std::max(crossings[i - 1], view.min.x - pitch), pitch); column * pitch < east;
                 ++column) {
                if ((row + column) % 2 == 0 &&
                    !(m_gaps && m_gaps->meets({{column * pitch, y}, {(column + 0.7) * pitch, y}}))) {
                    dashes << QLineF(m_viewport.toPixel({column * pitch, y}),
                                     m_viewport.toPixel({std::min((column + 0.7) * pitch, east), y}));
                }
            }
        }
    }
    m_painter.setPen(QPen(m_palette.safetyContour, 0.25 * pixelsPerMm, Qt::SolidLine, Qt::FlatCap));
    m_painter.drawLines(dashes);
}

void ChartPainter::fillShoreAndDangers(const StyledLayers& chart)
{
    for (const PlainFeature& feature : chart.layers->shore) {
        if (feature.footprint.kind == Footprint::Kind::Area && !isEverCovered(feature)) {
            fill(feature.footprint.runs, m_palette.land.darker(125));
        }
    }
    for (const Danger& danger : chart.layers->dangers) {
        if (const auto tint = danger.footprint.kind == Footprint::Kind::Area
                                  ? tintOf(danger, m_palette, chart.safetyContourMetres)
                                  : std::nullopt) {
            fill(danger.footprint.runs, *tint);
        }
    }
}

void ChartPainter::drawShore(const ChartLayers& layers)
{
    const double pixelsPerMm = symbolPixelsPerMm(layers.scale);
    for (const PlainFeature& feature : layers.shore) {
        const bool isBuiltLine = feature.className != "COALNE" && feature.footprint.kind == Footprint::Kind::Line;
        const double widthPixels = (isBuiltLine ? 0.4 : 0.28) * pixelsPerMm;
        for (const Polyline& run : feature.footprint.runs) {
            if (run.size() == 1) {
                // No smaller than this, or an islet would be missed.
                const double radiusPixels = std::max(1.0, 0.55 * pixelsPerMm);
                m_painter.setPen(QPen(m_palette.ink, 0.2 * pixelsPerMm));
                m_painter.setBrush(m_palette.land);
                m_painter.drawEllipse(m_viewport.toPixel(run.front()), radiusPixels, radiusPixels);
            } else if (isEverCovered(feature)) {
                drawBroken(run, m_palette.safetyContour, widthPixels, Qt::DashLine);
            } else {
                drawLine(run, m_palette.safetyContour, widthPixels);
            }
        }
    }
    m_painter.setBrush(Qt::NoBrush);
}

} // namespace leadline
