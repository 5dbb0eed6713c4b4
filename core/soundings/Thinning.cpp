#include "core/soundings/Thinning.h"

#include "core/soundings/Placement.h"
#include "core/soundings/Standing.h"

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

/// Shoalest first, each sounding that still stands is kept and strikes out those that it hides.
/// @param reachMm Gives two boxes that hold all those. The second may be empty.
template <typename ReachMm, typename Hides>
Selection strikeOut(const ScaledSoundings& sheet, const Progress& progress, ReachMm reachMm, Hides hides)
{
    Standing standing(sheet.soundings);
    Selection kept;
    const double mm = sheet.scale.metres(1);
    const double perMetre = 1 / mm;
    while (const std::optional<SoundingId> id = standing.shoalest()) {
        progress.throwIfCancelled();
        kept.push_back({*id});
        const Figure figure(sheet.charted(*id));
        const std::array<Box, 2> reach = reachMm(*id, figure);
        const Point at = sheet.at(*id);
        const auto onGround = [&](const Box& box) {
            return Box{at + box.min * mm, at + box.max * mm}.grown(1e-4 * mm);
        };
        standing.remove(*id);
        standing.removeIf(*id, std::array{onGround(reach[0]), onGround(reach[1])},
                          [&](Point other) { return hides(reach[0], figure, (other - at) * perMetre); });
    }
    return kept;
}

template <typename RadiusMm>
Selection strikeOutCircles(const ScaledSoundings& sheet, const Progress& progress, RadiusMm radiusMm)
{
    return strikeOut(
        sheet, progress,
        [&](SoundingId id, const Figure&) {
            return std::array{Box::around({}, radiusMm(id)), Box{}};
        },
        [](const Box& reach, const Figure&, Point offset) { return length(offset) < reach.max.x; });
}

} // namespace

Selection selectByLabel(const ScaledSoundings& sheet, const Progress& progress)
{
    const Selection uncovered = strikeOut(
        sheet, progress,
        [](SoundingId, const Figure& figure) {
            return std::array{figure.ink().front(), figure.ink().size() > 1 ? figure.ink().back() : Box{}};
        },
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
