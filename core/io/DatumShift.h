#pragma once

#include "core/base/Geometry.h"

#include <QString>

#include <optional>

namespace leadline {

/// One way between two CRSs. PROJ by itself picks one for each point, and so tears a chart where two meet.
struct DatumShift {
    /// As published, such as "OSGB36 to WGS 84 (6)". Empty if no datum changes.
    QString name;
    std::optional<double> accuracyMetres;
    /// No shift is published for the place, and latitudes and longitudes are taken over as they stand.
    bool isBallpark = false;
    /// The place lies near the area that the shift is published for, but not in it.
    bool isBeyondItsArea = false;
    /// For PROJ, in the axis order of the two CRSs.
    QString pipeline;
    /// The pipeline runs from the second CRS to the first.
    bool isReversed = false;
};

/// The most accurate shift for a place, or that of the nearest area within two degrees. It is the same whichever CRS
/// comes first. Nothing if there is no way at all.
std::optional<DatumShift> datumShiftBetween(const QString& fromWkt, const QString& toWkt, const Box& degrees);

/// A sentence for the user. Empty if no datum changes.
QString describe(const DatumShift& shift);

/// What a chart's CRS remembers, in a remark, so that every later conversion takes the same shift.
struct ShiftChoice {
    /// Empty if the CRS has no such remark.
    Box degrees;
    bool acceptsBallpark = false;
};

ShiftChoice shiftChoiceOf(const QString& wkt);
/// With an empty box, the CRS without its remark.
QString withShiftChoice(const QString& wkt, const ShiftChoice& choice);

} // namespace leadline
