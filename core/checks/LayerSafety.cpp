#include "core/checks/LayerSafety.h"

#include "core/base/Text.h"
#include "core/checks/ContourSides.h"
#include "core/checks/DangerCheck.h"
#include "core/survey/Sifting.h"

#include <mutex>

namespace leadline {

namespace {

class SoundingJudge {
public:
    SoundingJudge(const LayerIndex& index, const Survey& survey, double edgeMetres, bool unsafeOnly)
        : m_index(index), m_survey(survey), m_edgeMetres(edgeMetres), m_unsafeOnly(unsafeOnly),
          m_bounds(boundsOf(index.layers).grown(edgeMetres)),
          m_sheet(survey.sheet ? survey.sheet->grown(-1e-6) : Box::everything())
    {
        const ChartLayers& layers = index.layers;
        if (layers.areas.empty()) {
            m_sides.emplace(layers.contours, survey.soundings);
            // Nothing says where such a chart ends, and its outermost line speaks for the water beside it.
            m_bounds = layers.coverage.empty() ? m_bounds.grown(layers.scale.metres(10)) : m_bounds;
        }
    }

    SoundingVerdicts run(const Progress& progress) const
    {
        SoundingVerdicts all;
        std::mutex guard;
        std::size_t seen = 0;
        m_survey.forEachPart(m_bounds, progress, [&](const Soundings& part) {
            progress.report(Text::tr("Checking the chart"),
                            static_cast<double>(seen) / static_cast<double>(m_survey.count()));
            seen += part.size();
            forEachChunk(part.tree().leafCount(), 256, [&](std::size_t begin, std::size_t end) {
                progress.throwIfCancelled();
                SoundingVerdicts some;
                std::vector<Candidate> candidates;
                m_index.areas.forCandidates(boxOf(part, begin, end), [&](std::size_t area) {
                    candidates.push_back({area, true});
                });
                judgeLeaves(part, begin, end, candidates, some);
                const std::scoped_lock lock(guard);
                all.violations.insert(all.violations.end(), some.violations.begin(), some.violations.end());
                all.checked += some.checked;
                all.beyondTheChart += some.beyondTheChart;
                all.givenAway += some.givenAway;
            });
        });
        if (!m_survey.sheet && m_survey.land.empty()) {
            all.beyondTheChart += m_survey.count() - seen;
        }
        dropAccountedFor(all.violations, m_index.layers);
        std::ranges::sort(all.violations, {},
                          [](const Violation& v) { return std::tuple(v.position.y, v.position.x, v.depthMetres); });
        return all;
    }

private:
    /// An area that holds all of some leaves, or whose edge may cross them.
    struct Candidate {
        std::size_t area;
        bool crosses;
    };

    Box boxOf(const Soundings& part, std::size_t firstLeaf, std::size_t endLeaf) const
    {
        Box box;
        for (std::size_t leaf = firstLeaf; leaf < endLeaf; ++leaf) {
            box.add(part.tree().leafBox(leaf));
        }
        return box.grown(m_edgeMetres);
    }

    double promiseOfArea(std::size_t area) const { return promiseOf(m_index.layers.areas[area]); }

    /// Narrows down the areas for ever fewer leaves, so that one far from any edge costs no search of its own.
    void judgeLeaves(const Soundings& part, std::size_t first, std::size_t end, std::span<const Candidate> wider,
                     SoundingVerdicts& verdicts) const
    {
        const auto depths =
            std::span(part.depths()).first(part.tree().leafEnd(end - 1)).subspan(part.tree().leafBegin(first));
        if (m_unsafeOnly && !m_sides) {
            double deepestPromise = -infinity;
            for (const Candidate& candidate : wider) {
                deepestPromise = std::max(deepestPromise, promiseOfArea(candidate.area));
            }
            if (std::ranges::all_of(depths, [&](double depth) { return depth + depthNoiseMetres >= deepestPromise; })) {
                return;
            }
        }
        const Box box = boxOf(part, first, end);
        std::vector<Candidate> candidates;
        for (const auto [area, mayCross] : wider) {
            const SegmentIndex& outline = m_index.areas.outline(area);
            const bool crosses = mayCross && meetsALine(box, outline);
            if (crosses || !mayCross || m_index.areas.contains(area, box.min)) {
                candidates.push_back({area, crosses});
            }
        }
        if (end - first == 1 || std::ranges::none_of(candidates, &Candidate::crosses)) {
            judgeRun(part, part.tree().leafBegin(first), part.tree().leafEnd(end - 1), box, candidates, verdicts);
            return;
        }
        const std::size_t step = (end - first + 3) / 4;
        for (std::size_t leaf = first; leaf < end; leaf += step) {
            judgeLeaves(part, leaf, std::min(end, leaf + step), candidates, verdicts);
        }
    }

