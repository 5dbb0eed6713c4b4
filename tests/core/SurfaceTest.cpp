#include "core/surface/BuildSurface.h"
#include "core/surface/Changes.h"
#include "core/surface/Densify.h"
#include "core/surface/Laplace.h"
#include "core/surface/ShoalestGrid.h"
#include "core/surface/Smooth.h"
#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"
#include "tests/support/Textbook.h"

#include <hwy/targets.h>

using namespace leadline;
using namespace leadline::test;

namespace {

double slope(Point p)
{
    return 4 + 0.012 * p.x + 0.005 * p.y;
}

double worstExcess(const Surface& surface, const Soundings& soundings)
{
    double worst = -infinity;
    for (std::size_t id = 0; id < soundings.size(); ++id) {
        worst = std::max(worst, surface.depthAt(soundings.positions()[id]).value() - soundings.depths()[id]);
    }
    return worst;
}

} // namespace

class SurfaceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void smoothingAgreesWithTheTextbook();
    void everyInstructionSetGivesTheSameBits();
    void laplaceInterpolationReproducesAPlane();
    void contoursOfAPlaneRunStraightToTheEdge();
    void outlineRisesWithTheSeabedBesideIt();
    void smoothingKeepsToItsRegionAndCap();
    void costFollowsTheChartAndStaysSafe();
    void densifyingAddsVerticesInsideTheCoverageAndStaysSafe();
    void gridCellsHoldTheLeastDepthInThem();
};

void SurfaceTest::smoothingAgreesWithTheTextbook()
{
    for (const unsigned seed : {1U, 2U, 3U}) {
        Surface surface = buildFullSurface(Soundings(randomSeabed(seed)));
        std::vector<double> expected = surface.depths;
        TextbookSmoother(surface.mesh->points()).smooth(expected, 100);
        smooth(surface, {.passes = 100, .outline = OutlineRule::Fixed});
        QVERIFY(rmsChangeMetres(surface) > 0.1);
        for (std::size_t i = 0; i < expected.size(); ++i) {
            EXPECT_NEAR(surface.depths[i], expected[i], 1e-4);
        }
    }
}

