#include "core/base/Shape.h"
#include "core/project/ProjectFile.h"
#include "core/project/Sources.h"
#include "tests/support/Cli.h"
#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

#include <random>

using namespace leadline;
using namespace leadline::test;

namespace {

// At 1:10 000 unless a test says otherwise: a millimetre of chart is 10 m.

Compilation charted(const PointCloud& cloud, SurveySources sources, const ChartSettings& settings,
                    const Scratch& scratch)
{
    sources.files = {{scratch.writeXyz("survey.xyz", cloud)}};
    sources.files.front().options.sense = VerticalSense::Depth;
    return compile(withStep(startDraft(sources, settings), SmoothStep{defaultSmoothingPasses}));
}

Compilation charted(const PointCloud& cloud, std::vector<double> levels, const SurveySources& sources = {})
{
    return charted(cloud, sources, {.scale = {10'000}, .levelsMetres = std::move(levels)}, Scratch());
}

double level(Point /*unused*/)
{
    return 12;
}

std::ptrdiff_t findingsOf(const Compilation& result, FindingKind kind)
{
    return std::ranges::count(result.findings, kind, &Finding::kind);
}

std::size_t holesIn(const Polygons& polygons)
{
    return ringsOf(polygons).size() - polygons.size();
}

/// A boat that turns at random, and home when it is far out. It keeps off whatever has no depth.
PointCloud wanderingTrack(unsigned seed, int pings, const DepthFunction& depthAt)
{
    std::mt19937 engine(seed);
    std::normal_distribution turn(0.0, 0.12);
    PointCloud cloud;
    Point at{100, 0};
    double heading = 1;
    for (int ping = 0; ping < pings; ++ping) {
        heading += turn(engine);
        const auto ahead = [&] { return at + Point{std::cos(heading), std::sin(heading)} * 1.5; };
        while (length(ahead()) > 200 || std::isnan(depthAt(ahead()))) {
            heading += 0.7;
        }
        at = ahead();
        cloud.add(at, depthAt(at));
    }
    return cloud;
}

Polygon circleOf(Point centre, double radiusMetres)
{
    return Shape(std::vector<Polyline>{{centre}}).buffered(radiusMetres).polygons().front();
}

/// A swath in the west, and east of it lines 150 m apart, on a seabed that deepens northwards.
PointCloud swathAndLines()
{
    const auto slope = [](Point p) { return 5 + p.y / 40; };
    PointCloud cloud = gridOf(60, 80, 5, slope);
    for (int line = 1; line <= 3; ++line) {
        cloud.append(gridOf(1, 200, 2, slope, {295.0 + 150 * line, 0}));
    }
    return cloud;
}

} // namespace

class EdgeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theLimitOfAGridLosesItsStepsAndKeepsAPier();
    void sliversBesideLandAreClosedOnTheSafeSide();
    void aBankAtTheEdgeGivesOneSafetyContour();
    void aStrayIsAFigureInUnsurveyedWater();
    void mixedResolutionsMakeWholeWater();
    void wanderingTracksMakeWholeWaterRoundAnIsland();
    void bridgedGroundIsApproximateInTheExportsToo();
    void aGapLeftOpenNamesTheSetting();
    void theChartRunsUpToTheOutlineOfTheWater();
    void raggedCoastsAndTracksAreSafeAndHaveNoStubs();
};

void EdgeTest::theLimitOfAGridLosesItsStepsAndKeepsAPier()
{
    const auto isPier = [](Point p) { return p.x > 300 && std::abs(p.y - 200) < 9; };
    const Compilation result = charted(gridOf(101, 101, 4,
                                              [&](Point p) {
                                                  return distance(p, {200, 200}) > 190 || isPier(p) ? NAN : 12;
                                              }),
                                       {10});
    QCOMPARE(faultsOf(result), "");
    QCOMPARE(promisedAt(*result.chart, {330, 200}), std::nullopt);
    const Ring& limit = result.chart->coverage->polygons.at(0).rings.at(0);
    std::size_t corners = 0;
    for (std::size_t i = 2; i < limit.size(); ++i) {
        QVERIFY(distance(limit[i], {200, 200}) < 196);
        corners += dot(normalised(limit[i] - limit[i - 1]), normalised(limit[i - 1] - limit[i - 2])) < 0.707 ? 1 : 0;
    }
    QVERIFY2(corners <= 2, qPrintable(QString::number(corners)));
}

void EdgeTest::sliversBesideLandAreClosedOnTheSafeSide()
{
    // The shore is 15 m from the survey in the east, and too far to join in the west.
    const Polygons land{polygonOf({{310, -100}, {400, 400}}), polygonOf({{-100, -100}, {-50, 400}})};
    const Compilation result = charted(gridOf(60, 60, 5, level), {2, 5, 10}, {.files = {}, .land = land});
    QCOMPARE(faultsOf(result), "");
    QCOMPARE(promisedAt(*result.chart, {309.5, 150}), 0.0);
    QCOMPARE(promisedAt(*result.chart, {250, 150}), 10.0);
    QCOMPARE(promisedAt(*result.chart, {-25, 150}), std::nullopt);
}

void EdgeTest::aBankAtTheEdgeGivesOneSafetyContour()
{
    // The survey just catches the top of a bank, every 70 m.
    const auto bank = [](Point p) { return p.x == 0 && std::fmod(p.y, 70) < 10 ? 8 : 12; };
    const Compilation result = charted(gridOf(40, 120, 5, bank), {10});
    QCOMPARE(faultsOf(result), "");
    QCOMPARE(linesAt(*result.chart, 10).size(), 1U);
    QCOMPARE(promisedAt(*result.chart, {25, 300}), 10.0);
}

void EdgeTest::aStrayIsAFigureInUnsurveyedWater()
{
    const Point stray{400, 100};
    PointCloud cloud = gridOf(40, 40, 5, level);
    cloud.add(stray, 1.5);
    const Scratch scratch;
    const Compilation result = charted(cloud, {}, {.scale = {10'000}, .levelsMetres = {5}}, scratch);
    const auto isShownAsFigure = [&](const Compilation& shown) {
        return shown.chart->coverage->polygons.size() == 1 &&
               SegmentIndex(layersOf(*shown.chart).withoutDepths).encloses(stray) &&
               std::ranges::count(shown.chart->soundings, stray, &ChartedSounding::position) == 1 &&
               shown.violations.empty() && shown.hardFindings() == 0;
    };
    QVERIFY(isShownAsFigure(result));
    QVERIFY(isShownAsFigure(compile(withStep(result.draft, SmoothStep{1}), &result)));
    saveProject(result, scratch.filePath("stray.leadline"));
    QVERIFY(isShownAsFigure(openProject(scratch.filePath("stray.leadline")).compilation));

    // Without its figure, nothing on the chart would warn of it.
    QCOMPARE(findingsOf(compile(withStep(result.draft, SoundingStep{{{stray, false}}}), &result),
                        FindingKind::UncoveredSoundings),
             1);
    ChartSettings settings = result.draft.project.settings;
    settings.soundings = false;
    QCOMPARE(promisedAt(*compile(withSettings(result.draft, settings), &result).chart, stray), 1.5);
}

void EdgeTest::mixedResolutionsMakeWholeWater()
{
    PointCloud cloud = gridOf(150, 150, 1, [](Point p) { return distance(p, {70, 70}) < 5 ? NAN : 12; });
    cloud.append(gridOf(12, 19, 8, level, {154, 2}));
    const Survey survey(cloud);
    QCOMPARE(survey.coverage.polygons.size(), 1U);
    QCOMPARE(holesIn(survey.coverage.polygons), 1U);
    QVERIFY(!survey.coverage.outline.encloses({70, 70}));
    QVERIFY(!SegmentIndex(survey.coverage.bridged).encloses({200, 70}));
}

void EdgeTest::wanderingTracksMakeWholeWaterRoundAnIsland()
{
    const Point island{-40, 0};
    const auto lake = [&](Point p) {
        return distance(p, island) < 60 ? NAN : std::min(12.0, 1 + (distance(p, island) - 60) / 5);
    };
    for (const unsigned seed : {1U, 2U, 3U}) {
        const Survey survey(wanderingTrack(seed, 14'000, lake));
        QVERIFY2(!survey.coverage.outline.encloses(island), qPrintable(QString::number(seed)));
        QVERIFY2(holesIn(survey.coverage.polygons) <= 3,
                 qPrintable(QString::number(holesIn(survey.coverage.polygons))));
        QVERIFY(areaOf(survey.coverage.polygons) > 0.9 * M_PI * (200 * 200 - 60 * 60));
    }
}

void EdgeTest::bridgedGroundIsApproximateInTheExportsToo()
{
    const Scratch scratch;
    scratch.writeXyz("lines.xyz", swathAndLines());
    const CliRun run = runCli(scratch.path(), {"compile", "lines.xyz", "--scale", "10000", "--levels", "10",
                                               "--confidence", "A2", "-o", "c.gpkg"});
    QVERIFY2(run.status == 0, qPrintable(run.errors));
    GDALAllRegister();
    const GDALDatasetUniquePtr file(GDALDataset::Open(qPrintable(scratch.filePath("c.gpkg")), GDAL_OF_VECTOR));
    const auto valueAt = [&](const char* layer, const char* field, double x) {
        OGRLayer& features = *file->GetLayerByName(layer);
        features.SetSpatialFilterRect(x, 150, x + 1, 260);
        const OGRFeatureUniquePtr feature(features.GetNextFeature());
        return feature ? feature->GetFieldAsInteger(field) : -1;
    };
    QCOMPARE(valueAt("M_QUAL", "CATZOC", 150), 2);
    QCOMPARE(valueAt("M_QUAL", "CATZOC", 520), 4);
    QCOMPARE(valueAt("DEPCNT", "QUAPOS", 150), 0);
    QCOMPARE(valueAt("DEPCNT", "QUAPOS", 520), 4);
}

void EdgeTest::aGapLeftOpenNamesTheSetting()
{
    const PointCloud cloud = gridOf(60, 60, 5, [](Point p) { return distance(p, {150, 150}) < 40 ? NAN : 12; });
    const Compilation result = charted(cloud, {10});
    QCOMPARE(findingsOf(result, FindingKind::OpenGap), 1);
    QVERIFY(distance(result.findings.back().places.front(), {150, 150}) < 5);
    EXPECT_TEXT(result.findings.back().message, "--max-gap");
    QCOMPARE(findingsOf(charted(cloud, {10}, {.files = {}, .maxGapMetres = 100}), FindingKind::OpenGap), 0);
    QCOMPARE(findingsOf(charted(cloud, {10}, {.files = {}, .land = {circleOf({150, 150}, 35)}}), FindingKind::OpenGap),
             0);
}

void EdgeTest::theChartRunsUpToTheOutlineOfTheWater()
{
    const Point middle{100, 100};
    PointCloud cloud = gridOf(41, 41, 5, level);
    cloud.add({1000, 100}, 3);
    SurveySources sources;
    sources.water = Shape(circleOf(middle, 300)).without(Shape(circleOf({300, 100}, 30))).polygons();
    const Scratch scratch;
    const Compilation result = charted(cloud, sources, {.scale = {10'000}, .levelsMetres = {0, 2, 5, 10}}, scratch);
    const Chart& chart = *result.chart;
    QCOMPARE(faultsOf(result), "");
    EXPECT_NEAR(areaOf(chart.coverage->polygons), areaOf(sources.water), 1);
    QCOMPARE(chart.isobaths.bands.levelsMetres(), (std::vector<double>{2, 5, 10}));
    QCOMPARE(promisedAt(chart, middle), 10.0);
    QCOMPARE(promisedAt(chart, {100, 395}), 0.0);
    EXPECT_NEAR(*result.draft.surface->depthAt({100, 399.9}), 0, 0.05);
    const SegmentIndex land(chart.land);
    QVERIFY(land.encloses({300, 100}) && land.encloses({100, 410}) && !land.encloses(middle));
    QVERIFY(std::ranges::any_of(contoursOf(chart), &ContourFeature::isApproximate));
    EXPECT_TEXT(chart.assumptions.join(' '), "outside the water: 1");

    saveProject(result, scratch.filePath("lake.leadline"));
    const Compilation opened = openProject(scratch.filePath("lake.leadline")).compilation;
    QVERIFY(compile(opened.draft).chart->isobaths == chart.isobaths);

    sources.water = {circleOf({5000, 0}, 100)};
    EXPECT_TEXT(errorOf([&] { charted(cloud, {5}, sources); }), "does not lie inside");
}

void EdgeTest::raggedCoastsAndTracksAreSafeAndHaveNoStubs()
{
    for (int seed = 0; seed < std::max(6, qEnvironmentVariableIntValue("LEADLINE_SEEDS")); ++seed) {
        std::mt19937 engine(seed);
        const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(engine); };
        const auto seabed = [&](Point p) {
            return 12 - length(p) / 20 + 2 * std::sin(p.x / 23 + seed) + between(-0.4, 0.4);
        };
        const auto ragged = [&](Point p) {
            return length(p - Point{220, 220}) > between(185, 205) ? NAN : seabed(p - Point{220, 220});
        };
        const PointCloud cloud =
            seed % 2 == 0 ? gridOf(111, 111, 4, ragged, {-220, -220}) : wanderingTrack(seed, 5000, seabed);
        SurveySources sources;
        if (seed % 3 == 1) {
            sources.land = {circleOf({between(150, 260), 0}, 60), circleOf({between(-90, 90), 50}, between(3, 30))};
        } else if (seed % 3 == 2) {
            sources.water = {circleOf({between(-30, 30), 0}, between(170, 260))};
        }
        const Compilation result = charted(cloud, {0, 2, 5, 8, 12}, sources);
        const QString faults = result.chart->unsurveyed.empty() ? faultsOf(result) : QString();
        QVERIFY2(faults.isEmpty() && result.violations.empty() && result.hardFindings() == 0,
                 qPrintable(QString("seed %1: %2").arg(seed).arg(faults)));
        for (const ContourFeature& contour : contoursOf(result.chart->isobaths)) {
            QVERIFY2(lengthOf(contour.points) > 30, qPrintable(QString("seed %1").arg(seed)));
        }
    }
}

QTEST_GUILESS_MAIN(EdgeTest)
#include "EdgeTest.moc"
