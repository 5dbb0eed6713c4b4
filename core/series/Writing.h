#pragma once

#include "core/series/Records.h"

namespace leadline::series {

/// S-57 allows no more.
inline constexpr qint64 mostBytesInACell = 5'000'000;

/// Joins a cell to its neighbours, checks it as written against its sources, and puts it into the set.
/// @param compiled The record of its piece.
/// @returns Made or Refused, with all its findings.
/// @throws InputError
Record writeCell(const Folder& folder, const Plan& plan, CellIndex cell, const Record& compiled,
                 const Agreement& agreement, const Progress& progress);

/// Empty if there is no such file.
QString digestOfFile(const QString& path);

} // namespace leadline::series
