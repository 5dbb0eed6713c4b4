#include "core/generalise/Generalise.h"

#include "core/base/Text.h"
#include "core/generalise/Agents.h"
#include "core/generalise/Channels.h"
#include "core/generalise/Depressions.h"
#include "core/generalise/Edges.h"
#include "core/generalise/GroundOverlay.h"
#include "core/generalise/Merging.h"
#include "core/generalise/Slopes.h"
#include "core/generalise/Smoothing.h"

namespace leadline {
namespace {

/// A contour that grazes the outline is joined across breaks up to this long.
constexpr double longestBreakMm = 2.5;
constexpr double longestSafetyBreakMm = 12;

template <typename Applies>
Polygons groundWhere(const std::vector<GroundAtLevel>& all, Applies applies)
{
    Polygons ground;
    for (const GroundAtLevel& item : all) {
        if (applies(item.levelMetres)) {
            ground.insert(ground.end(), item.ground.begin(), item.ground.end());
        }
    }
    return ground;
}

/// A record is of use only for the same survey and tolerances.
Recall recallFor(const Survey& survey, const GeneraliseOptions& options, GeneralisingMemo& memo,
                 const GeneralisingMemo* earlier)
{
    const Recall whole(earlier != nullptr ? earlier->record : nullptr);
    memo.record = whole.record();
    memo.soundings = survey.soundings;
    const Legibility& legibility = options.legibility;
    return whole.part(Fingerprint::of(reinterpret_cast<std::uintptr_t>(&survey.soundings.cloud()),
                                      survey.coverage.polygons, options.scale.denominator, legibility.radiusMm,
                                      legibility.distanceMm, legibility.aggregationMm,
                                      static_cast<int>(options.rounding)));
}

class Generaliser {
public:
    Generaliser(const Isobaths& traced, const Survey& survey, const GeneraliseOptions& options,
                const GeneralisingMemo* earlier, const Progress& progress)
        : m_traced(traced), m_survey(survey), m_options(options), m_tolerances(options.legibility, options.scale),
          m_safetyLevel(traced.bands.levelAtOrBelow(options.safetyContourMetres)), m_earlier(earlier),
          m_progress(progress), m_outline(ringsOf(survey.coverage.polygons)),
          m_recall(recallFor(survey, options, *m_memo, earlier))
    {
    }

    Generalised run()
    {
        const int levels = m_traced.bands.levelCount();
        m_progress.report(Text::tr("Generalising"), 0);
        m_levels = collect<Level>(
            static_cast<std::size_t>(levels),
            [&](std::size_t level, std::vector<Level>& found) { found.push_back(prepare(static_cast<int>(level))); },
            1);
        Ground required = levels > 0 ? requiredAt(0) : Ground(ChartGrid(m_tolerances.mm));
        for (int level = 0; level < levels; ++level) {
            m_progress.report(Text::tr("Generalising"), static_cast<double>(level) / levels);
            required = addLevel(level, required);
        }
        const auto bandAt = [&](Point corner) {
            return static_cast<Band>(
                std::ranges::find_if(m_shoalsByLevel, [&](const Ground& shoals) { return shoals.encloses(corner); }) -
                m_shoalsByLevel.begin());
        };
        Isobaths isobaths;
        std::optional<ChartedWater> before;
        const SegmentIndex byHand(heldWhere([](double metres) { return std::isfinite(metres); }));
        together(
            [&] {
                isobaths =
                    withoutSpecks(assembleIsobaths(m_traced.bands, std::move(m_contours), m_survey.coverage, bandAt),
                                  m_survey.coverage, m_safetyLevel, byHand, m_tolerances);
            },
            [&] { before.emplace(m_traced, m_tolerances.mm); });
        m_log.closedChannels = findClosures(*before, isobaths, m_options.channels,
                                            {m_survey.soundings, m_options.rounding, m_tolerances}, m_recall);
        return {std::move(isobaths), std::move(m_log), m_memo};
    }

private:
    /// What does not wait for the shoaler levels.
    struct Level {
        Recall recall;
        TracedLevel traced;
        Lanes lanes;
    };

    template <typename Applies>
    Polygons heldWhere(Applies applies) const
    {
        const Polygons held = groundWhere(m_options.held, applies);
        return held.empty() ? held : unite(held);
    }

