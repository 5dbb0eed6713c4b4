#include "core/base/Shape.h"
#include "core/generalise/Memo.h"
#include "core/generalise/Shoals.h"
#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"

using namespace leadline;
using namespace leadline::test;

namespace {

// All at 1:10 000, where a millimetre of chart is 10 m.

Compilation generalised(const DepthFunction& depthAt, std::vector<double> levels, const std::vector<Step>& steps = {},
                        double safetyContourMetres = 100)
{
    ChartSettings settings = plainSettings(10'000, std::move(levels));
    settings.generalise = true;
    settings.safetyContourMetres = safetyContourMetres;
    Draft draft = draftOf(gridOf(161, 161, 2.5, depthAt), settings);
    for (const Step& step : steps) {
        draft = withStep(draft, step);
    }
    return compile(draft);
}

/// Falls by a metre for each metre outside a circle.
double mesa(Point p, Point centre, double radiusMetres, double topMetres)
{
    return std::min(20.0, topMetres + std::max(0.0, distance(p, centre) - radiusMetres));
}

constexpr Point middle{200, 200};

bool logged(const Compilation& result, FeatureType type, Conflict conflict, Relation relation,
            std::optional<Action> action)
{
    return std::ranges::any_of(result.chart->log.entries, [&](const LogEntry& e) {
        return e.type == type && e.conflict == conflict && e.relation == relation && e.action == action;
    });
}

std::ptrdiff_t countOf(const Compilation& result, FindingKind kind)
{
    return std::ranges::count(result.findings, kind, &Finding::kind);
}

double gapBetween(const std::vector<Polyline>& a, const std::vector<Polyline>& b)
{
    return Shape(a).distanceTo(Shape(b));
}

FeatureTree treeOf(const Compilation& result)
{
    return buildFeatureTree(result.chart->isobaths, result.draft.survey->soundings);
}

Compilation byHand(const Compilation& before, FeatureOperator op, const std::vector<Point>& places)
{
    const FeatureTree tree = treeOf(before);
    std::vector<std::size_t> features;
    features.reserve(places.size());
    for (const Point place : places) {
        features.push_back(tree.featureOfArea[AreaLocator(before.chart->isobaths).areaAt(place)]);
    }
    return compile(withStep(before.draft, FeatureStep{op, applyByHand(op, features, tree, before.chart->isobaths,
                                                                      {{}, before.chart->scale})}));
}

/// An eminence of two levels in the west, one of one level beside it, and a pit in the east, on a 12 m seabed.
Compilation threeFeatures()
{
    return generalised(
        [](Point p) {
            return 12 - 9 * bump(p, {100, 200}, 45) - 4 * bump(p, {210, 200}, 28) + 8 * bump(p, {320, 200}, 40);
        },
        {5, 10, 15});
}

} // namespace

class GeneraliseTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void plansAreThoseOfTable5();
    void theTreeClassifiesClosedAndOpenContours();
    void aSmallDepressionIsDeleted();
    void adjacentDepressionsAreDeformedApart();
    void aDepressionGivesWayToItsParentOrGoes();
    void aSmallEminenceIsEnlargedAboutItsLeastDepth();
    void aPinnacleKeepsOneRingWithItsShoalestLevel();
    void aSmallEminenceBesideALargeOneIsAggregated();
    void adjacentEminencesAreAggregated();
    void shoalsWhoseFiguresWouldCollideAreAggregated();
    void anEminenceIsDeformedForItsDescendantAndNotTheReverse();
    void aCliffLosesItsMiddleContoursButNotItsAreasOrSafetyContour();
    void theSnakeSmoothsAndThinsTowardsDeepWater();
    void protectedZonesStayAndTheConflictIsReported();
    void aLineDrawnByHandStaysWhereItWasPut();
    void aClosedChannelIsReported();
    void operatorsApplyByHand();
    void aLocalEditRedoesOnlyTheFeaturesNearby();
    void aSmallerScaleNeverShowsDeeperWater();
};

