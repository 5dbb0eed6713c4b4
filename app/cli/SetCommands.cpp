#include "SetCommands.h"

#include "core/base/Text.h"
#include "core/exchange/ExchangeSet.h"
#include "core/io/Geography.h"
#include "core/io/StagedOutput.h"

#include <QJsonArray>

namespace leadline::cli {

ExitStatus runSetCheck(const QString& path, const Arguments& arguments, Console& console)
{
    for (const QString& output : arguments.outputs) {
        requireSetFindingsFormat(output);
    }
    requireWritableOutputs(arguments);
    const SetReport report = checkExchangeSet(path, console.progress());
    for (const QString& output : arguments.outputs) {
        writeSetFindings(report, output);
    }
    QStringList lines = summaryOf(report);
    for (const SetFinding& finding : report.findings) {
        lines << QString("%1 (%2): %3: %4")
                     .arg(nameOf(finding.fault), keyOf(finding.severity), finding.files.join(", "), finding.message);
        if (!finding.degrees.empty()) {
            lines.back() +=
                Text::tr("; places: %1, the first at %2")
                    .arg(QString::number(finding.degrees.size()), degreesAndMinutes(finding.degrees.front()));
        }
    }
    const std::size_t hard = report.count(Severity::Hard);
    lines << (hard > 0 ? Text::tr("Hard findings: %1").arg(hard) : Text::tr("No hard findings"));
    if (!arguments.outputs.isEmpty()) {
        lines << Text::tr("Wrote %1").arg(arguments.outputs.join(", "));
    }
    QJsonObject object = toJsonObject(report);
    object["outputs"] = QJsonArray::fromStringList(arguments.outputs);
    object["seconds"] = console.stageSeconds();
    console.result(object, lines);
    return hard > 0 ? ExitStatus::HardFindings : ExitStatus::Done;
}

void addCatalogueCommand(Parser& parser)
{
    const auto folder = std::make_shared<QString>();
    CLI::App& command =
        parser.add("catalogue", "Write CATALOG.031 for a folder of S-57 cells",
                   [folder](const Arguments& arguments, Console& console) {
                       const QString root = rootOfSet(*folder);
                       if (const QString old = catalogueOfSet(root); !old.isEmpty()) {
                           requireWritable(old, arguments.overwrite);
                       }
                       writeSetCatalogue(root, {}, console.progress());
                       const QString written = catalogueOfSet(root);
                       console.result({{"outputs", QJsonArray{written}}}, {Text::tr("Wrote %1").arg(written)});
                       return ExitStatus::Done;
                   });
    addText(command, "FOLDER", *folder, "The folder of the cells, or the one that holds ENC_ROOT")->required();
}

} // namespace leadline::cli
