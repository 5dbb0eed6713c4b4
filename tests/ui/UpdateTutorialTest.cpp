// Follows docs/tutorial-update.md.

#include "TutorialReader.h"

#include "core/cell/Cell.h"
#include "core/checks/PolygonIndex.h"
#include "core/exchange/ChartReader.h"
#include "core/project/UpdateDemo.h"
#include "core/update/UpdatedChart.h"
#include "tests/support/Expect.h"
#include "ui/review/ReviewPanel.h"

#include <QAbstractButton>
#include <QDialog>
#include <QFile>
#include <QLineEdit>
#include <QMessageBox>
#include <QProcess>
#include <QTreeWidget>

using namespace leadline;
using namespace leadline::test;

namespace {

Point at(double x, double y)
{
    return updateDemoOrigin + Point{x, y};
}

double promiseAt(const ChartLayers& chart, Point place)
{
    return promiseOf(*LayerIndex(chart).areaAt(place));
}

class UpdateReader : public TutorialReader {
public:
    const ChartLayers& edition()
    {
        settle();
        return shown().updated->layers;
    }

    /// The line of the list for the change of a kind that is nearest to a place.
    QTreeWidgetItem& lineOf(ChangeKind kind, Point place)
    {
        settle();
        const std::vector<ChartChange>& changes = shown().updated->changes;
        const auto wanted = std::ranges::min_element(changes, {}, [&](const ChartChange& change) {
            return change.kind == kind ? distance(change.place, place) : infinity;
        });
        for (QTreeWidgetItemIterator item(&find<QTreeWidget>("changes")); *item != nullptr; ++item) {
            if ((*item)->parent() != nullptr && wanted->kind == kind &&
                (*item)->data(0, Qt::UserRole).toLongLong() == wanted - changes.begin()) {
                return **item;
            }
        }
        throw std::runtime_error("no such change is listed");
    }

    void exportTo(const QString& path)
    {
        window.files().exportAs(path);
        settle();
        for (QMessageBox* notes : window.findChildren<QMessageBox*>()) {
            notes->close();
        }
        activate(window);
    }
};

} // namespace

class UpdateTutorialTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void itGoesAsWritten();
};

