#include "ui/panels/HistoryPanel.h"

#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QUndoView>

namespace leadline {

HistoryPanel::HistoryPanel(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_list(new QListWidget)
{
    m_list->setObjectName("steps");
    m_list->setAccessibleName(tr("Steps"));
    m_list->setToolTip(tr("Untick a step to make the chart without it."));
    connect(m_list, &QListWidget::itemChanged, this,
            [this](const QListWidgetItem* item) { change(m_list->row(item), item->checkState() == Qt::Checked); });
    auto* remove = new QPushButton(tr("Remove Step"));
    remove->setObjectName("removeStep");
    remove->setEnabled(false);
    connect(remove, &QPushButton::clicked, this, [this] { change(m_list->currentRow(), std::nullopt); });
    const auto enableRemove = [this, remove] {
        remove->setEnabled(m_document.isEditable() && m_list->currentRow() >= 0);
    };
    connect(m_list, &QListWidget::currentRowChanged, this, enableRemove);
    connect(&document, &Document::draftChanged, this, [this, enableRemove] {
        list();
        enableRemove();
    });

    auto* changes = new QUndoView(&document.history());
    changes->setEmptyLabel(tr("As opened"));
    changes->setAccessibleName(tr("Changes"));
    changes->setCleanIcon(QIcon(":/icons/save.svg"));
    auto* layout = new QGridLayout(this);
    layout->addWidget(new QLabel(tr("Steps")), 0, 0);
    layout->addWidget(m_list, 1, 0);
    layout->addWidget(remove, 2, 0);
    layout->addWidget(new QLabel(tr("Changes")), 0, 1);
    layout->addWidget(changes, 1, 1, 2, 1);
}

void HistoryPanel::list()
{
    // While newer edits wait, the draft is behind what the user has ticked.
    if (!m_document.isOpen() || m_document.edits().hasWaiting()) {
        return;
    }
    m_steps = listedStepsOf(m_document.draft().project);
    const QSignalBlocker blocker(m_list);
    const int current = m_list->currentRow();
    m_list->clear();
    for (const ListedStep& listed : m_steps) {
        auto* item = new QListWidgetItem(describe(listed.step), m_list);
        item->setCheckState(listed.isOn ? Qt::Checked : Qt::Unchecked);
        item->setFlags(item->flags().setFlag(Qt::ItemIsUserCheckable, m_document.isEditable()));
    }
    m_list->setCurrentRow(std::min(current, m_list->count() - 1));
}

void HistoryPanel::change(int row, std::optional<bool> isOn)
{
    const Step step = m_steps.at(row).step;
    const QString switched = isOn.value_or(false) ? tr("Switch on: %1") : tr("Switch off: %1");
    const QString name = isOn ? switched : tr("Remove: %1");
    if (!isOn) {
        // The rows keep in step with the edits that wait, so that the next row is the one that the user sees.
        m_steps.erase(m_steps.begin() + row);
        delete m_list->takeItem(row);
    }
    m_document.edit(name.arg(describe(step)), [row, step, isOn](const Draft& draft, const Progress& progress) {
        std::vector<ListedStep> steps = listedStepsOf(draft.project);
        if (row >= std::ssize(steps) || steps[row].step != step) {
            throw InputError(tr("The steps have changed meanwhile. Choose the step again."));
        }
        if (isOn) {
            steps[row].isOn = *isOn;
        } else {
            steps.erase(steps.begin() + row);
        }
        return withListedSteps(draft, steps, progress);
    });
}

} // namespace leadline
