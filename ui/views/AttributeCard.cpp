#include "ui/views/AttributeCard.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QStyle>
#include <QTextDocument>
#include <QToolButton>
#include <QTreeWidget>

namespace leadline {

AttributeCard::AttributeCard(Document& document, ViewState& view, QWidget& chart)
    : QFrame(&chart), m_document(document), m_view(view), m_list(new QTreeWidget)
{
    document.own(m_runner);
    setFrameShape(QFrame::StyledPanel);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    // Clicks and the wheel must not reach the chart under it.
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::ArrowCursor);
    m_list->setObjectName("attributes");
    m_list->setAccessibleName(tr("Features at the clicked place"));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setIndentation(12);
    m_list->setUniformRowHeights(true);
    m_list->header()->setSectionResizeMode(QHeaderView::Stretch);
    auto* close = new QToolButton;
    close->setAccessibleName(tr("Close the attributes"));
    close->setIcon(style()->standardIcon(QStyle::SP_TitleBarCloseButton));
    close->setAutoRaise(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->setSpacing(0);
    layout->addWidget(m_list);
    layout->addWidget(close, 0, Qt::AlignTop);
    connect(close, &QToolButton::clicked, this, &AttributeCard::dismiss);
    connect(m_list, &QTreeWidget::currentItemChanged, this, &AttributeCard::markCurrent);
    connect(m_list, &QTreeWidget::itemExpanded, this, &AttributeCard::fitToContents);
    connect(m_list, &QTreeWidget::itemCollapsed, this, &AttributeCard::fitToContents);
    connect(&m_runner, &JobRunner::failed, &document, &Document::failed);
    connect(&document, &Document::draftChanged, this, &AttributeCard::dismiss);
    hide();
}

void AttributeCard::showAt(Point place, double reachMetres)
{
    m_runner.replace([this, shown = m_document.committed().compilation, place, reachMetres](const Progress&) {
        return [this, features = featuresAt(*shownLayers(shown), place, reachMetres)] { fill(features); };
    });
}

void AttributeCard::dismiss()
{
    m_runner.cancel();
    fill({});
}

void AttributeCard::fill(std::vector<FeatureDescription> features)
{
    m_list->clear();
    m_features = std::move(features);
    for (const FeatureDescription& feature : m_features) {
        auto* item = new QTreeWidgetItem(m_list, {feature.title});
        item->setFirstColumnSpanned(true);
        QFont bold = font();
        bold.setBold(true);
        item->setFont(0, bold);
        for (const auto& [name, value] : feature.attributes) {
            auto* row = new QTreeWidgetItem(item, {name, value.simplified()});
            for (const int column : {0, 1}) {
                // A tool tip would read the chart's text as markup.
                row->setToolTip(column, Qt::convertFromPlainText(name + ": " + value, Qt::WhiteSpaceNormal));
            }
        }
    }
    if (QTreeWidgetItem* first = m_list->topLevelItem(0)) {
        first->setExpanded(true);
        m_list->setCurrentItem(first);
    }
    markCurrent();
    fitToContents();
    setVisible(!m_features.empty());
}

void AttributeCard::markCurrent()
{
    const QTreeWidgetItem* item = m_list->currentItem();
    const int row = m_list->indexOfTopLevelItem(item != nullptr && item->parent() != nullptr ? item->parent()
                                                                                             : m_list->currentItem());
    const QColor colour = Palette::of(Lighting::Day).magenta;
    Marks marks;
    for (const Polyline& run : row < 0 ? std::vector<Polyline>() : m_features[row].footprint.runs) {
        if (run.size() == 1) {
            marks.spots.push_back({run.front(), Marks::Symbol::Circle, colour});
        } else {
            marks.lines.push_back({run, colour, Qt::DashLine});
        }
    }
    m_view.setMarks(ViewState::Owner::Attributes, std::move(marks));
}

void AttributeCard::fitToContents()
{
    int rows = 0;
    for (QTreeWidgetItem* item = m_list->topLevelItem(0); item != nullptr; item = m_list->itemBelow(item)) {
        ++rows;
    }
    const int unit = fontMetrics().height();
    const QSize wanted(26 * unit, std::max(rows, 2) * std::max(unit, m_list->sizeHintForRow(0)) + 8);
    setGeometry(
        {QPoint(unit, unit) / 2, wanted.boundedTo({parentWidget()->width() - unit, parentWidget()->height() / 2})});
}

} // namespace leadline