    Level prepare(int level) const
    {
        const Recall recall = m_recall.part(Fingerprint::of(m_traced.bands.levelsMetres()[level]));
        TracedLevel traced(m_traced, level, m_tolerances.mm, recall);
        std::vector<std::span<const Point>> centreLines;
        Fingerprint key = traced.shoals.fingerprint();
        for (const Channel& channel : m_options.channels) {
            if (m_traced.bands.levelAtOrBelow(channel.levelMetres) >= level) {
                key.add(centreLines.emplace_back(channel.centreLine));
            }
        }
        Lanes lanes =
            *recall.once("lanes", key, [&](const Recall& own) { return lanesOff(traced.shoals, centreLines, own); });
        return {recall, std::move(traced), std::move(lanes)};
    }

    /// Wherever the surface still has the channels.
    Lanes lanesOff(const Ground& shoals, std::span<const std::span<const Point>> centreLines,
                   const Recall& recall) const
    {
        const auto isOpen =
            LineRuns(centreLines, m_tolerances.mm)
                .marks(
                    recall, "open", [&](const LineRuns::Run& run) { return shoals.fingerprintIn(run.bounds); },
                    [&](const LineRuns::Run& run) { return segmentsOff(shoals, run.points); });
        std::vector<Polyline> lines;
        for (std::size_t id = 0; id < centreLines.size(); ++id) {
            for (std::size_t i = 0; i < isOpen[id].size(); ++i) {
                if (isOpen[id][i] != 0 && (i == 0 || isOpen[id][i - 1] == 0)) {
                    lines.push_back({centreLines[id][i]});
                }
                if (isOpen[id][i] != 0) {
                    lines.back().push_back(centreLines[id][i + 1]);
                }
            }
        }
        return {std::move(lines), m_tolerances.mm};
    }

    LineRuns::Marks segmentsOff(const Ground& shoals, std::span<const Point> line) const
    {
        LineRuns::Marks marks(line.size());
        std::ranges::transform(line, marks.begin(), [&](Point point) {
            return !shoals.encloses(point) && m_survey.coverage.outline.encloses(point);
        });
        std::transform(marks.begin(), marks.end() - 1, marks.begin() + 1, marks.begin(), std::bit_and{});
        marks.pop_back();
        return marks;
    }

    LevelContext contextOf(int level)
    {
        const double levelMetres = m_traced.bands.levelsMetres()[level];
        const Polygons held = heldWhere([&](double metres) { return metres >= levelMetres; });
        const Polygons byHand = heldWhere([&](double metres) { return metres >= levelMetres && metres < infinity; });
        const Lanes& lanes = m_levels[level].lanes;
        const Lanes deeperLanes = level + 1 < std::ssize(m_levels) ? m_levels[level + 1].lanes : Lanes{};
        return {m_survey,
                m_tolerances,
                m_options.rounding,
                levelMetres,
                held,
                SegmentIndex(held),
                *m_memo,
                m_earlier,
                m_progress,
                m_log.entries,
                byHand,
                SegmentIndex(byHand),
                lanes,
                deeperLanes,
                m_outline,
                Fingerprint::of(held, byHand, lanes.fingerprintNear(Box::everything()),
                                deeperLanes.fingerprintNear(Box::everything())),
                m_levels[level].recall};
    }

    /// What the level must cover, with a margin that keeps its contours off the outline and the shoaler ones.
    Ground requiredAt(int level) const
    {
        const std::vector<double>& levels = m_traced.bands.levelsMetres();
        const Recall& recall = m_levels[level].recall;
        const ChartGrid grid(m_tolerances.mm);
        const auto isDue = [&](double metres) {
            return metres <= levels[level] && (level == 0 || metres > levels[level - 1]);
        };
        const auto widened = [&](const Ground& ground) { return withMargin(ground, m_tolerances.hair / 2, recall); };
        const Ground ofSurface = widened(m_levels[level].traced.shoals);
        return overlaid(ofSurface, Combination::Union,
                        {widened(level == 0 ? Ground(grid) : m_shoalsByLevel.back()),
                         widened(Ground(grid, groundWhere(m_options.required, isDue)))},
                        recall);
    }

