#include "core/compare/Rivals.h"
#include "core/io/Crs.h"

#include "core/project/Acceptance.h"
#include "core/project/Output.h"
#include "core/project/ProjectFile.h"
#include "core/project/Sources.h"
#include "core/surface/BuildSurface.h"
#include "render/chart/Frame.h"
#include "render/sheet/Graticule.h"
#include "render/sheet/Report.h"
#include "render/sheet/Sheet.h"
#include "render/sheet/Tiles.h"
#include "tests/support/Cli.h"
#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"

#include <QGuiApplication>
#include <QJsonArray>
#include <QPdfWriter>
#include <QSvgRenderer>
#include <QXmlStreamReader>

using namespace leadline;
using namespace leadline::test;

namespace {

const QString awkwardText = "<b>Rock</b> & %1 &amp; ]]> <img src=x>";

QByteArray outputOf(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitCode() != 0) {
        throw std::runtime_error(program.toStdString() + ", of poppler-utils, failed or is missing");
    }
    return process.readAllStandardOutput();
}

QString textOfPdf(const QString& path)
{
    return QString(outputOf("pdftotext", {"-raw", path, "-"})).simplified();
}

/// Ten pixels to the millimetre.
QImage firstPageOf(const QString& path)
{
    return QImage::fromData(outputOf("pdftoppm", {"-r", "254", "-singlefile", "-f", "1", path}));
}

/// From the first pixel of a colour to the last, along the row where that is furthest.
int widestSpanOf(const QImage& image, const QColor& colour)
{
    int widest = 0;
    for (int y = 0; y < image.height(); y += 7) {
        int first = -1;
        for (int x = 0; x < image.width(); ++x) {
            if (image.pixel(x, y) == colour.rgb()) {
                first = first < 0 ? x : first;
                widest = std::max(widest, x - first + 1);
            }
        }
    }
    return widest;
}

/// A strip whose 10 and 20 m contours run north, exactly a kilometre apart.
Compilation kilometreStrip()
{
    return compile(
        draftOf(gridOf(131, 11, 10, [](Point p) { return 8.55 + p.x / 100; }), plainSettings(2500, {10, 20})));
}

double twoRocks(Point p)
{
    return 14 + p.x / 200 - 8 * bump(p, {100, 200}, 7) - 8 * bump(p, {400, 200}, 7);
}

