#include "core/series/Patches.h"

#include <set>

namespace leadline::series {
namespace {

/// How far a contour is moved within its cell, for its end to meet another.
constexpr double contourBlendMm = 4;
/// Of ground that only the neighbour has, this much shows beyond the border.
constexpr double bulgeMm = 1;
/// The limits of the data give way by no more than this, since soundings lie just inside them.
constexpr double hairlineMm = 0.04;
constexpr double curveSpacingMm = 0.45;
/// A line keeps this far from a border until it ends there, or rounding could lay it on the border.
constexpr double clearanceSteps = 2;

/// A stretch of one border, with what the cell has there and what it should have.
struct Difference {
    double from = 0;
    double to = 0;
    Reach own;
    Reach agreed;
};

/// One kind of ground that may have to grow.
struct Growth {
    std::optional<Rank> rank;

    bool isBand() const { return rank && *rank >= firstBandRank; }
    bool holds(Rank other, bool isDredged) const
    {
        if (!rank) {
            return !isDredged;
        }
        return isBand() ? other >= firstBandRank && other <= *rank : other == *rank;
    }
    bool isLacking(const Difference& stretch) const
    {
        if (!rank) {
            return stretch.own.isDredged && !stretch.agreed.isDredged && stretch.agreed.rank >= firstBandRank;
        }
        return holds(stretch.agreed.rank, false) && stretch.own.rank > *rank;
    }
};

class BorderPatcher {
public:
    BorderPatcher(const Tiling& tiling, const Adjacency& adjacency, const Border& border, ChartScale scale)
        : m_tiling(tiling), m_adjacency(adjacency), m_border(border), m_ruler(scale, tiling.box.centre().y),
          m_inwardsPerMm(1 / m_ruler.lengthMm(turnedLeft(border.along))),
          m_alongPerMm(1 / m_ruler.lengthMm(border.along))
    {
    }

    void addPatches(std::span<const Reach> own, std::span<const Reach> agreed, std::vector<Patch>& patches)
    {
        const std::vector<Difference> stretches = differencesOf(own, agreed);
        std::set<std::optional<Rank>> kinds{std::nullopt};
        for (const Difference& stretch : stretches) {
            kinds.insert(stretch.agreed.rank);
            m_breaks.insert({stretch.from, stretch.to});
        }
        for (const std::optional<Rank> rank : kinds) {
            const Growth growth{rank};
            const auto isLacking = [&](const Difference& stretch) { return growth.isLacking(stretch); };
            for (auto first = stretches.begin();
                 (first = std::find_if(first, stretches.end(), isLacking)) != stretches.end();) {
                const auto last = std::find_if_not(first, stretches.end(), isLacking);
                // A level that both cells skip stays skipped.
                if (!rank || std::any_of(first, last, [&](const Difference& s) { return s.agreed.rank == *rank; })) {
                    patches.push_back({{{ringOver(first->from, std::prev(last)->to, growth)}}, rank});
                }
                first = last;
            }
        }
    }

private:
    std::vector<Difference> differencesOf(std::span<const Reach> own, std::span<const Reach> agreed) const
    {
        std::vector<Difference> stretches;
        double reached = 0;
        while (!own.empty() && !agreed.empty()) {
            const double ownEnd = m_border.offsetOf(own.front().to);
            const double agreedEnd = m_border.offsetOf(agreed.front().to);
            stretches.push_back({reached, std::min(ownEnd, agreedEnd), own.front(), agreed.front()});
            reached = stretches.back().to;
            own = own.subspan(ownEnd == reached ? 1 : 0);
            agreed = agreed.subspan(agreedEnd == reached ? 1 : 0);
        }
        return stretches;
    }

    bool isCorner(double offset) const { return offset == 0 || offset == m_border.lengthSteps; }

    /// The next vertex along the edge of the growing ground, which lies on the given hand.
    std::optional<Point> nextAlong(Point vertex, const Growth& growth, bool isOnTheLeft) const
    {
        for (const Adjacency::Side& side : m_adjacency.leaving(vertex)) {
            if (side.right == Adjacency::outside) {
                continue;
            }
            const Cover& inner = m_tiling.covers[isOnTheLeft ? side.left : side.right];
            const Cover& outer = m_tiling.covers[isOnTheLeft ? side.right : side.left];
            if (growth.holds(inner.rank, inner.dredgedMetres.has_value()) &&
                (growth.rank ? outer.rank > *growth.rank : outer.dredgedMetres.has_value())) {
                return side.to;
            }
        }
        return std::nullopt;
    }

