#include "core/generalise/ByHand.h"

#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/generalise/Shoals.h"

namespace leadline {
namespace {

void require(bool holds, const QString& why)
{
    if (!holds) {
        throw InputError(why);
    }
}

/// Guilbert's merge: the convex hull of the parts of two boundaries that face one another.
Polygons hullBetween(const Polygons& a, const Polygons& b, const Tolerances& tolerances)
{
    const double reach = Shape(a).distanceTo(Shape(b)) + tolerances.radius;
    Polyline near;
    for (const auto& [own, other] : {std::pair(&a, &b), std::pair(&b, &a)}) {
        const SegmentIndex index(*other);
        for (const Ring& ring : ringsOf(*own)) {
            std::ranges::copy_if(subdivided(ring, tolerances.radius / 4), std::back_inserter(near),
                                 [&](Point p) { return index.nearest(p, reach); });
        }
    }
    return Shape::convexHullOf(near).buffered(tolerances.hair).polygons();
}

GroundAtLevel aggregate(std::span<const std::size_t> features, const FeatureTree& tree, const Isobaths& isobaths,
                        const Tolerances& tolerances)
{
    require(features.size() > 1, Text::tr("Select two or more eminences to aggregate."));
    GroundAtLevel result{tree.features[features.front()].levelMetres, groundOf(features.front(), tree, isobaths)};
    std::vector<Polygons> rest;
    for (const std::size_t id : features.subspan(1)) {
        require(tree.features[id].levelMetres == result.levelMetres,
                Text::tr("Only eminences bounded by the same level can be aggregated."));
        rest.push_back(groundOf(id, tree, isobaths));
    }
    while (!rest.empty()) {
        const auto nearest = std::ranges::min_element(
            rest, {}, [&](const Polygons& ground) { return Shape(ground).distanceTo(Shape(result.ground)); });
        result.ground = Shape(result.ground)
                            .united(Shape(hullBetween(result.ground, *nearest, tolerances)))
                            .united(Shape(*nearest))
                            .polygons();
        rest.erase(nearest);
    }
    return result;
}

GroundAtLevel applyToOne(FeatureOperator op, std::size_t id, const FeatureTree& tree, const Isobaths& isobaths,
                         const Tolerances& tolerances)
{
    const Feature& feature = tree.features[id];
    const IsobathEdge& boundary = isobaths.edges[*feature.boundary];
    const Shape ground(groundOf(id, tree, isobaths));
    const std::vector<double>& levels = isobaths.bands.levelsMetres();
    switch (op) {
    case FeatureOperator::Delete:
        return {feature.levelMetres, ground.buffered(tolerances.distance).polygons()};
    case FeatureOperator::Deform:
        return {feature.levelMetres,
                Shape(std::vector<Polyline>{boundary.points}).buffered(tolerances.distance).polygons()};
    case FeatureOperator::Smooth: {
        const double radius = feature.isShoalInside ? tolerances.radius : -tolerances.radius;
        const Shape smooth = ground.buffered(radius).buffered(-radius);
        return {feature.levelMetres, feature.isShoalInside
                                         ? smooth.polygons()
                                         : ground.without(smooth).buffered(tolerances.hair).polygons()};
    }
    case FeatureOperator::ChangeDepth:
        require(isobaths.levelOf(boundary) > 0, Text::tr("There is no shoaler level to change to."));
        return {levels[isobaths.levelOf(boundary) - 1], ground.polygons()};
    default:
        break;
    }
    const double room = SegmentIndex(boundary.points).distanceTo(feature.leastDepthAt);
    if (op == FeatureOperator::Enlarge) {
        return {feature.levelMetres,
                {discAt(feature.leastDepthAt, std::max(tolerances.radius, room + tolerances.distance))}};
    }
    Band top = isobaths.levelOf(boundary);
    for (const AreaId area : tree.areasWithin(id)) {
        top = std::min(top, isobaths.areas[area].band);
    }
    return {levels[top], ground.united(Shape(discAt(feature.leastDepthAt, tolerances.radius))).polygons()};
}

} // namespace

QString nameOf(FeatureOperator op)
{
    return std::array{Text::tr("Delete"), Text::tr("Deform"),  Text::tr("Aggregate"),   Text::tr("Caricature"),
                      Text::tr("Smooth"), Text::tr("Enlarge"), Text::tr("Change depth")}[static_cast<std::size_t>(op)];
}

std::vector<GroundAtLevel> outsideOf(const Polygons& zones, std::vector<GroundAtLevel> ground)
{
    if (!zones.empty()) {
        const Shape kept(unite(zones));
        for (GroundAtLevel& item : ground) {
            item.ground = Shape(unite(item.ground)).without(kept).polygons();
        }
    }
    return ground;
}

std::vector<AreaId> areasHolding(std::span<const GroundAtLevel> ground, const Isobaths& isobaths)
{
    const AreaLocator locator(isobaths);
    std::vector<AreaId> areas;
    for (const GroundAtLevel& item : ground) {
        const Band band = isobaths.bands.levelAtOrBelow(item.levelMetres);
        for (const Polygon& polygon : item.ground) {
            for (const Point corner : polygon.rings.front()) {
                const AreaId area = locator.areaAt(corner);
                if (area != noArea && isobaths.areas[area].band == band && std::ranges::count(areas, area) == 0) {
                    areas.push_back(area);
                }
            }
        }
    }
    return areas;
}

Polygons groundOf(std::size_t feature, const FeatureTree& tree, const Isobaths& isobaths)
{
    Polygons polygons;
    for (const AreaId area : tree.areasWithin(feature)) {
        polygons.push_back(isobaths.polygonOf(isobaths.areas[area]));
    }
    return unite(polygons);
}

std::vector<GroundAtLevel> applyByHand(FeatureOperator op, std::span<const std::size_t> features,
                                       const FeatureTree& tree, const Isobaths& isobaths, const Tolerances& tolerances)
{
    require(!features.empty(), Text::tr("Select a feature first."));
    for (const std::size_t id : features) {
        const Feature& feature = tree.features.at(id);
        require(feature.boundary.has_value(),
                Text::tr("A whole patch of the survey has no contour to work on. Select a feature inside it."));
        if (op == FeatureOperator::Delete) {
            require(feature.type == FeatureType::Depression,
                    Text::tr("Only a depression can be deleted: deleting anything else would hide a shoal."));
        } else if (op != FeatureOperator::Deform && op != FeatureOperator::Smooth) {
            require(
                feature.type == FeatureType::Eminence ||
                    (feature.isShoalInside && isClosed(isobaths.edges[*feature.boundary].points)),
                Text::tr(
                    "This applies to eminences only: on anything else it would show more water than was measured."));
            require(std::isfinite(feature.leastDepthMetres), Text::tr("The eminence holds no sounding."));
        }
    }
    if (op == FeatureOperator::Aggregate) {
        return {aggregate(features, tree, isobaths, tolerances)};
    }
    std::vector<GroundAtLevel> result;
    for (const std::size_t id : features) {
        result.push_back(applyToOne(op, id, tree, isobaths, tolerances));
    }
    return result;
}

} // namespace leadline
