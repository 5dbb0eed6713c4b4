#include "render/sheet/Report.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/checks/LayerSafety.h"
#include "core/exchange/FindingsWriter.h"
#include "core/io/StagedOutput.h"
#include "core/update/UpdatedChart.h"
#include "render/sheet/ChangeReport.h"
#include "render/sheet/FindingPages.h"
#include "render/sheet/Pages.h"
#include "render/sheet/Sheet.h"
#include <QDateTime>
#include <QFileInfo>
#include <map>

namespace leadline {

namespace {

class QaReport {
public:
    QaReport(Pages& pages, const ReportSubject& subject, const Progress& progress)
        : m_pages(pages), m_subject(subject), m_findings(subject.found.findings),
          m_chart(std::make_shared<const ChartLayers>(subject.layers),
                  subject.settings.value_or(ChartSettings{}).safetyContourMetres),
          m_findingPages(pages, subject, m_chart), m_progress(progress)
    {
        for (const Violation& violation : subject.found.violations) {
            if (violation.promisedMetres) {
                m_unsafePlaces.push_back(violation.position);
            }
        }
    }

    void write()
    {
        addVerdict();
        addOverview();
        addCounts();
        addFindingsByKind();
        if (m_subject.before) {
            addChanges(m_pages, m_subject.changes, {m_subject.before, m_chart.safetyContourMetres}, m_chart,
                       m_progress);
        }
        addSources();
        addSettings();
        m_findingPages.addTable();
        m_findingPages.addExcerpts(m_progress);
        m_findingPages.addAcceptances();
    }

private:
    void addVerdict()
    {
        const QColor unverified(170, 95, 0);
        const std::size_t hard = countOf(m_findings, Severity::Hard);
        if (hard > 0) {
            m_pages.banner(m_subject.survey
                               ? Text::tr("FAILED: hard findings: %1; soundings shoaler than charted: %2.")
                                     .arg(hard)
                                     .arg(m_unsafePlaces.size())
                               : Text::tr("FAILED: hard findings: %1. Not checked against a survey.").arg(hard),
                           warningInk);
        } else if (m_subject.survey && m_subject.found.checkedSoundings == 0) {
            m_pages.banner(Text::tr("UNVERIFIED: no hard findings, but none of the survey lies on the chart."),
                           unverified);
        } else if (!m_subject.survey) {
            m_pages.banner(Text::tr("UNVERIFIED: no hard findings, but not checked against a survey."), unverified);
        } else if (std::ranges::count(m_findings, FindingKind::UnsafeSoundings, &Finding::kind) > 0) {
            m_pages.banner(Text::tr("PASSED only where updated: elsewhere, soundings are still shoaler than charted."),
                           unverified);
        } else {
            m_pages.banner(Text::tr("PASSED: no hard findings, and no sounding is shoaler than charted."),
                           QColor(0, 110, 60));
        }
        for (const Finding& finding : m_findings) {
            if (finding.kind == FindingKind::DatumMismatch) {
                m_pages.paragraph(finding.message, Pages::Style::Bold);
            }
        }
        m_pages.paragraph(Text::tr("Written %1 UTC.").arg(QDateTime::currentDateTimeUtc().toString("yyyy-MM-dd hh:mm")),
                          Pages::Style::Small);
    }

    /// Where both the chart and the survey are, with the pictured findings by their numbers.
    void addOverview()
    {
        Box bounds = boundsOf(m_subject.layers);
        if (m_subject.survey && (!m_subject.settings || m_subject.before) &&
            bounds.intersects(m_subject.survey->soundings.bounds())) {
            bounds = m_subject.survey->soundings.bounds();
        }
        if (bounds.isEmpty()) {
            return;
        }
        const double heightMm =
            std::clamp(Pages::widthMm * bounds.height() / std::max(bounds.width(), 1e-3), 40.0, 90.0);
        m_pages.figure({Pages::widthMm, heightMm}, [&](QPainter& painter, QSizeF size) {
            const Viewport viewport = Viewport::fitting(bounds, size);
            ChartPainter layers(painter, viewport, Lighting::Day, dotsPerMm / 2);
            layers.drawAreas(m_chart);
            for (const ContourFeature& contour : m_subject.layers.contours) {
                if (boundsOf(contour.points).intersects(viewport.bounds())) {
                    painter.setPen(QPen(Palette::of(Lighting::Day).contour, 0.08 * dotsPerMm));
                    painter.drawPolyline(toPixels(contour.points, viewport));
                }
            }
            layers.drawCrosses(m_unsafePlaces, 0.8 * dotsPerMm);
            layers.drawScaleBar();
            const std::vector<Point> pictured = m_findingPages.picturedPlaces();
            for (std::size_t i = pictured.size(); i-- > 0;) {
                const QPointF radius(2 * dotsPerMm, 2 * dotsPerMm);
                const QPointF at = viewport.toPixel(pictured[i]);
                painter.setPen(QPen(Qt::black, 0.15 * dotsPerMm));
                painter.setBrush(QColor(255, 255, 255, 220));
                painter.drawEllipse(QRectF(at - radius, at + radius));
                painter.drawText(QRectF(at - radius, at + radius), Qt::AlignCenter | Qt::TextDontClip,
                                 QString::number(i + 1));
            }
        });
    }

