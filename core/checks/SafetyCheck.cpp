#include "core/checks/SafetyCheck.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/checks/Places.h"

#include <QVarLengthArray>

namespace leadline {
namespace {

std::array<double, 3> placeInOrder(const Violation& violation)
{
    return {violation.position.y, violation.position.x, violation.depthMetres};
}

/// The areas that reach into a small box.
class LeafAreas {
public:
    LeafAreas(const Isobaths& isobaths, const AreaLocator& locator, const Box& box) : m_locator(locator)
    {
        locator.edges().forSegments(box, [&](const Segment& segment) {
            m_edges.push_back(&segment);
            for (const AreaId area : {isobaths.edges[segment.line].left, isobaths.edges[segment.line].right}) {
                if (std::ranges::find(m_areas, area) == m_areas.end()) {
                    m_areas.push_back(area);
                }
            }
        });
        if (m_areas.empty()) {
            m_areas.push_back(at(box.min));
        }
    }

    std::span<const AreaId> all() const { return m_areas; }

    /// That of the last point, unless an edge lies between the two.
    AreaId at(Point point)
    {
        const auto liesBetween = [&](const Segment* edge) {
            return segmentsMeet(edge->from, edge->to, *m_last, point);
        };
        if (!m_last || std::ranges::any_of(m_edges, liesBetween)) {
            m_lastArea = m_locator.areaAt(point);
        }
        m_last = point;
        return m_lastArea;
    }

private:
    const AreaLocator& m_locator;
    QVarLengthArray<const Segment*, 64> m_edges;
    QVarLengthArray<AreaId, 8> m_areas;
    std::optional<Point> m_last;
    AreaId m_lastArea = noArea;
};

/// The soundings that fail a test against their area. Only those that fail it for some area that reaches into
/// their leaf of the index are located, which leaves few.
template <typename Fails>
std::vector<std::pair<SoundingId, AreaId>> failing(const Isobaths& isobaths, const AreaLocator& locator,
                                                   const Soundings& soundings, const Box& box, const Progress& progress,
                                                   Fails fails)
{
    const std::vector<std::size_t> leaves = soundings.leavesIn(box);
    const BoxTree& tree = soundings.tree();
    return collect<std::pair<SoundingId, AreaId>>(
        leaves.size(),
        [&](std::size_t i, auto& found) {
            progress.throwIfCancelled();
            LeafAreas leaf(isobaths, locator, tree.leafBox(leaves[i]));
            for (std::size_t id = tree.leafBegin(leaves[i]); id < tree.leafEnd(leaves[i]); ++id) {
                const auto failsIn = [&](AreaId area) { return fails(soundings.depths()[id], area); };
                if (std::ranges::any_of(leaf.all(), failsIn) && box.contains(soundings.positions()[id])) {
                    const AreaId area = leaf.at(soundings.positions()[id]);
                    if (failsIn(area)) {
                        found.emplace_back(static_cast<SoundingId>(id), area);
                    }
                }
            }
        },
        128);
}

std::vector<std::vector<Violation>> clustersOf(std::span<const Violation> violations, double distanceMetres)
{
    std::vector<std::vector<Violation>> result;
    for (const bool isUnsafe : {true, false}) {
        std::vector<const Violation*> ofKind;
        std::vector<Point> positions;
        for (const Violation& violation : violations) {
            if (violation.promisedMetres.has_value() == isUnsafe) {
                ofKind.push_back(&violation);
                positions.push_back(violation.position);
            }
        }
        for (const auto& members : groupsOf(positions, distanceMetres)) {
            auto& cluster = result.emplace_back();
            for (const std::uint32_t member : members) {
                cluster.push_back(*ofKind[member]);
            }
        }
    }
    return result;
}

} // namespace

std::vector<Violation> findViolations(const Isobaths& isobaths, const AreaLocator& locator, const Survey& survey,
                                      const Box& box, const Progress& progress)
{
    const auto promised = [&](AreaId area) { return isobaths.bands.leastMetres(isobaths.areas[area].band); };
    const auto violates = [&](double depth, AreaId area) {
        return area == noArea || depth + depthNoiseMetres < promised(area);
    };
    std::vector<Violation> violations;
    survey.forEachPart(box, progress, [&](const Soundings& part) {
        for (const auto& [id, area] : failing(isobaths, locator, part, box, progress, violates)) {
            if (!survey.sheet || survey.sheet->grown(-1e-6).contains(part.positions()[id])) {
                violations.push_back({part.positions()[id], part.depths()[id],
                                      area == noArea ? std::nullopt : std::optional(promised(area))});
            }
        }
    });
    std::ranges::sort(violations, {}, placeInOrder);
    return violations;
}

std::vector<Violation> updateViolations(std::vector<Violation> before, const Isobaths& isobaths,
                                        const AreaLocator& locator, const Survey& survey, const Box& box,
                                        const Progress& progress)
{
    std::erase_if(before, [&](const Violation& violation) { return box.contains(violation.position); });
    std::vector<Violation> merged;
    std::ranges::merge(before, findViolations(isobaths, locator, survey, box, progress), std::back_inserter(merged), {},
                       placeInOrder, placeInOrder);
    return merged;
}

std::size_t countUnsafe(std::span<const Violation> violations)
{
    return static_cast<std::size_t>(
        std::ranges::count_if(violations, [](const Violation& v) { return v.promisedMetres.has_value(); }));
}

std::vector<Finding> describeViolations(std::span<const Violation> violations, ChartScale scale)
{
    const auto shoalerBy = [&](const Violation& v) { return v.promisedMetres ? *v.promisedMetres - v.depthMetres : 0; };
    std::vector<Finding> findings;
    for (auto& cluster : clustersOf(violations, scale.metres(2))) {
        std::ranges::stable_sort(cluster, std::greater{}, shoalerBy);
        const Violation& worst = cluster.front();
        Finding& finding = findings.emplace_back();
        for (const Violation& violation : cluster) {
            finding.places.push_back(violation.position);
        }
        finding.magnitude = shoalerBy(worst);
        if (worst.promisedMetres) {
            finding.message = Text::tr("%1 m measured where the chart promises %2 m (soundings: %3)")
                                  .arg(localNumber(worst.depthMetres), localNumber(*worst.promisedMetres))
                                  .arg(cluster.size());
        } else {
            finding.kind = FindingKind::UncoveredSoundings;
            finding.message = Text::tr("In no depth area (soundings: %1)").arg(cluster.size());
        }
    }
    return findings;
}

std::vector<Finding> describeStrays(const Coverage& coverage)
{
    std::vector<Finding> findings;
    findings.reserve(coverage.strays.size());
    for (const Point stray : coverage.strays) {
        findings.push_back({FindingKind::StraySounding,
                            {stray},
                            Text::tr("Stray sounding at %1, %2, charted apart from the survey")
                                .arg(shortNumber(stray.x, 1), shortNumber(stray.y, 1))});
    }
    return findings;
}

double givenAwayPercent(const Isobaths& isobaths, const AreaLocator& locator, const Survey& survey)
{
    const auto isDeeper = [&](double depth, AreaId area) {
        return area != noArea && isobaths.areas[area].band < isobaths.bands.levelCount() &&
               depth >= isobaths.bands.tracingDepthMetres(isobaths.areas[area].band);
    };
    const Box sheet = survey.sheet.value_or(Box::everything());
    std::size_t deeper = 0;
    std::size_t all = 0;
    survey.forEachPart(sheet, {}, [&](const Soundings& part) {
        deeper += failing(isobaths, locator, part, sheet, {}, isDeeper).size();
        all += static_cast<std::size_t>(
            std::ranges::count_if(part.positions(), [&](Point p) { return sheet.contains(p); }));
    });
    return 100.0 * deeper / std::max<std::size_t>(all, 1);
}

} // namespace leadline
