#pragma once

#include "core/base/Geometry.h"

#include <QStringList>

namespace leadline {

/// Some positions from all over a file.
struct PositionSample {
    QString crsWkt;
    std::vector<Point> positions;
};

/// How far the scale of a chart's CRS may be from true, as a share.
inline constexpr double mostScaleError = 0.005;

struct ChartCrs {
    /// Empty for local metres.
    QString wkt;
    /// More than mostScaleError only if the positions lie too far apart for any CRS.
    double scaleError = 0;
};

/// The first of the files' CRSs that is in metres, true to scale and north up where they all lie. Failing that, a
/// conformal one about them. A few far-off strays have no say.
ChartCrs chartCrsFor(std::span<const PositionSample> samples);

/// The box around the samples in longitude and latitude, without far-off strays. It may run past 180 degrees.
Box degreesCovered(std::span<const PositionSample> samples);

/// A chart's CRS that remembers where it is used, so that all conversions to and from it take one datum shift. One
/// that needs no shift, or remembers a place already, keeps what it has. A note names the shift to WGS 84.
QString withShiftSettled(const QString& wkt, std::span<const PositionSample> samples, bool acceptsBallpark,
                         QStringList& notes);

} // namespace leadline
