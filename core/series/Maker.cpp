#include "core/series/Maker.h"

#include "core/base/Text.h"
#include "core/series/Compiling.h"
#include "core/series/Digest.h"
#include "core/series/Writing.h"

namespace leadline::series {
namespace {

using Outcome = Record::Outcome;

/// One cell's failure must not stop the others.
Record attempt(const std::function<Record()>& work)
{
    try {
        return work();
    } catch (const Cancelled&) {
        throw;
    } catch (const InputError& error) {
        return {.outcome = Outcome::Failed, .message = error.message()};
    } catch (const std::bad_alloc&) {
        return {.outcome = Outcome::Failed, .message = Text::tr("There is not enough memory.")};
    } catch (const std::exception& error) {
        return {.outcome = Outcome::Failed, .message = Text::tr("Leadline failed: %1").arg(error.what())};
    }
}

bool hasFailed(const Record& record)
{
    return !record.key.isEmpty() && (record.outcome == Outcome::Started || record.outcome == Outcome::Failed);
}

} // namespace

QString keyOf(CellState state)
{
    return std::array{
        "missing", "changed", "working", "failed", "unsafe", "empty", "done"}[static_cast<std::size_t>(state)];
}

QString nameOf(CellState state)
{
    return std::array{Text::tr("To do"),  Text::tr("Out of date"), Text::tr("At work"), Text::tr("Failed"),
                      Text::tr("Unsafe"), Text::tr("No water"),    Text::tr("Done")}[static_cast<std::size_t>(state)];
}

Maker::Maker(Folder folder, const Plan& plan, Progress progress)
    : m_folder(std::move(folder)), m_records(m_folder), m_plan(plan), m_progress(std::move(progress))
{
}

QString Maker::uneditedKeyOf(CellIndex cell)
{
    Digest digest;
    digest.add(keyOf(m_plan, cell));
    for (const CellIndex larger : m_plan.largerCellsOf(cell)) {
        const CellStatus status = statusOf(larger);
        digest.add(status.isWritten ? m_records.read(nameOf(larger), Stage::Joining).fileDigest : keyOf(status.state));
    }
    return digest.result();
}

QString Maker::pieceKeyOf(CellIndex cell)
{
    if (const auto known = m_pieceKeys.find(cell); known != m_pieceKeys.end()) {
        return known->second;
    }
    Digest digest;
    digest.add(uneditedKeyOf(cell));
    try {
        digest.add(Edits(m_folder, nameOf(cell)).key());
    } catch (const InputError& error) {
        digest.add(error.message());
    }
    return m_pieceKeys[cell] = digest.result();
}

std::optional<Record> Maker::pieceRecordOf(CellIndex cell)
{
    Record record = m_records.read(nameOf(cell), Stage::Compiling);
    if (record.key != pieceKeyOf(cell) || (record.outcome == Outcome::Made && !m_records.hasPiece(nameOf(cell)))) {
        return std::nullopt;
    }
    return record;
}

QString Maker::cellKeyOf(CellIndex cell)
{
    const Bands bands = bandsOf(m_plan, cell);
    Digest digest;
    digest.add(pieceKeyOf(cell)).add(bands.leastMetres).add(bands.greatestMetres).addFlag(m_plan.request().allowUnsafe);
    for (const CellIndex neighbour : m_plan.neighboursOf(cell)) {
        const std::optional<Record> piece = pieceRecordOf(neighbour);
        digest.add(pieceKeyOf(neighbour)).addFlag(piece && piece->outcome == Outcome::Made);
    }
    return digest.result();
}

bool Maker::hasItsFile(CellIndex cell, const Record& record) const
{
    return record.outcome != Outcome::Made || record.fileDigest == digestOfFile(m_folder.cellFile(nameOf(cell)));
}

CellStatus Maker::findStatusOf(CellIndex cell)
{
    const std::optional<Record> piece = pieceRecordOf(cell);
    const Record last = m_records.read(nameOf(cell), Stage::Joining);
    if (piece && piece->outcome == Outcome::Started) {
        return lockOf(cell).tryToTake() ? CellStatus{CellState::Failed, Text::tr("Its job was stopped.")}
                                        : CellStatus{CellState::Working};
    }
    if (piece && piece->outcome != Outcome::Made) {
        return {piece->outcome == Outcome::Empty ? CellState::Empty : CellState::Failed, piece->message};
    }
    if (!piece || last.key != cellKeyOf(cell) || !hasItsFile(cell, last)) {
        return {QFile::exists(m_folder.cellFile(nameOf(cell))) ? CellState::Changed : CellState::Missing};
    }
    CellStatus status{CellState::Done, last.message, last.outcome == Outcome::Made};
    for (const CellFinding& finding : last.findings) {
        ++status.findings.at(static_cast<std::size_t>(finding.severity));
    }
    if (last.outcome == Outcome::Failed || last.outcome == Outcome::Empty) {
        status.state = last.outcome == Outcome::Empty ? CellState::Empty : CellState::Failed;
    } else if (status.findings.front() > 0) {
        status.state = CellState::Unsafe;
    }
    return status;
}

CellStatus Maker::statusOf(CellIndex cell)
{
    if (const auto known = m_statuses.find(cell); known != m_statuses.end()) {
        return known->second;
    }
    m_progress.throwIfCancelled();
    CellStatus status = findStatusOf(cell);
    try {
        status.isEdited = !Edits(m_folder, nameOf(cell)).key().isEmpty();
    } catch (const InputError&) {
        status.isEdited = true;
    }
    return m_statuses[cell] = status;
}

std::vector<CellFinding> Maker::findingsOf(CellIndex cell) const
{
    return m_records.read(nameOf(cell), Stage::Joining).findings;
}

std::vector<CellIndex> Maker::cellsToMake()
{
    // A piece that is made anew may move the borders of its neighbours, and so whatever lies over those.
    std::set<CellIndex> due;
    for (CellIndex cell = 0; cell < m_plan.cells().size(); ++cell) {
        m_progress.report(Text::tr("Looking for changes"), static_cast<double>(cell) / m_plan.cells().size());
        const std::optional<Record> piece = pieceRecordOf(cell);
        const auto isDue = [&](CellIndex larger) { return due.contains(larger); };
        if (!piece || hasFailed(*piece) || std::ranges::any_of(m_plan.largerCellsOf(cell), isDue)) {
            due.insert(cell);
            std::ranges::copy(m_plan.neighboursOf(cell), std::inserter(due, due.end()));
        } else if (statusOf(cell).state <= CellState::Failed) {
            due.insert(cell);
        }
    }
    m_statuses.clear();
    m_pieceKeys.clear();
    return {due.begin(), due.end()};
}

void Maker::forgetFailure(CellIndex cell)
{
    if (Lock lock = lockOf(cell); lock.tryToTake()) {
        for (const Stage stage : {Stage::Compiling, Stage::Joining}) {
            if (hasFailed(m_records.read(nameOf(cell), stage))) {
                m_records.forget(nameOf(cell), stage);
            }
        }
    }
    m_statuses.clear();
    m_pieceKeys.clear();
}

QStringList Maker::largerFilesOf(CellIndex cell)
{
    QStringList paths;
    for (const CellIndex larger : m_plan.largerCellsOf(cell)) {
        const CellStatus status = statusOf(larger);
        if (status.isWritten) {
            paths << m_folder.cellFile(nameOf(larger));
        } else if (status.state != CellState::Empty) {
            throw InputError(Text::tr("It needs %1, of the larger scale, which is not done.").arg(nameOf(larger)));
        }
    }
    return paths;
}

bool Maker::makePiece(CellIndex cell, bool waits)
{
    for (const CellIndex larger : m_plan.largerCellsOf(cell)) {
        make(larger);
    }
    Lock lock = lockOf(cell);
    if (waits) {
        lock.take(m_progress);
    } else if (!lock.tryToTake()) {
        return false;
    }
    // A piece that has killed one job is not left to kill those of its neighbours too.
    if (pieceRecordOf(cell)) {
        return true;
    }
    const QString key = pieceKeyOf(cell);
    m_records.write(nameOf(cell), Stage::Compiling, {key, Outcome::Started});
    try {
        Record record = attempt([&]() -> Record {
            const std::optional<CompiledCell> result =
                compileCell(m_plan, cell, Edits(m_folder, nameOf(cell)), largerFilesOf(cell), m_progress);
            return result ? keepPiece(m_plan, cell, *result, m_records) : Record{.outcome = Outcome::Empty};
        });
        record.key = key;
        m_records.write(nameOf(cell), Stage::Compiling, record);
    } catch (const Cancelled&) {
        m_records.forget(nameOf(cell), Stage::Compiling);
        throw;
    }
    m_compiled.insert(cell);
    return true;
}

Record Maker::join(CellIndex cell, const Record& piece, const Record& earlier)
{
    std::vector<Rim> neighbours;
    for (const CellIndex neighbour : m_plan.neighboursOf(cell)) {
        if (const auto record = pieceRecordOf(neighbour); record && record->outcome == Outcome::Made) {
            neighbours.push_back(m_records.rimOf(nameOf(neighbour)));
        }
    }
    const Bands bands = bandsOf(m_plan, cell);
    const Agreement agreement = agree(m_records.rimOf(nameOf(cell)), std::move(neighbours), bands,
                                      m_plan.gridOf(cell).scale, m_plan.request().model.settings.spacing);
    Digest digest;
    digest.add(piece.key).add(bytesOf(agreement)).addFlag(m_plan.request().allowUnsafe);
    // The ends of the open bands follow the whole survey, and matter only to a cell that has those bands.
    const std::vector<Cover> covers = m_records.pieceOf(nameOf(cell)).tiling.covers;
    for (const Rank open : {firstBandRank, bands.deepestRank()}) {
        const auto isOnBorder = [&](const auto& reaches) {
            return std::ranges::count(reaches, open, &Reach::rank) > 0;
        };
        if (std::ranges::count(covers, open, &Cover::rank) > 0 || std::ranges::any_of(agreement.reaches, isOnBorder)) {
            digest.add(bands.leastOf(open)).add(bands.greatestOf(open));
        }
    }
    if (earlier.agreementKey == digest.result() && hasItsFile(cell, earlier)) {
        return earlier;
    }
    Record record = writeCell(m_folder, m_plan, cell, piece, agreement, m_progress);
    record.agreementKey = digest.result();
    if (record.outcome == Outcome::Made) {
        m_written.insert(cell);
    }
    return record;
}

void Maker::make(CellIndex cell)
{
    if (!m_made.insert(cell).second) {
        return;
    }
    std::vector<CellIndex> needed = m_plan.neighboursOf(cell);
    needed.insert(needed.begin(), cell);
    for (const bool waits : {false, true}) {
        std::erase_if(needed, [&](CellIndex other) { return makePiece(other, waits); });
    }
    Lock lock = lockOf(cell);
    lock.take(m_progress);
    const std::optional<Record> piece = pieceRecordOf(cell);
    const Record earlier = m_records.read(nameOf(cell), Stage::Joining);
    const QString key = cellKeyOf(cell);
    if (piece && piece->outcome == Outcome::Made && (earlier.key != key || !hasItsFile(cell, earlier))) {
        Record record = attempt([&] { return join(cell, *piece, earlier); });
        record.key = key;
        m_records.write(nameOf(cell), Stage::Joining, record);
    }
    m_statuses.erase(cell);
}

QString Maker::prepareEditing(CellIndex cell)
{
    for (const CellIndex larger : m_plan.largerCellsOf(cell)) {
        make(larger);
    }
    const Edits edits(m_folder, nameOf(cell));
    // A project names its files, and holds their checksums.
    Digest digest;
    digest.add(uneditedKeyOf(cell));
    for (const SurveyFile& file : filesNear(m_plan, cell)) {
        digest.add(file.path).addStampOf(file.path);
    }
    if (!edits.startFrom(digest.result())) {
        const std::optional<CompiledCell> result = compileCell(m_plan, cell, edits, largerFilesOf(cell), m_progress);
        if (!result || !result->compilation.chart) {
            throw InputError(Text::tr("%1 has no seabed to edit.").arg(nameOf(cell)));
        }
        Edits::save(m_folder, nameOf(cell), result->compilation, result->unedited, digest.result(), m_progress);
    }
    return m_folder.editFile(nameOf(cell));
}

} // namespace leadline::series
