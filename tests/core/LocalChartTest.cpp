#include "core/base/LiveTriangulation.h"
#include "core/base/Shape.h"
#include "core/generalise/GroundOverlay.h"
#include "core/generalise/GroundRings.h"
#include "core/generalise/Shoals.h"
#include "core/project/Sources.h"
#include "core/surface/Reshape.h"
#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"

#include <atomic>
#include <random>
#include <set>
#include <thread>

using namespace leadline;
using namespace leadline::test;

namespace {

/// The seabeds are a kilometre across, so 200 mm.
const ChartSettings chartOfSeabed{.scale = {5000}, .levelsMetres = {{2, 5, 8, 10, 12, 15}}};
constexpr double reachMm = 30;

unsigned seedCount(int usual)
{
    return static_cast<unsigned>(std::max(usual, qEnvironmentVariableIntValue("LEADLINE_SEEDS")));
}

/// Discs and squares over several tiles, with a millimetre to the metre. The squares share sides, also with tiles.
Polygons randomBlobs(std::mt19937& engine)
{
    const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(engine); };
    Polygons blobs;
    for (int i = 0; i < 25; ++i) {
        const Point corner{4 * std::round(between(-8, 8)), 4 * std::round(between(-8, 8))};
        blobs.push_back(polygonOf({corner, corner + Point{4, 8}}));
        blobs.push_back(discAt({between(-40, 40), between(-40, 40)}, i == 0 ? 26 : between(0.05, 4)));
    }
    return blobs;
}

/// How far the boundaries are apart, on average.
double meanGapBetween(const Ground& ground, const Shape& expected)
{
    const GroundRings rings(ground);
    double lengthMetres = 0;
    for (const GroundRings::Loop& loop : rings.loops()) {
        lengthMetres += loop.lengthMetres;
    }
    const Shape found = Shape(rings.polygons()).madeValid();
    return (found.without(expected).area() + expected.without(found).area()) / lengthMetres;
}

using Mark = std::array<double, 3>;

/// The vertices of the drawn lines, and the figures.
std::set<Mark> marksOf(const Chart& chart)
{
    std::set<Mark> marks;
    for (const ContourFeature& contour : contoursOf(chart)) {
        for (const Point point : contour.points) {
            marks.insert({point.x, point.y, contour.depthMetres});
        }
    }
    for (const ChartedSounding& figure : chart.soundings) {
        marks.insert({figure.position.x, figure.position.y, figure.chartedMetres});
    }
    return marks;
}

Polyline differencesOf(const Chart& a, const Chart& b)
{
    std::vector<Mark> marks;
    std::ranges::set_symmetric_difference(marksOf(a), marksOf(b), std::back_inserter(marks));
    Polyline places(marks.size());
    std::ranges::transform(marks, places.begin(), [](const Mark& mark) { return Point{mark[0], mark[1]}; });
    return places;
}

} // namespace

class LocalChartTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aFailureCutsNoOtherLoopShort();
    void aFailureWaitsForTheWorkBesideIt();
    void overlaysAndBuffersAgreeWithGeos();
    void groundWithNoWidthIsKept();
    void aLiveTriangulationDependsOnItsVerticesAlone();
    void anEditChangesNothingFarAwayAndEqualsAFreshCompile();
    void aSheetEqualsThatPartOfTheWhole();
};

void LocalChartTest::aFailureCutsNoOtherLoopShort()
{
    constexpr std::size_t count = 20'000;
    std::atomic<int> cutShort = 0;
    const auto failOrCount = [&](std::size_t task) {
        if (task == 3) {
            throw InputError("failed");
        }
        std::atomic<std::size_t> done = 0;
        forEachIndex(
            count, [&](std::size_t) { ++done; }, 1);
        cutShort += done == count ? 0 : 1;
    };
    for (int round = 0; round < 50; ++round) {
        QCOMPARE(errorOf([&] { forEachIndex(6, failOrCount, 1); }), "failed");
    }
    QCOMPARE(cutShort.load(), 0);
}

