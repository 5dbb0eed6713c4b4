#include "core/soundings/FigurePlan.h"

#include "core/base/Lattice.h"
#include "core/base/Stations.h"
#include "core/soundings/Ladder.h"
#include "core/soundings/Placement.h"
#include "core/soundings/Relief.h"
#include "core/survey/Spacing.h"

#include <set>

namespace leadline {
namespace {

/// The points of a stretch from its middle outwards, and then, for where those have no room, the sides of its lane.
Polyline placesOn(const Polyline& stretch, double halfWidthMetres)
{
    Polyline places = stretch;
    std::ranges::stable_sort(places, {},
                             [middle = stretch[stretch.size() / 2]](Point p) { return distance(p, middle); });
    for (std::size_t i = 1; i < stretch.size(); ++i) {
        const Point across = turnedLeft(normalised(stretch[i] - stretch[i - 1])) * halfWidthMetres;
        places.insert(places.end(), {stretch[i] + across, stretch[i] - across});
    }
    return places;
}

class Planner {
public:
    explicit Planner(const ScaledSoundings& sheet)
        : m_sheet(sheet), m_spacingMetres(nearestSpacingMetres(sheet.soundings)), m_taken(sheet)
    {
    }

    FigurePlan plan(std::span<const Channel> channels, const Progress& progress)
    {
        const Relief relief = findRelief(m_sheet, m_spacingMetres);
        FigurePlan result;
        for (const SoundingId id : relief.peaks) {
            take({{id}}, result.peaks);
        }
        for (const Channel& channel : channels) {
            if (const auto id = m_sheet.soundings.shoalestNear(channel.sill, 0); id && !channel.isInner) {
                take({{*id}}, result.channelSills);
            }
        }
        const auto addSites = [&](std::size_t id, std::vector<FigureSite>& found) {
            addAlong(channels[id], id, found);
        };
        for (FigureSite& site : collect<FigureSite>(channels.size(), addSites, 8)) {
            take(std::move(site), result.alongChannels);
        }
        progress.throwIfCancelled();
        spreadOut(relief.sills, 6, 1, result.controlling);
        spreadOut(relief.deeps, 6, -1, result.deeps);
        spreadOut(relief.channelFloors, 12, 1, result.controlling);
        for (const double spacingMm :
             std::set{fillSpacingMm(0), fillSpacingMm(20), fillSpacingMm(50), fillSpacingMm(100)}) {
            progress.throwIfCancelled();
            addFill(spacingMm, result.fill);
        }
        return result;
    }

private:
    void take(FigureSite site, std::vector<FigureSite>& sites)
    {
        m_taken.add({site.choices.front()});
        sites.push_back(std::move(site));
    }

    /// Each site has a stretch of the line, and may take the least depth across the lane anywhere on that.
    void addAlong(const Channel& channel, std::size_t id, std::vector<FigureSite>& sites) const
    {
        const double mm = m_sheet.scale.metres(1);
        const double pitchMetres = 0.4 * m_sheet.spacing.fillMm * mm;
        const double reachMetres = std::max(0.7 * laneHalfWidthMm * mm, 0.75 * m_spacingMetres);
        const Polyline& line = channel.centreLine;
        for (const Polyline& stretch : piecesBetween(line, stationsAlong(line, pitchMetres, 0.9 * pitchMetres))) {
            FigureSite site{{}, id};
            for (const Point point : placesOn(stretch, laneHalfWidthMm * mm)) {
                const auto least = m_sheet.soundings.shoalestNear(point, reachMetres);
                // At its mouth or head a figure would not be read as the channel's.
                if (least && m_sheet.charted(*least) > channel.levelMetres &&
                    std::min(distance(point, line.front()), distance(point, line.back())) > 3 * mm &&
                    std::ranges::count(site.choices, *least) == 0) {
                    site.choices.push_back(*least);
                }
            }
            if (!site.choices.empty()) {
                sites.push_back(std::move(site));
            }
        }
    }

