#include "core/survey/Sifting.h"

#include "core/base/Dealing.h"
#include "core/base/Lattice.h"

#include <atomic>
#include <bit>
#include <tuple>
#include <utility>

namespace leadline {
namespace {

constexpr std::size_t leavesInARun = 16;

/// Calls visit(first, end, isNear, found) for runs of soundings that are all far from the lines, or may be near them.
template <typename Visit>
std::vector<SoundingId> collectRuns(const BoxTree& tree, const SegmentIndex& lines, double nearMetres, Visit visit)
{
    return collect<SoundingId>((tree.leafCount() + leavesInARun - 1) / leavesInARun,
                               [&](std::size_t run, std::vector<SoundingId>& found) {
                                   const std::size_t first = run * leavesInARun;
                                   const std::size_t end = std::min(first + leavesInARun, tree.leafCount());
                                   Box box;
                                   for (std::size_t leaf = first; leaf < end; ++leaf) {
                                       box.add(tree.leafBox(leaf));
                                   }
                                   if (!meetsALine(box.grown(nearMetres), lines)) {
                                       visit(tree.leafBegin(first), tree.leafEnd(end - 1), false, found);
                                       return;
                                   }
                                   for (std::size_t leaf = first; leaf < end; ++leaf) {
                                       visit(tree.leafBegin(leaf), tree.leafEnd(leaf),
                                             meetsALine(tree.leafBox(leaf).grown(nearMetres), lines), found);
                                   }
                               },
                               32);
}

/// The shoalest sounding in each cell, in a hash table that all threads fill at once.
class CellTable {
public:
    static constexpr SoundingId empty = std::numeric_limits<SoundingId>::max();

    CellTable(const Soundings& soundings, double cellMetres)
        : m_positions(soundings.positions()), m_depths(soundings.depths()), m_cellMetres(cellMetres)
    {
        const Box bounds = soundings.bounds().grown(cellMetres);
        const double mostCells =
            std::min<double>(soundings.size(), bounds.width() * bounds.height() / (cellMetres * cellMetres));
        m_slots = sizedVector(std::bit_ceil(static_cast<std::size_t>(1.7 * std::max(mostCells, 16.0))), empty);
        forEachChunk(soundings.size(), 8192, [&](std::size_t begin, std::size_t end) {
            // Most of a cell's soundings follow one another.
            auto best = static_cast<SoundingId>(begin);
            std::int64_t cell = cellOf(best);
            for (SoundingId id = best + 1; id < end; ++id) {
                if (const std::int64_t next = cellOf(id); next != cell) {
                    add(std::exchange(cell, next), std::exchange(best, id));
                } else if (isShoaler(id, best)) {
                    best = id;
                }
            }
            add(cell, best);
        });
    }

    const std::vector<SoundingId>& slots() const { return m_slots; }

private:
    std::int64_t cellOf(SoundingId id) const { return latticeKey(m_positions[id], m_cellMetres); }
    bool isShoaler(SoundingId a, SoundingId b) const
    {
        return std::tie(m_depths[a], m_positions[a].y, m_positions[a].x, a) <
               std::tie(m_depths[b], m_positions[b].y, m_positions[b].x, b);
    }

    void add(std::int64_t cell, SoundingId id)
    {
        // Four by four cells share a line of the cache.
        const auto bits = static_cast<std::uint64_t>(cell);
        const std::uint64_t block =
            ((bits >> 2U & 0x3fff'ffffU) + (bits >> 34U) * 0x1'0001'0001ULL) * 0x9e37'79b9'7f4a'7c15ULL;
        std::size_t at = (block >> 36U) * 16 + (bits >> 32U) % 4 * 4 + bits % 4;
        while (true) {
            const std::atomic_ref slot(m_slots[at & (m_slots.size() - 1)]);
            SoundingId known = slot.load(std::memory_order_relaxed);
            if (known != empty && cellOf(known) != cell) {
                at += 17;
            } else if ((known != empty && isShoaler(known, id)) ||
                       slot.compare_exchange_weak(known, id, std::memory_order_relaxed)) {
                return;
            }
        }
    }

    std::span<const Point> m_positions;
    std::span<const double> m_depths;
    double m_cellMetres;
    std::vector<SoundingId> m_slots;
};

} // namespace

bool meetsALine(Box box, const SegmentIndex& lines)
{
    bool meets = false;
    lines.forSegments(box, [&](const Segment&) {
        meets = true;
        box = {}; // Ends the search.
    });
    return meets;
}

std::vector<SoundingId> idsInside(const Soundings& soundings, const SegmentIndex& outline)
{
    const std::vector<Point>& positions = soundings.positions();
    return collectRuns(soundings.tree(), outline, 0,
                       [&](std::size_t first, std::size_t end, bool isNear, std::vector<SoundingId>& found) {
                           if (!isNear && !outline.encloses(positions[first])) {
                               return;
                           }
                           for (std::size_t id = first; id < end; ++id) {
                               if (!isNear || outline.encloses(positions[id])) {
                                   found.push_back(static_cast<SoundingId>(id));
                               }
                           }
                       });
}

std::vector<SoundingId> shoalestInCells(const Soundings& soundings, double cellMetres, const SegmentIndex& outline,
                                        double clearMetres)
{
    const std::vector<Point>& positions = soundings.positions();
    const CellTable table(soundings, cellMetres);
    std::vector<std::uint8_t> isShoalest(soundings.size());
    forEachIndex(
        table.slots().size(),
        [&](std::size_t slot) {
            if (const SoundingId id = table.slots()[slot]; id != CellTable::empty) {
                isShoalest[id] = 1;
            }
        },
        65'536);
    return collectRuns(soundings.tree(), outline, clearMetres,
                       [&](std::size_t first, std::size_t end, bool isNear, std::vector<SoundingId>& found) {
                           for (std::size_t id = first; id < end; ++id) {
                               if (isShoalest[id] != 0 && !(isNear && outline.nearest(positions[id], clearMetres))) {
                                   found.push_back(static_cast<SoundingId>(id));
                               }
                           }
                       });
}

Soundings subsetOf(const Soundings& soundings, std::span<const SoundingId> ids)
{
    if (ids.size() == soundings.size()) {
        return soundings;
    }
    return Soundings::presorted(
        {gathered(soundings.positions(), ids), gathered(soundings.depths(), ids),
         soundings.weights().empty() ? std::vector<float>() : gathered(soundings.weights(), ids)});
}

} // namespace leadline
