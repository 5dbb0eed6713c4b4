#pragma once

#include "ui/document/Document.h"
#include "ui/document/FeatureSelection.h"

#include <QWidget>

class QCheckBox;
class QTreeWidget;
class QTreeWidgetItem;

namespace leadline {

/// The settings of generalising, the feature tree, and the operators to apply by hand.
class FeaturePanel : public QWidget {
    Q_OBJECT

public:
    FeaturePanel(Document& document, ViewState& view, FeatureSelection& features, QWidget* parent = nullptr);

    /// A panel behind the tab of another is not hidden, so the window must tell it.
    void setInSight(bool isInSight);

Q_SIGNALS:
    /// A signal, because the panel is hidden once more after the window has destroyed the selection.
    void channelsWanted(bool shown);

private:
    QWidget* largerScalesField();
    QLayout* operatorButtons();
    void fillTree();
    void addChannels();
    void showSelection();

    Document& m_document;
    FeatureSelection& m_features;
    QTreeWidget* m_tree;
    QCheckBox* m_showChannels;
    std::vector<QTreeWidgetItem*> m_items;
    std::vector<QTreeWidgetItem*> m_channelItems;
};

} // namespace leadline
