#pragma once

#include "core/survey/Coverage.h"

namespace leadline {

/// What the coverage takes from a survey as a whole. With the same pattern, a part has the coverage of the whole.
struct SurveyPattern {
    double spacingMetres = 0;
    /// The widest gap that belongs to the pattern of most soundings.
    double usualGapMetres = 0;
    /// Those of regular lines or sparser soundings beside them, each wider than the last.
    std::vector<double> widerGapsMetres = {};
    /// How far the outline lies beyond the last soundings.
    double marginMetres = 0;
};

/// @param maxGapMetres As for findCoverage().
/// @throws InputError if the soundings span no area.
SurveyPattern patternOf(const Soundings& soundings, std::optional<double> maxGapMetres);

/// findCoverage() for a part of the survey that has the pattern.
Coverage findCoverageOfPart(const Soundings& soundings, const SurveyPattern& pattern,
                            std::optional<double> maxGapMetres, const Progress& progress);

} // namespace leadline
