#pragma once

#include "core/survey/Soundings.h"

#include <array>
#include <bit>

namespace leadline {

/// The positions in a leaf of the index to 256 steps of its box: one line of the cache, which is compared all at once.
class alignas(64) LeafSketch {
public:
    LeafSketch() = default;
    LeafSketch(std::span<const Point> positions, const Box& leaf)
    {
        const Point scale = scaleOf(leaf);
        for (std::size_t i = 0; i < positions.size(); ++i) {
            m_columns[i] = stepOf((positions[i].x - leaf.min.x) * scale.x);
            m_rows[i] = stepOf((positions[i].y - leaf.min.y) * scale.y);
        }
    }

    /// A bit for each sounding in the boxes, and for a few just outside.
    std::uint32_t bitsIn(std::span<const Box> boxes, const Box& leaf) const
    {
        const Point scale = scaleOf(leaf);
        std::array<std::uint8_t, Soundings::leafSize> isIn{};
        for (const Box& box : boxes) {
            if (!box.intersects(leaf)) {
                continue;
            }
            const std::uint8_t west = stepOf((box.min.x - leaf.min.x) * scale.x);
            const std::uint8_t south = stepOf((box.min.y - leaf.min.y) * scale.y);
            const std::uint8_t width = stepOf((box.max.x - leaf.min.x) * scale.x) - west;
            const std::uint8_t height = stepOf((box.max.y - leaf.min.y) * scale.y) - south;
            for (std::size_t i = 0; i < isIn.size(); ++i) {
                isIn[i] |= int{static_cast<std::uint8_t>(m_columns[i] - west) <= width} &
                           int{static_cast<std::uint8_t>(m_rows[i] - south) <= height};
            }
        }
        // The product gathers the lowest bits of eight bytes into the highest byte.
        constexpr std::uint64_t gather =
            std::endian::native == std::endian::little ? 0x0102'0408'1020'4080 : 0x8040'2010'0804'0201;
        const auto words = std::bit_cast<std::array<std::uint64_t, 4>>(isIn);
        const auto byteOf = [&](std::size_t i) {
            return static_cast<std::uint32_t>(words[i] * gather >> 56U) << 8 * i;
        };
        return byteOf(0) | byteOf(1) | byteOf(2) | byteOf(3);
    }

private:
    static Point scaleOf(const Box& leaf) { return {255 / (leaf.width() + 1e-9), 255 / (leaf.height() + 1e-9)}; }
    static std::uint8_t stepOf(double place)
    {
        return static_cast<std::uint8_t>(std::min(255.0, std::max(0.0, place)));
    }

    std::array<std::uint8_t, Soundings::leafSize> m_columns{};
    std::array<std::uint8_t, Soundings::leafSize> m_rows{};
};

/// The soundings that are neither kept nor struck out. Most are struck out before their turn, so they are not sorted:
/// each leaf of the index knows its shoalest, and a tournament among the leaves finds the shoalest of all.
class Standing {
public:
    explicit Standing(const Soundings& soundings)
        : m_soundings(soundings), m_bits(soundings.tree().leafCount()), m_sketches(m_bits.size()),
          m_surroundings(m_bits.size() / leavesInAGroup + 1)
    {
        const BoxTree& tree = soundings.tree();
        const auto padded = [](std::size_t count) { return (count / fanOut + 1) * fanOut; };
        m_rounds.emplace_back(padded(m_bits.size()));
        forEachIndex(
            m_bits.size(),
            [&](std::size_t leaf) {
                for (std::size_t id = tree.leafBegin(leaf); id < tree.leafEnd(leaf); ++id) {
                    m_bits[leaf] |= soundings.isRepeat(id) ? 0 : bitOf(id);
                }
                m_sketches[leaf] = {
                    std::span(soundings.positions()).first(tree.leafEnd(leaf)).subspan(tree.leafBegin(leaf)),
                    tree.leafBox(leaf)};
                m_rounds.front()[leaf] = shoalestOf(leaf);
            },
            256);
        while (m_rounds.back().size() > 1) {
            const std::size_t matches = m_rounds.back().size() / fanOut;
            std::vector<Entry> winners(matches == 1 ? 1 : padded(matches));
            for (std::size_t match = 0; match < matches; ++match) {
                winners[match] = winnerOf(m_rounds.back(), match);
            }
            m_rounds.push_back(std::move(winners));
        }
    }

    std::optional<SoundingId> shoalest() const
    {
        const Entry& winner = m_rounds.back().front();
        return winner.depth < infinity ? std::optional(winner.id) : std::nullopt;
    }

    void remove(SoundingId id) { remove(id / Soundings::leafSize, bitOf(id)); }

