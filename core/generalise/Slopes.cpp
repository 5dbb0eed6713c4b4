#include "core/generalise/Slopes.h"

#include "core/generalise/Edges.h"
#include "core/generalise/GroundOverlay.h"

namespace leadline {
namespace {

using Marks = LineRuns::Marks;

/// The runs of marks that have a bit set, as stretches of points.
std::vector<Stretch> runsOf(const Marks& marks, std::uint8_t bit = 1)
{
    std::vector<Stretch> runs;
    const auto isSet = [&](std::uint8_t mark) { return (mark & bit) != 0; };
    for (auto first = std::ranges::find_if(marks, isSet); first != marks.end();) {
        const auto last = std::find_if_not(first, marks.end(), isSet);
        runs.push_back(
            {static_cast<std::size_t>(first - marks.begin()), static_cast<std::size_t>(last - marks.begin())});
        first = std::find_if(last, marks.end(), isSet);
    }
    return runs;
}

std::span<const Point> pointsIn(const Polyline& line, Stretch stretch)
{
    return std::span(line).subspan(stretch.first, stretch.last - stretch.first + 1);
}

void flip(Marks& marks)
{
    for (std::uint8_t& mark : marks) {
        mark ^= 1U;
    }
}

/// Clears a bit in the runs that are shorter than the length, unless one is the whole line.
void clearShortRuns(Marks& marks, const Polyline& line, double leastMetres, std::uint8_t bit = 1)
{
    const std::vector<Stretch> runs = runsOf(marks, bit);
    const bool wraps = runs.size() > 1 && isClosed(line) && runs.front().first == 0 && runs.back().last == marks.size();
    for (const Stretch& run : runs) {
        double metres = lengthOf(pointsIn(line, run));
        if (wraps && (&run == &runs.front() || &run == &runs.back())) {
            metres += lengthOf(pointsIn(line, &run == &runs.front() ? runs.back() : runs.front()));
        }
        for (std::size_t i = run.first; i < run.last && metres < leastMetres && run.last - run.first < marks.size();
             ++i) {
            marks[i] &= static_cast<std::uint8_t>(~bit);
        }
    }
}

/// Tells which segments of the drawn lines a level must make room for.
class Crowding {
public:
    static constexpr std::uint8_t pushes = 1;
    static constexpr std::uint8_t isSteep = 2;

    Crowding(const TracedLevel& traced, const Ground* deeper, const LevelContext& context)
        : m_traced(traced), m_deeper(deeper), m_context(context), m_distance(context.tolerances.distance),
          m_reach(m_distance + 0.2 * context.tolerances.mm)
    {
    }

    Fingerprint surroundingsOf(const LineRuns::Run& run) const
    {
        const Fingerprint contours = m_traced.contours.fingerprintIn(run.bounds.grown(m_reach));
        if (contours == Fingerprint{} && m_traced.shoals.encloses(lerp(run.points[0], run.points[1], 0.5))) {
            return contours;
        }
        const Box near = run.bounds.grown(2 * m_distance);
        return Fingerprint::of(contours, m_traced.shoals.fingerprintIn(run.bounds), m_context.constraintsNear(near),
                               m_deeper != nullptr ? m_deeper->fingerprintIn(near) : Fingerprint{});
    }

