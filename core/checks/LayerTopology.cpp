#include "core/checks/LayerTopology.h"

#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/checks/Places.h"

namespace leadline {

namespace {

/// A point that two segments which meet have in common.
Point meetingOf(const Segment& a, const Segment& b)
{
    const double turn = cross(a.to - a.from, b.to - b.from);
    return turn == 0 ? b.nearestTo(a.from) : lerp(a.from, a.to, cross(b.from - a.from, b.to - b.from) / turn);
}

bool shareAnEnd(const Segment& a, const Segment& b)
{
    return a.from == b.from || a.from == b.to || a.to == b.from || a.to == b.to;
}

/// Where an invalid polygon's rings meet. If they do not, a hole is astray.
Point faultOf(const Polygon& polygon, const SegmentIndex& outline)
{
    for (const Segment& own : outline.segments()) {
        std::optional<Point> fault;
        outline.forSegments(own.bounds(), [&](const Segment& other) {
            const std::size_t apart = std::max(own.index, other.index) - std::min(own.index, other.index);
            const bool adjoins = own.line == other.line && (apart <= 1 || apart + 2 == polygon.rings[own.line].size());
            if (!adjoins && segmentsMeet(own.from, own.to, other.from, other.to)) {
                fault = meetingOf(own, other);
            }
        });
        if (fault) {
            return *fault;
        }
    }
    return polygon.rings.back().front();
}

/// The segments of the areas and the coverage that do not cancel out. Where areas tile the coverage, each segment is
/// run once each way, so only these can border an overlap or a gap.
std::vector<Segment> unpairedSegments(const ChartLayers& layers)
{
    std::vector<std::pair<std::array<double, 4>, int>> runs;
    const auto add = [&](const Polygon& polygon, int sign) {
        for (const Ring& ring : polygon.rings) {
            for (std::size_t i = 0; i + 1 < ring.size(); ++i) {
                const Point a = ring[i];
                const Point b = ring[i + 1];
                const bool forward = std::pair(a.x, a.y) < std::pair(b.x, b.y);
                runs.emplace_back(forward ? std::array{a.x, a.y, b.x, b.y} : std::array{b.x, b.y, a.x, a.y},
                                  forward ? sign : -sign);
            }
        }
    };
    for (const AreaFeature& area : layers.areas) {
        add(area.polygon, 1);
    }
    for (const Polygon& polygon : layers.land) {
        add(polygon, 1);
    }
    for (const Polygon& polygon : layers.withoutDepths) {
        add(polygon, 1);
    }
    for (const Polygon& polygon : layers.coverage) {
        add(polygon, -1);
    }
    std::ranges::sort(runs);
    std::vector<Segment> unpaired;
    int balance = 0;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        const auto& [ends, sign] = runs[i];
        balance += sign;
        if ((i + 1 == runs.size() || runs[i + 1].first != ends) && std::exchange(balance, 0) != 0) {
            unpaired.push_back({{ends[0], ends[1]}, {ends[2], ends[3]}});
        }
    }
    return unpaired;
}

enum class Tiling : std::uint8_t { Sound, Overlap, Gap };

Tiling tilingAt(const LayerIndex& index, Point point)
{
    const std::vector<std::size_t> areas = index.areas.at(point);
    const auto dredged = std::ranges::count_if(areas, [&](std::size_t id) { return index.layers.areas[id].isDredged; });
    const double margin = index.toleranceMetres / 2;
    if (areas.empty()) {
        const auto isWellInside = [&](std::size_t patch) { return !index.coverage.isOnEdge(patch, point, margin); };
        const bool isGap = std::ranges::any_of(index.coverage.at(point), isWellInside) &&
                           !index.areas.covers(point, margin) && !index.promisesNothingAt(point, margin);
        return isGap ? Tiling::Gap : Tiling::Sound;
    }
    const auto isAshore = [&](std::size_t land) { return !index.land.isOnEdge(land, point, margin); };
    return dredged > 1 || std::ssize(areas) - dredged > 1 || std::ranges::any_of(index.land.at(point), isAshore)
               ? Tiling::Overlap
               : Tiling::Sound;
}

/// Visits points along a segment, about a millimetre of chart apart.
template <typename Visit>
void alongSegment(const Segment& segment, ChartScale scale, Visit visit)
{
    const int steps = static_cast<int>(std::clamp(scale.millimetres(distance(segment.from, segment.to)), 1.0, 1e4));
    for (int step = 0; step < steps; ++step) {
        visit(lerp(segment.from, segment.to, (step + 0.5) / steps));
    }
}

} // namespace