void GeneraliseTest::plansAreThoseOfTable5()
{
    using enum Action;
    using Plans = std::vector<Action>;
    QCOMPARE(plansFor(Conflict::Area, FeatureType::Depression, Relation::None), Plans{Delete});
    QCOMPARE(plansFor(Conflict::Distance, FeatureType::Depression, Relation::Adjacent), (Plans{Deform, Delete}));
    QCOMPARE(plansFor(Conflict::Distance, FeatureType::Depression, Relation::Parent), (Plans{Deform, Delete}));
    QCOMPARE(plansFor(Conflict::Distance, FeatureType::Depression, Relation::Descendant), Plans{});
    QCOMPARE(plansFor(Conflict::Area, FeatureType::Eminence, Relation::None), (Plans{Caricature, Aggregate}));
    QCOMPARE(plansFor(Conflict::Distance, FeatureType::Eminence, Relation::Adjacent), Plans{Aggregate});
    QCOMPARE(plansFor(Conflict::Distance, FeatureType::Eminence, Relation::Parent), Plans{});
    QCOMPARE(plansFor(Conflict::Distance, FeatureType::Eminence, Relation::Descendant), Plans{Deform});
}

void GeneraliseTest::theTreeClassifiesClosedAndOpenContours()
{
    const FeatureTree tree = treeOf(threeFeatures());
    QCOMPARE(tree.features.size(), 4U);
    QCOMPARE(std::ranges::count(tree.features, FeatureType::Eminence, &Feature::type), 2);
    QCOMPARE(std::ranges::count(tree.features, FeatureType::Depression, &Feature::type), 1);
    const Feature tallest = std::ranges::max(std::span(tree.features).subspan(1), {}, &Feature::heightMetres);
    QCOMPARE(tallest.areas.size(), 2U);
    EXPECT_NEAR(tallest.heightMetres(), 7, 0.01);
    QCOMPARE(tallest.leastDepthAt, (Point{100, 200}));
    EXPECT_NEAR(tallest.areaSquareMetres, M_PI * 56 * 56, 600);

    // A bank along the edge with a lagoon in it is neither.
    const FeatureTree open = treeOf(generalised(
        [](Point p) {
            return p.x < 150 && distance(p, {70, 200}) > 40 ? 3 : 12;
        },
        {5}));
    QCOMPARE(open.features.size(), 3U);
    QCOMPARE(open.features[1].type, FeatureType::Undefined);
    QCOMPARE(open.features[2].type, FeatureType::Depression);
    QCOMPARE(open.features[2].parent, 1U);
}

void GeneraliseTest::aSmallDepressionIsDeleted()
{
    const Compilation result = generalised(
        [](Point p) {
            return distance(p, {100, 200}) < 12 || distance(p, {300, 200}) < 40 ? 14 : 8;
        },
        {10});
    QCOMPARE(promisedAt(*result.chart, {100, 200}), 8.0);
    QCOMPARE(promisedAt(*result.chart, {300, 200}), 10.0);
    QVERIFY(logged(result, FeatureType::Depression, Conflict::Area, Relation::None, Action::Delete));
}

void GeneraliseTest::adjacentDepressionsAreDeformedApart()
{
    const Compilation result =
        generalised([](Point p) { return distance(p, middle) < 90 && p.x != 200 ? 14 : 9.5; }, {10});
    QCOMPARE(faultsOf(result), "");
    const auto rings = linesAt(*result.chart, 10);
    QCOMPARE(rings.size(), 2U);
    EXPECT_NEAR(gapBetween({rings[0]}, {rings[1]}), 6, 1.5);
}

