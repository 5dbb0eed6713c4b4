#include "ui/review/ComparePanel.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/compare/ComparisonTable.h"
#include "render/sheet/BoxPlots.h"
#include "render/sheet/ComparisonReport.h"
#include "render/sheet/Sheet.h"
#include "ui/dialogs/SaveName.h"
#include "ui/panels/Fields.h"
#include <QBoxLayout>
#include <QHeaderView>
#include <QProgressBar>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableWidget>

namespace leadline {

namespace {

Project withoutAcceptances(Project project)
{
    std::erase_if(project.steps, [](const Step& step) { return std::holds_alternative<AcceptStep>(step); });
    return project;
}

} // namespace

/// A box plot in each method's row, and the axis in the row below them.
class ComparePanel::ErrorColumn : public QStyledItemDelegate {
public:
    explicit ErrorColumn(ComparePanel& panel) : QStyledItemDelegate(&panel), m_comparison(panel.m_comparison) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        if (!m_comparison) {
            return;
        }
        const BoxPlots plots(*m_comparison);
        painter->save();
        painter->setPen(option.palette.color(QPalette::Text));
        if (index.row() < contourMethodCount) {
            plots.drawBox(*painter, option.rect, m_comparison->results[index.row()]->errors);
        } else {
            plots.drawAxis(*painter, option.rect);
        }
        painter->restore();
    }

private:
    const std::optional<Comparison>& m_comparison;
};

ComparePanel::ComparePanel(Document& document, ViewState& view, QWidget* parent)
    : QWidget(parent), m_document(document), m_view(view), m_cell(new QDoubleSpinBox), m_run(new QPushButton),
      m_save(new QPushButton(tr("Save…"))), m_progress(new QProgressBar), m_state(plainLabel()),
      m_table(new QTableWidget)
{
    m_cell->setObjectName("compareCell");
    m_cell->setAccessibleName(tr("Cell size and buffer radius of the other methods"));
    m_cell->setToolTip(m_cell->accessibleName());
    m_cell->setRange(0.2, 20);
    m_cell->setDecimals(1);
    m_cell->setSingleStep(0.5);
    m_cell->setPrefix(tr("Cell "));
    m_cell->setSuffix(tr(" mm"));
    m_cell->setValue(defaultComparisonCellMm);
    m_run->setObjectName("compareRun");
    m_progress->setAccessibleName(tr("Progress of the comparison"));
    m_state->setObjectName("compareState");

    const QStringList headings = tableOf({}).front() << tr("Sounding less surface, m");
    m_table->setObjectName("compareTable");
    m_table->setAccessibleName(tr("Methods"));
    m_table->setColumnCount(static_cast<int>(headings.size()));
    m_table->setHorizontalHeaderLabels(headings);
    m_table->setItemDelegateForColumn(m_table->columnCount() - 1, new ErrorColumn(*this));
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setTabKeyNavigation(false);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->horizontalHeader()->setHighlightSections(false);
    const int rowHeight = fontMetrics().height() + 4;
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setMinimumSectionSize(rowHeight);
    m_table->verticalHeader()->setDefaultSectionSize(rowHeight);
    m_table->setMinimumHeight(m_table->horizontalHeader()->sizeHint().height() + (contourMethodCount + 1) * rowHeight +
                              4);

    connect(m_run, &QPushButton::clicked, this, [this] {
        if (m_runner.isBusy()) {
            m_runner.cancel();
        } else {
            compare();
        }
    });
    connect(m_save, &QPushButton::clicked, this, [this] {
        const QString path =
            askForSaveName(*this, tr("Save the Comparison"), titleOf(m_compared) + "-comparison",
                           {tr("Report as PDF (*.pdf)"), tr("Table as CSV (*.csv)"), tr("Table as JSON (*.json)")});
        if (!path.isEmpty()) {
            writeTo(path);
        }
    });
    connect(m_table, &QTableWidget::itemSelectionChanged, this, &ComparePanel::overlaySelected);
    connect(&m_runner, &JobRunner::busyChanged, this, &ComparePanel::showState);
    connect(&m_runner, &JobRunner::failed, &document, &Document::failed);
    connect(&m_runner, &JobRunner::progressed, this, [this](const QString& stage, double share) {
        m_progress->setFormat(stage + "…");
        m_progress->setValue(static_cast<int>(100 * share));
    });
    connect(&document, &Document::draftChanged, this, &ComparePanel::showState);
    document.own(m_runner);
    connect(&document, &Document::opened, this, [this] {
        m_comparison.reset();
        m_compared = {};
        fill();
    });

    auto* controls = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{m_cell, m_run, m_save}) {
        controls->addWidget(widget);
    }
    controls->addWidget(m_progress, 1);
    controls->addWidget(m_state, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 2, 6, 2);
    layout->setSpacing(3);
    layout->addLayout(controls);
    layout->addWidget(m_table);
    showState();
}