void LocalChartTest::aFailureWaitsForTheWorkBesideIt()
{
    std::atomic<int> done = 0;
    const auto work = [&] {
        forEachIndex(
            1000, [&](std::size_t) { ++done; }, 1);
    };
    const auto fail = [] { throw Cancelled(); };
    QVERIFY_THROWS_EXCEPTION(Cancelled, together(fail, work));
    QCOMPARE(done.load(), 1000);
    QVERIFY_THROWS_EXCEPTION(Cancelled, together(work, fail));
    QCOMPARE(done.load(), 2000);
    // Only the thread that began an operation may report on it.
    std::thread::id first;
    together([&] { first = std::this_thread::get_id(); }, work);
    QVERIFY(first == std::this_thread::get_id());
}

void LocalChartTest::overlaysAndBuffersAgreeWithGeos()
{
    const ChartGrid grid(1);
    for (unsigned seed = 1; seed <= seedCount(6); ++seed) {
        std::mt19937 engine(seed);
        const Polygons a = randomBlobs(engine);
        const Polygons b = randomBlobs(engine);
        const Ground first = overlaid({grid, a}, Combination::Union, {}, {});
        const Ground second(grid, b);
        const Shape ofA(unite(a));
        const Shape ofB(unite(b));
        QVERIFY(meanGapBetween(overlaid({grid, a}, Combination::Union, {second}, {}), ofA.united(ofB)) < 2e-4);
        QVERIFY(meanGapBetween(overlaid(first, Combination::Difference, {second}, {}), ofA.without(ofB)) < 2e-4);
        QVERIFY(meanGapBetween(overlaid(first, Combination::Intersection, {second}, {}), ofA.intersected(ofB)) < 2e-4);
        for (const double metres : {0.5, -0.5, 1.6}) {
            QVERIFY(meanGapBetween(buffered(first, metres, {}), ofA.buffered(metres)) < 0.02 * std::abs(metres) + 0.01);
        }
        const SegmentIndex expected(ofB.polygons());
        for (int i = 0; i < 2000; ++i) {
            const Point point = Point{0.5 * (engine() % 200), 0.5 * (engine() % 200)} - Point{50, 50};
            QVERIFY(expected.nearest(point, 1e-3) || second.encloses(point) == expected.encloses(point));
        }
    }
}

void LocalChartTest::groundWithNoWidthIsKept()
{
    const Polygons specks{polygonOf(Box::around({16, 16}, 1e-6)), polygonOf({{3, 5}, {40, 5.000001}})};
    const Ground kept = overlaid(withMargin({ChartGrid(1), specks}, 0.01, {}), Combination::Union, {}, {});
    QVERIFY(Shape(GroundRings(kept).polygons()).covers(Shape(specks).buffered(0.009)));
}