    /// Removes those whose positions pass the test, which none outside the boxes may.
    /// @param near A sounding by the boxes.
    template <typename Test>
    void removeIf(SoundingId near, std::span<const Box> boxes, Test test)
    {
        const BoxTree& tree = m_soundings.tree();
        const Point* positions = m_soundings.positions().data();
        Box all;
        std::ranges::for_each(boxes, [&](const Box& box) { all.add(box); });
        m_near.clear();
        for (const std::uint32_t leaf : leavesMeeting(all, near)) {
            if (const std::uint32_t bits = m_bits[leaf] & m_sketches[leaf].bitsIn(boxes, tree.leafBox(leaf))) {
                m_near.emplace_back(leaf, bits);
                // One turn is far from the last, so the memory is asked early.
                __builtin_prefetch(positions + tree.leafBegin(leaf) + std::countr_zero(bits));
                for (std::size_t id = tree.leafBegin(leaf); id < tree.leafEnd(leaf); id += 8) {
                    __builtin_prefetch(&m_soundings.depths()[id]);
                }
            }
        }
        for (const auto& [leaf, bits] : m_near) {
            std::uint32_t passed = 0;
            forBits(leaf, bits,
                    [&](SoundingId id) { passed |= bitOf(id) * static_cast<std::uint32_t>(test(positions[id])); });
            remove(leaf, passed);
        }
    }

private:
    static constexpr std::size_t fanOut = 8;
    static_assert(Soundings::leafSize == 32);

    struct Entry {
        double depth = infinity;
        SoundingId id = std::numeric_limits<SoundingId>::max();
    };

    /// The leaves that still had soundings when a search from a few consecutive leaves last looked in the box.
    struct Surroundings {
        Box box;
        std::vector<std::uint32_t> leaves;
    };
    static constexpr std::size_t leavesInAGroup = 8;

    /// Most searches are beside an earlier one, and going down the tree again would take longer than all the rest.
    std::span<const std::uint32_t> leavesMeeting(const Box& box, SoundingId near)
    {
        const BoxTree& tree = m_soundings.tree();
        const std::size_t group = tree.leafOf(near) / leavesInAGroup;
        Surroundings& known = m_surroundings[group];
        if (!known.box.contains(box.min) || !known.box.contains(box.max)) {
            const Point at = m_soundings.positions()[near];
            known.box.add(box);
            for (std::size_t leaf = group * leavesInAGroup;
                 leaf < std::min((group + 1) * leavesInAGroup, m_bits.size()); ++leaf) {
                known.box.add(Box{tree.leafBox(leaf).min + (box.min - at), tree.leafBox(leaf).max + (box.max - at)});
            }
            m_meeting.clear();
            tree.forLeaves(known.box, [&](std::size_t leaf) { m_meeting.push_back(static_cast<std::uint32_t>(leaf)); });
            known.leaves = m_meeting;
        }
        m_meeting.resize(std::max(m_meeting.size(), known.leaves.size()));
        std::size_t left = 0;
        std::size_t met = 0;
        for (const std::uint32_t leaf : known.leaves) {
            const Box& other = tree.leafBox(leaf);
            const int stands = m_bits[leaf] != 0 ? 1 : 0;
            known.leaves[left] = m_meeting[met] = leaf;
            left += stands;
            met += stands & int{other.min.x <= box.max.x} & int{other.max.x >= box.min.x} &
                   int{other.min.y <= box.max.y} & int{other.max.y >= box.min.y};
        }
        known.leaves.resize(left);
        return std::span(m_meeting).first(met);
    }

    static std::uint32_t bitOf(std::size_t id) { return 1U << id % Soundings::leafSize; }
    /// Of equal ones the first.
    static Entry winnerOf(std::span<const Entry> round, std::size_t match)
    {
        return *std::ranges::min_element(round.subspan(match * fanOut, fanOut), {}, &Entry::depth);
    }

    template <typename Visit>
    static void forBits(std::size_t leaf, std::uint32_t bits, Visit visit)
    {
        for (; bits != 0; bits &= bits - 1) {
            visit(static_cast<SoundingId>(leaf * Soundings::leafSize + std::countr_zero(bits)));
        }
    }

    Entry shoalestOf(std::size_t leaf) const
    {
        Entry found;
        const double* depths = m_soundings.depths().data();
        forBits(leaf, m_bits[leaf], [&](SoundingId id) {
            found = depths[id] < found.depth ? Entry{depths[id], id} : found;
        });
        return found;
    }

    void remove(std::size_t leaf, std::uint32_t bits)
    {
        m_bits[leaf] &= ~bits;
        const SoundingId before = m_rounds.front()[leaf].id;
        if ((bits & bitOf(before)) == 0) {
            return;
        }
        m_rounds.front()[leaf] = shoalestOf(leaf);
        for (std::size_t round = 1, match = leaf / fanOut;
             round < m_rounds.size() && m_rounds[round][match].id == before; ++round, match /= fanOut) {
            m_rounds[round][match] = winnerOf(m_rounds[round - 1], match);
        }
    }

    const Soundings& m_soundings;
    /// For each leaf, one for each sounding.
    std::vector<std::uint32_t> m_bits;
    std::vector<LeafSketch> m_sketches;
    std::vector<Surroundings> m_surroundings;
    /// The leaves first.
    std::vector<std::vector<Entry>> m_rounds;
    std::vector<std::pair<std::size_t, std::uint32_t>> m_near;
    std::vector<std::uint32_t> m_meeting;
};

} // namespace leadline
