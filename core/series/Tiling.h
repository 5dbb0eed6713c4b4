#pragma once

#include "core/chart/ChartLayers.h"
#include "core/series/Grid.h"

#include <map>

namespace leadline::series {

/// Kinds of ground, by what they promise: where two cells disagree, the lesser is charted. Depth bands follow on.
using Rank = int;
inline constexpr Rank landRank = 0;
inline constexpr Rank noDataRank = 1;
inline constexpr Rank unsurveyedRank = 2;
inline constexpr Rank firstBandRank = 3;

/// The depth bands that all cells of one scale share.
struct Bands {
    std::vector<double> levelsMetres;
    /// Where the first band begins and the last ends.
    double leastMetres = 0;
    double greatestMetres = 0;

    /// Of an area that promises this depth.
    Rank rankOf(double promisedMetres) const;
    Rank deepestRank() const { return firstBandRank + static_cast<Rank>(levelsMetres.size()); }
    double leastOf(Rank rank) const;
    /// Also the level of the contour on its deep side.
    double greatestOf(Rank rank) const;
};

/// What is charted on some ground.
struct Cover {
    Rank rank = noDataRank;
    std::optional<double> dredgedMetres = {};
    Confidence confidence = Confidence::Unassessed;

    bool isWater() const { return rank >= firstBandRank; }
    friend bool operator==(const Cover&, const Cover&) = default;
};

/// A cell's rectangle, divided with no gap or overlap. Faces have whole coordinates, and meet at shared vertices.
struct Tiling {
    Box box;
    Polygons faces = {};
    std::vector<Cover> covers = {};
};

/// Ground that may promise no more than a rank.
struct Patch {
    /// With whole coordinates. Its rings may cross themselves.
    Polygon polygon;
    /// With nothing, the ground is only no longer dredged.
    std::optional<Rank> rank;
};

/// The part of a chart, in steps, that lies in the box.
Tiling cutOut(const ChartLayers& chart, const Box& box, const Bands& bands);
/// The faces that the patches cut the tiling into. None promises more than it did.
/// @param outline The box, with the vertices that its sides should have.
Tiling patched(const Tiling& tiling, std::span<const Patch> patches, const Ring& outline);
/// With the faces joined that touch and are covered alike.
Tiling merged(const Tiling& tiling);
/// The union of the faces whose cover passes the test.
Polygons groundWhere(const Tiling& tiling, const std::function<bool(const Cover&)>& test);

/// Which faces lie on either side of each segment of a tiling.
class Adjacency {
public:
    static constexpr std::size_t outside = -1;
    struct Side {
        Point from;
        Point to;
        std::size_t left = outside;
        std::size_t right = outside;
    };

    explicit Adjacency(const Tiling& tiling);

    /// Each segment once for each face beside it, with that on the left.
    std::span<const Side> sides() const { return m_sides; }
    std::span<const Side> leaving(Point vertex) const;

private:
    std::vector<Side> m_sides;
};

/// Orders positions, for sorting and for maps.
inline std::pair<double, double> orderOf(Point point)
{
    return {point.x, point.y};
}

inline Point rounded(Point point)
{
    return {std::round(point.x), std::round(point.y)};
}

} // namespace leadline::series
