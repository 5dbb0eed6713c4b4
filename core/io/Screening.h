#pragma once

#include "core/base/Progress.h"
#include "core/io/SourceData.h"

namespace leadline {

/// Deals with what sounders write when they know nothing: leaves out the rows at 0,0 from before a fix, and points
/// out runs of zero depths, or leaves out all zeros if the user says so.
/// @throws ChoiceNeeded if so many rows were unusable that the file may have been misunderstood.
void screenSoundings(const SurveyFile& file, SourceData& data, const Progress& progress);

/// Leaves out what lies beyond the area in degrees that the user chose, if any. The CRS must be settled.
void keepWithinArea(const SurveyFile& file, SourceData& data, double positionFactor, const Progress& progress);

ChoiceNeeded tooWideForAChart(const QString& path);

/// Whether a longitude and latitude lie in an area, which may run past 180 degrees.
inline bool liesInArea(Point degrees, const Box& area)
{
    return degrees.y >= area.min.y && degrees.y <= area.max.y &&
           std::abs(std::remainder(degrees.x - area.centre().x, 360)) <= area.width() / 2;
}

} // namespace leadline
