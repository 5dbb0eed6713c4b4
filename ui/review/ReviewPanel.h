#pragma once

#include "ui/review/TileTour.h"

#include <QWidget>

class QLabel;
class QLayout;
class QLineEdit;
class QPushButton;

namespace leadline {

/// Goes through the findings and the sheet, records what the reviewer accepts, and writes the report.
class ReviewPanel : public QWidget {
    Q_OBJECT
public:
    ReviewPanel(Document& document, ViewState& view, class ChartView& chart, class FindingsPanel& findings,
                QWidget* parent = nullptr);

    /// The report or the findings, by extension, in the background.
    void writeTo(const QString& path);
    void askForReport();
    /// Gives the keyboard to the field for the reason of an acceptance.
    void askForNote();

private:
    QLayout* makeTileRow();
    QLayout* makeSwipeRow();
    QLayout* makeOutputRow();
    void askToWrite(const QString& caption, const QString& ending, const QStringList& filters);
    void showFinding();
    void acceptOrWithdraw();

    Document& m_document;
    ViewState& m_view;
    FindingsPanel& m_findings;
    TileTour m_tiles;
    QLabel* m_position;
    QLabel* m_message;
    QLineEdit* m_note;
    QPushButton* m_accept;
    QLabel* m_written;
    /// The one that the note in the field is about.
    std::optional<Finding> m_shown;
};

} // namespace leadline
