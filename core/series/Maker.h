#pragma once

#include "core/series/Records.h"

#include <set>

namespace leadline::series {

enum class CellState : std::uint8_t {
    Missing,
    /// Its sources, its edits, a neighbour or a larger scale changed after it was made.
    Changed,
    /// A job is at it.
    Working,
    Failed,
    /// It has hard findings.
    Unsafe,
    /// There is no water to chart in it.
    Empty,
    Done,
};

/// The name in JSON output and files. It never changes.
QString keyOf(CellState state);
QString nameOf(CellState state);

struct CellStatus {
    CellState state = CellState::Missing;
    /// Why it failed or is unsafe.
    QString message = {};
    /// Whether the set has a file of it that is up to date.
    bool isWritten = false;
    bool isEdited = false;
    /// By severity.
    std::array<std::size_t, 3> findings = {};
};

/// Makes cells, each after what it needs: the larger cells under it, and the pieces of its neighbours. Whatever is up
/// to date is kept, and several processes may work on one series at once. It remembers what it has seen, so it serves
/// for one run.
class Maker {
public:
    /// The plan must outlive it.
    Maker(Folder folder, const Plan& plan, Progress progress = {});

    CellStatus statusOf(CellIndex cell);
    /// Worst first.
    std::vector<CellFinding> findingsOf(CellIndex cell) const;
    /// Those that are not up to date, or failed.
    std::vector<CellIndex> cellsToMake();
    /// Lets a cell that failed be tried again.
    void forgetFailure(CellIndex cell);
    /// A failure is recorded, and not thrown.
    /// @throws Cancelled, or InputError if not even that can be written.
    void make(CellIndex cell);
    /// Saves the project in which a cell is edited, unless that is up to date.
    /// @returns Its path.
    /// @throws InputError
    QString prepareEditing(CellIndex cell);

    /// The cells that it has compiled, and those that it has written.
    const std::set<CellIndex>& compiled() const { return m_compiled; }
    const std::set<CellIndex>& written() const { return m_written; }

private:
    const QString& nameOf(CellIndex cell) const { return m_plan.cells()[cell].name; }
    Lock lockOf(CellIndex cell) const { return Lock(m_folder.workFile(nameOf(cell) + ".lock")); }
    QString uneditedKeyOf(CellIndex cell);
    QString pieceKeyOf(CellIndex cell);
    /// Nothing unless it is up to date.
    std::optional<Record> pieceRecordOf(CellIndex cell);
    QString cellKeyOf(CellIndex cell);
    bool hasItsFile(CellIndex cell, const Record& record) const;
    CellStatus findStatusOf(CellIndex cell);
    QStringList largerFilesOf(CellIndex cell);
    /// @returns False if another job is at it, and this one was not to wait.
    bool makePiece(CellIndex cell, bool waits);
    Record join(CellIndex cell, const Record& piece, const Record& earlier);

    Folder m_folder;
    Records m_records;
    const Plan& m_plan;
    Progress m_progress;
    std::map<CellIndex, QString> m_pieceKeys;
    std::map<CellIndex, CellStatus> m_statuses;
    std::set<CellIndex> m_made;
    std::set<CellIndex> m_compiled;
    std::set<CellIndex> m_written;
};

} // namespace leadline::series
