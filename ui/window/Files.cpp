#include "ui/window/Files.h"

#include "core/exchange/ExchangeSet.h"
#include "core/io/StagedOutput.h"
#include "core/project/Convert.h"
#include "core/project/Output.h"
#include "core/project/ProjectFile.h"
#include "core/project/Relink.h"
#include "core/project/StartUpdate.h"
#include "core/project/StepList.h"
#include "core/project/UpdateDemo.h"
#include "render/sheet/Sheet.h"
#include "ui/dialogs/ImportDialog.h"
#include "ui/dialogs/SaveName.h"
#include "ui/window/Messages.h"

#include <QFileDialog>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>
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

/// A chart that is opened with a survey is there to be updated. If it cannot be, it is still checked.
Draft updatingIfAble(const Draft& draft, QString& obstacle, const Progress& progress)
{
    try {
        return draft.existing && draft.measured() ? asUpdate(draft, progress) : draft;
    } catch (const InputError& error) {
        obstacle = error.message();
        return draft;
    }
}

QString lastFolder()
{
    return QSettings().value("folder", QDir::homePath()).toString();
}

} // namespace

Files::Files(Document& document, QWidget& window)
    : m_document(document), m_window(window), m_autosave(document),
      m_guard(
          document, window, [this] { return title(); }, [this](const std::function<void()>& then) { save(then); })
{
    connect(&document, &Document::busyChanged, this, [this] {
        if (!m_document.isWriting()) {
            m_savingAs.clear();
        }
    });
    connect(&m_guard, &LeaveGuard::waiting, this, [this] { Q_EMIT done(tr("Waiting for a file to be written…")); });
    connect(&document, &Document::writingCancelled, this,
            [this] { Q_EMIT done(tr("Cancelled: the file was not written.")); });
    connect(&m_autosave, &Autosave::failed, this,
            [this](const QString& why) { Q_EMIT done(tr("Autosave failed: %1").arg(why)); });
}

QString Files::title() const
{
    if (!m_document.isOpen()) {
        return {};
    }
    const auto& files = m_document.draft().project.sources.files;
    if (m_claim) {
        return QFileInfo(m_claim->path()).completeBaseName();
    }
    return files.empty() ? tr("Synthetic demo") : QFileInfo(files.front().path).completeBaseName();
}

void Files::setClaim(std::shared_ptr<ProjectClaim> claim)
{
    m_claim = std::move(claim);
    m_autosave.setOrigin(m_claim ? m_claim->path() : QString(), m_claim ? m_claim->stamp : FileStamp(), title());
    Q_EMIT titleChanged();
}

void Files::claim(const QString& path, const FileStamp& stamp)
{
    m_claim.reset();
    const std::shared_ptr<ProjectClaim> taken = path.isEmpty() ? nullptr : ProjectClaim::take(path);
    if (taken) {
        taken->stamp = stamp;
    } else if (!path.isEmpty()) {
        messageBox(&m_window, QMessageBox::Information,
                   tr("%1 is open in another window. This is a copy of it, to be saved under another name.").arg(path))
            ->open();
    }
    setClaim(taken);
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
    m_document.loading().cancel();
    m_guard.startLeaving(then);
}

JobRunner::Finish Files::replacing(const std::function<void()>& replace)
{
    return [this, replace] { m_guard.finishLeaving(replace); };
}

