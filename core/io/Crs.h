#pragma once

#include "core/base/Geometry.h"
#include "core/io/DatumShift.h"

#include <QString>

#include <memory>
#include <vector>

class OGRCoordinateTransformation;
class OGRSpatialReference;

namespace leadline {

// A CRS is passed as WKT. Positions are always easting or longitude first.

/// @throws InputError if the text names no geographic or projected CRS. It never reads a file or the network.
QString parseCrs(const QString& text);
QString wgs84Wkt();
QString horizontalWkt(const OGRSpatialReference& crs);
/// The same for what a file declares. Empty if that is nothing, or a placeholder.
QString declaredWkt(const OGRSpatialReference* crs);
/// Empty if the CRS is null or does not know.
QString verticalDatumOf(const OGRSpatialReference* crs);
std::shared_ptr<OGRSpatialReference> spatialReferenceOf(const QString& wkt);

/// The authority code if there is one, else the name.
QString crsName(const QString& wkt);
bool isGeographic(const QString& wkt);
bool isInFeet(const QString& wkt);
/// Projected, in metres, and not Web Mercator, whose metres are far from true. ChartCrs.h judges it at a place.
bool suitsAChart(const QString& wkt);

/// A conformal CRS for positions in degrees: their UTM zone if one fits, else a stereographic one about their centre.
QString localConformalCrs(std::span<const Point> degrees);

/// Converts between two CRSs by one datum shift, the same in both directions. That is the one for the place that
/// either CRS remembers (see ShiftChoice), or else for the first positions that it is given.
class Reprojection {
public:
    /// @throws InputError if there is no way from one to the other.
    Reprojection(const QString& fromWkt, const QString& toWkt);
    ~Reprojection();

    /// @throws InputError if a position lies outside what either CRS can hold, ChoiceNeeded if the shift is a ballpark
    /// one that neither CRS accepts.
    void apply(std::span<Point> points) const;
    /// Names the datum shift that has been applied. Empty if none has.
    QString shiftNote() const { return describe(m_shift); }

private:
    void chooseShift(std::span<const Point> points) const;

    QString m_fromWkt;
    QString m_toWkt;
    mutable bool m_needsShift = false;
    mutable DatumShift m_shift;
    mutable std::unique_ptr<OGRCoordinateTransformation> m_transformation; // Null if the two are the same.
    mutable std::unique_ptr<OGRCoordinateTransformation> m_wayBack;        // Only if a shift runs in reverse.
};

/// Longitudes and latitudes to within a datum shift, which is enough to choose a CRS, a shift or an area by.
class RoughDegrees {
public:
    explicit RoughDegrees(const QString& wkt);
    ~RoughDegrees();

    /// Nothing, in either direction, for what the CRS cannot hold.
    std::optional<Point> operator()(Point position) const;
    std::optional<Point> positionOf(Point degrees) const;

private:
    std::unique_ptr<OGRCoordinateTransformation> m_toGlobe;
    std::unique_ptr<OGRCoordinateTransformation> m_fromGlobe;
};

/// Without those that the CRS cannot hold.
std::vector<Point> roughDegreesOf(const QString& wkt, std::span<const Point> positions);
bool areOnOneDatum(const QString& wkt, const QString& otherWkt);

struct CrsEntry {
    /// Such as "EPSG:32619".
    QString code;
    QString name;
};

/// The projected and geographic CRSs of the EPSG list that are in use, to search in.
std::vector<CrsEntry> knownCrss();

} // namespace leadline
