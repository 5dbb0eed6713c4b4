#pragma once

#include <QString>

#include <optional>

namespace leadline {

/// The name of a vertical datum in the S-57 and S-100 list, or "code N" for a rare one.
QString verticalDatumName(int code);

/// The number that S-57 gives a vertical datum, from its name or initials. Nothing if it has none.
std::optional<int> s57CodeOfDatum(const QString& name);

/// Files spell one datum in many ways, such as "Mean Lower Low Water" and "meanLowerLowWater depth".
bool areOneDatum(const QString& name, const QString& otherName);

} // namespace leadline