    void addCounts()
    {
        const ChartLayers& layers = m_subject.layers;
        m_pages.heading(Text::tr("Counts"));
        m_pages.fact(Text::tr("Chart"), Text::tr("Depth areas: %1; contours: %2; soundings: %3")
                                            .arg(layers.areas.size())
                                            .arg(layers.contours.size())
                                            .arg(layers.soundings.size()));
        if (const Survey* survey = m_subject.survey.get()) {
            m_pages.fact(Text::tr("Source soundings"), QString::number(survey->count()));
            m_pages.fact(Text::tr("On the chart, and checked"), QString::number(m_subject.found.checkedSoundings));
            m_pages.fact(Text::tr("Shoaler than charted"), QString::number(m_unsafePlaces.size()));

            m_pages.fact(Text::tr("Water given away"),
                         Text::tr("%1% of the source soundings are deeper than their area says")
                             .arg(localNumber(m_subject.found.givenAwayPercent, 1)));
        }
    }

    void addFindingsByKind()
    {
        m_pages.heading(Text::tr("Findings"));
        if (m_findings.empty()) {
            m_pages.paragraph(Text::tr("Nothing was found."));
            return;
        }
        const std::array<Pages::Column, 4> columns{{{90}, {28}, {28, Qt::AlignRight}, {28, Qt::AlignRight}}};
        m_pages.row({Text::tr("Kind"), Text::tr("Severity"), Text::tr("Found"), Text::tr("Accepted")}, columns,
                    Pages::Style::Bold);
        std::map<std::tuple<bool, Severity, FindingKind>, std::pair<int, int>> counts;
        for (const Finding& finding : m_findings) {
            auto& [found, accepted] = counts[{finding.isInherited, finding.severity(), finding.kind}];
            ++found;
            accepted += finding.acceptedNote ? 1 : 0;
        }
        for (const auto& [group, count] : counts) {
            const auto [isInherited, severity, kind] = group;
            m_pages.row({nameOf(kind), isInherited ? Text::tr("Inherited") : nameOf(severity),
                         QString::number(count.first), QString::number(count.second)},
                        columns);
        }
    }

    void addSources()
    {
        m_pages.heading(Text::tr("Sources"));
        if (m_subject.sources.empty()) {
            m_pages.paragraph(Text::tr("Synthetic demo"));
        }
        for (std::size_t source = 0; source < m_subject.sources.size(); ++source) {
            const SurveyFile& file = m_subject.sources[source];
            const auto add = [&](const QString& name, const QString& checksum) {
                m_pages.row({file.options.isChart ? Text::tr("Chart") : Text::tr("Survey"),
                             printable(name) + "\nSHA-256 " + (checksum.isEmpty() ? Text::tr("unknown") : checksum)},
                            std::array<Pages::Column, 2>{{{24}, {150}}});
            };
            if (std::ranges::count(m_subject.checksums, source, &FileChecksum::source) == 0) {
                add(QFileInfo(file.path).fileName(), {});
            }
            for (const FileChecksum& part : m_subject.checksums) {
                if (part.source == source) {
                    add(part.fileName, part.sha256);
                }
            }
        }
        QStringList assumptions =
            m_subject.layers.assumptions + (m_subject.survey ? m_subject.survey->assumptions : QStringList());
        assumptions.removeDuplicates();
        if (!assumptions.isEmpty()) {
            m_pages.heading(Text::tr("Assumptions"));
        }
        for (const QString& assumption : assumptions) {
            m_pages.paragraph(assumption);
        }
    }

