#pragma once

#include "core/surface/ChartScale.h"

#include <compare>

/// A coast as cells on a grid of degrees. Positions here are in steps, the whole ten-millionths of a degree of
/// longitude and latitude that S-57 stores, unless their name says otherwise.
namespace leadline::series {

inline constexpr double stepsPerDegree = 1e7;
inline constexpr double stepsPerTurn = 360 * stepsPerDegree;

/// A cell's chart runs on this far beyond its borders before it is cut.
inline constexpr double overlapMm = 10;
/// The sources that a cell reads lie within this distance of it.
inline constexpr double readingMarginMm = 45;

/// Counted northwards and eastwards from 0°, 0°.
struct GridPlace {
    int row = 0;
    int column = 0;
    friend auto operator<=>(GridPlace, GridPlace) = default;
};

/// The cells of one scale.
struct Grid {
    ChartScale scale;
    double sideDegrees = 0;
    /// Whether cells are twice as wide beyond 48° of latitude, and four times beyond 64°.
    bool widens = false;
    /// The navigational purpose, from 1 to 6.
    int band = 0;

    /// A cell owns its north and east sides.
    GridPlace placeAt(Point steps) const;
    Box boxOf(GridPlace place) const;
    /// Those that touch the box too. It may run past 180°.
    std::vector<GridPlace> placesMeeting(const Box& box) const;
    /// The producer, the band, and the cell's number in the grid as five capitals or digits.
    QString nameOf(GridPlace place, const QString& producerCode) const;
    friend bool operator==(const Grid&, const Grid&) = default;
};

/// Largest scale first, each in a band of its own.
/// @param sidesDegrees None for NOAA's sizes, one for all scales, or one for each.
/// @throws InputError
std::vector<Grid> gridsFor(std::span<const double> scales, std::span<const double> sidesDegrees);

/// Converts between steps and millimetres of chart at one latitude.
class Ruler {
public:
    Ruler(ChartScale scale, double latitudeSteps);

    Point millimetres(Point offset) const { return {offset.x / m_stepsPerMm.x, offset.y / m_stepsPerMm.y}; }
    double lengthMm(Point offset) const { return length(millimetres(offset)); }
    /// Eastwards and northwards.
    Point steps(double millimetres) const { return m_stepsPerMm * millimetres; }

private:
    Point m_stepsPerMm;
};

Box grownByMm(const Box& box, ChartScale scale, double millimetres);
/// Whether the position belongs to the cell with this box.
bool owns(const Box& box, Point steps);
/// The whole turns that bring a longitude nearest to another.
Point turnTowards(double longitudeSteps, double wantedSteps);
Point inDegrees(Point steps);
Box inDegrees(const Box& steps);
/// Rounded to the nearest.
Point inSteps(Point degrees);

} // namespace leadline::series
