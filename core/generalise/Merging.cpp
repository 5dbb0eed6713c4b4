#include "core/generalise/Merging.h"

#include "core/generalise/GroundOverlay.h"
#include "core/generalise/Patches.h"

#include <map>

namespace leadline {
namespace {

/// Grown by half the width and a hair, then shrunk by half the width.
Ground closedTo(const Ground& shoals, double widthMetres, const LevelContext& context)
{
    // Buffers fall short by up to 2%.
    const double radius = 1.01 * widthMetres / 2;
    const Ground wide = buffered(shoals, radius + 1.1 * context.tolerances.hair, context.recall);
    context.progress.throwIfCancelled();
    return buffered(wide, -radius, context.recall);
}

/// An entry for each shoal that was several.
Patches describeMerges(const GroundRings& before, const GroundRings& after, const LevelContext& context)
{
    std::map<const GroundRings::Loop*, std::vector<const GroundRings::Loop*>> members;
    for (const GroundRings::Loop& loop : before.loops()) {
        if (loop.areaSquareMetres > 0) {
            members[after.shellAround(loop.chains.front()->points.front())].push_back(&loop);
        }
    }
    Patches said;
    for (const auto& [merged, loops] : members) {
        if (loops.size() > 1) {
            said.log.push_back({std::ranges::min(loops, {}, &GroundRings::Loop::areaSquareMetres)->bounds.centre(),
                                context.levelMetres, FeatureType::Eminence, Conflict::Distance, Relation::Adjacent,
                                plansFor(Conflict::Distance, FeatureType::Eminence, Relation::Adjacent).front()});
        }
    }
    return said;
}

/// The lanes through the narrows that merging filled, where there is room for two lines.
Patches filledLanes(const Ground& merged, const Ground& shoals, const LevelContext& context, const Recall& recall)
{
    const double room = 0.6 * context.tolerances.distance;
    const std::vector<Polyline>& lanes = context.lanes.lines();
    const auto surroundings = [&](const LineRuns::Run& run) {
        const Box near = run.bounds.grown(room);
        return Fingerprint::of(merged.fingerprintIn(near), shoals.fingerprintIn(near));
    };
    const auto findNarrows = [&](const LineRuns::Run& run) {
        const SegmentIndex before = shoals.indexIn(run.bounds.grown(room));
        const SegmentIndex after = merged.indexIn(run.bounds.grown(room));
        LineRuns::Marks marks(run.points.size() - 1);
        for (std::size_t i = 0; i < marks.size(); ++i) {
            const Point middle = lerp(run.points[i], run.points[i + 1], 0.5);
            const bool isFilled = (after.nearest(middle, room) || merged.encloses(middle)) &&
                                  !before.nearest(middle, room) && !shoals.encloses(middle);
            marks[i] = isFilled ? 1 : 0;
        }
        return marks;
    };
    const auto isNarrow = context.lanes.runs().marks(recall, "narrows", surroundings, findNarrows);
    Patches ways;
    for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
        for (std::size_t i = 0; i < isNarrow[lane].size(); ++i) {
            if (isNarrow[lane][i] != 0) {
                std::ranges::move(stripsBeside(std::span(lanes[lane]).subspan(i, 2), context.lanes.halfWidthMetres()),
                                  std::back_inserter(ways.rings));
            }
        }
    }
    return ways;
}

Ground withLanesOpen(const Ground& merged, const Ground& shoals, const LevelContext& context)
{
    const Recall& recall = context.recall;
    const Ground ways = patchesOf("lanes", Fingerprint::of(merged.fingerprint(), shoals.fingerprint()), context,
                                  [&](const Recall& own) { return filledLanes(merged, shoals, context, own); });
    if (ways.isEmpty()) {
        return merged;
    }
    const Ground banks = withMargin(shoals, 0.8 * context.tolerances.hair, recall);
    const auto opened = ringsOf(
        overlaid(merged, Combination::Difference, {overlaid(ways, Combination::Difference, {banks}, recall)}, recall),
        recall);
    // What is cut off and holds no shoal was only filling.
    std::vector<Ring> crumbs;
    for (const GroundRings::Loop& loop : opened->loops()) {
        if (loop.areaSquareMetres > 0 && loop.areaSquareMetres <= context.tolerances.mm * context.tolerances.mm) {
            const SegmentIndex near = shoals.indexIn(loop.bounds);
            if (std::ranges::none_of(near.segments(), [&](const Segment& side) { return loop.surrounds(side.from); })) {
                crumbs.push_back(loop.points());
            }
        }
    }
    return overlaid(opened->ground(), Combination::Difference, {Ground(context.grid(), crumbs)}, recall);
}

Ground offHeldGround(const Ground& merged, const Ground& required, const LevelContext& context)
{
    const Recall& recall = context.recall;
    const Tolerances& tolerances = context.tolerances;
    const Ground held(context.grid(), context.held);
    const Ground near = overlaid(required, Combination::Intersection, {buffered(held, tolerances.mm, recall)}, recall);
    const Ground legible = overlaid(closedTo(near, tolerances.distance, context), Combination::Difference,
                                    {Ground(context.grid(), context.byHand)}, recall);
    const Ground mustStayWater =
        overlaid(held, Combination::Difference, {legible, withMargin(near, tolerances.hair / 2, recall)}, recall);
    return overlaid(merged, Combination::Difference, {mustStayWater}, recall);
}

} // namespace

Ground mergeShoals(const GroundRings& shoals, const Ground& required, const LevelContext& context)
{
    const Ground closed = closedTo(shoals.ground(), context.tolerances.aggregation, context);
    patchesOf("merges", shoals.ground().fingerprint(), context,
              [&](const Recall&) { return describeMerges(shoals, GroundRings(closed), context); });
    const Ground merged = withLanesOpen(closed, shoals.ground(), context);
    return context.held.empty() ? merged : offHeldGround(merged, required, context);
}

Ground mergeShoalsNear(const Ground& shoals, const std::vector<Ground>& patches, const Ground& required,
                       const LevelContext& context)
{
    const Recall& recall = context.recall;
    std::vector<Ring> boxes;
    for (const Ground& patch : patches) {
        for (const auto& tile : patch.tiles()) {
            for (const Ground::Chain& chain : tile->chains) {
                boxes.push_back(polygonOf(chain.bounds.grown(2 * context.tolerances.aggregation)).rings.front());
            }
        }
    }
    const Ground near = overlaid(shoals, Combination::Intersection, {Ground(context.grid(), boxes)}, recall);
    return united(shoals, mergeShoals(*ringsOf(near, recall), required, context), recall);
}

} // namespace leadline
