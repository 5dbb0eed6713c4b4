#include "core/generalise/TracedLevel.h"

namespace leadline {

TracedLevel::TracedLevel(const Isobaths& traced, int level, double millimetreMetres, const Recall& recall)
    : shoals(ChartGrid(millimetreMetres))
{
    std::vector<std::span<const Point>> lines;
    std::vector<std::span<const Point>> rim;
    for (const IsobathEdge& edge : traced.edges) {
        if (traced.areas[edge.left].band <= level && (!edge.isContour() || traced.areas[edge.right].band > level)) {
            (edge.isContour() ? lines : rim).emplace_back(edge.points);
        }
    }
    contours = LineRuns(lines, millimetreMetres);
    Fingerprint key = contours.fingerprintIn(Box::everything());
    for (const std::span<const Point> stretch : rim) {
        key.include(Fingerprint::of(stretch));
        lines.push_back(stretch);
    }
    shoals = *recall.once("shoals", key, [&](const Recall&) { return Ground(shoals.grid(), lines); });
}

} // namespace leadline
