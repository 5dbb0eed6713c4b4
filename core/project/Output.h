#pragma once

#include "core/exchange/ChartExport.h"
#include "core/project/Compilation.h"

namespace leadline {

enum class OutputKind : std::uint8_t { Chart, Soundings, Picture, Sheet, Surface, Project };

/// By extension.
/// @throws InputError if Leadline writes no such file.
OutputKind outputKindOf(const QString& path);

/// Draws a picture or a sheet, which the core cannot do itself.
using SheetWriter =
    std::function<void(const Compilation&, const QString& path, const QString& warning, const Progress&)>;

struct OutputOptions {
    /// Write an unsafe or unverified chart all the same, with the objection recorded in it.
    bool allowUnsafe = false;
    /// Without one, pictures and sheets are refused.
    SheetWriter writeSheet = {};
};

/// Writes any output of a compilation, whole or not at all. The chart is the one that is shown, and was checked.
/// An existing cell is written whole as S-57 or GeoPackage, with all its features.
/// @returns Notes for the user.
/// @throws UnsafeExport, InputError
QStringList exportTo(const Compilation& compilation, const QString& path, const OutputOptions& options = {},
                     const Progress& progress = {});

} // namespace leadline
