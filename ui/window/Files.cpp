#include "ui/window/Files.h"

#include "core/project/Output.h"
#include "core/project/ProjectFile.h"
#include "render/sheet/Sheet.h"
#include "ui/dialogs/ImportDialog.h"
#include "ui/dialogs/SaveName.h"
#include "ui/window/Messages.h"

#include <QFileDialog>
#include <QPushButton>
#include <QSettings>
#include <QWindow>

namespace leadline {
namespace {

SurveySources sourcesOf(const QStringList& paths)
{
    SurveySources sources;
    for (const QString& path : paths) {
        sources.files.push_back({path});
    }
    return sources;
}

QString lastFolder()
{
    return QSettings().value("folder", QDir::homePath()).toString();
}

} // namespace

Files::Files(Document& document, QWidget& window) : m_document(document), m_window(window), m_autosave(document)
{
    connect(&m_autosave, &Autosave::failed, this,
            [this](const QString& why) { Q_EMIT done(tr("Autosave failed: %1").arg(why)); });
}

QString Files::title() const
{
    if (!m_document.isOpen()) {
        return {};
    }
    const auto& files = m_document.draft().project.sources.files;
    if (!m_path.isEmpty()) {
        return QFileInfo(m_path).completeBaseName();
    }
    return files.empty() ? tr("Synthetic demo") : QFileInfo(files.front().path).completeBaseName();
}

void Files::setPath(const QString& path)
{
    m_path = path;
    m_autosave.setOrigin(path, title());
    Q_EMIT titleChanged();
}

QList<QStringList> Files::recent()
{
    QList<QStringList> entries;
    for (const QString& entry : QSettings().value("recent").toStringList()) {
        entries << entry.split('\n');
    }
    return entries;
}

void Files::remember(const QStringList& paths)
{
    constexpr qsizetype mostRecent = 10;
    QStringList absolute;
    for (const QString& path : paths) {
        absolute << QFileInfo(path).absoluteFilePath();
    }
    if (absolute.isEmpty()) {
        return;
    }
    QSettings settings;
    QStringList entries = QStringList{absolute.join('\n')} + settings.value("recent").toStringList();
    entries.removeDuplicates();
    settings.setValue("recent", entries.mid(0, mostRecent));
    settings.setValue("folder", QFileInfo(absolute.front()).absolutePath());
    Q_EMIT recentChanged();
}

void Files::afterSavingOrDiscarding(const std::function<void()>& then)
{
    if (m_document.history().isClean()) {
        then();
        return;
    }
    QMessageBox* box = messageBox(&m_window, QMessageBox::Question, tr("Save the changes to %1?").arg(title()),
                                  QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    connect(
        box, &QDialog::finished, this,
        [this, then](int answer) {
            if (answer == QMessageBox::Save) {
                save(then);
            } else if (answer == QMessageBox::Discard) {
                then();
            }
        },
        Qt::QueuedConnection);
    box->open();
}

void Files::open(const QStringList& paths, std::optional<ChartScale> scale)
{
    if (paths.size() > 1 && std::ranges::any_of(paths, isProjectFile)) {
        messageBox(&m_window, QMessageBox::Warning, tr("Open either one project or the files of one survey."))->open();
        return;
    }
    afterSavingOrDiscarding([this, paths, scale] {
        if (paths.isEmpty() || !isProjectFile(paths.front())) {
            openSurvey(sourcesOf(paths), scale, false);
            return;
        }
        openSaved(paths.front(), [this, paths, scale] {
            setPath(QFileInfo(paths.front()).absoluteFilePath());
            remember(paths);
            if (scale) {
                m_document.changeSettings(tr("Scale"), [=](ChartSettings& settings) { settings.scale = *scale; });
            }
        });
    });
}

JobRunner::Finish Files::asking(const SurveySources& sources, const Retry& retry)
{
    return [this, sources, retry] {
        auto* dialog = new ImportDialog(sources, &m_window);
        connect(dialog, &QDialog::accepted, this, [dialog, retry] { retry(dialog->sources()); });
        // It is placed over the window, which at the start may not have a place yet.
        if (m_window.windowHandle()->isExposed()) {
            dialog->open();
        } else {
            QTimer::singleShot(std::chrono::milliseconds(300), dialog, &QDialog::open);
        }
    };
}

void Files::openSurvey(const SurveySources& sources, std::optional<ChartScale> scale, bool isSettled)
{
    m_document.edits().replace([this, sources, scale, isSettled](const Progress& progress) -> JobRunner::Finish {
        const SurveySources marked = isSettled ? sources : withChartsMarked(sources);
        const Retry retry = [this, scale](const SurveySources& settled) { openSurvey(settled, scale, true); };
        try {
            const ReadSources read = readSources(marked, progress);
            if (!isSettled && !farStraysOf(read.survey->coverage).empty()) {
                return asking(marked, retry);
            }
            const Draft draft = startDraft(marked, read, scale, progress);
            return [this, traced = trace(draft, nullptr, progress)] {
                m_document.reset(traced, false);
                setPath({});
                QStringList paths;
                for (const SurveyFile& file : traced.draft.project.sources.files) {
                    paths << file.path;
                }
                remember(paths);
            };
        } catch (const ChoiceNeeded&) {
            return asking(marked, retry);
        }
    });
}

void Files::openSaved(const QString& file, const std::function<void()>& then)
{
    m_document.edits().replace([this, file, then](const Progress& progress) {
        return [this, then, opened = openProject(file, progress)] {
            m_document.reset(opened.compilation, true, opened.problems);
            then();
        };
    });
}

void Files::recover(const Recoverable& work)
{
    afterSavingOrDiscarding([this, work] {
        openSaved(work.file, [this, work] {
            m_document.history().resetClean();
            m_autosave.adopt(work);
            setPath(work.projectPath);
        });
    });
}

void Files::saveAs(const QString& path, const std::function<void()>& then)
{
    m_document.withFinishedChart([this, path, then](const Compilation& compilation, const Progress& progress) {
        exportTo(compilation, path, {}, progress);
        return [this, path, then] {
            m_document.history().setClean();
            setPath(QFileInfo(path).absoluteFilePath());
            remember({path});
            Q_EMIT done(tr("Saved %1").arg(path));
            if (then) {
                then();
            }
        };
    });
}

void Files::exportAs(const QString& path, bool allowUnsafe)
{
    m_document.withFinishedChart([this, path, allowUnsafe](const Compilation& compilation,
                                                           const Progress& progress) -> JobRunner::Finish {
        try {
            return [this, path, notes = exportTo(compilation, path, {allowUnsafe, writeSheet}, progress)] {
                Q_EMIT done(tr("Exported %1").arg(path));
                if (!notes.isEmpty()) {
                    messageBox(&m_window, QMessageBox::Information, notes.join("\n\n"))->open();
                }
            };
        } catch (const UnsafeExport& refusal) {
            return [this, path, why = refusal.message()] {
                QMessageBox* box = messageBox(&m_window, QMessageBox::Warning,
                                              why + "\n\n" + tr("If you export it all the same, the file will say so."),
                                              QMessageBox::Cancel);
                connect(box->addButton(tr("Export Anyway"), QMessageBox::DestructiveRole), &QPushButton::clicked, this,
                        [this, path] { exportAs(path, true); });
                box->setDefaultButton(QMessageBox::Cancel);
                box->open();
            };
        }
    });
}

void Files::relinkTo(const QString& path)
{
    m_document.edits().replace([this, path, saved = m_document.committed().compilation,
                                lost = m_document.sourceProblems().front().file](const Progress& progress) {
        Compilation relinked = saved;
        std::vector<SurveyFile>& files = relinked.draft.project.sources.files;
        // Files that were lost together have mostly moved together.
        for (const SourceProblem& problem : findSourceProblems(saved.draft.project, progress)) {
            const QFileInfo beside(QFileInfo(path).absoluteDir(), QFileInfo(files[problem.file].path).fileName());
            if (problem.isMissing && beside.isFile()) {
                files[problem.file].path = beside.absoluteFilePath();
            }
        }
        files[lost].path = QFileInfo(path).absoluteFilePath();
        std::vector<SourceProblem> problems = findSourceProblems(relinked.draft.project, progress);
        const bool replays = !problems.empty() && std::ranges::none_of(problems, &SourceProblem::isMissing);
        if (replays) {
            relinked = compile(
                replayOn(relinked.draft.project, saved.chart->reference, relinked.draft.project.sources, progress),
                nullptr, progress);
            problems.clear();
        } else if (problems.empty()) {
            relinked = verified(relinked, progress);
        }
        return [this, relinked, problems = std::move(problems), replays] {
            m_document.reset(relinked, true, problems);
            m_document.history().resetClean();
            if (problems.empty()) {
                Q_EMIT done(replays ? tr("The survey differs from the one saved, so the steps were replayed on it. "
                                         "Review the chart.")
                                    : tr("Relinked; the chart is verified."));
            }
        };
    });
}

void Files::resurvey(const SurveySources& sources)
{
    m_document.edit(tr("Change the sources"), [this, sources](const Draft& draft, const Progress& progress) {
        try {
            return replayOn(draft.project, draft.survey->reference, sources, progress);
        } catch (const ChoiceNeeded&) {
            QMetaObject::invokeMethod(this,
                                      asking(sources, [this](const SurveySources& answered) { resurvey(answered); }),
                                      Qt::QueuedConnection);
            return draft;
        }
    });
}

QStringList Files::askForFiles(const QString& caption, bool withProjects)
{
    const QString surveys = ImportDialog::surveyPatterns();
    const QString filter = withProjects ? tr("Surveys, charts and projects (%1)").arg(surveys + " *.leadline")
                                        : tr("Surveys and charts (%1)").arg(surveys);
    return QFileDialog::getOpenFileNames(&m_window, caption, lastFolder(), filter + ";;" + tr("All files (*)"));
}

void Files::askToOpen()
{
    if (const QStringList paths = askForFiles(tr("Open"), true); !paths.isEmpty()) {
        open(paths);
    }
}

void Files::askToImport()
{
    if (const QStringList paths = askForFiles(tr("Import"), false); !paths.isEmpty()) {
        afterSavingOrDiscarding(asking(withChartsMarked(sourcesOf(paths)),
                                       [this](const SurveySources& settled) { openSurvey(settled, {}, true); }));
    }
}

void Files::askToChangeSources()
{
    asking(m_document.draft().project.sources, [this](const SurveySources& settled) { resurvey(settled); })();
}

void Files::save(const std::function<void()>& then)
{
    if (m_path.isEmpty()) {
        askToSave(then);
    } else {
        saveAs(m_path, then);
    }
}

void Files::askToSave(const std::function<void()>& then)
{
    const QString path = askForSaveName(m_window, tr("Save Project"), title(), {tr("Leadline project (*.leadline)")});
    if (!path.isEmpty()) {
        saveAs(isProjectFile(path) ? path : path + ".leadline", then);
    }
}

void Files::askToExport()
{
    const QString path =
        askForSaveName(m_window, tr("Export"), title(),
                       {tr("Chart as GeoPackage (*.gpkg)"), tr("Chart as a folder of Shapefiles (*.shp)"),
                        tr("Chart as GeoJSON (*.geojson)"), tr("Chart as an S-57 cell (*.000)"),
                        tr("Chart as DXF (*.dxf)"), tr("Sheet as PDF (*.pdf)"), tr("Sheet as SVG (*.svg)"),
                        tr("Chart as a picture (*.png)"), tr("Soundings as CSV (*.csv)"), tr("Surface as XYZ (*.xyz)"),
                        tr("Surface as GeoTIFF (*.tif)"), tr("Surface as PLY (*.ply)")});
    if (!path.isEmpty()) {
        exportAs(path);
    }
}

void Files::askToRelink()
{
    const QFileInfo lost(m_document.draft().project.sources.files[m_document.sourceProblems().front().file].path);
    const QString path = QFileDialog::getOpenFileName(&m_window, tr("Relink %1").arg(lost.fileName()),
                                                      lost.exists() ? lost.filePath() : lastFolder());
    if (!path.isEmpty()) {
        relinkTo(path);
    }
}

void Files::askForResurvey()
{
    SurveySources sources = m_document.draft().project.sources;
    sources.files = sourcesOf(askForFiles(tr("Replay on Another Survey"), false)).files;
    sources.dropsFarStrays = false;
    if (!sources.files.empty()) {
        resurvey(sources);
    }
}

} // namespace leadline
