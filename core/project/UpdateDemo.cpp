#include "core/project/UpdateDemo.h"

#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/exchange/ChartExport.h"
#include "core/io/Crs.h"
#include "core/io/StagedOutput.h"
#include "core/project/Compilation.h"

#include <QDir>

namespace leadline {
namespace {

constexpr Box demoChartGround{{0, 0}, {2400, 1600}};
constexpr Box demoResurveyGround{{800, 350}, {1900, 1250}};

double demoShoreAt(double y)
{
    return 260 + 70 * std::sin(y / 230) + 25 * std::sin(y / 90 + 1);
}

double demoMound(Point place, Point centre, Point radiiMetres)
{
    return std::exp(-lengthSquared({(place.x - centre.x) / radiiMetres.x, (place.y - centre.y) / radiiMetres.y}));
}

/// What both the old chart and the resurvey have.
double demoSlopeAt(Point place)
{
    const double offshore = place.x - demoShoreAt(place.y);
    return -1 + 26 * (1 - std::exp(-offshore / 1000)) + 0.5 * std::sin(place.x / 170 + place.y / 140);
}

double demoChartedDepthAt(Point place)
{
    return demoSlopeAt(place) - 9.5 * demoMound(place, {1250, 950}, {150, 110}) -
           6 * demoMound(place, {1150, 520}, {55, 50});
}

double demoResurveyedDepthAt(Point place)
{
    return demoSlopeAt(place) - 12.5 * demoMound(place, {1400, 980}, {190, 110}) -
           12 * demoMound(place, {1650, 600}, {16, 16}) - 6 * demoMound(place, {1760, 820}, {14, 14}) +
           0.06 * std::sin(place.x / 7) * std::sin(place.y / 11);
}

PointCloud demoGrid(const Box& ground, double spacingMetres, double (*depthAt)(Point))
{
    PointCloud cloud;
    for (int row = 0; row * spacingMetres <= ground.height(); ++row) {
        for (int column = 0; column * spacingMetres <= ground.width(); ++column) {
            const Point place = ground.min + Point{1.0 * column, 1.0 * row} * spacingMetres;
            cloud.add(updateDemoOrigin + place, depthAt(place));
        }
    }
    return cloud;
}

ChartLayers demoOldChart(const Reference& reference, const Progress& progress)
{
    const Box whole = Box{updateDemoOrigin, updateDemoOrigin + demoChartGround.max}.grown(5);
    Polyline coast;
    for (int step = 0; step <= 161; ++step) {
        const double y = 10.0 * step - 5;
        coast.push_back(updateDemoOrigin + Point{demoShoreAt(y), y});
    }
    Polygon land{{coast}};
    land.rings.front().insert(land.rings.front().end(), {{whole.min.x, whole.max.y}, whole.min, coast.front()});

    PointCloud cloud = demoGrid(demoChartGround, 10, demoChartedDepthAt);
    dropOnLand(cloud, SegmentIndex(land.rings));
    const auto survey = std::make_shared<Survey>(std::move(cloud));
    survey->coverage = coverageOf(Shape(polygonOf(whole)).without(Shape(land)).polygons(), survey->coverage);
    survey->land = {land};
    survey->reference = reference;

    Project project;
    project.settings = {.scale = {10'000}, .levelsMetres = {0, 2, 5, 10, 15, 20}, .confidence = Confidence::C};
    const auto at = [](double x, double y) { return Footprint::at(updateDemoOrigin + Point{x, y}); };
    project.steps = {
        DangerStep{{{DangerKind::Wreck, at(1450, 560), 8.2, WaterLevel::Submerged, {{"OBJNAM", "Demo wreck"}}},
                    {DangerKind::Wreck, at(2100, 1300), std::nullopt, WaterLevel::Submerged, {{"CATWRK", "2"}}},
                    {DangerKind::Rock, at(420, 300), std::nullopt, WaterLevel::Drying}}}};
    ChartLayers layers = layersOf(*compile(buildDraft(project, survey, progress), nullptr, progress).chart);
    const Point pierRoot = coast[115];
    layers.shore = {{"COALNE", {Footprint::Kind::Line, {coast}}},
                    {"SLCONS",
                     {Footprint::Kind::Line, {{pierRoot, pierRoot + Point{170, 0}, pierRoot + Point{200, -70}}}},
                     {{"CATSLC", "4"}}}};
    return layers;
}

QByteArray demoResurveyText(const Reference& reference)
{
    PointCloud cloud = demoGrid(demoResurveyGround, 5, demoResurveyedDepthAt);
    Reprojection(reference.crsWkt, wgs84Wkt()).apply(cloud.positions);
    QByteArray text = "longitude,latitude,depth_m\n";
    for (std::size_t i = 0; i < cloud.size(); ++i) {
        text += QByteArray::number(cloud.positions[i].x, 'f', 8) + ',' +
                QByteArray::number(cloud.positions[i].y, 'f', 8) + ',' + QByteArray::number(cloud.depths[i], 'f', 2) +
                '\n';
    }
    return text;
}

} // namespace

SurveySources writeUpdateDemo(const QString& folder, const Progress& progress)
{
    if (!QDir().mkpath(folder)) {
        throw InputError(Text::tr("Cannot make the folder %1.").arg(folder));
    }
    const Reference reference{parseCrs("EPSG:32630"), "EPSG:32630", "LAT"};
    const SurveyFile chart{QDir(folder).filePath("AA5DEMO1.000"), {.isChart = true}};
    const SurveyFile survey{QDir(folder).filePath("resurvey.csv"),
                            {.crs = "EPSG:4326", .datum = reference.verticalDatum}};
    // A project that was saved from the demo holds their checksums.
    if (!QFileInfo::exists(chart.path)) {
        exportLayers(demoOldChart(reference, progress), nullptr, chart.path, {}, progress);
    }
    if (!QFileInfo::exists(survey.path)) {
        writeFile(survey.path,
                  [text = demoResurveyText(reference)](QFile& file) { return file.write(text) == text.size(); });
    }
    return {{chart, survey}};
}

} // namespace leadline
