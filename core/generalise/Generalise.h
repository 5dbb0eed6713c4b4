#pragma once

#include "core/generalise/Legibility.h"
#include "core/generalise/Log.h"
#include "core/isobaths/Channel.h"
#include "core/survey/Survey.h"

namespace leadline {

struct GeneralisingMemo;

/// Ground to which something applies at one level.
struct GroundAtLevel {
    double levelMetres = 0;
    Polygons ground;
    friend bool operator==(const GroundAtLevel&, const GroundAtLevel&) = default;
};

struct GeneraliseOptions {
    ChartScale scale;
    Legibility legibility = {};
    DepthRounding rounding = DepthRounding::Decimetres;
    /// Its contour is always drawn.
    double safetyContourMetres = 10;
    /// Ground on which this level and all shoaler ones stay as the surface has them. With a level of infinity it is a
    /// protected zone, whose lines are smoothed just enough to be read.
    std::vector<GroundAtLevel> held = {};
    /// Ground that must be charted at this level or shoaler: from an operator applied by hand, or a larger scale.
    std::vector<GroundAtLevel> required = {};
    /// They stay open wherever the surface has them.
    std::span<const Channel> channels = {};
};

struct Generalised {
    Isobaths isobaths;
    GeneralisingLog log;
    /// For the next run.
    std::shared_ptr<const GeneralisingMemo> memo;
};

/// Feature-driven generalisation after Guilbert: makes the surface's contours legible at scale, from the shoalest
/// level to the deepest. No ground ever moves to a deeper band, so a safe chart stays safe.
/// @param earlier Saves the work on features that have not changed. The result does not depend on it.
Generalised generalise(const Isobaths& traced, const Survey& survey, const GeneraliseOptions& options,
                       const GeneralisingMemo* earlier = nullptr, const Progress& progress = {});

} // namespace leadline
