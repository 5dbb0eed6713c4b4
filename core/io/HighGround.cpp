#include "core/io/HighGround.h"

#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/base/Triangulation.h"

#include <map>

namespace leadline {
namespace {

/// The rings around the vertices that are shoaler than the level, with those on the left.
std::vector<Ring> shoresAt(double levelMetres, const PointCloud& cloud, const Progress& progress)
{
    const auto isHigh = [&](VertexId vertex) { return cloud.depths[vertex] < levelMetres; };
    // From the side of a triangle that the shore enters by to the one it leaves by, each with its high end first.
    std::map<Edge, Edge> steps;
    for (const Triangle& triangle : Triangulation(cloud.positions, {}, progress).triangles()) {
        std::optional<Edge> entry;
        Edge exit{};
        for (std::size_t side = 0; side < 3; ++side) {
            const VertexId from = triangle[side];
            const VertexId to = triangle[(side + 1) % 3];
            if (isHigh(from) && !isHigh(to)) {
                entry = Edge{from, to};
            } else if (!isHigh(from) && isHigh(to)) {
                exit = {to, from};
            }
        }
        if (entry) {
            steps.emplace(*entry, exit);
        }
    }
    std::vector<Ring> rings;
    while (!steps.empty()) {
        progress.throwIfCancelled();
        Ring& ring = rings.emplace_back();
        for (auto step = steps.begin(); step != steps.end();) {
            const auto [high, low] = step->first;
            const double share = (levelMetres - cloud.depths[high]) / (cloud.depths[low] - cloud.depths[high]);
            // Off the soundings, so that each is clearly on one side and no rings touch.
            ring.push_back(lerp(cloud.positions[high], cloud.positions[low], std::clamp(share, 0.05, 0.95)));
            const Edge next = step->second;
            steps.erase(step);
            step = steps.find(next);
        }
        ring.push_back(ring.front());
    }
    return rings;
}

/// Each hole goes to the smallest ring around it.
Polygons nestedRings(std::vector<Ring> rings)
{
    std::ranges::sort(rings, {}, [](const Ring& ring) { return std::abs(signedArea(ring)); });
    Polygons polygons;
    std::vector<SegmentIndex> outlines;
    for (const Ring& ring : rings) {
        if (signedArea(ring) > 0) {
            polygons.push_back({{ring}});
            outlines.emplace_back(ring);
        }
    }
    for (const Ring& ring : rings) {
        for (std::size_t i = 0; i < outlines.size() && signedArea(ring) < 0; ++i) {
            if (outlines[i].bounds().contains(ring.front()) && outlines[i].encloses(ring.front())) {
                polygons[i].rings.push_back(ring);
                break;
            }
        }
    }
    return polygons;
}

} // namespace

Polygons groundAbove(double heightMetres, const Survey& survey, const Progress& progress)
{
    const Soundings& soundings = survey.soundings;
    if (!(soundings.leastDepthMetres() < -heightMetres)) {
        return {};
    }
    progress.report(Text::tr("Finding the land"));
    Box high;
    for (std::size_t id = 0; id < soundings.size(); ++id) {
        if (soundings.depths()[id] < -heightMetres) {
            high.add(soundings.positions()[id]);
        }
    }
    const Box near = high.grown(2 * survey.coverage.maxGapMetres);
    PointCloud cloud;
    soundings.forEachIn(near, [&](SoundingId id) {
        if (!soundings.isRepeat(id)) {
            cloud.add(soundings.positions()[id], soundings.depths()[id]);
        }
    });
    // Low ground far out on every side closes all the rings.
    const Polygon frame = polygonOf(near.grown(100 * distance(near.min, near.max)));
    for (const Point corner : std::span(frame.rings.front()).first(4)) {
        cloud.add(corner, -heightMetres);
    }
    const Shape surveyed = Shape(survey.coverage.polygons).intersected(Shape(polygonOf(near)));
    return Shape(nestedRings(shoresAt(-heightMetres, cloud, progress))).madeValid().intersected(surveyed).polygons();
}

} // namespace leadline
