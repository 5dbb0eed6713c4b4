#include "WindowDriver.h"

#include "tests/support/Expect.h"
#include "ui/panels/FeaturePanel.h"

#include <QDockWidget>
#include <QTreeWidget>

using namespace leadline;
using namespace leadline::test;

namespace {

constexpr Point inChannel{1200, 1180};
constexpr Point sill{1360, 1180};

/// A flat between two basins, cut by a channel with a sill, at 1:10 000.
class Session : public WindowDriver {
public:
    Session()
    {
        const auto depthAt = [](Point p) {
            return std::abs(p.x - 300) > 200 || std::abs(p.y - 180) < 12 ? 4.9 - 1.5 * bump({p.x, 0}, {360, 0}, 30) : 1;
        };
        window.files().open({scratch.writeXyz("flat.xyz", gridOf(151, 91, 4, depthAt, {1000, 1000}))},
                            ChartScale{10'000});
        settle();
    }

    const Marks& marks() { return window.view().marks()[static_cast<std::size_t>(ViewState::Owner::Features)]; }

    Scratch scratch;
};

} // namespace

class ChannelWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void channelsAreInTheTreeAndBothViews();
    void theWaterButtonChartsUpToTheShoreAndIsUndone();
};

void ChannelWindowTest::channelsAreInTheTreeAndBothViews()
{
    Session session;
    QDockWidget* dock = nullptr;
    for (QWidget* up = &session.find<FeaturePanel>(); dock == nullptr; up = up->parentWidget()) {
        dock = qobject_cast<QDockWidget*>(up);
    }
    QVERIFY(session.marks().lines.empty());
    dock->show();
    dock->raise();
    session.settle();
    auto& tree = session.find<QTreeWidget>("features");
    QCOMPARE(tree.topLevelItem(0)->text(0), "Channels: 1");
    QTreeWidgetItem* row = tree.topLevelItem(0)->child(0);
    QCOMPARE(row->text(1), "3.4");
    QCOMPARE(session.marks().lines.size(), 1U);

    for (const auto view : {WindowDriver::View::Chart, WindowDriver::View::Scene}) {
        tree.clearSelection();
        const QImage before = session.widget(view).grab().toImage();
        row->setSelected(true);
        EXPECT_NEAR(session.marks().spots.at(0).at.x, sill.x, 5);
        QVERIFY(session.widget(view).grab().toImage() != before);
    }
    tree.clearSelection();
    session.stroke({inChannel});
    QVERIFY(row->isSelected());
    tree.clearSelection();
    session.find<QAbstractButton>("showChannels").click();
    QVERIFY(session.marks().lines.empty());
}

void ChannelWindowTest::theWaterButtonChartsUpToTheShoreAndIsUndone()
{
    Session session;
    const Point offTheSurvey{950, 1180};
    const QString outline = session.scratch.write(
        "lake.dxf", QByteArray("0 SECTION 2 ENTITIES 0 LWPOLYLINE 8 shore 90 4 70 1 10 900 20 900 10 1700 20 900 "
                               "10 1700 20 1450 10 900 20 1450 0 ENDSEC 0 EOF ")
                        .replace(' ', '\n'));
    session.chooseFile([&] { session.find<QAbstractButton>("loadWater").click(); }, outline);
    QVERIFY(promisedAt(*session.shown().chart, offTheSurvey).has_value());
    QVERIFY(!session.shown().chart->land.empty());

    session.find<QAbstractButton>("clearWater").click();
    session.settle();
    QVERIFY(!promisedAt(*session.shown().chart, offTheSurvey) && session.shown().chart->land.empty());
    session.key(Qt::Key_Z, Qt::ControlModifier);
    session.settle();
    QVERIFY(promisedAt(*session.shown().chart, offTheSurvey).has_value());
}

int main(int argc, char** argv)
{
    return runWindowTests<ChannelWindowTest>(argc, argv);
}
#include "ChannelWindowTest.moc"
