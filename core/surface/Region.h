#pragma once

#include "core/base/Mesh.h"

namespace leadline {

/// Where an operator works, in map coordinates.
struct Region {
    /// Nothing means everywhere.
    std::optional<Polygons> inside;
    /// Zones in which the surface must stay exactly as it is. They may overlap.
    Polygons keptOut;
    /// Lines whose surroundings are left alone too, out to `sparedMetres`.
    std::vector<Polyline> spared = {};
    double sparedMetres = 0;
};

/// The vertices in the region, in order, less the corners of every triangle that reaches into a zone kept out.
std::vector<VertexId> verticesOf(const Mesh& mesh, const Region& region);

} // namespace leadline
