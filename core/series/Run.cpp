#include "core/series/Run.h"

#include "core/base/Text.h"
#include "core/io/StagedOutput.h"

namespace leadline::series {
namespace {

std::optional<Plan> earlierPlanIn(const Folder& folder, bool isNeeded, bool overwrites)
{
    if (isNeeded || folder.hasPlan()) {
        try {
            return folder.readPlan();
        } catch (const InputError&) {
            if (isNeeded || !overwrites) {
                throw;
            }
        }
    }
    if (QFileInfo(folder.path()).isFile()) {
        throw InputError(Text::tr("%1 is a file, and a series is written to a folder.").arg(folder.path()));
    }
    const QStringList taken{"ENC_ROOT", "work", "index.svg", "index.geojson", "summary.txt", "summary.json"};
    for (const QString& name : overwrites ? QStringList{} : taken) {
        const QFileInfo entry(folder.file(name));
        if (entry.exists() && !(entry.isDir() && QDir(entry.filePath()).isEmpty())) {
            throw InputError(Text::tr("%1 exists already, and is not part of a series. Choose another folder.")
                                 .arg(entry.filePath()));
        }
    }
    return std::nullopt;
}

} // namespace

Run::Run(const Folder& folder, std::optional<Request> request, bool overwrites, const Progress& progress)
    : m_folder(folder)
{
    const std::optional<Plan> earlier = earlierPlanIn(folder, !request, overwrites);
    const auto takeFolder = [&] {
        if (!QDir().mkpath(folder.workFile({}))) {
            throw InputError(Text::tr("Cannot make the folder %1.").arg(folder.workFile({})));
        }
        if (!m_lock.emplace(folder.workFile("run.lock")).tryToTake()) {
            throw InputError(Text::tr("Another run is at work in %1.").arg(folder.path()));
        }
    };
    // Bad input leaves no new folder behind.
    if (earlier) {
        takeFolder();
    }
    if (!request) {
        request = earlier->request();
    }
    m_plan = makePlan(std::move(*request), earlier ? &*earlier : nullptr, progress);
    for (const char* name : {"index.geojson", "summary.txt", "summary.json"}) {
        requireNotASource(folder.file(name), m_plan->request().model.sources.files);
    }
    if (!earlier) {
        takeFolder();
    }
    folder.writePlan(*m_plan);
    Maker maker(folder, *m_plan, progress);
    m_cells = maker.cellsToMake();
    for (const CellIndex cell : m_cells) {
        maker.forgetFailure(cell);
    }
}

QStringList Run::notes() const
{
    const std::vector<SurveyFile>& files = m_plan->request().model.sources.files;
    QStringList notes;
    QHash<QString, QStringList> filesByNote;
    for (std::size_t source = 0; source < files.size(); ++source) {
        for (const QString& note : m_plan->scans()[source].notes) {
            if (!filesByNote.contains(note)) {
                notes << note;
            }
            filesByNote[note] << QFileInfo(files[source].path).fileName();
        }
    }
    for (QString& note : notes) {
        const QStringList names = filesByNote[note];
        note.prepend((names.size() > 3 ? Text::tr("%1 files").arg(names.size()) : names.join(", ")) + ": ");
    }
    return notes;
}

Summary Run::makeHere(const Progress& progress, const Observer& observer) const
{
    Maker maker(m_folder, *m_plan, progress);
    for (std::size_t done = 0; done <= m_cells.size(); ++done) {
        if (observer) {
            observer(done, maker);
        }
        if (done < m_cells.size()) {
            maker.make(m_cells[done]);
        }
    }
    return finish(m_folder, *m_plan, progress);
}

} // namespace leadline::series
