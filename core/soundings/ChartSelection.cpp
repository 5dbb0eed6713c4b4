#include "core/soundings/ChartSelection.h"

#include "core/base/Shape.h"
#include "core/soundings/Ladder.h"
#include "core/soundings/Placement.h"
#include "core/soundings/Relief.h"
#include "core/soundings/TriangleTest.h"
#include "core/survey/Spacing.h"

#include <map>
#include <set>

namespace leadline {
namespace {

/// Where safety needs a figure, it may stand this close to another.
constexpr double tightSpacingMm = 0.1;

Box onGround(const Box& mm, Point position, ChartScale scale)
{
    return {position + mm.min * scale.metres(1), position + mm.max * scale.metres(1)};
}

Box boundsOf(const ContourLabel& label, ChartScale scale)
{
    const Point half = label.direction * scale.metres(label.halfLengthMm());
    return Segment{label.centre - half, label.centre + half}.bounds().grown(scale.metres(contourLabelHeightMm / 2));
}

/// Whether a figure is at least as shoal as a sounding, and its digits leave no room for the sounding's.
bool speaksFor(double figureMetres, double soundingMetres, Point offsetMm, const SoundingSpacing& spacing)
{
    return figureMetres <= soundingMetres &&
           Figure(std::abs(figureMetres)).meets(Figure(std::abs(soundingMetres)), offsetMm, spacing.figuresMm);
}

bool isVouchedFor(const ScaledSoundings& sheet, const Placement& placement, SoundingId id)
{
    const double charted = sheet.charted(id);
    return placement.anyNear(id, Point{11, 4.1} + Point{1, 1} * sheet.spacing.figuresMm,
                             [&](const Placement::Placed& other, Point offsetMm) {
                                 return speaksFor(other.chartedMetres, charted, offsetMm, sheet.spacing);
                             });
}

/// What a figure makes do with: a clear place, one on a contour, that with half the usual space around it, or that
/// of a supporting figure.
enum class Room : std::uint8_t { OffLines, OnLines, Tight, Taken };

class ChartSelector {
public:
    ChartSelector(const ScaledSoundings& sheet, const SelectionContext& context, const Progress& progress)
        : m_sheet(sheet), m_context(context), m_isobaths(*context.isobaths), m_locator(m_isobaths),
          m_dredged(Shape(context.dredged).buffered(0).polygons()), m_unsurveyed(context.unsurveyed),
          m_placement(sheet),
          m_test(sheet,
                 context.contourPoints.size() > 0 ? context.contourPoints : pointsOfContours(m_isobaths, sheet.scale)),
          m_progress(progress), m_spacingMetres(nearestSpacingMetres(sheet.soundings))
    {
        std::vector<Polyline> diagonals;
        for (const ContourLabel& label : context.labels) {
            diagonals.push_back({boundsOf(label, sheet.scale).min, boundsOf(label, sheet.scale).max});
        }
        m_labels = SegmentIndex(diagonals);
    }

    Selection select()
    {
        findTops();
        for (const Channel& channel : m_context.channels) {
            m_alongChannels.push_back(soundingsAlong(channel));
        }
        serveTops();
        serveChannels();
        const Relief relief = findRelief(m_sheet, m_spacingMetres);
        for (const SoundingId id : relief.sills) {
            offerNear(id, Role::Controlling, 6);
        }
        const std::vector<Extreme> bottoms = findBottoms();
        serveBottoms(bottoms);
        for (const SoundingId id : relief.channelFloors) {
            offer(id, Role::Controlling, 12);
        }
        for (const SoundingId id : relief.deeps) {
            offerNear(id, Role::Deep, 6);
        }
        revealShoals();
        fill();
        revealShoals();
        // Revealing a shoal can cost a deeper feature its figure, and giving that another changes the triangles.
        for (int round = 0; round < 7; ++round) {
            const Selection before = m_placement.selection();
            serveTops();
            serveChannels();
            serveBottoms(bottoms);
            if (m_placement.selection() == before) {
                break;
            }
            revealShoals();
        }
        return m_placement.selection();
    }

private:
    /// A depth area, or a patch without one, and its shoalest or deepest sounding.
    struct Extreme {
        AreaId area = noArea;
        Box bounds;
        SoundingId id = 0;
    };

