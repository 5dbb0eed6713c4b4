#include "core/generalise/Smoothing.h"

#include "core/base/Shape.h"
#include "core/generalise/Shoals.h"
#include "core/generalise/Snake.h"

#include <numeric>

namespace leadline {
namespace {

/// The stretches of centre line that the snakes could reach.
std::vector<Polyline> lanesBeside(std::span<const SnakeInput> inputs, const LevelContext& context)
{
    constexpr std::size_t pointsAtOnce = 8;
    std::vector<std::array<double, 4>> near;
    for (const SnakeInput& input : inputs) {
        for (std::size_t first = 0; first < input.line.size(); first += pointsAtOnce) {
            const Box box =
                boundsOf(std::span(input.line).subspan(first, std::min(pointsAtOnce, input.line.size() - first)));
            context.lanes.centreLines().forSegments(box.grown(2 * context.tolerances.mm), [&](const Segment& lane) {
                near.push_back({lane.from.x, lane.from.y, lane.to.x, lane.to.y});
            });
        }
    }
    std::ranges::sort(near);
    near.erase(std::unique(near.begin(), near.end()), near.end());
    std::vector<Polyline> lanes;
    lanes.reserve(near.size());
    for (const auto& [fromX, fromY, toX, toY] : near) {
        lanes.push_back({{fromX, fromY}, {toX, toY}});
    }
    return lanes;
}

void relaxInClusters(const std::vector<Polyline*>& lines, const LevelContext& context)
{
    const Tolerances& tolerances = context.tolerances;
    std::vector<std::span<const Point>> spans;
    spans.reserve(lines.size());
    for (const Polyline* line : lines) {
        spans.emplace_back(*line);
    }
    std::vector<std::uint32_t> owners(lines.size());
    std::iota(owners.begin(), owners.end(), 0U);
    const auto clusters = clustersOf(SegmentIndex(spans), owners, tolerances.distance + 0.7 * tolerances.mm);
    forEachIndex(
        clusters.size(),
        [&](std::size_t i) {
            context.progress.throwIfCancelled();
            std::vector<SnakeInput> inputs;
            MemoKey key;
            context.seed(key);
            for (const std::uint32_t member : clusters[i]) {
                SnakeInput& input = inputs.emplace_back(SnakeInput{subdivided(*lines[member], tolerances.mm), {}});
                for (const Point point : input.line) {
                    input.held.push_back(context.byHandIndex.encloses(point));
                    input.tethered.push_back(context.heldIndex.encloses(point));
                }
                key.add(input.line).add(input.held).add(input.tethered);
            }
            const std::vector<Polyline> lanes = lanesBeside(inputs, context);
            for (const Polyline& lane : lanes) {
                key.add(lane);
            }
            auto relaxed =
                context.memo.snakes.get(key, context.earlierMemo ? &context.earlierMemo->snakes : nullptr,
                                        [&] { return relaxSnakes(inputs, Lanes(lanes, tolerances.mm), tolerances); });
            for (std::size_t k = 0; k < relaxed.size(); ++k) {
                *lines[clusters[i][k]] = std::move(relaxed[k]);
            }
        },
        1);
}

/// Joins the parts again. The points where they met lie on the outline, and are moved just beyond it, so that the
/// ring crosses it cleanly.
Ring rejoined(std::vector<RingPart>& parts, double nudgeMetres)
{
    if (parts.size() == 1) {
        return parts.front().points;
    }
    Ring ring;
    for (RingPart& part : parts) {
        Polyline& points = part.points;
        if (points.size() < 2) {
            continue;
        }
        if (part.isInside) {
            ring.insert(ring.end(), points.begin() + 1, points.end() - 1);
        } else {
            const auto nudged = [&](Point end, Point towards) {
                return lerp(end, towards, std::min(0.3, nudgeMetres / distance(end, towards)));
            };
            const Point first = nudged(points.front(), points[1]);
            points.back() = nudged(points.back(), points[points.size() - 2]);
            points.front() = first;
            ring.insert(ring.end(), points.begin(), points.end());
        }
    }
    ring.push_back(ring.front());
    return ring;
}

/// Places where the shoals' rings meet one another or those of the required ground.
std::vector<Point> meetingsOf(const Polygons& shoals, const SegmentIndex& required)
{
    const std::vector<Ring> rings = ringsOf(shoals);
    const SegmentIndex index(rings);
    const auto segments = index.segments();
    return collect<Point>(
        segments.size(),
        [&](std::size_t i, std::vector<Point>& found) {
            const Segment& own = segments[i];
            bool meets = false;
            required.forSegments(own.bounds(), [&](const Segment& other) {
                meets = meets || segmentsMeet(own.from, own.to, other.from, other.to);
            });
            index.forSegments(own.bounds(), [&](const Segment& other) {
                const std::size_t apart = std::max(own.index, other.index) - std::min(own.index, other.index);
                const bool adjoins = other.line == own.line && (apart <= 1 || apart + 2 == rings[own.line].size());
                meets = meets || (!adjoins && segmentsMeet(own.from, own.to, other.from, other.to));
            });
            if (meets) {
                found.push_back(own.from);
            }
        },
        1024);
}

/// The same, and a point of each ring that lies wholly on the wrong side.
std::vector<Point> faultsOf(const Polygons& shoals, const Polygons& required, const SegmentIndex& requiredIndex)
{
    std::vector<Point> faults = meetingsOf(shoals, requiredIndex);
    const auto addStarts = [&](const Polygons& polygons, const SegmentIndex& other, bool wrongIfInside) {
        for (const Polygon& polygon : polygons) {
            for (const Ring& ring : polygon.rings) {
                if (other.encloses(ring.front()) == wrongIfInside) {
                    faults.push_back(ring.front());
                }
            }
        }
    };
    const SegmentIndex index(shoals);
    addStarts(required, index, false);
    addStarts(shoals, requiredIndex, true);
    // One shoal can grow right over another. East of a shoal there must be water, and east of a hole its shoal.
    for (const Polygon& shoal : shoals) {
        for (const Ring& ring : shoal.rings) {
            const Point east = std::ranges::max(ring, {}, &Point::x);
            if (index.encloses(east) == (&ring == &shoal.rings.front())) {
                faults.push_back(east);
            }
        }
    }
    return faults;
}

/// Puts the shoals as they were back around each fault.
/// @param replaces Also take out what smoothing added there, which leaves a step in the line.
Polygons mended(const Polygons& smoothed, const Polygons& shoals, std::span<const Point> faults, double reachMetres,
                bool replaces)
{
    const auto discs = [&](double radiusMetres) {
        Polygons all;
        for (const Point fault : faults) {
            all.push_back(discAt(fault, radiusMetres));
        }
        return Shape(unite(all));
    };
    const auto isNearAFault = [&](const Polygon& polygon) {
        const Box near = boundsOf(polygon.rings.front()).grown(1.01 * reachMetres);
        return std::ranges::any_of(faults, [&](Point fault) { return near.contains(fault); });
    };
    Polygons untouched;
    Polygons kept;
    for (const Polygon& polygon : smoothed) {
        if (!isNearAFault(polygon)) {
            untouched.push_back(polygon);
        } else if (const Shape shape(polygon); shape.isValid()) {
            kept.push_back(polygon);
        } else {
            std::ranges::move(shape.madeValid().polygons(), std::back_inserter(kept));
        }
    }
    if (!Shape(kept).isValid()) {
        kept = unite(kept);
    }
    if (replaces) {
        kept = Shape(kept).without(discs(0.9 * reachMetres)).polygons();
    }
    Polygons before;
    std::ranges::copy_if(shoals, std::back_inserter(before), isNearAFault);
    kept = Shape(kept).united(Shape(before).intersected(discs(reachMetres))).polygons();
    std::ranges::move(untouched, std::back_inserter(kept));
    return normalised(std::move(kept));
}

} // namespace

Polygons smoothShoals(const Polygons& shoals, const Polygons& required, const LevelContext& context)
{
    const Tolerances& tolerances = context.tolerances;
    const std::vector<Ring> rings = ringsOf(shoals);
    std::vector<std::vector<RingPart>> parts(rings.size());
    forEachIndex(
        rings.size(), [&](std::size_t i) { parts[i] = cutAtOutline(rings[i], context.survey.coverage); }, 8);
    std::vector<Polyline*> lines;
    for (auto& ofRing : parts) {
        for (RingPart& part : ofRing) {
            if (part.isInside && part.points.size() > 2) {
                lines.push_back(&part.points);
            }
        }
    }
    relaxInClusters(lines, context);

    Polygons smoothed = shoals;
    auto ofRing = parts.begin();
    for (Polygon& polygon : smoothed) {
        for (Ring& ring : polygon.rings) {
            // A narrow ring can pass right through itself, and come out inside out.
            if (Ring joined = rejoined(*ofRing++, tolerances.hair / 20);
                joined.size() > 3 && signedArea(joined) * signedArea(ring) > 0) {
                ring = std::move(joined);
            }
        }
    }

    const SegmentIndex requiredIndex(required);
    std::vector<Point> faults = faultsOf(smoothed, required, requiredIndex);
    for (const auto& [reachMm, replaces] :
         {std::pair(0.8, false), {2.0, false}, {1.3, true}, {4.0, true}, {12.0, true}}) {
        if (!faults.empty()) {
            smoothed = mended(smoothed, shoals, faults, reachMm * tolerances.mm, replaces);
            faults = faultsOf(smoothed, required, requiredIndex);
        }
    }
    return faults.empty() ? smoothed : shoals;
}

} // namespace leadline
