#include "core/checks/LayerCheck.h"
#include "core/checks/DatumCheck.h"
#include "core/io/SurveyImport.h"
#include "tests/support/Expect.h"
#include "tests/support/SampleCharts.h"

using namespace leadline;
using namespace leadline::test;
using namespace leadline::test::sample;

namespace {

std::size_t unsafeIn(const ChartLayers& chart, const Survey& survey)
{
    return countUnsafe(checkLayers(chart, &survey).violations);
}

struct Plant {
    const char* name;
    FindingKind kind;
    const char* words;
    Point place;
    double withinMetres;
    std::function<void(ChartLayers&)> plant;
};

std::vector<Plant> plants()
{
    using enum FindingKind;
    return {
        {"crossing contours", TouchingLines, "cross", at(405, 300), 0.01,
         [](ChartLayers& c) {
             c.contours.push_back({{at(380, 300), at(430, 300)}, 5});
         }},
        {"a loop in a contour", TouchingLines, "cross", at(810, 510), 0.01,
         [](ChartLayers& c) {
             c.contours.push_back({{at(800, 500), at(820, 520), at(820, 500), at(800, 520)}, 15});
         }},
        {"a twisted area", BrokenArea, "crosses itself", at(810, 510), 0.01,
         [](ChartLayers& c) {
             cutHole(c, {at(800, 500), at(820, 520), at(820, 500), at(800, 520), at(800, 500)});
         }},
        {"an overlap", BrokenArea, "overlaps", at(810, 510), 15,
         [](ChartLayers& c) {
             c.areas.push_back({rectangle(800, 500, 820, 520), 5, 10});
         }},
        {"an area twice", BrokenArea, "overlaps", at(810, 510), 45,
         [](ChartLayers& c) {
             addShoal(c, circle(at(810, 510), 40, 24));
             c.areas.push_back(c.areas.back());
         }},
        {"an area under land", BrokenArea, "overlaps", at(810, 510), 15,
         [](ChartLayers& c) { c.land = {rectangle(800, 500, 820, 520)}; }},
        {"a gap", BrokenArea, "gap", at(810, 510), 15, [](ChartLayers& c) { cutHole(c, circle(at(810, 510), 10, 8)); }},
        {"a contour in the wrong area", BrokenArea, "check 74", at(800, 520), 20,
         [](ChartLayers& c) {
             c.contours.push_back({{at(800, 500), at(800, 540)}, 5});
         }},
        {"overlapping figures", OverlappingFigures, "16 and 16.2", at(700, 200), 0.01,
         [](ChartLayers& c) { c.soundings.insert(c.soundings.begin(), figure(710, 200, 16.2)); }},
        {"a figure too shoal for its area", SoundingOutOfBand, "9.9", at(600, 500), 0.01,
         [](ChartLayers& c) { c.soundings.push_back(figure(600, 500, 9.9)); }},
        {"a shoal with no figure", ShoalWithoutSounding, "10 m", at(850, 500), 5,
         [](ChartLayers& c) { addShoal(c, circle(at(850, 500), 40, 24)); }},
        {"a small ring", SmallRing, "10 m", at(850, 500), 1,
         [](ChartLayers& c) { addShoal(c, circle(at(850, 500), 10, 12)); }},
        {"crowding", CrowdedLines, "10 m", at(408, 330), 35,
         [](ChartLayers& c) { addShoal(c, rectangle(408, 300, 468, 360).rings[0]); }},
        {"43", S58Check, "check 43", at(650, 520), 20,
         [](ChartLayers& c) {
             c.contours.push_back({{at(650, 500), at(650, 540)}, 15});
         }},
        {"44", S58Check, "check 44", at(705, 500), 300, [](ChartLayers& c) { c.areas[2].leastMetres = 9; }},
        {"79", S58Check, "check 79", at(850, 500), 20,
         [](ChartLayers& c) {
             cutHole(c, circle(at(850, 500), 40, 24));
             c.land = {{{circle(at(850, 500), 40, 24)}}};
             c.contours.push_back({{at(850, 480), at(850, 520)}, 10});
         }},
        {"81", S58Check, "check 81", at(300, 500), 0.01, [](ChartLayers& c) { c.soundings.push_back(c.soundings[1]); }},
        {"509", S58Check, "check 509", at(280, 500), 400, [](ChartLayers& c) { c.areas[1].leastMetres.reset(); }},
        {"544", S58Check, "check 544", at(1100, 500), 0.01,
         [](ChartLayers& c) { c.soundings.push_back(figure(1100, 500, 24)); }},
        {"549", S58Check, "check 549", at(1005, 500), 510,
         [](ChartLayers& c) { c.zones[0].polygon = rectangle(-5, -5, 600, 1005); }},
        {"571", S58Check, "check 571", at(850, 500), 41,
         [](ChartLayers& c) { addShoal(c, circle(at(850, 500), 40, 200)); }},
        {"1644", S58Check, "check 1644", at(1005, 120), 20,
         [](ChartLayers& c) {
             c.contours.push_back({{at(1005, 100), at(1005, 140)}, 20});
         }},
        {"1768", S58Check, "check 1768", at(600, 500), 0.01,
         [](ChartLayers& c) { c.soundings.push_back(figure(600, 500, 10)); }},
        {"1771", S58Check, "check 1771", at(405, 500), 505, [](ChartLayers& c) { c.contours[1].depthMetres = 12; }},
        {"1779", S58Check, "check 1779", at(705, 500), 300, [](ChartLayers& c) { c.areas[2].greatestMetres = 10; }},
    };
}

} // namespace

class LayerCheckTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aCleanChartHasNoFindings();
    void plantedFaultsAreFoundInPlace_data();
    void plantedFaultsAreFoundInPlace();
    void unsafeSoundingsAreGroupedAndRanked();
    void aSurveyOnDiskIsCheckedWhole();
    void aSoundingOnALineCountsAsOnItsShoalSide();
    void soundingsOffTheChartAreReported();
    void aDredgedAreaMustHoldToo();
    void hiddenShoalsAreToleratedByZone();
    void contoursAloneAreJudgedWhicheverWayTheyRun();
    void piecesOfOneContourNeitherTouchNorCrowd();
    void datumsAreCompared();
    void thePanelAndTheCommandAgree();
};

void LayerCheckTest::aCleanChartHasNoFindings()
{
    const Survey survey = slope();
    const LayerFindings found = checkLayers(cleanChart(), &survey);
    QCOMPARE(messagesOf(found.findings), "");
    QCOMPARE(found.checkedSoundings, 101U * 101U);
    QCOMPARE(found.givenAwayPercent, 0.0);
    ChartLayers timid = cleanChart();
    timid.areas[2].greatestMetres = 20;
    EXPECT_NEAR(checkLayers(timid, &survey).givenAwayPercent, 100.0 * 10 / 101, 1e-9);
}

void LayerCheckTest::plantedFaultsAreFoundInPlace_data()
{
    QTest::addColumn<int>("index");
    int index = 0;
    for (const Plant& plant : plants()) {
        QTest::newRow(plant.name) << index++;
    }
}

void LayerCheckTest::plantedFaultsAreFoundInPlace()
{
    QFETCH(int, index);
    const Plant plant = plants()[index];
    ChartLayers chart = cleanChart();
    plant.plant(chart);
    const std::vector<Finding> findings = checkLayers(chart, nullptr).findings;
    const auto found = std::ranges::find_if(
        findings, [&](const Finding& f) { return f.kind == plant.kind && f.message.contains(plant.words); });
    QVERIFY2(found != findings.end(), qPrintable(messagesOf(findings)));
    EXPECT_NEAR(distance(found->places.front(), plant.place), 0, plant.withinMetres);
}

