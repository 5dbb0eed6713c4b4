#include "core/generalise/Generalise.h"

#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/generalise/Agents.h"
#include "core/generalise/Channels.h"
#include "core/generalise/Edges.h"
#include "core/generalise/Merging.h"
#include "core/generalise/Shoals.h"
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

class Generaliser {
public:
    Generaliser(const Isobaths& traced, const Survey& survey, const GeneraliseOptions& options,
                const GeneralisingMemo* earlier, const Progress& progress)
        : m_traced(traced), m_locator(traced), m_survey(survey), m_options(options),
          m_tolerances(options.legibility, options.scale),
          m_safetyLevel(traced.bands.levelAtOrBelow(options.safetyContourMetres)), m_earlier(earlier),
          m_progress(progress), m_outline(ringsOf(survey.coverage.polygons))
    {
    }

    Generalised run()
    {
        const int levels = m_traced.bands.levelCount();
        for (int level = 0; level < levels; ++level) {
            m_progress.report(Text::tr("Generalising"), static_cast<double>(level) / levels);
            addLevel(level);
        }
        const auto bandAt = [&](Point corner) {
            return static_cast<Band>(
                std::ranges::find_if(m_shoalsByLevel,
                                     [&](const SegmentIndex& shoals) { return shoals.encloses(corner); }) -
                m_shoalsByLevel.begin());
        };
        Isobaths isobaths = withoutSpecks(
            assembleIsobaths(m_traced.bands, std::move(m_contours), m_survey.coverage, bandAt), m_survey.coverage,
            m_safetyLevel, SegmentIndex(heldWhere([](double metres) { return std::isfinite(metres); })), m_tolerances);
        m_log.closedChannels = describeClosures(m_options.channels, m_log.closedChannels, isobaths, m_survey.soundings,
                                                m_options.rounding, m_tolerances);
        return {std::move(isobaths), std::move(m_log), m_memo};
    }

private:
    template <typename Applies>
    Polygons heldWhere(Applies applies) const
    {
        const Polygons held = groundWhere(m_options.held, applies);
        return held.empty() ? held : unite(held);
    }

    /// Of the channels at a level and below it, wherever the surface still has them.
    Lanes lanesFrom(int level) const
    {
        std::vector<Polyline> lines;
        for (const Channel& channel : m_options.channels) {
            if (m_traced.bands.levelAtOrBelow(channel.levelMetres) < level) {
                continue;
            }
            lines.emplace_back();
            for (const Point point : channel.centreLine) {
                const AreaId area = m_locator.areaAt(point);
                if (area != noArea && m_traced.areas[area].band > level) {
                    lines.back().push_back(point);
                } else if (!lines.back().empty()) {
                    lines.emplace_back();
                }
            }
        }
        return {lines, m_tolerances.mm};
    }

