#include "core/cell/S57File.h"
#include "core/checks/PolygonIndex.h"
#include "core/project/Dangers.h"
#include "core/project/Output.h"
#include "core/project/Profile.h"
#include "tests/support/Expect.h"
#include "tests/support/GdalFeatures.h"
#include "tests/support/Resurvey.h"

using namespace leadline;
using namespace leadline::test;

namespace {

constexpr Box middle{{300, 300}, {900, 900}};
constexpr Point oldShoal{700, 750};
constexpr Point oldBank{420, 450};
constexpr Point wreck{800, 400};
constexpr Point newRock{780, 600};

/// From 1 m in the west to 19 m in the east: the 10 m contour runs through the middle.
double slope(Point p)
{
    return 1 + p.x * 0.015;
}

double withRock(Point p)
{
    return slope(p) - 9 * bump(p, newRock, 12);
}

std::optional<double> promiseAt(const Compilation& compilation, Point place)
{
    const LayerIndex index(compilation.updated->layers);
    const AreaFeature* area = index.areaAt(chartOrigin + place);
    return area != nullptr ? area->leastMetres : std::nullopt;
}

const ChartChange* changeNear(const Compilation& compilation, ChangeKind kind, Point place, double metres = 30)
{
    const std::vector<ChartChange>& changes = compilation.updated->changes;
    const auto found = std::ranges::find_if(changes, [&](const ChartChange& change) {
        return change.kind == kind && distance(change.place, chartOrigin + place) < metres;
    });
    return found != changes.end() ? &*found : nullptr;
}

std::optional<double> leastFigureNear(const Compilation& compilation, Point place)
{
    std::optional<double> least;
    for (const ChartedSounding& figure : compilation.updated->layers.soundings) {
        if (distance(figure.position, chartOrigin + place) < 15) {
            least = std::min(least.value_or(infinity), figure.chartedMetres);
        }
    }
    return least;
}

std::ptrdiff_t newFindings(const Compilation& compilation, FindingKind kind)
{
    return std::ranges::count_if(compilation.findings,
                                 [&](const Finding& finding) { return finding.kind == kind && !finding.isInherited; });
}

} // namespace

class UpdateTest : public QObject {
    Q_OBJECT

    std::shared_ptr<const ChartLayers> m_plain;
    /// With a shoal of 3 m, a drying bank and a wreck.
    std::shared_ptr<const ChartLayers> m_foul;

private Q_SLOTS:
    void initTestCase()
    {
        m_plain = chartOf({slope});
        m_foul = chartOf({[](Point p) { return slope(p) - 8.5 * bump(p, oldShoal, 25) - 9 * bump(p, oldBank, 60); },
                          {},
                          {{DangerKind::Wreck, Footprint::at(wreck), 4, WaterLevel::Submerged, {{"EXPSOU", "2"}}}}});
    }

    void contoursJoinSmoothlyOnTheSafeSideOfBoth_data()
    {
        QTest::addColumn<double>("deeperMetres");
        QTest::newRow("shoaler") << -0.3;
        QTest::newRow("deeper") << 0.3;
    }

    void contoursJoinSmoothlyOnTheSafeSideOfBoth()
    {
        QFETCH(const double, deeperMetres);
        const Compilation result =
            compile(updateDraftOf(m_plain, resurveyOf(middle, [&](Point p) { return slope(p) + deeperMetres; }),
                                  {.scale = {}, .confidence = Confidence::A1}));
        QCOMPARE(faultsOfUpdate(result), "");
        const ChartLayers& chart = result.updated->layers;
        QVERIFY(chart.soundings.size() + 1 >= m_plain->soundings.size());
        QCOMPARE(chart.areas.size(), m_plain->areas.size());
        QCOMPARE(chart.contours.size(), m_plain->contours.size());
        const auto tenMetres = [](const ChartLayers& layers) {
            return std::ranges::find(layers.contours, 10, &ContourFeature::depthMetres)->points;
        };
        const Polyline line = resampled(tenMetres(chart), 300);
        const double oldEast = tenMetres(*m_plain).front().x;
        for (std::size_t i = 1; i + 1 < line.size(); ++i) {
            QVERIFY(dot(normalised(line[i] - line[i - 1]), normalised(line[i + 1] - line[i])) > std::cos(0.6));
            const double north = line[i].y - chartOrigin.y;
            if (north < middle.min.y || north > middle.max.y) {
                QVERIFY(line[i].x > oldEast - 0.5);
            } else if (std::abs(north - 600) < 200) {
                EXPECT_NEAR(line[i].x, oldEast - deeperMetres / 0.015, 3);
            }
        }
        QVERIFY(changeNear(result, deeperMetres < 0 ? ChangeKind::ShoalerGround : ChangeKind::DeeperGround, {600, 600},
                           320));
    }

