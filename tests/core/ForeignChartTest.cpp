#include "core/checks/LayerCheck.h"
#include "core/exchange/CellLayers.h"
#include "core/exchange/ChartExport.h"
#include "core/exchange/ChartReader.h"
#include "core/io/Crs.h"
#include "core/project/ChartRelief.h"
#include "core/project/Identify.h"
#include "core/project/Probes.h"
#include "core/project/ShownChart.h"
#include "core/project/Sources.h"
#include "tests/support/Expect.h"
#include "tests/support/SampleCharts.h"

using namespace leadline;
using namespace leadline::test;
using namespace leadline::test::sample;

namespace {

ChartLayers foreignChart()
{
    ChartLayers chart = cleanChart();
    chart.hasForeignSoundings = true;
    return chart;
}

std::vector<Finding> findingsOfKind(const ChartLayers& chart, FindingKind kind, const Survey* survey = nullptr)
{
    std::vector<Finding> findings = checkLayers(chart, survey).findings;
    std::erase_if(findings, [&](const Finding& finding) { return finding.kind != kind; });
    return findings;
}

} // namespace

/// Charts of other makers: what is held against them, and how they are shown.
class ForeignChartTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void contoursMayMeetButNotCross_data();
    void contoursMayMeetButNotCross();
    void overlappingFiguresWarnWhereBothAreShown();
    void aSoundingMayBeFlaggedAsShoalerThanItsArea();
    void eachDatumAreaIsComparedWithTheSurvey();
    void longEdgesInDegreesLeaveNoGap();
    void aLeastDepthIsNoLevel();
    void theSeabedGoesOnToTheLimit();
    void theChartGivesItsScaleAndLevelsAndIsNotFixed();
    void featuresAreFoundWithTheirAttributes();
};

void ForeignChartTest::contoursMayMeetButNotCross_data()
{
    QTest::addColumn<Polyline>("line");
    QTest::addColumn<bool>("crosses");
    // The other line runs north along x = 0, with vertices at y = 100 and 200.
    QTest::newRow("ends on a vertex") << Polyline{{-50, 50}, {0, 100}} << false;
    QTest::newRow("ends on a segment, a hair beyond") << Polyline{{-50, 50}, {0.005, 50}} << false;
    QTest::newRow("touches") << Polyline{{-50, 50}, {0, 100}, {-50, 150}} << false;
    QTest::newRow("merges and parts") << Polyline{{-50, 50}, {0, 100}, {0, 200}, {-50, 250}} << false;
    QTest::newRow("a ring that merges") << Polyline{{0, 100}, {0, 200}, {-50, 150}, {0, 100}} << false;
    QTest::newRow("cuts a segment") << Polyline{{-50, 50}, {50, 50}} << true;
    QTest::newRow("through a vertex") << Polyline{{-50, 50}, {0, 100}, {50, 150}} << true;
    QTest::newRow("with a vertex on a segment") << Polyline{{-50, 50}, {0, 50}, {50, 50}} << true;
    QTest::newRow("merges and leaves on the far side") << Polyline{{-50, 50}, {0, 100}, {0, 200}, {50, 250}} << true;
    QTest::newRow("a ring through two vertices")
        << Polyline{{0, 100}, {50, 150}, {0, 200}, {-50, 150}, {0, 100}} << true;
}