    Marks marksOf(const LineRuns::Run& run) const
    {
        const SegmentIndex contours = m_traced.contours.indexIn(run.bounds.grown(m_reach));
        Marks marks(run.points.size() - 1);
        std::optional<bool> isInDeepWater;
        for (std::size_t i = 0; i < marks.size(); ++i) {
            const Point middle = lerp(run.points[i], run.points[i + 1], 0.5);
            bool isNear = false;
            contours.forSegments(Box::around(middle, m_reach), [&](const Segment&) { isNear = true; });
            if (isNear) {
                isInDeepWater.reset();
            } else if (!isInDeepWater) {
                isInDeepWater = !m_traced.shoals.encloses(middle);
            }
            if (isInDeepWater.value_or(true)) {
                marks[i] = markOf(middle, turnedLeft(normalised(run.points[i] - run.points[i + 1])));
            }
        }
        return marks;
    }

private:
    std::uint8_t markOf(Point middle, Point outwards) const
    {
        const Point beyond = middle + outwards * (1.5 * m_distance);
        const bool steep =
            m_deeper != nullptr && !m_deeper->encloses(beyond) && m_context.survey.coverage.outline.encloses(beyond);
        // No line is pushed into a channel, and an intermediate one leaves room for the channel's own.
        const bool isFree = !m_context.lanes.areBarredBy(middle, 0.9 * m_distance) &&
                            (m_deeper == nullptr || !m_context.deeperLanes.areBarredBy(middle, 2 * m_distance));
        return (steep ? isSteep : 0) | (isFree ? pushes : 0);
    }

