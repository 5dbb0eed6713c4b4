#include "core/io/SourceData.h"

#include "core/io/Units.h"

#include <utility>

namespace leadline {

PlausibleValues::PlausibleValues(const SourceFacts& facts, const ImportOptions& options)
{
    for (const Statement& statement : facts.statements) {
        m_metresPerUnit = std::min(m_metresPerUnit, statement.meaning.metresPerUnit.value_or(1));
    }
    m_metresPerUnit = options.unit ? metresPer(*options.unit) : m_metresPerUnit;
}

bool PlausibleValues::isLargeDepth(double value) const
{
    constexpr double deepestMetres = 11'000;
    constexpr std::array markers{9999.0, 32'767.0, 32'768.0, 65'535.0, 99'999.0, 999'999.0, 1e6, 9'999'999.0};
    return std::abs(value) * m_metresPerUnit < deepestMetres && std::ranges::count(markers, std::abs(value)) == 0;
}

std::size_t Spool::put(PointCloud batch)
{
    if (batch.size() <= m_room) {
        m_room -= batch.size();
        m_batches.emplace_back(std::move(batch));
    } else {
        if (!m_file) {
            m_file = std::make_unique<CloudFile>();
        }
        m_batches.emplace_back(m_file->append(batch));
    }
    return m_batches.size() - 1;
}

PointCloud Spool::take(std::size_t ticket)
{
    if (auto* held = std::get_if<PointCloud>(&m_batches[ticket])) {
        m_room += held->size();
        return std::move(*held);
    }
    const auto run = std::get<CloudFile::Run>(m_batches[ticket]);
    PointCloud batch;
    m_file->read(run, 0, run.count, batch);
    m_file->discard(run);
    return batch;
}

void StoredSoundings::spill()
{
    constexpr std::size_t batchSize = 900'000;
    if (pending.size() >= batchSize) {
        finish();
        pending.positions.reserve(batchSize + batchSize / 8);
        pending.depths.reserve(batchSize + batchSize / 8);
    }
}

void StoredSoundings::finish()
{
    if (pending.size() == 0) {
        return;
    }
    m_count += pending.size();
    for (std::size_t i = 0; i < pending.size(); ++i) {
        const Point position = pending.positions[i];
        const double value = pending.depths[i];
        m_least = std::min(m_least, value);
        m_greatest = std::max(m_greatest, value);
        if (position == Point{}) {
            ++m_countAtOrigin;
        } else {
            m_boundsOffOrigin.add(position);
        }
        m_zerosInARow = value == 0 ? m_zerosInARow + 1 : 0;
        m_zeros.count += value == 0 ? 1 : 0;
        if (m_zerosInARow > m_zeros.longestRun) {
            m_zeros.longestRun = m_zerosInARow;
            m_zeros.endOfLongestRun = position;
        }
    }
    m_bounds = m_boundsOffOrigin;
    if (m_countAtOrigin > 0) {
        m_bounds.add(Point{});
    }
    for (std::size_t i = 0; i < pending.size(); i += pending.size() / 5000 + 1) {
        m_sample.push_back(pending.positions[i]);
    }
    m_tickets.push_back(m_spool->put(std::exchange(pending, {})));
}

void StoredSoundings::keepIf(const std::function<bool(Point, double)>& test, const Progress& progress)
{
    const StoredSoundings before = std::exchange(*this, StoredSoundings(*m_spool));
    for (const std::size_t ticket : before.m_tickets) {
        progress.throwIfCancelled();
        const PointCloud batch = m_spool->take(ticket);
        for (std::size_t i = 0; i < batch.size(); ++i) {
            if (test(batch.positions[i], batch.depths[i])) {
                pending.add(batch.positions[i], batch.depths[i]);
                if (!batch.weights.empty()) {
                    pending.weights.push_back(batch.weights[i]);
                }
            }
        }
        finish();
    }
}

} // namespace leadline
