#include "render/chart/StyledLayers.h"

#include "core/project/Dangers.h"
#include "core/soundings/ChartSelection.h"
#include <set>

namespace leadline {

namespace {

DepthBands bandsBetweenContours(const ChartLayers& layers)
{
    std::set<double> levels;
    for (const ContourFeature& contour : layers.contours) {
        levels.insert(contour.depthMetres);
    }
    if (levels.empty()) {
        std::ranges::copy(levelsOf(layers), std::inserter(levels, levels.end()));
    }
    DepthBands::Table table;
    for (const double level : levels) {
        table.levelsMetres.push_back(level);
        table.tracingDepthsMetres.push_back(level + depthNoiseMetres);
    }
    table.leastMetres = !levels.empty() && *levels.begin() <= 0 ? *levels.begin() - 1 : 0;
    return DepthBands(std::move(table));
}

std::vector<ContourLabel> labelsAlong(const ChartLayers& layers, const DepthBands& bands)
{
    // Placing looks only at the lines and their levels, so one area without rings stands for each band.
    Isobaths lines{bands, {}, {}};
    for (Band band = 0; band <= bands.levelCount(); ++band) {
        lines.areas.push_back({band, {}});
    }
    for (const ContourFeature& contour : layers.contours) {
        const Band shoal = bands.levelAtOrBelow(contour.depthMetres);
        lines.edges.push_back({.points = contour.points, .left = shoal, .right = shoal + 1});
    }
    std::vector<ContourLabel> labels = placeContourLabels(lines, AreaLocator(lines), layers.scale);
    dropLabelsUnder(labels, layers.soundings, layers.scale);
    return labels;
}

/// The stretches of the safe areas' edges that they share with shallow areas.
std::vector<Polyline> edgesOfSafeWater(const ChartLayers& layers, double safetyContourMetres)
{
    std::vector<std::array<double, 4>> ofShallows;
    for (const AreaFeature& area : layers.areas) {
        for (const Ring& ring :
             area.leastMetres < safetyContourMetres ? std::span(area.polygon.rings) : std::span<const Ring>()) {
            for (std::size_t i = 1; i < ring.size(); ++i) {
                ofShallows.push_back({ring[i].x, ring[i].y, ring[i - 1].x, ring[i - 1].y});
            }
        }
    }
    std::ranges::sort(ofShallows);
    std::vector<Polyline> lines;
    for (const AreaFeature& area : layers.areas) {
        for (const Ring& ring :
             area.leastMetres >= safetyContourMetres ? std::span(area.polygon.rings) : std::span<const Ring>()) {
            for (std::size_t i = 1; i < ring.size(); ++i) {
                if (std::ranges::binary_search(ofShallows,
                                               std::array{ring[i - 1].x, ring[i - 1].y, ring[i].x, ring[i].y})) {
                    if (lines.empty() || lines.back().back() != ring[i - 1]) {
                        lines.push_back({ring[i - 1]});
                    }
                    lines.back().push_back(ring[i]);
                }
            }
        }
    }
    return lines;
}

/// The lines in stretches that are approximate where the contours under them are.
std::vector<ContourFeature> asAccurateAs(std::span<const ContourFeature> contours, const std::vector<Polyline>& lines)
{
    std::set<std::pair<double, double>> doubtful;
    for (const ContourFeature& contour : contours) {
        for (const Point point : contour.isApproximate ? std::span(contour.points) : std::span<const Point>()) {
            doubtful.emplace(point.x, point.y);
        }
    }
    std::vector<ContourFeature> stretches;
    for (const Polyline& line : lines) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            const bool isApproximate =
                doubtful.contains({line[i - 1].x, line[i - 1].y}) && doubtful.contains({line[i].x, line[i].y});
            if (i == 1 || stretches.back().isApproximate != isApproximate) {
                stretches.push_back({{line[i - 1]}, 0, isApproximate});
            }
            stretches.back().points.push_back(line[i]);
        }
    }
    return stretches;
}

std::vector<ContourLabel> clearOfSymbols(std::vector<ContourLabel> labels, const ChartLayers& layers)
{
    if (const auto symbols = symbolsOf(layers.dangers, layers.scale)) {
        std::erase_if(
            labels, [&](const ContourLabel& label) { return symbols->touch(Figure(label.depthMetres), label.centre); });
    }
    return labels;
}

} // namespace

StyledLayers::StyledLayers(std::shared_ptr<const ChartLayers> chart, double safetyContour)
    : layers(std::move(chart)), safetyContourMetres(safetyContour), bands(bandsBetweenContours(*layers)),
      labels(clearOfSymbols(layers->labels.empty() ? labelsAlong(*layers, bands) : layers->labels, *layers)),
      safetyLines(asAccurateAs(layers->contours, edgesOfSafeWater(*layers, safetyContour)))
{
    // A file may have no areas, or areas that share no vertices.
    if (safetyLines.empty()) {
        for (const ContourFeature& contour : layers->contours) {
            if (bands.levelAtOrBelow(contour.depthMetres) == bands.levelAtOrBelow(safetyContour)) {
                safetyLines.push_back(contour);
            }
        }
    }
}

StyledLayers::StyledLayers(const Chart& chart)
    : layers(std::make_shared<const ChartLayers>(layersOf(chart))), safetyContourMetres(chart.safetyContourMetres),
      bands(chart.isobaths.bands), labels(clearOfSymbols(chart.labels, *layers))
{
    const Isobaths& isobaths = chart.isobaths;
    std::vector<Polyline> lines;
    for (const IsobathEdge& edge : isobaths.edges) {
        if (edge.isContour() && bands.leastMetres(isobaths.areas[edge.left].band) < safetyContourMetres &&
            isobaths.areas[edge.right].band > bands.levelAtOrBelow(safetyContourMetres)) {
            std::ranges::move(edge.drawnLines(), std::back_inserter(lines));
        }
    }
    safetyLines = asAccurateAs(layers->contours, lines);
}

StyledLayers shownStyled(const Compilation& compilation)
{
    return subjectOf(compilation.draft) == Subject::Compiled
               ? StyledLayers(*compilation.chart)
               : StyledLayers(shownLayers(compilation), compilation.draft.project.settings.safetyContourMetres);
}

Polygons groundOf(const ChartLayers& layers)
{
    return layers.coverage.empty() ? Polygons{polygonOf(boundsOf(layers).grown(layers.scale.metres(1)))}
                                   : layers.coverage;
}

} // namespace leadline