    std::shared_ptr<const GroundRings> legibleShoals(const Ground& required, const Ground& displaced, int level,
                                                     const LevelContext& context)
    {
        const Recall& recall = context.recall;
        std::shared_ptr<const GroundRings> shoals;
        const auto grow = [&](const Ground& from, const std::vector<Ground>& patches) {
            shoals = ringsOf(overlaid(from, Combination::Union, patches, recall), recall);
        };
        const auto add = [&](const std::vector<Ground>& patches) { grow(shoals->ground(), patches); };
        grow(required, {displaced});
        add({smallHolesIn(*shoals, context, false), enlargementsOf(*shoals, context)});
        add({bridgesBetweenSummits(*shoals, m_summits, context)});
        shoals = ringsOf(mergeShoals(*shoals, required, context), recall);
        std::vector<Ground> patches{
            joinAlongOutline(*shoals, level == m_safetyLevel ? longestSafetyBreakMm : longestBreakMm, context),
            smallBaysIn(*shoals, context)};
        add(patches);
        patches.push_back(lastEnlargementsOf(*shoals, context));
        shoals = ringsOf(mergeShoalsNear(united(shoals->ground(), patches.back(), recall), patches, required, context),
                         recall);
        add({smallHolesIn(*shoals, context, false), smallBaysIn(*shoals, context)});
        shoals = ringsOf(smoothShoals(*shoals, required, context), recall);
        add({smallHolesIn(*shoals, context, true)});
        // A line that touches itself would be a fault of topology.
        for (int round = 1; !shoals->pinches().empty() && round < 6; ++round) {
            Polygons blots;
            std::ranges::transform(shoals->pinches(), std::back_inserter(blots),
                                   [&](Point pinch) { return discAt(pinch, round * m_tolerances.hair); });
            add({Ground(context.grid(), blots)});
            add({smallHolesIn(*shoals, context, false)});
        }
        return shoals;
    }

    /// @returns What the next level must cover.
    Ground addLevel(int level, const Ground& required)
    {
        const LevelContext context = contextOf(level);
        const std::vector<std::size_t> caricatured = level == m_safetyLevel || level == m_safetyLevel + 1
                                                         ? std::vector<std::size_t>{}
                                                         : ringsThatSwallow(level, *ringsOf(required, context.recall));
        std::vector<Polyline> drawn = drawnLines(caricatured);
        LineRuns drawnRuns(spansOf(drawn), m_tolerances.mm);
        const bool mayBeLeftOut = level != m_safetyLevel && level + 1 < std::ssize(m_levels);
        const Ground displaced = displacements({drawn, drawnRuns}, m_levels[level].traced,
                                               mayBeLeftOut ? &m_levels[level + 1].traced.shoals : nullptr, context);
        const auto shoals = legibleShoals(required, displaced, level, context);
        m_shoalsByLevel.push_back(shoals->ground());

        const auto draw = [&] {
            std::vector<Contour> contours = contoursAround(*shoals, level, context);
            changeDepths(caricatured, contours, context);
            if (!caricatured.empty()) {
                drawn = drawnLines({});
                drawnRuns = LineRuns(spansOf(drawn), m_tolerances.mm);
            }
            addContours(std::move(contours), level, drawnRuns, context);
        };
        Ground next(context.grid());
        together(draw, [&] { next = level + 1 < std::ssize(m_levels) ? requiredAt(level + 1) : next; });
        return next;
    }

    static std::vector<Contour> contoursAround(const GroundRings& shoals, int level, const LevelContext& context)
    {
        std::vector<Contour> contours;
        const auto cut = cutAtOutline(shoals, context, context.recall);
        for (std::size_t ring = 0; ring < cut->size(); ++ring) {
            for (const RingPart& part : (*cut)[ring]) {
                if (part.isInside && part.points.size() > 1) {
                    contours.push_back({level, level + 1, part.points});
                }
            }
        }
        return contours;
    }

