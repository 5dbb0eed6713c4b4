#include "render/chart/ChartPainter.h"

#include "core/base/Text.h"
#include "render/chart/DangerPainter.h"
#include "render/chart/Glyphs.h"

#include <QHash>
#include <QSet>
#include <QtMath>

namespace leadline {
namespace {

constexpr double contourWidthMm = 0.25;
constexpr double safetyContourWidthMm = 0.5;
constexpr double haloMm = 0.25;
constexpr double limitWidthMm = 0.15;

/// @param pixelsPerMm The painter is scaled to millimetres already; this keeps the stroke a pixel wide.
void strokeFigure(QPainter& painter, double figure, const QColor& ink, QColor halo, double pixelsPerMm)
{
    // The halo breaks a contour where safety sets a figure on it.
    const QPainterPath path = figurePath(figure);
    halo.setAlphaF(0.85F);
    painter.strokePath(path, QPen(halo, figureStrokeMm + 2 * haloMm, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.strokePath(path, QPen(ink, std::max(0.85 * figureStrokeMm, 0.9 / pixelsPerMm), Qt::SolidLine, Qt::RoundCap,
                                  Qt::RoundJoin));
}

/// One bit for each side of the picture that the pixel lies well beyond.
unsigned sidesBeyond(QPointF pixel, QSizeF size)
{
    constexpr double margin = 8;
    return (pixel.x() < -margin ? 1U : 0U) | (pixel.x() > size.width() + margin ? 2U : 0U) |
           (pixel.y() < -margin ? 4U : 0U) | (pixel.y() > size.height() + margin ? 8U : 0U);
}

} // namespace

QPolygonF toPixels(std::span<const Point> line, const Viewport& viewport)
{
    constexpr double leastStepPixels = 1.2;
    QPolygonF pixels;
    unsigned sidesOfLastTwo = 0;
    unsigned sidesOfLast = 0;
    for (const Point& point : line) {
        const QPointF pixel = viewport.toPixel(point);
        if (!pixels.isEmpty() && &point != &line.back() &&
            (pixel - pixels.back()).manhattanLength() < leastStepPixels) {
            continue;
        }
        const unsigned sides = sidesBeyond(pixel, viewport.sizePixels);
        if ((sides & sidesOfLastTwo) != 0) {
            pixels.back() = pixel;
            sidesOfLastTwo &= sides;
        } else {
            pixels << pixel;
            sidesOfLastTwo = sides & sidesOfLast;
        }
        sidesOfLast = sides;
    }
    return pixels;
}

ChartPainter::ChartPainter(QPainter& painter, const Viewport& viewport, Lighting lighting, double maxPixelsPerMm)
    : ChartPainter(painter, viewport, drawsVectors(painter) ? Palette::forPaper() : Palette::of(lighting),
                   maxPixelsPerMm)
{
}

ChartPainter::ChartPainter(QPainter& painter, const Viewport& viewport, const Palette& palette, double maxPixelsPerMm)
    : m_painter(painter), m_viewport(viewport), m_isVector(drawsVectors(painter)), m_palette(palette),
      m_maxPixelsPerMm(maxPixelsPerMm), m_isPaper(&palette == &paperChartPalette())
{
}

double ChartPainter::symbolPixelsPerMm(ChartScale scale) const
{
    return std::min(m_viewport.pixelsPerMm(scale), m_maxPixelsPerMm);
}

void ChartPainter::fill(std::span<const Ring> rings, const QColor& colour)
{
    QPainterPath path;
    for (const Ring& ring : rings) {
        if (boundsOf(ring).intersects(m_viewport.bounds())) {
            path.addPolygon(toPixels(ring, m_viewport));
        } else if (path.isEmpty()) {
            return;
        }
    }
    m_painter.fillPath(path, colour);
}

void ChartPainter::clear()
{
    m_painter.fillRect(QRectF({}, m_viewport.sizePixels), m_palette.noData);
}

void ChartPainter::drawAll(const StyledLayers& chart, bool byRole)
{
    clear();
    drawAreas(chart);
    drawContours(chart);
    drawDangers(chart);
    drawSoundings(chart, byRole);
}

void ChartPainter::drawAreas(const StyledLayers& chart)
{
    // Antialiased fills would leave seams between areas, and lines cover their edges anyway.
    m_painter.setRenderHint(QPainter::Antialiasing, false);
    const ChartLayers& layers = *chart.layers;
    if (m_isPaper && !layers.withoutDepths.empty()) {
        findGaps(chart);
    }
    for (const Polygon& polygon : layers.withoutDepths) {
        drawUnsurveyed(polygon, layers.scale);
    }
    // Where depth areas overlap, the shoaler is seen. Dredged areas lie over them.
    std::vector<const AreaFeature*> areas;
    for (const AreaFeature& area : layers.areas) {
        if (area.leastMetres) {
            areas.push_back(&area);
        }
    }
    std::ranges::stable_sort(areas, {},
                             [](const AreaFeature* area) { return std::pair(area->isDredged, -*area->leastMetres); });
    for (const AreaFeature* area : areas) {
        fill(area->polygon.rings, m_palette.shadeOf(*area->leastMetres, chart.safetyContourMetres));
    }
    for (const Polygon& land : layers.land) {
        fill(land.rings, m_palette.land);
    }
    fillShoreAndDangers(chart);
}

void ChartPainter::drawLine(std::span<const Point> line, const QColor& colour, double widthPixels)
{
    if (!boundsOf(line).intersects(m_viewport.bounds())) {
        return;
    }
    if (!m_gaps) {
        drawWhole(line, colour, widthPixels);
        return;
    }
    for (const Polyline& part : m_gaps->partsOf(line)) {
        drawWhole(part, colour, widthPixels);
    }
}

void ChartPainter::drawWhole(std::span<const Point> line, const QColor& colour, double widthPixels)
{
    const QPolygonF pixels = toPixels(line, m_viewport);
    if (m_isVector) {
        m_painter.setPen(QPen(colour, widthPixels, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        m_painter.drawPolyline(pixels);
        return;
    }
    const double ratio = m_painter.device()->devicePixelRatioF();
    if (widthPixels * ratio < 1.7) {
        m_painter.setPen(QPen(colour, 0));
        m_painter.drawPolyline(pixels);
        return;
    }
    // A wide pen's cost grows with the square of a line's length, so it goes in short runs.
    constexpr qsizetype runLength = 16;
    m_painter.setPen(QPen(colour, widthPixels, Qt::SolidLine, Qt::SquareCap, Qt::BevelJoin));
    for (qsizetype first = 0; first + 1 < pixels.size(); first += runLength) {
        m_painter.drawPolyline(&pixels[first], static_cast<int>(std::min(runLength + 1, pixels.size() - first)));
    }
}

void ChartPainter::drawBroken(std::span<const Point> line, const QColor& colour, double widthPixels, Qt::PenStyle style)
{
    if (boundsOf(line).intersects(m_viewport.bounds())) {
        m_painter.setPen(QPen(colour, std::max(1.0, widthPixels), style, Qt::FlatCap));
        for (const Polyline& part : visiblePartsOf(line)) {
            m_painter.drawPolyline(toPixels(part, m_viewport));
        }
    }
}

void ChartPainter::drawLimit(const Polygon& polygon, const QColor& colour, ChartScale scale)
{
    for (const Ring& ring : polygon.rings) {
        drawLine(ring, colour, limitWidthMm * symbolPixelsPerMm(scale));
    }
}

void ChartPainter::drawContours(const StyledLayers& chart)
{
    m_painter.setRenderHint(QPainter::Antialiasing);
    const ChartLayers& layers = *chart.layers;
    const double pixelsPerMm = symbolPixelsPerMm(layers.scale);
    if (m_isPaper) {
        findGaps(chart);
    }
    // A pen draws finer than a screen.
    const double weight = m_isPaper ? 0.55 : 1;
    for (const Polygon& patch : layers.coverage) {
        drawLimit(patch, m_palette.contour, layers.scale);
    }
    for (const AreaFeature& area : layers.areas) {
        if (area.isDredged) {
            for (const Ring& ring : area.polygon.rings) {
                drawBroken(ring, m_palette.safetyContour, contourWidthMm * pixelsPerMm, Qt::DashLine);
            }
        } else if (layers.contours.empty() || !area.leastMetres) {
            drawLimit(area.polygon, m_palette.contour, layers.scale);
        }
    }
    const auto drawEach = [&](std::span<const ContourFeature> contours, const QColor& colour, double widthMm) {
        for (const ContourFeature& contour : contours) {
            if (contour.isApproximate) {
                drawBroken(contour.points, colour, widthMm * pixelsPerMm, Qt::DashLine);
            } else {
                drawLine(contour.points, colour, widthMm * pixelsPerMm);
            }
        }
    };
    drawEach(layers.contours, m_palette.contour, weight * contourWidthMm);
    drawEach(chart.safetyLines, m_palette.safetyContour, weight * safetyContourWidthMm);
    for (const Polygon& land : layers.land) {
        drawLimit(land, m_palette.safetyContour, layers.scale);
    }
    drawShore(layers);
    // Unlike a survey's few lines, a whole cell seen from afar would vanish under its labels.
    constexpr std::size_t fewLabels = 150;
    if (m_isPaper) {
        drawPaperLabels(layers.scale);
    } else if (chart.labels.size() <= fewLabels || m_viewport.pixelsPerMm(layers.scale) >= leastLegiblePixelsPerMm) {
        drawLabels(chart);
    }
}

void ChartPainter::drawDangers(const StyledLayers& chart)
{
    m_painter.setRenderHint(QPainter::Antialiasing);
    const double pixelsPerMm = symbolPixelsPerMm(chart.layers->scale);
    const Box visible = m_viewport.bounds().grown(figureReachMm * pixelsPerMm * m_viewport.metresPerPixel);
    DangerPainter symbols(m_painter, m_palette, chart.safetyContourMetres, pixelsPerMm, chart.unit, m_isPaper);
    for (const Danger* danger : gravestLast(chart.layers->dangers)) {
        if (!danger->footprint.bounds().intersects(visible)) {
            continue;
        }
        for (const Polyline& run : danger->footprint.runs) {
            if (run.size() > 1) {
                drawBroken(run, m_palette.ink, 0.3 * pixelsPerMm, Qt::DotLine);
            }
        }
        symbols.draw(*danger, m_viewport.toPixel(danger->footprint.anchor()));
    }
}

void ChartPainter::drawSoundings(const StyledLayers& chart, bool byRole)
{
    const double pixelsPerMm = symbolPixelsPerMm(chart.layers->scale);
    const double ratio = m_painter.device()->devicePixelRatioF();
    const Box visible = m_viewport.bounds().grown(figureReachMm * pixelsPerMm * m_viewport.metresPerPixel);
    // Stroking thousands of curves is slow, and a chart has only a few hundred different figures.
    QHash<std::pair<double, QRgb>, QImage> sprites;
    for (const ChartedSounding& sounding : chart.layers->soundings) {
        if (!visible.contains(sounding.position)) {
            continue;
        }
        const double depth = sounding.chartedMetres;
        const QColor colour = byRole ? roleColour(sounding.role) : m_palette.inkOf(depth, chart.safetyContourMetres);
        const QPointF pixel = m_viewport.toPixel(sounding.position);
        const double figure =
            chart.unit == ChartUnit::Metres ? depth : figureValueOf(sounding.measuredMetres, chart.unit).asDecimal();
        const auto stroke = [&](QPainter& painter, QPointF at) {
            painter.save();
            painter.setRenderHint(QPainter::Antialiasing);
            painter.translate(at);
            painter.scale(pixelsPerMm, pixelsPerMm);
            strokeFigure(painter, figure, colour,
                         m_palette.shadeOf(chart.bands, chart.bands.bandOf(depth), chart.safetyContourMetres),
                         pixelsPerMm);
            painter.restore();
        };
        if (pixelsPerMm < leastLegiblePixelsPerMm) {
            m_painter.fillRect(QRectF(pixel - QPointF(0.5, 0.5), QSizeF(1, 1)), colour);
            continue;
        }
        if (m_isPaper) {
            m_painter.setRenderHint(QPainter::Antialiasing);
            strokeOnPaper(paperFigureOf(sounding, chart.unit), sounding.position, colour, chart.layers->scale);
            continue;
        }
        if (m_isVector) {
            stroke(m_painter, pixel);
            continue;
        }
        const Box box = Figure(figure).bounds().grown(haloMm + 1 / pixelsPerMm);
        const QPointF corner = QPointF(box.min.x, -box.max.y) * pixelsPerMm;
        QImage& sprite = sprites[{figure, colour.rgb()}];
        if (sprite.isNull()) {
            sprite = QImage((QSizeF(box.width(), box.height()) * pixelsPerMm * ratio).toSize(),
                            QImage::Format_ARGB32_Premultiplied);
            sprite.setDevicePixelRatio(ratio);
            sprite.fill(Qt::transparent);
            QPainter painter(&sprite);
            stroke(painter, -corner);
        }
        m_painter.drawImage(pixel + corner, sprite);
    }
}

void ChartPainter::drawPlainContours(const Isobaths& isobaths, const QColor& colour, double widthPixels)
{
    m_painter.setRenderHint(QPainter::Antialiasing);
    for (const IsobathEdge& edge : isobaths.edges) {
        if (edge.isContour()) {
            drawLine(edge.points, colour, widthPixels);
        }
    }
}

void ChartPainter::drawOutlines(const Polygons& polygons, const QColor& colour, double widthPixels)
{
    m_painter.setRenderHint(QPainter::Antialiasing);
    for (const Polygon& polygon : polygons) {
        for (const Ring& ring : polygon.rings) {
            drawLine(ring, colour, widthPixels);
        }
    }
}

void ChartPainter::drawCrosses(std::span<const Point> places, double sizePixels)
{
    const QPointF falling(sizePixels / 2, sizePixels / 2);
    const QPointF rising(sizePixels / 2, -sizePixels / 2);
    const Box visible = m_viewport.bounds();
    QSet<std::pair<int, int>> taken;
    QList<QLineF> lines;
    for (const Point place : places) {
        if (!visible.contains(place)) {
            continue;
        }
        const QPointF pixel = m_viewport.toPixel(place);
        const std::pair cell(qRound(pixel.x() / sizePixels), qRound(pixel.y() / sizePixels));
        if (!taken.contains(cell)) {
            taken.insert(cell);
            lines << QLineF(pixel - falling, pixel + falling) << QLineF(pixel - rising, pixel + rising);
        }
    }
    m_painter.setRenderHint(QPainter::Antialiasing);
    m_painter.setPen(QPen(QColor(225, 20, 50), sizePixels / 4.5));
    for (const QLineF& line : lines) {
        m_painter.drawLine(line);
    }
}

void ChartPainter::drawLabels(const StyledLayers& chart)
{
    constexpr double leastLabelPixelsPerMm = 3.6;
    const double pixelsPerMm = std::max(symbolPixelsPerMm(chart.layers->scale), leastLabelPixelsPerMm);
    QFont font = m_painter.font();
    font.setPixelSize(qRound(1.37 * contourLabelHeightMm * pixelsPerMm)); // Digits fill 73% of the font's size.
    font.setItalic(true);
    std::vector<QPointF> drawn;
    for (const ContourLabel& label : chart.labels) {
        const QPointF centre = m_viewport.toPixel(label.centre);
        const auto crowds = [&](QPointF other) { return (other - centre).manhattanLength() < 12 * pixelsPerMm; };
        if (sidesBeyond(centre, m_viewport.sizePixels) != 0 || std::ranges::any_of(drawn, crowds)) {
            continue;
        }
        drawn.push_back(centre);
        m_painter.save();
        m_painter.translate(centre);
        m_painter.rotate(-qRadiansToDegrees(std::atan2(label.direction.y, label.direction.x)));
        const QPointF half = QPointF(label.halfLengthMm(), 0.62 * contourLabelHeightMm) * pixelsPerMm;
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(m_palette.shadeOf(label.depthMetres, chart.safetyContourMetres));
        m_painter.drawRoundedRect(QRectF(-half, half), half.y(), half.y());
        m_painter.setFont(font);
        m_painter.setPen(m_palette.safetyContour);
        m_painter.drawText(QRectF(-half, half), Qt::AlignCenter | Qt::TextDontClip,
                           chart.unit == ChartUnit::Metres ? label.text()
                                                           : contourText(label.depthMetres, chart.bands, chart.unit));
        m_painter.restore();
    }
}

void ChartPainter::drawScaleBar()
{
    const double unit = m_painter.fontMetrics().height();
    const double longest = std::min(10 * unit, m_viewport.sizePixels.width() / 2) * m_viewport.metresPerPixel;
    const double decade = std::pow(10, std::floor(std::log10(longest)));
    double metres = decade;
    for (const double factor : {2, 5}) {
        metres = factor * decade <= longest ? factor * decade : metres;
    }
    const QRectF bar(unit, m_viewport.sizePixels.height() - 1.2 * unit, metres / m_viewport.metresPerPixel, unit / 3);
    m_painter.setRenderHint(QPainter::Antialiasing, false);
    m_painter.fillRect(bar.adjusted(-unit / 2, -1.3 * unit, unit / 2, unit / 3), m_palette.deep);
    m_painter.setPen(QPen(m_palette.ink, 0));
    m_painter.setBrush(Qt::NoBrush);
    m_painter.drawRect(bar);
    for (const int quarter : {0, 2}) {
        m_painter.fillRect(QRectF(bar.left() + quarter * bar.width() / 4, bar.top(), bar.width() / 4, bar.height()),
                           m_palette.ink);
    }
    const QRectF above = bar.adjusted(0, -1.15 * unit, 0, -bar.height());
    m_painter.drawText(above, Qt::AlignLeft, "0");
    m_painter.drawText(above, Qt::AlignRight,
                       metres >= 1000 ? Text::tr("%1 km").arg(shortNumber(metres / 1000))
                                      : Text::tr("%1 m").arg(shortNumber(metres, 3)));
}

} // namespace leadline
