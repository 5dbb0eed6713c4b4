#include "core/generalise/Merging.h"

#include "core/base/Shape.h"
#include "core/generalise/Shoals.h"

namespace leadline {
namespace {

// The cost of a buffer grows faster than its input, so large shoals go tile by tile.
constexpr std::size_t mostPointsAtOnce = 2000;
constexpr double tileMm = 60;

std::size_t pointsIn(const Polygons& polygons)
{
    std::size_t count = 0;
    for (const Polygon& polygon : polygons) {
        for (const Ring& ring : polygon.rings) {
            count += ring.size();
        }
    }
    return count;
}

/// Grown by half the aggregation distance and a hair, then shrunk by half the aggregation distance.
Polygons closed(const Polygons& shoals, const LevelContext& context)
{
    MemoKey key;
    context.seed(key);
    for (const Ring& ring : ringsOf(shoals)) {
        key.add(ring);
    }
    return context.memo.merges.get(key, context.earlierMemo ? &context.earlierMemo->merges : nullptr, [&] {
        // Buffers draw arcs as chords and round off their input, by up to 5% of the radius together.
        const double radius = context.tolerances.aggregation / 2;
        return Shape(shoals)
            .bufferedRoughly(1.03 * radius + context.tolerances.hair)
            .bufferedRoughly(-radius)
            .polygons();
    });
}

/// @param tiles In whole tiles from the origin of the map.
/// @returns Pieces that overlap a little.
Polygons closedByTile(const Polygons& shoals, const Box& tiles, const LevelContext& context)
{
    context.progress.throwIfCancelled();
    const Tolerances& tolerances = context.tolerances;
    const Box ground{tiles.min * (tileMm * tolerances.mm), tiles.max * (tileMm * tolerances.mm)};
    const Polygons near =
        normalised(Shape(shoals).intersected(Shape(polygonOf(ground.grown(1.5 * tolerances.aggregation)))).polygons());
    if (near.empty()) {
        return {};
    }
    if (pointsIn(near) < mostPointsAtOnce / 4 || tiles.width() * tiles.height() <= 1) {
        return Shape(closed(near, context)).intersected(Shape(polygonOf(ground.grown(tolerances.hair)))).polygons();
    }
    std::array halves{tiles, tiles};
    if (tiles.width() >= tiles.height()) {
        halves[0].max.x = halves[1].min.x = std::floor(tiles.centre().x);
    } else {
        halves[0].max.y = halves[1].min.y = std::floor(tiles.centre().y);
    }
    return collect<Polygon>(
        halves.size(), [&](std::size_t half, Polygons& found) { found = closedByTile(near, halves[half], context); },
        1);
}

/// Opens the narrows of the channels again, where merging filled them and there is room for two lines.
Polygons withLanesOpen(Polygons merged, const Polygons& shoals, const LevelContext& context)
{
    const Tolerances& tolerances = context.tolerances;
    const auto lanes = context.lanes.centreLines().segments();
    if (lanes.empty()) {
        return merged;
    }
    const SegmentIndex before(shoals);
    const SegmentIndex after(merged);
    const auto narrows = collect<Polyline>(
        lanes.size(),
        [&](std::size_t i, std::vector<Polyline>& found) {
            const Point middle = lerp(lanes[i].from, lanes[i].to, 0.5);
            const double room = 0.6 * tolerances.distance;
            if ((after.nearest(middle, room) || after.encloses(middle)) && !before.nearest(middle, room) &&
                !before.encloses(middle)) {
                found.push_back({lanes[i].from, lanes[i].to});
            }
        },
        256);
    if (narrows.empty()) {
        return merged;
    }
    const Shape ways = Shape(narrows).buffered(context.lanes.halfWidthMetres());
    const Shape banks =
        Shape(shoals).intersected(ways.buffered(4 * tolerances.hair, Shape::Corners::Mitred)).buffered(tolerances.hair);
    Polygons opened = Shape(merged).without(ways.without(banks)).polygons();
    // What is cut off and holds no shoal was only filling.
    std::erase_if(opened, [&](const Polygon& piece) {
        const Ring& shell = piece.rings.front();
        bool holdsShoal = areaOf(piece) > tolerances.mm * tolerances.mm;
        if (!holdsShoal) {
            before.forSegments(boundsOf(shell), [&](const Segment&) { holdsShoal = true; });
        }
        return !holdsShoal;
    });
    return normalised(std::move(opened));
}

} // namespace

Polygons mergeShoals(const Polygons& shoals, const Polygons& required, const LevelContext& context)
{
    const Tolerances& tolerances = context.tolerances;
    std::vector<std::uint32_t> shoalOfRing;
    for (std::uint32_t i = 0; i < shoals.size(); ++i) {
        shoalOfRing.insert(shoalOfRing.end(), shoals[i].rings.size(), i);
    }
    const auto clusters = clustersOf(SegmentIndex(shoals), shoalOfRing, tolerances.aggregation + 4 * tolerances.hair);
    std::vector<Polygons> merged(clusters.size());
    forEachIndex(
        clusters.size(),
        [&](std::size_t i) {
            context.progress.throwIfCancelled();
            Polygons members;
            for (const std::uint32_t member : clusters[i]) {
                members.push_back(shoals[member]);
            }
            const double tileMetres = tileMm * tolerances.mm;
            const Box bounds = boundsOf(members).grown(tolerances.aggregation);
            const auto tileAt = [&](Point p) {
                return Point{std::floor(p.x / tileMetres), std::floor(p.y / tileMetres)};
            };
            merged[i] =
                pointsIn(members) < mostPointsAtOnce
                    ? closed(members, context)
                    : unite(closedByTile(members, {tileAt(bounds.min), tileAt(bounds.max) + Point{1, 1}}, context));
        },
        1);

    Polygons result;
    for (std::size_t i = 0; i < clusters.size(); ++i) {
        if (merged[i].size() < clusters[i].size()) {
            const auto smallest =
                std::ranges::min(clusters[i], {}, [&](std::uint32_t member) { return areaOf(shoals[member]); });
            context.log.push_back({boundsOf(shoals[smallest].rings.front()).centre(), context.levelMetres,
                                   FeatureType::Eminence, Conflict::Distance, Relation::Adjacent,
                                   plansFor(Conflict::Distance, FeatureType::Eminence, Relation::Adjacent).front()});
        }
        std::ranges::move(merged[i], std::back_inserter(result));
    }
    result = withLanesOpen(std::move(result), shoals, context);
    if (context.held.empty()) {
        return result;
    }
    const Shape held(context.held);
    const Shape near = Shape(required).intersected(held.buffered(tolerances.mm));
    const double radius = tolerances.distance / 2;
    const Shape legible = near.buffered(1.015 * radius + tolerances.hair).buffered(-radius);
    const Shape mustStay = legible.without(Shape(context.byHand)).united(near.buffered(tolerances.hair));
    return unite(Shape(result).without(held.without(mustStay)).polygons());
}

Polygons mergeShoalsNear(Polygons shoals, const Polygons& patches, const Polygons& required,
                         const LevelContext& context)
{
    if (patches.empty()) {
        return shoals;
    }
    Polygons boxes;
    for (const Polygon& patch : patches) {
        boxes.push_back(polygonOf(boundsOf(patch.rings.front()).grown(2 * context.tolerances.aggregation)));
    }
    const Polygons near = grown(Shape(shoals).intersected(Shape(unite(boxes))).polygons(), patches);
    return grown(std::move(shoals), mergeShoals(near, required, context));
}

} // namespace leadline