void LayerCheckTest::unsafeSoundingsAreGroupedAndRanked()
{
    const Survey survey = slope({{at(601, 301), 9.5}, {at(603, 303), 9}, {at(251, 801), 1}, {at(801, 801), 10}});
    const LayerFindings found = checkLayers(cleanChart(), &survey);
    QCOMPARE(countUnsafe(found.violations), 3U);
    QCOMPARE(countOf(found.findings, Severity::Hard), 2U);
    QCOMPARE(found.findings[0].places, std::vector{at(251, 801)});
    QCOMPARE(found.findings[0].magnitude, 4.0);
    QCOMPARE(found.findings[1].places, (std::vector{at(603, 303), at(601, 301)}));

    // Of two areas that overlap, a mariner may be shown the deeper.
    ChartLayers overlapping = cleanChart();
    overlapping.areas.push_back({rectangle(590, 290, 610, 310), 5, 10});
    QCOMPARE(unsafeIn(overlapping, survey), 3U);
}

void LayerCheckTest::aSurveyOnDiskIsCheckedWhole()
{
    const Scratch scratch;
    // Rocks so close together that only one of them is among those kept in memory.
    const QString path = scratch.writeXyz(
        "s.xyz", slope({{at(601, 301), 9.5}, {at(601.1, 301), 9}, {at(601.2, 301), 9.2}}).soundings.cloud());
    const auto survey = importSurvey({.files = {{path, {.crs = "EPSG:32619"}}}}, {}, {}, 2000);
    QVERIFY(survey->archive != nullptr);
    const LayerFindings found = checkLayers(cleanChart(), survey.get());
    QCOMPARE(countUnsafe(found.violations), 3U);
    QCOMPARE(found.checkedSoundings, 101U * 101U + 3);
}

void LayerCheckTest::aSoundingOnALineCountsAsOnItsShoalSide()
{
    QCOMPARE(unsafeIn(cleanChart(), slope({{at(405, 301), 9}, {at(405.015, 601), 9}})), 0U);
    QCOMPARE(unsafeIn(cleanChart(), slope({{at(405.03, 301), 9}, {at(405, 601), 4}})), 2U);
}

void LayerCheckTest::soundingsOffTheChartAreReported()
{
    ChartLayers chart = cleanChart();
    cutHole(chart, rectangle(795, 495, 805, 505).rings[0]);
    const Survey survey = slope({{at(1020, 500), 1}});
    const auto offTheChart = [&] {
        std::vector<Point> places;
        for (const Finding& finding : checkLayers(chart, &survey).findings) {
            if (finding.kind == FindingKind::UncoveredSoundings) {
                places.push_back(finding.places.front());
            }
        }
        return places;
    };
    QCOMPARE(offTheChart(), (std::vector{at(1020, 500), at(800, 500)}));
    chart.land = {rectangle(795, 495, 805, 505)};
    QCOMPARE(offTheChart(), std::vector{at(1020, 500)});
}

void LayerCheckTest::aDredgedAreaMustHoldToo()
{
    ChartLayers chart = cleanChart();
    chart.areas.push_back({rectangle(495, 95, 555, 135), 12, std::nullopt, true});
    const Survey survey = slope();
    QCOMPARE(messagesOf(checkLayers(chart, &survey).findings), "");
    chart.areas.back().leastMetres = 12.1;
    QCOMPARE(unsafeIn(chart, survey), 4U);
}

void LayerCheckTest::hiddenShoalsAreToleratedByZone()
{
    // The figures around it suggest 16 m.
    const Survey survey = slope({{at(801, 501), 14.2}});
    const auto hidden = [&](Confidence ofChart, Confidence fallback) {
        ChartLayers chart = cleanChart();
        chart.zones[0].confidence = ofChart;
        chart.soundings[2] = figure(700, 300, 16);
        chart.soundings[3] = figure(700, 700, 16);
        return checkLayers(chart, &survey, {.confidence = fallback}).findings;
    };
    const std::vector<Finding> found = hidden(Confidence::Unassessed, Confidence::Unassessed);
    QCOMPARE(found.size(), 1U);
    QCOMPARE(found[0].kind, FindingKind::HiddenShoal);
    QCOMPARE(found[0].places, std::vector{at(801, 501)});
    EXPECT_NEAR(found[0].magnitude, 1.8, 1e-9);
    QCOMPARE(hidden(Confidence::B, Confidence::C).size(), 1U);
    QCOMPARE(hidden(Confidence::C, Confidence::A1).size(), 0U);
    QCOMPARE(hidden(Confidence::Unassessed, Confidence::C).size(), 0U);
}

