#pragma once

#include "core/generalise/Generalise.h"

namespace leadline {

/// The operators that a cartographer can apply to chosen features.
enum class FeatureOperator : std::uint8_t {
    /// Fills a depression.
    Delete,
    /// Moves the boundary one line's distance towards deep water.
    Deform,
    /// Merges the boundaries of eminences of one level.
    Aggregate,
    /// Enlarges an eminence and keeps one ring, with the depth of its shoalest.
    Caricature,
    /// Fills the bays of the boundary that are narrower than a figure.
    Smooth,
    /// Gives an eminence more room around its least depth.
    Enlarge,
    /// Gives the boundary of an eminence the next shoaler level.
    ChangeDepth,
};

QString nameOf(FeatureOperator op);

/// The ground that an operator makes shoaler, to be passed on in GeneraliseOptions::required.
/// @throws InputError saying why, if the operator does not apply to these features.
std::vector<GroundAtLevel> applyByHand(FeatureOperator op, std::span<const std::size_t> features,
                                       const FeatureTree& tree, const Isobaths& isobaths, const Tolerances& tolerances);

/// What is left of an operator's ground outside the protected zones.
std::vector<GroundAtLevel> outsideOf(const Polygons& zones, std::vector<GroundAtLevel> ground);

/// The depth areas that an operator's ground has become part of.
std::vector<AreaId> areasHolding(std::span<const GroundAtLevel> ground, const Isobaths& isobaths);

/// The outline of a feature with all that is inside it.
Polygons groundOf(std::size_t feature, const FeatureTree& tree, const Isobaths& isobaths);

} // namespace leadline
