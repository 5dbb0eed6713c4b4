#include "core/survey/Spacing.h"

#include <array>
#include <numbers>

namespace leadline {
namespace {

/// Measures up to a thousand of the positions, and returns the finite results in order of size.
template <typename Measure>
std::vector<double> measureSample(std::span<const Point> positions, Measure measure)
{
    const std::size_t count = std::min<std::size_t>(positions.size(), 1000);
    auto values = collect<double>(
        count,
        [&](std::size_t i, std::vector<double>& found) {
            const double value = measure(positions[i * positions.size() / count]);
            if (std::isfinite(value)) {
                found.push_back(value);
            }
        },
        32);
    std::ranges::sort(values);
    return values;
}

/// The radius that holds a sounding in five of eight directions. A track fills four at most,
/// so on single-beam lines this is the distance to the next line, even from the outermost one.
double surroundingRadius(const Soundings& soundings, Point centre)
{
    constexpr std::size_t mostVisited = 50'000;
    std::array<double, 8> nearestSquared{};
    nearestSquared.fill(infinity);
    double reachSquared = infinity;
    std::size_t visited = 0;
    soundings.tree().forItemsNear(centre, reachSquared, [&](std::size_t id) {
        const Point offset = soundings.positions()[id] - centre;
        if (++visited > mostVisited && std::isinf(reachSquared)) {
            reachSquared = -1;
        }
        if (offset == Point{} || lengthSquared(offset) >= reachSquared) {
            return;
        }
        const auto direction =
            static_cast<std::size_t>(std::atan2(offset.y, offset.x) * 4 / std::numbers::pi + 8.5) % 8;
        if (lengthSquared(offset) < nearestSquared[direction]) {
            nearestSquared[direction] = lengthSquared(offset);
            auto sorted = nearestSquared;
            std::ranges::sort(sorted);
            reachSquared = sorted[4];
        }
    });
    return reachSquared < 0 ? infinity : std::sqrt(reachSquared);
}

} // namespace

double nearestSpacingMetres(const Soundings& soundings)
{
    const auto spacings = measureSample(soundings.positions(), [&](Point position) {
        const auto nearest = soundings.nearest(position, 0);
        return nearest ? distance(position, soundings.positions()[*nearest]) : infinity;
    });
    return spacings.empty() ? 0 : spacings[spacings.size() / 2];
}

GapEstimate estimateGap(const Soundings& soundings)
{
    const std::vector<Point>& positions = soundings.positions();
    const auto radii = measureSample(positions, [&](Point position) { return surroundingRadius(soundings, position); });
    if (radii.empty()) {
        return {};
    }
    const double median = radii[radii.size() / 2];
    const auto typical = std::ranges::count_if(radii, [&](double r) { return r > median / 1.5 && r < median * 1.5; });
    // Scattered soundings leave wider chance gaps than a grid of the same density, hence the upper decile.
    // A factor just over two bridges one missing line or cell.
    return {.metres = 2.1 * std::min(radii[radii.size() * 9 / 10], 1.5 * median),
            .isRegular = typical > 0.7 * std::min<double>(positions.size(), 1000)};
}

bool spreadsOverAnArea(const Soundings& soundings, Point centre, double radiusMetres)
{
    double xx = 0;
    double xy = 0;
    double yy = 0;
    soundings.forEachIn(Box::around(centre, radiusMetres), [&](SoundingId id) {
        const Point offset = soundings.positions()[id] - centre;
        xx += offset.x * offset.x;
        xy += offset.x * offset.y;
        yy += offset.y * offset.y;
    });
    // The ratio of determinant to squared trace is 1/4 for a disc and 0 for a line.
    return xx * yy - xy * xy > 0.04 * (xx + yy) * (xx + yy);
}

bool isAGrid(const Soundings& soundings, double spacingMetres)
{
    const auto fits = measureSample(soundings.positions(), [&](Point position) {
        const auto nearest = soundings.nearest(position, 0);
        const bool isCell = nearest &&
                            std::abs(distance(position, soundings.positions()[*nearest]) / spacingMetres - 1) < 0.05 &&
                            spreadsOverAnArea(soundings, position, 3 * spacingMetres);
        return isCell ? 0 : 1;
    });
    return fits[fits.size() * 7 / 10] == 0;
}

} // namespace leadline
