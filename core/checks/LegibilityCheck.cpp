#include "core/checks/LegibilityCheck.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/generalise/Shoals.h"
#include <map>

namespace leadline {

namespace {

/// Files cut a contour into pieces, whose ends must not count as crowding each other.
std::vector<ContourFeature> joinedEndToEnd(std::span<const ContourFeature> pieces)
{
    std::multimap<std::array<double, 3>, std::size_t> byEnd;
    for (std::size_t id = 0; id < pieces.size(); ++id) {
        for (const Point end : {pieces[id].points.front(), pieces[id].points.back()}) {
            byEnd.emplace(std::array{end.x, end.y, pieces[id].depthMetres}, id);
        }
    }
    std::vector<bool> used(pieces.size());
    const auto extend = [&](ContourFeature& contour) {
        Polyline& line = contour.points;
        while (!isClosed(line)) {
            const auto [first, last] = byEnd.equal_range({line.back().x, line.back().y, contour.depthMetres});
            const auto next = std::find_if(first, last, [&](const auto& entry) { return !used[entry.second]; });
            if (next == last) {
                return;
            }
            used[next->second] = true;
            const Polyline& more = pieces[next->second].points;
            if (more.front() == line.back()) {
                line.insert(line.end(), more.begin() + 1, more.end());
            } else {
                line.insert(line.end(), more.rbegin() + 1, more.rend());
            }
        }
    };
    std::vector<ContourFeature> joined;
    for (std::size_t id = 0; id < pieces.size(); ++id) {
        if (!used[id]) {
            used[id] = true;
            ContourFeature& contour = joined.emplace_back(pieces[id]);
            for (int end = 0; end < 2; ++end) {
                extend(contour);
                std::ranges::reverse(contour.points);
            }
        }
    }
    return joined;
}

} // namespace

std::vector<Finding> findIllegibleLines(std::span<const ContourFeature> contours, const Tolerances& tolerances)
{
    std::vector<Polyline> lines;
    std::vector<double> depths;
    for (const ContourFeature& contour : joinedEndToEnd(contours)) {
        lines.push_back(subdivided(contour.points, tolerances.distance));
        depths.push_back(contour.depthMetres);
    }
    const SegmentIndex index(lines);
    return collect<Finding>(
        lines.size(),
        [&](std::size_t id, std::vector<Finding>& found) {
            const Polyline& line = lines[id];
            if (isClosed(line) && !holdsCircle(line, 0.9 * tolerances.radius)) {
                found.push_back({FindingKind::SmallRing,
                                 {boundsOf(line).centre()},
                                 Text::tr("The %1 m ring is too small to hold a figure").arg(localNumber(depths[id]))});
            }
            std::vector<double> passed{0};
            for (std::size_t i = 1; i < line.size(); ++i) {
                passed.push_back(passed.back() + distance(line[i - 1], line[i]));
            }
            std::vector<Point> crowded;
            double crowdedMetres = 0;
            for (std::size_t i = 0; i + 1 < line.size(); ++i) {
                bool near = false;
                index.forSegments(Box::around(line[i], tolerances.distance), [&](const Segment& other) {
                    const double along = other.line == id ? std::abs(passed[other.index] - passed[i]) : 0;
                    const bool isElsewhere =
                        other.line < id ||
                        (other.line == id &&
                         std::min(along, isClosed(line) ? passed.back() - along : along) > 4 * tolerances.distance);
                    near = near ||
                           (isElsewhere && distance(line[i], other.nearestTo(line[i])) < 0.9 * tolerances.distance);
                });
                if (near) {
                    crowded.push_back(line[i]);
                    crowdedMetres += passed[i + 1] - passed[i];
                }
            }
            if (crowdedMetres > tolerances.mm) {
                found.push_back({FindingKind::CrowdedLines, crowded,
                                 Text::tr("The %1 m contour is too close to another line for %2 mm")
                                     .arg(localNumber(depths[id]), localNumber(crowdedMetres / tolerances.mm, 1)),
                                 crowdedMetres});
            }
        },
        16);
}

} // namespace leadline
