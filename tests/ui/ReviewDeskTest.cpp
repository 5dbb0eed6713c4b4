#include "WindowDriver.h"

#include "core/io/Gdal.h"
#include "core/project/ProjectFile.h"
#include "render/chart/SourceValues.h"
#include "tests/support/Expect.h"
#include "ui/panels/FindingsPanel.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QTreeView>
#include <ogr_spatialref.h>

using namespace leadline;
using namespace leadline::test;

namespace {

constexpr Point corner{500'000, 4'600'000};
/// With their least depths, in 14 m of water.
constexpr std::array rocks{std::pair(Point{100, 300}, 7.0), std::pair(Point{250, 100}, 3.0),
                           std::pair(Point{400, 300}, 5.0)};

/// A window on three rocks that no figure shows and no contour rings, so that each is a hidden shoal.
class Reviewer : public WindowDriver {
public:
    Reviewer() : WindowDriver({1366, 740})
    {
        PointCloud seabed = gridOf(
            51, 41, 10, [](Point p) { return 14 + p.x / 500; }, corner);
        SoundingStep unshown;
        for (const auto& [place, depth] : rocks) {
            seabed.add(corner + place, depth);
            unshown.edits.push_back({corner + place, false});
        }
        const SurveySources sources{{{scratch.writeXyz("rocks.xyz", seabed), {.crs = "EPSG:32619"}}}};
        const Draft draft = startDraft(sources, ChartSettings{.scale = {2000}, .levelsMetres = {2}});
        document().reset(compile(withStep(draft, unshown)), true);
        settle();
    }

    QTreeView& table() { return find<QTreeView>("findings"); }
    QStringList column(FindingsModel::Column which)
    {
        QStringList cells;
        for (int row = 0; row < table().model()->rowCount(); ++row) {
            cells << table().model()->index(row, which).data().toString();
        }
        return cells;
    }
    void trigger(const char* action)
    {
        find<QAction>(QString("action.") + action).trigger();
        settle();
    }
    void load(const char* button, const QString& path)
    {
        chooseFile([&] { find<QAbstractButton>(button).click(); }, path);
    }
    QColor colourAt(Point place)
    {
        settle();
        return widget(View::Chart).grab().toImage().pixelColor(pixelOf(place, View::Chart).toPoint());
    }
    QImage sceneImage()
    {
        settle();
        await([&] { return !window.views().scene()->isDrawing(); });
        return widget(View::Scene).grab().toImage();
    }

    Scratch scratch;
};

/// Red in the west and blue in the east, by a palette, in degrees, over the survey.
QString scannedChart(const Scratch& scratch, const Geography& geography)
{
    prepareGdal();
    QString path = scratch.filePath("scan.tif");
    const GDALDatasetUniquePtr file(
        GetGDALDriverManager()->GetDriverByName("GTiff")->Create(qPrintable(path), 64, 64, 1, GDT_Byte, nullptr));
    const Point northWest = geography.degreesOf(corner + Point{0, 400}).value();
    const Point step = (geography.degreesOf(corner + Point{500, 0}).value() - northWest) * (1.0 / 64);
    std::array transform{northWest.x, step.x, 0.0, northWest.y, 0.0, step.y};
    file->SetGeoTransform(transform.data());
    file->SetProjection(SRS_WKT_WGS84_LAT_LONG);
    GDALColorTable palette;
    const std::array colours{GDALColorEntry{255, 0, 0, 255}, GDALColorEntry{0, 0, 255, 255}};
    palette.CreateColorRamp(0, colours.data(), 1, &colours[1]);
    file->GetRasterBand(1)->SetColorTable(&palette);
    std::array<std::uint8_t, 2> halves{0, 1};
    const CPLErr status = file->GetRasterBand(1)->RasterIO(GF_Write, 0, 0, 64, 64, halves.data(), 2, 1, GDT_Byte, 0, 0);
    return status == CE_None ? path : QString();
}

QString areaFile(const Scratch& scratch, const QString& name, const Box& box)
{
    QStringList points;
    for (const Polygon polygon = polygonOf(box); const Point point : polygon.rings.front()) {
        points << QString("[%1,%2]").arg(corner.x + point.x, 0, 'f').arg(corner.y + point.y, 0, 'f');
    }
    return scratch.write(name, R"({"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:32619"}},
        "features":[{"type":"Feature","properties":{},"geometry":{"type":"Polygon","coordinates":[[)" +
                                   points.join(',').toUtf8() + "]]}}]}");
}

} // namespace

class ReviewDeskTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void findingsAreSortedFilteredAndAcceptedTogether();
    void fiveThousandFindingsAreAllListed();
    void positionsAreShownCopiedFoundAndMeasured();
    void theShoalestSourceValuesAreShownFirst();
    void theSceneFitsAndHasFiguresAndASafetyPlane();
    void aBackdropIsPlacedFadedUndoneAndSaved();
    void landZonesAndAProfileLoadThroughTheirButtons();
};

void ReviewDeskTest::findingsAreSortedFilteredAndAcceptedTogether()
{
    Reviewer reviewer;
    reviewer.find<QLineEdit>("findingsText").setText("hidden");
    reviewer.table().sortByColumn(FindingsModel::Depth, Qt::DescendingOrder);
    QCOMPARE(reviewer.column(FindingsModel::Depth), (QStringList{"7", "5", "3"}));
    reviewer.table().actions().at(FindingsModel::Depth)->trigger();
    QCOMPARE(reviewer.column(FindingsModel::Depth), (QStringList{"3", "5", "7"}));
    EXPECT_TEXT(reviewer.column(FindingsModel::Position).front(), "41°33.1");

    ChartView& chart = reviewer.window.views().chart();
    chart.zoomTo({corner + Point{0, 250}, corner + Point{500, 600}});
    reviewer.find<QComboBox>("findingsPlace").setCurrentIndex(1);
    reviewer.trigger("next-finding");
    QCOMPARE(chart.viewport().centre, corner + rocks[2].first);
    QVERIFY(chart.screenScale().denominator < 2000);
    QCOMPARE(reviewer.column(FindingsModel::Depth), (QStringList{"5", "7"}));

    QTest::keyClick(&reviewer.table(), Qt::Key_A, Qt::ControlModifier);
    reviewer.trigger("accept-findings");
    QTest::keyClicks(QApplication::focusWidget(), "Seen");
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
    reviewer.settle();
    reviewer.find<QComboBox>("findingsPlace").setCurrentIndex(2);
    QCOMPARE(reviewer.column(FindingsModel::Accepted), (QStringList{"", "✓ Seen", "✓ Seen"}));
    reviewer.find<QComboBox>("findingsStatus").setCurrentIndex(static_cast<int>(FindingsFilter::Status::Open));
    QCOMPARE(reviewer.column(FindingsModel::Depth), QStringList{"3"});
    reviewer.trigger("undo");
    QCOMPARE(reviewer.column(FindingsModel::Depth).size(), 3);
    reviewer.find<QComboBox>("findingsSeverity").setCurrentIndex(2);
    QVERIFY(reviewer.column(FindingsModel::Depth).isEmpty());
}

void ReviewDeskTest::fiveThousandFindingsAreAllListed()
{
    Reviewer reviewer;
    Compilation crowded = reviewer.shown();
    crowded.findings.clear();
    for (int i = 0; i < 5000; ++i) {
        crowded.findings.push_back(
            {FindingKind::HiddenShoal, {corner + Point{i / 10.0, 200}}, "shoal", (i * 7 % 5000) / 100.0});
        crowded.findings.back().isInherited = i % 5 == 0;
    }
    reviewer.document().reset(crowded, true);
    reviewer.table().sortByColumn(FindingsModel::ShoalerBy, Qt::DescendingOrder);
    QCOMPARE(reviewer.column(FindingsModel::ShoalerBy).size(), 5000);
    QCOMPARE(reviewer.column(FindingsModel::ShoalerBy).first(2), (QStringList{"49.99", "49.98"}));
    reviewer.find<QComboBox>("findingsStatus").setCurrentIndex(static_cast<int>(FindingsFilter::Status::Inherited));
    QCOMPARE(reviewer.column(FindingsModel::Origin), QStringList(1000, "Inherited"));
}

void ReviewDeskTest::positionsAreShownCopiedFoundAndMeasured()
{
    Reviewer reviewer;
    reviewer.window.view().setCursor(corner + Point{0, 100});
    EXPECT_TEXT(reviewer.find<QLabel>("position").text(), "′N 069°00.000′W");
    reviewer.trigger("copy-position");
    const QString copied = QGuiApplication::clipboard()->text();
    reviewer.trigger("grid-positions");
    reviewer.window.view().setCursor(corner);
    EXPECT_TEXT(reviewer.find<QLabel>("position").text(), "500000 E  4600000 N");
    reviewer.trigger("grid-positions");

    reviewer.trigger("go-to");
    auto& field = reviewer.find<QLineEdit>("goToPosition");
    field.setText("10 00 N 69 00 W");
    QTest::keyClick(&field, Qt::Key_Return);
    EXPECT_TEXT(reviewer.find<QLabel>("goToProblem").text(), "far off the chart");
    field.setText(copied);
    QTest::keyClick(&field, Qt::Key_Return);
    EXPECT_NEAR(distance(reviewer.window.views().chart().viewport().centre, corner + Point{0, 100}), 0, 1.5);

    reviewer.trigger("measure");
    reviewer.stroke({corner + Point{0, 100}, corner + Point{30, 140}});
    QCOMPARE(reviewer.find<QLabel>("measure.result").text(), "50 m, 0.027 NM, 036.9° true");
}

void ReviewDeskTest::theShoalestSourceValuesAreShownFirst()
{
    Reviewer reviewer;
    const Survey& survey = *reviewer.shown().draft.survey;
    const QSizeF label(40, 16);
    QVERIFY(sourceValuesIn(survey, {corner, 50, {600, 400}}, label).empty());
    const std::vector<SourceValue> values = sourceValuesIn(survey, {corner + Point{250, 200}, 1, {600, 400}}, label);
    QVERIFY(values.size() > 50);
    QCOMPARE((std::array{values[0].depthMetres, values[1].depthMetres, values[2].depthMetres}),
             (std::array{3.0, 5.0, 7.0}));
    for (const SourceValue& value : values) {
        const auto overlaps = [&](const SourceValue& other) {
            return std::abs(other.position.x - value.position.x) < 40 &&
                   std::abs(other.position.y - value.position.y) < 16;
        };
        QCOMPARE(std::ranges::count_if(values, overlaps), 1);
    }
}

void ReviewDeskTest::theSceneFitsAndHasFiguresAndASafetyPlane()
{
    Reviewer reviewer;
    SceneView& scene = *reviewer.window.views().scene();
    scene.setAngles(50, 25);
    reviewer.trigger("zoom-in");
    reviewer.trigger("zoom-all");
    QRectF filled;
    for (const Point place : reviewer.shown().draft.survey->soundings.positions()) {
        filled |= QRectF(scene.toPixel(place).value(), QSizeF(0.1, 0.1));
    }
    QVERIFY(QRectF(scene.rect()).contains(filled));
    QVERIFY(filled.width() > 0.6 * scene.width() || filled.height() > 0.6 * scene.height());
    for (const char* layer : {"layer.soundings", "layer.safetyPlane"}) {
        const QImage before = reviewer.sceneImage();
        reviewer.find<QCheckBox>(layer).toggle();
        QVERIFY2(reviewer.sceneImage() != before, layer);
    }
}

void ReviewDeskTest::aBackdropIsPlacedFadedUndoneAndSaved()
{
    Reviewer reviewer;
    reviewer.find<QCheckBox>("layer.soundings").setChecked(false);
    const Point west = corner + Point{220, 200};
    const QColor plain = reviewer.colourAt(west);
    reviewer.load("backdrop", reviewer.scratch.write("notes.png", "no picture"));
    EXPECT_TEXT(reviewer.answer(QMessageBox::Ok), "cannot be read as a picture");
    QVERIFY(reviewer.document().history().isClean());

    reviewer.load("backdrop", scannedChart(reviewer.scratch, reviewer.window.view().geography()));
    const QColor faded = reviewer.colourAt(west);
    QVERIFY(faded != plain && faded != Qt::red);
    reviewer.find<QSlider>("backdropOpacity").setValue(100);
    QCOMPARE(reviewer.colourAt(west), Qt::red);
    QCOMPARE(reviewer.colourAt(corner + Point{280, 200}), Qt::blue);
    reviewer.window.files().saveAs(reviewer.scratch.filePath("a.leadline"));
    reviewer.settle();
    reviewer.find<QAbstractButton>("removeBackdrop").click();
    QCOMPARE(reviewer.colourAt(west), plain);
    reviewer.trigger("undo");
    QVERIFY(Reviewer::await([&] { return reviewer.colourAt(west) == Qt::red; }));
    reviewer.window.files().open({reviewer.scratch.filePath("a.leadline")});
    reviewer.settle();
    QCOMPARE(reviewer.document().history().count(), 0);
    QVERIFY(Reviewer::await([&] { return reviewer.colourAt(west) == Qt::red; }));
}

void ReviewDeskTest::landZonesAndAProfileLoadThroughTheirButtons()
{
    Reviewer reviewer;
    reviewer.load("loadLand", areaFile(reviewer.scratch, "land.geojson", {{-50, -50}, {55, 55}}));
    QCOMPARE(reviewer.shown().chart->land.size(), 1U);
    QVERIFY(!promisedAt(*reviewer.shown().chart, corner + Point{20, 20}));
    reviewer.load("loadZones", areaFile(reviewer.scratch, "zone.geojson", {{300, 100}, {400, 150}}));
    EXPECT_NEAR(areaOf(protectedZones(reviewer.document().draft().project.steps)), 5000, 1);
    auto& profiles = reviewer.find<QComboBox>("profile");
    reviewer.chooseFile([&] { Q_EMIT profiles.activated(profiles.count() - 1); },
                        LEADLINE_FIXTURES "/parsers/profile/office.toml");
    QVERIFY(!reviewer.document().settings().profile.isEmpty());
    QCOMPARE(profiles.currentText(), reviewer.document().settings().profile);
}

int main(int argc, char** argv)
{
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    return runWindowTests<ReviewDeskTest>(argc, argv);
}

#include "ReviewDeskTest.moc"
