#include "core/checks/TopologyCheck.h"
#include "core/isobaths/Clip.h"
#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"

using namespace leadline;
using namespace leadline::test;

namespace {

Compilation chartOf(PointCloud cloud, double scale, std::vector<double> levels, int passes = 0)
{
    return compile(withStep(draftOf(std::move(cloud), plainSettings(scale, std::move(levels))), SmoothStep{passes}));
}

PointCloud cone()
{
    return gridOf(41, 41, 10, [](Point p) { return 2 + distance(p, {200, 200}) / 15; });
}

} // namespace

class IsobathsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void chartedValuesAreCutShoalward();
    void aSoundingChartedAsTheLevelLiesOnTheShoalSide();
    void levelsCloserThanARoundingStepStayApart();
    void contoursHaveTheShoalOnTheirLeftAndShareTheirEdge();
    void theShoalerOfTwoDepthsAtOnePositionCounts();
    void featuresExactlyOnALevel_data();
    void featuresExactlyOnALevel();
    void anExactGridAtAHugeNorthingGivesTheSameContour();
    void aFlatSeabedWithCircumcentresOutsideGrowsNoContour();
    void oneShoalSoundingKeepsItsRingAtAnyScale();
    void checksFindPlantedFaults();
    void clippingKeepsALineWithARepeatedVertexWhole();
};

void IsobathsTest::chartedValuesAreCutShoalward()
{
    for (int decimetres = 1; decimetres <= 310; ++decimetres) {
        QCOMPARE(chartedDepth(static_cast<float>(decimetres / 10.0)), decimetres / 10.0);
    }
    QCOMPARE(chartedDepth(4.96), 4.9);
    QCOMPARE(chartedDepth(-1.25), -1.3);
    QCOMPARE(chartedDepth(45.99), 45.0);
    QCOMPARE(chartedDepth(24.9, DepthRounding::HalfMetres), 24.5);
}

void IsobathsTest::aSoundingChartedAsTheLevelLiesOnTheShoalSide()
{
    const DepthBands bands({50, 5, 0, 200, -20}, -1.25, 60.2);
    QCOMPARE(bands.levelsMetres(), (std::vector<double>{0, 5, 50}));
    QCOMPARE(bands.bandOf(5.099), 1);
    QCOMPARE(bands.bandOf(5.1F), 2);
    QCOMPARE(bands.bandOf(50.99), 2);
    QCOMPARE(bands.bandOf(51), 3);
    QCOMPARE(bands.leastMetres(0), -1.3);
    QCOMPARE(bands.greatestMetres(3), 61.0);
    QVERIFY(DepthBands({5}, 5.05, 9).leastMetres(0) < 5);
    QVERIFY(DepthBands({}, 20, 20).leastMetres(0) < DepthBands({}, 20, 20).greatestMetres(0));
    EXPECT_TEXT(errorOf([] { parseLevels("2,five"); }), "five");
    EXPECT_TEXT(errorOf([] { parseLevels("nan"); }), "not a contour level");
}

void IsobathsTest::levelsCloserThanARoundingStepStayApart()
{
    const Compilation result =
        chartOf(gridOf(30, 30, 10, [](Point p) { return 51 + p.x / 150; }), 5000, {51.2, 51.5, 51.7});
    QCOMPARE(faultsOf(result), "");
    QCOMPARE(result.chart->isobaths.areas.size(), 4U);
}

void IsobathsTest::contoursHaveTheShoalOnTheirLeftAndShareTheirEdge()
{
    const Compilation result = chartOf(cone(), 5000, {5, 10});
    const Isobaths& isobaths = result.chart->isobaths;
    QCOMPARE(isobaths.edges.size(), 3U);
    QCOMPARE(isobaths.areas.size(), 3U);
    EXPECT_NEAR(signedArea(linesAt(*result.chart, 10).at(0)), M_PI * std::pow(8.1 * 15, 2), 300);
    QCOMPARE(promisedAt(*result.chart, {200, 200}), 2.0);
    QCOMPARE(promisedAt(*result.chart, {200, 290}), 5.0);
}

void IsobathsTest::theShoalerOfTwoDepthsAtOnePositionCounts()
{
    PointCloud first = gridOf(21, 21, 10, [](Point) { return 20; });
    PointCloud last = first;
    last.add({100, 100}, 3);
    first.positions.insert(first.positions.begin(), {100, 100});
    first.depths.insert(first.depths.begin(), 3);
    const Compilation result = chartOf(first, 5000, {5}, 10);
    QCOMPARE(promisedAt(*result.chart, {100, 100}), 3.0);
    QVERIFY(result.chart->isobaths == chartOf(last, 5000, {5}, 10).chart->isobaths);
}

void IsobathsTest::featuresExactlyOnALevel_data()
{
    QTest::addColumn<double>("top");
    QTest::addColumn<QSizeF>("size");
    for (const double top : {5.0, 5.099, DepthBands({5}, 0, 9).tracingDepthMetres(0), 5.1}) {
        QTest::addRow("peak at %g", top) << top << QSizeF(0, 0);
        QTest::addRow("ridge at %g", top) << top << QSizeF(500, 0);
        QTest::addRow("plateau at %g", top) << top << QSizeF(50, 50);
    }
}

