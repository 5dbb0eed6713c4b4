#include "core/soundings/ChartSelection.h"

#include "core/base/Shape.h"
#include "core/soundings/Ladder.h"
#include "core/soundings/Placement.h"
#include "core/soundings/Relief.h"
#include "core/soundings/TriangleTest.h"
#include "core/survey/Spacing.h"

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

bool isVouchedFor(const ScaledSoundings& sheet, const Placement& placement, SoundingId id)
{
    return std::ranges::any_of(placement.collisions(id), [&](const Placement::Placed& other) {
        return other.chartedMetres <= sheet.charted(id);
    });
}

class ChartSelector {
public:
    ChartSelector(const ScaledSoundings& sheet, const Isobaths& isobaths, std::span<const ContourLabel> labels,
                  const Polygons& dredged, const Progress& progress)
        : m_sheet(sheet), m_isobaths(isobaths), m_locator(isobaths), m_dredged(Shape(dredged).buffered(0).polygons()),
          m_placement(sheet), m_test(sheet, pointsOfContours(isobaths, sheet.scale)), m_progress(progress)
    {
        std::vector<Polyline> diagonals;
        for (const ContourLabel& label : labels) {
            diagonals.push_back({boundsOf(label, sheet.scale).min, boundsOf(label, sheet.scale).max});
        }
        m_labels = SegmentIndex(diagonals);
    }

    Selection select()
    {
        const double spacingMetres = nearestSpacingMetres(m_sheet.soundings);
        findTops();
        serveTops();
        const Relief relief = findRelief(m_sheet, spacingMetres);
        for (const SoundingId id : relief.sills) {
            offerNear(id, Role::Controlling, 6);
        }
        for (const SoundingId id : relief.channelFloors) {
            offer(id, Role::Controlling, 12);
        }
        for (const SoundingId id : relief.deeps) {
            offerNear(id, Role::Deep, 6);
        }
        revealShoals();
        fill(spacingMetres);
        // Revealing a shoal can cost a deeper top its figure, and giving that another changes the triangles.
        for (int round = 0; round < 4; ++round) {
            revealShoals();
            if (!serveTops()) {
                break;
            }
        }
        return m_placement.selection();
    }

private:
    void findTops()
    {
        const std::vector<AreaId> tops = shoalTops(m_isobaths, m_sheet.scale);
        m_tops.resize(tops.size());
        forEachIndex(
            tops.size(),
            [&](std::size_t i) {
                const Box bounds = leadline::boundsOf(m_isobaths.ringOf(m_isobaths.areas[tops[i]].rings.front()));
                m_tops[i] = {tops[i], bounds, candidatesIn(tops[i], bounds, true)};
            },
            1);
        std::erase_if(m_tops, [](const Top& top) { return top.candidates.empty(); });
        std::ranges::sort(m_tops, [&](const Top& a, const Top& b) {
            return m_sheet.isShoaler(a.candidates.front(), b.candidates.front());
        });
    }

    /// The soundings of an area, or just those of its least charted depth. Shoalest first.
    std::vector<SoundingId> candidatesIn(AreaId area, const Box& bounds, bool leastOnly) const
    {
        std::vector<SoundingId> found;
        double least = infinity;
        m_sheet.soundings.forEachIn(bounds, [&](SoundingId id) {
            if ((!leastOnly || m_sheet.depth(id) < least) && !m_sheet.soundings.isRepeat(id) &&
                m_locator.areaAt(m_sheet.at(id)) == area && suitsItsArea(id, area)) {
                least = std::min(least, m_sheet.depth(id));
                found.push_back(id);
            }
        });
        std::ranges::sort(found, [&](SoundingId a, SoundingId b) { return m_sheet.isShoaler(a, b); });
        if (leastOnly && !found.empty()) {
            found.resize(1);
        }
        return found;
    }

    /// A level between two charted values, such as 51.5 m, would contradict the figure 51 just outside it.
    bool suitsItsArea(SoundingId id, AreaId area) const
    {
        return area != noArea &&
               m_sheet.charted(id) + depthNoiseMetres >= m_isobaths.bands.leastMetres(m_isobaths.areas[area].band);
    }

