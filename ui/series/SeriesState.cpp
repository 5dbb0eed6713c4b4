#include "ui/series/SeriesState.h"

namespace leadline {

SeriesState SeriesState::of(const QString& folder, std::shared_ptr<const series::Plan> plan, const Progress& progress)
{
    const series::Folder files(folder);
    SeriesState state{files.path(), plan ? std::move(plan) : std::make_shared<const series::Plan>(files.readPlan())};
    series::Maker maker(files, *state.plan, progress);
    state.cells.reserve(state.plan->cells().size());
    for (series::CellIndex cell = 0; cell < state.plan->cells().size(); ++cell) {
        state.cells.push_back(maker.statusOf(cell));
    }
    state.betweenCells = series::setFindingsOf(files);
    return state;
}

std::vector<series::CellFinding> SeriesState::findingsOf(series::CellIndex cell) const
{
    std::vector<series::CellFinding> findings;
    if (cells[cell].state != series::CellState::Done && cells[cell].state != series::CellState::Unsafe) {
        return findings;
    }
    const series::PlannedCell& own = plan->cells()[cell];
    for (const SetFinding& finding : betweenCells) {
        if (finding.files.contains(own.name + ".000")) {
            findings.push_back(
                {.severity = finding.severity,
                 .degrees = finding.degrees.empty() ? series::inDegrees(own.box.centre()) : finding.degrees.front(),
                 .message = finding.message});
        }
    }
    std::ranges::move(series::Maker(series::Folder(folder), *plan).findingsOf(cell), std::back_inserter(findings));
    std::ranges::stable_sort(findings, {}, &series::CellFinding::severity);
    return findings;
}

QString seriesFolderOf(const QString& project)
{
    const QFileInfo file(project);
    const series::Folder folder(file.absolutePath() + "/..");
    return !project.isEmpty() && folder.hasPlan() && QFileInfo(folder.editFile(file.baseName())) == file ? folder.path()
                                                                                                         : QString();
}

} // namespace leadline