void SurfaceTest::everyInstructionSetGivesTheSameBits()
{
    const Surface start = *draftOf(randomSeabed(3), plainSettings(20'000, {})).surface;
    Surface expected = start;
    smooth(expected, {.passes = 20, .maxLiftMetres = 1});
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        Surface surface = start;
        smooth(surface, {.passes = 20, .maxLiftMetres = 1});
        QVERIFY2(surface.depths == expected.depths, hwy::TargetName(target));
    }
    hwy::SetSupportedTargetsForTest(0);
}

void SurfaceTest::laplaceInterpolationReproducesAPlane()
{
    const PointCloud cloud = scatterOf(300, 1000, slope);
    const Triangulation triangulation(cloud.positions);
    std::vector<VertexId> ring;
    std::vector<Neighbour> weights;
    for (const Point point : {Point{500, 500}, Point{213, 777}, cloud.positions[7]}) {
        triangulation.naturalNeighbours(point, 0, ring);
        laplaceWeights(point, ring, cloud.positions, weights);
        EXPECT_NEAR(interpolate(weights, cloud.depths), slope(point), 1e-9);
    }
    triangulation.naturalNeighbours({-50, 0}, 0, ring);
    QVERIFY(ring.empty());
}

void SurfaceTest::contoursOfAPlaneRunStraightToTheEdge()
{
    for (const PointCloud& cloud : {gridOf(101, 101, 10, slope), scatterOf(8000, 1000, slope)}) {
        const Compilation result = compile(withStep(draftOf(cloud, plainSettings(20'000, {8, 15})), SmoothStep{200}));
        for (const double level : {8, 15}) {
            const auto lines = linesAt(*result.chart, level);
            QVERIFY(!lines.empty());
            // 4 cm of depth is 0.15 mm of chart. The notches of a ragged outline cost twice that.
            for (const Polyline& line : lines) {
                for (const Point point : line) {
                    EXPECT_NEAR(slope(point), level + 0.1, cloud.size() == 8000 ? 0.08 : 0.04);
                }
            }
        }
    }
}

void SurfaceTest::outlineRisesWithTheSeabedBesideIt()
{
    const auto trench = [](Point p) { return 10 + 5 * bump({p.x, 0}, {500, 0}, 25); };
    // With no contour along it, the trench is no channel to spare.
    const Draft draft = withStep(draftOf(gridOf(101, 101, 10, trench), plainSettings(20'000, {5})), SmoothStep{100});
    const double inside = *draft.surface->depthAt({500, 500});
    QVERIFY(inside < 13.5);
    // Of a lift of 4.7 m. The edge lags most where a vertex of the outline stands right beside a sounding, as here.
    EXPECT_NEAR(*draft.surface->depthAt({500, 0}), inside, 0.35);
}

void SurfaceTest::smoothingKeepsToItsRegionAndCap()
{
    const Surface start = *draftOf(randomSeabed(4), plainSettings(20'000, {})).surface;
    const Polygons square{{{{{100, 100}, {500, 100}, {500, 500}, {100, 500}, {100, 100}}}}};
    Surface surface = start;
    smooth(surface, {.passes = 60, .region = {square, {}}, .maxLiftMetres = 0.2});
    const auto changed = changedVertices(start, surface);
    QVERIFY(changed.size() > 100);
    for (const VertexId vertex : changed) {
        QVERIFY(boundsOf(square).contains(start.mesh->points()[vertex]));
        EXPECT_NEAR(start.depths[vertex] - surface.depths[vertex], 0.1, 0.1 + 1e-12);
    }
}

void SurfaceTest::costFollowsTheChartAndStaysSafe()
{
    const Survey survey(randomSeabed(5));
    for (const double denominator : {10'000.0, 40'000.0, 200'000.0}) {
        const Surface surface = buildChartSurface(survey, {denominator});
        const double cells =
            areaOf(survey.coverage.polygons) / std::pow(ChartScale{denominator}.metres(surfaceSpacingMm), 2);
        const auto inner = static_cast<double>(surface.depths.size() - surface.mesh->outlineEdges().size());
        QVERIFY2(inner > 0.4 * cells && inner < 1.3 * cells, qPrintable(QString::number(inner / cells)));
        QVERIFY(worstExcess(surface, survey.soundings) < 1e-8);
    }
}

void SurfaceTest::densifyingAddsVerticesInsideTheCoverageAndStaysSafe()
{
    const Survey survey(randomSeabed(6));
    const Surface before = buildChartSurface(survey, {100'000});
    const Surface after = densified(before, survey, 2);
    QVERIFY(after.depths.size() > 2 * (before.depths.size() - before.mesh->outlineEdges().size()));
    QCOMPARE(after.mesh->outlineEdges().size(), before.mesh->outlineEdges().size());
    QVERIFY(worstExcess(after, survey.soundings) < 1e-8);
    EXPECT_TEXT(errorOf([&] { densified(before, survey, 20); }), "limit");
}

void SurfaceTest::gridCellsHoldTheLeastDepthInThem()
{
    const Surface surface = *draftOf(randomSeabed(7), plainSettings(50'000, {})).surface;
    const ShoalestGrid grid = shoalestGrid(surface, surface.mesh->triangles());
    for (const Point point : scatterOf(20'000, 1000, slope).positions) {
        if (const auto depth = surface.depthAt(point)) {
            const auto column = static_cast<std::size_t>((point.x - grid.northWest.x) / grid.cellMetres);
            const auto row = static_cast<std::size_t>((grid.northWest.y - point.y) / grid.cellMetres);
            QVERIFY(grid.depths.at(row * grid.columns + column) <= *depth + 1e-9);
        }
    }
}

QTEST_GUILESS_MAIN(SurfaceTest)
#include "SurfaceTest.moc"
