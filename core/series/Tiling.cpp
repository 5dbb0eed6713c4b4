#include "core/series/Tiling.h"

#include "core/base/Parallel.h"
#include "core/base/Shape.h"
#include "core/checks/PolygonIndex.h"
#include "core/exchange/Faces.h"

namespace leadline::series {
namespace {

/// Clear of the edges if there is room, since rounding has moved those a little from the lines that they came from.
Point pointWithin(const Polygon& face)
{
    const SegmentIndex outline(face.rings);
    for (const Segment& side : outline.segments()) {
        const Point inside = lerp(side.from, side.to, 0.5) + turnedLeft(normalised(side.to - side.from)) * 3;
        if (outline.nearest(inside, 2) == nullptr && outline.encloses(inside)) {
            return inside;
        }
    }
    // The middle of its longest side, and half way across from there.
    const Segment longest = std::ranges::max(outline.segments(), {},
                                             [](const Segment& side) { return lengthSquared(side.to - side.from); });
    const Point middle = lerp(longest.from, longest.to, 0.5);
    const Point inwards = turnedLeft(normalised(longest.to - longest.from));
    double across = 4;
    while (across > 1e-6 &&
           !(outline.encloses(middle + inwards * across) && outline.encloses(middle + inwards * (across / 2)))) {
        across /= 2;
    }
    return middle + inwards * (across / 2);
}

/// The faces that the lines make within the box.
Tiling tilingOf(const std::vector<Polyline>& lines, const Box& box, const std::function<Cover(Point)>& coverAt)
{
    Tiling tiling{box, arrange(lines).faces};
    std::erase_if(tiling.faces, [&](const Polygon& face) {
        const Box bounds = boundsOf(face.rings.front());
        return !box.contains(bounds.min) || !box.contains(bounds.max);
    });
    tiling.covers = collect<Cover>(
        tiling.faces.size(),
        [&](std::size_t face, std::vector<Cover>& found) { found.push_back(coverAt(pointWithin(tiling.faces[face]))); },
        8);
    return tiling;
}

Cover coverOf(const LayerIndex& index, const Bands& bands, Point point)
{
    if (index.land.covers(point)) {
        return {landRank};
    }
    Cover cover{bands.deepestRank() + 1};
    std::vector<std::size_t> areas = index.areas.at(point);
    const auto isDredged = [&](std::size_t area) { return index.layers.areas[area].isDredged; };
    if (std::ranges::all_of(areas, isDredged) && !index.withoutDepths.covers(point)) {
        // A sliver that rounding has opened goes to the shoalest area beside it.
        areas = index.areas.at(point, 1);
    }
    for (const std::size_t id : areas) {
        const AreaFeature& area = index.layers.areas[id];
        if (area.isDredged) {
            cover.dredgedMetres = area.leastMetres;
        } else {
            cover.rank = std::min(cover.rank, bands.rankOf(promiseOf(area)));
        }
    }
    if (cover.rank > bands.deepestRank()) {
        if (!index.withoutDepths.covers(point)) {
            return {noDataRank};
        }
        cover = {unsurveyedRank};
    }
    std::vector<std::size_t> zones = index.zones.at(point);
    if (zones.empty()) {
        zones = index.zones.at(point, 2);
    }
    if (!zones.empty()) {
        cover.confidence = index.layers.zones[zones.front()].confidence;
    }
    return cover;
}

/// Leaves out the segments that cannot reach the box.
void addNear(const Polygon& polygon, const Box& box, std::vector<Polyline>& lines)
{
    for (const Ring& ring : polygon.rings) {
        bool continues = false;
        for (std::size_t i = 0; i + 1 < ring.size(); ++i) {
            const bool isNear = Segment{ring[i], ring[i + 1]}.bounds().intersects(box.grown(2));
            if (isNear && !continues) {
                lines.push_back({ring[i]});
            }
            if (isNear) {
                lines.back().push_back(ring[i + 1]);
            }
            continues = isNear;
        }
    }
}

} // namespace

Rank Bands::rankOf(double promisedMetres) const
{
    return firstBandRank + static_cast<Rank>(std::ranges::upper_bound(levelsMetres, promisedMetres + depthNoiseMetres) -
                                             levelsMetres.begin());
}

double Bands::leastOf(Rank rank) const
{
    return rank == firstBandRank ? leastMetres : levelsMetres[rank - firstBandRank - 1];
}

double Bands::greatestOf(Rank rank) const
{
    return rank == deepestRank() ? greatestMetres : levelsMetres[rank - firstBandRank];
}

Tiling cutOut(const ChartLayers& chart, const Box& box, const Bands& bands)
{
    std::vector<Polyline> lines = polygonOf(box).rings;
    const auto add = [&](const Polygon& polygon) { addNear(polygon, box, lines); };
    std::ranges::for_each(chart.areas, add, &AreaFeature::polygon);
    std::ranges::for_each(chart.zones, add, &ConfidenceZone::polygon);
    std::ranges::for_each(chart.land, add);
    std::ranges::for_each(chart.withoutDepths, add);
    const LayerIndex index(chart);
    return merged(tilingOf(lines, box, [&](Point point) { return coverOf(index, bands, point); }));
}

Tiling patched(const Tiling& tiling, std::span<const Patch> patches, const Ring& outline)
{
    std::vector<Polyline> lines = ringsOf(tiling.faces);
    lines.push_back(outline);
    Polygons patchPolygons;
    patchPolygons.reserve(patches.size());
    for (const Patch& patch : patches) {
        patchPolygons.push_back(patch.polygon);
        lines.insert(lines.end(), patch.polygon.rings.begin(), patch.polygon.rings.end());
    }
    const PolygonIndex before(tiling.faces);
    const PolygonIndex patchIndex(patchPolygons);
    return tilingOf(lines, tiling.box, [&](Point point) {
        std::vector<std::size_t> faces = before.at(point);
        if (faces.empty()) {
            faces = before.at(point, 1);
        }
        Cover cover = faces.empty() ? Cover{} : tiling.covers[faces.front()];
        for (const std::size_t id : patchIndex.at(point)) {
            const std::optional<Rank> rank = patches[id].rank;
            cover.rank = std::min(cover.rank, rank.value_or(cover.rank));
            if (!rank) {
                cover.dredgedMetres.reset();
            }
        }
        return cover.isWater()
                   ? cover
                   : Cover{cover.rank, {}, cover.rank == unsurveyedRank ? cover.confidence : Confidence::Unassessed};
    });
}

Tiling merged(const Tiling& tiling)
{
    std::map<std::tuple<Rank, std::optional<double>, Confidence>, std::vector<std::size_t>> alike;
    for (std::size_t face = 0; face < tiling.faces.size(); ++face) {
        const auto& [rank, dredgedMetres, confidence] = tiling.covers[face];
        alike[{rank, dredgedMetres, confidence}].push_back(face);
    }
    Tiling result{tiling.box};
    for (const auto& [cover, faces] : alike) {
        std::ranges::move(dissolved(tiling.faces, faces), std::back_inserter(result.faces));
        result.covers.resize(result.faces.size(), tiling.covers[faces.front()]);
    }
    return result;
}

Polygons groundWhere(const Tiling& tiling, const std::function<bool(const Cover&)>& test)
{
    std::vector<std::size_t> faces;
    for (std::size_t face = 0; face < tiling.faces.size(); ++face) {
        if (test(tiling.covers[face])) {
            faces.push_back(face);
        }
    }
    return faces.empty() ? Polygons{} : dissolved(tiling.faces, faces);
}

Adjacency::Adjacency(const Tiling& tiling)
{
    for (std::size_t face = 0; face < tiling.faces.size(); ++face) {
        for (const Ring& ring : tiling.faces[face].rings) {
            for (std::size_t i = 0; i + 1 < ring.size(); ++i) {
                m_sides.push_back({ring[i], ring[i + 1], face});
            }
        }
    }
    std::ranges::sort(m_sides, {}, [](const Side& side) { return std::pair(orderOf(side.from), orderOf(side.to)); });
    for (Side& side : m_sides) {
        const std::span<const Side> back = leaving(side.to);
        if (const auto twin = std::ranges::find(back, side.from, &Side::to); twin != back.end()) {
            side.right = twin->left;
        }
    }
}

std::span<const Adjacency::Side> Adjacency::leaving(Point vertex) const
{
    const auto found =
        std::ranges::equal_range(m_sides, orderOf(vertex), {}, [](const Side& side) { return orderOf(side.from); });
    return {found.begin(), found.end()};
}

} // namespace leadline::series