    /// The cell's own line that leaves the border at an end of the patch, as far as it may be moved. It is only that
    /// point if there is none.
    Polyline lineFrom(double offset, const Growth& growth, bool isOnTheLeft, double lengthMm) const
    {
        const double highest = std::max((growth.isBand() ? contourBlendMm : hairlineMm) * m_inwardsPerMm, 4.0);
        const Box inside = m_tiling.box.grown(-0.5);
        Polyline line{m_border.at(offset)};
        while (lengthMm > 0 && !isCorner(offset) && (line.size() == 1 || inside.contains(line.back()))) {
            const Point from = line.back();
            const std::optional<Point> to = nextAlong(from, growth, isOnTheLeft);
            if (!to) {
                break;
            }
            if (m_border.heightOf(*to) > highest) {
                const double share =
                    (highest - m_border.heightOf(from)) / m_border.heightOf(*to - from + m_border.start);
                line.push_back(rounded(lerp(from, *to, share)));
                break;
            }
            lengthMm -= m_ruler.lengthMm(*to - from);
            line.push_back(*to);
        }
        return line;
    }

    double heightMmOver(double from, double to, const Growth& growth) const
    {
        const double flatness = isCorner(from) || isCorner(to) ? 2.5 : 4;
        return std::min(growth.isBand() ? bulgeMm : hairlineMm, (to - from) / m_alongPerMm / flatness);
    }

    /// From the start to the end, both left out.
    Polyline bulgeOver(double from, double to, const Growth& growth) const
    {
        const double heightMm = heightMmOver(from, to, growth);
        const double rampMm = std::min((to - from) / m_alongPerMm / 2, 3 * heightMm);
        const auto ramp = [&](double offset, double sense) {
            if (isCorner(offset)) {
                return Polyline{m_border.at(offset + sense * heightMm * m_alongPerMm, heightMm * m_inwardsPerMm)};
            }
            Polyline points;
            const int count = 1 + static_cast<int>(rampMm / curveSpacingMm);
            for (int i = 1; i <= count; ++i) {
                const double share = static_cast<double>(i) / count;
                points.push_back(m_border.at(offset + sense * share * rampMm * m_alongPerMm,
                                             share * (2 - share) * heightMm * m_inwardsPerMm));
            }
            return points;
        };
        Polyline curve = ramp(from, 1);
        std::ranges::reverse_copy(ramp(to, -1), std::back_inserter(curve));
        return curve;
    }

    /// The line, with its start moved along the border and its end left where it is. Both are left out.
    Polyline shifted(const Polyline& line, double bySteps) const
    {
        const double spacing = curveSpacingMm * std::max(m_alongPerMm, m_inwardsPerMm);
        // So slight a shift leaves no corner that could be seen.
        const bool isSlight = std::abs(bySteps) < 0.05 * m_alongPerMm;
        const Polyline points = isSlight ? line : subdivided(line, 2 * spacing);
        const double whole = lengthOf(points);
        Polyline curve;
        double gone = 0;
        for (std::size_t i = 1; i + 1 < points.size(); ++i) {
            gone += distance(points[i - 1], points[i]);
            const double left = 1 - gone / whole;
            curve.push_back(points[i] + m_border.along * (bySteps * left * (isSlight ? 1 : left)));
        }
        return curve;
    }

    /// Closes the bay between two lines, and is tangent to both. Their ends are left out.
    Polyline bayBetween(const Polyline& first, const Polyline& second) const
    {
        const Point a = first.back();
        const Point b = first.front();
        const Point c = second.front();
        const Point d = second.back();
        const double lengthMm = m_ruler.lengthMm(b - a) + m_ruler.lengthMm(c - b) + m_ruler.lengthMm(d - c);
        const int count = std::clamp(static_cast<int>(lengthMm / 2 / curveSpacingMm), 2, 24);
        Polyline curve;
        for (int i = 1; i < count; ++i) {
            const double share = static_cast<double>(i) / count;
            const Point middle = lerp(b, c, share);
            curve.push_back(
                lerp(lerp(lerp(a, b, share), middle, share), lerp(middle, lerp(c, d, share), share), share));
        }
        return curve;
    }

