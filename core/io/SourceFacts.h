#pragma once

#include "core/io/FieldNames.h"

#include <vector>

class OGRSpatialReference;

namespace leadline {

/// One thing that a file says about its values.
struct Statement {
    enum class Kind : std::uint8_t {
        /// That of a column, band or variable. Writers are careless with these.
        Name,
        /// Often that of another file, which was copied without a thought for the values.
        VerticalCrs,
        /// Made for the purpose, such as CF's `positive`.
        Attribute,
    };

    Kind kind = Kind::Name;
    /// The words in the file, for messages.
    QString text;
    FieldMeaning meaning;
};

/// What a file states about its numbers. Readers fill it in and decide nothing: see Settling.h.
struct SourceFacts {
    void stateName(const QString& name);
    /// Free text that is meant to be a unit. It may be empty.
    void stateUnit(const QString& text);
    /// As CF has it: "up" or "down". It may be empty.
    void statePositive(const QString& direction);
    /// Both its horizontal and its vertical part. It may be null.
    void stateCrs(const OGRSpatialReference* crs);
    /// For values that the CRS gives no direction, whatever it says.
    void forgetSenseOfCrs();

    QString crsWkt;
    /// The coordinates are named longitude and latitude.
    bool namedAsDegrees = false;
    /// As the format has it.
    std::optional<VerticalSense> sense;
    /// The format fixes the sense, which is not just its habit.
    bool senseIsCertain = false;
    /// As the format has it.
    std::optional<DepthUnit> unit;
    /// The unit of the coordinates, if it is one of these. metresPerPositionUnit comes first.
    std::optional<DepthUnit> horizontalUnit;
    QString verticalDatum;
    QStringList notes;

    std::vector<Statement> statements;
    /// Where the file gives the coordinates a unit apart from its CRS.
    std::optional<double> metresPerPositionUnit;
    /// Words for a CRS that the file names but that could not be read.
    QString unreadCrs;
    /// Only their place or their letter says which coordinate is the easting.
    bool axesAreAssumed = false;
};

} // namespace leadline
