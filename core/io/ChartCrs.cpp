#include "core/io/ChartCrs.h"

#include "core/base/Errors.h"
#include "core/base/Text.h"
#include "core/io/Crs.h"

#include <ogr_spatialref.h>

#include <numbers>

namespace leadline {
namespace {

double quantileOf(std::vector<double> values, double share)
{
    const auto wanted = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
    std::ranges::nth_element(values, wanted);
    return *wanted;
}

std::vector<Point> withoutOutliers(std::vector<Point> points)
{
    if (points.empty()) {
        return points;
    }
    const auto quantile = [&](auto measure, double share) {
        std::vector<double> values(points.size());
        std::ranges::transform(points, values.begin(), measure);
        return quantileOf(std::move(values), share);
    };
    const Point middle{quantile(&Point::x, 0.5), quantile(&Point::y, 0.5)};
    const double usual = quantile([&](Point p) { return distance(p, middle); }, 0.98);
    std::erase_if(points, [&](Point p) { return points.size() > 20 && usual > 0 && distance(p, middle) > 10 * usual; });
    return points;
}

/// Enough to judge a CRS by: the outermost in eight directions, and some from between.
std::vector<Point> probesAmong(const std::vector<Point>& points)
{
    std::vector<Point> probes;
    for (std::size_t i = 0; i < points.size(); i += points.size() / 50 + 1) {
        probes.push_back(points[i]);
    }
    for (const Point direction : {Point{1, 0}, {1, 1}, {0, 1}, {-1, 1}}) {
        if (!points.empty()) {
            const auto [first, last] = std::ranges::minmax(points, {}, [&](Point p) { return dot(p, direction); });
            probes.insert(probes.end(), {first, last});
        }
    }
    return probes;
}

std::vector<Point> degreesOfSamples(std::span<const PositionSample> samples)
{
    std::vector<Point> degrees;
    for (const PositionSample& sample : samples) {
        std::ranges::copy(roughDegreesOf(sample.crsWkt, sample.positions), std::back_inserter(degrees));
    }
    // Longitudes are taken about their mean direction, so that a survey may lie across 180 degrees.
    constexpr double radians = std::numbers::pi / 180;
    Point direction;
    for (const Point point : degrees) {
        direction = direction + Point{std::cos(point.x * radians), std::sin(point.x * radians)};
    }
    const double middle = std::round(std::atan2(direction.y, direction.x) / radians);
    for (Point& point : degrees) {
        point.x -= 360 * std::round((point.x - middle) / 360);
    }
    return withoutOutliers(std::move(degrees));
}

struct Distortion {
    double scaleError = 0;
    /// Between grid north and true north; infinite for a mirror image.
    double turnDegrees = 0;
};

/// The worst at any of the positions, measured by short steps along both axes.
Distortion distortionOf(const QString& wkt, std::span<const Point> positions)
{
    constexpr double step = 1;
    const auto crs = spatialReferenceOf(wkt);
    OGRSpatialReference globe;
    globe.CopyGeogCSFrom(crs.get());
    globe.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    const std::unique_ptr<OGRCoordinateTransformation> toGlobe(OGRCreateCoordinateTransformation(crs.get(), &globe));
    const double radians = globe.GetAngularUnits();
    const double eccentricitySquared = globe.GetSquaredEccentricity();
    Distortion worst;
    for (const Point position : positions) {
        std::array x{position.x, position.x + step, position.x};
        std::array y{position.y, position.y, position.y + step};
        if (!toGlobe || toGlobe->Transform(3, x.data(), y.data()) == 0 || !std::isfinite(x[0] + x[1] + x[2])) {
            return {infinity, infinity};
        }
        // In space, seen from above the first of the three, which holds at a pole too.
        const auto fromAbove = [&](std::size_t i) {
            const double latitude = y[i] * radians;
            const double turn = (x[i] - x[0]) * radians;
            const double across =
                globe.GetSemiMajor() / std::sqrt(1 - eccentricitySquared * std::pow(std::sin(latitude), 2));
            const double fromAxis = across * std::cos(latitude);
            const double fromEquator = across * (1 - eccentricitySquared) * std::sin(latitude);
            return Point{fromAxis * std::sin(turn),
                         fromEquator * std::cos(y[0] * radians) - fromAxis * std::cos(turn) * std::sin(y[0] * radians)};
        };
        const auto onGround = [&](std::size_t i) { return (fromAbove(i) - fromAbove(0)) * (1 / step); };
        const Point right = onGround(1);
        const Point up = onGround(2);
        // The axes of Tissot's ellipse.
        const double mean = length(right - turnedLeft(up)) / 2;
        const double spread = length(right + turnedLeft(up)) / 2;
        for (const double groundMetres : {mean + spread, std::abs(mean - spread)}) {
            worst.scaleError = std::max(worst.scaleError, std::abs(1 / groundMetres - 1));
        }
        const double turn = cross(right, up) > 0 ? std::abs(std::atan2(up.x, up.y)) * 180 / std::numbers::pi : infinity;
        worst.turnDegrees = std::max(worst.turnDegrees, turn);
    }
    return worst;
}

/// Nothing if some of the positions cannot be brought into it.
std::optional<std::vector<Point>> probesIn(const QString& wkt, const std::vector<Point>& degrees)
{
    const RoughDegrees projection(wkt);
    std::vector<Point> probes = probesAmong(degrees);
    for (Point& probe : probes) {
        const auto position = projection.positionOf(probe);
        if (!position) {
            return std::nullopt;
        }
        probe = *position;
    }
    return probes;
}

ChartCrs conformalCrsFor(const std::vector<Point>& degrees)
{
    const auto judged = [&](const QString& wkt) {
        const auto probes = probesIn(wkt, degrees);
        return ChartCrs{wkt, probes ? distortionOf(wkt, *probes).scaleError : infinity};
    };
    ChartCrs plain = judged(localConformalCrs(degrees));
    if (plain.scaleError <= mostScaleError) {
        return plain;
    }
    // Too small in the middle, it is true much further out.
    const auto crs = spatialReferenceOf(plain.wkt);
    crs->SetProjParm(SRS_PP_SCALE_FACTOR, 1 - 0.98 * mostScaleError);
    return judged(horizontalWkt(*crs));
}

} // namespace

ChartCrs chartCrsFor(std::span<const PositionSample> samples)
{
    // National grids that are used far beyond their zone turn by nearly this much.
    constexpr double mostTurnDegrees = 10;
    if (samples.front().crsWkt.isEmpty()) {
        return {};
    }
    const std::vector<Point> degrees = degreesOfSamples(samples);
    if (degrees.empty()) {
        throw InputError(Text::tr("The positions do not fit the CRS %1.").arg(crsName(samples.front().crsWkt)));
    }
    QStringList tried;
    for (const PositionSample& sample : samples) {
        if (tried.contains(sample.crsWkt) || !suitsAChart(sample.crsWkt)) {
            continue;
        }
        tried << sample.crsWkt;
        if (const auto probes = probesIn(sample.crsWkt, degrees)) {
            const Distortion distortion = distortionOf(sample.crsWkt, *probes);
            if (distortion.scaleError <= mostScaleError && distortion.turnDegrees <= mostTurnDegrees) {
                return {sample.crsWkt, distortion.scaleError};
            }
        }
    }
    return conformalCrsFor(degrees);
}

Box degreesCovered(std::span<const PositionSample> samples)
{
    return boundsOf(degreesOfSamples(samples));
}

QString withShiftSettled(const QString& wkt, std::span<const PositionSample> samples, bool acceptsBallpark,
                         QStringList& notes)
{
    const QString wgs84 = wgs84Wkt();
    const bool needsShift = !areOnOneDatum(wkt, wgs84);
    if (!needsShift && !acceptsBallpark) {
        return wkt;
    }
    ShiftChoice choice = shiftChoiceOf(wkt);
    choice.degrees = choice.degrees.isEmpty() ? degreesCovered(samples) : choice.degrees;
    choice.acceptsBallpark = choice.acceptsBallpark || acceptsBallpark;
    QString settled = withShiftChoice(wkt, choice);
    const Box place = shiftChoiceOf(settled).degrees;
    if (const auto shift = needsShift && !place.isEmpty() ? datumShiftBetween(wkt, wgs84, place) : std::nullopt;
        shift && !describe(*shift).isEmpty()) {
        notes << Text::tr("For outputs in WGS 84: %1").arg(describe(*shift));
    }
    return settled;
}

} // namespace leadline
