#pragma once

#include "core/io/ImportOptions.h"

namespace leadline {

double metresPer(DepthUnit unit);
/// The one of the choices that has this length. Both kinds of foot count as one.
std::optional<DepthUnit> depthUnitOf(double metres);
/// Whether two units are the same but for the 2 parts in a million between the kinds of foot.
bool areAlikeUnits(double metres, double otherMetres);

/// @param word In lower case and without accents, such as "ft" or "metres".
std::optional<double> metresPerUnitCalled(const QString& word);
std::optional<double> metresPerEpsgUnit(int code);

} // namespace leadline
