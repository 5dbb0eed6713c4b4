#include "core/base/Shape.h"
#include "core/exchange/ChartExport.h"
#include "core/exchange/ChartReader.h"
#include "core/io/Antimeridian.h"
#include "core/io/Crs.h"
#include "core/project/ProjectFile.h"
#include "core/project/Sources.h"
#include "tests/support/Expect.h"
#include "tests/support/Reading.h"
#include "tests/support/Seabeds.h"
#include "tests/support/SurveyFiles.h"

using namespace leadline;
using namespace leadline::test;

namespace {

using Topic = ChoiceNeeded::Topic;

const ChartSettings settings{.scale = {10'000}, .levelsMetres = {0, 5, 10}};

/// Twenty nodes each way, over a bowl with a shoal in its middle.
QString bowlIn(const Scratch& scratch, const QString& crs, Point southWest, double spacing = 50)
{
    NodeGrid grid{20, 20, southWest, {spacing, spacing}};
    for (int i = 0; i < 400; ++i) {
        const Point node{i % 20 - 9.5, std::floor(i / 20.0) - 9.5};
        grid.values.push_back(13 - 10 * bump(node, {}, 3) + node.y / 2);
    }
    return writeRaster(scratch.filePath("a.tif"), grid, {.crs = crs});
}

Point converted(Point point, const QString& fromWkt, const QString& toWkt)
{
    Reprojection(fromWkt, toWkt).apply({&point, 1});
    return point;
}

void exportAsGeoJson(const Compilation& made, const QString& path)
{
    exportLayers(layersOf(*made.chart), made.draft.survey.get(), path);
}

} // namespace

class PlacingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theChartsCrsIsTrueToScaleAndNorthUp_data();
    void theChartsCrsIsTrueToScaleAndNorthUp();
    void aWorldGridIsChartedOnlyInParts();
    void oneDatumShiftServesThereAndBack();
    void aBallparkShiftIsAskedAbout();
    void geoJsonIsCutAt180Degrees();
    void aRingAroundThePoleIsClosedThroughIt();
    void groundAboveHighWaterIsLand();
    void landSheetAndGapChangeWithoutTheFiles();
};

void PlacingTest::theChartsCrsIsTrueToScaleAndNorthUp_data()
{
    QTest::addColumn<QString>("crs");
    QTest::addColumn<QPointF>("degrees");
    QTest::addColumn<QString>("chosen");
    const auto add = [](const char* name, const char* crs, QPointF degrees, const char* chosen) {
        QTest::newRow(name) << QString(crs) << degrees << QString(chosen);
    };
    add("a national grid", "EPSG:27700", {-1, 50.5}, "EPSG:27700");
    add("one that lists northing first", "EPSG:3006", {18, 59}, "EPSG:3006");
    add("Mercator at the equator", "EPSG:3395", {5, 1}, "EPSG:3395");
    add("Mercator at 60 degrees", "EPSG:3395", {5, 60}, "EPSG:32631");
    add("south up", "EPSG:2048", {18.4, -33.9}, "EPSG:32734");
    add("polar, with north to the side", "EPSG:3031", {75, -70}, "EPSG:32743");
    add("polar, at the pole", "EPSG:3413", {0, 89.999}, "");
    add("equal-area, far from its centre", "EPSG:3035", {-22, 64}, "EPSG:32627");
    add("UTM, far beyond its zone", "EPSG:32619", {-80, 25}, "EPSG:32617");
}

void PlacingTest::theChartsCrsIsTrueToScaleAndNorthUp()
{
    QFETCH(const QString, crs);
    QFETCH(const QPointF, degrees);
    QFETCH(const QString, chosen);
    const Scratch scratch;
    const Point corner = converted({degrees.x(), degrees.y()}, wgs84Wkt(), parseCrs(crs));
    const ImportedSoundings read = soundingsIn(bowlIn(scratch, crs, corner));
    EXPECT_TEXT(read.reference.crsName, chosen.isEmpty() ? "Stereographic about" : chosen);
    // The south-west node starts the last row.
    EXPECT_NEAR(
        distance(converted(read.cloud.positions[380], read.reference.crsWkt, wgs84Wkt()), {degrees.x(), degrees.y()}),
        0, 1e-6);
}

void PlacingTest::aWorldGridIsChartedOnlyInParts()
{
    const Scratch scratch;
    const QString path =
        writeRaster(scratch.filePath("a.tif"), {180, 90, {-179, -89}, {2, 2}, std::vector<double>(16'200, 50)},
                    {.crs = "EPSG:4326"});
    QCOMPARE(questionOn(path), Topic::Area);
    QCOMPARE(soundingsIn(path, {.areaDegrees = Box{{176, 0}, {186, 6}}}).cloud.size(), 15U);
    QCOMPARE(questionOn(path, {.areaDegrees = Box{{0, 0}, {0.5, 0.5}}}), Topic::Area);
    const QString projected = bowlIn(scratch, "EPSG:32619", {499'525, 4'600'000});
    QCOMPARE(soundingsIn(projected, {.areaDegrees = Box{{-69, 40}, {-60, 45}}}).cloud.size(), 200U);
}

void PlacingTest::oneDatumShiftServesThereAndBack()
{
    // The published area ends at about 666,300: one survey lies across its edge, and one beyond it.
    for (const double west : {665'800.0, 685'000.0}) {
        const Scratch scratch;
        const Compilation made = compile(startDraft({{{bowlIn(scratch, "EPSG:27700", {west, 294'000})}}}, settings));
        const QString wkt = made.chart->reference.crsWkt;
        QCOMPARE(made.chart->reference.crsName, "EPSG:27700");
        EXPECT_TEXT(made.chart->assumptions.join(' '), "OSGB36 to WGS 84 (6), accurate to 2 m");
        QCOMPARE(made.chart->assumptions.join(' ').contains("beyond its area"), west > 680'000);
        for (const Point position : {Point{west, 294'000}, Point{west + 950, 294'000}}) {
            const Point degrees = converted(position, wkt, wgs84Wkt());
            EXPECT_NEAR(distance(converted(degrees, wgs84Wkt(), wkt), position), 0, 1e-6);
            // Off East Anglia the shift is about 0.0019 degrees west.
            EXPECT_NEAR(degrees.x - converted(position, wkt, parseCrs("EPSG:4277")).x, -0.0019, 1e-4);
        }
        exportAsGeoJson(made, scratch.filePath("c.geojson"));
        saveProject(made, scratch.filePath("a.leadline"));
        QCOMPARE(openProject(scratch.filePath("a.leadline")).compilation.draft.survey->reference.crsWkt, wkt);
    }
}

void PlacingTest::aBallparkShiftIsAskedAbout()
{
    const Scratch scratch;
    const QString path = bowlIn(scratch, "+proj=utm +zone=31 +ellps=intl", {500'000, 5'800'000});
    const Compilation made = compile(startDraft({{{path}}}, settings));
    EXPECT_TEXT(made.chart->assumptions.join(' '), "ballpark");
    EXPECT_TEXT(errorOf([&] { exportAsGeoJson(made, scratch.filePath("c.geojson")); }), "--ballpark");
    exportAsGeoJson(compile(startDraft({{{path, {.acceptsBallparkShift = true}}}}, settings)),
                    scratch.filePath("c.geojson"));

    bowlIn(scratch, "+proj=longlat +ellps=intl", {3, 52}, 0.001);
    QCOMPARE(questionOn(path), Topic::DatumShift);
    EXPECT_TEXT(notesOn(path, {.acceptsBallparkShift = true}), "ballpark");
    QCOMPARE(questionOn(bowlIn(scratch, "+proj=longlat +ellps=GRS80", {3, 52}, 0.001)), std::nullopt);
}

void PlacingTest::geoJsonIsCutAt180Degrees()
{
    const Scratch scratch;
    const Point middle = converted({180, -17}, wgs84Wkt(), parseCrs("EPSG:32760"));
    const Compilation made =
        compile(startDraft({{{bowlIn(scratch, "EPSG:32760", middle - Point{480, 480})}}}, settings));
    exportAsGeoJson(made, scratch.filePath("c.geojson"));
    const QByteArray text = scratch.read("c.geojson");
    QVERIFY(text.contains("MultiPolygon") && text.contains("MultiLineString"));

    // Read as plain numbers, no part spans the globe.
    const ChartLayers plain =
        readChartLayers(scratch.filePath("c.geojson"), nullptr, ChartScale{1000}, {}, {.crs = "local"});
    for (const AreaFeature& area : plain.areas) {
        QVERIFY(boundsOf(area.polygon.rings.front()).width() < 0.01);
    }
    for (const ContourFeature& contour : plain.contours) {
        QVERIFY(boundsOf(contour.points).width() < 0.01);
    }
    const ChartLayers read = readChartLayers(scratch.filePath("c.geojson"), &made.chart->reference);
    EXPECT_NEAR(areaOf(read.coverage), areaOf(made.chart->coverage->polygons), 1e-3);
}

void PlacingTest::aRingAroundThePoleIsClosedThroughIt()
{
    const Ring ring = subdivided(polygonOf(Box::around({}, 100'000)).rings.front(), 5000);
    const Polygons cut = cutAtAntimeridian(Polygon{{ring}}, Reprojection(parseCrs("EPSG:3413"), wgs84Wkt()));
    QVERIFY(Shape(cut).isValid());
    QCOMPARE(boundsOf(cut).width(), 360.0);
    QCOMPARE(boundsOf(cut).max.y, 90.0);
}

void PlacingTest::groundAboveHighWaterIsLand()
{
    const Scratch scratch;
    // A shore that rises to the west, with a lagoon behind it, and a hill offshore.
    const PointCloud cloud = gridOf(61, 41, 20, [](Point p) {
        return p.x / 10 - 50 + 60 * bump(p, {100, 400}, 50) - 90 * bump(p, {950, 400}, 60);
    });
    SurveySources sources{{{scratch.writeXyz("a.xyz", cloud), {.crs = "local", .sense = VerticalSense::Depth}}}};
    for (const double highWater : {defaultHighWaterMetres, 3.0}) {
        sources.highWaterMetres = highWater;
        const Compilation made = compile(startDraft(sources, settings));
        QCOMPARE(faultsOf(made), "");
        QCOMPARE(made.chart->land.size(), 2U);
        const SegmentIndex land(made.chart->land);
        for (std::size_t i = 0; i < cloud.size(); ++i) {
            QCOMPARE(land.encloses(cloud.positions[i]), cloud.depths[i] < -highWater);
        }
        QVERIFY(made.draft.survey->soundings.leastDepthMetres() >= -highWater);
        EXPECT_TEXT(made.chart->assumptions.join(' '), "charted as land");
        saveProject(made, scratch.filePath("a.leadline"));
        QCOMPARE(readProject(scratch.filePath("a.leadline")).draft.project.sources.highWaterMetres, highWater);
    }
    sources.highWaterMetres.reset();
    QCOMPARE(importSurvey(sources)->count(), cloud.size());
    sources = {{{scratch.write("b.xyz", "1000 1000 372\n1010 1000 373\n1000 1010 374\n"),
                 {.sense = VerticalSense::Elevation}}}};
    EXPECT_TEXT(errorOf([&] { importSurvey(sources); }), "datum offset");
    QCOMPARE(importWholeSurvey(sources)->count(), 3U);
}

void PlacingTest::landSheetAndGapChangeWithoutTheFiles()
{
    const Scratch scratch;
    const SurveySources whole{
        {{scratch.writeXyz("a.xyz", randomSeabed(1)), {.crs = "local", .sense = VerticalSense::Depth}}}};
    std::vector<SurveySources> changes(5, whole);
    changes[0].extent = changes[1].extent = Box{{100, 100}, {500, 600}};
    changes[1].land = changes[2].land = {polygonOf(Box{{-50, -50}, {205, 305}})};
    changes[3].maxGapMetres = 90;
    for (const std::size_t mostInMemory : {soundingsInMemory, std::size_t{1000}}) {
        std::vector<std::shared_ptr<const Survey>> afresh;
        afresh.reserve(changes.size());
        for (const SurveySources& sources : changes) {
            afresh.push_back(importSurvey(sources, {}, {}, mostInMemory));
        }
        // A survey that fits in memory is kept whole even if only a sheet of it is wanted.
        std::shared_ptr<const Survey> survey = mostInMemory == soundingsInMemory ? afresh.front() : afresh.back();
        QVERIFY(QFile::rename(whole.files[0].path, scratch.filePath("away")));
        for (std::size_t i = 0; i < changes.size(); ++i) {
            survey = reimportSurvey(*survey, changes[i]);
            QVERIFY(survey != nullptr);
            QCOMPARE(survey->soundings.positions(), afresh[i]->soundings.positions());
            QCOMPARE(survey->coverage.polygons, afresh[i]->coverage.polygons);
            QCOMPARE(survey->assumptions, afresh[i]->assumptions);
        }
        QVERIFY(QFile::rename(scratch.filePath("away"), whole.files[0].path));
    }

    const Draft draft = startDraft(whole, settings);
    QVERIFY(QFile::remove(whole.files[0].path));
    SurveySources cropped = draft.project.sources;
    cropped.extent = changes[0].extent;
    const Draft changed = withSources(draft, cropped);
    QCOMPARE(changed.survey->sheet, cropped.extent);
    QCOMPARE(changed.project.checksums, draft.project.checksums);
    cropped.files[0].options.unit = DepthUnit::Foot;
    EXPECT_TEXT(errorOf([&] { withSources(draft, cropped); }), "no such file");
}

QTEST_GUILESS_MAIN(PlacingTest)
#include "PlacingTest.moc"
