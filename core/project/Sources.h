#pragma once

#include "core/project/Checksums.h"
#include "core/project/Compilation.h"

namespace leadline {

struct ReadSources {
    /// With only an existing chart, samples of that.
    std::shared_ptr<const Survey> survey;
    /// Null unless a file is marked as a chart.
    std::shared_ptr<const ChartLayers> existing = {};
};

/// @param chartCrsWkt The CRS to project to; if empty, the files' own or a local conformal one.
/// @throws ChoiceNeeded, InputError
ReadSources readSources(SurveySources sources, const Progress& progress = {}, const QString& chartCrsWkt = {});

/// The same for the sources of a project, which may have been saved before import asked about unusable rows and
/// ballpark shifts. Its chart was made by going on, so their options are set to that.
ReadSources readSavedSources(SurveySources& sources, const Progress& progress, const QString& chartCrsWkt);

/// The same sources with those marked as charts that are S-57 cells or hold areas or lines.
SurveySources withChartsMarked(SurveySources sources);

/// Reads a survey into a new project with no steps yet.
/// @param settings With nothing, the defaults at a scale that suits the survey.
Draft startDraft(SurveySources sources, const std::optional<ChartSettings>& settings, const Progress& progress = {});
/// The same for sources that have been read, with default settings. An existing chart is shown, and
/// gives its scale and levels.
Draft startDraft(SurveySources sources, const ReadSources& read, std::optional<ChartScale> scale,
                 const Progress& progress = {});

/// Whether anything in the project, on these sources, is tied to the coordinates of its chart.
bool hasPlaces(const Project& project, const SurveySources& sources);

/// Replays a project on other files: a resurvey, or its own sources after they changed.
/// @param reference That of the project's chart, in whose coordinates the steps are given.
/// @throws InputError if the new survey cannot be brought into those coordinates.
Draft replayOn(Project project, const Reference& reference, SurveySources sources, const Progress& progress = {});

/// Replays a draft on other sources. If only the land, the sheet, the gap or high water differ, no file is read.
/// @param read These very sources, if they have been read already.
Draft withSources(const Draft& draft, SurveySources sources, const Progress& progress = {},
                  const ReadSources& read = {});

struct SourceProblem {
    /// Its place in the project's list of files.
    std::size_t file = 0;
    bool isMissing = false;
    QString message;
};

/// The sources that are missing or no longer as they were.
std::vector<SourceProblem> findSourceProblems(const Project& project, const Progress& progress = {});

} // namespace leadline
