#include "core/soundings/Relief.h"

#include "core/base/DisjointSets.h"
#include "core/base/Lattice.h"

#include <unordered_map>

namespace leadline {
namespace {

/// The least difference of depth that makes a form worth a figure.
double notableMetres(double depthMetres)
{
    return std::max(0.5, 0.1 * std::abs(depthMetres));
}

constexpr std::array<std::array<int, 2>, 4> axes{{{1, 0}, {0, 1}, {1, 1}, {1, -1}}};

/// The occupied cells of a grid, deepest first, each standing for its shoalest sounding.
class Cells {
public:
    Cells(const ScaledSoundings& sheet, double sideMetres) : m_sheet(sheet), m_sideMetres(sideMetres)
    {
        std::unordered_map<std::int64_t, SoundingId> shoalest;
        auto last = shoalest.end();
        for (SoundingId id = 0; id < sheet.soundings.size(); ++id) {
            const std::int64_t key = keyOf(id, 0, 0);
            if (last == shoalest.end() || last->first != key) {
                last = shoalest.try_emplace(key, id).first;
            }
            if (sheet.isShoaler(id, last->second)) {
                last->second = id;
            }
        }
        for (const auto& [key, id] : shoalest) {
            soundings.push_back(id);
        }
        std::ranges::sort(soundings, [&](SoundingId a, SoundingId b) { return sheet.isShoaler(b, a); });
        for (std::uint32_t cell = 0; cell < soundings.size(); ++cell) {
            m_cellAt[keyOf(soundings[cell], 0, 0)] = cell;
        }
    }

    std::optional<std::uint32_t> beside(std::uint32_t cell, int east, int north) const
    {
        const auto found = m_cellAt.find(keyOf(soundings[cell], east, north));
        return found == m_cellAt.end() ? std::nullopt : std::optional(found->second);
    }
    double depth(std::uint32_t cell) const { return m_sheet.depth(soundings[cell]); }

    std::vector<SoundingId> soundings;

private:
    std::int64_t keyOf(SoundingId id, int east, int north) const
    {
        return latticeKey(m_sheet.at(id), m_sideMetres) + north * latticeRow + east;
    }

    ScaledSoundings m_sheet;
    double m_sideMetres;
    std::unordered_map<std::int64_t, std::uint32_t> m_cellAt;
};

/// Floods the seabed from the bottom up. A basin is named by its deepest cell, and two meet at a sill.
void findBasins(const Cells& cells, Relief& relief)
{
    constexpr std::size_t fewestCells = 12;
    DisjointSets basins(cells.soundings.size());
    std::vector<std::size_t> sizes(cells.soundings.size(), 1);
    std::vector<bool> isDeep(cells.soundings.size());
    for (std::uint32_t cell = 0; cell < cells.soundings.size(); ++cell) {
        for (const auto& [east, north] : axes) {
            for (const auto neighbour : {cells.beside(cell, east, north), cells.beside(cell, -east, -north)}) {
                if (!neighbour || *neighbour > cell || basins.groupOf(*neighbour) == basins.groupOf(cell)) {
                    continue;
                }
                const auto [deeper, lesser] = std::minmax({basins.groupOf(*neighbour), basins.groupOf(cell)});
                if (std::min(sizes[deeper], sizes[lesser]) >= fewestCells &&
                    cells.depth(lesser) - cells.depth(cell) >= notableMetres(cells.depth(cell))) {
                    relief.sills.push_back(cells.soundings[cell]);
                    isDeep[lesser] = true;
                }
                sizes[deeper] += sizes[lesser];
                basins.join(deeper, lesser);
            }
        }
    }
    for (std::uint32_t cell = 0; cell < cells.soundings.size(); ++cell) {
        if (isDeep[cell] || (basins.groupOf(cell) == cell && sizes[cell] >= fewestCells)) {
            relief.deeps.push_back(cells.soundings[cell]);
        }
    }
    std::ranges::reverse(relief.sills);
}

/// Deepest across some direction, with a notable bank or the shore within 8 mm on both sides.
bool isChannelFloor(const Cells& cells, std::uint32_t cell)
{
    const auto hasBank = [&](int east, int north) {
        for (int step = 1; step <= 4; ++step) {
            const auto other = cells.beside(cell, step * east, step * north);
            if (!other || cells.depth(*other) > cells.depth(cell)) {
                return !other && step > 1;
            }
            if (cells.depth(cell) - cells.depth(*other) >= 1.5 * notableMetres(cells.depth(cell))) {
                return true;
            }
        }
        return false;
    };
    return std::ranges::any_of(
        axes, [&](const auto& axis) { return hasBank(axis[0], axis[1]) && hasBank(-axis[0], -axis[1]); });
}

} // namespace

Relief findRelief(const ScaledSoundings& sheet, double spacingMetres)
{
    const Cells cells(sheet, std::max(sheet.scale.metres(2), 1.01 * spacingMetres));
    Relief relief;
    findBasins(cells, relief);
    for (auto cell = static_cast<std::uint32_t>(cells.soundings.size()); cell-- > 0;) {
        if (isChannelFloor(cells, cell)) {
            relief.channelFloors.push_back(cells.soundings[cell]);
        }
    }
    return relief;
}

} // namespace leadline
