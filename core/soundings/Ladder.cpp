#include "core/soundings/Ladder.h"

#include "core/base/Shape.h"
#include "core/soundings/Placement.h"

#include <map>
#include <numbers>
#include <unordered_map>

namespace leadline {
namespace {

constexpr double primeDeepShare = 0.2;

struct NetCell {
    Point centre;
    std::vector<SoundingId> members = {};
    std::optional<SoundingId> primeShoal = {};
    bool isServed = false;
};

class RungSelector {
public:
    RungSelector(const ScaledSoundings& sheet, std::span<const SoundingId> candidates)
        : m_sheet(sheet), m_candidates(candidates), m_placement(sheet)
    {
        // Each depth range has a net of its own, turned 45 degrees about the south-west corner.
        const Point origin = sheet.soundings.bounds().min;
        std::map<std::array<double, 3>, std::size_t> indexOf;
        auto last = indexOf.end();
        for (const SoundingId id : candidates) {
            const double side = sheet.scale.metres(rhombusSideMm(sheet.depth(id)));
            const double step = side * std::numbers::sqrt2;
            const Point offset = (sheet.at(id) - origin) * (1 / step);
            const std::array key{side, std::floor(offset.x + offset.y), std::floor(offset.y - offset.x)};
            if (last == indexOf.end() || last->first != key) {
                last = indexOf.try_emplace(key, m_cells.size()).first;
            }
            if (last->second == m_cells.size()) {
                m_cells.push_back({origin + Point{key[1] - key[2], key[1] + key[2] + 1} * (step / 2)});
            }
            m_cells[last->second].members.push_back(id);
        }
    }

    Selection select(const Isobaths* isobaths)
    {
        const auto any = [](const NetCell&, SoundingId) { return true; };
        const auto isUnserved = [](const NetCell& cell, SoundingId) { return !cell.isServed; };
        const auto hasRoom = [&](const NetCell& cell, SoundingId id) { return !cell.isServed && fits(id); };
        place(Role::PrimeShoal, false, any, any);
        place(Role::PrimeDeep, true, any, [&](const NetCell& cell, SoundingId id) {
            return cell.primeShoal && m_sheet.depth(id) - m_sheet.depth(*cell.primeShoal) >
                                          primeDeepShare * std::abs(m_sheet.depth(*cell.primeShoal));
        });
        place(Role::Background, true, isUnserved, any);
        place(Role::Fill, false, hasRoom, any);
        if (isobaths != nullptr) {
            addMorphology(*isobaths);
        }
        return m_placement.selection();
    }

private:
    bool fits(SoundingId id) const
    {
        return !m_placement.anyWithin(id, rhombusSideMm(m_sheet.depth(id)) / 2) && m_placement.isClear(id);
    }

    /// Each cell offers the extreme of its eligible members, of equal ones that nearest its centre. The offers that
    /// are accepted are then placed from the most extreme on, where they keep their distance.
    template <typename Eligible, typename Accepted>
    void place(Role role, bool deepest, Eligible eligible, Accepted accepted)
    {
        const double sign = deepest ? -1 : 1;
        using Offer = std::tuple<double, SoundingId, std::size_t>;
        auto offers = collect<Offer>(
            m_cells.size(),
            [&](std::size_t index, std::vector<Offer>& found) {
                const NetCell& cell = m_cells[index];
                std::tuple<double, double, SoundingId> best(infinity, infinity, 0);
                for (const SoundingId id : cell.members) {
                    const std::tuple rank(sign * m_sheet.depth(id), lengthSquared(m_sheet.at(id) - cell.centre), id);
                    if (rank < best && eligible(cell, id)) {
                        best = rank;
                    }
                }
                if (std::isfinite(std::get<0>(best)) && accepted(cell, std::get<2>(best))) {
                    found.emplace_back(std::get<0>(best), std::get<2>(best), index);
                }
            },
            32);
        std::ranges::sort(offers);
        for (const auto& [rank, id, index] : offers) {
            if (fits(id)) {
                m_placement.add({id, role});
                m_cells[index].isServed = true;
                if (role == Role::PrimeShoal) {
                    m_cells[index].primeShoal = id;
                }
            }
        }
    }

