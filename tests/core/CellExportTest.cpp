#include "core/checks/LayerCheck.h"
#include "core/exchange/ChartExport.h"
#include "core/exchange/ChartReader.h"
#include "core/exchange/OgrGeometry.h"
#include "tests/support/Expect.h"
#include "tests/support/SampleCharts.h"

#include <map>
#include <set>

using namespace leadline;
using namespace leadline::test;
using namespace leadline::test::sample;

namespace {

ChartLayers throughCell(const ChartLayers& chart, const Survey* survey = nullptr)
{
    const Scratch scratch;
    exportLayers(chart, survey, scratch.filePath("AA5TEST1.000"));
    return readChartLayers(scratch.filePath("AA5TEST1.000"), &chart.reference);
}

/// How a cell's features use its edges, as the file records it.
struct EdgeUsage {
    std::map<int, std::vector<int>> skinOrientations;
    std::set<int> ofContours;
    std::set<int> onDataLimit;
    std::set<int> used;
};

EdgeUsage edgeUsageOf(GDALDataset& cell)
{
    EdgeUsage usage;
    for (OGRLayer* layer : cell.GetLayers()) {
        for (const auto& feature : layer) {
            if (feature->GetFieldIndex("PRIM") < 0 || feature->GetFieldAsInteger("PRIM") == 1) {
                continue;
            }
            const std::vector<int> edges = (*feature)["NAME_RCID"].GetAsIntegerList();
            const std::vector<int> orientations = (*feature)["ORNT"].GetAsIntegerList();
            const std::vector<int> usages = (*feature)["USAG"].GetAsIntegerList();
            for (std::size_t i = 0; i < edges.size(); ++i) {
                usage.used.insert(edges[i]);
                if (feature->GetFieldAsInteger("GRUP") == 1) {
                    usage.skinOrientations[edges[i]].push_back(orientations[i]);
                }
                if (feature->GetFieldAsInteger("PRIM") == 2) {
                    usage.ofContours.insert(edges[i]);
                }
                if (usages[i] == 3) {
                    usage.onDataLimit.insert(edges[i]);
                }
            }
        }
    }
    return usage;
}

/// The rings of an area, walked as its pointers say. They are closed only if its edges run head to tail.
std::vector<Ring> ringsByPointers(GDALDataset& cell, const OGRFeature& area)
{
    std::map<int, Point> nodes;
    for (const auto& node : cell.GetLayerByName("ConnectedNode")) {
        nodes[node->GetFieldAsInteger("RCID")] = {node->GetGeometryRef()->toPoint()->getX(),
                                                  node->GetGeometryRef()->toPoint()->getY()};
    }
    std::map<int, Polyline> edges;
    for (const auto& edge : cell.GetLayerByName("Edge")) {
        Polyline& line = edges[edge->GetFieldAsInteger("RCID")];
        line = edge->GetGeometryRef() != nullptr ? polylineOf(*edge->GetGeometryRef()->toLineString()) : Polyline();
        line.insert(line.begin(), nodes.at(edge->GetFieldAsInteger("NAME_RCID_0")));
        line.push_back(nodes.at(edge->GetFieldAsInteger("NAME_RCID_1")));
    }
    const std::vector<int> ids = area["NAME_RCID"].GetAsIntegerList();
    const std::vector<int> orientations = area["ORNT"].GetAsIntegerList();
    std::vector<Ring> rings;
    for (std::size_t i = 0; i < ids.size(); ++i) {
        Polyline line = edges.at(ids[i]);
        if (orientations[i] == 2) {
            std::ranges::reverse(line);
        }
        if (rings.empty() || isClosed(rings.back()) || rings.back().back() != line.front()) {
            rings.push_back(line);
        } else {
            rings.back().insert(rings.back().end(), line.begin() + 1, line.end());
        }
    }
    return rings;
}

} // namespace

class CellExportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aCellSharesItsEdges();
    void aCellHoldsLongEdgesAndManySoundings();
    void aCellDividesAnAreaOfTooManyEdges();
    void aCellRoundsToTheSafeSide();
    void aCellPartsContoursThatRoundingJoins();
    void aCellSaysWhatItMeets();
};

void CellExportTest::aCellSharesItsEdges()
{
    const Scratch scratch;
    ChartLayers chart = cleanChart();
    addShoal(chart, circle(at(850, 500), 40, 24));
    exportLayers(chart, nullptr, scratch.filePath("c.000"), {.producerCode = "US"});
    const std::array<const char*, 3> options{"RETURN_PRIMITIVES=ON", "RETURN_LINKAGES=ON", nullptr};
    const GDALDatasetUniquePtr cell(
        GDALDataset::Open(qPrintable(scratch.filePath("c.000")), GDAL_OF_VECTOR, nullptr, options.data()));
    const auto countIn = [&](const char* layer) {
        int count = 0;
        for ([[maybe_unused]] const auto& feature : cell->GetLayerByName(layer)) {
            ++count;
        }
        return count;
    };
    const OGRFeatureUniquePtr header(cell->GetLayerByName("DSID")->GetNextFeature());
    // Three contours, four stretches of the outline, and the frame.
    QCOMPARE(countIn("Edge"), 8);
    QCOMPARE(countIn("ConnectedNode"), 6);
    for (const auto& [field, value] : {std::pair("DSSI_NOED", 8),
                                       {"DSSI_NOCN", 6},
                                       {"DSSI_NOIN", 1},
                                       {"DSSI_NOMR", 4},
                                       {"DSSI_NOGR", 8},
                                       {"DSID_AGEN", 550},
                                       {"DSID_INTU", 5},
                                       {"DSPM_SDAT", 12}}) {
        QCOMPARE(header->GetFieldAsInteger(field), value);
    }
    const EdgeUsage usage = edgeUsageOf(*cell);
    QCOMPARE(usage.used.size(), 8U);
    QCOMPARE(usage.ofContours.size(), 3U);
    QCOMPARE(usage.onDataLimit.size(), 4U);
    for (const auto& [edge, orientations] : usage.skinOrientations) {
        QCOMPARE(orientations.size(), usage.ofContours.contains(edge) ? 2U : 1U);
        QVERIFY(usage.onDataLimit.contains(edge) || orientations.front() != orientations.back());
    }
    QString turns;
    for (const auto& area : cell->GetLayerByName("DEPARE")) {
        for (const Ring& ring : ringsByPointers(*cell, *area)) {
            QVERIFY(isClosed(ring));
            turns += signedArea(ring) < 0 ? "clockwise " : "hole ";
        }
    }
    QCOMPARE(turns, "clockwise clockwise clockwise hole clockwise ");
}

