#pragma once

#include "core/chart/Danger.h"
#include "render/chart/ChartUnit.h"
#include "render/chart/Palette.h"

#include <QHash>
#include <QPainter>

namespace leadline {

/// Draws Leadline's own symbols for wrecks, rocks and obstructions, in the manner of S-52, in either view.
class DangerPainter {
public:
    DangerPainter(QPainter& painter, const Palette& palette, double safetyDepthMetres, double pixelsPerMm,
                  ChartUnit unit = ChartUnit::Metres, bool slopes = false);

    /// A line or an area gets one only if it is a wreck or has a depth.
    void draw(const Danger& danger, QPointF pixel);

private:
    /// About the origin, in millimetres.
    void stroke(QPainter& painter, const Danger& danger) const;
    void strokeDangerLine(QPainter& painter, const Danger& danger, double halfWidthMm) const;
    void strokeWreck(QPainter& painter, const Danger& danger) const;
    void strokeRock(QPainter& painter, const Danger& danger) const;
    QPen inkPen(double widthMm = 0.25) const;

    QPainter& m_painter;
    const Palette& m_palette;
    double m_safetyDepthMetres;
    double m_pixelsPerMm;
    ChartUnit m_unit;
    bool m_slopes;
    QHash<QString, QImage> m_sprites;
};

/// The colour within a danger's dotted line. Nothing if it is deep enough to need none.
std::optional<QColor> tintOf(const Danger& danger, const Palette& palette, double safetyDepthMetres);

/// The order to draw them in, so that no symbol hides that of a shoaler danger.
std::vector<const Danger*> gravestLast(std::span<const Danger> dangers);

} // namespace leadline
