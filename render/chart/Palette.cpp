#include "render/chart/Palette.h"

#include "render/chart/PaperPalette.h"

#include <array>

namespace leadline {

const Palette& Palette::of(Lighting lighting)
{
    if (lighting == Lighting::Paper) {
        return paperChartPalette();
    }
    static const std::array<Palette, 3> palettes{{
        {0x58AF9C, 0x61B7FF, 0x82CAFF, 0xA7D9FB, 0xC9EDFF, 0x768C97, 0x4C5B63, QRgb{0}, 0x93AEBB, QRgb{0}, 0xC045D1,
         0xEA5471, 0xC9B97A},
        {0x234C44, 0x1E4165, 0x1D3246, 0x0F1B21, QRgb{0}, 0x4C5B63, 0x6B7F89, 0x8CA6B3, 0x404D53, 0x6B7F89, 0x826CA1,
         0x9B3549, 0x40402E},
        {0x0B201C, 0x071727, 0x050E16, 0x03070A, QRgb{0}, 0x181E21, 0x252D31, 0x364147, 0x171E21, 0x252D31, 0x411247,
         0x390E16, 0x17160E},
    }};
    return palettes[static_cast<std::size_t>(lighting)];
}

const Palette& Palette::forPaper()
{
    static const Palette paper = [] {
        Palette palette = of(Lighting::Day);
        palette.noData = QColor(228, 228, 228);
        palette.deepSounding = palette.safetyContour;
        return palette;
    }();
    return paper;
}

QColor Palette::shadeOf(const DepthBands& bands, Band band, double safetyContourMetres) const
{
    return shadeOf(bands.leastMetres(band), safetyContourMetres);
}

QColor Palette::shadeOf(double leastMetres, double safetyContourMetres) const
{
    if (leastMetres < 0) {
        return drying;
    }
    if (leastMetres < safetyContourMetres) {
        return leastMetres < 2 ? veryShallow : mediumShallow;
    }
    return leastMetres < 2 * safetyContourMetres ? mediumDeep : deep;
}

QColor mixed(const QColor& a, const QColor& b, double share)
{
    const auto mix = [&](int from, int to) {
        return static_cast<int>(std::lerp(from, to, std::clamp(share, 0.0, 1.0)));
    };
    return {mix(a.red(), b.red()), mix(a.green(), b.green()), mix(a.blue(), b.blue())};
}

QColor roleColour(Role role)
{
    constexpr std::array<QRgb, 11> colours{0x37474F, 0xC62828, 0xE65100, 0x1A3FB0, 0x607D8B, 0x6A1B9A,
                                           0xC62828, 0x1A3FB0, 0x00796B, 0xE65100, 0xD500A0};
    return colours[static_cast<std::size_t>(role)];
}

QColor liftColour(double share)
{
    static const std::array stops{QColor(255, 240, 120, 0), QColor(255, 215, 60, 190), QColor(245, 130, 30, 215),
                                  QColor(200, 40, 70, 230), QColor(100, 10, 110, 240)};
    const double place = std::clamp(share, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t stop = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    const auto mix = [&](int (QColor::*channel)() const) {
        return static_cast<int>(std::lerp((stops[stop].*channel)(), (stops[stop + 1].*channel)(), place - stop));
    };
    return {mix(&QColor::red), mix(&QColor::green), mix(&QColor::blue), mix(&QColor::alpha)};
}

QRgb differenceColour(double share)
{
    const double strength = std::min(std::abs(share), 1.0);
    const auto towards = [&](int full) { return static_cast<int>(std::lerp(250.0, full, strength)); };
    return share > 0 ? qRgba(towards(190), towards(20), towards(30), 225)
                     : qRgba(towards(20), towards(80), towards(170), 225);
}

} // namespace leadline
