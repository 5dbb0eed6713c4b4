#include "core/project/PartStore.h"
#include "core/project/ProjectFile.h"
#include "core/project/ProjectJson.h"
#include "core/project/Relink.h"
#include "core/project/StepList.h"
#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace leadline;
using namespace leadline::test;

namespace {

Draft shoalIn(const Scratch& scratch)
{
    const PointCloud cloud = gridOf(30, 30, 20, [](Point p) { return 14 - 9 * bump(p, {300, 300}, 50); }, {1000, 2000});
    return startDraft({{{scratch.writeXyz("survey.xyz", cloud)}}},
                      ChartSettings{.scale = {20'000}, .levelsMetres = {10}});
}

/// An ASCII grid, whose `.aux.xml` could give it another position or unit.
Draft gridIn(const Scratch& scratch)
{
    const QByteArray rows = QByteArray("5 6 7 8 9 10\n").repeated(6);
    const QString grid =
        scratch.write("g.asc", "ncols 6\nnrows 6\nxllcorner 1000\nyllcorner 2000\ncellsize 50\n" + rows);
    scratch.write("g.asc.aux.xml", "<PAMDataset/>");
    return startDraft({{{grid, {.crs = "local", .sense = VerticalSense::Depth}}}}, plainSettings(5000, {7}));
}

QString sha256Of(const QByteArray& bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex();
}

} // namespace

class ProjectFormatTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aMissingKeyTakesItsDefault();
    void formatOneOpensWithItsChartAndSavesAsToday();
    void formatOneIsVerifiedByItsOwnChecksums();
    void everyFileOfASourceIsChecksummed_data();
    void everyFileOfASourceIsChecksummed();
    void stepsAreSwitchedOffAndKept();
    void aFaultInFinishingLosesNoWork();
    void relinkingFindsTheOthersBesideTheFirst();
};

void ProjectFormatTest::aMissingKeyTakesItsDefault()
{
    const Project project = projectFromJson(
        R"({"sources": {"files": [{"path": "a.xyz"}]}, "checksums": ["0"], "settings": {"scale": 5000, "legibility": {"radiusMm": 3}},
            "steps": [{"kind": "smooth", "passes": 7}]})");
    QCOMPARE(project, (Project{.sources = {{{"a.xyz"}}},
                               .checksums = {"0"},
                               .settings = {.scale = {5000}, .legibility = {.radiusMm = 3}},
                               .steps = {SmoothStep{7}}}));
    for (const char* damaged : {R"({"sources": {}, "checksums": [], "settings": {}, "steps": []})",
                                R"({"sources": 1, "checksums": [], "settings": {"scale": 5000}, "steps": []})",
                                R"({"sources": {}, "checksums": [], "settings": {"scale": 5000}})"}) {
        QVERIFY_THROWS_EXCEPTION(std::exception, projectFromJson(damaged));
    }
}

void ProjectFormatTest::formatOneOpensWithItsChartAndSavesAsToday()
{
    const QString fixture = LEADLINE_FIXTURES "/format1/harbour.leadline";
    const PartStore parts = PartStore::open(fixture);
    QCOMPARE(parts.formatVersion(), 1);
    const QJsonObject stored = QJsonDocument::fromJson(parts.read("chart.json")).object();
    const Compilation opened = openProject(fixture).compilation;
    QVERIFY(opened.isVerified() && opened.violations.empty());

    const Scratch scratch;
    saveProject(opened, scratch.filePath("a.leadline"));
    const PartStore again = PartStore::open(scratch.filePath("a.leadline"));
    QCOMPARE(again.formatVersion(), projectFormatVersion);
    const QJsonObject rewritten = QJsonDocument::fromJson(again.read("chart.json")).object();
    for (const auto& [list, key] :
         {std::pair("contours", "points"), {"soundings", "position"}, {"soundings", "chartedMetres"}}) {
        const QJsonArray before = stored[list].toArray();
        const QJsonArray after = rewritten[list].toArray();
        QVERIFY(!before.isEmpty());
        QCOMPARE(after.size(), before.size());
        for (qsizetype i = 0; i < before.size(); ++i) {
            QCOMPARE(after[i][key], before[i][key]);
        }
    }
    QCOMPARE(again.read("surface.depths"), parts.read("surface.depths"));
    QCOMPARE(openProject(scratch.filePath("a.leadline")).compilation.draft.project, opened.draft.project);
}

void ProjectFormatTest::formatOneIsVerifiedByItsOwnChecksums()
{
    const Scratch scratch;
    Compilation old = compile(gridIn(scratch));
    old.draft.project.checksums = {sha256Of(scratch.read("g.asc"))};
    old.draft.project.fileChecksums.clear();
    QCOMPARE(findSourceProblems(old.draft.project).size(), 1U);
    old.draft.project = projectFromJson(toJson(old.draft.project), 1);
    QVERIFY(findSourceProblems(old.draft.project).empty());

    const Project upgraded = verified(old).draft.project;
    QVERIFY(findSourceProblems(upgraded).empty());
    scratch.write("g.asc.aux.xml", "<PAMDataset></PAMDataset>");
    QCOMPARE(findSourceProblems(upgraded).size(), 1U);
}

void ProjectFormatTest::everyFileOfASourceIsChecksummed_data()
{
    QTest::addColumn<QStringList>("files");
    for (const char* names : {"a.tif a.tfw a.tif.aux.xml", "a.TIF a.TFW", "a.bil a.hdr a.prj", "a.dat a.dat.hdr",
                              "a.shp a.cpg a.dbf a.prj", "a.000 a.003", "a[1].png a[1].pgw"}) {
        QTest::newRow(names) << QString(names).split(' ');
    }
}

void ProjectFormatTest::everyFileOfASourceIsChecksummed()
{
    QFETCH(const QStringList, files);
    const Scratch scratch;
    scratch.write("a.leadline", "no part of it");
    scratch.write("ab.prj", "nor this");
    std::vector<FileChecksum> expected;
    for (const QString& name : files) {
        scratch.write(name, name.toUtf8());
        expected.push_back({0, name, sha256Of(name.toUtf8())});
    }
    Project project{.sources = {{{scratch.filePath(files.front())}}}, .checksums = {}, .settings = {}, .steps = {}};
    takeChecksums(project);
    QCOMPARE(project.fileChecksums, expected);
    for (const QString& name : files) {
        QVERIFY(findSourceProblems(project).empty());
        scratch.write(name, "changed");
        QCOMPARE(findSourceProblems(project).size(), 1U);
        scratch.write(name, name.toUtf8());
    }
}

void ProjectFormatTest::stepsAreSwitchedOffAndKept()
{
    const Scratch scratch;
    const Draft start = shoalIn(scratch);
    const Draft edited = withStep(withStep(withStep(start, SmoothStep{3}), DensifyStep{}), SmoothStep{9});
    std::vector<ListedStep> steps = listedStepsOf(edited.project);
    steps[1].isOn = false;
    const Draft without = withListedSteps(edited, steps);
    QVERIFY(without.surface->depths == withStep(withStep(start, SmoothStep{3}), SmoothStep{9}).surface->depths);

    saveProject(compile(without), scratch.filePath("a.leadline"));
    const Draft reopened = openProject(scratch.filePath("a.leadline")).compilation.draft;
    QCOMPARE(listedStepsOf(reopened.project), steps);
    steps[1].isOn = true;
    QVERIFY(withListedSteps(reopened, steps).surface->depths == edited.surface->depths);
}

void ProjectFormatTest::aFaultInFinishingLosesNoWork()
{
    const Scratch scratch;
    const QString path = scratch.filePath("a.leadline");
    const Draft sound = withStep(shoalIn(scratch), SmoothStep{3});
    Draft faulty = sound;
    faulty.project.settings.largerScales = {{1}};
    QVERIFY_THROWS_EXCEPTION(InputError, compile(faulty));
    saveProject(compileOrTrace(faulty), path);
    const Compilation opened = openProject(path).compilation;
    QCOMPARE(opened.draft.project, faulty.project);
    QVERIFY(opened.isOnlyTraced);

    Compilation traced = trace(sound);
    traced.isOnlyTraced = true;
    saveProject(traced, path);
    const Compilation finished = openProject(path).compilation;
    QVERIFY(!finished.isOnlyTraced && finished.chart->isobaths == compile(sound).chart->isobaths);
}

void ProjectFormatTest::relinkingFindsTheOthersBesideTheFirst()
{
    const Scratch scratch;
    const Scratch elsewhere;
    SurveySources sources;
    for (const double west : {1000.0, 1200.0}) {
        const PointCloud cloud = gridOf(10, 10, 20, [](Point p) { return 5 + p.y / 20; }, {west, 2000});
        elsewhere.writeXyz(QString("%1.xyz").arg(west), cloud);
        sources.files.push_back({scratch.writeXyz(QString("%1.xyz").arg(west), cloud)});
    }
    saveProject(compile(startDraft(sources, plainSettings(5000, {10}))), scratch.filePath("a.leadline"));
    for (const SurveyFile& file : sources.files) {
        QFile::remove(file.path);
    }
    const Compilation saved = readProject(scratch.filePath("a.leadline"));
    const OpenedProject found = relinked(saved, 0, elsewhere.filePath("1000.xyz"));
    QVERIFY(found.problems.empty() && found.compilation.isVerified());
    QCOMPARE(found.compilation.draft.surface, saved.draft.surface);
}

QTEST_GUILESS_MAIN(ProjectFormatTest)
#include "ProjectFormatTest.moc"
