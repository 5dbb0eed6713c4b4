#include "core/survey/Gatherer.h"

#include "core/base/Dealing.h"

#include <numbers>
#include <utility>

namespace leadline {
namespace {

/// 32 bits of these reach 134,000 km either way, beyond any projected coordinate.
constexpr double finestCellMetres = 1.0 / 16;

std::uint64_t spreadBits(double metres)
{
    auto bits = static_cast<std::uint64_t>(std::clamp(std::floor(metres / finestCellMetres) + 0x1p31, 0.0, 0x1p32 - 1));
    bits = (bits | bits << 16U) & 0x0000'ffff'0000'ffffULL;
    bits = (bits | bits << 8U) & 0x00ff'00ff'00ff'00ffULL;
    bits = (bits | bits << 4U) & 0x0f0f'0f0f'0f0f'0f0fULL;
    bits = (bits | bits << 2U) & 0x3333'3333'3333'3333ULL;
    return (bits | bits << 1U) & 0x5555'5555'5555'5555ULL;
}

template <typename Cell>
void keepShoaler(Cell& kept, const Cell& other)
{
    if (other.depth < kept.depth || (other.depth == kept.depth && std::pair(other.position.x, other.position.y) <
                                                                      std::pair(kept.position.x, kept.position.y))) {
        kept = other;
    }
}

} // namespace

void ShoalestCells::keepShoalest(std::vector<Cell>& sorted)
{
    std::size_t kept = 0;
    for (const Cell& cell : sorted) {
        if (kept > 0 && sorted[kept - 1].key == cell.key) {
            keepShoaler(sorted[kept - 1], cell);
        } else {
            sorted[kept++] = cell;
        }
    }
    sorted.resize(kept);
}

void ShoalestCells::add(const PointCloud& cloud)
{
    auto added = collect<Cell>(cloud.size(), [&](std::size_t i, std::vector<Cell>& found) {
        const Point at = cloud.positions[i];
        const Cell cell{(spreadBits(at.x) | spreadBits(at.y) << 1U) >> 2 * m_doublings, cloud.depths[i], at};
        if (found.empty() || found.back().key != cell.key) {
            found.push_back(cell);
        } else {
            keepShoaler(found.back(), cell);
        }
    });
    std::ranges::sort(added, {}, &Cell::key);
    keepShoalest(added);
    // One allocation for good: a growing vector would leave holes of every size in the heap.
    m_cells.reserve(m_mostCells + added.size());
    const auto middle = m_cells.insert(m_cells.end(), added.begin(), added.end());
    std::ranges::inplace_merge(m_cells, middle, {}, &Cell::key);
    for (keepShoalest(m_cells); m_cells.size() > m_mostCells; keepShoalest(m_cells)) {
        ++m_doublings;
        for (Cell& cell : m_cells) {
            cell.key >>= 2U;
        }
    }
}

PointCloud ShoalestCells::soundings() const
{
    PointCloud cloud;
    cloud.positions.reserve(m_cells.size());
    cloud.depths.reserve(m_cells.size());
    for (const Cell& cell : m_cells) {
        cloud.add(cell.position, cell.depth);
    }
    return cloud;
}

double ShoalestCells::reachMetres() const
{
    return std::numbers::sqrt2 * std::ldexp(finestCellMetres, m_doublings);
}

void Gatherer::add(PointCloud cloud)
{
    if (cloud.size() == 0) {
        return;
    }
    m_count += cloud.size();
    m_held.push_back(std::move(cloud));
    if (m_count > m_mostInMemory) {
        for (PointCloud& held : std::exchange(m_held, {})) {
            archive(std::move(held));
        }
    }
}

void Gatherer::archive(PointCloud cloud)
{
    if (!m_archive) {
        m_archive = std::make_shared<SoundingArchive>();
    }
    cloud.weights = {};
    const Soundings run(std::move(cloud));
    m_archive->add(run);
    m_cells.add(run.cloud());
}

Gatherer::Result Gatherer::finish()
{
    if (m_archive) {
        return {m_cells.soundings(), m_archive, m_cells.reachMetres()};
    }
    if (m_held.size() == 1) {
        return {std::move(m_held.front())};
    }
    PointCloud all;
    all.positions.reserve(m_count);
    all.depths.reserve(m_count);
    faultIn(all.positions.data(), m_count * sizeof(Point));
    faultIn(all.depths.data(), m_count * sizeof(double));
    for (PointCloud& held : m_held) {
        all.append(std::exchange(held, {}));
    }
    return {std::move(all)};
}

} // namespace leadline
