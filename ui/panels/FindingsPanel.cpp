#include "ui/panels/FindingsPanel.h"

#include "core/project/Probes.h"
#include "ui/panels/Fields.h"
#include "ui/review/FindingsFilterBar.h"

#include <QHeaderView>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QTreeView>
#include <QVBoxLayout>

namespace leadline {
namespace {

/// The ground on which a finding can be judged: its worst place, and the others that are near it.
Box groundToJudge(const Finding& finding, ChartScale scale)
{
    constexpr double nearMm = 30;
    const bool isAboutLines = finding.kind == FindingKind::TouchingLines || finding.kind == FindingKind::BrokenArea ||
                              finding.kind == FindingKind::CrowdedLines || finding.kind == FindingKind::S58Check;
    const Point worst = finding.places.front();
    double reachMetres = 0;
    for (const Point place : isAboutLines ? std::span<const Point>() : finding.places) {
        reachMetres = std::max(reachMetres, std::min(distance(place, worst), scale.metres(nearMm)));
    }
    return Box::around(worst, reachMetres + scale.metres(isAboutLines ? 4 : 12));
}

} // namespace

FindingsPanel::FindingsPanel(Document& document, ViewState& view, QWidget* parent)
    : QWidget(parent), m_document(document), m_view(view), m_model(view), m_filters(new FindingsFilterBar),
      m_state(plainLabel()), m_table(new QTreeView), m_fix(new QPushButton(tr("Fix this"))),
      m_restore(new QPushButton(QIcon(":/icons/safe.svg"), tr("Restore safety")))
{
    m_state->setObjectName("findingsState");
    m_state->setWordWrap(false);
    m_state->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    makeTable();
    m_fix->setObjectName("fixFinding");
    m_fix->setToolTip(tr("Put the selected finding right"));
    m_restore->setObjectName("restoreSafety");
    m_restore->setToolTip(tr("Lift everything that edits left deeper than measured"));
    connect(m_filters, &FindingsFilterBar::changed, this, [this] { m_model.setFilter(m_filters->filter()); });
    connect(&document, &Document::opened, this, [this] {
        m_wanted.reset();
        m_wantedRow = -1;
    });
    connect(m_fix, &QPushButton::clicked, this, [this] { m_document.addStep(*fixFor(*current(), listed())); });
    connect(m_restore, &QPushButton::clicked, this, &FindingsPanel::restoreSafety);
    connect(&document, &Document::pictureChanged, this, [this] {
        m_model.list(m_document.picture().compilation);
        showState();
    });
    connect(&document, &Document::busyChanged, this, &FindingsPanel::showState);
    connect(&document, &Document::draftChanged, this, [&view] { view.setMarks(ViewState::Owner::Focus, {}); });

    auto* top = new QHBoxLayout;
    top->addWidget(m_filters, 2);
    top->addWidget(m_state, 1);
    top->addWidget(m_fix);
    top->addWidget(m_restore);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 2, 6, 2);
    layout->setSpacing(3);
    layout->addLayout(top);
    layout->addWidget(m_table, 1);
    showState();
}

void FindingsPanel::makeTable()
{
    m_table->setObjectName("findings");
    m_table->setAccessibleName(tr("Findings"));
    m_table->setModel(&m_model);
    m_table->setRootIsDecorated(false);
    m_table->setUniformRowHeights(true);
    m_table->setAllColumnsShowFocus(true);
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_table->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_table->setMinimumHeight(3 * fontMetrics().height());
    m_table->sortByColumn(FindingsModel::Gravity, Qt::AscendingOrder);
    m_table->setSortingEnabled(true);
    m_table->header()->setResizeContentsPrecision(50);
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
    // The header cannot be reached from the keyboard, but this menu can.
    for (int column = 0; column < FindingsModel::Count; ++column) {
        const QString name = m_model.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        m_table->addAction(tr("Sort by: %1").arg(name), this, [this, column] {
            const QHeaderView& header = *m_table->header();
            const bool isAgain =
                header.sortIndicatorSection() == column && header.sortIndicatorOrder() == Qt::AscendingOrder;
            m_table->sortByColumn(column, isAgain ? Qt::DescendingOrder : Qt::AscendingOrder);
        });
    }
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &FindingsPanel::goToCurrent);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &FindingsPanel::showState);
    connect(m_table, &QTreeView::clicked, this, &FindingsPanel::goToCurrent);
    connect(&m_model, &FindingsModel::modelReset, this, &FindingsPanel::selectWanted);
}

