#include "core/update/CellEditor.h"

#include "core/cell/CellGeometry.h"

namespace leadline {

namespace {

/// A segment this long is straight to a millimetre both in degrees and in a projection.
constexpr double straightMetres = 200;

std::set<SpatialId> spatialsUsedIn(const Cell& cell)
{
    std::set<SpatialId> used;
    for (const CellFeature& feature : cell.features) {
        for (const SpatialLink& link : feature.links) {
            if (used.insert(link.target).second) {
                for (const SpatialLink& node : cell.spatials.at(link.target).links) {
                    used.insert(node.target);
                }
            }
        }
    }
    return used;
}

} // namespace

CellEditor::CellEditor(const Cell& base, const QString& chartCrsWkt)
    : m_base(base), m_cell(base), m_ids(base), m_toDegrees(chartCrsWkt, wgs84Wkt()), m_toMetres(wgs84Wkt(), chartCrsWkt)
{
}

void CellEditor::remove(std::size_t feature)
{
    m_removedIds.insert(m_cell.features[feature].id);
    m_removedRecords.insert(m_cell.features[feature].record);
    m_cell.features[feature].links.clear();
}

std::vector<std::size_t> CellEditor::featuresIn(const Box& box, Primitive primitive,
                                                std::initializer_list<ClassRole> roles) const
{
    Polyline outline = resampled(polygonOf(box).rings.front(), 64);
    const Ring corners = polygonOf(box).rings.front();
    outline.insert(outline.end(), corners.begin(), corners.end());
    m_toDegrees.apply(outline);
    const Box degrees = boundsOf(outline);
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < m_cell.features.size(); ++i) {
        const CellFeature& feature = m_cell.features[i];
        if (feature.primitive == primitive && std::ranges::count(roles, roleOf(feature.objectClass)) > 0 &&
            boundsOf(m_cell, feature).intersects(degrees)) {
            found.push_back(i);
        }
    }
    return found;
}

CellVertex CellEditor::vertexAt(Point metres) const
{
    m_toDegrees.apply({&metres, 1});
    return leadline::vertexAt(m_cell, metres);
}

Polyline CellEditor::inSteps(const Polyline& metres) const
{
    Polyline line = metres.size() > 1 ? subdivided(metres, straightMetres) : metres;
    m_toDegrees.apply(line);
    for (Point& point : line) {
        point = point * m_cell.header.stepsPerDegree;
        point = {std::round(point.x), std::round(point.y)};
    }
    line.erase(std::unique(line.begin(), line.end()), line.end());
    return line;
}

std::vector<Ring> CellEditor::inSteps(const Polygons& metres) const
{
    std::vector<Ring> rings = ringsOf(metres);
    for (Ring& ring : rings) {
        ring = inSteps(ring);
    }
    std::erase_if(rings, [](const Ring& ring) { return ring.size() < 4; });
    return rings;
}

Polygon CellEditor::inMetres(Polygon steps) const
{
    const double stepsPerDegree = m_cell.header.stepsPerDegree;
    for (Ring& ring : steps.rings) {
        ring = subdivided(ring, straightMetres / 111'000 * stepsPerDegree);
        for (Point& point : ring) {
            point = {point.x / stepsPerDegree, point.y / stepsPerDegree};
        }
        m_toMetres.apply(ring);
    }
    return steps;
}

Polygons CellEditor::polygonsInMetres(const CellFeature& feature) const
{
    Polygons polygons = polygonsOf(m_cell, feature);
    for (Polygon& polygon : polygons) {
        for (Ring& ring : polygon.rings) {
            for (Point& point : ring) {
                point = point * m_cell.header.stepsPerDegree;
            }
        }
        polygon = inMetres(std::move(polygon));
    }
    return polygons;
}

Cell CellEditor::finish() &&
{
    std::erase_if(m_cell.features,
                  [&](const CellFeature& feature) { return m_removedRecords.contains(feature.record); });
    for (CellFeature& feature : m_cell.features) {
        std::erase_if(feature.relations,
                      [&](const FeatureRelation& relation) { return m_removedIds.contains(relation.target); });
    }
    const std::set<SpatialId> usedBefore = spatialsUsedIn(m_base);
    std::set<SpatialId> used = spatialsUsedIn(m_cell);
    for (const auto& [id, spatial] : m_base.spatials) {
        // What nothing used before is not ours to clear away.
        if (!usedBefore.contains(id)) {
            used.insert(id);
            for (const SpatialLink& node : spatial.links) {
                used.insert(node.target);
            }
        }
    }
    std::erase_if(m_cell.spatials, [&](const auto& entry) { return !used.contains(entry.first); });
    return std::move(m_cell);
}

} // namespace leadline
