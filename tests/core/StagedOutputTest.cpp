#include "core/io/StagedOutput.h"
#include "core/exchange/ChartExport.h"
#include "core/exchange/ChartReader.h"
#include "tests/support/Expect.h"
#include "tests/support/SampleCharts.h"

#include <sqlite3.h>

using namespace leadline;
using namespace leadline::test;
using namespace leadline::test::sample;

namespace {

/// Opens a GeoPackage as a GIS does, and leaves a change in its write-ahead log.
std::shared_ptr<sqlite3> heldOpen(const QString& path)
{
    sqlite3* database = nullptr;
    sqlite3_open(qPrintable(path), &database);
    sqlite3_exec(database,
                 "PRAGMA journal_mode = WAL; CREATE TABLE styles (name); INSERT INTO styles VALUES (zeroblob(90000))",
                 nullptr, nullptr, nullptr);
    return {database, sqlite3_close};
}

ChartLayers chartWithOneFigure()
{
    ChartLayers chart = cleanChart();
    chart.soundings.resize(1);
    return chart;
}

} // namespace

class StagedOutputTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aGeoPackageInUseIsLeftAlone();
    void aJournalLeftBehindDoesNotSpoilTheNewFile();
    void aFolderReplacesTheLastOneWhole();
    void noFileOfASourceIsOverwritten();
};

void StagedOutputTest::aGeoPackageInUseIsLeftAlone()
{
    const Scratch scratch;
    const QString path = scratch.filePath("c.gpkg");
    exportLayers(cleanChart(), nullptr, path);
    auto holder = heldOpen(path);
    EXPECT_TEXT(errorOf([&] { exportLayers(chartWithOneFigure(), nullptr, path); }), "another program has it open");
    holder.reset();
    QCOMPARE(readChartLayers(path).soundings.size(), 5U);
    exportLayers(chartWithOneFigure(), nullptr, path);
    QCOMPARE(readChartLayers(path).soundings.size(), 1U);
}

void StagedOutputTest::aJournalLeftBehindDoesNotSpoilTheNewFile()
{
    const Scratch held;
    exportLayers(cleanChart(), nullptr, held.filePath("c.gpkg"));
    const auto holder = heldOpen(held.filePath("c.gpkg"));
    const Scratch crashed;
    for (const char* name : {"c.gpkg", "c.gpkg-wal", "c.gpkg-shm"}) {
        QVERIFY(QFile::copy(held.filePath(name), crashed.filePath(name)));
    }
    exportLayers(chartWithOneFigure(), nullptr, crashed.filePath("c.gpkg"));
    QCOMPARE(crashed.entries(), QStringList{"c.gpkg"});
    QCOMPARE(readChartLayers(crashed.filePath("c.gpkg")).soundings.size(), 1U);
}

void StagedOutputTest::aFolderReplacesTheLastOneWhole()
{
    const Scratch scratch;
    ChartLayers withLand = cleanChart();
    withLand.land = {rectangle(-100, -5, -5, 1005)};
    exportLayers(withLand, nullptr, scratch.filePath("c.shp"), {.allowUnsafe = true});
    QVERIFY(QFile::exists(scratch.filePath("c.shp/LNDARE.shp")));
    exportLayers(cleanChart(), nullptr, scratch.filePath("c.shp"));
    QVERIFY(!QFile::exists(scratch.filePath("c.shp/LNDARE.shp")));
    QCOMPARE(scratch.entries(), QStringList{"c.shp"});
}

void StagedOutputTest::noFileOfASourceIsOverwritten()
{
    const Scratch scratch;
    const std::vector<SurveyFile> sources{{scratch.write("a.000", "cell")}};
    EXPECT_TEXT(errorOf([&] { requireNotASource(scratch.write("a.001", "update"), sources); }), "is a source");
    QCOMPARE(errorOf([&] { requireNotASource(scratch.write("b.000", "other"), sources); }), "no error");
}

QTEST_GUILESS_MAIN(StagedOutputTest)
#include "StagedOutputTest.moc"
