#include "core/cell/S57File.h"
#include "tests/support/Cli.h"
#include "tests/support/Expect.h"
#include "tests/support/GdalFeatures.h"
#include "tests/support/Resurvey.h"

using namespace leadline;
using namespace leadline::test;

class UpdateCliTest : public QObject {
    Q_OBJECT

    Scratch m_folder;

    CliRun update(const QString& survey, const QStringList& more)
    {
        return runCli(m_folder.path(), QStringList{"update", "old/AA5OLDER.000", "--survey", survey, "--crs",
                                                   "EPSG:32619", "--z", "depth"} +
                                           more);
    }

private Q_SLOTS:
    void initTestCase()
    {
        const auto slope = [](Point p) { return 1 + p.x * 0.015; };
        QVERIFY(QDir(m_folder.path()).mkdir("old") && QDir(m_folder.path()).mkdir("again"));
        const Danger wreck{DangerKind::Wreck, Footprint::at({800, 400}), 12, WaterLevel::Submerged};
        m_folder.write("old/AA5OLDER.000", encodeS57(*chartOf({slope, {}, {wreck}})->cell));
        m_folder.writeXyz("new.xyz", resurveyOf({{500, 300}, {900, 700}}, [&](Point p) {
                                         return slope(p) - 0.4 - 9 * bump(p, {780, 600}, 12);
                                     })->soundings.cloud());
        m_folder.writeXyz("far.xyz", resurveyOf({{9000, 300}, {9100, 400}}, slope)->soundings.cloud());
    }

    void convertKeepsTheCellAndDrawsIt()
    {
        const CliRun run = runCli(
            m_folder.path(), {"convert", "old/AA5OLDER.000", "-o", "copy.000", "-o", "copy.gpkg", "-o", "copy.pdf"});
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        QCOMPARE(m_folder.read("copy.000"), m_folder.read("old/AA5OLDER.000"));
        QCOMPARE(featuresByGdal(m_folder.filePath("copy.gpkg")).size(),
                 featuresByGdal(m_folder.filePath("copy.000")).size());
        QVERIFY(m_folder.read("copy.pdf").startsWith("%PDF"));
        QCOMPARE(runCli(m_folder.path(), {"convert", "copy.000", "-o", "copy.000", "--overwrite"}).status, 2);
    }

    void theNewEditionComesWithItsListAndItsProject()
    {
        const CliRun run =
            update("new.xyz", {"-o", "AA5OLDER.000", "-o", "new.geojson", "-o", "new.leadline", "--report",
                               "changes.csv", "--report", "changes.json", "--survey-end", "2024-05-31", "--json"});
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        QCOMPARE(run.json()["edition"].toInt(), 2);
        QCOMPARE(run.json()["unsafe"].toInt(-1), 0);
        EXPECT_TEXT(m_folder.read("changes.csv").split('\n')[1], "\"candidate_danger\",1,41.55");
        QCOMPARE(QJsonDocument::fromJson(m_folder.read("changes.json"))["changes"], run.json()["changes"]);

        const CliRun saved = runCli(m_folder.path(), {"compile", "new.leadline", "-o", "again/AA5OLDER.000"});
        QVERIFY2(saved.status == 0, qPrintable(saved.errors));
        QVERIFY(featuresByGdal(m_folder.filePath("again/AA5OLDER.000")) ==
                featuresByGdal(m_folder.filePath("AA5OLDER.000")));
    }

    void aChosenDangerMakesAnUpdateFile()
    {
        const CliRun run = update("new.xyz", {"--only", "1", "-o", "AA5OLDER.001"});
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        const ReadCell read =
            decodeS57({"base", m_folder.read("old/AA5OLDER.000")}, {{"update", m_folder.read("AA5OLDER.001")}});
        QVERIFY(read.cell.header.edition == 1 && read.cell.header.update == 1);
        EXPECT_TEXT(update("new.xyz", {"--only", "9", "-o", "none.001"}).errors, "no candidate danger of rank 9");
    }

    void badInputGetsAMessageAndNoFile()
    {
        const auto refusal = [&](const QString& survey, const QStringList& more) {
            const CliRun run = update(survey, more + QStringList{"-o", "refused.000"});
            return run.status == 2 && !QFile::exists(m_folder.filePath("refused.000")) ? run.errors : "not refused";
        };
        EXPECT_TEXT(refusal("far.xyz", {}), "lies off the chart");
        EXPECT_TEXT(refusal("new.xyz", {"--datum", "MSL"}), "datum offset");
        EXPECT_TEXT(refusal("new.xyz", {"--scale", "5000"}), "own scale, 1:10000");
        EXPECT_TEXT(refusal("new.xyz", {"--disprove", "41.5,-70.2"}), "and a note");
        QCOMPARE(update("new.xyz", {"-o", "old/AA5OLDER.000", "--overwrite"}).status, 2);
    }
};

QTEST_GUILESS_MAIN(UpdateCliTest)
#include "UpdateCliTest.moc"
