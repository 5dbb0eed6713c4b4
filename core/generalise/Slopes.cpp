#include "core/generalise/Slopes.h"

#include "core/base/Shape.h"
#include "core/generalise/Edges.h"

namespace leadline {
namespace {

/// The runs of set flags, which stand for segments, as stretches of points.
std::vector<Stretch> runsOf(const std::vector<bool>& flags)
{
    std::vector<Stretch> runs;
    for (std::size_t i = 0; i < flags.size(); ++i) {
        if (flags[i] && !runs.empty() && runs.back().last == i) {
            ++runs.back().last;
        } else if (flags[i]) {
            runs.push_back({i, i + 1});
        }
    }
    return runs;
}

/// Clears the runs that are shorter than the length, unless one is the whole line.
void clearShortRuns(std::vector<bool>& flags, const Polyline& line, double leastMetres)
{
    for (const Stretch run : runsOf(flags)) {
        if (run.last - run.first < flags.size() &&
            lengthOf(std::span(line).subspan(run.first, run.last - run.first + 1)) < leastMetres) {
            for (std::size_t i = run.first; i < run.last; ++i) {
                flags[i] = false;
            }
        }
    }
}

} // namespace

Polygons displacements(const std::vector<Polyline>& drawn, const Isobaths& surface, const AreaLocator& locator,
                       int level, bool mustBeDrawn, const LevelContext& context)
{
    const Tolerances& tolerances = context.tolerances;
    const auto bandAt = [&](Point point) {
        const AreaId area = locator.areaAt(point);
        return area == noArea ? -1 : surface.areas[area].band;
    };
    using Push = std::pair<Polygon, bool>;
    const auto pushes = collect<Push>(
        drawn.size(),
        [&](std::size_t id, std::vector<Push>& found) {
            const Polyline& line = drawn[id];
            std::vector<bool> crowded(line.size() - 1);
            std::vector<bool> steep(line.size() - 1);
            for (std::size_t i = 0; i + 1 < line.size(); ++i) {
                const Point middle = lerp(line[i], line[i + 1], 0.5);
                const Point outwards = turnedLeft(normalised(line[i] - line[i + 1]));
                bool near = bandAt(middle) > level;
                locator.edges().forSegments(Box::around(middle, tolerances.distance + 0.2 * tolerances.mm),
                                            [&](const Segment& segment) {
                                                near = near || (surface.edges[segment.line].isContour() &&
                                                                surface.levelOf(surface.edges[segment.line]) == level);
                                            });
                crowded[i] = near;
                steep[i] = near && !mustBeDrawn && bandAt(middle + outwards * (1.5 * tolerances.distance)) > level + 1;
            }
            clearShortRuns(steep, line, 3 * tolerances.mm);
            for (std::size_t i = 0; i < crowded.size(); ++i) {
                // No line is pushed into a channel, and an intermediate one leaves room for the channel's own.
                const Point middle = lerp(line[i], line[i + 1], 0.5);
                crowded[i] = crowded[i] && !steep[i] && !context.lanes.areBarredBy(middle, 0.9 * tolerances.distance) &&
                             (mustBeDrawn || !context.deeperLanes.areBarredBy(middle, 2 * tolerances.distance));
            }
            const bool inDepression = isClosed(line) && signedArea(line) < 0;
            for (const Stretch run : runsOf(crowded)) {
                const auto points = std::span(line).subspan(run.first, run.last - run.first + 1);
                for (Polygon& patch : Shape(std::vector<Polyline>{{points.begin(), points.end()}})
                                          .buffered(tolerances.distance)
                                          .polygons()) {
                    found.emplace_back(std::move(patch), inDepression);
                }
            }
        },
        4);

    Polygons patches;
    for (const auto& [patch, inDepression] : pushes) {
        const FeatureType type = inDepression ? FeatureType::Depression : FeatureType::Eminence;
        const Relation relation = inDepression ? Relation::Parent : Relation::Descendant;
        context.log.push_back({patch.rings.front().front(), context.levelMetres, type, Conflict::Distance, relation,
                               plansFor(Conflict::Distance, type, relation).front()});
        patches.push_back(patch);
    }
    return patches;
}

void omitCrowdedStretches(std::vector<Contour>& contours, const SegmentIndex& drawn, const LevelContext& context)
{
    omitCrowdedStretches(contours, drawn, 0.91 * context.tolerances.distance, context);
}

void omitCrowdedStretches(std::vector<Contour>& contours, const SegmentIndex& drawn, double reachMetres,
                          const LevelContext& context)
{
    const Tolerances& tolerances = context.tolerances;
    const auto entries = collect<LogEntry>(
        contours.size(),
        [&](std::size_t id, std::vector<LogEntry>& found) {
            const Polyline& line = contours[id].points;
            std::vector<bool> shown(line.size() - 1, true);
            for (const Stretch gap : contours[id].omitted) {
                std::fill_n(shown.begin() + static_cast<std::ptrdiff_t>(gap.first), gap.last - gap.first, false);
            }
            const std::vector<bool> before = shown;
            for (std::size_t i = 0; i < shown.size(); ++i) {
                shown[i] =
                    shown[i] && std::ranges::none_of(std::array{0.0, 0.5, 1.0}, [&](double share) {
                        const Point point = lerp(line[i], line[i + 1], share);
                        return drawn.nearest(point, reachMetres) != nullptr && !context.byHandIndex.encloses(point);
                    });
            }
            if (reachMetres > tolerances.distance) {
                // Every line that ends on the coast comes near it, and is still drawn up to it.
                shown.flip();
                clearShortRuns(shown, line, shortestLineMm * tolerances.mm);
                shown.flip();
            }
            clearShortRuns(shown, line, shortestLineMm * tolerances.mm);
            shown.flip();
            contours[id].omitted = runsOf(shown);
            for (const Stretch gap : contours[id].omitted) {
                if (const std::size_t middle = (gap.first + gap.last) / 2; before[middle]) {
                    found.push_back({line[middle], context.levelMetres, FeatureType::Undefined, Conflict::Distance,
                                     Relation::Descendant, Action::Omit});
                }
            }
        },
        4);
    context.log.insert(context.log.end(), entries.begin(), entries.end());
}

void makeWayForChannels(std::vector<Contour>& contours, const LevelContext& context)
{
    const Tolerances& tolerances = context.tolerances;
    for (Contour& contour : contours) {
        const Polyline& ring = contour.points;
        if (!isClosed(ring) || !contour.omitted.empty() || lengthOf(ring) > 400 * tolerances.mm) {
            continue;
        }
        const bool isReach = signedArea(ring) < 0;
        const Point end = std::ranges::max(ring, {}, [&](Point p) { return distance(p, ring.front()); });
        const Point otherEnd = std::ranges::max(ring, {}, [&](Point p) { return distance(p, end); });
        std::vector<bool> inTheWay(ring.size() - 1);
        for (std::size_t i = 0; i < inTheWay.size(); ++i) {
            const Point middle = lerp(ring[i], ring[i + 1], 0.5);
            inTheWay[i] = isReach
                              ? std::min(distance(middle, end), distance(middle, otherEnd)) < 1.2 * tolerances.distance
                              : context.deeperLanes.areBarredBy(middle, 1.5 * tolerances.distance);
        }
        if (std::ranges::count(inTheWay, true) > 0 && (!isReach || context.lanes.areBarredBy(filled(ring))) &&
            !holdsCircle(ring, 0.91 * tolerances.radius)) {
            inTheWay.flip();
            clearShortRuns(inTheWay, ring, shortestLineMm * tolerances.mm);
            inTheWay.flip();
            contour.omitted = runsOf(inTheWay);
        }
    }
}

} // namespace leadline
