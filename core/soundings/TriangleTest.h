#pragma once

#include "core/base/Mesh.h"
#include "core/isobaths/Isobaths.h"
#include "core/soundings/Selection.h"

namespace leadline {

/// How much shoaler than a chart suggests a sounding may be before it counts as a hidden shoal: the depth accuracy of
/// zone of confidence A1.
inline double hiddenShoalAllowanceMetres(double depthMetres)
{
    return 0.5 + 0.01 * std::abs(depthMetres);
}

/// The depths that a mariner reads off the drawn contours: a point every half millimetre.
PointCloud pointsOfContours(const Isobaths& isobaths, ChartScale scale);
void addPointsAlong(const Polyline& line, double depthMetres, ChartScale scale, PointCloud& points);

/// For each leaf of their tree.
std::vector<double> leastDepthsOfLeaves(const Soundings& soundings);

/// The IHO triangle test: no source sounding in a Delaunay triangle of charted depths may be shoaler than all three
/// corners. It is run again and again during a repair, so it remembers the triangles that passed.
class TriangleTest {
public:
    /// With soundings alone, by charted value.
    explicit TriangleTest(const ScaledSoundings& sheet);
    /// With contours taken in, and the allowance.
    TriangleTest(const ScaledSoundings& sheet, PointCloud contourPoints);

    struct Failure {
        /// Those of its corners that are soundings.
        std::vector<SoundingId> corners;
        /// Shoalest first.
        std::vector<SoundingId> shoaler;
    };

    /// The triangles that fail, the one with the shoalest sounding first. A sounding on a side is tested in both.
    std::vector<Failure> run(const Selection& selection, const Progress& progress = {});

    /// The soundings that fail in every triangle they lie in, in order.
    std::vector<SoundingId> violations(const Selection& selection, const Progress& progress = {}) const;

    /// The edge test: soundings close beside the line between two neighbouring depths that are shoaler than both.
    std::vector<SoundingId> edgeViolations(const Selection& selection) const;

private:
    /// The selection first, then the contour points, then the retained figures.
    PointCloud nodesOf(const Selection& selection) const;
    template <typename Visit>
    void forShoalerThan(double metres, const Box& box, Visit visit) const;
    std::vector<SoundingId> shoalerIn(const Mesh& mesh, const PointCloud& nodes, TriangleId triangle) const;

    ScaledSoundings m_sheet;
    PointCloud m_contourPoints;
    bool m_allows = false;
    std::vector<double> m_leastInLeaf;
    /// In order, by ids that do not change from run to run.
    std::vector<std::array<std::uint64_t, 3>> m_passed;
};

} // namespace leadline
