#pragma once

#include "core/io/ImportOptions.h"

#include <QStringList>

namespace leadline {

enum class Axis : std::uint8_t { X, Y, Z };

/// What the name of a column or band says about it, such as "Depth (ft)" or "POINT_X".
struct FieldMeaning {
    std::optional<Axis> axis = {};
    bool isDegrees = false;
    std::optional<VerticalSense> sense = {};
    /// If metresPerUnit is one of these.
    std::optional<DepthUnit> unit = {};
    /// What stands in the place of a unit but is none that is known, such as "ms".
    QString otherUnit = {};
    std::optional<double> metresPerUnit = {};
    /// Heights above the ellipsoid.
    bool isEllipsoidal = false;
    /// Neither a position nor a depth, such as a tide or an uncertainty.
    bool isOtherQuantity = false;
};

FieldMeaning meaningOf(const QString& name);
/// For text that is meant to be a unit, such as "US survey foot" or "metres, positive down".
FieldMeaning meaningOfUnit(const QString& text);

bool namesCoherence(const QString& name);
/// Which of `count` columns, bands or layers the user means, by name in any case or by number from 1.
std::optional<std::size_t> indexCalled(const QString& nameOrNumber, const QStringList& names, std::size_t count);
/// @throws ChoiceNeeded if it has a unit that is not known.
void requireKnownUnit(const FieldMeaning& meaning);

/// Nothing unless exactly one is named as depths, elevations or z.
std::optional<std::size_t> onlyDepthsAmong(const QStringList& names);

} // namespace leadline
