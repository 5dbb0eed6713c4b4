#pragma once

#include "core/base/Progress.h"
#include "core/cell/Cell.h"

namespace leadline {

/// Whether the format holds all of a cell's features: .000 or .gpkg.
bool holdsWholeCell(const QString& path);

/// Writes every feature of a cell, whole or not at all, and judges none. S-57 loses nothing. A GeoPackage has a layer
/// for each class, named by its acronym, in WGS 84. S-101 gets only what asS101Cell() keeps.
/// @returns Notes for the user.
/// @throws InputError
QStringList exportCell(const Cell& cell, const QString& path, const Progress& progress = {});

/// Writes every record of an S-101 file again, and so loses nothing.
/// @returns Notes for the user.
/// @throws InputError
QStringList copyS101Cell(const QString& source, const QString& path);

/// @throws InputError if updates lie beside the path, which readers would apply to a cell written there.
void requireNoUpdatesBeside(const QString& path);

} // namespace leadline
