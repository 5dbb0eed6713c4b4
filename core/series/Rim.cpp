#include "core/series/Rim.h"

#include <set>

namespace leadline::series {
namespace {

/// Around a corner where cells disagree, so that no contour ends in it.
constexpr double cornerReachMm = 0.7;
/// Two cells that both leave a crowded line out this near to its end go on doing so.
constexpr double drawnReachMm = 3;

void turn(Rim& rim, Point by)
{
    rim.box = {rim.box.min + by, rim.box.max + by};
    for (Reach& reach : rim.reaches) {
        reach.from = reach.from + by;
        reach.to = reach.to + by;
    }
    for (ContourEnd& end : rim.ends) {
        end.at = end.at + by;
    }
    for (ChartedSounding& figure : rim.figures) {
        figure.position = figure.position + by;
    }
    for (Point& position : rim.removed) {
        position = position + by;
    }
}

/// Claims on the borders that meet in a corner, if the cells there chart it differently.
void addCornerClaims(std::span<const Rim> rims, Point corner, ChartScale scale, std::vector<Reach>& claims)
{
    std::set<Rank> ranks;
    for (const Rim& rim : rims) {
        for (const Reach& reach : rim.reaches) {
            if (Segment{reach.from, reach.to}.bounds().contains(corner)) {
                ranks.insert(reach.rank);
            }
        }
    }
    if (ranks.size() > 1) {
        const Point size = rounded(Ruler(scale, corner.y).steps(cornerReachMm)) + Point{4, 4};
        for (const Point arm : {Point{size.x, 0}, Point{0, size.y}}) {
            claims.push_back({corner - arm, corner + arm, *ranks.begin(), true});
        }
    }
}

std::vector<Reach> leastAlong(const Border& border, std::span<const Reach> claims)
{
    // From each offset to the next.
    std::map<double, std::pair<Rank, bool>> least{{0, {std::numeric_limits<Rank>::max(), true}}};
    const auto cutAt = [&](double offset) {
        return least.emplace(offset, std::prev(least.upper_bound(offset))->second).first;
    };
    cutAt(border.lengthSteps);
    for (const Reach& claim : claims) {
        if (border.heightOf(claim.from) != 0 || border.heightOf(claim.to) != 0) {
            continue;
        }
        const auto [from, to] = std::minmax({std::clamp(border.offsetOf(claim.from), 0.0, border.lengthSteps),
                                             std::clamp(border.offsetOf(claim.to), 0.0, border.lengthSteps)});
        const auto end = cutAt(to);
        for (auto stretch = cutAt(from); stretch != end; ++stretch) {
            stretch->second = {std::min(stretch->second.first, claim.rank), stretch->second.second && claim.isDredged};
        }
    }
    std::vector<Reach> reaches;
    for (auto stretch = least.begin(); std::next(stretch) != least.end(); ++stretch) {
        const Rank rank = stretch->second.first;
        const bool isDredged = stretch->second.second && rank >= firstBandRank;
        if (reaches.empty() || reaches.back().rank != rank || reaches.back().isDredged != isDredged) {
            reaches.push_back({border.at(stretch->first), {}, rank, isDredged});
        }
        reaches.back().to = border.at(std::next(stretch)->first);
    }
    return reaches;
}

bool isDrawnNear(std::span<const Rim> rims, Point at, double levelMetres, ChartScale scale)
{
    const Ruler ruler(scale, at.y);
    const auto isNear = [&](const ContourEnd& end) {
        return end.depthMetres == levelMetres && ruler.lengthMm(end.at - at) < drawnReachMm;
    };
    const auto meetsHere = [&](const Rim& rim) { return rim.box.contains(at); };
    // Where one cell has no such boundary at all, the other's is no crowded line that was left out.
    return std::ranges::any_of(
               rims, [&](const Rim& rim) { return meetsHere(rim) && std::ranges::any_of(rim.ends, isNear); }) ||
           std::ranges::none_of(rims, [&](const Rim& rim) {
               return meetsHere(rim) && std::ranges::count(rim.reaches, at, &Reach::from) > 0;
           });
}

} // namespace

std::array<Border, 4> bordersOf(const Box& box)
{
    return {{{box.min, {1, 0}, box.width()},
             {{box.max.x, box.min.y}, {0, 1}, box.height()},
             {box.max, {-1, 0}, box.width()},
             {{box.min.x, box.max.y}, {0, -1}, box.height()}}};
}

std::vector<Reach> reachesOf(const Tiling& tiling)
{
    std::vector<Reach> segments;
    const Box inside = tiling.box.grown(-0.25);
    for (std::size_t face = 0; face < tiling.faces.size(); ++face) {
        const Cover& cover = tiling.covers[face];
        const Ring& ring = tiling.faces[face].rings.front();
        for (std::size_t i = 0; i + 1 < ring.size(); ++i) {
            if (!inside.contains(lerp(ring[i], ring[i + 1], 0.5))) {
                segments.push_back({ring[i], ring[i + 1], cover.rank, cover.dredgedMetres.has_value()});
            }
        }
    }
    std::vector<Reach> reaches;
    for (const Border& border : bordersOf(tiling.box)) {
        std::ranges::copy(leastAlong(border, segments), std::back_inserter(reaches));
    }
    return reaches;
}

std::vector<ContourEnd> endsOf(std::span<const ContourFeature> contours, const Box& box)
{
    std::vector<ContourEnd> ends;
    for (const Border& border : bordersOf(box)) {
        for (const ContourFeature& contour : contours) {
            for (std::size_t i = 0; i + 1 < contour.points.size(); ++i) {
                const double from = border.heightOf(contour.points[i]);
                const double to = border.heightOf(contour.points[i + 1]);
                if (from != to && from * to <= 0) {
                    const Point at = rounded(lerp(contour.points[i], contour.points[i + 1], from / (from - to)));
                    if (box.contains(at)) {
                        ends.push_back({at, contour.depthMetres});
                    }
                }
            }
        }
    }
    return ends;
}

Agreement agree(const Rim& own, std::vector<Rim> neighbours, const Bands& bands, ChartScale scale,
                SoundingSpacing spacing)
{
    std::vector<Rim> rims = std::move(neighbours);
    rims.insert(rims.begin(), own);
    std::vector<Reach> claims;
    std::set<std::pair<double, double>> corners;
    for (Rim& rim : rims) {
        turn(rim, turnTowards(rim.box.centre().x, own.box.centre().x));
        claims.insert(claims.end(), rim.reaches.begin(), rim.reaches.end());
        for (const Border& border : bordersOf(rim.box)) {
            if (own.box.contains(border.start)) {
                corners.insert(orderOf(border.start));
            }
        }
    }
    for (const auto& [x, y] : corners) {
        addCornerClaims(rims, {x, y}, scale, claims);
    }
    Agreement agreement;
    const std::array<Border, 4> borders = bordersOf(own.box);
    for (std::size_t side = 0; side < borders.size(); ++side) {
        const std::vector<Reach>& reaches = agreement.reaches[side] = leastAlong(borders[side], claims);
        for (std::size_t i = 1; i < reaches.size(); ++i) {
            const Reach& before = reaches[i - 1];
            const Reach& after = reaches[i];
            const Rank shoaler = std::min(before.rank, after.rank);
            if (before.rank != after.rank && shoaler >= firstBandRank && !before.isDredged && !after.isDredged &&
                isDrawnNear(rims, after.from, bands.greatestOf(shoaler), scale)) {
                agreement.drawnEnds.push_back(after.from);
            }
        }
    }
    agreement.figures = settleFigures(rims, scale, spacing);
    return agreement;
}

} // namespace leadline::series
