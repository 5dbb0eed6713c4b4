#include "render/scene/Camera.h"

#include <QtMath>

namespace leadline {
namespace {

Point headingOf(const Camera& camera)
{
    return {std::sin(qDegreesToRadians(camera.headingDegrees)), std::cos(qDegreesToRadians(camera.headingDegrees))};
}

} // namespace

double Camera::distanceMetres() const
{
    return spanMetres / 2 / std::tan(qDegreesToRadians(fieldOfViewDegrees / 2));
}

Vector3 Camera::forward() const
{
    return {headingOf(*this) * std::cos(qDegreesToRadians(pitchDegrees)), -std::sin(qDegreesToRadians(pitchDegrees))};
}

Vector3 Camera::right() const
{
    return {turnedLeft(headingOf(*this)) * -1, 0};
}

Vector3 Camera::up() const
{
    return {headingOf(*this) * std::sin(qDegreesToRadians(pitchDegrees)), std::cos(qDegreesToRadians(pitchDegrees))};
}

std::optional<QPointF> Camera::toPixel(Point point, double depthMetres) const
{
    const Vector3 offset{point - focus, (focusDepthMetres - depthMetres) * exaggeration};
    const double ahead = 1 + dot(offset, forward()) / distanceMetres();
    if (ahead < 0.02) {
        return std::nullopt;
    }
    return QPointF(sizePixels.width(), sizePixels.height()) / 2 +
           QPointF(dot(offset, right()), -dot(offset, up())) / (ahead * metresPerPixel());
}

Vector3 Camera::sightThrough(QPointF pixel) const
{
    return forward() * distanceMetres() + right() * ((pixel.x() - sizePixels.width() / 2) * metresPerPixel()) +
           up() * ((sizePixels.height() / 2 - pixel.y()) * metresPerPixel());
}

std::optional<Point> Camera::pick(QPointF pixel, const Surface& surface, double leastDepthMetres,
                                  double greatestDepthMetres) const
{
    constexpr int steps = 1500;
    constexpr double furthest = 12;
    const Vector3 start = eye();
    const Vector3 sight = sightThrough(pixel);
    const auto reaching = [&](double depth) {
        return sight.up < 0
                   ? std::clamp(((focusDepthMetres - depth) * exaggeration - start.up) / sight.up, 0.0, furthest)
                   : furthest;
    };
    const double first = sight.up < 0 ? reaching(leastDepthMetres - 0.01) : 0;
    const double last = reaching(greatestDepthMetres + 0.01);
    TriangleId hint = noTriangle;
    bool wasAbove = true;
    for (int step = 0; step <= steps; ++step) {
        const Vector3 at = start + sight * std::lerp(first, last, static_cast<double>(step) / steps);
        const auto position = surface.mesh->locate(focus + at.across, hint);
        const bool isBelow =
            position && focusDepthMetres - at.up / exaggeration >= valueAt(*surface.mesh, surface.depths, *position);
        if (isBelow && wasAbove) {
            return focus + at.across;
        }
        hint = position ? position->triangle : noTriangle;
        wasAbove = !isBelow;
    }
    return std::nullopt;
}

Point Camera::onFocusLevel(QPointF pixel) const
{
    constexpr double furthest = 4;
    const Vector3 sight = sightThrough(pixel);
    return focus + eye().across + sight.across * (sight.up < 0 ? std::min(furthest, -eye().up / sight.up) : furthest);
}

double Camera::spanToFit(std::span<const Point> places, double leastDepthMetres, double greatestDepthMetres) const
{
    constexpr double margin = 1.05;
    const double spanPerDistance = 2 * std::tan(qDegreesToRadians(fieldOfViewDegrees / 2));
    double span = 0;
    for (const Point place : places) {
        for (const double depth : {leastDepthMetres, greatestDepthMetres}) {
            const Vector3 offset{place - focus, (focusDepthMetres - depth) * exaggeration};
            const double across = std::abs(dot(offset, right())) * sizePixels.height() / sizePixels.width();
            const double needed = 2 * margin * std::max(across, std::abs(dot(offset, up())));
            span = std::max(span, needed - spanPerDistance * dot(offset, forward()));
        }
    }
    return span;
}

Ring Camera::footprint() const
{
    const double width = sizePixels.width();
    const double height = sizePixels.height();
    return {onFocusLevel({0, 0}), onFocusLevel({0, height}), onFocusLevel({width, height}), onFocusLevel({width, 0}),
            onFocusLevel({0, 0})};
}

} // namespace leadline
