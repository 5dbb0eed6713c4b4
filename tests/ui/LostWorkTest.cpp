#include "WindowDriver.h"

#include "core/project/ProjectFile.h"
#include "tests/support/Cli.h"
#include "tests/support/Expect.h"

#include <QListWidget>
#include <QStandardPaths>

#include <map>
#include <random>

using namespace leadline;
using namespace leadline::test;

namespace {

PointCloud seabedAt(double west)
{
    return gridOf(30, 30, 20, [](Point p) { return 14 - 9 * bump(p, {300, 300}, 50); }, {west, 0});
}

QDir recoveryFolder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

/// A window with project A open and saved, and survey B beside it.
class Desk : public WindowDriver {
public:
    Desk() : WindowDriver({840, 480})
    {
        saveProject(
            compile(startDraft({{{scratch.writeXyz("a.xyz", seabedAt(1000))}}}, ChartSettings{.scale = {10'000}})),
            projectA);
        open(projectA);
    }

    void open(const QString& path)
    {
        window.files().open({path});
        settle();
    }
    void trigger(const char* action) { find<QAction>(QString("action.") + action).trigger(); }
    std::vector<Step> steps() { return document().draft().project.steps; }
    QString source() { return QFileInfo(document().draft().project.sources.files.at(0).path).fileName(); }
    Project savedA() const { return readProject(projectA).draft.project; }

    /// Leaves a copy of the unsaved work as a crash would, with no one holding its lock.
    Recoverable crash()
    {
        window.files().autosave().saveNow();
        await([&] { return !window.files().autosave().isBusy(); });
        const QDir folder = recoveryFolder();
        const QString own = folder.filePath(folder.entryList({"*.leadline"}).at(0));
        for (const char* ending : {"", ".ini"}) {
            QFile::copy(own + ending, folder.filePath("crashed.leadline") + ending);
        }
        document().history().setClean();
        open(surveyB);
        return Autosave::findRecoverable().at(0);
    }

    Scratch scratch;
    QString projectA = scratch.filePath("a.leadline");
    QString surveyB = scratch.writeXyz("b.xyz", seabedAt(5000));
};

} // namespace

class LostWorkTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void savingWhileAnotherSurveyLoadsSavesTheOpenProject();
    void anEditWhileLoadingStaysWithItsProject();
    void closingAndOpeningAskAboutARunningFirstEdit();
    void closingAndOpeningLetAnExportFinish();
    void escapeAndUndoLeaveASaveAndAnExportAlone();
    void undoTakesBackOnlyTheEditAtWork();
    void aFaultInFinishingBlocksNeitherSaveNorAutosave();
    void aSecondWindowGetsACopy();
    void aChangeOnDiskIsAskedAbout();
    void theRecoveryCopyOutlivesRelinking();
    void aReopenedProjectsStepsAreSwitchedOffAndRemoved();
    void theWindowAndTheCommandMakeTheSameFirstDraft();
    void aModelDrawnAfterAnEmptyFrameIsWhole();
};

void LostWorkTest::savingWhileAnotherSurveyLoadsSavesTheOpenProject()
{
    Desk desk;
    const Project before = desk.savedA();
    desk.window.files().open({desk.surveyB});
    desk.trigger("save");
    desk.settle();
    QCOMPARE(desk.source(), "b.xyz");
    QCOMPARE(desk.savedA(), before);
}

void LostWorkTest::anEditWhileLoadingStaysWithItsProject()
{
    Desk desk;
    const QString unverified = desk.scratch.filePath("b.leadline");
    saveProject(compile(startDraft({{{desk.surveyB}}}, ChartSettings{.scale = {10'000}})), unverified);
    QFile::remove(desk.surveyB);
    desk.window.files().open({unverified});
    desk.document().addStep(SmoothStep{3});
    EXPECT_TEXT(desk.answer(QMessageBox::Save), "Save the changes to a");
    QCOMPARE(desk.source(), "b.xyz");
    QVERIFY(desk.steps().empty());
    QCOMPARE(desk.savedA().steps, std::vector<Step>{SmoothStep{3}});

    desk.document().edit("any", [](Draft draft, const Progress&) { return draft; });
    EXPECT_TEXT(desk.answer(QMessageBox::Ok), "Relink it first");
}

void LostWorkTest::closingAndOpeningAskAboutARunningFirstEdit()
{
    for (const bool closes : {true, false}) {
        Desk desk;
        desk.document().addStep(SmoothStep{3});
        if (closes) {
            desk.window.close();
        } else {
            desk.window.files().open({desk.surveyB});
        }
        QVERIFY(desk.window.findChild<QMessageBox*>() != nullptr);
        desk.answer(QMessageBox::Save);
        QCOMPARE(desk.savedA().steps.size(), 1U);
        QCOMPARE(desk.window.isVisible(), !closes);
        QCOMPARE(desk.source(), closes ? "a.xyz" : "b.xyz");
    }
}

void LostWorkTest::closingAndOpeningLetAnExportFinish()
{
    Desk desk;
    desk.window.files().exportAs(desk.scratch.filePath("a.csv"));
    desk.open(desk.surveyB);
    EXPECT_TEXT(desk.scratch.read("a.csv"), "1300,300");
    desk.window.files().exportAs(desk.scratch.filePath("b.csv"));
    desk.window.close();
    QVERIFY(desk.window.isVisible());
    desk.settle();
    EXPECT_TEXT(desk.scratch.read("b.csv"), "5300,300");
    QVERIFY(!desk.window.isVisible());

    desk.window.show();
    desk.window.files().exportAs(desk.scratch.filePath("nowhere/b.csv"));
    desk.window.close();
    EXPECT_TEXT(desk.answer(QMessageBox::Ok), "does not exist");
    QVERIFY(desk.window.isVisible());
}

void LostWorkTest::escapeAndUndoLeaveASaveAndAnExportAlone()
{
    for (const char* action : {"cancel", "undo"}) {
        Desk desk;
        desk.document().addStep(SmoothStep{3});
        desk.settle();
        desk.trigger("save");
        desk.window.files().exportAs(desk.scratch.filePath("a.csv"));
        desk.trigger(action);
        desk.settle();
        QCOMPARE(desk.savedA().steps.size(), 1U);
        QVERIFY(QFile::exists(desk.scratch.filePath("a.csv")));
        QCOMPARE(desk.window.isWindowModified(), desk.steps().empty());
    }
}

void LostWorkTest::undoTakesBackOnlyTheEditAtWork()
{
    Desk desk;
    desk.document().addStep(SmoothStep{3});
    desk.settle();
    desk.document().addStep(SmoothStep{4});
    desk.document().addStep(SmoothStep{5});
    desk.trigger("undo");
    desk.settle();
    QCOMPARE(desk.steps(), (std::vector<Step>{SmoothStep{3}, SmoothStep{4}}));
}

void LostWorkTest::aFaultInFinishingBlocksNeitherSaveNorAutosave()
{
    Desk desk;
    desk.document().changeSettings("fault", [](ChartSettings& settings) { settings.largerScales = {{1}}; });
    EXPECT_TEXT(desk.answer(QMessageBox::Ok), "too large");
    desk.window.files().autosave().saveNow();
    QVERIFY(Desk::await([&] { return !desk.window.files().autosave().isBusy(); }));
    QCOMPARE(recoveryFolder().entryList({"*.leadline"}).size(), 1);
    desk.trigger("save");
    desk.settle();
    QCOMPARE(desk.savedA().settings.largerScales.size(), 1U);
}

void LostWorkTest::aSecondWindowGetsACopy()
{
    Desk desk;
    WindowDriver second({840, 480});
    second.window.files().open({desk.projectA});
    second.settle();
    QVERIFY(second.window.findChild<QMessageBox*>() != nullptr);
    EXPECT_TEXT(second.answer(QMessageBox::Ok), "open in another window");
    second.document().addStep(SmoothStep{3});
    second.window.files().saveAs(desk.projectA);
    EXPECT_TEXT(second.answer(QMessageBox::Ok), "open in another window");
    QVERIFY(desk.savedA().steps.empty());

    desk.open(desk.surveyB);
    second.window.files().saveAs(desk.projectA);
    second.settle();
    QCOMPARE(desk.savedA().steps.size(), 1U);
}

void LostWorkTest::aChangeOnDiskIsAskedAbout()
{
    Desk desk;
    saveProject(compile(withStep(desk.document().draft(), DensifyStep{})), desk.projectA);
    desk.document().addStep(SmoothStep{3});
    desk.trigger("save");
    desk.settle();
    QCOMPARE(desk.savedA().steps, std::vector<Step>{DensifyStep{}});
    desk.find<QAbstractButton>("overwrite").click();
    desk.settle();
    QCOMPARE(desk.savedA().steps, std::vector<Step>{SmoothStep{3}});
}

void LostWorkTest::theRecoveryCopyOutlivesRelinking()
{
    Desk desk;
    desk.document().addStep(SmoothStep{3});
    desk.settle();
    const Recoverable work = desk.crash();
    QFile::rename(desk.scratch.filePath("a.xyz"), desk.scratch.filePath("moved.xyz"));
    desk.window.files().recover(work);
    desk.settle();
    for (const bool waits : {false, true, true}) {
        desk.window.files().relinkTo(desk.scratch.filePath("moved.xyz"));
        if (waits) {
            desk.settle();
            QCOMPARE(recoveryFolder().entryList({"*.leadline"}).size(), 1);
        }
    }
    QVERIFY(desk.shown().isVerified() && desk.window.isWindowModified());
    desk.trigger("save");
    desk.settle();
    QCOMPARE(desk.savedA().steps.size(), 1U);
    QVERIFY(recoveryFolder().entryList({"*.leadline"}).isEmpty());
}

void LostWorkTest::aReopenedProjectsStepsAreSwitchedOffAndRemoved()
{
    Desk desk;
    const Draft start = desk.document().draft();
    desk.document().addStep(SmoothStep{3});
    desk.document().addStep(SmoothStep{40});
    desk.trigger("save");
    desk.open(desk.projectA);
    const std::vector<double> both = desk.document().draft().surface->depths;
    auto& list = desk.find<QListWidget>("steps");
    QCOMPARE(list.count(), 2);
    list.item(1)->setCheckState(Qt::Unchecked);
    desk.trigger("save");
    desk.open(desk.projectA);
    QVERIFY(desk.document().draft().surface->depths == withStep(start, SmoothStep{3}).surface->depths);
    QCOMPARE(list.item(1)->checkState(), Qt::Unchecked);

    list.setCurrentRow(0);
    desk.find<QAbstractButton>("removeStep").click();
    list.item(0)->setCheckState(Qt::Checked);
    desk.settle();
    QCOMPARE(desk.steps(), std::vector<Step>{SmoothStep{40}});
    desk.trigger("undo");
    desk.trigger("undo");
    list.item(1)->setCheckState(Qt::Checked);
    desk.settle();
    QVERIFY(desk.document().draft().surface->depths == both);
}

void LostWorkTest::theWindowAndTheCommandMakeTheSameFirstDraft()
{
    Desk desk;
    desk.window.files().open({desk.surveyB}, ChartScale{10'000});
    desk.settle();
    QCOMPARE(runCli(desk.scratch.path(), {"compile", "b.xyz", "--scale", "10000", "-o", "b.leadline"}).status, 0);
    const Compilation command = readProject(desk.scratch.filePath("b.leadline"));
    QCOMPARE(desk.document().draft().project, command.draft.project);
    QVERIFY(desk.shown().chart->isobaths == command.chart->isobaths);
    QVERIFY(desk.shown().chart->soundings == command.chart->soundings);
}

void LostWorkTest::aModelDrawnAfterAnEmptyFrameIsWhole()
{
    const std::unique_ptr<Scene> scene = Scene::create();
    Camera camera;
    camera.focus = {300, 300};
    camera.focusDepthMetres = 10;
    camera.spanMetres = 700;
    camera.sizePixels = {120, 90};
    std::map<int, QImage> firstSeen;
    std::mt19937 engine(1);
    CoarseMeshes meshes;
    for (int round = 0; round < 150; ++round) {
        // Models of other sizes come to lie at the addresses of those before them.
        const int side = 8 + static_cast<int>(engine() % 6);
        const Picture picture{trace(draftOf(gridOf(side, side, 600.0 / side, [](Point p) { return 5 + p.x / 60; }),
                                            plainSettings(10'000, {10})))};
        const QImage empty = scene->draw(nullptr, camera, Qt::black, 1);
        const QImage drawn =
            scene->draw(buildSceneModel(picture, {}, camera, Detail::Moving, meshes).get(), camera, Qt::black, 1);
        QVERIFY(drawn != empty);
        QVERIFY(drawn == firstSeen.try_emplace(side, drawn).first->second);
    }
}

int main(int argc, char** argv)
{
    return runWindowTests<LostWorkTest>(argc, argv);
}

#include "LostWorkTest.moc"
