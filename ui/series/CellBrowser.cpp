#include "ui/series/CellBrowser.h"

#include "core/base/Text.h"
#include "ui/panels/Fields.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QListWidget>
#include <QTreeWidget>

namespace leadline {

CellBrowser::CellBrowser(const SeriesState& state)
    : m_state(state), m_grids(new QComboBox), m_map(new IndexView(state)), m_cells(new QTreeWidget),
      m_message(plainLabel()), m_findings(new QListWidget)
{
    m_grids->setObjectName("series.grid");
    m_grids->setAccessibleName(tr("Scale"));
    m_cells->setObjectName("series.cells");
    m_cells->setAccessibleName(tr("Cells"));
    m_cells->setHeaderLabels({tr("Cell"), tr("State"), tr("Hard"), tr("Warnings"), tr("Notices")});
    m_cells->setRootIsDecorated(false);
    m_cells->setUniformRowHeights(true);
    m_cells->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_findings->setObjectName("series.findings");
    m_findings->setAccessibleName(tr("Findings"));
    m_findings->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_grids, 0, 0);
    layout->addWidget(m_map, 1, 0, 3, 1);
    layout->addWidget(m_cells, 0, 1, 2, 1);
    layout->addWidget(m_message, 2, 1);
    layout->addWidget(m_findings, 3, 1);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(1, 3);
    layout->setRowStretch(3, 2);

    connect(m_grids, &QComboBox::currentIndexChanged, this, [this] {
        listCells();
        Q_EMIT gridChosen();
    });
    connect(m_cells, &QTreeWidget::currentItemChanged, this, &CellBrowser::showChosenCell);
    connect(m_map, &IndexView::clicked, this, [this](series::CellIndex cell) {
        m_cells->setCurrentItem(m_cells->findItems(m_state.plan->cells()[cell].name, Qt::MatchExactly).value(0));
    });
    connect(m_map, &IndexView::activated, this, [this] { Q_EMIT editRequested({}); });
    connect(m_cells, &QTreeWidget::itemActivated, this, [this] { Q_EMIT editRequested({}); });
    connect(m_findings, &QListWidget::itemActivated, this, [this](const QListWidgetItem* item) {
        const QPointF degrees = item->data(Qt::UserRole).toPointF();
        Q_EMIT editRequested(Point{degrees.x(), degrees.y()});
    });
    refresh();
}

std::size_t CellBrowser::grid() const
{
    return static_cast<std::size_t>(std::max(0, m_grids->currentIndex()));
}

std::optional<series::CellIndex> CellBrowser::chosenCell() const
{
    const QTreeWidgetItem* item = m_cells->currentItem();
    return item != nullptr && m_state.plan ? m_state.plan->cellNamed(item->text(0)) : std::nullopt;
}

void CellBrowser::refresh()
{
    const QSignalBlocker blocker(m_grids);
    const int chosen = m_grids->currentIndex();
    m_grids->clear();
    for (std::size_t grid = 0; m_state.plan && grid < m_state.plan->request().grids.size(); ++grid) {
        m_grids->addItem(tr("1:%1; cells: %2")
                             .arg(shortNumber(m_state.plan->request().grids[grid].scale.denominator))
                             .arg(std::ranges::count(m_state.plan->cells(), grid, &series::PlannedCell::grid)));
    }
    m_grids->setCurrentIndex(std::min(std::max(chosen, 0), m_grids->count() - 1));
    m_grids->setEnabled(m_grids->count() > 0);
    listCells();
}

void CellBrowser::listCells()
{
    {
        // The rows stay, and with them the choice and the place in the list.
        const QSignalBlocker blocker(m_cells);
        int row = 0;
        for (series::CellIndex cell = 0; cell < m_state.cells.size(); ++cell) {
            if (m_state.plan->cells()[cell].grid != grid()) {
                continue;
            }
            const series::CellStatus& status = m_state.cells[cell];
            QTreeWidgetItem* item =
                row < m_cells->topLevelItemCount() ? m_cells->topLevelItem(row) : new QTreeWidgetItem(m_cells);
            ++row;
            item->setText(0, m_state.plan->cells()[cell].name);
            item->setText(1, status.isEdited ? tr("%1, edited").arg(nameOf(status.state)) : nameOf(status.state));
            item->setData(1, Qt::DecorationRole, QColor(colourOf(status.state)));
            for (int severity = 0; severity < 3; ++severity) {
                const std::size_t count = status.findings.at(severity);
                item->setText(2 + severity, count > 0 ? QString::number(count) : QString());
            }
        }
        while (m_cells->topLevelItemCount() > row) {
            delete m_cells->topLevelItem(row);
        }
    }
    m_map->showGrid(grid());
    showChosenCell();
}

void CellBrowser::showChosenCell()
{
    const std::optional<series::CellIndex> cell = chosenCell();
    m_map->select(cell);
    m_message->setText(cell ? m_state.cells[*cell].message : QString());
    m_message->setVisible(!m_message->text().isEmpty());
    m_findings->clear();
    for (const series::CellFinding& finding : cell ? m_state.findingsOf(*cell) : std::vector<series::CellFinding>{}) {
        const std::array icons{":/icons/hard.svg", ":/icons/warning.svg", ":/icons/notice.svg"};
        auto* item = new QListWidgetItem(QIcon(icons.at(static_cast<std::size_t>(finding.severity))), finding.message,
                                         m_findings);
        item->setToolTip("<p>" + finding.message.toHtmlEscaped() + "</p>");
        item->setData(Qt::UserRole, QPointF(finding.degrees.x, finding.degrees.y));
    }
    Q_EMIT cellChosen();
}

} // namespace leadline
