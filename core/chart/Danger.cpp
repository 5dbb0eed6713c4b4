#include "core/chart/Danger.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"

#include <array>

namespace leadline {

Box Footprint::bounds() const
{
    Box box;
    for (const Polyline& run : runs) {
        box.add(boundsOf(run));
    }
    return box;
}

double Footprint::distanceTo(Point point) const
{
    double nearestSquared = infinity;
    bool isInside = false;
    for (const Polyline& run : runs) {
        for (std::size_t i = 0; i < run.size(); ++i) {
            const Point from = run[i > 0 ? i - 1 : 0];
            const Point to = run[i];
            nearestSquared = std::min(nearestSquared, distanceSquaredToSegment(point, from, to));
            if ((from.y <= point.y) != (to.y <= point.y) && (cross(to - from, point - from) > 0) == (to.y > from.y)) {
                isInside = !isInside;
            }
        }
    }
    return kind == Kind::Area && isInside ? 0 : std::sqrt(nearestSquared);
}

Point Footprint::anchor() const
{
    const Polyline& first = runs.front();
    if (kind == Kind::Point || !(lengthOf(first) > 0)) {
        return first.front();
    }
    if (kind == Kind::Line) {
        return resampled(first, 2)[1];
    }
    const double y = boundsOf(first).centre().y;
    const std::vector<double> crossings = crossingsAt(runs, y);
    Point middle = first.front();
    double widest = 0;
    for (std::size_t i = 1; i < crossings.size(); i += 2) {
        if (const double width = crossings[i] - crossings[i - 1]; width > widest) {
            widest = width;
            middle = {crossings[i] - width / 2, y};
        }
    }
    return middle;
}

std::vector<double> crossingsAt(std::span<const Ring> rings, double y)
{
    std::vector<double> crossings;
    for (const Ring& ring : rings) {
        for (std::size_t i = 1; i < ring.size(); ++i) {
            if (const Point from = ring[i - 1], to = ring[i]; (from.y <= y) != (to.y <= y)) {
                crossings.push_back(std::lerp(from.x, to.x, (y - from.y) / (to.y - from.y)));
            }
        }
    }
    std::ranges::sort(crossings);
    return crossings;
}

QString acronymOf(DangerKind kind)
{
    return std::array{"WRECKS", "UWTROC", "OBSTRN"}[static_cast<std::size_t>(kind)];
}

QString nameOf(DangerKind kind)
{
    return std::array{Text::tr("Wreck"), Text::tr("Rock"), Text::tr("Obstruction")}[static_cast<std::size_t>(kind)];
}

QString describe(const Danger& danger)
{
    return danger.depthMetres ? Text::tr("%1, %2 m").arg(nameOf(danger.kind), localNumber(*danger.depthMetres))
                              : Text::tr("%1, depth unknown").arg(nameOf(danger.kind));
}

WaterLevel waterLevelAt(std::optional<double> depthMetres)
{
    if (!depthMetres) {
        return WaterLevel::Unknown;
    }
    if (*depthMetres == 0) {
        return WaterLevel::Awash;
    }
    return *depthMetres > 0 ? WaterLevel::Submerged : WaterLevel::Drying;
}

std::optional<Danger> dangerOf(const PlainFeature& feature)
{
    for (const DangerKind kind : {DangerKind::Wreck, DangerKind::Rock, DangerKind::Obstruction}) {
        if (feature.className != acronymOf(kind)) {
            continue;
        }
        Danger danger{.kind = kind, .footprint = feature.footprint, .attributes = feature.attributes};
        bool isNumber = false;
        if (const double depth = danger.attributes.take("VALSOU").toDouble(&isNumber);
            isNumber && std::abs(depth) < 1e5) {
            danger.depthMetres = depth;
        }
        if (const int code = danger.attributes.take("WATLEV").toInt();
            code > 0 && code <= static_cast<int>(WaterLevel::Floating)) {
            danger.waterLevel = static_cast<WaterLevel>(code);
        }
        return danger;
    }
    return std::nullopt;
}

PlainFeature featureOf(const Danger& danger)
{
    PlainFeature feature{acronymOf(danger.kind), danger.footprint, danger.attributes};
    feature.attributes["VALSOU"] = danger.depthMetres ? shortNumber(*danger.depthMetres, 3) : QString();
    feature.attributes["WATLEV"] =
        danger.waterLevel == WaterLevel::Unknown ? QString() : QString::number(static_cast<int>(danger.waterLevel));
    return feature;
}

} // namespace leadline
