#pragma once

#include "core/project/Compilation.h"

// What an editor asks of a chart while the cartographer works.

namespace leadline {

/// The ground under a brush stroke.
Polygons brushedGround(const Polyline& path, double radiusMetres);
/// The ground inside a freehand loop, which may cross itself. Empty if it encloses nothing.
Polygons lassoedGround(Polyline path);

struct NearContour {
    Polyline line;
    double levelMetres = 0;
    double tracingDepthMetres = 0;
    /// The point of it that was nearest.
    Point grip;
};
std::optional<NearContour> contourNear(const Isobaths& isobaths, Point point, double reachMetres);

/// The charted sounding whose figure or position is nearest, within the reach.
std::optional<ChartedSounding> figureNear(const Chart& chart, Point point, double reachMetres);
std::optional<ChartedSounding> figureNear(std::span<const ChartedSounding> figures, Point point, double reachMetres);

struct ProfileSample {
    double alongMetres = 0;
    double measuredMetres = 0;
    double surfaceMetres = 0;
    /// DRVAL1 of the depth area.
    double promisedMetres = 0;
};
/// Runs of samples along a line; a new run starts wherever it comes back into the coverage.
std::vector<std::vector<ProfileSample>> profileAlong(const Polyline& line, const Surface& surface,
                                                     const Isobaths& isobaths);

struct SmoothingCost {
    int passes = 0;
    double rmsChangeMetres = 0;
    double givenAwayPercent = 0;
};
/// What so many more passes would cost, before generalising.
/// @param passes Rising.
std::vector<SmoothingCost> smoothingCosts(const Draft& draft, std::span<const int> passes,
                                          std::optional<double> maxLiftMetres, const Progress& progress = {});

/// The step that puts a finding right, if one does.
std::optional<Step> fixFor(const Finding& finding, const Compilation& compilation);

/// The part of the map in which two surfaces' contours can differ.
Box extentOfChange(const Surface& before, const Surface& after);

} // namespace leadline
