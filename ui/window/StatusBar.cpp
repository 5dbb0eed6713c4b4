#include "ui/window/StatusBar.h"

#include "core/base/Text.h"

#include <QLabel>
#include <QProgressBar>
#include <QTimer>
#include <QToolButton>

namespace leadline {

StatusBar::StatusBar(Document& document, ViewState& view, const ChartView& chart, QWidget* parent)
    : QStatusBar(parent), m_document(document), m_view(view), m_position(new QLabel), m_reference(new QLabel),
      m_subject(new QLabel), m_verdictIcon(new QLabel), m_verdict(new QLabel)
{
    auto* progress = new QProgressBar;
    progress->setRange(0, 100);
    progress->setAccessibleName(tr("Progress"));
    progress->setFixedSize(220, fontMetrics().height() + 4);
    auto* cancel = new QToolButton;
    cancel->setObjectName("cancel");
    cancel->setText(tr("Cancel"));
    cancel->setFixedHeight(progress->height() + 2);
    connect(cancel, &QToolButton::clicked, &document, &Document::cancel);
    auto* screenScale = new QLabel;
    m_position->setObjectName("position");
    m_subject->setObjectName("subject");
    QFont bold = font();
    bold.setBold(true);
    m_subject->setFont(bold);
    m_subject->hide();
    connect(&document, &Document::opened, m_subject, &QLabel::clear);
    m_verdict->setObjectName("verdict");
    m_reference->setTextFormat(Qt::PlainText);
    m_position->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    for (QWidget* widget : std::initializer_list<QWidget*>{progress, cancel, m_position, screenScale, m_reference,
                                                           m_subject, m_verdictIcon, m_verdict}) {
        addPermanentWidget(widget);
    }
    for (QLabel* label : {m_position, screenScale, m_reference}) {
        label->setContentsMargins(6, 0, 6, 0);
    }

    m_verdict->setContentsMargins(0, 0, 6, 0);

    // Work that is over in a moment should not make the bar flicker.
    auto* delay = new QTimer(this);
    delay->setSingleShot(true);
    delay->setInterval(200);
    const auto showProgress = [this, progress, cancel] {
        progress->setVisible(m_document.isBusy());
        cancel->setVisible(m_document.isBusy());
    };
    showProgress();
    connect(delay, &QTimer::timeout, this, showProgress);
    connect(&document, &Document::busyChanged, this, [this, delay, showProgress] {
        if (!m_document.isBusy()) {
            delay->stop();
            showProgress();
        } else if (!delay->isActive()) {
            delay->start();
        }
        showVerdict();
    });
    connect(&document, &Document::progressed, progress, [progress](const QString& stage, double share) {
        progress->setFormat(stage + "…");
        progress->setValue(static_cast<int>(100 * share));
    });
    connect(&document, &Document::pictureChanged, this, &StatusBar::showVerdict);
    connect(&view, &ViewState::cursorMoved, this, [this, &view] { showCursor(view.cursor()); });
    connect(&chart, &ChartView::viewportChanged, this, [screenScale, &chart] {
        screenScale->setText(tr("View 1:%L1").arg(std::round(chart.screenScale().denominator), 0, 'f', 0));
    });
}

void StatusBar::showCursor(std::optional<Point> cursor)
{
    QString text;
    if (cursor && m_document.isOpen()) {
        text = m_view.textOf(*cursor);
        const Draft& draft = m_document.picture().compilation.draft;
        const Surface& surface = *draft.surface;
        // With only a chart, nothing was measured.
        if (const auto depth = draft.isFromChart() ? std::nullopt : surface.depthAt(*cursor)) {
            text = tr("Depth %L1 m, measured %L2 m")
                       .arg(*depth, 0, 'f', 2)
                       .arg(*surface.measuredDepthAt(*cursor), 0, 'f', 2) +
                   "    " + text;
        }
    }
    m_position->setText(text);
}

void StatusBar::showVerdict()
{
    if (!m_document.isOpen()) {
        return;
    }
    const Compilation& shown = m_document.picture().compilation;
    const Reference& reference = shownReference(shown);
    const Subject subject = subjectOf(shown.draft);
    if (shown.draft.existing && !m_subject->text().isEmpty() && m_subject->text() != nameOf(subject)) {
        showMessage(tr("Now shown and checked: %1").arg(nameOf(subject)), 10'000);
    }
    m_subject->setText(nameOf(subject));
    m_subject->setVisible(shown.draft.existing != nullptr);
    m_reference->setText(reference.crsName + " · " +
                         (reference.verticalDatum.isEmpty() ? tr("datum unknown") : reference.verticalDatum));
    const auto say = [&](const char* icon, const QString& text) {
        if (m_verdict->text() != text) {
            m_verdictIcon->setPixmap(QIcon(QString(":/icons/%1.svg").arg(icon)).pixmap(16));
        }
        m_verdict->setText(text);
    };
    if (!shown.isVerified()) {
        say("warning", tr("Unverified"));
    } else if (!m_document.isChecked()) {
        say("notice", m_document.isBusy() ? tr("Checking…") : tr("Not checked"));
    } else if (const std::size_t unsafe = countUnsafe(shown.violations); unsafe > 0) {
        say("hard", tr("Unsafe soundings: %L1").arg(unsafe));
    } else if (shown.hardFindings() > 0) {
        say("hard", tr("Hard findings: %L1").arg(shown.hardFindings()));
    } else if (!shown.draft.measured()) {
        say("warning",
            subject == Subject::Existing ? tr("No survey to check against") : tr("As safe as its source chart"));
    } else if (subject == Subject::Existing && shown.checkedSoundings == 0U) {
        say("warning", tr("None of the survey is on it"));
    } else if (std::ranges::count(shown.findings, FindingKind::UnsafeSoundings, &Finding::kind) > 0) {
        // They are inherited: the update was told to leave that part of the chart alone.
        say("warning", tr("Safe only where updated"));
    } else {
        say("safe", m_document.isPreviewing() ? tr("Safe (preview)") : tr("Safe"));
    }
}

} // namespace leadline
