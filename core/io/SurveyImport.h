#pragma once

#include "core/io/ImportOptions.h"
#include "core/survey/Gatherer.h"
#include "core/survey/Survey.h"

namespace leadline {

/// No tide on Earth rises this far above chart datum.
inline constexpr double defaultHighWaterMetres = 17;

struct SurveySources {
    /// With none, the survey is the demo.
    std::vector<SurveyFile> files;
    /// Overrides the automatic choice of which gaps are bridged.
    std::optional<double> maxGapMetres = {};
    /// Leave out the soundings that lie far from all the rest.
    bool dropsFarStrays = false;
    /// The sheet to chart, in the chart's coordinates. Soundings within the margin around it still count.
    std::optional<Box> extent = {};
    /// It is never less than a tenth of the sheet.
    double marginMetres = 0;
    /// In the chart's coordinates.
    Polygons land = {};
    /// A vector file to take the land from instead. A project keeps the land, and not this name.
    QString landFile = {};
    /// Ground higher than this above chart datum is land. With nothing, it all dries.
    std::optional<double> highWaterMetres = defaultHighWaterMetres;
    /// The outline of a lake or harbour, in the chart's coordinates. Outside it is land, and its shore is depth 0.
    Polygons water = {};
    /// A vector file to take that from instead. A project keeps the outline, and not this name.
    QString waterFile = {};
    friend bool operator==(const SurveySources&, const SurveySources&) = default;
};

/// Soundings in metres, positive down, in one projected CRS, before their coverage is known.
struct ImportedSoundings : Gatherer::Result {
    Reference reference = {};
    QStringList assumptions = {};
    Weighting weighting = Weighting::None;
};

/// Reads the files and settles sign, unit and CRS.
/// @param chartCrsWkt The CRS to project to; if empty, the files' own or a local conformal one.
/// @param window Soundings outside it are left out.
/// @param mostInMemory A larger survey goes to an archive.
/// @throws ChoiceNeeded where a wrong guess would be unsafe, InputError for anything else.
ImportedSoundings importSoundings(std::span<const SurveyFile> files, const Progress& progress = {},
                                  const QString& chartCrsWkt = {}, const Box& window = Box::everything(),
                                  std::size_t mostInMemory = soundingsInMemory);

/// The same, as one survey with its coverage.
std::shared_ptr<const Survey> importSurvey(const SurveySources& sources, const Progress& progress = {},
                                           const QString& chartCrsWkt = {},
                                           std::size_t mostInMemory = soundingsInMemory);

/// The survey with another sheet, gap, land or high water, from the soundings that were read for an earlier one.
/// Null if the files or their options differ, or the earlier one was too large to keep more than its sheet.
std::shared_ptr<const Survey> reimportSurvey(const Survey& earlier, const SurveySources& sources,
                                             const Progress& progress = {});

/// With every sounding in memory, however many: for the methods that make each a vertex. They make surfaces and not
/// charts, so high ground stays unless another high water than the default is asked for.
std::shared_ptr<const Survey> importWholeSurvey(const SurveySources& sources, const Progress& progress = {});

/// The part of a survey's land that was given, and is not its own high ground.
const Polygons& givenLandOf(const Survey& survey);

/// The strays that lie further from the rest of the survey than a quarter of its size.
std::vector<Point> farStraysOf(const Coverage& coverage);

} // namespace leadline
