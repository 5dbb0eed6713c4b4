#include "core/checks/Places.h"

#include "core/base/DisjointSets.h"
#include <map>

namespace leadline {

std::vector<std::vector<std::uint32_t>> groupsOf(std::span<const Point> positions, double distanceMetres)
{
    using Square = std::array<std::int64_t, 2>;
    std::map<Square, std::uint32_t> firstInSquare;
    DisjointSets groups(positions.size());
    for (std::uint32_t i = 0; i < positions.size(); ++i) {
        const Point place = positions[i] * (1 / distanceMetres);
        groups.join(i, firstInSquare.try_emplace({std::llround(place.x), std::llround(place.y)}, i).first->second);
    }
    for (const auto& [square, first] : firstInSquare) {
        for (const auto& [east, north] : {std::pair(1, -1), {1, 0}, {1, 1}, {0, 1}}) {
            const auto neighbour = firstInSquare.find({square[0] + east, square[1] + north});
            if (neighbour != firstInSquare.end()) {
                groups.join(first, neighbour->second);
            }
        }
    }
    return groups.groups();
}

std::vector<Finding> atPlaces(const Finding& finding, std::span<const Point> positions, ChartScale scale)
{
    std::vector<Finding> findings;
    for (const auto& members : groupsOf(positions, scale.metres(4))) {
        Finding& one = findings.emplace_back(finding);
        one.magnitude = static_cast<double>(members.size());
        for (const std::uint32_t member : members) {
            one.places.push_back(positions[member]);
        }
    }
    return findings;
}

void append(std::vector<Finding>& findings, const std::vector<Finding>& more)
{
    findings.insert(findings.end(), more.begin(), more.end());
}

} // namespace leadline
