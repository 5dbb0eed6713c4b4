#include "WindowDriver.h"

#include "core/cell/S101File.h"
#include "core/checks/PolygonIndex.h"
#include "core/project/Probes.h"
#include "core/project/UpdateDemo.h"
#include "core/update/UpdatedChart.h"
#include "tests/support/Expect.h"
#include "tests/support/SampleSet.h"
#include "ui/dialogs/SetCheckDialog.h"
#include "ui/panels/FindingsPanel.h"
#include "ui/views/AttributeCard.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QStatusBar>
#include <QTreeWidget>

using namespace leadline;
using namespace leadline::test;

namespace {

Point at(double x, double y)
{
    return updateDemoOrigin + Point{x, y};
}

class ChartUser : public WindowDriver {
public:
    explicit ChartUser(const QStringList& paths, std::optional<ChartScale> scale = {})
    {
        window.files().open(paths, scale);
        settle();
    }

    QString verdict()
    {
        settle();
        return find<QLabel>("subject").text() + ": " + find<QLabel>("verdict").text();
    }

    QString attributesAt(Point place)
    {
        stroke({place});
        await([&] { return !find<AttributeCard>().isSearching(); });
        QStringList lines;
        for (QTreeWidgetItemIterator item(&find<QTreeWidget>("attributes")); *item != nullptr; ++item) {
            lines << (*item)->text(0) + ' ' + (*item)->text(1);
        }
        return lines.join('\n');
    }
};

} // namespace

class ExistingChartWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase();
    void aChartAloneShowsItsOwnScaleAndAttributes();
    void theVerdictNamesItsSubject();
    void aDangerIsPlacedAndDisproved();
    void theToolsEditTheUpdatedChart();
    void aSurveyIsAddedToAChartAndAChartToASurvey();
    void aSurveyOffTheChartLeavesItUnchanged();
    void aChartIsConverted();
    void anExchangeSetIsCheckedAndLeadsToItsCells();
    void anS101CellIsExportedAndOpened();

private:
    Scratch m_demo;
    QString m_chart;
    QString m_survey;
};

void ExistingChartWindowTest::initTestCase()
{
    const SurveySources sources = writeUpdateDemo(m_demo.path());
    m_chart = sources.files.front().path;
    m_survey = sources.files.back().path;
}

