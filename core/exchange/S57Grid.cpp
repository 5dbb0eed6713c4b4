#include "core/exchange/S57Grid.h"

#include "core/base/Errors.h"
#include "core/base/Text.h"
#include "core/io/Crs.h"
#include <map>

namespace leadline {

namespace {

constexpr double weldMetres = 1e-3;

std::vector<Polyline*> linesOf(ChartLayers& layers)
{
    std::vector<Polyline*> lines;
    forEachPolygon(layers, [&](Polygon& polygon) {
        for (Ring& ring : polygon.rings) {
            lines.push_back(&ring);
        }
    });
    for (ContourFeature& contour : layers.contours) {
        lines.push_back(&contour.points);
    }
    for (PlainFeature& feature : layers.shore) {
        for (Polyline& run : feature.footprint.runs) {
            if (run.size() > 1) {
                lines.push_back(&run);
            }
        }
    }
    return lines;
}

/// Where a vertex of one line lies on another, rounding would part the two and leave a sliver.
void weld(ChartLayers& layers)
{
    const std::vector<Polyline*> lines = linesOf(layers);
    const auto order = [](Point p) { return std::pair(p.x, p.y); };
    std::vector<Point> vertices;
    for (const Polyline* line : lines) {
        vertices.insert(vertices.end(), line->begin(), line->end());
    }
    std::ranges::sort(vertices, {}, order);
    vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
    std::vector<Polyline> dots;
    dots.reserve(vertices.size());
    for (const Point vertex : vertices) {
        dots.push_back({vertex, vertex});
    }
    const SegmentIndex index(dots);
    // Each vertex gives way to the first of those beside it.
    std::vector<Point> welded = vertices;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        std::size_t first = i;
        index.forSegments(Box::around(vertices[i], weldMetres),
                          [&](const Segment& dot) { first = std::min<std::size_t>(first, dot.line); });
        welded[i] = welded[first];
    }
    forEachIndex(
        lines.size(),
        [&](std::size_t id) {
            const Polyline& line = *lines[id];
            Polyline result;
            for (std::size_t i = 0; i + 1 < line.size(); ++i) {
                const Segment segment{line[i], line[i + 1]};
                std::vector<std::pair<double, std::uint32_t>> passed;
                index.forSegments(segment.bounds().grown(weldMetres), [&](const Segment& dot) {
                    const double share = dot.from == segment.from ? -1 : shareAlong(dot.from, segment.from, segment.to);
                    const bool isBetween =
                        share > 0 && share < 1 && distance(dot.from, segment.nearestTo(dot.from)) < weldMetres;
                    if (dot.from == segment.to) {
                        passed.emplace_back(2, dot.line);
                    } else if (share < 0 || isBetween) {
                        passed.emplace_back(share, dot.line);
                    }
                });
                std::ranges::sort(passed);
                for (const auto& [share, vertex] : passed) {
                    if (result.empty() || result.back() != welded[vertex]) {
                        result.push_back(welded[vertex]);
                    }
                }
            }
            *lines[id] = std::move(result);
        },
        16);
}

/// The corner of the grid's cell that lies furthest to the right of the path, or to its left.
Point cornerBeside(Point before, Point at, Point after, bool toTheLeft)
{
    const double side = toTheLeft ? 1 : -1;
    Point best;
    double bestClearance = -infinity;
    for (const double x : {std::floor(at.x), std::ceil(at.x)}) {
        for (const double y : {std::floor(at.y), std::ceil(at.y)}) {
            const Point step = Point{x, y} - at;
            const double clearance =
                std::min(side * cross(normalised(at - before), step), side * cross(normalised(after - at), step));
            if (clearance > bestClearance) {
                bestClearance = clearance;
                best = {x, y};
            }
        }
    }
    return best;
}

/// Where the vertices between two areas go, and those of dredged areas, which shrink.
std::map<std::pair<double, double>, Point> safeRoundings(const ChartLayers& layers)
{
    struct Claim {
        double leastMetres;
        Point rounded;
        bool isShared;
    };
    std::map<std::pair<double, double>, Claim> claims;
    for (const AreaFeature& area : layers.areas) {
        const double least = area.isDredged ? infinity : area.leastMetres.value_or(-infinity);
        for (const Ring& ring : area.polygon.rings) {
            for (std::size_t i = 0; i + 1 < ring.size(); ++i) {
                const Claim claim{
                    least, cornerBeside(ring[i == 0 ? ring.size() - 2 : i - 1], ring[i], ring[i + 1], area.isDredged),
                    area.isDredged};
                if (const auto [entry, isNew] = claims.try_emplace({ring[i].x, ring[i].y}, claim); !isNew) {
                    entry->second = least < entry->second.leastMetres ? claim : entry->second;
                    entry->second.isShared = true;
                }
            }
        }
    }
    std::map<std::pair<double, double>, Point> roundings;
    for (const auto& [vertex, claim] : claims) {
        if (claim.isShared) {
            roundings.emplace_hint(roundings.end(), vertex, claim.rounded);
        }
    }
    return roundings;
}

/// What is smaller than a step becomes a point, so that it is not lost.
void dropRepeats(Footprint& footprint)
{
    if (footprint.kind == Footprint::Kind::Point) {
        return;
    }
    const Footprint point = Footprint::at(footprint.runs.front().front());
    for (Polyline& run : footprint.runs) {
        run.erase(std::unique(run.begin(), run.end()), run.end());
    }
    std::erase_if(footprint.runs, [&](const Polyline& run) {
        return run.size() < (footprint.kind == Footprint::Kind::Area ? 4U : 2U);
    });
    if (footprint.runs.empty()) {
        footprint = point;
    }
}

} // namespace

