#include "core/survey/DemoSurvey.h"

#include <array>
#include <numbers>
#include <random>
#include <utility>

namespace leadline {
namespace {

constexpr double demoWidthMetres = 3000;
constexpr double demoHeightMetres = 2000;
constexpr double singleBeamWidthMetres = 400;
constexpr double lineSpacingMetres = 40;
constexpr Point islandCentre{1150, 1550};

struct Mound {
    Point centre;
    double radiusMetres;
    double riseMetres;
};

constexpr std::array mounds{
    Mound{{900, 380}, 260, 5.5},   Mound{{1750, 1650}, 230, 6.0},                               // Banks.
    Mound{{2330, 1430}, 42, 11.5}, Mound{{2470, 1470}, 42, 12.5},                               // Twin peaks.
    Mound{{2650, 520}, 14, 15.0},  Mound{{2760, 660}, 11, 9.0},                                 // Rock pinnacles.
    Mound{{2150, 1120}, 12, 9.5},  Mound{{620, 1380}, 13, 4.5},   Mound{{1330, 230}, 45, -7.0}, // A pit.
};

double bell(double away, double radius)
{
    return std::exp(-away * away / (radius * radius));
}

/// Negative on the island.
double metresOffshore(Point p)
{
    const Point offset = p - islandCentre;
    const double bearing = std::atan2(offset.y, offset.x);
    return length(offset) - (130 + 25 * std::sin(3 * bearing) + 12 * std::cos(5 * bearing));
}

double seabedDepth(Point p)
{
    double depth = 2.5 + 21 * std::pow(p.x / demoWidthMetres, 1.25) + 0.7 * std::sin(p.y / 170 + p.x / 410) +
                   0.3 * std::sin(p.x / 63 + 2 * std::sin(p.y / 97));
    const double offChannel = p.y - (950 + 130 * std::sin(p.x / 620));
    depth += std::max(0.0, 13.5 - depth) * std::exp(-std::pow(offChannel / 85, 4));
    const double waveField = bell(distance(p, {1950, 420}), 380);
    depth += 1.2 * waveField * std::sin((p.x + 0.35 * p.y + 22 * std::sin(p.y / 60)) / 10);
    for (const Mound& mound : mounds) {
        depth -= mound.riseMetres * bell(distance(p, mound.centre), mound.radiusMetres);
    }
    const double shore = bell(metresOffshore(p), 130);
    return std::max(0.4, depth * (1 - shore) + 0.6 * shore);
}

} // namespace

PointCloud demoSoundings(std::size_t count)
{
    PointCloud all;
    forEachDemoSwath(count, [&](const PointCloud& swath) { all.append(swath); });
    return all;
}

void forEachDemoSwath(std::size_t count, const std::function<void(const PointCloud&)>& visit)
{
    // The engine's output is fixed by the standard; the distributions' is not.
    std::mt19937 engine(1);
    const auto jitter = [&] { return engine() / 4294967296.0 - 0.5; };
    const auto toCentimetres = [](double metres) { return std::round(metres * 100) / 100; };
    PointCloud cloud;
    const auto sound = [&](Point p, double noiseMetres) {
        if (metresOffshore(p) > 0) {
            const double depth = seabedDepth(p) + noiseMetres * (jitter() + jitter());
            cloud.add({toCentimetres(p.x), toCentimetres(p.y)}, toCentimetres(std::max(0.1, depth)));
        }
    };

    const double spacing =
        std::sqrt((demoWidthMetres - singleBeamWidthMetres) * demoHeightMetres / static_cast<double>(count));
    const auto rows = static_cast<int>(demoHeightMetres / spacing);
    const auto lines = static_cast<int>(singleBeamWidthMetres / std::max(lineSpacingMetres, spacing));
    for (int line = 0; line < lines; ++line) {
        for (int ping = 0; ping < rows; ++ping) {
            const double y = (ping + 0.5) * spacing;
            sound({line * singleBeamWidthMetres / lines + 3 + 3 * std::sin(y / 90 + line), y}, 0.06);
        }
    }
    // Swaths are added eastwards until there are enough soundings.
    for (int column = 0; count > 0; ++column) {
        for (int row = 0; row < std::max(rows, 2) && cloud.size() < count; ++row) {
            const double x = singleBeamWidthMetres + (column + 0.6 * jitter()) * spacing;
            const double outerBeam = std::abs(std::sin(x * std::numbers::pi / 150));
            sound({x, (row + 0.5 + 0.6 * jitter()) * spacing}, 0.08 + 0.12 * outerBeam);
        }
        count -= std::min(count, cloud.size());
        visit(std::exchange(cloud, {}));
    }
}

} // namespace leadline