    void addLevel(int level)
    {
        const std::vector<double>& levels = m_traced.bands.levelsMetres();
        const Coverage& coverage = m_survey.coverage;
        const Polygons held = heldWhere([&](double metres) { return metres >= levels[level]; });
        const Polygons byHand = heldWhere([&](double metres) { return metres >= levels[level] && metres < infinity; });
        const LevelContext context{m_survey,
                                   m_tolerances,
                                   m_options.rounding,
                                   levels[level],
                                   held,
                                   SegmentIndex(held),
                                   *m_memo,
                                   m_earlier,
                                   m_progress,
                                   m_log.entries,
                                   byHand,
                                   SegmentIndex(byHand),
                                   lanesFrom(level),
                                   lanesFrom(level + 1),
                                   m_outline};

        const Polygons ofSurface = groundBeside(m_traced, coverage, level, true);
        const auto isDue = [&](double metres) {
            return metres <= levels[level] && (level == 0 || metres > levels[level - 1]);
        };
        const Polygons required = grown(normalised(Shape(ofSurface).united(Shape(m_shoals)).polygons()),
                                        groundWhere(m_options.required, isDue));

        const std::vector<std::size_t> caricatured = level == m_safetyLevel || level == m_safetyLevel + 1
                                                         ? std::vector<std::size_t>{}
                                                         : ringsThatSwallow(level, required);
        const std::vector<Polyline> drawn = drawnLines(caricatured);
        Polygons shoals =
            grown(required, displacements(drawn, m_traced, m_locator, level, level == m_safetyLevel, context));
        Polygons patches = resolveSmallHoles(shoals, context, false);
        std::ranges::move(resolveSmallEminences(shoals, context), std::back_inserter(patches));
        shoals = grown(std::move(shoals), patches);
        shoals = grown(shoals, resolveCollidingSummits(shoals, m_summits, context));
        shoals = mergeShoals(shoals, required, context);
        patches = joinAlongOutline(shoals, level == m_safetyLevel ? longestSafetyBreakMm : longestBreakMm, context);
        std::ranges::move(resolveSmallBays(shoals, context), std::back_inserter(patches));
        shoals = grown(std::move(shoals), patches);
        std::ranges::move(enlargeRemainingRings(shoals, context), std::back_inserter(patches));
        shoals = mergeShoalsNear(std::move(shoals), patches, required, context);
        patches = resolveSmallHoles(shoals, context, false);
        std::ranges::move(resolveSmallBays(shoals, context), std::back_inserter(patches));
        shoals = smoothShoals(grown(std::move(shoals), patches), required, context);
        m_shoals = grown(shoals, resolveSmallHoles(shoals, context, true));

        for (const Point place : findClosedChannels(groundBeside(m_traced, coverage, level, false),
                                                    deepsBetween(m_shoals, coverage), m_tolerances)) {
            m_log.closedChannels.push_back({place, levels[level]});
        }
        std::vector<Contour> contours = contoursOf(m_shoals, coverage, level);
        changeDepths(caricatured, contours, context);
        if (level != m_safetyLevel) {
            omitCrowdedStretches(contours, SegmentIndex(drawnLines({})), context);
        } else {
            // Where there was no room to push the safety contour, the shoaler lines give way to it.
            std::vector<Polyline> lines;
            std::ranges::transform(contours, std::back_inserter(lines), &Contour::points);
            omitCrowdedStretches(m_contours, SegmentIndex(lines), context);
        }
        if (level != m_safetyLevel) {
            makeWayForChannels(contours, context);
        }
        if (levels[level] <= 0 && level != m_safetyLevel) {
            // A drying line that hugs the coast adds nothing to its tint.
            omitCrowdedStretches(contours, SegmentIndex(m_survey.land), 1.4 * m_tolerances.distance, context);
        }
        std::ranges::move(contours, std::back_inserter(m_contours));
        m_shoalsByLevel.emplace_back(m_shoals);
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
    std::vector<std::size_t> ringsThatSwallow(int level, const Polygons& required) const
    {
        const SegmentIndex index(required);
        const std::vector<Ring> rings = ringsOf(required);
        return collect<std::size_t>(
            m_contours.size(),
            [&](std::size_t i, std::vector<std::size_t>& found) {
                const Contour& inner = m_contours[i];
                if (inner.deepBand == level && inner.omitted.empty() && isClosed(inner.points) &&
                    signedArea(inner.points) > 0) {
                    const Segment* side = index.nearest(inner.points.front(), m_tolerances.distance);
                    if (side != nullptr && isEcho(rings[side->line], inner.points)) {
                        found.push_back(i);
                    }
                }
            },
            64);
    }

    bool isEcho(const Ring& outer, const Ring& inner) const
    {
        const double between = signedArea(outer) - signedArea(inner);
        return between > -1e-6 * signedArea(inner) && between < 0.6 * m_tolerances.distance * lengthOf(inner) &&
               lengthOf(inner) < 12 * m_tolerances.radius;
    }

    /// The second half of a caricature: of a ring and its echo only the outer stays, with the depth of the inner.
    void changeDepths(std::span<const std::size_t> inners, std::vector<Contour>& contours, const LevelContext& context)
    {
        std::vector<std::span<const Point>> lines;
        lines.reserve(contours.size());
        for (const Contour& contour : contours) {
            lines.emplace_back(contour.points);
        }
        const SegmentIndex index(lines);
        for (const std::size_t id : inners) {
            Contour& inner = m_contours[id];
            const Segment* side = index.nearest(inner.points.front(), 2 * m_tolerances.distance);
            if (side != nullptr && isClosed(lines[side->line]) && isEcho(contours[side->line].points, inner.points)) {
                contours[side->line].shoalBand = inner.shoalBand;
                m_log.entries.push_back({boundsOf(inner.points).centre(), context.levelMetres, FeatureType::Eminence,
                                         Conflict::Area, Relation::None, Action::Caricature});
                inner.points.clear();
            }
        }
        std::erase_if(m_contours, [](const Contour& contour) { return contour.points.empty(); });
    }

    const Isobaths& m_traced;
    AreaLocator m_locator;
    const Survey& m_survey;
    const GeneraliseOptions& m_options;
    Tolerances m_tolerances;
    int m_safetyLevel;
    const GeneralisingMemo* m_earlier;
    const Progress& m_progress;
    std::vector<Ring> m_outline;

    std::shared_ptr<GeneralisingMemo> m_memo = std::make_shared<GeneralisingMemo>();
    Polygons m_shoals; // Of the last level done.
    std::vector<SegmentIndex> m_shoalsByLevel;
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