    void judgeRun(const Soundings& part, std::size_t first, std::size_t end, const Box& box,
                  std::span<const Candidate> near, SoundingVerdicts& verdicts) const
    {
        std::vector<std::size_t> candidates(near.size());
        std::ranges::transform(near, candidates.begin(), &Candidate::area);
        const bool hasEdges = std::ranges::any_of(near, &Candidate::crosses);
        const AreaFeature* throughout = hasEdges ? nullptr : m_index.areaAmong(candidates, box.min, 0);
        const auto mayBeUnsafe = [&](Point position, double depth) {
            return std::ranges::any_of(near, [&](const Candidate& one) {
                return depth + depthNoiseMetres < promiseOfArea(one.area) &&
                       (!one.crosses || m_index.areas.contains(one.area, position) ||
                        m_index.areas.isOnEdge(one.area, position, m_edgeMetres));
            });
        };
        for (std::size_t id = first; id < end; ++id) {
            const Point position = part.positions()[id];
            const double depth = part.depths()[id];
            if (!m_sheet.contains(position) || (m_unsafeOnly && !m_sides && !mayBeUnsafe(position, depth))) {
                continue;
            }
            if (!m_bounds.contains(position)) {
                ++verdicts.beyondTheChart;
                continue;
            }
            const AreaFeature* area = hasEdges ? m_index.areaAmong(candidates, position, m_edgeMetres) : throughout;
            const auto range = area != nullptr
                                   ? ContourSides::Range{promiseOf(*area), area->greatestMetres.value_or(infinity)}
                                   : rangeOutsideAreas(position);
            if (!range) {
                if (!m_unsafeOnly) {
                    verdicts.violations.push_back({position, depth, std::nullopt});
                }
                continue;
            }
            ++verdicts.checked;
            verdicts.givenAway += chartedDepth(depth) > range->greatestMetres + depthNoiseMetres ? 1 : 0;
            if (depth + depthNoiseMetres < range->leastMetres) {
                verdicts.violations.push_back({position, depth, range->leastMetres});
            }
        }
    }

    /// Nothing off the chart.
    std::optional<ContourSides::Range> rangeOutsideAreas(Point position) const
    {
        if (m_index.promisesNothingAt(position, m_edgeMetres)) {
            return ContourSides::Range{};
        }
        if (m_sides && (m_index.coverage.isEmpty() || m_index.coverage.covers(position, m_edgeMetres))) {
            return m_sides->rangeAt(position, m_edgeMetres);
        }
        return std::nullopt;
    }

    const LayerIndex& m_index;
    const Survey& m_survey;
    double m_edgeMetres;
    bool m_unsafeOnly;
    Box m_bounds;
    Box m_sheet;
    std::optional<ContourSides> m_sides;
};

} // namespace

SoundingVerdicts testSoundings(const LayerIndex& index, const Survey& survey, double edgeMetres,
                               const Progress& progress)
{
    return SoundingJudge(index, survey, edgeMetres, false).run(progress);
}

SoundingVerdicts testSoundings(const ChartLayers& layers, const Survey& survey, const Progress& progress)
{
    const LayerIndex index(layers);
    return testSoundings(index, survey, index.toleranceMetres, progress);
}

std::vector<Violation> findUnsafeSoundings(const LayerIndex& index, const Survey& survey, double edgeMetres,
                                           const Progress& progress)
{
    return SoundingJudge(index, survey, edgeMetres, true).run(progress).violations;
}

} // namespace leadline
