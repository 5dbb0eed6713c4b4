#include "core/soundings/Thinning.h"

#include "core/soundings/Placement.h"

#include <bit>
#include <numeric>
#include <unordered_set>

namespace leadline {
namespace {

Figure meanFigure(const ScaledSoundings& sheet)
{
    const auto& depths = sheet.soundings.depths();
    return Figure(chartedDepth(std::accumulate(depths.begin(), depths.end(), 0.0) / static_cast<double>(depths.size()),
                               sheet.rounding));
}

/// Shoalest first, each sounding that still stands is kept and strikes out those that it hides. Most are struck out
/// before their turn, so instead of sorting them all, each leaf of the index queues its shoalest that still stands.
template <typename ReachMm, typename Hides>
Selection strikeOut(const ScaledSoundings& sheet, const Progress& progress, ReachMm reachMm, Hides hides)
{
    struct Entry {
        double depth;
        SoundingId id;
        bool operator<(const Entry& other) const { return depth != other.depth ? depth > other.depth : id > other.id; }
    };
    const BoxTree& tree = sheet.soundings.tree();
    static_assert(Soundings::leafSize == 32);
    std::vector<std::uint32_t> standing(tree.leafCount()); // A bit for each sounding.
    const auto bitOf = [](SoundingId id) { return 1U << id % Soundings::leafSize; };
    const auto forStanding = [&](std::size_t leaf, auto visit) {
        for (std::uint32_t bits = standing[leaf]; bits != 0; bits &= bits - 1) {
            visit(static_cast<SoundingId>(leaf * Soundings::leafSize + std::countr_zero(bits)));
        }
    };
    const auto shoalestOf = [&](std::size_t leaf) {
        Entry shoalest{infinity, 0};
        forStanding(leaf, [&](SoundingId id) {
            shoalest = sheet.depth(id) < shoalest.depth ? Entry{sheet.depth(id), id} : shoalest;
        });
        return shoalest;
    };
    std::priority_queue<Entry> queue({}, collect<Entry>(
                                             tree.leafCount(),
                                             [&](std::size_t leaf, std::vector<Entry>& found) {
                                                 for (auto id = static_cast<SoundingId>(tree.leafBegin(leaf));
                                                      id < tree.leafEnd(leaf); ++id) {
                                                     standing[leaf] |= sheet.soundings.isRepeat(id) ? 0 : bitOf(id);
                                                 }
                                                 found.push_back(shoalestOf(leaf));
                                             },
                                             256));

    Selection kept;
    const double mm = sheet.scale.metres(1);
    const double perMetre = 1 / mm;
    while (!queue.empty() && queue.top().depth < infinity) {
        const SoundingId id = queue.top().id;
        queue.pop();
        std::uint32_t& own = standing[id / Soundings::leafSize];
        if ((own & bitOf(id)) != 0) {
            own &= ~bitOf(id);
            progress.throwIfCancelled();
            kept.push_back({id});
            const Figure figure(sheet.charted(id));
            const Box reach = reachMm(id, figure);
            const Point at = sheet.at(id);
            tree.forLeaves({at + reach.min * mm, at + reach.max * mm}, [&](std::size_t leaf) {
                std::uint32_t hidden = 0;
                forStanding(leaf, [&](SoundingId other) {
                    hidden |= bitOf(other) *
                              static_cast<std::uint32_t>(hides(reach, figure, (sheet.at(other) - at) * perMetre));
                });
                standing[leaf] &= ~hidden;
            });
        }
        if (own != 0) {
            queue.push(shoalestOf(id / Soundings::leafSize));
        }
    }
    return kept;
}

template <typename RadiusMm>
Selection strikeOutCircles(const ScaledSoundings& sheet, const Progress& progress, RadiusMm radiusMm)
{
    return strikeOut(
        sheet, progress, [&](SoundingId id, const Figure&) { return Box::around({}, radiusMm(id)); },
        [](const Box& reach, const Figure&, Point offset) { return length(offset) < reach.max.x; });
}

} // namespace

Selection selectByLabel(const ScaledSoundings& sheet, const Progress& progress)
{
    const Selection uncovered = strikeOut(
        sheet, progress, [](SoundingId, const Figure& figure) { return figure.bounds(); },
        [](const Box&, const Figure& figure, Point offset) { return figure.covers(offset); });
    Placement placement(sheet);
    for (const Pick pick : uncovered) {
        if (placement.isClear(pick.id)) {
            placement.add(pick);
        }
    }
    std::vector<SoundingId> unhidden = placement.allClear();
    std::ranges::sort(unhidden, [&](SoundingId a, SoundingId b) { return sheet.isShoaler(a, b); });
    for (const SoundingId id : unhidden) {
        if (placement.isClear(id)) {
            placement.add({id});
        }
    }
    return placement.selection();
}

Selection selectByRadius(const ScaledSoundings& sheet, const Progress& progress)
{
    return strikeOutCircles(sheet, progress,
                            [radiusMm = meanFigure(sheet).bounds().width() / 2](SoundingId) { return radiusMm; });
}

Selection selectByVariableRadius(const ScaledSoundings& sheet, const Progress& progress)
{
    const double least = sheet.soundings.leastDepthMetres();
    const double greatest = sheet.soundings.greatestDepthMetres();
    const auto halfWidth = [&](double depth) {
        return Figure(chartedDepth(depth, sheet.rounding)).bounds().width() / 2;
    };
    const double shoalMm = halfWidth(least);
    const double deepMm = std::max(shoalMm, halfWidth(greatest));
    return strikeOutCircles(sheet, progress, [&](SoundingId id) {
        return std::lerp(shoalMm, deepMm, greatest > least ? (sheet.depth(id) - least) / (greatest - least) : 0);
    });
}

Selection selectByGrid(const ScaledSoundings& sheet, const Progress& progress)
{
    const Box cell = meanFigure(sheet).bounds();
    std::unordered_set<std::uint64_t> taken;
    Selection kept;
    for (const SoundingId id : shoalestFirst(sheet.soundings)) {
        progress.throwIfCancelled();
        const Point mm = (sheet.at(id) - sheet.soundings.bounds().min) * sheet.scale.millimetres(1);
        if (taken
                .insert(static_cast<std::uint64_t>(mm.x / cell.width()) << 32U |
                        static_cast<std::uint64_t>(mm.y / cell.height()))
                .second) {
            kept.push_back({id});
        }
    }
    return kept;
}

} // namespace leadline