    /// A short way straight in, if a line from the border to this point might pass over another break.
    std::optional<Point> footAt(double offset, Point towards) const
    {
        if (isCorner(offset)) {
            return std::nullopt;
        }
        const double run = std::abs(m_border.offsetOf(towards) - offset) / std::max(m_border.heightOf(towards), 0.01);
        const bool isCrowded =
            std::distance(m_breaks.lower_bound(offset - run - 1), m_breaks.upper_bound(offset + run + 1)) > 1;
        return run > 0.9 && isCrowded ? std::optional(m_border.at(offset, clearanceSteps)) : std::nullopt;
    }

    Ring ringOver(double from, double to, const Growth& growth) const
    {
        const double widthMm = (to - from) / m_alongPerMm;
        const double blendMm = std::max(3 * widthMm, std::min(12 * widthMm, 2.0));
        Polyline first = lineFrom(from, growth, true, blendMm);
        Polyline second = lineFrom(to, growth, false, blendMm);
        if (first.back() == second.front()) {
            std::ranges::reverse(first);
            first.push_back(first.front());
            return first;
        }
        const bool reachesCorner = isCorner(from) || isCorner(to);
        const auto leadsInside = [&](const Polyline& line) {
            return line.size() > 1 && m_tiling.box.grown(-0.5).contains(line.back());
        };
        // A line that comes back to a border is followed half way.
        for (Polyline* line : {&first, &second}) {
            if (!leadsInside(*line)) {
                line->resize((line->size() + 1) / 2);
            }
            // One that hardly leaves the border would lead the patch along it as a sliver.
            const bool isLow = m_border.heightOf(line->back()) < heightMmOver(from, to, growth) * m_inwardsPerMm / 2;
            line->resize(reachesCorner || isLow ? 1 : line->size());
        }
        Polyline curve;
        if (first.size() > 1 && second.size() > 1) {
            curve = bayBetween(first, second);
        } else if (first.size() > 1) {
            std::ranges::reverse_copy(shifted(first, to - from), std::back_inserter(curve));
        } else if (second.size() > 1) {
            curve = shifted(second, from - to);
        } else {
            curve = bulgeOver(from, to, growth);
        }
        const Box clear = m_tiling.box.grown(-clearanceSteps);
        for (Point& point : curve) {
            point =
                rounded({std::clamp(point.x, clear.min.x, clear.max.x), std::clamp(point.y, clear.min.y, clear.max.y)});
        }
        return ringThrough(first, std::move(curve), second);
    }

    Ring ringThrough(const Polyline& first, Polyline curve, const Polyline& second) const
    {
        const Point afterFirst = curve.empty() ? second.back() : curve.front();
        const Point beforeSecond = curve.empty() ? first.back() : curve.back();
        if (const auto foot = footAt(m_border.offsetOf(first.front()), afterFirst); foot && first.size() == 1) {
            curve.insert(curve.begin(), *foot);
        }
        if (const auto foot = footAt(m_border.offsetOf(second.front()), beforeSecond); foot && second.size() == 1) {
            curve.push_back(*foot);
        }
        Ring ring = second;
        std::ranges::reverse_copy(curve, std::back_inserter(ring));
        std::ranges::reverse_copy(first, std::back_inserter(ring));
        ring.push_back(ring.front());
        ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
        return ring;
    }

    const Tiling& m_tiling;
    const Adjacency& m_adjacency;
    Border m_border;
    Ruler m_ruler;
    double m_inwardsPerMm;
    double m_alongPerMm;
    std::set<double> m_breaks;
};

} // namespace

std::vector<Patch> patchesFor(const Tiling& tiling, const Agreement& agreement, ChartScale scale)
{
    const Adjacency adjacency(tiling);
    const std::vector<Reach> reaches = reachesOf(tiling);
    const std::array<Border, 4> borders = bordersOf(tiling.box);
    std::vector<Patch> patches;
    for (std::size_t side = 0; side < borders.size(); ++side) {
        const Border& border = borders[side];
        std::vector<Reach> own;
        std::ranges::copy_if(reaches, std::back_inserter(own), [&](const Reach& reach) {
            return border.heightOf(reach.from) == 0 && border.heightOf(reach.to) == 0;
        });
        BorderPatcher(tiling, adjacency, border, scale).addPatches(own, agreement.reaches[side], patches);
    }
    return patches;
}

} // namespace leadline::series