    void addSettings()
    {
        const auto datumOf = [](const Reference& reference) {
            return reference.verticalDatum.isEmpty() ? Text::tr("unknown") : reference.verticalDatum;
        };
        const auto metres = [](double value) { return Text::tr("%1 m").arg(localNumber(value)); };
        m_pages.heading(Text::tr("Settings"));
        m_pages.fact(Text::tr("Scale"), "1:" + shortNumber(m_subject.layers.scale.denominator));
        m_pages.fact(Text::tr("CRS"), m_subject.layers.reference.crsName);
        m_pages.fact(Text::tr("Vertical datum of the chart"), datumOf(m_subject.layers.reference));
        if (m_subject.survey) {
            m_pages.fact(Text::tr("Vertical datum of the survey"), datumOf(m_subject.survey->reference));
        }
        QStringList levels;
        for (const double level : m_chart.bands.levelsMetres()) {
            levels << shortNumber(level);
        }
        m_pages.fact(Text::tr("Contours, m"), levels.isEmpty() ? Text::tr("none") : levels.join(", "));
        if (!m_subject.settings) {
            return;
        }
        const ChartSettings& settings = *m_subject.settings;
        const Legibility& limits = settings.legibility;
        m_pages.fact(Text::tr("Safety contour"), metres(settings.safetyContourMetres));
        m_pages.fact(Text::tr("Generalising"),
                     settings.generalise ? Text::tr("Ring radius %1 mm, line distance %2 mm, aggregation %3 mm")
                                               .arg(localNumber(limits.radiusMm), localNumber(limits.distanceMm),
                                                    localNumber(limits.aggregationMm))
                                         : Text::tr("off"));
        m_pages.fact(Text::tr("Sounding method"),
                     settings.soundings ? nameOf(settings.soundingMethod) : Text::tr("off"));
        m_pages.fact(Text::tr("Depths from 21 to 31 m"), settings.rounding == DepthRounding::Decimetres
                                                             ? Text::tr("in decimetres")
                                                             : Text::tr("in half metres"));
        m_pages.fact(Text::tr("Zone of confidence"),
                     std::array{"A1", "A2", "B", "C", "D", "U"}[static_cast<std::size_t>(settings.confidence) - 1]);
        if (!settings.profile.isEmpty()) {
            m_pages.fact(Text::tr("Office profile"), settings.profile);
        }
        if (!m_subject.edits.isEmpty()) {
            m_pages.fact(Text::tr("Edits"), m_subject.edits.join("; "));
        }
    }

    Pages& m_pages;
    const ReportSubject& m_subject;
    const std::vector<Finding>& m_findings;
    StyledLayers m_chart;
    FindingPages m_findingPages;
    std::vector<Point> m_unsafePlaces;
    const Progress& m_progress;
};

/// Each kind of edit once, with how often it was made.
QStringList editsOf(std::span<const Step> steps)
{
    QStringList all;
    for (const Step& step : steps) {
        if (!std::holds_alternative<AcceptStep>(step)) {
            all << describe(step);
        }
    }
    QStringList edits = all;
    edits.removeDuplicates();
    for (QString& edit : edits) {
        if (const qsizetype times = all.count(edit); times > 1) {
            edit = Text::tr("%1 (%2 times)").arg(edit, QString::number(times));
        }
    }
    return edits;
}

} // namespace

ReportSubject reportSubjectOf(const Compilation& compilation, const Progress& progress)
{
    const Draft& draft = compilation.draft;
    ReportSubject subject{.layers = *shownLayers(compilation),
                          .found = {compilation.violations, compilation.findings},
                          .survey = draft.measured(),
                          .sources = draft.project.sources.files,
                          .checksums = draft.project.fileChecksums,
                          .title = titleOf(compilation)};
    if (subjectOf(draft) != Subject::Existing) {
        subject.settings = draft.project.settings;
        subject.edits = editsOf(draft.project.steps);
    }
    if (compilation.updated) {
        subject.before = draft.existing;
        subject.changes = compilation.updated->changes;
    }
    if (subject.survey) {
        const SoundingVerdicts verdicts = testSoundings(subject.layers, *subject.survey, progress);
        subject.found.checkedSoundings = verdicts.checked;
        subject.found.givenAwayPercent = verdicts.givenAwayPercent();
    }
    return subject;
}

void writeReport(const ReportSubject& subject, const QString& path, const Progress& progress)
{
    requireNotASource(path, subject.sources);
    progress.report(Text::tr("Writing the report"));
    QString title = subject.title;
    if (title.isEmpty() && !subject.sources.empty()) {
        const auto chart =
            std::ranges::find_if(subject.sources, [](const SurveyFile& file) { return file.options.isChart; });
        title = QFileInfo((chart == subject.sources.end() ? subject.sources.front() : *chart).path).fileName();
    }
    Pages::write(path, Text::tr("Quality assurance report"), title, [&](Pages& pages) {
        QaReport(pages, subject, progress).write();
        progress.throwIfCancelled();
    });
}

void exportFindings(const Compilation& compilation, const QString& path, const Progress& progress)
{
    if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
        writeReport(reportSubjectOf(compilation, progress), path, progress);
        return;
    }
    if (!isFindingsFormat(path)) {
        throw InputError(Text::tr("Findings are written as .pdf, .gpkg, .csv or .json, not as %1.").arg(path));
    }
    requireNotASource(path, compilation.draft.project.sources.files);
    progress.report(Text::tr("Writing"));
    writeFindings(compilation.findings, compilation.chart->reference, path);
}

} // namespace leadline
