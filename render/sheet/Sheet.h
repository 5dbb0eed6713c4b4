#pragma once

#include "core/project/Output.h"
#include "core/project/ShownChart.h"
#include "render/chart/ChartPainter.h"
#include "render/sheet/SheetOptions.h"

#include <QPagedPaintDevice>

namespace leadline {

/// Such as "Depths in metres below MLLW".
QString depthsCaption(const Reference& reference, ChartUnit unit = ChartUnit::Metres);

/// The chart that a compilation shows, set at true scale with graticule, scale bar, title, datum and units.
/// Drawing needs a QGuiApplication.
class Sheet {
public:
    /// @param warning If not empty, it stands in red on every page.
    Sheet(const Compilation& compilation, QString warning, const SheetOptions& options = {});
    Sheet(StyledLayers chart, const QString& title, QString warning, const SheetOptions& options = {});

    struct Pages {
        QSizeF sizeMm;
        /// Of the map on each. There is at least one.
        std::vector<Point> centres;
    };
    /// On the paper of the options.
    /// @throws InputError if that is too small.
    Pages pages() const;
    /// @param part In pixels, of the whole page at that resolution.
    QImage pictureOf(const Pages& pages, std::size_t page, double pixelsPerMm, const QRect& part) const;

    /// A PDF, SVG, PNG or GeoTIFF, by the extension.
    void write(const QString& path, const Progress& progress = {}) const;

    // Each appears whole or not at all. All but the PDF throw InputError if the paper takes several pages.
    /// Each page is georeferenced, if the chart has a CRS.
    void writePdf(const QString& path, const Progress& progress = {}) const;
    void writeSvg(const QString& path, const Progress& progress = {}) const;
    void writeGeoTiff(const QString& path, const Progress& progress = {}) const;
    /// With no options, the chart with a caption and no margins. It is true to scale at the resolution stored in it.
    void writePng(const QString& path) const;

    /// The ground at the heart of each page, on paper of this size. A page also shows some of its neighbours.
    /// @throws InputError if the paper is too small.
    std::vector<Box> pagesOn(QSizeF printableMm) const;
    /// Prints those pages, each with its own title and graticule.
    /// @param abort Called on cancelling, before the pages so far would be handed over.
    /// @throws InputError if the device fails.
    void print(QPagedPaintDevice& device, const Progress& progress = {}, const std::function<void()>& abort = {}) const;

private:
    bool isPaperStyle() const { return m_options.style != SheetStyle::Screen; }
    /// Where the chart stands on a page, in millimetres.
    QRectF frameOn(QSizeF pageMm) const;
    /// In dots.
    Viewport viewportOn(QSizeF pageMm, Point centre) const;
    QSizeF wholePageMm() const;
    Pages pagesOfSize(QSizeF printableMm) const;
    Pages onePage() const;
    void paintPage(QPainter& painter, const Pages& pages, std::size_t page) const;
    void paintHead(QPainter& painter, const QRectF& frame, const QString& pageName) const;
    void paintFoot(QPainter& painter, const QRectF& frame, const Box& ground) const;
    QStringList notes() const;

    StyledLayers m_chart;
    ChartScale m_scale;
    Reference m_reference;
    Polygons m_ground;
    QString m_title;
    QString m_warning;
    SheetOptions m_options;
};

/// As exportTo(), with any sheet or picture drawn by these options.
QStringList exportWithSheets(const Compilation& compilation, const QString& path, bool allowUnsafe,
                             const SheetOptions& options, const Progress& progress = {});

SheetWriter sheetWriterFor(const SheetOptions& options);

/// A SheetWriter with no options.
void writeSheet(const Compilation& compilation, const QString& path, const QString& warning,
                const Progress& progress = {});

} // namespace leadline