ChartLayers onS57Grid(ChartLayers layers)
{
    return onS57Grid(std::move(layers), 0);
}

ChartLayers onS57Grid(ChartLayers layers, double aboutLongitude)
{
    std::erase_if(layers.shore, [](const PlainFeature& feature) { return feature.footprint.runs.empty(); });
    if (layers.reference.crsWkt.isEmpty()) {
        throw InputError(Text::tr(
            "S-57 holds longitude and latitude, and this chart is in local metres. Import the survey with its CRS."));
    }
    weld(layers);
    const Reprojection toDegrees(layers.reference.crsWkt, wgs84Wkt());
    forEachRun(layers, [&](std::span<Point> run) {
        toDegrees.apply(run);
        for (Point& point : run) {
            point.x -= std::abs(point.x - aboutLongitude) > 180 ? std::copysign(360, point.x - aboutLongitude) : 0;
            point = point * s57StepsPerDegree;
        }
    });
    const auto roundings = safeRoundings(layers);
    Box bounds;
    forEachRun(layers, [&](std::span<Point> run) {
        for (Point& point : run) {
            const auto safe = roundings.find({point.x, point.y});
            point = safe != roundings.end() ? safe->second : Point{std::round(point.x), std::round(point.y)};
            bounds.add(point);
        }
    });
    if (bounds.width() > 180 * s57StepsPerDegree) {
        throw InputError(Text::tr(
            "An S-57 cell cannot lie across 180 degrees, or around a pole. Chart each side as a sheet of its own."));
    }
    // Whatever is smaller than a step is gone.
    const auto isGone = [](const Polygon& polygon) { return polygon.rings.front().size() < 4; };
    std::erase_if(layers.areas, [&](const AreaFeature& area) { return isGone(area.polygon); });
    std::erase_if(layers.contours, [](const ContourFeature& contour) { return contour.points.size() < 2; });
    std::ranges::for_each(layers.dangers, dropRepeats, &Danger::footprint);
    std::ranges::for_each(layers.shore, dropRepeats, &PlainFeature::footprint);
    return layers;
}

} // namespace leadline
