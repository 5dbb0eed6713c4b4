#pragma once

#include "core/project/Sources.h"
#include "ui/document/Autosave.h"
#include "ui/window/LeaveGuard.h"

namespace leadline {

/// Opening, saving, exporting and relinking, with the questions they need to ask.
class Files : public QObject {
    Q_OBJECT

public:
    Files(Document& document, QWidget& window);

    /// One project, or survey files that form one survey; with none, the demo. Unsaved work is asked about first.
    void open(const QStringList& paths, std::optional<ChartScale> scale = {});
    void recover(const Recoverable& work);
    void saveAs(const QString& path, const std::function<void()>& then = {});
    void exportAs(const QString& path, bool allowUnsafe = false);
    /// Points the first source that has a problem at a file. If that differs from the one saved, the steps are
    /// replayed.
    void relinkTo(const QString& path);

    /// Writes an existing chart in another format, as it is. The open project stays.
    void convert(const QString& chartPath, const QString& path);
    void openUpdateDemo();
    /// Adds what the open project lacks for an update: a survey to its chart, or a chart to its survey.
    void updateWith(const QStringList& paths);

    void askToConvert();
    void askToUpdate();
    void askToOpen();
    /// The same for surveys, always by way of the import dialog.
    void askToImport();
    /// Changes the files of the open project or how they are read, and replays its steps.
    void askToChangeSources();
    void save(const std::function<void()>& then = {});
    void askToSave(const std::function<void()>& then = {});
    void askToExport();
    void askToRelink();
    /// Replays the project's steps on other survey files.
    void askForResurvey();
    /// Goes on once leaving the project loses nothing unasked. It takes the place of whatever is being opened.
    void afterSavingOrDiscarding(const std::function<void()>& then);

    QString title() const;
    /// Empty until the project has a file of its own.
    QString projectPath() const { return m_claim ? m_claim->path() : QString(); }
    /// Whether that file is still as this window last read or wrote it.
    bool isAsOnDisk() const { return m_claim && m_claim->stamp == FileStamp::of(m_claim->path()); }
    Autosave& autosave() { return m_autosave; }
    /// Newest first. An entry is a project, or the files of a survey.
    static QList<QStringList> recent();

Q_SIGNALS:
    void titleChanged();
    void recentChanged();
    /// What was opened is the catalogue of an exchange set, which is checked and leaves the project as it is.
    void catalogueOpened(const QString& path);
    void done(const QString& message);

private:
    /// @param settled What the import dialog read, if the user has seen the sources there.
    void openSurvey(const SurveySources& sources, std::optional<ChartScale> scale, const ReadSources& settled);
    /// @param then Gets the stamp that the file had before it was read.
    void openSaved(const QString& file, const std::function<void(const FileStamp&)>& then);
    /// Puts what was loaded in the place of the open project, which may have been edited meanwhile.
    JobRunner::Finish replacing(const std::function<void()>& replace);
    void writeProject(const QString& path, bool mayOverwriteChanges, const std::function<void()>& then);
    void askAboutChangeOnDisk(const QString& path, const std::function<void()>& then);
    JobRunner::Finish exported(const Compilation& compilation, const QString& path, bool allowUnsafe,
                               const Progress& progress);
    void resurvey(const SurveySources& sources, const ReadSources& read = {});
    using Retry = std::function<void(const SurveySources&, const ReadSources&)>;
    JobRunner::Finish asking(const SurveySources& sources, const Retry& retry);
    /// Ties the project to its file, unless another window has that open.
    void claim(const QString& path, const FileStamp& stamp);
    void setClaim(std::shared_ptr<ProjectClaim> claim);
    void remember(const QStringList& paths);

    QStringList askForFiles(const QString& caption, bool withProjects);

    Document& m_document;
    QWidget& m_window;
    /// Null until the project has a file of its own.
    std::shared_ptr<ProjectClaim> m_claim;
    /// Where a save that is under way goes. A Save after it must go there too.
    QString m_savingAs;
    Autosave m_autosave;
    LeaveGuard m_guard;
};

} // namespace leadline
