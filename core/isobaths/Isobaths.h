#pragma once

#include "core/isobaths/DepthBands.h"

#include <functional>

namespace leadline {

/// The part of a line from one of its points to a later one.
struct Stretch {
    std::size_t first = 0;
    std::size_t last = 0;
    friend bool operator==(Stretch, Stretch) = default;
};

/// What is left of a line when some stretches, given in order, are taken out.
std::vector<Polyline> drawnStretches(const Polyline& points, std::span<const Stretch> omitted);

/// A line between two bands, shoal side on the left. It is closed, or ends on the outline of the coverage.
struct Contour {
    /// Also the index of the contour's level.
    Band shoalBand = 0;
    /// The next band, unless generalising took out the levels between.
    Band deepBand = 1;
    Polyline points;
    /// Stretches that still divide the areas but are not drawn, in order.
    std::vector<Stretch> omitted = {};
    friend bool operator==(const Contour&, const Contour&) = default;
};

using AreaId = int;
inline constexpr AreaId noArea = -1;

/// A boundary, stored once: a whole contour, or the outline between the ends of two.
struct IsobathEdge {
    Polyline points;
    std::uint32_t startNode = 0;
    std::uint32_t endNode = 0;
    /// The shoal side of a contour, the inside of the outline.
    AreaId left = noArea;
    AreaId right = noArea;
    std::vector<Stretch> omitted = {};

    bool isContour() const { return right != noArea; }
    /// The stretches of a contour that are drawn.
    std::vector<Polyline> drawnLines() const { return drawnStretches(points, omitted); }
    friend bool operator==(const IsobathEdge&, const IsobathEdge&) = default;
};

struct EdgeUse {
    std::uint32_t edge = 0;
    bool reversed = false;
    friend bool operator==(EdgeUse, EdgeUse) = default;
};

struct DepthArea {
    Band band = 0;
    /// The outer ring first. Each runs with the area on its left.
    std::vector<std::vector<EdgeUse>> rings;
    friend bool operator==(const DepthArea&, const DepthArea&) = default;
};

/// Contours and depth areas as one planar graph. The areas tile the coverage.
struct Isobaths {
    DepthBands bands;
    std::vector<IsobathEdge> edges;
    std::vector<DepthArea> areas;

    Ring ringOf(std::span<const EdgeUse> uses) const;
    Polygon polygonOf(const DepthArea& area) const;
    /// The index of a contour's level.
    int levelOf(const IsobathEdge& contour) const { return areas[contour.left].band; }
    double depthOf(const IsobathEdge& contour) const { return bands.levelsMetres()[levelOf(contour)]; }
    std::vector<Contour> contours() const;
    friend bool operator==(const Isobaths&, const Isobaths&) = default;
};

/// Finds the depth area at a position. The isobaths must outlive it.
class AreaLocator {
public:
    explicit AreaLocator(const Isobaths& isobaths);

    AreaId areaAt(Point point) const;
    /// Segment::line is the index of the edge.
    const SegmentIndex& edges() const { return m_index; }

private:
    const Isobaths& m_isobaths;
    SegmentIndex m_index;
};

/// Builds the graph from contours that neither touch nor cross.
/// @param bandAt The band at a point of the outline; asked only for rings on which no contour ends.
Isobaths assembleIsobaths(const DepthBands& bands, std::vector<Contour> contours, const Coverage& coverage,
                          const std::function<Band(Point)>& bandAt);

/// The band along each ring of a coverage, as assembleIsobaths() asks for it, from isobaths that have those rings.
/// @param bandOfArea For each of their areas.
std::function<Band(Point)> bandsAlong(const Coverage& coverage, const Isobaths& isobaths,
                                      const std::function<Band(AreaId)>& bandOfArea);

} // namespace leadline
