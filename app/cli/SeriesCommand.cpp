#include "Parser.h"

#include "core/project/ProjectFile.h"
#include "core/series/IndexMap.h"
#include "core/series/Slurm.h"

#include <QJsonArray>

namespace leadline::cli {

namespace {

enum class Engine : std::uint8_t { Local, Slurm };

struct SeriesArguments {
    std::vector<double> cellSizes;
    Engine engine = Engine::Local;
    Words sbatchOptions;
    bool detaches = false;
    bool onlyPlans = false;
    bool onlyFinishes = false;
    QString cell;
    /// Whether any option says how to read or to chart.
    std::function<bool()> saysHowToChart;
};

series::Request requestFrom(const Arguments& arguments, const SeriesArguments& own, const Progress& progress)
{
    if (arguments.sources.extent) {
        throw InputError(Text::tr("A series is laid out in degrees. Choose a part of it with --extent-degrees."));
    }
    if (!arguments.largerScales.empty()) {
        throw InputError(Text::tr("Give all the scales to --scale. Those of one series are always consistent."));
    }
    if (arguments.scales.empty()) {
        throw InputError(Text::tr("Give the chart's scale with --scale, such as --scale 20000."));
    }
    series::Request request;
    const std::vector<series::Grid> grids = series::gridsFor(arguments.scales, own.cellSizes);
    SurveySources sources = arguments.sources;
    if (!arguments.stepsFrom.isEmpty()) {
        const Compilation saved = readProject(arguments.stepsFrom, progress);
        request = series::requestLike(saved.draft.project, saved.chart->reference);
        sources.maxGapMetres = sources.maxGapMetres ? sources.maxGapMetres : request.model.sources.maxGapMetres;
        sources.land = request.model.sources.land;
        sources.water = request.model.sources.water;
    }
    request.model.sources = sources;
    request.model.settings = settingsFrom(arguments, request.model.settings);
    request.grids = grids;
    request.passes = arguments.passes.value_or(request.passes);
    request.dredgedFile = arguments.dredged;
    request.protectedFile = arguments.protectedZones;
    request.dangersFile = arguments.dangers;
    request.allowUnsafe = arguments.allowUnsafe;
    return request;
}

QJsonArray cellNamesOf(const series::Plan& plan, const auto& cells)
{
    QJsonArray names;
    for (const series::CellIndex cell : cells) {
        names << plan.cells()[cell].name;
    }
    return names;
}

/// From the files of the last step, wherever that ran.
ExitStatus reportSeries(const series::Folder& folder, const QJsonObject& more, QStringList lines, Console& console)
{
    QJsonObject object = series::objectIn(folder.file("summary.json"));
    for (auto entry = more.begin(); entry != more.end(); ++entry) {
        object[entry.key()] = entry.value();
    }
    lines << QString::fromUtf8(series::bytesOf(folder.file("summary.txt"))).trimmed();
    if (QFile::exists(folder.catalogueFile())) {
        lines << Text::tr("Wrote %1").arg(folder.encRoot());
    }
    console.result(object, lines);
    if (object["hard_findings"].toInteger() > 0) {
        return ExitStatus::HardFindings;
    }
    return object["complete"].toBool() ? ExitStatus::Done : ExitStatus::BadInput;
}

ExitStatus makeOneCell(const series::Folder& folder, const QString& name, Console& console)
{
    const series::Plan plan = folder.readPlan();
    const std::optional<series::CellIndex> cell = plan.cellNamed(name);
    if (!cell) {
        throw InputError(Text::tr("The plan has no cell %1.").arg(name));
    }
    series::Maker maker(folder, plan, console.progress());
    maker.forgetFailure(*cell);
    maker.make(*cell);
    const series::CellStatus status = maker.statusOf(*cell);
    QJsonObject object = series::propertiesOf(plan, *cell, status);
    object["compiled"] = cellNamesOf(plan, maker.compiled());
    object["written"] = cellNamesOf(plan, maker.written());
    console.result(object, {QString("%1: %2. %3").arg(name, nameOf(status.state), status.message).trimmed()});
    if (status.state == series::CellState::Unsafe) {
        return ExitStatus::HardFindings;
    }
    return status.state >= series::CellState::Empty ? ExitStatus::Done : ExitStatus::BadInput;
}

ExitStatus runHere(const series::Run& run, Console& console)
{
    const std::vector<series::CellIndex>& cells = run.cellsToMake();
    QJsonObject work;
    run.makeHere(console.progress(), [&](std::size_t done, series::Maker& maker) {
        if (done < cells.size()) {
            console.notes({Text::tr("Cell %1 of %2: %3")
                               .arg(done + 1)
                               .arg(cells.size())
                               .arg(run.plan().cells()[cells[done]].name)});
        } else {
            work = {{"compiled", cellNamesOf(run.plan(), maker.compiled())},
                    {"written", cellNamesOf(run.plan(), maker.written())}};
        }
    });
    work["seconds"] = console.stageSeconds();
    return reportSeries(run.folder(), work,
                        {Text::tr("Cells compiled in this run: %1; written: %2")
                             .arg(work["compiled"].toArray().size())
                             .arg(work["written"].toArray().size())},
                        console);
}

ExitStatus runOnSlurm(const series::Run& run, const SeriesArguments& own, Console& console)
{
    series::SlurmOptions options{QFileInfo("/proc/self/exe").canonicalFilePath()};
    for (const std::string& option : own.sbatchOptions) {
        options.sbatchOptions << QString::fromStdString(option);
    }
    const series::SlurmJobs jobs(run, options);
    const QJsonObject submitted{{"jobs", QJsonArray::fromStringList(jobs.ids())},
                                {"to_make", cellNamesOf(run.plan(), run.cellsToMake())}};
    const QString line =
        Text::tr("Cells submitted to Slurm: %1; jobs: %2").arg(run.cellsToMake().size()).arg(jobs.ids().join(", "));
    if (own.detaches) {
        console.result(submitted, {line});
        return ExitStatus::Done;
    }
    console.notes({line});
    jobs.wait(console.progress());
    return reportSeries(run.folder(), submitted, {}, console);
}

ExitStatus runSeries(const Arguments& arguments, const SeriesArguments& own, Console& console)
{
    if (arguments.outputs.size() != 1 || arguments.outputs.front().isEmpty()) {
        throw InputError(Text::tr("A series is written to one folder."));
    }
    const series::Folder folder(arguments.outputs.front());
    const bool hasSurvey = !arguments.sources.files.empty();
    const bool isOneStep = !own.cell.isEmpty() || own.onlyFinishes;
    if (hasSurvey ? isOneStep : own.saysHowToChart()) {
        throw InputError(Text::tr("Give the survey with all its options to make a plan, or neither to follow the plan "
                                  "in the folder, as --cell and --finish do."));
    }
    if (own.engine != Engine::Slurm && (own.detaches || !own.sbatchOptions.empty())) {
        throw InputError(Text::tr("--sbatch and --detach need --engine slurm."));
    }
    if (!own.cell.isEmpty()) {
        return makeOneCell(folder, own.cell, console);
    }
    if (own.onlyFinishes) {
        series::finish(folder, folder.readPlan(), console.progress());
        return reportSeries(folder, {}, {}, console);
    }
    const series::Run run(folder,
                          hasSurvey ? std::optional(requestFrom(arguments, own, console.progress())) : std::nullopt,
                          arguments.overwrite, console.progress());
    console.notes(run.notes());
    if (own.onlyPlans) {
        console.result({{"plan", folder.planFile()}, {"to_make", cellNamesOf(run.plan(), run.cellsToMake())}},
                       {Text::tr("Cells in the plan: %1; to make: %2")
                            .arg(run.plan().cells().size())
                            .arg(run.cellsToMake().size()),
                        Text::tr("Wrote %1").arg(folder.planFile())});
        return ExitStatus::Done;
    }
    return own.engine == Engine::Slurm ? runOnSlurm(run, own, console) : runHere(run, console);
}

} // namespace

void addSeriesCommand(Parser& parser)
{
    const auto own = std::make_shared<SeriesArguments>();
    CLI::App& command =
        parser.add("series", "Chart surveys as an exchange set of S-57 cells, on a grid of degrees",
                   [own](const Arguments& given, Console& console) { return runSeries(given, *own, console); });
    Arguments& arguments = parser.arguments();
    const std::size_t commonOptions = command.get_options().size();
    parser.addSurvey(command);
    command.get_option("SURVEY")->required(false);
    parser.addChart(command);
    command.remove_option(command.get_option("--scale"));
    for (const char* refused : {"--extent", "--consistent-with"}) {
        command.get_option(refused)->group("");
    }
    command.add_option("--scale", arguments.scales, "22000 for 1:22 000; for several scales, N[,N...]")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(between(1, 1e9));
    command
        .add_option("--cell-size", own->cellSizes,
                    "The side of a cell in degrees, for all scales or for each; by default NOAA's for the scale")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(between(0, 360));
    parser.addChartContents(command);
    const std::vector<CLI::Option*> all = command.get_options();
    own->saysHowToChart = [charting =
                               std::vector(all.begin() + static_cast<std::ptrdiff_t>(commonOptions), all.end())] {
        return std::ranges::any_of(charting, [](const CLI::Option* option) { return option->count() > 0; });
    };
    CLI::Option* engine = addChoice<Engine>(command, "--engine", own->engine, {"local", "slurm"},
                                            "What runs the cells; by default local");
    command
        .add_option("--sbatch", own->sbatchOptions, "An option for sbatch, as in --sbatch=--mem=4G; may be repeated")
        ->allow_extra_args(false);
    command.add_flag("--detach", own->detaches, "Submit the jobs to Slurm, and do not wait for them");
    CLI::Option* plan = command.add_flag("--plan-only", own->onlyPlans, "Write the plan, and make no cell");
    CLI::Option* cell =
        addText(command, "--cell", own->cell, "Make this one cell of the folder's plan")->excludes(plan, engine);
    command.add_flag("--finish", own->onlyFinishes, "Only the last step: the catalogue, checks, index map and summary")
        ->excludes(plan, engine, cell);
    parser.addOutputs(command, "The folder of the series; with no survey, its plan is run again");
}

} // namespace leadline::cli
