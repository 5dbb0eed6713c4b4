#pragma once

#include "core/base/Geometry.h"
#include "core/base/Progress.h"

#include <QRectF>

namespace leadline {

/// A map on a page.
struct PlacedMap {
    /// In millimetres from the top left corner of the page.
    QRectF frameMm;
    Box ground;
};

/// A PDF of Qt's with the place of the map on each page added, as the geospatial viewports of ISO 32000-2.
/// It is unchanged if there is no CRS.
QByteArray georeferencedPdf(const QByteArray& pdf, std::span<const PlacedMap> pages, const QString& crsWkt);

/// Writes a GeoTIFF in colour, whole or not at all, a strip at a time.
/// @param ground That of the whole picture.
/// @param paint Gives so many rows from the first, at four bytes a pixel: red, green, blue and one that is ignored.
void writeGeoTiffPicture(const QString& path, QSize pixels, double pixelsPerMm, const Box& ground,
                         const QString& crsWkt, const std::function<QByteArray(int first, int rows)>& paint,
                         const Progress& progress = {});

} // namespace leadline
