#pragma once

#include "core/base/Recall.h"
#include "core/survey/Soundings.h"

#include <QCryptographicHash>
#include <QHash>

#include <mutex>

namespace leadline {

/// A fingerprint of the inputs of a piece of work.
class MemoKey {
public:
    MemoKey& add(std::span<const double> values) { return addBytes(std::as_bytes(values)); }
    MemoKey& add(std::span<const Point> points) { return addBytes(std::as_bytes(points)); }
    MemoKey& add(const std::vector<bool>& flags)
    {
        const std::vector<char> bytes(flags.begin(), flags.end());
        return addBytes(std::as_bytes(std::span(bytes)));
    }
    QByteArray result() const { return m_hash.result(); }

private:
    MemoKey& addBytes(std::span<const std::byte> bytes)
    {
        m_hash.addData(QByteArray::number(bytes.size()));
        m_hash.addData(QByteArrayView(bytes.data(), std::ssize(bytes)));
        return *this;
    }

    QCryptographicHash m_hash{QCryptographicHash::Md5};
};

/// Results of one run, by their inputs. The next run takes over those it asks for again, so after a local edit
/// only the features whose lines changed are worked on, and the chart is still what a fresh run would give.
template <typename Result>
class Memo {
public:
    /// May be called from several threads.
    template <typename Work>
    Result get(const MemoKey& key, const Memo* earlier, Work work)
    {
        const QByteArray fingerprint = key.result();
        const bool known = earlier != nullptr && earlier->m_results.contains(fingerprint);
        Result result = known ? earlier->m_results.value(fingerprint) : work();
        const std::lock_guard lock(m_mutex);
        m_results.insert(fingerprint, result);
        ++(known ? m_reused : m_computed);
        return result;
    }

    /// Counts work whose results are kept elsewhere.
    void count(std::size_t computedCount, std::size_t reusedCount)
    {
        const std::lock_guard lock(m_mutex);
        m_computed += computedCount;
        m_reused += reusedCount;
    }

    std::size_t reused() const { return m_reused; }
    std::size_t computed() const { return m_computed; }

private:
    std::mutex m_mutex;
    QHash<QByteArray, Result> m_results;
    std::size_t m_reused = 0;
    std::size_t m_computed = 0;
};

struct GeneralisingMemo {
    Memo<Polygons> merges;
    Memo<std::vector<Polyline>> snakes;
    std::shared_ptr<const Recall::Record> record = {};
    /// The record knows them by their address, so they are kept.
    std::optional<Soundings> soundings = {};
};

} // namespace leadline
