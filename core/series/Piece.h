#pragma once

#include "core/series/Rim.h"

namespace leadline::series {

/// A cell's chart as it was compiled and cut, before it meets its neighbours.
struct Piece {
    Tiling tiling;
    /// They run on beyond the cell, and say which edges of the tiling are drawn.
    std::vector<ContourFeature> contours = {};
    std::vector<Danger> dangers = {};
};

/// Ground that is charted at a rank or shoaler, in steps that need not be whole.
using RankedGround = std::map<Rank, Polygons>;

/// @param chart In steps.
/// @param required What a larger scale charts. The piece shows no more water.
Piece pieceOf(const ChartLayers& chart, const Box& box, const Bands& bands, const RankedGround& required = {});
/// @param chart The one that the piece was cut from.
Rim rimOf(const Piece& piece, const ChartLayers& chart);

/// The cell's chart, in steps and with no reference, with its borders as agreed. Nowhere does it promise more than the
/// piece.
ChartLayers joined(const Piece& piece, const Agreement& agreement, const Bands& bands, ChartScale scale);

/// The drawn lines between the bands of a tiling whose borders are as agreed. None touches another.
std::vector<ContourFeature> contoursOf(const Tiling& tiling, const Piece& before, const Agreement& agreement,
                                       const Bands& bands, ChartScale scale);

} // namespace leadline::series
