#pragma once

#include "core/isobaths/Isobaths.h"
#include "core/soundings/Selection.h"

namespace leadline {

/// The four tests of Dyer et al. 2022, and the triangle and edge tests with contours taken in.
struct Validation {
    std::size_t soundings = 0;
    /// Source soundings shoaler than all corners of their triangle.
    std::size_t triangleViolations = 0;
    /// Figures that overlap another.
    std::size_t overlappingFigures = 0;
    /// Charted soundings with no source sounding of that depth at that position.
    std::size_t displaced = 0;
    /// Of the selection; compare it with that of the survey.
    double roughnessMetres = 0;
    /// Nothing without contours.
    std::optional<std::size_t> hiddenShoals;
    std::optional<std::size_t> edgeViolations;
};

/// @param isobaths May be null.
Validation validate(const ScaledSoundings& sheet, std::span<const ChartedSounding> charted, const Isobaths* isobaths,
                    const Progress& progress = {});

/// The mean, over all points, of the standard deviation of depth among a point and its Delaunay neighbours.
double roughnessMetres(const PointCloud& points, const Progress& progress = {});
double roughnessMetres(const Soundings& soundings, const Progress& progress = {});

/// The source soundings that charted ones stand for. Those with none are left out.
Selection selectionOf(const ScaledSoundings& sheet, std::span<const ChartedSounding> charted);

/// The pairs of figures whose ink meets, as indices.
std::vector<std::pair<std::size_t, std::size_t>> findOverlaps(std::span<const ChartedSounding> charted,
                                                              ChartScale scale);

} // namespace leadline
