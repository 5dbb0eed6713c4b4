#include "core/base/HilbertOrder.h"
#include "core/base/Predicates.h"
#include "core/surface/BuildSurface.h"
#include "core/surface/Changes.h"
#include "core/surface/Smooth.h"
#include "core/surface/SolidCells.h"
#include "core/survey/Pattern.h"
#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"

#include <numbers>
#include <random>

using namespace leadline;
using namespace leadline::test;

namespace {

constexpr Point utmOrigin{360'000.37, 4'193'900.11};

double rolling(Point p)
{
    return 12 + 4 * std::sin(p.x / 61) * std::cos(p.y / 47) + 0.3 * std::sin(p.x * p.y);
}

PointCloud moved(PointCloud cloud, Point by)
{
    for (Point& position : cloud.positions) {
        position = position + by;
    }
    return cloud;
}

/// On a square of 1 km. Kinds: a fine grid with a hole, a coarse grid, scatter, and boat tracks.
PointCloud surveyOfKind(unsigned kind, unsigned seed)
{
    const Point origin = seed % 2 == 0 ? utmOrigin : Point{-400, -300};
    switch (kind) {
    case 0:
        return gridOf(
            251, 251, 4,
            [](Point p) {
                return distance(p, {200, 250}) < 40 ? NAN : rolling(p);
            },
            origin);
    case 1:
        return gridOf(41, 41, 25, rolling, origin);
    case 2:
        return moved(scatterOf(3000, 1000, rolling, seed), origin);
    default:
        PointCloud tracks = gridOf(334, 334, 3, [](Point p) { return std::fmod(p.y, 36) == 0 ? rolling(p) : NAN; });
        for (Point& position : tracks.positions) {
            position.y += 4 * std::sin(position.x / 30 + position.y + seed);
        }
        return moved(tracks, origin);
    }
}

/// Each triangle in the box, in order, as the position and both depths of its corners.
std::vector<double> contentsOf(const Surface& surface, const Box& box)
{
    std::vector<double> numbers;
    for (const TriangleId triangle : surface.mesh->trianglesIn(box)) {
        for (const VertexId corner : surface.mesh->triangles()[triangle]) {
            const Point point = surface.mesh->points()[corner];
            numbers.insert(numbers.end(), {point.x, point.y, (*surface.measured)[corner], surface.depths[corner]});
        }
    }
    return numbers;
}

Surface smoothedSurfaceOf(const Survey& survey)
{
    Surface surface = buildChartSurface(survey, {15'000});
    smooth(surface, {.passes = 10});
    return surface;
}

/// The triangles cover the area, and no side but those of the outline could be flipped for the better.
bool isDelaunay(const Mesh& mesh, double areaSquareMetres)
{
    const std::vector<Point>& points = mesh.points();
    double area = 0;
    for (TriangleId triangle = 0; triangle < mesh.triangles().size(); ++triangle) {
        const auto [a, b, c] = mesh.triangles()[triangle];
        area += cross(points[b] - points[a], points[c] - points[a]) / 2;
        for (std::size_t side = 0; side < 3; ++side) {
            const TriangleId other = mesh.beyond(triangle, side);
            if (other == noTriangle) {
                continue;
            }
            const VertexId far =
                mesh.triangles()[other][(mesh.cornerOf(other, mesh.triangles()[triangle][side]) + 1) % 3];
            if (turnOf(points[a], points[b], points[c]) <= 0 ||
                isInCircle(points[a], points[b], points[c], points[far])) {
                return false;
            }
        }
    }
    return std::abs(area / areaSquareMetres - 1) < 1e-9;
}

} // namespace

class LocalSurfaceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanup() { setThreadLimit(0); }
    void predicatesSeeTheLastBit();
    void theOrderOfTwoPointsIgnoresTheOthers();
    void theCurveGoesFromNeighbourToNeighbour();
    void triangulationIsDelaunayInAnyOrder();
    void triangulationKeepsToItsOutline();
    void collinearAndRepeatedPointsAreTaken();
    void aCutSurveyHasTheSurfaceOfTheWhole_data();
    void aCutSurveyHasTheSurfaceOfTheWhole();
    void aCutSurveyHasTheLimitAndChannelsOfTheWhole();
    void theCellsOfAGridAreThoseThatDelaunayChooses();
    void manyPassesEqualOneAtATime();
};

void LocalSurfaceTest::predicatesSeeTheLastBit()
{
    // Whole numbers settle the first two, and only long ones the last.
    for (const auto& [centre, unit] :
         {std::pair(Point{360'000, 4'000'000}, 1.0), {{8, 8}, 0x1p-20}, {{0, 0}, 0x1p20}}) {
        const auto at = [&, c = centre, u = unit](double x, double y) { return c + Point{x, y} * u; };
        const auto nudged = [](Point p, double towards) { return Point{p.x, std::nextafter(p.y, towards)}; };
        QCOMPARE(turnOf(at(-3, -1), at(6, 2), at(3, 1)), 0);
        QCOMPARE(turnOf(at(-3, -1), at(6, 2), nudged(at(3, 1), infinity)), 1);
        QCOMPARE(turnOf(at(-3, -1), at(6, 2), nudged(at(3, 1), -infinity)), -1);
        QVERIFY(isInCircle(at(5, 0), at(-3, 4), at(-4, -3), nudged(at(3, -4), infinity)));
        QVERIFY(!isInCircle(at(5, 0), at(-3, 4), at(-4, -3), nudged(at(3, -4), -infinity)));
        // On the circle, just one diagonal is Delaunay.
        QVERIFY(isInCircle(at(5, 0), at(-3, 4), at(-4, -3), at(3, -4)) !=
                isInCircle(at(-3, 4), at(-4, -3), at(3, -4), at(5, 0)));
    }
}

void LocalSurfaceTest::theOrderOfTwoPointsIgnoresTheOthers()
{
    for (unsigned seed = 1; seed <= 6; ++seed) {
        const double side = std::pow(30.0, seed) / 1e4;
        std::vector<Point> points =
            moved(scatterOf(20'000, side, rolling, seed), seed % 2 == 0 ? utmOrigin : Point{-side / 3, 0}).positions;
        const Box part = Box::around(points[seed], side / 5);
        points.insert(points.end(), {points[seed], points[seed] + Point{1e-9, 0}, {9e6, -2e6}});
        std::vector<Point> expected = reordered(points, hilbertOrder(points));
        for (std::vector<Point>* some : {&points, &expected}) {
            std::erase_if(*some, [&](Point point) { return !part.contains(point); });
        }
        QVERIFY(points.size() > 500);
        QVERIFY(reordered(points, hilbertOrder(points)) == expected);
    }
}

void LocalSurfaceTest::theCurveGoesFromNeighbourToNeighbour()
{
    const std::vector<Point> cells = gridOf(256, 256, 1, rolling, {1024.5, 4096.5}).positions;
    QCOMPARE(lengthOf(reordered(cells, hilbertOrder(cells))), 256.0 * 256 - 1);
}

void LocalSurfaceTest::triangulationIsDelaunayInAnyOrder()
{
    for (unsigned kind = 0; kind < 4; ++kind) {
        std::vector<Point> points = surveyOfKind(kind, kind + 1).positions;
        const Box frame = boundsOf(points);
        const Ring corners = polygonOf(frame).rings.front();
        points.insert(points.end(), corners.begin(), corners.end());
        const std::vector<double> depths(points.size());
        const Surface first = makeSurface(Triangulation(points), depths, depths);
        QVERIFY(isDelaunay(*first.mesh, frame.width() * frame.height()));
        std::ranges::shuffle(points, std::mt19937(kind));
        setThreadLimit(1);
        QVERIFY(makeSurface(Triangulation(points), depths, depths).mesh->triangles() == first.mesh->triangles());
        setThreadLimit(0);
    }
}

void LocalSurfaceTest::triangulationKeepsToItsOutline()
{
    for (unsigned seed = 1; seed <= 20; ++seed) {
        // A star with long sides, and a square hole whose sides run through points of the grid.
        std::mt19937 engine(seed);
        Ring star;
        for (int i = 0; i < 14; ++i) {
            const double angle = i * std::numbers::pi / 7;
            const auto radius = static_cast<double>(200 + engine() % 280);
            star.push_back({std::round(500 + radius * std::cos(angle)), std::round(500 + radius * std::sin(angle))});
        }
        const Ring hole{{400, 500}, {500, 600}, {600, 500}, {500, 400}};
        std::vector<Point> points;
        std::vector<Edge> outline;
        for (const Ring& ring : {star, hole}) {
            const auto first = static_cast<VertexId>(points.size());
            points.insert(points.end(), ring.begin(), ring.end());
            for (VertexId i = 0; i < ring.size(); ++i) {
                outline.push_back({first + i, first + static_cast<VertexId>((i + 1) % ring.size())});
            }
        }
        if (seed % 3 == 0) {
            std::ranges::for_each(std::span(outline).last(4), std::ranges::reverse);
        }
        const PointCloud others = seed % 2 == 0 ? gridOf(51, 51, 20, rolling) : scatterOf(2000, 1000, rolling, seed);
        points.insert(points.end(), others.positions.begin(), others.positions.end());
        Triangulation triangulation(points, outline);
        QVERIFY(triangulation.insert({450, 550}, 0, 0));
        QVERIFY(triangulation.insert({451, 561}, 0, 0));
        QVERIFY(!triangulation.insert({451, 561.5}, 0, 1));
        QVERIFY(!triangulation.insert({-5, 500}, 0, 0));
        QVERIFY(
            isDelaunay(Mesh(triangulation.points(), triangulation.triangles()), signedArea(star) + signedArea(hole)));
    }
}

void LocalSurfaceTest::collinearAndRepeatedPointsAreTaken()
{
    QVERIFY(Triangulation({}).triangles().empty());
    const Triangulation line({{4, 4}, {0, 0}, {9, 9}, {2, 2}});
    QVERIFY(line.triangles().empty());
    std::vector<VertexId> neighbours;
    line.neighboursOf(0, neighbours);
    QCOMPARE(neighbours, (std::vector<VertexId>{3, 2}));
    QCOMPARE(Triangulation({{4, 4}, {0, 0}, {4, 4}, {9, 9}, {2, 2}, {5, 0}, {0, 0}}).triangles().size(), 3U);
}

void LocalSurfaceTest::aCutSurveyHasTheSurfaceOfTheWhole_data()
{
    QTest::addColumn<unsigned>("seed");
    for (int seed = 0; seed < std::max(8, qEnvironmentVariableIntValue("LEADLINE_SEEDS")); ++seed) {
        QTest::addRow("%d", seed) << static_cast<unsigned>(seed);
    }
}

void LocalSurfaceTest::aCutSurveyHasTheSurfaceOfTheWhole()
{
    QFETCH(unsigned, seed);
    const unsigned kind = seed / 2 % 4;
    PointCloud cloud = surveyOfKind(kind, seed);
    const Survey whole(cloud);
    // The part keeps the survey's western and southern edges.
    std::mt19937 engine(seed);
    const Point corner = whole.soundings.bounds().min;
    const Box window{corner - Point{100, 100}, corner + Point{650.0 + engine() % 200, 650.0 + engine() % 200}};
    cloud.keepIf([&](Point p) { return window.contains(p); });
    std::ranges::reverse(cloud.positions);
    std::ranges::reverse(cloud.depths);
    const Soundings soundings(cloud);
    const Survey part(soundings, findCoverageOfPart(soundings, patternOf(whole.soundings, {}), {}, {}));

    const Surface expected = smoothedSurfaceOf(whole);
    setThreadLimit(1);
    const Surface surface = smoothedSurfaceOf(part);
    // 20 mm of chart from the cut.
    constexpr double reachMetres = 300;
    const Box compared{window.min, window.max - Point{reachMetres, reachMetres}};
    QVERIFY(rmsChangeMetres(surface) > 0.01);
    QVERIFY(contentsOf(expected, compared).size() > 4000);
    QVERIFY(contentsOf(surface, compared) == contentsOf(expected, compared));
    QVERIFY(contentsOf(smoothedSurfaceOf(whole), Box::everything()) == contentsOf(expected, Box::everything()));
}

void LocalSurfaceTest::aCutSurveyHasTheLimitAndChannelsOfTheWhole()
{
    for (unsigned seed = 1; seed <= 3; ++seed) {
        // 200 mm of a winding channel through a flat with a ragged edge.
        const auto flat = [&](Point p) {
            const bool isChannel = std::abs(p.y - 150 - 40 * std::sin(p.x / 70 + seed)) < 15;
            return p.y > 290 + 25 * std::sin(p.x / 45 + seed) ? NAN : (isChannel ? 6 : 1) + 0.4 * std::sin(p.x * p.y);
        };
        PointCloud cloud = gridOf(500, 81, 4, flat, utmOrigin);
        const Box compared{utmOrigin + Point{800, -50}, utmOrigin + Point{1200, 400}};
        const SurveyPattern pattern = patternOf(Soundings(cloud), {});
        const auto contents = [&] {
            const Soundings soundings(cloud);
            const auto survey =
                std::make_shared<const Survey>(soundings, findCoverageOfPart(soundings, pattern, {}, {}));
            Project project;
            project.settings = plainSettings(10'000, {2, 5});
            const Draft draft = withStep(buildDraft(project, survey), SmoothStep{10});
            std::vector<Point> lanes;
            for (const Channel& channel : draft.channels->channels) {
                std::ranges::copy_if(channel.centreLine, std::back_inserter(lanes),
                                     [&](Point p) { return compared.contains(p); });
            }
            std::ranges::sort(lanes, isWestOf);
            return std::pair(lanes, contentsOf(*draft.surface, compared));
        };
        const auto [lanes, surface] = contents();
        cloud.keepIf([window = compared.grown(450 + 10 * seed)](Point p) { return window.contains(p); });
        const auto [lanesOfPart, surfaceOfPart] = contents();
        QVERIFY(lanes.size() > 150);
        QVERIFY(lanesOfPart == lanes);
        QVERIFY(surfaceOfPart == surface);
    }
}

void LocalSurfaceTest::theCellsOfAGridAreThoseThatDelaunayChooses()
{
    for (unsigned seed = 1; seed <= 4; ++seed) {
        std::mt19937 engine(seed);
        const auto holed = [&](Point p) {
            return distance(p, {200, 250}) < 40 || engine() % 60 == 0 ? NAN : rolling(p);
        };
        PointCloud cloud = gridOf(120, 100, 3.5 + seed, holed, utmOrigin);
        cloud.append(moved(scatterOf(60, 300, rolling, seed), utmOrigin));
        const Survey survey(cloud);
        const ChartScale scale{survey.coverage.spacingMetres / (0.8 + 0.16 * seed) / surfaceSpacingMm * 1000};
        const Surface surface = buildChartSurface(survey, scale);
        QVERIFY(isDelaunay(*surface.mesh, areaOf(survey.coverage.polygons)));
        QVERIFY(std::ranges::none_of(surface.mesh->outlineEdges(), [&](const Edge& edge) {
            return survey.coverage.outline.nearest(surface.mesh->points()[edge[0]], 1e-6) == nullptr;
        }));
        cloud.positions.push_back(survey.coverage.polygons.front().rings.front().front());
        const auto cells = findSolidCells(cloud.positions, cloud.size() - 1, survey.coverage);
        QVERIFY(cells && cells->triangles.size() > cloud.size());
    }
}

void LocalSurfaceTest::manyPassesEqualOneAtATime()
{
    const Surface start = buildChartSurface(Survey(surveyOfKind(2, 1)), {7'000});
    QVERIFY(start.depths.size() > 100'000);
    for (const Region& region : {Region{}, Region{Polygons{polygonOf({{-300, -400}, {500, 600}})}, {}}}) {
        const SmoothingKernel kernel(start, verticesOf(*start.mesh, region), OutlineRule::Follow, 0.5);
        std::vector<double> together = start.depths;
        std::vector<double> singly = start.depths;
        kernel.run(together, 37);
        for (int pass = 0; pass < 37; ++pass) {
            kernel.run(singly, 1);
        }
        QVERIFY(together != start.depths);
        QVERIFY(together == singly);
    }
}

QTEST_GUILESS_MAIN(LocalSurfaceTest)
#include "LocalSurfaceTest.moc"
