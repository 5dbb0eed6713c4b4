#pragma once

#include "ui/document/Document.h"
#include "ui/review/FindingsModel.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTreeView;

namespace leadline {

class FindingsFilterBar;

/// The findings of the chart on screen, as a table. It says so whenever they are not complete.
class FindingsPanel : public QWidget {
    Q_OBJECT

public:
    FindingsPanel(Document& document, ViewState& view, QWidget* parent = nullptr);

    /// Goes to the next row, or with -1 the one before.
    void step(int direction);
    /// Lifts everything that edits left deeper than measured.
    void restoreSafety();
    bool needsRestoring() const;
    /// The ground that the chart view shows.
    void followView(const Box& bounds);

    /// The one of listed().findings that the views show, or null.
    const Finding* current() const;
    int currentRow() const;
    int rowCount() const { return m_model.rowCount(); }
    std::vector<Finding> selected() const;
    int selectedCount() const;
    /// False if nothing is selected.
    bool isSelectionAccepted() const;
    const Compilation& listed() const { return m_model.listed(); }

Q_SIGNALS:
    /// Also when the selection or the list itself has changed.
    void currentChanged();

private:
    std::vector<int> selectedRows() const;
    void makeTable();
    void selectWanted();
    void showState();
    void goToCurrent();

    Document& m_document;
    ViewState& m_view;
    FindingsModel m_model;
    FindingsFilterBar* m_filters;
    QLabel* m_state;
    QTreeView* m_table;
    QPushButton* m_fix;
    QPushButton* m_restore;
    /// The last one gone to and its row, to be selected again when it comes back into the list after an edit.
    std::optional<Finding> m_wanted;
    int m_wantedRow = -1;
    /// Set while the panel itself moves the view or the selection.
    bool m_isSteering = false;
};

} // namespace leadline
