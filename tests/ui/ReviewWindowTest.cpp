#include "WindowDriver.h"

#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"
#include "ui/review/ComparePanel.h"
#include "ui/review/Printing.h"
#include "ui/review/ReviewPanel.h"

#include <QComboBox>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPrinter>
#include <QPushButton>
#include <QSlider>
#include <QTableWidget>
#include <QToolButton>

using namespace leadline;
using namespace leadline::test;

namespace {

const Point rock{1100, 1200};

/// A window on a slope with two rocks, whose rings generalising enlarges.
struct RockyWindow : WindowDriver {
    explicit RockyWindow(double scaleDenominator)
    {
        const auto depthAt = [](Point p) {
            return 14 + p.x / 200 - 8 * bump(p, {100, 200}, 7) - 8 * bump(p, {400, 200}, 7);
        };
        window.files().open({scratch.writeXyz("rocks.xyz", gridOf(101, 81, 5, depthAt, {1000, 1000}))},
                            ChartScale{scaleDenominator});
        settle();
        document().changeSettings("Levels", [](ChartSettings& settings) {
            settings.levelsMetres = {10};
            settings.soundings = false;
        });
        find<QDockWidget>("dock.review").raise();
        settle();
    }

    void click(const char* name)
    {
        find<QAbstractButton>(name).click();
        settle();
    }

    QColor colourAt(Point place)
    {
        return widget(View::Chart).grab().toImage().pixelColor(pixelOf(place, View::Chart).toPoint());
    }
    auto accepted()
    {
        return std::ranges::count_if(shown().findings,
                                     [](const Finding& finding) { return finding.acceptedNote.has_value(); });
    }

    Scratch scratch;
};

} // namespace

class ReviewWindowTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void acceptsWithdrawsAndReports();
    void swipesBetweenMeasuredAndCharted();
    void toursAndPrintsTheSheet();
    void comparesAndOverlays();
};

