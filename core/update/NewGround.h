#pragma once

#include "core/base/Geometry.h"

namespace leadline {

/// How the depth areas of a chart are to change, in metres. Ground is on the shoal side of a level if it is `shoal`
/// there, or if it was so before and is either `kept` or not `replaced`. So outside `replaced` it can only get shoaler.
struct NewGround {
    struct Level {
        double metres = 0;
        Polygons shoal = {};
        Polygons kept = {};
    };

    /// Shoalest first.
    std::vector<Level> levels;
    /// Unsurveyed ground in here gets depths too.
    Polygons replaced = {};
    /// Dredged ground in here becomes a depth area.
    Polygons shoaledDredging = {};
    /// Strips that part the survey from the chart where they differ too much to be joined.
    Polygons unsurveyed = {};
    /// New contours in here are approximate.
    Polygons approximate = {};
    /// The range of the depths that the new ground stands for.
    double leastMetres = infinity;
    double greatestMetres = 0;

    /// The band that a DRVAL1 lies in, from 0 for what is shoaler than every level.
    std::size_t bandOf(double promisedMetres) const
    {
        return static_cast<std::size_t>(std::ranges::upper_bound(levels, promisedMetres, {}, &Level::metres) -
                                        levels.begin());
    }
    /// Of all that may change.
    Box bounds() const
    {
        Box box = boundsOf(replaced);
        box.add(boundsOf(shoaledDredging));
        box.add(boundsOf(unsurveyed));
        for (const Level& level : levels) {
            box.add(boundsOf(level.shoal));
        }
        return box;
    }
};

} // namespace leadline
