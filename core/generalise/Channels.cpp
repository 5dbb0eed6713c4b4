#include "core/generalise/Channels.h"

#include "core/base/DisjointSets.h"
#include "core/base/Shape.h"

#include <map>

namespace leadline {
namespace {

constexpr double leastBasinSquareMm = 25;
constexpr double shortestChannelMm = 20;

/// The connected bodies of the water that is deeper than a level. Each is named by one of its areas.
class WaterBodies {
public:
    struct Body {
        double squareMetres = 0;
        /// The edges round it.
        std::vector<std::uint32_t> shores;
    };

    /// @param sweptSquareMetres For each edge, the area that it adds on its left.
    WaterBodies(const ChartedWater& charted, std::span<const double> sweptSquareMetres, int level)
        : water(charted), m_bodyOfArea(charted.isobaths.areas.size(), noArea)
    {
        const Isobaths& isobaths = water.isobaths;
        const auto isDeep = [&](AreaId area) { return area != noArea && isobaths.areas[area].band > level; };
        DisjointSets joined(isobaths.areas.size());
        for (const IsobathEdge& edge : isobaths.edges) {
            if (isDeep(edge.left) && isDeep(edge.right)) {
                joined.join(edge.left, edge.right);
            }
        }
        for (AreaId area = 0; area < std::ssize(isobaths.areas); ++area) {
            m_bodyOfArea[area] = isDeep(area) ? static_cast<AreaId>(joined.groupOf(area)) : noArea;
        }
        for (std::uint32_t id = 0; id < isobaths.edges.size(); ++id) {
            const IsobathEdge& edge = isobaths.edges[id];
            if (const AreaId name = bodyBeside(id); name != noArea) {
                bodies[name].shores.push_back(id);
                bodies[name].squareMetres += sweptSquareMetres[id] * (edge.isContour() ? -1 : 1);
            }
        }
    }

    AreaId bodyAt(Point point) const { return bodyOf(water.areaAt(point)); }
    /// None unless the edge is a shore.
    AreaId bodyBeside(std::uint32_t edge) const
    {
        const AreaId left = bodyOf(water.isobaths.edges[edge].left);
        const AreaId right = bodyOf(water.isobaths.edges[edge].right);
        return left == right ? noArea : std::max(left, right);
    }

    Point innerPointOf(const Body& body, const Tolerances& tolerances) const
    {
        // Just inside the middle of a long side, which is well clear of any corner.
        const IsobathEdge& edge = water.isobaths.edges[body.shores.front()];
        Segment longest{};
        for (std::size_t i = 1; i < std::min<std::size_t>(edge.points.size(), 32); ++i) {
            if (distance(edge.points[i - 1], edge.points[i]) > distance(longest.from, longest.to)) {
                longest = {edge.points[i - 1], edge.points[i]};
            }
        }
        return lerp(longest.from, longest.to, 0.5) +
               turnedLeft(normalised(longest.to - longest.from)) * (tolerances.hair / (edge.isContour() ? -4 : 4));
    }

    Box boundsOf(const Body& body) const
    {
        Box bounds;
        for (const std::uint32_t shore : body.shores) {
            bounds.add(leadline::boundsOf(water.isobaths.edges[shore].points));
        }
        return bounds;
    }

    const ChartedWater& water;
    std::map<AreaId, Body> bodies;

private:
    AreaId bodyOf(AreaId area) const { return area == noArea ? noArea : m_bodyOfArea[area]; }

    std::vector<AreaId> m_bodyOfArea;
};

std::vector<double> sweptAreasOf(const Isobaths& isobaths)
{
    std::vector<double> swept(isobaths.edges.size());
    std::ranges::transform(isobaths.edges, swept.begin(), [&](const IsobathEdge& edge) {
        const Point origin = isobaths.edges.front().points.front();
        return signedArea(edge.points) + cross(edge.points.front() - origin, edge.points.back() - origin) / 2;
    });
    return swept;
}

/// Compares the water of one level before and after generalising.
class Parting {
public:
    Parting(WaterBodies before, WaterBodies after, const Tolerances& tolerances, Recall recall)
        : m_before(std::move(before)), m_after(std::move(after)), m_tolerances(tolerances), m_recall(std::move(recall))
    {
    }

