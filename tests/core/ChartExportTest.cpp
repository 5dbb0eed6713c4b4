#include "core/exchange/ChartExport.h"
#include "core/checks/LayerCheck.h"
#include "core/exchange/ChartReader.h"
#include "core/exchange/FindingsWriter.h"
#include "core/exchange/OgrGeometry.h"
#include "core/io/ChartWriter.h"
#include "tests/support/Expect.h"
#include "tests/support/SampleCharts.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace leadline;
using namespace leadline::test;
using namespace leadline::test::sample;

class ChartExportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void exportsReadBack_data();
    void exportsReadBack();
    void hardFindingsBlockAnExportUnlessAllowed_data();
    void hardFindingsBlockAnExportUnlessAllowed();
    void localChartsStayLocal();
    void aDrawingHoldsTheChart();
    void findingsKeepTextAsText();
};

void ChartExportTest::exportsReadBack_data()
{
    QTest::addColumn<QString>("name");
    for (const char* name : {"c.gpkg", "c.shp", "c.geojson", "c.000"}) {
        QTest::newRow(name) << name;
    }
}

void ChartExportTest::exportsReadBack()
{
    QFETCH(QString, name);
    const Scratch scratch;
    const Survey survey = slope();
    ChartLayers chart = cleanChart();
    chart.land = {rectangle(-105, -5, -5, 1005)};
    // It lies across a contour, and along the limit of the data.
    chart.areas.push_back({rectangle(355, -5, 455, 95), 9.2, std::nullopt, true});
    chart.zones[0].confidence = Confidence::B;
    for (const char* datum : {"", "MLLW", "Harbour datum \"1980\""}) {
        chart.reference.verticalDatum = datum;
        exportLayers(chart, &survey, scratch.filePath(name));
        QCOMPARE(readChartLayers(scratch.filePath(name)).reference.verticalDatum, datum);
    }
    QCOMPARE(scratch.entries(), QStringList{name});
    QVERIFY(isChartFile(scratch.filePath(name)));
    const ChartLayers read = readChartLayers(scratch.filePath(name));
    QCOMPARE(read.reference.crsName, "EPSG:32619");
    QCOMPARE(read.scale, chart.scale);
    QCOMPARE(read.assumptions, QStringList());
    QCOMPARE(read.areas.size(), 4U);
    QCOMPARE(read.contours.size(), 2U);
    QCOMPARE(read.zones.at(0).confidence, Confidence::B);
    EXPECT_NEAR(areaOf(read.land), 101'000, 20);
    EXPECT_NEAR(areaWith(read, true), 10'000, 5);
    EXPECT_NEAR(areaWith(read, false), 1010 * 1010 - (name == "c.000" ? 10'000 : 0), 30);
    QCOMPARE(read.soundings.size(), 5U);
    QCOMPARE(read.soundings[1].chartedMetres, 8.0);
    EXPECT_NEAR(distance(read.soundings[1].position, at(300, 500)), 0, 0.01);
    const LayerFindings found = checkLayers(read, &survey);
    QCOMPARE(found.findings.size(), 1U);
    QCOMPARE(found.findings[0].kind, FindingKind::DatumMismatch);
    if (name == "c.shp") {
        const ChartLayers lines = readChartLayers(scratch.filePath("c.shp/DEPCNT.shp"), nullptr, chart.scale);
        QCOMPARE(lines.contours, chart.contours);
        QVERIFY(!isChartFile(scratch.filePath("c.shp/SOUNDG.shp")));
    }
}

void ChartExportTest::hardFindingsBlockAnExportUnlessAllowed_data()
{
    exportsReadBack_data();
    QTest::newRow("c.dxf") << "c.dxf";
}

void ChartExportTest::hardFindingsBlockAnExportUnlessAllowed()
{
    QFETCH(QString, name);
    const Scratch scratch;
    const Survey survey = slope({{at(601, 301), 9.5}});
    const QString path = scratch.filePath(name);
    QVERIFY_THROWS_EXCEPTION(UnsafeExport, exportLayers(cleanChart(), &survey, path));
    ChartLayers crossing = cleanChart();
    crossing.contours.push_back({{at(380, 300), at(430, 300)}, 10});
    QVERIFY_THROWS_EXCEPTION(UnsafeExport, exportLayers(crossing, nullptr, path));
    std::stop_source stop;
    stop.request_stop();
    QVERIFY_THROWS_EXCEPTION(Cancelled, exportLayers(cleanChart(), nullptr, path, {}, Progress(stop.get_token())));
    QCOMPARE(scratch.entries(), QStringList());

    const QString said = "soundings shoaler than charted: 1";
    EXPECT_TEXT(exportLayers(cleanChart(), &survey, path, {.allowUnsafe = true}).join(' '), said);
    EXPECT_TEXT(name == "c.dxf" ? QString(scratch.read(name)).replace("\\~", " ")
                                : readChartLayers(path).assumptions.join(' '),
                said);
}

void ChartExportTest::localChartsStayLocal()
{
    const Scratch scratch;
    ChartLayers chart{.scale = {500}, .reference = {}, .areas = {{polygonOf(Box{{0, 0}, {40, 40}}), 1, 2}}};
    for (const char* name : {"c.gpkg", "c.shp", "c.geojson"}) {
        exportLayers(chart, nullptr, scratch.filePath(name));
        const ChartLayers read = readChartLayers(scratch.filePath(name));
        QCOMPARE(read.reference.crsName, "local");
        QCOMPARE(read.areas, chart.areas);
        const Reference survey = utm();
        EXPECT_TEXT(errorOf([&] { readChartLayers(scratch.filePath(name), &survey); }), "names no CRS");
    }
    EXPECT_TEXT(errorOf([&] { exportLayers(chart, nullptr, scratch.filePath("c.000")); }), "local metres");
}

void ChartExportTest::aDrawingHoldsTheChart()
{
    const Scratch scratch;
    ChartLayers chart = cleanChart();
    chart.reference.verticalDatum = "MLLW \"{\\P";
    exportLayers(chart, nullptr, scratch.filePath("c.dxf"));
    QCOMPARE(scratch.entries(), QStringList{"c.dxf"});
    EXPECT_TEXT(QString(scratch.read("c.dxf")).simplified(), "$INSUNITS 70 6");
    const GDALDatasetUniquePtr drawing = openVectorFile(scratch.filePath("c.dxf"));
    QMap<QString, QStringList> byLayer;
    for (const auto& entity : drawing->GetLayer(0)) {
        byLayer[entity->GetFieldAsString("Layer")]
            << entity->GetFieldAsString("Text") + QString::fromStdString(' ' + entity->GetGeometryRef()->exportToWkt());
    }
    QCOMPARE(byLayer.keys().join(' '),
             "DEPARE_10_22p1 DEPARE_2_5 DEPARE_5_10 DEPCNT_10 DEPCNT_5 M_COVR NOTES SOUNDG SOUNDG_TEXT");
    EXPECT_TEXT(byLayer["DEPCNT_5"].at(0), "(500155 4599995 -5,500155 4601005 -5)");
    EXPECT_TEXT(byLayer["SOUNDG"].at(0), "(500100 4600500 -4)");
    EXPECT_TEXT(byLayer["SOUNDG_TEXT"].at(0), "4 POINT");
    EXPECT_TEXT(byLayer["NOTES"].join(' '), "Vertical datum: MLLW ___P");
}

void ChartExportTest::findingsKeepTextAsText()
{
    const Scratch scratch;
    const QString note = "=HYPERLINK(\"x\"), né;+1\n@2";
    const std::vector<Finding> findings{
        {FindingKind::UnsafeSoundings, {at(1.5, 2), at(3, 4)}, "-1 m measured", 2.5, note},
        {FindingKind::SmallRing, {at(5, 6)}, "A ring"}};
    for (const char* name : {"f.csv", "f.json", "f.gpkg"}) {
        writeFindings(findings, utm(), scratch.filePath(name));
    }
    QCOMPARE(
        scratch.read("f.csv"),
        "KIND,SEVERITY,X,Y,PLACES,MAGNITUDE,MESSAGE,ACCEPTED,NOTE,LATITUDE,LONGITUDE\n"
        "unsafe_soundings,hard,500001.5,4600002,2,2.5,\"'-1 m measured\",1,\"'=HYPERLINK(\"\"x\"\"), né;'+1\n'@2\","
        "41.5516825,-68.999982\n"
        "small_ring,warning,500005,4600006,1,0,\"A ring\",0,\"\",41.5517186,-68.99994\n");
    const QJsonObject json = QJsonDocument::fromJson(scratch.read("f.json")).object();
    QCOMPARE(json["crs"].toString(), "EPSG:32619");
    QCOMPARE(json["findings"][0]["accepted"].toString(), note);
    const GDALDatasetUniquePtr package = openVectorFile(scratch.filePath("f.gpkg"));
    const OGRFeatureUniquePtr first(package->GetLayerByName("FINDINGS")->GetNextFeature());
    QCOMPARE(QString(first->GetFieldAsString("NOTE")), note);
    QCOMPARE(first->GetGeometryRef()->toMultiPoint()->getNumGeometries(), 2);
    EXPECT_TEXT(errorOf([&] { writeFindings(findings, utm(), scratch.filePath("f.txt")); }), "not a GeoPackage");

    writeSoundings(cleanChart().soundings, {10'000}, {{}, "local", "=1+1"}, scratch.filePath("s.csv"));
    EXPECT_TEXT(scratch.read("s.csv"), "SCAMIN,VERT_DATUM\n500100,4600500,4,4,fill,10000,\"'=1+1\"\n");
}

QTEST_GUILESS_MAIN(ChartExportTest)
#include "ChartExportTest.moc"
