#include "core/isobaths/FeatureTree.h"

#include "core/base/Text.h"

#include <numeric>

namespace leadline {
namespace {

/// A depth area in the spanning tree of the contour graph.
struct Node {
    AreaId parent = noArea;
    std::uint32_t boundary = 0;
    std::size_t children = 0;
    bool rises = false;
    bool falls = false;
};

/// Breadth first, so parents come first. Round an island the graph has cycles, whose last link is left out.
std::vector<AreaId> span(const Isobaths& isobaths, const std::vector<double>& sizes, std::vector<Node>& nodes)
{
    const auto around = contoursAroundAreas(isobaths);
    std::vector<AreaId> bySize(nodes.size());
    std::iota(bySize.begin(), bySize.end(), 0);
    std::ranges::stable_sort(bySize, std::greater{}, [&](AreaId area) { return sizes[area]; });
    std::vector<AreaId> order;
    std::vector<bool> reached(nodes.size());
    for (const AreaId root : bySize) {
        std::size_t next = order.size();
        if (!reached[root]) {
            order.push_back(root);
        }
        reached[root] = true;
        for (; next < order.size(); ++next) {
            const AreaId area = order[next];
            for (const std::uint32_t contour : around[area]) {
                const IsobathEdge& edge = isobaths.edges[contour];
                const AreaId beyond = edge.left == area ? edge.right : edge.left;
                if (!reached[beyond]) {
                    reached[beyond] = true;
                    nodes[beyond] = {area, contour, 0, beyond == edge.left, beyond == edge.right};
                    ++nodes[area].children;
                    order.push_back(beyond);
                }
            }
        }
    }
    for (auto area = order.rbegin(); area != order.rend(); ++area) {
        if (const Node& node = nodes[*area]; node.parent != noArea) {
            nodes[node.parent].rises |= node.rises;
            nodes[node.parent].falls |= node.falls;
        }
    }
    return order;
}

FeatureType typeOf(const Node& node)
{
    if (node.parent == noArea || node.rises == node.falls) {
        return FeatureType::Undefined;
    }
    return node.rises ? FeatureType::Eminence : FeatureType::Depression;
}

} // namespace

QString nameOf(FeatureType type)
{
    return std::array{Text::tr("Eminence"), Text::tr("Depression"),
                      Text::tr("Undefined")}[static_cast<std::size_t>(type)];
}

std::vector<AreaId> areasOfSoundings(const AreaLocator& locator, const Soundings& soundings, const Progress& progress)
{
    std::vector<AreaId> areas(soundings.size());
    const BoxTree& tree = soundings.tree();
    forEachIndex(
        tree.leafCount(),
        [&](std::size_t leaf) {
            progress.throwIfCancelled();
            std::vector<Segment> near;
            locator.edges().forSegments(tree.leafBox(leaf), [&](const Segment& segment) { near.push_back(segment); });
            for (std::size_t id = tree.leafBegin(leaf); id < tree.leafEnd(leaf); ++id) {
                // With no line between them, a sounding shares the area of the one before.
                const Point point = soundings.positions()[id];
                const auto divides = [&](const Segment& s) {
                    return segmentsMeet(s.from, s.to, point, soundings.positions()[id - 1]);
                };
                areas[id] = id == tree.leafBegin(leaf) || std::ranges::any_of(near, divides) ? locator.areaAt(point)
                                                                                             : areas[id - 1];
            }
        },
        128);
    return areas;
}

std::vector<AreaExtremes> extremesOfAreas(const Isobaths& isobaths, const Soundings& soundings,
                                          std::span<const AreaId> areaOfSounding)
{
    std::vector<AreaExtremes> extremes(isobaths.areas.size());
    const auto& depths = soundings.depths();
    for (SoundingId id = 0; id < soundings.size(); ++id) {
        if (areaOfSounding[id] != noArea && !soundings.isRepeat(id)) {
            auto& [shoalest, deepest] = extremes[areaOfSounding[id]];
            if (!shoalest || depths[id] < depths[*shoalest]) {
                shoalest = id;
            }
            if (!deepest || depths[id] > depths[*deepest]) {
                deepest = id;
            }
        }
    }
    return extremes;
}

std::vector<std::vector<std::uint32_t>> contoursAroundAreas(const Isobaths& isobaths)
{
    std::vector<std::vector<std::uint32_t>> around(isobaths.areas.size());
    for (std::uint32_t id = 0; id < isobaths.edges.size(); ++id) {
        if (const IsobathEdge& edge = isobaths.edges[id]; edge.isContour()) {
            around[edge.left].push_back(id);
            around[edge.right].push_back(id);
        }
    }
    return around;
}

std::vector<AreaId> FeatureTree::areasWithin(std::size_t feature) const
{
    std::vector<AreaId> areas;
    for (std::vector pending{feature}; !pending.empty();) {
        const Feature& next = features[pending.back()];
        pending.pop_back();
        areas.insert(areas.end(), next.areas.begin(), next.areas.end());
        pending.insert(pending.end(), next.children.begin(), next.children.end());
    }
    return areas;
}

FeatureTree buildFeatureTree(const Isobaths& isobaths, const Soundings& soundings, const Progress& progress)
{
    return buildFeatureTree(isobaths, soundings, {}, progress);
}

FeatureTree buildFeatureTree(const Isobaths& isobaths, const Soundings& soundings, std::span<const AreaId> apart,
                             const Progress& progress)
{
    std::vector<double> sizes;
    std::vector<Box> bounds;
    for (const DepthArea& area : isobaths.areas) {
        const Polygon polygon = isobaths.polygonOf(area);
        sizes.push_back(areaOf(polygon));
        bounds.push_back(boundsOf(polygon.rings.front()));
    }
    const auto extremes =
        extremesOfAreas(isobaths, soundings, areasOfSoundings(AreaLocator(isobaths), soundings, progress));
    std::vector<Node> nodes(sizes.size());
    FeatureTree tree{{}, std::vector<std::size_t>(sizes.size())};
    // A root has no boundary to work on, so an area apart is the last choice for one.
    std::vector<double> claimsToRoot = sizes;
    for (const AreaId area : apart) {
        claimsToRoot[area] = 0;
    }
    for (const AreaId area : span(isobaths, claimsToRoot, nodes)) {
        const Node& node = nodes[area];
        const bool isRoot = node.parent == noArea;
        if (!isRoot && typeOf(node) != FeatureType::Undefined && typeOf(nodes[node.parent]) == typeOf(node) &&
            nodes[node.parent].children == 1 && std::ranges::count(apart, area) == 0) {
            tree.featureOfArea[area] = tree.featureOfArea[node.parent];
        } else {
            tree.featureOfArea[area] = tree.features.size();
            Feature& feature = tree.features.emplace_back();
            feature.type = typeOf(node);
            if (!isRoot) {
                feature.boundary = node.boundary;
                feature.isShoalInside = isobaths.edges[node.boundary].left == area;
                feature.levelMetres = isobaths.depthOf(isobaths.edges[node.boundary]);
                feature.parent = tree.featureOfArea[node.parent];
                tree.features[*feature.parent].children.push_back(tree.featureOfArea[area]);
            }
        }
        tree.features[tree.featureOfArea[area]].areas.push_back(area);
        for (std::optional id = tree.featureOfArea[area]; id; id = tree.features[*id].parent) {
            Feature& feature = tree.features[*id];
            feature.bounds.add(bounds[area]);
            feature.areaSquareMetres += sizes[area];
            if (const auto [shoalest, deepest] = extremes[area]; shoalest) {
                feature.greatestDepthMetres = std::max(feature.greatestDepthMetres, soundings.depths()[*deepest]);
                if (soundings.depths()[*shoalest] < feature.leastDepthMetres) {
                    feature.leastDepthMetres = soundings.depths()[*shoalest];
                    feature.leastDepthAt = soundings.positions()[*shoalest];
                }
            }
        }
    }
    return tree;
}

} // namespace leadline
