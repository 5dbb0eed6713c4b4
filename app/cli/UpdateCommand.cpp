#include "Parser.h"

#include "core/cell/Cell.h"
#include "core/exchange/FindingsWriter.h"
#include "core/io/Crs.h"
#include "core/io/Geography.h"
#include "core/io/PolygonReader.h"
#include "core/io/StagedOutput.h"
#include "core/project/Dangers.h"
#include "core/project/Output.h"
#include "core/project/ProjectFile.h"
#include "core/project/ShownChart.h"
#include "core/project/StepList.h"
#include "core/project/Updating.h"
#include "render/sheet/Report.h"
#include "render/sheet/Sheet.h"

#include <QJsonDocument>

#include <map>

namespace leadline::cli {

namespace {

struct UpdateArguments {
    QString chart;
    QString area;
    std::optional<QString> surveyStart;
    std::optional<QString> surveyEnd;
    std::optional<QString> issueDate;
    std::vector<int> onlyRanks;
    Words disproofs;
};

DisproveStep disproofFrom(const QString& text, const ChartLayers& chart)
{
    bool hasLatitude = false;
    bool hasLongitude = false;
    Point place{text.section(',', 1, 1).toDouble(&hasLongitude), text.section(',', 0, 0).toDouble(&hasLatitude)};
    const QString note = text.section(',', 2).trimmed();
    if (!hasLatitude || !hasLongitude || note.isEmpty()) {
        throw InputError(
            Text::tr("--disprove takes a latitude, a longitude and a note, with commas between, and not \"%1\".")
                .arg(text));
    }
    Reprojection(wgs84Wkt(), chart.reference.crsWkt).apply({&place, 1});
    if (const std::optional<DisproveStep> step = disproofAt(chart, place, note)) {
        return *step;
    }
    throw InputError(
        Text::tr("The chart has no danger, sounding or drying area to disprove at %1.").arg(text.section(',', 0, 1)));
}

Draft draftOfUpdate(const UpdateArguments& own, const Arguments& arguments, const Progress& progress)
{
    SurveySources sources = arguments.sources;
    sources.files.emplace_back(SurveyFile{own.chart}).options.isChart = true;
    Draft draft;
    if (arguments.stepsFrom.isEmpty()) {
        draft = startDraft(sources, readSources(sources, progress), {}, progress);
    } else {
        const Compilation saved = readProject(arguments.stepsFrom, progress);
        draft = replayOn(saved.draft.project, saved.chart->reference, sources, progress);
    }
    const Reference& reference = draft.survey->reference;
    ChartSettings settings = settingsForUpdate(settingsFrom(arguments, draft.project.settings), *draft.existing);
    settings.scale = arguments.scale ? ChartScale{*arguments.scale} : settings.scale;
    settings.surveyStart = own.surveyStart.value_or(settings.surveyStart);
    settings.surveyEnd = own.surveyEnd.value_or(settings.surveyEnd);
    settings.issueDate = own.issueDate.value_or(settings.issueDate);
    if (!own.area.isEmpty()) {
        settings.replacement = readPolygons(own.area, reference, "M_QUAL");
    }
    if (!arguments.dredged.isEmpty()) {
        settings.dredged = readPolygons(arguments.dredged, reference, "DRGARE");
    }
    draft = withSettings(draft, settings, progress);
    if (!arguments.protectedZones.isEmpty()) {
        draft = withStep(draft, ProtectStep{readPolygons(arguments.protectedZones, reference, "FAIRWY")});
    }
    if (arguments.stepsFrom.isEmpty() || arguments.passes) {
        draft = withFirstSmoothing(draft, arguments.passes, progress);
    }
    if (!arguments.dangers.isEmpty()) {
        draft = withStep(draft, dangersFrom(arguments.dangers, draft, progress), progress);
    }
    for (const std::string& text : own.disproofs) {
        draft = withStep(draft, disproofFrom(QString::fromStdString(text), *draft.existing), progress);
    }
    return draft;
}

std::vector<Point> candidatesRanked(const Draft& draft, const std::vector<int>& ranks, const Progress& progress)
{
    std::vector<ChartChange> changes = updateBasisOf(draft, nullptr, progress)->basis.changes;
    std::erase_if(changes, [](const ChartChange& change) { return change.kind != ChangeKind::CandidateDanger; });
    rankChanges(changes, draft.survey->reference.crsWkt);
    std::vector<Point> places;
    for (const int rank : ranks) {
        if (rank > std::ssize(changes)) {
            throw InputError(
                Text::tr("There is no candidate danger of rank %1 (candidates: %2).").arg(rank).arg(changes.size()));
        }
        places.push_back(changes[static_cast<std::size_t>(rank) - 1].place);
    }
    return places;
}

QJsonObject describeUpdate(const Compilation& compilation)
{
    const UpdatedChart& updated = *compilation.updated;
    const CellHeader& header = updated.layers.cell->header;
    QJsonArray levels;
    for (const double level : compilation.draft.project.settings.chosenLevelsMetres()) {
        levels.push_back(level);
    }
    return {{"cell", header.name},
            {"edition", header.edition},
            {"issue_date", header.issueDate},
            {"scale", updated.layers.scale.denominator},
            {"levels", levels},
            {"crs", updated.layers.reference.crsName},
            {"replaced_km2", areaOf(updated.area) / 1e6},
            {"source_soundings", static_cast<qint64>(compilation.draft.survey->count())},
            {"unsafe", static_cast<qint64>(compilation.violations.size())},
            {"hard_findings", static_cast<qint64>(compilation.hardFindings())},
            {"inherited_findings",
             static_cast<qint64>(std::ranges::count(compilation.findings, true, &Finding::isInherited))},
            {"assumptions", QJsonArray::fromStringList(updated.layers.assumptions)},
            {"changes", toJsonArray(updated.changes)},
            {"findings", toJsonArray(compilation.findings, shownReference(compilation))}};
}

QStringList summaryOfUpdate(const Compilation& compilation)
{
    const UpdatedChart& updated = *compilation.updated;
    QStringList lines{Text::tr("Chart at 1:%1; replaced: %2 km²; source soundings checked: %3; unsafe: %4")
                          .arg(shortNumber(updated.layers.scale.denominator), shortNumber(areaOf(updated.area) / 1e6),
                               QString::number(compilation.draft.survey->count()),
                               QString::number(compilation.violations.size()))};
    constexpr int listedDangers = 10;
    for (const ChartChange& change : updated.changes) {
        if (change.rank == 1) {
            lines << QString("%1: %2")
                         .arg(nameOf(change.kind))
                         .arg(std::ranges::count(updated.changes, change.kind, &ChartChange::kind));
        }
        if (change.kind == ChangeKind::CandidateDanger && change.rank <= listedDangers) {
            lines << QString("  %1. %2, %3: %4")
                         .arg(QString::number(change.rank), shortNumber(change.degrees.y, 6),
                              shortNumber(change.degrees.x, 6), change.message);
        }
    }
    std::map<std::pair<Severity, FindingKind>, std::vector<const Finding*>> byKind;
    for (const Finding& finding : compilation.findings) {
        if (!finding.isInherited) {
            byKind[{finding.severity(), finding.kind}].push_back(&finding);
        }
    }
    for (const auto& [key, ofKind] : byKind) {
        const Finding& worst = *ofKind.front();
        lines << Text::tr("%1 (%2): %3; the first at %4: %5")
                     .arg(nameOf(worst.kind), keyOf(worst.severity()), QString::number(ofKind.size()),
                          Geography(shownReference(compilation)).inBothNotations(worst.places.front()), worst.message);
    }
    return lines << Text::tr("New hard findings: %1; inherited findings: %2")
                        .arg(compilation.hardFindings())
                        .arg(std::ranges::count(compilation.findings, true, &Finding::isInherited));
}

void requireUpdateOutputs(const UpdateArguments& own, const Arguments& arguments)
{
    for (const QString& output : arguments.outputs) {
        outputKindOf(output);
    }
    for (const QString& path : arguments.reports) {
        if (!isFindingsFormat(path) && !path.endsWith(".pdf", Qt::CaseInsensitive)) {
            throw InputError(Text::tr("A report is written as .pdf, .gpkg, .csv or .json, not as %1.").arg(path));
        }
    }
    for (const QString& path : arguments.outputs + arguments.reports) {
        for (const QString& input : {own.chart, own.area, arguments.dangers}) {
            if (!input.isEmpty()) {
                requireNotASource(path, std::array{SurveyFile{input}});
            }
        }
    }
    requireWritableOutputs(arguments);
}

ExitStatus runUpdate(const UpdateArguments& own, const Arguments& arguments, Console& console)
{
    if (arguments.sources.files.empty()) {
        throw InputError(Text::tr("Give the survey with --survey."));
    }
    requireUpdateOutputs(own, arguments);
    const Progress& progress = console.progress();
    Draft draft = draftOfUpdate(own, arguments, progress);
    if (!own.onlyRanks.empty()) {
        draft.project.settings.onlyDangers = candidatesRanked(draft, own.onlyRanks, progress);
    }
    const Compilation compilation = compile(draft, nullptr, progress);
    console.notes(compilation.updated->layers.assumptions);

    QStringList written;
    for (const QString& output : arguments.outputs) {
        try {
            console.notes(exportWithSheets(compilation, output, arguments.allowUnsafe, arguments.sheet, progress));
            written << output;
        } catch (const UnsafeExport& refusal) {
            console.error(Text::tr("%1 was not written. %2 Add --allow-unsafe to write it all the same.")
                              .arg(output, refusal.message()));
        }
    }
    const bool allWritten = written == arguments.outputs;
    QJsonObject object = describeUpdate(compilation);
    for (const QString& path : arguments.reports) {
        if (path.endsWith(".json", Qt::CaseInsensitive)) {
            writeFile(path,
                      [text = QJsonDocument(object).toJson()](QFile& file) { return file.write(text) == text.size(); });
        } else if (isChangesFormat(path)) {
            writeChanges(compilation.updated->changes, path);
        } else {
            exportFindings(compilation, path, progress);
        }
        written << path;
    }
    object["outputs"] = QJsonArray::fromStringList(written);
    object["seconds"] = console.stageSeconds();
    QStringList lines = summaryOfUpdate(compilation);
    if (!written.isEmpty()) {
        lines << Text::tr("Wrote %1").arg(written.join(", "));
    }
    console.result(object, lines);
    return compilation.hardFindings() > 0 || !allWritten ? ExitStatus::HardFindings : ExitStatus::Done;
}

} // namespace

void addUpdateCommand(Parser& parser)
{
    const auto own = std::make_shared<UpdateArguments>();
    CLI::App& command =
        parser.add("update", "Apply a new survey to an existing chart, and make its next edition",
                   [own](const Arguments& arguments, Console& console) { return runUpdate(*own, arguments, console); });
    Arguments& arguments = parser.arguments();
    addText(command, "CHART", own->chart, "An S-57 cell, which is read with its updates, or a vector file")->required();
    parser.addSurvey(command, "--survey");
    parser.addChart(command);
    addText(command, "--area", own->area,
            "A vector file of the area of replacement; by default all that the survey covers");
    addConfidence(
        command, arguments.confidence, {"A1", "A2", "B", "C", "D", "U"},
        "The survey's zone of confidence; A1 and A2 let it remove older soundings and drying areas that are shoaler");
    addText(command, "--survey-start", own->surveyStart, "The survey's first day, such as 2024-05-01");
    addText(command, "--survey-end", own->surveyEnd, "The survey's last day");
    addText(command, "--issue-date", own->issueDate, "The date of the new edition or update; by default today");
    command
        .add_option("--only", own->onlyRanks,
                    "Chart only the candidate dangers of these ranks, N[,N...]: for an update file")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(CLI::Range(1, 1'000'000));
    command
        .add_option("--disprove", own->disproofs,
                    "LATITUDE,LONGITUDE,NOTE: take off the danger, sounding or drying area there; may be repeated")
        ->allow_extra_args(false);
    addText(command, "--dangers", arguments.dangers,
            "Wrecks, rocks and obstructions to add: an ENC, a vector file or CSV");
    addText(command, "--protect", arguments.protectedZones,
            "A vector file of zones that smoothing and generalising leave alone");
    addText(command, "--title", arguments.title, "The title of the sheet and the report");
    command
        .add_option_function<Words>(
            "--report",
            [&](const Words& paths) {
                std::ranges::transform(paths, std::back_inserter(arguments.reports), QString::fromStdString);
            },
            "The QA report (.pdf), the list of changes (.csv), that with the findings (.json), or the findings "
            "(.gpkg); may be repeated")
        ->allow_extra_args(false);
    parser.addSheet(command);
    parser.addOutputs(command, "New edition (.000 .gpkg .shp .geojson .dxf), update file (.001 or the next number), "
                               "sheet (.pdf .svg .png) or project (.leadline); may be repeated");
}

} // namespace leadline::cli
