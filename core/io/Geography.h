#pragma once

#include "core/survey/Survey.h"

namespace leadline {

class Reprojection;

enum class Notation : std::uint8_t {
    /// WGS 84 latitude and longitude in degrees and minutes.
    Degrees,
    /// Easting and northing in the chart's CRS.
    Grid,
};

/// The way from one position to another.
struct Leg {
    double metres = 0;
    /// Clockwise from north, at the start.
    double bearingDegrees = 0;
    /// Whether it is measured on the ellipsoid and from true north, and not on the grid.
    bool isTrue = false;
};

/// Puts a chart's positions into words and back. A chart in local metres has only its grid. For one thread at a time.
class Geography {
public:
    explicit Geography(const Reference& reference = {});

    /// Longitude and latitude on WGS 84.
    std::optional<Point> degreesOf(Point position) const;
    QString textOf(Point position, Notation notation = Notation::Degrees) const;
    /// Easting and northing as programs read them, and then degrees and minutes in brackets: for the command line.
    QString inBothNotations(Point position) const;
    /// Reads a latitude and a longitude, or with `Grid` or without a CRS, an easting and a northing. What textOf()
    /// writes is understood in either notation.
    /// @throws InputError
    Point parse(const QString& text, Notation notation = Notation::Degrees) const;
    Leg legBetween(Point from, Point to) const;

private:
    std::shared_ptr<const Reprojection> m_toDegrees;
    QString m_crsWkt;
};

/// Such as 42°12.345′N 070°41.000′W, from a longitude and a latitude.
QString degreesAndMinutes(Point degrees);

} // namespace leadline
