#include "core/base/Shape.h"

#include "core/base/InnerCircle.h"

#include <geos_c.h>

#include <functional>
#include <numbers>
#include <stdexcept>
#include <string>

namespace leadline {
namespace {

struct Context {
    GEOSContextHandle_t handle = GEOS_init_r();
    std::string lastError;

    Context()
    {
        GEOSContext_setErrorMessageHandler_r(
            handle, [](const char* message, void* self) { static_cast<Context*>(self)->lastError = message; }, this);
    }
    Context(const Context&) = delete;
    Context& operator=(const Context&) = delete;
    ~Context() { GEOS_finish_r(handle); }
};

Context& context()
{
    thread_local Context perThread;
    return perThread;
}

GEOSContextHandle_t geos()
{
    return context().handle;
}

template <typename Result>
Result* checked(Result* result)
{
    if (result == nullptr) {
        throw std::runtime_error("GEOS: " + context().lastError);
    }
    return result;
}

GEOSCoordSequence* toSequence(std::span<const Point> points)
{
    static_assert(sizeof(Point) == 2 * sizeof(double));
    return checked(GEOSCoordSeq_copyFromBuffer_r(geos(), reinterpret_cast<const double*>(points.data()),
                                                 static_cast<unsigned>(points.size()), 0, 0));
}

GEOSGeometry* toLine(std::span<const Point> points)
{
    return checked(points.size() == 1 ? GEOSGeom_createPoint_r(geos(), toSequence(points))
                                      : GEOSGeom_createLineString_r(geos(), toSequence(points)));
}

GEOSGeometry* toPolygon(const Polygon& polygon)
{
    std::vector<GEOSGeometry*> rings;
    rings.reserve(polygon.rings.size());
    for (const Ring& ring : polygon.rings) {
        rings.push_back(checked(GEOSGeom_createLinearRing_r(geos(), toSequence(ring))));
    }
    return checked(
        GEOSGeom_createPolygon_r(geos(), rings.front(), rings.data() + 1, static_cast<unsigned>(rings.size() - 1)));
}

template <typename Parts, typename Convert>
GEOSGeometry* toCollection(int type, Parts& parts, Convert convert)
{
    std::vector<GEOSGeometry*> members;
    members.reserve(parts.size());
    for (auto& part : parts) {
        members.push_back(convert(part));
    }
    return GEOSGeom_createCollection_r(geos(), type, members.data(), static_cast<unsigned>(members.size()));
}

Polyline pointsOf(const GEOSGeometry* line)
{
    const GEOSCoordSequence* sequence = checked(GEOSGeom_getCoordSeq_r(geos(), line));
    unsigned size = 0;
    GEOSCoordSeq_getSize_r(geos(), sequence, &size);
    Polyline points(size);
    GEOSCoordSeq_copyToBuffer_r(geos(), sequence, reinterpret_cast<double*>(points.data()), 0, 0);
    return points;
}

Ring ringOf(const GEOSGeometry* geometry, bool anticlockwise)
{
    Ring ring = pointsOf(geometry);
    if ((signedArea(ring) > 0) != anticlockwise) {
        std::ranges::reverse(ring);
    }
    return ring;
}

void forParts(const GEOSGeometry* geometry, int wantedType, const std::function<void(const GEOSGeometry*)>& visit)
{
    const int type = GEOSGeomTypeId_r(geos(), geometry);
    if (type == wantedType && GEOSisEmpty_r(geos(), geometry) == 0) {
        visit(geometry);
    } else if (type >= GEOS_MULTIPOINT) {
        for (int i = 0; i < GEOSGetNumGeometries_r(geos(), geometry); ++i) {
            forParts(GEOSGetGeometryN_r(geos(), geometry, i), wantedType, visit);
        }
    }
}

} // namespace

void Shape::Deleter::operator()(GEOSGeom_t* geometry) const
{
    GEOSGeom_destroy_r(geos(), geometry);
}

Shape::Shape(GEOSGeom_t* geometry) : m_geometry(checked(geometry)) {}
Shape::Shape(const Polygon& polygon) : Shape(toPolygon(polygon)) {}
Shape::Shape(const Polygons& polygons) : Shape(toCollection(GEOS_MULTIPOLYGON, polygons, toPolygon)) {}
Shape::Shape(const std::vector<Polyline>& lines) : Shape(toCollection(GEOS_GEOMETRYCOLLECTION, lines, toLine)) {}

Shape Shape::convexHullOf(std::span<const Point> points)
{
    return Shape(GEOSConvexHull_r(geos(), Shape(toLine(points)).m_geometry.get()));
}

Shape Shape::unionOf(std::vector<Shape> parts)
{
    const Shape all(
        toCollection(GEOS_GEOMETRYCOLLECTION, parts, [](Shape& part) { return part.m_geometry.release(); }));
    return Shape(GEOSUnaryUnion_r(geos(), all.m_geometry.get()));
}

Shape Shape::buffered(double metres, Corners corners) const
{
    constexpr int segmentsPerQuadrant = 8;
    constexpr double mitreLimit = 1.5;
    const bool round = corners == Corners::Round;
    return Shape(GEOSBufferWithStyle_r(geos(), m_geometry.get(), metres, segmentsPerQuadrant,
                                       round ? GEOSBUF_CAP_ROUND : GEOSBUF_CAP_SQUARE,
                                       round ? GEOSBUF_JOIN_ROUND : GEOSBUF_JOIN_MITRE, mitreLimit));
}

Shape Shape::bufferedRoughly(double metres) const
{
    return Shape(GEOSBuffer_r(geos(), m_geometry.get(), metres, 4));
}

Shape Shape::united(const Shape& other) const
{
    return Shape(GEOSUnion_r(geos(), m_geometry.get(), other.m_geometry.get()));
}

Shape Shape::intersected(const Shape& other) const
{
    return Shape(GEOSIntersection_r(geos(), m_geometry.get(), other.m_geometry.get()));
}

Shape Shape::without(const Shape& other) const
{
    return Shape(GEOSDifference_r(geos(), m_geometry.get(), other.m_geometry.get()));
}

Shape Shape::simplified(double toleranceMetres) const
{
    return Shape(GEOSTopologyPreserveSimplify_r(geos(), m_geometry.get(), toleranceMetres));
}

Shape Shape::madeValid() const
{
    GEOSMakeValidParams* params = GEOSMakeValidParams_create_r(geos());
    GEOSMakeValidParams_setMethod_r(geos(), params, GEOS_MAKE_VALID_STRUCTURE);
    GEOSMakeValidParams_setKeepCollapsed_r(geos(), params, 0);
    GEOSGeometry* valid = GEOSMakeValidWithParams_r(geos(), m_geometry.get(), params);
    GEOSMakeValidParams_destroy_r(geos(), params);
    return Shape(valid);
}

bool Shape::isEmpty() const
{
    return GEOSisEmpty_r(geos(), m_geometry.get()) == 1;
}
bool Shape::isValid() const
{
    return GEOSisValid_r(geos(), m_geometry.get()) == 1;
}
bool Shape::covers(const Shape& other) const
{
    return GEOSCovers_r(geos(), m_geometry.get(), other.m_geometry.get()) == 1;
}

double Shape::area() const
{
    double result = 0;
    GEOSArea_r(geos(), m_geometry.get(), &result);
    return result;
}

double Shape::distanceTo(const Shape& other) const
{
    double result = infinity;
    GEOSDistance_r(geos(), m_geometry.get(), other.m_geometry.get(), &result);
    return result;
}

Circle Shape::largestInnerCircle(double toleranceMetres) const
{
    const Shape radius(GEOSMaximumInscribedCircle_r(geos(), m_geometry.get(), toleranceMetres));
    const Polyline ends = pointsOf(radius.m_geometry.get());
    return {ends.front(), lengthOf(ends)};
}

Polygons Shape::polygons() const
{
    Polygons result;
    forParts(m_geometry.get(), GEOS_POLYGON, [&](const GEOSGeometry* part) {
        Polygon& polygon = result.emplace_back();
        polygon.rings.push_back(ringOf(GEOSGetExteriorRing_r(geos(), part), true));
        for (int i = 0; i < GEOSGetNumInteriorRings_r(geos(), part); ++i) {
            polygon.rings.push_back(ringOf(GEOSGetInteriorRingN_r(geos(), part, i), false));
        }
    });
    return result;
}

std::vector<Polyline> Shape::lines() const
{
    std::vector<Polyline> result;
    forParts(m_geometry.get(), GEOS_LINESTRING, [&](const GEOSGeometry* part) { result.push_back(pointsOf(part)); });
    return result;
}

bool holdsCircle(const Polygon& polygon, double radiusMetres)
{
    const double area = areaOf(polygon);
    const double circle = std::numbers::pi * radiusMetres * radiusMetres;
    // A polygon that holds no such circle lies wholly within the radius of its rings, which bounds its area.
    double mostWithout = -circle;
    for (const Ring& ring : polygon.rings) {
        mostWithout += radiusMetres * lengthOf(ring) + circle;
    }
    return area >= circle && (area > mostWithout || fitsCircle(polygon.rings, radiusMetres));
}

} // namespace leadline