/// Each rock has a ring that is too small, because its ground is protected from generalising.
Draft withProtectedRocks(const Scratch& scratch)
{
    SurveySources sources;
    sources.files = {{scratch.writeXyz("rocks.xyz", gridOf(101, 81, 5, twoRocks, {1000, 1000}))}};
    const Draft draft = startDraft(sources, ChartSettings{.scale = {10'000}, .levelsMetres = {10}, .soundings = false});
    return withStep(draft, ProtectStep{{polygonOf({{990, 990}, {1510, 1410}})}});
}

const Finding& ringNear(const Compilation& compilation, Point place)
{
    for (const Finding& finding : compilation.findings) {
        if (finding.kind == FindingKind::SmallRing && distance(finding.places.front(), place) < 30) {
            return finding;
        }
    }
    throw std::runtime_error("no small ring there");
}

/// An existing chart over the same ground that promises 12 m everywhere, with an island beside it.
Compilation withCarelessChart(Compilation compilation)
{
    const Polygon water = polygonOf({{950, 950}, {1550, 1450}});
    compilation.draft.existing =
        std::make_shared<const ChartLayers>(ChartLayers{.scale = {10'000},
                                                        .reference = {},
                                                        .areas = {{water, 12, 13}},
                                                        .coverage = {polygonOf({{950, 950}, {1750, 1450}})},
                                                        .land = {polygonOf({{1550, 950}, {1750, 1450}})}});
    compilation.draft.project.settings.showsExisting = true;
    return compile(compilation.draft);
}

} // namespace

class PublishTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void kilometreIsTrueOnEverySheet();
    void graticuleRunsWhereItsLabelsSay_data();
    void graticuleRunsWhereItsLabelsSay();
    void tilesCoverTheGroundAndNoMore();
    void sheetCarriesTitleAndWarningAsText();
    void acceptanceHoldsUntilTheChartChangesThere();
    void reportTellsVerdictSourcesAndNotes();
    void existingChartIsDrawnAndReported();
    void rivalsDoWhatTheyAreKnownFor();
    void compareCommandRanksTheMethods();
};

void PublishTest::kilometreIsTrueOnEverySheet()
{
    const Scratch scratch;
    const Compilation strip = kilometreStrip();
    const QColor between = Palette::forPaper().mediumDeep;
    // 400 mm, less half of each of the two lines.
    constexpr double expectedPixels = 4000 - 2.5 - 1.25;

    const Sheet sheet(strip, {}, {SheetStyle::Screen});
    sheet.write(scratch.filePath("sheet.pdf"));
    EXPECT_NEAR(widestSpanOf(firstPageOf(scratch.filePath("sheet.pdf")), between), expectedPixels, 4);
    QVERIFY(!scratch.read("sheet.pdf").contains("/Subtype /Image"));

    sheet.write(scratch.filePath("sheet.svg"));
    QXmlStreamReader xml(scratch.read("sheet.svg"));
    QVERIFY(xml.readNextStartElement());
    const auto pixelsOf = [&](const char* side) {
        return qRound(10 * xml.attributes().value(side).toString().remove("mm").toDouble());
    };
    QImage image(pixelsOf("width"), pixelsOf("height"), QImage::Format_RGB32);
    QPainter painter(&image);
    QSvgRenderer(scratch.filePath("sheet.svg")).render(&painter);
    painter.end();
    EXPECT_NEAR(widestSpanOf(image, between), expectedPixels, 4);

    {
        QPdfWriter printer(scratch.filePath("print.pdf"));
        printer.setResolution(600);
        printer.setPageLayout(
            {QPageSize(QPageSize::A2), QPageLayout::Landscape, {5, 5, 5, 5}, QPageLayout::Millimeter});
        sheet.print(printer);
    }
    EXPECT_NEAR(widestSpanOf(firstPageOf(scratch.filePath("print.pdf")), between), expectedPixels, 4);
    QCOMPARE(sheet.pagesOn({210, 297}).size(), 4U);
    EXPECT_TEXT(errorOf([&] { sheet.pagesOn({100, 148}); }), "paper is too small");
}

void PublishTest::graticuleRunsWhereItsLabelsSay_data()
{
    QTest::addColumn<QString>("crs");
    QTest::addColumn<QPointF>("degrees");
    QTest::addColumn<double>("apartMetres");
    QTest::addColumn<QString>("meridian");
    QTest::addColumn<QString>("parallel");
    QTest::newRow("north-west") << "32619" << QPointF(-70.7, 42.25) << 1000.0 << "70°42′W"
                                << "42°15′N";
    QTest::newRow("large scale") << "32755" << QPointF(148 + 0.5 / 60, -43) << 100.0 << "148°00.5′E"
                                 << "43°00.0′S";
    QTest::newRow("past 180 degrees") << "32660" << QPointF(-179.5, 0) << 40'000.0 << "179°30′W"
                                      << "0°00′";
}

void PublishTest::graticuleRunsWhereItsLabelsSay()
{
    QFETCH(QString, crs);
    QFETCH(QPointF, degrees);
    QFETCH(double, apartMetres);
    QFETCH(QString, meridian);
    QFETCH(QString, parallel);
    Polyline crossing{{degrees.x(), degrees.y()}};
    Reprojection(wgs84Wkt(), parseCrs(crs)).apply(crossing);
    const auto lines = graticuleOf(Box::around(crossing.front() + Point{17, 29}, 3 * apartMetres),
                                   {parseCrs(crs), crs, {}}, apartMetres);
    for (const QString& label : {meridian, parallel}) {
        const auto line = std::ranges::find(lines, label, &GraticuleLine::label);
        QVERIFY2(line != lines.end(), qPrintable(label));
        QCOMPARE(line->runsNorth, label == meridian);
        EXPECT_NEAR(SegmentIndex(line->points).distanceTo(crossing.front()), 0, apartMetres / 1000);
    }
}

void PublishTest::tilesCoverTheGroundAndNoMore()
{
    Polygon frame = polygonOf({{0, 0}, {490, 490}});
    frame.rings.push_back({{180, 180}, {180, 310}, {310, 310}, {310, 180}, {180, 180}});
    const std::vector<Box> tiles = tilesOver({frame}, 100, 100);
    QCOMPARE(tiles.size(), 24U);
    QVERIFY(tiles.front().contains({1, 489}));
    QVERIFY(std::ranges::none_of(tiles, [](const Box& tile) { return tile.contains({245, 245}); }));
    QCOMPARE(tilesOver({polygonOf({{0, 0}, {490, 490}})}, 100, 100).size(), 25U);
}

void PublishTest::sheetCarriesTitleAndWarningAsText()
{
    const Scratch scratch;
    Compilation strip = kilometreStrip();
    strip.draft.project.settings.title = awkwardText + QChar(1);
    strip.findings.push_back({FindingKind::TouchingLines, {{0, 0}}, "planted"});
    EXPECT_TEXT(errorOf([&] { exportTo(strip, scratch.filePath("sheet.pdf"), {false, writeSheet}); }), "UNSAFE");
    std::stop_source stop;
    const Progress stopsAtOnce(stop.get_token(), [&](const QString&, double) { stop.request_stop(); });
    QVERIFY_THROWS_EXCEPTION(Cancelled,
                             exportTo(strip, scratch.filePath("sheet.pdf"), {true, writeSheet}, stopsAtOnce));
    QCOMPARE(scratch.entries(), QStringList());

    exportTo(strip, scratch.filePath("sheet.pdf"), {true, writeSheet});
    exportTo(strip, scratch.filePath("sheet.svg"), {true, writeSheet});
    QString svgText;
    QXmlStreamReader xml(scratch.read("sheet.svg"));
    while (!xml.atEnd()) {
        xml.readNext();
        svgText += xml.text();
    }
    QVERIFY2(!xml.hasError(), qPrintable(xml.errorString()));
    for (const QString& text : {textOfPdf(scratch.filePath("sheet.pdf")), svgText}) {
        for (const QString& part :
             QStringList{awkwardText, "UNSAFE", "Scale 1:2500", "metres below an unknown datum", "1000 m E"}) {
            EXPECT_TEXT(text, part);
        }
    }
}

void PublishTest::acceptanceHoldsUntilTheChartChangesThere()
{
    const Scratch scratch;
    const Point west{1100, 1200};
    const Point east{1400, 1200};
    const Compilation first = compile(withProtectedRocks(scratch));
    AcceptStep step = acceptanceOf(ringNear(first, west), first, "Known rock");
    const Compilation accepted = compile(withStep(first.draft, step));
    QCOMPARE(ringNear(accepted, west).acceptedNote, "Known rock");
    QVERIFY(!ringNear(accepted, east).acceptedNote);

    saveProject(accepted, scratch.filePath("rocks.leadline"));
    QCOMPARE(ringNear(openProject(scratch.filePath("rocks.leadline")).compilation, west).acceptedNote, "Known rock");

    const auto withRockRaised = [&](Point rock) {
        Draft draft = accepted.draft;
        auto surface = std::make_shared<Surface>(*draft.surface);
        for (const VertexId vertex : surface->mesh->verticesIn(Box::around(rock, 20))) {
            surface->depths[vertex] -= 0.3;
        }
        draft.surface = surface;
        return compile(draft);
    };
    QCOMPARE(ringNear(withRockRaised(east), west).acceptedNote, "Known rock");
    const Compilation changed = withRockRaised(west);
    QVERIFY(!ringNear(changed, west).acceptedNote);
    QCOMPARE(lapsedNoteOf(ringNear(changed, west), changed), "Known rock");
    QVERIFY(!lapsedNoteOf(ringNear(changed, east), changed));

    step.accepted = false;
    const Compilation withdrawn = compile(withStep(accepted.draft, step));
    QVERIFY(!ringNear(withdrawn, west).acceptedNote);
    QVERIFY(!lapsedNoteOf(ringNear(withdrawn, west), withdrawn));
}

void PublishTest::reportTellsVerdictSourcesAndNotes()
{
    const Scratch scratch;
    const Compilation first = compile(withProtectedRocks(scratch));
    const QString note = awkwardText + QString(" and so on").repeated(900) + " to the end";
    Compilation accepted = compile(withStep(first.draft, acceptanceOf(ringNear(first, {1100, 1200}), first, note)));
    const QString path = scratch.filePath("report.pdf");
    exportFindings(accepted, path);
    const QString text = textOfPdf(path);
    for (const QString& part : QStringList{"PASSED", "rocks.xyz", accepted.draft.project.checksums.front(), "1:10000",
                                           "Source soundings 8181", "Water given away", "Small rings Warning 2 1",
                                           "Protect a zone", awkwardText, "the end"}) {
        QVERIFY2(text.contains(part), qPrintable(part));
    }

    accepted.draft.survey.reset();
    exportFindings(accepted, path);
    EXPECT_TEXT(textOfPdf(path), "UNVERIFIED");
    EXPECT_TEXT(errorOf([&] { exportFindings(accepted, scratch.filePath("report.doc")); }),
                ".pdf, .gpkg, .csv or .json");
}

void PublishTest::existingChartIsDrawnAndReported()
{
    const Scratch scratch;
    const Compilation compilation = withCarelessChart(compile(withProtectedRocks(scratch)));
    const Viewport viewport{{1350, 1200}, 2, {500, 300}};
    const QImage frame = FrameRenderer().render({compilation}, {}, viewport, 1, 4);
    const Palette& day = Palette::of(Lighting::Day);
    QCOMPARE(frame.pixelColor(viewport.toPixel({1650, 1200}).toPoint()), day.land);
    QCOMPARE(frame.pixelColor(viewport.toPixel({1100, 1200}).toPoint()), day.mediumDeep);

    const auto& depths = compilation.draft.survey->soundings.depths();
    const auto unsafe = std::ranges::count_if(depths, [](double depth) { return depth < 12; });
    exportFindings(compilation, scratch.filePath("report.pdf"));
    const QString text = textOfPdf(scratch.filePath("report.pdf"));
    for (const QString& part : QStringList{"FAILED", QString("soundings shoaler than charted: %1.").arg(unsafe),
                                           "1. Unsafe soundings (Hard)"}) {
        QVERIFY2(text.contains(part), qPrintable(part));
    }

    // What is written is what was checked.
    EXPECT_TEXT(errorOf([&] { exportTo(compilation, scratch.filePath("sheet.pdf"), {false, writeSheet}); }), "UNSAFE");
    exportTo(compilation, scratch.filePath("sheet.pdf"), {true, writeSheet});
    EXPECT_NEAR(widestSpanOf(firstPageOf(scratch.filePath("sheet.pdf")), paperChartPalette().land), 200, 4);
    EXPECT_TEXT(errorOf([&] {
                    exportTo(compilation, scratch.filePath("surface.xyz"), {true, writeSheet});
                }),
                "no surface");

    // A survey that misses the chart proves nothing.
    ReportSubject subject = reportSubjectOf(compilation);
    subject.found = {};
    writeReport(subject, scratch.filePath("report.pdf"));
    EXPECT_TEXT(textOfPdf(scratch.filePath("report.pdf")), "UNVERIFIED");
}

void PublishTest::rivalsDoWhatTheyAreKnownFor()
{
    const Point rock{55, 35};
    const Survey survey(gridOf(40, 40, 5, [&](Point p) { return p == rock ? 3 : 20 + p.x / 100; }));
    const PointCloud kept = virtualGrid(survey, 20);
    QCOMPARE(kept.size(), 100U);
    QCOMPARE(std::ranges::count(kept.positions, rock), 1);
    QCOMPARE(maximumRaster(survey, 20).depthAt({41, 21}), 3);
    QCOMPARE(maximumRaster(survey, 20).depthAt({115, 21}), 21);
    // The raster is safe, but not what is traced between its centres.
    QVERIFY(surfaceThrough(maximumRaster(survey, 20).centres(), survey.coverage, 20).depthAt(rock) > 5);
    EXPECT_NEAR(idwRaster(survey, 20).depthAt({150, 150}), 21.475, 0.01);
    const double averaged = idwRaster(survey, 20).depthAt(rock);
    const double coarsened = coarsenedRaster(survey, 20).depthAt(rock);
    QVERIFY(3 < coarsened && coarsened < averaged && averaged < 20.5);

    // Two shoals 30 m apart, and one far away.
    const auto depthAt = [](Point p) {
        return 5 + std::min({distance(p, {100, 100}), distance(p, {230, 100}), distance(p, {500, 100})}) / 10;
    };
    const Compilation shoals = compile(draftOf(gridOf(121, 41, 5, depthAt), plainSettings(5000, {10})));
    const auto ringsAfter = [&](double radiusMetres) {
        return doubleBuffered(shoals.chart->isobaths, *shoals.chart->coverage, radiusMetres).contours().size();
    };
    QCOMPARE(ringsAfter(5), 3U);
    QCOMPARE(ringsAfter(40), 2U);

    std::vector<double> errors{NAN};
    for (int i = 100; i >= 0; --i) {
        errors.push_back(i - 10);
    }
    const ErrorSpread spread = spreadOf(errors).value();
    QCOMPARE(QList({spread.least, spread.firstPercentile, spread.lowerQuartile, spread.median, spread.upperQuartile,
                    spread.lastPercentile, spread.greatest}),
             QList({-10., -9., 15., 40., 65., 89., 90.}));
    QCOMPARE(spread.tooDeep, 10U);
}

void PublishTest::compareCommandRanksTheMethods()
{
    const Scratch scratch;
    scratch.writeXyz("seabed.xyz", randomSeabed(3));
    const QStringList command{"compare", "seabed.xyz", "--z",     "depth", "--scale",
                              "20000",   "--levels",   "5,10,15", "--json"};
    const CliRun run = runCli(scratch.path(), command + QStringList{"-o", "report.pdf", "-o", "table.csv"});
    QVERIFY2(run.status == 0, qPrintable(run.errors));
    QMap<QString, QJsonObject> methods;
    for (const auto& method : run.json()["methods"].toArray()) {
        methods[method.toObject()["method"].toString()] = method.toObject();
    }
    QCOMPARE(methods.size(), 7);
    QCOMPARE(methods["leadline"]["unsafe"], 0);
    QCOMPARE(methods["double_buffering"]["unsafe"], 0);
    QVERIFY(methods["idw"]["unsafe"].toInt() > 0 && methods["tin_simplification"]["unsafe"].toInt() > 0);
    // An average is too deep half the time.
    QCOMPARE(methods["leadline"]["surface_too_deep"], 0);
    QCOMPARE(methods["maximum_raster"]["surface_too_deep"], 0);
    EXPECT_NEAR(methods["idw"]["surface_too_deep"].toDouble() / run.json()["source_soundings"].toDouble(), 0.5, 0.1);
    QVERIFY(methods["leadline"]["sharp_corners"].toInt() < methods["maximum_raster"]["sharp_corners"].toInt());

    const QString unsafe = QString::number(methods["idw"]["unsafe"].toInt());
    EXPECT_TEXT(textOfPdf(scratch.filePath("report.pdf")), "IDW " + unsafe);
    EXPECT_TEXT(scratch.read("table.csv"), "\nidw," + unsafe + ',');
    QCOMPARE(runCli(scratch.path(), command + QStringList{"--threads", "1"}).json()["methods"], run.json()["methods"]);
    QCOMPARE(runCli(scratch.path(), command + QStringList{"-o", "report.doc"}).status, 2);
}

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    PublishTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "PublishTest.moc"
