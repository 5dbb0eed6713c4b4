#include "core/project/ChartRelief.h"

#include "core/base/HilbertOrder.h"
#include "core/checks/PolygonIndex.h"

#include <map>

namespace leadline {
namespace {

/// What the chart says in one small square of it.
struct ReliefSpot {
    Point position;
    /// Of a sounding or a contour.
    std::optional<double> statedMetres;
    /// The deepest of the areas whose edge runs through.
    const AreaFeature* area = nullptr;
    bool partsTwoAreas = false;
};

std::vector<ReliefSpot> reliefSpotsOf(const ChartLayers& chart)
{
    const double squareMetres = chart.scale.metres(0.5);
    const double longestMetres = chart.scale.metres(2);
    std::map<std::pair<long long, long long>, ReliefSpot> spots;
    const auto spotAt = [&](Point point) -> ReliefSpot& {
        const std::pair square(std::llround(point.x / squareMetres), std::llround(point.y / squareMetres));
        return spots.try_emplace(square, ReliefSpot{point, std::nullopt}).first->second;
    };
    const auto state = [&](Point point, double depthMetres) {
        std::optional<double>& stated = spotAt(point).statedMetres;
        stated = std::min(stated.value_or(infinity), depthMetres);
    };
    for (const ChartedSounding& sounding : chart.soundings) {
        state(sounding.position, chart.depthInFile(sounding));
    }
    for (const ContourFeature& contour : chart.contours) {
        for (const Point point : subdivided(contour.points, longestMetres)) {
            state(point, contour.depthMetres);
        }
    }
    for (const AreaFeature& area : chart.areas) {
        for (const Ring& ring : area.leastMetres ? std::span(area.polygon.rings) : std::span<const Ring>()) {
            for (const Point point : subdivided(ring, longestMetres)) {
                ReliefSpot& spot = spotAt(point);
                spot.partsTwoAreas = spot.partsTwoAreas || (spot.area != nullptr && spot.area != &area);
                if (spot.area == nullptr || promiseOf(area) > promiseOf(*spot.area)) {
                    spot.area = &area;
                }
            }
        }
    }
    std::vector<ReliefSpot> all;
    all.reserve(spots.size());
    for (const auto& [square, spot] : spots) {
        all.push_back(spot);
    }
    return all;
}

/// The mean of the nearest few, weighted by inverse square distance. Nothing if there are none.
std::optional<double> depthSuggestedBy(const Soundings& known, Point place)
{
    constexpr int neighbours = 6;
    double sum = 0;
    double weights = 0;
    double awayMetres = 0;
    for (int i = 0; i < neighbours && known.size() > 0; ++i) {
        if (const auto next = known.nearest(place, awayMetres + 1e-6)) {
            awayMetres = distance(known.positions()[*next], place);
            sum += known.depths()[*next] / (awayMetres * awayMetres);
            weights += 1 / (awayMetres * awayMetres);
        }
    }
    return weights > 0 ? std::optional(sum / weights) : std::nullopt;
}

/// On the limit of the chart an area's edge is no level, and takes its depth from those that are known nearby.
PointCloud reliefPointsOf(const ChartLayers& chart)
{
    const PolygonIndex land(chart.land);
    PointCloud points;
    std::vector<ReliefSpot> onLimit;
    for (const ReliefSpot& spot : reliefSpotsOf(chart)) {
        if (spot.statedMetres) {
            points.add(spot.position, *spot.statedMetres);
        } else if (spot.partsTwoAreas || land.covers(spot.position, chart.scale.metres(0.1))) {
            points.add(spot.position, promiseOf(*spot.area));
        } else {
            onLimit.push_back(spot);
        }
    }
    const Soundings known(points);
    for (const ReliefSpot& spot : onLimit) {
        const double depth = std::min(depthSuggestedBy(known, spot.position).value_or(-infinity),
                                      spot.area->greatestMetres.value_or(infinity));
        points.add(spot.position, std::max(depth, promiseOf(*spot.area)));
    }
    return points;
}

} // namespace

std::optional<Surface> reliefOf(const ChartLayers& chart, const Progress& progress)
{
    const PointCloud points = reliefPointsOf(chart);
    if (points.size() < 3) {
        return std::nullopt;
    }
    const std::vector<VertexId> order = hilbertOrder(points.positions);
    std::vector<Point> positions = reordered(points.positions, order);
    std::vector<Triangle> triangles = Triangulation(positions, {}, progress).triangles();
    const PolygonIndex areas(chart.areas);
    std::erase_if(triangles, [&](const Triangle& corners) {
        const Point middle = (positions[corners[0]] + positions[corners[1]] + positions[corners[2]]) * (1.0 / 3);
        return !areas.isEmpty() && !areas.covers(middle);
    });
    if (triangles.empty()) {
        return std::nullopt;
    }
    const auto depths = std::make_shared<const std::vector<double>>(reordered(points.depths, order));
    return Surface{std::make_shared<const Mesh>(std::move(positions), std::move(triangles)), *depths, depths};
}

const Surface* ChartRelief::surface() const
{
    std::call_once(m_once, [this] { m_surface = reliefOf(*m_chart); });
    return m_surface ? &*m_surface : nullptr;
}

} // namespace leadline
