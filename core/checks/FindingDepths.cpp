#include "core/checks/FindingDepths.h"

#include <map>

namespace leadline {
namespace {

using DepthsByPlace = std::map<std::pair<double, double>, double>;

void keepShoalest(DepthsByPlace& depths, Point place, double depthMetres)
{
    double& kept = depths.try_emplace({place.x, place.y}, depthMetres).first->second;
    kept = std::min(kept, depthMetres);
}

std::optional<double> depthIn(const DepthsByPlace& depths, Point place)
{
    const auto found = depths.find({place.x, place.y});
    return found == depths.end() ? std::nullopt : std::optional(found->second);
}

std::optional<double> measuredAt(const Survey* survey, Point place)
{
    const auto id = survey != nullptr ? survey->soundings.shoalestNear(place, 1e-6) : std::nullopt;
    return id ? std::optional(survey->soundings.depths()[*id]) : std::nullopt;
}

bool isOneOf(FindingKind kind, std::initializer_list<FindingKind> wanted)
{
    return std::ranges::count(wanted, kind) > 0;
}

} // namespace

std::vector<FindingDepths> depthsOf(std::span<const Finding> findings, const DepthSources& sources)
{
    using enum FindingKind;
    DepthsByPlace violating;
    for (const Violation& violation : sources.violations) {
        keepShoalest(violating, violation.position, violation.depthMetres);
    }
    DepthsByPlace charted;
    for (const ChartedSounding& figure : sources.figures) {
        keepShoalest(charted, figure.position, figure.measuredMetres);
    }
    for (const Danger& danger : sources.dangers) {
        if (danger.depthMetres) {
            keepShoalest(charted, danger.footprint.anchor(), *danger.depthMetres);
        }
    }
    const auto depthAt = [&](FindingKind kind, Point place) {
        if (isOneOf(kind, {UnsafeSoundings, UncoveredSoundings})) {
            return depthIn(violating, place);
        }
        if (isOneOf(kind, {HiddenShoal, RemovedShoal, StraySounding})) {
            return measuredAt(sources.survey, place);
        }
        return depthIn(charted, place);
    };
    std::vector<FindingDepths> all;
    all.reserve(findings.size());
    for (const Finding& finding : findings) {
        FindingDepths depths{std::nullopt, finding.places.front(), std::nullopt};
        for (const Point place : finding.places) {
            if (const auto depth = depthAt(finding.kind, place);
                depth && *depth < depths.leastMetres.value_or(infinity)) {
                depths.leastMetres = depth;
                depths.place = place;
            }
        }
        if (isOneOf(finding.kind, {UnsafeSoundings, HiddenShoal, RemovedShoal, SoundingOutOfBand})) {
            depths.shoalerByMetres = finding.magnitude;
        }
        all.push_back(depths);
    }
    return all;
}

} // namespace leadline
