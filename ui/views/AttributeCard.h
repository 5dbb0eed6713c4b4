#pragma once

#include "core/project/Identify.h"
#include "ui/document/Document.h"
#include "ui/document/ViewState.h"

#include <QFrame>

class QTreeWidget;

namespace leadline {

/// Lists the features at a clicked place with their attributes, in a corner of the chart.
class AttributeCard : public QFrame {
    Q_OBJECT

public:
    AttributeCard(Document& document, ViewState& view, QWidget& chart);

    /// Where there is nothing, it closes.
    void showAt(Point place, double reachMetres);
    void dismiss();
    bool isSearching() const { return m_runner.isBusy(); }

private:
    void fill(std::vector<FeatureDescription> features);
    void markCurrent();
    void fitToContents();

    Document& m_document;
    ViewState& m_view;
    QTreeWidget* m_list;
    std::vector<FeatureDescription> m_features;
    JobRunner m_runner;
};

} // namespace leadline
