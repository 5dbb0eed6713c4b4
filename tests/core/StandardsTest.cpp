#include "core/cell/CellFile.h"
#include "core/cell/CellGeometry.h"
#include "core/cell/S101File.h"
#include "core/cell/S101Records.h"
#include "core/checks/LayerCheck.h"
#include "core/checks/PolygonIndex.h"
#include "core/exchange/CellExport.h"
#include "core/exchange/CellLayers.h"
#include "core/exchange/ChartExport.h"
#include "core/exchange/ChartReader.h"
#include "core/exchange/ExchangeSet.h"
#include "core/exchange/S101Export.h"
#include "core/exchange/S57Writer.h"
#include "core/exchange/VertexSpacing.h"
#include "core/project/Convert.h"
#include "core/project/Profile.h"
#include "tests/support/CellParser.h"
#include "tests/support/Cli.h"
#include "tests/support/Expect.h"
#include "tests/support/SampleCell.h"
#include "tests/support/SampleCharts.h"
#include "tests/support/SampleSet.h"

#include <random>
#include <set>

using namespace leadline;
using namespace leadline::test;
using namespace leadline::test::sample;

namespace {

QStringList faultsIn(const Scratch& set)
{
    QStringList faults;
    for (const SetFinding& finding : checkExchangeSet(set.path()).findings) {
        faults << keyOf(finding.fault) + ' ' + keyOf(finding.severity);
    }
    faults.removeDuplicates();
    return faults;
}

/// The clean chart at a scale of S-101, with one of all that Leadline writes.
ChartLayers fullChart()
{
    ChartLayers chart = cleanChart();
    chart.scale = {12'000};
    addShoal(chart, circle(at(800, 500), 60, 24));
    chart.contours.back().isApproximate = true;
    const Ring island = circle(at(600, 500), 40, 12);
    cutHole(chart, island);
    chart.land = {{{island}}};
    chart.zones.front().confidence = Confidence::B;
    chart.dangers = {{DangerKind::Wreck, Footprint::at(at(300, 200)), 3.5, WaterLevel::Submerged, {{"OBJNAM", "Риф"}}},
                     {DangerKind::Rock, Footprint::at(at(900, 100)), {}, WaterLevel::Drying}};
    return chart;
}

QByteArray s101Of(const ChartLayers& chart)
{
    const QString name = "101AA00TEST.000";
    return encodeS101(asS101Cell(cellOf(chart, name, "AA", {}, {}, {Buoyage::IalaB}), name).cell);
}

/// The attributes of each feature of a type, as `name=value`, read from the records alone.
QStringList attributesOfType(const std::vector<s101::Record>& records, const QString& type)
{
    const auto nameOfCode = [&](const char* tag, std::int64_t code) {
        const s101::Field& names = *records.front().field(tag);
        for (std::size_t i = 0; i < names.values.size(); i += 2) {
            if (names.integer(i + 1) == code) {
                return names.text(i);
            }
        }
        return QString();
    };
    QStringList features;
    for (const s101::Record& record : records) {
        if (record.field("FRID") == nullptr || nameOfCode("FTCS", record.fields.front().integer(2)) != type) {
            continue;
        }
        QStringList pairs;
        const s101::Field* attributes = record.field("ATTR");
        for (std::size_t i = 0; attributes != nullptr && i < attributes->values.size(); i += 5) {
            pairs << nameOfCode("ATCS", attributes->integer(i)) + '=' + attributes->text(i + 4);
        }
        features << pairs.join(' ');
    }
    return features;
}

s101::Field& firstField(std::vector<s101::Record>& records, std::string_view tag)
{
    s101::Record& record = *std::ranges::find_if(records, [&](const s101::Record& one) { return one.field(tag); });
    return *std::ranges::find(record.fields, tag, &s101::Field::tag);
}

std::set<FeatureId> idsOf(const Cell& cell)
{
    std::set<FeatureId> ids;
    std::ranges::transform(cell.features, std::inserter(ids, ids.end()), &CellFeature::id);
    return ids;
}

/// A ring of uneven vertices, a metre or so apart.
Ring raggedRing(Point centre, double radiusMetres, std::mt19937& random)
{
    Ring ring = circle(centre, radiusMetres, static_cast<int>(6 * radiusMetres));
    for (Point& point : ring) {
        point = centre + (point - centre) * (1 + std::uniform_real_distribution(-0.3, 0.3)(random) / radiusMetres);
    }
    ring.back() = ring.front();
    return ring;
}

} // namespace

class StandardsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aCatalogueReadsBackAsItWasWritten()
    {
        QCOMPARE(catalogueChecksumOf("123456789"), 0xCBF43926U);
        const std::vector<CatalogueEntry> entries{
            {"AA5ONE/AA5ONE.000", "A harbour", "BIN", {{-71.1, 42.375}, {-71.0250001, 42.45}}, 0x00C0FFEE, "new"},
            {"NOTES.TXT", {}, "TXT"}};
        const QByteArray bytes = encodeSetCatalogue(entries);
        QVERIFY(bytes.contains("CD0000000002AA5ONE\\AA5ONE.000\x1F"
                               "A harbour\x1FV01X01\x1F"
                               "BIN42.375\x1F-71.1\x1F"
                               "42.45\x1F-71.0250001\x1F"
                               "00C0FFEE\x1F"));
        QVERIFY(decodeSetCatalogue(bytes, "c") == entries);
    }

