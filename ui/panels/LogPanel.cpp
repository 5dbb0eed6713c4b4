#include "ui/panels/LogPanel.h"

#include "core/base/LocalNumber.h"

#include <QTreeWidget>
#include <QVBoxLayout>

namespace leadline {

LogPanel::LogPanel(Document& document, ViewState& view, QWidget* parent)
    : QWidget(parent), m_document(document), m_list(new QTreeWidget)
{
    m_list->setObjectName("log");
    m_list->setAccessibleName(tr("Generalising log"));
    m_list->setHeaderHidden(true);
    m_list->setAlternatingRowColors(true);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);

    connect(m_list, &QTreeWidget::currentItemChanged, this, [this, &view](QTreeWidgetItem* item) {
        if (item != nullptr) {
            view.focusOn(std::array{m_listed->log.entries[m_list->indexOfTopLevelItem(item)].place}, m_listed->scale);
        }
    });
    connect(&document, &Document::pictureChanged, this, &LogPanel::fill);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_list);
}

void LogPanel::showEvent(QShowEvent* /*event*/)
{
    fill();
}

void LogPanel::fill()
{
    m_list->setEnabled(m_document.isFinished());
    if (!isVisible() || !m_document.isFinished() || m_listed == m_document.committed().compilation.chart) {
        return;
    }
    const QSignalBlocker blocker(m_list);
    m_listed = m_document.committed().compilation.chart;
    QList<QTreeWidgetItem*> items;
    for (const LogEntry& entry : m_listed->log.entries) {
        const QString feature = entry.type == FeatureType::Undefined ? tr("Contour") : nameOf(entry.type);
        items << new QTreeWidgetItem(
            {tr("%1, %2 m: %3").arg(feature, localNumber(entry.levelMetres), entry.what()) + '\n' + entry.why()});
    }
    m_list->clear();
    m_list->addTopLevelItems(items);
}

} // namespace leadline
