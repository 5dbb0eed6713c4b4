#include "core/exchange/CellPairs.h"

#include "core/base/LocalNumber.h"
#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/exchange/CellLayers.h"
#include "core/exchange/S57Grid.h"
#include "core/exchange/S57Header.h"
#include "core/isobaths/Figure.h"

#include <map>
#include <numbers>
#include <set>

namespace leadline {

namespace {

/// Two roundings of one position to the grid lie no further apart.
constexpr double sameSteps = 1.5;

Point stepsAt(Point degrees, double eastDegrees)
{
    return {std::round((degrees.x + eastDegrees) * s57StepsPerDegree), std::round(degrees.y * s57StepsPerDegree)};
}

Box limitsInSteps(const Cell& cell, double eastDegrees)
{
    const Box degrees = limitsOf(cell);
    return {stepsAt(degrees.min, eastDegrees), stepsAt(degrees.max, eastDegrees)};
}

ChartLayers layersInSteps(Cell cell, double eastDegrees)
{
    ChartLayers layers = layersInDegrees(std::make_shared<const Cell>(std::move(cell)));
    layers.cell.reset();
    forEachRun(layers, [&](std::span<Point> run) {
        for (Point& point : run) {
            point = stepsAt(point, eastDegrees);
        }
    });
    return layers;
}

/// Gathers the findings of two cells.
class PairFindings {
public:
    PairFindings(const ComparedCell& one, const ComparedCell& other, SetReport& report)
        : m_files{one.path, other.path},
          m_gravest(one.isLeadlines && other.isLeadlines ? Severity::Hard : Severity::Warning), m_report(report)
    {
    }