    void whatIsKnownStaysUnlessTheSearchWasFull()
    {
        const Draft draft = updateDraftOf(m_foul, resurveyOf(middle, slope));
        const Compilation partial = compile(draft);
        QCOMPARE(faultsOfUpdate(partial), "");
        QVERIFY(leastFigureNear(partial, oldShoal) < 3.5 && promiseAt(partial, oldShoal) == 2);
        QVERIFY(promiseAt(partial, oldBank) < 0);
        QVERIFY(changeNear(partial, ChangeKind::UnsupportedDepth, oldShoal));
        QVERIFY(changeNear(partial, ChangeKind::UnsupportedDepth, wreck));
        QVERIFY(changeNear(partial, ChangeKind::KeptDrying, oldBank, 80));

        ChartSettings settings = draft.project.settings;
        settings.confidence = Confidence::A2;
        const Compilation full = compile(withSettings(draft, settings), &partial);
        QCOMPARE(faultsOfUpdate(full), "");
        QVERIFY(promiseAt(full, oldShoal) == 10 && promiseAt(full, oldBank) == 5);
        QVERIFY(changeNear(full, ChangeKind::RemovedSounding, oldShoal));
        QVERIFY(changeNear(full, ChangeKind::RemovedDrying, oldBank, 80));
        QCOMPARE(full.updated->layers.dangers.size(), 1U);
    }

    void theUserCanDisproveAndAdd()
    {
        Draft draft = updateDraftOf(m_foul, resurveyOf(middle, slope));
        for (const Point place : {wreck, oldShoal}) {
            draft = withStep(draft, *disproofAt(*m_foul, chartOrigin + place, "Not found by divers"));
        }
        const Danger rock{DangerKind::Rock, Footprint::at(chartOrigin + newRock), 1.5, WaterLevel::Submerged};
        const Compilation result = compile(withStep(draft, DangerStep{{rock}}));
        QCOMPARE(result.hardFindings(), 0U);
        const std::vector<Danger>& dangers = result.updated->layers.dangers;
        QVERIFY(dangers.size() == 1 && dangers.front().depthMetres == 1.5 &&
                dangers.front().attributes["EXPSOU"] == "2");
        EXPECT_TEXT(changeNear(result, ChangeKind::RemovedDanger, wreck)->message, "Not found by divers");
        QVERIFY(changeNear(result, ChangeKind::RemovedSounding, oldShoal) && promiseAt(result, oldShoal) == 10);
    }

    void aDangerIsNeverDeeperThanItWasMeasured()
    {
        const Compilation result = compile(updateDraftOf(
            m_foul, resurveyOf(middle, [](Point p) { return distance(p, wreck) < 6 ? 1.25 : slope(p); })));
        QCOMPARE(faultsOfUpdate(result), "");
        QCOMPARE(result.updated->layers.dangers.front().depthMetres, 1.2);
        QVERIFY(changeNear(result, ChangeKind::CandidateDanger, wreck));
    }

