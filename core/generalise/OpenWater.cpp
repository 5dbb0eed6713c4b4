#include "core/generalise/OpenWater.h"

#include <unordered_map>

namespace leadline {
namespace {

struct ContourEnd {
    std::uint32_t ring;
    std::uint32_t side;
    double share;
    bool isStart;
    const Polyline* contour;

    Point position() const { return isStart ? contour->front() : contour->back(); }
};

} // namespace

std::vector<OpenWater> waterAlongOutline(const CutRings& shoals, const LevelContext& context)
{
    std::vector<ContourEnd> ends;
    for (std::size_t ring = 0; ring < shoals.size(); ++ring) {
        for (const RingPart& part : shoals[ring]) {
            if (!part.isInside || shoals[ring].size() == 1) {
                continue;
            }
            for (const bool isStart : {true, false}) {
                const Point at = isStart ? part.points.front() : part.points.back();
                const Segment& side = *context.survey.coverage.outline.nearest(at, context.tolerances.hair);
                ends.push_back({side.line, side.index, shareAlong(at, side.from, side.to), isStart, &part.points});
            }
        }
    }
    std::ranges::stable_sort(ends, {}, [](const ContourEnd& end) { return std::tie(end.ring, end.side, end.share); });
    std::vector<OpenWater> stretches;
    for (std::size_t i = 0, firstOfRing = 0; i < ends.size(); ++i) {
        const ContourEnd& from = ends[i];
        firstOfRing = ends[firstOfRing].ring == from.ring ? firstOfRing : i;
        const bool wraps = i + 1 == ends.size() || ends[i + 1].ring != from.ring;
        const ContourEnd& to = ends[wraps ? firstOfRing : i + 1];
        if (from.isStart && !to.isStart) {
            const Ring& outline = context.outline[from.ring];
            const std::size_t sides = outline.size() - 1;
            Polyline points{from.position()};
            for (std::size_t corner = from.side + 1; corner <= to.side + (wraps ? sides : 0); ++corner) {
                points.push_back(outline[corner < sides ? corner : corner - sides]);
            }
            points.push_back(to.position());
            stretches.push_back({std::move(points), from.contour, to.contour});
        }
    }
    return stretches;
}

std::vector<Ring> ringsOfWater(std::span<const OpenWater> stretches)
{
    std::unordered_map<const Polyline*, const OpenWater*> unused;
    for (const OpenWater& stretch : stretches) {
        unused.emplace(stretch.starting, &stretch);
    }
    std::vector<Ring> rings;
    for (const OpenWater& first : stretches) {
        Ring ring;
        for (auto next = unused.extract(first.starting); next; next = unused.extract(next.mapped()->ending)) {
            const OpenWater& stretch = *next.mapped();
            ring.insert(ring.end(), stretch.points.begin() + (ring.empty() ? 0 : 1), stretch.points.end());
            ring.insert(ring.end(), stretch.ending->rbegin() + 1, stretch.ending->rend());
        }
        if (isClosed(ring)) {
            rings.push_back(std::move(ring));
        }
    }
    return rings;
}

} // namespace leadline
