#include "core/checks/LayerSafety.h"

#include "core/base/Text.h"
#include "core/checks/ContourSides.h"
#include "core/checks/DangerCheck.h"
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
            forEachChunk(part.tree().leafCount(), 128, [&](std::size_t begin, std::size_t end) {
                progress.throwIfCancelled();
                SoundingVerdicts some;
                for (std::size_t leaf = begin; leaf < end; ++leaf) {
                    judgeLeaf(part, leaf, some);
                }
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
    void judgeLeaf(const Soundings& part, std::size_t leaf, SoundingVerdicts& verdicts) const
    {
        const Box box = part.tree().leafBox(leaf).grown(m_edgeMetres);
        std::vector<std::size_t> candidates;
        bool hasEdges = false;
        double deepestPromise = -infinity;
        m_index.areas.forCandidates(box, [&](std::size_t area) {
            bool crosses = false;
            m_index.areas.outline(area).forSegments(box, [&](const Segment&) { crosses = true; });
            if (crosses || m_index.areas.contains(area, box.min)) {
                candidates.push_back(area);
                hasEdges = hasEdges || crosses;
                deepestPromise = std::max(deepestPromise, promiseOf(m_index.layers.areas[area]));
            }
        });
        const AreaFeature* throughout = hasEdges ? nullptr : m_index.areaAmong(candidates, box.min, 0);
        for (std::size_t id = part.tree().leafBegin(leaf); id < part.tree().leafEnd(leaf); ++id) {
            const Point position = part.positions()[id];
            const double depth = part.depths()[id];
            if (!m_sheet.contains(position) ||
                (m_unsafeOnly && !m_sides && depth + depthNoiseMetres >= deepestPromise)) {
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