void LocalChartTest::aLiveTriangulationDependsOnItsVerticesAlone()
{
    using Corners = std::set<std::pair<double, double>>;
    std::mt19937 engine(3);
    LiveTriangulation live(10);
    Polyline points;
    std::vector<LiveTriangulation::Face> faces;
    for (int step = 0; step < 3000; ++step) {
        // On a grid, where most squares could be cut either way.
        const Point point = Point{500'000, 4'000'000} + Point{0.5 * (engine() % 14), 0.5 * (engine() % 14)};
        if (const auto vertex = live.vertexAt(point)) {
            live.remove(*vertex);
            std::erase(points, point);
        } else {
            QCOMPARE(live.positionOf(live.insert(point)), point);
            points.push_back(point);
        }
        if (step % 100 != 99) {
            continue;
        }
        std::erase_if(faces, [&](LiveTriangulation::Face face) { return !live.stands(face); });
        std::ranges::copy(live.takeNewFaces(), std::back_inserter(faces));
        const auto cornersOf = [](const Triangle& triangle, const auto& positionOf) {
            Corners corners;
            for (const VertexId corner : triangle) {
                corners.emplace(positionOf(corner).x, positionOf(corner).y);
            }
            return corners;
        };
        std::multiset<Corners> found;
        std::multiset<Corners> expected;
        for (const LiveTriangulation::Face face : faces) {
            found.insert(cornersOf(live.cornersOf(face), [&](VertexId corner) { return live.positionOf(corner); }));
        }
        for (const Triangle& triangle : Triangulation(points).triangles()) {
            expected.insert(cornersOf(triangle, [&](VertexId corner) { return points[corner]; }));
        }
        QVERIFY(found == expected);
    }
}

void LocalChartTest::anEditChangesNothingFarAwayAndEqualsAFreshCompile()
{
    std::size_t changes = 0;
    for (unsigned seed = 1; seed <= seedCount(4); ++seed) {
        std::mt19937 engine(seed);
        Compilation before = compile(withStep(draftOf(randomSeabed(seed), chartOfSeabed), SmoothStep{10}));
        for (unsigned edit = 0; edit < 6; ++edit) {
            const std::vector<Contour> contours = before.chart->isobaths.contours();
            const Polyline& line = contours[engine() % contours.size()].points;
            const Point grip = line[engine() % line.size()];
            const Polyline steering{grip, lerp(grip, {500, 500}, 40 / distance(grip, {500, 500}))};
            const Polygons region = proposeReshapeRegion(steering, 15);
            const std::array<Step, 3> steps{ReshapeStep{steering, 15, region}, SmoothStep{40, region},
                                            RestoreStep{region, 5}};
            const Compilation after = compile(withStep(before.draft, steps.at(edit % steps.size())), &before);
            const SegmentIndex edge(region);
            for (const Point place : differencesOf(*before.chart, *after.chart)) {
                const double awayMm =
                    edge.encloses(place) ? 0 : chartOfSeabed.scale.millimetres(edge.distanceTo(place));
                QVERIFY2(awayMm <= reachMm,
                         qPrintable(QString("seed %1, edit %2: %3 mm").arg(seed).arg(edit).arg(awayMm)));
                ++changes;
            }
            before = after;
        }
        const Compilation fresh = compile(before.draft);
        QCOMPARE(faultsOf(before), "");
        QVERIFY(before.chart->isobaths == fresh.chart->isobaths && before.chart->log == fresh.chart->log);
        QVERIFY(before.chart->soundings == fresh.chart->soundings && before.findings == fresh.findings);
    }
    QVERIFY(changes > 1000);
}

void LocalChartTest::aSheetEqualsThatPartOfTheWhole()
{
    const Scratch scratch;
    const Box sheet{{403, 395}, {640, 610}};
    ChartSettings settings = chartOfSeabed;
    // The margin of 60 mm then leaves out most of the survey.
    settings.scale = {2500};
    for (unsigned seed = 1; seed <= seedCount(2); ++seed) {
        const auto ripples = [&](Point p) {
            return 9 + 4 * std::sin(p.x / 31 + seed) * std::cos(p.y / 23) + 1.5 * std::sin(p.x * p.y / 4000) +
                   0.3 * std::sin(p.x * p.y * seed);
        };
        SurveySources sources{{{scratch.writeXyz("survey.xyz", gridOf(251, 251, 4, ripples)),
                                {.crs = "local", .sense = VerticalSense::Depth}}}};
        const Compilation whole = compile(withStep(startDraft(sources, settings), SmoothStep{10}));
        sources.extent = sheet;
        const Compilation part = compile(withStep(startDraft(sources, settings), SmoothStep{10}));
        QVERIFY(part.draft.survey->count() < whole.draft.survey->count() / 2);
        QVERIFY(part.chart->soundings.size() > 20);
        const auto isFigureAt = [&](Point place) {
            return std::ranges::count(part.chart->soundings, place, &ChartedSounding::position) +
                       std::ranges::count(whole.chart->soundings, place, &ChartedSounding::position) >
                   0;
        };
        for (const Point place : differencesOf(*whole.chart, *part.chart)) {
            // Along its edge a sheet may need figures that a larger chart has just outside it.
            const double rimMetres = isFigureAt(place) ? settings.scale.metres(20) : 1e-6;
            QVERIFY2(!sheet.grown(-rimMetres).contains(place),
                     qPrintable(QString("seed %1: %2, %3").arg(seed).arg(place.x).arg(place.y)));
        }
    }
}

QTEST_GUILESS_MAIN(LocalChartTest)
#include "LocalChartTest.moc"
