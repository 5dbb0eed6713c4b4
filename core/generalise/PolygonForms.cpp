// The operators as they are called with plain polygons.

#include "core/generalise/Agents.h"
#include "core/generalise/Depressions.h"
#include "core/generalise/GroundOverlay.h"
#include "core/generalise/Merging.h"
#include "core/generalise/Slopes.h"
#include "core/generalise/Smoothing.h"
#include "core/generalise/TracedLevel.h"

namespace leadline {
namespace {

GroundRings plainRingsOf(const Ground& ground)
{
    return GroundRings(overlaid(ground, Combination::Union, {}, {}));
}

template <typename Operator>
Polygons onPolygons(const Polygons& shoals, LevelContext context, Operator apply)
{
    const std::vector<Ring> outline = ringsOf(context.survey.coverage.polygons);
    context.outline = outline;
    context.recall = {};
    return normalised(plainRingsOf(apply(plainRingsOf(Ground(context.grid(), shoals)), context)).polygons());
}

Ground coverOf(const Polygons& required, const LevelContext& context)
{
    return withMargin(Ground(context.grid(), required), context.tolerances.hair / 4, {});
}

} // namespace

Polygons resolveSmallEminences(const Polygons& shoals, const LevelContext& context)
{
    return onPolygons(shoals, context, enlargementsOf);
}

Polygons enlargeRemainingRings(const Polygons& shoals, const LevelContext& context)
{
    return onPolygons(shoals, context, lastEnlargementsOf);
}

Polygons resolveSmallHoles(const Polygons& shoals, const LevelContext& context, bool logUnresolved)
{
    // The margin covers what rounding to the grid takes off a patch.
    return onPolygons(shoals, context, [&](const GroundRings& rings, const LevelContext& own) {
        return withMargin(smallHolesIn(rings, own, logUnresolved), own.tolerances.hair, {});
    });
}

Polygons resolveSmallBays(const Polygons& shoals, const LevelContext& context)
{
    return onPolygons(shoals, context, smallBaysIn);
}

Polygons resolveCollidingSummits(const Polygons& shoals, std::vector<Summit>& summits, const LevelContext& context)
{
    return onPolygons(shoals, context, [&](const GroundRings& rings, const LevelContext& own) {
        return bridgesBetweenSummits(rings, summits, own);
    });
}

Polygons mergeShoals(const Polygons& shoals, const Polygons& required, const LevelContext& context)
{
    return onPolygons(shoals, context, [&](const GroundRings& rings, const LevelContext& own) {
        return mergeShoals(rings, coverOf(required, own), own);
    });
}

Polygons smoothShoals(const Polygons& shoals, const Polygons& required, const LevelContext& context)
{
    return onPolygons(shoals, context, [&](const GroundRings& rings, const LevelContext& own) {
        return smoothShoals(rings, coverOf(required, own), own);
    });
}

Polygons displacements(const std::vector<Polyline>& drawn, const Isobaths& surface, const AreaLocator& /*locator*/,
                       int level, bool mustBeDrawn, const LevelContext& context)
{
    return onPolygons({}, context, [&](const GroundRings&, const LevelContext& own) {
        const double mm = own.tolerances.mm;
        const TracedLevel deeper(surface, level + 1, mm, {});
        return displacements({drawn, LineRuns(spansOf(drawn), mm)}, TracedLevel(surface, level, mm, {}),
                             mustBeDrawn ? nullptr : &deeper.shoals, own);
    });
}

void omitCrowdedStretches(std::vector<Contour>& contours, const SegmentIndex& drawn, const LevelContext& context)
{
    std::vector<Polyline> lines;
    std::ranges::transform(drawn.segments(), std::back_inserter(lines), [](const Segment& segment) {
        return Polyline{segment.from, segment.to};
    });
    omitCrowdedStretches(contours, LineRuns(spansOf(lines), context.tolerances.mm), context);
}

} // namespace leadline
