#include "core/generalise/Depressions.h"

#include "core/generalise/GroundOverlay.h"
#include "core/generalise/OpenWater.h"

#include <numbers>

namespace leadline {
namespace {

constexpr double shortestReachMm = 12;

/// Whether a hole that is too narrow for a figure is a reach of a channel.
bool isWorthKeeping(const Polygon& hole, const LevelContext& context)
{
    return lengthOf(hole.rings.front()) > 2 * shortestReachMm * context.tolerances.mm &&
           context.lanes.areBarredBy(hole);
}

Patches deletionOf(const Polygon& depression, const LevelContext& context, bool logUnresolved)
{
    const Ring& ring = depression.rings.front();
    LogEntry entry{boundsOf(ring).centre(), context.levelMetres, FeatureType::Depression,
                   Conflict::Area,          Relation::None,      {}};
    // In a protected zone only a pit goes that is too small to be of use.
    if (context.admits(depression) ||
        (!reachesInto(depression, context.byHandIndex) && !holdsCircle(ring, context.tolerances.radius / 2))) {
        entry.action = plansFor(entry.conflict, entry.type, entry.relation).front();
        return {{ring}, {entry}};
    }
    return logUnresolved ? Patches{{}, {entry}} : Patches{};
}

Patches resolveHole(const GroundRings::Loop& loop, const LevelContext& context, bool logUnresolved)
{
    const Tolerances& tolerances = context.tolerances;
    Ring ring = loop.points();
    std::ranges::reverse(ring);
    // Rounding leaves slivers where two lines run together.
    if (-loop.areaSquareMetres < tolerances.hair / 4 * loop.lengthMetres) {
        return {{ring}};
    }
    const Polygon hole{{ring}};
    if (loop.holdsCircle(tolerances.radius) || !liesWhollyInside(ring, context.survey.coverage) ||
        isWorthKeeping(hole, context)) {
        return {};
    }
    return deletionOf(hole, context, logUnresolved);
}

} // namespace

Ground smallHolesIn(const GroundRings& shoals, const LevelContext& context, bool logUnresolved)
{
    return patchesOf("holes", shoals.ground().fingerprint(), context, [&](const Recall& recall) {
        std::vector<const GroundRings::Loop*> holes;
        for (const GroundRings::Loop& loop : shoals.loops()) {
            if (loop.areaSquareMetres <= 0 && -loop.areaSquareMetres <= context.tolerances.radius * loop.lengthMetres) {
                holes.push_back(&loop);
            }
        }
        return joined(recall.each(
            "holes", holes.size(),
            [&](std::size_t i) { return Fingerprint::of(holes[i]->print, context.constraintsNear(holes[i]->bounds)); },
            [&](std::size_t i) { return resolveHole(*holes[i], context, logUnresolved); }));
    });
}

Ground smallBaysIn(const GroundRings& shoals, const LevelContext& context)
{
    return patchesOf("bays", shoals.ground().fingerprint(), context, [&](const Recall& recall) {
        const double radius = context.tolerances.radius;
        const auto cut = cutAtOutline(shoals, context, recall);
        Patches patches;
        for (const Ring& bay : ringsOfWater(waterAlongOutline(*cut, context))) {
            const double area = signedArea(bay);
            if (area > 0 && area <= std::numbers::pi * radius * radius / 2) {
                const Patches deletion = deletionOf({{bay}}, context, false);
                patches.append(deletion);
                if (!deletion.rings.empty()) {
                    patches.rings.push_back(stripRightOf(bay, 1.5 * context.tolerances.hair));
                }
            }
        }
        return patches;
    });
}

} // namespace leadline
