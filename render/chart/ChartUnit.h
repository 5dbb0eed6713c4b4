#pragma once

#include "core/isobaths/DepthBands.h"

#include <QString>

namespace leadline {

/// What a sheet's depths are written in. The chart itself, and every export but a sheet, stays in metres.
enum class ChartUnit : std::uint8_t { Metres, Feet, Fathoms };

/// The digits of a sounding.
struct FigureValue {
    int whole = 0;
    /// Decimetres, or feet after fathoms. 0 is not written.
    int subscript = 0;
    bool dries = false;

    /// With the subscript as its tenths, which is how a figure of S-52 is asked for.
    double asDecimal() const { return (whole + subscript / 10.0) * (dries ? -1 : 1); }
    friend bool operator==(const FigureValue&, const FigureValue&) = default;
};

/// Cut towards the shoal side in the unit. Fathoms have feet up to 11, and give a drying height in feet.
/// @param depthMetres For metres, the charted value; for the others, the measured one.
FigureValue figureValueOf(double depthMetres, ChartUnit unit);

/// A value that no water on the deep side of the contour is shoaler than. It is a whole number wherever one lies
/// between the level and the depth that its line is traced at, so the line for 1.8 m is that of 6 feet.
QString contourText(double levelMetres, const DepthBands& bands, ChartUnit unit);

/// The levels whose contours are the usual ones of charts in the unit. Empty for metres.
std::vector<double> usualLevelsMetres(ChartUnit unit);

} // namespace leadline
