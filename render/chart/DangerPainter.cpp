#include "render/chart/DangerPainter.h"

#include "render/chart/Glyphs.h"

#include <numbers>

namespace leadline {
namespace {

bool isAlwaysSeen(const Danger& danger)
{
    return danger.waterLevel == WaterLevel::Dry || danger.waterLevel == WaterLevel::PartlySubmerged;
}

bool dries(const Danger& danger)
{
    return danger.depthMetres ? *danger.depthMetres < 0 : danger.waterLevel == WaterLevel::Drying;
}

/// A wreck that is no danger to shipping, or foul ground.
bool isHarmless(const Danger& danger)
{
    return !danger.depthMetres &&
           (danger.attributes.value("CATWRK") == "1" || danger.attributes.value("CATOBS") == "7");
}

bool showsHull(const Danger& danger)
{
    const QString category = danger.attributes.value("CATWRK");
    return isAlwaysSeen(danger) || dries(danger) || category == "4" || category == "5";
}

} // namespace

std::optional<QColor> tintOf(const Danger& danger, const Palette& palette, double safetyDepthMetres)
{
    if (dries(danger)) {
        return palette.drying;
    }
    if (isAlwaysSeen(danger) && !danger.depthMetres) {
        return palette.land;
    }
    return isHarmless(danger) || danger.depthMetres > std::max(20.0, safetyDepthMetres)
               ? std::nullopt
               : std::optional(palette.veryShallow);
}

std::vector<const Danger*> gravestLast(std::span<const Danger> dangers)
{
    std::vector<const Danger*> sorted;
    for (const Danger& danger : dangers) {
        sorted.push_back(&danger);
    }
    std::ranges::stable_sort(sorted, std::greater{}, [](const Danger* danger) {
        return danger->depthMetres.value_or(isHarmless(*danger) ? infinity : 0);
    });
    return sorted;
}

DangerPainter::DangerPainter(QPainter& painter, const Palette& palette, double safetyDepthMetres, double pixelsPerMm,
                             ChartUnit unit, bool slopes)
    : m_painter(painter), m_palette(palette), m_safetyDepthMetres(safetyDepthMetres), m_pixelsPerMm(pixelsPerMm),
      m_unit(unit), m_slopes(slopes)
{
}

void DangerPainter::draw(const Danger& danger, QPointF pixel)
{
    if (!danger.hasSymbol()) {
        return;
    }
    const auto strokeAt = [&](QPainter& painter, QPointF at) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(at);
        painter.scale(m_pixelsPerMm, m_pixelsPerMm);
        stroke(painter, danger);
        painter.restore();
    };
    if (drawsVectors(m_painter)) {
        strokeAt(m_painter, pixel);
        return;
    }
    if (m_pixelsPerMm < leastLegiblePixelsPerMm) {
        m_painter.fillRect(QRectF(pixel - QPointF(1, 1), QSizeF(2, 2)), m_palette.ink);
        return;
    }
    // A rocky coast has hundreds of symbols, and only a few different ones.
    const QStringList looks{describe(danger), QString::number(static_cast<int>(danger.waterLevel)),
                            danger.attributes.value("CATWRK"), danger.attributes.value("CATOBS"),
                            danger.attributes.value("EXPSOU")};
    const QPointF corner = QPointF(3.2, 2.6) * -m_pixelsPerMm;
    QImage& sprite = m_sprites[looks.join('|')];
    if (sprite.isNull()) {
        const double ratio = m_painter.device()->devicePixelRatioF();
        sprite = QImage((QSizeF(corner.x(), corner.y()) * -2 * ratio).toSize(), QImage::Format_ARGB32_Premultiplied);
        sprite.setDevicePixelRatio(ratio);
        sprite.fill(Qt::transparent);
        QPainter painter(&sprite);
        strokeAt(painter, -corner);
    }
    m_painter.drawImage(pixel + corner, sprite);
}

