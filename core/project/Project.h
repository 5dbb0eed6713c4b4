#pragma once

#include "core/cell/Buoyage.h"
#include "core/chart/Chart.h"
#include "core/io/SurveyImport.h"
#include "core/project/Steps.h"
#include "core/update/UpdateOptions.h"

namespace leadline {

inline constexpr int defaultSmoothingPasses = 20;
inline constexpr int maxSmoothingPasses = 100'000;

/// The contour levels of the charts up to a scale.
struct LevelSeries {
    ChartScale smallestScale;
    std::vector<double> levelsMetres;

    friend bool operator==(const LevelSeries&, const LevelSeries&) = default;
};

struct ChartSettings {
    ChartScale scale;
    /// With none, the usual series for the scale.
    std::vector<double> levelsMetres = {};
    DepthRounding rounding = DepthRounding::Decimetres;
    double safetyContourMetres = 10;
    bool generalise = true;
    Legibility legibility = {};
    /// Scales of other charts of this survey. Generalising never shows deeper water than the larger of them do.
    std::vector<ChartScale> largerScales = {};
    bool soundings = true;
    SoundingMethod soundingMethod = SoundingMethod::Chart;
    /// Areas that get no soundings but those that safety needs.
    Polygons dredged = {};
    SoundingSpacing spacing = {};
    /// The name of the office profile that was applied, and its series of levels, largest scale first.
    QString profile = {};
    std::vector<LevelSeries> series = {};
    Confidence confidence = Confidence::Unassessed;
    /// The two letters of the producing agency, for S-57.
    QString producerCode = "AA";
    /// Of sheets and reports.
    QString title = {};
    /// With an existing chart among the sources: show and check that one, and not the one Leadline makes.
    bool showsExisting = false;
    /// With an existing chart and a survey: make that chart's next edition, and not a chart of the survey alone.
    bool updatesExisting = false;
    /// Where the survey replaces the existing chart. With none, the area that is proposed from the survey.
    Polygons replacement = {};
    /// Of an update, as year, month and day. Those of the survey may be empty; an empty date of issue is today.
    QString surveyStart = {};
    QString surveyEnd = {};
    QString issueDate = {};
    DangerThresholds dangerThresholds = {};
    /// The places of candidate dangers. If there are any, the update charts those and changes nothing else.
    std::vector<Point> onlyDangers = {};
    Buoyage buoyage = Buoyage::Unknown;
    friend bool operator==(const ChartSettings&, const ChartSettings&) = default;

    std::vector<double> chosenLevelsMetres() const
    {
        if (!levelsMetres.empty()) {
            return levelsMetres;
        }
        const auto fitting = std::ranges::find_if(
            series, [&](const LevelSeries& s) { return scale.denominator <= s.smallestScale.denominator; });
        return fitting == series.end() ? defaultLevelsMetres(scale) : fitting->levelsMetres;
    }
};

/// One of the files that make up a source, as it was when it was read.
struct FileChecksum {
    /// The source's place in the project's list.
    std::size_t source = 0;
    QString fileName;
    QString sha256;
    friend bool operator==(const FileChecksum&, const FileChecksum&) = default;
};

/// A step that is kept, but not applied.
struct SwitchedOffStep {
    /// How many of the applied steps came before it.
    std::size_t stepsBefore = 0;
    Step step;
    friend bool operator==(const SwitchedOffStep&, const SwitchedOffStep&) = default;
};

/// A georeferenced picture that the window shows under the chart. It has no effect on the chart.
struct BackdropChoice {
    /// Empty for none.
    QString path = {};
    double opacity = 0.6;
    friend bool operator==(const BackdropChoice&, const BackdropChoice&) = default;
};

/// All that the user decided. The surface and the chart follow from it.
struct Project {
    SurveySources sources;
    /// The SHA-256 of each source, with the files read with it, when it was read, in hexadecimal.
    QStringList checksums;
    ChartSettings settings;
    std::vector<Step> steps;
    std::vector<SwitchedOffStep> switchedOff = {};
    std::vector<FileChecksum> fileChecksums = {};
    /// Format 1 covered fewer of the files that are read with a source. Verifying takes the checksums anew.
    bool hasFormat1Checksums = false;
    BackdropChoice backdrop = {};
    friend bool operator==(const Project&, const Project&) = default;
};

} // namespace leadline
