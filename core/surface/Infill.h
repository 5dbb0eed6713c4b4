#pragma once

#include "core/base/Delaunay.h"
#include "core/base/SegmentIndex.h"

namespace leadline {

/// Densifies until no triangle is larger than the area, but for those whose circumcentre is too near the outline or
/// beyond it. Like densifyOnce() it adds circumcentres with Laplace depths, but in no order: what is added at a place
/// depends only on the triangles around it. The result needs the safety repair.
void fillLargeTriangles(Delaunay& delaunay, std::vector<double>& depths, const SegmentIndex& outline,
                        double maxAreaSquareMetres, const Progress& progress);

} // namespace leadline
