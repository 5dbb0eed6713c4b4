#include "Parser.h"

#include "core/io/StagedOutput.h"
#include "core/project/Convert.h"
#include "render/sheet/Sheet.h"

#include <QJsonArray>

namespace leadline::cli {

namespace {

ExitStatus runConvert(const Arguments& arguments, Console& console)
{
    for (const QString& output : arguments.outputs) {
        outputKindOf(output);
    }
    requireWritableOutputs(arguments);
    QJsonObject object{{"outputs", QJsonArray::fromStringList(arguments.outputs)}};
    QStringList lines;
    ChartConverter converter(arguments.sources.files.front(), console.progress());
    converter.adjustSettings([&](const ChartSettings& settings) { return settingsFrom(arguments, settings); });
    if (const std::optional<ReadCell>& read = converter.cell()) {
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
    for (const QString& output : arguments.outputs) {
        console.notes(converter.writeTo(output, sheetWriterFor(arguments.sheet), console.progress()));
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
            "An S-57 cell, which is read with its updates, an S-101 cell, or a vector file")
        ->required();
    addText(command, "--title", arguments.title, "The title of the sheet");
    command.add_option("--safety-contour", arguments.safetyContourMetres, "The depth of the safety contour, in metres")
        ->check(between(0, 12'000));
    parser.addSheet(command, false);
    parser.addOutputs(command, "The whole cell (.000 .gpkg), a sheet (.pdf .svg .png), or its bathymetry and dangers "
                               "(.shp .geojson .dxf .csv); may be repeated");
}

} // namespace leadline::cli