    void aBadCatalogueIsRefusedWithItsCause()
    {
        const auto decoding = [](const QByteArray& bytes) { return errorOf([&] { decodeSetCatalogue(bytes, "c"); }); };
        const auto listing = [](const char* path) {
            return encodeSetCatalogue(std::array{CatalogueEntry{.path = path, .checksum = 0xABCDEF12}});
        };
        EXPECT_TEXT(decoding(listing("A.000").chopped(5)), "truncated or damaged");
        EXPECT_TEXT(decoding(listing("A.000").replace("ABCDEF12", "ABCDEFGH")), "CATD is malformed");
        EXPECT_TEXT(decoding(listing("../A.000")), "outside its folder");
        EXPECT_TEXT(decoding("a list"), "not the catalogue");
        EXPECT_TEXT(decoding(encodeS57(sampleCell())), "not the catalogue");
        EXPECT_TEXT(errorOf([&] { listing("É.000"); }), "rename it");
    }

    void aSoundSetHasNoFindings()
    {
        const Scratch set;
        writeSampleSet(set);
        const SetReport report = checkExchangeSet(set.filePath("CATALOG.031"));
        QVERIFY(report.findings.empty());
        QCOMPARE(summaryOf(report),
                 (QStringList{"Cells: 3; right checksums: 3 of 3", "Borders: 1; contour ends matched on them: 2 of 2",
                              "Pairs of cells compared between scales: 2"}));
        const QByteArray first = set.read("CATALOG.031");
        writeSampleSet(set);
        QCOMPARE(set.read("CATALOG.031"), first);
    }

