#pragma once

#include "core/base/Geometry.h"
#include "core/io/SourceFacts.h"

#include <QString>
#include <functional>
#include <gdal_priv.h>
#include <ogrsf_frmts.h>

namespace leadline {

/// Visits the points, lines and polygons that a geometry is made of, with curves made straight. It may be null.
void forEachSimplePart(const OGRGeometry* geometry, const std::function<void(const OGRGeometry&)>& visit);

/// Without repeats of a vertex.
Polyline polylineOf(const OGRSimpleCurve& curve);
/// With its rings closed. It has none if the outer one has fewer than three corners.
Polygon polygonOf(const OGRPolygon& polygon);

/// Whether a line or polygon has one Z throughout, or none.
bool isLevel(const OGRGeometry& part);

/// Nothing unless the field holds a number. GDAL would read anything else as 0.
std::optional<double> numberIn(const OGRFeature& feature, int field);

void stateCrsOfLayer(GDALDataset& dataset, OGRLayer& layer, SourceFacts& facts);

/// Opens a vector file, or a folder of Shapefiles. Null if it is neither.
GDALDatasetUniquePtr openVectorFile(const QString& path);

} // namespace leadline
