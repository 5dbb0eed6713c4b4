#pragma once

#include "core/base/Geometry.h"

#include <QHash>

namespace leadline {

/// The places where lines are broken, so that none runs through a figure. They are cut out of the lines themselves,
/// which works on any device and over any colour.
class LineGaps {
public:
    /// @param cellMetres About the size of a gap.
    explicit LineGaps(double cellMetres) : m_cellMetres(cellMetres) {}

    void add(const Box& gap);
    bool meets(const Box& box) const;
    /// What is left of the line.
    std::vector<Polyline> partsOf(std::span<const Point> line) const;

private:
    template <typename Visit>
    void forCellsOf(const Box& box, Visit visit) const;
    /// The stretches of a segment that lie in gaps, as shares of its length, in order of their starts.
    std::vector<std::pair<double, double>> hiddenShares(Point from, Point to) const;

    double m_cellMetres;
    Box m_bounds;
    QMultiHash<std::pair<qint64, qint64>, Box> m_gaps;
};

} // namespace leadline
