#pragma once

#include "core/series/Summary.h"

namespace leadline::series {

/// One run of a series: its plan, brought up to date, and the cells that are to be made. No other run can start on the
/// folder while it lasts.
class Run {
public:
    /// Told before each cell, and after the last with `done` equal to their number.
    using Observer = std::function<void(std::size_t done, Maker& maker)>;

    /// @param request With nothing, that of the folder's plan.
    /// @param overwrites Whether to go on in a folder that holds another exchange set or a damaged plan.
    /// @throws ChoiceNeeded, InputError
    Run(const Folder& folder, std::optional<Request> request, bool overwrites = false, const Progress& progress = {});

    const Folder& folder() const { return m_folder; }
    const Plan& plan() const { return *m_plan; }
    const std::vector<CellIndex>& cellsToMake() const { return m_cells; }
    /// What reading the sources took for granted.
    QStringList notes() const;

    /// The local engine: one cell after another in this process, each on all cores, and then the last step.
    Summary makeHere(const Progress& progress = {}, const Observer& observer = {}) const;

private:
    Folder m_folder;
    std::optional<Lock> m_lock;
    std::optional<Plan> m_plan;
    std::vector<CellIndex> m_cells;
};

} // namespace leadline::series
