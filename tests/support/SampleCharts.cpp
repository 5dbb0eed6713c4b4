#include "tests/support/SampleCharts.h"

#include "core/checks/LayerCheck.h"
#include "core/exchange/ChartExport.h"
#include "core/exchange/ChartReader.h"
#include "core/io/Crs.h"

#include <numbers>

namespace leadline::test::sample {

Point at(double x, double y)
{
    return origin + Point{x, y};
}

Polygon rectangle(double west, double south, double east, double north)
{
    return polygonOf(Box{at(west, south), at(east, north)});
}

Reference utm()
{
    return {parseCrs("EPSG:32619"), "EPSG:32619", "MLLW"};
}

ChartedSounding figure(double x, double y, double depth)
{
    return {at(x, y), depth, depth, Role::Fill, {10'000}};
}

Survey slope(const std::vector<std::pair<Point, double>>& rocks)
{
    PointCloud cloud = gridOf(
        101, 101, 10, [](Point p) { return 2 + p.x / 50; }, origin);
    for (const auto& [place, depth] : rocks) {
        cloud.add(place, depth);
    }
    Survey survey(std::move(cloud));
    survey.reference = utm();
    return survey;
}

ChartLayers cleanChart()
{
    const Polygon whole = rectangle(-5, -5, 1005, 1005);
    return {.scale = {10'000},
            .reference = utm(),
            .areas = {{rectangle(-5, -5, 155, 1005), 2, 5},
                      {rectangle(155, -5, 405, 1005), 5, 10},
                      {rectangle(405, -5, 1005, 1005), 10, 22.1}},
            .contours = {{{at(155, -5), at(155, 1005)}, 5}, {{at(405, -5), at(405, 1005)}, 10}},
            .soundings = {figure(100, 500, 4), figure(300, 500, 8), figure(700, 200, 16), figure(700, 800, 16),
                          figure(1000, 500, 22)},
            .coverage = {whole},
            .zones = {{whole, Confidence::Unassessed}}};
}

Ring circle(Point centre, double radiusMetres, int corners)
{
    Ring ring;
    for (int i = 0; i <= corners; ++i) {
        const double angle = 2 * std::numbers::pi * (i % corners) / corners;
        ring.push_back(centre + Point{std::cos(angle), std::sin(angle)} * radiusMetres);
    }
    return ring;
}

void cutHole(ChartLayers& chart, Ring ring)
{
    std::ranges::reverse(ring);
    chart.areas[2].polygon.rings.push_back(ring);
}

void addShoal(ChartLayers& chart, const Ring& ring)
{
    cutHole(chart, ring);
    chart.areas.push_back({{{ring}}, 5, 10});
    chart.contours.push_back({ring, 10});
}

QString messagesOf(std::span<const Finding> findings)
{
    QStringList messages;
    for (const Finding& finding : findings) {
        messages << finding.message;
    }
    return messages.join("; ");
}

double areaWith(const ChartLayers& chart, bool dredged)
{
    double total = 0;
    for (const AreaFeature& area : chart.areas) {
        total += area.isDredged == dredged ? areaOf(area.polygon) : 0;
    }
    return total;
}

} // namespace leadline::test::sample
