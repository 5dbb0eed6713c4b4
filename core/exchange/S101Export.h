#pragma once

#include "core/cell/Cell.h"
#include "core/surface/ChartScale.h"

namespace leadline {

/// @throws InputError, with the remedy, unless S-101 lists the scale.
void requireS101Scale(ChartScale scale);
/// The code of a datum of soundings.
/// @throws InputError, with the remedy, if the datum is unknown, or S-101 does not list it.
int s101CodeOfDatum(const QString& verticalDatum);

struct S101Cell {
    Cell cell;
    /// How many features of each class were left out.
    std::map<ObjectClass, int> leftOut = {};
};

/// What encodeS101() needs: the cell's bathymetry, land, dangers and meta features, arranged as S-101 has them.
/// @param name That of its file.
/// @throws InputError if its scale or datum is not one of S-101, or it has no coverage.
S101Cell asS101Cell(Cell cell, const QString& name);

/// Says what the user must know of an S-101 cell that Leadline has written.
QStringList s101NotesOn(const Cell& written, const QString& path);

} // namespace leadline
