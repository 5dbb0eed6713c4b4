#pragma once

#include "core/base/Geometry.h"

#include <memory>

struct GEOSGeom_t;

namespace leadline {

struct Circle {
    Point centre;
    double radius = 0;
};

/// A GEOS geometry, for buffers and overlays. Operations throw std::runtime_error if GEOS fails.
/// One Shape must not be used by two threads at once: GEOS fills caches on reading.
class Shape {
public:
    enum class Corners { Round, Mitred };

    explicit Shape(const Polygon& polygon);
    explicit Shape(const Polygons& polygons);
    /// Lines; one of a single point stands for that point.
    explicit Shape(const std::vector<Polyline>& lines);
    static Shape convexHullOf(std::span<const Point> points);
    static Shape unionOf(std::vector<Shape> parts);

    Shape buffered(double metres, Corners corners = Corners::Round) const;
    /// Several times faster, with arcs of few chords, which fall short of the distance by up to 4%.
    Shape bufferedRoughly(double metres) const;
    Shape united(const Shape& other) const;
    Shape intersected(const Shape& other) const;
    Shape without(const Shape& other) const;
    /// With fewer points, none of the outline moved by more than the tolerance, and still valid.
    Shape simplified(double toleranceMetres) const;
    /// A valid shape from rings that may cross themselves.
    Shape madeValid() const;

    bool isEmpty() const;
    bool isValid() const;
    bool covers(const Shape& other) const;
    double area() const;
    double distanceTo(const Shape& other) const;
    Circle largestInnerCircle(double toleranceMetres) const;

    Polygons polygons() const;
    std::vector<Polyline> lines() const;

private:
    struct Deleter {
        void operator()(GEOSGeom_t* geometry) const;
    };
    explicit Shape(GEOSGeom_t* geometry);

    std::unique_ptr<GEOSGeom_t, Deleter> m_geometry;
};

bool holdsCircle(const Polygon& polygon, double radiusMetres);

} // namespace leadline
