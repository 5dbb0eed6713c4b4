#pragma once

#include "core/checks/PolygonIndex.h"
#include "core/exchange/ExchangeSet.h"

namespace leadline {

/// A cell of an exchange set, to be compared with others. Its positions are whole steps of 0.0000001 degree, in which
/// its edges are straight and equal positions are equal numbers.
struct ComparedCell {
    /// @param eastDegrees Added to its longitudes, to meet a neighbour across 180 degrees.
    ComparedCell(QString file, Cell cell, double eastDegrees = 0);
    Q_DISABLE_COPY_MOVE(ComparedCell)

    bool covers(Point steps) const;
    /// Whether it lies on the limit of the data.
    bool endsAt(Point steps) const;

    QString path;
    int band;
    /// Leadline holds its own cells to what the standard only recommends.
    bool isLeadlines;
    Box limits;
    ChartLayers layers;
    LayerIndex index;
    SegmentIndex outline;
};

/// Adds to the report what lies between two cells of one scale.
void checkBorder(const ComparedCell& one, const ComparedCell& other, SetReport& report);
/// Adds to the report where the cell of the smaller scale shows more water than the other, or other soundings.
void checkScales(const ComparedCell& smaller, const ComparedCell& larger, SetReport& report);

} // namespace leadline
