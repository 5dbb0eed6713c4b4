#include "Parser.h"
#include "SetCommands.h"

#include "core/exchange/ChartReader.h"
#include "core/exchange/DangerReader.h"
#include "core/exchange/ExchangeSet.h"
#include "core/exchange/FindingsWriter.h"
#include "core/io/Geography.h"
#include "core/io/StagedOutput.h"
#include "core/project/ProjectFile.h"
#include "render/sheet/Report.h"
#include <QFileInfo>
#include <map>

namespace leadline::cli {

namespace {

struct CheckArguments {
    SurveyFile chart;
    std::optional<Confidence> confidence;
    QString dangers;
};

ChartLayers readChartToCheck(const SurveyFile& chart, const Survey* survey, std::optional<ChartScale> scale,
                             const Progress& progress)
{
    try {
        return readChartLayers(chart.path, survey != nullptr ? &survey->reference : nullptr, scale, progress,
                               chart.options);
    } catch (const ChoiceNeeded& choice) {
        // The options that are usually named for these choices are the survey's.
        static const std::map<ChoiceNeeded::Topic, const char*> options{
            {ChoiceNeeded::Topic::Crs, "--chart-crs"},     {ChoiceNeeded::Topic::Sense, "--chart-z"},
            {ChoiceNeeded::Topic::Unit, "--chart-unit"},   {ChoiceNeeded::Topic::Values, "--chart-field"},
            {ChoiceNeeded::Topic::Datum, "--chart-datum"}, {ChoiceNeeded::Topic::DatumShift, "--chart-ballpark"}};
        if (!options.contains(choice.topic())) {
            throw InputError(choice.message());
        }
        throw InputError(Text::tr("%1 Settle it with %2.").arg(choice.message(), options.at(choice.topic())));
    }
}

/// A project's chart as the window would judge it: against its own survey, with its acceptances.
ReportSubject checkProject(const QString& path, const Progress& progress)
{
    const OpenedProject opened = openProject(path, progress);
    if (!opened.problems.empty()) {
        throw InputError(Text::tr("%1 Relink it in the window, or give a survey with --survey.")
                             .arg(opened.problems.front().message));
    }
    return reportSubjectOf(opened.compilation, progress);
}

ReportSubject checkChart(const CheckArguments& own, const Arguments& arguments, const Progress& progress)
{
    const bool hasSurvey = !arguments.sources.files.empty();
    const auto scale = arguments.scale ? std::optional(ChartScale{*arguments.scale}) : std::nullopt;
    ReportSubject subject;
    LayerCheckOptions options;
    if (isProjectFile(own.chart.path)) {
        if (!hasSurvey && !scale && !own.confidence && own.dangers.isEmpty()) {
            return checkProject(own.chart.path, progress);
        }
        const Compilation saved =
            hasSurvey ? readProject(own.chart.path, progress) : openProject(own.chart.path, progress).compilation;
        subject = reportSubjectOf(saved, progress);
        subject.layers.scale = scale.value_or(subject.layers.scale);
        options = {saved.draft.project.settings.legibility, saved.draft.project.settings.confidence};
        if (hasSurvey) {
            subject.survey = importSurvey(arguments.sources, progress, subject.layers.reference.crsWkt);
            if (subject.survey->reference.crsWkt.isEmpty() != subject.layers.reference.crsWkt.isEmpty()) {
                throw InputError(
                    Text::tr("%1 cannot be placed: only one of it and the survey has a CRS.").arg(own.chart.path));
            }
        }
    } else {
        if (!QFileInfo::exists(own.chart.path)) {
            throw InputError(Text::tr("There is no such file: %1").arg(own.chart.path));
        }
        subject.survey = hasSurvey ? importSurvey(arguments.sources, progress) : nullptr;
        subject.layers = readChartToCheck(own.chart, subject.survey.get(), scale, progress);
    }
    if (hasSurvey || !isProjectFile(own.chart.path)) {
        subject.sources = {{QFileInfo(own.chart.path).absoluteFilePath(), {.isChart = true}}};
        subject.sources.insert(subject.sources.end(), arguments.sources.files.begin(), arguments.sources.files.end());
        subject.checksums.clear();
    }
    if (own.confidence) {
        subject.layers.zones.clear();
        options.confidence = *own.confidence;
    }
    if (!own.dangers.isEmpty()) {
        ReadDangers known = readDangers(own.dangers, subject.layers.reference, boundsOf(subject.layers), progress);
        options.knownDangers = std::move(known.dangers);
        subject.layers.assumptions << known.notes;
        for (const QString& output : arguments.outputs) {
            requireNotASource(output, std::array{SurveyFile{own.dangers}});
        }
    }
    subject.found = checkLayers(subject.layers, subject.survey.get(), options, progress);
    if (subject.survey && subject.found.checkedSoundings == 0) {
        throw InputError(Text::tr(
            "No sounding of the survey lies on the chart, so nothing was checked. Are both in the CRS they name?"));
    }
    return subject;
}

void printCheck(const ReportSubject& subject, const Arguments& arguments, Console& console)
{
    const ChartLayers& layers = subject.layers;
    const LayerFindings& found = subject.found;
    const auto count = [](std::size_t number) { return static_cast<qint64>(number); };
    const std::size_t hard = countOf(found.findings, Severity::Hard);
    const std::size_t unsafe = countUnsafe(found.violations);
    QJsonObject object{
        {"scale", layers.scale.denominator},
        {"crs", layers.reference.crsName},
        {"vertical_datum", layers.reference.verticalDatum.isEmpty() ? QJsonValue() : layers.reference.verticalDatum},
        {"areas", count(layers.areas.size())},
        {"contours", count(layers.contours.size())},
        {"soundings", count(layers.soundings.size())},
        {"dangers", count(layers.dangers.size())},
        {"verified", subject.survey != nullptr},
        {"unsafe", QJsonValue()},
        {"hard_findings", count(hard)},
        {"findings", toJsonArray(found.findings, layers.reference)},
        {"assumptions", QJsonArray::fromStringList(layers.assumptions)},
        {"outputs", QJsonArray::fromStringList(arguments.outputs)},
        {"seconds", console.stageSeconds()}};
    QStringList lines{Text::tr("Chart at 1:%1; contours: %2; depth areas: %3; soundings: %4")
                          .arg(shortNumber(layers.scale.denominator))
                          .arg(layers.contours.size())
                          .arg(layers.areas.size())
                          .arg(layers.soundings.size())};
    if (subject.survey) {
        object["unsafe"] = count(unsafe);
        object["source_soundings"] = count(subject.survey->count());
        object["checked_soundings"] = count(found.checkedSoundings);
        object["given_away_pct"] = found.givenAwayPercent;
        lines << Text::tr("Source soundings on the chart: %1 of %2; unsafe: %3; water given away: %4%")
                     .arg(found.checkedSoundings)
                     .arg(subject.survey->count())
                     .arg(unsafe)
                     .arg(shortNumber(found.givenAwayPercent, 1));
    } else {
        lines << Text::tr("With no survey, the chart was checked against itself, and not for safety.");
    }
    QJsonObject counts;
    for (auto first = found.findings.begin(); first != found.findings.end();) {
        const auto last = std::find_if(first, found.findings.end(), [&](const Finding& f) {
            return f.kind != first->kind || f.severity() != first->severity();
        });
        counts[keyOf(first->kind)] = counts.value(keyOf(first->kind)).toInteger() + (last - first);
        lines << Text::tr("%1 (%2): %3; the first at %4: %5")
                     .arg(nameOf(first->kind), keyOf(first->severity()), QString::number(last - first),
                          Geography(layers.reference).inBothNotations(first->places.front()), first->message);
        first = last;
    }
    object["counts"] = counts;
    lines << (hard > 0 ? Text::tr("Hard findings: %1").arg(hard) : Text::tr("No hard findings"));
    if (!arguments.outputs.isEmpty()) {
        lines << Text::tr("Wrote %1").arg(arguments.outputs.join(", "));
    }
    console.result(object, lines);
}

ExitStatus runCheck(const CheckArguments& own, const Arguments& arguments, Console& console)
{
    if (isExchangeSet(own.chart.path)) {
        if (!arguments.sources.files.empty() || arguments.scale || own.confidence || !own.dangers.isEmpty()) {
            throw InputError(
                Text::tr("An exchange set is checked against itself. For --survey, --scale, --confidence or "
                         "--dangers, give one of its cells."));
        }
        return runSetCheck(own.chart.path, arguments, console);
    }
    const auto isReport = [](const QString& path) { return path.endsWith(".pdf", Qt::CaseInsensitive); };
    for (const QString& output : arguments.outputs) {
        if (!isReport(output) && !isFindingsFormat(output)) {
            throw InputError(Text::tr("The format of %1 is unknown. Use the extension .gpkg, .csv or .json for the "
                                      "findings, or .pdf for the report.")
                                 .arg(output));
        }
        if (QFileInfo(output) == QFileInfo(own.chart.path)) {
            throw InputError(Text::tr("Cannot write %1: it is the chart that is checked.").arg(output));
        }
    }
    requireWritableOutputs(arguments);
    ReportSubject subject = checkChart(own, arguments, console.progress());
    QStringList notes = subject.layers.assumptions + (subject.survey ? subject.survey->assumptions : QStringList());
    notes.removeDuplicates();
    console.notes(notes);
    for (const QString& output : arguments.outputs) {
        requireNotASource(output, subject.sources);
    }
    for (const QString& output : arguments.outputs) {
        if (!isReport(output)) {
            writeFindings(subject.found.findings, subject.layers.reference, output);
            continue;
        }
        if (subject.checksums.empty()) {
            subject.checksums = fileChecksumsOf(subject.sources, console.progress());
        }
        writeReport(subject, output, console.progress());
    }
    printCheck(subject, arguments, console);
    return countOf(subject.found.findings, Severity::Hard) > 0 ? ExitStatus::HardFindings : ExitStatus::Done;
}

} // namespace

void addCheckCommand(Parser& parser)
{
    const auto own = std::make_shared<CheckArguments>();
    CLI::App& check =
        parser.add("check", "Check any chart against itself and a survey",
                   [own](const Arguments& arguments, Console& console) { return runCheck(*own, arguments, console); });
    addText(
        check, "CHART", own->chart.path,
        "An S-57 or S-101 cell, a GeoPackage, Shapefile or GeoJSON file, a project, or an exchange set: its folder or "
        "CATALOG.031")
        ->required();
    parser.addSurvey(check, "--survey");
    check.add_option("--scale", parser.arguments().scale, "20000 for 1:20 000; by default the chart's own")
        ->check(between(1, 1e9));
    addConfidence(check, own->confidence, {"A1", "A2", "B", "C", "D"},
                  "The zone of confidence that sets the tolerance for hidden shoals; by default the chart's own");
    addText(check, "--dangers", own->dangers,
            "Wrecks, rocks and obstructions that must be on the chart: an ENC, a vector file or CSV");
    ImportOptions& options = own->chart.options;
    addText(check, "--chart-crs", options.crs, "The chart's CRS, such as EPSG:32619, or local");
    addText(check, "--chart-datum", options.datum, "The name of the chart's vertical datum");
    addText(check, "--chart-field", options.values,
            "The field of depths, or MIN,MAX for areas, in a chart without the names of S-57");
    addChoice<VerticalSense>(check, "--chart-z", options.sense, {"depth", "elevation"},
                             "Whether the chart's values are positive down or up");
    addChoice<DepthUnit>(check, "--chart-unit", options.unit, {"m", "ft", "fathom", "dm", "cm", "mm"},
                         "The unit of the chart's values");
    check.add_flag("--chart-ballpark", options.acceptsBallparkShift, "Accept a ballpark datum shift for the chart");
    parser.addOutputs(check, "Findings (.gpkg .csv .json) or the QA report (.pdf); may be repeated")->required(false);
}

} // namespace leadline::cli