int FindingsPanel::currentRow() const
{
    return m_table->currentIndex().row();
}

const Finding* FindingsPanel::current() const
{
    return currentRow() >= 0 ? &m_model.findingAt(currentRow()) : nullptr;
}

std::vector<int> FindingsPanel::selectedRows() const
{
    std::vector<int> rows;
    for (const QItemSelectionRange& range : m_table->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            rows.push_back(row);
        }
    }
    return rows;
}

std::vector<Finding> FindingsPanel::selected() const
{
    std::vector<Finding> findings;
    for (const int row : selectedRows()) {
        findings.push_back(m_model.findingAt(row));
    }
    return findings;
}

int FindingsPanel::selectedCount() const
{
    return static_cast<int>(selectedRows().size());
}

bool FindingsPanel::isSelectionAccepted() const
{
    const std::vector<int> rows = selectedRows();
    return !rows.empty() &&
           std::ranges::all_of(rows, [&](int row) { return m_model.findingAt(row).acceptedNote.has_value(); });
}

void FindingsPanel::followView(const Box& bounds)
{
    // Or going to one finding in view would take the others off the list.
    if (!m_isSteering) {
        m_filters->setView(bounds);
    }
}

void FindingsPanel::goToCurrent()
{
    if (const Finding* finding = current(); finding != nullptr && !m_isSteering) {
        const QScopedValueRollback steering(m_isSteering, true);
        m_wanted = *finding;
        m_wantedRow = currentRow();
        m_view.ring(finding->places.front());
        Q_EMIT m_view.zoomRequested(groundToJudge(*finding, shownScale(listed())));
    }
    showState();
}

void FindingsPanel::selectWanted()
{
    const QScopedValueRollback steering(m_isSteering, true);
    if (const int row = m_wanted ? m_model.rowOf(*m_wanted) : -1; row >= 0) {
        m_wantedRow = row;
        m_table->setCurrentIndex(m_model.index(row, 0));
        m_view.ring(m_wanted->places.front());
    }
    for (int column = 0; column < FindingsModel::Message && !m_document.isPreviewing(); ++column) {
        m_table->resizeColumnToContents(column);
        m_table->setColumnWidth(column, std::min(m_table->columnWidth(column), 14 * fontMetrics().height()));
    }
    showState();
}

bool FindingsPanel::needsRestoring() const
{
    return m_document.isEditable() &&
           std::ranges::count(listed().findings, FindingKind::SurfaceTooDeep, &Finding::kind) > 0;
}

void FindingsPanel::restoreSafety()
{
    m_document.addStep(MakeSafeStep{});
}

void FindingsPanel::step(int direction)
{
    const int count = rowCount();
    if (count == 0) {
        return;
    }
    // One that was fixed, or accepted out of the filter, has left its row to the next.
    const int from = current() != nullptr ? currentRow() : std::clamp(m_wantedRow, 0, count) - (direction > 0 ? 1 : 0);
    m_table->selectionModel()->setCurrentIndex(m_model.index((from + direction + count) % count, 0),
                                               QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    goToCurrent();
}

void FindingsPanel::showState()
{
    const Compilation& shown = listed();
    QString state;
    if (!shown.chart) {
        state = tr("No chart is open.");
    } else if (!shown.isVerified()) {
        state = tr("Unverified: safety cannot be checked until the survey is relinked.");
    } else if (m_document.isPreviewing()) {
        state = m_document.isPreviewFinished() ? tr("Preview.") : tr("Preview: safety and topology only.");
    } else if (!m_document.isFinished() && !m_document.isBusy()) {
        state = tr("Out of date. Press F5 to update.");
    } else if (!m_document.isFinished()) {
        state = m_document.isChecked() ? tr("Safety is checked; legibility follows…") : tr("Out of date; checking…");
    } else if (std::cmp_less(rowCount(), shown.findings.size())) {
        state = tr("%L1 of %L2 are shown.").arg(rowCount()).arg(shown.findings.size());
    } else {
        state = shown.findings.empty() ? tr("Up to date: nothing found.") : tr("Up to date.");
    }
    m_state->setText(state);
    m_state->setToolTip(state);
    const bool settled = m_document.isEditable() && m_document.isChecked() && !m_document.isPreviewing();
    m_fix->setEnabled(settled && current() != nullptr && fixFor(*current(), shown).has_value());
    m_restore->setEnabled(settled && needsRestoring());
    Q_EMIT currentChanged();
}

} // namespace leadline
