#pragma once

#include "core/surface/Surface.h"

namespace leadline {

/// A mesh with fewer vertices, for drawing.
struct CoarseMesh {
    /// Vertices of the surface.
    std::vector<VertexId> vertices;
    /// Of indices into `vertices`.
    std::vector<Triangle> triangles;
};

/// Merges the vertices of each cell of a quadtree into the shoalest, so that no peak is lost. Cells are about
/// `cellMetres` wide within the radius of the focus, and grow beyond it.
CoarseMesh coarsened(const Surface& surface, Point focus, double radiusMetres, double cellMetres);

/// Keeps the last few, as an edit changes none of them. For one thread at a time.
class CoarseMeshes {
public:
    std::shared_ptr<const CoarseMesh> of(const Surface& surface, Point focus, double radiusMetres, double cellMetres);

private:
    struct Kept {
        std::weak_ptr<const std::vector<double>> measured;
        std::array<double, 4> view;
        std::shared_ptr<const CoarseMesh> mesh;
    };
    std::vector<Kept> m_kept;
};

} // namespace leadline
