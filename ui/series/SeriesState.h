#pragma once

#include "core/series/Summary.h"

namespace leadline {

/// A series as it stood when it was last looked at. Copies are cheap.
struct SeriesState {
    QString folder = {};
    /// Null while there is none.
    std::shared_ptr<const series::Plan> plan = {};
    std::vector<series::CellStatus> cells = {};
    std::vector<SetFinding> betweenCells = {};

    /// @param plan If null, it is read from the folder.
    /// @throws InputError
    static SeriesState of(const QString& folder, std::shared_ptr<const series::Plan> plan, const Progress& progress);

    /// A cell's own, and those between it and other cells. Worst first.
    std::vector<series::CellFinding> findingsOf(series::CellIndex cell) const;
};

/// The folder of the series whose cell a project is. Empty if it is none.
QString seriesFolderOf(const QString& project);

} // namespace leadline
