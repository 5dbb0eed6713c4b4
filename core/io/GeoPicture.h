#pragma once

#include "core/survey/Survey.h"

namespace leadline {

/// A scanned chart or a photograph, north up in a chart's CRS.
struct GeoPicture {
    Box bounds;
    int width = 0;
    int height = 0;
    /// Red, green, blue and alpha of each pixel, row by row from the north.
    std::vector<std::uint8_t> bytes;
    /// What reading took for granted.
    QStringList assumptions = {};
};

/// Reads the part of a georeferenced picture that lies in the window, as finely as memory allows.
/// @throws InputError if it is no picture, has no position, or lies elsewhere.
GeoPicture readGeoPicture(const QString& path, const Reference& reference, const Box& window,
                          const Progress& progress = {});

} // namespace leadline
