#include "render/chart/Glyphs.h"

#include "core/isobaths/Figure.h"

#include <QPaintEngine>
#include <QPainter>
#include <QTransform>

namespace leadline {
namespace {

/// On a body of 10 by 20, y down.
QPainterPath digitPath(int digit)
{
    QPainterPath path;
    const auto strokes = [&](std::initializer_list<QPointF> points) {
        for (const QPointF point : points) {
            path.lineTo(point);
        }
    };
    switch (digit) {
    case 0:
        path.addRoundedRect(0, 0, 10, 20, 5, 7);
        break;
    case 1:
        path.moveTo(1.5, 4);
        strokes({{6.5, 0}, {6.5, 20}});
        break;
    case 2:
        path.arcMoveTo(0, 0, 10, 10, 170);
        path.arcTo(0, 0, 10, 10, 170, -205);
        strokes({{0, 20}, {10, 20}});
        break;
    case 3:
        path.arcMoveTo(0.3, 0, 9, 9.2, 155);
        path.arcTo(0.3, 0, 9, 9.2, 155, -250);
        path.arcTo(0, 9.2, 10, 10.8, 95, -255);
        break;
    case 4:
        path.moveTo(7.5, 20);
        strokes({{7.5, 0}, {0, 14}, {10, 14}});
        break;
    case 5:
        path.moveTo(9, 0);
        path.lineTo(1.8, 0);
        path.arcTo(-0.8, 7.5, 10.8, 12.5, 135, -280);
        break;
    case 6:
    case 9:
        path.addEllipse(QRectF(0, 8.5, 10, 11.5));
        path.moveTo(0, 14);
        path.cubicTo(0, 6, 2.5, 1, 8, 0);
        break;
    case 7:
        path.moveTo(0, 0);
        strokes({{10, 0}, {3, 20}});
        break;
    default:
        path.addEllipse(QRectF(0.7, 0, 8.6, 9.2));
        path.addEllipse(QRectF(0, 9.2, 10, 10.8));
    }
    return digit == 9 ? QTransform(-1, 0, 0, -1, 10, 20).map(path) : path;
}

QPainterPath centred(const QPainterPath& path)
{
    return path.translated(-path.boundingRect().center());
}

/// From the left of its base line.
QPainterPath numberPath(const QString& number, double heightMm)
{
    constexpr double pitch = 13.5;
    QPainterPath path;
    double left = 0;
    for (const QChar character : number) {
        if (character.isDigit()) {
            path.addPath(digitPath(character.digitValue()).translated(left, -20));
        } else {
            const bool isPoint = character == '.';
            path.moveTo(left, isPoint ? 0 : -9);
            path.lineTo(left + (isPoint ? 0.5 : 8), isPoint ? 0 : -9);
        }
        left += character == '.' ? 5 : pitch;
    }
    return QTransform::fromScale(heightMm / 20, heightMm / 20).map(path);
}

} // namespace

bool drawsVectors(const QPainter& painter)
{
    return painter.paintEngine()->type() != QPaintEngine::Raster || painter.worldTransform().isScaling();
}

QPainterPath slopingFigurePath(FigureValue value)
{
    constexpr double heightMm = 1.6;
    constexpr double subscriptMm = 1.15;
    constexpr double slope = 0.2;
    QPainterPath path = numberPath(QString::number(value.whole), heightMm);
    const double right = path.boundingRect().right();
    if (value.dries) {
        path.moveTo(-0.05, 0.35);
        path.lineTo(right + 0.05, 0.35);
    }
    if (value.subscript != 0) {
        path.addPath(numberPath(QString::number(value.subscript), subscriptMm).translated(right + 0.38, 0.5));
    }
    return centred(QTransform().shear(-slope, 0).map(path));
}

QPainterPath uprightNumberPath(const QString& number, double heightMm)
{
    return centred(numberPath(number, heightMm));
}

QPainterPath figurePath(double chartedDepthMetres)
{
    const Figure figure(chartedDepthMetres);
    QPainterPath path;
    for (const auto& [value, corner] : figure.digits()) {
        path.addPath(QTransform(digitWidthMm / 10, 0, 0, digitHeightMm / 20, corner.x, -corner.y - digitHeightMm)
                         .map(digitPath(value)));
    }
    if (const Polyline line = figure.underline(); !line.empty()) {
        path.moveTo(line.front().x, -line.front().y);
        path.lineTo(line.back().x, -line.back().y);
    }
    return path;
}

} // namespace leadline
