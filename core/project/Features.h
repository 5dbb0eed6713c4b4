#pragma once

#include "core/project/Draft.h"

namespace leadline {

/// The feature tree of a draft's chart, in which every shoal that was aggregated by hand is a feature of its own.
FeatureTree featureTreeOf(const Draft& draft, const Chart& chart, const Progress& progress = {});

/// The step that applies an operator to features of that tree.
/// @throws InputError saying why, if the operator does not apply or could only change protected zones.
FeatureStep stepByHand(FeatureOperator op, std::span<const std::size_t> features, const FeatureTree& tree,
                       const Draft& draft, const Chart& chart);

} // namespace leadline
