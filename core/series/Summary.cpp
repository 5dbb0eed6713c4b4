#include "core/series/Summary.h"

#include "core/base/Text.h"
#include "core/series/IndexMap.h"

#include <QJsonArray>

namespace leadline::series {
namespace {

/// The files of cells that the plan no longer has, and what killed jobs left. Edits are never removed.
void clearLeftovers(const Folder& folder, const Plan& plan)
{
    QSet<QString> planned;
    for (const PlannedCell& cell : plan.cells()) {
        planned.insert(cell.name);
    }
    const QDir work(folder.workFile({}));
    for (const QFileInfo& file : work.entryInfoList({"????????.*"}, QDir::Files)) {
        if (!planned.contains(file.baseName()) && file.baseName().size() == 8) {
            if (file.completeSuffix() == "joined.json") {
                QFile::remove(folder.cellFile(file.baseName()));
            }
            QFile::remove(file.filePath());
        }
    }
    for (const QFileInfo& staging : work.entryInfoList({".leadline-*"}, QDir::Dirs | QDir::Hidden | QDir::NoSymLinks)) {
        QDir(staging.filePath()).removeRecursively();
    }
}

QJsonArray arrayOf(std::span<const SetFinding> findings)
{
    QJsonArray array;
    for (const SetFinding& finding : findings) {
        QJsonArray entry{static_cast<int>(finding.fault), static_cast<int>(finding.severity),
                         QJsonArray::fromStringList(finding.files), finding.message};
        if (!finding.degrees.empty()) {
            entry << finding.degrees.front().x << finding.degrees.front().y;
        }
        array.push_back(entry);
    }
    return array;
}

} // namespace

std::size_t Summary::count(CellState state) const
{
    return static_cast<std::size_t>(std::ranges::count(cells, state, &CellStatus::state));
}

bool Summary::isComplete() const
{
    return count(CellState::Done) + count(CellState::Empty) + count(CellState::Unsafe) == cells.size();
}

Summary finish(const Folder& folder, const Plan& plan, const Progress& progress)
{
    Summary summary;
    Maker maker(folder, plan, progress);
    summary.cells.reserve(plan.cells().size());
    for (CellIndex cell = 0; cell < plan.cells().size(); ++cell) {
        progress.report(Text::tr("Looking for changes"), static_cast<double>(cell) / plan.cells().size());
        summary.cells.push_back(maker.statusOf(cell));
    }
    QFile::remove(folder.catalogueFile());
    if (summary.count(CellState::Working) == 0) {
        clearLeftovers(folder, plan);
    }
    QStringList files;
    for (CellIndex cell = 0; cell < plan.cells().size(); ++cell) {
        if (summary.cells[cell].isWritten) {
            files << plan.cells()[cell].name + ".000";
        } else {
            QFile::remove(folder.cellFile(plan.cells()[cell].name));
        }
    }
    if (!files.isEmpty()) {
        writeSetCatalogue(folder.encRoot(), files, progress);
        summary.set = checkExchangeSet(folder.encRoot(), progress);
    }
    writeObject(folder.workFile("set.json"), {{"findings", arrayOf(summary.set.findings)}});
    writeBytes(folder.file("index.svg"), indexMapOf(plan, summary.cells));
    writeObject(folder.file("index.geojson"), indexFeaturesOf(plan, summary.cells));
    writeBytes(folder.file("summary.txt"), (linesOf(plan, summary).join('\n') + '\n').toUtf8());
    writeObject(folder.file("summary.json"), toJsonObject(folder, plan, summary));
    return summary;
}

std::vector<SetFinding> setFindingsOf(const Folder& folder)
{
    std::vector<SetFinding> findings;
    if (!QFile::exists(folder.catalogueFile())) {
        return findings;
    }
    for (const auto& entry : objectIn(folder.workFile("set.json")).value("findings").toArray()) {
        const QJsonArray parts = entry.toArray();
        SetFinding& finding = findings.emplace_back(SetFinding{
            static_cast<SetFault>(parts[0].toInt()), static_cast<Severity>(std::clamp(parts[1].toInt(), 0, 2)),
            textsOf(parts[2]), parts[3].toString()});
        if (parts.size() > 5) {
            finding.degrees.push_back({parts[4].toDouble(), parts[5].toDouble()});
        }
    }
    return findings;
}

QJsonObject toJsonObject(const Folder& folder, const Plan& plan, const Summary& summary)
{
    const Records records(folder);
    QJsonArray cells;
    auto hardFindings = static_cast<qint64>(summary.set.count(Severity::Hard));
    for (CellIndex cell = 0; cell < plan.cells().size(); ++cell) {
        const QString& name = plan.cells()[cell].name;
        const CellStatus& status = summary.cells[cell];
        QJsonObject object = propertiesOf(plan, cell, status);
        QJsonObject kinds;
        if (status.state == CellState::Done || status.state == CellState::Unsafe) {
            for (const CellFinding& finding : records.read(name, Stage::Joining).findings) {
                kinds[keyOf(finding.kind)] = kinds[keyOf(finding.kind)].toInt() + 1;
            }
        }
        object["findings"] = kinds;
        object["bytes"] = QFileInfo(folder.cellFile(name)).size();
        object["assumptions"] = QJsonArray::fromStringList(records.read(name, Stage::Compiling).notes);
        hardFindings += static_cast<qint64>(status.findings.front());
        cells << object;
    }
    return {{"complete", summary.isComplete()},
            {"hard_findings", hardFindings},
            {"cells", cells},
            {"set", toJsonObject(summary.set)}};
}

QStringList linesOf(const Plan& plan, const Summary& summary)
{
    QStringList lines;
    const std::vector<Grid>& grids = plan.request().grids;
    for (std::size_t grid = 0; grid < grids.size(); ++grid) {
        std::map<CellState, std::size_t> counts;
        for (CellIndex cell = 0; cell < plan.cells().size(); ++cell) {
            if (plan.cells()[cell].grid == grid) {
                ++counts[summary.cells[cell].state];
            }
        }
        QStringList states;
        for (const auto& [state, count] : counts) {
            states.prepend(QString("%1: %2").arg(nameOf(state).toLower()).arg(count));
        }
        lines << Text::tr("Cells of %1° at 1:%2, in band %3; %4")
                     .arg(shortNumber(grids[grid].sideDegrees, 7), shortNumber(grids[grid].scale.denominator),
                          QString::number(grids[grid].band), states.join("; "));
    }
    std::array<std::size_t, 3> findings{};
    for (CellIndex cell = 0; cell < plan.cells().size(); ++cell) {
        const CellStatus& status = summary.cells[cell];
        std::ranges::transform(findings, status.findings, findings.begin(), std::plus());
        if (!status.message.isEmpty()) {
            lines << plan.cells()[cell].name + ": " + status.message;
        }
    }
    lines << Text::tr("Findings in the cells: hard: %1; warnings: %2; notices: %3")
                 .arg(findings[0])
                 .arg(findings[1])
                 .arg(findings[2]);
    if (!summary.set.cells.empty()) {
        lines << summaryOf(summary.set);
    }
    if (!summary.isComplete()) {
        lines << Text::tr("The set is not complete. Run the series again to make the rest.");
    }
    return lines;
}

} // namespace leadline::series
