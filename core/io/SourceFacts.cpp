#include "core/io/SourceFacts.h"

#include "core/io/Crs.h"

#include <ogr_spatialref.h>

namespace leadline {

void SourceFacts::stateName(const QString& name)
{
    statements.push_back({Statement::Kind::Name, name, meaningOf(name)});
}

void SourceFacts::stateUnit(const QString& text)
{
    statements.push_back({Statement::Kind::Attribute, text, meaningOfUnit(text)});
}

void SourceFacts::statePositive(const QString& direction)
{
    if (!direction.isEmpty()) {
        const QString text = "positive " + direction.trimmed().toLower();
        statements.push_back({Statement::Kind::Attribute, text, {.sense = meaningOf("z " + text).sense}});
    }
}

void SourceFacts::stateCrs(const OGRSpatialReference* crs)
{
    if (crs == nullptr || crs->IsEmpty()) {
        return;
    }
    if (const QString wkt = declaredWkt(crs); !wkt.isEmpty()) {
        crsWkt = wkt;
    } else if (crs->IsLocal() != 0 && crs->GetLinearUnits() != 1) {
        metresPerPositionUnit = crs->GetLinearUnits();
    } else if (crs->IsGeocentric() != 0) {
        unreadCrs = crs->GetName();
    }
    if (crs->IsVertical() != 0) {
        const QString name = crs->GetAttrValue("VERT_CS");
        verticalDatum = verticalDatumOf(crs);
        FieldMeaning meaning{.metresPerUnit = crs->GetTargetLinearUnits("VERT_CS"),
                             .isEllipsoidal = (name + verticalDatum).contains("ellipsoid", Qt::CaseInsensitive)};
        // GDAL makes up a nameless one that points up for a file that gives only a unit.
        const bool isNamed = !name.isEmpty() && !name.startsWith("unknown", Qt::CaseInsensitive);
        OGRAxisOrientation direction = OAO_Other;
        crs->GetAxis(nullptr, crs->GetAxesCount() - 1, &direction);
        if (direction == OAO_Down || (direction == OAO_Up && isNamed)) {
            meaning.sense = direction == OAO_Down ? VerticalSense::Depth : VerticalSense::Elevation;
        }
        statements.push_back({Statement::Kind::VerticalCrs, name, meaning});
    } else if (crs->GetAxesCount() == 3 && crs->IsGeocentric() == 0) {
        statements.push_back({Statement::Kind::VerticalCrs,
                              crs->GetName(),
                              {.sense = VerticalSense::Elevation, .metresPerUnit = 1, .isEllipsoidal = true}});
    }
}

void SourceFacts::forgetSenseOfCrs()
{
    for (Statement& statement : statements) {
        if (statement.kind == Statement::Kind::VerticalCrs) {
            statement.meaning.sense.reset();
        }
    }
}

} // namespace leadline
