#include "core/generalise/GroundRings.h"

#include "core/base/InnerCircle.h"

#include <numbers>

namespace leadline {
namespace {

/// A chain, and its number in the order of the tiles.
struct Departure {
    std::pair<double, double> start;
    std::uint32_t number;
    const Ground::Chain* chain;
};

/// The chain that turns furthest to the right.
std::size_t sharpestAfter(const Ground::Chain& arriving, std::span<const Departure> leaving)
{
    const Point back = arriving.points[arriving.points.size() - 2] - arriving.points.back();
    const auto angleFromBack = [&](const Departure& next) {
        const Point onwards = next.chain->points[1] - next.chain->points[0];
        const double angle = std::atan2(cross(back, onwards), dot(back, onwards));
        return angle > 0 ? angle : angle + 2 * std::numbers::pi;
    };
    return std::ranges::min_element(leaving, {}, angleFromBack) - leaving.begin();
}

} // namespace

Ring GroundRings::Loop::points() const
{
    Ring ring{chains.front()->points.front()};
    for (const Ground::Chain* chain : chains) {
        ring.insert(ring.end(), chain->points.begin() + 1, chain->points.end());
    }
    return ring;
}

bool GroundRings::Loop::surrounds(Point point) const
{
    bool isInside = false;
    for (const Ground::Chain* chain : chains) {
        const Polyline& line = chain->points;
        if (chain->bounds.min.x > point.x) {
            isInside = isInside != ((chain->start.y > point.y) != (chain->end.y > point.y));
        } else if (chain->bounds.contains(point)) {
            for (std::size_t i = 1; i < line.size(); ++i) {
                const bool runsNorth = line[i].y > point.y;
                isInside = isInside != ((line[i - 1].y > point.y) != runsNorth &&
                                        (cross(line[i] - line[i - 1], point - line[i - 1]) > 0) == runsNorth);
            }
        }
    }
    return isInside;
}

bool GroundRings::Loop::holdsCircle(double radiusMetres) const
{
    const double area = std::abs(areaSquareMetres);
    return area > radiusMetres * lengthMetres ||
           (area >= std::numbers::pi * radiusMetres * radiusMetres && fitsCircle(std::array{points()}, radiusMetres));
}

GroundRings::GroundRings(Ground plain) : m_ground(std::move(plain))
{
    std::vector<Departure> chains;
    for (const auto& tile : m_ground.tiles()) {
        for (const Ground::Chain& chain : tile->chains) {
            chains.push_back({{chain.start.x, chain.start.y}, static_cast<std::uint32_t>(chains.size()), &chain});
        }
    }
    std::ranges::sort(chains, {}, [](const Departure& one) { return std::tie(one.start, one.number); });
    std::vector<bool> isUsed(chains.size());
    for (std::size_t first = 0; first < chains.size(); ++first) {
        if (isUsed[first]) {
            continue;
        }
        Loop& loop = m_loops.emplace_back();
        const Point origin = chains[first].chain->start;
        for (std::size_t at = first; !isUsed[at];) {
            isUsed[at] = true;
            const Ground::Chain& chain = *chains[at].chain;
            loop.chains.push_back(&chain);
            loop.bounds.add(chain.bounds);
            loop.print.add(chain.print);
            loop.lengthMetres += chain.lengthMetres;
            const Point end = chain.end;
            loop.areaSquareMetres += chain.areaSquareMetres + cross(chain.start - origin, end - origin) / 2;
            const auto leaving = std::ranges::equal_range(chains, std::pair(end.x, end.y), {}, &Departure::start);
            if (leaving.empty()) {
                throw std::logic_error("the boundary of a shoal is not closed");
            }
            at = leaving.begin() - chains.begin();
            if (leaving.size() > 1) {
                m_pinches.push_back(end);
                at += sharpestAfter(chain, {leaving.begin(), leaving.end()});
            }
        }
    }
    m_tree = BoxTree(m_loops.size(), 4,
                     [&](std::size_t i) { return m_loops[i].areaSquareMetres > 0 ? m_loops[i].bounds : Box{}; });
}

const GroundRings::Loop& GroundRings::loopOf(const Ground::Chain& chain) const
{
    const auto& loopOfChain = m_loopOfChain->get([&] {
        std::vector<std::pair<const Ground::Chain*, const Loop*>> pairs;
        for (const Loop& loop : m_loops) {
            std::ranges::transform(loop.chains, std::back_inserter(pairs),
                                   [&](const Ground::Chain* own) { return std::pair(own, &loop); });
        }
        std::ranges::sort(pairs);
        return pairs;
    });
    return *std::ranges::lower_bound(loopOfChain, &chain, {}, [](const auto& pair) { return pair.first; })->second;
}

const GroundRings::Loop* GroundRings::shellAround(Point point) const
{
    const Loop* smallest = nullptr;
    m_tree.forItems(Box::around(point), [&](std::size_t i) {
        const Loop& loop = m_loops[i];
        if (loop.areaSquareMetres > 0 && loop.bounds.contains(point) &&
            (smallest == nullptr || loop.areaSquareMetres < smallest->areaSquareMetres) && loop.surrounds(point)) {
            smallest = &loop;
        }
    });
    return smallest;
}

Polygons GroundRings::polygons() const
{
    Polygons result(m_loops.size());
    for (std::size_t i = 0; i < m_loops.size(); ++i) {
        const Loop& loop = m_loops[i];
        const Polyline& side = loop.chains.front()->points;
        if (loop.areaSquareMetres > 0) {
            result[i].rings.insert(result[i].rings.begin(), loop.points());
        } else if (const Loop* shell = shellAround(lerp(side[0], side[1], 0.5))) {
            result[shell - m_loops.data()].rings.push_back(loop.points());
        }
    }
    std::erase_if(result, [](const Polygon& polygon) { return polygon.rings.empty(); });
    return result;
}

std::shared_ptr<const GroundRings> ringsOf(const Ground& plain, const Recall& recall)
{
    return recall.once("rings", plain.fingerprint(), [&](const Recall&) { return GroundRings(plain); });
}

} // namespace leadline
