#include "core/exchange/ExchangeSet.h"

#include "core/base/Text.h"
#include "core/io/ChartWriter.h"
#include "core/io/StagedOutput.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace leadline {

namespace {

/// Keys and names, in the order of SetFault.
constexpr auto setFaults = std::to_array<std::pair<const char*, const char*>>({
    {"wrong_checksum", QT_TRANSLATE_NOOP("Text", "Wrong checksums")},
    {"unreadable_file", QT_TRANSLATE_NOOP("Text", "Missing or damaged files")},
    {"more_water", QT_TRANSLATE_NOOP("Text", "More water at a smaller scale")},
    {"border_mismatch", QT_TRANSLATE_NOOP("Text", "Mismatches at borders")},
    {"overlapping_data", QT_TRANSLATE_NOOP("Text", "Overlapping cells")},
    {"extra_sounding", QT_TRANSLATE_NOOP("Text", "Soundings only at a smaller scale")},
    {"border_figures", QT_TRANSLATE_NOOP("Text", "Figures at borders")},
    {"catalogue", QT_TRANSLATE_NOOP("Text", "Catalogue")},
});

QJsonObject jsonOfSetFinding(const SetFinding& finding)
{
    QJsonObject object{{"kind", keyOf(finding.fault)},
                       {"severity", keyOf(finding.severity)},
                       {"hard", finding.severity == Severity::Hard},
                       {"files", QJsonArray::fromStringList(finding.files)},
                       {"message", finding.message},
                       {"places", static_cast<qint64>(finding.degrees.size())}};
    if (!finding.degrees.empty()) {
        object["latitude"] = finding.degrees.front().y;
        object["longitude"] = finding.degrees.front().x;
    }
    return object;
}

/// A row for each place, so that a GIS can show them all.
QByteArray csvOfSet(const SetReport& report)
{
    QByteArray text = "KIND,SEVERITY,FILE,OTHER_FILE,MESSAGE,LATITUDE,LONGITUDE\n";
    for (const SetFinding& finding : report.findings) {
        const QByteArray start =
            QByteArrayList{keyOf(finding.fault).toUtf8(), keyOf(finding.severity).toUtf8(),
                           csvText(finding.files.value(0)), csvText(finding.files.value(1)), csvText(finding.message)}
                .join(',');
        for (const Point place : finding.degrees) {
            text += start + ',' + (shortNumber(place.y, 7) + ',' + shortNumber(place.x, 7)).toUtf8() + '\n';
        }
        if (finding.degrees.empty()) {
            text += start + ",,\n";
        }
    }
    return text;
}

} // namespace

QString keyOf(SetFault fault)
{
    return setFaults.at(static_cast<std::size_t>(fault)).first;
}

QString nameOf(SetFault fault)
{
    return Text::tr(setFaults.at(static_cast<std::size_t>(fault)).second);
}

QJsonObject toJsonObject(const SetReport& report)
{
    const auto count = [](std::size_t number) { return static_cast<qint64>(number); };
    QJsonArray cells;
    for (const SetCell& cell : report.cells) {
        cells << QJsonObject{{"file", cell.path},          {"scale", count(cell.scaleDenominator)},
                             {"west", cell.degrees.min.x}, {"south", cell.degrees.min.y},
                             {"east", cell.degrees.max.x}, {"north", cell.degrees.max.y}};
    }
    QJsonArray findings;
    QJsonObject counts;
    for (const SetFinding& finding : report.findings) {
        findings << jsonOfSetFinding(finding);
        counts[keyOf(finding.fault)] = counts.value(keyOf(finding.fault)).toInteger() + 1;
    }
    return {{"root", report.root},
            {"cells", cells},
            {"checksums", count(report.checksums)},
            {"right_checksums", count(report.rightChecksums)},
            {"borders", count(report.borders)},
            {"contour_ends", count(report.contourEnds)},
            {"matched_contour_ends", count(report.matchedContourEnds)},
            {"scale_pairs", count(report.scalePairs)},
            {"hard_findings", count(report.count(Severity::Hard))},
            {"counts", counts},
            {"findings", findings}};
}

QStringList summaryOf(const SetReport& report)
{
    return {Text::tr("Cells: %1; right checksums: %2 of %3")
                .arg(report.cells.size())
                .arg(report.rightChecksums)
                .arg(report.checksums),
            Text::tr("Borders: %1; contour ends matched on them: %2 of %3")
                .arg(report.borders)
                .arg(report.matchedContourEnds)
                .arg(report.contourEnds),
            Text::tr("Pairs of cells compared between scales: %1").arg(report.scalePairs)};
}

void requireSetFindingsFormat(const QString& path)
{
    if (!path.endsWith(".csv", Qt::CaseInsensitive) && !path.endsWith(".json", Qt::CaseInsensitive)) {
        throw InputError(Text::tr("Cannot write %1: the findings of an exchange set go to .csv or .json.").arg(path));
    }
}

void writeSetFindings(const SetReport& report, const QString& path)
{
    requireSetFindingsFormat(path);
    const QByteArray text =
        path.endsWith(".csv", Qt::CaseInsensitive) ? csvOfSet(report) : QJsonDocument(toJsonObject(report)).toJson();
    writeFile(path, [&](QFile& file) { return file.write(text) == text.size(); });
}

} // namespace leadline