    /// Gives every top that has no figure the shoalest that fits. @returns Whether any was added.
    bool serveTops()
    {
        std::set<AreaId> served;
        for (const Pick pick : m_placement.selection()) {
            served.insert(m_locator.areaAt(m_sheet.at(pick.id)));
        }
        bool added = false;
        for (const Top& top : m_tops) {
            const auto place = [&](SoundingId id) { return force(id, Role::Shoal, true); };
            if (!served.contains(top.area)) {
                added = place(top.candidates.front()) ||
                        std::ranges::any_of(candidatesIn(top.area, top.bounds, false), place) || added;
            }
        }
        return added;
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
            if (overlaps || (yields(other) && other.pick.role != Role::Shoal)) {
                m_placement.remove(other.pick.id);
            }
        }
        m_placement.add({id, role});
        return true;
    }

    void revealShoals()
    {
        for (bool added = true; added;) {
            added = false;
            std::vector<SoundingId> hidden;
            for (const TriangleTest::Failure& failure : m_test.run(m_placement.selection(), m_progress)) {
                const auto worst = std::ranges::find_if(failure.shoaler, [&](SoundingId id) {
                    return !m_sheet.soundings.isRepeat(id) && !isVouchedFor(m_sheet, m_placement, id) &&
                           suitsItsArea(id, m_locator.areaAt(m_sheet.at(id)));
                });
                if (worst != failure.shoaler.end()) {
                    hidden.push_back(*worst);
                }
            }
            std::ranges::sort(hidden, [&](SoundingId a, SoundingId b) { return m_sheet.isShoaler(a, b); });
            // One new figure often answers for the triangles round it, so its neighbours wait for the next round.
            Placement thisRound(m_sheet);
            for (const SoundingId id : hidden) {
                if (!thisRound.anyWithin(id, 12) && force(id, Role::Supporting, false)) {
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
    bool offer(SoundingId id, Role role, double distanceMm)
    {
        if (m_sheet.soundings.isRepeat(id) || m_placement.anyWithin(id, distanceMm) || !m_placement.isClear(id) ||
            !isOffLines(id)) {
            return false;
        }
        const AreaId area = m_locator.areaAt(m_sheet.at(id));
        if (!suitsItsArea(id, area) || m_isobaths.bands.bandOf(m_sheet.depth(id)) != m_isobaths.areas[area].band ||
            m_dredged.encloses(m_sheet.at(id))) {
            return false;
        }
        m_placement.add({id, role});
        return true;
    }

    /// Offers the shoalest sounding of one spot after another, going outwards from a place.
    void offerAround(Point place, Role role, double distanceMm, double reachMm,
                     const std::function<bool(SoundingId)>& wanted)
    {
        for (const Point step : {Point{0, 0}, Point{1, 0}, Point{-1, 0}, Point{0, 1}, Point{0, -1}}) {
            const auto id = m_sheet.soundings.shoalestNear(place + step * m_sheet.scale.metres(reachMm),
                                                           m_sheet.scale.metres(reachMm));
            if (id && wanted(*id) && offer(*id, role, distanceMm)) {
                return;
            }
        }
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

    /// Each range of depths has a net of its own, whose rows are offset by half a step.
    void fill(double sourceSpacingMetres)
    {
        const Box bounds = m_sheet.soundings.bounds();
        const double reachMm = std::clamp(m_sheet.scale.millimetres(sourceSpacingMetres), 2.2, 6.0);
        for (const double spacingMm :
             std::set{fillSpacingMm(0), fillSpacingMm(20), fillSpacingMm(50), fillSpacingMm(100)}) {
            const Point step = Point{1.3, 0.76} * m_sheet.scale.metres(spacingMm);
            for (int row = 0; (row + 0.3) * step.y <= bounds.height(); ++row) {
                m_progress.throwIfCancelled();
                const double shift = row % 2 == 0 ? 0.25 : 0.75;
                for (int column = 0; (column + shift) * step.x <= bounds.width(); ++column) {
                    offerAround(bounds.min + Point{(column + shift) * step.x, (row + 0.3) * step.y}, Role::Fill,
                                0.55 * spacingMm, reachMm,
                                [&](SoundingId id) { return fillSpacingMm(m_sheet.depth(id)) == spacingMm; });
                }
            }
        }
    }

    struct Top {
        AreaId area = noArea;
        Box bounds;
        std::vector<SoundingId> candidates;
    };

    ScaledSoundings m_sheet;
    const Isobaths& m_isobaths;
    AreaLocator m_locator;
    SegmentIndex m_labels; // The diagonal of each one's box.
    SegmentIndex m_dredged;
    Placement m_placement;
    TriangleTest m_test;
    const Progress& m_progress;
    std::vector<Top> m_tops;
};

} // namespace

Selection selectForChart(const ScaledSoundings& sheet, const Isobaths& isobaths, std::span<const ContourLabel> labels,
                         const Polygons& dredged, const Progress& progress)
{
    return ChartSelector(sheet, isobaths, labels, dredged, progress).select();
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
