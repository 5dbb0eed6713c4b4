#include "core/soundings/Validation.h"

#include "core/soundings/ChartSelection.h"
#include "core/soundings/TriangleTest.h"

#include <set>

namespace leadline {

Validation validate(const ScaledSoundings& sheet, std::span<const ChartedSounding> charted, const Isobaths* isobaths,
                    const Progress& progress)
{
    const Selection selection = selectionOf(sheet, charted);
    std::set<std::size_t> overlapping;
    for (const auto& [a, b] : findOverlaps(charted, sheet.scale)) {
        overlapping.insert({a, b});
    }
    PointCloud points;
    for (const Pick pick : selection) {
        points.add(sheet.at(pick.id), sheet.depth(pick.id));
    }
    Validation result{charted.size(),
                      TriangleTest(sheet).violations(selection, progress).size(),
                      overlapping.size(),
                      charted.size() - selection.size(),
                      roughnessMetres(points, progress),
                      {},
                      {}};
    if (isobaths != nullptr) {
        result.hiddenShoals = findHiddenShoals(sheet, selection, *isobaths, progress).size();
        result.edgeViolations =
            TriangleTest(sheet, pointsOfContours(*isobaths, sheet.scale)).edgeViolations(selection).size();
    }
    return result;
}

double roughnessMetres(const PointCloud& points, const Progress& progress)
{
    if (points.size() < 3) {
        return 0;
    }
    const Triangulation triangulation(points.positions, {}, progress);
    double total = 0;
    std::vector<VertexId> ring;
    for (VertexId vertex = 0; vertex < points.size(); ++vertex) {
        triangulation.neighboursOf(vertex, ring);
        double sum = 0;
        double squares = 0;
        for (const VertexId neighbour : ring) {
            const double difference = points.depths[neighbour] - points.depths[vertex];
            sum += difference;
            squares += difference * difference;
        }
        const double count = static_cast<double>(ring.size()) + 1;
        total += std::sqrt(std::max(0.0, squares / count - sum * sum / (count * count)));
    }
    return total / static_cast<double>(points.size());
}

double roughnessMetres(const Soundings& soundings, const Progress& progress)
{
    return roughnessMetres(soundings.withoutRepeats(), progress);
}

Selection selectionOf(const ScaledSoundings& sheet, std::span<const ChartedSounding> charted)
{
    Selection selection;
    for (const ChartedSounding& sounding : charted) {
        const auto id = sheet.soundings.shoalestNear(sounding.position, 1e-3);
        if (id && sheet.charted(*id) == sounding.chartedMetres) {
            selection.push_back({*id, sounding.role});
        }
    }
    return selection;
}

std::vector<std::pair<std::size_t, std::size_t>> findOverlaps(std::span<const ChartedSounding> charted,
                                                              ChartScale scale)
{
    std::vector<Polyline> dots;
    for (const ChartedSounding& sounding : charted) {
        dots.push_back({sounding.position, sounding.position});
    }
    const SegmentIndex index(dots);
    return collect<std::pair<std::size_t, std::size_t>>(
        charted.size(),
        [&](std::size_t own, auto& found) {
            const Figure figure(charted[own].chartedMetres);
            index.forSegments(
                Box::around(charted[own].position, scale.metres(2 * figureReachMm)), [&](const Segment& other) {
                    const Point offsetMm = (other.from - charted[own].position) * scale.millimetres(1);
                    if (other.line > own && figure.meets(Figure(charted[other.line].chartedMetres), offsetMm, 0)) {
                        found.emplace_back(own, other.line);
                    }
                });
        },
        512);
}

} // namespace leadline
