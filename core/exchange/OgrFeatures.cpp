#include "core/exchange/OgrFeatures.h"

#include "core/cell/Catalogue.h"
#include "core/exchange/OgrGeometry.h"

#include <QRegularExpression>

namespace leadline {

bool isAttributeAcronym(const QString& name)
{
    try {
        return name.size() == 6 && acronymOf(attributeNamed(name.toStdString())) == name;
    } catch (const std::invalid_argument&) {
        return false;
    }
}

QString acronymOfLayer(const QString& layerName)
{
    const QString name = layerName.toUpper();
    return name.size() == 8 && (name.endsWith("_L") || name.endsWith("_A") || name.endsWith("_P")) ? name.first(6)
                                                                                                   : name;
}

std::optional<Footprint> footprintOf(const OGRGeometry& part)
{
    const OGRwkbGeometryType type = wkbFlatten(part.getGeometryType());
    if (type == wkbPoint && part.IsEmpty() == 0) {
        return Footprint::at({part.toPoint()->getX(), part.toPoint()->getY()});
    }
    if (Polyline line = type == wkbLineString ? polylineOf(*part.toLineString()) : Polyline(); line.size() > 1) {
        return Footprint{Footprint::Kind::Line, {std::move(line)}};
    }
    if (Polygon area = type == wkbPolygon ? polygonOf(*part.toPolygon()) : Polygon(); !area.rings.empty()) {
        return Footprint{Footprint::Kind::Area, std::move(area.rings)};
    }
    return std::nullopt;
}

QString textOfField(const OGRFeature& feature, int field)
{
    if (!feature.IsFieldSetAndNotNull(field)) {
        return {};
    }
    // GDAL spells a list as "(2:4,9)".
    static const QRegularExpression brackets(R"(^\(\d+:|\)$)");
    const OGRFieldType type = feature.GetFieldDefnRef(field)->GetType();
    QString text = feature.GetFieldAsString(field);
    return type == OFTStringList || type == OFTIntegerList ? text.remove(brackets) : text;
}

AttributeTexts attributesOf(const OGRFeature& feature)
{
    AttributeTexts attributes;
    for (int field = 0; field < feature.GetFieldCount(); ++field) {
        const QString name = QString(feature.GetFieldDefnRef(field)->GetNameRef()).toUpper();
        if (const QString text = textOfField(feature, field); !text.isEmpty() && isAttributeAcronym(name)) {
            attributes[name] = text;
        }
    }
    return attributes;
}

} // namespace leadline
