#include "core/project/Sources.h"

#include "core/base/Overloaded.h"
#include "core/base/Text.h"
#include "core/exchange/ChartReader.h"
#include "core/io/Crs.h"
#include "core/project/ChartSamples.h"
#include "core/survey/DemoSurvey.h"

#include <QFileInfo>

namespace leadline {

namespace {

/// Soundings this far beyond a sheet's edge can still move its contours and figures.
constexpr double sheetMarginMm = 60;

/// @param isFresh The files have been read anew, and may differ from those that the project has checksums of.
Draft draftOn(Project project, SurveySources sources, const ReadSources& read, const Progress& progress,
              bool isFresh = true)
{
    for (SurveyFile& file : sources.files) {
        file.path = QFileInfo(file.path).absoluteFilePath();
    }
    if (!std::exchange(sources.landFile, {}).isEmpty()) {
        sources.land = givenLandOf(*read.survey);
    }
    if (!std::exchange(sources.waterFile, {}).isEmpty()) {
        sources.water = read.survey->water;
    }
    project.sources = std::move(sources);
    if (isFresh) {
        takeChecksums(project, progress);
    }
    project.settings.showsExisting = project.settings.showsExisting && read.existing;
    Draft draft = buildDraft(std::move(project), read.survey, progress);
    draft.existing = read.existing;
    return draft;
}

SurveySources withMargin(SurveySources sources, ChartScale scale)
{
    sources.marginMetres = sources.extent ? scale.metres(sheetMarginMm) : 0;
    return sources;
}

/// Null if the files have to be read again.
std::shared_ptr<const Survey> surveyFromEarlier(const ReadSources& earlier, SurveySources sources,
                                                const Progress& progress)
{
    std::erase_if(sources.files, [](const SurveyFile& file) { return file.options.isChart; });
    return earlier.survey ? reimportSurvey(*earlier.survey, sources, progress) : nullptr;
}

Draft firstDraft(SurveySources sources, const ReadSources& read, const ChartSettings& settings,
                 const Progress& progress)
{
    Project project;
    project.settings = settings;
    if (read.existing && settings.levelsMetres.empty()) {
        project.settings.levelsMetres = levelsOf(*read.existing);
    }
    return draftOn(std::move(project), std::move(sources), read, progress);
}

} // namespace

ReadSources readSources(SurveySources sources, const Progress& progress, const QString& chartCrsWkt)
{
    const auto isChart = [](const SurveyFile& file) { return file.options.isChart; };
    if (std::ranges::count_if(sources.files, isChart) > 1) {
        throw InputError(Text::tr("Only one existing chart can be opened at a time."));
    }
    const auto chart = std::ranges::find_if(sources.files, isChart);
    if (chart == sources.files.end()) {
        return {importSurvey(sources, progress, chartCrsWkt)};
    }
    const SurveyFile file = *chart;
    sources.files.erase(chart);
    if (sources.files.empty()) {
        if (sources.extent || !sources.land.empty() || !sources.landFile.isEmpty()) {
            throw InputError(Text::tr("Land and an extent apply to a survey, and there is only a chart."));
        }
        if (!sources.water.empty() || !sources.waterFile.isEmpty()) {
            throw InputError(Text::tr("The outline of the water applies to a survey, and there is only a chart."));
        }
        const Reference target{chartCrsWkt, chartCrsWkt.isEmpty() ? QString() : crsName(chartCrsWkt), {}};
        const auto existing = std::make_shared<const ChartLayers>(
            readChartLayers(file.path, chartCrsWkt.isEmpty() ? nullptr : &target, {}, progress, file.options));
        return {sampleChart(*existing, progress), existing};
    }
    const auto survey = importSurvey(sources, progress, chartCrsWkt);
    return {survey, std::make_shared<const ChartLayers>(
                        readChartLayers(file.path, &survey->reference, {}, progress, file.options))};
}

ReadSources readSavedSources(SurveySources& sources, const Progress& progress, const QString& chartCrsWkt)
{
    while (true) {
        try {
            return readSources(sources, progress, chartCrsWkt);
        } catch (const ChoiceNeeded& choice) {
            const SurveySources before = sources;
            for (SurveyFile& file : sources.files) {
                file.options.skipsUnusableRows |= choice.topic() == ChoiceNeeded::Topic::UnusableRows;
                file.options.acceptsBallparkShift |= choice.topic() == ChoiceNeeded::Topic::DatumShift;
            }
            if (sources == before) {
                throw;
            }
        }
    }
}

SurveySources withChartsMarked(SurveySources sources)
{
    for (SurveyFile& file : sources.files) {
        file.options.isChart = isChartFile(file.path);
    }
    return sources;
}

Draft startDraft(SurveySources sources, const std::optional<ChartSettings>& settings, const Progress& progress)
{
    if (!settings) {
        return startDraft(sources, readSources(sources, progress), {}, progress);
    }
    sources = withMargin(std::move(sources), settings->scale);
    return firstDraft(sources, readSources(sources, progress), *settings, progress);
}

Draft startDraft(SurveySources sources, const ReadSources& read, std::optional<ChartScale> scale,
                 const Progress& progress)
{
    ChartScale suited = sources.files.empty() ? ChartScale{demoScale} : suggestedScale(read.survey->coverage);
    if (read.existing) {
        suited = read.existing->scale;
    }
    return firstDraft(std::move(sources), read, {.scale = scale.value_or(suited), .showsExisting = true}, progress);
}

bool hasPlaces(const Project& project, const SurveySources& sources)
{
    const auto isPlaced = Overloaded{[](const SmoothStep& step) { return step.region.has_value(); },
                                     [](const DensifyStep&) { return false; },
                                     [](const SimplifyStep&) { return false; }, [](const auto&) { return true; }};
    return sources.extent || !sources.land.empty() || !sources.water.empty() || !project.settings.dredged.empty() ||
           std::ranges::any_of(project.steps, [&](const Step& step) { return std::visit(isPlaced, step); });
}

Draft replayOn(Project project, const Reference& reference, SurveySources sources, const Progress& progress)
{
    sources = withMargin(std::move(sources), project.settings.scale);
    const bool keepsCrs = hasPlaces(project, sources);
    const ReadSources read = readSources(sources, progress, keepsCrs ? reference.crsWkt : QString());
    if (keepsCrs && read.survey->reference.crsWkt.isEmpty() != reference.crsWkt.isEmpty()) {
        throw InputError(Text::tr("The project's steps are in %1 coordinates and the survey is in %2 ones, so they "
                                  "cannot be placed on it.")
                             .arg(reference.crsName, read.survey->reference.crsName));
    }
    return draftOn(std::move(project), std::move(sources), read, progress);
}

Draft withSources(const Draft& draft, SurveySources sources, const Progress& progress, const ReadSources& read)
{
    const Project& project = draft.project;
    const Reference& reference = draft.survey->reference;
    sources = withMargin(std::move(sources), project.settings.scale);
    const bool isFresh =
        read.survey && (!hasPlaces(project, sources) || read.survey->reference.crsWkt == reference.crsWkt);
    if (isFresh && read.survey->charted) {
        return draftOn(project, std::move(sources), read, progress);
    }
    if (isFresh || (!read.survey && sources.files == project.sources.files)) {
        const ReadSources earlier = isFresh ? read : ReadSources{draft.survey, draft.existing};
        if (const auto survey = surveyFromEarlier(earlier, sources, progress)) {
            return draftOn(project, std::move(sources), {survey, earlier.existing}, progress, isFresh);
        }
    }
    return replayOn(project, reference, std::move(sources), progress);
}

std::vector<SourceProblem> findSourceProblems(const Project& project, const Progress& progress)
{
    const QStringList checksums = presentChecksumsOf(project, progress);
    std::vector<SourceProblem> problems;
    for (qsizetype i = 0; i < checksums.size(); ++i) {
        if (checksums[i].isEmpty() || checksums[i] != project.checksums[i]) {
            const bool missing = checksums[i].isEmpty();
            const QString message = missing ? Text::tr("The source %1 is missing.")
                                            : Text::tr("The source %1 has changed since the project was saved.");
            problems.push_back({static_cast<std::size_t>(i), missing, message.arg(project.sources.files[i].path)});
        }
    }
    return problems;
}

} // namespace leadline
