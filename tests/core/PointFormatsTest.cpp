#include "core/exchange/ChartReader.h"
#include "core/io/PolygonReader.h"
#include "tests/support/Expect.h"
#include "tests/support/Reading.h"
#include "tests/support/Seabeds.h"
#include "tests/support/SurveyFiles.h"

#include <numbers>

using namespace leadline;
using namespace leadline::test;

namespace {

using Topic = ChoiceNeeded::Topic;

/// Forty rows, in which X, Y and Z stand for a position and a depth of 2.5 m or more.
QByteArray rowsLike(const QByteArray& pattern)
{
    QByteArray text;
    for (int i = 0; i < 40; ++i) {
        text += QByteArray(pattern)
                    .replace('X', QByteArray::number(500'000 + 10 * (i % 8)))
                    .replace('Y', QByteArray::number(4'600'000 + 10 * (i / 8)))
                    .replace('Z', QByteArray::number(2.5 + i)) +
                '\n';
    }
    return text;
}

const std::vector<LasPoint> threePoints{
    {{500'000, 4'600'000}, -8}, {{500'010, 4'600'000}, -9}, {{500'000, 4'600'010}, -10}};

QString squareAt(int x)
{
    return QString("POLYGON((%1 4600000,%2 4600000,%2 4600100,%1 4600100,%1 4600000))")
        .arg(500'000 + x)
        .arg(500'100 + x);
}

} // namespace

class PointFormatsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void oddRowsCostNoSounding_data();
    void oddRowsCostNoSounding();
    void aColumnOfDepthsThatIsMostlyBlankIsStillTheDepths();
    void manyUnusableRowsAreAskedAbout();
    void eachColumnHasItsOwnDecimalMark();
    void rowsWithoutAFixAreLeftOut();
    void runsOfZerosArePointedOut();
    void namesAndTitlesGiveUnits();
    void northingFirstIsNoticed();
    void gpxDepthsAreRead();
    void linesWithAZAreSoundings();
    void onlyTheSeabedOfTopoBathyLidarIsRead();
    void lasKeysGiveCrsAndUnits();
    void aCutLazFileIsCalledCut();
    void curvedLandIsRead();
    void chartsAreSettledLikeSurveys();
};

void PointFormatsTest::oddRowsCostNoSounding_data()
{
    QTest::addColumn<QByteArray>("text");
    QTest::addColumn<QString>("note");
    const QByteArray header = "Line,Easting,Northing,Tide,Depth\n";
    const QByteArray rows = rowsLike("North 1,X,Y,0.4,Z");
    const auto add = [](const char* name, const QByteArray& text, const QString& note = "") {
        QTest::newRow(name) << text << note;
    };
    add("blank in the first row", header + "North 1,,4600000,,9\n" + rows, "1 (lines 2)");
    add("nothing but a label in the first row", header + "North 1,,,0.4,\n" + rows, "1 (lines 2)");
    add("error in the first row", header + "North 1,#N/A,#N/A,#DIV/0!,9\n" + rows, "1 (lines 2)");
    add("errors in another column", header + rowsLike("#REF!,X,Y,#N/A,Z"));
    add("errors between spaces", "x y tide depth\n" + rowsLike("X Y #N/A Z"));
    add("blanks between tabs",
        "x\ty\ttide\tdepth\theading\n" + rowsLike("X\tY\t1\tZ\t270").replace("20\t1\t", "20\t\t"));
    add("tabs as padding", rowsLike("X\tY\tZ").replace("20\t", "20\t\t"));
    add("full-width digits", rowsLike("X Y Z").replace(" 2.5", " ２．５"));
    add("total", header + rows + "Total,20001400,184000800,16,880\n", "summaries: 1 (lines 42)");
    add("average", header + rows + "Average:,500035,4600020,0.4,22\n", "summaries: 1");
    add("sums with no label", rowsLike("X Y Z") + "20001400 184000800 880\n", "sums");
    add("a line called Max", header + rowsLike("Max,X,Y,0.4,Z"));
}

void PointFormatsTest::oddRowsCostNoSounding()
{
    QFETCH(const QByteArray, text);
    QFETCH(const QString, note);
    const Scratch scratch;
    const QString path = scratch.write("a.csv", text);
    QCOMPARE(differenceOf(soundingsIn(path).cloud, soundingsIn(scratch.write("b.csv", rowsLike("X Y Z"))).cloud), "");
    EXPECT_TEXT(notesOn(path), note);
    QCOMPARE(notesOn(path).contains("left out"), !note.isEmpty());
}

void PointFormatsTest::aColumnOfDepthsThatIsMostlyBlankIsStillTheDepths()
{
    const Scratch scratch;
    const QString path = scratch.write("a.csv", "x,y,depth,c\n500001,4600001,3,19\n" + rowsLike("X,Y,,Z"));
    QCOMPARE(soundingsIn(path, {.skipsUnusableRows = true}).cloud.depths, std::vector{3.0});
    QCOMPARE(questionOn(scratch.write("a.csv", "x,y,temperature\n" + rowsLike("X,Y,Z"))), Topic::Columns);
}

void PointFormatsTest::manyUnusableRowsAreAskedAbout()
{
    const Scratch scratch;
    const QString path = scratch.write("a.csv", rowsLike("X,Y,Z") + QByteArray("500001,4600001,1 m\n").repeated(6));
    QCOMPARE(questionOn(path), Topic::UnusableRows);
    EXPECT_TEXT(errorOf([&] { soundingsIn(path); }),
                "6 of its 46 rows have no usable position or depth, such as line 41");
    QCOMPARE(soundingsIn(path, {.skipsUnusableRows = true}).cloud.size(), 40U);
    // The empty cells of a grid say what they are.
    QCOMPARE(soundingsIn(scratch.write("a.csv", rowsLike("X Y Z") + rowsLike("X Y -9999"))).cloud.size(), 40U);
}

void PointFormatsTest::eachColumnHasItsOwnDecimalMark()
{
    const Scratch scratch;
    const auto depthsOf = [&](const QByteArray& text) {
        return soundingsIn(scratch.write("a.csv", text)).cloud.depths;
    };
    QCOMPARE(depthsOf("1000.5;2000.5;3\n1001.5;2000.5;3,3\n1002.5;2000.5;1,250\n"), (std::vector{3.0, 3.3, 1.25}));
    QCOMPARE(depthsOf("1000,5\t2000,5\t3.5\n1001,5\t2000,5\t1.250\n"), (std::vector{3.5, 1.25}));
    QCOMPARE(depthsOf("1000.5,2000.5,\"3,5\"\n"), std::vector{3.5});
    QCOMPARE(depthsOf(rowsLike("X;Y;Z").repeated(60) + "500001;4600001;0,5\n").back(), 0.5);
    EXPECT_TEXT(errorOf([&] { depthsOf("1000.5;2000.5;980\n1001.5;2000.5;1,250\n"); }), "1,250 could be either");
}

void PointFormatsTest::rowsWithoutAFixAreLeftOut()
{
    const Scratch scratch;
    const QString path = scratch.write("a.csv", "lon,lat,z\n0,0,-1\n0.0,0.0,4\n14.3,45.2,4\n14.301,45.2,5\n");
    QCOMPARE(soundingsIn(path).cloud.depths, (std::vector<double>{4, 5}));
    QCOMPARE(soundingsIn(path).reference.crsName, "EPSG:32633");
    EXPECT_TEXT(notesOn(path), "without a fix do: 2");
    QCOMPARE(soundingsIn(scratch.write("a.csv", "0 0 1\n500 0 2\n0 500 3\n")).cloud.size(), 3U);
}

void PointFormatsTest::runsOfZerosArePointedOut()
{
    const Scratch scratch;
    const QString path =
        scratch.write("a.xyz", rowsLike("X Y Z") + "500001 4600001 0\n500002 4600001 0\n500003 4600001 0.0\n");
    EXPECT_TEXT(notesOn(path), "3 in a row up to 500003, 4600001. A sounder that has lost the bottom");
    QCOMPARE(soundingsIn(path).cloud.size(), 43U);
    QCOMPARE(soundingsIn(path, {.dropsZeros = true}).cloud.size(), 40U);
}

void PointFormatsTest::namesAndTitlesGiveUnits()
{
    const Scratch scratch;
    const auto under = [&](const QByteArray& header) {
        return scratch.write("a.csv", header + "\n500000,4600000,10\n");
    };
    for (const char* header : {"x,y,Depth in feet", "x,y,DEPTHFT", "x,y,Depth (ft LAT)", "x,y,Profondeur [pieds]",
                               "x,y,depth\nm,m,ft", "# Depths in feet\nx,y,z", "Units: ft"}) {
        QCOMPARE(soundingsIn(under(header)).cloud.depths, std::vector{3.048});
    }
    QCOMPARE(soundingsIn(under("x,y,Depth (MLLW)")).cloud.depths, std::vector{10.0});
    QCOMPARE(soundingsIn(under("# z is positive up\nx,y,z")).cloud.depths, std::vector{-10.0});
    QCOMPARE(soundingsIn(under("# CRS: EPSG:32619")).reference.crsName, "EPSG:32619");
    QCOMPARE(questionOn(under("x,y,Depth (ms)")), Topic::Unit);
    QCOMPARE(questionOn(under("x,y,depth\nm,m,ms")), Topic::Unit);
    QCOMPARE(questionOn(under("# Depths in feet\nx,y,depth_m")), Topic::Unit);
    const QString inFeet = scratch.write("a.csv", "Easting (ft),Northing (ft),Depth (m)\n1640000,15000000,5\n");
    EXPECT_NEAR(soundingsIn(inFeet, {.crs = "EPSG:32619"}).cloud.positions.front().x, 499'872, 1e-6);
}

void PointFormatsTest::northingFirstIsNoticed()
{
    const Scratch scratch;
    const QString path = scratch.write("a.xyz", rowsLike("Y X Z"));
    QCOMPARE(questionOn(path, {.crs = "EPSG:32619"}), Topic::Columns);
    QCOMPARE(soundingsIn(path, {.crs = "EPSG:32619", .columns = {"2", "1", "3"}}).cloud.positions.front(),
             (Point{500'000, 4'600'000}));
}

void PointFormatsTest::gpxDepthsAreRead()
{
    const Scratch scratch;
    const QByteArray gpx =
        R"(<gpx xmlns:a="a" xmlns:b="b"><wpt lat="42" lon="-69"><ele>1</ele><extensions><b:WaterDepth>3</b:WaterDepth>
        </extensions></wpt><trk><trkseg><trkpt lat="42.001" lon="-69"><ele>-2</ele></trkpt><trkpt lat="42" lon="-69.001">
        <extensions><a:Point><a:wtemp>9</a:wtemp><a:depth>4.5</a:depth></a:Point></extensions></trkpt></trkseg></trk></gpx>)";
    const QString path = scratch.write("a.gpx", gpx);
    QCOMPARE(soundingsIn(path).cloud.depths, (std::vector{3.0, 4.5}));
    EXPECT_NEAR(soundingsIn(path).cloud.positions.front().x, 500'000, 1e-6);
    QCOMPARE(soundingsIn(path, {.values = "ele"}).cloud.depths, (std::vector{-1.0, 2.0}));
    QCOMPARE(questionOn(scratch.write("a.gpx", QByteArray(gpx).replace("epth", "raft"))), Topic::Values);
    EXPECT_TEXT(errorOf([&] { soundingsIn(scratch.write("a.gpx", gpx.chopped(20))); }), "truncated");
}

void PointFormatsTest::linesWithAZAreSoundings()
{
    const Scratch scratch;
    const QString sections = writeVector(scratch.filePath("a.shp"), "EPSG:32619",
                                         {{"LINESTRING Z(500000 4600000 1,500000 4600010 4)"},
                                          {"MULTILINESTRING Z((500010 4600000 2,500010 4600010 5))"}});
    QVERIFY(!isChartFile(sections));
    QCOMPARE(soundingsIn(sections).cloud.depths, (std::vector<double>{1, 4, 2, 5}));

    const VectorFeature level{"LINESTRING Z(500000 4600000 1,500000 4600010 1)"};
    QVERIFY(isChartFile(writeVector(scratch.filePath("b.geojson"), "EPSG:32619", {level})));
    const QString mixed = writeVector(scratch.filePath("c.geojson"), "EPSG:32619",
                                      {level, {"MULTIPOINT Z(500001 4600000 2,500002 4600000 3,500003 4600000 4)"}});
    QVERIFY(!isChartFile(mixed));
    QCOMPARE(soundingsIn(mixed).cloud.depths, (std::vector<double>{2, 3, 4}));
    EXPECT_TEXT(notesOn(mixed), "no soundings: 1");
}

void PointFormatsTest::onlyTheSeabedOfTopoBathyLidarIsRead()
{
    const Scratch scratch;
    std::vector<LasPoint> points;
    for (const int kind : {2, 40, 41, 42, 43, 44, 45, 9}) {
        points.push_back({{500'000.0 + kind, 4'600'000}, kind == 2 ? 1.0 : -kind, kind});
    }
    const QString path = scratch.write("a.las", lasOf(6, points));
    QCOMPARE(soundingsIn(path).cloud.depths, (std::vector<double>{-1, 40, 43, 44, 9}));
    EXPECT_TEXT(notesOn(path), "2 on the water surface, 1 where no bottom");
    EXPECT_TEXT(notesOn(path), "structures: 9 (1)");
    // A tile of land is not turned into water.
    QCOMPARE(questionOn(scratch.write("a.las", lasOf(6, {points.front()}))), Topic::Sense);
}

void PointFormatsTest::lasKeysGiveCrsAndUnits()
{
    const Scratch scratch;
    const auto with = [&](const LasCrsForm& crs) { return scratch.write("a.las", lasOf(1, threePoints, crs)); };
    const ImportedSoundings baltic = soundingsIn(with({{{3072, 32'634}, {4096, 5105}}}));
    QCOMPARE(baltic.reference.crsName, "EPSG:32634");
    QCOMPARE(baltic.reference.verticalDatum, "Baltic 1977");
    QCOMPARE(soundingsIn(with({{{3072, 26'919}, {4096, 5703}, {4099, 9002}}})).cloud.depths.front(), 8 * 0.3048);
    QCOMPARE(soundingsIn(with({.wktOf = "EPSG:26919+8228"})).cloud.depths.front(), 8 * 0.3048);
    QCOMPARE(questionOn(with({.keys = {{4099, 9001}}, .wktOf = "EPSG:26919+8228"})), Topic::Unit);
    QCOMPARE(questionOn(with({{{3072, 32'619}, {4099, 9099}}})), Topic::Unit);
    EXPECT_NEAR(soundingsIn(with({{{3072, 32'619}, {3076, 9002}, {4099, 9001}}})).cloud.positions.front().x, 152'400,
                1e-6);

    QCOMPARE(soundingsIn(with({{{1024, 1}, {2048, 4326}, {3072, 32'767}, {3074, 16'019}}})).reference.crsName,
             "EPSG:32619");
    const LasCrsForm speltOut{{{1024, 1}, {2048, 4326}, {3072, 32'767}, {3074, 32'767}, {3075, 1}, {3076, 9001}},
                              {{3080, -69}, {3081, 0}, {3082, 500'000}, {3083, 0}, {3092, 0.9996}}};
    QCOMPARE(soundingsIn(with(speltOut)).reference.crsName, "EPSG:32619");
    QCOMPARE(questionOn(with({{{1024, 1}, {2048, 4326}, {3072, 32'767}}})), Topic::Crs);

    for (const int ellipsoid : {4979, 5030}) {
        const QString path = with({{{3072, 32'619}, {4096, ellipsoid}}});
        QCOMPARE(questionOn(path), Topic::Datum);
        QCOMPARE(soundingsIn(path, {.datumOffsetMetres = -5}).cloud.depths.front(), 3.0);
        QCOMPARE(soundingsIn(path, {.datum = "LAT"}).cloud.depths.front(), 8.0);
    }
}

void PointFormatsTest::aCutLazFileIsCalledCut()
{
    const Scratch scratch;
    // The record of LASzip says that the points come in chunks, and the first eight bytes where their table is.
    QByteArray laz = lasOf(1, threePoints).replace(104, 1, "\x81").replace(377, 15, QByteArray("laszip encoded\0", 15));
    qToLittleEndian(quint16{2}, laz.data() + 429);
    qToLittleEndian(qint64{laz.size() - 8}, laz.data() + 445);
    EXPECT_TEXT(errorOf([&] { soundingsIn(scratch.write("a.laz", laz)); }), "Convert it");
    EXPECT_TEXT(errorOf([&] { soundingsIn(scratch.write("a.laz", laz.chopped(20))); }), "truncated");
}

void PointFormatsTest::curvedLandIsRead()
{
    const Scratch scratch;
    const QString circle = "CIRCULARSTRING(%1 4601000,%2 4601000,%1 4601000)";
    const QString path = writeVector(
        scratch.filePath("a.gpkg"), "EPSG:32619",
        {{"MULTISURFACE(CURVEPOLYGON(" + circle.arg(500'000).arg(500'200) + "))"}, {circle.arg(501'000).arg(501'200)}});
    const Polygons land = readPolygons(
        path, soundingsIn(scratch.write("a.xyz", rowsLike("X Y Z")), {.crs = "32619"}).reference, "LNDARE");
    QCOMPARE(land.size(), 2U);
    EXPECT_NEAR(areaOf(land) / (2e4 * std::numbers::pi), 1, 1e-3);
}

void PointFormatsTest::chartsAreSettledLikeSurveys()
{
    const Scratch scratch;
    int files = 0;
    const auto rangesOf = [&](const QString& crs, const QVariantMap& first, const QVariantMap& second,
                              const ImportOptions& options = {}) {
        const QString path = writeVector(scratch.filePath(QString("%1.gpkg").arg(++files)), crs,
                                         {{squareAt(0), first}, {squareAt(100), second}});
        QStringList ranges;
        for (const AreaFeature& area : readChartLayers(path, nullptr, {}, {}, options).areas) {
            ranges << QString("%1 to %2").arg(area.leastMetres.value_or(NAN)).arg(area.greatestMetres.value_or(NAN));
        }
        return ranges.join(", ");
    };
    const QString utm = "EPSG:26919";
    QCOMPARE(rangesOf(utm, {{"z", 0}}, {{"z", -2}}, {.values = "z"}), "0 to 2, 2 to nan");
    QCOMPARE(rangesOf(utm + "+6358", {{"lo", 0}, {"up", 10}}, {{"lo", 10}, {"up", 20}}),
             "0 to 3.04801, 3.04801 to 6.09601");
    EXPECT_TEXT(errorOf([&] {
                    rangesOf(utm, {{"elevation", 1}}, {{"elevation", 2}}, {.values = "elevation"});
                }),
                "none is under water");

    const QVariantMap shoal{{"DRVAL1", 0}, {"DRVAL2", 10}};
    const QVariantMap deep{{"DRVAL1", 10}, {"DRVAL2", 20}};
    QCOMPARE(rangesOf(utm, shoal, deep, {.unit = DepthUnit::Foot}), "0 to 3.048, 3.048 to 6.096");
    QCOMPARE(rangesOf(utm, shoal, deep, {.sense = VerticalSense::Elevation}), "-10 to 0, -20 to -10");
    EXPECT_TEXT(errorOf([&] { rangesOf(utm + "+6358", shoal, deep); }), "two units");
}

QTEST_GUILESS_MAIN(PointFormatsTest)
#include "PointFormatsTest.moc"
