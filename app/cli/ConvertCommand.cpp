#include "Parser.h"

#include "core/cell/S57File.h"
#include "core/exchange/CellExport.h"
#include "core/io/StagedOutput.h"
#include "core/project/Output.h"
#include "core/project/Sources.h"
#include "render/sheet/Sheet.h"

#include <QJsonArray>

namespace leadline::cli {

namespace {

/// The chart as the window would show it, for the outputs that are drawn or hold only its bathymetry.
Compilation shownAsItIs(const Arguments& arguments, const Progress& progress)
{
    const SurveySources sources = withChartsMarked(arguments.sources);
    const ReadSources read = readSources(sources, progress);
    if (!read.existing) {
        throw InputError(
            Text::tr("%1 is not a chart. To make one from a survey, use compile.").arg(sources.files.front().path));
    }
    Draft draft = startDraft(sources, read, {}, progress);
    draft.project.settings = settingsFrom(arguments, draft.project.settings);
    return compile(draft, nullptr, progress);
}

ExitStatus runConvert(const Arguments& arguments, Console& console)
{
    for (const QString& output : arguments.outputs) {
        outputKindOf(output);
    }
    requireWritableOutputs(arguments);
    const QString& path = arguments.sources.files.front().path;
    QJsonObject object{{"outputs", QJsonArray::fromStringList(arguments.outputs)}};
    QStringList lines;
    std::optional<ReadCell> read;
    if (isCellFile(path) || path.endsWith(".000")) {
        read = readS57(path, console.progress());
        console.notes(read->notes);
        const CellHeader& header = read->cell.header;
        object["cell"] = header.name;
        object["edition"] = header.edition;
        object["update"] = header.update;
        object["features"] = static_cast<qint64>(read->cell.features.size());
        lines << Text::tr("%1, edition %2, update %3; features: %4")
                     .arg(header.name, QString::number(header.edition), QString::number(header.update),
                          QString::number(read->cell.features.size()));
    }
    std::optional<Compilation> shown;
    for (const QString& output : arguments.outputs) {
        if (read && holdsWholeCell(output)) {
            console.notes(exportCell(read->cell, output, console.progress()));
            continue;
        }
        if (!shown) {
            shown = shownAsItIs(arguments, console.progress());
        }
        // The chart is its maker's. What is wrong with it is marked in the output, and does not stop it.
        console.notes(exportTo(*shown, output, {true, writeSheet}, console.progress()));
    }
    console.result(object, lines << Text::tr("Wrote %1").arg(arguments.outputs.join(", ")));
    return ExitStatus::Done;
}

} // namespace

void addConvertCommand(Parser& parser)
{
    CLI::App& command = parser.add("convert", "Write an existing chart in another format, as it is", runConvert);
    Arguments& arguments = parser.arguments();
    command
        .add_option_function<std::string>(
            "CHART", [&](const std::string& path) { arguments.sources.files = {{QString::fromStdString(path)}}; },
            "An S-57 cell, which is read with its updates, or a vector file")
        ->required();
    addText(command, "--title", arguments.title, "The title of the sheet");
    command.add_option("--safety-contour", arguments.safetyContourMetres, "The depth of the safety contour, in metres")
        ->check(between(0, 12'000));
    parser.addOutputs(command, "The whole cell (.000 .gpkg), a sheet (.pdf .svg .png), or its bathymetry and dangers "
                               "(.shp .geojson .dxf .csv); may be repeated");
}

} // namespace leadline::cli
