#pragma once

#include "core/series/Maker.h"

namespace leadline::series {

/// Lays the cells of a plan out flat, in degrees of latitude, north up. A series that lies across 180° stays together.
class IndexLayout {
public:
    explicit IndexLayout(const Plan& plan);

    Point placeOf(Point steps) const;
    Box placeOf(const Box& steps) const;
    const Box& bounds() const { return m_bounds; }
    /// Where a cell has soundings, in strips.
    std::vector<Box> soundedPartsOf(const PlannedCell& cell) const;

private:
    double m_longitudeSteps = 0;
    double m_shrinking = 1;
    Box m_bounds;
};

/// As #rrggbb.
QString colourOf(CellState state);

/// An SVG picture with a map for each scale.
QByteArray indexMapOf(const Plan& plan, std::span<const CellStatus> statuses);
/// The same as GeoJSON.
QJsonObject indexFeaturesOf(const Plan& plan, std::span<const CellStatus> statuses);
QJsonObject propertiesOf(const Plan& plan, CellIndex cell, const CellStatus& status);

} // namespace leadline::series
