#pragma once

#include "core/base/Errors.h"

#include <functional>
#include <stop_token>

namespace leadline {

/// How a long operation tells where it is and learns that it should stop. The default one does neither.
class Progress {
public:
    /// Called on the thread that started the operation, with the share of the stage that is done.
    using Listener = std::function<void(const QString& stage, double share)>;

    Progress() = default;
    explicit Progress(std::stop_token stop, Listener listener = {})
        : m_stop(std::move(stop)), m_listener(std::move(listener))
    {
    }

    /// @throws Cancelled
    void report(const QString& stage, double share = 0) const
    {
        throwIfCancelled();
        if (m_listener) {
            m_listener(stage, share);
        }
    }

    /// For work on another thread: it stops with this one, and tells nobody where it is.
    Progress quiet() const { return Progress(m_stop); }

    /// May be called from any thread.
    void throwIfCancelled() const
    {
        if (m_stop.stop_requested()) {
            throw Cancelled();
        }
    }

private:
    std::stop_token m_stop;
    Listener m_listener;
};

} // namespace leadline
