#pragma once

#include "core/project/ProjectFile.h"
#include "render/chart/Frame.h"
#include "ui/document/JobRunner.h"

#include <QUndoStack>

namespace leadline {

/// The open project. Its draft changes at once, by edits and undo; the chart follows in the background: finished
/// at once after a local change, and otherwise first traced. A preview shows a step without making it. Every job
/// belongs to the project that it was asked of, and ends when another takes its place.
class Document : public QObject {
    Q_OBJECT

public:
    using Edit = std::function<Draft(Draft, const Progress&)>;
    /// Names one state of the draft. Undo and redo come back to the same name.
    using Revision = std::uint64_t;
    /// The project as it was when a file was asked for.
    struct Snapshot {
        Draft draft;
        Compilation latest;
        bool isFinished;
        Revision revision;

        Compilation finished(const Progress& progress) const;
        /// The same, unless finishing fails.
        Compilation forSaving(const Progress& progress) const;
    };
    /// Called on the GUI thread when its turn comes.
    using Output = std::function<JobRunner::Work(const Snapshot&)>;
    using ChartJob = std::function<JobRunner::Finish(const Compilation&, const Progress&)>;

    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// Replaces the project, ends its jobs and forgets its history. A file that is being written is finished.
    /// @param isFinished Whether the compilation is more than traced.
    void reset(Compilation compilation, bool isFinished, std::vector<SourceProblem> problems = {});
    /// Looks for the sources of an unverified project, as one of its edits. It has no history to lose.
    void relink(const std::function<OpenedProject(const Compilation&, const Progress&)>& find,
                const std::function<void()>& then);
    /// Makes the jobs of a view or a panel end with the project too.
    void own(JobRunner& runner) const;

    bool isOpen() const { return m_draft.surface != nullptr; }
    /// Not while a source is missing or has changed.
    bool isEditable() const { return m_draft.survey != nullptr; }
    const Draft& draft() const { return m_draft; }
    const ChartSettings& settings() const { return m_draft.project.settings; }
    const std::vector<SourceProblem>& sourceProblems() const { return m_problems; }

    /// The preview if there is one. Only while a project is open.
    const Picture& picture() const { return m_preview ? *m_preview : m_picture; }
    /// The same without the preview.
    const Picture& committed() const { return m_picture; }
    bool isPreviewing() const { return m_preview.has_value(); }
    /// Whether the preview is more than traced.
    bool isPreviewFinished() const { return m_previewStage == Stage::Finished; }
    /// Whether the picture's safety findings are those of the draft or the preview.
    bool isChecked() const { return m_preview || m_stage != Stage::Stale; }
    /// Whether committed() is the draft's finished chart.
    bool isFinished() const { return m_stage == Stage::Finished; }
    bool isBusy() const;
    bool hasPendingEdits() const;
    /// Counting edits that are still at work.
    bool hasUnsavedWork() const { return !m_history.isClean() || hasPendingEdits(); }
    /// Grows with every edit, undo and redo that is asked for.
    std::uint64_t changesAskedFor() const { return m_changesAskedFor; }
    bool isWriting() const { return m_writing.isBusy() || !m_outputs.empty(); }
    Snapshot snapshot() const { return {m_draft, m_picture.compilation, isFinished(), m_revision}; }

    /// Runs an edit in the background, after any that wait, and makes it one step of the history.
    /// @param merges Whether it joins an edit of the same name just before it, if both change only settings.
    void edit(const QString& name, Edit edit, bool merges = false);
    void addStep(const Step& step);
    void changeSettings(const QString& name, const std::function<void(ChartSettings&)>& change);
    void preview(const Step& step);
    void endPreview();

    /// Runs a job on the finished chart, once the edits that wait are done. It is cancelled with them.
    void withFinishedChart(const ChartJob& job);
    /// Writes a file from the project as the edits that now wait leave it. Editing goes on meanwhile, and nothing
    /// but cancel() stops it.
    void write(const Output& output);
    void writeFinishedChart(const ChartJob& job);
    /// @returns Whether that revision was of this project.
    bool markSaved(Revision revision);

    /// Brings the chart up to date after that was cancelled.
    void refresh();
    /// Stops loading, edits and previews.
    void cancelEdits();
    /// Stops writing too, and says so.
    void cancel();
    /// Stops every job, and returns only when they have let go.
    void stopAndWait();
    /// Takes back the last edit, even if it is still at work.
    void undo();

    QUndoStack& history() { return m_history; }
    JobRunner& edits() { return m_edits; }
    /// For reading the next project, while this one stays open.
    JobRunner& loading() { return m_loading; }

Q_SIGNALS:
    /// The project is about to give way to another.
    void closing();
    /// Also after relinking.
    void opened();
    void draftChanged();
    void pictureChanged();
    void busyChanged();
    void progressed(const QString& stage, double share);
    void failed(const QString& message);
    /// A file that was asked for failed or was cancelled.
    void notWritten();
    void writingCancelled();

private:
    enum class Stage : std::uint8_t { Stale, Traced, Finished };
    class Command;

    struct QueuedOutput {
        Output output;
        /// It waits for the edits up to this one.
        JobRunner::Ticket lastEdit;
        std::optional<Snapshot> snapshot = {};
    };

    void take(Compilation compilation, bool isFinished, std::vector<SourceProblem> problems);
    void enqueueEdit(const JobRunner::Prepare& prepare);
    void stopEditing();
    void advanceOutputs();
    void show(Picture picture, Stage stage);
    void showPreview(const Picture& picture, Stage stage);
    JobRunner::Work charting(Edit edit, std::function<void(const Picture&, Stage)> then) const;

    Draft m_draft;
    Picture m_picture;
    Compilation m_lastFinished;
    std::optional<Picture> m_preview;
    Stage m_previewStage = Stage::Stale;
    Stage m_stage = Stage::Stale;
    std::vector<SourceProblem> m_problems;
    QUndoStack m_history;
    Revision m_revision = 0;
    Revision m_firstRevision = 0;
    Revision m_lastRevision = 0;
    std::uint64_t m_changesAskedFor = 0;
    /// Of those jobs of `m_edits` that change the project, oldest first.
    std::vector<JobRunner::Ticket> m_editTickets;
    std::deque<QueuedOutput> m_outputs;
    JobRunner m_edits;
    JobRunner m_previews;
    JobRunner m_finishing;
    JobRunner m_loading;
    JobRunner m_writing{JobRunner::LateResult::Kept};
};

} // namespace leadline
