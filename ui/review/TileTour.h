#pragma once

#include "ui/document/Document.h"
#include "ui/document/ViewState.h"

namespace leadline {

/// Takes the chart view over the sheet, a screenful at true scale at a time, and remembers which tiles were seen.
class TileTour : public QObject {
    Q_OBJECT
public:
    TileTour(Document& document, ViewState& view, class ChartView& chart, QObject* parent = nullptr);

    /// Goes to the next tile, or with -1 the one before. The first step lays the tiles out.
    void step(int direction);
    void end();
    bool hasBegun() const { return !m_tiles.empty(); }
    /// Where it is, in words.
    QString state() const;

Q_SIGNALS:
    void moved();

private:
    void layOut();

    Document& m_document;
    ViewState& m_view;
    ChartView& m_chart;
    std::vector<Box> m_tiles;
    std::vector<bool> m_seen;
    std::size_t m_at = 0;
    /// Of the chart that the tiles were laid over.
    ChartScale m_scale;
    Subject m_subject = Subject::Compiled;
};

} // namespace leadline
