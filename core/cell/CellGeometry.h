#pragma once

#include "core/base/Geometry.h"
#include "core/cell/Cell.h"

#include <optional>

namespace leadline {

// Positions here are degrees, longitude first. The cell's links must lead somewhere, as reading has made sure.

struct CellPoint {
    Point degrees;
    /// Of a sounding, positive down, in the cell's unit.
    std::optional<double> depth;
    /// The node, whose attributes give the quality of the position.
    const Spatial* node = nullptr;
};

Point degreesOf(const Cell& cell, CellVertex vertex);
/// The nearest position that the cell can hold.
CellVertex vertexAt(const Cell& cell, Point degrees);

/// The node at the start or the end of an edge, as the link runs along it.
SpatialId nodeOf(const Cell& cell, const SpatialLink& edge, EdgeEnd end);
/// An edge with both its nodes, as the link runs along it.
std::vector<CellVertex> verticesOf(const Cell& cell, const SpatialLink& edge);
Polyline lineOf(const Cell& cell, const SpatialLink& edge);

/// Makes a chain of edges run the other way.
void reverseEdges(std::vector<SpatialLink>& edges);

/// Of a point feature. Soundings have many.
std::vector<CellPoint> pointsOf(const Cell& cell, const CellFeature& feature);
/// Of a line feature: its edges joined, and one line more wherever they do not follow on.
std::vector<Polyline> linesOf(const Cell& cell, const CellFeature& feature);
/// Of an area feature, with the inside on the left. A ring that its edges leave open is closed by a straight line.
Polygons polygonsOf(const Cell& cell, const CellFeature& feature);
bool hasClosedRings(const Cell& cell, const CellFeature& feature);

Box boundsOf(const Cell& cell, const CellFeature& feature);
Box boundsOf(const Cell& cell);

} // namespace leadline
