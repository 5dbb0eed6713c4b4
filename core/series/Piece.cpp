#include "core/series/Piece.h"

#include "core/base/DisjointSets.h"
#include "core/base/Shape.h"
#include "core/series/Patches.h"

#include <set>

namespace leadline::series {
namespace {

/// A figure that safety asks for, and that the cell beyond the border may not have chosen, is offered to it.
constexpr double offeredFiguresMm = 5;
/// Deeper water that patches have closed in is filled up to this size.
constexpr double pocketSquareMm = 2;

std::vector<Patch> shortfallOf(const Tiling& tiling, const RankedGround& required)
{
    constexpr double roundingSteps = 3;
    std::vector<Patch> patches;
    for (const auto& [rank, ground] : required) {
        const Polygons deeper = groundWhere(tiling, [least = rank](const Cover& cover) { return cover.rank > least; });
        if (deeper.empty() || ground.empty()) {
            continue;
        }
        const Shape shortfall = Shape(ground).madeValid().intersected(Shape(deeper));
        for (Polygon& polygon :
             Shape(shortfall.polygons()).buffered(roundingSteps, Shape::Corners::Mitred).polygons()) {
            for (Ring& ring : polygon.rings) {
                std::ranges::transform(ring, ring.begin(), rounded);
            }
            patches.push_back({std::move(polygon), rank});
        }
    }
    return patches;
}

void addPartsWithin(const Danger& danger, const Box& box, std::vector<Danger>& parts)
{
    const Footprint& whole = danger.footprint;
    const auto add = [&](std::vector<Polyline> runs) {
        for (Polyline& run : runs) {
            std::ranges::transform(run, run.begin(), rounded);
        }
        if (!runs.empty()) {
            parts.emplace_back(danger).footprint.runs = std::move(runs);
        }
    };
    if (whole.kind == Footprint::Kind::Point) {
        std::vector<Polyline> runs = whole.runs;
        std::erase_if(runs, [&](const Polyline& run) { return !owns(box, run.front()); });
        add(std::move(runs));
    } else if (owns(box, whole.bounds().min) && owns(box, whole.bounds().max)) {
        parts.push_back(danger);
    } else if (whole.kind == Footprint::Kind::Line) {
        std::vector<Polyline> runs = Shape(whole.runs).intersected(Shape(polygonOf(box))).lines();
        std::erase_if(runs, [&](const Polyline& run) { return run.size() < 2 || !owns(box, boundsOf(run).max); });
        add(std::move(runs));
    } else {
        for (Polygon& polygon : Shape(Polygon{whole.runs}).madeValid().intersected(Shape(polygonOf(box))).polygons()) {
            add(std::move(polygon.rings));
        }
    }
}

/// With a vertex every few millimetres, so that a parallel stays one in any projection.
Ring outlineOf(const Box& box, const Agreement& agreement, ChartScale scale)
{
    const double spacing = 10'000 * std::ceil(scale.denominator / 50'000);
    const std::array<Border, 4> borders = bordersOf(box);
    Ring ring;
    for (std::size_t side = 0; side < borders.size(); ++side) {
        const Border& border = borders[side];
        const double origin = dot(border.start, border.along);
        for (const Reach& reach : agreement.reaches[side]) {
            ring.push_back(reach.from);
            // None stands near the end of a line, which rounding would lead through it.
            const double first = std::ceil((origin + border.offsetOf(reach.from)) / spacing + 0.2);
            const double last = std::floor((origin + border.offsetOf(reach.to)) / spacing - 0.2);
            for (int i = 0; first + i <= last; ++i) {
                ring.push_back(border.at((first + i) * spacing - origin));
            }
        }
    }
    ring.push_back(ring.front());
    return ring;
}

/// Rounding can leave a sliver on the border on the wrong side of a patch's edge. It is what the border says.
void settleSlivers(Tiling& tiling, const Agreement& agreement)
{
    const std::array<Border, 4> borders = bordersOf(tiling.box);
    for (std::size_t face = 0; face < tiling.faces.size(); ++face) {
        const Ring& ring = tiling.faces[face].rings.front();
        if (areaOf(tiling.faces[face]) > lengthOf(ring)) {
            continue;
        }
        for (std::size_t side = 0; side < borders.size(); ++side) {
            const Border& border = borders[side];
            const auto edge = std::ranges::adjacent_find(
                ring, [&](Point a, Point b) { return border.heightOf(a) == 0 && border.heightOf(b) == 0; });
            if (edge == ring.end()) {
                continue;
            }
            const Reach& agreed = *std::ranges::upper_bound(agreement.reaches[side], border.offsetOf(*edge), {},
                                                            [&](const Reach& r) { return border.offsetOf(r.to); });
            Cover& cover = tiling.covers[face];
            cover.rank = agreed.rank;
            if (!agreed.isDredged) {
                cover.dredgedMetres.reset();
            }
        }
    }
}

void fillPockets(Tiling& tiling, std::span<const Patch> patches, ChartScale scale)
{
    const Adjacency adjacency(tiling);
    DisjointSets areas(tiling.faces.size());
    for (const Adjacency::Side& side : adjacency.sides()) {
        if (side.right != Adjacency::outside && tiling.covers[side.left].rank == tiling.covers[side.right].rank) {
            areas.join(static_cast<std::uint32_t>(side.left), static_cast<std::uint32_t>(side.right));
        }
    }
    struct Area {
        double squareSteps = 0;
        Box bounds = {};
        bool isOnBorder = false;
        /// The deepest of the shoaler bands beside it.
        std::optional<Rank> around = {};
    };
    std::vector<Area> sums(tiling.faces.size());
    const auto sumOf = [&](std::size_t face) -> Area& { return sums[areas.groupOf(static_cast<std::uint32_t>(face))]; };
    for (const Adjacency::Side& side : adjacency.sides()) {
        Area& area = sumOf(side.left);
        area.squareSteps += cross(side.from - tiling.box.min, side.to - side.from) / 2;
        area.bounds.add(side.from);
        if (side.right == Adjacency::outside) {
            area.isOnBorder = true;
        } else if (const Cover& beside = tiling.covers[side.right];
                   beside.isWater() && beside.rank < tiling.covers[side.left].rank) {
            area.around = std::max(area.around.value_or(beside.rank), beside.rank);
        }
    }
    const Point millimetre = Ruler(scale, tiling.box.centre().y).steps(1);
    for (std::size_t face = 0; face < tiling.faces.size(); ++face) {
        const Area& area = sumOf(face);
        const auto touches = [&](const Patch& patch) {
            return boundsOf(patch.polygon.rings.front()).intersects(area.bounds);
        };
        if (area.around && !area.isOnBorder && area.squareSteps < pocketSquareMm * millimetre.x * millimetre.y &&
            std::ranges::any_of(patches, touches)) {
            tiling.covers[face].rank = *area.around;
        }
    }
}

/// Of two lines that meet, one stops a vertex short. This gives one to each that would otherwise lose its end on the
/// border.
void divideConvergingEnds(Tiling& tiling)
{
    const Adjacency adjacency(tiling);
    const Box inside = tiling.box.grown(-1);
    std::map<std::pair<double, double>, std::vector<Point>> endsByVertex;
    for (const Adjacency::Side& side : adjacency.sides()) {
        if (!inside.contains(side.from) && inside.contains(side.to) &&
            tiling.covers[side.left].rank != tiling.covers[side.right].rank) {
            endsByVertex[orderOf(side.to)].push_back(side.from);
        }
    }
    std::erase_if(endsByVertex, [](const auto& entry) { return entry.second.size() < 2; });
    const auto converges = [&](Point end, Point vertex) {
        const auto found = endsByVertex.find(orderOf(vertex));
        return found != endsByVertex.end() && std::ranges::count(found->second, end) > 0;
    };
    for (Polygon& face : tiling.faces) {
        for (Ring& ring : face.rings) {
            for (std::size_t i = ring.size() - 1; i > 0; --i) {
                const Point middle = rounded((ring[i - 1] + ring[i]) * 0.5);
                if ((converges(ring[i - 1], ring[i]) || converges(ring[i], ring[i - 1])) &&
                    inside.grown(-1).contains(middle)) {
                    ring.insert(ring.begin() + static_cast<std::ptrdiff_t>(i), middle);
                }
            }
        }
    }
}

void addAreas(const Tiling& tiling, const Bands& bands, ChartLayers& layers)
{
    std::set<Rank> ranks;
    std::set<double> dredgedDepths;
    std::set<Confidence> zones;
    for (const Cover& cover : tiling.covers) {
        if (cover.dredgedMetres) {
            dredgedDepths.insert(*cover.dredgedMetres);
        } else if (cover.isWater()) {
            ranks.insert(cover.rank);
        }
        zones.insert(cover.confidence);
    }
    for (const Rank rank : ranks) {
        for (Polygon& polygon :
             groundWhere(tiling, [&](const Cover& c) { return c.rank == rank && !c.dredgedMetres; })) {
            layers.areas.push_back({std::move(polygon), bands.leastOf(rank), bands.greatestOf(rank)});
        }
    }
    for (const double depth : dredgedDepths) {
        for (Polygon& polygon : groundWhere(tiling, [&](const Cover& c) { return c.dredgedMetres == depth; })) {
            layers.areas.push_back({std::move(polygon), depth, std::nullopt, true});
        }
    }
    for (const Confidence zone : zones) {
        for (Polygon& polygon :
             groundWhere(tiling, [&](const Cover& c) { return c.rank >= unsurveyedRank && c.confidence == zone; })) {
            layers.zones.push_back({std::move(polygon), zone});
        }
    }
    layers.land = groundWhere(tiling, [](const Cover& cover) { return cover.rank == landRank; });
    layers.withoutDepths = groundWhere(tiling, [](const Cover& cover) { return cover.rank == unsurveyedRank; });
    layers.coverage = groundWhere(tiling, [](const Cover& cover) { return cover.rank >= unsurveyedRank; });
}

} // namespace

