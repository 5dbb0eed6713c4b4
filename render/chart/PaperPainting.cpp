#include "render/chart/ChartPainter.h"
#include "render/chart/Glyphs.h"

#include <QtMath>

namespace leadline {
namespace {

/// Between a figure's ink and the end of a line.
constexpr double figureClearanceMm = 0.3;
constexpr double paperLabelHeightMm = 1.5;

/// A box about a position, from one in millimetres with y down.
Box boxOnMap(Point position, const QRectF& millimetres, double metresPerMm)
{
    return {position + Point{millimetres.left(), -millimetres.bottom()} * metresPerMm,
            position + Point{millimetres.right(), -millimetres.top()} * metresPerMm};
}

QTransform turnOf(const ContourLabel& label)
{
    return QTransform().rotateRadians(-std::atan2(label.direction.y, label.direction.x));
}

} // namespace

const QPainterPath& ChartPainter::paperFigureOf(const ChartedSounding& sounding, ChartUnit unit)
{
    const FigureValue value =
        figureValueOf(unit == ChartUnit::Metres ? sounding.chartedMetres : sounding.measuredMetres, unit);
    QPainterPath& path = m_paperFigures[(10 * value.whole + value.subscript + 1) * (value.dries ? -1 : 1)];
    if (path.isEmpty()) {
        path = slopingFigurePath(value);
    }
    return path;
}

void ChartPainter::findGaps(const StyledLayers& chart)
{
    const double pixelsPerMm = symbolPixelsPerMm(chart.layers->scale);
    const double metresPerMm = pixelsPerMm * m_viewport.metresPerPixel;
    const Box visible = m_viewport.bounds().grown(figureReachMm * metresPerMm);
    m_gaps.emplace(4 * metresPerMm);
    m_paperLabels.clear();
    if (pixelsPerMm < leastLegiblePixelsPerMm) {
        return;
    }
    for (const ChartedSounding& sounding : chart.layers->soundings) {
        if (m_breaksAtFigures && visible.contains(sounding.position)) {
            const QRectF ink = paperFigureOf(sounding, chart.unit).boundingRect();
            m_gaps->add(boxOnMap(sounding.position, ink, metresPerMm).grown(figureClearanceMm * metresPerMm));
        }
    }
    for (const Danger& danger : chart.layers->dangers) {
        if (danger.hasSymbol() && danger.depthMetres && visible.contains(danger.footprint.anchor())) {
            m_gaps->add(boxOnMap(danger.footprint.anchor(), {-2, -1.4, 4, 2.8}, metresPerMm));
        }
    }
    for (const ContourLabel& label : chart.labels) {
        if (!visible.contains(label.centre)) {
            continue;
        }
        const QPainterPath path = turnOf(label).map(
            uprightNumberPath(contourText(label.depthMetres, chart.bands, chart.unit), paperLabelHeightMm));
        const Box gap = boxOnMap(label.centre, path.boundingRect(), metresPerMm).grown(figureClearanceMm * metresPerMm);
        if (!m_gaps->meets(gap)) {
            m_gaps->add(gap);
            m_paperLabels.emplace_back(label.centre, path);
        }
    }
}

std::vector<Polyline> ChartPainter::visiblePartsOf(std::span<const Point> line) const
{
    return m_gaps ? m_gaps->partsOf(line) : std::vector<Polyline>{{line.begin(), line.end()}};
}

void ChartPainter::strokeOnPaper(const QPainterPath& millimetres, Point position, const QColor& ink, ChartScale scale)
{
    const double pixelsPerMm = symbolPixelsPerMm(scale);
    const QPointF pixel = m_viewport.toPixel(position);
    m_painter.strokePath(
        QTransform(pixelsPerMm, 0, 0, pixelsPerMm, pixel.x(), pixel.y()).map(millimetres),
        QPen(ink, std::max(slopingStrokeMm * pixelsPerMm, 0.9), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

void ChartPainter::drawPaperLabels(ChartScale scale)
{
    for (const auto& [centre, path] : m_paperLabels) {
        strokeOnPaper(path, centre, m_palette.contour, scale);
    }
}

} // namespace leadline