    void holesAndWhatLiesOutsideTheAreaKeepTheOldChart()
    {
        const auto survey = resurveyOf(middle, [](Point p) { return distance(p, oldShoal) < 70 ? NAN : withRock(p); });
        ChartSettings settings{.scale = {}, .confidence = Confidence::A1};
        settings.replacement = {polygonOf({chartOrigin + Point{0, 660}, chartOrigin + Point{1200, 1200}})};
        const Compilation result = compile(updateDraftOf(m_foul, survey, settings));
        QCOMPARE(faultsOfUpdate(result), "");
        QVERIFY(promiseAt(result, oldShoal) == 2 && promiseAt(result, oldBank) < 0 && promiseAt(result, newRock) == 10);
        // The rock is left off the chart by the user's choice, but not out of sight.
        QVERIFY(changeNear(result, ChangeKind::CandidateDanger, newRock));
        QVERIFY(std::ranges::any_of(result.findings, [](const Finding& finding) {
            return finding.kind == FindingKind::UnsafeSoundings && finding.isInherited;
        }));
    }

    void shoalingIsCutIntoADredgedArea()
    {
        const auto chart = chartOf({slope, {polygonOf({{720, 500}, {1100, 700}})}});
        const Compilation result = compile(updateDraftOf(chart, resurveyOf(middle, withRock)));
        QCOMPARE(faultsOfUpdate(result), "");
        QCOMPARE(*promiseAt(result, newRock), 3.7);
        QCOMPARE(*leastFigureNear(result, newRock), 3.7);
        QVERIFY(promiseAt(result, {860, 540}) > 11);
        EXPECT_TEXT(changeNear(result, ChangeKind::DredgedShoaling, newRock)->message,
                    "3.7 m in an area dredged to 11");
        QCOMPARE(newFindings(result, FindingKind::DredgedShoaling), 1);
    }

    void aStepThatCannotBeBridgedGetsAnUnsurveyedStrip()
    {
        const Compilation result = compile(
            updateDraftOf(m_plain, resurveyOf({{700, 300}, {1000, 600}}, [](Point p) { return 1 + p.x / 2000; })));
        QCOMPARE(faultsOfUpdate(result), "");
        QVERIFY(newFindings(result, FindingKind::UnbridgedSeam) > 0);
        QVERIFY(!result.updated->layers.withoutDepths.empty());
        QVERIFY(areaOf(result.updated->layers.withoutDepths) < 1300 * 5);
    }

    void theSurveyGetsItsOwnQualityAndTheChartANewEdition()
    {
        ChartSettings settings{.scale = {}, .confidence = Confidence::B};
        settings.surveyStart = "2024-05-01";
        settings.surveyEnd = "2024-05-31";
        settings.issueDate = "2024-09-02";
        const Compilation result = compile(updateDraftOf(m_plain, resurveyOf(middle, slope), settings));
        const Cell& cell = *result.updated->layers.cell;
        QVERIFY(cell.header.edition == 2 && cell.header.update == 0 && cell.header.issueDate == "20240902");
        QCOMPARE(std::ranges::count_if(cell.features,
                                       [](const CellFeature& feature) {
                                           return feature.attributes.holds("CATZOC", 3) &&
                                                  feature.attributes.text("SURSTA") == "20240501" &&
                                                  feature.attributes.text("SUREND") == "20240531";
                                       }),
                 1);
        double total = 0;
        for (const ConfidenceZone& zone : result.updated->layers.zones) {
            total += areaOf(zone.polygon);
            EXPECT_NEAR(areaOf(zone.polygon), zone.confidence == Confidence::B ? 605 * 605 : 1210 * 1210 - 605 * 605,
                        9000);
        }
        EXPECT_NEAR(total, areaOf(m_plain->coverage), 10);
        settings.surveyEnd = "2024-02-30";
        EXPECT_TEXT(
            errorOf([&] { compile(withSettings(result.draft, settings = settingsForUpdate(settings, *m_plain))); }),
            "is not a date");
    }

