#include "tests/support/Cli.h"
#include "core/io/Gdal.h"
#include "core/project/ProjectFile.h"
#include "core/surface/Smooth.h"
#include "tests/support/Expect.h"
#include "tests/support/Las.h"
#include "tests/support/Seabeds.h"
#include "tests/support/Textbook.h"

#include <QImage>
#include <QJsonArray>
#include <ogrsf_frmts.h>
#include <sys/resource.h>

using namespace leadline;
using namespace leadline::test;

namespace {

CliRun run(const Scratch& scratch, const QString& line)
{
    return runCli(scratch.path(), line.split(' '));
}

GDALDatasetUniquePtr open(const QString& path)
{
    prepareGdal();
    return GDALDatasetUniquePtr(GDALDataset::Open(qPrintable(path)));
}

/// The geometry and first value of every feature of a layer.
QStringList featuresOf(const QString& path, const char* layer)
{
    QStringList features;
    const auto dataset = open(path);
    for (const auto& feature : dataset->GetLayerByName(layer)) {
        features << QString::fromStdString(feature->GetGeometryRef()->exportToWkt()) + ' ' +
                        QString::number(feature->GetFieldAsDouble(0));
    }
    return features;
}

PointCloud cone()
{
    return gridOf(41, 41, 10, [](Point p) { return 2 + distance(p, {200, 200}) / 15; }, {500'000, 4'600'000});
}

} // namespace

class CliTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void infoDescribesTheDemo();
    void compileWritesEveryFormat();
    void soundingsGoToEveryFormat();
    void smoothIsThePublishedMethod();
    void badInputNamesItsCauseAndWritesNothing_data();
    void badInputNamesItsCauseAndWritesNothing();
    void outputsAreReplacedOnlyWhenAsked();
    void aProjectExportsItsChartAndReplays();
    void anUnsafeChartIsWrittenOnlyWhenAllowedAndSaysSo();
    void absurdHeadersAreRefusedInLittleMemory();
    void landZonesAndProfilesReachTheChart();
    void anInterruptLeavesNothing();
};

void CliTest::infoDescribesTheDemo()
{
    const Scratch scratch;
    QCOMPARE(run(scratch, "demo --soundings 20000 -o demo.xyz").status, 0);
    const CliRun info = run(scratch, "info demo.xyz --json");
    QCOMPARE(info.json()["soundings"].toInt(), 20'000);
    QCOMPARE(info.json()["crs"].toString(), "local");
    QCOMPARE(info.json()["bounds"].toArray().size(), 4);
    QVERIFY(info.json()["least_depth"].toDouble() < info.json()["greatest_depth"].toDouble());
    EXPECT_TEXT(info.errors, info.json()["assumptions"][0].toString("none"));
    QCOMPARE(run(scratch, "info demo.xyz --quiet").errors, "");
}

void CliTest::compileWritesEveryFormat()
{
    const Scratch scratch;
    scratch.writeXyz("s.xyz", cone());
    const CliRun result = run(scratch, "compile s.xyz --crs EPSG:32619 --scale 2000 --levels 5,10 --json -o c.gpkg -o "
                                       "c.shp -o c.geojson -o c.png -o c.xyz -o c.tif -o c.ply");
    QCOMPARE(result.status, 0);
    QCOMPARE(result.json()["unsafe"].toInt(-1), 0);
    QCOMPARE(featuresOf(scratch.filePath("c.gpkg"), "DEPARE").size(), 3);
    QCOMPARE(featuresOf(scratch.filePath("c.gpkg"), "M_COVR").size(), 1);
    QCOMPARE(featuresOf(scratch.filePath("c.gpkg"), "DEPCNT").size(), 2);
    QCOMPARE(featuresOf(scratch.filePath("c.shp"), "DEPCNT"), featuresOf(scratch.filePath("c.gpkg"), "DEPCNT"));
    QCOMPARE(open(scratch.filePath("c.gpkg"))->GetLayer(0)->GetSpatialRef()->GetAuthorityCode(nullptr), "32619");

    const QJsonValue area = QJsonDocument::fromJson(scratch.read("c.geojson"))["features"][0];
    QCOMPARE(area["properties"]["LAYER"].toString(), "DEPARE");
    EXPECT_NEAR(area["geometry"]["coordinates"][0][0][0].toDouble(), -69, 0.01);

    const QImage picture(scratch.filePath("c.png"));
    EXPECT_NEAR(picture.height() / (picture.dotsPerMeterY() / 1000.0), 225, 3);
    QCOMPARE(picture.pixelColor(picture.rect().center() + QPoint(0, 40)).name(), "#82caff");
    for (const char* surface : {"c.xyz", "c.tif"}) {
        EXPECT_NEAR(run(scratch, QString("info --json ") + surface).json()["least_depth"].toDouble(), 2, 1e-6);
    }
    EXPECT_TEXT(scratch.read("c.ply").left(200), QString("element vertex %1\n").arg(result.json()["vertices"].toInt()));
}

void CliTest::soundingsGoToEveryFormat()
{
    const Scratch scratch;
    scratch.writeXyz("s.xyz", cone());
    scratch.write("basin.geojson", R"({"type": "Polygon", "crs": {"type": "name", "properties": {"name": "EPSG:32619"}},
        "coordinates": [[[499990, 4599990], [500100, 4599990], [500100, 4600410], [499990, 4600410], [499990, 4599990]]]})");
    const CliRun result = run(scratch, "soundings s.xyz --crs EPSG:32619 --scale 4000,2000 --method ladder --dredged "
                                       "basin.geojson --json -o c.gpkg -o c.shp -o c.geojson -o c.csv -o c.xyz");
    QCOMPARE(result.status, 0);
    const int count = result.json()["soundings"].toInt();
    QVERIFY(count > result.json()["scales"][1]["soundings"].toInt());
    QCOMPARE(featuresOf(scratch.filePath("c.gpkg"), "SOUNDG").size(), count);
    QCOMPARE(featuresOf(scratch.filePath("c.shp"), "SOUNDG"), featuresOf(scratch.filePath("c.gpkg"), "SOUNDG"));
    QCOMPARE(scratch.read("c.geojson").count("SOUNDG"), count);
    QCOMPARE(scratch.read("c.xyz").count('\n'), count);
    QVERIFY(!scratch.read("c.xyz").contains("\n5000"));
    EXPECT_TEXT(scratch.read("c.csv"), "X,Y,DEPTH,MEASURED,ROLE,SCAMIN\n500200,4600200,2,2,prime_shoal,4000\n");
    EXPECT_TEXT(run(scratch, "soundings s.xyz --scale 2000,4000 --method label -o d.csv").errors, "several scales");
    const QJsonObject bare =
        run(scratch, "compile s.xyz --scale 2000 --no-soundings --no-generalise --json -o d.gpkg").json();
    QCOMPARE(bare["soundings"].toInt(-1), 0);
    const QJsonObject whole = run(scratch, "compile s.xyz --scale 2000 --json -o e.gpkg").json();
    QVERIFY(whole["seconds"].toObject().contains("generalising"));
    QVERIFY(!bare["seconds"].toObject().contains("generalising"));
}

void CliTest::smoothIsThePublishedMethod()
{
    const Scratch scratch;
    const PointCloud cloud = randomSeabed(1);
    scratch.writeXyz("s.xyz", cloud);
    QCOMPARE(run(scratch, "smooth s.xyz --z depth --passes 25 -o out.xyz").status, 0);
    std::vector<double> expected = cloud.depths;
    TextbookSmoother(cloud.positions).smooth(expected, 25);
    const Soundings written(
        importSoundings(std::vector<SurveyFile>{{scratch.filePath("out.xyz"), {.sense = VerticalSense::Depth}}}).cloud);
    QCOMPARE(written.size(), cloud.size());
    for (std::size_t i = 0; i < cloud.size(); ++i) {
        EXPECT_NEAR(written.depths()[written.shoalestNear(cloud.positions[i], 0).value()], expected[i], 1e-3);
    }
    QVERIFY(
        run(scratch, "smooth s.xyz --z depth --passes 1 --densify 1 --json -o more.xyz").json()["vertices"].toDouble() >
        1.4 * cloud.size());
}

void CliTest::badInputNamesItsCauseAndWritesNothing_data()
{
    QTest::addColumn<QByteArray>("text");
    QTest::addColumn<QString>("options");
    QTest::addColumn<QString>("cause");
    const QByteArray good = "1000 1000 5\n2000 1000 6\n1500 2000 7\n";
    QTest::newRow("empty") << QByteArray() << "--scale 5000"
                           << "empty";
    QTest::newRow("no usable row") << QByteArray("x y z\nNA NA NA\n") << "--scale 5000"
                                   << "no usable row";
    QTest::newRow("thousands") << QByteArray("x;y;z\n500.000,5;4.600.000;5,25\n") << "--scale 5000"
                               << "thousands separators";
    QTest::newRow("units in cells") << QByteArray("x,y,z\n1000,1000,5 ft\n") << "--scale 5000"
                                    << "Move them to the header";
    QTest::newRow("two points") << QByteArray("1000 1000 5\n2000 1000 6\n2000 1000 7\n") << "--scale 5000"
                                << "at least three";
    QTest::newRow("collinear") << QByteArray("1000 1000 5\n1100.1 1200.2 6\n1300.3 1600.6 7\n") << "--scale 5000"
                               << "collinear";
    QTest::newRow("absurd sheet") << good << "--scale 2"
                                  << "sheet would be too large";
    QTest::newRow("no scale") << good << "--passes 1"
                              << "--scale";
    QTest::newRow("scale not a number") << good << "--scale nan"
                                        << "--scale";
    QTest::newRow("bad level") << good << "--scale 5000 --levels 2,x"
                               << "\"x\"";
    QTest::newRow("mixed signs") << good + "1500 1500 -1\n"
                                 << "--scale 5000"
                                 << "--z";
    QTest::newRow("degrees") << QByteArray("10 10 5\n11 10 6\n10 11 7\n") << "--scale 5000"
                             << "--crs";
    QTest::newRow("extent upside down") << good << "--scale 5000 --extent 5,5,1,1"
                                        << "--extent";
    QTest::newRow("extent elsewhere") << good << "--scale 5000 --extent -9,-9,1,1"
                                      << "No sounding lies in the extent";
    QTest::newRow("unknown profile") << good << "--scale 5000 --profile ukho"
                                     << "noaa";
    QTest::newRow("missing land") << good << "--scale 5000 --land l.gpkg"
                                  << "l.gpkg";
    QTest::newRow("unknown report") << good << "--scale 5000 --report r.doc"
                                    << "r.doc";
    QTest::newRow("unknown format") << good << "--scale 5000 -o c.doc"
                                    << "c.doc";
    QTest::newRow("missing folder") << good << "--scale 5000 -o no/c.png"
                                    << "does not exist";
    QTest::newRow("over the source") << good << "--scale 5000 --overwrite -o s.xyz"
                                     << "source";
}

void CliTest::badInputNamesItsCauseAndWritesNothing()
{
    QFETCH(const QByteArray, text);
    QFETCH(const QString, options);
    QFETCH(const QString, cause);
    const Scratch scratch;
    scratch.write("s.xyz", text);
    const CliRun result = run(scratch, "compile s.xyz -o c.gpkg " + options);
    QCOMPARE(result.status, 2);
    EXPECT_TEXT(result.errors, cause);
    QCOMPARE(scratch.entries(), QStringList{"s.xyz"});
}

void CliTest::outputsAreReplacedOnlyWhenAsked()
{
    const Scratch scratch;
    scratch.writeXyz("s.xyz", cone());
    scratch.write("c.gpkg", "mine");
    EXPECT_TEXT(run(scratch, "compile s.xyz --scale 20000 -o c.gpkg").errors, "--overwrite");
    QCOMPARE(scratch.read("c.gpkg"), "mine");
    for (int round = 0; round < 2; ++round) {
        QCOMPARE(run(scratch, "compile s.xyz --scale 20000 -o c.gpkg -o c.shp --overwrite").status, 0);
    }
    scratch.write("c.shp/notes.txt", "mine");
    QCOMPARE(run(scratch, "compile s.xyz --scale 20000 -o c.shp --overwrite").status, 2);
}

void CliTest::aProjectExportsItsChartAndReplays()
{
    const Scratch scratch;
    scratch.writeXyz("s.xyz", cone());
    QCOMPARE(run(scratch, "compile s.xyz --scale 5000 --levels 5,10 --passes 7 -o p.leadline -o a.gpkg").status, 0);
    QCOMPARE(run(scratch, "compile p.leadline -o b.gpkg").status, 0);
    QCOMPARE(run(scratch, "compile s.xyz --steps-from p.leadline --threads 1 -o c.gpkg").status, 0);
    QCOMPARE(featuresOf(scratch.filePath("b.gpkg"), "DEPARE"), featuresOf(scratch.filePath("a.gpkg"), "DEPARE"));
    QCOMPARE(featuresOf(scratch.filePath("c.gpkg"), "DEPARE"), featuresOf(scratch.filePath("a.gpkg"), "DEPARE"));
    QFile::remove(scratch.filePath("s.xyz"));
    const CliRun unverified = run(scratch, "compile p.leadline -o d.gpkg");
    QCOMPARE(unverified.status, 2);
    EXPECT_TEXT(unverified.errors, "s.xyz is missing");
}

void CliTest::anUnsafeChartIsWrittenOnlyWhenAllowedAndSaysSo()
{
    const Scratch scratch;
    const Compilation safe = compile(startDraft({{{scratch.writeXyz("s.xyz", cone())}}}, plainSettings(5000, {10})));
    const Polyline ring = linesAt(*safe.chart, 10).at(0);
    const ContourMove inwards = dragOf(ring, ring.front(), (Point{500'200, 4'600'200} - ring.front()) * 0.4, 100);
    saveProject(compile(withStep(safe.draft, MoveContourStep{10, inwards, false})), scratch.filePath("p.leadline"));
    QCOMPARE(run(scratch, "compile p.leadline -o c.geojson").status, 1);
    QVERIFY(!scratch.entries().contains("c.geojson"));
    QCOMPARE(run(scratch, "compile p.leadline -o c.geojson --allow-unsafe").status, 1);
    EXPECT_TEXT(scratch.read("c.geojson"), "\"WARNING\": \"UNSAFE");
}

void CliTest::absurdHeadersAreRefusedInLittleMemory()
{
    const Scratch scratch;
    const auto grid = [](const QByteArray& columns, const QByteArray& rows) {
        return "ncols " + columns + "\nnrows " + rows + "\nxllcorner 500000\nyllcorner 4600000\ncellsize 1\n-1 -2 -3\n";
    };
    const QStringList paths{
        scratch.write("wide.asc", grid("9000000", "1")), scratch.write("large.asc", grid("900000", "900000")),
        scratch.write("cut.asc", grid("60000", "60000")),
        scratch.write("many.las", lasOf(6, {{{500'000, 4'600'000}, -5}}).replace(247, 8, QByteArray(8, '\x7f')))};
    for (const QString& path : paths) {
        QProcess process;
#ifndef __SANITIZE_ADDRESS__ // Which reserves terabytes.
        process.setChildProcessModifier([] {
            const rlimit limit{400UL << 20U, 400UL << 20U};
            setrlimit(RLIMIT_DATA, &limit);
        });
#endif
        process.start(LEADLINE_CLI, {"info", "--threads", "1", path});
        process.waitForFinished(-1);
        EXPECT_TEXT(process.readAllStandardError(), QRegularExpression("claims|damaged"));
        QCOMPARE(process.exitCode(), 2);
    }
}

void CliTest::landZonesAndProfilesReachTheChart()
{
    const Scratch scratch;
    scratch.writeXyz("s.xyz", cone());
    const auto square = [&](const char* name, int west) {
        scratch.write(
            name,
            QString(
                R"({"type":"Polygon","crs":{"type":"name","properties":{"name":"EPSG:32619"}},"coordinates":[[[%1,4600025],[%2,4600025],[%2,4600085],[%1,4600085],[%1,4600025]]]})")
                .arg(west)
                .arg(west + 60)
                .toUtf8());
    };
    square("land.geojson", 500'025);
    square("dredged.geojson", 500'175);
    square("zone.geojson", 500'275);
    const CliRun result = run(scratch, "compile s.xyz --crs 32619 --datum LAT --scale 5000 --profile noaa --land "
                                       "land.geojson --dredged dredged.geojson --protect zone.geojson --extent "
                                       "500000,4600000,500350,4600300 --report f.json -o c.gpkg -o p.leadline --json");
    QVERIFY2(result.status == 0, qPrintable(result.errors));
    QCOMPARE(result.json()["levels"].toArray().at(1), 3);
    QCOMPARE(featuresOf(scratch.filePath("c.gpkg"), "LNDARE").size(), 1);
    QVERIFY(featuresOf(scratch.filePath("c.gpkg"), "DRGARE").value(0).endsWith(") 10"));
    QCOMPARE(open(scratch.filePath("c.gpkg"))->GetMetadataItem("VERTICAL_DATUM"), "LAT");
    const Compilation saved = readProject(scratch.filePath("p.leadline"));
    QCOMPARE(protectedZones(saved.draft.project.steps).size(), 1U);
    QCOMPARE(saved.chart->coverage->outline.bounds().max, (Point{500'350, 4'600'300}));
    QVERIFY(scratch.entries().contains("f.json"));
}

void CliTest::anInterruptLeavesNothing()
{
    const Scratch scratch;
    QProcess process;
    process.start(LEADLINE_CLI, {"demo", "--soundings", "400000000", "-o", scratch.filePath("s.xyz")});
    QVERIFY(QTest::qWaitFor([&] { return !scratch.entries().isEmpty(); }, 120'000));
    process.terminate();
    process.waitForFinished(-1);
    QCOMPARE(process.exitCode(), 130);
    QCOMPARE(scratch.entries(), QStringList{});
}

QTEST_GUILESS_MAIN(CliTest)
#include "CliTest.moc"