Piece pieceOf(const ChartLayers& chart, const Box& box, const Bands& bands, const RankedGround& required)
{
    Piece piece{cutOut(chart, box, bands), chart.contours};
    if (const std::vector<Patch> patches = shortfallOf(piece.tiling, required); !patches.empty()) {
        piece.tiling = merged(patched(piece.tiling, patches, polygonOf(box).rings.front()));
    }
    for (const Danger& danger : chart.dangers) {
        addPartsWithin(danger, box, piece.dangers);
    }
    return piece;
}

Rim rimOf(const Piece& piece, const ChartLayers& chart)
{
    const Box& box = piece.tiling.box;
    Rim rim{box, reachesOf(piece.tiling), endsOf(piece.contours, box)};
    const Box near = grownByMm(box, chart.scale, offeredFiguresMm);
    std::ranges::copy_if(chart.soundings, std::back_inserter(rim.figures), [&](const ChartedSounding& figure) {
        const bool isForSafety =
            figure.role == Role::Shoal || figure.role == Role::Controlling || figure.role == Role::Supporting;
        return owns(box, figure.position) || (isForSafety && near.contains(figure.position));
    });
    return rim;
}

ChartLayers joined(const Piece& piece, const Agreement& agreement, const Bands& bands, ChartScale scale)
{
    const std::vector<Patch> patches = patchesFor(piece.tiling, agreement, scale);
    Tiling tiling = patched(piece.tiling, patches, outlineOf(piece.tiling.box, agreement, scale));
    settleSlivers(tiling, agreement);
    fillPockets(tiling, patches, scale);
    divideConvergingEnds(tiling);
    ChartLayers layers{.scale = scale, .reference = {}, .soundings = agreement.figures, .dangers = piece.dangers};
    addAreas(tiling, bands, layers);
    layers.contours = contoursOf(tiling, piece, agreement, bands, scale);
    return layers;
}

} // namespace leadline::series
