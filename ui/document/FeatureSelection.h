#pragma once

#include "ui/document/Document.h"
#include "ui/document/ViewState.h"

namespace leadline {

/// The feature tree of the finished chart, and which of its features are selected in the views and the panel.
class FeatureSelection : public QObject {
    Q_OBJECT

public:
    FeatureSelection(Document& document, ViewState& view, QObject* parent = nullptr);

    /// Null until it is built. It describes the last finished chart.
    const FeatureTree* tree() const { return m_built ? &m_built->tree : nullptr; }
    bool isCurrent() const;
    bool isBusy() const { return m_runner.isBusy(); }
    const std::vector<std::size_t>& selected() const { return m_selected; }

    /// Those of the same chart as the tree.
    std::span<const Channel> channels() const
    {
        return m_built ? m_built->chart->channels : std::span<const Channel>{};
    }
    const std::vector<std::size_t>& selectedChannels() const { return m_selectedChannels; }
    /// While channels are shown, both views draw all their centre lines, and a click on one selects it.
    void showChannels(bool shown);

    void select(std::vector<std::size_t> features, std::vector<std::size_t> channels = {});
    /// @param toggles Adds the feature to the selection or takes it out, instead of replacing the selection.
    void selectAt(Point point, bool toggles);
    void apply(FeatureOperator op);

Q_SIGNALS:
    void treeChanged();
    void selectionChanged();

private:
    struct Built {
        std::shared_ptr<const Chart> chart;
        FeatureTree tree;
        AreaLocator locator;
    };
    void rebuild();
    void mark();
    std::optional<std::size_t> channelAt(Point point) const;
    /// The features that the last operator made.
    std::vector<std::size_t> resultsOfOperator() const;

    Document& m_document;
    ViewState& m_view;
    std::shared_ptr<const Built> m_built;
    std::shared_ptr<const Chart> m_requested;
    std::vector<std::size_t> m_selected;
    std::vector<std::size_t> m_selectedChannels;
    bool m_showsChannels = false;
    /// Set from an aggregation until its chart is finished.
    bool m_selectsResult = false;
    JobRunner m_runner;
};

} // namespace leadline
