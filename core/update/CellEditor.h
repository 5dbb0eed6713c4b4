#pragma once

#include "core/cell/FeatureIds.h"
#include "core/io/Crs.h"

namespace leadline {

/// A cell that is being changed, and the way between its steps and a chart's metres. Until finish(), features keep
/// their places and no record number is used again.
class CellEditor {
public:
    CellEditor(const Cell& base, const QString& chartCrsWkt);

    Cell& cell() { return m_cell; }
    const Cell& cell() const { return m_cell; }
    CellFeature& add(CellFeature feature) { return m_ids.add(m_cell, std::move(feature)); }
    void remove(std::size_t feature);

    /// The places of the features of that kind whose bounds meet a box in metres.
    std::vector<std::size_t> featuresIn(const Box& box, Primitive primitive,
                                        std::initializer_list<ClassRole> roles) const;

    CellVertex vertexAt(Point metres) const;
    /// Rounded, with long segments divided so that they run where they did.
    Polyline inSteps(const Polyline& metres) const;
    std::vector<Ring> inSteps(const Polygons& metres) const;
    Polygon inMetres(Polygon steps) const;
    Polygons polygonsInMetres(const CellFeature& feature) const;

    /// Without what was removed, the relations to it, and the nodes and edges that nothing uses any more.
    Cell finish() &&;

private:
    const Cell& m_base;
    Cell m_cell;
    FeatureIds m_ids;
    std::set<FeatureId> m_removedIds;
    std::set<std::uint32_t> m_removedRecords;
    Reprojection m_toDegrees;
    Reprojection m_toMetres;
};

} // namespace leadline
