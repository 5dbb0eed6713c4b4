#include "core/survey/Sifting.h"

#include "core/base/Dealing.h"
#include "core/base/Lattice.h"

#include <bit>
#include <tuple>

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

struct InCell {
    std::int64_t cell;
    SoundingId id;
};

/// The shoalest sounding met so far in each cell, in a hash table.
class CellTable {
public:
    CellTable(const Soundings& soundings, std::size_t mostCells)
        : m_positions(soundings.positions()), m_depths(soundings.depths()), m_slots(std::bit_ceil(2 * mostCells + 2)),
          m_shift(64 - std::countr_zero(m_slots.size()))
    {
        m_entries.reserve(mostCells);
    }

    void add(InCell entry)
    {
        std::size_t at = static_cast<std::uint64_t>(entry.cell) * 0x9e37'79b9'7f4a'7c15ULL >> m_shift;
        for (; m_slots[at] != 0; at = (at + 1) & (m_slots.size() - 1)) {
            if (InCell& known = m_entries[m_slots[at] - 1]; known.cell == entry.cell) {
                known.id = rankOf(entry.id) < rankOf(known.id) ? entry.id : known.id;
                return;
            }
        }
        m_entries.push_back(entry);
        m_slots[at] = static_cast<std::uint32_t>(m_entries.size());
    }
    std::vector<InCell> entries() && { return std::move(m_entries); }

private:
    std::tuple<double, double, double, SoundingId> rankOf(SoundingId id) const
    {
        return {m_depths[id], m_positions[id].y, m_positions[id].x, id};
    }

    std::span<const Point> m_positions;
    std::span<const double> m_depths;
    /// One more than the index of an entry, or 0.
    std::vector<std::uint32_t> m_slots;
    int m_shift;
    std::vector<InCell> m_entries;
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
    // Most of a cell's soundings follow one another, and the cells of a block mostly do.
    constexpr std::size_t runLength = 2048;
    const std::vector<InCell> entries = collect<InCell>(
        (soundings.size() + runLength - 1) / runLength,
        [&](std::size_t run, std::vector<InCell>& found) {
            CellTable table(soundings, runLength);
            for (std::size_t id = run * runLength; id < std::min((run + 1) * runLength, soundings.size()); ++id) {
                table.add({latticeKey(positions[id], cellMetres), static_cast<SoundingId>(id)});
            }
            found = std::move(table).entries();
        },
        1);
    const std::size_t buckets = std::min<std::size_t>(4096, std::bit_ceil(entries.size() / 4096 + 1));
    Dealt<InCell> byBlock = dealt(entries, buckets, [&](const InCell& entry) {
        constexpr std::uint64_t withinBlock = 15 * latticeRow + 15;
        return ((static_cast<std::uint64_t>(entry.cell) & ~withinBlock) * 0xc2b2'ae3d'27d4'eb4fULL >> 48U) &
               (buckets - 1);
    });
    std::vector<std::uint8_t> isShoalest(soundings.size());
    forEachIndex(
        buckets,
        [&](std::size_t bucket) {
            CellTable table(soundings, byBlock.bucket(bucket).size());
            for (const InCell& entry : byBlock.bucket(bucket)) {
                table.add(entry);
            }
            for (const InCell& entry : std::move(table).entries()) {
                isShoalest[entry.id] = 1;
            }
        },
        1);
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