    void findTops()
    {
        const std::vector<AreaId> tops = shoalTops(m_isobaths, m_sheet.scale);
        m_tops = collect<Extreme>(
            tops.size(),
            [&](std::size_t i, std::vector<Extreme>& found) { addExtreme(tops[i], boundsOfArea(tops[i]), 1, found); },
            1);
        for (const Polygon& patch : m_context.unsurveyed) {
            addExtreme(noArea, leadline::boundsOf(patch.rings.front()), 1, m_tops);
        }
        std::ranges::sort(m_tops, [&](const Extreme& a, const Extreme& b) { return m_sheet.isShoaler(a.id, b.id); });
    }

    std::vector<Extreme> findBottoms() const
    {
        return collect<Extreme>(
            m_isobaths.areas.size(),
            [&](std::size_t id, std::vector<Extreme>& found) {
                const DepthArea& area = m_isobaths.areas[id];
                if (isExtremeArea(m_isobaths, area, false) && !isExtremeArea(m_isobaths, area, true) &&
                    holdsCircle(m_isobaths.polygonOf(area), m_sheet.scale.metres(1.7))) {
                    addExtreme(static_cast<AreaId>(id), boundsOfArea(static_cast<AreaId>(id)), -1, found);
                }
            },
            1);
    }

    Box boundsOfArea(AreaId area) const
    {
        return leadline::boundsOf(m_isobaths.ringOf(m_isobaths.areas[area].rings.front()));
    }

    bool liesIn(SoundingId id, AreaId area) const
    {
        return !m_sheet.soundings.isRepeat(id) && m_locator.areaAt(m_sheet.at(id)) == area && suitsItsArea(id, area);
    }

    /// @param sign 1 for the shoalest, -1 for the deepest.
    void addExtreme(AreaId area, const Box& bounds, double sign, std::vector<Extreme>& extremes) const
    {
        std::optional<SoundingId> best;
        m_sheet.soundings.forEachIn(bounds, [&](SoundingId id) {
            if ((!best || sign * m_sheet.depth(id) < sign * m_sheet.depth(*best)) && liesIn(id, area)) {
                best = id;
            }
        });
        if (best) {
            extremes.push_back({area, bounds, *best});
        }
    }

    /// The soundings of a top near its least depth, shoalest first.
    std::vector<SoundingId> candidatesOn(const Extreme& top) const
    {
        std::vector<SoundingId> found;
        m_sheet.soundings.forEachIn(Box::around(m_sheet.at(top.id), m_sheet.scale.metres(12)), [&](SoundingId id) {
            if (top.bounds.contains(m_sheet.at(id)) && liesIn(id, top.area)) {
                found.push_back(id);
            }
        });
        std::ranges::sort(found, [&](SoundingId a, SoundingId b) { return m_sheet.isShoaler(a, b); });
        return found;
    }

    /// A level between two charted values, such as 51.5 m, would contradict the figure 51 just outside it.
    bool suitsItsArea(SoundingId id, AreaId area) const
    {
        return area == noArea ? m_unsurveyed.encloses(m_sheet.at(id))
                              : m_sheet.charted(id) + depthNoiseMetres >=
                                    m_isobaths.bands.leastMetres(m_isobaths.areas[area].band);
    }

    /// For each area that has a figure, the least of them.
    std::map<AreaId, double> leastFigures() const
    {
        std::map<AreaId, double> least;
        for (const Pick pick : m_placement.selection()) {
            least.try_emplace(m_locator.areaAt(m_sheet.at(pick.id)), m_sheet.charted(pick.id));
        }
        least.erase(noArea);
        return least;
    }

    /// Gives every top its least depth. Where a shoaler figure stands on that and speaks for it, the top gets the
    /// shoalest that fits, as a supporting one.
    void serveTops()
    {
        const std::map<AreaId, double> figures = leastFigures();
        for (const Extreme& top : m_tops) {
            const auto figure = figures.find(top.area);
            const double shown = figure == figures.end() ? infinity : figure->second;
            if (shown <= m_sheet.charted(top.id) || force(top.id, Role::Shoal, true) || top.area == noArea) {
                continue;
            }
            for (const SoundingId id : candidatesOn(top)) {
                const Role role = m_sheet.charted(id) == m_sheet.charted(top.id) ? Role::Shoal : Role::Supporting;
                if (m_sheet.charted(id) >= shown || force(id, role, true)) {
                    break;
                }
            }
        }
    }