    void candidatesAreRankedByTheProfilesThresholds()
    {
        const auto survey = resurveyOf(middle, [](Point p) { return withRock(p) - 4.2 * bump(p, {890, 850}, 10); });
        const Compilation result = compile(updateDraftOf(m_plain, survey));
        QCOMPARE(std::ranges::count(result.updated->changes, ChangeKind::CandidateDanger, &ChartChange::kind), 2);
        const ChartChange& first = result.updated->changes.front();
        QVERIFY(first.rank == 1 && distance(first.place, chartOrigin + newRock) < 1);
        EXPECT_NEAR(first.degrees.y, 41.55, 0.01);
        // It is no shoaler than its area promises, but than the figures around it.
        QCOMPARE(changeNear(result, ChangeKind::CandidateDanger, {890, 850})->rank, 2);

        const ChartSettings strict = withProfileText({}, "[dangers]\nshoaler_by_metres = 5");
        QCOMPARE(std::ranges::count(compile(updateDraftOf(m_plain, survey, strict)).updated->changes,
                                    ChangeKind::CandidateDanger, &ChartChange::kind),
                 1);
    }

    void gdalAppliesAnUpdateFileAndGetsTheNewEdition_data()
    {
        QTest::addColumn<bool>("isOnlyTheRock");
        QTest::newRow("one danger") << true;
        QTest::newRow("the whole survey") << false;
    }

    void gdalAppliesAnUpdateFileAndGetsTheNewEdition()
    {
        QFETCH(const bool, isOnlyTheRock);
        ChartSettings settings;
        settings.onlyDangers.resize(isOnlyTheRock ? 1 : 0, chartOrigin + newRock);
        const Compilation result =
            compile(updateDraftOf(m_foul, resurveyOf(middle, [](Point p) { return withRock(p) - 0.5; }), settings));
        QCOMPARE(faultsOfUpdate(result), "");
        QCOMPARE(*promiseAt(result, newRock), 3.2);
        QCOMPARE(*leastFigureNear(result, newRock), 3.2);
        QCOMPARE(promiseAt(result, {620, 550}), isOnlyTheRock ? 10 : 5);

        const Scratch scratch;
        const QString base = scratch.write("AA5OLDER.000", encodeS57(*m_foul->cell));
        exportTo(result, scratch.filePath("AA5OLDER.001"));
        exportTo(result, scratch.filePath("edition.000"));
        QVERIFY(featuresByGdal(base) == featuresByGdal(scratch.filePath("edition.000")));
        QVERIFY(!isOnlyTheRock || scratch.read("AA5OLDER.001").size() < 6000);
        EXPECT_TEXT(errorOf([&] { exportTo(result, scratch.filePath("AA5OLDER.002")); }),
                    "next update of this cell is AA5OLDER.001");
    }

    void editsReachTheNewEdition()
    {
        const Draft draft = updateDraftOf(m_plain, resurveyOf(middle, withRock));
        const Compilation before = compile(draft);
        const Draft edited = withStep(draft, SmoothStep{200});
        const Compilation after = compile(edited, &before);
        QCOMPARE(faultsOfUpdate(after), "");
        QVERIFY(after.updated->layers.areas != before.updated->layers.areas);
        QVERIFY(*after.updated->layers.cell == *compile(edited).updated->layers.cell);
        QVERIFY(*checked(edited, after.chart).updated->layers.cell == *after.updated->layers.cell);
    }

    void whatCannotBeUpdatedIsRefused()
    {
        EXPECT_TEXT(errorOf([&] {
                        compile(updateDraftOf(m_plain, resurveyOf({{3000, 0}, {3200, 200}}, slope)));
                    }),
                    "lies off the chart");
        const auto bare = std::make_shared<ChartLayers>(*m_plain);
        bare->areas.clear();
        EXPECT_TEXT(errorOf([&] { compile(updateDraftOf(bare, resurveyOf(middle, slope))); }), "has no depth areas");

        const auto survey = std::const_pointer_cast<Survey>(resurveyOf({{500, 500}, {700, 700}}, slope));
        survey->reference.verticalDatum = "MSL";
        EXPECT_TEXT(errorOf([&] { compile(updateDraftOf(m_plain, survey)); }), "datum offset");
        survey->reference.verticalDatum.clear();
        QCOMPARE(newFindings(compile(updateDraftOf(m_plain, survey)), FindingKind::DatumMismatch), 1);
    }
};

QTEST_GUILESS_MAIN(UpdateTest)
#include "UpdateTest.moc"
