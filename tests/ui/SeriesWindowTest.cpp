#include "TutorialReader.h"

#include "core/exchange/ChartReader.h"
#include "tests/support/Expect.h"
#include "ui/series/IndexView.h"
#include "ui/series/SeriesDialog.h"
#include "ui/views/Surroundings.h"

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTreeWidget>

using namespace leadline;
using namespace leadline::test;
using series::CellState;

class SeriesWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void plansCancelsRunsAndTakesUpAnEdit();
};

void SeriesWindowTest::plansCancelsRunsAndTakesUpAnEdit()
{
    const Scratch scratch;
    QByteArray text = "lon,lat,depth\n";
    for (int i = 0; i < 66 * 66; ++i) {
        const int row = i / 66;
        const int column = i % 66;
        const double depth = 9 + 6 * std::sin(column / 7.0) * std::cos(row / 9.0);
        text +=
            QString::asprintf("%.4f,%.4f,%.2f\n", 5.0002 + column * 0.0003, 40.0002 + row * 0.0003, depth).toLatin1();
    }
    QVERIFY(QDir(scratch.path()).mkdir("set"));
    TutorialReader driver;
    driver.window.files().open({scratch.write("bay.csv", text)}, ChartScale{12'000});
    driver.settle();
    driver.find<QAction>("action.series").trigger();
    auto& dialog = driver.find<SeriesDialog>();
    const auto settle = [&] {
        QVERIFY(WindowDriver::await(
            [&] { return !dialog.isBusy() && !driver.document().isBusy() && !driver.find<SeriesOverlay>().isBusy(); }));
        driver.settle();
    };
    const auto press = [&](const char* id) {
        QVERIFY(driver.find<QPushButton>(id).isEnabled());
        driver.find<QPushButton>(id).click();
        settle();
    };
    const auto count = [&](CellState state) {
        return std::ranges::count(dialog.state().cells, state, &series::CellStatus::state);
    };
    const QLabel& status = driver.find<QLabel>("series.status");

    QVERIFY(!driver.find<QPushButton>("series.run").isEnabled());
    driver.chooseFile([&] { driver.find<QPushButton>("series.folder").click(); }, scratch.filePath("set"));
    QCOMPARE(driver.find<QLineEdit>("series.scales").text(), "12000");
    driver.find<QLineEdit>("series.sizes").setText("small");
    press("series.plan");
    EXPECT_TEXT(status.text(), "\"small\" is not a number");
    driver.find<QLineEdit>("series.sizes").setText("0,01");
    press("series.plan");
    QCOMPARE(count(CellState::Missing), 4);
    QCOMPARE(driver.window.view().surroundings()->grid.size(), 4U);

    driver.find<QPushButton>("series.run").click();
    QVERIFY(WindowDriver::await([&] { return count(CellState::Working) == 1; }));
    QCOMPARE(dialog.findChild<QProgressBar*>()->maximum(), 4);
    press("series.cancel");
    EXPECT_TEXT(status.text(), "Cancelled");
    QVERIFY(count(CellState::Done) < 4);
    QCOMPARE(count(CellState::Done) + count(CellState::Missing), 4);
    press("series.run");
    QCOMPARE(count(CellState::Done), 4);
    EXPECT_TEXT(status.text(), "complete");

    auto& map = driver.find<IndexView>();
    QTest::mouseClick(&map, Qt::LeftButton, {}, map.pixelsOf(3).center().toPoint());
    const QString name = dialog.state().plan->cells()[3].name;
    QCOMPARE(driver.find<QTreeWidget>("series.cells").currentItem()->text(0), name);
    press("series.edit");
    QCOMPARE(driver.window.files().title(), name);
    const auto around = driver.window.view().surroundings();
    QCOMPARE(around->neighbours.size(), 3U);

    driver.photograph("series", driver.window);

    // Beyond the cell's own margin, the chart is the neighbour's.
    const Point beyond = boundsOf(around->neighbours.front().outline).centre();
    ChartView& view = driver.window.views().chart();
    view.zoomTo(Box::around(beyond, 100));
    driver.settle();
    const QImage seen = view.grab().toImage();
    QVERIFY(seen.pixelColor(seen.rect().center()) != Palette::of(Lighting::Day).noData);

    const Danger wreck{DangerKind::Wreck, Footprint::at(boundsOf(around->outline).centre()), 1.5,
                       WaterLevel::Submerged};
    driver.document().addStep(DangerStep{{wreck}});
    driver.settle();
    driver.find<QAction>("action.series").trigger();
    press("series.run");
    QVERIFY(!driver.document().hasUnsavedWork());
    QCOMPARE(count(CellState::Done), 4);
    QVERIFY(dialog.state().cells[3].isEdited);
    const ChartLayers written = readChartLayers(series::Folder(scratch.filePath("set")).cellFile(name));
    QCOMPARE(written.dangers.size(), 1U);
    QCOMPARE(written.dangers.front().depthMetres, 1.5);

    driver.document().undo();
    driver.window.files().save();
    settle();
    QCOMPARE(dialog.state().cells[3].state, CellState::Changed);
}

int main(int argc, char** argv)
{
    return runWindowTests<SeriesWindowTest>(argc, argv);
}

#include "SeriesWindowTest.moc"
