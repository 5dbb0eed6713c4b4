#pragma once

#include "core/surface/Surface.h"

#include <QPointF>
#include <QSizeF>

namespace leadline {

/// A position or direction in the scene: metres east, north and up, the last exaggerated.
struct Vector3 {
    Point across;
    double up = 0;

    friend Vector3 operator+(Vector3 a, Vector3 b) { return {a.across + b.across, a.up + b.up}; }
    friend Vector3 operator*(Vector3 a, double factor) { return {a.across * factor, a.up * factor}; }
    friend double dot(Vector3 a, Vector3 b) { return dot(a.across, b.across) + a.up * b.up; }
};

/// A perspective camera that orbits a point of the seabed.
struct Camera {
    static constexpr double fieldOfViewDegrees = 30;

    Point focus;
    double focusDepthMetres = 0;
    /// How much ground the height of the picture spans at the focus.
    double spanMetres = 1000;
    /// The direction of view, clockwise from north.
    double headingDegrees = 0;
    /// 90 looks straight down.
    double pitchDegrees = 40;
    double exaggeration = 10;
    QSizeF sizePixels{1, 1};

    double distanceMetres() const;
    Vector3 forward() const;
    Vector3 right() const;
    Vector3 up() const;
    /// Relative to the focus.
    Vector3 eye() const { return forward() * -distanceMetres(); }
    double metresPerPixel() const { return spanMetres / sizePixels.height(); }

    /// Nothing for a point behind the camera.
    std::optional<QPointF> toPixel(Point point, double depthMetres) const;
    /// Where the line of sight through a pixel first meets the surface.
    std::optional<Point> pick(QPointF pixel, const Surface& surface, double leastDepthMetres,
                              double greatestDepthMetres) const;
    /// Where it meets the level of the focus, or a point far off if it passes above the horizon.
    Point onFocusLevel(QPointF pixel) const;
    /// The ground in view, at the level of the focus.
    Ring footprint() const;
    /// The span at which all of that ground, between those depths, is in the picture from the present angles.
    double spanToFit(std::span<const Point> places, double leastDepthMetres, double greatestDepthMetres) const;
    friend bool operator==(const Camera&, const Camera&) = default;

private:
    Vector3 sightThrough(QPointF pixel) const;
};

} // namespace leadline
