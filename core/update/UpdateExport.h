#pragma once

#include "core/exchange/ChartExport.h"
#include "core/update/UpdatedChart.h"

namespace leadline {

/// By extension: .001 to .999.
bool isUpdateFileName(const QString& path);
/// That of the next update of a cell, such as US5BOSCC.002.
QString nextUpdateNameOf(const Cell& cell);

/// Writes the new edition in any format for charts, or its difference from the old edition as an update file. S-57 and
/// GeoPackage hold every feature. The findings that it has inherited do not stop it.
/// @param warning If not empty, it is stored in the file.
/// @returns Notes for the user.
/// @throws InputError
QStringList exportUpdate(const UpdatedChart& updated, const ChartLayers& existing, const QString& path,
                         const QString& warning = {}, const Progress& progress = {});

} // namespace leadline
