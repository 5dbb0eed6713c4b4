#pragma once

#include "core/chart/Chart.h"
#include "core/generalise/Legibility.h"

namespace leadline {

/// A sounding is a candidate danger to navigation if it is shoaler than charted by both of these.
struct DangerThresholds {
    double shoalerByMetres = 1;
    double shoalerByPercent = 5;

    double metresAt(double depthMetres) const
    {
        return std::max(shoalerByMetres, depthMetres * shoalerByPercent / 100);
    }
    friend bool operator==(const DangerThresholds&, const DangerThresholds&) = default;
};

/// The user's word that something charted is not there.
struct Disproof {
    /// WRECKS, UWTROC or OBSTRN with its first position; SOUNDG with its position; or DEPARE with a place in a drying
    /// area.
    QString className;
    Point place;
    QString note = {};

    friend bool operator==(const Disproof&, const Disproof&) = default;
};

/// Positions this close are one, whatever rounding and projecting did to them.
inline constexpr double onePlaceMetres = 0.05;

struct UpdateOptions {
    /// Where the survey may replace the chart. With none, wherever it has coverage.
    Polygons replacement = {};
    /// They must include the chart's own.
    std::vector<double> levelsMetres = {};
    DepthRounding rounding = DepthRounding::Decimetres;
    Legibility legibility = {};
    /// A1 and A2 declare a full search of the seabed, which lets the survey remove older shoals.
    Confidence confidence = Confidence::Unassessed;
    /// Whether the user has given the survey an offset to the chart's datum.
    bool hasDatumOffset = false;
    /// Names the survey in its zone of confidence.
    QString surveyName = {};
    /// YYYYMMDD. Those of the survey may be empty; an empty issue date is today.
    QString surveyStart = {};
    QString surveyEnd = {};
    QString issueDate = {};
    DangerThresholds thresholds = {};
    std::vector<Disproof> disproofs = {};
    std::vector<Danger> newDangers = {};
    /// The places of candidate dangers. If there are any, the update charts those and changes nothing else.
    std::vector<Point> onlyDangers = {};

    bool hasFullCoverage() const { return confidence == Confidence::A1 || confidence == Confidence::A2; }
    friend bool operator==(const UpdateOptions&, const UpdateOptions&) = default;
};

} // namespace leadline
