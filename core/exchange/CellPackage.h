#pragma once

#include "core/base/Progress.h"
#include "core/cell/Cell.h"

namespace leadline {

/// Writes a cell as a GeoPackage, whole or not at all: a layer for each class, and a row for each feature or sounding.
/// @throws InputError
void writeCellPackage(const Cell& cell, const QString& path, const Progress& progress = {});

} // namespace leadline
