#pragma once

#include "core/base/LineRuns.h"
#include "core/checks/PolygonIndex.h"

namespace leadline {

/// For each of the chart's soundings, LayerIndex::areaAt().
std::vector<const AreaFeature*> areasOfSoundings(const LayerIndex& index);

/// Lets the checks of a chart recall what they found wherever it is as it was. The layers must outlive it.
class LayerRecall {
public:
    explicit LayerRecall(const ChartLayers& layers, const Recall& earlier = {});

    /// Stands for the edges of the areas in a box, and their depths.
    Fingerprint areasNear(const Box& box) const;

    /// Its keys need not stand for the scale, the land, the coverage, the zones or the dredged areas.
    const Recall recall;

private:
    LineRuns m_rings;
};

} // namespace leadline
