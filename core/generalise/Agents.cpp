#include "core/generalise/Agents.h"

#include "core/base/HilbertOrder.h"
#include "core/base/Shape.h"
#include "core/generalise/Edges.h"
#include "core/generalise/Shoals.h"
#include "core/isobaths/Figure.h"

#include <numbers>

namespace leadline {
namespace {

/// Of the radius: what a ring may shrink to where it would bar a channel, and still hold a figure.
constexpr double squeezedShare = 0.93;
constexpr double shortestReachMm = 12;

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
Summit summitOf(const Polygon& shoal, const LevelContext& context)
{
    const SegmentIndex index(shoal.rings);
    const Soundings& soundings = context.survey.soundings;
    std::pair best(infinity, infinity);
    Point position = index.bounds().centre();
    soundings.forEachIn(index.bounds(), [&](SoundingId id) {
        const Point point = soundings.positions()[id];
        const std::pair candidate(soundings.depths()[id], lengthSquared(point - index.bounds().centre()));
        if (candidate < best && index.encloses(point)) {
            best = candidate;
            position = point;
        }
    });
    return {position, std::isinf(best.first) ? context.levelMetres : chartedDepth(best.first, context.rounding)};
}

std::size_t pointsOnOutline(const Ring& ring, const LevelContext& context)
{
    const SegmentIndex& outline = context.survey.coverage.outline;
    return static_cast<std::size_t>(std::ranges::count_if(
        ring, [&](Point p) { return outline.nearest(p, context.tolerances.hair / 10) || !outline.encloses(p); }));
}

struct Agent {
    const Polygon* shoal = nullptr;
    Summit summit;
    /// It needs to be seen, and not to hold a figure.
    bool isOnOutline = false;
    /// Neighbours that act before it.
    std::vector<std::size_t> seniors = {};
    std::optional<Action> action = {};
    Polygon patch = {};
    /// Of the disc, if it was enlarged to one.
    std::optional<Point> centre = {};
};

/// Joins the shoal to the nearest legible one by the convex hull of their near parts, if an enlarged ring would have
/// run into that one anyway. The shore serves as well: a ring beside it could bar a narrow channel.
/// @param reachShare How much further than that to look.
std::optional<Polygon> aggregation(const Agent& agent, const SegmentIndex& legible, const std::vector<Agent>& agents,
                                   double reachShare, const LevelContext& context)
{
    const Tolerances& tolerances = context.tolerances;
    const double radius = agent.isOnOutline ? 0.5 * tolerances.radius : tolerances.radius;
    const Point summit = agent.summit.position;
    const double reach = reachShare * (radius + tolerances.aggregation / 2);
    Polyline feet;
    legible.forSegments(Box::around(summit, reach),
                        [&](const Segment& side) { feet.push_back(side.nearestTo(summit)); });
    if (const Segment* shore = context.survey.coverage.outline.nearest(summit, 0.9 * reachShare * radius);
        shore != nullptr && !agent.isOnOutline) {
        feet.push_back(shore->nearestTo(summit));
    }
    for (const std::size_t senior : agent.seniors) {
        if (const auto centre = agents[senior].centre) {
            feet.push_back(*centre + normalised(summit - *centre) *
                                         std::min(squeezedShare * tolerances.radius, distance(summit, *centre)));
        }
    }
    std::ranges::sort(feet, {}, [&](Point p) { return std::tuple(distance(p, summit), p.x, p.y); });
    for (const double halfWidth : {radius / 3, tolerances.distance / 4}) {
        for (const Point foot : feet) {
            if (distance(foot, summit) < reach &&
                std::ranges::none_of(subdivided(std::array{summit, foot}, tolerances.distance), [&](Point p) {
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
        return ringFor(agent.shoal->rings.front(), agent.summit.position, context);
    }
    const Polygon fringe = fringeNear(agent.summit.position, context);
    return context.lanes.areBarredBy(fringe) ? std::nullopt : std::optional(fringe);
}

void act(Agent& agent, const SegmentIndex& legible, const std::vector<Agent>& agents, const LevelContext& context)
{
    const std::optional<Polygon> enlarged = enlargement(agent, context);
    double leastGivenAway = infinity;
    bool isHeld = false;
    for (const Action action : plansFor(Conflict::Area, FeatureType::Eminence, Relation::None)) {
        const auto patch =
            action == Action::Caricature ? enlarged : aggregation(agent, legible, agents, enlarged ? 1 : 2, context);
        // Either plan makes the shoal legible, so only the water it costs decides.
        if (patch && areaOf(*patch) < leastGivenAway) {
            if (!context.admits(*patch)) {
                isHeld = true;
                continue;
            }
            leastGivenAway = areaOf(*patch);
            agent.action = action;
            agent.patch = *patch;
        }
    }
    if (agent.action == Action::Caricature && !agent.isOnOutline) {
        agent.centre = boundsOf(agent.patch.rings.front()).centre();
    }
    if (!agent.action && !isHeld) {
        agent.action = Action::Spare;
    }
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
    auto seniors = earlierNeighbours(positions, 2 * tolerances.radius + tolerances.aggregation);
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

/// Whether a hole that is too narrow for a figure is a reach of a channel.
bool isWorthKeeping(const Ring& hole, const LevelContext& context)
{
    return lengthOf(hole) > 2 * shortestReachMm * context.tolerances.mm && context.lanes.areBarredBy(filled(hole));
}

Polygons deleteDepressions(const Polygons& depressions, const LevelContext& context, bool logUnresolved)
{
    Polygons patches;
    for (const Polygon& depression : depressions) {
        LogEntry entry{boundsOf(depression.rings.front()).centre(),
                       context.levelMetres,
                       FeatureType::Depression,
                       Conflict::Area,
                       Relation::None,
                       {}};
        // In a protected zone only a pit goes that is too small to be of use.
        if (context.admits(depression) ||
            (!reachesInto(depression, context.byHand) && !holdsCircle(depression, context.tolerances.radius / 2))) {
            entry.action = plansFor(entry.conflict, entry.type, entry.relation).front();
            std::ranges::move(
                Shape(depression).buffered(1.5 * context.tolerances.hair, Shape::Corners::Mitred).polygons(),
                std::back_inserter(patches));
        }
        if (entry.action || logUnresolved) {
            context.log.push_back(entry);
        }
    }
    return patches;
}

} // namespace

Polygons resolveSmallEminences(const Polygons& shoals, const LevelContext& context)
{
    const Tolerances& tolerances = context.tolerances;
    std::vector<std::uint8_t> isSmall(shoals.size());
    auto agents = collect<Agent>(
        shoals.size(),
        [&](std::size_t i, std::vector<Agent>& found) {
            const Ring& shell = shoals[i].rings.front();
            if (holdsCircle(shell, 0.98 * tolerances.radius)) {
                return;
            }
            const std::size_t onOutline = pointsOnOutline(shell, context);
            if (onOutline == 0 || (onOutline < shell.size() &&
                                   signedArea(shell) < smallestAreaSquareMm * tolerances.mm * tolerances.mm)) {
                isSmall[i] = 1;
                found.push_back({&shoals[i], summitOf(shoals[i], context), onOutline > 0});
            }
        },
        16);
    std::ranges::stable_sort(
        agents, {}, [](const Agent& agent) { return std::pair(agent.summit.chartedMetres, -areaOf(*agent.shoal)); });

    std::vector<std::span<const Point>> legibleRings;
    for (std::size_t i = 0; i < shoals.size(); ++i) {
        if (isSmall[i] == 0) {
            legibleRings.insert(legibleRings.end(), shoals[i].rings.begin(), shoals[i].rings.end());
        }
    }
    const SegmentIndex legible(legibleRings);
    for (const auto& wave : wavesOf(agents, tolerances)) {
        context.progress.throwIfCancelled();
        forEachIndex(
            wave.size(), [&](std::size_t i) { act(agents[wave[i]], legible, agents, context); }, 16);
    }
    Polygons patches;
    for (Agent& agent : agents) {
        context.log.push_back({agent.summit.position, context.levelMetres, FeatureType::Eminence, Conflict::Area,
                               Relation::None, agent.action});
        if (!agent.patch.rings.empty()) {
            patches.push_back(std::move(agent.patch));
        }
    }
    return patches;
}

Polygons enlargeRemainingRings(const Polygons& shoals, const LevelContext& context)
{
    return collect<Polygon>(
        shoals.size(),
        [&](std::size_t i, Polygons& found) {
            const Ring& shell = shoals[i].rings.front();
            if (!holdsCircle(shell, 0.98 * squeezedShare * context.tolerances.radius) &&
                cutAtOutline(shell, context.survey.coverage).size() == 1 && pointsOnOutline(shell, context) == 0) {
                const Point summit = summitOf(shoals[i], context).position;
                std::optional<Polygon> disc = ringFor(shell, summit, context);
                disc = disc ? disc : lastResortFor(shell, summit, context);
                if (disc && context.admits(*disc)) {
                    found.push_back(*disc);
                }
            }
        },
        16);
}

Polygons resolveSmallHoles(const Polygons& shoals, const LevelContext& context, bool logUnresolved)
{
    const std::vector<Ring> rings = ringsOf(shoals);
    const auto small = collect<Polygon>(
        rings.size(),
        [&](std::size_t i, Polygons& found) {
            if (signedArea(rings[i]) < 0 && !holdsCircle(rings[i], context.tolerances.radius) &&
                pointsOnOutline(rings[i], context) == 0 && !isWorthKeeping(rings[i], context)) {
                found.push_back(filled(rings[i]));
            }
        },
        16);
    return deleteDepressions(small, context, logUnresolved);
}

Polygons resolveSmallBays(const Polygons& shoals, const LevelContext& context)
{
    const double radius = context.tolerances.radius;
    Polygons bays = deepsBetween(shoals, context.survey.coverage);
    std::erase_if(bays, [&](const Polygon& bay) {
        const Ring& shell = bay.rings.front();
        if (signedArea(shell) > std::numbers::pi * radius * radius / 2) {
            return true;
        }
        const std::size_t onOutline = pointsOnOutline(shell, context);
        const bool hasContour = std::ranges::any_of(subdivided(shell, context.tolerances.mm / 10), [&](Point p) {
            return !context.survey.coverage.outline.nearest(p, context.tolerances.hair / 10);
        });
        return onOutline == 0 || !hasContour;
    });
    return deleteDepressions(bays, context, false);
}

Polygons resolveCollidingSummits(const Polygons& shoals, std::vector<Summit>& summits, const LevelContext& context)
{
    const Tolerances& tolerances = context.tolerances;
    std::vector<std::size_t> shoalOfRing;
    for (std::size_t i = 0; i < shoals.size(); ++i) {
        shoalOfRing.insert(shoalOfRing.end(), shoals[i].rings.size(), i);
    }
    const SegmentIndex index(shoals);
    std::vector<std::size_t> homes;
    std::vector<bool> hasSummit(shoals.size());
    for (const Summit& summit : summits) {
        const Segment* side = index.firstToTheEast(summit.position);
        homes.push_back(side ? shoalOfRing[side->line] : shoals.size());
        if (side) {
            hasSummit[homes.back()] = true;
        }
    }
    const std::size_t firstNew = summits.size();
    using Found = std::pair<Summit, std::size_t>;
    for (const auto& [summit, home] : collect<Found>(
             shoals.size(),
             [&](std::size_t i, std::vector<Found>& found) {
                 if (!hasSummit[i] && holdsCircle(shoals[i].rings.front(), 0.85 * tolerances.radius)) {
                     found.emplace_back(summitOf(shoals[i], context), i);
                 }
             },
             16)) {
        summits.push_back(summit);
        homes.push_back(home);
    }

    std::vector<Point> positions;
    positions.reserve(summits.size());
    for (const Summit& summit : summits) {
        positions.push_back(summit.position);
    }
    const auto neighbours = earlierNeighbours(positions, 2 * figureReachMm * tolerances.mm);
    Polygons patches;
    for (std::size_t own = firstNew; own < summits.size(); ++own) {
        for (const std::size_t other : neighbours[own]) {
            const Point offsetMm = (positions[other] - positions[own]) * (1 / tolerances.mm);
            if (homes[own] != homes[other] &&
                Figure(summits[own].chartedMetres).meets(Figure(summits[other].chartedMetres), offsetMm, 0.3)) {
                Polygon bridge = Shape(std::vector<Polyline>{{positions[own], positions[other]}})
                                     .buffered(tolerances.radius / 3)
                                     .polygons()
                                     .front();
                LogEntry entry{positions[own],     context.levelMetres, FeatureType::Eminence,
                               Conflict::Distance, Relation::Adjacent,  {}};
                if (context.lanes.areBarredBy(bridge)) {
                    entry.action = Action::Spare;
                } else if (context.admits(bridge)) {
                    entry.action = plansFor(entry.conflict, entry.type, entry.relation).front();
                    patches.push_back(std::move(bridge));
                }
                context.log.push_back(entry);
            }
        }
    }
    return patches;
}

} // namespace leadline
