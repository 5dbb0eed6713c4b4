#include "ui/panels/FeaturePanel.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "ui/panels/Fields.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTreeWidget>

namespace leadline {
namespace {

// What a row of the tree stands for. The row that holds the channels has neither.
constexpr int featureRole = Qt::UserRole;
constexpr int channelRole = Qt::UserRole + 1;

} // namespace

FeaturePanel::FeaturePanel(Document& document, ViewState& view, FeatureSelection& features, QWidget* parent)
    : QWidget(parent), m_document(document), m_features(features), m_tree(new QTreeWidget),
      m_showChannels(new QCheckBox(tr("Show channels")))
{
    const auto field = [&](const char* id, const QString& name, double least, double greatest,
                           double Legibility::*member) {
        QDoubleSpinBox* box = numberField(document, id, name, {least, greatest, 0.1, tr(" mm")},
                                          [member](ChartSettings& s) -> double& { return s.legibility.*member; });
        box->setToolTip(name);
        return box;
    };
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    grid->addWidget(new QLabel(tr("Ring radius")), 0, 0);
    grid->addWidget(field("ringRadius", tr("Least radius of a ring"), 0.5, 10, &Legibility::radiusMm), 1, 0);
    grid->addWidget(new QLabel(tr("Line distance")), 0, 1);
    grid->addWidget(field("lineDistance", tr("Least distance between lines"), 0.2, 3, &Legibility::distanceMm), 1, 1);
    grid->addWidget(new QLabel(tr("Aggregation")), 0, 2);
    grid->addWidget(field("aggregation", tr("Distance at which shoals merge"), 0.3, 10, &Legibility::aggregationMm), 1,
                    2);
    auto* form = new QFormLayout;
    form->addRow(
        switchField(document, "generalise", tr("Generalise"), [](ChartSettings& s) -> bool& { return s.generalise; }),
        largerScalesField());

    m_showChannels->setObjectName("showChannels");
    m_showChannels->setToolTip(tr("Show the centre lines of the channels while this panel is open"));
    m_showChannels->setChecked(true);
    connect(m_showChannels, &QCheckBox::toggled, this, &FeaturePanel::channelsWanted);
    connect(this, &FeaturePanel::channelsWanted, &m_features, &FeatureSelection::showChannels);

    m_tree->setObjectName("features");
    m_tree->setAccessibleName(tr("Features"));
    m_tree->setHeaderLabels({tr("Feature"), tr("Least"), tr("Height"), tr("mm²")});
    m_tree->headerItem()->setToolTip(1, tr("Least depth, or the controlling depth of a channel, in metres"));
    m_tree->headerItem()->setToolTip(2, tr("Metres above or below its boundary"));
    m_tree->headerItem()->setToolTip(3, tr("Area on the chart"));
    m_tree->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_tree->setUniformRowHeights(true);
    m_tree->setIndentation(10);
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setDefaultSectionSize(fontMetrics().horizontalAdvance("0000000"));
    m_tree->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    connect(m_tree, &QTreeWidget::itemSelectionChanged, this, [this] {
        const auto selected = [&](int role) {
            std::vector<std::size_t> ids;
            for (const QTreeWidgetItem* item : m_tree->selectedItems()) {
                if (const QVariant id = item->data(0, role); id.isValid()) {
                    ids.push_back(id.value<std::size_t>());
                }
            }
            return ids;
        };
        m_features.select(selected(featureRole), selected(channelRole));
    });
    connect(m_tree, &QTreeWidget::itemActivated, this, [this, &view](const QTreeWidgetItem* item) {
        Box bounds;
        if (const QVariant id = item->data(0, featureRole); id.isValid()) {
            bounds = m_features.tree()->features[id.value<std::size_t>()].bounds;
        } else if (const QVariant channel = item->data(0, channelRole); channel.isValid()) {
            bounds = boundsOf(m_features.channels()[channel.value<std::size_t>()].centreLine);
        }
        if (!bounds.isEmpty()) {
            Q_EMIT view.zoomRequested(bounds.grown(m_document.settings().scale.metres(15)));
        }
    });
    connect(&features, &FeatureSelection::treeChanged, this, &FeaturePanel::fillTree);
    connect(&features, &FeatureSelection::selectionChanged, this, &FeaturePanel::showSelection);
    connect(&document, &Document::pictureChanged, this, [this] { m_tree->setEnabled(m_features.isCurrent()); });

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addLayout(grid);
    layout->addWidget(m_showChannels);
    layout->addWidget(m_tree, 1);
    layout->addLayout(operatorButtons());
}

QWidget* FeaturePanel::largerScalesField()
{
    auto* field = new QLineEdit;
    field->setObjectName("largerScales");
    field->setPlaceholderText(tr("Larger scales to agree with"));
    field->setAccessibleName(field->placeholderText());
    field->setToolTip(tr("The scales of other charts of this survey, such as 5000, 10000. This chart shows no deeper "
                         "water than they do."));
    connect(field, &QLineEdit::editingFinished, this, [this, field] {
        if (!field->isModified()) {
            return;
        }
        field->setModified(false);
        m_document.changeSettings(tr("Larger scales"), [text = field->text()](ChartSettings& settings) {
            settings.largerScales.clear();
            for (const QString& item : text.split(',', Qt::SkipEmptyParts)) {
                settings.largerScales.push_back({item.toDouble()});
                if (!(item.toDouble() >= 1 && item.toDouble() < settings.scale.denominator)) {
                    throw InputError(tr("\"%1\" is not a scale larger than the chart's own.").arg(item.trimmed()));
                }
            }
        });
    });
    followDraft(m_document, field, [field](const ChartSettings& settings) {
        QStringList texts;
        for (const ChartScale scale : settings.largerScales) {
            texts << shortNumber(scale.denominator);
        }
        field->setText(texts.join(", "));
    });
    return field;
}

QLayout* FeaturePanel::operatorButtons()
{
    using enum FeatureOperator;
    auto* menu = new QMenu(this);
    menu->setToolTipsVisible(true);
    const std::vector<std::pair<FeatureOperator, QString>> tips{
        {Delete, tr("Fill a depression")},
        {Deform, tr("Move the boundary one line's distance towards deep water")},
        {Aggregate, tr("Merge eminences of one level")},
        {Caricature, tr("Enlarge an eminence and keep one ring, with the depth of its shoalest")},
        {Smooth, tr("Fill the narrow bays of the boundary")},
        {Enlarge, tr("Give an eminence more room around its least depth")},
        {ChangeDepth, tr("Give the boundary of an eminence the next shoaler level")}};
    for (const auto& entry : tips) {
        QAction* action =
            menu->addAction(nameOf(entry.first), this, [this, op = entry.first] { m_features.apply(op); });
        action->setObjectName(QString("feature.%1").arg(static_cast<int>(entry.first)));
        action->setToolTip(entry.second);
    }
    m_tree->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_tree->addActions(menu->actions());
    auto* button = new QPushButton(tr("Apply to the selected features"));
    button->setMenu(menu);
    const auto enable = [this, button, menu] {
        const bool usable =
            m_features.isCurrent() && !m_features.selected().empty() && m_document.settings().generalise;
        button->setEnabled(usable);
        for (QAction* action : menu->actions()) {
            action->setEnabled(usable);
        }
    };
    enable();
    connect(&m_features, &FeatureSelection::selectionChanged, this, enable);
    connect(&m_document, &Document::pictureChanged, this, enable);
    auto* layout = new QHBoxLayout;
    layout->addWidget(button);
    return layout;
}

void FeaturePanel::fillTree()
{
    const QSignalBlocker blocker(m_tree);
    m_tree->clear();
    m_items.clear();
    m_channelItems.clear();
    m_tree->setEnabled(m_features.isCurrent());
    if (m_features.tree() == nullptr) {
        return;
    }
    const double mm = m_document.settings().scale.metres(1);
    QList<QTreeWidgetItem*> roots;
    for (const Feature& feature : m_features.tree()->features) {
        const bool sounded = std::isfinite(feature.leastDepthMetres);
        auto* item = new QTreeWidgetItem(
            {feature.boundary ? tr("%1, %2 m").arg(nameOf(feature.type), localNumber(feature.levelMetres))
                              : tr("Surveyed patch"),
             sounded ? localNumber(chartedDepth(feature.leastDepthMetres)) : QString(),
             sounded ? localNumber(feature.heightMetres(), 1) : QString(),
             localNumber(feature.areaSquareMetres / (mm * mm), 0)});
        item->setData(0, featureRole, QVariant::fromValue(m_items.size()));
        m_items.push_back(item);
        if (feature.parent) {
            m_items[*feature.parent]->addChild(item);
        } else {
            roots << item;
        }
    }
    const auto leastDepthOf = [&](const QTreeWidgetItem* item) {
        return m_features.tree()->features[item->data(0, featureRole).value<std::size_t>()].leastDepthMetres;
    };
    for (QTreeWidgetItem* item : m_items) {
        QList<QTreeWidgetItem*> children = item->takeChildren();
        std::ranges::stable_sort(children, {}, leastDepthOf);
        item->addChildren(children);
    }
    m_tree->addTopLevelItems(roots);
    m_tree->expandToDepth(0);
    addChannels();
}

void FeaturePanel::addChannels()
{
    const auto channels = m_features.channels();
    if (channels.empty()) {
        return;
    }
    QList<QTreeWidgetItem*> rows;
    for (const Channel& channel : channels) {
        const QString metresLong = localNumber(lengthOf(channel.centreLine), 0);
        auto* item = new QTreeWidgetItem(
            {tr("Channel, %1 m").arg(localNumber(channel.levelMetres)), localNumber(channel.controllingMetres)});
        item->setToolTip(
            0, tr("%1 m long and at least %2 m wide. Controlling depth: %3 m")
                   .arg(metresLong, localNumber(channel.widthMetres, 0), localNumber(channel.controllingMetres)));
        item->setData(0, channelRole, QVariant::fromValue(m_channelItems.size()));
        m_channelItems.push_back(item);
        rows << item;
    }
    std::ranges::stable_sort(rows, std::greater{}, [&](const QTreeWidgetItem* item) {
        return channels[item->data(0, channelRole).value<std::size_t>()].centreLine.size();
    });
    auto* group = new QTreeWidgetItem({tr("Channels: %1").arg(channels.size())});
    group->setFlags(Qt::ItemIsEnabled);
    group->addChildren(rows);
    m_tree->insertTopLevelItem(0, group);
}

void FeaturePanel::setInSight(bool isInSight)
{
    Q_EMIT channelsWanted(isInSight && m_showChannels->isChecked());
}

void FeaturePanel::showSelection()
{
    QList<QTreeWidgetItem*> wanted;
    for (const std::size_t id : m_features.selected()) {
        wanted << m_items[id];
    }
    for (const std::size_t id : m_features.selectedChannels()) {
        wanted << m_channelItems[id];
    }
    if (wanted == m_tree->selectedItems()) {
        return;
    }
    const QSignalBlocker blocker(m_tree);
    m_tree->clearSelection();
    for (QTreeWidgetItem* item : wanted) {
        item->setSelected(true);
        m_tree->scrollToItem(item);
    }
}

} // namespace leadline