void IsobathsTest::featuresExactlyOnALevel()
{
    QFETCH(const double, top);
    QFETCH(const QSizeF, size);
    for (const double around : {9.0, 3.0}) {
        for (const int passes : {0, 10}) {
            const auto depthAt = [&](Point p) {
                return std::abs(p.x - 100) <= size.width() && std::abs(p.y - 100) <= size.height() ? top : around;
            };
            PointCloud cloud = gridOf(21, 21, 10, depthAt);
            cloud.depths.front() = 1;
            cloud.depths.back() = 12;
            const Compilation result = chartOf(cloud, 20'000, {5}, passes);
            QCOMPARE(faultsOf(result), "");
            if (passes == 0) {
                QCOMPARE(promisedAt(*result.chart, {100, 100}), chartedDepth(top) <= 5 ? 1.0 : 5.0);
            }
        }
    }
}

void IsobathsTest::anExactGridAtAHugeNorthingGivesTheSameContour()
{
    const Point origin{650'000, 9'300'000};
    PointCloud moved = cone();
    for (Point& position : moved.positions) {
        position = position + origin;
    }
    const Compilation far = chartOf(moved, 20'000, {5, 10}, 20);
    QCOMPARE(faultsOf(far), "");
    const SegmentIndex expected(linesAt(*chartOf(cone(), 20'000, {5, 10}, 20).chart, 10));
    QCOMPARE(linesAt(*far.chart, 10).size(), 1U);
    const Polyline line = linesAt(*far.chart, 10).front();
    for (const Point point : line) {
        EXPECT_NEAR(expected.distanceTo(point - origin), 0, 0.5);
    }
}

void IsobathsTest::aFlatSeabedWithCircumcentresOutsideGrowsNoContour()
{
    Draft draft = draftOf(scatterOf(150, 1000, [](Point p) { return p.x > 400 && p.y > 400 ? NAN : 20; }),
                          plainSettings(20'000, {5, 10, 19.9, 20}));
    draft = withStep(withStep(draft, DensifyStep{2}), SmoothStep{30});
    QCOMPARE(std::ranges::min(draft.surface->depths), 20.0);
    QCOMPARE(std::ranges::max(draft.surface->depths), 20.0);
    QVERIFY(compile(draft).chart->isobaths.contours().empty());
}

void IsobathsTest::oneShoalSoundingKeepsItsRingAtAnyScale()
{
    const PointCloud cloud = gridOf(101, 101, 10, [](Point p) { return p == Point{470, 530} ? 4.9 : 30; });
    for (const double scale : {5e3, 5e4, 5e5, 5e6}) {
        const Compilation result = chartOf(cloud, scale, {5, 20}, 3);
        QCOMPARE(faultsOf(result), "");
        QCOMPARE(promisedAt(*result.chart, {470, 530}), 4.9);
        // At the smallest scale the whole survey is a fifth of a millimetre wide.
        QVERIFY(scale > 1e6 || (linesAt(*result.chart, 5).size() == 1 && isClosed(linesAt(*result.chart, 5).front())));
    }
}

void IsobathsTest::checksFindPlantedFaults()
{
    const Compilation clean = chartOf(cone(), 5000, {5, 10});
    QVERIFY(clean.findings.empty());
    const auto withRingScaled = [&](double factor) {
        Chart chart = *clean.chart;
        for (Point& point : chart.isobaths.edges.front().points) {
            point = {200 + (point.x - 200) * factor, point.y};
        }
        return checked(clean.draft, std::make_shared<const Chart>(chart));
    };
    const Compilation shrunk = withRingScaled(0.5);
    QCOMPARE(faultsOf(shrunk), QString("%1 unsafe soundings").arg(countUnsafe(shrunk.violations)));
    QCOMPARE(shrunk.findings.front().kind, FindingKind::UnsafeSoundings);
    EXPECT_TEXT(objectionToExport(shrunk, false), "UNSAFE");
    const auto crossing = withRingScaled(3).findings;
    QVERIFY(std::ranges::count(crossing, FindingKind::TouchingLines, &Finding::kind) >= 4);

    Isobaths lacking = clean.chart->isobaths;
    std::ranges::max_element(lacking.areas, {}, &DepthArea::band)->rings.pop_back();
    QCOMPARE(findBrokenAreas(lacking, clean.chart->coverage->polygons).size(), 1U);
}

void IsobathsTest::clippingKeepsALineWithARepeatedVertexWhole()
{
    const Compilation whole = chartOf(cone(), 5000, {10});
    Isobaths isobaths = whole.chart->isobaths;
    Polyline& ring = isobaths.edges.front().points;
    const auto westernmost = std::ranges::min_element(ring, {}, &Point::x);
    ring.insert(westernmost + 1, *westernmost + Point{1e-10, 0});
    const Box west{{0, 0}, {203, 400}};
    const Coverage inside = clipped(*whole.chart->coverage, west);
    const Isobaths part = clipped(isobaths, west, inside);
    QCOMPARE(part.contours().size(), 1U);
    QVERIFY(findBrokenAreas(part, inside.polygons).empty());
}

QTEST_GUILESS_MAIN(IsobathsTest)
#include "IsobathsTest.moc"
