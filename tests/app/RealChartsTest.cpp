#include "core/checks/LayerCheck.h"
#include "core/exchange/ChartExport.h"
#include "core/exchange/ChartReader.h"
#include "core/io/Gdal.h"
#include "tests/support/Cli.h"
#include "tests/support/Expect.h"
#include "tests/support/RealData.h"
#include "tests/support/Seabeds.h"

#include <gdal_alg.h>
#include <gdal_utils.h>
#include <ogrsf_frmts.h>
#include <set>

using namespace leadline;
using namespace leadline::test;

namespace {

/// DATA in a word stands for the folder of real data.
CliRun run(const Scratch& scratch, const QString& line)
{
    return runCli(scratch.path(), line.split(' ').replaceInStrings("DATA", qEnvironmentVariable("LEADLINE_TEST_DATA")));
}

/// Bands of 10, 15, 20 and 25 m from the mean of each 20 m cell of an elevation grid, as gdal_contour makes them.
void contourTheAverage(const QString& grid, const QString& path, bool asAreas)
{
    prepareGdal();
    const GDALDatasetUniquePtr source(GDALDataset::Open(qPrintable(grid)));
    GDALDatasetH handle = source.get();
    CPLStringList words(CSLTokenizeString("-of MEM -r average -tr 20 20"));
    const std::unique_ptr<GDALWarpAppOptions, void (*)(GDALWarpAppOptions*)> warp(
        GDALWarpAppOptionsNew(words.List(), nullptr), GDALWarpAppOptionsFree);
    const GDALDatasetUniquePtr averaged(
        GDALDataset::FromHandle(GDALWarp("", nullptr, 1, &handle, warp.get(), nullptr)));
    const GDALDatasetUniquePtr chart(
        GetGDALDriverManager()->GetDriverByName("GPKG")->Create(qPrintable(path), 0, 0, 0, GDT_Unknown, nullptr));
    OGRSpatialReference crs(*source->GetSpatialRef());
    OGRLayer* layer = chart->CreateLayer("contour", &crs, asAreas ? wkbMultiPolygon : wkbLineString);
    for (const char* name : asAreas ? std::vector{"low", "high"} : std::vector{"elev"}) {
        OGRFieldDefn field(name, OFTReal);
        QCOMPARE(layer->CreateField(&field), OGRERR_NONE);
    }
    CPLStringList options(
        CSLTokenizeString(asAreas ? "POLYGONIZE=YES ELEV_FIELD_MIN=0 ELEV_FIELD_MAX=1" : "ELEV_FIELD=0"));
    options.SetNameValue("FIXED_LEVELS", "-25,-20,-15,-10");
    options.SetNameValue("NODATA",
                         QByteArray::number(averaged->GetRasterBand(1)->GetNoDataValue(), 'g', 19).constData());
    QCOMPARE(chart->StartTransaction(), OGRERR_NONE);
    QCOMPARE(GDALContourGenerateEx(averaged->GetRasterBand(1), layer, options.List(), nullptr, nullptr), CE_None);
    QCOMPARE(chart->CommitTransaction(), OGRERR_NONE);
}

} // namespace

class RealChartsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void publishedCellsRead_data();
    void publishedCellsRead();
    void aPublishedCellGoesOutAsItCame();
    void aPublishedCellIsUnsafeOverScituate();
    void contoursOfAnAveragedGridAreUnsafe();
    void referenceCasesAreSoundAsCells_data();
    void referenceCasesAreSoundAsCells();
};

void RealChartsTest::publishedCellsRead_data()
{
    QTest::addColumn<int>("scale");
    QTest::addColumn<int>("soundings");
    QTest::addColumn<int>("contours");
    QTest::addColumn<int>("areas");
    QTest::newRow("US4MA13M") << 80'000 << 3413 << 530 << 432;
    QTest::newRow("US4MA04M") << 80'000 << 4219 << 759 << 701;
    QTest::newRow("US5BOSBE") << 20'000 << 829 << 292 << 201;
    QTest::newRow("US4MD81M") << 80'000 << 3326 << 566 << 532;
}

