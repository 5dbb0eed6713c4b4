#pragma once

#include "core/io/SourceData.h"

namespace leadline {

/// Takes the cells of a grid that its file does not mark as empty, and counts those that are no possible depth.
class GridCells {
public:
    /// What the file says of its CRS and unit must be in `data` by now.
    GridCells(SourceData& data, const ImportOptions& options);

    /// A grid of the world is refused before it is read, unless a part of it has been chosen.
    /// @throws ChoiceNeeded
    void requireOneChart(const Box& bounds, double cells) const;
    /// False if nothing between these northings or latitudes is wanted.
    bool wantsRows(double y, double otherY) const;
    /// @returns Whether it was taken, and so needs its weight.
    bool add(Point position, double value);
    /// @throws InputError if there was no usable cell.
    void finish();

private:
    SourceData& m_data;
    PlausibleValues m_isPlausible;
    bool m_isInDegrees = false;
    /// Only for a grid in degrees.
    std::optional<Box> m_area;
    std::size_t m_implausible = 0;
};

} // namespace leadline
