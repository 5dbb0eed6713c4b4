#pragma once

#include "core/cell/S57File.h"

namespace leadline {

/// Reads a cell of S-57 or S-101, by what the file holds. See readS57() and decodeS101().
/// @throws InputError, also if an S-101 cell has update files, which cannot be applied.
ReadCell readCellFile(const QString& path, const Progress& progress = {});

/// @throws InputError if it cannot be read, or is too large to be a cell.
NamedBytes contentsOfCellFile(const QString& path);

/// Makes sure that every link leads to a node or an edge, every edge has two nodes, and every position is on the globe.
/// @throws iso8211::Damaged
void requireWhole(const Cell& cell);

} // namespace leadline