    std::vector<Point> places() const
    {
        const double mm = m_tolerances.mm;
        std::map<AreaId, std::vector<AreaId>> remains;
        for (const auto& [name, basin] : m_after.bodies) {
            remains[m_before.bodyAt(m_after.innerPointOf(basin, m_tolerances))].push_back(name);
        }
        std::vector<Point> found;
        for (const auto& [name, body] : m_before.bodies) {
            std::vector<AreaId>& basins = remains[name];
            if (const Box bounds = basins.empty() ? m_before.boundsOf(body) : Box::around({});
                distance(bounds.min, bounds.max) > shortestChannelMm * mm) {
                found.push_back(middleOf(body));
            }
            const auto sizeOf = [&](AreaId basin) { return m_after.bodies.at(basin).squareMetres; };
            std::erase_if(basins, [&](AreaId basin) { return sizeOf(basin) < leastBasinSquareMm * mm * mm; });
            std::ranges::stable_sort(basins, std::greater{}, sizeOf);
            while (basins.size() > 1) {
                const WaterBodies::Body& smallest = m_after.bodies.at(basins.back());
                basins.pop_back();
                found.push_back(sillBetween(smallest, basins));
            }
        }
        return found;
    }

private:
    Point middleOf(const WaterBodies::Body& body) const
    {
        const Isobaths& isobaths = m_before.water.isobaths;
        const IsobathEdge& shore = isobaths.edges[std::ranges::max(
            body.shores, {}, [&](std::uint32_t id) { return isobaths.edges[id].points.size(); })];
        const Polygons ground{isobaths.polygonOf(isobaths.areas[shore.isContour() ? shore.right : shore.left])};
        return m_recall.one(Fingerprint::of(ground),
                            [&] { return Shape(ground).largestInnerCircle(m_tolerances.mm / 4).centre; });
    }

    /// Halfway across the narrowest gap between a basin and the larger ones; if possible, one that was water.
    Point sillBetween(const WaterBodies::Body& basin, const std::vector<AreaId>& larger) const
    {
        const Box bounds = m_after.boundsOf(basin);
        std::vector<std::span<const Point>> facing;
        Fingerprint key;
        for (double reach = 8 * m_tolerances.mm; facing.empty(); reach *= 4) {
            m_after.water.edges().forRuns(bounds.grown(reach), [&](const LineRuns::Run& run) {
                if (std::ranges::count(larger, m_after.bodyBeside(run.line)) > 0) {
                    facing.push_back(run.points);
                    key.include(run.print);
                }
            });
            key.include(m_before.water.fingerprintIn(bounds.grown(reach + 32 * m_tolerances.mm)));
        }
        for (const std::uint32_t shore : basin.shores) {
            key.add(m_after.water.isobaths.edges[shore].points);
        }
        return m_recall.one(key, [&] { return narrowestGap(basin, SegmentIndex(facing)); });
    }

    Point narrowestGap(const WaterBodies::Body& basin, const SegmentIndex& facing) const
    {
        std::vector<std::array<double, 3>> gaps;
        for (const std::uint32_t shore : basin.shores) {
            const Polyline& line = m_after.water.isobaths.edges[shore].points;
            for (std::size_t i = 0; i < line.size(); i += 1 + line.size() / 256) {
                const Point across = facing.nearest(line[i])->nearestTo(line[i]);
                const Point middle = lerp(line[i], across, 0.5);
                gaps.push_back({distance(line[i], across), middle.x, middle.y});
            }
        }
        std::ranges::sort(gaps);
        const auto water = std::ranges::find_if(gaps, [&](const std::array<double, 3>& gap) {
            return gap[0] < 32 * m_tolerances.mm && m_before.bodyAt({gap[1], gap[2]}) != noArea;
        });
        const std::array<double, 3>& best = water == gaps.end() ? gaps.front() : *water;
        return {best[1], best[2]};
    }

