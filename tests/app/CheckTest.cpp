#include "tests/support/Cli.h"
#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"

#include <QJsonArray>

using namespace leadline;
using namespace leadline::test;

namespace {

CliRun run(const Scratch& scratch, const QString& line)
{
    return runCli(scratch.path(), line.split(' '));
}

PointCloud cone(Point origin = {500'000, 4'600'000})
{
    return gridOf(
        41, 41, 10,
        [](Point p) {
            return 2 + distance(p, {200, 200}) / 15;
        },
        origin);
}

} // namespace

class CheckTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase();
    void ourChartsPassAndAResurveyFailsThem_data();
    void ourChartsPassAndAResurveyFailsThem();
    void findingsAndTheReportAreWritten();
    void nothingIsCalledSafeThatWasNotChecked();
    void badUsageIsNamed();

private:
    Scratch m_scratch;
};

void CheckTest::initTestCase()
{
    PointCloud resurvey = cone();
    resurvey.add({500'031, 4'600'041}, 3);
    m_scratch.writeXyz("s.xyz", cone());
    m_scratch.writeXyz("rock.xyz", resurvey);
    const CliRun compiled = run(m_scratch, "compile s.xyz --crs EPSG:32619 --scale 2000 --levels 5,10 -o c.gpkg -o "
                                           "c.shp -o c.geojson -o c.000 -o c.leadline");
    QVERIFY2(compiled.status == 0, qPrintable(compiled.errors));
}

void CheckTest::ourChartsPassAndAResurveyFailsThem_data()
{
    QTest::addColumn<QString>("chart");
    for (const char* name : {"c.gpkg", "c.shp", "c.shp/DEPCNT.shp", "c.geojson", "c.000", "c.leadline"}) {
        QTest::newRow(name) << name;
    }
}

void CheckTest::ourChartsPassAndAResurveyFailsThem()
{
    QFETCH(QString, chart);
    const CliRun same = run(m_scratch, "check " + chart + " --survey s.xyz --crs EPSG:32619 --json");
    QVERIFY2(same.status == 0, qPrintable(same.errors + same.output));
    QCOMPARE(same.json()["unsafe"], 0);
    const CliRun rock = run(m_scratch, "check " + chart + " --survey rock.xyz --crs EPSG:32619 --scale 2000 --json");
    if (chart.endsWith("DEPCNT.shp")) {
        // Rings alone do not say how far the chart reaches.
        QVERIFY(rock.json()["checked_soundings"].toInt() < 41 * 41);
        QCOMPARE(rock.json().value("counts")["uncovered_soundings"], 1);
        return;
    }
    QCOMPARE(rock.status, 1);
    QCOMPARE(rock.json()["unsafe"], 1);
    QCOMPARE(rock.json()["findings"].toArray().at(0)["x"], 500'031);
    QCOMPARE(rock.json()["findings"].toArray().at(0)["magnitude"], 7);
}

void CheckTest::findingsAndTheReportAreWritten()
{
    const CliRun checked =
        run(m_scratch, "check c.shp --survey rock.xyz --crs EPSG:32619 -o f.csv -o f.json -o f.gpkg -o f.pdf");
    QCOMPARE(checked.status, 1);
    EXPECT_TEXT(checked.output, "3 m measured where the chart promises 10 m");
    EXPECT_TEXT(checked.output, "both unknown");
    EXPECT_TEXT(m_scratch.read("f.csv"), "unsafe_soundings,hard,500031,4600041");
    EXPECT_TEXT(m_scratch.read("f.json"), "unsafe_soundings");
    QVERIFY(m_scratch.read("f.gpkg").contains("unsafe_soundings"));
    QVERIFY(m_scratch.read("f.pdf").startsWith("%PDF"));
}

void CheckTest::nothingIsCalledSafeThatWasNotChecked()
{
    const CliRun alone = run(m_scratch, "check c.gpkg --json");
    QCOMPARE(alone.status, 0);
    QVERIFY(alone.json()["unsafe"].isNull());
    QCOMPARE(alone.json()["verified"], false);
    const CliRun project = run(m_scratch, "check c.leadline --json");
    QCOMPARE(project.json()["unsafe"], 0);
    QCOMPARE(project.json()["checked_soundings"], 41 * 41);

    m_scratch.writeXyz("far.xyz", cone({600'000, 4'600'000}));
    const CliRun elsewhere = run(m_scratch, "check c.gpkg --survey far.xyz --crs EPSG:32619");
    QCOMPARE(elsewhere.status, 2);
    EXPECT_TEXT(elsewhere.errors, "nothing was checked");
}

void CheckTest::badUsageIsNamed()
{
    m_scratch.write("mixed.geojson", R"({"type":"FeatureCollection","features":[
{"type":"Feature","properties":{"v":-1},"geometry":{"type":"LineString","coordinates":[[4,52],[4.01,52]]}},
{"type":"Feature","properties":{"v":5},"geometry":{"type":"LineString","coordinates":[[4,52.01],[4.01,52.01]]}}]})");
    const QByteArray before = m_scratch.read("c.gpkg");
    for (const auto& [line, words] : {std::pair("check none.gpkg", "no such file"),
                                      {"check s.xyz", "not a chart"},
                                      {"check c.gpkg -o f.txt", "format of f.txt is unknown"},
                                      {"check c.gpkg -o ./c.gpkg --overwrite", "the chart that is checked"},
                                      {"check c.gpkg --survey s.xyz", "only one of it and the survey has a CRS"},
                                      {"check mixed.geojson", "--chart-z"}}) {
        const CliRun refused = run(m_scratch, line);
        QCOMPARE(refused.status, 2);
        EXPECT_TEXT(refused.errors, words);
    }
    QCOMPARE(m_scratch.read("c.gpkg"), before);
    QCOMPARE(run(m_scratch, "check mixed.geojson --chart-z depth").status, 0);
}

QTEST_GUILESS_MAIN(CheckTest)
#include "CheckTest.moc"
