#include "render/sheet/Sheet.h"

#include "core/base/Text.h"
#include "core/io/StagedOutput.h"
#include "render/sheet/Graticule.h"
#include "render/sheet/Paper.h"
#include "render/sheet/Tiles.h"
#include <QImage>
#include <QPainterPath>
#include <QSvgGenerator>

namespace leadline {

namespace {

constexpr double sideMarginMm = 12;
constexpr double headMm = 24;
constexpr double warningMm = 9;
constexpr double footMm = 31;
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
void paintGraticule(QPainter& painter, const Viewport& viewport, const Reference& reference)
{
    const double apartDots = std::min(70 * dotsPerMm, std::max(25 * dotsPerMm, viewport.sizePixels.width() / 6));
    const QRectF frame({}, viewport.sizePixels);
    painter.setFont(paperFont(2.4));
    for (const GraticuleLine& line : graticuleOf(viewport.bounds(), reference, apartDots * viewport.metresPerPixel)) {
        painter.setPen(QPen(QColor(60, 60, 60), 0.1 * dotsPerMm));
        painter.drawPolyline(toPixels(line.points, viewport));
        for (const Point end : {line.points.front(), line.points.back()}) {
            const QPointF at = viewport.toPixel(end);
            const QPointF fromCentre = at - frame.center();
            const bool isOnSide = std::abs(fromCentre.x()) > frame.width() / 2 - 1;
            const bool isAboveOrBelow = std::abs(fromCentre.y()) > frame.height() / 2 - 1;
            if (line.runsNorth ? !isAboveOrBelow : !isOnSide) {
                continue;
            }
            const double outwards = line.runsNorth ? fromCentre.y() : fromCentre.x();
            painter.save();
            painter.translate(at);
            painter.rotate(line.runsNorth ? 0 : -90);
            painter.translate(0, std::copysign(dotsPerMm, outwards));
            painter.drawLine(QPointF(), QPointF(0, -std::copysign(dotsPerMm, outwards)));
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

QString depthsCaption(const Reference& reference)
{
    return reference.verticalDatum.isEmpty()
               ? Text::tr("Depths in metres below an unknown datum")
               : Text::tr("Depths in metres below %1").arg(printable(reference.verticalDatum));
}

Sheet::Sheet(const Compilation& compilation, QString warning)
    : Sheet(shownStyled(compilation), titleOf(compilation), std::move(warning))
{
}

Sheet::Sheet(StyledLayers chart, const QString& title, QString warning)
    : m_chart(std::move(chart)), m_scale(m_chart.layers->scale), m_reference(m_chart.layers->reference),
      m_ground(groundOf(*m_chart.layers)), m_title(printable(title)), m_warning(std::move(warning))
{
    requireSensibleSheet(boundsOf(m_ground), m_scale);
}

QRectF Sheet::frameOn(QSizeF pageMm) const
{
    return QRectF({}, pageMm)
        .adjusted(sideMarginMm, headMm + (m_warning.isEmpty() ? 0 : warningMm), -sideMarginMm, -footMm);
}

QSizeF Sheet::wholePageMm() const
{
    const Box ground = boundsOf(m_ground).grown(m_scale.metres(clearanceMm));
    const QSizeF chartMm(std::ceil(m_scale.millimetres(ground.width())),
                         std::ceil(m_scale.millimetres(ground.height())));
    const QSizeF marginsMm = QSizeF(0, 0) - frameOn({0, 0}).size();
    return chartMm.expandedTo(leastFrameMm) + marginsMm;
}

void Sheet::paintPage(QPainter& painter, QSizeF pageMm, Point centre, const QString& pageName) const
{
    const QRectF frameMm = frameOn(pageMm);
    const QRectF frame(frameMm.topLeft() * dotsPerMm, frameMm.size() * dotsPerMm);
    const Viewport viewport{centre, m_scale.metres(1) / dotsPerMm, frame.size()};

    painter.save();
    painter.translate(frame.topLeft());
    painter.setClipRect(QRectF({}, frame.size()));
    painter.setFont(paperFont(2));
    ChartPainter layers(painter, viewport, Lighting::Day);
    layers.drawAll(m_chart);
    painter.restore();

    // Qt's SVG has no clipping, so the margins are laid over whatever land reaches into them.
    QPainterPath margins;
    margins.addRect(QRectF({}, pageMm * dotsPerMm));
    margins.addRect(frame);
    painter.fillPath(margins, Qt::white);

    painter.save();
    painter.translate(frame.topLeft());
    paintGraticule(painter, viewport, m_reference);
    painter.restore();
    painter.setPen(QPen(Qt::black, 0.3 * dotsPerMm, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(frame);
    paintHead(painter, frame, pageName);
    paintFoot(painter, frame);
}

void Sheet::paintHead(QPainter& painter, const QRectF& frame, const QString& pageName) const
{
    const auto line = [&](double topMm, double heightMm) {
        return QRectF(frame.left(), topMm * dotsPerMm, frame.width(), heightMm * dotsPerMm);
    };
    painter.setPen(Qt::black);
    drawFitted(painter, line(6, 8), Qt::AlignLeft, m_title, paperFont(5.5, true));
    QStringList facts{Text::tr("Scale 1:%1").arg(shortNumber(m_scale.denominator)), depthsCaption(m_reference),
                      pageName};
    facts.removeAll(QString());
    drawFitted(painter, line(14, 4.5), Qt::AlignLeft, facts.join("  ·  "), paperFont(3.2));
    painter.setPen(warningInk);
    painter.setFont(paperFont(3, true));
    painter.drawText(line(19.5, warningMm), Qt::AlignLeft | Qt::AlignVCenter | Qt::TextWordWrap | Qt::TextDontClip,
                     printable(m_warning));
}

void Sheet::paintFoot(QPainter& painter, const QRectF& frame) const
{
    paintScaleBar(painter, frame.bottomLeft() + QPointF(0, 8 * dotsPerMm),
                  std::min(150.0, frame.width() / dotsPerMm - 15), m_scale);
    const QStringList notes{
        m_reference.crsWkt.isEmpty()
            ? Text::tr("Positions are local metres.")
            : Text::tr("Projection: %1. Graticule: WGS 84.").arg(printable(m_reference.crsName)),
        Text::tr(
            "Subscripts are decimetres; underlined figures dry. Black figures are %1 m or less. Grey is not charted.")
            .arg(shortNumber(m_chart.safetyContourMetres)),
        Text::tr("Drawn by Leadline %1. True to scale when printed at 100%.").arg(LEADLINE_VERSION)};
    painter.setPen(Qt::black);
    for (int i = 0; i < notes.size(); ++i) {
        drawFitted(painter, {frame.left(), frame.bottom() + (15 + 3.5 * i) * dotsPerMm, frame.width(), 3.5 * dotsPerMm},
                   Qt::AlignLeft, notes[i], paperFont(2.4));
    }
}

void Sheet::write(const QString& path, const Progress& progress) const
{
    if (path.endsWith(".png", Qt::CaseInsensitive)) {
        writePng(path);
    } else if (path.endsWith(".svg", Qt::CaseInsensitive)) {
        writeSvg(path, progress);
    } else {
        writePdf(path, progress);
    }
}

void Sheet::writePdf(const QString& path, const Progress& progress) const
{
    const QSizeF pageMm = wholePageMm();
    leadline::writePdf(path, QPageSize(pageMm, QPageSize::Millimeter, {}, QPageSize::ExactMatch), m_title,
                       [&](QPainter& painter, QPagedPaintDevice&) {
                           paintPage(painter, pageMm, boundsOf(m_ground).centre(), {});
                           progress.throwIfCancelled();
                       });
}

void Sheet::writeSvg(const QString& path, const Progress& progress) const
{
    writeFile(path, [&](QFile& file) {
        const QSizeF pageMm = wholePageMm();
        QSvgGenerator generator;
        generator.setOutputDevice(&file);
        generator.setResolution(dotsPerInch);
        generator.setSize((pageMm * dotsPerMm).toSize());
        generator.setViewBox(QRectF({}, pageMm * dotsPerMm));
        // Some versions of Qt put this into the XML unescaped, so it is not the user's title.
        generator.setTitle("Leadline");
        QPainter painter;
        if (!painter.begin(&generator)) {
            return false;
        }
        paintPage(painter, pageMm, boundsOf(m_ground).centre(), {});
        progress.throwIfCancelled();
        return painter.end() && file.error() == QFile::NoError;
    });
}

void Sheet::writePng(const QString& path) const
{
    constexpr double marginMm = 12;
    constexpr double finestPixelsPerMm = 6;
    constexpr double mostPixels = 8000;
    const Box bounds = boundsOf(m_ground).grown(m_scale.metres(marginMm));
    const QSizeF sheetMm(std::max(150.0, m_scale.millimetres(bounds.width())), m_scale.millimetres(bounds.height()));
    const double pixelsPerMm = std::min(finestPixelsPerMm, mostPixels / std::max(sheetMm.width(), sheetMm.height()));
    QImage image((sheetMm * pixelsPerMm).toSize().expandedTo({600, 100}), QImage::Format_RGB32);
    {
        QPainter painter(&image);
        QFont font = painter.font();
        font.setPixelSize(16);
        painter.setFont(font);
        ChartPainter layers(painter, {bounds.centre(), m_scale.metres(1) / pixelsPerMm, image.size()}, Lighting::Day);
        layers.drawAll(m_chart);
        layers.drawScaleBar();
        const QRect inner = image.rect().adjusted(16, 16, -16, -16);
        const QStringList caption{"1:" + shortNumber(m_scale.denominator), m_reference.crsName,
                                  depthsCaption(m_reference)};
        painter.drawText(inner, Qt::AlignRight | Qt::AlignBottom, caption.join(" · "));
        painter.setPen(Qt::darkRed);
        painter.drawText(inner, Qt::AlignLeft | Qt::AlignTop | Qt::TextWordWrap, m_warning);
    }
    image.setDotsPerMeterX(qRound(1000 * pixelsPerMm));
    image.setDotsPerMeterY(qRound(1000 * pixelsPerMm));
    constexpr int lightCompression = 70; // Several times faster, for a slightly larger file.
    writeFile(path, [&](QFile& file) { return image.save(&file, "png", lightCompression); });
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
    const QSizeF pageMm = device.pageLayout().paintRect(QPageLayout::Millimeter).size();
    const std::vector<Box> pages = pagesOn(pageMm);
    QPainter painter;
    require(painter.begin(&device));
    painter.scale(device.logicalDpiX() / double{dotsPerInch}, device.logicalDpiY() / double{dotsPerInch});
    for (std::size_t page = 0; page < pages.size(); ++page) {
        try {
            progress.report(Text::tr("Printing"), static_cast<double>(page) / static_cast<double>(pages.size()));
        } catch (const Cancelled&) {
            if (abort) {
                abort();
            }
            throw;
        }
        require(page == 0 || device.newPage());
        paintPage(painter, pageMm, pages[page].centre(),
                  pages.size() > 1 ? Text::tr("Page %1 of %2").arg(page + 1).arg(pages.size()) : QString());
    }
    require(painter.end());
}

void writeSheet(const Compilation& compilation, const QString& path, const QString& warning, const Progress& progress)
{
    Sheet(compilation, warning).write(path, progress);
}

} // namespace leadline