void ReviewWindowTest::acceptsWithdrawsAndReports()
{
    RockyWindow driver(10'000);
    driver.document().addStep(ProtectStep{{polygonOf({{990, 990}, {1510, 1410}})}});
    driver.settle();
    driver.click("nextFinding");
    driver.click("nextFinding");
    EXPECT_TEXT(driver.find<QLabel>("reviewPosition").text(), "Finding 2 of");
    EXPECT_NEAR(distance(driver.window.views().chart().viewport().centre, driver.shown().findings[1].places.front()), 0,
                1);

    auto& note = driver.find<QLineEdit>("reviewNote");
    QVERIFY(!driver.find<QPushButton>("acceptFinding").isEnabled());
    QTest::keyClicks(&note, "Known <b>rock</b>");
    QTest::keyClick(&note, Qt::Key_Return);
    driver.settle();
    QCOMPARE(driver.shown().findings[1].acceptedNote, "Known <b>rock</b>");
    QCOMPARE(driver.accepted(), 1);
    EXPECT_TEXT(driver.find<QLabel>("reviewPosition").text(), "Finding 2 of");

    for (const char* name : {"report.pdf", "findings.csv"}) {
        driver.find<ReviewPanel>().writeTo(driver.scratch.filePath(name));
    }
    driver.settle();
    QVERIFY(driver.scratch.read("report.pdf").startsWith("%PDF"));
    EXPECT_TEXT(driver.scratch.read("findings.csv"), "Known <b>rock</b>");

    driver.click("acceptFinding");
    QCOMPARE(driver.accepted(), 0);
    driver.document().history().undo();
    driver.settle();
    QCOMPARE(driver.accepted(), 1);
    QCOMPARE(note.text(), "Known <b>rock</b>");
}

void ReviewWindowTest::swipesBetweenMeasuredAndCharted()
{
    RockyWindow driver(10'000);
    const Palette& day = Palette::of(Lighting::Day);
    const Point besideRock = rock + Point{0, 14};
    QCOMPARE(driver.colourAt(besideRock), day.mediumShallow);
    driver.find<QComboBox>("swipeBefore").setCurrentIndex(static_cast<int>(Swipe::Before::Measured));
    driver.settle();
    QCOMPARE(driver.colourAt(besideRock), day.mediumDeep);
    QCOMPARE(driver.colourAt(besideRock + Point{300, 0}), day.mediumShallow);

    auto& divider = driver.find<QWidget>("swipeDivider");
    const QPointF atLeftEdge(15 - divider.x(), 50);
    QMouseEvent drag(QEvent::MouseMove, atLeftEdge, divider.mapToGlobal(atLeftEdge), Qt::NoButton, Qt::LeftButton, {});
    QApplication::sendEvent(&divider, &drag);
    QVERIFY(driver.find<QSlider>("swipeShare").value() < 50);
    QCOMPARE(driver.colourAt(besideRock), day.mediumShallow);

    driver.window.view().setSwipe({Swipe::Before::Kept, 0.5});
    driver.document().changeSettings("Generalise", [](ChartSettings& settings) { settings.generalise = false; });
    driver.settle();
    QCOMPARE(driver.colourAt(besideRock), day.mediumShallow);
    QCOMPARE(driver.colourAt(besideRock + Point{300, 0}), day.mediumDeep);
}

void ReviewWindowTest::toursAndPrintsTheSheet()
{
    RockyWindow driver(2000);
    const ChartView& chart = driver.window.views().chart();
    std::vector<Box> seen;
    do {
        driver.click("nextTile");
        EXPECT_NEAR(chart.screenScale().denominator, 2000, 1);
        seen.push_back(chart.viewport().bounds());
    } while (seen.size() == 1 || seen.back() != seen.front());
    QVERIFY(seen.size() > 2);
    EXPECT_TEXT(driver.find<QLabel>("reviewTile").text(), QString("Tile 1 of %1 (seen: %1").arg(seen.size() - 1));
    for (const Point place : driver.shown().draft.survey->soundings.positions()) {
        QVERIFY(std::ranges::any_of(seen, [&](const Box& view) { return view.contains(place); }));
    }

    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setOutputFileName(driver.scratch.filePath("print.pdf"));
    printer->setPageSize(QPageSize(QPageSize::A4));
    printOn(printer, driver.document(), driver.window);
    driver.settle();
    EXPECT_TEXT(driver.find<QMessageBox>().text(), "takes 4 pages");
    driver.click("printAnyway");
    EXPECT_TEXT(QString::fromLatin1(driver.scratch.read("print.pdf")), "/Count 4");
}

void ReviewWindowTest::comparesAndOverlays()
{
    RockyWindow driver(10'000);
    driver.find<QAction>("action.compare").trigger();
    auto& run = driver.find<QPushButton>("compareRun");
    auto& table = driver.find<QTableWidget>("compareTable");
    const auto isIdle = [&] { return run.text() == "Compare"; };
    run.click();
    run.click();
    QVERIFY(WindowDriver::await(isIdle));
    QCOMPARE(table.rowCount(), 0);

    run.click();
    QVERIFY(WindowDriver::await(isIdle));
    QCOMPARE(table.item(0, 1)->text(), "0");
    table.selectRow(static_cast<int>(ContourMethod::Idw));
    driver.settle();
    const auto rival = driver.window.view().appearance().rival;
    QCOMPARE(table.item(table.currentRow(), 1)->text(), QString::number(rival->unsafePlaces.size()));
    const QColor marked = driver.colourAt(rival->unsafePlaces.at(0));
    QVERIFY(marked.red() > marked.blue());

    driver.find<ComparePanel>().writeTo(driver.scratch.filePath("table.csv"));
    driver.settle();
    QVERIFY(WindowDriver::await(isIdle));
    EXPECT_TEXT(driver.scratch.read("table.csv"), "double_buffering");
    driver.document().addStep(SmoothStep{1});
    driver.settle();
    EXPECT_TEXT(driver.find<QLabel>("compareState").text(), "has changed");
    driver.find<QDockWidget>("dock.compare").hide();
    QVERIFY(!driver.window.view().appearance().rival);
}

int main(int argc, char** argv)
{
    return runWindowTests<ReviewWindowTest>(argc, argv);
}

#include "ReviewWindowTest.moc"