    void addContours(std::vector<Contour> contours, int level, const LineRuns& drawn, const LevelContext& context)
    {
        if (level != m_safetyLevel) {
            omitCrowdedStretches(contours, drawn, context);
            makeWayForChannels(contours, context);
        } else {
            // Where there was no room to push the safety contour, the shoaler lines give way to it.
            omitCrowdedStretches(m_contours, LineRuns(spansOf(contours, &Contour::points), m_tolerances.mm), context);
        }
        if (context.levelMetres <= 0 && level != m_safetyLevel) {
            // A drying line that hugs the coast adds nothing to its tint.
            const std::vector<Ring> coast = ringsOf(m_survey.land);
            omitCrowdedStretches(contours, LineRuns(spansOf(coast), m_tolerances.mm), 1.4 * m_tolerances.distance,
                                 context);
        }
        std::ranges::move(contours, std::back_inserter(m_contours));
    }

    std::vector<Polyline> drawnLines(std::span<const std::size_t> except) const
    {
        std::vector<Polyline> lines;
        for (std::size_t i = 0; i < m_contours.size(); ++i) {
            if (!std::ranges::binary_search(except, i)) {
                std::ranges::move(drawnStretches(m_contours[i].points, m_contours[i].omitted),
                                  std::back_inserter(lines));
            }
        }
        return lines;
    }

    /// The small rings of the last level around which this one would be no more than an echo.
    std::vector<std::size_t> ringsThatSwallow(int level, const GroundRings& required) const
    {
        std::vector<std::size_t> found;
        for (std::size_t i = 0; i < m_contours.size(); ++i) {
            const Contour& inner = m_contours[i];
            if (inner.deepBand == level && inner.omitted.empty() && isClosed(inner.points) &&
                signedArea(inner.points) > 0) {
                const GroundRings::Loop* outer = required.shellAround(inner.points.front());
                if (outer != nullptr && isEcho(outer->areaSquareMetres, inner.points)) {
                    found.push_back(i);
                }
            }
        }
        return found;
    }

    bool isEcho(double outerSquareMetres, const Ring& inner) const
    {
        const double between = outerSquareMetres - signedArea(inner);
        return between > -1e-6 * signedArea(inner) && between < 0.6 * m_tolerances.distance * lengthOf(inner) &&
               lengthOf(inner) < 12 * m_tolerances.radius;
    }

    /// The second half of a caricature: of a ring and its echo only the outer stays, with the depth of the inner.
    void changeDepths(std::span<const std::size_t> inners, std::vector<Contour>& contours, const LevelContext& context)
    {
        std::vector<std::span<const Point>> lines = spansOf(contours, &Contour::points);
        for (std::span<const Point>& line : lines) {
            const bool mayBeAnEcho = !inners.empty() && isClosed(line) && lengthOf(line) < 24 * m_tolerances.radius;
            line = mayBeAnEcho ? line : line.first(0);
        }
        const SegmentIndex index(lines);
        for (const std::size_t id : inners) {
            Contour& inner = m_contours[id];
            const Segment* side = index.nearest(inner.points.front(), 2 * m_tolerances.distance);
            if (side != nullptr && isEcho(signedArea(lines[side->line]), inner.points)) {
                contours[side->line].shoalBand = inner.shoalBand;
                m_log.entries.push_back({boundsOf(inner.points).centre(), context.levelMetres, FeatureType::Eminence,
                                         Conflict::Area, Relation::None, Action::Caricature});
                inner.points.clear();
            }
        }
        std::erase_if(m_contours, [](const Contour& contour) { return contour.points.empty(); });
    }

    const Isobaths& m_traced;
    const Survey& m_survey;
    const GeneraliseOptions& m_options;
    Tolerances m_tolerances;
    int m_safetyLevel;
    const GeneralisingMemo* m_earlier;
    const Progress& m_progress;
    std::vector<Ring> m_outline;

    std::shared_ptr<GeneralisingMemo> m_memo = std::make_shared<GeneralisingMemo>();
    Recall m_recall;
    std::vector<Level> m_levels;
    std::vector<Ground> m_shoalsByLevel;
    std::vector<Summit> m_summits;
    std::vector<Contour> m_contours;
    GeneralisingLog m_log;
};

} // namespace

Generalised generalise(const Isobaths& traced, const Survey& survey, const GeneraliseOptions& options,
                       const GeneralisingMemo* earlier, const Progress& progress)
{
    return Generaliser(traced, survey, options, earlier, progress).run();
}

} // namespace leadline
