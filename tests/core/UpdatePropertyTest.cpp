#include "core/cell/S57File.h"
#include "core/cell/S57Update.h"
#include "tests/support/Resurvey.h"

#include <QTest>

#include <random>

using namespace leadline;
using namespace leadline::test;

namespace {

class Dice {
public:
    explicit Dice(unsigned seed) : m_engine(seed) {}

    double between(double low, double high) { return std::uniform_real_distribution(low, high)(m_engine); }
    Point place() { return {between(0, chartSideMetres), between(0, chartSideMetres)}; }

    /// Mounds and pits of up to so many metres.
    DepthFunction relief(int count, double metres)
    {
        std::vector<std::tuple<Point, double, double>> bumps(static_cast<std::size_t>(count));
        std::ranges::generate(bumps, [&] { return std::tuple{place(), between(25, 180), between(-metres, metres)}; });
        return [bumps](Point p) {
            double sum = 0;
            for (const auto& [centre, radius, height] : bumps) {
                sum += height * bump(p, centre, radius);
            }
            return sum;
        };
    }

private:
    std::mt19937 m_engine;
};

} // namespace

class UpdatePropertyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anyUpdateIsSafeWholeAndFinal_data()
    {
        QTest::addColumn<unsigned>("seed");
        for (int seed = 1; seed <= std::max(6, qEnvironmentVariableIntValue("LEADLINE_SEEDS")); ++seed) {
            QTest::addRow("%d", seed) << static_cast<unsigned>(seed);
        }
    }

    void anyUpdateIsSafeWholeAndFinal()
    {
        QFETCH(const unsigned, seed);
        Dice dice(seed);
        const DepthFunction relief = dice.relief(30, 7);
        const auto seabed = [&](Point p) { return 1 + p.x / 70 + relief(p); };
        const Point island = dice.place();
        const double islandRadius = dice.between(40, 160);
        const Point corner = dice.place() * 0.7;
        const auto chart =
            chartOf({[&](Point p) { return distance(p, island) < islandRadius ? NAN : seabed(p); },
                     {polygonOf({corner, corner + Point{dice.between(60, 350), dice.between(60, 200)}})},
                     {{DangerKind::Wreck, Footprint::at(dice.place()), dice.between(0.5, 3), WaterLevel::Submerged},
                      {DangerKind::Rock, Footprint::at(dice.place()), {}, WaterLevel::Submerged}}});

        // A ragged patch with a hole, which by turns reaches over the island, the dredged area and the limit.
        const Point centre =
            lerp(std::array{island, corner, Point{0, 600}}[seed % 3], {600, 600}, dice.between(0, 0.4));
        const double radius = dice.between(200, 450);
        const Point hole = centre + Point{dice.between(-150, 150), dice.between(-150, 150)};
        const DepthFunction change = dice.relief(25, dice.between(0.3, 8));
        const double bias = dice.between(-1, 1);
        const auto survey = resurveyOf(Box::around(centre, 1.3 * radius), [&](Point p) {
            const bool isSurveyed =
                distance(p, centre) < radius * (1 + 0.25 * std::sin(p.x / 45) * std::cos(p.y / 70)) &&
                distance(p, hole) > 45;
            return isSurveyed ? seabed(p) + change(p) + bias : NAN;
        });
        const ChartSettings settings{.scale = {}, .confidence = seed % 2 == 0 ? Confidence::A1 : Confidence::B};

        const Compilation first = compile(updateDraftOf(chart, survey, settings));
        QCOMPARE(faultsOfUpdate(first), "");
        const Cell& edition = *first.updated->layers.cell;
        const Cell applied =
            decodeS57({"base", encodeS57(*chart->cell)}, {{"update", encodeS57Update(*chart->cell, edition)}}).cell;
        QVERIFY(applied.spatials == edition.spatials && applied.features == edition.features);

        const Compilation second =
            compile(updateDraftOf(std::make_shared<const ChartLayers>(first.updated->layers), survey, settings));
        QCOMPARE(second.updated->layers.areas.size(), first.updated->layers.areas.size());
        QVERIFY(second.updated->layers.areas == first.updated->layers.areas);
        QCOMPARE(second.updated->layers.soundings.size(), first.updated->layers.soundings.size());
        QVERIFY(second.updated->layers.cell->spatials == edition.spatials);
        QVERIFY(second.updated->layers.cell->features == edition.features);
    }
};

QTEST_GUILESS_MAIN(UpdatePropertyTest)
#include "UpdatePropertyTest.moc"
