#include "core/generalise/Channels.h"

#include "core/base/SegmentIndex.h"
#include "core/base/Shape.h"

namespace leadline {
namespace {

constexpr double leastBasinSquareMm = 25;
constexpr double shortestChannelMm = 20;

Point innerPoint(const Polygon& polygon, const Tolerances& tolerances)
{
    // Just inside the middle of the longest side, which is well clear of any corner.
    const Ring& ring = polygon.rings.front();
    std::size_t longest = 1;
    for (std::size_t i = 2; i < ring.size(); ++i) {
        longest = lengthSquared(ring[i] - ring[i - 1]) > lengthSquared(ring[longest] - ring[longest - 1]) ? i : longest;
    }
    return lerp(ring[longest - 1], ring[longest], 0.5) +
           turnedLeft(normalised(ring[longest] - ring[longest - 1])) * (tolerances.hair / 4);
}

/// Halfway across the narrowest gap between a basin and the larger ones; if possible, one that was water.
Point sillBetween(const Polygon& basin, const SegmentIndex& larger, const SegmentIndex& formerWater)
{
    double least = infinity;
    bool wasWater = false;
    Point sill;
    for (const Ring& ring : basin.rings) {
        for (const Point point : ring) {
            if (const Segment* segment = larger.nearest(point, wasWater ? least : infinity)) {
                const Point across = segment->nearestTo(point);
                const bool isWater = formerWater.encloses(lerp(point, across, 0.5));
                if (std::pair(!isWater, distance(point, across)) < std::pair(!wasWater, least)) {
                    least = distance(point, across);
                    wasWater = isWater;
                    sill = lerp(point, across, 0.5);
                }
            }
        }
    }
    return sill;
}

/// The middle of the longest run of a centre line that is charted too shoal. A short run at an end is no break.
template <typename IsClosed>
std::optional<Point> longestBreakIn(const Polyline& line, IsClosed isClosedAt, double mm)
{
    std::optional<Point> place;
    double longest = -1;
    for (auto first = std::ranges::find_if(line, isClosedAt); first != line.end();) {
        const auto end = std::find_if_not(first, line.end(), isClosedAt);
        const double metres = lengthOf({first, end});
        if (metres > longest && (metres > 8 * mm || (first != line.begin() && end != line.end()))) {
            longest = metres;
            place = first[(end - first) / 2];
        }
        first = std::find_if(end, line.end(), isClosedAt);
    }
    return place;
}

} // namespace

std::vector<Point> findClosedChannels(const Polygons& before, const Polygons& after, const Tolerances& tolerances)
{
    const SegmentIndex index(before);
    std::vector<std::size_t> bodyOfRing;
    for (std::size_t i = 0; i < before.size(); ++i) {
        bodyOfRing.insert(bodyOfRing.end(), before[i].rings.size(), i);
    }
    std::vector<Polygons> remains(before.size());
    for (const Polygon& basin : after) {
        if (const Segment* side = index.firstToTheEast(innerPoint(basin, tolerances)); side && side->runsNorth()) {
            remains[bodyOfRing[side->line]].push_back(basin);
        }
    }
    std::vector<Point> places;
    for (std::size_t body = 0; body < before.size(); ++body) {
        Polygons& basins = remains[body];
        const Box bounds = boundsOf(before[body].rings.front());
        if (basins.empty() && distance(bounds.min, bounds.max) > shortestChannelMm * tolerances.mm) {
            places.push_back(Shape(before[body]).largestInnerCircle(tolerances.mm / 4).centre);
        }
        std::erase_if(basins, [&](const Polygon& basin) {
            return areaOf(basin) < leastBasinSquareMm * tolerances.mm * tolerances.mm;
        });
        std::ranges::stable_sort(basins, std::greater{}, [](const Polygon& basin) { return areaOf(basin); });
        while (basins.size() > 1) {
            const Polygon smallest = std::move(basins.back());
            basins.pop_back();
            places.push_back(sillBetween(smallest, SegmentIndex(basins), index));
        }
    }
    return places;
}

std::vector<ClosedChannel> describeClosures(std::span<const Channel> channels, std::span<const ClosedChannel> parted,
                                            const Isobaths& chart, const Soundings& soundings, DepthRounding rounding,
                                            const Tolerances& tolerances)
{
    const AreaLocator locator(chart);
    const auto promisedAt = [&](Point point) {
        const AreaId area = locator.areaAt(point);
        return area == noArea ? infinity : chart.bands.leastMetres(chart.areas[area].band);
    };
    std::vector<ClosedChannel> closures;
    for (const Channel& channel : channels) {
        const auto isClosedAt = [&](Point point) { return promisedAt(point) < channel.levelMetres; };
        if (const auto place = longestBreakIn(channel.centreLine, isClosedAt, tolerances.mm)) {
            closures.push_back({*place, channel.levelMetres, std::max(channel.controllingMetres, channel.levelMetres),
                                promisedAt(*place)});
        }
    }
    const std::size_t ofChannels = closures.size();
    for (ClosedChannel closure : parted) {
        const auto isSame = [&](const ClosedChannel& other) {
            return other.levelMetres == closure.levelMetres &&
                   distance(other.place, closure.place) < 10 * tolerances.mm;
        };
        if (std::ranges::none_of(std::span(closures).first(ofChannels), isSame)) {
            if (promisedAt(closure.place) < closure.levelMetres) {
                const double measured = chartedDepth(soundings.depths()[*soundings.nearest(closure.place)], rounding);
                closure.measuredMetres = std::max(measured, closure.levelMetres);
                closure.chartedMetres = promisedAt(closure.place);
            }
            closures.push_back(closure);
        }
    }
    std::erase_if(closures, [](const ClosedChannel& closure) { return closure.measuredMetres.value_or(1) <= 0; });
    return closures;
}

} // namespace leadline
