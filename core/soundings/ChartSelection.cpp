#include "core/soundings/ChartSelection.h"

#include "core/soundings/Extremes.h"
#include "core/soundings/FigurePlan.h"
#include "core/soundings/Ladder.h"
#include "core/soundings/Revealing.h"
#include "core/soundings/TriangleTest.h"
#include "core/soundings/Vouching.h"

namespace leadline {
namespace {

/// A deep that is wider gets its figure like any other water, unless it is left without one.
constexpr double widestSmallDeepMm = 24;

/// The soundings are known by their address. That is safe, because the watch in the record keeps them.
Fingerprint fingerprintOf(const ScaledSoundings& sheet)
{
    return Fingerprint::of(reinterpret_cast<std::uintptr_t>(&sheet.soundings.cloud()), sheet.scale.denominator,
                           static_cast<int>(sheet.rounding), sheet.spacing.figuresMm, sheet.spacing.fillMm);
}

class ChartSelector {
public:
    ChartSelector(const ScaledSoundings& sheet, const SelectionContext& context, const Progress& progress)
        : m_sheet(sheet), m_context(context), m_progress(progress),
          m_recall(context.recall.value_or(Recall()).part(fingerprintOf(sheet))),
          m_ownLocator(context.locator != nullptr ? std::nullopt : std::optional<AreaLocator>(*context.isobaths)),
          m_setter(sheet, context, m_ownLocator ? *m_ownLocator : *context.locator)
    {
        const auto leastInLeaf =
            m_recall.once("leaves", {}, [&](const Recall&) { return leastDepthsOfLeaves(sheet.soundings); });
        m_tops = findTops(m_setter, context.unsurveyed, *leastInLeaf, m_recall);
    }

    /// Takes over the standings of the soundings that the lines have not changed around.
    Selection select()
    {
        struct Outcome {
            Selection selection;
            std::unordered_map<SoundingId, FigureSetter::Standing> standings;
            LineRuns lines;
        };
        const Recall recall = m_recall.part(Fingerprint::of(fingerprintOfObstacles(), m_context.dredged));
        const auto outcome = recall.renewed<Outcome>("standings", [&](const Outcome* last) {
            if (last != nullptr) {
                const Box changed =
                    boundsOfDifference(last->lines, m_water.edges()).grown(m_sheet.scale.metres(figureReachMm + 1));
                m_setter.standings = last->standings;
                std::erase_if(m_setter.standings,
                              [&](const auto& entry) { return changed.contains(m_sheet.at(entry.first)); });
            }
            Selection selection = selectByPlan();
            return Outcome{std::move(selection), std::move(m_setter.standings), m_water.edges()};
        });
        return outcome->selection;
    }

    Selection complete(const Selection& start)
    {
        for (const Pick pick : start) {
            m_setter.add(pick);
        }
        serveTops(Need::AnyFigure);
        return revealed([&](const Placement&) { serveTops(Need::AnyFigure); });
    }

private:
    enum class Need : std::uint8_t { LeastDepth, AnyFigure };

    Selection selectByPlan()
    {
        Fingerprint ofChannels;
        for (const Channel& channel : m_context.channels) {
            ofChannels.add(Fingerprint::of(channel.centreLine, channel.levelMetres, channel.sill, channel.isInner));
        }
        m_plan = m_recall.once("plan", ofChannels,
                               [&](const Recall&) { return planFigures(m_sheet, m_context.channels, m_progress); });
        m_centreLines = m_recall.once("centre lines", ofChannels, [&](const Recall&) {
            return SegmentIndex(spansOf(m_context.channels, &Channel::centreLine));
        });
        serveTops(Need::LeastDepth);
        serveChannels([](const FigureSite&) { return true; });
        serve(m_plan->peaks, Role::Fill, 0);
        serveBottoms(m_sheet.scale.metres(widestSmallDeepMm));
        serve(m_plan->controlling, Role::Controlling, 5);
        serve(m_plan->deeps, Role::Deep, 5);
        serve(m_plan->fill, Role::Fill, 0.4 * m_sheet.spacing.fillMm);
        return revealed([&](const Placement& changed) {
            serveTops(Need::LeastDepth);
            serveChannels([&](const FigureSite& site) { return changed.anyWithin(site.choices.front(), 12); });
            serveBottoms(infinity);
        });
    }

