#include "ui/document/Document.h"

#include "core/base/Text.h"
#include "core/project/Probes.h"
#include "ui/document/DraftChange.h"

namespace leadline {
namespace {

Picture tracedPicture(const Draft& draft, const Compilation& earlier, const Compilation& lastFinished,
                      const Progress& progress)
{
    Picture picture{trace(draft, &earlier, progress)};
    if (lastFinished.chart && needsFinishing(draft.project.settings)) {
        const Box patch = extentOfChange(*lastFinished.draft.surface, *draft.surface);
        if (patch != Box::everything()) {
            picture.lastChart = lastFinished.chart;
            picture.lastEdition = lastFinished.updated ? shownLayers(lastFinished) : nullptr;
            picture.patch = patch.grown(draft.project.settings.scale.metres(3));
        }
    }
    return picture;
}

/// Whether the finished chart can follow the change as quickly as the surface's own contours could.
bool finishesAtOnce(const Draft& draft, const Compilation& earlier, const Compilation& lastFinished)
{
    constexpr std::size_t mostChangedVertices = 100'000;
    const Draft& before = lastFinished.draft;
    return lastFinished.workings && earlier.workings && followsADrag(draft.project.settings) &&
           before.surface->mesh == draft.surface->mesh && before.project.settings == draft.project.settings &&
           changedVertices(*before.surface, *draft.surface).size() <= mostChangedVertices;
}

} // namespace

Compilation Document::Snapshot::finished(const Progress& progress) const
{
    return isFinished ? latest : compile(draft, &latest, progress);
}

Compilation Document::Snapshot::forSaving(const Progress& progress) const
{
    return isFinished ? latest : compileOrTrace(draft, &latest, progress);
}

class Document::Command : public QUndoCommand {
public:
    Command(Document& document, const QString& name, DraftChange change, bool merges)
        : QUndoCommand(name), m_document(document), m_change(std::move(change)), m_revision(document.m_revision),
          m_merges(merges && m_change.changesOnlySettings())
    {
    }

    void undo() override { swap(); }
    void redo() override
    {
        // The edit was made before it was pushed.
        if (std::exchange(m_pushed, true)) {
            swap();
        }
    }
    int id() const override { return m_merges ? 1 : -1; }
    bool mergeWith(const QUndoCommand* next) override { return next->text() == text(); }

private:
    void swap()
    {
        m_document.stopEditing();
        m_change.swapWith(m_document.m_draft);
        std::swap(m_revision, m_document.m_revision);
        ++m_document.m_changesAskedFor;
        m_document.m_stage = Stage::Stale;
        Q_EMIT m_document.draftChanged();
        m_document.refresh();
        Q_EMIT m_document.pictureChanged();
    }