    /// Gives every deep that has no figure one at its bottom, or else where there is most room.
    void serveBottoms(std::span<const Extreme> bottoms)
    {
        const std::map<AreaId, double> figures = leastFigures();
        for (const Extreme& bottom : bottoms) {
            if (figures.contains(bottom.area)) {
                continue;
            }
            const auto isInside = [&](SoundingId id) { return liesIn(id, bottom.area); };
            if (offerAround(m_sheet.at(bottom.id), Role::Deep, 0, 0.5, isInside) ||
                offerAround(m_sheet.at(bottom.id), Role::Deep, 0, 1.5, isInside)) {
                continue;
            }
            std::vector<SoundingId> near = candidatesOn(bottom);
            std::ranges::reverse(near);
            for (const Room room : {Room::OffLines, Room::OnLines}) {
                if (std::ranges::any_of(near, [&](SoundingId id) { return offer(id, Role::Deep, 0, room); })) {
                    break;
                }
            }
        }
    }

    /// Gives each channel its controlling depth, and then figures along its line: first where they stand clear of its
    /// banks, and then wherever a long stretch is still without one.
    void serveChannels()
    {
        for (const Channel& channel : m_context.channels) {
            if (const auto id = m_sheet.soundings.shoalestNear(channel.sill, 0); id && !channel.isInner) {
                offer(*id, Role::Controlling, 0, Room::OnLines);
            }
        }
        for (const Room room : {Room::OffLines, Room::OnLines, Room::Tight, Room::Taken}) {
            const double apartMm = (room < Room::Tight ? 0.7 : 1) * m_sheet.spacing.fillMm;
            for (std::size_t i = 0; i < m_context.channels.size(); ++i) {
                m_progress.throwIfCancelled();
                const Channel& channel = m_context.channels[i];
                const SegmentIndex line(channel.centreLine);
                for (const SoundingId id : m_alongChannels[i]) {
                    const auto isOnTheLine = [&](const Placement::Placed& other, Point offsetMm) {
                        return length(offsetMm) < apartMm && other.chartedMetres > channel.levelMetres &&
                               line.nearest(m_sheet.at(id) - offsetMm * m_sheet.scale.metres(1),
                                            m_sheet.scale.metres(1.2));
                    };
                    if (!m_placement.anyNear(id, {apartMm, apartMm}, isOnTheLine)) {
                        offer(id, Role::Controlling, 0, room);
                    }
                }
            }
        }
    }

    /// The least depths across a channel's lane, in order along it.
    std::vector<SoundingId> soundingsAlong(const Channel& channel) const
    {
        const double reachMetres = std::max(m_sheet.scale.metres(0.7 * laneHalfWidthMm), 0.75 * m_spacingMetres);
        std::vector<SoundingId> along;
        for (const Point point : channel.centreLine) {
            const auto id = m_sheet.soundings.shoalestNear(point, reachMetres);
            if (id && m_sheet.charted(*id) > channel.levelMetres && isWellInside(channel, point) &&
                (along.empty() || along.back() != *id)) {
                along.push_back(*id);
            }
        }
        return along;
    }

    /// Whether no more than two figures are in a sounding's way, both supporting, and none was put out near here
    /// before. Other soundings may be able to speak for their shoals.
    bool mayPutOut(SoundingId id, std::span<const Placement::Placed> inTheWay) const
    {
        return inTheWay.size() <= 2 && !m_moves.anyWithin(id, 3) &&
               std::ranges::all_of(inTheWay,
                                   [](const Placement::Placed& other) { return other.pick.role == Role::Supporting; });
    }

    /// At its mouth or head a figure would not be read as the channel's.
    bool isWellInside(const Channel& channel, Point point) const
    {
        return std::min(distance(point, channel.centreLine.front()), distance(point, channel.centreLine.back())) >
               m_sheet.scale.metres(3);
    }

