#pragma once

#include "ui/views/ChartView.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;

namespace leadline {

/// Progress with cancel, position and depth, the scale on screen, the CRS, and whether the chart is safe.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(Document& document, ViewState& view, const ChartView& chart, QWidget* parent = nullptr);

private:
    void showCursor(std::optional<Point> cursor);
    void showVerdict();

    Document& m_document;
    const ViewState& m_view;
    QLabel* m_position;
    QLabel* m_reference;
    /// Says which chart the verdict is about, while there is more than one.
    QLabel* m_subject;
    QLabel* m_verdictIcon;
    QLabel* m_verdict;
};

} // namespace leadline
