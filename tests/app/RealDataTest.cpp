#include "tests/support/RealData.h"
#include "core/base/Shape.h"
#include "core/exchange/ChartReader.h"
#include "core/project/Features.h"
#include "core/project/Sources.h"
#include "tests/support/Cli.h"
#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"

#include <QJsonArray>

using namespace leadline;
using namespace leadline::test;

namespace {

QString dataFolder()
{
    return qEnvironmentVariable("LEADLINE_TEST_DATA");
}

/// The survey's file, or all files of its folder, followed by the options.
QStringList surveyArguments(const QString& survey)
{
    QStringList words = survey.split(' ');
    const QFileInfo path(QDir(dataFolder()).absoluteFilePath(words.takeFirst()));
    for (const QFileInfo& file :
         path.isDir() ? QDir(path.filePath()).entryInfoList(QDir::Files) : QFileInfoList{path}) {
        words.prepend(file.filePath());
    }
    return words;
}

CliRun compiled(const Scratch& scratch, const QString& survey, const QString& options)
{
    return runCli(scratch.path(), QStringList{"compile", "--json", "--overwrite", "-o", "c.gpkg"} +
                                      surveyArguments(survey) + options.split(' '));
}

/// Turns of more than 45 degrees, along the contours.
double cornersIn100Mm(const ChartLayers& chart)
{
    double corners = 0;
    double lengthMm = 0;
    for (const ContourFeature& contour : chart.contours) {
        const Polyline& line = contour.points;
        lengthMm += chart.scale.millimetres(lengthOf(line));
        for (std::size_t i = 2; i < line.size(); ++i) {
            corners += dot(normalised(line[i] - line[i - 1]), normalised(line[i - 1] - line[i - 2])) < 0.707 ? 1 : 0;
        }
    }
    return 100 * corners / lengthMm;
}

} // namespace

class RealDataTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void surveysReadAsPublishedAndChartSafely_data();
    void surveysReadAsPublishedAndChartSafely();
    void referenceCasesMeetTheirTargets_data();
    void referenceCasesMeetTheirTargets();
    void theLadderOnScituateKeepsAFifthToTwoFifths();
    void theThreeFormsOfOneGridGiveOneChart();
    void truncatedSurveysAreRefused();
    void shoalsOfMiamiAreAggregatedByHandOutsideProtectedZones();
};