    /// Places a figure that safety needs, and takes deeper ones out of its way. A shoaler one never gives way, so
    /// repeated calls cannot go round in circles.
    bool force(SoundingId id, Role role, bool spareTops)
    {
        const auto yields = [&](const Placement::Placed& other) {
            return other.chartedMetres > m_sheet.charted(id) && !(spareTops && other.pick.role == Role::Shoal);
        };
        const auto overlapping = m_placement.collisions(id, tightSpacingMm);
        if (!std::ranges::all_of(overlapping, yields)) {
            return false;
        }
        for (const Placement::Placed& other : m_placement.collisions(id)) {
            const bool overlaps = std::ranges::count(overlapping, other.pick, &Placement::Placed::pick) > 0;
            if (overlaps || (yields(other) && other.pick.role != Role::Shoal && other.pick.role != Role::Controlling)) {
                m_placement.remove(other.pick.id);
            }
        }
        m_placement.add({id, role});
        return true;
    }

    /// The figure that best reveals a hidden sounding: of those in its area that are at least as shoal and stand beside
    /// it, the one that speaks for most other hidden ones and puts no figure out. Failing that, its own.
    SoundingId witnessFor(SoundingId hidden, const std::vector<bool>& isHidden) const
    {
        constexpr std::size_t mostTried = 64;
        const Point at = m_sheet.at(hidden);
        const double perMetre = m_sheet.scale.millimetres(1);
        const auto vouches = [&](SoundingId witness, SoundingId other) {
            return speaksFor(m_sheet.charted(witness), m_sheet.charted(other),
                             (m_sheet.at(other) - m_sheet.at(witness)) * perMetre, m_sheet.spacing);
        };
        std::vector<SoundingId> others;
        std::vector<SoundingId> witnesses;
        m_sheet.soundings.forEachIn(Box::around(at, m_sheet.scale.metres(9)), [&](SoundingId id) {
            if (isHidden[id]) {
                others.push_back(id);
            }
            if (vouches(id, hidden)) {
                witnesses.push_back(id);
            }
        });
        const auto scoreOf = [&](SoundingId id) {
            double score = 0;
            for (std::size_t i = 0; i < others.size(); i += 1 + others.size() / mostTried) {
                score += vouches(id, others[i]) ? 1 : 0;
            }
            // Figures side by side at the least distance read as one number.
            score *= m_placement.collisions(id, 2.5 * m_sheet.spacing.figuresMm).empty() ? 2 : 1;
            return std::pair(isOffLines(id) ? 1.5 * score : score, -m_sheet.depth(id));
        };
        const AreaId area = m_locator.areaAt(at);
        SoundingId best = hidden;
        std::pair bestScore(-1.0, 0.0);
        const auto consider = [&](SoundingId id) {
            // Rather close to a channel's figure than in its place.
            const bool isClear = m_placement.isClear(id);
            if (isClear || (m_placement.collisions(id, m_sheet.spacing.figuresMm / 3).empty() &&
                            std::ranges::all_of(m_placement.collisions(id), [](const Placement::Placed& other) {
                                return other.pick.role == Role::Controlling;
                            }))) {
                auto score = scoreOf(id);
                score.first *= isClear ? 1 : 0.2;
                if (score > bestScore && liesIn(id, area)) {
                    best = id;
                    bestScore = score;
                }
            }
        };
        consider(hidden);
        for (std::size_t i = 0; i < witnesses.size(); i += 1 + witnesses.size() / mostTried) {
            consider(witnesses[i]);
        }
        if (bestScore.first < 0) {
            std::ranges::for_each(witnesses, consider);
        }
        return best;
    }

    void revealShoals()
    {
        // A witness may be put out later. Then the sounding gets a figure of its own, so that the repair ends.
        std::set<SoundingId> witnessed;
        for (bool added = true; added;) {
            added = false;
            std::vector<SoundingId> hidden;
            std::vector<bool> isHidden(m_sheet.soundings.size());
            for (TriangleTest::Failure& failure : m_test.run(m_placement.selection(), m_progress)) {
                std::erase_if(failure.shoaler, [&](SoundingId id) {
                    return m_sheet.soundings.isRepeat(id) || isVouchedFor(m_sheet, m_placement, id);
                });
                for (const SoundingId id : failure.shoaler) {
                    isHidden[id] = true;
                }
                const auto worst = std::ranges::find_if(
                    failure.shoaler, [&](SoundingId id) { return suitsItsArea(id, m_locator.areaAt(m_sheet.at(id))); });
                if (worst != failure.shoaler.end()) {
                    hidden.push_back(*worst);
                }
            }
            std::ranges::sort(hidden, [&](SoundingId a, SoundingId b) { return m_sheet.isShoaler(a, b); });
            // One new figure often answers for the triangles round it, so its neighbours wait for the next round.
            Placement thisRound({m_sheet.soundings, m_sheet.scale});
            for (const SoundingId id : hidden) {
                if (!thisRound.anyWithin(id, 12) &&
                    force(witnessed.insert(id).second ? witnessFor(id, isHidden) : id, Role::Supporting, false)) {
                    thisRound.add({id});
                    added = true;
                }
            }
        }
    }

