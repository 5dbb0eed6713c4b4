#pragma once

#include "ui/series/IndexView.h"

class QComboBox;
class QLabel;
class QListWidget;
class QTreeWidget;

namespace leadline {

/// The cells of a series as a map and a list, with the findings of the one that is chosen.
class CellBrowser : public QWidget {
    Q_OBJECT

public:
    /// The state must outlive it.
    explicit CellBrowser(const SeriesState& state);

    /// After the state has changed.
    void refresh();
    std::size_t grid() const;
    std::optional<series::CellIndex> chosenCell() const;

Q_SIGNALS:
    void gridChosen();
    void cellChosen();
    /// With the place of a finding, if it was that which was activated.
    void editRequested(std::optional<leadline::Point> degrees);

private:
    void listCells();
    void showChosenCell();

    const SeriesState& m_state;
    QComboBox* m_grids;
    IndexView* m_map;
    QTreeWidget* m_cells;
    QLabel* m_message;
    QListWidget* m_findings;
};

} // namespace leadline
