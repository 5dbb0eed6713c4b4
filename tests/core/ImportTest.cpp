#include "core/io/Crs.h"
#include "core/io/Gdal.h"
#include "core/io/PolygonReader.h"
#include "tests/support/Expect.h"
#include "tests/support/Las.h"
#include "tests/support/Parsers.h"
#include "tests/support/Seabeds.h"

#include <QStringEncoder>
#include <QTcpServer>
#include <ogrsf_frmts.h>
#include <zlib.h>

using namespace leadline;
using namespace leadline::test;

namespace {

const QByteArray cleanRows = "500000.5 4600000 5.25\n500100 4600000.5 12\n500050 4600080 7.5\n";

ImportedSoundings importFile(const QString& path, const ImportOptions& options = {})
{
    return importSoundings(std::vector<SurveyFile>{{path, options}});
}

ImportedSoundings importText(const QByteArray& text, const ImportOptions& options = {})
{
    const Scratch scratch;
    return importFile(scratch.write("survey.csv", text), options);
}

std::optional<ChoiceNeeded::Topic> choiceFor(const QByteArray& text, const ImportOptions& options = {})
{
    try {
        importText(text, options);
    } catch (const ChoiceNeeded& choice) {
        return choice.topic();
    }
    return std::nullopt;
}

QByteArray gzipped(const QByteArray& text)
{
    const Scratch scratch;
    gzFile file = gzopen(qPrintable(scratch.filePath("a.gz")), "wb");
    gzwrite(file, text.constData(), static_cast<unsigned>(text.size()));
    gzclose(file);
    return scratch.read("a.gz");
}

/// Three columns of 10 m by two rows of 20 m.
QString writeGrid(const Scratch& scratch, GDALDataType type, std::vector<double> values,
                  const std::function<void(GDALRasterBand&)>& describe)
{
    prepareGdal();
    QString path = scratch.filePath("grid.tif");
    const GDALDatasetUniquePtr grid(
        GetGDALDriverManager()->GetDriverByName("GTiff")->Create(qPrintable(path), 3, 2, 1, type, nullptr));
    std::array<double, 6> transform{500'000, 10, 0, 4'600'040, 0, -20};
    grid->SetGeoTransform(transform.data());
    grid->SetSpatialRef(spatialReferenceOf(parseCrs("EPSG:32619")).get());
    describe(*grid->GetRasterBand(1));
    return grid->GetRasterBand(1)->RasterIO(GF_Write, 0, 0, 3, 2, values.data(), 3, 2, GDT_Float64, 0, 0) == CE_None
               ? path
               : QString();
}

/// The clean rows as a table, or as points whose field "sounding" holds twice their Z.
QString writeLayer(const Scratch& scratch, const char* driver, const QString& name)
{
    prepareGdal();
    QString path = scratch.filePath(name);
    const bool isTable = name.endsWith(".xlsx");
    const GDALDatasetUniquePtr file(
        GetGDALDriverManager()->GetDriverByName(driver)->Create(qPrintable(path), 0, 0, 0, GDT_Unknown, nullptr));
    const auto crs = spatialReferenceOf(parseCrs("EPSG:32619"));
    OGRLayer& layer =
        *file->CreateLayer("points", isTable ? nullptr : crs.get(), isTable ? wkbNone : wkbPoint25D, nullptr);
    for (const char* field : {"Easting", "Northing", "sounding"}) {
        OGRFieldDefn definition(field, OFTReal);
        layer.CreateField(&definition);
    }
    const PointCloud cloud = importText(cleanRows).cloud;
    for (std::size_t i = 0; i < cloud.size(); ++i) {
        OGRFeature feature(layer.GetLayerDefn());
        feature.SetField(0, cloud.positions[i].x);
        feature.SetField(1, cloud.positions[i].y);
        feature.SetField(2, cloud.depths[i] * (isTable ? 1 : 2));
        if (!isTable) {
            feature.SetGeometryDirectly(new OGRPoint(cloud.positions[i].x, cloud.positions[i].y, cloud.depths[i]));
        }
        if (layer.CreateFeature(&feature) != OGRERR_NONE) {
            return {};
        }
    }
    return path;
}

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void textFormsReadLikeTheirCleanTwin_data();
    void textFormsReadLikeTheirCleanTwin();
    void unusableRowsAreReportedByLine();
    void signsAreNeverGuessedWhenMixed();
    void aTileAboveDatumIsNotTurnedIntoWater();
    void unitsAreConvertedOrAskedFor();
    void degreesNeedACrsOrNames();
    void moreThanThreeColumnsAreNotGuessedAt();
    void filesInDifferentCrssFormOneSurvey();
    void gridsHonourNoDataScaleAndOffset();
    void theLargestDoubleIsNoDataDeclaredOrNot();
    void damagedFilesAreRefusedByName();
    void anglesReadLikeDecimalDegrees_data();
    void anglesReadLikeDecimalDegrees();
    void linesThatStraddleBlocksAreReadWhole();
    void pointLayersReadByZOrField_data();
    void pointLayersReadByZOrField();
    void aBandIsChosenByNameOrNumber();
    void lasLeavesOutWithheldAndNoiseAndSaysSo();
    void aDatumOffsetTurnsHeightsIntoDepths();
    void mixedDatumsAreWarnedOf();
    void nothingReachesTheNetwork();
    void parsersTakeTheirSeedsAndRefuseWhatFuzzingFound();
};

void ImportTest::textFormsReadLikeTheirCleanTwin_data()
{
    QTest::addColumn<QByteArray>("text");
    const auto with = [](const char* from, const char* to) { return QByteArray(cleanRows).replace(from, to); };
    const auto encoded = [](QStringConverter::Encoding encoding, QStringConverter::Flags flags) {
        return QByteArray(QStringEncoder(encoding, flags)(QString("x y z\n" + cleanRows)));
    };
    QTest::newRow("tabs") << with(" ", "\t");
    QTest::newRow("padding") << "  " + with(" ", " \t ");
    QTest::newRow("commas") << with(" ", ", ");
    QTest::newRow("semicolons and decimal commas") << with(" ", ";").replace(".", ",");
    QTest::newRow("spaces and decimal commas") << with(".", ",");
    QTest::newRow("quotes") << '"' + with(" ", "\",\"").replace("\n", "\"\n\"").chopped(1);
    QTest::newRow("CRLF") << with("\n", "\r\n");
    QTest::newRow("bare CR") << with("\n", "\r");
    QTest::newRow("no last line end") << cleanRows.chopped(1);
    QTest::newRow("UTF-8 mark") << "\xef\xbb\xbf" + cleanRows;
    QTest::newRow("UTF-16") << encoded(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom);
    QTest::newRow("UTF-16 unmarked") << encoded(QStringConverter::Utf16BE, {});
    QTest::newRow("Latin-1 title") << "Lev\xe9 2024\n\nX Y Z\n" + cleanRows;
    QTest::newRow("comments and blank rows") << "# made on 1 2 3\n" + with("\n", "\n\n# note\n");
    QTest::newRow("gzip") << gzipped(cleanRows);
    QTest::newRow("header with units") << "Easting (m) Northing (m) DEPTH (m)\n" + cleanRows;
    QTest::newRow("columns in any order")
        << QByteArray("id,Depth,note,northing,easting\n1,5.25,\"a, "
                      "b\",4600000,500000.5\n2,12,,4600000.5,500100\n3,7.5,c,4600080,500050\n");
    QTest::newRow("elevations") << with(" 5.25", " -5.25").replace(" 12", " -12").replace(" 7.5", " -7.5");
}

void ImportTest::textFormsReadLikeTheirCleanTwin()
{
    QFETCH(const QByteArray, text);
    const ImportedSoundings result = importText(text);
    QCOMPARE(result.cloud.positions,
             (std::vector<Point>{{500'000.5, 4'600'000}, {500'100, 4'600'000.5}, {500'050, 4'600'080}}));
    QCOMPARE(result.cloud.depths, (std::vector{5.25, 12.0, 7.5}));
    QVERIFY(!result.assumptions.join(' ').contains("left out"));
}

void ImportTest::unusableRowsAreReportedByLine()
{
    const ImportedSoundings result =
        importText("x y z\n500001 4600001 NaN\n" + cleanRows + "500002 4600002 1.797e308\n500003 4600003\n1 2 3 4\n");
    QCOMPARE(result.cloud.size(), 3U);
    EXPECT_TEXT(result.assumptions.join(' '), "4 (lines 2, 6, 7, 8)");
}

void ImportTest::signsAreNeverGuessedWhenMixed()
{
    const QByteArray mixed = cleanRows + "500070 4600010 -1\n";
    QCOMPARE(choiceFor(mixed), ChoiceNeeded::Topic::Sense);
    QCOMPARE(choiceFor("x y z\n" + mixed), ChoiceNeeded::Topic::Sense);
    QCOMPARE(choiceFor("x y elevation\n" + cleanRows), ChoiceNeeded::Topic::Sense);
    QCOMPARE(importText("x y depth\n" + mixed).cloud.depths.back(), -1.0);
    QCOMPARE(importText("x y elevation\n" + mixed).cloud.depths.back(), 1.0);
    QCOMPARE(importText(mixed, {.sense = VerticalSense::Elevation}).cloud.depths.front(), -5.25);
    EXPECT_TEXT(importText(cleanRows).assumptions.join(' '), "taken as depths");
}

void ImportTest::aTileAboveDatumIsNotTurnedIntoWater()
{
    const Scratch scratch;
    const std::vector<SurveyFile> tiles{{scratch.write("a.xyz", "1000 1000 -4\n")},
                                        {scratch.write("b.xyz", "1010 1000 1.5\n")}};
    EXPECT_TEXT(errorOf([&] { importSoundings(tiles); }), "mixed signs");
}

void ImportTest::unitsAreConvertedOrAskedFor()
{
    EXPECT_NEAR(importText("x,y,Depth (ft)\n1000,1000,10\n").cloud.depths.front(), 3.048, 1e-12);
    EXPECT_NEAR(importText("1000,1000,10\n", {.unit = DepthUnit::Fathom}).cloud.depths.front(), 18.288, 1e-12);
    QCOMPARE(choiceFor("800000 2900000 10\n", {.crs = "EPSG:2249"}), ChoiceNeeded::Topic::Unit);
    const auto inFeet =
        importText("800000 2900000 10\n801000 2900000 10\n", {.crs = "EPSG:2249", .unit = DepthUnit::Foot});
    EXPECT_NEAR(distance(inFeet.cloud.positions[0], inFeet.cloud.positions[1]), 304.8, 0.2);
    QCOMPARE(importText("x,y,depth_cm\n1000,1000,10\n").cloud.depths.front(), 0.1);
}

void ImportTest::degreesNeedACrsOrNames()
{
    const QByteArray rows = "-70.7 42.2 5\n-70.7 42.21 6\n";
    QCOMPARE(choiceFor(rows), ChoiceNeeded::Topic::Crs);
    QCOMPARE(importText(rows, {.crs = "local"}).reference.crsName, "local");
    QCOMPARE(importText(rows, {.crs = "EPSG:4326"}).reference.crsName, "EPSG:32619");
    const auto named = importText("Lat,Lon,z\n42.2,289.3,5\n42.21,289.3,6\n");
    EXPECT_NEAR(distance(named.cloud.positions[0], importText(rows, {.crs = "4326"}).cloud.positions[0]), 0, 1e-6);
    const auto across = importText("lon lat z\n179.99 0 5\n-179.99 0 6\n");
    EXPECT_NEAR(distance(across.cloud.positions[0], across.cloud.positions[1]), 2226, 5);
    QCOMPARE(choiceFor("43.4 -124.2 5\n", {.crs = "EPSG:4326"}), ChoiceNeeded::Topic::Columns);
    EXPECT_TEXT(errorOf([&] { importText(rows, {.crs = "EPSG:1"}); }), "not a known CRS");
}

void ImportTest::moreThanThreeColumnsAreNotGuessedAt()
{
    const QByteArray rows = "20180101 1000 2000 5\n20180102 1010 2000 6\n";
    QCOMPARE(choiceFor(rows), ChoiceNeeded::Topic::Columns);
    QCOMPARE(choiceFor(rows, {.columns = {"2", "3", "9"}}), ChoiceNeeded::Topic::Columns);
    QCOMPARE(importText(rows, {.columns = {"3", "2", "4"}}).cloud.positions.back(), (Point{2000, 1010}));
}

void ImportTest::filesInDifferentCrssFormOneSurvey()
{
    const Scratch scratch;
    const std::vector<SurveyFile> files{{scratch.write("a.xyz", cleanRows), {.crs = "EPSG:32619"}},
                                        {scratch.write("b.csv", "lon,lat,depth\n-69,41.55,3\n")}};
    const ImportedSoundings result = importSoundings(files);
    QCOMPARE(result.cloud.size(), 4U);
    EXPECT_NEAR(result.cloud.positions.back().x, 500'000, 1e-3);
}

void ImportTest::gridsHonourNoDataScaleAndOffset()
{
    const Scratch scratch;
    const auto scaled =
        importFile(writeGrid(scratch, GDT_Int16, {100, -32'768, 200, 300, 400, 500}, [](GDALRasterBand& band) {
            band.SetNoDataValue(-32'768);
            band.SetScale(0.01);
            band.SetOffset(-20);
        }));
    QCOMPARE(scaled.cloud.depths, (std::vector<double>{19, 18, 17, 16, 15}));
    QCOMPARE(scaled.cloud.positions.front(), (Point{500'005, 4'600'030}));
    QCOMPARE(scaled.reference.crsName, "EPSG:32619");
}

void ImportTest::theLargestDoubleIsNoDataDeclaredOrNot()
{
    const Scratch scratch;
    for (const GDALDataType type : {GDT_Float64, GDT_Float32}) {
        for (const double declared : {1.797e308, -9999.0}) {
            const auto path = writeGrid(scratch, type, {-4, 1.797e308, NAN, -5, -6, -7},
                                        [&](GDALRasterBand& band) { band.SetNoDataValue(declared); });
            QCOMPARE(importFile(path).cloud.depths, (std::vector<double>{4, 5, 6, 7}));
        }
    }
}

void ImportTest::damagedFilesAreRefusedByName()
{
    const Scratch scratch;
    writeGrid(scratch, GDT_Float64, {1, 2, 3, 4, 5, 6}, [](GDALRasterBand&) {});
    EXPECT_TEXT(errorOf([&] { importFile(scratch.write("cut.tif", scratch.read("grid.tif").chopped(30))); }),
                "cut.tif: The grid is truncated");
    EXPECT_TEXT(errorOf([&] { importText(gzipped(cleanRows).chopped(12)); }), "truncated");
    EXPECT_TEXT(errorOf([&] {
                    importFile(scratch.write("v.tif", R"(<VRTDataset rasterXSize="1" rasterYSize="1"></VRTDataset>)"));
                }),
                "no usable row");
}

void ImportTest::anglesReadLikeDecimalDegrees_data()
{
    QTest::addColumn<QByteArray>("text");
    QTest::newRow("signs") << QByteArray("42°15'30\"N,70°45'00\"W,5\n42°15'45\"N,70°37'30\"W,6\n");
    QTest::newRow("Latin-1 sign") << QByteArray("42\xb0 15.5' N;70\xb0 45' W;5\n42\xb0 15.75' N;70\xb0 37.5' W;6\n");
    QTest::newRow("decimal commas") << QByteArray("42°15,5'N;70°45'W;5\n42°15,75'N;70°37,5'W;6\n");
    QTest::newRow("letters first") << QByteArray("W70 45.0\tN42 15.5\t5\nW70 37.5\tN42 15.75\t6\n");
    QTest::newRow("spread over cells") << QByteArray("42 15.5 N 70 45 W 5\n42 15.75 N 70 37.5 W 6\n");
    QTest::newRow("minus and a header") << QByteArray("lat,lon,depth\n42°15.5',-70°45',5\n42°15.75',-70°37.5',6\n");
    QTest::newRow("0 to 360") << QByteArray("lon lat z\n289.25 42.258333333333 5\n289.375 42.2625 6\n");
}

void ImportTest::anglesReadLikeDecimalDegrees()
{
    QFETCH(const QByteArray, text);
    const PointCloud clean = importText("lon lat z\n-70.75 42.258333333333 5\n-70.625 42.2625 6\n").cloud;
    const PointCloud cloud = importText(text).cloud;
    QCOMPARE(cloud.depths, clean.depths);
    for (std::size_t i = 0; i < clean.size(); ++i) {
        EXPECT_NEAR(distance(cloud.positions[i], clean.positions[i]), 0, 1e-4);
    }
}

void ImportTest::linesThatStraddleBlocksAreReadWhole()
{
    constexpr int rows = 400'000;
    QByteArray text;
    for (int row = 0; row < rows; ++row) {
        text += QByteArray::number(500'000 + row) + " 4600000.25 12.5\r\n";
    }
    const ImportedSoundings result = importText(text + "broken\r\n");
    QCOMPARE(result.cloud.depths, std::vector<double>(rows, 12.5));
    QCOMPARE(result.cloud.positions.back().x, 500'000 + rows - 1);
    EXPECT_TEXT(result.assumptions.join(' '), "1 (lines 400001)");
    EXPECT_TEXT(errorOf([] { importText(QByteArray(20 << 20, '7')); }), "million characters");
}

void ImportTest::pointLayersReadByZOrField_data()
{
    QTest::addColumn<QString>("name");
    QTest::newRow("GPKG") << "a.gpkg";
    QTest::newRow("ESRI Shapefile") << "a.shp";
    QTest::newRow("GeoJSON") << "a.geojson";
    QTest::newRow("XLSX") << "a.xlsx";
}

void ImportTest::pointLayersReadByZOrField()
{
    QFETCH(const QString, name);
    const Scratch scratch;
    const QString path = writeLayer(scratch, QTest::currentDataTag(), name);
    QCOMPARE(importFile(path).cloud.positions, importText(cleanRows).cloud.positions);
    QCOMPARE(importFile(path).cloud.depths, importText(cleanRows).cloud.depths);
    if (!name.endsWith(".xlsx")) {
        QCOMPARE(importFile(path).reference.crsName, "EPSG:32619");
        QCOMPARE(importFile(path, {.values = "SOUNDING"}).cloud.depths.front(), 10.5);
        EXPECT_TEXT(errorOf([&] { importFile(path, {.values = "depth"}); }), "no field \"depth\"");
    }
    scratch.write(name, scratch.read(name).chopped(scratch.read(name).size() / 4));
    EXPECT_TEXT(errorOf([&] { importFile(path); }), "damaged");
}

void ImportTest::aBandIsChosenByNameOrNumber()
{
    const Scratch scratch;
    const QString path = scratch.filePath("bands.tif");
    prepareGdal();
    GDALDatasetUniquePtr grid(
        GetGDALDriverManager()->GetDriverByName("GTiff")->Create(qPrintable(path), 2, 2, 2, GDT_Float32, nullptr));
    std::array<double, 6> transform{500'000, 10, 0, 4'600'040, 0, -20};
    grid->SetGeoTransform(transform.data());
    grid->GetRasterBand(1)->Fill(40);
    grid->GetRasterBand(1)->SetDescription("density");
    grid->GetRasterBand(2)->Fill(7);
    grid->GetRasterBand(2)->SetDescription("Depth");
    grid.reset();
    QCOMPARE(importFile(path).cloud.depths.front(), 7.0);
    QCOMPARE(importFile(path, {.values = "1"}).cloud.depths.front(), 40.0);
    QCOMPARE(importFile(path, {.values = "depth"}).cloud.depths.front(), 7.0);
    EXPECT_TEXT(errorOf([&] { importFile(path, {.values = "3"}); }), "no band");
}

void ImportTest::lasLeavesOutWithheldAndNoiseAndSaysSo()
{
    const Scratch scratch;
    for (const int format : {1, 6}) {
        const QByteArray las = lasOf(format, {{{500'000.5, 4'600'000}, -5.25},
                                              {{500'010, 4'600'000}, -1, 2, true},
                                              {{500'020, 4'600'000}, -1, 7},
                                              {{500'030, 4'600'010}, -12, 9}});
        const ImportedSoundings result = importFile(scratch.write("a.las", las));
        QCOMPARE(result.cloud.depths, (std::vector{5.25, 12.0}));
        QCOMPARE(result.cloud.positions.front(), (Point{500'000.5, 4'600'000}));
        QCOMPARE(result.reference.crsName, "EPSG:32619");
        EXPECT_TEXT(result.assumptions.join(' '), "1 withheld, 1 classed as noise");
        EXPECT_TEXT(errorOf([&] { importFile(scratch.write("a.las", las.chopped(5))); }),
                    "claims 4 points and has room for 3");
        EXPECT_TEXT(errorOf([&] { importFile(scratch.write("a.laz", QByteArray(las).replace(104, 1, "\x83"))); }),
                    "laszip");
    }
}

void ImportTest::aDatumOffsetTurnsHeightsIntoDepths()
{
    const QByteArray heights = "1000 1000 372.5\n1010 1000 376.5\n";
    QCOMPARE(choiceFor(heights, {.datumOffsetMetres = 376}), ChoiceNeeded::Topic::Sense);
    const ImportedSoundings result =
        importText(heights, {.sense = VerticalSense::Elevation, .datumOffsetMetres = 376, .datum = "low water"});
    QCOMPARE(result.cloud.depths, (std::vector{3.5, -0.5}));
    QCOMPARE(result.reference.verticalDatum, "low water");
}

void ImportTest::mixedDatumsAreWarnedOf()
{
    const Scratch scratch;
    const QString path = scratch.write("a.xyz", cleanRows);
    EXPECT_TEXT(importSoundings(std::vector<SurveyFile>{{path, {.datum = "LAT"}}, {path, {.datum = "MLLW"}}})
                    .assumptions.join(' '),
                "different vertical datums (LAT, MLLW)");
}

void ImportTest::nothingReachesTheNetwork()
{
    QTcpServer listener;
    QVERIFY(listener.listen(QHostAddress::LocalHost));
    // Should a request get through, it must not wait for an answer.
    CPLSetConfigOption("GDAL_HTTP_TIMEOUT", "2");
    const QByteArray url = "http://127.0.0.1:" + QByteArray::number(listener.serverPort()) + "/a";
    const Scratch scratch;
    const QStringList paths{
        url,
        "/vsicurl/" + url + ".tif",
        scratch.write(
            "grid.tif",
            R"(<VRTDataset rasterXSize="2" rasterYSize="2"><VRTRasterBand band="1"><SimpleSource><SourceFilename>/vsicurl/)" +
                url + "</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>"),
        scratch.write("layer.gpkg", R"(<OGRVRTDataSource><OGRVRTLayer name="a"><SrcDataSource>)" + url +
                                        "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>"),
        scratch.write("tiles.tif",
                      R"(<GDAL_WMS><Service name="TiledWMS"><ServerUrl>)" + url + "</ServerUrl></Service></GDAL_WMS>"),
        scratch.write("crs.geojson", R"({"type":"FeatureCollection","crs":{"type":"link","properties":{"href":")" +
                                         url + R"("}},"features":[]})")};
    for (const QString& path : paths) {
        QVERIFY(errorOf([&] { importFile(path); }) != "no error");
        QVERIFY(errorOf([&] { readPolygons(path, {}, "LNDARE"); }) != "no error");
    }
    EXPECT_TEXT(errorOf([&] { importText(cleanRows, {.crs = url}); }), "not a known CRS");
    QVERIFY(!listener.waitForNewConnection(0));
}

void ImportTest::parsersTakeTheirSeedsAndRefuseWhatFuzzingFound()
{
    for (const ParserUnderTest& parser : parsersUnderTest) {
        const QFileInfoList inputs =
            QDir(LEADLINE_FIXTURES "/parsers/" + QString::fromLatin1(parser.name.data())).entryInfoList(QDir::Files);
        QVERIFY(!inputs.isEmpty());
        for (const QFileInfo& input : inputs) {
            QFile file(input.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            const QString error = errorOf([&] { parser.parse(file.readAll()); });
            QVERIFY2((error == "no error") != input.fileName().startsWith("bad-"),
                     qPrintable(input.fileName() + ": " + error));
        }
    }
}

QTEST_GUILESS_MAIN(ImportTest)
#include "ImportTest.moc"