void GeneraliseTest::aDepressionGivesWayToItsParentOrGoes()
{
    const auto pit = [](double radius) {
        return generalised([=](Point p) { return distance(p, middle) < radius ? 20 : 3; }, {5, 10});
    };
    const Compilation wide = pit(60);
    QVERIFY(gapBetween(linesAt(*wide.chart, 5), linesAt(*wide.chart, 10)) > 4.6);
    QVERIFY(logged(wide, FeatureType::Depression, Conflict::Distance, Relation::Parent, Action::Deform));
    // The parent does not move for its descendant.
    QCOMPARE(linesAt(*wide.chart, 5),
             linesAt(*generalised([](Point p) { return distance(p, middle) < 60 ? 20 : 3; }, {5}).chart, 5));
    const Compilation narrow = pit(24);
    QCOMPARE(linesAt(*narrow.chart, 5).size(), 1U);
    QVERIFY(linesAt(*narrow.chart, 10).empty());
}

void GeneraliseTest::aSmallEminenceIsEnlargedAboutItsLeastDepth()
{
    const Compilation result = generalised(
        [](Point p) {
            return p == Point{190, 200} ? 4 : mesa(p, middle, 9, 8.5);
        },
        {10});
    QCOMPARE(faultsOf(result), "");
    EXPECT_NEAR(SegmentIndex(linesAt(*result.chart, 10)).distanceTo({190, 200}), 20.5, 0.8);
    QVERIFY(logged(result, FeatureType::Eminence, Conflict::Area, Relation::None, Action::Caricature));
}

void GeneraliseTest::aPinnacleKeepsOneRingWithItsShoalestLevel()
{
    const auto pinnacle = [](Point p) { return p == middle ? 3 : 20; };
    const Compilation result = generalised(pinnacle, {5, 10, 15});
    QCOMPARE(faultsOf(result), "");
    QCOMPARE(result.chart->isobaths.contours().size(), 1U);
    QCOMPARE(linesAt(*result.chart, 5).size(), 1U);
    QCOMPARE(promisedAt(*result.chart, {200, 230}), 15.0);
    QCOMPARE(linesAt(*generalised(pinnacle, {5, 10, 15}, {}, 10).chart, 10).size(), 1U);
}

void GeneraliseTest::aSmallEminenceBesideALargeOneIsAggregated()
{
    const Compilation result = generalised(
        [](Point p) {
            return p == Point{270, 200} ? 6 : mesa(p, middle, 50, 8);
        },
        {10});
    QCOMPARE(linesAt(*result.chart, 10).size(), 1U);
    QCOMPARE(promisedAt(*result.chart, {286, 200}), 10.0);
    QVERIFY(logged(result, FeatureType::Eminence, Conflict::Area, Relation::None, Action::Aggregate));
}

void GeneraliseTest::adjacentEminencesAreAggregated()
{
    const auto apart = [](double gap) {
        return generalised(
            [=](Point p) {
                return std::min(mesa(p, {150 - gap / 2, 200}, 48, 8), mesa(p, {250 + gap / 2, 200}, 48, 8));
            },
            {10});
    };
    QCOMPARE(linesAt(*apart(7).chart, 10).size(), 1U);
    QVERIFY(logged(apart(7), FeatureType::Eminence, Conflict::Distance, Relation::Adjacent, Action::Aggregate));
    QCOMPARE(linesAt(*apart(15).chart, 10).size(), 2U);
}

void GeneraliseTest::shoalsWhoseFiguresWouldCollideAreAggregated()
{
    const Compilation result = generalised(
        [](Point p) {
            return p == Point{170, 200} || p == Point{225, 200} ? 12.4 : 20;
        },
        {15});
    QCOMPARE(linesAt(*result.chart, 15).size(), 1U);
}

void GeneraliseTest::anEminenceIsDeformedForItsDescendantAndNotTheReverse()
{
    const Compilation result = generalised([](Point p) { return distance(p, middle) < 80 ? 3 : 14; }, {5, 10});
    EXPECT_NEAR(gapBetween(linesAt(*result.chart, 5), linesAt(*result.chart, 10)), 5.3, 0.7);
    EXPECT_NEAR(SegmentIndex(linesAt(*result.chart, 5)).distanceTo(middle), 80, 2);
    QVERIFY(logged(result, FeatureType::Eminence, Conflict::Distance, Relation::Descendant, Action::Deform));
}

