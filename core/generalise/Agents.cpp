#include "core/generalise/Agents.h"

#include "core/base/HilbertOrder.h"
#include "core/base/Shape.h"
#include "core/generalise/Edges.h"
#include "core/generalise/Patches.h"
#include "core/isobaths/Figure.h"

#include <numbers>

namespace leadline {
namespace {

/// Of the radius: what a ring may shrink to where it would bar a channel, and still hold a figure.
constexpr double squeezedShare = 0.93;
constexpr double widestShoalWithSummitMm = 30;

using Loop = GroundRings::Loop;

/// Centres for a disc that takes in the summit, or else another part of the shoal: the nearest to the summit first.
Polyline centresFor(const Ring& shell, Point summit, double radiusMetres)
{
    Polyline anchors = resampled(shell, 1 + static_cast<std::size_t>(lengthOf(shell) / radiusMetres));
    std::ranges::stable_sort(anchors, {}, [&](Point p) { return distance(p, summit); });
    anchors.insert(anchors.begin(), summit);
    constexpr int directions = 16;
    Polyline centres;
    for (const Point anchor : anchors) {
        centres.push_back(anchor);
        for (const double share : {0.25, 0.5, 0.7, 0.9}) {
            for (int i = 0; i < directions; ++i) {
                const double angle = 2 * std::numbers::pi * i / directions;
                centres.push_back(anchor + Point{std::cos(angle), std::sin(angle)} * (share * radiusMetres));
            }
        }
    }
    return centres;
}

std::optional<Polygon> discBesideLanes(const Ring& shell, Point summit, double radiusMetres,
                                       const LevelContext& context)
{
    for (const Point centre : centresFor(shell, summit, radiusMetres)) {
        if (!context.lanes.areBarredBy(centre, radiusMetres)) {
            return discAt(centre, radiusMetres);
        }
    }
    return std::nullopt;
}

/// For a ring that has no room between the lanes. In water of its own level there is a way round either side, so it
/// takes the one that costs least. Between deeper channels it stays small.
std::optional<Polygon> lastResortFor(const Ring& shell, Point summit, const LevelContext& context)
{
    const double radius = squeezedShare * context.tolerances.radius;
    const double reach = radius + context.lanes.halfWidthMetres();
    std::optional<Polygon> disc;
    double leastBarred = infinity;
    for (const Point centre : centresFor(shell, summit, radius)) {
        double barred = 0;
        context.lanes.centreLines().forSegments(Box::around(centre, reach), [&](const Segment& lane) {
            barred += std::max(0.0, reach - distance(lane.from, centre));
        });
        if (barred < leastBarred && !context.deeperLanes.areBarredBy(centre, radius)) {
            leastBarred = barred;
            disc = discAt(centre, radius);
        }
    }
    for (const double share : {0.8, 0.65, 0.5, 0.35}) {
        disc = disc ? disc : discBesideLanes(shell, summit, share * context.tolerances.radius, context);
    }
    return disc;
}

/// A ring with room for a figure. Beside a channel it grows away from it, and is a little smaller if it must be.
std::optional<Polygon> ringFor(const Ring& shell, Point summit, const LevelContext& context)
{
    const double radius = context.tolerances.radius;
    return context.lanes.areBarredBy(summit, radius) ? discBesideLanes(shell, summit, squeezedShare * radius, context)
                                                     : discAt(summit, radius);
}

/// Of soundings equally shoal, the one nearest the middle. A shoal with no sounding of its own gets its middle.
Summit summitOf(const Loop& shoal, const LevelContext& context)
{
    const Soundings& soundings = context.survey.soundings;
    const Point middle = shoal.bounds.centre();
    std::array best{infinity, infinity, middle.x, middle.y};
    soundings.forEachIn(shoal.bounds, [&](SoundingId id) {
        const Point point = soundings.positions()[id];
        const std::array candidate{soundings.depths()[id], lengthSquared(point - middle), point.x, point.y};
        if (candidate < best && shoal.surrounds(point)) {
            best = candidate;
        }
    });
    return {{best[2], best[3]}, std::isinf(best[0]) ? context.levelMetres : chartedDepth(best[0], context.rounding)};
}

/// The outer rings that are not plainly wide enough for a figure.
std::vector<const Loop*> narrowShellsOf(const GroundRings& shoals, const Tolerances& tolerances)
{
    std::vector<const Loop*> shells;
    for (const Loop& loop : shoals.loops()) {
        if (loop.areaSquareMetres > 0 && loop.areaSquareMetres <= tolerances.radius * loop.lengthMetres) {
            shells.push_back(&loop);
        }
    }
    return shells;
}

struct SmallShoal {
    Summit summit;
    /// It needs to be seen, and not to hold a figure.
    bool isOnOutline = false;
};

std::optional<SmallShoal> asSmallShoal(const Loop& shell, const LevelContext& context)
{
    const Tolerances& tolerances = context.tolerances;
    if (shell.holdsCircle(0.98 * tolerances.radius)) {
        return std::nullopt;
    }
    const std::vector<RingPart> parts = cutAtOutline(shell.points(), context.survey.coverage);
    const bool isOnOutline = parts.size() > 1;
    if (isOnOutline ? shell.areaSquareMetres >= smallestAreaSquareMm * tolerances.mm * tolerances.mm
                    : !parts.front().isInside) {
        return std::nullopt;
    }
    return SmallShoal{summitOf(shell, context), isOnOutline};
}

struct Decision {
    std::optional<Action> action = {};
    Polygon patch = {};
    /// Of the disc, if it was enlarged to one.
    std::optional<Point> centre = {};
};

struct Agent : SmallShoal {
    const Loop* shoal = nullptr;
    /// Neighbours that act before it.
    std::vector<std::size_t> seniors = {};
    /// What it can see when its turn comes: legible shoals, and the discs of its seniors.
    std::vector<const Ground::Chain*> legible = {};
    Polyline discs = {};
    std::shared_ptr<const Decision> decision = {};
};

double sightMetres(const Tolerances& tolerances)
{
    return 2 * tolerances.radius + tolerances.aggregation;
}

/// Joins the shoal to the nearest legible one by the convex hull of their near parts, if an enlarged ring would have
/// run into that one anyway. The shore serves as well: a ring beside it could bar a narrow channel.
/// @param reachShare How much further than that to look.
std::optional<Polygon> aggregation(const Agent& agent, double reachShare, const LevelContext& context)
{
    const Tolerances& tolerances = context.tolerances;
    const double radius = agent.isOnOutline ? 0.5 * tolerances.radius : tolerances.radius;
    const Point summit = agent.summit.position;
    const double reach = reachShare * (radius + tolerances.aggregation / 2);
    Polyline feet;
    for (const Ground::Chain* chain : agent.legible) {
        for (std::size_t i = 1; i < chain->points.size(); ++i) {
            feet.push_back(Segment{chain->points[i - 1], chain->points[i]}.nearestTo(summit));
        }
    }
    if (const Segment* shore = context.survey.coverage.outline.nearest(summit, 0.9 * reachShare * radius);
        shore != nullptr && !agent.isOnOutline) {
        feet.push_back(shore->nearestTo(summit));
    }
    for (const Point centre : agent.discs) {
        feet.push_back(centre + normalised(summit - centre) *
                                    std::min(squeezedShare * tolerances.radius, distance(summit, centre)));
    }
    std::erase_if(feet, [&](Point foot) { return distance(foot, summit) >= reach; });
    std::ranges::sort(feet, {}, [&](Point p) { return std::tuple(distance(p, summit), p.x, p.y); });
    for (const double halfWidth : {radius / 3, tolerances.distance / 4}) {
        for (const Point foot : feet) {
            if (std::ranges::none_of(subdivided(std::array{summit, foot}, tolerances.distance), [&](Point p) {
                    return context.lanes.areBarredBy(p, halfWidth - tolerances.distance / 2);
                })) {
                Polyline points = discAt(summit, halfWidth).rings.front();
                std::ranges::copy(discAt(foot, halfWidth).rings.front(), std::back_inserter(points));
                return Shape::convexHullOf(points).polygons().front();
            }
        }
    }
    return std::nullopt;
}

std::optional<Polygon> enlargement(const Agent& agent, const LevelContext& context)
{
    if (!agent.isOnOutline) {
        return ringFor(agent.shoal->points(), agent.summit.position, context);
    }
    const Polygon fringe = fringeNear(agent.summit.position, context);
    return context.lanes.areBarredBy(fringe) ? std::nullopt : std::optional(fringe);
}

Decision decide(const Agent& agent, const LevelContext& context)
{
    Decision decision;
    const std::optional<Polygon> enlarged = enlargement(agent, context);
    double leastGivenAway = infinity;
    bool isHeld = false;
    for (const Action action : plansFor(Conflict::Area, FeatureType::Eminence, Relation::None)) {
        const auto patch = action == Action::Caricature ? enlarged : aggregation(agent, enlarged ? 1 : 2, context);
        // Either plan makes the shoal legible, so only the water it costs decides.
        if (patch && areaOf(*patch) < leastGivenAway) {
            if (!context.admits(*patch)) {
                isHeld = true;
                continue;
            }
            leastGivenAway = areaOf(*patch);
            decision.action = action;
            decision.patch = *patch;
        }
    }
    if (decision.action == Action::Caricature && !agent.isOnOutline) {
        decision.centre = boundsOf(decision.patch.rings.front()).centre();
    }
    if (!decision.action && !isHeld) {
        decision.action = Action::Spare;
    }
    return decision;
}

/// For each item, the earlier ones within reach.
std::vector<std::vector<std::size_t>> earlierNeighbours(const std::vector<Point>& positions, double reachMetres)
{
    const auto order = hilbertOrder(positions);
    const BoxTree tree(order.size(), 8, [&](std::size_t i) { return Box::around(positions[order[i]]); });
    std::vector<std::vector<std::size_t>> neighbours(positions.size());
    for (std::size_t own = 0; own < positions.size(); ++own) {
        tree.forItems(Box::around(positions[own], reachMetres), [&](std::size_t i) {
            if (order[i] < own && distance(positions[own], positions[order[i]]) < reachMetres) {
                neighbours[own].push_back(order[i]);
            }
        });
        std::ranges::sort(neighbours[own]);
    }
    return neighbours;
}

/// The controller's schedule: each wave holds the agents whose seniors have all acted.
std::vector<std::vector<std::size_t>> wavesOf(std::vector<Agent>& agents, const Tolerances& tolerances)
{
    std::vector<Point> positions;
    positions.reserve(agents.size());
    for (const Agent& agent : agents) {
        positions.push_back(agent.summit.position);
    }
    auto seniors = earlierNeighbours(positions, sightMetres(tolerances));
    std::vector<std::size_t> waveOf(agents.size());
    std::vector<std::vector<std::size_t>> waves;
    for (std::size_t id = 0; id < agents.size(); ++id) {
        agents[id].seniors = std::move(seniors[id]);
        for (const std::size_t senior : agents[id].seniors) {
            waveOf[id] = std::max(waveOf[id], waveOf[senior] + 1);
        }
        waves.resize(std::max(waves.size(), waveOf[id] + 1));
        waves[waveOf[id]].push_back(id);
    }
    return waves;
}

/// Shoalest first.
std::vector<Agent> agentsOf(const GroundRings& shoals, const LevelContext& context, const Recall& recall)
{
    const std::vector<const Loop*> shells = narrowShellsOf(shoals, context.tolerances);
    const auto small = recall.each(
        "small", shells.size(), [&](std::size_t i) { return shells[i]->print; },
        [&](std::size_t i) { return asSmallShoal(*shells[i], context); });
    std::vector<Agent> agents;
    std::vector<bool> isSmall(shoals.loops().size());
    for (std::size_t i = 0; i < shells.size(); ++i) {
        if (small[i]) {
            agents.push_back({*small[i], shells[i]});
            isSmall[shells[i] - shoals.loops().data()] = true;
        }
    }
    std::ranges::stable_sort(agents, {}, [](const Agent& agent) {
        return std::pair(agent.summit.chartedMetres, -agent.shoal->areaSquareMetres);
    });
    for (Agent& agent : agents) {
        const auto see = [&](const Ground::Chain& chain, const Loop& loop) {
            const bool isOwnHole = loop.areaSquareMetres < 0 && agent.shoal->surrounds(chain.points.front());
            if (!isSmall[&loop - shoals.loops().data()] && !isOwnHole) {
                agent.legible.push_back(&chain);
            }
        };
        shoals.forChains(Box::around(agent.summit.position, sightMetres(context.tolerances)), see);
    }
    return agents;
}

Fingerprint constraintsAround(const Loop& shell, const LevelContext& context)
{
    return context.constraintsNear(shell.bounds.grown(sightMetres(context.tolerances) + context.tolerances.radius));
}

Patches lastEnlargementOf(const Loop& shell, const LevelContext& context)
{
    if (shell.holdsCircle(0.98 * squeezedShare * context.tolerances.radius)) {
        return {};
    }
    const Ring ring = shell.points();
    if (!liesWhollyInside(ring, context.survey.coverage)) {
        return {};
    }
    const Point summit = summitOf(shell, context).position;
    std::optional<Polygon> disc = ringFor(ring, summit, context);
    disc = disc ? disc : lastResortFor(ring, summit, context);
    return disc && context.admits(*disc) ? Patches{disc->rings} : Patches{};
}

Patches bridgeBetween(Point from, Point to, const LevelContext& context)
{
    Polyline corners = discAt(from, context.tolerances.radius / 3).rings.front();
    std::ranges::copy(discAt(to, context.tolerances.radius / 3).rings.front(), std::back_inserter(corners));
    const Polygon bridge = Shape::convexHullOf(corners).polygons().front();
    LogEntry entry{from, context.levelMetres, FeatureType::Eminence, Conflict::Distance, Relation::Adjacent, {}};
    if (context.lanes.areBarredBy(bridge)) {
        entry.action = Action::Spare;
    } else if (context.admits(bridge)) {
        entry.action = plansFor(entry.conflict, entry.type, entry.relation).front();
        return {bridge.rings, {entry}};
    }
    return {{}, {entry}};
}

/// Adds those of the shoals that have none yet. @returns The shoal that each summit is on.
std::vector<const Loop*> addSummits(const GroundRings& shoals, std::vector<Summit>& summits,
                                    const LevelContext& context)
{
    std::vector<const Loop*> homes(summits.size());
    std::ranges::transform(summits, homes.begin(),
                           [&](const Summit& summit) { return shoals.shellAround(summit.position); });
    std::vector<const Loop*> taken = homes;
    std::ranges::sort(taken);
    std::vector<const Loop*> shells;
    for (const Loop& loop : shoals.loops()) {
        if (loop.areaSquareMetres > 0 && !std::ranges::binary_search(taken, &loop) &&
            std::max(loop.bounds.width(), loop.bounds.height()) < widestShoalWithSummitMm * context.tolerances.mm) {
            shells.push_back(&loop);
        }
    }
    const auto found = context.recall.each(
        "summits", shells.size(), [&](std::size_t i) { return shells[i]->print; },
        [&](std::size_t i) {
            return shells[i]->holdsCircle(0.85 * context.tolerances.radius)
                       ? std::optional(summitOf(*shells[i], context))
                       : std::nullopt;
        });
    for (std::size_t i = 0; i < shells.size(); ++i) {
        if (found[i]) {
            summits.push_back(*found[i]);
            homes.push_back(shells[i]);
        }
    }
    return homes;
}

} // namespace

Ground enlargementsOf(const GroundRings& shoals, const LevelContext& context)
{
    return patchesOf("eminences", shoals.ground().fingerprint(), context, [&](const Recall& recall) {
        std::vector<Agent> agents = agentsOf(shoals, context, recall);
        for (const auto& wave : wavesOf(agents, context.tolerances)) {
            context.progress.throwIfCancelled();
            const auto lookAround = [&](std::size_t i) {
                Agent& agent = agents[wave[i]];
                for (const std::size_t senior : agent.seniors) {
                    if (const auto centre = agents[senior].decision->centre) {
                        agent.discs.push_back(*centre);
                    }
                }
                Fingerprint key =
                    Fingerprint::of(agent.shoal->print, agent.discs, constraintsAround(*agent.shoal, context));
                for (const Ground::Chain* chain : agent.legible) {
                    key.add(chain->print);
                }
                return key;
            };
            const auto decisions = recall.each("decisions", wave.size(), lookAround,
                                               [&](std::size_t i) { return decide(agents[wave[i]], context); });
            for (std::size_t i = 0; i < wave.size(); ++i) {
                agents[wave[i]].decision = decisions.shared(i);
            }
        }
        Patches patches;
        for (const Agent& agent : agents) {
            patches.log.push_back({agent.summit.position, context.levelMetres, FeatureType::Eminence, Conflict::Area,
                                   Relation::None, agent.decision->action});
            std::ranges::copy(agent.decision->patch.rings, std::back_inserter(patches.rings));
        }
        return patches;
    });
}

Ground lastEnlargementsOf(const GroundRings& shoals, const LevelContext& context)
{
    return patchesOf("last enlargements", shoals.ground().fingerprint(), context, [&](const Recall& recall) {
        const std::vector<const Loop*> shells = narrowShellsOf(shoals, context.tolerances);
        return joined(recall.each(
            "rings", shells.size(),
            [&](std::size_t i) { return Fingerprint::of(shells[i]->print, constraintsAround(*shells[i], context)); },
            [&](std::size_t i) { return lastEnlargementOf(*shells[i], context); }));
    });
}

Ground bridgesBetweenSummits(const GroundRings& shoals, std::vector<Summit>& summits, const LevelContext& context)
{
    const Tolerances& tolerances = context.tolerances;
    const std::size_t firstNew = summits.size();
    const std::vector<const Loop*> homes = addSummits(shoals, summits, context);
    std::vector<Point> positions(summits.size());
    std::ranges::transform(summits, positions.begin(), &Summit::position);
    const auto neighbours = earlierNeighbours(positions, 2 * figureReachMm * tolerances.mm);
    Polyline pairs;
    for (std::size_t own = firstNew; own < summits.size(); ++own) {
        for (const std::size_t other : neighbours[own]) {
            const Point offsetMm = (positions[other] - positions[own]) * (1 / tolerances.mm);
            if (homes[own] != homes[other] && offsetMm != Point{} &&
                Figure(summits[own].chartedMetres).meets(Figure(summits[other].chartedMetres), offsetMm, 0.3)) {
                pairs.insert(pairs.end(), {positions[own], positions[other]});
            }
        }
    }
    return patchesOf("bridges", Fingerprint::of(pairs), context, [&](const Recall&) {
        Patches bridges;
        for (std::size_t i = 0; i < pairs.size(); i += 2) {
            bridges.append(bridgeBetween(pairs[i], pairs[i + 1], context));
        }
        return bridges;
    });
}

} // namespace leadline
