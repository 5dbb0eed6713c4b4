#include "render/chart/ChartUnit.h"

#include "core/base/Text.h"
#include "core/io/Units.h"

namespace leadline {
namespace {

constexpr int feetPerFathom = 6;

int wholeUnitsIn(double metres, DepthUnit unit)
{
    return static_cast<int>(std::floor((metres + depthNoiseMetres) / metresPer(unit)));
}

} // namespace

FigureValue figureValueOf(double depthMetres, ChartUnit unit)
{
    if (unit == ChartUnit::Metres) {
        const auto decimetres = static_cast<int>(std::lround(std::abs(depthMetres) * 10));
        return {decimetres / 10, decimetres % 10, depthMetres < 0};
    }
    const int feet = wholeUnitsIn(depthMetres, DepthUnit::Foot);
    if (unit == ChartUnit::Feet || feet < 0) {
        return {std::abs(feet), 0, feet < 0};
    }
    return {feet / feetPerFathom, feet < 11 * feetPerFathom ? feet % feetPerFathom : 0, false};
}

QString contourText(double levelMetres, const DepthBands& bands, ChartUnit unit)
{
    if (unit == ChartUnit::Metres) {
        return shortNumber(levelMetres);
    }
    const int level = bands.levelAtOrBelow(levelMetres);
    const bool isListed = level < bands.levelCount() && bands.levelsMetres()[level] == levelMetres;
    const double deepSideMetres = isListed ? bands.tracingDepthMetres(level) : levelMetres;
    const DepthUnit step = unit == ChartUnit::Feet ? DepthUnit::Foot : DepthUnit::Fathom;
    const int whole = std::min(-wholeUnitsIn(-levelMetres, step), wholeUnitsIn(deepSideMetres, step));
    if (unit == ChartUnit::Feet || whole * metresPer(step) >= levelMetres - depthNoiseMetres || whole >= 11) {
        return QString::number(whole);
    }
    return shortNumber(std::floor(10 * levelMetres / metresPer(step)) / 10);
}

std::vector<double> usualLevelsMetres(ChartUnit unit)
{
    const auto ofFeet = {0, 3, 6, 12, 18, 30, 60, 90, 120, 180, 300, 600};
    const auto ofFathoms = {0, 6, 12, 18, 30, 60, 120, 180, 300, 600, 1200, 3000, 6000, 12'000};
    std::vector<double> levels;
    if (unit != ChartUnit::Metres) {
        for (const int feet : unit == ChartUnit::Feet ? ofFeet : ofFathoms) {
            levels.push_back(std::floor(10 * (feet * metresPer(DepthUnit::Foot) + depthNoiseMetres)) / 10);
        }
    }
    return levels;
}

} // namespace leadline
