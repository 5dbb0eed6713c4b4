#include "ui/review/ReviewPanel.h"

#include "core/project/Acceptance.h"
#include "render/sheet/Report.h"
#include "render/sheet/Sheet.h"
#include "ui/dialogs/SaveName.h"
#include "ui/panels/Fields.h"
#include "ui/panels/FindingsPanel.h"
#include <QBoxLayout>
#include <QFileInfo>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QStandardItemModel>
#include <QToolButton>

namespace leadline {

namespace {

/// A label after a button back and a button on, named "previous" and "next" and the id.
QHBoxLayout* stepperRow(const QString& id, const std::array<QString, 2>& names, QLabel* label,
                        const std::function<void(int)>& step)
{
    auto* row = new QHBoxLayout;
    for (const int direction : {-1, 1}) {
        auto* button = new QToolButton;
        button->setObjectName((direction < 0 ? "previous" : "next") + id);
        button->setArrowType(direction < 0 ? Qt::LeftArrow : Qt::RightArrow);
        button->setAccessibleName(names[direction < 0 ? 0 : 1]);
        button->setToolTip(button->accessibleName());
        QObject::connect(button, &QToolButton::clicked, label, [step, direction] { step(direction); });
        row->addWidget(button);
    }
    row->addWidget(label, 1);
    return row;
}

} // namespace

ReviewPanel::ReviewPanel(Document& document, ViewState& view, ChartView& chart, FindingsPanel& findings,
                         QWidget* parent)
    : QWidget(parent), m_document(document), m_view(view), m_findings(findings), m_tiles(document, view, chart),
      m_position(plainLabel()), m_message(plainLabel()), m_note(new QLineEdit), m_accept(new QPushButton),
      m_written(plainLabel())
{
    m_position->setObjectName("reviewPosition");
    m_message->setObjectName("reviewMessage");
    m_message->setAlignment(Qt::AlignTop);
    m_note->setObjectName("reviewNote");
    m_note->setAccessibleName(tr("Why the finding is acceptable"));
    m_note->setPlaceholderText(m_note->accessibleName());
    m_accept->setObjectName("acceptFinding");
    m_written->hide();
    connect(m_note, &QLineEdit::textEdited, this, &ReviewPanel::showFinding);
    connect(m_note, &QLineEdit::returnPressed, m_accept, [this] {
        if (!m_note->isReadOnly()) {
            m_accept->click();
        }
    });
    connect(m_accept, &QPushButton::clicked, this, &ReviewPanel::acceptOrWithdraw);
    connect(&findings, &FindingsPanel::currentChanged, this, &ReviewPanel::showFinding);
    connect(&document, &Document::opened, this, [this] { setEnabled(true); });
    connect(&document, &Document::draftChanged, m_written, &QWidget::hide);

    auto* noteRow = new QHBoxLayout;
    noteRow->addWidget(m_note, 1);
    noteRow->addWidget(m_accept);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(4);
    layout->addLayout(stepperRow("Finding", {tr("Previous finding"), tr("Next finding")}, m_position,
                                 [&findings](int direction) { findings.step(direction); }));
    layout->addWidget(m_message, 1);
    layout->addLayout(noteRow);
    layout->addLayout(makeTileRow());
    layout->addLayout(makeSwipeRow());
    layout->addLayout(makeOutputRow());
    layout->addWidget(m_written);
    setEnabled(false);
    showFinding();
}

QLayout* ReviewPanel::makeTileRow()
{
    QLabel* state = plainLabel();
    state->setObjectName("reviewTile");
    auto* end = new QToolButton;
    end->setObjectName("endTiles");
    end->setText(tr("End"));
    end->setToolTip(tr("Forget which tiles were seen"));
    const auto show = [this, state, end] {
        state->setText(m_tiles.state());
        end->setEnabled(m_tiles.hasBegun());
    };
    show();
    connect(&m_tiles, &TileTour::moved, state, show);
    connect(&m_document, &Document::pictureChanged, state, show);
    connect(end, &QToolButton::clicked, &m_tiles, &TileTour::end);
    QHBoxLayout* row = stepperRow("Tile", {tr("Previous tile"), tr("Next tile")}, state,
                                  [this](int direction) { m_tiles.step(direction); });
    row->addWidget(end);
    return row;
}

QLayout* ReviewPanel::makeSwipeRow()
{
    constexpr int steps = 1000;
    auto* before = new QComboBox;
    before->setObjectName("swipeBefore");
    before->setAccessibleName(tr("What to show left of the divider"));
    before->addItems(
        {tr("No swipe"), tr("Swipe: as measured"), tr("Swipe: before the next edits"), tr("Swipe: the other chart")});
    auto* share = new QSlider(Qt::Horizontal);
    share->setObjectName("swipeShare");
    share->setAccessibleName(tr("Position of the divider"));
    share->setRange(0, steps);
    share->setSingleStep(steps / 50);
    share->setPageStep(steps / 5);
    const auto show = [this, before, share] {
        const QSignalBlocker blocker(share);
        before->setCurrentIndex(static_cast<int>(m_view.swipe().before));
        share->setValue(qRound(steps * m_view.swipe().share));
        share->setEnabled(m_view.swipe().before != Swipe::Before::Nothing);
    };
    show();
    connect(&m_view, &ViewState::swipeChanged, before, show);
    connect(before, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_view.setSwipe({static_cast<Swipe::Before>(index), m_view.swipe().share});
    });
    connect(share, &QSlider::valueChanged, this, [this](int value) {
        m_view.setSwipe({m_view.swipe().before, value / double{steps}});
    });
    connect(&m_document, &Document::draftChanged, before, [this, before] {
        const bool hasTwoCharts = m_document.draft().existing != nullptr;
        qobject_cast<QStandardItemModel*>(before->model())
            ->item(static_cast<int>(Swipe::Before::OtherChart))
            ->setEnabled(hasTwoCharts);
        if (!hasTwoCharts && m_view.swipe().before == Swipe::Before::OtherChart) {
            m_view.setSwipe({});
        }
    });
    auto* row = new QHBoxLayout;
    row->addWidget(before);
    row->addWidget(share, 1);
    return row;
}

