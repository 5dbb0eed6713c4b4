// Follows docs/tutorial.md.

#include "TutorialReader.h"

#include "core/project/Probes.h"
#include "tests/support/Expect.h"

#include <QCheckBox>
#include <QDockWidget>
#include <QLabel>
#include <QSlider>

using namespace leadline;
using namespace leadline::test;

class TutorialTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void itGoesAsWritten();
};

void TutorialTest::itGoesAsWritten()
{
    QLocale::setDefault(QLocale("en_GB"));
    TutorialReader reader;
    ChartView& chart = reader.window.views().chart();
    reader.find<QAbstractButton>("start.demo").click();
    QCOMPARE(reader.verdict(), "Safe");
    QCOMPARE(reader.document().settings().scale.denominator, 10'000);
    QCOMPARE(reader.document().draft().survey->count(), 300'000U);

    reader.find<QDockWidget>("dock.smoothing").raise();
    reader.find<QSlider>("passesSlider").setValue(30);
    reader.find<QAbstractButton>("smoothButton").click();
    QCOMPARE(reader.verdict(), "Safe");
    chart.setViewport({1750, 1000}, 3.2);
    reader.window.views().scene()->setAngles(-35, 42);
    reader.photograph("window", reader.window);
    reader.window.views().scene()->setAngles(0, 40);

    const Point saddle{2400, 1450};
    QVERIFY(promisedAt(*reader.shown().chart, saddle).value() >= 10);
    chart.setViewport(saddle + Point{50, -30}, 1);
    reader.key(Qt::Key_R);
    reader.stroke({{2330, 1430}});
    reader.stroke({{2470, 1470}}, WindowDriver::View::Scene);
    reader.photograph("reshape", reader.window.views());
    reader.key(Qt::Key_Return);
    QCOMPARE(reader.verdict(), "Safe");
    QVERIFY(promisedAt(*reader.shown().chart, saddle).value() < 10);

    const NearContour line = contourNear(reader.shown().chart->isobaths, {2580, 1330}, 100).value();
    QCOMPARE(line.levelMetres, 20);
    const Polyline westwards{line.grip, line.grip - Point{70, 0}};
    reader.key(Qt::Key_E);
    reader.hold(westwards);
    QCOMPARE(reader.verdict(), "Safe (preview)");
    QVERIFY(!reader.window.view().marks().back().spots.empty());
    reader.key(Qt::Key_Escape);
    reader.letGo(westwards.back());
    reader.find<QCheckBox>("drag-contour.guard").click();
    reader.stroke(westwards);
    EXPECT_TEXT(reader.verdict(), "Unsafe soundings");
    reader.find<QDockWidget>("dock.soundings").raise();
    reader.photograph("unsafe", reader.window);
    reader.find<QAbstractButton>("restoreSafety").click();
    QCOMPARE(reader.verdict(), "Safe");

    const Scratch scratch;
    reader.window.files().saveAs(scratch.filePath("demo.leadline"));
    reader.window.files().exportAs(scratch.filePath("demo.gpkg"));
    reader.window.files().exportAs(scratch.filePath("demo.pdf"));
    reader.settle();
    QCOMPARE(scratch.entries(), (QStringList{".demo.leadline.lock", "demo.gpkg", "demo.leadline", "demo.pdf"}));
}

int main(int argc, char** argv)
{
    return runWindowTests<TutorialTest>(argc, argv);
}

#include "TutorialTest.moc"