    void addMorphology(const Isobaths& isobaths)
    {
        const AreaLocator locator(isobaths);
        std::vector<AreaId> homes(m_candidates.size());
        forEachIndex(homes.size(), [&](std::size_t i) { homes[i] = locator.areaAt(m_sheet.at(m_candidates[i])); });
        std::vector<int> signs;
        for (const DepthArea& area : isobaths.areas) {
            const bool isRing =
                area.rings.front().size() == 1 && isobaths.edges[area.rings.front().front().edge].isContour();
            signs.push_back(isRing ? static_cast<int>(isExtremeArea(isobaths, area, true)) -
                                         static_cast<int>(isExtremeArea(isobaths, area, false))
                                   : 0);
        }
        std::map<AreaId, SoundingId> extremes;
        for (std::size_t i = 0; i < homes.size(); ++i) {
            if (homes[i] != noArea && signs[homes[i]] != 0) {
                SoundingId& extreme = extremes.try_emplace(homes[i], m_candidates[i]).first->second;
                if (signs[homes[i]] * m_sheet.depth(m_candidates[i]) < signs[homes[i]] * m_sheet.depth(extreme)) {
                    extreme = m_candidates[i];
                }
            }
        }
        for (const auto& [area, id] : extremes) {
            addDisplacingDeeper(id);
        }
    }

    void addDisplacingDeeper(SoundingId id)
    {
        const auto isDeeper = [&](const Placement::Placed& other) { return m_sheet.isShoaler(id, other.pick.id); };
        std::vector<Placement::Placed> inTheWay = m_placement.collisions(id);
        if (!std::ranges::all_of(inTheWay, isDeeper)) {
            return;
        }
        const double radiusMm = rhombusSideMm(m_sheet.depth(id)) / 2;
        m_placement.anyNear(id, {radiusMm, radiusMm}, [&](const Placement::Placed& other, Point offsetMm) {
            if (length(offsetMm) < radiusMm && other.pick.role != Role::Morphology && isDeeper(other)) {
                inTheWay.push_back(other);
            }
            return false;
        });
        for (const Placement::Placed& other : inTheWay) {
            m_placement.remove(other.pick.id);
        }
        m_placement.add({id, Role::Morphology});
    }

    ScaledSoundings m_sheet;
    std::span<const SoundingId> m_candidates;
    Placement m_placement;
    std::vector<NetCell> m_cells;
};

} // namespace

double rhombusSideMm(double depthMetres)
{
    if (depthMetres < 11) {
        return 12.5;
    }
    if (depthMetres < 26) {
        return 15;
    }
    return depthMetres < 76 ? 20 : 25;
}

bool isExtremeArea(const Isobaths& isobaths, const DepthArea& area, bool top)
{
    return std::ranges::all_of(area.rings, [&](const std::vector<EdgeUse>& ring) {
        return std::ranges::all_of(
            ring, [&](EdgeUse use) { return !isobaths.edges[use.edge].isContour() || use.reversed != top; });
    });
}

std::vector<Selection> selectLadder(const Soundings& soundings, std::span<const Rung> rungs, DepthRounding rounding,
                                    const Polygons& dredged, const Progress& progress)
{
    const SegmentIndex leftOut(Shape(dredged).buffered(0).polygons());
    auto candidates = collect<SoundingId>(soundings.size(), [&](std::size_t id, std::vector<SoundingId>& found) {
        if (!soundings.isRepeat(id) && !leftOut.encloses(soundings.positions()[id])) {
            found.push_back(static_cast<SoundingId>(id));
        }
    });
    std::vector<Selection> selections;
    for (const Rung& rung : rungs) {
        progress.throwIfCancelled();
        selections.push_back(RungSelector({soundings, rung.scale, rounding}, candidates).select(rung.isobaths));
        candidates.resize(selections.back().size());
        std::ranges::transform(selections.back(), candidates.begin(), &Pick::id);
    }
    return selections;
}

std::vector<ChartedSounding> chartLadder(const Soundings& soundings, std::span<const Rung> rungs,
                                         std::span<const Selection> selections, DepthRounding rounding)
{
    std::unordered_map<SoundingId, ChartScale> smallest;
    for (std::size_t rung = 0; rung < rungs.size(); ++rung) {
        for (const Pick pick : selections[rung]) {
            smallest[pick.id] = rungs[rung].scale;
        }
    }
    std::vector<ChartedSounding> charted =
        ScaledSoundings{soundings, rungs.front().scale, rounding}.chart(selections.front());
    for (std::size_t i = 0; i < charted.size(); ++i) {
        charted[i].smallestScale = smallest[selections.front()[i].id];
    }
    return charted;
}

} // namespace leadline