void Files::open(const QStringList& paths, std::optional<ChartScale> scale)
{
    if (paths.size() == 1 && isSetCatalogue(paths.front())) {
        Q_EMIT catalogueOpened(paths.front());
        return;
    }
    if (paths.size() > 1 && std::ranges::any_of(paths, isProjectFile)) {
        messageBox(&m_window, QMessageBox::Warning, tr("Open either one project or the files of one survey."))->open();
        return;
    }
    afterSavingOrDiscarding([this, paths, scale] {
        if (paths.isEmpty() || !isProjectFile(paths.front())) {
            openSurvey(sourcesOf(paths), scale, {});
            return;
        }
        openSaved(paths.front(), [this, paths, scale](const FileStamp& stamp) {
            claim(paths.front(), stamp);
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
        connect(dialog, &QDialog::accepted, this, [dialog, retry] { retry(dialog->sources(), dialog->read()); });
        connect(&m_document, &Document::closing, dialog, &QDialog::reject);
        // It is placed over the window, which at the start may not have a place yet.
        if (m_window.windowHandle()->isExposed()) {
            dialog->open();
        } else {
            QTimer::singleShot(std::chrono::milliseconds(300), dialog, &QDialog::open);
        }
    };
}

void Files::openSurvey(const SurveySources& sources, std::optional<ChartScale> scale, const ReadSources& settled)
{
    m_document.loading().replace([this, sources, scale, settled](const Progress& progress) -> JobRunner::Finish {
        const bool isSettled = settled.survey != nullptr;
        const SurveySources marked = isSettled ? sources : withChartsMarked(sources);
        const Retry retry = [this, scale](const SurveySources& answered, const ReadSources& read) {
            openSurvey(answered, scale, read);
        };
        try {
            const ReadSources read = isSettled ? settled : readSources(marked, progress);
            if (!isSettled && !farStraysOf(read.survey->coverage).empty()) {
                return asking(marked, retry);
            }
            QString obstacle;
            const Draft draft = withFirstSmoothing(
                updatingIfAble(startDraft(marked, read, scale, progress), obstacle, progress), {}, progress);
            const Compilation traced = trace(draft, nullptr, progress);
            // The 3D view would otherwise wait for these on the GUI thread.
            shownSurface(traced);
            surroundingsOf(traced);
            return replacing([this, traced, obstacle] {
                m_document.reset(traced, false);
                setClaim(nullptr);
                QStringList paths;
                for (const SurveyFile& file : traced.draft.project.sources.files) {
                    paths << file.path;
                }
                remember(paths);
                if (!obstacle.isEmpty()) {
                    messageBox(&m_window, QMessageBox::Information,
                               tr("The chart is checked, and not updated. %1").arg(obstacle))
                        ->open();
                }
            });
        } catch (const ChoiceNeeded&) {
            return asking(marked, retry);
        }
    });
}

void Files::openSaved(const QString& file, const std::function<void(const FileStamp&)>& then)
{
    m_document.loading().replace([this, file, then](const Progress& progress) {
        const FileStamp stamp = FileStamp::of(file);
        return replacing([this, file, then, stamp, opened = openProject(file, progress)] {
            if (FileStamp::of(file) != stamp) {
                // It was saved while it was being read.
                openSaved(file, then);
                return;
            }
            m_document.reset(opened.compilation, true, opened.problems);
            then(stamp);
        });
    });
}

void Files::recover(const Recoverable& work)
{
    afterSavingOrDiscarding([this, work] {
        openSaved(work.file, [this, work](const FileStamp&) {
            m_document.history().resetClean();
            claim(work.projectPath, work.stamp);
            m_autosave.adopt(work);
        });
    });
}

void Files::saveAs(const QString& path, const std::function<void()>& then)
{
    m_savingAs = path;
    writeProject(path, false, then);
}

void Files::writeProject(const QString& path, bool mayOverwriteChanges, const std::function<void()>& then)
{
    m_document.write([this, path, mayOverwriteChanges, then](const Document::Snapshot& snapshot) -> JobRunner::Work {
        const bool isOwn = m_claim && m_claim->isOf(path);
        const auto expected = isOwn && !mayOverwriteChanges ? std::optional(m_claim->stamp) : std::nullopt;
        return [this, path, then, snapshot, expected,
                claim = isOwn ? m_claim : ProjectClaim::take(path)](const Progress& progress) -> JobRunner::Finish {
            if (!claim) {
                throw InputError(
                    tr("%1 is open in another window. Close it there, or save under another name.").arg(path));
            }
            requireNotASource(path, snapshot.draft.project.sources.files);
            const Compilation compilation = snapshot.forSaving(progress);
            if (const FileStamp found = FileStamp::of(path); expected && found.exists() && found != *expected) {
                return [this, path, then] { askAboutChangeOnDisk(path, then); };
            }
            saveProject(compilation, path, progress);
            return [this, path, then, claim, stamp = FileStamp::of(path), revision = snapshot.revision] {
                claim->stamp = stamp;
                if (m_document.markSaved(revision)) {
                    setClaim(claim);
                }
                remember({path});
                Q_EMIT done(tr("Saved %1").arg(path));
                if (then) {
                    then();
                }
            };
        };
    });
}

void Files::askAboutChangeOnDisk(const QString& path, const std::function<void()>& then)
{
    m_guard.stay();
    QMessageBox* box = messageBox(
        &m_window, QMessageBox::Warning,
        tr("%1 was changed by another program after it was opened here. Saving over it loses those changes.").arg(path),
        QMessageBox::Cancel);
    QPushButton* elsewhere = box->addButton(tr("Save As…"), QMessageBox::AcceptRole);
    QPushButton* overwrite = box->addButton(tr("Overwrite"), QMessageBox::DestructiveRole);
    overwrite->setObjectName("overwrite");
    connect(
        elsewhere, &QPushButton::clicked, this, [this, then] { askToSave(then); }, Qt::QueuedConnection);
    connect(overwrite, &QPushButton::clicked, this, [this, path, then] { writeProject(path, true, then); });
    connect(&m_document, &Document::closing, box, &QDialog::reject);
    box->setDefaultButton(elsewhere);
    box->open();
}

void Files::exportAs(const QString& path, bool allowUnsafe)
{
    m_document.writeFinishedChart([this, path, allowUnsafe](const Compilation& compilation, const Progress& progress) {
        return exported(compilation, path, allowUnsafe, progress);
    });
}

JobRunner::Finish Files::exported(const Compilation& compilation, const QString& path, bool allowUnsafe,
                                  const Progress& progress)
{
    try {
        return [this, path, notes = exportTo(compilation, path, {allowUnsafe, writeSheet}, progress)] {
            Q_EMIT done(tr("Exported %1").arg(path));
            if (!notes.isEmpty()) {
                messageBox(&m_window, QMessageBox::Information, notes.join("\n\n"))->open();
            }
        };
    } catch (const UnsafeExport& refusal) {
        // The chart that was objected to is the one to write, whatever is open by then.
        const Document::Output anyway = [this, compilation, path](const Document::Snapshot&) -> JobRunner::Work {
            return
                [this, compilation, path](const Progress& later) { return exported(compilation, path, true, later); };
        };
        return [this, anyway, why = refusal.message()] {
            m_guard.stay();
            QMessageBox* box = messageBox(&m_window, QMessageBox::Warning,
                                          why + "\n\n" + tr("If you export it all the same, the file will say so."),
                                          QMessageBox::Cancel);
            connect(box->addButton(tr("Export Anyway"), QMessageBox::DestructiveRole), &QPushButton::clicked, this,
                    [this, anyway] { m_document.write(anyway); });
            box->setDefaultButton(QMessageBox::Cancel);
            box->open();
        };
    }
}

void Files::relinkTo(const QString& path)
{
    if (m_document.sourceProblems().empty()) {
        return;
    }
    m_document.relink(
        [path, lost = m_document.sourceProblems().front().file](const Compilation& saved, const Progress& progress) {
            return relinked(saved, lost, path, progress);
        },
        [this, savedSurface = m_document.draft().surface] {
            if (m_document.isEditable()) {
                Q_EMIT done(m_document.draft().surface != savedSurface
                                ? tr("The survey differs from the one saved, so the steps were replayed on it. "
                                     "Review the chart.")
                                : tr("Relinked; the chart is verified."));
            }
        });
}

void Files::resurvey(const SurveySources& sources, const ReadSources& read)
{
    m_document.edit(tr("Change the sources"), [this, sources, read](const Draft& draft, const Progress& progress) {
        try {
            return read.survey ? withSources(draft, sources, progress, read)
                               : replayOn(draft.project, draft.survey->reference, sources, progress);
        } catch (const ChoiceNeeded&) {
            QMetaObject::invokeMethod(this, asking(sources, std::bind_front(&Files::resurvey, this)),
                                      Qt::QueuedConnection);
            return draft;
        }
    });
}

QStringList Files::askForFiles(const QString& caption, bool withProjects)
{
    const QString surveys = ImportDialog::surveyPatterns();
    const QString filter = withProjects
                               ? tr("Surveys, charts and projects (%1)").arg(surveys + " *.leadline CATALOG.031")
                               : tr("Surveys and charts (%1)").arg(surveys);
    return QFileDialog::getOpenFileNames(&m_window, caption, lastFolder(), filter + ";;" + tr("All files (*)"));
}

void Files::convert(const QString& chartPath, const QString& path)
{
    m_document.write([this, chartPath, path](const Document::Snapshot&) -> JobRunner::Work {
        return [this, chartPath, path](const Progress& progress) {
            return [this, path, notes = ChartConverter({chartPath}, progress).writeTo(path, writeSheet, progress)] {
                Q_EMIT done((QStringList{tr("Exported %1").arg(path)} + notes).join(". "));
            };
        };
    });
}

void Files::askToConvert()
{
    const QString chart = QFileDialog::getOpenFileName(&m_window, tr("Convert a Chart"), lastFolder(),
                                                       tr("Charts (%1)").arg("*.000 *.gpkg *.shp *.geojson") + ";;" +
                                                           tr("All files (*)"));
    const QString path = chart.isEmpty()
                             ? QString()
                             : askForSaveName(m_window, tr("Convert To"), QFileInfo(chart).completeBaseName(),
                                              {tr("Chart as GeoPackage (*.gpkg)"), tr("Chart as an S-57 cell (*.000)"),
                                               tr("Chart as an S-101 cell (101*.000)"), tr("Sheet as PDF (*.pdf)"),
                                               tr("Sheet as SVG (*.svg)"), tr("Chart as a picture (*.png)")});
    if (!path.isEmpty()) {
        convert(chart, path);
    }
}

void Files::openUpdateDemo()
{
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/update-demo";
    afterSavingOrDiscarding([this, folder] {
        m_document.loading().replace([this, folder](const Progress& progress) {
            return [this, sources = writeUpdateDemo(folder, progress)] { openSurvey(sources, {}, {}); };
        });
    });
}

void Files::updateWith(const QStringList& paths)
{
    const Draft& draft = m_document.draft();
    const bool hasOneOfTwo =
        m_document.isEditable() && !draft.project.sources.files.empty() && (draft.isFromChart() || !draft.existing);
    if (!hasOneOfTwo) {
        open(paths);
        return;
    }
    SurveySources sources = draft.project.sources;
    for (const QString& path : paths) {
        sources.files.push_back({path, {.isChart = !draft.existing}});
    }
    if (draft.existing) {
        afterSavingOrDiscarding([this, sources] { openSurvey(sources, {}, {}); });
        return;
    }
    // The work that was done on the survey is kept.
    m_document.edit(tr("Update a chart"), [sources](const Draft& survey, const Progress& progress) {
        Project project = survey.project;
        project.settings.levelsMetres.clear();
        return asUpdate(replayOn(project, survey.survey->reference, sources, progress), progress);
    });
}

void Files::askToUpdate()
{
    const Draft& draft = m_document.draft();
    QString caption = tr("Choose a Chart and Its New Survey");
    if (draft.isFromChart()) {
        caption = tr("Choose the New Survey");
    } else if (draft.survey && !draft.existing && !draft.project.sources.files.empty()) {
        caption = tr("Choose the Chart to Update");
    }
    if (const QStringList paths = askForFiles(caption, false); !paths.isEmpty()) {
        updateWith(paths);
    }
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
        afterSavingOrDiscarding(
            asking(withChartsMarked(sourcesOf(paths)),
                   [this](const SurveySources& settled, const ReadSources& read) { openSurvey(settled, {}, read); }));
    }
}

void Files::askToChangeSources()
{
    asking(m_document.draft().project.sources, std::bind_front(&Files::resurvey, this))();
}

void Files::save(const std::function<void()>& then)
{
    if (!m_savingAs.isEmpty()) {
        saveAs(m_savingAs, then);
    } else if (m_claim) {
        saveAs(m_claim->path(), then);
    } else {
        askToSave(then);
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
                        tr("Chart as an S-101 cell (101*.000)"), tr("Chart as DXF (*.dxf)"), tr("Sheet as PDF (*.pdf)"),
                        tr("Sheet as SVG (*.svg)"), tr("Chart as a picture (*.png)"), tr("Soundings as CSV (*.csv)"),
                        tr("Surface as XYZ (*.xyz)"), tr("Surface as GeoTIFF (*.tif)"), tr("Surface as PLY (*.ply)")});
    if (!path.isEmpty()) {
        exportAs(path);
    }
}

void Files::askToRelink()
{
    if (m_document.sourceProblems().empty()) {
        return;
    }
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
        // It is the survey that gives way, and not the chart that it updates.
        if (m_document.settings().updatesExisting) {
            std::ranges::copy_if(m_document.draft().project.sources.files, std::back_inserter(sources.files),
                                 [](const SurveyFile& file) { return file.options.isChart; });
        }
        resurvey(sources);
    }
}

} // namespace leadline