void UpdateTutorialTest::itGoesAsWritten()
{
    QLocale::setDefault(QLocale("en_GB"));
    const Scratch scratch;
    UpdateReader reader;
    const Point rock = at(1650, 600);
    const Point bank = at(1420, 980);
    const Point wreck = at(1450, 560);
    const Point oldShoal = at(1150, 520);
    reader.find<QAbstractButton>("start.updateDemo").click();
    QCOMPARE(reader.verdict(), "Safe");
    QCOMPARE(reader.find<QLabel>("subject").text(), "Updated chart");
    QVERIFY(reader.find<QTreeWidget>("changes").isVisible());
    const ChartLayers old = *reader.document().draft().existing;
    QVERIFY(promiseAt(old, rock) >= 15 && promiseAt(old, bank) >= 10);
    QVERIFY(promiseAt(reader.edition(), rock) <= 5 && promiseAt(reader.edition(), bank) <= 5);

    reader.find<QAbstractButton>("updateSwipe").click();
    reader.photograph("update-swipe", reader.window);
    reader.find<QAbstractButton>("updateSwipe").click();
    reader.find<QAbstractButton>("updateDifference").click();
    reader.photograph("update-difference", reader.window.views());
    reader.find<QAbstractButton>("updateDifference").click();

    // The two rocks go out at once, as an update of the old edition.
    QVERIFY(!reader.find<QAbstractButton>("updateFile").isEnabled());
    for (const Point place : {rock, at(1760, 820)}) {
        reader.lineOf(ChangeKind::CandidateDanger, place).setCheckState(0, Qt::Checked);
    }
    QVERIFY(promiseAt(reader.edition(), rock) <= 5 && promiseAt(reader.edition(), bank) >= 10);
    QVERIFY(reader.find<QAbstractButton>("updateFile").isEnabled());
    QCOMPARE(reader.verdict(), "Safe only where updated");
    const Scratch notice;
    reader.exportTo(notice.filePath("AA5DEMO1.001"));
    QVERIFY(QFile::copy(reader.document().draft().project.sources.files.front().path, notice.filePath("AA5DEMO1.000")));
    const ChartLayers corrected = readChartLayers(notice.filePath("AA5DEMO1.000"), &old.reference);
    QCOMPARE(corrected.areas.size(), reader.edition().areas.size());
    QCOMPARE(corrected.soundings.size(), reader.edition().soundings.size());
    QCOMPARE(promiseAt(corrected, rock), promiseAt(reader.edition(), rock));
    for (const Point place : {rock, at(1760, 820)}) {
        reader.lineOf(ChangeKind::CandidateDanger, place).setCheckState(0, Qt::Unchecked);
    }

    const auto hasWreck = [&] {
        return std::ranges::any_of(reader.edition().dangers,
                                   [&](const Danger& danger) { return danger.footprint.distanceTo(wreck) < 1; });
    };
    QVERIFY(hasWreck());
    reader.find<QTreeWidget>("changes").setCurrentItem(&reader.lineOf(ChangeKind::UnsupportedDepth, wreck));
    reader.find<QAbstractButton>("disproveChange").click();
    QTest::keyClicks(&reader.find<QLineEdit>("disproveNote"), "Not found by side-scan");
    QTest::keyClick(&reader.find<QLineEdit>("disproveNote"), Qt::Key_Return);
    QVERIFY(!hasWreck());
    UpdateReader::activate(reader.window);

    // The shoal that has washed away stays, until its sounding is removed.
    const ChartChange kept =
        reader.shown()
            .updated
            ->changes[reader.lineOf(ChangeKind::UnsupportedDepth, oldShoal).data(0, Qt::UserRole).toULongLong()];
    EXPECT_NEAR(distance(kept.place, oldShoal), 0, 40);
    const double promisedWhileKept = promiseAt(reader.edition(), kept.place);
    reader.window.views().chart().setViewport(at(1350, 800), 2.5);
    reader.key(Qt::Key_N);
    reader.stroke({kept.place}, WindowDriver::View::Chart, Qt::ShiftModifier);
    QVERIFY(promiseAt(reader.edition(), kept.place) > promisedWhileKept);
    QCOMPARE(reader.verdict(), "Safe");

    reader.key(Qt::Key_A);
    reader.stroke({at(1000, 750), at(1700, 750), at(1700, 1200), at(1000, 1200)});
    QVERIFY(promiseAt(reader.edition(), rock) >= 15 && promiseAt(reader.edition(), bank) <= 5);
    QCOMPARE(reader.verdict(), "Safe only where updated");
    reader.key(Qt::Key_Z, Qt::ControlModifier);
    QVERIFY(promiseAt(reader.edition(), rock) <= 5);

    auto& end = reader.find<QLineEdit>("surveyEnd");
    QTest::keyClicks(&end, "2024-05-31");
    QTest::keyClick(&end, Qt::Key_Return);
    QCOMPARE(reader.verdict(), "Safe");
    reader.exportTo(scratch.filePath("AA5DEMO1.000"));
    const ChartLayers issued = readChartLayers(scratch.filePath("AA5DEMO1.000"), &old.reference);
    QCOMPARE(issued.cell->header.edition, old.cell->header.edition + 1);
    QCOMPARE(issued.dangers.size(), old.dangers.size() - 1);
    QCOMPARE(issued.shore.size(), old.shore.size());

    reader.find<ReviewPanel>().writeTo(scratch.filePath("report.pdf"));
    reader.window.files().saveAs(scratch.filePath("update.leadline"));
    reader.settle();
    QProcess text;
    text.start("pdftotext", {scratch.filePath("report.pdf"), "-"});
    QVERIFY(text.waitForFinished());
    const QString report = QString::fromUtf8(text.readAllStandardOutput()).simplified();
    for (const char* words : {"PASSED", "Old edition", "45°08", "Not found by side-scan"}) {
        EXPECT_TEXT(report, words);
    }
    const std::vector<AreaFeature> areas = reader.edition().areas;
    reader.window.files().open({scratch.filePath("update.leadline")});
    QCOMPARE(reader.verdict(), "Safe");
    QCOMPARE(reader.edition().areas, areas);
}

int main(int argc, char** argv)
{
    return runWindowTests<UpdateTutorialTest>(argc, argv);
}

#include "UpdateTutorialTest.moc"
