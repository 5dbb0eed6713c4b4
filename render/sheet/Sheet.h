#pragma once

#include "core/project/ShownChart.h"
#include "render/chart/ChartPainter.h"
#include <QPagedPaintDevice>

namespace leadline {

/// Such as "Depths in metres below MLLW".
QString depthsCaption(const Reference& reference);

/// The chart that a compilation shows, set at true scale with graticule, scale bar, title, datum and units.
/// Drawing needs a QGuiApplication.
class Sheet {
public:
    /// @param warning If not empty, it stands in red on every page.
    Sheet(const Compilation& compilation, QString warning);
    Sheet(StyledLayers chart, const QString& title, QString warning);

    /// A PDF, SVG or PNG, by the extension.
    void write(const QString& path, const Progress& progress = {}) const;

    // Each is one page as large as the chart needs, and appears whole or not at all.
    void writePdf(const QString& path, const Progress& progress = {}) const;
    void writeSvg(const QString& path, const Progress& progress = {}) const;
    /// The chart with a caption and no margins, true to scale at the resolution stored in it.
    void writePng(const QString& path) const;

    /// The ground at the heart of each page, on paper of this size. A page also shows some of its neighbours.
    /// @throws InputError if the paper is too small.
    std::vector<Box> pagesOn(QSizeF printableMm) const;
    /// Prints those pages, each with its own title and graticule.
    /// @param abort Called on cancelling, before the pages so far would be handed over.
    /// @throws InputError if the device fails.
    void print(QPagedPaintDevice& device, const Progress& progress = {}, const std::function<void()>& abort = {}) const;

private:
    /// Where the chart stands on a page, in millimetres.
    QRectF frameOn(QSizeF pageMm) const;
    QSizeF wholePageMm() const;
    void paintPage(QPainter& painter, QSizeF pageMm, Point centre, const QString& pageName) const;
    void paintHead(QPainter& painter, const QRectF& frame, const QString& pageName) const;
    void paintFoot(QPainter& painter, const QRectF& frame) const;

    StyledLayers m_chart;
    ChartScale m_scale;
    Reference m_reference;
    Polygons m_ground;
    QString m_title;
    QString m_warning;
};

/// The SheetWriter of both programs.
void writeSheet(const Compilation& compilation, const QString& path, const QString& warning,
                const Progress& progress = {});

} // namespace leadline
