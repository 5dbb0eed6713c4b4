#include "WindowDriver.h"

#include "core/project/ProjectFile.h"
#include "tests/support/Cli.h"
#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"
#include "ui/dialogs/ImportDialog.h"
#include "ui/dialogs/MethodComparison.h"
#include "ui/document/DraftChange.h"
#include "ui/panels/Plot.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>

#include <QSlider>

#include <QStandardPaths>
#include <QTableWidget>
#include <QTreeWidget>
#include <QXYSeries>

using namespace leadline;
using namespace leadline::test;

namespace {

using View = WindowDriver::View;

constexpr Point westPeak{1440, 1500};
constexpr Point eastPeak{1560, 1500};
/// On the 15 m contour, which runs south to north.
constexpr Point onContour{1210, 1200};

PointCloud seabed()
{
    const auto depthAt = [](Point p) {
        return std::min(18.0, 13 + p.x / 100) - 11 * bump(p, {440, 500}, 30) - 10 * bump(p, {560, 500}, 30);
    };
    return gridOf(201, 201, 5, depthAt, {1000, 1000});
}

/// The window with the seabed open at 1:10 000, as measured.
class Session : public WindowDriver {
public:
    Session()
    {
        window.files().open({scratch.writeXyz("twin.xyz", seabed())}, ChartScale{10'000});
        settle();
        find<QListWidget>("steps").setCurrentRow(0);
        press("removeStep");
        document().history().clear();
        QTest::keyClicks(&find<QLineEdit>("levels"), "10, 15");
        QTest::keyClick(&find<QLineEdit>("levels"), Qt::Key_Return);
        settle();
    }

    std::size_t rings() { return linesAt(*shown().chart, 10).size(); }
    QString verdict() { return find<QLabel>("verdict").text(); }
    std::vector<double> depths() { return document().draft().surface->depths; }
    void press(const QString& button)
    {
        find<QAbstractButton>(button).click();
        settle();
    }
    void command(Qt::Key letter, Qt::KeyboardModifiers modifiers = Qt::ControlModifier)
    {
        key(letter, modifiers);
        settle();
    }
    void dragUnguarded()
    {
        key(Qt::Key_E);
        find<QCheckBox>("drag-contour.guard").setChecked(false);
        hold({onContour, onContour - Point{40, 0}, onContour - Point{90, 0}});
    }

    Scratch scratch;
};

int countRed(const QImage& image)
{
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            count += qRed(image.pixel(x, y)) > 170 && qGreen(image.pixel(x, y)) < 70 && qBlue(image.pixel(x, y)) < 90
                         ? 1
                         : 0;
        }
    }
    return count;
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase();
    void twoPeaksBecomeOneInEitherViewAndUndoIsExact();
    void theChartUnderADragIsTheFinishedOne();
    void aSlowerChartIsFinishedWhenTheMouseRests();
    void steeringPointsAreDraggedDeletedAndSuggested();
    void aFindingAppearsDuringTheDragAndOneClickFixesIt();
    void theGuardHoldsTheLineAndLightsItsSoundings();
    void smoothingToolsRespectZonesAndTheRestoreBrushUndoesThem();
    void undoHoldsOnlyWhatChanged();
    void cancellingChangesNothing();
    void saveReopenAndExportGiveTheSameChart();
    void aMovedSourceIsUnverifiedUntilRelinked();
    void closingAsksAndACrashIsRecovered();
    void theViewsFollowOneAnotherUnlessUnlinked();
    void everyLayerAndPaletteChangesThePicture();
    void theProfileFollowsTheChart();
    void featuresAreSelectedInTheViewsAndAggregatedByHand();
    void soundingsAreRemovedPinnedSwappedAndCompared();
    void aDroppedFileIsAskedAboutAndOpensWithoutOpenGl();
    void importChoicesAreTriedSavedAndUndone();
};

void WindowTest::initTestCase()
{
    QVERIFY(Scene::create() != nullptr);
}

void WindowTest::twoPeaksBecomeOneInEitherViewAndUndoIsExact()
{
    Session session;
    const std::vector<double> before = session.depths();
    for (const View view : {View::Chart, View::Scene}) {
        QCOMPARE(session.rings(), 2U);
        session.key(Qt::Key_R);
        session.stroke({westPeak + Point{8, -5}}, view);
        session.stroke({eastPeak + Point{-6, -6}}, view);
        QVERIFY(session.document().isPreviewing());
        QCOMPARE(session.rings(), 1U);
        QVERIFY(session.depths() == before);
        session.command(Qt::Key_Return, {});
        QCOMPARE(std::get<ReshapeStep>(session.document().draft().project.steps.back()).steeringPoints,
                 (std::vector{westPeak, eastPeak}));
        QVERIFY(session.document().isFinished());
        QCOMPARE(session.rings(), 1U);
        QCOMPARE(faultsOf(session.shown()), "");
        QCOMPARE(session.verdict(), "Safe");
        const std::vector<double> after = session.depths();
        session.command(Qt::Key_Z);
        session.command(Qt::Key_Y);
        QVERIFY(session.depths() == after);
        session.command(Qt::Key_Z);
        QVERIFY(session.depths() == before);
    }
}

void WindowTest::theChartUnderADragIsTheFinishedOne()
{
    Session session;
    const QString project = session.scratch.filePath("twin.leadline");
    saveProject(session.shown(), project);
    for (const bool isReopened : {false, true}) {
        if (isReopened) {
            session.document().reset(openProject(project).compilation, true);
            session.settle();
        }
        const Isobaths before = session.shown().chart->isobaths;
        session.dragUnguarded();
        session.settle();
        QVERIFY(session.document().isPreviewing() && session.document().isPreviewFinished());
        const Compilation expected = compile(session.shown().draft);
        QVERIFY(expected.chart->isobaths != before && !expected.chart->soundings.empty());
        QVERIFY(session.shown().chart->isobaths == expected.chart->isobaths);
        QVERIFY(session.shown().chart->soundings == expected.chart->soundings);
        QVERIFY(session.shown().findings == expected.findings);
        session.letGo(onContour - Point{90, 0});
    }
}

void WindowTest::aSlowerChartIsFinishedWhenTheMouseRests()
{
    Session session;
    session.document().edit("Method", [](const Draft& draft, const Progress& progress) {
        ChartSettings settings = draft.project.settings;
        settings.soundingMethod = SoundingMethod::Label;
        return withSettings(draft, settings, progress);
    });
    session.settle();
    const std::shared_ptr<const Chart> before = session.shown().chart;
    QVERIFY(!followsADrag(session.document().settings()));
    session.dragUnguarded();
    session.settle();
    QVERIFY(session.document().isPreviewing() && session.document().isPreviewFinished());
    const Compilation expected = compile(session.shown().draft);
    QVERIFY(expected.chart->isobaths != before->isobaths);
    QVERIFY(session.shown().chart->isobaths == expected.chart->isobaths);
    QVERIFY(session.shown().chart->soundings == expected.chart->soundings);
    session.key(Qt::Key_Escape);
    session.settle();
    QVERIFY(!session.document().isPreviewing() && session.shown().chart == before);
}

void WindowTest::steeringPointsAreDraggedDeletedAndSuggested()
{
    Session session;
    session.key(Qt::Key_R);
    for (const Point place : {westPeak, Point{1700, 1800}, Point{1300, 1800}}) {
        session.stroke({place});
    }
    session.command(Qt::Key_Delete, {});
    session.stroke({{1700, 1800}, {1600, 1600}, eastPeak});
    const Box drawn{{1400, 1400}, {1600, 1600}};
    session.stroke(polygonOf(drawn).rings.front(), View::Chart, Qt::ShiftModifier);
    const auto step = std::get<ReshapeStep>(session.shown().draft.project.steps.back());
    QCOMPARE(step.steeringPoints, (std::vector{westPeak, eastPeak}));
    EXPECT_NEAR(areaOf(step.region), 40'000, 1);
    session.command(Qt::Key_Escape, {});
    QVERIFY(!session.document().isPreviewing());
    QVERIFY(session.document().draft().project.steps.empty());

    session.find<QComboBox>("scale").setEditText("20 000");
    QTest::keyClick(session.find<QComboBox>("scale").lineEdit(), Qt::Key_Return);
    session.settle();
    session.find<QAction>("reshape.suggest").trigger();
    QVERIFY(Session::await([&] { return session.document().isPreviewing(); }));
    session.command(Qt::Key_Return, {});
    QCOMPARE(std::get<ReshapeStep>(session.document().draft().project.steps.at(0)).steeringPoints.size(), 2U);
}

void WindowTest::aFindingAppearsDuringTheDragAndOneClickFixesIt()
{
    Session session;
    QCOMPARE(countRed(session.window.views().grab().toImage()), 0);
    session.dragUnguarded();
    session.settle();
    EXPECT_TEXT(session.verdict(), "Unsafe");
    EXPECT_TEXT(session.find<QTreeView>("findings").model()->index(0, 1).data().toString(), "Unsafe soundings");
    QVERIFY(session.document().draft().project.steps.empty());
    QVERIFY(countRed(session.widget(View::Chart).grab().toImage()) > 100);
    QVERIFY(countRed(session.widget(View::Scene).grab().toImage()) > 100);
    session.letGo(onContour - Point{90, 0});
    EXPECT_TEXT(session.verdict(), "Unsafe");

    session.window.files().exportAs(session.scratch.filePath("c.gpkg"));
    EXPECT_TEXT(session.answer(QMessageBox::Cancel), "UNSAFE");
    QCOMPARE(session.scratch.entries(), QStringList{"twin.xyz"});

    session.find<QAction>("action.next-finding").trigger();
    QVERIFY(distance(session.window.views().chart().viewport().centre, onContour) < 100);
    QCOMPARE(session.window.views().scene()->camera().focus, session.window.views().chart().viewport().centre);
    for (const char* button : {"fixFinding", "restoreSafety"}) {
        session.press(button);
        QCOMPARE(session.verdict(), "Safe");
        QCOMPARE(faultsOf(session.shown()), "");
        session.document().history().undo();
        QCOMPARE(session.verdict(), "Checking…");
        session.settle();
    }
}

void WindowTest::theGuardHoldsTheLineAndLightsItsSoundings()
{
    Session session;
    session.key(Qt::Key_E);
    session.hold({onContour, onContour - Point{90, 0}}, View::Scene);
    session.settle();
    QCOMPARE(session.verdict(), "Safe (preview)");
    QVERIFY(session.window.view().marks().back().spots.size() > 100);
    session.command(Qt::Key_Escape, {});
    session.letGo(onContour, View::Scene);
    QVERIFY(session.document().draft().project.steps.empty());

    session.key(Qt::Key_D);
    session.stroke({onContour, {1280, 1250}, {1280, 1320}, {1210, 1370}});
    QVERIFY(SegmentIndex(linesAt(*session.shown().chart, 15)).distanceTo({1280, 1285}) < 2);
}

void WindowTest::smoothingToolsRespectZonesAndTheRestoreBrushUndoesThem()
{
    Session session;
    const Point saddle{1500, 1500};
    const auto liftAt = [&](Point p) {
        return *session.shown().draft.surface->measuredDepthAt(p) - *session.shown().draft.surface->depthAt(p);
    };
    auto& slider = session.find<QSlider>("passesSlider");
    slider.setValue(150);
    session.settle();
    const double much = liftAt(saddle);
    slider.setValue(60);
    session.settle();
    QVERIFY(much > 1.5 * liftAt(saddle) && liftAt(saddle) > 0.5);
    QVERIFY(session.document().draft().project.steps.empty());
    session.command(Qt::Key_Escape, {});
    QCOMPARE(liftAt(saddle), 0.0);

    session.find<QDoubleSpinBox>("maxLift").setValue(0.3);
    session.key(Qt::Key_B);
    session.stroke({{1500, 1450}, {1500, 1550}});
    EXPECT_NEAR(liftAt(saddle), 0.3, 1e-9);
    session.key(Qt::Key_U);
    session.stroke({{1500, 1450}, {1500, 1550}});
    QCOMPARE(liftAt(saddle), 0.0);
    session.key(Qt::Key_Z);
    session.stroke(polygonOf(Box::around(saddle, 15)).rings.front());
    session.command(Qt::Key_M);
    QCOMPARE(liftAt(saddle), 0.0);
    session.stroke({saddle});
    session.key(Qt::Key_L);
    session.stroke(polygonOf(Box::around(saddle, 50)).rings.front());
    QVERIFY(liftAt(saddle) > 0.2);

    const std::size_t vertices = session.depths().size();
    session.press("densifyButton");
    QVERIFY(session.depths().size() > vertices);
    session.document().history().setIndex(0);
    session.settle();
    QVERIFY(session.depths() == *session.document().draft().surface->measured);
}

void WindowTest::undoHoldsOnlyWhatChanged()
{
    const Draft before = draftOf(seabed(), plainSettings(10'000, {10}));
    Draft after = withStep(before, SmoothStep{10, Polygons{polygonOf(Box::around(westPeak, 50))}});
    DraftChange change(before, after);
    QVERIFY(change.depthsHeld() > 0 && change.depthsHeld() < before.surface->depths.size() / 50);
    change.swapWith(after);
    QCOMPARE(after.project, before.project);
}

void WindowTest::cancellingChangesNothing()
{
    Session session;
    const Draft before = session.document().draft();
    const int steps = session.document().history().count();
    session.document().addStep(SmoothStep{maxSmoothingPasses});
    session.press("cancel");
    QCOMPARE(session.document().draft().surface, before.surface);
    QCOMPARE(session.document().history().count(), steps);
    QVERIFY(session.document().isFinished());

    session.find<QComboBox>("scale").setEditText("3");
    QTest::keyClick(session.find<QComboBox>("scale").lineEdit(), Qt::Key_Return);
    EXPECT_TEXT(session.answer(QMessageBox::Ok), "too large");
    QCOMPARE(session.find<QComboBox>("scale").currentText(), "10000");
}

void WindowTest::saveReopenAndExportGiveTheSameChart()
{
    Session session;
    session.key(Qt::Key_R);
    session.stroke({westPeak});
    session.stroke({eastPeak});
    session.key(Qt::Key_Return);
    session.window.files().saveAs(session.scratch.filePath("p.leadline"));
    session.window.files().exportAs(session.scratch.filePath("a.geojson"));
    session.settle();
    QVERIFY(!session.window.isWindowModified());
    const std::shared_ptr<const Chart> saved = session.shown().chart;

    session.window.files().open(Files::recent().front());
    session.settle();
    QVERIFY(session.shown().chart != saved);
    QVERIFY(session.shown().chart->isobaths == saved->isobaths);
    session.window.files().exportAs(session.scratch.filePath("b.geojson"));
    session.settle();
    QCOMPARE(runCli(session.scratch.path(), {"compile", "p.leadline", "-o", "c.geojson"}).status, 0);
    EXPECT_TEXT(session.scratch.read("a.geojson"), "VALDCO");
    QCOMPARE(session.scratch.read("b.geojson"), session.scratch.read("a.geojson"));
    QCOMPARE(session.scratch.read("c.geojson"), session.scratch.read("a.geojson"));
}

void WindowTest::aMovedSourceIsUnverifiedUntilRelinked()
{
    Session session;
    session.window.files().saveAs(session.scratch.filePath("p.leadline"));
    session.settle();
    QFile::rename(session.scratch.filePath("twin.xyz"), session.scratch.filePath("moved.xyz"));
    PointCloud resurvey = seabed();
    resurvey.add({1802, 1802}, 4);
    session.scratch.writeXyz("changed.xyz", resurvey);
    for (const auto& [source, promised] : {std::pair("moved.xyz", 15.0), {"changed.xyz", 4.0}}) {
        session.document().history().setClean();
        session.window.files().open({session.scratch.filePath("p.leadline")});
        session.settle();
        QCOMPARE(session.verdict(), "Unverified");
        QVERIFY(session.find<QWidget>("relinkBanner").isVisible());
        QVERIFY(!session.find<QAction>("action.reshape").isEnabled());
        session.window.files().relinkTo(session.scratch.filePath(source));
        session.settle();
        QCOMPARE(session.verdict(), "Safe");
        QCOMPARE(promisedAt(*session.shown().chart, {1802, 1802}), promised);
    }
}

void WindowTest::closingAsksAndACrashIsRecovered()
{
    {
        Session session;
        session.command(Qt::Key_M);
        session.window.close();
        EXPECT_TEXT(session.answer(QMessageBox::Cancel), "Save the changes");
        QVERIFY(session.window.isVisible());
        session.window.files().autosave().saveNow();
        QVERIFY(Session::await([&] { return !session.window.files().autosave().isBusy(); }));
        QVERIFY(Autosave::findRecoverable().empty());
        // A crash leaves the copy behind with no one holding its lock.
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
        const QString left = folder.filePath("crashed.leadline");
        QVERIFY(QFile::copy(folder.filePath(folder.entryList({"*.leadline"}).at(0)), left));

        WindowDriver next;
        next.find<QPushButton>("start.recover").click();
        next.settle();
        QVERIFY(next.document().draft().surface->depths == session.depths());
        QVERIFY(next.shown().isVerified() && next.window.isWindowModified());
    }
    QVERIFY(Autosave::findRecoverable().empty());
}

void WindowTest::theViewsFollowOneAnotherUnlessUnlinked()
{
    Session session;
    ChartView& chart = session.window.views().chart();
    SceneView& scene = *session.window.views().scene();
    QVERIFY(Session::await([&] { return !scene.isDrawing(); }));
    const QImage drawn = scene.grab().toImage();
    QVERIFY(drawn.pixelColor(scene.toPixel({1700, 1400})->toPoint()) != drawn.pixelColor(2, 2));

    session.mouseAt(QEvent::MouseMove, session.pixelOf(westPeak, View::Scene), View::Scene, Qt::NoButton);
    QVERIFY(distance(*session.window.view().cursor(), westPeak) < 3);
    EXPECT_TEXT(session.find<QLabel>("position").text(), "Depth 6.");
    session.stroke({{1500, 1200}, {1600, 1250}});
    EXPECT_NEAR(distance(chart.viewport().centre, {1400, 1450}), 0, 1);
    QCOMPARE(scene.camera().focus, chart.viewport().centre);
    scene.zoomAt({100, 100}, 2);
    QCOMPARE(chart.viewport().centre, scene.camera().focus);
    session.stroke({{1400, 1450}, {1500, 1450}}, View::Scene);
    QVERIFY(scene.camera().headingDegrees > 10);

    session.command(Qt::Key_L);
    const Camera parked = scene.camera();
    session.command(Qt::Key_1);
    EXPECT_NEAR(chart.screenScale().denominator, 10'000, 1e-6);
    QCOMPARE(scene.camera(), parked);
}

void WindowTest::everyLayerAndPaletteChangesThePicture()
{
    Session session;
    session.command(Qt::Key_M);
    const auto picture = [&] {
        session.settle();
        Session::await([&] { return !session.window.views().scene()->isDrawing(); });
        return session.window.views().grab().toImage();
    };
    const QImage plain = picture();
    for (const char* layer : {"layer.soundings", "layer.source", "layer.tin", "layer.hillshade", "layer.raw",
                              "layer.lift", "layer.measured", "colourByRole"}) {
        session.find<QCheckBox>(layer).toggle();
        QVERIFY2(picture() != plain, layer);
        session.find<QCheckBox>(layer).toggle();
    }
    QVERIFY(picture() == plain);
    session.find<QComboBox>("lighting").setCurrentIndex(2);
    const QImage night = picture();
    const std::span topRow(reinterpret_cast<const QRgb*>(night.constScanLine(3)), 100);
    QVERIFY(std::ranges::count(topRow, Palette::of(Lighting::Night).noData.rgb()) > 80);
}

void WindowTest::theProfileFollowsTheChart()
{
    Session session;
    session.key(Qt::Key_P);
    session.stroke({{1300, 1500}, {1700, 1500}});
    const QChart& plot = *static_cast<QChartView&>(session.find<QWidget>("profilePlot")).chart();
    const auto depthAtMiddle = [&](int series) {
        return plot.series().size() == 3 ? static_cast<QXYSeries*>(plot.series()[series])->at(400).y() : infinity;
    };
    QVERIFY(Session::await([&] { return std::abs(depthAtMiddle(0) - 17.6) < 0.1; }));
    QCOMPARE(depthAtMiddle(2), 15.0);
    session.command(Qt::Key_M);
    QVERIFY(Session::await([&] { return depthAtMiddle(1) < depthAtMiddle(0) - 0.2; }));
}

void WindowTest::featuresAreSelectedInTheViewsAndAggregatedByHand()
{
    Session session;
    session.stroke({westPeak + Point{35, 0}});
    QCOMPARE(session.find<QTreeWidget>("features").selectedItems().size(), 1);
    session.stroke({westPeak});
    session.stroke({eastPeak}, View::Scene, Qt::ControlModifier);
    QCOMPARE(session.window.view().marks().front().lines.size(), 2U);
    session.find<QAction>(QString("feature.%1").arg(static_cast<int>(FeatureOperator::Aggregate))).trigger();
    session.settle();
    QVERIFY(promisedAt(*session.shown().chart, {1500, 1500}).value() < 15);
    session.command(Qt::Key_Z);

    const int steps = session.document().history().index();
    for (const double radius : {3.0, 4.0}) {
        session.find<QDoubleSpinBox>("ringRadius").setValue(radius);
    }
    session.settle();
    QVERIFY(SegmentIndex(linesAt(*session.shown().chart, 10)).distanceTo(westPeak) > 39);
    QCOMPARE(session.document().history().index(), steps + 1);
    session.command(Qt::Key_Z);
    QCOMPARE(session.find<QDoubleSpinBox>("ringRadius").value(), 2.0);
}

void WindowTest::soundingsAreRemovedPinnedSwappedAndCompared()
{
    Session session;
    const auto figureAt = [&](Point place) {
        return std::ranges::count(session.shown().chart->soundings, place, &ChartedSounding::position) == 1;
    };
    session.key(Qt::Key_N);
    session.stroke({eastPeak}, View::Chart, Qt::ShiftModifier);
    QVERIFY(!figureAt(eastPeak));
    QCOMPARE(session.shown().findings.at(0).kind, FindingKind::HiddenShoal);
    session.stroke({eastPeak + Point{5, 5}}, View::Scene);
    QVERIFY(figureAt(eastPeak) && session.shown().findings.empty());
    session.stroke({eastPeak, {1700, 1700}});
    QCOMPARE(session.document().history().undoText(), "Swap a sounding");
    QVERIFY(!figureAt(eastPeak));

    session.press("compareMethods");
    auto& dialog = session.find<MethodComparison>();
    QVERIFY(Session::await([&] { return !dialog.isBusy(); }));
    auto& table = *dialog.findChild<QTableWidget*>();
    QCOMPARE(table.item(2, static_cast<int>(SoundingMethod::Safe))->text(), "0");
    table.selectColumn(static_cast<int>(SoundingMethod::Label));
    Q_EMIT dialog.findChild<QDialogButtonBox*>()->accepted();
    session.settle();
    QCOMPARE(session.find<QComboBox>("soundingMethod").currentText(), "Label");
    QCOMPARE(std::ranges::count(session.shown().chart->soundings, Role::Pinned, &ChartedSounding::role), 1);
}

void WindowTest::aDroppedFileIsAskedAboutAndOpensWithoutOpenGl()
{
    qputenv("LEADLINE_NO_OPENGL", "1");
    WindowDriver driver;
    qunsetenv("LEADLINE_NO_OPENGL");
    QVERIFY(driver.window.views().scene() == nullptr);
    const Scratch scratch;
    QMimeData files;
    files.setUrls(
        {QUrl::fromLocalFile(scratch.writeXyz("mixed.xyz", gridOf(30, 30, 20, [](Point p) { return 1 - p.x / 50; })))});
    QDragEnterEvent enter({300, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QDropEvent drop({300, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(&driver.window, &enter);
    QApplication::sendEvent(&driver.window, &drop);
    driver.settle();
    auto& dialog = driver.find<ImportDialog>();
    QPushButton& open = *dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Open);
    QVERIFY(WindowDriver::await([&] { return !dialog.isBusy(); }));
    QVERIFY(!open.isEnabled());
    driver.find<QComboBox>("sense").setCurrentIndex(2);
    QVERIFY(WindowDriver::await([&] { return open.isEnabled(); }));
    open.click();
    driver.settle();
    QCOMPARE(driver.shown().draft.survey->soundings.leastDepthMetres(), -1.0);
    QCOMPARE(faultsOf(driver.shown()), "");
}

void WindowTest::importChoicesAreTriedSavedAndUndone()
{
    const Scratch scratch;
    QByteArray rows = "7 9000 1000 3\n";
    for (const Point p : gridOf(30, 30, 20, [](Point) { return 0; }, {1000, 1000}).positions) {
        rows += QString("7 %1 %2 %3\n").arg(p.y).arg(p.x).arg(p.x / 25 - 30).toUtf8();
    }
    WindowDriver driver;
    driver.window.files().open({scratch.write("a.txt", rows)}, ChartScale{20'000});
    driver.settle();
    auto& dialog = driver.find<ImportDialog>();
    const auto tried = [&] { return WindowDriver::await([&] { return !dialog.isBusy(); }); };
    QVERIFY(tried());
    QCOMPARE(dialog.findChild<QTableWidget*>()->item(0, 1)->text(), "9000");
    QCOMPARE(driver.find<QComboBox>("xColumn").currentIndex(), 0);
    for (const auto& [field, index] : {std::pair("xColumn", 3), {"yColumn", 2}, {"values", 4}, {"unit", 2}}) {
        driver.find<QComboBox>(field).setCurrentIndex(index);
    }
    QVERIFY(tried());
    EXPECT_TEXT(driver.find<QLabel>("importProblem").text(), "far from all the rest");
    driver.find<QCheckBox>("dropStrays").click();
    QVERIFY(tried());
    dialog.accept();
    driver.settle();
    QCOMPARE(driver.shown().draft.survey->count(), 900U);
    EXPECT_NEAR(driver.shown().draft.survey->soundings.leastDepthMetres(), 3.048, 1e-9);

    const Box whole = driver.shown().chart->coverage->outline.bounds();
    driver.window.views().chart().zoomTo(Box::around({1300, 1300}, 60));
    driver.find<QPushButton>("cropSheet").click();
    driver.settle();
    QVERIFY(driver.shown().chart->coverage->outline.bounds().width() < 0.8 * whole.width());
    driver.window.files().saveAs(scratch.filePath("a.leadline"));
    driver.settle();
    const SurveySources saved = readProject(scratch.filePath("a.leadline")).draft.project.sources;
    QVERIFY(saved.dropsFarStrays && saved.extent);
    QCOMPARE(saved.files.at(0).options, (ImportOptions{.unit = DepthUnit::Foot, .columns = {"3", "2", "4"}}));
    driver.document().history().undo();
    driver.settle();
    QCOMPARE(driver.shown().chart->coverage->outline.bounds(), whole);
}

int main(int argc, char** argv)
{
    return runWindowTests<WindowTest>(argc, argv);
}

#include "WindowTest.moc"
