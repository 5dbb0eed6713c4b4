#include "core/checks/LegibilityCheck.h"

#include "core/base/LineRuns.h"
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

/// Whether two points of a line are further apart along it than the length.
bool areFarAlong(const Polyline& line, std::size_t from, std::size_t to, double metres)
{
    const auto exceeds = [&](std::size_t first, std::size_t steps) {
        double passed = 0;
        for (std::size_t i = first; i < first + steps && passed <= metres; ++i) {
            passed += distance(line[i % (line.size() - 1)], line[i % (line.size() - 1) + 1]);
        }
        return passed > metres;
    };
    const auto [first, last] = std::minmax(from, to);
    return exceeds(first, last - first) && (!isClosed(line) || exceeds(last, line.size() - 1 - last + first));
}

/// The points of a run that are too close to another line, or to a far part of their own.
/// @param counts Whether a line is one to look at.
template <typename Counts>
LineRuns::Marks crowdedPointsOf(const LineRuns::Run& run, const Polyline& line, const LineRuns& all, double leastMetres,
                                Counts counts)
{
    const double reach = 0.9 * leastMetres;
    LineRuns::Marks marks(run.points.size() - 1);
    all.forRuns(run.bounds.grown(reach), [&](const LineRuns::Run& other) {
        for (std::size_t i = 0; i < marks.size() && counts(other.line); ++i) {
            const Box near = Box::around(run.points[i], reach);
            for (std::size_t k = 0; k + 1 < other.points.size() && other.bounds.intersects(near); ++k) {
                if (near.grown(leastMetres).contains(other.points[k]) &&
                    distanceSquaredToSegment(run.points[i], other.points[k], other.points[k + 1]) < reach * reach &&
                    (other.line != run.line || areFarAlong(line, run.first + i, other.first + k, 4 * leastMetres))) {
                    marks[i] = 1;
                }
            }
        }
    });
    return marks;
}

} // namespace

std::vector<Finding> findIllegibleLines(std::span<const ContourFeature> contours, const Tolerances& tolerances)
{
    return findIllegibleLines(contours, tolerances, {});
}

std::vector<Finding> findIllegibleLines(std::span<const ContourFeature> contours, const Tolerances& tolerances,
                                        const Recall& recall)
{
    std::vector<ContourFeature> lines = joinedEndToEnd(contours);
    const auto areFarApart = [&](Point a, Point b) {
        return lengthSquared(a - b) > tolerances.distance * tolerances.distance;
    };
    for (ContourFeature& line : lines) {
        if (std::ranges::adjacent_find(line.points, areFarApart) != line.points.end()) {
            line.points = subdivided(line.points, tolerances.distance);
        }
    }
    const auto isTooSmall = recall.each(
        "small rings", lines.size(),
        [&](std::size_t id) { return Fingerprint::of(lines[id].points, tolerances.radius); },
        [&](std::size_t id) {
            return isClosed(lines[id].points) && !holdsCircle(lines[id].points, 0.9 * tolerances.radius);
        });
    const LineRuns runs(spansOf(lines, &ContourFeature::points), tolerances.mm);
    // Of two lines only the later is reported. That hangs on the whole chart, so it is asked only where any are close.
    std::vector<LineRuns::Marks> crowded = runs.marks(
        recall, "crowded",
        [&](const LineRuns::Run& run) {
            return Fingerprint::of(runs.fingerprintIn(run.bounds.grown(5 * tolerances.distance)), tolerances.distance);
        },
        [&](const LineRuns::Run& run) {
            return crowdedPointsOf(run, lines[run.line].points, runs, tolerances.distance,
                                   [](std::uint32_t) { return true; });
        });
    for (const LineRuns::Run& run : runs.runs()) {
        const auto marks = std::span(crowded[run.line]).subspan(run.first, run.points.size() - 1);
        if (std::ranges::count(marks, 1) > 0) {
            std::ranges::copy(crowdedPointsOf(run, lines[run.line].points, runs, tolerances.distance,
                                              [&](std::uint32_t other) { return other <= run.line; }),
                              marks.begin());
        }
    }
    std::vector<Finding> findings;
    for (std::size_t id = 0; id < lines.size(); ++id) {
        const Polyline& line = lines[id].points;
        if (isTooSmall[id]) {
            findings.push_back(
                {FindingKind::SmallRing,
                 {boundsOf(line).centre()},
                 Text::tr("The %1 m ring is too small to hold a figure").arg(localNumber(lines[id].depthMetres))});
        }
        std::vector<Point> places;
        double crowdedMetres = 0;
        for (std::size_t i = 0; i < crowded[id].size(); ++i) {
            if (crowded[id][i] != 0) {
                places.push_back(line[i]);
                crowdedMetres += distance(line[i], line[i + 1]);
            }
        }
        if (crowdedMetres > tolerances.mm) {
            findings.push_back(
                {FindingKind::CrowdedLines, places,
                 Text::tr("The %1 m contour is too close to another line for %2 mm")
                     .arg(localNumber(lines[id].depthMetres), localNumber(crowdedMetres / tolerances.mm, 1)),
                 crowdedMetres});
        }
    }
    return findings;
}

} // namespace leadline