    bool isOffLines(SoundingId id) const
    {
        const Box box = onGround(Figure(m_sheet.charted(id)).bounds().grown(0.2), m_sheet.at(id), m_sheet.scale);
        bool clear = true;
        m_locator.edges().forSegments(
            box, [&](const Segment& segment) { clear = clear && !m_isobaths.edges[segment.line].isContour(); });
        m_labels.forSegments(box, [&](const Segment&) { clear = false; });
        return clear;
    }

    /// Places a figure that the chart can do without, if it stands clear and agrees with its depth area.
    bool offer(SoundingId id, Role role, double distanceMm, Room room = Room::OffLines)
    {
        bool fits = m_placement.isClear(id);
        std::vector<Placement::Placed> inTheWay;
        if (!fits && room >= Room::Tight &&
            !(m_sheet.symbols && m_sheet.symbols->touch(Figure(m_sheet.charted(id)), m_sheet.at(id)))) {
            inTheWay = m_placement.collisions(id, m_sheet.spacing.figuresMm / 2);
            fits = inTheWay.empty() || (room == Room::Taken && mayPutOut(id, inTheWay));
        }
        if (m_sheet.soundings.isRepeat(id) || !fits || m_placement.anyWithin(id, distanceMm) ||
            (room == Room::OffLines && !isOffLines(id))) {
            return false;
        }
        const AreaId area = m_locator.areaAt(m_sheet.at(id));
        if (area == noArea || !suitsItsArea(id, area) ||
            m_isobaths.bands.bandOf(m_sheet.depth(id)) != m_isobaths.areas[area].band ||
            m_dredged.encloses(m_sheet.at(id))) {
            return false;
        }
        for (const Placement::Placed& other : inTheWay) {
            m_placement.remove(other.pick.id);
            m_moves.add({id});
        }
        m_placement.add({id, role});
        return true;
    }

    /// Offers the shoalest sounding of one spot after another, going outwards from a place.
    bool offerAround(Point place, Role role, double distanceMm, double reachMm,
                     const std::function<bool(SoundingId)>& wanted)
    {
        for (const Point step : {Point{0, 0}, Point{1, 0}, Point{-1, 0}, Point{0, 1}, Point{0, -1}}) {
            const auto id = m_sheet.soundings.shoalestNear(place + step * m_sheet.scale.metres(reachMm),
                                                           m_sheet.scale.metres(reachMm));
            if (id && wanted(*id) && offer(*id, role, distanceMm)) {
                return true;
            }
        }
        return false;
    }

    void offerNear(SoundingId id, Role role, double distanceMm)
    {
        if (!offer(id, role, distanceMm)) {
            offerAround(m_sheet.at(id), role, distanceMm, 1.5, [](SoundingId) { return true; });
        }
    }

    double fillSpacingMm(double depthMetres) const
    {
        return m_sheet.spacing.fillMm * rhombusSideMm(depthMetres) / rhombusSideMm(0);
    }

    /// Each range of depths has a net of its own, anchored to the CRS, whose rows are offset by half a step.
    void fill()
    {
        const Box bounds = m_sheet.soundings.bounds();
        const double reachMm = std::clamp(m_sheet.scale.millimetres(m_spacingMetres), 2.2, 6.0);
        for (const double spacingMm :
             std::set{fillSpacingMm(0), fillSpacingMm(20), fillSpacingMm(50), fillSpacingMm(100)}) {
            const Point step = Point{1.3, 0.76} * m_sheet.scale.metres(spacingMm);
            for (auto row = std::llround(bounds.min.y / step.y); (row + 0.3) * step.y <= bounds.max.y; ++row) {
                m_progress.throwIfCancelled();
                const double shift = row % 2 == 0 ? 0.25 : 0.75;
                for (auto column = std::llround(bounds.min.x / step.x - shift);
                     (column + shift) * step.x <= bounds.max.x; ++column) {
                    offerAround({(column + shift) * step.x, (row + 0.3) * step.y}, Role::Fill, 0.55 * spacingMm,
                                reachMm, [&](SoundingId id) { return fillSpacingMm(m_sheet.depth(id)) == spacingMm; });
                }
            }
        }
    }

