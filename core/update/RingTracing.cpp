#include "core/update/RingTracing.h"

#include "core/base/Errors.h"
#include "core/base/SegmentIndex.h"
#include "core/base/Text.h"
#include "core/update/Noding.h"

#include <map>
#include <numbers>

namespace leadline {

namespace {

[[noreturn]] void failToClose()
{
    throw InputError(
        Text::tr("An area of the chart near the survey is not closed, or crosses itself. Check the chart."));
}

/// Turning as far left as possible at each junction keeps to one area. The walk is cut wherever it meets itself.
std::vector<std::vector<std::size_t>> simpleLoops(const std::vector<Polyline>& lines)
{
    std::multimap<std::pair<double, double>, std::size_t> leaving;
    for (std::size_t id = 0; id < lines.size(); ++id) {
        leaving.emplace(positionKey(lines[id].front()), id);
    }
    const auto following = [&](const Polyline& line) {
        const Point back = line[line.size() - 2] - line.back();
        const auto [first, last] = leaving.equal_range(positionKey(line.back()));
        if (first == last) {
            failToClose();
        }
        const auto clockwiseFromBack = [&](const auto& entry) {
            const Point out = lines[entry.second][1] - line.back();
            const double angle = std::atan2(cross(out, back), dot(out, back));
            return angle > 0 ? angle : angle + 2 * std::numbers::pi;
        };
        return std::ranges::min_element(first, last, {}, clockwiseFromBack)->second;
    };
    std::vector<std::vector<std::size_t>> loops;
    std::vector<bool> done(lines.size());
    for (std::size_t start = 0; start < lines.size(); ++start) {
        std::vector<std::size_t> walk;
        std::map<std::pair<double, double>, std::size_t> placeInWalk;
        for (std::size_t id = start; !done[id]; id = following(lines[id])) {
            done[id] = true;
            placeInWalk[positionKey(lines[id].front())] = walk.size();
            walk.push_back(id);
            if (const auto met = placeInWalk.find(positionKey(lines[id].back())); met != placeInWalk.end()) {
                const auto first = walk.begin() + static_cast<std::ptrdiff_t>(met->second);
                for (const std::size_t member : loops.emplace_back(first, walk.end())) {
                    placeInWalk.erase(positionKey(lines[member].front()));
                }
                walk.erase(first, walk.end());
            }
        }
        if (!walk.empty()) {
            failToClose();
        }
    }
    return loops;
}

} // namespace

std::vector<TracedArea> traceAreas(const std::vector<Polyline>& lines)
{
    std::vector<TracedArea> areas;
    std::vector<TracedArea> holes;
    for (std::vector<std::size_t>& loop : simpleLoops(lines)) {
        Ring ring{lines[loop.front()].front()};
        for (const std::size_t id : loop) {
            ring.insert(ring.end(), lines[id].begin() + 1, lines[id].end());
        }
        const bool isOuter = signedArea(ring) > 0;
        (isOuter ? areas : holes).push_back({{std::move(loop)}, {{std::move(ring)}}});
    }
    std::vector<std::pair<double, std::size_t>> smallestFirst;
    std::vector<SegmentIndex> outlines;
    for (std::size_t id = 0; id < areas.size() && !holes.empty(); ++id) {
        smallestFirst.emplace_back(areaOf(areas[id].polygon), id);
        outlines.emplace_back(areas[id].polygon.rings.front());
    }
    std::ranges::sort(smallestFirst);
    for (TracedArea& hole : holes) {
        Ring& ring = hole.polygon.rings.front();
        const auto holder = std::ranges::find_if(smallestFirst, [&](const auto& entry) {
            return outlines[entry.second].encloses(lerp(ring[0], ring[1], 0.5));
        });
        if (holder == smallestFirst.end()) {
            failToClose();
        }
        areas[holder->second].rings.push_back(std::move(hole.rings.front()));
        areas[holder->second].polygon.rings.push_back(std::move(ring));
    }
    return areas;
}

} // namespace leadline
