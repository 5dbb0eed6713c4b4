#pragma once

#include "core/exchange/ExchangeSet.h"
#include "core/series/Maker.h"

namespace leadline::series {

/// How a series stands.
struct Summary {
    /// One for each cell of the plan.
    std::vector<CellStatus> cells = {};
    /// Of the cells that are written.
    SetReport set = {};

    std::size_t count(CellState state) const;
    /// Whether every cell that has water was made, safe or not.
    bool isComplete() const;
    bool hasHardFindings() const { return count(CellState::Unsafe) > 0 || set.count(Severity::Hard) > 0; }
};

/// The last step. It takes whatever is not up to date out of the set, writes the catalogue, checks borders and scales,
/// and writes the index map and the summary.
Summary finish(const Folder& folder, const Plan& plan, const Progress& progress = {});

/// What the last step found between cells, if it has run since they changed.
std::vector<SetFinding> setFindingsOf(const Folder& folder);

/// As summary.json and summary.txt hold it.
QJsonObject toJsonObject(const Folder& folder, const Plan& plan, const Summary& summary);
QStringList linesOf(const Plan& plan, const Summary& summary);

} // namespace leadline::series