void ForeignChartTest::contoursMayMeetButNotCross()
{
    QFETCH(Polyline, line);
    QFETCH(bool, crosses);
    for (int turn = 0; turn < 2; ++turn) {
        ChartLayers chart{
            .scale = {10'000}, .reference = {}, .contours = {{{{0, 0}, {0, 100}, {0, 200}, {0, 300}}, 10}, {line, 5}}};
        QVERIFY(!findingsOfKind(chart, FindingKind::TouchingLines).empty());
        chart.hasForeignSoundings = true;
        QCOMPARE(!findingsOfKind(chart, FindingKind::TouchingLines).empty(), crosses);
        std::ranges::reverse(line);
    }
}

void ForeignChartTest::overlappingFiguresWarnWhereBothAreShown()
{
    ChartLayers chart = foreignChart();
    chart.soundings.push_back(figure(725, 200, 16.2));
    QCOMPARE(findingsOfKind(chart, FindingKind::OverlappingFigures).at(0).severity(), Severity::Warning);
    chart.soundings.back().smallestScale = {2'000};
    QVERIFY(findingsOfKind(chart, FindingKind::OverlappingFigures).empty());
    chart.hasForeignSoundings = false;
    QCOMPARE(findingsOfKind(chart, FindingKind::OverlappingFigures).at(0).severity(), Severity::Hard);
}

void ForeignChartTest::aSoundingMayBeFlaggedAsShoalerThanItsArea()
{
    ChartLayers chart = foreignChart();
    chart.soundings.push_back(figure(600, 500, 9.9));
    QCOMPARE(findingsOfKind(chart, FindingKind::SoundingOutOfBand).at(0).severity(), Severity::Hard);
    chart.flaggedShoaler = {at(600, 500)};
    QVERIFY(findingsOfKind(chart, FindingKind::SoundingOutOfBand).empty());
}

void ForeignChartTest::eachDatumAreaIsComparedWithTheSurvey()
{
    const Survey survey = slope();
    ChartLayers chart = foreignChart();
    chart.datumAreas = {{rectangle(2000, 0, 2100, 100), "local datum"}};
    QVERIFY(findingsOfKind(chart, FindingKind::DatumMismatch, &survey).empty());
    chart.datumAreas = {{rectangle(800, 800, 900, 900), "local datum"}};
    const std::vector<Finding> found = findingsOfKind(chart, FindingKind::DatumMismatch, &survey);
    QCOMPARE(found.size(), 1U);
    EXPECT_TEXT(found[0].message, "local datum");
    EXPECT_NEAR(distance(found[0].places.front(), at(850, 850)), 0, 1);
    // The survey lies wholly in a part that has its datum.
    chart.reference.verticalDatum = "LAT";
    chart.datumAreas = {{rectangle(-100, -100, 1100, 1100), "MLLW"}};
    QVERIFY(findingsOfKind(chart, FindingKind::DatumMismatch, &survey).empty());
}

void ForeignChartTest::longEdgesInDegreesLeaveNoGap()
{
    // The coverage runs 25 km along a parallel in one edge, and the two areas part halfway.
    ChartLayers chart{.scale = {80'000},
                      .reference = {},
                      .areas = {{polygonOf(Box{{-69.3, 42}, {-69.15, 42.1}}), 5, 10},
                                {polygonOf(Box{{-69.15, 42}, {-69, 42.1}}), 10, 20}},
                      .coverage = {polygonOf(Box{{-69.3, 42}, {-69, 42.1}})}};
    const auto gapsOnceProjected = [](ChartLayers layers) {
        const Reprojection reprojection(wgs84Wkt(), utm().crsWkt);
        forEachRun(layers, [&](std::span<Point> run) { reprojection.apply(run); });
        return findingsOfKind(layers, FindingKind::BrokenArea).size();
    };
    QVERIFY(gapsOnceProjected(chart) > 0);
    divideLongEdges(chart);
    QCOMPARE(gapsOnceProjected(chart), 0U);
}

void ForeignChartTest::aLeastDepthIsNoLevel()
{
    ChartLayers chart = foreignChart();
    addShoal(chart, circle(at(850, 500), 40, 24));
    chart.contours.clear();
    chart.areas.back().leastMetres = 7.3;
    QCOMPARE(levelsOf(chart), (std::vector<double>{5, 10}));
}

void ForeignChartTest::theSeabedGoesOnToTheLimit()
{
    const Scratch scratch;
    ChartLayers chart = cleanChart();
    for (int y = 50; y < 1000; y += 100) {
        chart.soundings.push_back(figure(900, y, 20));
    }
    exportLayers(chart, nullptr, scratch.filePath("chart.gpkg"));
    const Draft draft = startDraft(withChartsMarked({{{scratch.filePath("chart.gpkg")}}}), std::nullopt);
    const Compilation shown = compile(draft);
    QVERIFY(draft.measured() == nullptr);
    // Both as the chart is shown, and as Leadline would generalise it.
    for (const Surface* surface : {&shownSurface(shown), draft.surface.get()}) {
        EXPECT_NEAR(surface->depthAt(at(990, 250)).value(), 20, 1.5);
        EXPECT_NEAR(surface->depthAt(at(900, 995)).value(), 20, 1.5);
    }
    EXPECT_NEAR(shownSurface(shown).depthAt(at(405, 500)).value(), 10, 1e-6);
}

void ForeignChartTest::theChartGivesItsScaleAndLevelsAndIsNotFixed()
{
    const Scratch scratch;
    ChartLayers chart = cleanChart();
    chart.scale = {12'345};
    exportLayers(chart, nullptr, scratch.filePath("chart.gpkg"));
    const QString survey = scratch.writeXyz("survey.xyz", slope({{at(601, 301), 6}}).soundings.cloud());
    const Compilation shown = compile(startDraft(
        withChartsMarked({{{scratch.filePath("chart.gpkg")}, {survey, {.crs = "EPSG:32619"}}}}), std::nullopt));
    QCOMPARE(subjectOf(shown.draft), Subject::Existing);
    QCOMPARE(shown.draft.project.settings.scale, chart.scale);
    QCOMPARE(shown.draft.project.settings.levelsMetres, (std::vector<double>{5, 10}));
    QCOMPARE(shown.findings.at(0).kind, FindingKind::UnsafeSoundings);
    QVERIFY(!fixFor(shown.findings[0], shown));
}

void ForeignChartTest::featuresAreFoundWithTheirAttributes()
{
    const Scratch scratch;
    ChartLayers chart = cleanChart();
    chart.dangers = {
        {DangerKind::Wreck, Footprint::at(at(408, 300)), 1.5, WaterLevel::Submerged, {{"OBJNAM", "Petrel"}}}};
    for (const char* name : {"AA5TEST1.000", "chart.gpkg"}) {
        exportLayers(chart, nullptr, scratch.filePath(name));
        const std::vector<FeatureDescription> found =
            featuresAt(readChartLayers(scratch.filePath(name)), at(410, 300), 10);
        EXPECT_TEXT(found.at(0).title, "WRECKS");
        EXPECT_TEXT(found.at(1).title, "DEPCNT");
        QStringList values;
        for (const auto& [attribute, value] : found[0].attributes) {
            values << value;
        }
        QVERIFY2(values.contains("Petrel") && values.contains("1.5") && values.join(' ').contains("under water"),
                 qPrintable(values.join('|')));
        QCOMPARE(std::ranges::count_if(
                     found, [](const FeatureDescription& feature) { return feature.title.contains("DEPARE"); }),
                 1);
    }
}

QTEST_GUILESS_MAIN(ForeignChartTest)
#include "ForeignChartTest.moc"