ComparePanel::~ComparePanel()
{
    m_runner.disconnect();
    m_runner.stopAndWait();
}

void ComparePanel::compare()
{
    m_runner.replace([this, now = m_document.snapshot(), cellMm = m_cell->value()](const Progress& progress) {
        Compilation compilation = now.finished(progress);
        compilation.workings.reset();
        return [this, compilation, comparison = compareMethods(compilation, cellMm, progress)] {
            m_comparison = comparison;
            m_compared = compilation;
            fill();
        };
    });
}

void ComparePanel::writeTo(const QString& path)
{
    const JobRunner::Work work = [this, path, comparison = m_comparison.value(),
                                  compilation = m_compared](const Progress& progress) {
        writeComparison(comparison, compilation, path, progress);
        return [this, path] { m_state->setText(tr("Wrote %1").arg(path)); };
    };
    m_document.write([work](const Document::Snapshot&) { return JobRunner::Work(work); });
}

void ComparePanel::fill()
{
    const QList<QStringList> rows =
        m_comparison ? tableOf(*m_comparison).sliced(1) << QStringList() : QList<QStringList>();
    m_table->setRowCount(static_cast<int>(rows.size()));
    for (int row = 0; row < rows.size(); ++row) {
        for (int column = 0; column < m_table->columnCount(); ++column) {
            auto* item = new QTableWidgetItem(rows[row].value(column));
            item->setTextAlignment((column == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
            if (row == contourMethodCount) {
                item->setFlags(Qt::NoItemFlags);
            } else if (column == 0) {
                item->setIcon(
                    QIcon(m_comparison->results[row]->unsafePlaces.empty() ? ":/icons/safe.svg" : ":/icons/hard.svg"));
            } else if (const auto& errors = m_comparison->results[row]->errors;
                       errors && column == m_table->columnCount() - 1) {
                const QString text =
                    tr("Least %1 m, median %2 m, greatest %3 m; soundings shoaler than the surface: %4")
                        .arg(localNumber(errors->least), localNumber(errors->median), localNumber(errors->greatest))
                        .arg(errors->tooDeep);
                item->setToolTip(text);
                item->setData(Qt::AccessibleTextRole, text);
            }
            m_table->setItem(row, column, item);
        }
    }
    overlaySelected();
    showState();
}

void ComparePanel::showState()
{
    const bool isBusy = m_runner.isBusy();
    const bool hasSurvey = m_document.draft().measured() != nullptr;
    m_run->setText(isBusy ? tr("Cancel") : tr("Compare"));
    m_run->setEnabled(isBusy || hasSurvey);
    m_save->setEnabled(!isBusy && m_comparison);
    m_progress->setVisible(isBusy);
    m_state->setVisible(!isBusy);
    if (!m_comparison) {
        m_state->setText(hasSurvey ? tr("Makes this chart's contours by six other methods, and checks them all.")
                                   : tr("Methods can only be compared on a survey."));
    } else if (withoutAcceptances(m_compared.draft.project) != withoutAcceptances(m_document.draft().project)) {
        m_state->setText(tr("The project has changed since this comparison."));
    } else {
        m_state->setText(tr("Select another method to see its contours and unsafe soundings."));
    }
}

void ComparePanel::overlaySelected()
{
    const QList<QTableWidgetItem*> selected = m_table->selectedItems();
    const int row = selected.isEmpty() ? 0 : selected.front()->row();
    // The first row is the chart itself.
    m_view.showRival(m_comparison && row > 0 && row < contourMethodCount && isVisible() ? m_comparison->results[row]
                                                                                        : nullptr);
}

void ComparePanel::showEvent(QShowEvent* /*event*/)
{
    overlaySelected();
}

void ComparePanel::hideEvent(QHideEvent* /*event*/)
{
    m_view.showRival(nullptr);
}

} // namespace leadline