QLayout* ReviewPanel::makeOutputRow()
{
    auto* report = new QPushButton(tr("Report…"));
    connect(report, &QPushButton::clicked, this, &ReviewPanel::askForReport);
    auto* findings = new QPushButton(tr("Findings…"));
    connect(findings, &QPushButton::clicked, this, [this] {
        askToWrite(
            tr("Export the Findings"), "-findings",
            {tr("Findings as GeoPackage (*.gpkg)"), tr("Findings as CSV (*.csv)"), tr("Findings as JSON (*.json)")});
    });
    auto* row = new QHBoxLayout;
    row->addWidget(report);
    row->addWidget(findings);
    return row;
}

void ReviewPanel::askForReport()
{
    askToWrite(tr("Write the QA Report"), "-report", {tr("Report as PDF (*.pdf)")});
}

void ReviewPanel::askToWrite(const QString& caption, const QString& ending, const QStringList& filters)
{
    const QString path = askForSaveName(*this, caption, titleOf(m_document.committed().compilation) + ending, filters);
    if (!path.isEmpty()) {
        writeTo(path);
    }
}

void ReviewPanel::askForNote()
{
    m_note->setFocus();
    m_note->selectAll();
}

void ReviewPanel::writeTo(const QString& path)
{
    m_written->hide();
    m_document.writeFinishedChart([this, path](const Compilation& compilation, const Progress& progress) {
        exportFindings(compilation, path, progress);
        return [this, path] {
            m_written->setText(tr("Wrote %1").arg(QFileInfo(path).fileName()));
            m_written->show();
        };
    });
}

void ReviewPanel::showFinding()
{
    const std::vector<Finding>& all = m_findings.listed().findings;
    const Finding* finding = m_findings.current();
    const auto accepted = std::ranges::count_if(all, [](const Finding& each) { return each.acceptedNote.has_value(); });
    const bool isAccepted = m_findings.isSelectionAccepted();
    const int selected = m_findings.selectedCount();
    QStringList lines;
    if (finding == nullptr) {
        m_position->setText(tr("Findings: %L1 (accepted: %L2)").arg(all.size()).arg(accepted));
    } else {
        m_position->setText(tr("Finding %L1 of %L2 (accepted: %L3)")
                                .arg(m_findings.currentRow() + 1)
                                .arg(m_findings.rowCount())
                                .arg(accepted));
        lines << nameOf(finding->kind) + ": " + finding->message << m_view.textOf(finding->places.front());
        const std::optional<QString> lapsed = lapsedNoteOf(*finding, m_findings.listed());
        if (lapsed) {
            lines << tr("The chart has changed here since this was accepted.");
        }
        if (isAccepted && finding->severity() == Severity::Hard) {
            lines << tr("Accepted or not, it blocks an export.");
        }
        if (std::exchange(m_shown, *finding) != *finding) {
            m_note->setText(finding->acceptedNote.value_or(lapsed.value_or(QString())));
        }
    }
    m_message->setText(lines.join('\n'));
    m_note->setReadOnly(isAccepted);
    const QString verb = isAccepted ? tr("Withdraw") : tr("Accept");
    m_accept->setText(selected > 1 ? QString("%1 (%L2)").arg(verb).arg(selected) : verb);
    // An acceptance is of the finished chart's geometry.
    const bool isSettled = m_document.isEditable() && m_document.isFinished() && !m_document.isPreviewing() &&
                           !m_document.edits().isBusy();
    m_accept->setEnabled(selected > 0 && isSettled && (isAccepted || !m_note->text().trimmed().isEmpty()));
}

void ReviewPanel::acceptOrWithdraw()
{
    const bool accepts = !m_findings.isSelectionAccepted();
    std::vector<Finding> findings = m_findings.selected();
    // Those that are accepted already keep their own notes.
    std::erase_if(findings, [&](const Finding& finding) { return accepts && finding.acceptedNote; });
    const QString name =
        findings.size() == 1
            ? describe(AcceptStep{{}, {}, {}, {}, accepts})
            : (accepts ? tr("Accept %L1 findings") : tr("Withdraw %L1 acceptances")).arg(findings.size());
    m_document.edit(name, [findings, accepts, listed = m_findings.listed(),
                           note = m_note->text().trimmed()](Draft draft, const Progress&) {
        for (AcceptStep& step : acceptancesOf(findings, listed, note)) {
            step.accepted = accepts;
            draft.project.steps.emplace_back(std::move(step));
        }
        return draft;
    });
}

} // namespace leadline