QPen DangerPainter::inkPen(double widthMm) const
{
    return {m_palette.ink, std::max(widthMm, 0.9 / m_pixelsPerMm), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

void DangerPainter::stroke(QPainter& painter, const Danger& danger) const
{
    if (danger.depthMetres) {
        const FigureValue value = figureValueOf(
            m_unit == ChartUnit::Metres ? chartedDepth(*danger.depthMetres) : *danger.depthMetres, m_unit);
        const QPainterPath figure = m_slopes ? slopingFigurePath(value) : figurePath(value.asDecimal());
        const QRectF bounds = figure.boundingRect();
        const double size = std::min(m_slopes ? 0.9 : 0.68, 3.7 / bounds.width());
        strokeDangerLine(painter, danger, std::max(dangerRadiusMm, size * bounds.width() / 2 + 0.65));
        painter.strokePath(QTransform::fromScale(size, size).map(figure.translated(-bounds.center())),
                           inkPen(m_slopes ? slopingStrokeMm : 0.22));
    } else if (danger.kind == DangerKind::Wreck) {
        strokeWreck(painter, danger);
    } else if (danger.kind == DangerKind::Rock) {
        strokeRock(painter, danger);
    } else if (isHarmless(danger)) {
        painter.setPen(inkPen());
        painter.drawLines({QLineF(-0.3, -1.2, -0.7, 1.2), QLineF(0.7, -1.2, 0.3, 1.2), QLineF(-1.1, -0.45, 1.3, -0.45),
                           QLineF(-1.3, 0.45, 1.1, 0.45)});
    } else {
        painter.scale(0.75, 0.75);
        strokeDangerLine(painter, danger, dangerRadiusMm);
    }
}

void DangerPainter::strokeDangerLine(QPainter& painter, const Danger& danger, double halfWidthMm) const
{
    // A ship that keeps to the safety contour can still meet this one.
    const bool isIsolated =
        danger.attributes.value("EXPSOU") == "2" && danger.depthMetres.value_or(0) < m_safetyDepthMetres;
    painter.setPen(isIsolated ? QPen(m_palette.magenta, 0.45) : QPen(Qt::NoPen));
    painter.setBrush(tintOf(danger, m_palette, m_safetyDepthMetres).value_or(Qt::transparent));
    painter.drawEllipse(QPointF(), halfWidthMm, dangerRadiusMm);
    painter.setPen(inkPen(0.3));
    constexpr int dots = 16;
    for (int dot = 0; dot < dots; ++dot) {
        const double angle = 2 * std::numbers::pi * dot / dots;
        painter.drawPoint(QPointF(halfWidthMm * std::cos(angle), dangerRadiusMm * std::sin(angle)));
    }
}

void DangerPainter::strokeWreck(QPainter& painter, const Danger& danger) const
{
    if (showsHull(danger)) {
        painter.setPen(inkPen());
        painter.setBrush(m_palette.ink);
        painter.drawPolygon(QPolygonF({{-1.9, -0.7}, {1.5, 0.6}, {-1.2, 0.6}}));
        painter.drawLines({QLineF(-2.1, 0.6, 2.1, 0.6), QLineF(0, 0, 0.65, -1.7)});
        return;
    }
    if (!isHarmless(danger)) {
        strokeDangerLine(painter, danger, dangerRadiusMm + 0.3);
    }
    painter.setPen(inkPen());
    painter.drawLines({QLineF(-1.6, 0, 1.6, 0), QLineF(0, -1.05, 0, 1.05), QLineF(-0.9, -0.55, -0.9, 0.55),
                       QLineF(0.9, -0.55, 0.9, 0.55)});
}

void DangerPainter::strokeRock(QPainter& painter, const Danger& danger) const
{
    if (dries(danger) || isAlwaysSeen(danger)) {
        painter.setPen(inkPen());
        painter.drawLines(
            {QLineF(-1.1, 0, 1.1, 0), QLineF(-0.55, -0.95, 0.55, 0.95), QLineF(0.55, -0.95, -0.55, 0.95)});
        return;
    }
    if (danger.waterLevel == WaterLevel::Awash) {
        painter.setPen(inkPen(0.35));
        painter.drawPoints(QPolygonF({{-0.65, -0.65}, {0.65, -0.65}, {-0.65, 0.65}, {0.65, 0.65}}));
    } else {
        strokeDangerLine(painter, danger, dangerRadiusMm);
    }
    painter.setPen(inkPen());
    painter.drawLines({QLineF(-1.15, 0, 1.15, 0), QLineF(0, -1.15, 0, 1.15)});
}

} // namespace leadline
