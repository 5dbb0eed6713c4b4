#pragma once

#include "core/base/Mesh.h"
#include "core/survey/Soundings.h"

namespace leadline {

/// What a triangle between soundings stands for.
enum class GroundKind : std::uint8_t {
    Gap,
    Surveyed,
    /// Between tracks that lie further apart than is usual in the survey.
    BridgedWidely,
};

/// Bridges the gaps that belong to the pattern of the soundings around them: the cells of a coarser grid, or the
/// spaces between wandering tracks. Such a gap has others like it beyond its rim, which an island or a pier has not.
/// @param mesh The Delaunay triangulation of the soundings that border gaps.
/// @param usualGapMetres The widest gap that is bridged everywhere.
/// @param grounds For each triangle, whether it is surveyed without this.
void bridgeLocalPatterns(const Mesh& mesh, const Soundings& soundings, double usualGapMetres,
                         std::vector<GroundKind>& grounds);

/// What a triangle that is wider than the survey's usual gap becomes when bridged: the cell of a coarser grid is as
/// well surveyed as any.
GroundKind bridgedGround(const Soundings& soundings, const std::array<Point, 3>& corners);

/// The diameter of the empty circle through a triangle's corners, or about its longest side if it is a sliver.
double widthOf(const Mesh& mesh, TriangleId triangle);

} // namespace leadline
