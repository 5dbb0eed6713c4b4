#pragma once

#include "core/isobaths/Isobaths.h"
#include "core/surface/Surface.h"

namespace leadline {

/// The contours of a surface with the triangles that they run through, so that an edit retraces only its own.
class ContourTrace {
public:
    struct Path {
        /// One more than the triangles: where it enters the first, and where it leaves each.
        Polyline points;
        std::vector<TriangleId> triangles;
    };
    using Paths = std::vector<std::shared_ptr<const Path>>;

    /// @param crossed From crossedTriangles().
    ContourTrace(const Surface& surface, DepthBands bands, std::span<const TriangleId> crossed);

    /// Of a surface on the same mesh that differs only at these vertices. It is what tracing afresh would give.
    ContourTrace after(const Surface& surface, std::span<const VertexId> changed) const;

    const DepthBands& bands() const { return m_bands; }
    Isobaths isobaths(const Surface& surface, const Coverage& coverage) const;

private:
    DepthBands m_bands;
    /// For each level, the open paths and then the rings, each by its first triangle. A ring starts in its lowest.
    std::vector<Paths> m_levels;
};

} // namespace leadline
