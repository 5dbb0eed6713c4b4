#pragma once

#include <array>
#include <cstdint>
#include <vector>

// Exact overlay of the lines in one tile, by iterated snap rounding (Halperin and Packer 2002). What comes out at a
// place depends only on the segments that pass it, so tiles worked apart fit together to the last digit. GEOS and
// Clipper need whole polygons, and promise no such thing.

namespace leadline {

/// In steps of the grid.
inline constexpr int stepsPerMm = 4096;
inline constexpr int tileSteps = 16 * stepsPerMm;
/// Along either axis.
inline constexpr int longestSegmentSteps = 3 * stepsPerMm / 4;
/// A tile's result depends on the segments that come this near to it.
inline constexpr int tileMarginSteps = longestSegmentSteps + 4;

/// From the tile's south-west corner.
struct GridPoint {
    std::int32_t x = 0;
    std::int32_t y = 0;
    friend bool operator==(GridPoint, GridPoint) = default;
};

enum class Combination : std::uint8_t { Union, Difference, Intersection };

/// A place is in an operand if the operand's lines wind round it anticlockwise at least once.
struct Windings {
    int first = 0;
    int second = 0;

    bool areIn(Combination overlay) const
    {
        return overlay == Combination::Union ? first > 0 || second > 0
                                             : first > 0 && (second > 0) == (overlay == Combination::Intersection);
    }
    friend bool operator==(Windings, Windings) = default;
    friend Windings operator+(Windings a, Windings b) { return {a.first + b.first, a.second + b.second}; }
    friend Windings operator*(Windings a, int factor) { return {a.first * factor, a.second * factor}; }
};

struct TileLines {
    /// The points of lines, one line after another.
    std::vector<GridPoint> points;
    /// For each point, what the segment to the next adds on its left. Nothing at the end of a line.
    std::vector<Windings> steps;
    /// Due to the segments that were left out and cross the tile's middle south of it.
    Windings fromTheSouth;
};

/// The boundary of the result, with the inside on the left: those segments that start in the tile. They are joined
/// into lines, which end wherever the boundary touches itself.
/// @param lines All segments whose bounds come within the margin of the tile.
std::vector<std::vector<GridPoint>> overlayInTile(const TileLines& lines, Combination overlay);

} // namespace leadline
