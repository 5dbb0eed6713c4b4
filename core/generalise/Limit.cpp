#include "core/generalise/Limit.h"

#include "core/base/Shape.h"
#include "core/base/Stations.h"
#include "core/base/Text.h"
#include "core/generalise/Shoals.h"
#include "core/generalise/Snake.h"
#include "core/surface/BuildSurface.h"
#include "core/survey/Corners.h"
#include "core/survey/Water.h"

namespace leadline {
namespace {

/// Sides at least this long were meant to be straight, as the edge of a grid is.
constexpr double straightSideMm = 6;
constexpr double widestSliverMm = 2;
/// Less bridged ground than this is not worth a zone of its own.
constexpr double narrowestZoneMm = 4;

Shape closedBy(const Shape& shape, double widthMetres, const Tolerances& tolerances)
{
    return shape.buffered(widthMetres / 2 + tolerances.hair, Shape::Corners::Mitred).buffered(-widthMetres / 2);
}

/// Cuts a ring into runs that are ragged, which count as inside, and runs that are straight or on land.
std::vector<RingPart> raggedParts(const Ring& ring, const SegmentIndex& land, double mm)
{
    const std::size_t sides = ring.size() - 1;
    const auto isRagged = [&](std::size_t side) {
        const Point from = ring[side % sides];
        const Point to = ring[side % sides + 1];
        return distance(from, to) < straightSideMm * mm && !(land.encloses(from) && land.encloses(to));
    };
    std::vector<RingPart> parts;
    const auto add = [&](Point to, bool ragged) {
        if (parts.empty() || parts.back().isInside != ragged) {
            parts.push_back({{parts.empty() ? ring.front() : parts.back().points.back()}, ragged});
        }
        parts.back().points.push_back(to);
    };
    for (std::size_t side = 0; side < sides; ++side) {
        // A step between two straight sides needs some of each to be smoothed along.
        const double share = 0.4 * straightSideMm * mm / distance(ring[side], ring[side + 1]);
        if (share <= 0.4 && isRagged(side + sides - 1)) {
            add(lerp(ring[side], ring[side + 1], share), true);
        }
        const bool leadsIn = share <= 0.4 && isRagged(side + 1);
        if (leadsIn) {
            add(lerp(ring[side + 1], ring[side], share), false);
        }
        add(ring[side + 1], leadsIn || isRagged(side));
    }
    if (parts.size() > 1 && parts.front().isInside == parts.back().isInside) {
        parts.back().points.insert(parts.back().points.end(), parts.front().points.begin() + 1,
                                   parts.front().points.end());
        parts.erase(parts.begin());
    }
    return parts;
}

/// With joints at stations, so that its nodes do not depend on where it starts.
SnakeInput tetheredAlong(const Polyline& line, double mm)
{
    SnakeInput input;
    for (const Polyline& piece : piecesBetween(line, stationsAlong(line, 3.5 * mm, 2.4 * mm))) {
        if (!input.line.empty()) {
            input.joints.push_back(input.line.size() - 1);
        }
        input.line.insert(input.line.end(), piece.begin() + (input.line.empty() ? 0 : 1), piece.end());
    }
    input.held.assign(input.line.size(), false);
    input.tethered.assign(input.line.size(), true);
    return input;
}

Ring smoothedOutwards(const Ring& ring, const SegmentIndex& land, const Tolerances& tolerances)
{
    Ring smoothed;
    for (const RingPart& part : raggedParts(ring, land, tolerances.mm)) {
        Polyline points = part.points;
        if (part.isInside && lengthOf(points) > tolerances.mm) {
            const SnakeInput input = tetheredAlong(subdivided(points, tolerances.mm), tolerances.mm);
            points = relaxSnakes({&input, 1}, tolerances).front();
        }
        smoothed.insert(smoothed.end(), points.begin() + (smoothed.empty() ? 0 : 1), points.end());
    }
    return smoothed.size() > 3 && signedArea(smoothed) * signedArea(ring) > 0 ? smoothed : ring;
}

/// Holes that could hardly be seen.
void fillPinholes(Polygons& polygons, double mm)
{
    for (Polygon& polygon : polygons) {
        std::erase_if(polygon.rings,
                      [&](const Ring& ring) { return signedArea(ring) < 0 && -signedArea(ring) < 0.6 * mm * mm; });
    }
}

Polygons smoothedLimit(const Survey& survey, const Polygons& sounded, const Tolerances& tolerances,
                       const Progress& progress)
{
    Polygons limit =
        simplifiedBetweenCorners(closedBy(Shape(sounded), tolerances.distance, tolerances), tolerances.hair / 4);
    fillPinholes(limit, tolerances.mm);
    std::vector<Ring*> rings;
    for (Polygon& polygon : limit) {
        for (Ring& ring : polygon.rings) {
            rings.push_back(&ring);
        }
    }
    const SegmentIndex land(survey.land);
    forEachIndex(
        rings.size(),
        [&](std::size_t i) {
            progress.throwIfCancelled();
            *rings[i] = smoothedOutwards(*rings[i], land, tolerances);
        },
        1);
    // The snake is not trusted to have kept all that was sounded.
    Polygons whole = sounded;
    for (const Polygon& polygon : limit) {
        std::ranges::move(Shape(polygon).madeValid().polygons(), std::back_inserter(whole));
    }
    return unite(whole);
}

/// The narrow gaps that have the survey on one side and land on another.
Polygons sliversBeside(const Polygons& limit, const Polygons& land, const Tolerances& tolerances)
{
    const Shape both = Shape(limit).united(Shape(land));
    const double radius = widestSliverMm / 2 * tolerances.mm;
    const Polygons gaps = both.buffered(radius).buffered(-radius - tolerances.hair).without(both).polygons();
    const SegmentIndex water(limit);
    const SegmentIndex shore(land);
    Polygons slivers;
    for (const Polygon& gap : gaps) {
        Polyline besideWater;
        Polyline corners;
        for (const Ring& part : gap.rings) {
            std::ranges::copy(part, std::back_inserter(corners));
        }
        std::ranges::copy_if(corners, std::back_inserter(besideWater),
                             [&](Point p) { return water.nearest(p, tolerances.hair / 4); });
        if (!besideWater.empty() &&
            std::ranges::any_of(corners, [&](Point p) { return shore.nearest(p, tolerances.hair / 4); })) {
            // An unsurveyed creek is not followed far inland.
            const Shape near(polygonOf(boundsOf(besideWater).grown(15 * tolerances.mm)));
            std::ranges::move(
                Shape(gap).intersected(near).buffered(tolerances.hair / 2, Shape::Corners::Mitred).polygons(),
                std::back_inserter(slivers));
        }
    }
    return slivers;
}

/// Whether the shore is anywhere further from the soundings than one of them stands for.
bool hasUnsoundedShore(const Polygons& slivers, const Survey& survey, ChartScale scale)
{
    const double widthMetres = std::max(survey.coverage.spacingMetres, scale.metres(surfaceSpacingMm));
    return std::ranges::any_of(slivers, [&](const Polygon& sliver) {
        return std::ranges::any_of(subdivided(sliver.rings.front(), widthMetres / 2),
                                   [&](Point p) { return !survey.soundings.shoalestNear(p, 0.9 * widthMetres); });
    });
}

/// Without strips too narrow to show, whether bridged or sounded: a lone track does not make the ground known.
Polygons zonesWorthShowing(const Polygons& bridged, double mm)
{
    if (bridged.empty()) {
        return {};
    }
    const double radius = narrowestZoneMm / 2 * mm;
    // The last millimetre takes the zone across the limit of the data, so that no thin rim of the better zone is left.
    return Shape(bridged)
        .buffered(mm / 2)
        .simplified(mm / 10)
        .buffered(-radius - mm / 2)
        .buffered(radius + mm)
        .simplified(mm / 10)
        .polygons();
}

/// The holes in water and land together, and the straits between patches that nearly meet.
std::vector<OpenGap> findOpenGaps(const Coverage& coverage, const Polygons& land, double mm)
{
    std::vector<OpenGap> gaps;
    const Polygons charted =
        Shape(coverage.polygons).buffered(mm / 100, Shape::Corners::Mitred).united(Shape(land)).polygons();
    const SegmentIndex index(charted);
    const auto isSounded = [&](Point p) { return coverage.outline.nearest(p, mm / 10) != nullptr; };
    std::vector<std::size_t> patchOfRing;
    for (std::size_t patch = 0; patch < charted.size(); ++patch) {
        patchOfRing.insert(patchOfRing.end(), charted[patch].rings.size(), patch);
    }
    for (std::size_t patch = 0; patch < charted.size(); ++patch) {
        for (const Ring& hole : std::span(charted[patch].rings).subspan(1)) {
            if (std::ranges::any_of(hole, isSounded)) {
                const Circle widest = Shape(filled(hole)).largestInnerCircle(lengthOf(hole) / 500);
                gaps.push_back({widest.centre, 2 * widest.radius});
            }
        }
        OpenGap strait{{}, 20 * mm};
        const double area = areaOf(charted[patch]);
        for (const Point point : area > 25 * mm * mm && charted.size() > 1
                                     ? subdivided(charted[patch].rings.front(), 2 * mm)
                                     : Polyline{}) {
            index.forSegments(Box::around(point, strait.widthMetres), [&](const Segment& other) {
                const double metres = distance(point, other.nearestTo(point));
                if (patchOfRing[other.line] != patch && metres < strait.widthMetres && isSounded(point) &&
                    isSounded(other.from) &&
                    std::pair(areaOf(charted[patchOfRing[other.line]]), patchOfRing[other.line]) >
                        std::pair(area, patch)) {
                    strait = {lerp(point, other.nearestTo(point), 0.5), metres};
                }
            });
        }
        if (strait.widthMetres < 20 * mm) {
            gaps.push_back(strait);
        }
    }
    return gaps;
}

bool hasOnlyStraightSides(const Polygons& polygons, double mm)
{
    return std::ranges::all_of(ringsOf(polygons), [&](const Ring& ring) {
        return std::ranges::adjacent_find(
                   ring, [&](Point a, Point b) { return distance(a, b) < straightSideMm * mm; }) == ring.end();
    });
}

} // namespace

std::shared_ptr<const Survey> fittedToScale(const std::shared_ptr<const Survey>& survey, ChartScale scale,
                                            const Progress& progress)
{
    if (survey->charted) {
        return survey;
    }
    requireSensibleSheet(survey->soundings.bounds(), scale);
    progress.report(Text::tr("Finding the surveyed area"));
    const Tolerances tolerances({}, scale);
    const auto fitted = std::make_shared<Survey>(*survey);
    fitted->unfitted = survey->unfitted ? survey->unfitted : std::make_shared<const Coverage>(survey->coverage);
    Coverage coverage = *fitted->unfitted;
    Polygons limit = coverage.polygons;
    if (survey->water.empty()) {
        const bool isStraight = hasOnlyStraightSides(limit, tolerances.mm);
        if (!isStraight) {
            limit = smoothedLimit(*survey, limit, tolerances, progress);
        } else if (!survey->land.empty()) {
            limit = Shape(limit).buffered(1e-5 * coverage.spacingMetres, Shape::Corners::Mitred).polygons();
        }
        if (!survey->land.empty()) {
            const Polygons slivers = sliversBeside(limit, survey->land, tolerances);
            coverage.reachesShore = hasUnsoundedShore(slivers, *survey, scale);
            limit = grown(std::move(limit), slivers);
        }
        fillPinholes(limit, tolerances.mm);
        if (!survey->land.empty()) {
            limit = offTheLand(unite(limit), survey->land, coverage.spacingMetres / 2);
            std::erase_if(limit, [&](const Polygon& patch) { return !holdsASounding(patch, survey->soundings); });
        } else if (!isStraight) {
            // Also with no land: it parts rings that touch, as holes do where a sounded corner meets the smoothed line.
            limit = offTheLand(unite(limit), {}, coverage.spacingMetres / 2);
        }
    }
    coverage.bridged = zonesWorthShowing(coverage.bridged, tolerances.mm);
    fitted->coverage = coverageOf(std::move(limit), coverage);
    fitted->coverage.openGaps = findOpenGaps(fitted->coverage, survey->land, tolerances.mm);
    const bool isSame = fitted->coverage.polygons == survey->coverage.polygons && fitted->coverage.bridged.empty() &&
                        survey->coverage.bridged.empty() && fitted->coverage.openGaps.empty() && !survey->unfitted;
    return isSame ? survey : fitted;
}

} // namespace leadline
