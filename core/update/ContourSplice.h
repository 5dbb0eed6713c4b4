#pragma once

#include "core/update/CellEditor.h"
#include "core/update/Overlay.h"

namespace leadline {

/// What a piece of an overlay is to the contours.
struct ContourFate {
    /// If not, the contours that run along it stay, and no other comes.
    bool isChanged = false;
    /// The contour that it is to carry.
    std::optional<double> levelMetres = {};
    bool hasShoalOnLeft = true;
};

/// After the overlay's commit(): takes changed pieces from the contour features among its layers, and chains what is
/// left of them with the new pieces of their level. Each line keeps the identity of the feature that gave most of it.
void spliceContours(CellEditor& editor, const Overlay& overlay, std::span<const ContourFate> fates);

} // namespace leadline
