#include "core/checks/S58Checks.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/checks/Places.h"
#include "core/checks/SoundingCheck.h"
#include <map>
#include <set>

namespace leadline {

namespace {

Finding s58Finding(const QString& check, const QString& what, std::vector<Point> places = {})
{
    return {.kind = FindingKind::S58Check,
            .places = std::move(places),
            .message = Text::tr("S-58 check %1: %2").arg(check, what),
            .s58Check = check};
}

bool isSameDepth(std::optional<double> a, double b)
{
    return a && std::abs(*a - b) <= depthNoiseMetres;
}

enum class ContourFault : std::uint8_t { None, Contradicts, OnLand, Outside, NotBetweenAreas, OnTheLimit, WrongValue };

ContourFault contourFaultAt(const LayerIndex& index, Point point, double levelMetres)
{
    const double tolerance = index.toleranceMetres;
    if (!index.coverage.isEmpty() && !index.coverage.covers(point, tolerance)) {
        return ContourFault::Outside;
    }
    if (std::ranges::any_of(index.land.at(point),
                            [&](std::size_t id) { return !index.land.isOnEdge(id, point, tolerance); })) {
        return ContourFault::OnLand;
    }
    std::vector<std::size_t> near = index.areas.at(point, tolerance);
    const bool bordersOtherGround =
        std::erase_if(near, [&](std::size_t id) { return index.layers.areas[id].isDredged; }) > 0 ||
        index.promisesNothingAt(point, tolerance);
    if (near.empty()) {
        return index.areas.isEmpty() || bordersOtherGround ? ContourFault::None : ContourFault::NotBetweenAreas;
    }
    double least = infinity;
    double greatest = -infinity;
    bool endsAnArea = false;
    for (const std::size_t id : near) {
        const AreaFeature& area = index.layers.areas[id];
        least = std::min(least, promiseOf(area));
        greatest = std::max(greatest, area.greatestMetres.value_or(infinity));
        endsAnArea = endsAnArea || isSameDepth(area.greatestMetres, levelMetres);
    }
    if (near.size() > 1) {
        return endsAnArea ? ContourFault::None : ContourFault::WrongValue;
    }
    if (index.areas.isOnEdge(near.front(), point, tolerance)) {
        return bordersOtherGround ? ContourFault::None : ContourFault::OnTheLimit;
    }
    return levelMetres < least - depthNoiseMetres || levelMetres > greatest + depthNoiseMetres
               ? ContourFault::Contradicts
               : ContourFault::NotBetweenAreas;
}

Finding describeContourFault(ContourFault fault, double levelMetres)
{
    const QString level = localNumber(levelMetres);
    switch (fault) {
    case ContourFault::Contradicts: {
        Finding finding = s58Finding("74", Text::tr("the %1 m contour lies in an area of other depths").arg(level));
        finding.kind = FindingKind::BrokenArea;
        return finding;
    }
    case ContourFault::OnLand:
        return s58Finding("79", Text::tr("the %1 m contour runs over land").arg(level));
    case ContourFault::Outside:
        return s58Finding("544", Text::tr("the %1 m contour runs outside the coverage").arg(level));
    case ContourFault::OnTheLimit:
        return s58Finding("1644", Text::tr("the %1 m contour runs along the limit of the data").arg(level));
    case ContourFault::WrongValue:
        return s58Finding("1771", Text::tr("the %1 m contour divides areas that part at another depth").arg(level));
    default:
        return s58Finding("43", Text::tr("the %1 m contour does not lie between two areas").arg(level));
    }
}

std::vector<Finding> findFaultyRanges(const LayerIndex& index, const std::vector<bool>& isOnTop)
{
    const ChartLayers& layers = index.layers;
    std::set<double> levels;
    for (const ContourFeature& contour : layers.contours) {
        levels.insert(contour.depthMetres);
    }
    // Beyond the first and last contour lie the extremes, which may be anything.
    const auto isOdd = [&](double depth) {
        const auto next = levels.lower_bound(depth - depthNoiseMetres);
        return next != levels.end() && next != levels.begin() && !isSameDepth(*next, depth);
    };
    std::vector<Finding> findings;
    for (std::size_t id = 0; id < layers.areas.size(); ++id) {
        const AreaFeature& area = layers.areas[id];
        const auto add = [&](const char* check, const QString& what) {
            findings.push_back(s58Finding(check, what, {placeInside(area.polygon, layers.scale)}));
        };
        if (!area.leastMetres || (!area.greatestMetres && !area.isDredged)) {
            add("509", Text::tr("an area lacks its range of depths"));
        } else if (area.isDredged) {
            continue;
        } else if (*area.leastMetres >= *area.greatestMetres) {
            add("1779", Text::tr("an area's depths run from %1 to %2 m")
                            .arg(localNumber(*area.leastMetres), localNumber(*area.greatestMetres)));
        } else if (isOdd(*area.leastMetres) && !isOnTop[id]) {
            add("44",
                Text::tr("an area begins at %1 m, which is no contour's depth").arg(localNumber(*area.leastMetres)));
        }
    }
    return findings;
}

/// Areas that reach beyond the coverage, or have no zone of confidence. One point of each edge stands for it.
std::vector<Finding> findUncoveredAreas(const LayerIndex& index, const LayerRecall& known)
{
    const ChartLayers& layers = index.layers;
    const auto keyOf = [&](std::size_t id) { return Fingerprint::of(layers.areas[id].polygon.rings.front()); };
    const auto findingsOf = [&](std::size_t id) {
        std::vector<Finding> found;
        const Ring& outline = layers.areas[id].polygon.rings.front();
        const std::size_t stride = outline.size() / 64 + 1;
        const auto test = [&](const PolygonIndex& cover, const char* check, const QString& what) {
            std::vector<Point> places;
            for (std::size_t i = 0; !cover.isEmpty() && i < outline.size(); i += stride) {
                if (!cover.covers(outline[i], index.toleranceMetres)) {
                    places.push_back(outline[i]);
                }
            }
            if (!places.empty()) {
                found.push_back(s58Finding(check, what, std::move(places)));
            }
        };
        test(index.coverage, "544", Text::tr("a depth area reaches outside the coverage"));
        test(index.zones, "549", Text::tr("a depth area has no zone of confidence"));
        return found;
    };
    return known.recall.each("uncovered", layers.areas.size(), keyOf, findingsOf).joined();
}

std::vector<Finding> faultsOfContours(const LayerIndex& index, const LayerRecall& known)
{
    const ChartLayers& layers = index.layers;
    const LineRuns lines(spansOf(layers.contours, &ContourFeature::points), layers.scale.metres(1),
                         [&](std::size_t id) { return Fingerprint::of(layers.contours[id].depthMetres); });
    const std::vector<LineRuns::Run>& runs = lines.runs();
    const auto isWholeLine = [&](const LineRuns::Run& run) {
        return run.points.size() == layers.contours[run.line].points.size();
    };
    const auto keyOf = [&](std::size_t i) {
        return Fingerprint::of(runs[i].print, isWholeLine(runs[i]),
                               known.areasNear(runs[i].bounds.grown(index.toleranceMetres)));
    };
    const auto faultsOfRun = [&](std::size_t i) {
        // Every millimetre or so is enough for a fault that can be seen.
        const double fewest = isWholeLine(runs[i]) ? 2 : 1;
        const auto steps = std::clamp(layers.scale.millimetres(lengthOf(runs[i].points)), fewest, 1e5);
        const Polyline samples = resampled(runs[i].points, static_cast<std::size_t>(steps));
        std::vector<std::pair<ContourFault, Point>> faults;
        for (const Point sample : std::span(samples).subspan(1, samples.size() - 2)) {
            const ContourFault fault = contourFaultAt(index, sample, layers.contours[runs[i].line].depthMetres);
            if (fault != ContourFault::None) {
                faults.emplace_back(fault, sample);
            }
        }
        return faults;
    };
    const auto faults = known.recall.each("contours", runs.size(), keyOf, faultsOfRun);
    std::map<std::pair<std::uint32_t, ContourFault>, std::vector<Point>> places;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        for (const auto& [fault, place] : faults[i]) {
            places[{runs[i].line, fault}].push_back(place);
        }
    }
    std::vector<Finding> findings;
    for (auto& [what, where] : places) {
        Finding& finding =
            findings.emplace_back(describeContourFault(what.second, layers.contours[what.first].depthMetres));
        finding.magnitude = static_cast<double>(where.size());
        finding.places = std::move(where);
    }
    return findings;
}

} // namespace

