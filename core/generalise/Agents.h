#pragma once

#include "core/generalise/LevelContext.h"

namespace leadline {

/// The least depth of a shoal, which the chart will show with a figure.
struct Summit {
    Point position;
    double chartedMetres = 0;
};

// Each feature that is too small is an agent with the plans of plansFor(). Every plan is a patch of ground to add to
// the shoals, so none can break safety; one that reaches into held ground is rejected. The rest are ranked by
// legibility and then by the water they give away. These functions return the winning patches.

/// Small eminences, shoalest first. An agent waits for its neighbours of higher priority, sees what they did, and acts
/// once; so agents that are not neighbours act in parallel, and the run ends after one turn for each.
Ground enlargementsOf(const GroundRings& shoals, const LevelContext& context);
Polygons resolveSmallEminences(const Polygons& shoals, const LevelContext& context);

/// Rings that are still too small after merging, as when the shore they were joined to was only a speck of a hole.
Ground lastEnlargementsOf(const GroundRings& shoals, const LevelContext& context);
Polygons enlargeRemainingRings(const Polygons& shoals, const LevelContext& context);

/// Small holes in the shoals.
Polygons resolveSmallHoles(const Polygons& shoals, const LevelContext& context, bool logUnresolved);

/// Small depressions that open onto the outline. The shoals must already reach beyond it.
Polygons resolveSmallBays(const Polygons& shoals, const LevelContext& context);

/// Bridges between shoals whose least depths could not both be printed. That of a shoal more than a few centimetres
/// across could be anywhere on it, and is not looked for.
/// @param summits Those of shoaler levels; the new ones of this level are added.
Ground bridgesBetweenSummits(const GroundRings& shoals, std::vector<Summit>& summits, const LevelContext& context);
Polygons resolveCollidingSummits(const Polygons& shoals, std::vector<Summit>& summits, const LevelContext& context);

} // namespace leadline
