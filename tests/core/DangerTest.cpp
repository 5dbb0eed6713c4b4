#include "core/checks/LayerCheck.h"
#include "core/exchange/ChartExport.h"
#include "core/exchange/ChartReader.h"
#include "core/exchange/DangerReader.h"
#include "core/project/Dangers.h"
#include "core/project/ProjectFile.h"
#include "tests/support/Expect.h"
#include "tests/support/SampleCharts.h"

#include <random>

using namespace leadline;
using namespace leadline::test;
using namespace leadline::test::sample;

namespace {

Danger dangerAt(Point place, std::optional<double> depthMetres, DangerKind kind = DangerKind::Wreck)
{
    return {kind, Footprint::at(place), depthMetres, waterLevelAt(depthMetres)};
}

Draft slopeDraft()
{
    return draftOf(slope().soundings.cloud(), {.scale = {10'000}, .levelsMetres = {5, 10}});
}

std::ptrdiff_t countOfKind(std::span<const Finding> findings, FindingKind kind)
{
    return std::ranges::count(findings, kind, &Finding::kind);
}

} // namespace

class DangerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyFormatKeepsThem_data();
    void everyFormatKeepsThem();
    void aWreckSurvivesGeneralisingItsChart();
    void figuresKeepClear();
    void aDangerIsNoDeeperThanMeasured();
    void mergingKeepsTheShoalestAndAccountsForTheRest();
    void onlyADisproofTakesOneOff();
    void aDangerAccountsForSoundingsNoShoaler();
    void aKnownDangerMustBeCharted();
    void tablesAreRead_data();
    void tablesAreRead();
    void doubtfulTablesAreRefused_data();
    void doubtfulTablesAreRefused();
};

void DangerTest::everyFormatKeepsThem_data()
{
    QTest::addColumn<QString>("name");
    for (const char* name : {"c.gpkg", "c.shp", "c.geojson", "AA5TEST1.000", "c.dxf"}) {
        QTest::newRow(name) << name;
    }
}

void DangerTest::everyFormatKeepsThem()
{
    QFETCH(QString, name);
    const Scratch scratch;
    ChartLayers chart = cleanChart();
    chart.dangers = {{DangerKind::Wreck,
                      Footprint::at(at(600, 300)),
                      1.5,
                      WaterLevel::Submerged,
                      {{"EXPSOU", "2"}, {"OBJNAM", "Pétrel"}}},
                     {DangerKind::Rock, Footprint::at(at(50, 300)), std::nullopt, WaterLevel::Drying},
                     {DangerKind::Obstruction, {Footprint::Kind::Line, {{at(200, 100), at(250, 120)}}}},
                     {DangerKind::Obstruction, {Footprint::Kind::Area, rectangle(200, 700, 260, 760).rings}, 6}};
    chart.shore = {{"SLCONS", {Footprint::Kind::Line, {{at(0, 50), at(80, 50)}}}, {{"CATSLC", "4"}}},
                   {"LNDARE", Footprint::at(at(30, 800))}};
    const QString path = scratch.filePath(name);
    exportLayers(chart, nullptr, path);
    exportLayers(chart, nullptr, path);
    if (name == "c.dxf") {
        for (const char* layer : {"WRECKS_1p5", "UWTROC_unknown", "OBSTRN_6", "SLCONS"}) {
            QVERIFY2(scratch.read(name).contains(layer), layer);
        }
        return;
    }
    const ChartLayers read = readChartLayers(path, &chart.reference);
    QCOMPARE(read.shore.size(), 2U);
    QCOMPARE(read.dangers.size(), 4U);
    QCOMPARE(readDangers(path, chart.reference).dangers.size(), 4U);
    for (const Danger& danger : chart.dangers) {
        const Danger twin = std::ranges::min(read.dangers, {}, [&](const Danger& other) {
            return distance(other.footprint.anchor(), danger.footprint.anchor());
        });
        EXPECT_NEAR(distance(twin.footprint.anchor(), danger.footprint.anchor()), 0, 0.02);
        QCOMPARE(twin.kind, danger.kind);
        QCOMPARE(twin.footprint.kind, danger.footprint.kind);
        QCOMPARE(twin.depthMetres, danger.depthMetres);
        QCOMPARE(twin.waterLevel, danger.waterLevel);
        QCOMPARE(twin.attributes.value("OBJNAM"), danger.attributes.value("OBJNAM"));
    }
    QCOMPARE(messagesOf(checkLayers(read, nullptr).findings), QString());
}

void DangerTest::aWreckSurvivesGeneralisingItsChart()
{
    const Scratch scratch;
    ChartLayers chart = cleanChart();
    chart.dangers = {dangerAt(at(600, 300), 1.5)};
    exportLayers(chart, nullptr, scratch.filePath("c.gpkg"));
    const Compilation smaller =
        compile(startDraft(withChartsMarked({{{scratch.filePath("c.gpkg")}}}), ChartSettings{.scale = {25'000}}));
    QCOMPARE(smaller.hardFindings(), 0U);
    QCOMPARE(smaller.chart->dangers.size(), 1U);
    QCOMPARE(smaller.chart->dangers[0].depthMetres, 1.5);
    QCOMPARE(smaller.chart->dangers[0].attributes.value("EXPSOU"), "2");

    saveProject(smaller, scratch.filePath("p.leadline"));
    QCOMPARE(readProject(scratch.filePath("p.leadline")).chart->dangers, smaller.chart->dangers);

    auto without = std::make_shared<Chart>(*smaller.chart);
    without->dangers.clear();
    const Compilation careless = checked(smaller.draft, without);
    QCOMPARE(careless.findings.at(0).kind, FindingKind::UnsafeDanger);
    QCOMPARE(careless.hardFindings(), 1U);
}

void DangerTest::figuresKeepClear()
{
    const Compilation plain = compile(slopeDraft());
    DangerStep step;
    for (const ChartedSounding& sounding : plain.chart->soundings) {
        if (sounding.position.x > at(500, 0).x) {
            step.dangers.push_back(dangerAt(sounding.position, 3));
        }
    }
    QVERIFY(step.dangers.size() > 3);
    const Compilation crowded = compile(withStep(plain.draft, step), &plain);
    QCOMPARE(crowded.chart->dangers.size(), step.dangers.size());
    QCOMPARE(crowded.chart->soundings, compile(crowded.draft).chart->soundings);
    for (const ChartedSounding& sounding : crowded.chart->soundings) {
        const Figure figure(sounding.chartedMetres);
        for (const Danger& danger : step.dangers) {
            for (const Box& ink : figure.ink()) {
                QVERIFY(std::sqrt(ink.distanceSquaredTo((danger.footprint.anchor() - sounding.position) * 0.1)) >=
                        dangerRadiusMm);
            }
        }
    }
}

void DangerTest::aDangerIsNoDeeperThanMeasured()
{
    const Danger tooDeep = dangerAt(at(600, 300), 18);
    const Compilation own = compile(withStep(slopeDraft(), DangerStep{{tooDeep}}));
    QCOMPARE(own.chart->dangers.at(0).depthMetres, 14.0);
    QCOMPARE(own.hardFindings(), 0U);
    EXPECT_TEXT(messagesOf(own.findings), "Wreck, 18 m: charted at the 14 m");

    ChartLayers foreign = cleanChart();
    foreign.dangers = {tooDeep};
    const Survey survey = slope();
    const Finding worst = checkLayers(foreign, &survey).findings.at(0);
    QCOMPARE(worst.kind, FindingKind::UnsafeDanger);
    QCOMPARE(worst.severity(), Severity::Hard);
}

void DangerTest::mergingKeepsTheShoalestAndAccountsForTheRest()
{
    const ChartScale scale{10'000};
    for (unsigned seed = 1; seed <= 5; ++seed) {
        std::mt19937 random(seed);
        std::uniform_real_distribution<double> share;
        std::vector<Danger> all;
        for (int i = 0; i < 200; ++i) {
            const Point place{300 * share(random), 300 * share(random)};
            const double depth = std::round(10 * share(random));
            all.push_back(dangerAt(place, i % 4 == 0 ? std::nullopt : std::optional(depth),
                                   i % 3 == 0 ? DangerKind::Wreck : DangerKind::Rock));
        }
        const std::vector<Danger> kept = mergedDangers(all, scale);
        QVERIFY(kept.size() < 170);
        for (const Danger& danger : all) {
            const Point place = danger.footprint.anchor();
            const auto standsForIt = [&](const Danger& symbol) {
                return (symbol.footprint == danger.footprint || std::ranges::count(symbol.merged, place) == 1) &&
                       symbol.kind == danger.kind && symbol.depthMetres.has_value() == danger.depthMetres.has_value() &&
                       symbol.depthMetres <= danger.depthMetres &&
                       symbol.footprint.distanceTo(place) <= scale.metres(dangerRadiusMm);
            };
            QCOMPARE(std::ranges::count_if(kept, standsForIt), 1);
        }
        std::ranges::shuffle(all, random);
        QCOMPARE(mergedDangers(all, scale).size(), kept.size());
    }
    const Compilation pair =
        compile(withStep(slopeDraft(), DangerStep{{dangerAt(at(600, 300), 4), dangerAt(at(610, 300), 2)}}));
    QCOMPARE(pair.chart->dangers.size(), 1U);
    QCOMPARE(pair.chart->dangers[0].depthMetres, 2.0);
    QCOMPARE(countOfKind(pair.findings, FindingKind::MergedDangers), 1);
    QCOMPARE(pair.hardFindings(), 0U);
}

void DangerTest::onlyADisproofTakesOneOff()
{
    const Danger wreck = dangerAt(at(600, 300), 1.5);
    const Draft draft = withStep(slopeDraft(), DangerStep{{wreck, dangerAt(at(600, 300), 2, DangerKind::Rock)}});
    const Compilation after = compile(withStep(draft, disproofOf(wreck, "Swept on 3 May")));
    QCOMPARE(after.chart->dangers.size(), 1U);
    QCOMPARE(after.chart->dangers[0].kind, DangerKind::Rock);
    EXPECT_TEXT(messagesOf(after.findings), "Disproved: Swept on 3 May");
}

void DangerTest::aDangerAccountsForSoundingsNoShoaler()
{
    const Survey survey = slope({{at(601, 301), 4}});
    const auto unsafeWith = [&](const Danger& danger) {
        ChartLayers chart = cleanChart();
        chart.dangers = {danger};
        return countUnsafe(checkLayers(chart, &survey).violations);
    };
    QCOMPARE(unsafeWith(dangerAt(at(605, 301), 4)), 0U);
    QCOMPARE(unsafeWith({DangerKind::Obstruction, {Footprint::Kind::Area, rectangle(500, 200, 700, 400).rings}, 3.5}),
             0U);
    QCOMPARE(unsafeWith(dangerAt(at(605, 301), 4.1)), 1U);
    QCOMPARE(unsafeWith(dangerAt(at(615, 301), 4)), 1U);
    QCOMPARE(unsafeWith(dangerAt(at(601, 301), std::nullopt)), 1U);
}

void DangerTest::aKnownDangerMustBeCharted()
{
    const auto gravest = [](const Danger& known) {
        return checkLayers(cleanChart(), nullptr, {.knownDangers = {known}}).findings.at(0).severity();
    };
    QCOMPARE(gravest(dangerAt(at(600, 300), 1.5)), Severity::Hard);
    QCOMPARE(gravest(dangerAt(at(600, 300), std::nullopt)), Severity::Hard);
    QCOMPARE(gravest(dangerAt(at(600, 300), 12)), Severity::Warning);
}

void DangerTest::tablesAreRead_data()
{
    QTest::addColumn<QByteArray>("text");
    QTest::addColumn<QString>("expected");
    const auto row = [](const char* name, const QByteArray& text, const QString& expected) {
        QTest::newRow(name) << text << expected;
    };
    row("plain", "x,y,depth,type\n500000,4600000,1.5,wreck\n500000,4600000,,Rock\n",
        "Wreck, 1.5 m|Rock, depth unknown");
    row("feet, cut to the shoal side", "Easting,Northing,Depth (ft)\r\n500000,4600000,10\r\n", "Obstruction, 3.04 m");
    row("centimetres", "x,y,depth_cm\n500000,4600000,250\n", "Obstruction, 2.5 m");
    row("heights", "x\ty\televation_m\tkind\n500000\t4600000\t0.6\trock\n", "Rock, -0.6 m");
    row("decimal commas", "\xEF\xBB\xBFtype;x;y;VALSOU\nWRECKS;500000,0;4600000,0;2,5\n", "Wreck, 2.5 m");
    row("quotes", "# list\nname,x,y,depth_m\n\"Petrel, \"\"the old\"\"\none\",500000,4600000,3\n\n",
        "Obstruction, 3 m");
    row("degrees", "lat,lon,depth_m\n41°33.0999'N,69°W,7\n", "Obstruction, 7 m");
    row("no data", "x,y,depth\n500000,4600000,-9999\n", "Obstruction, depth unknown");
}

void DangerTest::tablesAreRead()
{
    QFETCH(QByteArray, text);
    QFETCH(QString, expected);
    const Scratch scratch;
    QStringList read;
    for (const Danger& danger : readDangers(scratch.write("list.csv", text), utm()).dangers) {
        read << describe(danger);
        EXPECT_NEAR(distance(danger.footprint.anchor(), origin), 0, 5);
    }
    QCOMPARE(read.join('|'), expected);
}

void DangerTest::doubtfulTablesAreRefused_data()
{
    QTest::addColumn<QByteArray>("text");
    QTest::addColumn<QString>("expected");
    const auto row = [](const char* name, const QByteArray& text, const QString& expected) {
        QTest::newRow(name) << text << expected;
    };
    row("no header", "500000,4600000,1.5\n", "must name the columns");
    row("no sign", "x,y,z\n500000,4600000,1.5\n", "sign and unit");
    row("positions in feet", "x_ft,y_ft\n500000,4600000\n", "x and y in metres");
    row("two depths", "x,y,depth,elevation\n500000,4600000,1,2\n", "Name that one VALSOU");
    row("a bad depth", "x,y,depth\n500000,4600000,1\n500000,4600000,2 fm\n", "Row 3");
    row("no position", "x,y,depth\n500000,,1\n", "Row 2");
    row("a comma too many", "x,y,depth\n500000,4600000,1,5\n", "more cells");
    row("an open quote", "x,y,name\n500000,4600000,\"Petrel\n", "never closed");
    row("elsewhere", "x,y\n4600000,500000\n", "None of its dangers");
    row("empty", "x,y\n", "holds no wrecks");
}

void DangerTest::doubtfulTablesAreRefused()
{
    QFETCH(QByteArray, text);
    QFETCH(QString, expected);
    const Scratch scratch;
    EXPECT_TEXT(errorOf([&] { readDangers(scratch.write("list.csv", text), utm(), Box::around(origin, 1000)); }),
                expected);
}

QTEST_GUILESS_MAIN(DangerTest)
#include "DangerTest.moc"