    /// Revealing a shoal can cost a deeper feature its figure, and giving that another changes the triangles.
    /// @param serveAgain Is given the places where figures came or went.
    Selection revealed(const std::function<void(const Placement&)>& serveAgain)
    {
        constexpr int mostRounds = 6;
        Revealer revealer(m_setter, *watchOverChart(), m_water, m_recall.part(fingerprintOfObstacles()));
        std::size_t seen = m_setter.changes().size();
        revealer.revealShoals(m_progress);
        for (int round = 0; round < mostRounds && seen < m_setter.changes().size(); ++round) {
            Placement changed({m_sheet.soundings, m_sheet.scale});
            for (; seen < m_setter.changes().size(); ++seen) {
                changed.add({m_setter.changes()[seen].id});
            }
            serveAgain(changed);
            revealer.revealShoals(m_progress);
        }
        return m_setter.placement().selection();
    }

    std::shared_ptr<const ShoalWatch> watchOverChart() const
    {
        std::vector<ChartedSounding> figures = m_sheet.chart(m_setter.placement().selection());
        if (m_sheet.retained) {
            figures.insert(figures.end(), m_sheet.retained->begin(), m_sheet.retained->end());
        }
        return ShoalWatch::over(m_setter.isobaths, figures, m_sheet, m_recall, m_progress);
    }

    Fingerprint fingerprintOfObstacles() const
    {
        Fingerprint print =
            Fingerprint::of(m_context.unsurveyed, m_sheet.symbols ? m_sheet.symbols->print() : Fingerprint{});
        for (const ContourLabel& label : m_context.labels) {
            print.add(Fingerprint::of(label.centre, label.direction, label.depthMetres));
        }
        return print;
    }

    void serve(std::span<const FigureSite> sites, Role role, double distanceMm)
    {
        for (const FigureSite& site : sites) {
            offerOneOf(site.choices, role, distanceMm, Room::OffLines);
        }
    }

    bool offerOneOf(std::span<const SoundingId> choices, Role role, double distanceMm, Room room)
    {
        return std::ranges::any_of(choices, [&](SoundingId id) { return m_setter.offer(id, role, distanceMm, room); });
    }

    /// Gives every top its least depth. Where a shoaler figure stands on that and speaks for it, the top gets the
    /// shoalest that fits, as a supporting one.
    void serveTops(Need need)
    {
        const Placement& placement = m_setter.placement();
        for (const Extreme& top : m_tops) {
            const auto isServedBy = [&](SoundingId id) {
                return top.area != noArea &&
                       m_setter.hasFigure(top.area, top.bounds,
                                          need == Need::LeastDepth ? m_sheet.charted(id) : infinity);
            };
            const auto isItsOwn = [&](const Placement::Placed& figure, Point) { return figure.pick.id == top.id; };
            if (placement.anyNear(top.id, {}, isItsOwn) || isServedBy(top.id) ||
                m_setter.force(top.id, Role::Shoal, true) || top.area == noArea) {
                continue;
            }
            double asked = m_sheet.charted(top.id);
            for (const SoundingId id : soundingsAround(top)) {
                const double charted = m_sheet.charted(id);
                if ((std::exchange(asked, charted) != charted && isServedBy(id)) ||
                    m_setter.force(id, charted == m_sheet.charted(top.id) ? Role::Shoal : Role::Supporting, true)) {
                    break;
                }
            }
        }
    }

    const std::vector<SoundingId>& soundingsAround(const Extreme& extreme) const
    {
        return m_aroundExtremes.one(Fingerprint::of(extreme.print, extreme.id),
                                    [&] { return soundingsNear(extreme, m_setter); });
    }

    /// Gives every deep that has no figure one at its bottom, or else where there is most room.
    void serveBottoms(double widestMetres)
    {
        const auto isWanted = [&](AreaId area, const Box& bounds) {
            return std::max(bounds.width(), bounds.height()) < widestMetres && !m_setter.hasFigure(area, bounds);
        };
        for (const Extreme& bottom : findBottoms(m_setter, isWanted, m_recall)) {
            std::vector<SoundingId> choices = shoalestAround(m_sheet, m_sheet.at(bottom.id), 0.5);
            std::ranges::copy(shoalestAround(m_sheet, m_sheet.at(bottom.id), 1.5), std::back_inserter(choices));
            std::erase_if(choices, [&](SoundingId id) { return !m_setter.liesIn(id, bottom.area); });
            if (offerOneOf(choices, Role::Deep, 0, Room::OffLines)) {
                continue;
            }
            choices = soundingsAround(bottom);
            std::ranges::reverse(choices);
            if (!offerOneOf(choices, Role::Deep, 0, Room::OffLines)) {
                offerOneOf(choices, Role::Deep, 0, Room::OnLines);
            }
        }
    }

