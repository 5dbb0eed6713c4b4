#include "core/base/Recall.h"

#include <map>
#include <mutex>

namespace leadline {

/// Results by their keys, in one array with open addressing: making and dropping it is most of what a run with
/// nothing to do costs.
class ResultTable {
public:
    const Recall::Stored* find(Fingerprint key) const
    {
        const Slot* slot = m_slots.empty() ? nullptr : &m_slots[slotOf(key)];
        return slot != nullptr && slot->result ? &slot->result : nullptr;
    }

    void reserve(std::size_t count)
    {
        if (2 * count > m_slots.size()) {
            for (Slot& slot : std::exchange(m_slots, std::vector<Slot>(std::bit_ceil(2 * count)))) {
                if (slot.result) {
                    m_slots[slotOf(slot.key)] = std::move(slot);
                }
            }
        }
    }

    const void* add(Fingerprint key, Recall::Stored result)
    {
        reserve(++m_count);
        Slot& slot = m_slots[slotOf(key)];
        slot = {key, std::move(result)};
        return slot.result.get();
    }

private:
    struct Slot {
        Fingerprint key;
        Recall::Stored result;
    };

    std::size_t slotOf(Fingerprint key) const
    {
        std::size_t slot = key.value() & (m_slots.size() - 1);
        while (m_slots[slot].result && m_slots[slot].key != key) {
            slot = (slot + 1) & (m_slots.size() - 1);
        }
        return slot;
    }

    std::vector<Slot> m_slots;
    std::size_t m_count = 0;
};

struct Recall::Record {
    /// By name, in the order of use.
    std::map<std::uint64_t, std::vector<std::shared_ptr<const Record>>> parts;
    std::mutex partsMutex;
    Fingerprint wholeKey;
    Stored whole;
    ResultTable results;
};

Recall::Recall(std::shared_ptr<const Record> earlier)
    : m_earlier(std::move(earlier)), m_record(std::make_shared<Record>())
{
}

Recall Recall::part(Fingerprint name) const
{
    const std::lock_guard lock(m_record->partsMutex);
    auto& namesakes = m_record->parts[name.value()];
    std::shared_ptr<const Record> earlier;
    if (m_earlier) {
        const auto found = m_earlier->parts.find(name.value());
        if (found != m_earlier->parts.end() && namesakes.size() < found->second.size()) {
            earlier = found->second[namesakes.size()];
        }
    }
    Recall own(std::move(earlier));
    namesakes.push_back(own.m_record);
    return own;
}

Recall::Stored Recall::takeOver(Fingerprint key) const
{
    if (!m_earlier || !m_earlier->whole || m_earlier->wholeKey != key) {
        return nullptr;
    }
    m_record->parts = m_earlier->parts;
    keepWhole(key, m_earlier->whole);
    return m_record->whole;
}

void Recall::keepWhole(Fingerprint key, Stored result) const
{
    m_record->wholeKey = key;
    m_record->whole = std::move(result);
}

std::vector<Recall::Stored> Recall::keepAll(std::size_t count, const std::function<Fingerprint(std::size_t)>& keyOf,
                                            const std::function<Stored(std::size_t)>& work) const
{
    std::vector<Fingerprint> keys(count);
    std::vector<Stored> results(count);
    const std::vector<std::size_t> missing = collect<std::size_t>(
        count,
        [&](std::size_t i, std::vector<std::size_t>& found) {
            keys[i] = keyOf(i);
            if (const Stored* known = m_earlier ? m_earlier->results.find(keys[i]) : nullptr) {
                results[i] = *known;
            } else {
                found.push_back(i);
            }
        },
        128);
    forEachIndex(
        missing.size(), [&](std::size_t i) { results[missing[i]] = work(missing[i]); }, 1);
    m_record->results.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        m_record->results.add(keys[i], results[i]);
    }
    return results;
}

const void* Recall::find(Fingerprint key) const
{
    if (const Stored* known = m_record->results.find(key)) {
        return known->get();
    }
    const Stored* known = m_earlier ? m_earlier->results.find(key) : nullptr;
    return known != nullptr ? keep(key, *known) : nullptr;
}

const void* Recall::keep(Fingerprint key, Stored result) const
{
    return m_record->results.add(key, std::move(result));
}

} // namespace leadline
