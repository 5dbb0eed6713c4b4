#include "core/project/ChartSamples.h"

#include "core/base/Errors.h"
#include "core/base/LocalNumber.h"
#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/checks/ContourSides.h"
#include "core/checks/PolygonIndex.h"
#include "core/project/ChartRelief.h"
#include <numeric>

namespace leadline {

namespace {

constexpr double sampleStepMm = 0.25;
constexpr double sampleOffsetMm = 0.3;

/// A depth well inside each band.
class BandDepths {
public:
    explicit BandDepths(const ChartLayers& chart) : m_bands(levelsOf(chart), -1e4, 2e4) {}

    /// Of the deepest band that promises no more than this.
    double promising(double leastMetres) const
    {
        const auto& levels = m_bands.levelsMetres();
        const auto band =
            static_cast<Band>(std::ranges::upper_bound(levels, leastMetres + depthNoiseMetres) - levels.begin());
        return band == 0 ? leastMetres : of(band);
    }
    double beside(double levelMetres, bool shoalSide) const
    {
        const Band band = m_bands.levelAtOrBelow(levelMetres - 0.01 + depthNoiseMetres) + (shoalSide ? 0 : 1);
        // Nothing says how shoal it gets inside the shoalest contour.
        return band == 0 ? std::min(0.0, levelMetres - 1) : of(band);
    }

    /// The depth nearest to one that is wanted, of those well inside the band of another.
    double inBandOf(double depthMetres, double wantedMetres) const
    {
        const Band band = m_bands.bandOf(depthMetres);
        if (band == 0) {
            return depthMetres;
        }
        const double margin = (of(band) - m_bands.tracingDepthMetres(band - 1)) / 10;
        return std::clamp(wantedMetres, m_bands.tracingDepthMetres(band - 1) + margin,
                          band == m_bands.levelCount() ? infinity : m_bands.tracingDepthMetres(band) - margin);
    }

private:
    double of(Band band) const
    {
        const double from = m_bands.tracingDepthMetres(band - 1);
        return band == m_bands.levelCount() ? from + 1 : std::midpoint(from, m_bands.tracingDepthMetres(band));
    }

