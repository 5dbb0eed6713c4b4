#pragma once

#include "core/base/Progress.h"

#include <QObject>

#include <condition_variable>
#include <deque>
#include <mutex>
#include <optional>
#include <thread>

namespace leadline {

/// Runs jobs one at a time on a lasting worker thread. A job works on snapshots and returns what to do with its
/// result, which is then done on the GUI thread unless the job was cancelled.
class JobRunner : public QObject {
    Q_OBJECT

public:
    using Finish = std::function<void()>;
    using Work = std::function<Finish(const Progress&)>;
    /// Called on the GUI thread just before the job starts, to take its snapshots.
    using Prepare = std::function<Work()>;
    /// Names a job. Later jobs have greater tickets.
    using Ticket = std::uint64_t;
    /// What becomes of a job that was cancelled, but too late to stop it.
    enum class LateResult : std::uint8_t {
        Dropped,
        /// For jobs that write files: what was written must be reported.
        Kept,
    };

    explicit JobRunner(LateResult late = LateResult::Dropped) : m_late(late) {}
    ~JobRunner() override;

    /// After all jobs that are waiting.
    Ticket enqueue(Prepare prepare);
    void append(Work work)
    {
        enqueue([work = std::move(work)]() mutable { return std::move(work); });
    }
    /// After the running job, instead of any that wait: for following the mouse.
    void runNext(Work work);
    /// Instead of all others.
    void replace(Work work);
    void cancel();
    void withdraw(Ticket ticket);
    /// Cancels, and returns only when the running job has let go.
    void stopAndWait();
    /// Whether the job's result is still to come.
    bool isPending(Ticket ticket) const;
    bool hasWaiting() const { return !m_waiting.empty(); }
    bool isBusy() const { return m_running || !m_waiting.empty(); }

Q_SIGNALS:
    void busyChanged();
    void progressed(const QString& stage, double share);
    void failed(const QString& message);

private:
    struct Waiting {
        Ticket ticket;
        Prepare prepare;
    };
    struct Running {
        Ticket ticket;
        std::stop_source stop = {};
    };

    void startNext();
    void serve(const std::stop_token& shutdown);
    Finish attempt(const Work& work, const std::stop_token& stop);
    void conclude();

    LateResult m_late;
    Ticket m_lastTicket = 0;
    std::deque<Waiting> m_waiting;
    std::optional<Running> m_running;

    // Shared with the worker.
    std::mutex m_mutex;
    std::condition_variable_any m_changed;
    std::function<Finish()> m_task;
    Finish m_result;
    bool m_isWorking = false;

    std::jthread m_worker;
};

} // namespace leadline
