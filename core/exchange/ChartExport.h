#pragma once

#include "core/base/Errors.h"
#include "core/chart/ChartLayers.h"
#include "core/exchange/CellOptions.h"

namespace leadline {

/// Refuses to write what must not be handed on.
class UnsafeExport : public InputError {
public:
    using InputError::InputError;
};

struct ExportOptions {
    /// If not empty, it is stored in the file.
    QString warning = {};
    /// Write the file even if it turns out to have hard findings as written, and say so in it.
    bool allowUnsafe = false;
    /// The two letters of the producing agency, for S-57.
    QString producerCode = "AA";
    CellOptions cell = {};
};

/// By extension: .gpkg, .shp, .geojson, .json, .000 or .dxf.
bool isChartFormat(const QString& path);

/// Writes a chart whole or not at all, and checks it as written, after the format has rounded its coordinates.
/// @param survey May be null.
/// @returns Notes for the user, such as the S-58 checks that a cell does not meet.
/// @throws UnsafeExport, InputError
QStringList exportLayers(const ChartLayers& layers, const Survey* survey, const QString& path,
                         const ExportOptions& options = {}, const Progress& progress = {});

} // namespace leadline
