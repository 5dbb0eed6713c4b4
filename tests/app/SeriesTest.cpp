#include "core/cell/S57File.h"
#include "core/checks/LayerCheck.h"
#include "core/checks/PolygonIndex.h"
#include "core/exchange/ChartReader.h"
#include "core/exchange/S57Writer.h"
#include "core/io/Crs.h"
#include "core/project/ProjectFile.h"
#include "core/series/Compiling.h"
#include "core/series/Run.h"
#include "core/series/Writing.h"
#include "tests/support/Cli.h"
#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"

#include <random>

using namespace leadline;
using namespace leadline::series;
using namespace leadline::test;

namespace {

double wavyDepthAt(Point degrees)
{
    return 9 + 5 * std::sin(degrees.x * 410) * std::cos(degrees.y * 530) + 3 * std::sin((degrees.x + degrees.y) * 270);
}

QByteArray surveyIn(const Box& degrees, const DepthFunction& depthAt = wavyDepthAt, double spacing = 0.0003)
{
    QByteArray text = "lon,lat,z\n";
    for (int row = 0; (row + 0.4) * spacing < degrees.height(); ++row) {
        for (int column = 0; (column + 0.4) * spacing < degrees.width(); ++column) {
            const Point at = degrees.min + Point{column + 0.4, row + 0.4} * spacing;
            text += QString::asprintf("%.6f,%.6f,%.2f\n", std::remainder(at.x, 360), at.y, depthAt(at)).toLatin1();
        }
    }
    return text;
}

QStringList namesIn(const CliRun& run, const char* key)
{
    return textsOf(run.json().value(key));
}

QMap<QString, QByteArray> setIn(const Scratch& scratch, const QString& folder)
{
    QMap<QString, QByteArray> files;
    const QString root = folder + "/ENC_ROOT/";
    for (const QString& name :
         QDir(scratch.filePath(root)).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot)) {
        files[name] = scratch.read(root + name);
    }
    return files;
}

QString faultsIn(const SetReport& report)
{
    QStringList faults;
    for (const SetFinding& finding : report.findings) {
        const Point at = finding.degrees.empty() ? Point{} : inSteps(finding.degrees.front());
        faults << QString("%1: %2 at %3, %4")
                      .arg(finding.files.join(' '), finding.message)
                      .arg(qint64(at.x))
                      .arg(qint64(at.y));
    }
    return faults.join('\n');
}

