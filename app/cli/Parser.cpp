#include "Parser.h"

#include "core/survey/DemoSurvey.h"
#include <QFileInfo>

namespace leadline::cli {
namespace {

void addBox(CLI::App& command, const char* name, std::optional<Box>& target, double limit, const char* description)
{
    const auto keep = [name, &target](const std::array<double, 4>& sides) {
        if (!(sides[0] < sides[2] && sides[1] < sides[3])) {
            throw CLI::ValidationError(name, "west must be less than east, and south less than north");
        }
        target = Box{{sides[0], sides[1]}, {sides[2], sides[3]}};
    };
    command.add_option_function<std::array<double, 4>>(name, keep, description)
        ->delimiter(',')
        ->type_name("W,S,E,N")
        ->check(between(-limit, limit));
}

} // namespace

Parser::Parser()
{
    m_app.set_version_flag("--version", "Leadline " LEADLINE_VERSION);
    m_app.require_subcommand(1);
    m_app.fallthrough();
    m_app.footer("Exit status: 0 done, 1 hard findings, 2 bad usage or input.");
    addCommon(m_app);

    addSurvey(add("info", "Describe a survey", runInfo));

    CLI::App& demo = add("demo", "Write the synthetic demo survey", runDemo);
    m_arguments.demoSoundings = defaultDemoSoundings;
    demo.add_option("--soundings", m_arguments.demoSoundings, "How many soundings")
        ->check(CLI::Range(100LL, 500'000'000LL))
        ->capture_default_str();
    addOutputs(demo, "The .xyz file");

    CLI::App& compile =
        add("compile", "Make a chart from a survey or from another chart, or export that of a project", runCompile);
    addSurvey(compile);
    addChart(compile);
    addChartContents(compile);
    addText(compile, "--title", m_arguments.title, "The title of the sheet and the report");
    compile.add_option_function<std::string>(
        "--report", [this](const std::string& path) { m_arguments.reports << QString::fromStdString(path); },
        "The QA report (.pdf), or the findings (.gpkg .csv .json)");
    addSheet(compile);
    addOutputs(compile, "Chart (.gpkg .shp .geojson .000 .dxf), sheet (.pdf .svg .png), soundings (.csv), surface "
                        "(.xyz .tif .ply) or project (.leadline); may be repeated");

    CLI::App& smooth = add("smooth", "Smooth a survey by the published method, every sounding a vertex", runSmooth);
    addSurvey(smooth);
    smooth.add_option("--passes", m_arguments.passes, "Smoothing passes")
        ->required()
        ->check(CLI::Range(0, maxSmoothingPasses));
    smooth.add_option("--densify", m_arguments.densifyPasses, "Densifying passes afterwards")->check(CLI::Range(0, 20));
    addOutputs(smooth, "Surface (.xyz .tif .ply); may be repeated");

    CLI::App& soundings = add("soundings", "Select soundings at chart scale, and validate the selection", runSoundings);
    addSurvey(soundings);
    soundings.add_option("--scale", m_arguments.scales, "20000 for 1:20 000; for the ladder, N[,N...]")
        ->required()
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(between(1, 1e9));
    addChoice<SoundingMethod>(soundings, "--method", m_arguments.method,
                              {soundingMethodKeys.begin(), soundingMethodKeys.end()}, "How to select; by default safe");
    addText(soundings, "--levels", m_arguments.levels, "Contours to take into account, such as 2,5,10");
    addFigures(soundings);
    addOutputs(soundings, "Soundings (.gpkg .shp .geojson .csv .xyz); may be repeated");

    addSimplifyCommand(*this);
    addCheckCommand(*this);
    addCompareCommand(*this);
    addConvertCommand(*this);
    addUpdateCommand(*this);
    addSeriesCommand(*this);
    addCatalogueCommand(*this);
}

std::optional<ExitStatus> Parser::parse(int argc, char** argv)
{
    try {
        m_app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return m_app.exit(error) == 0 ? ExitStatus::Done : ExitStatus::BadInput;
    }
    std::vector<SurveyFile>& files = m_arguments.sources.files;
    for (const std::string& path : m_surveys) {
        files.push_back({QString::fromStdString(path), m_import});
    }
    for (const std::string& path : m_superseding) {
        SurveyFile newer{QString::fromStdString(path), m_import};
        newer.options.supersedes = true;
        std::erase_if(files, [&](const SurveyFile& file) {
            return QFileInfo(file.path).absoluteFilePath() == QFileInfo(newer.path).absoluteFilePath();
        });
        files.push_back(newer);
    }
    return std::nullopt;
}

CLI::App& Parser::add(const char* name, const char* description, const Command& command)
{
    CLI::App& subcommand = *m_app.add_subcommand(name, description);
    subcommand.callback([this, command] { m_command = command; });
    addCommon(subcommand);
    return subcommand;
}

void Parser::addCommon(CLI::App& command)
{
    command.add_flag("--json", m_arguments.json, "Print the result as JSON");
    command.add_flag("--quiet", m_arguments.quiet, "Print no progress or notes");
    command.add_flag("--overwrite", m_arguments.overwrite, "Replace outputs that exist");
    command.add_option("--threads", m_arguments.threads, "Threads to use; by default all cores")
        ->check(CLI::Range(0, 4096));
}

void Parser::addSurvey(CLI::App& command, const char* name)
{
    command.add_option(name, m_surveys, "Text, grid, BAG, S-102, LAS, GPX or point layer files, which form one survey")
        ->required(name[0] != '-');
    addText(command, "--crs", m_import.crs, "The survey's CRS, such as EPSG:32619, degrees or local");
    addChoice<VerticalSense>(command, "--z", m_import.sense, {"depth", "elevation"},
                             "Whether values are positive down or up");
    addChoice<DepthUnit>(command, "--unit", m_import.unit, {"m", "ft", "fathom", "dm", "cm", "mm"},
                         "The unit of the values");
    command.add_option_function<std::string>(
        "--columns", [this](const std::string& text) { m_import.columns = QString::fromStdString(text).split(','); },
        "X,Y,Z as names, or numbers from 1");
    addText(command, "--coherence", m_import.coherence, "The column, field or band that holds coherence");
    addText(command, "--field,--band", m_import.values,
            "The field or band that holds the values, by name or number from 1");
    addText(command, "--layer", m_import.layer, "The layer, sheet or grid of a file that has several");
    command
        .add_option("--datum-offset", m_import.datumOffsetMetres,
                    "The height of chart datum above the file's datum, in metres; it is added to every depth")
        ->check(between(-9000, 9000));
    addText(command, "--datum", m_import.datum, "The name of the vertical datum, after any offset");
    command
        .add_option("--supersede", m_superseding,
                    "A survey file that replaces the others wherever it has coverage; may be repeated")
        ->allow_extra_args(false);
    command.add_flag("--skip-bad-rows", m_import.skipsUnusableRows,
                     "Go on however many rows have no usable position or depth");
    command.add_flag("--drop-zeros", m_import.dropsZeros,
                     "Leave out values of exactly zero, which stand for no bottom");
    command.add_flag("--ballpark", m_import.acceptsBallparkShift,
                     "Accept a ballpark datum shift where none is published");
    command
        .add_option("--high-water", m_arguments.sources.highWaterMetres,
                    "Ground higher than this above chart datum is land, in metres; by default 17")
        ->check(between(0, 9000));
    command.add_flag("--drop-strays", m_arguments.sources.dropsFarStrays, "Leave out soundings far from all the rest");
    addText(command, "--land", m_arguments.sources.landFile,
            "A vector file or ENC whose land to cut out of the survey");
    addText(command, "--water", m_arguments.sources.waterFile,
            "A vector file with the outline of a lake or harbour: outside is land, and the shore is depth 0");
    addBox(command, "--extent", m_arguments.sources.extent, 1e9,
           "One sheet of the survey: WEST,SOUTH,EAST,NORTH in the chart's metres");
    addBox(command, "--extent-degrees", m_import.areaDegrees, 360,
           "Read only this part of the files: WEST,SOUTH,EAST,NORTH in degrees");
    command
        .add_option("--max-gap", m_arguments.sources.maxGapMetres,
                    "The widest gap between soundings to bridge, in metres")
        ->check(between(0.001, 1e7));
}

void Parser::addChart(CLI::App& command)
{
    command.add_option("--scale", m_arguments.scale, "20000 for 1:20 000")->check(between(1, 1e9));
    addText(command, "--levels", m_arguments.levels,
            "Contour depths in metres, such as 2,5,10, or feet or fathoms for their usual series; by default a series "
            "for the scale");
    command
        .add_option("--safety-contour", m_arguments.safetyContourMetres, "The depth of the safety contour, in metres")
        ->check(between(0, 12'000));
    command
        .add_option("--passes", m_arguments.passes,
                    "Smoothing passes; by default " + std::to_string(defaultSmoothingPasses))
        ->check(CLI::Range(0, maxSmoothingPasses));
    command.add_flag("--no-generalise", m_arguments.noGeneralise, "Keep the contours as the surface has them");
    command
        .add_option("--ring-radius", m_arguments.radiusMm,
                    "The circle that every closed contour holds, in mm; by default 2")
        ->check(between(0.5, 10));
    command
        .add_option("--line-distance", m_arguments.distanceMm,
                    "The least distance between contours, in mm; by default 0.5")
        ->check(between(0.2, 3));
    command
        .add_option("--aggregation", m_arguments.aggregationMm, "Shoals closer than this merge, in mm; by default 1")
        ->check(between(0.3, 10));
    command
        .add_option("--consistent-with", m_arguments.largerScales,
                    "Larger scales, N[,N...], than whose charts this one shows no deeper water")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(between(1, 1e9));
    command.add_flag("--no-soundings", m_arguments.noSoundings, "Select no soundings");
    addFigures(command);
    addText(command, "--steps-from", m_arguments.stepsFrom,
            "A project whose settings and edits to replay on the survey");
    command.add_flag("--allow-unsafe", m_arguments.allowUnsafe, "Export an unsafe or unverified chart, marked as such");
}

void Parser::addChartContents(CLI::App& command)
{
    addText(command, "--protect", m_arguments.protectedZones,
            "A vector file of zones that smoothing and generalising leave alone");
    addText(command, "--dangers", m_arguments.dangers,
            "Wrecks, rocks and obstructions to chart: an ENC, a vector file or CSV");
    addText(command, "--producer", m_arguments.producerCode,
            "The two-character code of the producing agency, for S-57");
    addChoice<Buoyage>(command, "--buoyage", m_arguments.buoyage, {buoyageKeys.begin(), buoyageKeys.end()},
                       "The system of buoyage that a cell states");
    addConfidence(command, m_arguments.confidence, {"A1", "A2", "B", "C", "D", "U"}, "The survey's zone of confidence");
}

void Parser::addFigures(CLI::App& command)
{
    addChoice<DepthRounding>(command, "--rounding", m_arguments.rounding, {"decimetres", "half-metres"},
                             "The step of charted depths from 21 to 31 m");
    addText(command, "--profile", m_arguments.profile, "An office profile: default, noaa or a .toml file");
    addText(command, "--dredged", m_arguments.dredged, "A vector file or ENC of dredged areas, which get no soundings");
}

void Parser::addSheet(CLI::App& command, bool withTiff)
{
    SheetOptions& sheet = m_arguments.sheet;
    addChoice<SheetStyle>(command, "--style", sheet.style, {"paper", "screen"},
                          "The style of a sheet; by default paper");
    CLI::Option* paper =
        addChoice<PaperSize>(command, "--paper", sheet.paper, {paperSizeNames.begin(), paperSizeNames.end()},
                             "The paper of a sheet; by default one page as large as the chart");
    addChoice<PaperOrientation>(command, "--orientation", sheet.orientation, {"portrait", "landscape"},
                                "Of that paper; by default the one that takes fewer pages")
        ->needs(paper);
    addChoice<ChartUnit>(command, "--sheet-unit", sheet.unit, {"m", "ft", "fathom"},
                         "The unit of a sheet's depths; all other outputs stay in metres");
    if (withTiff) {
        addChoice<bool>(command, "--tif", sheet.isTiffASheet, {"surface", "sheet"},
                        "What a .tif output holds; by default the surface");
    }
}

CLI::Option* Parser::addOutputs(CLI::App& command, const char* description)
{
    const auto keep = [this](const Words& paths) {
        for (const std::string& path : paths) {
            m_arguments.outputs << QString::fromStdString(path);
        }
    };
    return command.add_option_function<Words>("-o,--output", keep, description)->required()->allow_extra_args(false);
}

} // namespace leadline::cli
