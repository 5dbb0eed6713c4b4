#pragma once

#include "core/base/Progress.h"
#include "core/base/SegmentIndex.h"
#include "core/survey/Soundings.h"

namespace leadline {

/// Unsurveyed ground inside the surveyed area, or between two of its patches.
struct OpenGap {
    Point place;
    double widthMetres = 0;
};

/// The surveyed area: concave, with holes, and with every sounding strictly inside.
struct Coverage {
    Polygons polygons;
    SegmentIndex outline;
    /// The widest gap between soundings that was bridged.
    double maxGapMetres = 0;
    /// The usual distance from a sounding to the nearest other.
    double spacingMetres = 0;
    /// Soundings far from the body of the survey. Each is charted in a small patch of its own.
    std::vector<Point> strays;
    /// Ground that is far from any sounding, for this survey. It may reach beyond the polygons.
    Polygons bridged = {};
    /// Found when the coverage is fitted to a scale.
    std::vector<OpenGap> openGaps = {};
    /// Whether it was carried up to a shore that was not sounded, where the depth is taken as 0.
    bool reachesShore = false;
};

/// Joins soundings that are at most a gap apart. Without a given gap it follows the local pattern,
/// and may be wider between boat tracks than within a multibeam patch.
/// @param reachMetres Whatever is this near to a sounding is covered too: for soundings that stand in for others.
/// @throws InputError if the soundings span no area.
Coverage findCoverage(const Soundings& soundings, std::optional<double> maxGapMetres, const Progress& progress = {},
                      double reachMetres = 0);
/// A coverage whose polygons are given.
Coverage coverageOf(Polygons polygons, const Coverage& like = {});

} // namespace leadline
