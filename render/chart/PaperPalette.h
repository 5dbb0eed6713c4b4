#pragma once

#include "render/chart/Palette.h"

namespace leadline {

/// White deep water, blue shallows, green drying ground and buff land.
inline const Palette& paperChartPalette()
{
    static const Palette paper{0xA9CB93, 0x9FCFEE, 0xCFE8F7, 0xFFFFFF, 0xFFFFFF, 0x3C4A52, 0x22303A,
                               QRgb{0},  0xE4E4E4, QRgb{0},  0xB0208C, 0xD8304F, 0xF3DD9B, 0x1A1A1A};
    return paper;
}

} // namespace leadline