    void aPlantedFaultIsFound_data()
    {
        QTest::addColumn<SampleSet>("sample");
        QTest::addColumn<QStringList>("faults");
        const auto row = [](const char* name, const std::function<void(SampleSet&)>& plant, const QStringList& faults) {
            SampleSet sample;
            plant(sample);
            QTest::newRow(name) << sample << faults;
        };
        row("a contour one step off", [](SampleSet& s) { s.east.contourSteps += 1; }, {"border_mismatch hard"});
        row("another level", [](SampleSet& s) { s.east.levelMetres = 6; }, {"border_mismatch hard"});
        row("a gap", [](SampleSet& s) { s.east.steps.min.x += 20; }, {"border_mismatch hard"});
        row("an overlap", [](SampleSet& s) { s.east.steps.min.x -= 20; }, {"overlapping_data hard"});
        row("more water", [](SampleSet& s) { s.whole.contourSteps = 49'990; }, {"more_water hard"});
        row("another sounding", [](SampleSet& s) { s.whole.soundings[0].position.x += 9; }, {"extra_sounding hard"});
        row("a deeper sounding", [](SampleSet& s) { s.whole.soundings[0].chartedMetres += 0.1; },
            {"extra_sounding hard"});
        row("colliding figures",
            [](SampleSet& s) {
                s.west.soundings.push_back(soundingAt({99'900, 80'000}, 8));
                s.east.soundings.push_back(soundingAt({100'100, 80'000}, 9));
            },
            {"border_figures hard"});
        row("a neighbour across 180 degrees",
            [](SampleSet& s) {
                s.west.origin = s.whole.origin = {1'799'900'000, 0};
                s.whole.steps = s.west.steps;
                s.east.origin = {-1'800'100'000, 0};
                s.east.contourSteps += 1;
            },
            {"border_mismatch hard"});
    }

    void aPlantedFaultIsFound()
    {
        QFETCH(const SampleSet, sample);
        QFETCH(const QStringList, faults);
        const Scratch set;
        writeSampleSet(set, sample);
        QCOMPARE(faultsIn(set), faults);
    }

    void filesAreHeldToTheCatalogue()
    {
        const Scratch set;
        writeSampleSet(set);
        const QByteArray east = set.read("AA5EAST0.000");
        set.write("AA5EAST0.000", QByteArray(east).replace("20240102", "20240103"));
        QCOMPARE(faultsIn(set), QStringList{"wrong_checksum hard"});
        set.write("AA5EAST0.000", east.chopped(7));
        QCOMPARE(faultsIn(set), (QStringList{"wrong_checksum hard", "unreadable_file hard"}));
        QVERIFY(QFile::remove(set.filePath("AA5EAST0.000")));
        QCOMPARE(faultsIn(set), QStringList{"unreadable_file hard"});
        set.write("aa5east0.000", east);
        QCOMPARE(faultsIn(set), QStringList{});
        writeSetCatalogue(set.path(), {"AA5WEST0.000"});
        QCOMPARE(faultsIn(set), QStringList{"catalogue warning"});
    }

    void theCommandLineChecksAndCataloguesASet()
    {
        const Scratch set;
        EXPECT_TEXT(runCli(set.path(), {"check", "."}).errors, "neither CATALOG.031 nor a cell");
        EXPECT_TEXT(runCli(set.path(), {"catalogue", "."}).errors, "not a folder of cells");
        writeSampleSet(set);
        set.write("AA5EAST0.000", set.read("AA5EAST0.000").replace("20240102", "20240103"));
        const CliRun run = runCli(set.path(), {"check", ".", "--json", "-o", "found.csv"});
        QCOMPARE(run.status, 1);
        QCOMPARE(run.json().value("right_checksums").toInt(), 2);
        EXPECT_TEXT(set.read("found.csv"), "wrong_checksum,hard,\"AA5EAST0.000\"");
        QCOMPARE(runCli(set.path(), {"catalogue", "."}).status, 2);
        QCOMPARE(runCli(set.path(), {"catalogue", ".", "--overwrite"}).status, 0);
        QCOMPARE(runCli(set.path(), {"check", "CATALOG.031"}).status, 0);
    }

    void aCellStatesTheChosenBuoyage()
    {
        QCOMPARE(withProfileText({}, "buoyage = \"iala-b\"").buoyage, Buoyage::IalaB);
        QCOMPARE(withProfileText(withProfileText({}, "buoyage = \"none\""), "").buoyage, Buoyage::NoSystem);
        EXPECT_TEXT(errorOf([] { withProfileText({}, "buoyage = \"C\""); }), "iala-a, iala-b");
        const Scratch scratch;
        const QString path = scratch.filePath("AA5TEST1.000");
        const QStringList notes = exportLayers(cleanChart(), nullptr, path, {.cell = {Buoyage::IalaB}});
        QCOMPARE(notes.filter("Not met"), QStringList{});
        const Cell cell = readCellFile(path).cell;
        QVERIFY(std::ranges::find(cell.features, ObjectClass::Nsys, &CellFeature::objectClass)
                    ->attributes.holds("MARSYS", 2));
    }

    void identifiersStayFromOneExportToTheNextAndDifferBetweenCells()
    {
        const CellOptions options{.issueDate = QDate(2024, 1, 2)};
        const Cell first = cellOf(fullChart(), "AA5ONE00.000", "AA", {}, {}, options);
        QCOMPARE(idsOf(first).size(), first.features.size());
        QCOMPARE(encodeS57(cellOf(fullChart(), "AA5ONE00.000", "AA", {}, {}, options)), encodeS57(first));

        ChartLayers changed = fullChart();
        addShoal(changed, circle(at(800, 900), 50, 24));
        std::ranges::reverse(changed.dangers);
        const std::set<FeatureId> later = idsOf(cellOf(changed, "AA5ONE00.000", "AA"));
        const std::set<FeatureId> other = idsOf(cellOf(fullChart(), "AA5TWO00.000", "AA"));
        for (const CellFeature& feature : first.features) {
            // Only the area that got a hole is another feature now.
            QCOMPARE(later.contains(feature.id), feature.attributes.number("DRVAL1") != 10);
            QVERIFY(!other.contains(feature.id));
        }
    }

    void verticesAreSpacedOnTheSafeSide()
    {
        for (unsigned seed = 1; seed <= 3; ++seed) {
            std::mt19937 random(seed);
            ChartLayers chart = cleanChart();
            const Ring shoal = raggedRing(at(600, 500), 40, random);
            addShoal(chart, shoal);
            const Ring deep = raggedRing(at(800, 500), 40, random);
            cutHole(chart, deep);
            chart.areas[2].greatestMetres = 20;
            chart.areas.push_back({{{deep}}, 20, 30});
            chart.contours.push_back({deep, 20});
            const Ring islet = circle(at(900, 900), 0.6, 7);
            cutHole(chart, islet);
            chart.land = {{{islet}}};

            const auto cell = std::make_shared<const Cell>(cellOf(chart, "AA5TEST1.000", "AA"));
            QCOMPARE(closeVerticesOf(*cell).size(), 0);
            const ChartLayers written = layersOf(cell, chart.reference);
            QCOMPARE(messagesOf(findHardFaults(written, nullptr, 0.0112).findings), QString());
            const LayerIndex before(chart);
            const LayerIndex after(written);
            for (const Ring* ring : {&shoal, &deep}) {
                for (const Point vertex : *ring) {
                    const Point place = vertex + Point{std::uniform_real_distribution(-0.5, 0.5)(random), 0.05};
                    QVERIFY(promiseOf(*after.areaAt(place)) <= promiseOf(*before.areaAt(place)));
                }
            }
            QVERIFY(std::ranges::all_of(islet, [&](Point place) { return after.land.covers(place, 0.02); }));
            // Little is given away for it.
            const auto deepest = std::ranges::max(written.areas, {}, promiseOf);
            QVERIFY(areaOf(deepest.polygon) > 0.96 * signedArea(deep));
        }
    }

    void spacingTakesNoMeasuredGroundOffTheChart()
    {
        std::mt19937 random(1);
        ChartLayers chart = cleanChart();
        Ring gap = raggedRing(at(600, 500), 40, random);
        cutHole(chart, gap);
        std::ranges::reverse(gap);
        chart.coverage[0].rings.push_back(gap);
        chart.zones[0].polygon.rings.push_back(gap);

        const auto cell = std::make_shared<const Cell>(cellOf(chart, "AA5TEST1.000", "AA"));
        QCOMPARE(closeVerticesOf(*cell).size(), 0);
        const ChartLayers written = layersOf(cell, chart.reference);
        const LayerIndex index(written);
        for (const Point vertex : gap) {
            QVERIFY(index.areaAt(vertex + normalised(vertex - at(600, 500)) * 0.05) != nullptr);
        }
        QVERIFY(index.areaAt(at(600, 500)) == nullptr);
    }

    void spacingPassesNoSounding()
    {
        ChartLayers chart = cleanChart();
        // A notch in the shoal side, with a sounding in it.
        const Polyline line{at(155, -5), at(155, 499), at(153, 500), at(155, 501), at(155, 1005)};
        chart.contours[0].points = line;
        Ring& shallow = chart.areas[0].polygon.rings[0] = line;
        shallow.insert(shallow.end(), {at(-5, 1005), at(-5, -5), line.front()});
        Ring& deeper = chart.areas[1].polygon.rings[0] = {line.rbegin(), line.rend()};
        deeper.insert(deeper.end(), {at(405, -5), at(405, 1005), line.back()});
        chart.soundings.push_back(figure(154.5, 500, 5.2));
        const ChartLayers written =
            layersOf(std::make_shared<const Cell>(cellOf(chart, "AA5TEST1.000", "AA")), chart.reference);
        QCOMPARE(promiseOf(*LayerIndex(written).areaAt(at(154.5, 500))), 5);
    }

    void anS101CellReadsBackAsItsS57Twin()
    {
        const Scratch scratch;
        const ChartLayers chart = fullChart();
        const Survey survey = slope();
        const QStringList notes = exportLayers(chart, &survey, scratch.filePath("101AA00TEST.000"));
        EXPECT_TEXT(notes.front(), "No validator has seen");
        EXPECT_TEXT(notes.front(), "unsigned");
        exportLayers(chart, &survey, scratch.filePath("AA5TEST1.000"));
        const ChartLayers s101 = readChartLayers(scratch.filePath("101AA00TEST.000"));
        const ChartLayers s57 = readChartLayers(scratch.filePath("AA5TEST1.000"));
        QVERIFY(isFromS101(*s101.cell) && !isFromS101(*s57.cell));
        QVERIFY(s101.scale == chart.scale && s101.reference.verticalDatum == "MLLW" && s101.datumAreas.empty());
        QVERIFY(s101.areas == s57.areas && s101.contours == s57.contours && s101.soundings == s57.soundings);
        QVERIFY(s101.land == s57.land && s101.coverage == s57.coverage);
        QCOMPARE(std::ranges::count(s101.contours, true, &ContourFeature::isApproximate), 1);
        QCOMPARE(s101.zones.at(0).confidence, Confidence::B);
        QCOMPARE(s101.dangers.size(), 2);
        QVERIFY(s101.dangers[0].depthMetres == 3.5 && s101.dangers[0].attributes["NOBJNM"] == "Риф");
        QVERIFY(!s101.dangers[1].depthMetres && s101.dangers[1].waterLevel == WaterLevel::Drying);
    }

    void anS101CellHasWhatTheStandardAsks()
    {
        const QByteArray bytes = s101Of(fullChart());
        const std::vector<s101::Record> records = s101::decode(bytes);
        QCOMPARE(s101::encode(records), bytes);
        QCOMPARE(
            attributesOfType(records, "DataCoverage"),
            QStringList{"maximumDisplayScale=6000 minimumDisplayScale=22000 optimumDisplayScale=12000 drawingIndex=5"});
        QCOMPARE(attributesOfType(records, "NavigationalSystemOfMarks"), QStringList{"marksNavigationalSystemOf=2"});
        QCOMPARE(attributesOfType(records, "SoundingDatum"), QStringList{"verticalDatum=12"});
        QCOMPARE(attributesOfType(records, "UnderwaterAwashRock"),
                 QStringList{"valueOfSounding= waterLevelEffect=4 defaultClearanceDepth=-15 surroundingDepth=10"});
        EXPECT_TEXT(attributesOfType(records, "Wreck").at(0),
                    "valueOfSounding=3.5 waterLevelEffect=3 surroundingDepth=5");
        // The header counts the records, and each comes after all that it names.
        std::set<s101::RecordId> seen;
        for (const s101::Record& record : records) {
            for (const auto& [tag, size] :
                 {std::pair("PTAS", 3U), {"CUCO", 3}, {"RIAS", 5}, {"SPAS", 6}, {"MASK", 4}}) {
                const s101::Field* field = record.field(tag);
                for (std::size_t i = 0; field != nullptr && i < field->values.size(); i += size) {
                    QVERIFY(seen.contains(field->idAt(i)));
                }
            }
            seen.insert(record.id());
        }
        std::int64_t counted = 2;
        for (std::size_t i = 6; i < 13; ++i) {
            counted += records.front().field("DSSI")->integer(i);
        }
        QCOMPARE(counted, std::ssize(records));
    }

    void whatS101DoesNotAllowIsRefusedWithTheRemedy()
    {
        const Scratch scratch;
        const auto refusal = [&](double scale, const char* datum) {
            ChartLayers chart = cleanChart();
            chart.scale = {scale};
            chart.reference.verticalDatum = datum;
            return errorOf([&] { exportLayers(chart, nullptr, scratch.filePath("101AA00TEST.000")); });
        };
        EXPECT_TEXT(refusal(20'000, "MLLW"), "1:12000, 1:22000");
        EXPECT_TEXT(refusal(500, "MLLW"), "does: 1:1000.");
        EXPECT_TEXT(refusal(12'000, ""), "--datum");
        EXPECT_TEXT(refusal(12'000, "NAVD88"), "does not list NAVD88");
        QVERIFY(scratch.entries().isEmpty());
        ChartLayers baltic = fullChart();
        baltic.reference.verticalDatum = "Baltic Sea Chart Datum 2000";
        QCOMPARE(decodeS101({"b", s101Of(baltic)}).cell.header.soundingDatum, 44);
    }

    void convertingSaysWhatIsLeftOut()
    {
        const Scratch scratch;
        Cell cell = sampleCell();
        cell.header.scaleDenominator = 8'000;
        const QString path = scratch.filePath("101AA00ONE.000");
        EXPECT_TEXT(exportCell(cell, path).join(' '), "Left out: 1 BOYLAT, 1 LIGHTS, 1 CLASS_9999");
        ChartConverter converter({path});
        converter.writeTo(scratch.filePath("101AA00TWO.000"), {});
        QCOMPARE(scratch.read("101AA00TWO.000"), scratch.read("101AA00ONE.000"));
        converter.writeTo(scratch.filePath("AA5BACK0.000"), {});
        const Cell back = readS57(scratch.filePath("AA5BACK0.000")).cell;
        QVERIFY(!isFromS101(back) && back.header.name == "AA5BACK0.000");
        QVERIFY(layersInDegrees(std::make_shared<Cell>(back)).areas ==
                layersInDegrees(std::make_shared<Cell>(cell)).areas);
        scratch.write("101AA00ONE.001", "an update");
        EXPECT_TEXT(errorOf([&] { readCellFile(path); }), "101AA00ONE.001 is an update");
    }

    void aDamagedS101CellIsRefusedWithItsCause()
    {
        using Records = std::vector<s101::Record>;
        const QByteArray bytes = s101Of(fullChart());
        const auto refusal = [&](const std::function<void(Records&)>& damage) {
            Records records = s101::decode(bytes);
            damage(records);
            return errorOf([&] { decodeS101({"c", s101::encode(records)}); });
        };
        const auto setting = [&](const char* tag, std::size_t index, const s101::Value& value) {
            return refusal([&](Records& records) { firstField(records, tag).values[index] = value; });
        };
        EXPECT_TEXT(refusal([](Records& records) { records.pop_back(); }), "of its");
        EXPECT_TEXT(setting("SPAS", 1, std::int64_t{999}), "refers to one that is missing");
        EXPECT_TEXT(setting("CSAX", 0, std::int64_t{11}), "not depths in metres");
        EXPECT_TEXT(setting("CRSH", 4, QByteArray("4230")), "not on WGS 84");
        EXPECT_TEXT(setting("DSID", 4, QByteArray("INT.IHO.S-401")), "not a chart");
        EXPECT_TEXT(setting("DSSI", 5, std::int64_t{0}), "steps of its coordinates");
        // The first composite curve becomes a part of itself.
        EXPECT_TEXT(refusal([](Records& records) {
                        firstField(records, "CUCO").values = {std::int64_t{125}, std::int64_t{1}, std::int64_t{1}};
                    }),
                    "does not fit");

        std::mt19937 random(1);
        int refused = 0;
        for (int i = 0; i < 1500; ++i) {
            QByteArray damaged = bytes;
            const auto place = static_cast<qsizetype>(random() % static_cast<std::size_t>(bytes.size()));
            damaged[place] = static_cast<char>(random());
            const bool isCut = i % 10 == 0;
            const QString error = errorOf([&] { parseCell(isCut ? bytes.left(place) : damaged); });
            QVERIFY(!isCut || !error.isEmpty());
            refused += error.isEmpty() ? 0 : 1;
        }
        QVERIFY(refused > 500);
    }
};

QTEST_GUILESS_MAIN(StandardsTest)
#include "StandardsTest.moc"