    DepthBands m_bands;
};

/// Visits points along a line, each with an offset to its left. Some come again with longer offsets: a surface keeps
/// only the shoalest of points that are close at its scale, which may be much smaller than the chart's.
template <typename Visit>
void forSamplesAlong(const Polyline& line, ChartScale scale, Visit visit)
{
    const Polyline points = subdivided(line, scale.metres(sampleStepMm));
    for (std::size_t stride = 1; stride <= 27; stride *= 3) {
        for (std::size_t i = 0; i < points.size(); i += stride) {
            const Point along = points[std::min(i + 1, points.size() - 1)] - points[i - (i > 0 ? 1 : 0)];
            visit(points[i], turnedLeft(normalised(along)) * scale.metres(sampleOffsetMm * stride));
        }
    }
}

/// A boundary gets samples from both its areas, and the shoaler counts. @returns The ground that was sampled.
Shape sampleAreas(const ChartLayers& chart, PointCloud& cloud, const Progress& progress)
{
    const BandDepths depths(chart);
    const PolygonIndex areas(chart.areas);
    const std::optional<Surface> relief = reliefOf(chart, progress);
    std::vector<Shape> ground;
    for (const AreaFeature& area : chart.areas) {
        progress.throwIfCancelled();
        if (!area.leastMetres) {
            continue;
        }
        const double promised = depths.promising(*area.leastMetres);
        const SegmentIndex inside(area.polygon.rings);
        for (const Ring& ring : area.polygon.rings) {
            forSamplesAlong(ring, chart.scale, [&](Point point, Point left) {
                // The nearer two stand for a point on the outline, which is itself left out.
                const Point hair = normalised(left) * chart.scale.metres(0.02);
                // Where the chart ends, the seabed goes on. One depth for the whole band would make a wall of it.
                const bool isOnLimit = relief && !(areas.covers(point + hair) && areas.covers(point - hair));
                const auto suggested =
                    isOnLimit ? relief->depthAt(inside.encloses(point + hair) ? point + left : point - left)
                              : std::nullopt;
                const double depth = suggested ? depths.inBandOf(promised, *suggested) : promised;
                cloud.add(point, depth);
                for (const Point beside : {point + left, point - left, point + hair, point - hair}) {
                    if (inside.encloses(beside)) {
                        cloud.add(beside, depth);
                    }
                }
            });
        }
        ground.push_back(Shape(area.polygon).madeValid());
    }
    return Shape::unionOf(std::move(ground));
}

Shape groundOfContours(const ChartLayers& chart)
{
    if (!chart.coverage.empty()) {
        return Shape(chart.coverage).madeValid();
    }
    // The ground between the lines, and room for rings to grow. Beyond the last open line nothing is known.
    constexpr double widestGapMm = 60;
    std::vector<Polyline> lines;
    for (const ContourFeature& contour : chart.contours) {
        lines.push_back(contour.points);
        if (isClosed(contour.points)) {
            lines.push_back(polygonOf(boundsOf(contour.points).grown(chart.scale.metres(4))).rings.front());
        }
    }
    const double radius = chart.scale.metres(widestGapMm / 2);
    std::vector<Shape> around;
    around.reserve(lines.size());
    for (const Polyline& line : lines) {
        around.push_back(Shape(std::vector<Polyline>{line})
                             .simplified(chart.scale.metres(0.3))
                             .buffered(radius + chart.scale.metres(1)));
    }
    Polygons ground = Shape::unionOf(std::move(around)).polygons();
    for (Polygon& patch : ground) {
        patch.rings.resize(1);
    }
    return Shape(ground).buffered(-radius);
}

Shape sampleContours(const ChartLayers& chart, PointCloud& cloud, const Progress& progress)
{
    const BandDepths depths(chart);
    const ContourSides sides(chart.contours, Soundings(cloud));
    for (std::size_t i = 0; i < chart.contours.size(); ++i) {
        progress.throwIfCancelled();
        const ContourFeature& contour = chart.contours[i];
        forSamplesAlong(contour.points, chart.scale, [&](Point point, Point left) {
            cloud.add(point, depths.beside(contour.depthMetres, true));
            for (const bool onLeft : {true, false}) {
                // Nearer to another line, a point could be on either side of that.
                if (const Point beside = onLeft ? point + left : point - left;
                    !sides.lines().nearest(beside, 0.99 * length(left))) {
                    cloud.add(beside, depths.beside(contour.depthMetres, sides.isDeepOnTheLeft(i) != onLeft));
                }
            }
        });
    }
    Shape ground = groundOfContours(chart);
    for (const Ring& ring : ringsOf(ground.buffered(-chart.scale.metres(0.02), Shape::Corners::Mitred).polygons())) {
        for (const Point point : subdivided(ring, chart.scale.metres(sampleStepMm))) {
            const auto [least, greatest] = sides.rangeAt(point, 0);
            const double level = chart.contours[sides.lines().nearest(point)->line].depthMetres;
            // Beyond the end of a line, either side may be meant.
            if (level == least || level == greatest) {
                cloud.add(point, depths.beside(level, level == greatest));
            }
        }
    }
    return ground;
}

} // namespace

std::shared_ptr<const Survey> sampleChart(const ChartLayers& chart, const Progress& progress)
{
    progress.report(Text::tr("Reading the chart"));
    requireSensibleSheet(boundsOf(chart), chart.scale);
    PointCloud figures;
    for (const ChartedSounding& sounding : chart.soundings) {
        figures.add(sounding.position, sounding.chartedMetres);
    }
    const bool hasAreas =
        std::ranges::any_of(chart.areas, [](const AreaFeature& area) { return area.leastMetres.has_value(); });
    PointCloud samples = figures;
    Coverage coverage;
    if (hasAreas || !chart.contours.empty()) {
        const Shape ground =
            hasAreas ? sampleAreas(chart, samples, progress) : sampleContours(chart, samples, progress);
        coverage = coverageOf(ground.buffered(-chart.scale.metres(0.01), Shape::Corners::Mitred).polygons());
        coverage.spacingMetres = coverage.maxGapMetres = chart.scale.metres(sampleOffsetMm);
        for (PointCloud* cloud : {&samples, &figures}) {
            cloud->keepIf([&](Point p) { return coverage.outline.encloses(p); });
        }
        if (samples.size() < 3) {
            throw InputError(Text::tr("At 1:%1 the chart spans no area.").arg(localNumber(chart.scale.denominator)));
        }
    } else {
        coverage = findCoverage(Soundings(figures), std::nullopt, progress);
    }
    auto survey = std::make_shared<Survey>(Soundings(std::move(samples)), std::move(coverage));
    survey->reference = chart.reference;
    survey->land = chart.land;
    survey->charted = std::make_shared<const Soundings>(std::move(figures));
    survey->assumptions << Text::tr("There is no survey. A chart made from this one is checked against it alone.");
    if (!hasAreas && !chart.contours.empty()) {
        survey->assumptions << Text::tr("With no depth areas, the shoal side of a contour is told from its neighbours. "
                                        "Where they do not tell, it is the inside of a ring, or the left of a line.");
    }
    return survey;
}

} // namespace leadline
