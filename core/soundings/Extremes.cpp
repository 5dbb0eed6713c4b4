#include "core/soundings/Extremes.h"

#include "core/base/Shape.h"
#include "core/soundings/Ladder.h"

namespace leadline {
namespace {

constexpr double roomForAFigureMm = 1.7;

Box boundsOfArea(const Isobaths& isobaths, AreaId area)
{
    Box bounds;
    for (const EdgeUse use : isobaths.areas[area].rings.front()) {
        bounds.add(boundsOf(isobaths.edges[use.edge].points));
    }
    return bounds;
}

/// Leaves are taken shoalest first, so a large area is mostly not looked at.
std::optional<SoundingId> shoalestIn(AreaId area, const Box& bounds, std::span<const double> leastInLeaf,
                                     const FigureSetter& setter)
{
    const ScaledSoundings& sheet = setter.sheet;
    const BoxTree& tree = sheet.soundings.tree();
    std::vector<std::size_t> leaves = sheet.soundings.leavesIn(bounds);
    std::ranges::sort(leaves, {}, [&](std::size_t leaf) { return leastInLeaf[leaf]; });
    std::optional<SoundingId> best;
    for (const std::size_t leaf : leaves) {
        if (best && leastInLeaf[leaf] > sheet.depth(*best)) {
            break;
        }
        if (!setter.mayReachInto(tree.leafBox(leaf), area)) {
            continue;
        }
        for (auto id = static_cast<SoundingId>(tree.leafBegin(leaf)); id < tree.leafEnd(leaf); ++id) {
            if ((!best || sheet.isShoaler(id, *best)) && bounds.contains(sheet.at(id)) && setter.liesIn(id, area)) {
                best = id;
            }
        }
    }
    return best;
}

std::optional<SoundingId> deepestIn(AreaId area, const Box& bounds, const FigureSetter& setter)
{
    std::optional<SoundingId> best;
    setter.sheet.soundings.forEachIn(bounds, [&](SoundingId id) {
        if ((!best || setter.sheet.depth(id) > setter.sheet.depth(*best)) && setter.liesIn(id, area)) {
            best = id;
        }
    });
    return best;
}

template <typename Search>
std::vector<Extreme> extremesOf(std::vector<Extreme> areas, const FigureSetter& setter, const Recall& recall,
                                Search search)
{
    const Isobaths& isobaths = setter.isobaths;
    const auto keyOfArea = [&](std::size_t i) {
        const DepthArea& area = isobaths.areas[areas[i].area];
        Fingerprint key = Fingerprint::of(isobaths.bands.leastMetres(area.band));
        for (const std::vector<EdgeUse>& ring : area.rings) {
            for (const EdgeUse use : ring) {
                key.include(Fingerprint::of(isobaths.edges[use.edge].points, use.reversed));
            }
        }
        return areas[i].print = key;
    };
    const auto found = recall.each("extremes", areas.size(), keyOfArea, [&](std::size_t i) {
        const Polygon polygon = isobaths.polygonOf(isobaths.areas[areas[i].area]);
        return holdsCircle(polygon, setter.sheet.scale.metres(roomForAFigureMm)) ? search(areas[i]) : std::nullopt;
    });
    std::vector<Extreme> extremes;
    for (std::size_t i = 0; i < areas.size(); ++i) {
        if (found[i]) {
            extremes.push_back({areas[i].area, areas[i].bounds, *found[i], areas[i].print});
        }
    }
    return extremes;
}

} // namespace

std::vector<Extreme> findTops(const FigureSetter& setter, const Polygons& unsurveyed,
                              std::span<const double> leastInLeaf, const Recall& recall)
{
    const Isobaths& isobaths = setter.isobaths;
    std::vector<Extreme> areas;
    for (AreaId area = 0; area < std::ssize(isobaths.areas); ++area) {
        if (isExtremeArea(isobaths, isobaths.areas[area], true)) {
            areas.push_back({area, boundsOfArea(isobaths, area)});
        }
    }
    std::vector<Extreme> tops = extremesOf(std::move(areas), setter, recall, [&](const Extreme& top) {
        return shoalestIn(top.area, top.bounds, leastInLeaf, setter);
    });
    for (const Polygon& patch : unsurveyed) {
        const Box bounds = boundsOf(patch.rings.front());
        if (const auto id = shoalestIn(noArea, bounds, leastInLeaf, setter)) {
            tops.push_back({noArea, bounds, *id});
        }
    }
    std::ranges::sort(tops, [&](const Extreme& a, const Extreme& b) { return setter.sheet.isShoaler(a.id, b.id); });
    return tops;
}

std::vector<Extreme> findBottoms(const FigureSetter& setter, const std::function<bool(AreaId, const Box&)>& isWanted,
                                 const Recall& recall)
{
    const Isobaths& isobaths = setter.isobaths;
    std::vector<Extreme> areas;
    for (AreaId area = 0; area < std::ssize(isobaths.areas); ++area) {
        if (isExtremeArea(isobaths, isobaths.areas[area], false) &&
            !isExtremeArea(isobaths, isobaths.areas[area], true)) {
            areas.push_back({area, boundsOfArea(isobaths, area)});
        }
    }
    std::erase_if(areas, [&](const Extreme& deep) { return !isWanted(deep.area, deep.bounds); });
    std::vector<Extreme> bottoms = extremesOf(std::move(areas), setter, recall, [&](const Extreme& deep) {
        return deepestIn(deep.area, deep.bounds, setter);
    });
    std::ranges::sort(bottoms, {}, &Extreme::id);
    return bottoms;
}

std::vector<SoundingId> soundingsNear(const Extreme& extreme, const FigureSetter& setter)
{
    const ScaledSoundings& sheet = setter.sheet;
    std::vector<SoundingId> found;
    sheet.soundings.forEachIn(Box::around(sheet.at(extreme.id), sheet.scale.metres(12)), [&](SoundingId id) {
        if (extreme.bounds.contains(sheet.at(id)) && setter.liesIn(id, extreme.area)) {
            found.push_back(id);
        }
    });
    std::ranges::sort(found, [&](SoundingId a, SoundingId b) { return sheet.isShoaler(a, b); });
    return found;
}

std::vector<AreaId> shoalTops(const Isobaths& isobaths, ChartScale scale)
{
    return collect<AreaId>(
        isobaths.areas.size(),
        [&](std::size_t id, std::vector<AreaId>& found) {
            const DepthArea& area = isobaths.areas[id];
            if (isExtremeArea(isobaths, area, true) &&
                holdsCircle(isobaths.polygonOf(area), scale.metres(roomForAFigureMm))) {
                found.push_back(static_cast<AreaId>(id));
            }
        },
        8);
}

} // namespace leadline
