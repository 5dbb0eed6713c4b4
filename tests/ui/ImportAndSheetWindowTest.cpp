#include "WindowDriver.h"
#include "render/chart/PaperPalette.h"
#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"
#include "ui/dialogs/ImportDialog.h"
#include "ui/review/SheetDialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSignalSpy>

using namespace leadline;
using namespace leadline::test;

class ImportAndSheetWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theDialogsAdviceWorksAndTheFileIsReadOnce();
    void aSheetIsPreviewedAndExported();
};

void ImportAndSheetWindowTest::theDialogsAdviceWorksAndTheFileIsReadOnce()
{
    const Scratch scratch;
    QByteArray rows = "x,y,depth\n";
    for (int i = 0; i < 400; ++i) {
        rows += QString("%1,%2,%3\n")
                    .arg(10 + 2e-4 * (i % 20), 0, 'f', 4)
                    .arg(55 + 1e-4 * std::floor(i / 20.0), 0, 'f', 4)
                    .arg(i % 20 - 6)
                    .toUtf8();
    }
    const QString path = scratch.write("a.csv", rows + QByteArray("10,55,lost\n").repeated(50));
    WindowDriver driver;
    driver.window.files().open({path}, ChartScale{2000});
    driver.settle();
    auto& dialog = driver.find<ImportDialog>();
    const auto problem = [&] {
        WindowDriver::await([&] { return !dialog.isBusy(); });
        return driver.find<QLabel>("importProblem").text();
    };
    EXPECT_TEXT(problem(), "50 of its 450 rows");
    driver.find<QCheckBox>("skipsUnusableRows").click();
    EXPECT_TEXT(problem(), "type \"degrees\"");
    driver.find<QLineEdit>("crs").setText("degrees");
    Q_EMIT driver.find<QLineEdit>("crs").editingFinished();
    problem();
    const auto read = dialog.read().survey;
    QVERIFY(read != nullptr);
    dialog.accept();
    driver.settle();
    QCOMPARE(driver.shown().draft.survey->origin, read->origin);
    QCOMPARE(driver.shown().draft.survey->reference.crsName, "EPSG:32632");

    QVERIFY(QFile::remove(path));
    driver.find<QDoubleSpinBox>("highWater").setValue(2.5);
    driver.settle();
    driver.find<QDoubleSpinBox>("maxGap").setValue(50);
    driver.settle();
    QCOMPARE(driver.shown().chart->land.size(), 1U);
    QCOMPARE(driver.shown().draft.survey->soundings.leastDepthMetres(), -2.0);
    driver.document().history().undo();
    driver.document().history().undo();
    driver.settle();
    QVERIFY(driver.shown().chart->land.empty());
}

void ImportAndSheetWindowTest::aSheetIsPreviewedAndExported()
{
    const Scratch scratch;
    WindowDriver driver;
    driver.window.files().open(
        {scratch.writeXyz("a.xyz", gridOf(21, 21, 20, [](Point p) { return 1 + p.x / 30; }, {1000, 1000}))},
        ChartScale{5000});
    driver.settle();
    driver.find<QComboBox>("lighting").setCurrentIndex(static_cast<int>(Lighting::Paper));
    driver.settle();
    const QImage view = driver.widget(WindowDriver::View::Chart).grab().toImage();
    QCOMPARE(view.pixelColor(driver.pixelOf({1008, 1390}, WindowDriver::View::Chart).toPoint()),
             paperChartPalette().veryShallow);

    driver.find<QAction>("action.export-sheet").trigger();
    auto& dialog = driver.find<SheetDialog>();
    const QSignalSpy previews(&dialog, &SheetDialog::previewed);
    driver.find<QComboBox>("sheet.paper").setCurrentText("A4");
    driver.find<QComboBox>("sheet.orientation").setCurrentIndex(2);
    driver.find<QComboBox>("sheet.unit").setCurrentIndex(static_cast<int>(ChartUnit::Feet));
    driver.find<QPushButton>("sheetLevels").click();
    driver.settle();
    QVERIFY(WindowDriver::await([&] { return !dialog.isBusy(); }));
    QCOMPARE(driver.document().settings().levelsMetres, usualLevelsMetres(ChartUnit::Feet));
    QCOMPARE(driver.find<QLabel>("sheetSummary").text(), "297 by 210 mm; pages: 1");
    const auto page = previews.last().first().value<QImage>();
    EXPECT_NEAR(static_cast<double>(page.width()) / page.height(), 297.0 / 210, 0.02);

    dialog.exportAs(scratch.filePath("a.tif"));
    driver.settle();
    EXPECT_TEXT(errorOf([&] { importSurvey({{{scratch.filePath("a.tif")}}}); }), "picture");
}

int main(int argc, char** argv)
{
    return runWindowTests<ImportAndSheetWindowTest>(argc, argv);
}

#include "ImportAndSheetWindowTest.moc"
