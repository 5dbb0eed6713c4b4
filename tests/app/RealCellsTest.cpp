#include "core/cell/CellFile.h"
#include "core/cell/CellGeometry.h"
#include "core/cell/S101Records.h"
#include "core/exchange/CellLayers.h"
#include "core/exchange/ExchangeSet.h"
#include "tests/support/Cli.h"
#include "tests/support/GdalFeatures.h"
#include "tests/support/RealData.h"
#include "tests/support/Seabeds.h"

#include <QDirIterator>

using namespace leadline;
using namespace leadline::test;

namespace {

QString realFile(const QString& name)
{
    QDirIterator found(qEnvironmentVariable("LEADLINE_TEST_DATA"), {name}, QDir::Files, QDirIterator::Subdirectories);
    return found.hasNext() ? found.next() : name;
}

} // namespace

class RealCellsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aConvertedCellReadsInGdalAsTheOriginalDoes_data()
    {
        QTest::addColumn<QString>("path");
        for (QDirIterator cells(qEnvironmentVariable("LEADLINE_TEST_DATA"), {"[A-Z]*.000"}, QDir::Files,
                                QDirIterator::Subdirectories);
             cells.hasNext();) {
            const QFileInfo cell = cells.nextFileInfo();
            QTest::newRow(qPrintable(cell.fileName())) << cell.filePath();
        }
    }

    void aConvertedCellReadsInGdalAsTheOriginalDoes()
    {
        QFETCH(const QString, path);
        const Scratch scratch;
        const QString name = QFileInfo(path).fileName();
        const CliRun run = runCli(scratch.path(), {"convert", path, "-o", name, "--json"});
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        const auto original = featuresByGdal(path);
        const auto converted = featuresByGdal(scratch.filePath(name));
        QCOMPARE(converted.size(), original.size());
        QVERIFY(original.size() > 100);
        for (const auto& [id, feature] : original) {
            QCOMPARE(converted.at(id), feature);
        }
    }

    void theRecordsOfS101CellsComeBackByteForByte()
    {
        const auto dataRecordsOf = [](const QByteArray& file) { return file.mid(file.left(5).toInt()); };
        for (const auto& [name, features] :
             {std::pair("10100AA_X01SE.000", 21), {"10100AA_X01NW.000", 530}, {"10100AA164US4FL2A.000", 4191}}) {
            const QByteArray bytes = contentsOfCellFile(realFile(name)).bytes;
            QVERIFY(dataRecordsOf(s101::encode(s101::decode(bytes))) == dataRecordsOf(bytes));
            QCOMPARE(std::ssize(readCellFile(realFile(name)).cell.features), features);
        }
    }

    void anS101CellHasTheDepthsOfItsS57Twin()
    {
        const auto depthsOf = [](const QString& name) {
            const ChartLayers chart = layersInDegrees(std::make_shared<Cell>(readCellFile(realFile(name)).cell));
            QStringList soundings;
            for (const ChartedSounding& sounding : chart.soundings) {
                soundings << QString::asprintf("%.7f %.7f %.1f", sounding.position.x, sounding.position.y,
                                               sounding.measuredMetres);
            }
            QStringList areas;
            for (const AreaFeature& area : chart.areas) {
                if (!area.isDredged) {
                    areas << QString::asprintf("%.1f %.1f %.4e", *area.leastMetres, *area.greatestMetres,
                                               areaOf(area.polygon));
                }
            }
            soundings.sort();
            areas.sort();
            return std::pair(soundings, areas);
        };
        const auto [soundings, areas] = depthsOf("10100AA_X01NW.000");
        const auto [twinSoundings, twinAreas] = depthsOf("GB5X01NW.000");
        QCOMPARE(soundings.size(), 148);
        QCOMPARE(soundings, twinSoundings);
        QCOMPARE(areas.size(), 54);
        QCOMPARE(areas, twinAreas);
    }

    void aMismatchAndAWrongChecksumAreFoundInBostonsSet()
    {
        const SetReport issued = checkExchangeSet(realFile("CATALOG.031"));
        QVERIFY(issued.cells.size() == 3 && issued.rightChecksums == 5 && issued.count(Severity::Hard) == 0);
        QVERIFY(issued.contourEnds == 46 && issued.matchedContourEnds == 44);

        const Scratch set;
        set.write("US5BOSCC.000", encodeS57(readS57(realFile("US5BOSCC.000")).cell));
        Cell east = readS57(realFile("US5BOSCD.000")).cell;
        set.write("US5BOSCD.000", encodeS57(east));
        writeSetCatalogue(set.path());
        QCOMPARE(checkExchangeSet(set.path()).matchedContourEnds, 34);
        const std::int32_t border = vertexAt(east, limitsOf(east).min).x;
        const auto startOf = [&](const CellFeature& line) -> CellVertex& {
            return east.spatials.at(nodeOf(east, line.links.front(), EdgeEnd::Start)).vertices.front();
        };
        startOf(*std::ranges::find_if(east.features, [&](const CellFeature& feature) {
            return feature.objectClass == ObjectClass::Depcnt && startOf(feature).x == border;
        })).y += 100;
        set.write("US5BOSCD.000", encodeS57(east));
        const SetReport planted = checkExchangeSet(set.path());
        QCOMPARE(planted.matchedContourEnds, 32);
        QCOMPARE(planted.findings.at(0).fault, SetFault::WrongChecksum);
        QCOMPARE(planted.findings.at(1).fault, SetFault::BorderMismatch);
    }

    void anUpdateIsSafeAndTouchesNothingElse_data()
    {
        QTest::addColumn<QString>("cell");
        QTest::addColumn<QString>("survey");
        QTest::newRow("Miami") << "AA4FL2AI.000"
                               << "102US005MIABB252247.h5";
        QTest::newRow("Portsmouth") << "US5NH02M.000"
                                    << "portsmouth_sandwaves_50cm.tif";
    }

    void anUpdateIsSafeAndTouchesNothingElse()
    {
        QFETCH(const QString, cell);
        QFETCH(const QString, survey);
        const QDir data(qEnvironmentVariable("LEADLINE_TEST_DATA"));
        const Scratch scratch;
        const QString original = data.absoluteFilePath("enc/" + cell);
        const CliRun run = runCli(scratch.path(), {"update", original, "--survey",
                                                   data.absoluteFilePath("surveys/" + survey), "-o", cell, "--json"});
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        QCOMPARE(run.json()["unsafe"].toInt(-1), 0);

        const auto before = featuresByGdal(original);
        const auto after = featuresByGdal(scratch.filePath(cell));
        std::size_t changed = 0;
        for (const auto& [id, feature] : before) {
            const auto found = after.find(id);
            changed += found == after.end() || found->second != feature ? 1 : 0;
            QVERIFY2(found != after.end() ||
                         QStringList({"DEPARE", "DEPCNT", "SOUNDG", "M_QUAL", "UNSARE"}).contains(feature.left(6)),
                     qPrintable(feature.left(200)));
        }
        QVERIFY(changed > 0 && changed < before.size() / 20);
    }
};

LEADLINE_REAL_DATA_MAIN(RealCellsTest)
#include "RealCellsTest.moc"
