#include "render/sheet/Sheet.h"

#include "core/base/Text.h"
#include "core/io/Georeferencing.h"
#include "core/io/StagedOutput.h"
#include "core/project/Output.h"
#include "render/sheet/Paper.h"

#include <QImage>
#include <QSvgGenerator>

namespace leadline {
namespace {

/// About 300 to the inch.
constexpr double sheetPixelsPerMm = 12;

bool isTiffName(const QString& path)
{
    return path.endsWith(".tif", Qt::CaseInsensitive) || path.endsWith(".tiff", Qt::CaseInsensitive);
}

void savePng(QImage image, double pixelsPerMm, const QString& path)
{
    image.setDotsPerMeterX(qRound(1000 * pixelsPerMm));
    image.setDotsPerMeterY(qRound(1000 * pixelsPerMm));
    constexpr int lightCompression = 70; // Several times faster, for a slightly larger file.
    writeFile(path, [&](QFile& file) { return image.save(&file, "png", lightCompression); });
}

} // namespace

void Sheet::write(const QString& path, const Progress& progress) const
{
    if (path.endsWith(".png", Qt::CaseInsensitive)) {
        writePng(path);
    } else if (path.endsWith(".svg", Qt::CaseInsensitive)) {
        writeSvg(path, progress);
    } else if (isTiffName(path)) {
        writeGeoTiff(path, progress);
    } else {
        writePdf(path, progress);
    }
}

Sheet::Pages Sheet::onePage() const
{
    Pages all = pages();
    if (all.centres.size() > 1) {
        throw InputError(Text::tr("At true scale the chart takes %1 pages of this paper, and only a PDF holds several. "
                                  "Choose larger paper, or none.")
                             .arg(all.centres.size()));
    }
    return all;
}

void Sheet::writePdf(const QString& path, const Progress& progress) const
{
    const Pages all = pages();
    std::vector<PlacedMap> maps;
    const QByteArray pdf =
        pdfOf(QPageSize(all.sizeMm, QPageSize::Millimeter, {}, QPageSize::ExactMatch), m_title,
              [&](QPainter& painter, QPagedPaintDevice& device) {
                  for (std::size_t page = 0; page < all.centres.size(); ++page) {
                      if (page > 0) {
                          device.newPage();
                      }
                      paintPage(painter, all, page);
                      maps.push_back({frameOn(all.sizeMm), viewportOn(all.sizeMm, all.centres[page]).bounds()});
                      progress.report(Text::tr("Writing"),
                                      static_cast<double>(page) / static_cast<double>(all.centres.size()));
                  }
              });
    const QByteArray placed = georeferencedPdf(pdf, maps, m_reference.crsWkt);
    writeFile(path, [&](QFile& file) { return !pdf.isEmpty() && file.write(placed) == placed.size(); });
}

void Sheet::writeSvg(const QString& path, const Progress& progress) const
{
    const Pages page = onePage();
    writeFile(path, [&](QFile& file) {
        QSvgGenerator generator;
        generator.setOutputDevice(&file);
        generator.setResolution(dotsPerInch);
        generator.setSize((page.sizeMm * dotsPerMm).toSize());
        generator.setViewBox(QRectF({}, page.sizeMm * dotsPerMm));
        // Some versions of Qt put this into the XML unescaped, so it is not the user's title.
        generator.setTitle("Leadline");
        QPainter painter;
        if (!painter.begin(&generator)) {
            return false;
        }
        paintPage(painter, page, 0);
        progress.throwIfCancelled();
        return painter.end() && file.error() == QFile::NoError;
    });
}

QImage Sheet::pictureOf(const Pages& pages, std::size_t page, double pixelsPerMm, const QRect& part) const
{
    QImage image(part.size(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(-part.topLeft());
    painter.scale(pixelsPerMm / dotsPerMm, pixelsPerMm / dotsPerMm);
    paintPage(painter, pages, page);
    painter.end();
    return image;
}

void Sheet::writeGeoTiff(const QString& path, const Progress& progress) const
{
    constexpr double mostPixels = 20'000;
    const Pages page = onePage();
    const double pixelsPerMm =
        std::min(sheetPixelsPerMm, mostPixels / std::max(page.sizeMm.width(), page.sizeMm.height()));
    const QSize pixels = (page.sizeMm * pixelsPerMm).toSize();
    // The margins are placed too, as if the map ran on under them.
    const Viewport map = viewportOn(page.sizeMm, page.centres.front());
    const QPointF corner = -frameOn(page.sizeMm).topLeft() * dotsPerMm;
    const QPointF opposite = corner + QPointF(pixels.width(), pixels.height()) * (dotsPerMm / pixelsPerMm);
    writeGeoTiffPicture(
        path, pixels, pixelsPerMm, boundsOf(std::array{map.toMap(corner), map.toMap(opposite)}), m_reference.crsWkt,
        [&](int first, int rows) {
            const QImage strip = pictureOf(page, 0, pixelsPerMm, {0, first, pixels.width(), rows})
                                     .convertToFormat(QImage::Format_RGBX8888);
            return QByteArray(reinterpret_cast<const char*>(strip.constBits()), strip.sizeInBytes());
        },
        progress);
}

void Sheet::writePng(const QString& path) const
{
    constexpr double marginMm = 12;
    constexpr double finestPixelsPerMm = 6;
    constexpr double mostPixels = 8000;
    if (m_options.style || m_options.paper || m_options.unit != ChartUnit::Metres) {
        const Pages page = onePage();
        const double pixelsPerMm =
            std::min(sheetPixelsPerMm, mostPixels / std::max(page.sizeMm.width(), page.sizeMm.height()));
        savePng(pictureOf(page, 0, pixelsPerMm, {{}, (page.sizeMm * pixelsPerMm).toSize()}), pixelsPerMm, path);
        return;
    }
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
    savePng(std::move(image), pixelsPerMm, path);
}

void writeSheet(const Compilation& compilation, const QString& path, const QString& warning, const Progress& progress)
{
    Sheet(compilation, warning).write(path, progress);
}

SheetWriter sheetWriterFor(const SheetOptions& options)
{
    return [options](const Compilation& compilation, const QString& path, const QString& warning,
                     const Progress& progress) { Sheet(compilation, warning, options).write(path, progress); };
}

QStringList exportWithSheets(const Compilation& compilation, const QString& path, bool allowUnsafe,
                             const SheetOptions& options, const Progress& progress)
{
    const SheetWriter write = sheetWriterFor(options);
    if (!options.isTiffASheet || !isTiffName(path)) {
        return exportTo(compilation, path, {allowUnsafe, write}, progress);
    }
    const QString objection = objectionToExport(compilation, false);
    if (!objection.isEmpty() && !allowUnsafe) {
        throw UnsafeExport(objection);
    }
    requireNotASource(path, compilation.draft.project.sources.files);
    write(compilation, path, objection, progress);
    return {};
}

} // namespace leadline