void LayerCheckTest::contoursAloneAreJudgedWhicheverWayTheyRun()
{
    const Survey survey = slope({{at(171, 301), 4}, {at(481, 301), 9}, {at(851, 501), 6}, {at(391, 701), 4.5}});
    ChartLayers chart = cleanChart();
    addShoal(chart, circle(at(850, 500), 40, 24));
    chart.areas.clear();
    chart.soundings.clear();
    for (int turn = 0; turn < 8; ++turn) {
        ChartLayers turned = chart;
        for (int line = 0; line < 3; ++line) {
            if ((turn >> line & 1) != 0) {
                std::ranges::reverse(turned.contours[line].points);
            }
        }
        QCOMPARE(unsafeIn(turned, survey), 3U);
    }
    // With one level, only the survey can tell the sides apart.
    chart.contours = {chart.contours[1]};
    QCOMPARE(unsafeIn(chart, survey), 2U);
    std::ranges::reverse(chart.contours[0].points);
    QCOMPARE(unsafeIn(chart, survey), 2U);
}

void LayerCheckTest::piecesOfOneContourNeitherTouchNorCrowd()
{
    ChartLayers chart = cleanChart();
    chart.contours.pop_back();
    for (int piece = 0; piece < 101; ++piece) {
        chart.contours.push_back({{at(405, 10 * piece - 5), at(405, 10 * piece + 5)}, 10});
    }
    QCOMPARE(messagesOf(checkLayers(chart, nullptr).findings), "");
}

void LayerCheckTest::datumsAreCompared()
{
    const auto said = [](const char* ofChart, const char* ofSurvey) {
        ChartLayers chart = cleanChart();
        chart.reference.verticalDatum = ofChart;
        return messagesOf(findDatumMismatch(chart, {{}, "local", ofSurvey}));
    };
    QCOMPARE(said("MLLW", "Mean Lower Low Water"), "");
    QCOMPARE(said("NAVD88", "navd 88 height"), "");
    EXPECT_TEXT(said("MLLW", "LAT"), "is MLLW, but the survey's is LAT");
    EXPECT_TEXT(said("NAVD88", "NAP"), "but the survey's is NAP");
    EXPECT_TEXT(said("MLLW", ""), "the survey's is unknown");
    EXPECT_TEXT(said("", "MLLW"), "the chart's is unknown");
    EXPECT_TEXT(said("", ""), "both unknown");
}

void LayerCheckTest::thePanelAndTheCommandAgree()
{
    const Compilation own = compile(draftOf(randomSeabed(3), {.scale = {10'000}, .levelsMetres = {5, 10, 15}}));
    // A resurvey finds it all shoaler.
    PointCloud shoaler = own.draft.survey->soundings.cloud();
    for (double& depth : shoaler.depths) {
        depth -= 1.5;
    }
    Draft resurveyed = own.draft;
    resurveyed.survey = std::make_shared<Survey>(Soundings(shoaler), own.draft.survey->coverage);
    const Compilation inPanel = checked(resurveyed, own.chart);
    LayerFindings byCommand = checkLayers(layersOf(*own.chart), resurveyed.survey.get());
    std::erase_if(byCommand.findings, [](const Finding& f) { return f.kind == FindingKind::DatumMismatch; });
    QVERIFY(countUnsafe(inPanel.violations) > 100);
    EXPECT_NEAR(countUnsafe(byCommand.violations), countUnsafe(inPanel.violations),
                countUnsafe(inPanel.violations) / 100.0);
    for (const FindingKind kind : {FindingKind::HiddenShoal, FindingKind::CrowdedLines, FindingKind::S58Check,
                                   FindingKind::TouchingLines, FindingKind::BrokenArea}) {
        QCOMPARE(std::ranges::count(byCommand.findings, kind, &Finding::kind),
                 std::ranges::count(inPanel.findings, kind, &Finding::kind));
    }
    QCOMPARE(unsafeIn(layersOf(*own.chart), *own.draft.survey), 0U);
}

QTEST_GUILESS_MAIN(LayerCheckTest)
#include "LayerCheckTest.moc"