    WaterBodies m_before;
    WaterBodies m_after;
    Tolerances m_tolerances;
    Recall m_recall;
};

/// The middle of the longest run of a centre line that is charted too shoal. A short run at an end is no break.
std::optional<Point> longestBreakIn(const Polyline& line, const LineRuns::Marks& isClosedAt, double mm)
{
    std::optional<Point> place;
    double longest = -1;
    for (auto first = std::ranges::find(isClosedAt, 1); first != isClosedAt.end();) {
        const auto end = std::find(first, isClosedAt.end(), 0);
        const auto points = std::span(line).subspan(first - isClosedAt.begin(), end - first);
        const double metres = lengthOf(points);
        if (metres > longest && (metres > 8 * mm || (first != isClosedAt.begin() && end != isClosedAt.end()))) {
            longest = metres;
            place = points[points.size() / 2];
        }
        first = std::find(end, isClosedAt.end(), 1);
    }
    return place;
}

double promisedBy(const ChartedWater& chart, Point point)
{
    const AreaId area = chart.areaAt(point);
    return area == noArea ? infinity : chart.isobaths.bands.leastMetres(chart.isobaths.areas[area].band);
}

std::vector<ClosedChannel> brokenChannels(std::span<const Channel> channels, const ChartedWater& chart, double mm,
                                          const Recall& recall)
{
    const LineRuns runs(spansOf(channels, &Channel::centreLine), mm,
                        [&](std::size_t id) { return Fingerprint::of(channels[id].levelMetres); });
    const auto isClosedAt = runs.marks(
        recall, "closed", [&](const LineRuns::Run& run) { return chart.fingerprintIn(run.bounds); },
        [&](const LineRuns::Run& run) {
            LineRuns::Marks marks(run.points.size() - 1);
            std::ranges::transform(run.points.first(marks.size()), marks.begin(), [&](Point point) {
                return promisedBy(chart, point) < channels[run.line].levelMetres;
            });
            return marks;
        });
    std::vector<ClosedChannel> closures;
    for (std::size_t id = 0; id < channels.size(); ++id) {
        const Channel& channel = channels[id];
        if (const auto place = longestBreakIn(channel.centreLine, isClosedAt[id], mm)) {
            closures.push_back({*place, channel.levelMetres, std::max(channel.controllingMetres, channel.levelMetres),
                                promisedBy(chart, *place)});
        }
    }
    return closures;
}

std::vector<ClosedChannel> partedWater(const ChartedWater& before, const ChartedWater& after,
                                       const Tolerances& tolerances, const Recall& recall)
{
    const std::vector<double> sweptBefore(before.isobaths.edges.size());
    const std::vector<double> sweptAfter = sweptAreasOf(after.isobaths);
    const std::vector<double>& levels = before.isobaths.bands.levelsMetres();
    return collect<ClosedChannel>(
        levels.size(),
        [&](std::size_t index, std::vector<ClosedChannel>& found) {
            const auto level = static_cast<int>(index);
            const Parting parting({before, sweptBefore, level}, {after, sweptAfter, level}, tolerances,
                                  recall.part(Fingerprint::of("parting", levels[index])));
            for (const Point place : parting.places()) {
                found.push_back({place, levels[index]});
            }
        },
        1);
}

} // namespace

std::vector<Point> findClosedChannels(const Polygons& before, const Polygons& after, const Tolerances& tolerances)
{
    const auto asDeepWater = [](const Polygons& water) {
        return assembleIsobaths(DepthBands({{0}, {0}, -1, 1}), {}, coverageOf(water), [](Point) { return 1; });
    };
    const Isobaths traced = asDeepWater(before);
    const Isobaths chart = asDeepWater(after);
    std::vector<Point> places;
    std::ranges::transform(partedWater({traced, tolerances.mm}, {chart, tolerances.mm}, tolerances, {}),
                           std::back_inserter(places), &ClosedChannel::place);
    return places;
}

std::vector<ClosedChannel> findClosures(const ChartedWater& traced, const Isobaths& chart,
                                        std::span<const Channel> channels, const ClosureContext& context,
                                        const Recall& recall)
{
    const double mm = context.tolerances.mm;
    const ChartedWater water(chart, mm);
    std::vector<ClosedChannel> closures = brokenChannels(channels, water, mm, recall);
    const std::size_t ofChannels = closures.size();
    for (ClosedChannel closure : partedWater(traced, water, context.tolerances, recall)) {
        const auto isSame = [&](const ClosedChannel& other) {
            return other.levelMetres == closure.levelMetres && distance(other.place, closure.place) < 10 * mm;
        };
        if (std::ranges::none_of(std::span(closures).first(ofChannels), isSame)) {
            if (promisedBy(water, closure.place) < closure.levelMetres) {
                const Soundings& soundings = context.soundings;
                const double measured =
                    chartedDepth(soundings.depths()[*soundings.nearest(closure.place)], context.rounding);
                closure.measuredMetres = std::max(measured, closure.levelMetres);
                closure.chartedMetres = promisedBy(water, closure.place);
            }
            closures.push_back(closure);
        }
    }
    std::erase_if(closures, [](const ClosedChannel& closure) { return closure.measuredMetres.value_or(1) <= 0; });
    return closures;
}

} // namespace leadline
