#include "core/io/Units.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace leadline {
namespace {

struct LengthUnit {
    double metres;
    int epsgCode;
    /// Each between spaces.
    const char* spellings;
};

/// The first stand in the order of DepthUnit.
constexpr std::size_t depthUnitCount = 6;
constexpr std::array lengthUnits{
    LengthUnit{1, 9001, " m metre metres meter meters metro metros metri mtr mtrs "},
    LengthUnit{0.3048, 9002, " ft feet foot ift pied pieds pie pies voet fuss fot "},
    LengthUnit{1.8288, 9014, " fm fms fath fathom fathoms brasse brasses braza brazas vadem faden "},
    LengthUnit{0.1, 0, " dm decimetre decimetres decimeter decimeters decimetros "},
    LengthUnit{0.01, 1033, " cm centimetre centimetres centimeter centimeters centimetros "},
    LengthUnit{0.001, 1025, " mm millimetre millimetres millimeter millimeters milimetros "},
    LengthUnit{1200.0 / 3937, 9003, " usft ftus sft usfeet "},
    LengthUnit{1000, 9036, " km kilometre kilometres kilometer kilometers "},
    LengthUnit{0.9144, 9096, " yd yds yard yards "},
    LengthUnit{0.0254, 0, " inch inches "}};

} // namespace

double metresPer(DepthUnit unit)
{
    return lengthUnits[static_cast<std::size_t>(unit)].metres;
}

std::optional<DepthUnit> depthUnitOf(double metres)
{
    for (std::size_t i = 0; i < depthUnitCount; ++i) {
        if (areAlikeUnits(metres, lengthUnits[i].metres)) {
            return static_cast<DepthUnit>(i);
        }
    }
    return std::nullopt;
}

bool areAlikeUnits(double metres, double otherMetres)
{
    return std::abs(metres / otherMetres - 1) < 1e-4;
}

std::optional<double> metresPerUnitCalled(const QString& word)
{
    const QString spelling = ' ' + word + ' ';
    const auto* const unit = std::ranges::find_if(
        lengthUnits, [&](const LengthUnit& known) { return QLatin1String(known.spellings).contains(spelling); });
    return unit != lengthUnits.end() ? std::optional(unit->metres) : std::nullopt;
}

std::optional<double> metresPerEpsgUnit(int code)
{
    const auto* const unit = std::ranges::find(lengthUnits, code, &LengthUnit::epsgCode);
    return code != 0 && unit != lengthUnits.end() ? std::optional(unit->metres) : std::nullopt;
}

} // namespace leadline
