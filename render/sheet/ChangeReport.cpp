#include "render/sheet/ChangeReport.h"

#include "core/base/Text.h"
#include "core/io/Geography.h"
#include "render/chart/ChartPainter.h"

namespace leadline {
namespace {

constexpr QSizeF changeExcerptMm(56, 36);

void drawEdition(QPainter& painter, const StyledLayers& chart, Point place, const QString& name)
{
    const Viewport viewport{place, chart.layers->scale.metres(1) / dotsPerMm, changeExcerptMm * dotsPerMm};
    const QRectF frame({}, viewport.sizePixels);
    painter.save();
    painter.setClipRect(frame, Qt::IntersectClip);
    ChartPainter(painter, viewport, Lighting::Day).drawAll(chart);
    painter.setPen(QPen(Palette::of(Lighting::Day).magenta, 0.35 * dotsPerMm));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(frame.center(), 4.5 * dotsPerMm, 4.5 * dotsPerMm);
    painter.setPen(QPen(Qt::black, 0.15 * dotsPerMm));
    painter.drawRect(frame);
    painter.setFont(paperFont(2.4));
    const QRectF label(0, 0, painter.fontMetrics().horizontalAdvance(name) + 2 * dotsPerMm, 3.6 * dotsPerMm);
    painter.fillRect(label, Qt::white);
    painter.drawText(label, Qt::AlignCenter, name);
    painter.restore();
}

void addCandidates(Pages& pages, std::span<const ChartChange> candidates, const StyledLayers& before,
                   const StyledLayers& after, const Progress& progress)
{
    pages.heading(nameOf(ChangeKind::CandidateDanger), changeExcerptMm.height());
    for (const ChartChange& change : candidates) {
        progress.report(Text::tr("Writing the report"),
                        static_cast<double>(change.rank) / static_cast<double>(candidates.size()));
        const auto draw = [&](QPainter& painter, QSizeF) {
            drawEdition(painter, before, change.place, Text::tr("Old edition"));
            painter.translate(changeExcerptMm.width() * dotsPerMm, 0);
            drawEdition(painter, after, change.place, Text::tr("New edition"));
        };
        pages.figure(
            {2 * changeExcerptMm.width(), changeExcerptMm.height()}, draw,
            {QString("%1. %2").arg(QString::number(change.rank), degreesAndMinutes(change.degrees)), change.message});
    }
}

void addChangeTable(Pages& pages, std::span<const ChartChange> changes)
{
    constexpr std::size_t mostRows = 100;
    const std::array<Pages::Column, 3> columns{{{10}, {56}, {108}}};
    pages.heading(nameOf(changes.front().kind));
    for (const ChartChange& change : changes.first(std::min(changes.size(), mostRows))) {
        pages.row({QString::number(change.rank), degreesAndMinutes(change.degrees), change.message}, columns);
    }
    if (changes.size() > mostRows) {
        pages.paragraph(Text::tr("These are the first %1 of %2. The list as CSV or JSON has all.")
                            .arg(mostRows)
                            .arg(changes.size()),
                        Pages::Style::Small);
    }
}

} // namespace

void addChanges(Pages& pages, std::span<const ChartChange> changes, const StyledLayers& before,
                const StyledLayers& after, const Progress& progress)
{
    std::vector<std::span<const ChartChange>> byKind;
    for (auto first = changes.begin(); first != changes.end(); first += std::ssize(byKind.back())) {
        byKind.emplace_back(first, std::find_if(first, changes.end(),
                                                [&](const ChartChange& change) { return change.kind != first->kind; }));
    }
    pages.heading(Text::tr("Changes from the old edition"));
    if (changes.empty()) {
        pages.paragraph(Text::tr("The survey agrees with the chart."));
    }
    for (const std::span<const ChartChange> ofKind : byKind) {
        pages.row({nameOf(ofKind.front().kind), QString::number(ofKind.size())},
                  std::array<Pages::Column, 2>{{{146}, {28, Qt::AlignRight}}});
    }
    for (const std::span<const ChartChange> ofKind : byKind) {
        if (ofKind.front().kind == ChangeKind::CandidateDanger) {
            addCandidates(pages, ofKind, before, after, progress);
        } else {
            addChangeTable(pages, ofKind);
        }
    }
}

} // namespace leadline
