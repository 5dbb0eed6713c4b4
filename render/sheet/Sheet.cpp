#include "render/sheet/Sheet.h"

#include "core/base/Text.h"
#include "render/sheet/Graticule.h"
#include "render/sheet/Marginalia.h"
#include "render/sheet/Paper.h"
#include "render/sheet/Tiles.h"
#include <QPainterPath>

namespace leadline {

namespace {

constexpr double sideMarginMm = 12;
constexpr double headMm = 24;
constexpr double warningMm = 9;
constexpr double footMm = 31;
/// What the paper style adds for its border, title block and diagram.
constexpr QMarginsF paperMarginsMm(3, 9, 3, 20);
constexpr QSizeF diagramMm(48, 31);
/// Between the chart and its frame: room for a figure on the outline.
constexpr double clearanceMm = 7;
constexpr QSizeF leastFrameMm(120, 50);

/// One line, in smaller type if need be, and cut short as a last resort.
void drawFitted(QPainter& painter, const QRectF& box, Qt::Alignment alignment, const QString& text, QFont font)
{
    const double share = box.width() / std::max(1.0, QFontMetricsF(font).horizontalAdvance(text));
    font.setPixelSize(static_cast<int>(font.pixelSize() * std::clamp(0.98 * share, 0.55, 1.0)));
    painter.setFont(font);
    painter.drawText(box, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextDontClip,
                     QFontMetricsF(font).elidedText(text, Qt::ElideRight, box.width()));
}

/// The painter is at the frame's corner.
void paintGraticule(QPainter& painter, const Viewport& viewport, const Reference& reference, const ChartPainter& chart,
                    bool hasBorder)
{
    // A graduated border needs two lines on each side.
    const double shorterDots = std::min(viewport.sizePixels.width(), viewport.sizePixels.height());
    const double apartDots = std::clamp(hasBorder ? shorterDots / 5 : viewport.sizePixels.width() / 6,
                                        (hasBorder ? 18 : 25) * dotsPerMm, 70 * dotsPerMm);
    const QRectF frame({}, viewport.sizePixels);
    const std::vector<GraticuleLine> lines =
        graticuleOf(viewport.bounds(), reference, apartDots * viewport.metresPerPixel);
    if (hasBorder) {
        paintGraduatedBorder(painter, viewport, lines);
    }
    const double tickDots = (hasBorder ? 2 : 1) * dotsPerMm;
    painter.setFont(paperFont(2.4));
    for (const GraticuleLine& line : lines) {
        painter.setPen(QPen(QColor(60, 60, 60), (hasBorder ? 0.07 : 0.1) * dotsPerMm));
        for (const Polyline& part : chart.visiblePartsOf(line.points)) {
            painter.drawPolyline(toPixels(part, viewport));
        }
        for (const Point end : {line.points.front(), line.points.back()}) {
            const QPointF at = viewport.toPixel(end);
            const QPointF fromCentre = at - frame.center();
            const bool isOnSide = std::abs(fromCentre.x()) > frame.width() / 2 - 1;
            const bool isAboveOrBelow = std::abs(fromCentre.y()) > frame.height() / 2 - 1;
            const double toCorner = line.runsNorth ? frame.width() / 2 - std::abs(fromCentre.x())
                                                   : frame.height() / 2 - std::abs(fromCentre.y());
            if ((line.runsNorth ? !isAboveOrBelow : !isOnSide) || (hasBorder && toCorner < 4 * dotsPerMm)) {
                continue;
            }
            const double outwards = line.runsNorth ? fromCentre.y() : fromCentre.x();
            painter.save();
            painter.translate(at);
            painter.rotate(line.runsNorth ? 0 : -90);
            painter.translate(0, std::copysign(tickDots, outwards));
            painter.drawLine(QPointF(), QPointF(0, -std::copysign(tickDots, outwards)));
            painter.setPen(Qt::black);
            painter.drawText(QRectF(QPointF(-20, outwards > 0 ? 0 : -3.6) * dotsPerMm, QSizeF(40, 3.6) * dotsPerMm),
                             Qt::AlignCenter | Qt::TextDontClip, line.label);
            painter.restore();
        }
    }
}

void paintScaleBar(QPainter& painter, QPointF corner, double longestMm, ChartScale scale)
{

    const double metres = roundStepAbove(scale.metres(longestMm) / 2.5);
    const int parts = QString::number(metres, 'e', 0).startsWith('2') ? 4 : 5;
    const QSizeF part = QSizeF(scale.millimetres(metres) / parts, 1.4) * dotsPerMm;
    const bool inKilometres = metres >= 5000;
    painter.setFont(paperFont(2.2));
    painter.setPen(QPen(Qt::black, 0.12 * dotsPerMm, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    for (int i = 0; i <= parts; ++i) {
        const QPointF at = corner + QPointF(i * part.width(), 0);
        const QString value = shortNumber(metres * i / parts / (inKilometres ? 1000 : 1), 4);
        painter.drawText(QRectF(at + QPointF(-10, 1.8) * dotsPerMm, QSizeF(20, 3) * dotsPerMm),
                         Qt::AlignCenter | Qt::TextDontClip, value);
        if (i < parts) {
            painter.setBrush(i % 2 == 0 ? Qt::black : Qt::white);
            painter.drawRect(QRectF(at, part));
        } else {
            painter.drawText(at + QPointF(1.5, 1.4) * dotsPerMm, inKilometres ? Text::tr("km") : Text::tr("m"));
        }
    }
}

} // namespace

QString depthsCaption(const Reference& reference, ChartUnit unit)
{
    const auto index = static_cast<qsizetype>(unit);
    if (reference.verticalDatum.isEmpty()) {
        return QStringList{Text::tr("Depths in metres below an unknown datum"),
                           Text::tr("Depths in feet below an unknown datum"),
                           Text::tr("Depths in fathoms below an unknown datum")}
            .at(index);
    }
    return QStringList{Text::tr("Depths in metres below %1"), Text::tr("Depths in feet below %1"),
                       Text::tr("Depths in fathoms below %1")}
        .at(index)
        .arg(printable(reference.verticalDatum));
}

Sheet::Sheet(const Compilation& compilation, QString warning, const SheetOptions& options)
    : Sheet(shownStyled(compilation), titleOf(compilation), std::move(warning), options)
{
}

Sheet::Sheet(StyledLayers chart, const QString& title, QString warning, const SheetOptions& options)
    : m_chart(std::move(chart)), m_scale(m_chart.layers->scale), m_reference(m_chart.layers->reference),
      m_ground(groundOf(*m_chart.layers)), m_title(printable(title)), m_warning(std::move(warning)), m_options(options)
{
    m_chart.unit = options.unit;
    requireSensibleSheet(boundsOf(m_ground), m_scale);
}

QRectF Sheet::frameOn(QSizeF pageMm) const
{
    const QMarginsF margins(sideMarginMm, headMm + (m_warning.isEmpty() ? 0 : warningMm), sideMarginMm, footMm);
    return QRectF({}, pageMm) - (isPaperStyle() ? margins + paperMarginsMm : margins);
}

Viewport Sheet::viewportOn(QSizeF pageMm, Point centre) const
{
    return {centre, m_scale.metres(1) / dotsPerMm, frameOn(pageMm).size() * dotsPerMm};
}

QSizeF Sheet::wholePageMm() const
{
    const Box ground = boundsOf(m_ground).grown(m_scale.metres(clearanceMm));
    const QSizeF chartMm(std::ceil(m_scale.millimetres(ground.width())),
                         std::ceil(m_scale.millimetres(ground.height())));
    const QSizeF marginsMm = QSizeF(0, 0) - frameOn({0, 0}).size();
    // The notes of a paper chart stand beside its diagram.
    return chartMm.expandedTo(leastFrameMm + QSizeF(isPaperStyle() ? diagramMm.width() : 0, 0)) + marginsMm;
}

Sheet::Pages Sheet::pagesOfSize(QSizeF printableMm) const
{
    Pages all{printableMm, {}};
    std::ranges::transform(pagesOn(printableMm), std::back_inserter(all.centres), &Box::centre);
    return all;
}

Sheet::Pages Sheet::pages() const
{
    if (!m_options.paper) {
        return {wholePageMm(), {boundsOf(m_ground).centre()}};
    }
    constexpr std::array ids{QPageSize::A0, QPageSize::A1,     QPageSize::A2,     QPageSize::A3,
                             QPageSize::A4, QPageSize::Letter, QPageSize::Tabloid};
    const QSizeF portraitMm = QPageSize::size(ids[static_cast<std::size_t>(*m_options.paper)], QPageSize::Millimeter);
    const Pages portrait = pagesOfSize(portraitMm);
    const Pages landscape = pagesOfSize(portraitMm.transposed());
    const Box ground = boundsOf(m_ground);
    const bool suitsLandscape = portrait.centres.size() == landscape.centres.size()
                                    ? ground.width() > ground.height()
                                    : landscape.centres.size() < portrait.centres.size();
    return (m_options.orientation ? m_options.orientation == PaperOrientation::Landscape : suitsLandscape) ? landscape
                                                                                                           : portrait;
}

void Sheet::paintPage(QPainter& painter, const Pages& pages, std::size_t page) const
{
    const Viewport viewport = viewportOn(pages.sizeMm, pages.centres[page]);
    const QRectF frame(frameOn(pages.sizeMm).topLeft() * dotsPerMm, viewport.sizePixels);

    painter.save();
    painter.translate(frame.topLeft());
    painter.setClipRect(QRectF({}, frame.size()));
    painter.setFont(paperFont(2));
    ChartPainter layers(painter, viewport, isPaperStyle() ? paperChartPalette() : Palette::forPaper());
    layers.drawAll(m_chart);
    painter.restore();

    // Qt's SVG has no clipping, so the margins are laid over whatever land reaches into them.
    QPainterPath margins;
    margins.addRect(QRectF({}, pages.sizeMm * dotsPerMm));
    margins.addRect(frame);
    painter.fillPath(margins, Qt::white);

    painter.save();
    painter.translate(frame.topLeft());
    paintGraticule(painter, viewport, m_reference, layers, isPaperStyle());
    painter.restore();
    if (!isPaperStyle()) {
        painter.setPen(QPen(Qt::black, 0.3 * dotsPerMm, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(frame);
    }
    paintHead(painter, frame,
              pages.centres.size() > 1 ? Text::tr("Page %1 of %2").arg(page + 1).arg(pages.centres.size()) : QString());
    paintFoot(painter, frame, viewport.bounds());
}

void Sheet::paintHead(QPainter& painter, const QRectF& frame, const QString& pageName) const
{
    const auto line = [&](double topMm, double heightMm) {
        return QRectF(frame.left(), topMm * dotsPerMm, frame.width(), heightMm * dotsPerMm);
    };
    const Qt::Alignment alignment = isPaperStyle() ? Qt::AlignHCenter : Qt::AlignLeft;
    const QString caption = depthsCaption(m_reference, m_options.unit);
    QStringList facts{Text::tr("Scale 1:%1").arg(shortNumber(m_scale.denominator)),
                      isPaperStyle() ? QString() : caption, pageName};
    facts.removeAll(QString());
    painter.setPen(Qt::black);
    drawFitted(painter, line(6, 8), alignment, m_title, paperFont(5.5, true));
    drawFitted(painter, line(isPaperStyle() ? 19.3 : 14, 4.5), alignment, facts.join("  ·  "), paperFont(3.2));
    if (isPaperStyle()) {
        // To take one unit for another is dangerous, so it stands out.
        painter.setPen(paperChartPalette().magenta);
        drawFitted(painter, line(14.3, 4.5), alignment, caption, paperFont(3.4, true));
    }
    painter.setPen(warningInk);
    painter.setFont(paperFont(3, true));
    painter.drawText(line(isPaperStyle() ? 24.5 : 19.5, warningMm),
                     static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextWordWrap | Qt::TextDontClip,
                     printable(m_warning));
}

QStringList Sheet::notes() const
{
    QStringList lines{m_reference.crsWkt.isEmpty()
                          ? Text::tr("Positions are local metres.")
                          : Text::tr("Projection: %1. Graticule: WGS 84.").arg(printable(m_reference.crsName)),
                      QStringList{Text::tr("Subscripts are decimetres. Underlined figures are drying heights."),
                                  Text::tr("Depths are cut to whole feet. Underlined figures are drying heights."),
                                  Text::tr("Subscripts are feet. Underlined figures are drying heights in feet.")}
                          .at(static_cast<qsizetype>(m_options.unit))};
    const QString safety = shortNumber(m_chart.safetyContourMetres);
    if (isPaperStyle()) {
        lines << Text::tr("Green ground dries. Blue water may be shoaler than %1 m. Grey is not charted.").arg(safety);
        if (std::ranges::any_of(m_chart.layers->contours, &ContourFeature::isApproximate)) {
            lines << Text::tr("Dashed contours are approximate.");
        }
    } else {
        lines.back() += ' ' + Text::tr("Black figures are %1 m or less. Grey is not charted.").arg(safety);
    }
    return lines << Text::tr("Drawn by Leadline %1. True to scale when printed at 100%.").arg(LEADLINE_VERSION);
}

void Sheet::paintFoot(QPainter& painter, const QRectF& frame, const Box& ground) const
{
    const double topMm = isPaperStyle() ? borderWidthMm + 4 : 8;
    const double width = frame.width() - (isPaperStyle() ? (diagramMm.width() + 2) * dotsPerMm : 0);
    paintScaleBar(painter, frame.bottomLeft() + QPointF(0, topMm * dotsPerMm), std::min(150.0, width / dotsPerMm - 15),
                  m_scale);
    painter.setPen(Qt::black);
    const QStringList lines = notes();
    for (int i = 0; i < lines.size(); ++i) {
        drawFitted(painter, {frame.left(), frame.bottom() + (topMm + 7 + 3.5 * i) * dotsPerMm, width, 3.5 * dotsPerMm},
                   Qt::AlignLeft, lines[i], paperFont(2.4));
    }
    if (isPaperStyle()) {
        const QPointF corner = frame.bottomRight() + QPointF(-diagramMm.width(), topMm - 1) * dotsPerMm;
        paintConfidenceDiagram(painter, {corner, diagramMm * dotsPerMm}, *m_chart.layers, m_ground, ground);
    }
}

std::vector<Box> Sheet::pagesOn(QSizeF printableMm) const
{
    const QSizeF frameMm = frameOn(printableMm).size();
    if (frameMm.boundedTo(leastFrameMm) != leastFrameMm) {
        const QSizeF leastMm = printableMm - frameMm + leastFrameMm;
        throw InputError(Text::tr("The paper is too small: a sheet needs at least %1 by %2 mm.")
                             .arg(shortNumber(leastMm.width()), shortNumber(leastMm.height())));
    }
    return tilesOver(m_ground, m_scale.metres(frameMm.width() - 2 * clearanceMm),
                     m_scale.metres(frameMm.height() - 2 * clearanceMm));
}

void Sheet::print(QPagedPaintDevice& device, const Progress& progress, const std::function<void()>& abort) const
{
    const auto require = [](bool succeeded) {
        if (!succeeded) {
            throw InputError(Text::tr("The printer did not take the sheet."));
        }
    };
    const Pages all = pagesOfSize(device.pageLayout().paintRect(QPageLayout::Millimeter).size());
    const std::size_t count = all.centres.size();
    QPainter painter;
    require(painter.begin(&device));
    painter.scale(device.logicalDpiX() / double{dotsPerInch}, device.logicalDpiY() / double{dotsPerInch});
    for (std::size_t page = 0; page < count; ++page) {
        try {
            progress.report(Text::tr("Printing"), static_cast<double>(page) / static_cast<double>(count));
        } catch (const Cancelled&) {
            if (abort) {
                abort();
            }
            throw;
        }
        require(page == 0 || device.newPage());
        paintPage(painter, all, page);
    }
    require(painter.end());
}

} // namespace leadline
