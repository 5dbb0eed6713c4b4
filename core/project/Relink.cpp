#include "core/project/Relink.h"

#include <QDir>

namespace leadline {

OpenedProject relinked(const Compilation& saved, std::size_t source, const QString& path, const Progress& progress)
{
    Compilation moved = saved;
    Project& project = moved.draft.project;
    // Files that were lost together have mostly moved together.
    for (SurveyFile& file : project.sources.files) {
        const QFileInfo beside(QFileInfo(path).absoluteDir(), QFileInfo(file.path).fileName());
        if (!QFileInfo::exists(file.path) && beside.exists()) {
            file.path = beside.absoluteFilePath();
        }
    }
    project.sources.files.at(source).path = QFileInfo(path).absoluteFilePath();
    std::vector<SourceProblem> problems = findSourceProblems(project, progress);
    if (problems.empty()) {
        return {verified(moved, progress), {}};
    }
    if (std::ranges::any_of(problems, &SourceProblem::isMissing)) {
        // The next file to ask for is one that is missing.
        std::ranges::stable_sort(problems, std::greater{}, &SourceProblem::isMissing);
        return {moved, problems};
    }
    return {compileOrTrace(replayOn(project, saved.chart->reference, project.sources, progress), nullptr, progress),
            {}};
}

} // namespace leadline
