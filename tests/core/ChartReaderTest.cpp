#include "core/exchange/ChartReader.h"
#include "core/exchange/ChartExport.h"
#include "tests/support/Expect.h"
#include "tests/support/SampleCharts.h"

using namespace leadline;
using namespace leadline::test;
using namespace leadline::test::sample;

namespace {

/// A GeoJSON file in UTM, from the properties and geometry of each feature.
QString geoJson(const Scratch& scratch, const std::vector<std::pair<QByteArray, QByteArray>>& features,
                const QByteArray& crs = "EPSG:32619")
{
    QByteArrayList list;
    for (const auto& [properties, geometry] : features) {
        list << R"({"type":"Feature","properties":{)" + properties + R"(},"geometry":)" + geometry + "}";
    }
    return scratch.write("foreign.geojson",
                         R"({"type":"FeatureCollection","crs":{"type":"name","properties":{"name":")" + crs +
                             R"("}},"features":[)" + list.join(',') + "]}");
}

const QByteArray aLine = R"({"type":"LineString","coordinates":[[500000,4600000],[500100,4600100]]})";
const QByteArray aPolygon =
    R"({"type":"Polygon","coordinates":[[[500000,4600000],[500100,4600100],[500100,4600000],[500000,4600000]]]})";

} // namespace

class ChartReaderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void foreignDepthsAreSettledOrRefused();
    void damagedChartsAreRefused();
};

void ChartReaderTest::foreignDepthsAreSettledOrRefused()
{
    const Scratch scratch;
    const auto levels = [&](const QByteArray& first, const QByteArray& second, const ImportOptions& options = {},
                            const QByteArray& crs = "EPSG:32619") {
        const ChartLayers chart =
            readChartLayers(geoJson(scratch, {{first, aLine}, {second, aLine}}, crs), nullptr, {}, {}, options);
        return QString("%1 %2").arg(chart.contours.at(0).depthMetres).arg(chart.contours.at(1).depthMetres);
    };
    QCOMPARE(levels(R"("ID":0,"v":-5)", R"("ID":1,"v":-10)"), "5 10");
    QCOMPARE(levels(R"("elev":1,"n":4)", R"("elev":-10,"n":4)"), "-1 10");
    QCOMPARE(levels(R"("depth_ft":10)", R"("depth_ft":100)"), "3.048 30.48");
    QCOMPARE(levels(R"("VALDCO":-1)", R"("VALDCO":-2)"), "-1 -2");
    EXPECT_TEXT(errorOf([&] { levels(R"("v":1)", R"("v":-10)"); }), "both signs");
    QCOMPARE(levels(R"("v":1)", R"("v":-10)", {.sense = VerticalSense::Elevation}), "-1 10");
    EXPECT_TEXT(errorOf([&] { levels(R"("a":1,"b":2)", R"("a":3,"b":4)"); }), "a, b");
    QCOMPARE(levels(R"("a":1,"b":2)", R"("a":3,"b":4)", {.values = "b"}), "2 4");
    EXPECT_TEXT(errorOf([&] { levels(R"("v":1)", R"("v":2)", {}, "EPSG:2249"); }), "in feet");
    EXPECT_TEXT(errorOf([&] { levels(R"("v":1)", R"("v":2)", {}, "EPSG:4326"); }), "should be in degrees");
    EXPECT_TEXT(errorOf([&] { levels(R"("name":"road")", R"("name":"pier")"); }), "has no depths");

    // As gdal_contour writes the bands of an elevation grid.
    const ChartLayers bands = readChartLayers(geoJson(scratch, {{R"("ID":0,"lo":0,"hi":-20)", aPolygon},
                                                                {R"("ID":1,"lo":-20,"hi":-10)", aPolygon},
                                                                {R"("ID":2,"lo":-10,"hi":4294967295)", aPolygon}}));
    QVERIFY(bands.areas[0].leastMetres == 20.0 && !bands.areas[0].greatestMetres);
    QVERIFY(bands.areas[1].leastMetres == 10.0 && bands.areas[1].greatestMetres == 20.0);
    QVERIFY(!bands.areas[2].leastMetres && bands.areas[2].greatestMetres == 10.0);
    QVERIFY(areaOf(bands.areas[0].polygon) > 0);
    EXPECT_TEXT(bands.assumptions.join(' '), "taken as elevations");
    EXPECT_TEXT(bands.assumptions.join(' '), "names no scale");
}

void ChartReaderTest::damagedChartsAreRefused()
{
    const Scratch scratch;
    EXPECT_TEXT(errorOf([&] { readChartLayers(scratch.filePath("none.000")); }), "no such file");
    EXPECT_TEXT(errorOf([&] { readChartLayers(scratch.write("text.gpkg", "1 2 3")); }), "not a chart");
    EXPECT_TEXT(errorOf([&] { readChartLayers(geoJson(scratch, {})); }), "holds no depth areas");
    exportLayers(cleanChart(), nullptr, scratch.filePath("c.000"));
    const QByteArray cell = scratch.read("c.000");
    // Each record starts with its length.
    qsizetype lastRecord = 0;
    for (qsizetype next = 0; next < cell.size(); next += cell.mid(next, 5).toInt()) {
        lastRecord = next;
    }
    for (const qsizetype size : {lastRecord, lastRecord + 30, cell.size() / 2}) {
        EXPECT_TEXT(errorOf([&] { readChartLayers(scratch.write("cut.000", cell.left(size))); }), "damaged");
    }
    scratch.write("c.002", "");
    EXPECT_TEXT(errorOf([&] { readChartLayers(scratch.filePath("c.000")); }), "update 1 is missing");
    EXPECT_TEXT(errorOf([&] { exportLayers(cleanChart(), nullptr, scratch.filePath("c.000")); }), "would apply c.002");
}

QTEST_GUILESS_MAIN(ChartReaderTest)
#include "ChartReaderTest.moc"
