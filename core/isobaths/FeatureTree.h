#pragma once

#include "core/isobaths/Isobaths.h"

namespace leadline {

enum class FeatureType : std::uint8_t { Eminence, Depression, Undefined };

QString nameOf(FeatureType type);

/// An undersea feature as the chart shows it: a group of contours, open or closed.
struct Feature {
    /// An eminence only rises inside its boundary, and a depression only falls.
    FeatureType type = FeatureType::Undefined;
    /// The bounding contour. Nothing for a root, which is a whole patch of the survey.
    std::optional<std::uint32_t> boundary;
    /// Whether the ground just inside the boundary is on its shoal side.
    bool isShoalInside = false;
    double levelMetres = 0;
    /// Its own depth areas, without those of its children.
    std::vector<AreaId> areas;
    std::optional<std::size_t> parent;
    std::vector<std::size_t> children;

    // These take the children in.
    Box bounds;
    double areaSquareMetres = 0;
    double leastDepthMetres = infinity;
    double greatestDepthMetres = -infinity;
    Point leastDepthAt;

    /// How far it rises above its boundary, or falls below it.
    double heightMetres() const
    {
        if (!boundary) {
            return greatestDepthMetres - leastDepthMetres;
        }
        return std::max(0.0, isShoalInside ? levelMetres - leastDepthMetres : greatestDepthMetres - levelMetres);
    }
};

/// The least and greatest sounding in a depth area.
struct AreaExtremes {
    std::optional<SoundingId> shoalest;
    std::optional<SoundingId> deepest;
};

/// The area that each sounding lies in.
std::vector<AreaId> areasOfSoundings(const AreaLocator& locator, const Soundings& soundings,
                                     const Progress& progress = {});
std::vector<AreaExtremes> extremesOfAreas(const Isobaths& isobaths, const Soundings& soundings,
                                          std::span<const AreaId> areaOfSounding);

/// The contour graph: for each area, the contours on its border.
std::vector<std::vector<std::uint32_t>> contoursAroundAreas(const Isobaths& isobaths);

struct FeatureTree {
    /// Parents come before their children.
    std::vector<Feature> features;
    /// For each depth area, the innermost feature that holds it.
    std::vector<std::size_t> featureOfArea;

    /// The areas of a feature and of all inside it.
    std::vector<AreaId> areasWithin(std::size_t feature) const;
};

/// Nests the areas outwards-in from the largest of each patch. Contours that merely continue a feature's rise or fall
/// belong to it and make no feature of their own.
FeatureTree buildFeatureTree(const Isobaths& isobaths, const Soundings& soundings, const Progress& progress = {});
/// @param apart Areas that are to be features of their own all the same, such as shoals that were aggregated by hand.
FeatureTree buildFeatureTree(const Isobaths& isobaths, const Soundings& soundings, std::span<const AreaId> apart,
                             const Progress& progress);

} // namespace leadline