/// A chart of a seabed with holes, which differs from its namesakes by about so many metres. It is in steps around
/// the origin, where both are as long.
ChartLayers disagreeingChart(unsigned seed, unsigned variant, double byMetres)
{
    std::mt19937 random(seed);
    std::uniform_real_distribution<double> phase(0, 6.28);
    const std::array phases{phase(random), phase(random), phase(random), phase(random)};
    const auto depthAt = [&](Point p) {
        const double noise = byMetres * std::sin(p.x / 47 + 2.1 * variant) * std::cos(p.y / 61 + 1.3 * variant);
        const double hole = std::sin(p.x / 130 + phases[3]) * std::sin(p.y / 110 + phases[0]) + noise / 10;
        return hole > 0.93 ? NAN
                           : 8 + 6 * std::sin(p.x / 83 + phases[0]) * std::sin(p.y / 71 + phases[1]) +
                                 3 * std::sin((p.x - p.y) / 140 + phases[2]) + noise;
    };
    ChartSettings settings{.scale = {10'000}, .levelsMetres = {0, 2, 5, 8, 10, 15}};
    settings.generalise = seed % 3 != 0;
    ChartLayers layers = layersOf(*compile(draftOf(gridOf(41, 41, 24, depthAt, {-483, -477}), settings)).chart);
    forEachRun(layers, [](std::span<Point> run) {
        std::ranges::transform(run, run.begin(), [](Point p) { return rounded(p * 90); });
    });
    return layers;
}

} // namespace

class SeriesTest : public QObject {
    Q_OBJECT

    /// Two UTM zones meet at 78° W. Each file fills one column of cells.
    static void writeCoast(const Scratch& scratch, int rows)
    {
        for (int column = 0; column < 4; ++column) {
            const double west = -78.02 + 0.01 * column;
            scratch.write(QString("%1.csv").arg(column), surveyIn({{west, 34}, {west + 0.01, 34 + 0.01 * rows}}));
        }
    }

    static CliRun runCoast(const Scratch& scratch, const QStringList& more, const QString& scales = "18000")
    {
        return runCli(scratch.path(), QStringList{"series", "0.csv", "1.csv", "2.csv", "3.csv", "--json", "--scale",
                                                  scales, "--cell-size", scales.contains(',') ? "0.01,0.02" : "0.01"} +
                                          more);
    }

private Q_SLOTS:
    void theGridIsNoaas()
    {
        const std::vector<Grid> grids = gridsFor(std::array{45'000.0, 12'000.0, 22'000.0}, {});
        QCOMPARE(grids[0].scale.denominator, 12'000);
        QCOMPARE((std::array{grids[0].band, grids[1].band, grids[2].band}), (std::array{5, 4, 3}));
        QCOMPARE((std::array{grids[0].sideDegrees, grids[1].sideDegrees, grids[2].sideDegrees}),
                 (std::array{0.075, 0.075, 0.3}));
        const Grid& grid = grids.front();
        const auto boxAt = [&](Point degrees) { return grid.boxOf(grid.placeAt(inSteps(degrees))); };
        // Boston's US5BOSBE, which owns its north-east corner.
        QCOMPARE(boxAt({-70.875, 42.3}), (Box{inSteps({-70.95, 42.225}), inSteps({-70.875, 42.3})}));
        QCOMPARE(boxAt({5, 48.01}).width(), 1'500'000);
        QCOMPARE(boxAt({5, -64.2}).width(), 3'000'000);
        QCOMPARE(boxAt({-180, 0}), boxAt({180, 0}));
        QCOMPARE(grid.placesMeeting(boxAt({179.99, 10})).size(), 9U);
        QCOMPARE(grid.nameOf(grid.placeAt(inSteps({-179.99, -89.99})), "aa").left(3), "AA5");
        QCOMPARE(grid.nameOf(grid.placeAt(inSteps({-80.15, 25.77})), "AA"), "AA54ERUB");
    }

    void chartsThatDisagreeAreJoinedExactlyAndSafely_data()
    {
        QTest::addColumn<unsigned>("seed");
        for (int seed = 0; seed < std::max(4, qEnvironmentVariableIntValue("LEADLINE_SEEDS")); ++seed) {
            QTest::addRow("%d", seed) << static_cast<unsigned>(seed);
        }
    }

    void chartsThatDisagreeAreJoinedExactlyAndSafely()
    {
        QFETCH(const unsigned, seed);
        const Grid grid{{10'000}, 0.004, false, 5};
        const Bands bands{{0, 2, 5, 8, 10, 15}, -5, 25};
        std::vector<ChartLayers> charts;
        std::vector<Piece> pieces;
        std::vector<Rim> rims;
        const std::array places{GridPlace{-1, -1}, GridPlace{-1, 0}, GridPlace{0, -1}, GridPlace{0, 0}};
        for (unsigned i = 0; i < places.size(); ++i) {
            charts.push_back(disagreeingChart(seed, i, std::array{0.001, 0.03, 0.5, 2.5}[seed % 4]));
            pieces.push_back(pieceOf(charts[i], grid.boxOf(places[i]), bands));
            rims.push_back(rimOf(pieces[i], charts[i]));
        }
        const Scratch scratch;
        for (unsigned i = 0; i < places.size(); ++i) {
            std::vector<Rim> others = rims;
            others.erase(others.begin() + i);
            const ChartLayers cell =
                joined(pieces[i], agree(rims[i], others, bands, grid.scale, {}), bands, grid.scale);
            const LayerIndex before(charts[i]);
            const LayerIndex after(cell);
            const Box box = rims[i].box;
            std::size_t lost = 0;
            for (const Border& border : bordersOf(box)) {
                for (int step = 0; step < 500; ++step) {
                    const Point at = border.at(step * 80 + 0.3, 0.4 + step % 64 * (step % 64));
                    const AreaFeature* now = after.areaAt(at);
                    const auto allows = [&](std::size_t area) {
                        return promiseOf(*now) <= promiseOf(charts[i].areas[area]);
                    };
                    QVERIFY(now == nullptr || std::ranges::any_of(before.areas.at(at, 1), allows));
                    lost += now == nullptr && before.areas.covers(at) && border.heightOf(at) > 50 ? 1 : 0;
                }
            }
            QVERIFY(lost < 3);
            const QString name = grid.nameOf(places[i], "AA") + ".000";
            const QString path =
                scratch.write(name, encodeS57(cellOfSteps(cell, name, "AA", {}, {}, {.frameDegrees = inDegrees(box)})));
            for (const Finding& fault : findHardFaults(readChartLayers(path), nullptr, 0.0112).findings) {
                // These charts are of different seabeds, so one may offer a figure that the other's survey lacks.
                QVERIFY2(fault.kind == FindingKind::SoundingOutOfBand, qPrintable(name + ": " + fault.message));
            }
        }
        writeSetCatalogue(scratch.path());
        const SetReport report = checkExchangeSet(scratch.path());
        QVERIFY2(report.findings.empty(), qPrintable(faultsIn(report)));
        QVERIFY(report.contourEnds >= 8);
        QCOMPARE(report.matchedContourEnds, report.contourEnds);
    }

    void twoScalesAcrossTwoZonesAreOneConsistentSet()
    {
        const Scratch scratch;
        writeCoast(scratch, 2);
        const CliRun run = runCoast(scratch, {"-o", "set"}, "18000,45000");
        QVERIFY2(run.status == 0, qPrintable(run.output + run.errors));
        const SetReport report = checkExchangeSet(scratch.filePath("set"));
        QVERIFY2(report.findings.empty(), qPrintable(faultsIn(report)));
        QCOMPARE(report.cells.size(), 10U);
        QCOMPARE(report.rightChecksums, 10U);
        QCOMPARE(report.scalePairs, 8U);
        QVERIFY(report.contourEnds > 40);
        QCOMPARE(report.matchedContourEnds, report.contourEnds);
        const Folder folder(scratch.filePath("set"));
        const Plan plan = folder.readPlan();
        QSet<QString> zones;
        for (const PlannedCell& cell : plan.cells()) {
            zones << Records(folder).read(cell.name, Stage::Compiling).reference.crsName;
            QVERIFY(!readChartLayers(folder.cellFile(cell.name)).soundings.empty());
            EXPECT_TEXT(scratch.read("set/index.svg"), cell.name);
        }
        QCOMPARE(zones, (QSet<QString>{"EPSG:32617", "EPSG:32618"}));
        QCOMPARE(plan.cells().front().sources, (std::vector<std::size_t>{0, 1}));

        // One command for each cell, in any order and on any number of threads, gives the same bytes.
        QCOMPARE(runCoast(scratch, {"--plan-only", "-o", "steps"}, "18000,45000").status, 0);
        QCOMPARE(runCli(scratch.path(), {"series", "-o", "steps", "--finish"}).status, 2);
        for (auto cell = plan.cells().rbegin(); cell != plan.cells().rbegin() + 2; ++cell) {
            QCOMPARE(runCli(scratch.path(), {"series", "-o", "steps", "--cell", cell->name, "--threads", "1"}).status,
                     0);
        }
        QCOMPARE(runCli(scratch.path(), {"series", "-o", "steps", "--finish"}).status, 0);
        QCOMPARE(setIn(scratch, "steps"), setIn(scratch, "set"));
    }

    void aSecondRunDoesOnlyWhatIsMissingOrChanged()
    {
        const Scratch scratch;
        writeCoast(scratch, 1);
        const QStringList cells = namesIn(runCoast(scratch, {"-o", "set"}), "compiled");
        QCOMPARE(cells.size(), 4);
        const auto first = setIn(scratch, "set");
        const auto again = [&] { return runCli(scratch.path(), {"series", "-o", "set", "--json"}); };
        writeCoast(scratch, 1);
        CliRun run = again();
        QCOMPARE(run.status, 0);
        QCOMPARE(namesIn(run, "compiled") + namesIn(run, "written"), QStringList());

        QFile::remove(scratch.filePath("set/ENC_ROOT/" + cells[1] + ".000"));
        scratch.write("set/ENC_ROOT/" + cells[2] + ".000", "damaged");
        run = again();
        QCOMPARE(namesIn(run, "compiled"), QStringList());
        QCOMPARE(namesIn(run, "written"), cells.mid(1, 2));
        QCOMPARE(setIn(scratch, "set"), first);

        // A job that was killed leaves this record, and a folder in which it staged.
        const Folder folder(scratch.filePath("set"));
        const Records records(folder);
        records.write(cells[3], Stage::Compiling, {records.read(cells[3], Stage::Compiling).key});
        QVERIFY(QDir().mkpath(folder.workFile(".leadline-abcdef")));
        run = runCli(scratch.path(), {"series", "-o", "set", "--finish"});
        QCOMPARE(run.status, 2);
        EXPECT_TEXT(run.output, cells[3] + ": Its job was stopped.");
        QCOMPARE(namesIn(again(), "compiled"), QStringList{cells[3]});
        QCOMPARE(setIn(scratch, "set"), first);
        QVERIFY(!QFile::exists(folder.workFile(".leadline-abcdef")));

        scratch.write("0.csv", scratch.read("0.csv") + "-78.0195,34.002,0.4\n");
        run = again();
        QCOMPARE(namesIn(run, "compiled"), QStringList{cells[0]});
        QVERIFY(std::ranges::count(readChartLayers(folder.cellFile(cells[0])).soundings, 0.4,
                                   &ChartedSounding::chartedMetres) == 1);

        run = runCli(scratch.path(),
                     {"series", "2.csv", "3.csv", "--scale", "18000", "--cell-size", "0.01", "-o", "set", "--json"});
        QCOMPARE(run.status, 0);
        QCOMPARE(namesIn(run, "compiled"), QStringList{cells[2]});
        QCOMPARE(setIn(scratch, "set").size(), 3);
    }

    void anEditReachesItsNeighbourAndTheSmallerScaleAndOutlivesAResurvey()
    {
        const Scratch scratch;
        const Box ground{{9.99, 54}, {10.01, 54.01}};
        // Its only shoal lies along the south side.
        const auto slope = [](Point p) { return p.y < 54.001 ? 9 : 12 + 100 * (p.y - 54); };
        scratch.write("a.csv", surveyIn(ground, slope));
        const Folder folder(scratch.filePath("set"));
        Request request{.model = {{{{scratch.filePath("a.csv")}}}, {}, {.scale = {}, .levelsMetres = {5, 10, 20}}, {}},
                        .grids = gridsFor(std::array{12'000.0, 30'000.0}, std::array{0.01, 0.03})};
        const auto promisedIn = [&](const Plan& plan, CellIndex cell, double longitude) {
            const ChartLayers chart = readChartLayers(folder.cellFile(plan.cells()[cell].name));
            return promiseOf(
                *LayerIndex(chart).areaAt(*RoughDegrees(chart.reference.crsWkt).positionOf({longitude, 54.005})));
        };
        {
            const Run run(folder, request);
            QVERIFY(run.makeHere().isComplete());
            QCOMPARE(promisedIn(run.plan(), 1, 10.00005), 10);
            const QString path = Maker(folder, run.plan()).prepareEditing(0);
            QVERIFY(Maker(folder, run.plan()).cellsToMake().empty());
            const Draft draft = openProject(path).compilation.draft;
            const Point east{draft.project.sources.extent->max.x - 130, draft.project.sources.extent->centre().y};
            const FeatureStep shoal{FeatureOperator::Enlarge, {{10, {polygonOf(Box::around(east, 90))}}}};
            saveProject(compile(withStep(draft, shoal)), path);
            EXPECT_TEXT(errorOf([&] { Run(folder, request); }), "Another run");
        }
        for (const double shoaling : {0.0, 0.5}) {
            scratch.write("a.csv", surveyIn(ground, [&](Point p) { return slope(p) - shoaling; }));
            const Run run(folder, std::nullopt);
            const Summary summary = run.makeHere();
            QCOMPARE(faultsIn(summary.set), "");
            QCOMPARE(summary.count(CellState::Done), 3U);
            QVERIFY(summary.cells[0].isEdited && !summary.cells[1].isEdited);
            QCOMPARE(promisedIn(run.plan(), 0, 9.9995), 5);
            QCOMPARE(promisedIn(run.plan(), 1, 10.00005), 5);
            QCOMPARE(promisedIn(run.plan(), 1, 10.001), 10);
            QCOMPARE(promisedIn(run.plan(), 2, 9.9995), 5);
        }
    }

    void aCellAshoreIsEmptyAndALoneSoundingKeepsItsFigure()
    {
        const Scratch scratch;
        scratch.write("a.csv", surveyIn({{9.99, 54}, {10.01, 54.005}}) + "10.055,54.005,1.3\n");
        scratch.write("land.geojson", R"({"type": "Polygon", "coordinates":
            [[[9.9, 53.9], [10.002, 53.9], [10.002, 54.1], [9.9, 54.1], [9.9, 53.9]]]})");
        const CliRun run = runCli(scratch.path(), {"series", "a.csv", "--scale", "12000", "--cell-size", "0.01",
                                                   "--land", "land.geojson", "-o", "set"});
        QVERIFY2(run.status == 0, qPrintable(run.output + run.errors));
        const Folder folder(scratch.filePath("set"));
        const Plan plan = folder.readPlan();
        QCOMPARE(Maker(folder, plan).statusOf(0).state, CellState::Empty);
        QCOMPARE(readChartLayers(folder.cellFile(plan.cells().at(1).name)).land.size(), 1U);
        const ChartLayers lone = readChartLayers(folder.cellFile(plan.cells().at(2).name));
        QVERIFY(lone.areas.empty());
        QCOMPARE(lone.soundings.size(), 1U);
        QCOMPARE(lone.soundings.front().chartedMetres, 1.3);

        // At twelve bytes each, these pass the limit of a cell.
        const Records records(folder);
        const Rim rim = records.rimOf(plan.cells()[2].name);
        Agreement crowded = agree(rim, {}, series::bandsOf(plan, 2), {12'000}, {});
        for (int i = 0; i < 420'000; ++i) {
            const int row = i / 700;
            crowded.figures.push_back(
                {rim.box.min + Point{1.0 + i % 700, 1.0 + row} * 100, 5, 5, Role::Fill, {12'000}});
        }
        EXPECT_TEXT(errorOf([&] {
                        writeCell(folder, plan, 2, records.read(plan.cells()[2].name, Stage::Compiling), crowded, {});
                    }),
                    "a cell may take 5. Choose a cell size of 0.005°");
    }

    void cellsMeetAcross180Degrees()
    {
        const Scratch scratch;
        scratch.write("a.csv", surveyIn({{179.99, -17.01}, {180.01, -17}}));
        const CliRun run =
            runCli(scratch.path(), {"series", "a.csv", "--scale", "20000", "--cell-size", "0.01", "-o", "set"});
        QVERIFY2(run.status == 0, qPrintable(run.output + run.errors));
        const Folder folder(scratch.filePath("set"));
        const Plan plan = folder.readPlan();
        QCOMPARE(plan.cells().size(), 2U);
        std::array<std::set<std::int32_t>, 2> ends;
        for (CellIndex cell = 0; cell < 2; ++cell) {
            for (const auto& [id, spatial] : readS57(folder.cellFile(plan.cells()[cell].name)).cell.spatials) {
                if (id.kind == SpatialKind::ConnectedNode && std::abs(spatial.vertices.front().x) == 1'800'000'000) {
                    ends.at(cell).insert(spatial.vertices.front().y);
                }
            }
        }
        QVERIFY(ends[0].size() > 4);
        QCOMPARE(ends[0], ends[1]);
    }

    void namesStayTextInJobScripts()
    {
        const Scratch scratch;
        scratch.write("a.csv", surveyIn({{9.99, 54}, {10.01, 54.01}}));
        // It stands in for Slurm by running each task at once.
        QVERIFY(QDir(scratch.path()).mkdir("bin"));
        const QString sbatch = scratch.write("bin/sbatch", R"(#!/bin/sh
echo "$*" >>calls
last=0
for word; do case $word in --array=0-*) last=${word#*0-} ;; esac; done
for task in $(seq 0 $last); do (cd / && SLURM_ARRAY_TASK_ID=$task sh "$word" >/dev/null); done
echo "$(grep -c parsable calls);cluster"
)");
        QVERIFY(QFile::setPermissions(sbatch, QFile::ReadOwner | QFile::ExeOwner));
        const QString name = "it's `exit 9` $(exit 9) \"x\"\n#SBATCH ;%j";
        const QByteArray path = qgetenv("PATH");
        const QStringList command{"series",   "a.csv", "--scale",           "20000", "--cell-size", "0.01",
                                  "--engine", "slurm", "--sbatch=--mem=1G", "-o",    name};
        qputenv("PATH", QFile::encodeName(scratch.path()));
        const CliRun without = runCli(scratch.path(), command);
        qputenv("PATH", QFile::encodeName(scratch.filePath("bin:")) + path);
        const CliRun run = runCli(scratch.path(), command);
        qputenv("PATH", path);
        EXPECT_TEXT(without.errors, "sbatch is not on the PATH");
        QVERIFY2(run.status == 0, qPrintable(run.output + run.errors));
        QCOMPARE(setIn(scratch, name).size(), 3);
        EXPECT_TEXT(scratch.read(name + "/calls"), "--mem=1G --array=0-1");
        EXPECT_TEXT(scratch.read(name + "/calls"), "--dependency=afterany:1 ");
    }

    void badInputIsRefusedWithItsCause()
    {
        const Scratch scratch;
        scratch.write("a.csv", surveyIn({{9.99, 54}, {10, 54.01}}));
        scratch.write("dry.csv", surveyIn({{10, 54}, {10.01, 54.01}}, [](Point) { return -1.0; }));
        scratch.writeXyz("local.xyz", gridOf(9, 9, 100, [](Point) { return 5.0; }, {1000, 1000}));
        QVERIFY(QDir(scratch.path()).mkpath("theirs/ENC_ROOT/US5BOSBE") && QDir(scratch.path()).mkdir("broken"));
        scratch.write("broken/series.json", "{\"format\": 1");
        const std::vector<std::pair<QString, QString>> cases{
            {"a.csv -o set", "--scale"},
            {"a.csv dry.csv --scale 12000 -o set", "opposite signs"},
            {"local.xyz --scale 12000 -o set", "--crs"},
            {"a.csv --scale 12000 --cell-size 0.0001 -o set", "side of a cell"},
            {"a.csv --scale 12000,12000 -o set", "band of its own"},
            {"a.csv --scale 12000,45000,90000 --cell-size 0.1,0.2 -o set", "one for each"},
            {"a.csv --scale 12000 --producer ../ -o set", "producer code"},
            {"a.csv --scale 12000 --extent 0,0,9,9 -o set", "--extent-degrees"},
            {"a.csv --scale 12000 -o theirs", "not part of a series"},
            {"a.csv --scale 12000 -o a.csv", "is a file"},
            {"-o set", "holds no series"},
            {"-o broken", "damaged"},
            {"--scale 12000 -o broken", "all its options"}};
        for (const auto& [words, cause] : cases) {
            const CliRun run = runCli(scratch.path(), QStringList{"series"} + words.split(' '));
            EXPECT_TEXT(run.errors, cause);
            QCOMPARE(run.status, 2);
        }
        QVERIFY(!QFile::exists(scratch.filePath("set")));
    }
};

QTEST_GUILESS_MAIN(SeriesTest)
#include "SeriesTest.moc"
