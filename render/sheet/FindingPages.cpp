#include "render/sheet/FindingPages.h"

#include "core/base/LocalNumber.h"
#include "render/chart/ChartPainter.h"
#include "render/chart/SourceValues.h"

#include <map>
#include <numeric>

namespace leadline {
namespace {

constexpr QSizeF findingExcerptMm(116, 76);
constexpr double leastEnlargement = 3;

} // namespace

FindingPages::FindingPages(Pages& pages, const ReportSubject& subject, const StyledLayers& chart)
    : m_pages(pages), m_subject(subject), m_chart(chart), m_findings(subject.found.findings),
      m_depths(depthsOf(m_findings, {subject.found.violations, subject.survey.get(), subject.layers.soundings,
                                     subject.layers.dangers})),
      m_geography(subject.layers.reference), m_order(m_findings.size())
{
    std::iota(m_order.begin(), m_order.end(), 0);
    std::ranges::stable_sort(m_order, {}, [&](std::size_t i) {
        return std::tuple(m_findings[i].isInherited, m_findings[i].severity(), m_findings[i].kind,
                          m_depths[i].leastMetres.value_or(infinity));
    });
    choosePictured();
}

/// Kinds take turns, so that none hides another, but the graver have more turns.
void FindingPages::choosePictured()
{
    constexpr std::size_t mostPictured = 24;
    std::map<FindingKind, int> seen;
    std::vector<std::pair<int, std::size_t>> turns;
    for (std::size_t rank = 0; rank < m_order.size(); ++rank) {
        const Finding& finding = m_findings[m_order[rank]];
        if (finding.severity() != Severity::Notice && finding.kind != FindingKind::DatumMismatch) {
            const int otherWait = finding.severity() == Severity::Hard ? 3 : 12;
            turns.emplace_back((finding.kind == FindingKind::UnsafeSoundings ? 1 : otherWait) * seen[finding.kind]++,
                               rank);
        }
    }
    std::ranges::sort(turns);
    turns.resize(std::min(turns.size(), mostPictured));
    std::ranges::sort(turns, {}, &std::pair<int, std::size_t>::second);
    for (const auto& [turn, rank] : turns) {
        m_pictured.push_back(m_order[rank]);
    }
}

std::vector<Point> FindingPages::picturedPlaces() const
{
    std::vector<Point> places(m_pictured.size());
    std::ranges::transform(m_pictured, places.begin(), [&](std::size_t i) { return m_depths[i].place; });
    return places;
}

void FindingPages::addTable()
{
    const std::array<Pages::Column, 6> columns{{{10}, {32}, {16, Qt::AlignRight}, {18, Qt::AlignRight}, {48}, {50}}};
    const auto metres = [](std::optional<double> value) { return value ? localNumber(*value) : QString(); };
    bool hasHeading = false;
    for (const std::size_t i : m_order) {
        const Finding& finding = m_findings[i];
        if (finding.severity() != Severity::Hard && finding.kind != FindingKind::HiddenShoal) {
            continue;
        }
        if (!std::exchange(hasHeading, true)) {
            m_pages.heading(Text::tr("Every hard finding and hidden shoal"), 25);
            m_pages.row({Text::tr("No."), Text::tr("Kind"), Text::tr("Least depth, m"), Text::tr("Shoaler by, m"),
                         Text::tr("Position"), Text::tr("Description")},
                        columns, Pages::Style::Bold);
        }
        const auto pictured = std::ranges::find(m_pictured, i);
        m_pages.row({pictured == m_pictured.end() ? QString() : QString::number(pictured - m_pictured.begin() + 1),
                     finding.isInherited ? Text::tr("%1 (inherited)").arg(nameOf(finding.kind)) : nameOf(finding.kind),
                     metres(m_depths[i].leastMetres), metres(m_depths[i].shoalerByMetres),
                     m_geography.textOf(m_depths[i].place), finding.message},
                    columns, Pages::Style::Small);
    }
}

void FindingPages::drawExcerpt(QPainter& painter, QSizeF size, std::size_t finding) const
{
    constexpr double widestSpacingMm = 0.5;
    const Survey* survey = m_subject.survey.get();
    double metresPerMm = m_subject.layers.scale.metres(1) / leastEnlargement;
    if (survey != nullptr && m_depths[finding].leastMetres) {
        // A fine survey under a chart of small scale needs more, for its values to be told apart.
        metresPerMm = std::clamp(survey->coverage.spacingMetres / widestSpacingMm, metresPerMm / 4, metresPerMm);
    }
    const Viewport viewport{m_depths[finding].place, metresPerMm / dotsPerMm, size};
    ChartPainter layers(painter, viewport, Lighting::Day, 1.3 * dotsPerMm);
    layers.drawAll(m_chart);
    std::vector<Point> crosses;
    for (const Violation& violation : m_subject.found.violations) {
        if (viewport.bounds().contains(violation.position)) {
            crosses.push_back(violation.position);
        }
    }
    layers.drawCrosses(crosses, 0.5 * dotsPerMm);
    if (survey != nullptr) {
        painter.save();
        painter.setFont(paperFont(2.2));
        drawSourceValues(painter, *survey, viewport, QColor(20, 50, 130));
        painter.restore();
    }
    layers.drawScaleBar();
    painter.setPen(QPen(Palette::of(Lighting::Day).magenta, 0.35 * dotsPerMm));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(viewport.toPixel(viewport.centre), 9 * dotsPerMm, 9 * dotsPerMm);
}

void FindingPages::addExcerpts(const Progress& progress)
{
    if (!m_pictured.empty()) {
        m_pages.heading(m_subject.survey ? Text::tr("The worst findings, enlarged, with source soundings in blue")
                                         : Text::tr("The worst findings, enlarged"),
                        findingExcerptMm.height());
    }
    for (std::size_t number = 0; number < m_pictured.size(); ++number) {
        progress.report(Text::tr("Writing the report"),
                        static_cast<double>(number) / static_cast<double>(m_pictured.size()));
        const std::size_t i = m_pictured[number];
        const Finding& finding = m_findings[i];
        QStringList text{
            QString("%1. %2 (%3)").arg(QString::number(number + 1), nameOf(finding.kind), nameOf(finding.severity())),
            finding.message};
        if (m_depths[i].leastMetres) {
            text << Text::tr("Least depth %1 m").arg(localNumber(*m_depths[i].leastMetres));
        }
        text << m_geography.textOf(m_depths[i].place) << m_geography.textOf(m_depths[i].place, Notation::Grid);
        text.removeDuplicates();
        if (finding.acceptedNote) {
            text << Text::tr("Accepted: %1").arg(*finding.acceptedNote);
        }
        m_pages.figure(
            findingExcerptMm, [&](QPainter& painter, QSizeF size) { drawExcerpt(painter, size, i); }, text);
    }
}

void FindingPages::addAcceptances()
{
    if (std::ranges::none_of(m_findings, [](const Finding& finding) { return finding.acceptedNote.has_value(); })) {
        return;
    }
    const std::array<Pages::Column, 3> columns{{{70}, {34}, {70}}};
    m_pages.heading(Text::tr("Accepted findings"));
    m_pages.row({Text::tr("Finding"), Text::tr("Position"), Text::tr("Note")}, columns, Pages::Style::Bold);
    for (const Finding& finding : m_findings) {
        if (finding.acceptedNote) {
            m_pages.row({nameOf(finding.kind) + ": " + finding.message, m_geography.textOf(finding.places.front()),
                         *finding.acceptedNote},
                        columns);
        }
    }
}

} // namespace leadline