void GeneraliseTest::aCliffLosesItsMiddleContoursButNotItsAreasOrSafetyContour()
{
    const auto cliff = [](Point p) { return p.x < 200 ? 1 : 30; };
    const Compilation result = generalised(cliff, {2, 5, 10, 15, 20});
    QCOMPARE(faultsOf(result), "");
    QCOMPARE(result.chart->isobaths.areas.size(), 6U);
    for (const double level : {5, 10, 15}) {
        QVERIFY(SegmentIndex(linesAt(*result.chart, level)).distanceTo(middle) > 150);
    }
    EXPECT_NEAR(gapBetween(linesAt(*result.chart, 2), linesAt(*result.chart, 20)), 5.5, 1);
    EXPECT_NEAR(lengthOf(linesAt(*generalised(cliff, {2, 5, 10, 15, 20}, {}, 10).chart, 10).at(0)), 401, 2);
}

void GeneraliseTest::theSnakeSmoothsAndThinsTowardsDeepWater()
{
    const auto jagged = [](Point p) {
        return 10 + (p.x - 200) / 20 + 0.3 * std::sin(p.y / 2.1) + 0.2 * std::sin(p.y * p.x);
    };
    const Compilation result = generalised(jagged, {10});
    QCOMPARE(faultsOf(result), "");
    const Polyline line = linesAt(*result.chart, 10).at(0);
    EXPECT_NEAR(lengthOf(line), 410, 12);
    // The outline cuts the first and last segments wherever it meets them.
    for (std::size_t i = 2; i + 1 < line.size(); ++i) {
        QVERIFY(distance(line[i - 1], line[i]) >= 10 * vertexSpacingMm);
        QVERIFY(dot(normalised(line[i] - line[i - 1]), normalised(line[i - 1] - line[i - 2])) > 0.8);
        QVERIFY(line[i].x < 218); // The jags reach 212.
    }
}

void GeneraliseTest::protectedZonesStayAndTheConflictIsReported()
{
    const auto rock = [](Point p) { return p == middle ? 4 : 20; };
    const Compilation result = generalised(rock, {10}, {ProtectStep{{polygonOf({{208, 0}, {260, 400}})}}});
    QCOMPARE(faultsOf(result), "");
    QCOMPARE(promisedAt(*result.chart, {209, 200}), 10.0);
    QCOMPARE(countOf(result, FindingKind::UnresolvedConflict), 1);
    QCOMPARE(countOf(result, FindingKind::SmallRing), 1);
}

void GeneraliseTest::aLineDrawnByHandStaysWhereItWasPut()
{
    const ContourMove move{{{202, 120}, {202, 280}}, {{202, 120}, {250, 190}, {225, 200}, {250, 210}, {202, 280}}};
    const Compilation result = generalised([](Point p) { return p.x / 20; }, {10}, {MoveContourStep{10, move}});
    QCOMPARE(faultsOf(result), "");
    QCOMPARE(promisedAt(*result.chart, {236, 200}), 10.0);
    QVERIFY(SegmentIndex(linesAt(*result.chart, 10)).distanceTo({226, 155}) < 1.5);
}

void GeneraliseTest::aClosedChannelIsReported()
{
    const auto basins = [](double width) {
        return generalised(
            [=](Point p) { return std::abs(p.x - 200) > 60 || std::abs(p.y - 200) < width / 2 ? 14 : 6; }, {10});
    };
    QCOMPARE(countOf(basins(20), FindingKind::ClosedChannel), 0);
    const Compilation closed = basins(7);
    QCOMPARE(countOf(closed, FindingKind::ClosedChannel), 1);
    QVERIFY(distance(closed.chart->log.closedChannels.front().place, middle) < 10);
}