std::vector<Finding> findFaultyContours(const LayerIndex& index)
{
    return faultsOfContours(index, LayerRecall(index.layers));
}

std::vector<Finding> findS58Faults(const LayerIndex& index, const std::vector<bool>& isOnTop)
{
    std::vector<Finding> findings = findS58FaultsOfLines(index, isOnTop, LayerRecall(index.layers));
    append(findings, findMisplacedSoundings(index, isOnTop, areasOfSoundings(index)));
    return findings;
}

std::vector<Finding> findS58FaultsOfLines(const LayerIndex& index, const std::vector<bool>& isOnTop,
                                          const LayerRecall& known)
{
    std::vector<Finding> findings = faultsOfContours(index, known);
    append(findings, findFaultyRanges(index, isOnTop));
    append(findings, findUncoveredAreas(index, known));
    return findings;
}

std::vector<Finding> findMisplacedSoundings(const LayerIndex& index, const std::vector<bool>& isOnTop,
                                            std::span<const AreaFeature* const> areas)
{
    const ChartLayers& layers = index.layers;
    std::vector<Finding> findings;
    std::set<std::pair<double, double>> taken;
    // The shoalest areas of all begin at their least depth, and not at a contour, even where they border land.
    double leastOfAll = infinity;
    for (const AreaFeature& area : layers.areas) {
        leastOfAll = std::min(leastOfAll, promiseOf(area));
    }
    for (const ChartedSounding& sounding : layers.soundings) {
        const Point at = sounding.position;
        const auto depth = [&] { return localNumber(sounding.chartedMetres); };
        if (!taken.emplace(at.x, at.y).second) {
            findings.push_back(
                s58Finding("81", Text::tr("the sounding %1 shares its position with another").arg(depth()), {at}));
        }
        const AreaFeature* area = areas[&sounding - layers.soundings.data()];
        if (area == nullptr && !index.coverage.isEmpty() && !index.coverage.covers(at, index.toleranceMetres)) {
            findings.push_back(
                s58Finding("544", Text::tr("the sounding %1 lies outside the coverage").arg(depth()), {at}));
        } else if (area != nullptr && !area->isDredged && !isOnTop[area - layers.areas.data()] &&
                   promiseOf(*area) > leastOfAll && isSameDepth(area->leastMetres, layers.depthInFile(sounding))) {
            findings.push_back(s58Finding(
                "1768", Text::tr("the sounding %1 lies on the deep side of its own contour").arg(depth()), {at}));
        }
    }
    return findings;
}

std::vector<Finding> findDenseVertices(std::span<const ContourFeature> contours, ChartScale scale)
{
    std::vector<Point> places;
    std::size_t vertices = 0;
    for (const ContourFeature& contour : contours) {
        vertices += contour.points.size();
        // The last stretch of a line is as long as it takes to reach its end.
        for (std::size_t i = 2; i + 1 < contour.points.size(); ++i) {
            if (distance(contour.points[i - 1], contour.points[i]) < scale.metres(vertexSpacingMm - 0.01)) {
                places.push_back(contour.points[i]);
            }
        }
    }
    if (100 * places.size() <= vertices) {
        return {};
    }
    const QString what = Text::tr("vertices of contours are closer than 0.3 mm (places: %1)").arg(places.size());
    return {s58Finding("571", what, std::move(places))};
}

} // namespace leadline
