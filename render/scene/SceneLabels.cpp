#include "render/scene/SceneLabels.h"

#include "core/base/LocalNumber.h"
#include "core/isobaths/Figure.h"
#include "render/chart/Glyphs.h"

#include <set>

namespace leadline {

QColor depthColour(double share)
{
    // Sand on the shoals, through green, to blue.
    static const std::array stops{QColor(236, 214, 160), QColor(140, 205, 175), QColor(80, 165, 215),
                                  QColor(60, 95, 175)};
    const double place = std::clamp(share, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t stop = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    return mixed(stops[stop], stops[stop + 1], place - stop);
}

QColor dimmedFor(Lighting lighting, const QColor& colour)
{
    return mixed(colour, Qt::black, lighting == Lighting::Night ? 0.82 : (lighting == Lighting::Dusk ? 0.55 : 0));
}

void drawSceneFigures(QPainter& painter, const Compilation& shown, const Camera& camera, Lighting lighting)
{
    constexpr double pixelsPerMm = 3.4;
    constexpr QSizeF cellPixels(17, 11);
    const std::span<const ChartedSounding> all = shownFigures(shown);
    const QRectF view({}, camera.sizePixels);
    std::vector<std::pair<const ChartedSounding*, QPointF>> seen;
    for (const ChartedSounding& figure : all) {
        if (const auto pixel = camera.toPixel(figure.position, figure.measuredMetres); pixel && view.contains(*pixel)) {
            seen.emplace_back(&figure, *pixel);
        }
    }
    std::ranges::stable_sort(seen, {}, [](const auto& entry) { return entry.first->chartedMetres; });
    const QColor ink = isBright(lighting) ? QColor(15, 25, 40) : Palette::of(lighting).unsafeSounding;
    const QPen pen(ink, figureStrokeMm * pixelsPerMm, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    painter.setRenderHint(QPainter::Antialiasing);
    std::set<std::pair<int, int>> taken;
    for (const auto& [figure, pixel] : seen) {
        const std::pair<int, int> cell(pixel.x() / cellPixels.width(), pixel.y() / cellPixels.height());
        if (taken.contains(cell)) {
            continue;
        }
        for (int around = 0; around < 25; ++around) {
            taken.emplace(cell.first + around % 5 - 2, cell.second + around / 5 - 2);
        }
        const QTransform placed = QTransform::fromTranslate(pixel.x(), pixel.y()).scale(pixelsPerMm, pixelsPerMm);
        painter.strokePath(placed.map(figurePath(figure->chartedMetres)), pen);
    }
}

void drawDepthLegend(QPainter& painter, const Compilation& shown, const Camera& camera, Lighting lighting)
{
    const DepthBands::Table& range = shown.chart->isobaths.bands.table();
    const Palette& colours = Palette::of(lighting);
    const double unit = painter.fontMetrics().height();
    const double textWidth = painter.fontMetrics().horizontalAdvance(shortNumber(range.greatestMetres, 0) + "0.0 m");
    const QRectF bar(camera.sizePixels.width() - textWidth - 2 * unit, camera.sizePixels.height() - 7.2 * unit,
                     0.7 * unit, 6 * unit);
    QLinearGradient gradient(bar.topLeft(), bar.bottomLeft());
    for (int stop = 0; stop <= 6; ++stop) {
        gradient.setColorAt(stop / 6.0, dimmedFor(lighting, depthColour(stop / 6.0)));
    }
    painter.fillRect(bar.adjusted(-0.4 * unit, -0.7 * unit, textWidth + 0.7 * unit, 0.7 * unit), colours.deep);
    painter.fillRect(bar, gradient);
    const auto heightOf = [&](double depth) {
        return bar.top() + bar.height() * (depth - range.leastMetres) / (range.greatestMetres - range.leastMetres);
    };
    const auto mark = [&](double depth, const QColor& colour, bool withText) {
        const double y = heightOf(depth);
        painter.setPen(colour);
        painter.drawLine(QLineF(bar.left(), y, bar.right() + 0.2 * unit, y));
        if (withText) {
            painter.drawText(QRectF(bar.right() + 0.4 * unit, y - unit / 2, textWidth, unit), Qt::AlignVCenter,
                             Text::tr("%1 m").arg(localNumber(depth, 1)));
        }
    };
    mark(range.leastMetres, colours.ink, true);
    mark(range.greatestMetres, colours.ink, true);
    const double safety = shown.draft.project.settings.safetyContourMetres;
    if (safety > range.leastMetres && safety < range.greatestMetres) {
        mark(safety, colours.magenta, std::abs(heightOf(safety) - bar.center().y()) < bar.height() / 2 - unit);
    }
}

} // namespace leadline