void GeneraliseTest::operatorsApplyByHand()
{
    using enum FeatureOperator;
    const Compilation before = threeFeatures();
    const Point west{100, 200};
    const Point beside{210, 200};
    const Point pit{320, 200};
    const auto room = [](const Compilation& result, double level, Point at) {
        return SegmentIndex(linesAt(*result.chart, level)).distanceTo(at);
    };
    QCOMPARE(promisedAt(*byHand(before, Delete, {pit}).chart, pit), 10.0);
    EXPECT_NEAR(room(byHand(before, Deform, {beside}), 10, beside), room(before, 10, beside) + 5, 1);
    EXPECT_NEAR(room(byHand(before, Deform, {pit}), 15, pit), room(before, 15, pit) - 5, 1);
    EXPECT_NEAR(room(byHand(before, Enlarge, {beside}), 10, beside), room(before, 10, beside) + 5, 1);
    QCOMPARE(linesAt(*byHand(before, Aggregate, {west, beside}).chart, 10).size(), 1U);
    QCOMPARE(promisedAt(*byHand(before, ChangeDepth, {beside}).chart, beside), 3.0);
    const Compilation caricature = byHand(before, Caricature, {west});
    QCOMPARE(faultsOf(caricature), "");
    EXPECT_NEAR(room(caricature, 5, west), room(before, 10, west), 2);

    const Compilation notched = generalised(
        [](Point p) { return distance(p, middle) < 90 && (p.x < 200 || std::abs(p.y - 200) > 12) ? 5 : 14; }, {10});
    QCOMPARE(promisedAt(*notched.chart, {240, 200}), 10.0);
    QCOMPARE(promisedAt(*byHand(notched, Smooth, {{150, 200}}).chart, {240, 200}), 5.0);

    EXPECT_TEXT(errorOf([&] { byHand(before, Delete, {west}); }), "Only a depression");
    EXPECT_TEXT(errorOf([&] { byHand(before, Caricature, {pit}); }), "eminences only");
    EXPECT_TEXT(errorOf([&] { byHand(before, Aggregate, {west}); }), "two or more");
}

void GeneraliseTest::aLocalEditRedoesOnlyTheFeaturesNearby()
{
    const auto mounds = [](Point p) {
        return 14 - 8 * bump({std::remainder(p.x - 50, 100), std::remainder(p.y - 50, 100)}, {}, 30);
    };
    const Draft draft = draftOf(gridOf(161, 161, 2.5, mounds), plainSettings(10'000, {10}));
    const GeneraliseOptions options{draft.project.settings.scale};
    const Generalised first = generalise(trace(draft).chart->isobaths, *draft.survey, options);
    const Isobaths edited =
        trace(withStep(draft, SmoothStep{50, Polygons{polygonOf({{10, 10}, {90, 90}})}})).chart->isobaths;
    const Generalised second = generalise(edited, *draft.survey, options, first.memo.get());
    QCOMPARE(second.memo->snakes.computed(), 1U);
    QCOMPARE(second.memo->snakes.reused(), 15U);
    QVERIFY(second.isobaths == generalise(edited, *draft.survey, options).isobaths);
}

void GeneraliseTest::aSmallerScaleNeverShowsDeeperWater()
{
    ChartSettings settings = plainSettings(15'000, {5, 8, 10, 12, 15});
    settings.generalise = true;
    const Draft large = withStep(draftOf(randomSeabed(9), settings), SmoothStep{10});
    std::shared_ptr<const Chart> larger = compile(large).chart;
    for (const double denominator : {18'000, 40'000}) {
        settings.largerScales.push_back(std::exchange(settings.scale, {denominator}));
        const Compilation smaller = compile(withSettings(large, settings));
        QCOMPARE(faultsOf(smaller), "");
        for (int level = 0; level < larger->isobaths.bands.levelCount(); ++level) {
            const auto shoals = [&](const Chart& chart) {
                return Shape(groundBeside(chart.isobaths, *chart.coverage, level, true));
            };
            const Shape onBoth = shoals(*larger).intersected(Shape(smaller.chart->coverage->polygons));
            EXPECT_NEAR(onBoth.without(shoals(*smaller.chart)).area(), 0, 1e-4);
        }
        larger = smaller.chart;
    }
}

QTEST_GUILESS_MAIN(GeneraliseTest)
#include "GeneraliseTest.moc"