    ScaledSoundings m_sheet;
    const SelectionContext& m_context;
    const Isobaths& m_isobaths;
    AreaLocator m_locator;
    SegmentIndex m_labels; // The diagonal of each one's box.
    SegmentIndex m_dredged;
    SegmentIndex m_unsurveyed;
    Placement m_placement;
    TriangleTest m_test;
    const Progress& m_progress;
    double m_spacingMetres;
    std::vector<Extreme> m_tops;
    std::vector<std::vector<SoundingId>> m_alongChannels;
    Placement m_moves{{m_sheet.soundings, m_sheet.scale}}; // Where a channel's figure took another's place.
};

} // namespace

Selection selectForChart(const ScaledSoundings& sheet, const SelectionContext& context, const Progress& progress)
{
    return ChartSelector(sheet, context, progress).select();
}

Selection selectForChart(const ScaledSoundings& sheet, const Isobaths& isobaths, std::span<const ContourLabel> labels,
                         const Polygons& dredged, const Progress& progress)
{
    return selectForChart(sheet, {&isobaths, labels, dredged}, progress);
}

std::vector<SoundingId> findHiddenShoals(const ScaledSoundings& sheet, const Selection& selection,
                                         const Isobaths& isobaths, const Progress& progress)
{
    const Placement placement(sheet, selection);
    std::vector<SoundingId> hidden =
        TriangleTest(sheet, pointsOfContours(isobaths, sheet.scale)).violations(selection, progress);
    std::erase_if(hidden, [&](SoundingId id) { return isVouchedFor(sheet, placement, id); });
    return hidden;
}

SoundingId summitAbove(const ScaledSoundings& sheet, const Isobaths& isobaths, Point place)
{
    const Soundings& soundings = sheet.soundings;
    SoundingId summit = *soundings.shoalestNear(sheet.at(*soundings.nearest(place)), 0);
    for (int step = 0; step < 5; ++step) {
        summit = *soundings.shoalestNear(sheet.at(summit), sheet.scale.metres(3));
    }
    const AreaLocator locator(isobaths);
    const AreaId area = locator.areaAt(sheet.at(summit));
    if (area != noArea && isExtremeArea(isobaths, isobaths.areas[area], true)) {
        soundings.forEachIn(Box::around(place, sheet.scale.metres(20)), [&](SoundingId id) {
            if (sheet.depth(id) < sheet.depth(summit) && locator.areaAt(sheet.at(id)) == area) {
                summit = id;
            }
        });
    }
    return summit;
}

std::vector<AreaId> shoalTops(const Isobaths& isobaths, ChartScale scale)
{
    const double radius = scale.metres(1.7);
    return collect<AreaId>(
        isobaths.areas.size(),
        [&](std::size_t id, std::vector<AreaId>& found) {
            if (!isExtremeArea(isobaths, isobaths.areas[id], true)) {
                return;
            }
            const Polygon polygon = isobaths.polygonOf(isobaths.areas[id]);
            if (holdsCircle(polygon, radius)) {
                found.push_back(static_cast<AreaId>(id));
            }
        },
        8);
}

void dropLabelsUnder(std::vector<ContourLabel>& labels, std::span<const ChartedSounding> soundings, ChartScale scale)
{
    std::vector<Polyline> diagonals;
    for (const ChartedSounding& sounding : soundings) {
        const Box box = onGround(Figure(sounding.chartedMetres).bounds(), sounding.position, scale);
        diagonals.push_back({box.min, box.max});
    }
    const SegmentIndex figures(diagonals);
    std::erase_if(labels, [&](const ContourLabel& label) {
        bool covered = false;
        figures.forSegments(boundsOf(label, scale), [&](const Segment&) { covered = true; });
        return covered;
    });
}

} // namespace leadline
