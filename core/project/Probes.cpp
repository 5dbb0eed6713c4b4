#include "core/project/Probes.h"

#include "core/base/Shape.h"
#include "core/isobaths/Trace.h"
#include "core/project/ShownChart.h"
#include "core/surface/Changes.h"
#include "core/surface/Smooth.h"

namespace leadline {

Polygons brushedGround(const Polyline& path, double radiusMetres)
{
    return Shape(std::vector<Polyline>{path}).simplified(radiusMetres / 20).buffered(radiusMetres).polygons();
}

Polygons lassoedGround(Polyline path)
{
    if (path.size() < 3) {
        return {};
    }
    path.push_back(path.front());
    return Shape(Polygon{{path}}).madeValid().polygons();
}

std::optional<NearContour> contourNear(const Isobaths& isobaths, Point point, double reachMetres)
{
    const IsobathEdge* nearest = nullptr;
    Point grip;
    double reachSquared = reachMetres * reachMetres;
    for (const IsobathEdge& edge : isobaths.edges) {
        for (std::size_t i = 1; edge.isContour() && i < edge.points.size(); ++i) {
            if (const double away = distanceSquaredToSegment(point, edge.points[i - 1], edge.points[i]);
                away < reachSquared) {
                reachSquared = away;
                nearest = &edge;
                grip = Segment{edge.points[i - 1], edge.points[i]}.nearestTo(point);
            }
        }
    }
    if (nearest == nullptr) {
        return std::nullopt;
    }
    return NearContour{nearest->points, isobaths.depthOf(*nearest),
                       isobaths.bands.tracingDepthMetres(isobaths.levelOf(*nearest)), grip};
}

std::optional<ChartedSounding> figureNear(const Chart& chart, Point point, double reachMetres)
{
    return figureNear(chart.soundings, point, reachMetres);
}

std::optional<ChartedSounding> figureNear(std::span<const ChartedSounding> figures, Point point, double reachMetres)
{
    const auto away = [&](const ChartedSounding& sounding) { return distance(sounding.position, point); };
    const auto nearest = std::ranges::min_element(figures, {}, away);
    return nearest != figures.end() && away(*nearest) <= reachMetres ? std::optional(*nearest) : std::nullopt;
}

std::vector<std::vector<ProfileSample>> profileAlong(const Polyline& line, const Surface& surface,
                                                     const Isobaths& isobaths)
{
    constexpr std::size_t steps = 800;
    const AreaLocator locator(isobaths);
    const Polyline points = resampled(line, steps);
    const double stepMetres = lengthOf(line) / steps;
    std::vector<std::vector<ProfileSample>> runs(1);
    for (std::size_t i = 0; i <= steps; ++i) {
        const auto position = surface.mesh->locate(points[i]);
        if (const AreaId area = locator.areaAt(points[i]); position && area != noArea) {
            runs.back().push_back({i * stepMetres, valueAt(*surface.mesh, *surface.measured, *position),
                                   valueAt(*surface.mesh, surface.depths, *position),
                                   isobaths.bands.leastMetres(isobaths.areas[area].band)});
        } else if (!runs.back().empty()) {
            runs.emplace_back();
        }
    }
    if (runs.back().empty()) {
        runs.pop_back();
    }
    return runs;
}

std::vector<SmoothingCost> smoothingCosts(const Draft& draft, std::span<const int> passes,
                                          std::optional<double> maxLiftMetres, const Progress& progress)
{
    const DepthBands bands = bandsOf(draft);
    Surface surface = *draft.surface;
    const SmoothingKernel kernel(surface, verticesOf(*surface.mesh, {{}, protectedZones(draft.project.steps)}),
                                 OutlineRule::Follow, maxLiftMetres.value_or(infinity));
    std::vector<SmoothingCost> costs;
    for (const int total : passes) {
        progress.throwIfCancelled();
        kernel.run(surface.depths, total - (costs.empty() ? 0 : costs.back().passes), progress);
        const Isobaths isobaths = traceIsobaths(surface, bands, draft.survey->coverage);
        costs.push_back(
            {total, rmsChangeMetres(surface), givenAwayPercent(isobaths, AreaLocator(isobaths), *draft.survey)});
    }
    return costs;
}

namespace {

/// The least depth of the shoal, unless that is charted already and this part of the shoal is hidden all the same.
Point figureToReveal(Point hidden, const Compilation& compilation)
{
    if (!compilation.draft.survey) {
        return hidden;
    }
    const ScaledSoundings soundings = scaledSoundingsOf(compilation.draft);
    const Chart& chart = *compilation.chart;
    const SoundingId summit = summitAbove(soundings, chart.isobaths, hidden);
    const bool isCharted = std::ranges::any_of(chart.soundings, [&](const ChartedSounding& figure) {
        return figure.chartedMetres <= soundings.charted(summit) &&
               distance(figure.position, soundings.at(summit)) < chart.scale.metres(3);
    });
    return isCharted ? hidden : soundings.at(summit);
}

} // namespace

std::optional<Step> fixFor(const Finding& finding, const Compilation& compilation)
{
    // A step changes Leadline's chart, which would put nothing right in this one.
    if (subjectOf(compilation.draft) == Subject::Existing || finding.isInherited) {
        return std::nullopt;
    }
    const Mesh& mesh = *compilation.draft.surface->mesh;
    switch (finding.kind) {
    case FindingKind::UnsafeSoundings: {
        Box box;
        for (const TriangleId triangle :
             mesh.trianglesIn(boundsOf(finding.places).grown(compilation.chart->scale.metres(2)))) {
            box.add(mesh.boundsOfTriangle(triangle));
        }
        return MakeSafeStep{box};
    }
    case FindingKind::SurfaceTooDeep:
        return MakeSafeStep{};
    case FindingKind::HiddenShoal:
        return SoundingStep{{{figureToReveal(finding.places.front(), compilation), true}}};
    // Figures are listed shoalest first.
    case FindingKind::OverlappingFigures: {
        const auto own = figureNear(*compilation.chart, finding.places.back(), onePlaceMetres);
        return SoundingStep{{{own ? own->position : finding.places.back(), false}}};
    }
    default:
        return std::nullopt;
    }
}

Box extentOfChange(const Surface& before, const Surface& after)
{
    return before.mesh == after.mesh ? boundsOfFans(*after.mesh, changedVertices(before, after)) : Box::everything();
}

} // namespace leadline
