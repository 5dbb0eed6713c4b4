#pragma once

#include "core/cell/Cell.h"

#include <set>

namespace leadline {

/// Gives new features their record numbers and identifiers. An identifier follows from the cell's name and the
/// feature's class and positions, so it is the same in every export, whatever else changes, and differs between cells.
class FeatureIds {
public:
    /// It gives out nothing that the cell uses now, so make it before any feature is deleted.
    explicit FeatureIds(const Cell& cell);

    /// Appends a feature whose nodes and edges are in the cell already.
    CellFeature& add(Cell& cell, CellFeature feature);

private:
    std::set<FeatureId> m_taken;
    std::uint32_t m_lastRecord = 0;
};

} // namespace leadline