void RealDataTest::surveysReadAsPublishedAndChartSafely_data()
{
    QTest::addColumn<QString>("survey");
    QTest::addColumn<int>("count");
    QTest::addColumn<double>("least");
    QTest::addColumn<double>("greatest");
    QTest::addColumn<int>("scale");
    const auto add = [](const char* survey, int count, double least, double greatest, int scale) {
        QTest::newRow(survey) << survey << count << least << greatest << scale;
    };
    add("surveys/102US004FL2AI252277.h5", 2'179'910, -16.46, 28.64, 90'000);
    add("surveys/102US005MIABB252247.h5", 3'822'240, -4.31, 7.14, 22'000);
    add("surveys/JD211_2m.bag", 1'157'306, 50.99, 52.96, 10'000);
    add("surveys/F00788_8m.bag", 6537, 36.18, 68.44, 10'000);
    add("formats/F00788_8m.tif", 6537, 36.18, 68.44, 10'000);
    add("formats/F00788_8m.asc", 6537, 36.18, 68.44, 10'000);
    add("formats/bermuda_etopo5.nc", 4453, 89, 5475, 5'000'000);
    add("formats/synthetic_vr.bag", 556, -10, 10, 1000);
    add("formats/seribu_points.shp", 10'085, 0.27, 21.73, 5000);
    add("formats/riverbed_swath.xyz --crs local --z elevation --datum-offset 377", 100'000, 1.21, 4.54, 200);
    add("enc/US5BOSBE.000 --layer SOUNDG", 829, 0.1, 18.2, 20'000);
    add("surveys/coos_bay_2018 --columns 3,2,4 --crs EPSG:4326 --z elevation", 51'469, -1.19, 13.01, 5000);
    add("surveys/ela_lake227.csv --crs EPSG:4326", 1039, 0.48, 11.07, 1000);
    add("surveys/baja_ship_tracks.xyz --crs EPSG:4326", 82'970, 9, 7708, 2'000'000);
}

void RealDataTest::surveysReadAsPublishedAndChartSafely()
{
    QFETCH(const QString, survey);
    QFETCH(const int, count);
    QFETCH(const double, least);
    QFETCH(const double, greatest);
    QFETCH(const int, scale);
    const Scratch scratch;
    const QJsonObject info = runCli(scratch.path(), QStringList{"info", "--json"} + surveyArguments(survey)).json();
    QCOMPARE(info["soundings"].toInt(), count);
    EXPECT_NEAR(info["least_depth"].toDouble(), least, 0.006);
    EXPECT_NEAR(info["greatest_depth"].toDouble(), greatest, 0.006);
    const CliRun chart = compiled(scratch, survey, QString("--scale %1").arg(scale));
    QVERIFY2(chart.status == 0, qPrintable(chart.errors));
    for (const QJsonValueRef finding : chart.json()["findings"].toArray()) {
        // A whole level left unsmoothed has thousands of vertices too close together.
        QVERIFY2(finding.toObject()["places"].toInt() < 1000, qPrintable(finding.toObject()["message"].toString()));
    }
    QCOMPARE(findingsIn(chart, FindingKind::UncoveredSoundings), 0);
}

void RealDataTest::referenceCasesMeetTheirTargets_data()
{
    QTest::addColumn<QString>("survey");
    QTest::addColumn<QString>("options");
    QTest::addColumn<int>("rawContours");
    QTest::addColumn<double>("mostGivenAway");
    QTest::addColumn<int>("labelSoundings");
    QTest::newRow("Scituate") << "surveys/scituate_5m.tif"
                              << "--scale 20000 --levels 10,15,20,25" << 695 << 11.9 << 1299;
    QTest::newRow("Portsmouth") << "surveys/portsmouth_sandwaves_50cm.tif"
                                << "--scale 2000 --levels 11,12,13,15,18" << 319 << 6.3 << 1245;
    QTest::newRow("Miami") << "surveys/102US005MIACB252257.h5"
                           << "--scale 12000 --levels 0,2,5,8,10" << 1524 << 6.9 << 6080;
}

void RealDataTest::referenceCasesMeetTheirTargets()
{
    QFETCH(const QString, survey);
    QFETCH(const QString, options);
    QFETCH(const int, rawContours);
    QFETCH(const double, mostGivenAway);
    const Scratch scratch;
    const CliRun chart = compiled(scratch, survey, options);
    QCOMPARE(chart.status, 0);
    QVERIFY(cornersIn100Mm(readChartLayers(scratch.filePath("c.gpkg"))) < 0.23);
    QCOMPARE(findingsIn(chart, FindingKind::UncoveredSoundings), 0);
    QVERIFY(2 * chart.json()["contours"].toInt() <= rawContours);
    QVERIFY(chart.json()["given_away_pct"].toDouble() <= mostGivenAway);
    for (const FindingKind kind :
         {FindingKind::SmallRing, FindingKind::HiddenShoal, FindingKind::ShoalWithoutSounding}) {
        QVERIFY2(findingsIn(chart, kind) == 0, qPrintable(keyOf(kind)));
    }

    QFETCH(const int, labelSoundings);
    const auto selected = [&](const char* method) {
        return runCli(Scratch().path(), QStringList{"soundings", "--json", "-o", "s.csv", "--method", method} +
                                            surveyArguments(survey) + options.split(' ').first(2))
            .json();
    };
    const double label = selected("label")["soundings"].toDouble();
    EXPECT_NEAR(label / labelSoundings, 1, 0.15);
    QVERIFY(chart.json()["soundings"].toDouble() <= 0.4 * label);
    const QJsonObject safe = selected("safe");
    QCOMPARE(safe["triangle_violations"].toInt(-1) + safe["overlapping_figures"].toInt(-1), 0);
    QVERIFY(safe["soundings"].toDouble() >= 0.75 * label);
}

void RealDataTest::theLadderOnScituateKeepsAFifthToTwoFifths()
{
    const QJsonValue scales = runCli(Scratch().path(), QStringList{"soundings", "--json", "-o", "s.csv", "--method",
                                                                   "ladder", "--scale", "10000,20000,40000,80000"} +
                                                           surveyArguments("surveys/scituate_5m.tif"))
                                  .json()
                                  .value("scales");
    for (int rung = 1; rung < 4; ++rung) {
        EXPECT_NEAR(scales[rung]["soundings"].toDouble() / scales[rung - 1]["soundings"].toDouble(), 0.3, 0.1);
    }
}

void RealDataTest::theThreeFormsOfOneGridGiveOneChart()
{
    const Scratch scratch;
    const auto figuresOf = [&](const char* survey) {
        const QJsonObject chart = compiled(scratch, survey, "--scale 10000 -o c.csv").json();
        QByteArray figures = QByteArray::number(chart["contours"].toInt());
        for (const QByteArray& row : scratch.read("c.csv").split('\n')) {
            const QByteArrayList cells = row.split(',');
            figures += QString(" %1 %2 %3")
                           .arg(cells.value(0).toDouble(), 0, 'f', 1)
                           .arg(cells.value(1).toDouble(), 0, 'f', 1)
                           .arg(cells.value(2).toDouble())
                           .toUtf8();
        }
        return figures;
    };
    const QByteArray ofBag = figuresOf("surveys/F00788_8m.bag");
    QVERIFY(ofBag.size() > 200);
    QCOMPARE(figuresOf("formats/F00788_8m.tif"), ofBag);
    QCOMPARE(figuresOf("formats/F00788_8m.asc"), ofBag);
}

void RealDataTest::truncatedSurveysAreRefused()
{
    const Scratch scratch;
    for (const char* survey :
         {"surveys/F00788_8m.bag", "surveys/102US005MIACB252257.h5", "surveys/scituate_5m.tif", "formats/F00788_8m.asc",
          "formats/bermuda_etopo5.nc", "formats/tasmania_swath.laz", "enc/US5BOSBE.000"}) {
        QFile file(QDir(dataFolder()).filePath(survey));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QString name = QFileInfo(survey).fileName();
        const CliRun run = runCli(scratch.path(), {"info", scratch.write(name, file.read(file.size() * 2 / 3))});
        QVERIFY2(run.status == 2 && run.errors.contains("damaged"), qPrintable(name + run.errors));
    }
}

void RealDataTest::shoalsOfMiamiAreAggregatedByHandOutsideProtectedZones()
{
    const SurveySources sources{{{dataFolder() + "/surveys/102US005MIACB252257.h5", {}}}};
    const ChartSettings settings{.scale = {12'000}, .levelsMetres = {{0, 2, 5, 8, 10}}};
    const Compilation before = compile(withStep(startDraft(sources, settings), SmoothStep{defaultSmoothingPasses}));
    const FeatureTree tree = featureTreeOf(before.draft, *before.chart);
    const auto isSmallShoal = [&](std::size_t id) {
        return tree.features[id].type == FeatureType::Eminence && tree.features[id].areaSquareMetres < 20'000;
    };
    int tried = 0;
    for (std::size_t a = 0; a < tree.features.size() && tried < 4; ++a) {
        for (std::size_t b = 0; b < a && isSmallShoal(a) && tried < 4; ++b) {
            const Feature& one = tree.features[a];
            const Feature& other = tree.features[b];
            const Point middle = lerp(one.leastDepthAt, other.leastDepthAt, 0.5);
            if (!isSmallShoal(b) || one.levelMetres != other.levelMetres ||
                distance(one.leastDepthAt, other.leastDepthAt) > 200 ||
                promisedAt(*before.chart, middle) != one.levelMetres) {
                continue;
            }
            ++tried;
            const FeatureStep step =
                stepByHand(FeatureOperator::Aggregate, std::array{a, b}, tree, before.draft, *before.chart);
            const Compilation joined = compile(withStep(before.draft, step), &before);
            QCOMPARE(joined.hardFindings(), 0U);
            const FeatureTree after = featureTreeOf(joined.draft, *joined.chart);
            const AreaLocator locator(joined.chart->isobaths);
            const Point bridge = Shape(step.ground.front().ground).largestInnerCircle(1).centre;
            const Feature& shoal = after.features[after.featureOfArea[locator.areaAt(bridge)]];
            // It may have become part of a bank beside it.
            QVERIFY(shoal.boundary && shoal.isShoalInside && shoal.levelMetres == one.levelMetres);

            const Draft guarded = withStep(before.draft, ProtectStep{{polygonOf(Box::around(middle, 30))}});
            QCOMPARE(promisedAt(*compile(withStep(guarded, step), &before).chart, middle), one.levelMetres);
        }
    }
    QCOMPARE(tried, 4);
}

LEADLINE_REAL_DATA_MAIN(RealDataTest)
#include "RealDataTest.moc"