    const TracedLevel& m_traced;
    const Ground* m_deeper;
    const LevelContext& m_context;
    double m_distance;
    double m_reach;
};

void omitFrom(Contour& contour, Marks omitted, bool isForTheCoast, const LevelContext& context)
{
    const Polyline& line = contour.points;
    const double shortestMetres = shortestLineMm * context.tolerances.mm;
    for (const Stretch gap : contour.omitted) {
        std::fill_n(omitted.begin() + static_cast<std::ptrdiff_t>(gap.first), gap.last - gap.first, 1);
    }
    if (isForTheCoast) {
        // Every line that ends on the coast comes near it, and is still drawn up to it.
        clearShortRuns(omitted, line, shortestMetres);
    }
    flip(omitted);
    clearShortRuns(omitted, line, shortestMetres);
    flip(omitted);
    const std::vector<Stretch> before = std::exchange(contour.omitted, runsOf(omitted));
    for (const Stretch gap : contour.omitted) {
        const std::size_t middle = (gap.first + gap.last) / 2;
        if (std::ranges::none_of(before, [&](Stretch old) { return old.first <= middle && middle < old.last; })) {
            context.log.push_back({line[middle], context.levelMetres, FeatureType::Undefined, Conflict::Distance,
                                   Relation::Descendant, Action::Omit});
        }
    }
}

std::vector<Stretch> stretchesInTheWay(const Ring& ring, const LevelContext& context)
{
    const Tolerances& tolerances = context.tolerances;
    const bool isReach = signedArea(ring) < 0;
    const Point end = std::ranges::max(ring, {}, [&](Point p) { return distance(p, ring.front()); });
    const Point otherEnd = std::ranges::max(ring, {}, [&](Point p) { return distance(p, end); });
    Marks inTheWay(ring.size() - 1);
    for (std::size_t i = 0; i < inTheWay.size(); ++i) {
        const Point middle = lerp(ring[i], ring[i + 1], 0.5);
        const bool isInTheWay =
            isReach ? std::min(distance(middle, end), distance(middle, otherEnd)) < 1.2 * tolerances.distance
                    : context.deeperLanes.areBarredBy(middle, 1.5 * tolerances.distance);
        inTheWay[i] = isInTheWay ? 1 : 0;
    }
    if (std::ranges::count(inTheWay, 1) == 0 || holdsCircle(ring, 0.91 * tolerances.radius) ||
        (isReach && !context.lanes.areBarredBy(filled(ring)))) {
        return {};
    }
    flip(inTheWay);
    clearShortRuns(inTheWay, ring, shortestLineMm * tolerances.mm);
    flip(inTheWay);
    return runsOf(inTheWay);
}

} // namespace

Ground displacements(const DrawnLines& drawn, const TracedLevel& traced, const Ground* deeper,
                     const LevelContext& context)
{
    const Crowding crowding(traced, deeper, context);
    std::vector<Marks> marks = drawn.runs.marks(
        context.recall, "crowding", [&](const LineRuns::Run& run) { return crowding.surroundingsOf(run); },
        [&](const LineRuns::Run& run) { return crowding.marksOf(run); });
    std::vector<std::span<const Point>> crowded;
    Fingerprint key;
    for (std::size_t id = 0; id < marks.size(); ++id) {
        const Polyline& line = drawn.lines[id];
        clearShortRuns(marks[id], line, 3 * context.tolerances.mm, Crowding::isSteep);
        std::ranges::replace(marks[id], Crowding::pushes | Crowding::isSteep, 0);
        const std::vector<Stretch> runs = runsOf(marks[id], Crowding::pushes);
        const bool inDepression = !runs.empty() && isClosed(line) && signedArea(line) < 0;
        const FeatureType type = inDepression ? FeatureType::Depression : FeatureType::Eminence;
        const Relation relation = inDepression ? Relation::Parent : Relation::Descendant;
        for (const Stretch run : runs) {
            key.add(crowded.emplace_back(pointsIn(line, run)));
            context.log.push_back({line[(run.first + run.last) / 2], context.levelMetres, type, Conflict::Distance,
                                   relation, plansFor(Conflict::Distance, type, relation).front()});
        }
    }
    return patchesOf("displacements", key, context, [&](const Recall&) {
        return Patches{collect<Ring>(
            crowded.size(),
            [&](std::size_t i, std::vector<Ring>& strips) {
                strips.push_back(stripRightOf(crowded[i], context.tolerances.distance));
            },
            32)};
    });
}

void omitCrowdedStretches(std::vector<Contour>& contours, const LineRuns& drawn, const LevelContext& context)
{
    omitCrowdedStretches(contours, drawn, 0.91 * context.tolerances.distance, context);
}

void omitCrowdedStretches(std::vector<Contour>& contours, const LineRuns& drawn, double reachMetres,
                          const LevelContext& context)
{
    const auto surroundings = [&](const LineRuns::Run& run) {
        return Fingerprint::of(drawn.fingerprintIn(run.bounds.grown(reachMetres)), reachMetres,
                               fingerprintOfGround(context.byHandIndex, run.bounds));
    };
    const auto findCrowded = [&](const LineRuns::Run& run) {
        const SegmentIndex near = drawn.indexIn(run.bounds.grown(reachMetres));
        const auto isCrowded = [&](Point point) {
            return near.nearest(point, reachMetres) != nullptr && !context.byHandIndex.encloses(point);
        };
        Marks marks(run.points.size() - 1);
        for (std::size_t i = 0; i < marks.size(); ++i) {
            const Point from = run.points[i];
            const Point to = run.points[i + 1];
            marks[i] = isCrowded(from) || isCrowded(to) || isCrowded(lerp(from, to, 0.5)) ? 1 : 0;
        }
        return marks;
    };
    std::vector<Marks> crowded = LineRuns(spansOf(contours, &Contour::points), context.tolerances.mm)
                                     .marks(context.recall, "omitted", surroundings, findCrowded);
    for (std::size_t id = 0; id < contours.size(); ++id) {
        if (std::ranges::count(crowded[id], 1) > 0) {
            omitFrom(contours[id], std::move(crowded[id]), reachMetres > context.tolerances.distance, context);
        }
    }
}

void makeWayForChannels(std::vector<Contour>& contours, const LevelContext& context)
{
    const Tolerances& tolerances = context.tolerances;
    std::vector<Contour*> rings;
    for (Contour& contour : contours) {
        if (isClosed(contour.points) && contour.omitted.empty() && lengthOf(contour.points) <= 400 * tolerances.mm) {
            rings.push_back(&contour);
        }
    }
    const auto omitted = context.recall.each(
        "in the way", rings.size(),
        [&](std::size_t i) {
            const Ring& ring = rings[i]->points;
            return Fingerprint::of(ring, context.constraintsNear(boundsOf(ring).grown(1.5 * tolerances.distance)));
        },
        [&](std::size_t i) { return stretchesInTheWay(rings[i]->points, context); });
    for (std::size_t i = 0; i < rings.size(); ++i) {
        rings[i]->omitted = omitted[i];
    }
}

} // namespace leadline
