#include "core/soundings/Relief.h"

#include "core/base/Lattice.h"

#include <unordered_map>

namespace leadline {
namespace {

/// The least difference of depth that makes a form worth a figure.
double notableMetres(double depthMetres)
{
    return std::max(0.5, 0.1 * std::abs(depthMetres));
}

struct CellStep {
    int east = 0;
    int north = 0;
};

/// Anticlockwise.
constexpr std::array<CellStep, 8> compass{{{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};
/// Forms are judged by the cells this near.
constexpr int basinCells = 12;
constexpr int peakCells = 6;
constexpr SoundingId noSounding = ~0U;

/// The cells of a lattice, each standing for its shoalest sounding. They are kept in square blocks.
class Cells {
public:
    static constexpr int blockSide = 32;
    using Block = std::array<SoundingId, std::size_t{blockSide} * blockSide>;

    Cells(const ScaledSoundings& sheet, double sideMetres)
    {
        using Entry = std::pair<std::int64_t, SoundingId>;
        const auto enter = [&](std::size_t index, std::vector<Entry>& found) {
            const auto id = static_cast<SoundingId>(index);
            const std::int64_t key = latticeKey(sheet.at(id), sideMetres);
            if (found.empty() || found.back().first != key) {
                found.emplace_back(key, id);
            } else if (sheet.isShoaler(id, found.back().second)) {
                found.back().second = id;
            }
        };
        Block empty{};
        empty.fill(noSounding);
        for (const auto& [key, id] : collect<Entry>(sheet.soundings.size(), enter, 1U << 16U)) {
            const std::int64_t place = key + latticeRow / 2;
            const std::int64_t inBlock = place & (blockSide - 1) * (latticeRow + 1);
            Block& block = blocks.try_emplace(place - inBlock, empty).first->second;
            SoundingId& cell = block[inBlock / latticeRow * blockSide + inBlock % latticeRow];
            cell = cell == noSounding || sheet.isShoaler(id, cell) ? id : cell;
        }
    }

    std::unordered_map<std::int64_t, Block> blocks;
};

/// A block of cells with those around it.
class Neighbourhood {
public:
    Neighbourhood(const ScaledSoundings& sheet, const Cells& cells, std::int64_t key) : m_sheet(sheet)
    {
        for (int north = -1; north <= 1; ++north) {
            for (int east = -1; east <= 1; ++east) {
                const auto block = cells.blocks.find(key + (north * latticeRow + east) * Cells::blockSide);
                for (int i = 0; block != cells.blocks.end() && i < std::ssize(block->second); ++i) {
                    const int cell = ((north + 1) * Cells::blockSide + i / Cells::blockSide) * side +
                                     (east + 1) * Cells::blockSide + i % Cells::blockSide;
                    m_ids[cell] = block->second[i];
                    m_depths[cell] = m_ids[cell] == noSounding ? 0 : sheet.depth(m_ids[cell]);
                }
            }
        }
    }

    void addForms(Relief& relief)
    {
        for (int i = 0; i < Cells::blockSide * Cells::blockSide; ++i) {
            const int cell = (Cells::blockSide + i / Cells::blockSide) * side + Cells::blockSide + i % Cells::blockSide;
            if (!isSounded(cell)) {
                continue;
            }
            for (const auto& [isSuch, list] : {std::pair(isPeak(cell), &relief.peaks),
                                               {isSill(cell), &relief.sills},
                                               {isChannelFloor(cell), &relief.channelFloors},
                                               {isDeep(cell), &relief.deeps}}) {
                if (isSuch) {
                    list->push_back(m_ids[cell]);
                }
            }
        }
    }

private:
    static constexpr int side = 3 * Cells::blockSide;

    struct Basin {
        int cells = 0;
        double greatestMetres = -infinity;
    };

    static int beside(int cell, CellStep step, int times = 1) { return cell + (step.north * side + step.east) * times; }
    bool isSounded(int cell) const { return m_ids[cell] != noSounding; }
    bool isDeeper(int a, int b) const
    {
        return isSounded(a) && std::pair(m_depths[a], m_ids[a]) > std::pair(m_depths[b], m_ids[b]);
    }

    /// Spreads from a cell through those near the centre that pass the test, and were not reached since `m_flood` grew.
    template <typename Test>
    Basin flood(int centre, int start, Test isWet)
    {
        Basin basin;
        std::vector<int> open;
        const auto reach = [&](int cell) {
            if (m_flooded[cell] != m_flood && std::abs(cell % side - centre % side) <= basinCells &&
                std::abs(cell / side - centre / side) <= basinCells && isSounded(cell) && isWet(cell)) {
                m_flooded[cell] = m_flood;
                open.push_back(cell);
            }
        };
        for (reach(start); !open.empty();) {
            const int cell = open.back();
            open.pop_back();
            basin = {basin.cells + 1, std::max(basin.greatestMetres, m_depths[cell])};
            for (const CellStep step : compass) {
                reach(beside(cell, step));
            }
        }
        return basin;
    }

    bool isPeak(int cell) const
    {
        const auto isShoaler = [&](int other) { return isSounded(other) && isDeeper(cell, other); };
        if (std::ranges::any_of(compass, [&](CellStep step) { return isShoaler(beside(cell, step)); })) {
            return false;
        }
        bool risesAbove = false;
        for (int north = -peakCells; north <= peakCells; ++north) {
            for (int east = -peakCells; east <= peakCells; ++east) {
                const int other = beside(cell, {east, north});
                if (isShoaler(other) && east * east + north * north <= peakCells * peakCells) {
                    return false;
                }
                risesAbove =
                    risesAbove || (isSounded(other) && m_sheet.charted(m_ids[other]) > m_sheet.charted(m_ids[cell]));
            }
        }
        return risesAbove;
    }

    /// The deeper water beside it is two basins, which meet nowhere else nearby.
    bool isSill(int cell)
    {
        constexpr int fewestCells = 12;
        int sides = 0;
        for (std::size_t i = 0; i < compass.size(); ++i) {
            const bool starts = isDeeper(beside(cell, compass[i]), cell) &&
                                !isDeeper(beside(cell, compass[(i + 7) % 8]), cell) &&
                                (i % 2 == 1 || !isDeeper(beside(cell, compass[(i + 6) % 8]), cell));
            sides += starts ? 1 : 0;
        }
        const double notable = m_depths[cell] + notableMetres(m_depths[cell]);
        if (sides < 2 || !isAnyNear(cell, [&](double depth) { return depth >= notable; })) {
            return false;
        }
        ++m_flood;
        return std::ranges::count_if(compass, [&](CellStep step) {
                   const Basin basin =
                       flood(cell, beside(cell, step), [&](int other) { return isDeeper(other, cell); });
                   return basin.cells >= fewestCells && basin.greatestMetres >= notable;
               }) > 1;
    }

    /// The way to any deeper cell nearby leads over notably shoaler ground.
    bool isDeep(int cell)
    {
        const double notable = m_depths[cell] - notableMetres(m_depths[cell]);
        if (std::ranges::any_of(compass, [&](CellStep step) { return isDeeper(beside(cell, step), cell); }) ||
            !isAnyNear(cell, [&](double depth) { return depth <= notable; })) {
            return false;
        }
        ++m_flood;
        bool isDeepest = true;
        const Basin basin = flood(cell, cell, [&](int other) {
            isDeepest = isDeepest && !isDeeper(other, cell);
            return isDeepest && m_depths[other] > notable;
        });
        return isDeepest && basin.cells >= 4;
    }

    /// Of every other cell each way.
    template <typename Test>
    bool isAnyNear(int cell, Test test) const
    {
        for (int north = -basinCells; north <= basinCells; north += 2) {
            for (int east = -basinCells; east <= basinCells; east += 2) {
                if (const int other = beside(cell, {east, north}); isSounded(other) && test(m_depths[other])) {
                    return true;
                }
            }
        }
        return false;
    }

    /// Deepest across some direction, with a notable bank or the shore within 8 mm on both sides.
    bool isChannelFloor(int cell) const
    {
        const auto hasBank = [&](CellStep direction) {
            for (int steps = 1; steps <= 4; ++steps) {
                const int other = beside(cell, direction, steps);
                if (!isSounded(other) || m_depths[other] > m_depths[cell]) {
                    return !isSounded(other) && steps > 1;
                }
                if (m_depths[cell] - m_depths[other] >= 1.5 * notableMetres(m_depths[cell])) {
                    return true;
                }
            }
            return false;
        };
        return std::ranges::any_of(std::array{0, 1, 2, 3},
                                   [&](std::size_t i) { return hasBank(compass[i]) && hasBank(compass[i + 4]); });
    }

    const ScaledSoundings& m_sheet;
    std::vector<SoundingId> m_ids = std::vector(std::size_t{side} * side, noSounding);
    std::vector<double> m_depths = std::vector<double>(m_ids.size());
    std::vector<int> m_flooded = std::vector<int>(m_ids.size());
    int m_flood = 0;
};

} // namespace

Relief findRelief(const ScaledSoundings& sheet, double spacingMetres)
{
    const Cells cells(sheet, std::max(sheet.scale.metres(2), 1.01 * spacingMetres));
    std::vector<std::int64_t> keys;
    std::ranges::transform(cells.blocks, std::back_inserter(keys), [](const auto& entry) { return entry.first; });
    std::vector<Relief> parts(keys.size());
    forEachIndex(
        keys.size(), [&](std::size_t i) { Neighbourhood(sheet, cells, keys[i]).addForms(parts[i]); }, 1);
    Relief relief;
    for (const auto list : {&Relief::sills, &Relief::channelFloors, &Relief::deeps, &Relief::peaks}) {
        for (const Relief& part : parts) {
            std::ranges::copy(part.*list, std::back_inserter(relief.*list));
        }
        std::ranges::sort(relief.*list, [&](SoundingId a, SoundingId b) { return sheet.isShoaler(a, b); });
    }
    std::ranges::reverse(relief.deeps);
    return relief;
}

} // namespace leadline