    /// The squares of a lattice take turns in four rounds, so no choice hangs on more than three before it.
    /// @param sign 1 if the shoalest in a square goes first, -1 if the deepest.
    void spreadOut(std::vector<SoundingId> candidates, double apartMm, double sign, std::vector<FigureSite>& sites)
    {
        std::ranges::sort(candidates, {}, [&](SoundingId id) {
            const std::int64_t square = latticeKey(m_sheet.at(id), m_sheet.scale.metres(apartMm));
            return std::tuple((square + latticeRow / 2) & (latticeRow | 1), sign * m_sheet.depth(id), id);
        });
        for (const SoundingId id : candidates) {
            if (!m_taken.anyWithin(id, apartMm)) {
                FigureSite site{shoalestAround(m_sheet, m_sheet.at(id), 1.5)};
                site.choices.insert(site.choices.begin(), id);
                take(std::move(site), sites);
            }
        }
    }

    double fillSpacingMm(double depthMetres) const
    {
        return m_sheet.spacing.fillMm * rhombusSideMm(depthMetres) / rhombusSideMm(0);
    }

    /// Each range of depths has a net of its own, anchored to the CRS, whose rows are offset by half a step.
    void addFill(double spacingMm, std::vector<FigureSite>& sites) const
    {
        const Soundings& soundings = m_sheet.soundings;
        if (spacingMm < fillSpacingMm(soundings.leastDepthMetres()) ||
            spacingMm > fillSpacingMm(soundings.greatestDepthMetres())) {
            return;
        }
        const double reachMm = std::clamp(m_sheet.scale.millimetres(m_spacingMetres), 2.2, 6.0);
        const Point step = Point{1.3, 0.76} * m_sheet.scale.metres(spacingMm);
        const Box bounds = soundings.bounds();
        const auto firstRow = std::llround(bounds.min.y / step.y);
        const auto addRow = [&](std::size_t index, std::vector<FigureSite>& found) {
            const auto row = firstRow + static_cast<long long>(index);
            const double shift = row % 2 == 0 ? 0.25 : 0.75;
            for (auto column = std::llround(bounds.min.x / step.x - shift);
                 (column + shift) * step.x <= bounds.max.x && (row + 0.3) * step.y <= bounds.max.y; ++column) {
                FigureSite site{shoalestAround(m_sheet, {(column + shift) * step.x, (row + 0.3) * step.y}, reachMm)};
                std::erase_if(site.choices, [&](SoundingId id) {
                    return fillSpacingMm(m_sheet.depth(id)) != spacingMm || m_taken.anyWithin(id, 0.5 * spacingMm);
                });
                if (!site.choices.empty()) {
                    found.push_back(std::move(site));
                }
            }
        };
        std::ranges::move(collect<FigureSite>(static_cast<std::size_t>(bounds.height() / step.y) + 2, addRow, 1),
                          std::back_inserter(sites));
    }

    const ScaledSoundings& m_sheet;
    double m_spacingMetres;
    /// The first choice of each site.
    Placement m_taken;
};

} // namespace

FigurePlan planFigures(const ScaledSoundings& sheet, std::span<const Channel> channels, const Progress& progress)
{
    const ScaledSoundings bare{sheet.soundings, sheet.scale, sheet.rounding, sheet.spacing};
    return Planner(bare).plan(channels, progress);
}

std::vector<SoundingId> shoalestAround(const ScaledSoundings& sheet, Point place, double reachMm)
{
    const double reachMetres = sheet.scale.metres(reachMm);
    std::vector<SoundingId> found;
    for (const Point step : {Point{0, 0}, Point{1, 0}, Point{-1, 0}, Point{0, 1}, Point{0, -1}}) {
        if (const auto id = sheet.soundings.shoalestNear(place + step * reachMetres, reachMetres)) {
            found.push_back(*id);
        }
    }
    return found;
}

} // namespace leadline