    /// Gives each channel its controlling depth, and then figures along its line: first where they stand clear of its
    /// banks, and then wherever a stretch is still without one.
    void serveChannels(const std::function<bool(const FigureSite&)>& isDue)
    {
        for (const FigureSite& site : m_plan->channelSills) {
            offerOneOf(site.choices, Role::Controlling, 0, Room::OnLines);
        }
        std::vector<const FigureSite*> waiting;
        for (const FigureSite& site : m_plan->alongChannels) {
            if (isDue(site)) {
                waiting.push_back(&site);
            }
        }
        for (const Room room : {Room::OffLines, Room::OnLines, Room::Tight, Room::Taken}) {
            m_progress.throwIfCancelled();
            std::erase_if(waiting, [&](const FigureSite* site) {
                return hasFigureOnItsLine(*site) || offerOneOf(site->choices, Role::Controlling, 0, room);
            });
        }
    }

    bool hasFigureOnItsLine(const FigureSite& site) const
    {
        const double apartMm = 0.45 * m_sheet.spacing.fillMm;
        const auto isOnTheLine = [&](const Placement::Placed& other, Point offsetMm) {
            if (std::ranges::count(site.choices, other.pick.id) > 0) {
                return true;
            }
            bool isOn = false;
            if (length(offsetMm) < apartMm && other.chartedMetres > m_context.channels[site.channel].levelMetres) {
                m_centreLines->forSegments(
                    Box::around(other.position, m_sheet.scale.metres(1)),
                    [&](const Segment& segment) { isOn = isOn || segment.line == site.channel; });
            }
            return isOn;
        };
        return m_setter.placement().anyNear(site.choices.front(), Point{2, 2} * apartMm, isOnTheLine);
    }

    const ScaledSoundings& m_sheet;
    const SelectionContext& m_context;
    const Progress& m_progress;
    Recall m_recall;
    Recall m_aroundExtremes = m_recall.part("around extremes");
    ChartedWater m_water{*m_context.isobaths, m_sheet.scale.metres(1)};
    std::optional<AreaLocator> m_ownLocator;
    FigureSetter m_setter;
    std::vector<Extreme> m_tops;
    std::shared_ptr<const FigurePlan> m_plan;
    std::shared_ptr<const SegmentIndex> m_centreLines;
};

/// The diagonal of each one's box.
SegmentIndex boxesOf(std::span<const ChartedSounding> figures, ChartScale scale, double marginMm)
{
    std::vector<std::array<Point, 2>> diagonals(figures.size());
    std::ranges::transform(figures, diagonals.begin(), [&](const ChartedSounding& figure) {
        const Box box = boundsOfFigure(figure.position, figure.chartedMetres, scale, marginMm);
        return std::array{box.min, box.max};
    });
    return SegmentIndex(spansOf(diagonals));
}

bool isCovered(const ContourLabel& label, const SegmentIndex& boxes, ChartScale scale)
{
    bool covered = false;
    boxes.forSegments(label.bounds(scale), [&](const Segment&) { covered = true; });
    return covered;
}

} // namespace

Selection selectForChart(const ScaledSoundings& sheet, const SelectionContext& context, const Progress& progress)
{
    return ChartSelector(sheet, context, progress).select();
}

Selection completeForChart(const Selection& start, const ScaledSoundings& sheet, const SelectionContext& context,
                           const Progress& progress)
{
    return ChartSelector(sheet, context, progress).complete(start);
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
    std::erase_if(hidden, [&](SoundingId id) {
        return placement.anyNear(id, reachOfFiguresMm(sheet.spacing.figuresMm),
                                 [&](const Placement::Placed& other, Point) {
                                     return Voucher(other.position, other.chartedMetres).speaksFor({sheet, id}, sheet);
                                 });
    });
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

std::vector<ContourLabel> placeLabelsAmong(std::span<const ChartedSounding> figures, const Isobaths& isobaths,
                                           const AreaLocator& locator, ChartScale scale)
{
    const SegmentIndex boxes = boxesOf(figures, scale, 0.2);
    return placeContourLabels(isobaths, locator, scale,
                              [&](const ContourLabel& label) { return !isCovered(label, boxes, scale); });
}

void dropLabelsUnder(std::vector<ContourLabel>& labels, std::span<const ChartedSounding> soundings, ChartScale scale)
{
    const SegmentIndex boxes = boxesOf(soundings, scale, 0);
    std::erase_if(labels, [&](const ContourLabel& label) { return isCovered(label, boxes, scale); });
}

} // namespace leadline
