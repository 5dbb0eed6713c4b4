// Throws seeded random actions at the real window, and checks after each what must always hold. LEADLINE_SEEDS asks
// for more sessions; `RandomSessionTest nothingBreaksTheInvariants:7` runs one again.

#include "HastyUser.h"
#include "WindowDriver.h"

#include "core/project/ProjectFile.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDockWidget>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QSlider>
#include <QTreeWidget>

#include <QScopedValueRollback>
#include <random>
#include <set>

using namespace leadline;
using namespace leadline::test;

namespace {

using View = WindowDriver::View;

constexpr int usualSessions = 8;
constexpr int actionsPerSession = 200;
constexpr int hastyActionsPerSession = 80;
constexpr double sideMetres = 600;

void require(bool holds, const QString& otherwise)
{
    if (!holds) {
        throw std::runtime_error(otherwise.toStdString());
    }
}

bool areSame(const Draft& a, const Draft& b)
{
    return a.project == b.project && a.surface->depths == b.surface->depths;
}

bool areSame(const Chart& a, const Chart& b)
{
    return a.isobaths == b.isobaths && a.soundings == b.soundings;
}

/// Whether the user has switched a guard off since safety was last restored everywhere.
bool mayBeUnsafe(const Project& project)
{
    bool unguarded = false;
    for (const Step& step : project.steps) {
        if (const auto* move = std::get_if<MoveContourStep>(&step)) {
            unguarded = unguarded || !move->guard;
        } else if (const auto* restore = std::get_if<MakeSafeStep>(&step)) {
            unguarded = unguarded && restore->box;
        }
    }
    return unguarded;
}

/// Watches a window, and throws as soon as something is wrong with what it holds or says.
class Invariants : public QObject {
public:
    explicit Invariants(WindowDriver& driver) : m_driver(driver), m_document(driver.document())
    {
        connect(&m_document, &Document::opened, this, [this] { m_drafts = {m_document.draft()}; });
        connect(&m_document.history(), &QUndoStack::indexChanged, this, [this](int index) {
            if (!m_travelling) {
                m_drafts.resize(index);
                m_drafts.push_back(m_document.draft());
            }
        });
    }

    /// Undoes or redoes, which must give back the very draft that was there.
    void travel(const std::function<void()>& move)
    {
        const QScopedValueRollback travelling(m_travelling, true);
        move();
        require(areSame(m_document.draft(), m_drafts.at(m_document.history().index())), "undo or redo was not exact");
    }

    void check()
    {
        const Compilation& shown = m_driver.shown();
        if (std::exchange(m_judged, shown.chart) != shown.chart) {
            judge(shown);
        }
        const bool saysSafe = m_driver.find<QLabel>("verdict").text().startsWith("Safe");
        require(saysSafe == (m_document.isChecked() && shown.hardFindings() == 0), "the status bar is wrong");
        require(m_driver.window.isWindowModified() != m_document.history().isClean(), "the title is wrong");
        require(areSame(m_document.draft(), m_drafts.at(m_document.history().index())),
                "a change is not in the history");
        require(!m_document.isFinished() || areSame(m_document.committed().compilation.draft, m_document.draft()),
                "a chart passes for up to date and is not");
    }

    /// All that was worked out bit by bit must be what the steps give from scratch.
    void checkReplay() const
    {
        const Compilation& shown = m_document.committed().compilation;
        const Compilation fresh = compile(buildDraft(m_document.draft().project, m_document.draft().survey));
        require(areSame(fresh.draft, shown.draft), "replaying gives another surface");
        require(areSame(*fresh.chart, *shown.chart), "replaying gives another chart");
        require(fresh.violations == shown.violations, "replaying finds other unsafe soundings");
    }

private:
    static void judge(Compilation shown)
    {
        // Pinned figures and the baseline methods may overlap, which is a true finding and not about the areas.
        std::erase_if(shown.findings,
                      [](const Finding& finding) { return finding.kind == FindingKind::OverlappingFigures; });
        const QString faults = faultsOf(shown);
        const std::size_t unsafe = countUnsafe(shown.violations);
        require(faults == (unsafe > 0 ? QString("%1 unsafe soundings").arg(unsafe) : QString()),
                QString("%1 soundings are reported unsafe, but the chart has: %2").arg(unsafe).arg(faults));
        require(unsafe == 0 || mayBeUnsafe(shown.draft.project), "the chart is unsafe with every guard on");
    }