void ExistingChartWindowTest::aChartAloneShowsItsOwnScaleAndAttributes()
{
    ChartUser user({m_chart}, ChartScale{40'000});
    QCOMPARE(user.verdict(), "Existing chart: No survey to check against");
    QCOMPARE(user.find<QComboBox>("scale").currentText(), "10000");
    QCOMPARE(user.find<QLineEdit>("levels").text(), "0, 2, 5, 10, 15, 20");
    const QString wreck = user.attributesAt(at(1450, 560));
    QVERIFY2(wreck.startsWith("Wreck (WRECKS)") && wreck.contains("Demo wreck") && wreck.contains("(VALSOU) 8.2"),
             qPrintable(wreck));
    EXPECT_TEXT(user.attributesAt(at(100, 800)), "LNDARE");
    user.key(Qt::Key_Escape);
    QVERIFY(!user.find<AttributeCard>().isVisible());

    user.find<QCheckBox>("showsExisting").click();
    QCOMPARE(user.verdict(), "Leadline's chart: As safe as its source chart");
    QCOMPARE(user.find<QComboBox>("scale").currentText(), "40000");
    QCOMPARE(user.shown().chart->dangers.size(), 3U);
}

void ExistingChartWindowTest::theVerdictNamesItsSubject()
{
    ChartUser user({m_chart, m_survey});
    QCOMPARE(user.verdict(), "Updated chart: Safe");
    user.find<QCheckBox>("updatesExisting").click();
    EXPECT_TEXT(user.verdict(), "Existing chart: Unsafe soundings");
    EXPECT_TEXT(user.window.statusBar()->currentMessage(), "Now shown and checked: Existing chart");
    user.find<FindingsPanel>().step(1);
    QCOMPARE(user.find<FindingsPanel>().current()->kind, FindingKind::UnsafeSoundings);
    QVERIFY(!user.find<QAbstractButton>("fixFinding").isEnabled());
    user.key(Qt::Key_M, Qt::ControlModifier);
    QCOMPARE(user.verdict(), "Leadline's chart: Safe");
    EXPECT_TEXT(user.window.statusBar()->currentMessage(), "Now shown and checked: Leadline's chart");
}

void ExistingChartWindowTest::aDangerIsPlacedAndDisproved()
{
    ChartUser user({m_survey});
    const Point rock = at(1650, 600);
    user.key(Qt::Key_W);
    user.stroke({rock + Point{4, 0}});
    const Danger placed = user.shown().chart->dangers.at(0);
    QCOMPARE(placed.kind, DangerKind::Rock);
    EXPECT_NEAR(placed.footprint.distanceTo(rock), 0, 0.01);
    const Soundings& soundings = user.document().draft().survey->soundings;
    QCOMPARE(placed.depthMetres, chartedDepth(soundings.depths()[soundings.shoalestNear(rock, 30).value()]));

    user.stroke({rock}, WindowDriver::View::Chart, Qt::ShiftModifier);
    auto& note = user.find<QLineEdit>("disproveNote");
    QTest::keyClick(&note, Qt::Key_Return);
    QVERIFY(user.find<QDialog>("disprove").isVisible());
    QTest::keyClicks(&note, "A fish");
    QTest::keyClick(&note, Qt::Key_Return);
    user.settle();
    QVERIFY(user.shown().chart->dangers.empty());
    user.document().undo();
    user.settle();
    QCOMPARE(user.shown().chart->dangers.size(), 1U);
}

void ExistingChartWindowTest::theToolsEditTheUpdatedChart()
{
    ChartUser user({m_chart, m_survey});
    const auto promiseAt = [&](Point place) {
        return promiseOf(*LayerIndex(user.shown().updated->layers).areaAt(place));
    };
    const NearContour line = contourNear(user.shown().chart->isobaths, at(1420, 870), 60).value();
    const Point seaward = line.grip - Point{0, 15};
    const double before = promiseAt(seaward);
    user.key(Qt::Key_E);
    user.stroke({line.grip, line.grip - Point{0, 30}});
    QCOMPARE(user.verdict(), "Updated chart: Safe");
    QVERIFY(promiseAt(seaward) < before);
    user.key(Qt::Key_Z, Qt::ControlModifier);
    user.settle();
    QCOMPARE(promiseAt(seaward), before);

    user.find<QCheckBox>("drag-contour.guard").click();
    user.hold({line.grip, line.grip + Point{0, 60}});
    EXPECT_TEXT(user.verdict(), "Updated chart: Unsafe soundings");
    user.letGo(line.grip + Point{0, 60});
    EXPECT_TEXT(user.verdict(), "Updated chart: Unsafe soundings");
    user.find<QAbstractButton>("restoreSafety").click();
    QCOMPARE(user.verdict(), "Updated chart: Safe");

    // A figure of the survey, which the cell has moved by a few millimetres.
    const Point figure = figureNear(*user.shown().chart, at(1700, 1000), 200).value().position;
    QVERIFY(figureNear(user.shown().updated->layers.soundings, figure, 0.05));
    user.key(Qt::Key_N);
    user.stroke({figure}, WindowDriver::View::Chart, Qt::ShiftModifier);
    QVERIFY(!figureNear(user.shown().updated->layers.soundings, figure, 0.05));

    user.key(Qt::Key_W);
    user.stroke({at(1650, 600)});
    QCOMPARE(user.shown().updated->layers.dangers.size(), 4U);
    QCOMPARE(user.verdict(), "Updated chart: Safe");
}

void ExistingChartWindowTest::aSurveyIsAddedToAChartAndAChartToASurvey()
{
    for (const auto& [first, second] : {std::pair(m_chart, m_survey), {m_survey, m_chart}}) {
        ChartUser user({first});
        QVERIFY(!user.find<QTreeWidget>("changes").isVisible());
        user.window.files().updateWith({second});
        QCOMPARE(user.verdict(), "Updated chart: Safe");
        QCOMPARE(user.document().settings().scale.denominator, 10'000);
        QVERIFY(user.find<QTreeWidget>("changes").isVisible());
    }
}

void ExistingChartWindowTest::aSurveyOffTheChartLeavesItUnchanged()
{
    const Scratch scratch;
    QByteArray text = "longitude,latitude,depth_m\n";
    for (int i = 0; i < 100; ++i) {
        text += QString("-4.10%1,45.30%2,12\n").arg(i % 10).arg(i / 10).toUtf8();
    }
    ChartUser user({m_chart, scratch.write("elsewhere.csv", text)});
    QCOMPARE(user.verdict(), "Existing chart: None of the survey is on it");
    EXPECT_TEXT(user.find<QMessageBox>().text(), "checked, and not updated");
}

void ExistingChartWindowTest::aChartIsConverted()
{
    const Scratch scratch;
    WindowDriver user;
    for (const char* name : {"AA5DEMO1.000", "chart.gpkg", "sheet.pdf"}) {
        user.window.files().convert(m_chart, scratch.filePath(name));
    }
    user.settle();
    QCOMPARE(scratch.entries(), (QStringList{"AA5DEMO1.000", "chart.gpkg", "sheet.pdf"}));
    QVERIFY(readS57(scratch.filePath("AA5DEMO1.000")).cell == readS57(m_chart).cell);
    QVERIFY(!user.document().isOpen());
}

void ExistingChartWindowTest::anExchangeSetIsCheckedAndLeadsToItsCells()
{
    const Scratch set;
    SampleSet sample;
    sample.east.contourSteps += 100;
    writeSampleSet(set, sample);
    QVERIFY(QFile::remove(set.filePath("CATALOG.031")));
    WindowDriver user;
    user.chooseFile([&] { user.find<QAction>("action.check-set").trigger(); }, set.path());
    auto& dialog = user.find<SetCheckDialog>();
    const auto summary = [&] {
        WindowDriver::await([&] { return !dialog.isBusy(); });
        return user.find<QLabel>("setSummary").text();
    };
    EXPECT_TEXT(summary(), "matched on them: 0 of 2");
    user.find<QPushButton>("writeCatalogue").click();
    EXPECT_TEXT(summary(), "right checksums: 3 of 3");
    EXPECT_TEXT(user.find<QTreeWidget>("setFindings").currentItem()->text(2), "contour of AA5EAST0 ends on the border");

    user.find<QPushButton>("showOtherCell").click();
    user.settle();
    QCOMPARE(user.window.files().title(), "AA5WEST0");
    const Point centre = *user.window.view().geography().degreesOf(user.window.views().chart().viewport().centre);
    EXPECT_NEAR(distance(centre, {-69.99, 42.005}), 0, 1e-4);

    user.window.files().open({set.filePath("CATALOG.031")});
    QCOMPARE(user.window.findChildren<SetCheckDialog*>().size(), 2);
    QCOMPARE(user.window.files().title(), "AA5WEST0");
}

void ExistingChartWindowTest::anS101CellIsExportedAndOpened()
{
    const Scratch folder;
    writeSampleSet(folder);
    ChartUser user({folder.filePath("AA5WEST0.000")});
    user.window.files().exportAs(folder.filePath("101AA00WEST.000"));
    EXPECT_TEXT(user.answer(QMessageBox::Ok), "unsigned");
    user.window.files().open({folder.filePath("101AA00WEST.000")});
    user.settle();
    const ChartLayers& opened = *user.document().draft().existing;
    QVERIFY(isFromS101(*opened.cell) && opened.areas.size() == 2 && opened.soundings.size() == 2);
}

int main(int argc, char** argv)
{
    return runWindowTests<ExistingChartWindowTest>(argc, argv);
}

#include "ExistingChartWindowTest.moc"
