#include "core/series/Grid.h"

#include "core/base/LocalNumber.h"

#include <array>
#include <numbers>

namespace leadline::series {
namespace {

constexpr double metresPerDegree = 111'120;
/// A border is settled between the cells that touch it, so a cell must be wider than what that can reach.
constexpr double leastSideMm = 20;
constexpr double greatestSideDegrees = 20;

double heightOf(const Grid& grid)
{
    return std::round(grid.sideDegrees * stepsPerDegree);
}

double widthOf(const Grid& grid, int row)
{
    const double latitude = (row < 0 ? -row - 1 : row) * heightOf(grid) / stepsPerDegree;
    if (!grid.widens || latitude < 48) {
        return heightOf(grid);
    }
    return heightOf(grid) * (latitude < 64 ? 2 : 4);
}

int indexAt(double steps, double side)
{
    return static_cast<int>(std::ceil(steps / side)) - 1;
}

/// As NOAA has them, with 1:22,000 in band 5.
int usualBandOf(double denominator)
{
    constexpr std::array smallestScales{1'500'000.0, 350'000.0, 90'000.0, 22'000.0, 3'999.0};
    return 1 + static_cast<int>(
                   std::ranges::count_if(smallestScales, [&](double smallest) { return denominator <= smallest; }));
}

void requireUsableSide(const Grid& grid)
{
    const double least = grid.scale.metres(leastSideMm) / metresPerDegree;
    const double greatest =
        std::min(greatestSideDegrees, grid.scale.denominator * maxSheetSideMetres / 2 / metresPerDegree);
    if (!(grid.sideDegrees >= least && grid.sideDegrees <= greatest)) {
        throw InputError(Text::tr("At 1:%1 the side of a cell must be from %2° to %3°, and not %4°.")
                             .arg(shortNumber(grid.scale.denominator), localNumber(least, 6), localNumber(greatest, 6),
                                  localNumber(grid.sideDegrees, 6)));
    }
}

} // namespace

GridPlace Grid::placeAt(Point steps) const
{
    const int row = indexAt(std::max(steps.y, 1 - stepsPerTurn / 4), heightOf(*this));
    const double longitude = steps.x - stepsPerTurn * std::ceil(steps.x / stepsPerTurn - 0.5);
    return {row, indexAt(longitude, widthOf(*this, row))};
}

Box Grid::boxOf(GridPlace place) const
{
    const auto corner = [&](int beyond) {
        return Point{
            std::clamp((place.column + beyond) * widthOf(*this, place.row), -stepsPerTurn / 2, stepsPerTurn / 2),
            std::clamp((place.row + beyond) * heightOf(*this), -stepsPerTurn / 4, stepsPerTurn / 4)};
    };
    return {corner(0), corner(1)};
}

std::vector<GridPlace> Grid::placesMeeting(const Box& box) const
{
    std::vector<GridPlace> places;
    const int lastRow = placeAt({0, std::min(box.max.y + 1, stepsPerTurn / 4)}).row;
    for (int row = placeAt(box.min).row; row <= lastRow; ++row) {
        for (const double turn : {-stepsPerTurn, 0.0, stepsPerTurn}) {
            const double west = std::max(box.min.x + turn, 1 - stepsPerTurn / 2);
            const double east = std::min(box.max.x + turn + 1, stepsPerTurn / 2);
            const double width = widthOf(*this, row);
            for (int column = indexAt(west, width); west <= east && column <= indexAt(east, width); ++column) {
                places.push_back({row, column});
            }
        }
    }
    std::ranges::sort(places);
    places.erase(std::unique(places.begin(), places.end()), places.end());
    return places;
}

QString Grid::nameOf(GridPlace place, const QString& producerCode) const
{
    constexpr qint64 names = 36LL * 36 * 36 * 36 * 36;
    const auto westward = static_cast<qint64>(std::ceil(stepsPerTurn / 2 / heightOf(*this)));
    const auto southward = static_cast<qint64>(std::ceil(stepsPerTurn / 4 / heightOf(*this)));
    const qint64 number = (place.row + southward) * 2 * westward + place.column + westward;
    return (producerCode + QString::number(band) + QString::number(number % names, 36).rightJustified(5, '0'))
        .toUpper();
}

std::vector<Grid> gridsFor(std::span<const double> scales, std::span<const double> sidesDegrees)
{
    if (scales.empty()) {
        throw InputError(Text::tr("A series needs a scale, such as 22000."));
    }
    if (sidesDegrees.size() > 1 && sidesDegrees.size() != scales.size()) {
        throw InputError(Text::tr("Give one cell size, or one for each scale."));
    }
    std::vector<Grid> grids;
    grids.reserve(scales.size());
    for (std::size_t i = 0; i < scales.size(); ++i) {
        requireSensibleSheet(Box::around({}), {scales[i]});
        const int band = usualBandOf(scales[i]);
        constexpr std::array usualSides{19.2, 4.8, 1.2, 0.3, 0.075, 0.01875};
        const double side =
            sidesDegrees.empty() ? usualSides.at(band - 1) : sidesDegrees[std::min(i, sidesDegrees.size() - 1)];
        requireUsableSide(grids.emplace_back(Grid{{scales[i]}, side, sidesDegrees.empty(), band}));
    }
    std::ranges::sort(grids, {}, [](const Grid& grid) { return grid.scale.denominator; });
    for (std::size_t i = 1; i < grids.size(); ++i) {
        // The data of one band may not overlap.
        grids[i].band = std::min(grids[i].band, grids[i - 1].band - 1);
        if (grids[i].band < 1 || grids[i].scale == grids[i - 1].scale) {
            throw InputError(Text::tr("Each scale needs a band of its own, and none is left for 1:%1.")
                                 .arg(shortNumber(grids[i].scale.denominator)));
        }
    }
    return grids;
}

Ruler::Ruler(ChartScale scale, double latitudeSteps)
{
    const double northwards = scale.metres(1) / metresPerDegree * stepsPerDegree;
    const double shrinking = std::cos(latitudeSteps / stepsPerDegree * std::numbers::pi / 180);
    // Whole thousandths, so that no last digit of a cosine can differ between two machines.
    m_stepsPerMm = {northwards / std::max(0.02, std::round(1000 * shrinking) / 1000), northwards};
}

Box grownByMm(const Box& box, ChartScale scale, double millimetres)
{
    const Point by = Ruler(scale, std::max(-box.min.y, box.max.y)).steps(millimetres);
    return {{std::floor(box.min.x - by.x), std::max(std::floor(box.min.y - by.y), -stepsPerTurn / 4)},
            {std::ceil(box.max.x + by.x), std::min(std::ceil(box.max.y + by.y), stepsPerTurn / 4)}};
}

bool owns(const Box& box, Point steps)
{
    return box.contains(steps) && steps.x > box.min.x && steps.y > box.min.y;
}

Point turnTowards(double longitudeSteps, double wantedSteps)
{
    return {stepsPerTurn * std::round((wantedSteps - longitudeSteps) / stepsPerTurn), 0};
}

Point inDegrees(Point steps)
{
    return {steps.x / stepsPerDegree, steps.y / stepsPerDegree};
}

Box inDegrees(const Box& steps)
{
    return {inDegrees(steps.min), inDegrees(steps.max)};
}

Point inSteps(Point degrees)
{
    return {std::round(degrees.x * stepsPerDegree), std::round(degrees.y * stepsPerDegree)};
}

} // namespace leadline::series