    WindowDriver& m_driver;
    Document& m_document;
    /// For each place in the history.
    std::vector<Draft> m_drafts;
    std::shared_ptr<const Chart> m_judged;
    bool m_travelling = false;
};

/// A user with no plan. The window's jobs hand in their results only while it settles, so a seed always gives the
/// same actions, though some come while the last are still at work.
class RandomUser : public WindowDriver {
public:
    explicit RandomUser(unsigned seed) : WindowDriver({840, 480}), m_engine(seed), m_invariants(*this)
    {
        // Or a progress bar, which comes with time, could widen it and move the map under the mouse.
        window.setFixedSize(window.size());
        const std::array peaks{place(), place(), place()};
        const Point pit = place();
        const Point island = place();
        const auto depthAt = [&](Point p) {
            double depth = 3 + p.x / 40 + 6 * bump(p, pit, 50) + between(-0.2, 0.2);
            for (const Point peak : peaks) {
                depth *= 1 - 0.6 * bump(p, peak, 35);
            }
            return distance(p, island) < 60 ? std::nan("") : depth;
        };
        const PointCloud survey =
            seed % 2 == 0 ? gridOf(31, 31, sideMetres / 30, depthAt) : scatterOf(900, sideMetres, depthAt, seed);
        window.files().open({m_scratch.writeXyz("survey.xyz", survey)}, ChartScale{25'000});
        settle();
    }

    void act()
    {
        struct Deed {
            const char* name;
            int weight;
            void (RandomUser::*run)();
        };
        static const std::vector<Deed> deeds{{"paint", 12, &RandomUser::paint},
                                             {"reshape", 8, &RandomUser::reshape},
                                             {"contour", 12, &RandomUser::moveContour},
                                             {"sounding", 8, &RandomUser::editSounding},
                                             {"feature", 4, &RandomUser::applyOperator},
                                             {"click", 6, &RandomUser::click},
                                             {"key", 10, &RandomUser::pressKey},
                                             {"look", 6, &RandomUser::look},
                                             {"setting", 4, &RandomUser::changeSetting},
                                             {"whole", 2, &RandomUser::changeWholeSeabed},
                                             {"fix", 4, &RandomUser::fix},
                                             {"undo", 16, &RandomUser::travel},
                                             {"cancel", 6, &RandomUser::cancel},
                                             {"save", 2, &RandomUser::saveAndReopen}};
        std::vector<int> weights;
        std::ranges::transform(deeds, std::back_inserter(weights), &Deed::weight);
        const Deed& deed = deeds[std::discrete_distribution<std::size_t>(weights.begin(), weights.end())(m_engine)];
        done << deed.name;
        (this->*deed.run)();
        if (!oneIn(3)) {
            rest();
        }
        m_invariants.check();
    }

    void finish()
    {
        key(Qt::Key_V);
        update();
        m_invariants.checkReplay();
    }

    /// Leaves the survey and what the window shows on disk. @returns The project's path.
    QString keepEvidence()
    {
        m_scratch.setAutoRemove(false);
        QString path = m_scratch.filePath("failed.leadline");
        saveProject(shown(), path);
        return path;
    }

    QStringList done;

private:
    double between(double low, double high) { return std::uniform_real_distribution(low, high)(m_engine); }
    bool oneIn(unsigned count) { return m_engine() % count == 0; }
    template <typename Items>
    auto anyOf(const Items& items)
    {
        return *std::next(std::begin(items), m_engine() % std::size(items));
    }
    template <typename Item>
    Item anyOf(std::initializer_list<Item> items)
    {
        return anyOf(std::vector(items));
    }
    Point place() { return {between(-30, sideMetres + 30), between(-30, sideMetres + 30)}; }

    /// Settles, and reads the refusals. They are fine; a failure is not.
    void rest()
    {
        settle();
        for (QMessageBox* box : window.findChildren<QMessageBox*>()) {
            require(!box->text().contains("Leadline failed"), box->text());
            delete box;
        }
        if (QApplication::activeWindow() != &window) {
            activate(window);
        }
    }

    void update()
    {
        rest();
        key(Qt::Key_Escape);
        rest();
        require(document().isFinished() && !document().isPreviewing(), "the chart stays out of date");
    }

    /// Sometimes waits for the preview, and sometimes does something else with the button still down.
    void drag(Point start, int legs, double legMetres, Qt::KeyboardModifiers modifiers = {})
    {
        Polyline path{start};
        for (int leg = 0; leg < legs; ++leg) {
            path.push_back(path.back() + Point{between(-1, 1), between(-1, 1)} * legMetres);
        }
        const SceneView& scene = *window.views().scene();
        const bool inScene = oneIn(2) && scene.isVisible() &&
                             std::ranges::all_of(path, [&](Point p) { return scene.toPixel(p).has_value(); });
        const View view = inScene ? View::Scene : View::Chart;
        const QPointF end = pixelOf(path.back(), view);
        hold(path, view, modifiers);
        if (oneIn(4)) {
            rest();
            m_invariants.check();
        }
        if (oneIn(12)) {
            (this->*anyOf({&RandomUser::pressKey, &RandomUser::travel}))();
        }
        mouseAt(QEvent::MouseButtonRelease, end, view, Qt::LeftButton, modifiers);
    }

    void paint()
    {
        key(anyOf({Qt::Key_B, Qt::Key_L, Qt::Key_U, Qt::Key_Z, Qt::Key_P}));
        drag(place(), anyOf({1, 3, 5}), 150);
    }

    void reshape()
    {
        key(Qt::Key_R);
        for (int points = anyOf({1, 2, 3}); points > 0; --points) {
            drag(place(), 0, 0);
        }
        if (oneIn(4)) {
            drag(place(), 4, 300, Qt::ShiftModifier);
        }
        if (!oneIn(4)) {
            key(Qt::Key_Return);
        }
    }

    void moveContour()
    {
        const bool redraws = oneIn(2);
        key(redraws ? Qt::Key_D : Qt::Key_E);
        find<QCheckBox>(redraws ? "redraw-contour.guard" : "drag-contour.guard").setChecked(!oneIn(4));
        const std::vector<Contour> contours = document().committed().compilation.chart->isobaths.contours();
        drag(contours.empty() ? place() : anyOf(anyOf(contours).points), redraws ? 4 : 1, 90);
    }

    void editSounding()
    {
        key(Qt::Key_N);
        const std::vector<ChartedSounding>& figures = shown().chart->soundings;
        const Point start = figures.empty() || oneIn(3) ? place() : anyOf(figures).position;
        const int legs = anyOf({0, 1});
        drag(start, legs, 100, oneIn(3) ? Qt::ShiftModifier : Qt::NoModifier);
    }

    void applyOperator()
    {
        key(Qt::Key_V);
        for (int clicks = anyOf({1, 2}); clicks > 0; --clicks) {
            drag(place(), 0, 0, Qt::ControlModifier);
        }
        anyOf(find<QTreeWidget>("features").actions())->trigger();
    }

    void click() { drag(place(), 0, 0, anyOf({Qt::NoModifier, Qt::ShiftModifier, Qt::ControlModifier})); }

    void pressKey()
    {
        key(anyOf({Qt::Key_Escape, Qt::Key_Return, Qt::Key_Delete, Qt::Key_Space, Qt::Key_V, Qt::Key_R, Qt::Key_B,
                   Qt::Key_N, Qt::Key_F5, Qt::Key_F8}));
    }

    void look()
    {
        if (oneIn(3)) {
            auto& layer =
                find<QCheckBox>(anyOf({"layer.source", "layer.tin", "layer.hillshade", "layer.raw", "layer.lift"}));
            layer.setChecked(oneIn(4));
        } else if (oneIn(5)) {
            find<QComboBox>("swipeBefore").setCurrentIndex(anyOf({0, 1, 2}));
        } else if (oneIn(3)) {
            find<QDockWidget>(
                anyOf({"dock.chart", "dock.features", "dock.soundings", "dock.findings", "dock.log", "dock.review"}))
                .raise();
        } else {
            find<QAction>(
                anyOf({"action.zoom-in", "action.zoom-out", "action.zoom-all", "action.scene", "action.link"}))
                .trigger();
        }
    }

    void changeSetting()
    {
        const auto enter = [](QLineEdit& field, const char* text) {
            field.selectAll();
            QTest::keyClicks(&field, text);
            QTest::keyClick(&field, Qt::Key_Return);
        };
        switch (m_engine() % 6) {
        case 0:
            return enter(*find<QComboBox>("scale").lineEdit(), anyOf({"20000", "25000", "50000", "0", "x"}));
        case 1:
            return enter(find<QLineEdit>("levels"), anyOf({"5, 10", "4, 8, 12, 16", "100", "5, five", " "}));
        case 2:
            return find<QCheckBox>(anyOf({"generalise", "soundings"})).toggle();
        case 3:
            return find<QComboBox>("soundingMethod")
                .setCurrentIndex(static_cast<int>(m_engine() % soundingMethodKeys.size()));
        case 4:
            return find<QDoubleSpinBox>("ringRadius").setValue(between(1, 3));
        default:
            return find<QDoubleSpinBox>("maxLift").setValue(anyOf({0.0, 0.5}));
        }
    }

    void changeWholeSeabed()
    {
        find<QSlider>("passesSlider").setValue(anyOf({0, 3, 20}));
        const bool isSmall = document().draft().surface->depths.size() < 3000;
        find<QAbstractButton>(anyOf({"smoothButton", "simplifyButton", isSmall ? "densifyButton" : "smoothButton"}))
            .click();
    }

    void fix()
    {
        if (oneIn(4)) {
            key(Qt::Key_R);
            find<QAction>("reshape.suggest").trigger();
            return;
        }
        key(Qt::Key_F8);
        find<QAbstractButton>(anyOf({"fixFinding", "restoreSafety", "acceptFinding"})).click();
    }

    void travel()
    {
        QUndoStack& history = document().history();
        m_invariants.travel([&] {
            if (oneIn(6)) {
                history.setIndex(static_cast<int>(m_engine() % (history.count() + 1)));
            } else {
                key(oneIn(3) ? Qt::Key_Y : Qt::Key_Z, Qt::ControlModifier);
            }
        });
    }

    void cancel()
    {
        const Draft before = document().draft();
        key(Qt::Key_M, Qt::ControlModifier);
        if (oneIn(2)) {
            key(Qt::Key_Escape);
        } else {
            find<QAbstractButton>("cancel").click();
        }
        rest();
        require(areSame(document().draft(), before), "cancelling changed the project");
    }

    void saveAndReopen()
    {
        const QString path = m_scratch.filePath("project.leadline");
        window.files().saveAs(path);
        update();
        require(document().history().isClean(), "the project was not saved");
        m_invariants.checkReplay();
        const Compilation saved = shown();
        window.files().open({path});
        rest();
        require(shown().chart != saved.chart && shown().isVerified(), "the project did not reopen");
        require(areSame(shown().draft, saved.draft) && areSame(*shown().chart, *saved.chart), "another chart reopened");
        require(shown().violations == saved.violations, "reopening finds other unsafe soundings");
    }

    Scratch m_scratch;
    std::mt19937 m_engine;
    Invariants m_invariants;
};

} // namespace

class RandomSessionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void nothingBreaksTheInvariants_data();
    void nothingBreaksTheInvariants();
    void hasteLosesNoWork_data() { nothingBreaksTheInvariants_data(); }
    void hasteLosesNoWork();
};

void RandomSessionTest::nothingBreaksTheInvariants_data()
{
    QTest::addColumn<int>("seed");
    for (int seed = 1; seed <= std::max(usualSessions, qEnvironmentVariableIntValue("LEADLINE_SEEDS")); ++seed) {
        QTest::addRow("%d", seed) << seed;
    }
}

void RandomSessionTest::nothingBreaksTheInvariants()
{
    QFETCH(int, seed);
    std::set<std::size_t> kindsOfStep;
    RandomUser user(seed);

    try {
        for (int action = 0; action < actionsPerSession; ++action) {
            user.act();
            for (const Step& step : user.document().draft().project.steps) {
                kindsOfStep.insert(step.index());
            }
        }
        user.finish();
    } catch (const std::runtime_error& error) {
        QFAIL(qPrintable(
            QString("%1, at action %2 after: %3. See %4")
                .arg(error.what())
                .arg(user.done.size())
                .arg(user.done.mid(std::max<qsizetype>(0, user.done.size() - 8)).join(' '), user.keepEvidence())));
    }
    QVERIFY2(kindsOfStep.size() >= 5, "the actions hardly reached the document");
}

void RandomSessionTest::hasteLosesNoWork()
{
    QFETCH(int, seed);
    HastyUser user(seed);
    try {
        for (int action = 0; action < hastyActionsPerSession; ++action) {
            user.act();
        }
        user.rest();
    } catch (const std::runtime_error& error) {
        QFAIL(qPrintable(QString("%1, after: %2").arg(error.what(), user.done.join(' '))));
    }
}

int main(int argc, char** argv)
{
    return runWindowTests<RandomSessionTest>(argc, argv);
}

#include "RandomSessionTest.moc"
