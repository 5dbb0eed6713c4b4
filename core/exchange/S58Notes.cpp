#include "core/exchange/S58Notes.h"

#include "core/base/Text.h"
#include "core/checks/LayerTopology.h"
#include "core/checks/S58Checks.h"

#include "core/exchange/S57Header.h"
#include "core/exchange/S57Writer.h"
#include "core/exchange/VertexSpacing.h"
#include "core/io/Geography.h"
#include <QFileInfo>
#include <QRegularExpression>
#include <map>

namespace leadline {

namespace {

/// Why each check that fails does, by its number.
std::map<int, QString> failedS58Checks(const ChartLayers& written, const QString& path, const QString& producerCode)
{
    std::map<int, QString> failed;
    const LayerIndex index(written);
    for (const Finding& finding : findS58Faults(index, areasOnTop(index))) {
        failed.try_emplace(finding.s58Check.toInt(), finding.message);
    }
    const auto fail = [&](int check, const QString& why) {
        failed.try_emplace(check, Text::tr("S-58 check %1: %2").arg(QString::number(check), why));
    };

    if (const std::vector<Point> close = written.cell ? closeVerticesOf(*written.cell) : std::vector<Point>();
        !close.empty()) {
        fail(571, Text::tr("some vertices are closer than 0.3 mm (places: %1, the first at %2)")
                      .arg(QString::number(close.size()), degreesAndMinutes(close.front())));
    }
    const QFileInfo file(path);
    if (file.size() > 5'000'000) {
        fail(502, Text::tr("the cell is larger than 5 MB"));
    }
    const QString start =
        producerCode.toUpper() + QString::number(written.cell ? written.cell->header.band : s57BandOf(written.scale));
    if (!QRegularExpression("\\A" + start + "[A-Z0-9_]{5}\\.000\\z").match(file.fileName()).hasMatch()) {
        fail(531, Text::tr("the file's name should be like %1").arg(start + "ABCDE.000"));
    }
    if (!s57AgencyOf(producerCode)) {
        fail(1518, Text::tr("%1 is not a known producer code").arg(producerCode));
    } else if (!file.fileName().startsWith(producerCode.toUpper())) {
        fail(1518, Text::tr("the file's name does not start with the producer code"));
    }
    if (!written.cell || !statesBuoyage(*written.cell)) {
        for (const int check : {509, 1726}) {
            fail(
                check,
                Text::tr(
                    "the system of buoyage (MARSYS) is left unknown; choose it in the Chart panel, or with --buoyage"));
        }
    }
    return failed;
}

QString listOfChecks(const std::vector<int>& checks)
{
    QStringList numbers;
    for (const int check : checks) {
        numbers << QString::number(check);
    }
    return numbers.join(", ");
}

} // namespace

QStringList s58NotesOn(const ChartLayers& written, const QString& path, const QString& producerCode, bool isSound)
{
    const std::vector byConstruction{1,   2,   3,   11,  13,  15,   16,   17,   18,   20,   24,
                                     28,  31,  42,  82,  83,  87,   501,  505,  507,  512,  515,
                                     518, 548, 554, 555, 576, 1554, 1639, 1640, 1642, 1792, 1809};
    std::vector tested{14,  43,  44,  74,  76,  77,  78,   79,   80,   81,   500,  502,
                       509, 519, 531, 544, 549, 571, 1518, 1644, 1726, 1768, 1771, 1779};
    const std::map<int, QString> failed = failedS58Checks(written, path, producerCode);
    std::erase_if(tested, [&](int check) { return failed.contains(check) || (check == 500 && failed.contains(544)); });

    QStringList notes{
        Text::tr("This is a cell of bathymetry, and not a certified ENC. No independent validator has checked it.")};
    if (isSound) {
        notes << Text::tr("S-58 checks met by the way it is built: %1.").arg(listOfChecks(byConstruction))
              << Text::tr("S-58 checks met, as tested on the written cell: %1.").arg(listOfChecks(tested));
    } else {
        notes << Text::tr("It has hard findings, so no S-58 check is claimed for it.");
    }
    for (const auto& [check, why] : failed) {
        notes << Text::tr("Not met: %1.").arg(why);
    }
    return notes << Text::tr("No other check was made. Checks 1012 and 1016 need a catalogue file, which is written "
                             "for a whole exchange set.");
}

} // namespace leadline
