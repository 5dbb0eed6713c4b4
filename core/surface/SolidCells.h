#pragma once

#include "core/base/Triangulation.h"
#include "core/survey/Coverage.h"

namespace leadline {

/// The part of a Delaunay triangulation that is known at once, because its points are those of a square grid: the
/// cells that have all four corners and no other point near. Only the rest needs triangulating.
struct SolidCells {
    /// Two for each cell, as Delaunay would choose them.
    std::vector<Triangle> triangles;
    /// The sides of the cells that face the rest, with that on their left.
    std::vector<Edge> border;
    /// The points that are not surrounded by such cells, in order.
    std::vector<VertexId> rest;
};

/// @param points Those of the outline come last, and less than one and a half of the coverage's spacing apart.
/// @param inner How many come before them.
/// @returns Nothing unless most are on a grid with the coverage's spacing, along the axes.
std::optional<SolidCells> findSolidCells(std::span<const Point> points, std::size_t inner, const Coverage& coverage);

} // namespace leadline