    Document& m_document;
    DraftChange m_change;
    Revision m_revision;
    bool m_merges;
    bool m_pushed = false;
};

Document::Document(QObject* parent) : QObject(parent)
{
    connect(&m_edits, &JobRunner::busyChanged, this, &Document::advanceOutputs);
    connect(&m_writing, &JobRunner::busyChanged, this, &Document::advanceOutputs);
    connect(&m_writing, &JobRunner::failed, this, &Document::notWritten);
    for (JobRunner* runner : {&m_edits, &m_previews, &m_finishing, &m_loading, &m_writing}) {
        connect(runner, &JobRunner::busyChanged, this, &Document::busyChanged);
        connect(runner, &JobRunner::failed, this, &Document::failed);
        connect(runner, &JobRunner::progressed, this, &Document::progressed);
    }
    connect(&m_edits, &JobRunner::failed, this, [this] {
        endPreview();
        Q_EMIT draftChanged();
    });
}

Document::~Document()
{
    m_history.disconnect();
}

void Document::reset(Compilation compilation, bool isFinished, std::vector<SourceProblem> problems)
{
    stopEditing();
    Q_EMIT closing();
    m_firstRevision = m_lastRevision + 1;
    m_history.clear();
    take(std::move(compilation), isFinished, std::move(problems));
}

void Document::take(Compilation compilation, bool isFinished, std::vector<SourceProblem> problems)
{
    m_draft = compilation.draft;
    m_revision = ++m_lastRevision;
    m_problems = std::move(problems);
    // Without its survey a chart cannot be finished further.
    m_stage = (isFinished && !compilation.isOnlyTraced) || !isEditable() ? Stage::Finished : Stage::Traced;
    m_lastFinished = m_stage == Stage::Finished ? compilation : Compilation{};
    m_picture = {std::move(compilation)};
    Q_EMIT opened();
    Q_EMIT draftChanged();
    refresh();
    Q_EMIT pictureChanged();
}

void Document::relink(const std::function<OpenedProject(const Compilation&, const Progress&)>& find,
                      const std::function<void()>& then)
{
    enqueueEdit([this, find, then]() -> JobRunner::Work {
        if (m_problems.empty()) {
            return [](const Progress&) { return JobRunner::Finish{}; };
        }
        return [this, find, then, saved = m_picture.compilation](const Progress& progress) {
            return [this, then, found = find(saved, progress)] {
                m_history.resetClean();
                take(found.compilation, true, found.problems);
                then();
            };
        };
    });
}

void Document::own(JobRunner& runner) const
{
    connect(this, &Document::closing, &runner, &JobRunner::cancel);
}

bool Document::isBusy() const
{
    return m_edits.isBusy() || m_previews.isBusy() || m_finishing.isBusy() || m_loading.isBusy() || isWriting();
}

bool Document::hasPendingEdits() const
{
    return std::ranges::any_of(m_editTickets, [&](JobRunner::Ticket ticket) { return m_edits.isPending(ticket); });
}

void Document::enqueueEdit(const JobRunner::Prepare& prepare)
{
    std::erase_if(m_editTickets, [&](JobRunner::Ticket ticket) { return !m_edits.isPending(ticket); });
    ++m_changesAskedFor;
    m_editTickets.push_back(m_edits.enqueue(prepare));
    Q_EMIT busyChanged();
}

JobRunner::Work Document::charting(Edit edit, std::function<void(const Picture&, Stage)> then) const
{
    return [edit = std::move(edit), then = std::move(then), before = m_draft, earlier = picture().compilation,
            finished = m_lastFinished,
            showsFinishedPreview = m_preview && isPreviewFinished()](const Progress& progress) -> JobRunner::Finish {
        const Draft draft = edit(before, progress);
        // Letting go of a finished preview must not bring back the surface's own contours.
        if (finishesAtOnce(draft, earlier, finished) ||
            (showsFinishedPreview && draft.project == earlier.draft.project)) {
            // A fault in finishing must not cost the edit.
            if (const Compilation result = compileOrTrace(draft, &earlier, progress); !result.isOnlyTraced) {
                return [then, picture = Picture{result}] { then(picture, Stage::Finished); };
            }
        }
        return [then, picture = tracedPicture(draft, earlier, finished, progress)] { then(picture, Stage::Traced); };
    };
}

void Document::edit(const QString& name, Edit edit, bool merges)
{
    if (!isEditable()) {
        Q_EMIT failed(Text::tr("The survey is missing or has changed. Relink it first."));
        return;
    }
    m_previews.cancel();
    enqueueEdit([this, name, edit = std::move(edit), merges] {
        m_finishing.cancel();
        return charting(edit, [this, name, merges](const Picture& picture, Stage stage) {
            m_preview.reset();
            DraftChange change(m_draft, picture.compilation.draft);
            if (!change.isEmpty()) {
                m_draft = picture.compilation.draft;
                m_stage = Stage::Stale;
                auto* command = new Command(*this, name, std::move(change), merges);
                m_revision = ++m_lastRevision;
                m_history.push(command);
            }
            Q_EMIT draftChanged();
            show(isFinished() ? m_picture : picture, isFinished() ? Stage::Finished : stage);
        });
    });
}

void Document::addStep(const Step& step)
{
    edit(describe(step),
         [step](Draft draft, const Progress& progress) { return withStep(std::move(draft), step, progress); });
}

void Document::changeSettings(const QString& name, const std::function<void(ChartSettings&)>& change)
{
    edit(
        name,
        [change](Draft draft, const Progress& progress) {
            ChartSettings settings = draft.project.settings;
            change(settings);
            return withSettings(std::move(draft), settings, progress);
        },
        true);
}

void Document::preview(const Step& step)
{
    // A preview must follow the mouse, so it takes the processor from the finishing of the last edit.
    if (!isEditable() || m_edits.isBusy()) {
        return;
    }
    m_finishing.cancel();
    m_previews.runNext(
        charting([step](Draft draft, const Progress& progress) { return withStep(std::move(draft), step, progress); },
                 [this](const Picture& picture, Stage stage) { showPreview(picture, stage); }));
}

void Document::showPreview(const Picture& picture, Stage stage)
{
    m_finishing.cancel();
    m_previewStage = stage;
    m_preview = picture;
    // What cannot be finished as fast as the mouse moves is finished when it rests.
    if (stage == Stage::Traced && needsFinishing(settings()) && !m_previews.hasWaiting()) {
        m_finishing.replace([this, traced = picture.compilation](const Progress& progress) {
            return [this, finished = compileOrTrace(traced.draft, &traced, progress)] {
                if (m_preview && !finished.isOnlyTraced) {
                    showPreview({finished}, Stage::Finished);
                }
            };
        });
    }
    Q_EMIT pictureChanged();
}

void Document::endPreview()
{
    m_previews.cancel();
    if (std::exchange(m_preview, std::nullopt)) {
        m_finishing.cancel();
        Q_EMIT pictureChanged();
    }
    refresh();
}

void Document::show(Picture picture, Stage stage)
{
    m_picture = std::move(picture);
    m_stage = needsFinishing(settings()) ? stage : Stage::Finished;
    if (isFinished()) {
        m_lastFinished = m_picture.compilation;
    }
    refresh();
    Q_EMIT pictureChanged();
}

void Document::refresh()
{
    if (m_stage == Stage::Stale && isEditable()) {
        m_finishing.replace(charting([](Draft draft, const Progress&) { return draft; },
                                     [this](const Picture& picture, Stage stage) { show(picture, stage); }));
    } else if (m_stage == Stage::Traced) {
        m_finishing.replace([this, traced = m_picture.compilation](const Progress& progress) {
            return [this, finished = compile(traced.draft, &traced, progress)] { show({finished}, Stage::Finished); };
        });
    } else if (isEditable() && !m_picture.compilation.workings && followsADrag(settings())) {
        // A chart from a file stays as it was saved. It is compiled only so that the first drag need not wait.
        m_finishing.replace([this, draft = m_draft](const Progress& progress) {
            return [this, workings = compileOrTrace(draft, nullptr, progress).workings] {
                m_picture.compilation.workings = m_lastFinished.workings = workings;
            };
        });
    }
}

void Document::withFinishedChart(const ChartJob& job)
{
    m_edits.enqueue([this, job]() -> JobRunner::Work {
        return [job, now = snapshot()](const Progress& progress) { return job(now.finished(progress), progress); };
    });
}

void Document::write(const Output& output)
{
    m_outputs.push_back({output, m_editTickets.empty() ? 0 : m_editTickets.back()});
    advanceOutputs();
    Q_EMIT busyChanged();
}

void Document::writeFinishedChart(const ChartJob& job)
{
    write([job](const Snapshot& then) -> JobRunner::Work {
        return [job, then](const Progress& progress) { return job(then.finished(progress), progress); };
    });
}

void Document::advanceOutputs()
{
    for (QueuedOutput& queued : m_outputs) {
        const auto holdsItUp = [&](JobRunner::Ticket edit) {
            return edit <= queued.lastEdit && m_edits.isPending(edit);
        };
        if (!queued.snapshot && std::ranges::none_of(m_editTickets, holdsItUp)) {
            queued.snapshot = snapshot();
        }
    }
    if (!m_writing.isBusy() && !m_outputs.empty() && m_outputs.front().snapshot) {
        const QueuedOutput next = std::move(m_outputs.front());
        m_outputs.pop_front();
        m_writing.append(next.output(*next.snapshot));
    }
}

bool Document::markSaved(Revision revision)
{
    if (revision < m_firstRevision) {
        return false;
    }
    if (revision == m_revision) {
        m_history.setClean();
    } else {
        m_history.resetClean();
    }
    return true;
}

void Document::stopEditing()
{
    for (JobRunner* runner : {&m_edits, &m_previews, &m_finishing}) {
        runner->cancel();
    }
    m_preview.reset();
    advanceOutputs();
}

void Document::cancelEdits()
{
    m_loading.cancel();
    const bool wasEditing = m_edits.isBusy();
    if (wasEditing) {
        stopEditing();
        Q_EMIT draftChanged();
        Q_EMIT pictureChanged();
    }
    if (isOpen()) {
        endPreview();
    }
}

void Document::cancel()
{
    const bool wasWriting = isWriting();
    m_outputs.clear();
    m_writing.cancel();
    if (wasWriting) {
        Q_EMIT notWritten();
        Q_EMIT writingCancelled();
    }
    // With nothing else to stop, it is the chart's finishing that the user will not wait for.
    const bool stopsFinishing = !wasWriting && !m_edits.isBusy() && !m_loading.isBusy();
    cancelEdits();
    if (stopsFinishing) {
        m_finishing.cancel();
    }
}

void Document::stopAndWait()
{
    m_outputs.clear();
    for (JobRunner* runner : {&m_edits, &m_previews, &m_finishing, &m_loading, &m_writing}) {
        runner->stopAndWait();
    }
}

void Document::undo()
{
    std::erase_if(m_editTickets, [&](JobRunner::Ticket ticket) { return !m_edits.isPending(ticket); });
    if (m_editTickets.empty()) {
        m_history.undo();
        return;
    }
    m_edits.withdraw(m_editTickets.back());
    advanceOutputs();
    Q_EMIT draftChanged();
    if (!hasPendingEdits()) {
        endPreview();
    }
    Q_EMIT busyChanged();
}

} // namespace leadline
