#pragma once

#include "core/base/Progress.h"
#include "core/chart/ChartLayers.h"
#include "core/exchange/CellOptions.h"

namespace leadline {

/// The object classes of a cell's areas and lines, with their codes.
enum class S57Class : std::uint16_t {
    Depare = 42,
    Depcnt = 43,
    Drgare = 46,
    Lndare = 71,
    Unsare = 154,
    Covr = 302,
    Nsys = 306,
    Qual = 308
};

/// An area or a line, in steps of the grid.
struct S57Feature {
    S57Class objectClass = S57Class::Depare;
    /// By acronym. One without a value is written as unknown.
    std::vector<std::pair<const char*, std::optional<double>>> attributes;
    /// The rings of an area, with the inside on their left, or the one line of a contour.
    std::vector<Polyline> runs;
    bool isApproximate = false;
    /// The pontoon, hulk or dock of the chart that this ground without depths is, with its own class. Or null.
    const PlainFeature* shore = nullptr;
};

/// The features of a chart on the grid, meta features first. They meet at shared vertices only. Land and dredged areas
/// are cut out of the depth areas, and a frame of no coverage makes the cell a rectangle.
/// @param tiles Areas are divided into so many columns and rows.
std::vector<S57Feature> s57FeaturesOf(const ChartLayers& onGrid, int tiles, const Progress& progress = {},
                                      const CellOptions& options = {});

} // namespace leadline
