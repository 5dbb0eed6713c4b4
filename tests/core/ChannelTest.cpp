#include "core/base/Shape.h"
#include "core/project/Features.h"
#include "core/project/Probes.h"
#include "core/soundings/Borrowing.h"
#include "core/soundings/Ladder.h"
#include "core/soundings/Validation.h"
#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"

#include <random>

using namespace leadline;
using namespace leadline::test;

namespace {

// All at 1:10 000, where a millimetre of chart is 10 m.

Draft smoothedDraft(const DepthFunction& depthAt, std::vector<double> levels, const std::vector<Step>& first = {})
{
    Draft draft = draftOf(gridOf(201, 121, 3, depthAt), {.scale = {10'000}, .levelsMetres = std::move(levels)});
    for (const Step& step : first) {
        draft = withStep(draft, step);
    }
    return withStep(draft, SmoothStep{defaultSmoothingPasses});
}

/// A flat of 1 m between two basins, cut along y = 180 by a channel of 6 m with a sill of 4.2 m at x = 360.
double cutFlat(Point p, double widthMetres)
{
    if (std::abs(p.x - 300) > 200) {
        return 6;
    }
    return std::abs(p.y - 180) < widthMetres / 2 ? 6 - 1.8 * bump({p.x, 0}, {360, 0}, 30) : 1;
}

double leastPromiseAlong(const Chart& chart, const Polyline& line)
{
    double least = infinity;
    for (const Point point : subdivided(line, 2)) {
        least = std::min(least, promisedAt(chart, point).value_or(-infinity));
    }
    return least;
}

Polyline throughTheFlat()
{
    return {{80, 180}, {520, 180}};
}

std::ptrdiff_t findingsOf(const Compilation& result, FindingKind kind)
{
    return std::ranges::count(result.findings, kind, &Finding::kind);
}

std::vector<double> figuresIn(const Chart& chart, const Box& box)
{
    std::vector<double> depths;
    for (const ChartedSounding& figure : chart.soundings) {
        if (box.contains(figure.position)) {
            depths.push_back(figure.chartedMetres);
        }
    }
    return depths;
}

/// Two mounds of 4 m on a bank of 8 m, in water of 12 m.
double twinMounds(Point p)
{
    return 12 - 4 * std::min(1.0, 3 * bump(p, {300, 180}, 120)) - 4 * bump(p, {255, 180}, 35) -
           4 * bump(p, {345, 180}, 35);
}

std::size_t featureAt(const FeatureTree& tree, const Chart& chart, Point place)
{
    return tree.featureOfArea[AreaLocator(chart.isobaths).areaAt(place)];
}

Compilation aggregatedMounds(const std::vector<Step>& first)
{
    const Compilation before = compile(smoothedDraft(twinMounds, {5, 10}, first));
    const FeatureTree tree = featureTreeOf(before.draft, *before.chart);
    const std::array mounds{featureAt(tree, *before.chart, {255, 180}), featureAt(tree, *before.chart, {345, 180})};
    return compile(
        withStep(before.draft, stepByHand(FeatureOperator::Aggregate, mounds, tree, before.draft, *before.chart)));
}

} // namespace

class ChannelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aChannelHasItsLineSillAndControllingDepth();
    void openWaterAndAFieldOfRocksAreNoChannels();
    void smoothingSparesItAtWhateverLevelsAreChosen();
    void aShoalBesideItGrowsAway();
    void anIntermediateContourGivesWay();
    void itGetsItsControllingDepthAndFiguresAlongIt();
    void oneThatMustCloseIsAFindingWithTheDepthLost();
    void deepsAndShoalsGetTheirFiguresAndFillKeepsOffTheLines();
    void fixingAHiddenShoalPinsItsLeastDepth();
    void aShoalThatMayNotBeShownBorrowsAFigureNearby();
    void anAggregatedShoalStaysAFeature();
    void operatorsByHandKeepOutOfProtectedZones();
    void protectedLinesAreLegibleAndGiveLittleAway();
    void windingChannelsStayOpenAndSafe();
};

void ChannelTest::aChannelHasItsLineSillAndControllingDepth()
{
    const Compilation result = compile(smoothedDraft([](Point p) { return cutFlat(p, 20); }, {2}));
    QCOMPARE(result.chart->channels.size(), 1U);
    const Channel& channel = result.chart->channels.front();
    QCOMPARE(channel.levelMetres, 2.0);
    QCOMPARE(channel.controllingMetres, 4.2);
    EXPECT_NEAR(channel.sill.x, 360, 4);
    EXPECT_NEAR(channel.widthMetres, 21, 4);
    EXPECT_NEAR(lengthOf(channel.centreLine), 400, 10);
    EXPECT_NEAR(boundsOf(channel.centreLine).centre().y, 180, 3);
}

void ChannelTest::openWaterAndAFieldOfRocksAreNoChannels()
{
    const auto rocks = [](Point p) {
        const bool inField = Box{{150, 90}, {450, 270}}.contains(p);
        return inField && length({std::remainder(p.x, 30), std::remainder(p.y, 30)}) < 4 ? 1 : 6;
    };
    QVERIFY(channelsOf(smoothedDraft(rocks, {2}))->channels.empty());
}

void ChannelTest::smoothingSparesItAtWhateverLevelsAreChosen()
{
    const Draft draft = smoothedDraft([](Point p) { return cutFlat(p, 14); }, {3});
    QCOMPARE(leastPromiseAlong(*trace(draft).chart, throughTheFlat()), 3.0);
    QCOMPARE(leastPromiseAlong(*compile(draft).chart, throughTheFlat()), 3.0);

    const Draft unaware = smoothedDraft([](Point p) { return cutFlat(p, 14); }, {10});
    QVERIFY(*unaware.surface->depthAt({200, 180}) < 3);
    QVERIFY(withSettings(unaware, draft.project.settings).surface->depths == draft.surface->depths);
}

void ChannelTest::aShoalBesideItGrowsAway()
{
    const Point rock{240, 192};
    const Compilation result =
        compile(smoothedDraft([&](Point p) { return p == rock ? -0.5 : cutFlat(p, 16); }, {0, 2}));
    QCOMPARE(faultsOf(result), "");
    QCOMPARE(leastPromiseAlong(*result.chart, throughTheFlat()), 2.0);
    QCOMPARE(promisedAt(*result.chart, rock + Point{0, 25}), -0.5);
    QCOMPARE(findingsOf(result, FindingKind::SmallRing), 0);
    QCOMPARE(findingsOf(result, FindingKind::ClosedChannel), 0);
}

void ChannelTest::anIntermediateContourGivesWay()
{
    const Compilation result = compile(smoothedDraft([](Point p) { return cutFlat(p, 28); }, {2, 3, 4}));
    QCOMPARE(faultsOf(result), "");
    QCOMPARE(leastPromiseAlong(*result.chart, throughTheFlat()), 4.0);
    QVERIFY(SegmentIndex(linesAt(*result.chart, 3)).distanceTo({200, 180}, 50) == 50);
    QVERIFY(SegmentIndex(linesAt(*result.chart, 4)).distanceTo({200, 180}) < 14);
}

void ChannelTest::itGetsItsControllingDepthAndFiguresAlongIt()
{
    const Compilation result = compile(smoothedDraft([](Point p) { return cutFlat(p, 30); }, {2}));
    const std::vector<double> figures = figuresIn(*result.chart, {{110, 170}, {490, 190}});
    QVERIFY(figures.size() >= 3);
    QCOMPARE(std::ranges::min(figures), 4.2);
    QCOMPARE(findingsOf(result, FindingKind::HiddenShoal), 0);
}

void ChannelTest::oneThatMustCloseIsAFindingWithTheDepthLost()
{
    const Draft draft = smoothedDraft([](Point p) { return cutFlat(p, 20); }, {2});
    const FeatureStep bar{FeatureOperator::Deform, {{2, {polygonOf({{190, 160}, {220, 200}})}}}};
    const Compilation result = compile(withStep(draft, bar));
    QCOMPARE(findingsOf(result, FindingKind::ClosedChannel), 1);
    const Finding& finding = *std::ranges::find(result.findings, FindingKind::ClosedChannel, &Finding::kind);
    EXPECT_NEAR(finding.places.front().x, 205, 10);
    EXPECT_NEAR(finding.magnitude, 3.2, 1e-9);
    EXPECT_TEXT(finding.message, "3.2 m is lost");
}

void ChannelTest::deepsAndShoalsGetTheirFiguresAndFillKeepsOffTheLines()
{
    for (const unsigned seed : {2U, 3U}) {
        const Compilation result =
            compile(draftOf(randomSeabed(seed), {.scale = {10'000}, .levelsMetres = {5, 8, 10, 12, 15}}));
        const Chart& chart = *result.chart;
        const AreaLocator locator(chart.isobaths);
        const Soundings& soundings = result.draft.survey->soundings;
        const auto extremes = extremesOfAreas(chart.isobaths, soundings, areasOfSoundings(locator, soundings));
        std::vector<bool> hasFigure(extremes.size());
        for (const ChartedSounding& figure : chart.soundings) {
            const AreaId area = locator.areaAt(figure.position);
            hasFigure[area] = true;
            if (figure.role == Role::Shoal) {
                QCOMPARE(figure.chartedMetres, chartedDepth(soundings.depths()[*extremes[area].shoalest]));
            } else if (figure.role == Role::Fill) {
                const Box ink = Figure(figure.chartedMetres).bounds();
                const Shape box(polygonOf({figure.position + ink.min * 10, figure.position + ink.max * 10}));
                QVERIFY(std::ranges::all_of(contoursOf(chart), [&](const ContourFeature& contour) {
                    return box.distanceTo(Shape(std::vector<Polyline>{contour.points})) > 0;
                }));
            }
        }
        for (std::size_t id = 0; id < hasFigure.size(); ++id) {
            const DepthArea& area = chart.isobaths.areas[id];
            QVERIFY(hasFigure[id] || !isExtremeArea(chart.isobaths, area, false) ||
                    !holdsCircle(chart.isobaths.polygonOf(area), 30));
        }
    }
}

void ChannelTest::fixingAHiddenShoalPinsItsLeastDepth()
{
    const Point top{300, 180};
    const Draft draft = smoothedDraft([&](Point p) { return 6 - 5.3 * bump(p, top, 60); }, {2});
    const Compilation without = compile(withStep(draft, SoundingStep{{{top, false}}}));
    const auto fix = fixFor({FindingKind::HiddenShoal, {top + Point{18, 0}}, {}}, without);
    QVERIFY(std::get<SoundingStep>(*fix).edits == (std::vector<SoundingEdit>{{top, true}}));
}

void ChannelTest::aShoalThatMayNotBeShownBorrowsAFigureNearby()
{
    const Point top{300, 180};
    const Point flank{321, 180};
    const Compilation compiled = compile(smoothedDraft([&](Point p) { return 12 - 0.75 * bump(p, top, 30); }, {5}));
    const ScaledSoundings source = scaledSoundingsOf(compiled.draft);
    const Isobaths& isobaths = compiled.chart->isobaths;
    PointCloud few;
    for (const Point place : {Point{0, 0}, Point{600, 0}, Point{0, 360}, Point{600, 360}, flank}) {
        few.add(place, source.depth(*source.soundings.nearest(place)));
    }
    const Soundings soundings(std::move(few));
    const ScaledSoundings allowed{soundings, source.scale};
    Selection corners;
    for (SoundingId id = 0; id < soundings.size(); ++id) {
        if (allowed.at(id) != flank) {
            corners.push_back({id, Role::Fill});
        }
    }
    const auto hiddenBy = [&](const Selection& selection) {
        return findHiddenShoals(source, selectionOf(source, allowed.chart(selection)), isobaths).size();
    };
    QVERIFY(hiddenBy(corners) > 0);
    const Selection supported = withBorrowedSupport(corners, allowed, source, {&isobaths});
    QCOMPARE(supported.size(), 5U);
    QCOMPARE(hiddenBy(supported), 0U);
}

void ChannelTest::anAggregatedShoalStaysAFeature()
{
    const Compilation result = aggregatedMounds({});
    QCOMPARE(linesAt(*result.chart, 5).size(), 1U);
    const FeatureTree tree = featureTreeOf(result.draft, *result.chart);
    const Feature& shoal = tree.features[featureAt(tree, *result.chart, {300, 180})];
    QCOMPARE(shoal.type, FeatureType::Eminence);
    QCOMPARE(shoal.levelMetres, 5.0);
}

void ChannelTest::operatorsByHandKeepOutOfProtectedZones()
{
    const Compilation result = aggregatedMounds({ProtectStep{{polygonOf({{290, 0}, {310, 360}})}}});
    QCOMPARE(faultsOf(result), "");
    QCOMPARE(leastPromiseAlong(*result.chart, {{300, 140}, {300, 220}}), 5.0);
    EXPECT_TEXT(errorOf([] { aggregatedMounds({ProtectStep{{polygonOf({{0, 0}, {600, 360}})}}}); }), "protected zone");
}

void ChannelTest::protectedLinesAreLegibleAndGiveLittleAway()
{
    const auto jagged = [](Point p) {
        return 10 + (p.x - 300) / 20 + 0.3 * std::sin(p.y / 2.1) + 0.2 * std::sin(p.y * p.x);
    };
    const Compilation result =
        compile(smoothedDraft(jagged, {10}, {ProtectStep{{polygonOf({{200, -50}, {400, 400}})}}}));
    QCOMPARE(faultsOf(result), "");
    const std::vector<Polyline> raw = linesAt(*trace(result.draft).chart, 10);
    const Polyline line = std::ranges::max(linesAt(*result.chart, 10), {}, &Polyline::size);
    QVERIFY(lengthOf(line) < 0.8 * lengthOf(std::ranges::max(raw, {}, &Polyline::size)));
    const SegmentIndex before(raw);
    std::size_t corners = 0;
    for (std::size_t i = 2; i < line.size(); ++i) {
        EXPECT_NEAR(before.distanceTo(line[i]), 0, 7);
        corners += dot(normalised(line[i] - line[i - 1]), normalised(line[i - 1] - line[i - 2])) < 0.7 ? 1 : 0;
    }
    QVERIFY2(10 * corners < line.size(), qPrintable(QString::number(corners)));
}

void ChannelTest::windingChannelsStayOpenAndSafe()
{
    for (int seed = 0; seed < std::max(4, qEnvironmentVariableIntValue("LEADLINE_SEEDS")); ++seed) {
        std::mt19937 engine(seed);
        const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(engine); };
        const double width = between(24, 40);
        const double swing = between(10, 50);
        const double phase = between(0, 6);
        const auto middleAt = [&](double x) { return 180 + swing * std::sin(x / 70 + phase); };
        const auto depthAt = [&](Point p) {
            const bool isRock = between(0, 1) < 0.003;
            return std::abs(p.y - middleAt(p.x)) < width / 2 ? between(5.2, 6) : between(0.3, 1.5) - (isRock ? 2 : 0);
        };
        const Compilation result = compile(smoothedDraft(depthAt, {0, 2, 3, 5}));
        QVERIFY2(faultsOf(result).isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(faultsOf(result))));
        QCOMPARE(findingsOf(result, FindingKind::HiddenShoal), 0);
        const Channel deepest = std::ranges::max(result.chart->channels, {}, [](const Channel& channel) {
            return std::pair(channel.levelMetres, channel.centreLine.size());
        });
        QVERIFY2(boundsOf(deepest.centreLine).width() > 550, qPrintable(QString("seed %1").arg(seed)));
        QVERIFY2(leastPromiseAlong(*result.chart, deepest.centreLine) == 5, qPrintable(QString("seed %1").arg(seed)));
    }
}

QTEST_GUILESS_MAIN(ChannelTest)
#include "ChannelTest.moc"
