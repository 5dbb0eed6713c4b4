#pragma once

#include "core/base/Progress.h"
#include "core/chart/ChartLayers.h"

namespace leadline {

struct ReadDangers {
    std::vector<Danger> dangers;
    /// What was taken for granted or left out, in words for the user.
    QStringList notes = {};
};

/// Reads the wrecks, rocks and obstructions of a cell, a vector file, or a table with a header.
/// @param reach Those that lie wholly outside it are left out, and counted.
/// @throws InputError if a sign, unit or position would have to be guessed, a row cannot be read, or none is in reach.
ReadDangers readDangers(const QString& path, const Reference& target, const Box& reach = Box::everything(),
                        const Progress& progress = {});

} // namespace leadline
