#pragma once

#include "core/base/Fingerprint.h"
#include "core/base/Parallel.h"

#include <memory>
#include <typeinfo>

namespace leadline {

/// Saves work that an earlier run did on the same inputs. A run leaves a record, which never changes afterwards and
/// holds only what that run used. A key must stand for all that its work reads; then the results are those of a
/// fresh run.
///
/// Work is found again by its name and by how often that name was used before. Copies write to the same record.
class Recall {
public:
    struct Record;
    using Stored = std::shared_ptr<const void>;

    template <typename Result>
    class Results {
    public:
        explicit Results(std::vector<Stored> items) : m_items(std::move(items)) {}

        std::size_t size() const { return m_items.size(); }
        const Result& operator[](std::size_t i) const { return *static_cast<const Result*>(m_items[i].get()); }
        std::shared_ptr<const Result> shared(std::size_t i) const
        {
            return std::static_pointer_cast<const Result>(m_items[i]);
        }
        /// For results that are lists: all of them, end to end.
        Result joined() const
        {
            Result all;
            for (std::size_t i = 0; i < size(); ++i) {
                all.insert(all.end(), (*this)[i].begin(), (*this)[i].end());
            }
            return all;
        }

    private:
        std::vector<Stored> m_items;
    };

    Recall() : Recall(nullptr) {}
    explicit Recall(std::shared_ptr<const Record> earlier);

    std::shared_ptr<const Record> record() const { return m_record; }

    /// A record of its own inside this one.
    Recall part(Fingerprint name) const;
    Recall part(std::string_view name) const { return part(Fingerprint::of(name)); }

    /// One result. The work is given a Recall for its own pieces.
    template <typename Work>
    auto once(std::string_view name, Fingerprint key, Work work) const
    {
        using Result = decltype(work(*this));
        const Recall own = partFor<Result>(name);
        Stored result = own.takeOver(key);
        if (!result) {
            result = std::make_shared<const Result>(work(own));
            own.keepWhole(key, result);
        }
        return std::static_pointer_cast<const Result>(result);
    }

    /// A result for every index below `count`, on all cores.
    template <typename KeyOf, typename Work>
    auto each(std::string_view name, std::size_t count, KeyOf keyOf, Work work) const
    {
        using Result = decltype(work(count));
        return Results<Result>(partFor<Result>(name).keepAll(
            count, keyOf, [&](std::size_t i) -> Stored { return std::make_shared<const Result>(work(i)); }));
    }

    /// A result that the work brings up to date. It is given the last one, or null.
    template <typename Result, typename Work>
    std::shared_ptr<const Result> renewed(std::string_view name, Work work) const
    {
        const Recall own = partFor<Result>(name);
        auto result = std::make_shared<const Result>(work(static_cast<const Result*>(own.takeOver({}).get())));
        own.keepWhole({}, result);
        return result;
    }

    /// Results that are asked for one at a time, on one thread. Give them a part of their own, and all one type.
    template <typename Work>
    const auto& one(Fingerprint key, Work work) const
    {
        using Result = decltype(work());
        const void* known = find(key);
        return *static_cast<const Result*>(known != nullptr ? known
                                                            : keep(key, std::make_shared<const Result>(work())));
    }

private:
    template <typename Result>
    Recall partFor(std::string_view name) const
    {
        return part(Fingerprint::of(name, std::string_view(typeid(Result).name())));
    }

    Stored takeOver(Fingerprint key) const;
    void keepWhole(Fingerprint key, Stored result) const;
    std::vector<Stored> keepAll(std::size_t count, const std::function<Fingerprint(std::size_t)>& keyOf,
                                const std::function<Stored(std::size_t)>& work) const;
    const void* find(Fingerprint key) const;
    const void* keep(Fingerprint key, Stored result) const;

    std::shared_ptr<const Record> m_earlier;
    std::shared_ptr<Record> m_record;
};

} // namespace leadline
