#pragma once

#include "core/chart/Danger.h"

class OGRFeature;
class OGRGeometry;

namespace leadline {

/// In capitals, and without the ending by which a Shapefile of lines or areas differs from that of points.
QString acronymOfLayer(const QString& layerName);

/// Of one point, line or polygon. Nothing if it has too few positions to be that.
std::optional<Footprint> footprintOf(const OGRGeometry& part);

/// Whether S-57 has an attribute of this name.
bool isAttributeAcronym(const QString& name);
/// The fields that are named as attributes of S-57, and are set.
AttributeTexts attributesOf(const OGRFeature& feature);

/// A field as text, with the items of a list parted by commas.
QString textOfField(const OGRFeature& feature, int field);

} // namespace leadline
