#include "render/sheet/ComparisonReport.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/compare/ComparisonTable.h"
#include "core/io/StagedOutput.h"
#include "render/sheet/BoxPlots.h"
#include "render/sheet/Pages.h"
#include "render/sheet/Sheet.h"
#include <QFileInfo>
#include <QJsonDocument>
#include <map>

namespace leadline {

namespace {

/// Where the methods are unsafe most often, which is where they differ most.
Point busiestPlace(const Comparison& comparison, const Chart& chart, double cellMetres)
{
    std::map<std::pair<long long, long long>, std::pair<std::size_t, Point>> cells;
    for (const auto& result : comparison.results) {
        for (const Point place : result->unsafePlaces) {
            auto& [count, sum] = cells[{std::llround(place.x / cellMetres), std::llround(place.y / cellMetres)}];
            ++count;
            sum = sum + place;
        }
    }
    if (cells.empty()) {
        return chart.coverage->outline.bounds().centre();
    }
    const auto [count, sum] =
        std::ranges::max_element(cells, {}, [](const auto& cell) { return cell.second.first; })->second;
    return sum * (1 / static_cast<double>(count));
}

void addBoxPlots(Pages& pages, const Comparison& comparison)
{
    constexpr double rowMm = 8;
    pages.heading(Text::tr("Error of the surface"));
    pages.paragraph(Text::tr("Sounding less surface, in metres. Red is deeper than measured. Boxes span the quartiles, "
                             "and whiskers all but a hundredth at each end. Leadline's surface is the smoothed one, "
                             "before its contours are generalised. Double buffering has none."),
                    Pages::Style::Small);
    pages.figure({Pages::widthMm, rowMm * (contourMethodCount + 1)}, [&](QPainter& painter, QSizeF size) {
        const BoxPlots plots(comparison);
        QRectF row(45 * dotsPerMm, 0, size.width() - 48 * dotsPerMm, rowMm * dotsPerMm);
        painter.setFont(paperFont(2.9));
        for (const auto& result : comparison.results) {
            painter.drawText(QRectF(2 * dotsPerMm, row.top(), row.left(), row.height()), Qt::AlignVCenter,
                             nameOf(result->method));
            plots.drawBox(painter, row, result->errors);
            row.translate(0, row.height());
        }
        plots.drawAxis(painter, row);
    });
}

void fillComparison(Pages& pages, const Comparison& comparison, const Chart& chart, const Progress& progress)
{
    pages.fact(Text::tr("Scale"), "1:" + shortNumber(comparison.scale.denominator));
    pages.fact(Text::tr("Source soundings"), QString::number(comparison.sourceSoundings));
    pages.fact(Text::tr("Cell size and buffer radius"), Text::tr("%1 m").arg(localNumber(comparison.cellMetres)));

    pages.heading(Text::tr("Safety and legibility"));
    const QList<QStringList> table = tableOf(comparison);
    std::vector<Pages::Column> columns{{40}};
    for (const double widthMm : {17, 17, 24, 20, 23, 17, 16}) {
        columns.push_back({widthMm, Qt::AlignRight});
    }
    for (const QStringList& row : table) {
        pages.row(row, columns, &row == &table.front() ? Pages::Style::Small : Pages::Style::Plain);
    }
    addBoxPlots(pages, comparison);

    constexpr QSizeF excerptMm(120, 56);
    const Point centre = busiestPlace(comparison, chart, comparison.scale.metres(excerptMm.height()));
    pages.heading(Text::tr("The same ground by each method"), excerptMm.height() + 6);
    pages.paragraph(Text::tr("At chart scale. A red cross is a sounding shoaler than its depth area promises."),
                    Pages::Style::Small);
    for (const auto& result : comparison.results) {
        progress.throwIfCancelled();
        const Chart drawn{.scale = comparison.scale,
                          .reference = {},
                          .assumptions = {},
                          .coverage = chart.coverage,
                          .isobaths = result->isobaths,
                          .safetyContourMetres = chart.safetyContourMetres,
                          .land = chart.land};
        pages.figure(excerptMm,
                     [&](QPainter& painter, QSizeF size) {
                         ChartPainter layers(painter, {centre, drawn.scale.metres(1) / dotsPerMm, size}, Lighting::Day);
                         layers.drawAll(StyledLayers(drawn));
                         layers.drawCrosses(result->unsafePlaces, 0.8 * dotsPerMm);
                     },
                     {nameOf(result->method),
                      Text::tr("Unsafe soundings on the whole chart: %1").arg(result->unsafePlaces.size())});
    }
}

} // namespace

void requireComparisonFormat(const QString& path)
{
    if (!QStringList{"pdf", "csv", "json"}.contains(QFileInfo(path).suffix().toLower())) {
        throw InputError(Text::tr("A comparison is written as .pdf, .csv or .json, not as %1.").arg(path));
    }
}

void writeComparison(const Comparison& comparison, const Compilation& compilation, const QString& path,
                     const Progress& progress)
{
    requireComparisonFormat(path);
    requireNotASource(path, compilation.draft.project.sources.files);
    progress.report(Text::tr("Writing"));
    if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
        Pages::write(path, Text::tr("Comparison of methods"), titleOf(compilation),
                     [&](Pages& pages) { fillComparison(pages, comparison, *compilation.chart, progress); });
        return;
    }
    const QByteArray bytes =
        path.endsWith(".csv", Qt::CaseInsensitive) ? toCsv(comparison) : QJsonDocument(toJson(comparison)).toJson();
    writeFile(path, [&](QFile& file) { return file.write(bytes) == bytes.size(); });
}

} // namespace leadline
