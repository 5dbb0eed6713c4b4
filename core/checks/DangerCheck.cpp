#include "core/checks/DangerCheck.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/soundings/TriangleTest.h"

namespace leadline {
namespace {

bool isAsShoalAs(const Danger& danger, double depthMetres)
{
    return danger.depthMetres && *danger.depthMetres <= depthMetres + depthNoiseMetres;
}

} // namespace

DangerIndex::DangerIndex(std::span<const Danger> dangers) : m_dangers(dangers)
{
    std::vector<Polyline> diagonals;
    for (const Danger& danger : dangers) {
        const Box bounds = danger.footprint.bounds();
        diagonals.push_back({bounds.min, bounds.max});
    }
    m_boxes = SegmentIndex(diagonals);
}

std::vector<const Danger*> DangerIndex::near(Point point, double reachMetres) const
{
    std::vector<const Danger*> found;
    m_boxes.forSegments(Box::around(point, reachMetres), [&](const Segment& diagonal) {
        if (m_dangers[diagonal.line].footprint.distanceTo(point) <= reachMetres) {
            found.push_back(&m_dangers[diagonal.line]);
        }
    });
    std::ranges::sort(found);
    return found;
}

void dropAccountedFor(std::vector<Violation>& violations, const ChartLayers& layers)
{
    const DangerIndex dangers(layers.dangers);
    std::erase_if(violations, [&](const Violation& violation) {
        return violation.promisedMetres &&
               std::ranges::any_of(dangers.near(violation.position, layers.scale.metres(1)),
                                   [&](const Danger* danger) { return isAsShoalAs(*danger, violation.depthMetres); });
    });
}

std::optional<double> leastDepthOn(const Danger& danger, const Survey& survey, ChartScale scale,
                                   const Progress& progress)
{
    const double reachMetres = danger.footprint.kind == Footprint::Kind::Area ? 0 : scale.metres(0.3);
    const Box reach = danger.footprint.bounds().grown(reachMetres);
    double least = infinity;
    if (reach.intersects(survey.coverage.outline.bounds())) {
        survey.forEachPart(reach, progress, [&](const Soundings& part) {
            part.forEachIn(reach, [&](SoundingId id) {
                if (part.depths()[id] < least && danger.footprint.distanceTo(part.positions()[id]) <= reachMetres) {
                    least = part.depths()[id];
                }
            });
        });
    }
    return least < infinity ? std::optional(least) : std::nullopt;
}

std::vector<Finding> findDangersTooDeep(const ChartLayers& layers, const Survey& survey, const Progress& progress)
{
    std::vector<Finding> findings;
    for (const Danger& danger : layers.dangers) {
        const auto measured = danger.depthMetres ? leastDepthOn(danger, survey, layers.scale, progress) : std::nullopt;
        if (measured && *danger.depthMetres - *measured > hiddenShoalAllowanceMetres(*measured)) {
            findings.push_back({FindingKind::UnsafeDanger,
                                {danger.footprint.anchor()},
                                Text::tr("%1: %2 m was measured on it").arg(describe(danger), localNumber(*measured)),
                                *danger.depthMetres - *measured});
        }
    }
    return findings;
}

std::vector<Finding> findUnflaggedDangers(const LayerIndex& index)
{
    std::vector<Finding> findings;
    for (const Danger& danger : index.layers.dangers) {
        if (!danger.depthMetres || danger.attributes.value("EXPSOU") == "2") {
            continue;
        }
        const Point place = danger.footprint.anchor();
        if (const AreaFeature* area = index.areaAt(place);
            area != nullptr && *danger.depthMetres + depthNoiseMetres < promiseOf(*area)) {
            findings.push_back({.kind = FindingKind::SoundingOutOfBand,
                                .places = {place},
                                .message = Text::tr("%1: not flagged as shoaler than its area, which promises %2 m")
                                               .arg(describe(danger), localNumber(promiseOf(*area))),
                                .magnitude = promiseOf(*area) - *danger.depthMetres,
                                .lesserSeverity = Severity::Warning});
        }
    }
    return findings;
}

std::vector<Finding> findLostDangers(std::span<const Danger> known, const ChartLayers& layers)
{
    const DangerIndex charted(layers.dangers);
    std::optional<LayerIndex> index;
    std::vector<Finding> findings;
    for (const Danger& danger : known) {
        const Point place = danger.footprint.anchor();
        // A symbol without a depth warns of any.
        const auto standsForIt = [&](const Danger* symbol) {
            return !symbol->depthMetres || !danger.depthMetres || isAsShoalAs(*symbol, *danger.depthMetres);
        };
        if (std::ranges::any_of(charted.near(place, layers.scale.metres(dangerRadiusMm)), standsForIt)) {
            continue;
        }
        const AreaFeature* area = (index ? *index : index.emplace(layers)).areaAt(place);
        const double shoalerBy = area != nullptr ? promiseOf(*area) - danger.depthMetres.value_or(0) : 0;
        findings.push_back(
            {.kind = FindingKind::UnsafeDanger,
             .places = {place},
             .message = Text::tr("%1: not on the chart").arg(describe(danger)),
             .magnitude = std::max(0.0, shoalerBy),
             .lesserSeverity = shoalerBy > depthNoiseMetres ? std::nullopt : std::optional(Severity::Warning)});
    }
    return findings;
}

} // namespace leadline
