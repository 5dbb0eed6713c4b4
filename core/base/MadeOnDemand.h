#pragma once

#include <atomic>
#include <mutex>
#include <optional>

namespace leadline {

/// Made by whoever asks first. Threads that ask at once may each make one, as waiting inside a parallel loop for work
/// that has such a loop of its own can deadlock.
template <typename Value>
class MadeOnDemand {
public:
    template <typename Make>
    const Value& get(Make make)
    {
        if (!m_isMade.load(std::memory_order_acquire)) {
            Value made = make();
            std::call_once(m_once, [&] { m_value.emplace(std::move(made)); });
            m_isMade.store(true, std::memory_order_release);
        }
        return *m_value;
    }

private:
    std::atomic<bool> m_isMade = false;
    std::once_flag m_once;
    std::optional<Value> m_value;
};

} // namespace leadline
