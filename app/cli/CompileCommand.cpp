#include "Commands.h"

#include "core/base/Text.h"
#include "core/cell/S101File.h"
#include "core/exchange/ChartReader.h"
#include "core/exchange/FindingsWriter.h"
#include "core/exchange/S101Export.h"
#include "core/io/Geography.h"
#include "core/io/PolygonReader.h"
#include "core/io/StagedOutput.h"
#include "core/project/Dangers.h"
#include "core/project/Output.h"
#include "core/project/Profile.h"
#include "core/project/ProjectFile.h"
#include "core/project/ShownChart.h"
#include "core/project/StepList.h"
#include "render/sheet/Report.h"
#include "render/sheet/Sheet.h"

#include <QJsonArray>

#include <map>

namespace leadline::cli {

ChartSettings settingsFrom(const Arguments& arguments, ChartSettings settings)
{
    if (!arguments.profile.isEmpty()) {
        settings = withProfile(settings, arguments.profile);
    }
    settings.producerCode = arguments.producerCode.value_or(settings.producerCode);
    settings.buoyage = arguments.buoyage.value_or(settings.buoyage);
    settings.title = arguments.title.value_or(settings.title);
    settings.confidence = arguments.confidence.value_or(settings.confidence);
    if (arguments.scale) {
        settings.scale = {*arguments.scale};
    }
    if (arguments.levels) {
        const qsizetype unit = QStringList{"metres", "feet", "fathoms"}.indexOf(*arguments.levels);
        settings.levelsMetres =
            unit >= 0 ? usualLevelsMetres(static_cast<ChartUnit>(unit)) : parseLevels(*arguments.levels);
    }
    if (arguments.safetyContourMetres) {
        settings.safetyContourMetres = *arguments.safetyContourMetres;
    }
    settings.rounding = arguments.rounding.value_or(settings.rounding);
    settings.generalise = settings.generalise && !arguments.noGeneralise;
    settings.soundings = settings.soundings && !arguments.noSoundings;
    Legibility& legibility = settings.legibility;
    legibility = {arguments.radiusMm.value_or(legibility.radiusMm),
                  arguments.distanceMm.value_or(legibility.distanceMm),
                  arguments.aggregationMm.value_or(legibility.aggregationMm)};
    for (const double denominator : arguments.largerScales) {
        if (denominator >= settings.scale.denominator || !settings.generalise) {
            throw InputError(
                Text::tr("--consistent-with takes scales larger than the chart's own, and needs generalising."));
        }
        settings.largerScales.push_back({denominator});
    }
    requireSensibleSheet(Box::around({}), settings.scale);
    return settings;
}

namespace {

Draft withDredgedAreas(Draft draft, const Arguments& arguments)
{
    if (!arguments.dredged.isEmpty() && draft.survey) {
        draft.project.settings.dredged = readPolygons(arguments.dredged, draft.survey->reference, "DRGARE");
    }
    return draft;
}

Draft withProtectedZones(const Draft& draft, const Arguments& arguments)
{
    return arguments.protectedZones.isEmpty()
               ? draft
               : withStep(draft,
                          ProtectStep{readPolygons(arguments.protectedZones, draft.survey->reference, "FAIRWY")});
}

Draft withGivenDangers(const Draft& draft, const Arguments& arguments, const Progress& progress)
{
    if (arguments.dangers.isEmpty()) {
        return draft;
    }
    for (const QString& output : arguments.outputs + arguments.reports) {
        requireNotASource(output, std::array{SurveyFile{arguments.dangers}});
    }
    return withStep(draft, dangersFrom(arguments.dangers, draft, progress), progress);
}

/// A chart among other files stands for its soundings, as does any with --layer.
SurveySources sourcesOf(const Arguments& arguments)
{
    const std::vector<SurveyFile>& files = arguments.sources.files;
    const bool alone = files.size() == 1 && files.front().options.layer.isEmpty();
    return alone ? withChartsMarked(arguments.sources) : arguments.sources;
}

Compilation compileProject(const Arguments& arguments, Console& console)
{
    const auto& files = arguments.sources.files;
    if (arguments.sources != SurveySources{{{files.front().path}}} || arguments.passes ||
        !arguments.stepsFrom.isEmpty() || !arguments.protectedZones.isEmpty() || !arguments.dangers.isEmpty()) {
        throw InputError(Text::tr("A project is compiled alone, with its own sources and steps. To replay them on a "
                                  "survey, use --steps-from."));
    }
    const OpenedProject opened = openProject(files.front().path, console.progress());
    for (const SourceProblem& problem : opened.problems) {
        if (!arguments.allowUnsafe) {
            throw InputError(
                problem.message + ' ' +
                Text::tr("The chart cannot be verified. Relink the source in the window, replay the steps on it with "
                         "--steps-from, or add --allow-unsafe."));
        }
        console.notes({problem.message});
    }
    const Draft& draft = opened.compilation.draft;
    const ChartSettings settings = settingsFrom(arguments, withDredgedAreas(draft, arguments).project.settings);
    return settings == draft.project.settings && !(opened.compilation.isOnlyTraced && draft.survey)
               ? opened.compilation
               : compile(withSettings(draft, settings, console.progress()), nullptr, console.progress());
}

Compilation compileSurvey(const Arguments& arguments, const Progress& progress)
{
    if (arguments.stepsFrom.isEmpty()) {
        if (!arguments.scale) {
            throw InputError(Text::tr("Give the chart's scale with --scale, such as --scale 20000."));
        }
        const Draft draft = withProtectedZones(
            withDredgedAreas(startDraft(sourcesOf(arguments), settingsFrom(arguments, {}), progress), arguments),
            arguments);
        return compile(withGivenDangers(withFirstSmoothing(draft, arguments.passes, progress), arguments, progress),
                       nullptr, progress);
    }
    const Compilation saved = readProject(arguments.stepsFrom, progress);
    Project project = saved.draft.project;
    project.settings = settingsFrom(arguments, project.settings);
    if (arguments.passes) {
        project.steps.insert(project.steps.begin(), SmoothStep{*arguments.passes});
    }
    SurveySources sources = arguments.sources;
    sources.maxGapMetres = sources.maxGapMetres ? sources.maxGapMetres : project.sources.maxGapMetres;
    sources.extent = sources.extent ? sources.extent : project.sources.extent;
    sources.land = project.sources.land;
    sources.water = project.sources.water;
    if (!arguments.protectedZones.isEmpty()) {
        project.steps.insert(project.steps.begin(),
                             ProtectStep{readPolygons(arguments.protectedZones, saved.chart->reference, "FAIRWY")});
    }
    const Draft draft = withDredgedAreas(replayOn(project, saved.chart->reference, sources, progress), arguments);
    return compile(withGivenDangers(draft, arguments, progress), nullptr, progress);
}

void report(const Compilation& compilation, const QStringList& written, Console& console)
{
    const Chart& chart = *compilation.chart;
    const Isobaths& isobaths = chart.isobaths;
    qint64 contours = 0;
    for (const IsobathEdge& edge : isobaths.edges) {
        contours += edge.isContour() ? std::ssize(edge.drawnLines()) : 0;
    }
    QJsonArray levels;
    QStringList levelTexts;
    for (const double level : isobaths.bands.levelsMetres()) {
        levels.push_back(level);
        levelTexts << shortNumber(level);
    }
    QJsonObject object{{"scale", chart.scale.denominator},
                       {"levels", levels},
                       {"crs", chart.reference.crsName},
                       {"vertices", static_cast<qint64>(compilation.draft.surface->depths.size())},
                       {"contours", contours},
                       {"areas", static_cast<qint64>(isobaths.areas.size())},
                       {"soundings", static_cast<qint64>(chart.soundings.size())},
                       {"dangers", static_cast<qint64>(chart.dangers.size())},
                       {"verified", compilation.isVerified()},
                       {"hard_findings", static_cast<qint64>(compilation.hardFindings())},
                       {"outputs", QJsonArray::fromStringList(written)},
                       {"assumptions", QJsonArray::fromStringList(chart.assumptions)},
                       {"seconds", console.stageSeconds()}};
    QStringList lines{Text::tr("Chart at 1:%1, levels: %2")
                          .arg(shortNumber(chart.scale.denominator),
                               levels.isEmpty() ? Text::tr("none within the survey's depths") : levelTexts.join(", ")),
                      Text::tr("Contours: %1; depth areas: %2; soundings: %3")
                          .arg(contours)
                          .arg(isobaths.areas.size())
                          .arg(chart.soundings.size())};
    if (!chart.dangers.empty()) {
        lines << Text::tr("Wrecks, rocks and obstructions: %1").arg(chart.dangers.size());
    }
    if (const Survey* survey = compilation.draft.measured().get()) {
        const double givenAway = givenAwayPercent(isobaths, AreaLocator(isobaths), *survey);
        object["source_soundings"] = static_cast<qint64>(survey->count());
        object["unsafe"] = static_cast<qint64>(countUnsafe(compilation.violations));
        object["given_away_pct"] = givenAway;
        lines << Text::tr("Source soundings checked: %1; unsafe: %2; water given away: %3%")
                     .arg(survey->count())
                     .arg(countUnsafe(compilation.violations))
                     .arg(shortNumber(givenAway, 1));
    }

    std::map<FindingKind, std::vector<const Finding*>> byKind;
    for (const Finding& finding : compilation.findings) {
        byKind[finding.kind].push_back(&finding);
    }
    object["findings"] = toJsonArray(compilation.findings, shownReference(compilation));
    for (const auto& [kind, ofKind] : byKind) {
        const Finding& worst = *ofKind.front();
        lines << Text::tr("%1: %2; the first at %3: %4")
                     .arg(nameOf(kind), QString::number(ofKind.size()),
                          Geography(shownReference(compilation)).inBothNotations(worst.places.front()), worst.message);
    }
    if (!written.isEmpty()) {
        lines << Text::tr("Wrote %1").arg(written.join(", "));
    }
    console.result(object, lines);
}

} // namespace

ExitStatus runCompile(const Arguments& arguments, Console& console)
{
    for (const QString& output : arguments.outputs) {
        outputKindOf(output);
        if (isS101Name(output) && arguments.scale) {
            requireS101Scale({*arguments.scale});
        }
    }
    for (const QString& path : arguments.reports) {
        if (!isFindingsFormat(path) && !path.endsWith(".pdf", Qt::CaseInsensitive)) {
            throw InputError(Text::tr("A report is written as .pdf, .gpkg, .csv or .json, not as %1.").arg(path));
        }
    }
    requireWritableOutputs(arguments);
    const bool ofProject =
        std::ranges::any_of(arguments.sources.files, [](const SurveyFile& file) { return isProjectFile(file.path); });
    const Compilation compilation =
        ofProject ? compileProject(arguments, console) : compileSurvey(arguments, console.progress());
    console.notes(compilation.chart->assumptions);
    QStringList written;
    for (const QString& output : arguments.outputs) {
        try {
            console.notes(
                exportWithSheets(compilation, output, arguments.allowUnsafe, arguments.sheet, console.progress()));
            written << output;
        } catch (const UnsafeExport& refusal) {
            console.error(Text::tr("%1 was not written. %2 Add --allow-unsafe to write it all the same.")
                              .arg(output, refusal.message()));
        }
    }
    const bool allWritten = written == arguments.outputs;
    for (const QString& path : arguments.reports) {
        exportFindings(compilation, path, console.progress());
        written << path;
    }
    report(compilation, written, console);
    return compilation.hardFindings() > 0 || !allWritten ? ExitStatus::HardFindings : ExitStatus::Done;
}

} // namespace leadline::cli