    void add(SetFault fault, const QString& message, std::vector<Point> steps, Severity severity = Severity::Hard)
    {
        for (Point& place : steps) {
            place = {std::remainder(place.x / s57StepsPerDegree, 360), place.y / s57StepsPerDegree};
        }
        if (!steps.empty()) {
            m_report.findings.push_back({fault, std::max(severity, m_gravest), m_files, message, std::move(steps)});
        }
    }

private:
    QStringList m_files;
    Severity m_gravest;
    SetReport& m_report;
};

QString cellNameOf(const ComparedCell& cell)
{
    return cell.path.section('/', -1).section('.', 0, 0);
}

/// The depths that a cell allows at a place.
struct Promise {
    double leastMetres = -infinity;
    double greatestMetres = infinity;
};

Promise promiseIn(const AreaFeature& area)
{
    return {promiseOf(area), area.greatestMetres.value_or(infinity)};
}

Shape unionOfPolygons(const std::vector<const Polygon*>& polygons)
{
    std::vector<Shape> parts;
    parts.reserve(polygons.size());
    for (const Polygon* polygon : polygons) {
        Shape part(*polygon);
        parts.push_back(part.isValid() ? std::move(part) : Shape(part.madeValid().polygons()));
    }
    return Shape::unionOf(std::move(parts));
}

/// A place in each piece of common ground that is wider than rounding can make it, the widest first.
std::vector<Point> placesInBoth(const std::vector<const Polygon*>& some, const std::vector<const Polygon*>& others)
{
    if (some.empty() || others.empty()) {
        return {};
    }
    std::vector<Circle> circles;
    for (const Polygon& piece : unionOfPolygons(some).intersected(unionOfPolygons(others)).polygons()) {
        for (const Polygon& core : Shape(piece).bufferedRoughly(-sameSteps).polygons()) {
            const Box bounds = boundsOf(core.rings.front());
            circles.push_back(Shape(core).largestInnerCircle(distance(bounds.min, bounds.max) / 200));
        }
    }
    std::ranges::stable_sort(circles, std::greater(), &Circle::radius);
    std::vector<Point> places(circles.size());
    std::ranges::transform(circles, places.begin(), &Circle::centre);
    return places;
}

std::vector<const Polygon*> polygonsNear(const Polygons& polygons, const Box& box)
{
    std::vector<const Polygon*> near;
    for (const Polygon& polygon : polygons) {
        if (boundsOf(polygon.rings.front()).intersects(box)) {
            near.push_back(&polygon);
        }
    }
    return near;
}

std::vector<Point> overlapsOf(const ComparedCell& one, const ComparedCell& other)
{
    return placesInBoth(polygonsNear(one.layers.coverage, other.limits),
                        polygonsNear(other.layers.coverage, one.limits));
}

/// The millimetres of chart in one step, to the east and to the north.
Point stepMm(const ComparedCell& cell, Point at)
{
    const double north = cell.layers.scale.millimetres(111'200 / s57StepsPerDegree);
    return {north * std::cos(at.y / s57StepsPerDegree * std::numbers::pi / 180), north};
}

/// How many lines of each level end at each position.
using ContourEnds = std::map<std::array<double, 3>, int>;

ContourEnds contourEndsOf(const ComparedCell& cell)
{
    ContourEnds ends;
    for (const ContourFeature& contour : cell.layers.contours) {
        for (const Point end : {contour.points.front(), contour.points.back()}) {
            ++ends[{contour.depthMetres, end.x, end.y}];
        }
    }
    return ends;
}

/// Whether the place is on a side of the cell that the neighbour lies beyond, and not just round a corner from it.
bool facesNeighbour(const ComparedCell& cell, const ComparedCell& neighbour, Point place)
{
    const Box& own = cell.limits;
    const Box& other = neighbour.limits;
    const auto isAcross = [&](double Point::*across, double Point::*along) {
        const double side = other.centre().*across > own.centre().*across ? own.max.*across : own.min.*across;
        return std::abs(place.*across - side) <= sameSteps && place.*along >= other.min.*along &&
               place.*along <= other.max.*along;
    };
    return isAcross(&Point::x, &Point::y) || isAcross(&Point::y, &Point::x);
}

void matchContourEnds(const ComparedCell& cell, const ComparedCell& neighbour, PairFindings& findings,
                      SetReport& report)
{
    const ContourEnds answers = contourEndsOf(neighbour);
    std::map<double, std::vector<Point>> unmatched;
    for (const auto& [key, lines] : contourEndsOf(cell)) {
        const Point end{key[1], key[2]};
        // Data that stop just short of the border leave a gap, which must not hide the ends beside it.
        const double reach =
            facesNeighbour(cell, neighbour, end) ? std::max(sameSteps, 0.2 / stepMm(cell, end).y) : sameSteps;
        if (lines % 2 == 0 || !cell.endsAt(end) || !neighbour.index.coverage.covers(end, reach)) {
            continue;
        }
        ++report.contourEnds;
        if (answers.contains(key)) {
            ++report.matchedContourEnds;
        } else {
            unmatched[key[0]].push_back(end);
        }
    }
    for (auto& [level, places] : unmatched) {
        findings.add(SetFault::BorderMismatch,
                     Text::tr("the %1 m contour of %2 ends on the border, and %3 does not continue it")
                         .arg(localNumber(level), cellNameOf(cell), cellNameOf(neighbour)),
                     std::move(places));
    }
}

/// Whether the neighbour has, at the place, any depth of the range, or ground that says nothing of depths.
bool allows(const ComparedCell& neighbour, Point place, Promise range)
{
    const std::vector<std::size_t> areas = neighbour.index.areas.at(place, sameSteps);
    if (neighbour.index.withoutDepths.covers(place, sameSteps) || areas.empty()) {
        // A coast may run along the border, and then water meets land.
        return true;
    }
    return std::ranges::any_of(areas, [&](std::size_t id) {
        const Promise other = promiseIn(neighbour.layers.areas[id]);
        return other.leastMetres == range.leastMetres ||
               (other.leastMetres < range.greatestMetres && range.leastMetres < other.greatestMetres);
    });
}

/// Whether a contour of the cell runs through the place. One on a border is in only one of the two cells.
bool hasContourAt(const ComparedCell& cell, Point place)
{
    return std::ranges::any_of(cell.layers.contours, [&](const ContourFeature& contour) {
        return std::ranges::adjacent_find(contour.points, [&](Point a, Point b) {
                   return distanceSquaredToSegment(place, a, b) < sameSteps * sameSteps;
               }) != contour.points.end();
    });
}

/// The places on the border where the cell's areas are deeper or shoaler than all that the neighbour allows.
std::vector<Point> unmatchedDepthsOf(const ComparedCell& cell, const ComparedCell& neighbour)
{
    // Where two ranges change at different places, one of the stretches is wrong near its end.
    constexpr double inFromEnd = 3 * sameSteps;
    const Box near = neighbour.limits.grown(sameSteps);
    std::vector<Point> places;
    cell.index.areas.forCandidates(near, [&](std::size_t id) {
        cell.index.areas.outline(id).forSegments(near, [&](const Segment& side) {
            if (!cell.endsAt(side.from) || !cell.endsAt(side.to) || !cell.endsAt(lerp(side.from, side.to, 0.5))) {
                return; // It only leads to the border.
            }
            const double share = inFromEnd / distance(side.from, side.to);
            for (const double along : {0.5, share, 1 - share}) {
                const Point place = lerp(side.from, side.to, along);
                if (share < 0.5 && cell.endsAt(place) && neighbour.covers(place) &&
                    !allows(neighbour, place, promiseIn(cell.layers.areas[id])) && !hasContourAt(cell, place) &&
                    !hasContourAt(neighbour, place)) {
                    places.push_back(place);
                    break;
                }
            }
        });
    });
    return places;
}

void checkFigures(const ComparedCell& one, const ComparedCell& other, PairFindings& findings)
{
    const auto soundingsNear = [](const ComparedCell& cell, const ComparedCell& neighbour) {
        std::vector<ChartedSounding> near;
        std::ranges::copy_if(cell.layers.soundings, std::back_inserter(near), [&](const ChartedSounding& sounding) {
            const double reach = 2 * figureReachMm / stepMm(cell, sounding.position).x;
            return neighbour.limits.grown(reach).contains(sounding.position);
        });
        return near;
    };
    const std::vector<ChartedSounding> others = soundingsNear(other, one);
    std::vector<Point> repeated;
    std::vector<Point> colliding;
    for (const ChartedSounding& sounding : soundingsNear(one, other)) {
        const Point mm = stepMm(one, sounding.position);
        const Figure figure(sounding.chartedMetres);
        for (const ChartedSounding& next : others) {
            const Point steps = next.position - sounding.position;
            const Point offsetMm{steps.x * mm.x, steps.y * mm.y};
            if (length(steps) <= sameSteps) {
                repeated.push_back(sounding.position);
            } else if (length(offsetMm) < 2 * figureReachMm && figure.meets(Figure(next.chartedMetres), offsetMm, 0)) {
                colliding.push_back(sounding.position);
            }
        }
    }
    findings.add(SetFault::BorderFigures, Text::tr("both cells have the same sounding"), std::move(repeated));
    findings.add(SetFault::BorderFigures, Text::tr("figures overlap across the border"), std::move(colliding));
}

void checkWater(const ComparedCell& smaller, const ComparedCell& larger, PairFindings& findings)
{
    std::map<double, std::vector<const Polygon*>> byPromise;
    smaller.index.areas.forCandidates(larger.limits, [&](std::size_t id) {
        byPromise[promiseOf(smaller.layers.areas[id])].push_back(&smaller.layers.areas[id].polygon);
    });
    std::map<double, std::vector<Point>> shoalSoundings;
    for (const ChartedSounding& sounding : larger.layers.soundings) {
        double promise = infinity;
        for (const std::size_t id : smaller.index.areas.at(sounding.position, sameSteps)) {
            promise = std::min(promise, promiseOf(smaller.layers.areas[id]));
        }
        if (promise < infinity && sounding.measuredMetres < promise - depthNoiseMetres) {
            shoalSoundings[promise].push_back(sounding.position);
        }
    }
    for (const auto& [promise, polygons] : byPromise) {
        std::vector<const Polygon*> shoaler;
        std::vector<const Polygon*> perhapsShoaler;
        for (const AreaFeature& area : larger.layers.areas) {
            if (promiseOf(area) < promise - depthNoiseMetres) {
                const bool isCertain = area.isDredged || promiseIn(area).greatestMetres <= promise + depthNoiseMetres;
                (isCertain ? shoaler : perhapsShoaler).push_back(&area.polygon);
            }
        }
        const auto add = [&, depth = promise](const QString& message, std::vector<Point> places, Severity severity) {
            findings.add(SetFault::MoreWater, message.arg(cellNameOf(smaller), localNumber(depth), cellNameOf(larger)),
                         std::move(places), severity);
        };
        add(Text::tr("%1 shows at least %2 m where %3 is shoaler"), placesInBoth(polygons, shoaler), Severity::Hard);
        add(Text::tr("%1 shows at least %2 m where %3 has a shoaler sounding"), shoalSoundings[promise],
            Severity::Hard);
        // The shoalest range of a cell starts at the least depth anywhere in it, which says little of the place.
        add(Text::tr("%1 shows at least %2 m where %3 promises less"), placesInBoth(polygons, perhapsShoaler),
            Severity::Notice);
    }
    std::vector<const Polygon*> water;
    for (const auto& [promise, polygons] : byPromise) {
        water.insert(water.end(), polygons.begin(), polygons.end());
    }
    findings.add(SetFault::MoreWater,
                 Text::tr("%1 shows water where %2 has land").arg(cellNameOf(smaller), cellNameOf(larger)),
                 placesInBoth(water, polygonsNear(larger.layers.land, smaller.limits)));
}

std::vector<Point> extraSoundingsOf(const ComparedCell& smaller, const ComparedCell& larger)
{
    std::multimap<double, const ChartedSounding*> byLongitude;
    for (const ChartedSounding& sounding : larger.layers.soundings) {
        byLongitude.emplace(sounding.position.x, &sounding);
    }
    std::vector<Point> extra;
    for (const ChartedSounding& sounding : smaller.layers.soundings) {
        const Point at = sounding.position;
        const auto isSame = [&](const auto& entry) {
            return distance(entry.second->position, at) <= sameSteps &&
                   std::abs(entry.second->measuredMetres - sounding.measuredMetres) <= depthNoiseMetres;
        };
        // One on the limit may belong to a neighbour.
        if (larger.covers(at) && !larger.endsAt(at) &&
            std::none_of(byLongitude.lower_bound(at.x - sameSteps), byLongitude.upper_bound(at.x + sameSteps),
                         isSame)) {
            extra.push_back(at);
        }
    }
    return extra;
}

} // namespace

ComparedCell::ComparedCell(QString file, Cell cell, double eastDegrees)
    : path(std::move(file)), band(cell.header.band), isLeadlines(isLeadlinesCell(cell)),
      limits(limitsInSteps(cell, eastDegrees)), layers(layersInSteps(std::move(cell), eastDegrees)), index(layers),
      outline(layers.coverage)
{
}

bool ComparedCell::covers(Point steps) const
{
    return index.coverage.covers(steps, sameSteps);
}

bool ComparedCell::endsAt(Point steps) const
{
    return outline.nearest(steps, sameSteps) != nullptr;
}

void checkBorder(const ComparedCell& one, const ComparedCell& other, SetReport& report)
{
    PairFindings findings(one, other, report);
    std::vector<Point> overlaps = overlapsOf(one, other);
    if (!overlaps.empty()) {
        findings.add(SetFault::OverlappingData, Text::tr("both cells chart the same ground"), std::move(overlaps));
        return;
    }
    const auto runsAlong = [](const ComparedCell& cell, const ComparedCell& neighbour) {
        return std::ranges::any_of(cell.outline.segments(), [&](const Segment& side) {
            return distance(side.from, side.to) > 4 * sameSteps && neighbour.covers(lerp(side.from, side.to, 0.5));
        });
    };
    // Cells that meet at a corner have no border, but their figures may still collide.
    const bool isCorner =
        std::min(one.limits.max.x, other.limits.max.x) <= std::max(one.limits.min.x, other.limits.min.x) &&
        std::min(one.limits.max.y, other.limits.max.y) <= std::max(one.limits.min.y, other.limits.min.y);
    if (!isCorner) {
        report.borders += runsAlong(one, other) || runsAlong(other, one) ? 1 : 0;
        matchContourEnds(one, other, findings, report);
        matchContourEnds(other, one, findings, report);
        std::vector<Point> places = unmatchedDepthsOf(one, other);
        findings.add(SetFault::BorderMismatch, Text::tr("the depth areas differ across the border"),
                     places.empty() ? unmatchedDepthsOf(other, one) : std::move(places));
    }
    checkFigures(one, other, findings);
}

void checkScales(const ComparedCell& smaller, const ComparedCell& larger, SetReport& report)
{
    std::vector<Point> overlaps = overlapsOf(smaller, larger);
    if (overlaps.empty()) {
        return;
    }
    ++report.scalePairs;
    PairFindings findings(smaller, larger, report);
    if (smaller.band == larger.band && smaller.band > 0) {
        findings.add(SetFault::OverlappingData,
                     Text::tr("both cells chart the same ground for one navigational purpose"), std::move(overlaps),
                     Severity::Warning);
    }
    checkWater(smaller, larger, findings);
    findings.add(SetFault::ExtraSounding,
                 Text::tr("%1 has soundings that %2 lacks").arg(cellNameOf(smaller), cellNameOf(larger)),
                 extraSoundingsOf(smaller, larger));
}

} // namespace leadline
