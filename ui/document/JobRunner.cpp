#include "ui/document/JobRunner.h"

namespace leadline {

JobRunner::~JobRunner()
{
    stopAndWait();
}

void JobRunner::stopAndWait()
{
    cancel();
    std::unique_lock lock(m_mutex);
    m_changed.wait(lock, [this] { return !m_isWorking; });
}

JobRunner::Ticket JobRunner::enqueue(Prepare prepare)
{
    const Ticket ticket = ++m_lastTicket;
    m_waiting.push_back({ticket, std::move(prepare)});
    startNext();
    return ticket;
}

void JobRunner::runNext(Work work)
{
    m_waiting.clear();
    append(std::move(work));
}

void JobRunner::replace(Work work)
{
    cancel();
    runNext(std::move(work));
}

void JobRunner::cancel()
{
    m_waiting.clear();
    if (m_running) {
        m_running->stop.request_stop();
    }
}

void JobRunner::withdraw(Ticket ticket)
{
    std::erase_if(m_waiting, [&](const Waiting& job) { return job.ticket == ticket; });
    if (m_running && m_running->ticket == ticket) {
        m_running->stop.request_stop();
    }
}

bool JobRunner::isPending(Ticket ticket) const
{
    return (m_running && m_running->ticket == ticket && !m_running->stop.stop_requested()) ||
           std::ranges::count(m_waiting, ticket, &Waiting::ticket) > 0;
}

void JobRunner::startNext()
{
    if (!m_running && !m_waiting.empty()) {
        const Waiting next = std::move(m_waiting.front());
        m_waiting.pop_front();
        m_running = Running{next.ticket};
        auto task = [this, work = next.prepare(), stop = m_running->stop.get_token()] { return attempt(work, stop); };
        {
            const std::scoped_lock lock(m_mutex);
            m_task = std::move(task);
            m_isWorking = true;
        }
        if (!m_worker.joinable()) {
            m_worker = std::jthread([this](const std::stop_token& shutdown) { serve(shutdown); });
        }
        m_changed.notify_all();
    }
    Q_EMIT busyChanged();
}

void JobRunner::serve(const std::stop_token& shutdown)
{
    std::unique_lock lock(m_mutex);
    while (m_changed.wait(lock, shutdown, [this] { return m_isWorking; })) {
        auto task = std::exchange(m_task, {});
        lock.unlock();
        Finish result = std::exchange(task, {})();
        lock.lock();
        m_result = std::move(result);
        m_isWorking = false;
        QMetaObject::invokeMethod(this, &JobRunner::conclude, Qt::QueuedConnection);
        m_changed.notify_all();
    }
}

void JobRunner::conclude()
{
    std::unique_lock lock(m_mutex);
    Finish finish = std::exchange(m_result, {});
    lock.unlock();
    if (finish && (m_late == LateResult::Kept || !m_running->stop.stop_requested())) {
        finish();
    }
    // What it holds, such as the lock on a file, must be free for the next job.
    finish = {};
    m_running.reset();
    startNext();
}

JobRunner::Finish JobRunner::attempt(const Work& work, const std::stop_token& stop)
{
    std::pair<QString, int> reported;
    const Progress progress(stop, [&](const QString& stage, double share) {
        if (const std::pair now(stage, static_cast<int>(50 * share)); now != reported) {
            reported = now;
            Q_EMIT progressed(stage, share);
        }
    });
    QString message;
    try {
        progress.throwIfCancelled();
        return work(progress);
    } catch (const Cancelled&) {
        return {};
    } catch (const InputError& error) {
        message = error.message();
    } catch (const std::bad_alloc&) {
        message = tr("There is not enough memory. Nothing was changed.");
    } catch (const std::exception& error) {
        message = tr("Leadline failed: %1. Nothing was changed.").arg(error.what());
    }
    return [this, message] { Q_EMIT failed(message); };
}

} // namespace leadline
