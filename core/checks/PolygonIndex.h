#pragma once

#include "core/base/SegmentIndex.h"
#include "core/chart/ChartLayers.h"

namespace leadline {

/// Finds the polygons at a position. They may overlap, leave gaps or cross themselves.
class PolygonIndex {
public:
    explicit PolygonIndex(const Polygons& polygons);
    explicit PolygonIndex(std::span<const AreaFeature> areas);
    explicit PolygonIndex(std::span<const ConfidenceZone> zones);

    bool isEmpty() const { return m_polygons.empty(); }
    const SegmentIndex& outline(std::size_t polygon) const;
    /// Does now what the first question about each polygon would.
    void indexAll() const;

    /// Visits the polygons whose bounding box meets the box.
    template <typename Visit>
    void forCandidates(const Box& box, Visit visit) const
    {
        m_boxes.forSegments(box, [&](const Segment& diagonal) { visit(std::size_t{diagonal.line}); });
    }

    bool contains(std::size_t polygon, Point point) const;
    bool isOnEdge(std::size_t polygon, Point point, double toleranceMetres) const;
    /// Those that hold the point, or have an edge within the tolerance of it.
    std::vector<std::size_t> at(Point point, double toleranceMetres = 0) const;
    bool covers(Point point, double toleranceMetres = 0) const { return !at(point, toleranceMetres).empty(); }

private:
    struct Indexed;

    template <typename Items, typename PolygonOf>
    void index(const Items& items, PolygonOf polygonOfItem);

    /// Each is indexed when it is first asked about.
    std::vector<std::shared_ptr<Indexed>> m_polygons;
    SegmentIndex m_boxes;
};

/// The polygons of a chart, indexed. The layers must outlive it.
struct LayerIndex {
    explicit LayerIndex(const ChartLayers& chart);

    /// The area whose promise counts at a position: the deepest that it lies well inside, or else the shoalest whose
    /// edge it lies on. Null if there is neither.
    const AreaFeature* areaAt(Point point) const;
    const AreaFeature* areaAmong(std::span<const std::size_t> candidates, Point point, double edgeMetres) const;
    /// On land, or on other ground that is given no depth.
    bool promisesNothingAt(Point point, double edgeMetres) const;

    const ChartLayers& layers;
    /// Positions this close are the same. S-57 stores them to about a centimetre.
    double toleranceMetres;
    PolygonIndex areas;
    PolygonIndex land;
    PolygonIndex withoutDepths;
    PolygonIndex coverage;
    PolygonIndex zones;
};

/// DRVAL1. An area without one promises nothing.
inline double promiseOf(const AreaFeature& area)
{
    return area.leastMetres.value_or(-infinity);
}

} // namespace leadline
