#include "core/exchange/Shortcuts.h"

namespace leadline {
namespace {

/// Of what lies between a path and the straight line that closes it. Positive if the path bends to the left.
double areaBeside(std::span<const Point> path)
{
    double twice = 0;
    for (std::size_t i = 1; i + 1 < path.size(); ++i) {
        twice += cross(path[i] - path.front(), path[i + 1] - path.front());
    }
    return twice / 2;
}

/// The square millimetres that change sides, and as much as a small shift for each corner that could be seen.
double costOf(const Shortcut& shortcut, std::span<const Point> edge, const ChartRuler& ruler)
{
    const Point mmPerStep = ruler.inMm({1, 1});
    const auto old = edge.subspan(shortcut.first, shortcut.last - shortcut.first + 1);
    double cost = std::abs(areaBeside(shortcut.path) - areaBeside(old)) * mmPerStep.x * mmPerStep.y;
    Polyline line = shortcut.path;
    if (shortcut.first > 0) {
        line.insert(line.begin(), edge[shortcut.first - 1]);
    }
    if (shortcut.last + 1 < edge.size()) {
        line.push_back(edge[shortcut.last + 1]);
    }
    for (std::size_t i = 1; i + 1 < line.size(); ++i) {
        const double cosine =
            dot(normalised(ruler.inMm(line[i] - line[i - 1])), normalised(ruler.inMm(line[i + 1] - line[i])));
        cost += cosine < 0.75 ? 0.05 : 0;
    }
    return cost;
}

/// Whether the old path lies wholly on one side of every segment of the new one: 1 for the left, -1 for the right.
bool liesToOneSide(std::span<const Point> old, std::span<const Point> path, double side)
{
    return std::ranges::adjacent_find(path, [&](Point a, Point b) {
               return std::ranges::any_of(old, [&](Point p) { return side * cross(b - a, p - a) < 0; });
           }) == path.end();
}

/// Paths with the ends of the old one: the straight line, and on each side the lowest roof of two segments over it.
std::vector<Polyline> pathsAround(std::span<const Point> old, const ChartRuler& ruler)
{
    const Point chord = ruler.inMm(old.back() - old.front());
    const double width = length(chord);
    if (old.size() < 3 || width == 0) {
        return {};
    }
    std::vector<Polyline> paths{{old.front(), old.back()}};
    const Point along = normalised(chord);
    for (const Point up : {turnedLeft(along), turnedLeft(along) * -1}) {
        // The angles at which the roof must leave each end.
        double rise = 0;
        double fall = 0;
        for (const Point vertex : old.subspan(1, old.size() - 2)) {
            const Point offset = ruler.inMm(vertex - old.front());
            rise = std::max(rise, std::atan2(dot(offset, up), dot(offset, along)));
            fall = std::max(fall, std::atan2(dot(offset, up), width - dot(offset, along)));
        }
        if (rise == 0 || rise + fall >= 3) {
            continue;
        }
        const Point fromFirst = along * std::cos(rise) + up * std::sin(rise);
        const Point fromLast = along * -std::cos(fall) + up * std::sin(fall);
        // A side that is too short is carried on. The ridge is raised so that rounding cannot bring it inside.
        const double stepMm = length(ruler.inMm({1, 1}));
        const auto reach = [&](double opposite) {
            return std::max(width * std::sin(opposite) / std::sin(rise + fall), spacedMm + 2 * stepMm);
        };
        const double evenHeight = std::max(std::sqrt(std::max(0.0, std::pow(spacedMm + stepMm, 2) - width * width / 4)),
                                           width / 2 * std::tan(std::min(1.4, std::max(rise, fall))));
        for (const Point ridge :
             {fromFirst * reach(fall), chord + fromLast * reach(rise), chord * 0.5 + up * evenHeight}) {
            paths.push_back({old.front(), old.front() + ruler.inSteps(ridge + up * (1.5 * stepMm)), old.back()});
        }
    }
    return paths;
}

bool isSafeShortcut(const SpacedEdge& edge, std::span<const Point> old, std::span<const Point> path,
                    const ChartRuler& ruler)
{
    if (ruler.shortSegmentsIn(path) > 0 || old.front() == old.back()) {
        return false;
    }
    const bool movesRight = liesToOneSide(old, path, 1);
    const bool movesLeft = liesToOneSide(old, path, -1);
    const bool isSafe =
        (movesRight && movesLeft) || (movesRight && edge.mayMoveRight()) || (movesLeft && edge.mayMoveLeft());
    return isSafe && std::ranges::all_of(path, [&](Point p) { return ruler.isWithinShift(p, old); }) &&
           std::ranges::all_of(old, [&](Point p) { return ruler.isWithinShift(p, path); });
}

} // namespace

std::vector<Shortcut> shortcutsAt(const SpacedEdge& edge, std::size_t segment, const ChartRuler& ruler)
{
    constexpr std::size_t reach = 3;
    const Polyline& points = edge.points;
    // Among dense vertices, ends a tenth of a millimetre apart are choice enough.
    std::vector<std::size_t> lasts;
    for (std::size_t last = segment + 1; last < points.size() && lasts.size() < 12; ++last) {
        if (lasts.size() > reach && !ruler.isShort(points[segment], points[last], 1)) {
            break;
        }
        if (lasts.size() <= 1 || last + 1 == points.size() || !ruler.isShort(points[lasts.back()], points[last], 0.1)) {
            lasts.push_back(last);
        }
    }
    std::vector<Shortcut> shortcuts;
    for (std::size_t first = segment - std::min(segment, reach); first <= segment; ++first) {
        for (const std::size_t last : lasts) {
            const auto old = std::span(points).subspan(first, last - first + 1);
            for (Polyline& path : pathsAround(old, ruler)) {
                if (isSafeShortcut(edge, old, path, ruler)) {
                    Shortcut& shortcut = shortcuts.emplace_back(Shortcut{first, last, std::move(path)});
                    shortcut.cost = costOf(shortcut, points, ruler);
                }
            }
        }
    }
    return shortcuts;
}

} // namespace leadline
