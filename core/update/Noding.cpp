#include "core/update/Noding.h"

#include "core/base/SegmentIndex.h"

namespace leadline {

namespace {

/// Whether the segment passes through the unit square around a whole position.
bool passesThrough(const Segment& segment, Point centre)
{
    const Point along = segment.to - segment.from;
    // Nudged, so that a line through a corner passes through one of the two squares that it only touches.
    const double side = cross(along, centre - segment.from) + cross(along, {1.0 / 1024, 1.0 / 65'536});
    return segment.bounds().contains(centre) && 2 * std::abs(side) <= std::abs(along.x) + std::abs(along.y);
}

std::optional<Point> roundedCrossing(const Segment& a, const Segment& b)
{
    const double fromSide = cross(b.to - b.from, a.from - b.from);
    const double toSide = cross(b.to - b.from, a.to - b.from);
    if (!(fromSide * toSide < 0 && cross(a.to - a.from, b.from - a.from) * cross(a.to - a.from, b.to - a.from) < 0)) {
        return std::nullopt;
    }
    const Point offset = (a.to - a.from) * (fromSide / (fromSide - toSide));
    return a.from + Point{std::floor(offset.x + 0.5 - 1.0 / 1024), std::floor(offset.y + 0.5 - 1.0 / 65'536)};
}

SegmentIndex dotsAt(std::vector<Point> points)
{
    std::ranges::sort(points, {}, positionKey);
    points.erase(std::unique(points.begin(), points.end()), points.end());
    std::vector<Point> twice;
    twice.reserve(2 * points.size());
    std::vector<std::span<const Point>> dots;
    dots.reserve(points.size());
    for (const Point point : points) {
        twice.insert(twice.end(), 2, point);
        dots.emplace_back(std::span(twice).last(2));
    }
    return SegmentIndex(dots);
}

} // namespace

std::vector<Polyline> snapRounded(const std::vector<Polyline>& lines, std::size_t firstNew)
{
    const SegmentIndex index(lines);
    const SegmentIndex fresh = dotsAt(collect<Point>(index.segments().size(), [&](std::size_t i, auto& found) {
        const Segment& own = index.segments()[i];
        if (own.line < firstNew) {
            return;
        }
        found.push_back(own.from);
        found.push_back(own.to);
        index.forSegments(own.bounds(), [&](const Segment& other) {
            if (other.line < firstNew || &other < &own) {
                if (const std::optional<Point> crossing = roundedCrossing(own, other)) {
                    found.push_back(*crossing);
                }
            }
        });
    }));
    std::vector<Polyline> noded(lines.size());
    forEachIndex(
        lines.size(),
        [&](std::size_t id) {
            const Polyline& line = lines[id];
            std::vector<Point> passed;
            for (std::size_t i = 0; i + 1 < line.size(); ++i) {
                const Segment own{line[i], line[i + 1]};
                const auto consider = [&](Point point) {
                    if (point != own.from && point != own.to && passesThrough(own, point)) {
                        passed.push_back(point);
                    }
                };
                passed.clear();
                fresh.forSegments(own.bounds(), [&](const Segment& dot) { consider(dot.from); });
                if (id >= firstNew || !passed.empty()) {
                    index.forSegments(own.bounds(), [&](const Segment& other) {
                        consider(other.from);
                        consider(other.to);
                    });
                }
                std::ranges::sort(passed, {}, [&](Point point) { return dot(point - own.from, own.to - own.from); });
                noded[id].push_back(own.from);
                noded[id].insert(noded[id].end(), passed.begin(), passed.end());
            }
            noded[id].push_back(line.back());
            noded[id].erase(std::unique(noded[id].begin(), noded[id].end()), noded[id].end());
        },
        16);
    return noded;
}

} // namespace leadline
