// The real window at 1920 by 1080, on a surface of a million vertices.

#include "../ui/WindowDriver.h"
#include "RealSurveys.h"
#include "Timing.h"

#include "core/base/Memory.h"
#include "core/survey/DemoSurvey.h"
#include "tests/support/Seabeds.h"

#include <QCheckBox>

#include <benchmark/benchmark.h>

namespace leadline::bench {
namespace {

using View = test::WindowDriver::View;
constexpr int moves = 60;

/// Notes the longest time that the GUI thread spends on one event.
class WatchedApplication : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override
    {
        bool handled = false;
        const double took = millisecondsOf([&] { handled = QApplication::notify(receiver, event); });
        longestMs = std::max(longestMs, took);
        return handled;
    }

    static inline double longestMs = 0;
};

class Workbench : public test::WindowDriver {
public:
    Workbench()
        : Workbench(
              withStep(test::draftOf(demoSoundings(1'400'000), {.scale = {6000}}), SmoothStep{defaultSmoothingPasses}))
    {
    }
    explicit Workbench(const Draft& draft) : WindowDriver({1920, 1080})
    {
        document().reset(compile(draft), true);
        rest();
        WatchedApplication::longestMs = 0;
    }

    void rest()
    {
        settle();
        await([&] { return !window.views().scene()->isDrawing(); });
        QApplication::processEvents();
    }

    /// From each move of the mouse until the finished chart and its findings are on the screen.
    double dragMilliseconds(const std::function<Point(double)>& placeAt)
    {
        hold({placeAt(0)});
        rest();
        std::vector<double> times;
        for (int move = 1; move <= moves; ++move) {
            times.push_back(untilDrawn([&] {
                mouseAt(QEvent::MouseMove, pixelOf(placeAt(static_cast<double>(move) / moves), View::Chart),
                        View::Chart);
            }));
        }
        letGo(placeAt(1));
        rest();
        return percentile(times, 0.95);
    }

    double untilDrawn(const std::function<void()>& action)
    {
        return millisecondsOf([&] {
            action();
            while (document().isBusy() || window.views().chart().isDrawing()) {
                QApplication::processEvents(QEventLoop::WaitForMoreEvents);
            }
            QApplication::sendPostedEvents();
        });
    }
};

void editing(benchmark::State& state)
{
    Workbench bench;
    bench.window.views().chart().zoomTo(Box::around({1900, 1000}, 650));
    while (state.KeepRunning()) {
        bench.key(Qt::Key_B);
        state.counters["brush_p95_ms"] = bench.dragMilliseconds([](double share) {
            return Point{1600 + 700 * share, 500 + 80 * std::sin(9 * share)};
        });
        bench.key(Qt::Key_R);
        bench.stroke({{2330, 1430}});
        bench.stroke({{2150, 1120}});
        state.counters["steering_p95_ms"] = bench.dragMilliseconds([](double share) {
            return lerp({2150, 1120}, {2470, 1470}, share);
        });
        bench.key(Qt::Key_E);
        bench.find<QCheckBox>("drag-contour.guard").setChecked(false);
        bench.rest();
        const Point grip = SegmentIndex(test::linesAt(*bench.shown().chart, 15)).nearest({1950, 1000})->from;
        state.counters["contour_p95_ms"] = bench.dragMilliseconds([&](double share) {
            return grip - Point{200 * share, 0};
        });
        bench.key(Qt::Key_Z, Qt::ControlModifier);
        bench.rest();
        state.counters["vertices"] = static_cast<double>(bench.shown().draft.surface->depths.size());
        state.counters["longest_block_ms"] = WatchedApplication::longestMs;
    }
}

/// A steering point is dragged on the tidal flats, where the chart is densest, in a view at about true scale.
void editingBiscayne(benchmark::State& state)
{
    if (!biscayne.isAtHand()) {
        state.SkipWithError("LEADLINE_TEST_DATA does not name a folder of real surveys.");
    }
    while (state.KeepRunning()) {
        constexpr Point flats{583'500, 2'835'000};
        Workbench bench(biscayne.draft());
        bench.window.views().chart().zoomTo(Box::around(flats, 4000));
        bench.key(Qt::Key_R);
        bench.stroke({flats});
        bench.stroke({flats + Point{400, 0}});
        const auto step = std::get<ReshapeStep>(bench.shown().draft.project.steps.back());
        state.counters["steering_p95_ms"] = bench.dragMilliseconds([&](double share) {
            return step.steeringPoints.back() + Point{0, 900 * share};
        });
    }
}

void navigating(benchmark::State& state)
{
    Workbench bench;
    bench.window.views().setLinked(false);
    ChartView& chart = bench.window.views().chart();
    SceneView& scene = *bench.window.views().scene();
    while (state.KeepRunning()) {
        std::vector<double> pans;
        std::vector<double> orbits;
        orbits.reserve(moves);
        for (int move = 0; move < moves; ++move) {
            pans.push_back(bench.untilDrawn([&] {
                chart.dragView({300, 300}, {move < moves / 2 ? 305.0 : 295.0, 300}, Qt::LeftButton);
            }));
            pans.push_back(bench.untilDrawn([&] { chart.zoomAt({500, 500}, move < moves / 2 ? 1.1 : 1 / 1.1); }));
        }
        for (int move = 0; move < moves; ++move) {
            orbits.push_back(bench.untilDrawn([&] { scene.dragView({300, 300}, {310, 300}, Qt::LeftButton); }));
        }
        bench.rest();
        state.counters = {{"pan_zoom_p95_ms", percentile(pans, 0.95)},
                          {"orbit_fps", 1000 / percentile(orbits, 0.95)},
                          {"longest_block_ms", WatchedApplication::longestMs}};
    }
}

BENCHMARK(editing)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(editingBiscayne)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(navigating)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace leadline::bench

int main(int argc, char** argv)
{
    using namespace leadline;
    keepFreedMemory();
    const test::Scratch home;
    qputenv("XDG_CONFIG_HOME", QFile::encodeName(home.path()));
    qputenv("XDG_DATA_HOME", QFile::encodeName(home.path()));
    MainWindow::prepareApplication();
    const bench::WatchedApplication application(argc, argv);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
