#pragma once

#include "core/isobaths/Figure.h"
#include "core/soundings/Symbols.h"
#include "core/surface/ChartScale.h"
#include "core/survey/DepthRounding.h"

#include <memory>

namespace leadline {

/// How far apart soundings stand, in millimetres of chart.
struct SoundingSpacing {
    /// The clear space between two figures (Dyer et al. 2022).
    double figuresMm = 0.75;
    /// Between the fill soundings of a chart in the shallowest water. It grows to twice that with depth.
    double fillMm = 14;

    friend bool operator==(SoundingSpacing, SoundingSpacing) = default;
};

/// Why a sounding is on the chart.
enum class Role : std::uint8_t {
    /// By a method that knows no roles.
    Selected,
    /// The least depth of a shoal.
    Shoal,
    /// The least depth on the way through a channel or over a sill.
    Controlling,
    Deep,
    Fill,
    /// Without it, its neighbours would hide a shoal.
    Supporting,
    PrimeShoal,
    PrimeDeep,
    Background,
    Morphology,
    Pinned,
};

/// The value of the ROLE field. It never changes.
QString keyOf(Role role);
QString nameOf(Role role);

struct Pick {
    SoundingId id = 0;
    Role role = Role::Selected;
    friend bool operator==(Pick, Pick) = default;
};
using Selection = std::vector<Pick>;

/// A sounding as the chart shows it, at its measured position.
struct ChartedSounding {
    Point position;
    double chartedMetres = 0;
    double measuredMetres = 0;
    Role role = Role::Selected;
    /// The smallest scale that shows it.
    ChartScale smallestScale;
    friend bool operator==(const ChartedSounding&, const ChartedSounding&) = default;
};

/// Source soundings seen at one scale.
struct ScaledSoundings {
    const Soundings& soundings;
    ChartScale scale;
    DepthRounding rounding = DepthRounding::Decimetres;
    SoundingSpacing spacing = {};
    /// Figures keep clear of these, unless safety needs them there. May be null.
    std::shared_ptr<const Symbols> symbols = {};
    /// Figures that are on the chart already, and are none of `soundings`. Others keep their distance, but one that
    /// safety needs may stand on a deeper one, which the caller must then take off. May be null.
    std::shared_ptr<const std::vector<ChartedSounding>> retained = {};

    Point at(SoundingId id) const { return soundings.positions()[id]; }
    double depth(SoundingId id) const { return soundings.depths()[id]; }
    double charted(SoundingId id) const { return chartedDepth(depth(id), rounding); }
    /// Equal depths go by their place in the survey, which does not depend on the order of the files' rows.
    bool isShoaler(SoundingId a, SoundingId b) const { return std::pair(depth(a), a) < std::pair(depth(b), b); }
    std::vector<ChartedSounding> chart(const Selection& selection) const;
};

/// Its name in release 0.1.
using SoundingSheet = ScaledSoundings;

/// All soundings but repeats of a position, shoalest first.
std::vector<SoundingId> shoalestFirst(const Soundings& soundings);

} // namespace leadline
