#pragma once

#include "render/chart/ChartUnit.h"

#include <array>
#include <optional>

namespace leadline {

enum class SheetStyle : std::uint8_t {
    /// White deep water, small sloping figures, a graduated border, notes and a diagram of confidence.
    Paper,
    /// The day colours and figures of S-52.
    Screen,
};

enum class PaperSize : std::uint8_t { A0, A1, A2, A3, A4, Letter, Tabloid };
inline constexpr std::array paperSizeNames{"A0", "A1", "A2", "A3", "A4", "Letter", "Tabloid"};

enum class PaperOrientation : std::uint8_t { Portrait, Landscape };

struct SheetOptions {
    /// With none, a PNG is a plain picture of the screen's kind and every other sheet is in the paper style.
    std::optional<SheetStyle> style = {};
    /// With none, one page as large as the chart needs.
    std::optional<PaperSize> paper = {};
    /// With none, the one that takes fewer pages.
    std::optional<PaperOrientation> orientation = {};
    ChartUnit unit = ChartUnit::Metres;
    /// Among other outputs, a .tif is the surface unless this is set.
    bool isTiffASheet = false;
};

} // namespace leadline