void CellExportTest::aCellHoldsLongEdgesAndManySoundings()
{
    ChartLayers chart = cleanChart();
    chart.scale = {100};
    addShoal(chart, circle(at(700, 500), 250, 20'000));
    chart.soundings.clear();
    for (int row = 0; row < 200; ++row) {
        for (int column = 0; column < 100; ++column) {
            chart.soundings.push_back(figure(column, row, 4.96));
        }
    }
    const ChartLayers read = throughCell(chart);
    QCOMPARE(read.contours.size(), 3U);
    QCOMPARE(std::ranges::max(read.contours, {}, [](const ContourFeature& c) { return c.points.size(); }).points.size(),
             20'001U);
    QCOMPARE(std::ranges::count(read.soundings, 4.9, &ChartedSounding::measuredMetres), 20'000);
}

void CellExportTest::aCellDividesAnAreaOfTooManyEdges()
{
    ChartLayers chart = cleanChart();
    chart.soundings.clear();
    // Every side of a tile is an edge of its own, and the coverage's outline has them all.
    chart.areas.clear();
    chart.contours.clear();
    for (int strip = 0; strip < 6500; ++strip) {
        chart.areas.push_back({rectangle(strip, 0, strip + 1, 10), 1 + strip % 2, 2 + strip % 2});
    }
    chart.coverage = {rectangle(0, 0, 6500, 10)};
    chart.zones.clear();
    const ChartLayers read = throughCell(chart);
    QVERIFY(read.coverage.size() > 1);
    EXPECT_NEAR(areaOf(read.coverage), 65'000, 100);
    EXPECT_NEAR(areaWith(read, false), areaOf(read.coverage), 1e-3);
}

void CellExportTest::aCellRoundsToTheSafeSide()
{
    ChartLayers chart = cleanChart();
    const Ring ring = circle(at(850, 500), 100, 180);
    addShoal(chart, ring);
    chart.areas[0].leastMetres = -2;
    chart.soundings[0] = figure(100, 500, -1.25);
    const ChartLayers read = throughCell(chart);
    QCOMPARE(read.soundings[0].chartedMetres, -1.3);
    const Polyline written =
        std::ranges::max(read.contours, {}, [](const ContourFeature& c) { return c.points.size(); }).points;
    QCOMPARE(written.size(), ring.size());
    for (const Point vertex : written) {
        EXPECT_NEAR(distance(vertex, at(850, 500)), 100.007, 0.0071);
    }
}

void CellExportTest::aCellPartsContoursThatRoundingJoins()
{
    ChartLayers chart = cleanChart();
    // The 5 m line comes within two millimetres of the 10 m line.
    const Polyline five{at(155, -5), at(404.998, 400), at(404.998, 410), at(155, 1005)};
    chart.contours[0].points = five;
    chart.areas[0].polygon.rings[0] = {five[0], five[1], five[2], five[3], at(-5, 1005), at(-5, -5), five[0]};
    chart.areas[1].polygon.rings[0] = {five[0], at(405, -5), at(405, 1005), five[3], five[2], five[1], five[0]};
    const Survey survey = slope();
    const ChartLayers read = throughCell(chart, &survey);
    QCOMPARE(countOf(checkLayers(read, &survey).findings, Severity::Hard), 0U);
    EXPECT_NEAR(areaWith(read, false), 1010 * 1010, 30);
    double drawnMetres = 0;
    for (const ContourFeature& contour : read.contours) {
        drawnMetres += lengthOf(contour.points);
    }
    EXPECT_NEAR(drawnMetres, lengthOf(five) + 1010, 50);
}

void CellExportTest::aCellSaysWhatItMeets()
{
    const Scratch scratch;
    const auto notes = [&](const char* name, const char* producer) {
        return exportLayers(cleanChart(), nullptr, scratch.filePath(name), {.producerCode = producer});
    };
    const QStringList good = notes("GB5TEST1.000", "GB");
    EXPECT_TEXT(good.join(' '), "not a certified ENC");
    EXPECT_TEXT(good.filter("as tested").at(0), "531, 544, 549, 571, 1518");
    QCOMPARE(good.filter("Not met").size(), 2);
    EXPECT_TEXT(good.filter("Not met").at(0), "MARSYS");
    const QStringList poor = notes("chart.000", "0Z");
    EXPECT_TEXT(poor.join(' '), "like 0Z5ABCDE.000");
    EXPECT_TEXT(poor.join(' '), "0Z is not a known producer code");
    QVERIFY(!poor.filter("as tested").at(0).contains("531"));
    EXPECT_TEXT(errorOf([&] { notes("c.000", "USA"); }), "not a producer code");
}

QTEST_GUILESS_MAIN(CellExportTest)
#include "CellExportTest.moc"