std::vector<Finding> findTouchingContours(std::span<const ContourFeature> contours, ChartScale scale)
{
    std::vector<std::span<const Point>> lines;
    for (const ContourFeature& contour : contours) {
        lines.emplace_back(contour.points);
    }
    const SegmentIndex index(lines);
    const auto endsAt = [&](const Segment& segment, Point point) {
        return (segment.index == 0 && segment.from == point) ||
               (segment.index + 2 == lines[segment.line].size() && segment.to == point);
    };
    const auto continues = [&](const Segment& a, const Segment& b) {
        if (a.line == b.line && (a.index + 1 == b.index || b.index + 1 == a.index)) {
            return true;
        }
        return shareAnEnd(a, b) && contours[a.line].depthMetres == contours[b.line].depthMetres &&
               (a.line == b.line || !(isClosed(lines[a.line]) || isClosed(lines[b.line]))) &&
               ((endsAt(a, a.from) && endsAt(b, a.from)) != (endsAt(a, a.to) && endsAt(b, a.to)));
    };
    const auto segments = index.segments();
    const auto places = collect<Point>(segments.size(), [&](std::size_t i, std::vector<Point>& found) {
        const Segment& own = segments[i];
        index.forSegments(own.bounds(), [&](const Segment& other) {
            if (&other > &own && !continues(own, other) && segmentsMeet(own.from, own.to, other.from, other.to)) {
                found.push_back(meetingOf(own, other));
            }
        });
    });
    return atPlaces({FindingKind::TouchingLines, {}, Text::tr("Two lines touch or cross")}, places, scale);
}

std::vector<Finding> findFaultyAreas(const LayerIndex& index, const Progress& progress)
{
    const ChartLayers& layers = index.layers;
    if (layers.areas.empty()) {
        return {};
    }
    auto findings = collect<Finding>(
        layers.areas.size(),
        [&](std::size_t id, std::vector<Finding>& found) {
            progress.throwIfCancelled();
            const Polygon& polygon = layers.areas[id].polygon;
            if (!Shape(polygon).isValid()) {
                found.push_back({FindingKind::BrokenArea,
                                 {faultOf(polygon, index.areas.outline(id))},
                                 Text::tr("The outline of a depth area crosses itself, or has a hole astray")});
            }
        },
        8);
    const std::vector<Segment> unpaired = unpairedSegments(layers);
    const auto faults = collect<std::pair<Tiling, Point>>(
        unpaired.size(),
        [&](std::size_t i, auto& found) {
            progress.throwIfCancelled();
            const Point across = turnedLeft(normalised(unpaired[i].to - unpaired[i].from)) * index.toleranceMetres;
            alongSegment(unpaired[i], layers.scale, [&](Point point) {
                for (const Point beside : {point + across, point - across}) {
                    if (const Tiling tiling = tilingAt(index, beside); tiling != Tiling::Sound) {
                        found.emplace_back(tiling, beside);
                    }
                }
            });
        },
        256);
    std::vector<Point> overlaps;
    std::vector<Point> gaps;
    for (const auto& [tiling, place] : faults) {
        (tiling == Tiling::Gap ? gaps : overlaps).push_back(place);
    }
    append(findings, atPlaces({FindingKind::BrokenArea, {}, Text::tr("A depth area overlaps another, or land")},
                              overlaps, layers.scale));
    append(findings, atPlaces({FindingKind::BrokenArea, {}, Text::tr("The depth areas leave a gap in the coverage")},
                              gaps, layers.scale));
    return findings;
}

std::vector<bool> areasOnTop(const LayerIndex& index)
{
    return areasOnTop(index, LayerRecall(index.layers));
}

std::vector<bool> areasOnTop(const LayerIndex& index, const LayerRecall& known)
{
    const std::vector<AreaFeature>& areas = index.layers.areas;
    const auto keyOf = [&](std::size_t id) {
        return Fingerprint::of(areas[id].polygon, promiseOf(areas[id]),
                               known.areasNear(index.areas.outline(id).bounds().grown(index.toleranceMetres)));
    };
    const auto tops = known.recall.each("tops", areas.size(), keyOf, [&](std::size_t id) {
        const auto bordersShoaler = [&](const Segment& segment) {
            const Point middle = lerp(segment.from, segment.to, 0.5);
            bool shoaler = index.land.covers(middle, index.toleranceMetres);
            index.areas.forCandidates(Box::around(middle, index.toleranceMetres), [&](std::size_t other) {
                shoaler = shoaler || (promiseOf(areas[other]) < promiseOf(areas[id]) &&
                                      index.areas.isOnEdge(other, middle, index.toleranceMetres));
            });
            return shoaler;
        };
        return std::ranges::none_of(index.areas.outline(id).segments(), bordersShoaler);
    });
    std::vector<bool> isOnTop(areas.size());
    for (std::size_t id = 0; id < areas.size(); ++id) {
        isOnTop[id] = tops[id];
    }
    return isOnTop;
}

} // namespace leadline
