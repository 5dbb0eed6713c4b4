#include "core/surface/BuildSurface.h"

#include "core/base/Dealing.h"
#include "core/base/Text.h"
#include "core/surface/Infill.h"
#include "core/surface/PlaneFit.h"
#include "core/surface/Repair.h"
#include "core/surface/SolidCells.h"
#include "core/survey/Sifting.h"

namespace leadline {
namespace {

/// Sheets with more than about half a square metre of survey get a coarser surface, to bound time and memory.
constexpr double mostSurfaceCells = 4e6;

/// The shoalest sounding in each cell of a square grid, less those that crowd the outline.
PointCloud reduced(const Survey& survey, double cellMetres)
{
    const Soundings& soundings = survey.soundings;
    const auto kept = shoalestInCells(soundings, cellMetres, survey.coverage.outline, 0.3 * cellMetres);
    return {gathered(soundings.positions(), kept), gathered(soundings.depths(), kept)};
}

/// The outline lies just beyond the last soundings. Carrying their slope out to it keeps contours straight there;
/// staying within their range invents neither shoals nor deeps.
double depthOnOutline(const Survey& survey, Point point, double spacingMetres)
{
    const Soundings& soundings = survey.soundings;
    const SoundingId nearest = *soundings.nearest(point);
    const double nearestMetres = distance(point, soundings.positions()[nearest]);
    const double reachMetres = std::max(4 * nearestMetres, 2.2 * survey.coverage.spacingMetres);
    const double softening = 0.01 * std::pow(std::min(spacingMetres, survey.coverage.spacingMetres), 2);
    const double base = soundings.depths()[nearest];
    PlaneFit plane;
    double least = base;
    double greatest = base;
    soundings.forEachIn(Box::around(point, reachMetres), [&](SoundingId id) {
        const Point offset = soundings.positions()[id] - point;
        if (!soundings.isRepeat(id) && length(offset) <= reachMetres) {
            plane.add(offset, soundings.depths()[id] - base, 1 / std::pow(lengthSquared(offset) + softening, 2));
            least = std::min(least, soundings.depths()[id]);
            greatest = std::max(greatest, soundings.depths()[id]);
        }
    });
    return std::clamp(base + plane.depth(), least, greatest);
}

/// Where the coverage was carried beyond the soundings to meet the land, nothing says that the water keeps its depth.
/// So the shore starts from the least depth nearby, and rises to 0 as the gap grows from one sounding's width to two.
double depthOnShore(const Survey& survey, Point point, double spacingMetres)
{
    if (!survey.water.empty()) {
        return std::min(0.0, depthOnOutline(survey, point, spacingMetres));
    }
    const Soundings& soundings = survey.soundings;
    const double gapMetres = distance(point, soundings.positions()[*soundings.nearest(point)]);
    const double widthMetres = std::max(survey.coverage.spacingMetres, spacingMetres);
    // Just too deep to dry.
    constexpr double shoreMetres = 0.1;
    const double least = soundings.depths()[*soundings.shoalestNear(point, gapMetres + widthMetres)];
    return std::min(least, std::lerp(least, shoreMetres, std::clamp(gapMetres / widthMetres - 1, 0.0, 1.0)));
}

/// The ring with no side longer than the step. Steps are counted from the origin of the CRS, so that the points on a
/// long side do not depend on where it ends.
Ring inSteps(const Ring& corners, double stepMetres)
{
    Ring ring{corners.front()};
    for (const Point to : std::span(corners).subspan(1)) {
        const Point from = ring.back();
        const double metres = distance(from, to);
        if (metres > 4 * stepMetres) {
            const Point along{(to.x - from.x) / metres, (to.y - from.y) / metres};
            const Point aside = turnedLeft(along) * cross(along, from);
            const auto at = [&](double steps) { return aside + along * (steps * stepMetres); };
            const double first = std::ceil(dot(along, from) / stepMetres) + 1;
            const double last = std::floor(dot(along, to) / stepMetres) - 1;
            ring.push_back(lerp(from, at(first), 0.5));
            for (int step = 0; first + step <= last; ++step) {
                ring.push_back(at(first + step));
            }
            ring.insert(ring.end(), {lerp(at(last), to, 0.5), to});
        } else {
            const Polyline side = subdivided(std::array{from, to}, stepMetres);
            ring.insert(ring.end(), side.begin() + 1, side.end());
        }
    }
    return ring;
}

/// Adds the outline to the cloud, at the surface's spacing, and returns its edges.
std::vector<Edge> addOutline(const Survey& survey, double spacingMetres, PointCloud& cloud)
{
    const std::size_t firstOnOutline = cloud.size();
    std::vector<Edge> edges;
    for (const Ring& corners : ringsOf(survey.coverage.polygons)) {
        const Ring ring = inSteps(corners, spacingMetres);
        const auto first = static_cast<VertexId>(cloud.size());
        const auto count = static_cast<VertexId>(ring.size() - 1);
        for (VertexId i = 0; i < count; ++i) {
            cloud.add(ring[i], 0);
            edges.push_back({first + i, first + (i + 1) % count});
        }
    }
    const SegmentIndex shore(survey.unfitted ? survey.land : Polygons{});
    const SegmentIndex& sounded = (survey.unfitted ? *survey.unfitted : survey.coverage).outline;
    forEachIndex(
        edges.size(),
        [&](std::size_t i) {
            const Point point = cloud.positions[firstOnOutline + i];
            const double hairMetres = spacingMetres / 20;
            const bool isUnsoundedShore =
                !survey.water.empty() || (shore.nearest(point, hairMetres) && !sounded.nearest(point, hairMetres));
            cloud.depths[firstOnOutline + i] = isUnsoundedShore ? depthOnShore(survey, point, spacingMetres)
                                                                : depthOnOutline(survey, point, spacingMetres);
        },
        256);
    return edges;
}

/// Puts the cloud in Hilbert order, and hands its positions to a triangulation.
Delaunay triangulated(PointCloud& cloud, std::span<const Edge> outline, const Progress& progress)
{
    const CurveNumbering numbering(cloud.positions);
    std::vector<Point> points = gathered(cloud.positions, numbering.order);
    cloud = {{}, gathered(cloud.depths, numbering.order)};
    return {std::move(points), numbering.renumbered(outline), progress};
}

/// The triangulation is let go first, so that the mesh takes its place in memory.
Surface surfaceOn(Delaunay&& delaunay, const std::vector<double>& depths)
{
    const CurveNumbering numbering(delaunay.points());
    std::vector<Point> points = gathered(delaunay.points(), numbering.order);
    std::vector<Triangle> triangles = Delaunay(std::move(delaunay)).triangles(numbering.numbers);
    return {
        std::make_shared<const Mesh>(std::move(points), std::move(triangles)), gathered(depths, numbering.order), {}};
}

using Densify = std::function<void(Delaunay&, std::vector<double>& depths)>;

/// Triangulates and densifies only what lies between the cells and the outline.
Surface surfaceAround(SolidCells cells, PointCloud cloud, std::span<const Edge> outline, const Densify& densify,
                      const Progress& progress)
{
    PointCloud rest{gathered(cloud.positions, cells.rest), gathered(cloud.depths, cells.rest)};
    std::vector<VertexId> ids = gathered(cells.rest, CurveNumbering(rest.positions).order);
    cells.border.insert(cells.border.end(), outline.begin(), outline.end());
    forEachIndex(cells.border.size(), [&](std::size_t i) {
        for (VertexId& end : cells.border[i]) {
            end = static_cast<VertexId>(std::ranges::lower_bound(cells.rest, end) - cells.rest.begin());
        }
    });
    Delaunay delaunay = triangulated(rest, cells.border, progress);
    densify(delaunay, rest.depths);
    ids.reserve(rest.depths.size());
    while (ids.size() < rest.depths.size()) {
        cloud.add(delaunay.points()[ids.size()], rest.depths[ids.size()]);
        ids.push_back(static_cast<VertexId>(cloud.size() - 1));
    }

    const CurveNumbering numbering(cloud.positions);
    cloud.positions = gathered(cloud.positions, numbering.order);
    cloud.depths = gathered(cloud.depths, numbering.order);
    forEachIndex(cells.triangles.size(), [&](std::size_t i) {
        for (VertexId& corner : cells.triangles[i]) {
            corner = numbering.numbers[corner];
        }
    });
    const std::vector<Triangle> between = delaunay.triangles(gathered(numbering.numbers, ids));
    cells.triangles.insert(cells.triangles.end(), between.begin(), between.end());
    return {std::make_shared<const Mesh>(std::move(cloud.positions), std::move(cells.triangles)),
            std::move(cloud.depths),
            {}};
}

Surface asMeasured(Surface surface)
{
    auto measured = sizedVector<double>(surface.depths.size());
    std::ranges::copy(surface.depths, measured.begin());
    surface.measured = std::make_shared<const std::vector<double>>(std::move(measured));
    return surface;
}

} // namespace

Surface buildChartSurface(const Survey& survey, ChartScale scale, const Progress& progress)
{
    requireSensibleSheet(survey.soundings.bounds(), scale);
    const QString stage = Text::tr("Building the surface");
    progress.report(stage);
    const double spacingMetres =
        std::max(scale.metres(surfaceSpacingMm), std::sqrt(areaOf(survey.coverage.polygons) / mostSurfaceCells));
    PointCloud cloud = reduced(survey, spacingMetres);
    const std::vector<Edge> outline = addOutline(survey, spacingMetres, cloud);

    progress.report(stage, 0.2);
    // A cell's two triangles have half its area each; twice that leaves the reduced ones alone.
    const double maxArea = 1.1 * spacingMetres * spacingMetres;
    const Densify densify = [&](Delaunay& delaunay, std::vector<double>& depths) {
        progress.report(stage, 0.5);
        // Between the samples of an existing chart there is no shape to resolve.
        if (!survey.charted) {
            fillLargeTriangles(delaunay, depths, survey.coverage.outline, maxArea, progress);
        }
        progress.report(stage, 0.8);
    };
    // The cells of a finer grid are thinned out, and those of a coarser one split.
    const double gridRatio = survey.coverage.spacingMetres / spacingMetres;
    std::optional<SolidCells> cells =
        gridRatio > 0.9 && gridRatio < 1.47
            ? findSolidCells(cloud.positions, cloud.size() - outline.size(), survey.coverage)
            : std::nullopt;
    Surface surface;
    if (cells) {
        surface = surfaceAround(std::move(*cells), std::move(cloud), outline, densify, progress);
    } else {
        Delaunay delaunay = triangulated(cloud, outline, progress);
        densify(delaunay, cloud.depths);
        surface = surfaceOn(std::move(delaunay), cloud.depths);
    }
    progress.report(Text::tr("Making the surface safe"));
    survey.forEachPart(Box::everything(), progress, [&](const Soundings& part) {
        repair(*surface.mesh, surface.depths, part, Box::everything(), progress);
    });
    return asMeasured(std::move(surface));
}

Surface buildFullSurface(const Soundings& soundings, const Progress& progress)
{
    progress.report(Text::tr("Building the surface"));
    PointCloud cloud = soundings.withoutRepeats();
    return asMeasured(surfaceOn(triangulated(cloud, {}, progress), cloud.depths));
}

Surface surfaceThrough(PointCloud points, const Coverage& coverage, double spacingMetres, const Progress& progress)
{
    Survey source(Soundings(std::move(points)), coverage);
    source.coverage.spacingMetres = spacingMetres;
    PointCloud cloud = source.soundings.withoutRepeats();
    cloud.weights.clear();
    cloud.keepIf(
        [&](Point p) { return coverage.outline.encloses(p) && !coverage.outline.nearest(p, spacingMetres / 100); });
    const std::vector<Edge> outline = addOutline(source, spacingMetres, cloud);
    return asMeasured(surfaceOn(triangulated(cloud, outline, progress), cloud.depths));
}

} // namespace leadline