void RealChartsTest::publishedCellsRead()
{
    const QString path = qEnvironmentVariable("LEADLINE_TEST_DATA") + "/enc/" + QTest::currentDataTag() + ".000";
    const ChartLayers cell = readChartLayers(path);
    QTEST(static_cast<int>(cell.scale.denominator), "scale");
    QTEST(static_cast<int>(cell.soundings.size()), "soundings");
    QTEST(static_cast<int>(cell.contours.size()), "contours");
    QTEST(static_cast<int>(cell.areas.size()), "areas");
    QCOMPARE(cell.reference.verticalDatum, "MLLW");
    QVERIFY(!cell.land.empty() && !cell.zones.empty());

    QCOMPARE(std::ranges::count(checkLayers(cell, nullptr).findings, FindingKind::BrokenArea, &Finding::kind), 0);
}

void RealChartsTest::aPublishedCellGoesOutAsItCame()
{
    const ChartLayers cell = readChartLayers(qEnvironmentVariable("LEADLINE_TEST_DATA") + "/enc/US5BOSBE.000");
    const Scratch scratch;
    // Its figures overlap at the size of a display's.
    exportLayers(cell, nullptr, scratch.filePath("again.000"), {.allowUnsafe = true});
    const ChartLayers again = readChartLayers(scratch.filePath("again.000"));
    const auto depthsOf = [](const ChartLayers& chart) {
        std::multiset<double> depths;
        for (const ChartedSounding& sounding : chart.soundings) {
            depths.insert(sounding.measuredMetres);
        }
        return depths;
    };
    QVERIFY(depthsOf(again) == depthsOf(cell));
    EXPECT_NEAR(areaOf(again.land) / areaOf(cell.land), 1, 1e-6);
    QCOMPARE(again.areas.size(), cell.areas.size());
    for (const ChartLayers* chart : {&cell, &again}) {
        const std::vector<Finding> findings = findHardFaults(*chart, nullptr, 0).findings;
        QCOMPARE(std::ranges::count(findings, FindingKind::BrokenArea, &Finding::kind), 0);
        QCOMPARE(std::ranges::count(findings, FindingKind::SoundingOutOfBand, &Finding::kind), 0);
    }
}

void RealChartsTest::aPublishedCellIsUnsafeOverScituate()
{
    const CliRun checked = run(Scratch(), "check DATA/enc/US4MA13M.000 --survey DATA/surveys/scituate_5m.tif --json");
    QCOMPARE(checked.status, 1);
    EXPECT_NEAR(checked.json()["unsafe"].toInt(), 1820, 18);
    QCOMPARE(checked.json().value("counts")["datum_mismatch"], 1);
}

void RealChartsTest::contoursOfAnAveragedGridAreUnsafe()
{
    for (const bool asAreas : {true, false}) {
        const Scratch scratch;
        contourTheAverage(qEnvironmentVariable("LEADLINE_TEST_DATA") + "/surveys/scituate_5m.tif",
                          scratch.filePath("c.gpkg"), asAreas);
        const CliRun checked = run(scratch, "check c.gpkg --survey DATA/surveys/scituate_5m.tif --scale 20000 --json");
        EXPECT_NEAR(checked.json()["unsafe"].toInt(), 7414, 74);
    }
}

void RealChartsTest::referenceCasesAreSoundAsCells_data()
{
    QTest::addColumn<QString>("options");
    QTest::newRow("scituate_5m.tif") << "--scale 20000 --levels 10,15,20,25";
    QTest::newRow("portsmouth_sandwaves_50cm.tif") << "--scale 2000 --levels 11,12,13,15,18";
    QTest::newRow("102US005MIACB252257.h5") << "--scale 12000 --levels 0,2,5,8,10";
}

void RealChartsTest::referenceCasesAreSoundAsCells()
{
    QFETCH(QString, options);
    const Scratch scratch;
    const QString survey = QString("DATA/surveys/") + QTest::currentDataTag();
    const CliRun compiled = run(scratch, "compile " + survey + " -o c.000 --json " + options);
    QVERIFY2(compiled.status == 0, qPrintable(compiled.errors));
    QVERIFY2(!compiled.errors.contains("check 571"), qPrintable(compiled.errors));
    const CliRun checked = run(scratch, "check c.000 --json --survey " + survey);
    QCOMPARE(checked.status, 0);
    QCOMPARE(checked.json()["unsafe"], 0);
    QCOMPARE(checked.json()["checked_soundings"], compiled.json()["source_soundings"]);
    QCOMPARE(checked.json()["soundings"], compiled.json()["soundings"]);
}

LEADLINE_REAL_DATA_MAIN(RealChartsTest)
#include "RealChartsTest.moc"
