#include "core/surface/BuildSurface.h"

#include "core/base/Lattice.h"
#include "core/base/Text.h"
#include "core/surface/Densify.h"
#include "core/surface/PlaneFit.h"
#include "core/surface/Repair.h"

#include <oneapi/tbb/parallel_sort.h>

#include <tuple>

namespace leadline {
namespace {

/// Sheets with more than about half a square metre of survey get a coarser surface, to bound time and memory.
constexpr double mostSurfaceCells = 4e6;

/// The shoalest sounding in each cell of a square grid, less those that crowd the outline.
PointCloud reduced(const Survey& survey, double cellMetres)
{
    struct Entry {
        std::int64_t cell;
        SoundingId id;
    };
    const Soundings& soundings = survey.soundings;
    const auto& depths = soundings.depths();
    const auto rankOf = [&](SoundingId id) {
        return std::tie(depths[id], soundings.positions()[id].y, soundings.positions()[id].x);
    };
    auto entries = collect<Entry>(soundings.size(), [&](std::size_t id, std::vector<Entry>& found) {
        const Entry entry{latticeKey(soundings.positions()[id], cellMetres), static_cast<SoundingId>(id)};
        // Most of a cell's soundings follow one another, which leaves little to sort.
        if (found.empty() || found.back().cell != entry.cell) {
            found.push_back(entry);
        } else if (rankOf(entry.id) < rankOf(found.back().id)) {
            found.back() = entry;
        }
    });
    tbb::parallel_sort(entries.begin(), entries.end(), [&](const Entry& a, const Entry& b) {
        return a.cell != b.cell ? a.cell < b.cell : rankOf(a.id) < rankOf(b.id);
    });
    const auto kept = collect<SoundingId>(entries.size(), [&](std::size_t i, std::vector<SoundingId>& found) {
        const bool shoalest = i == 0 || entries[i].cell != entries[i - 1].cell;
        if (shoalest && !survey.coverage.outline.nearest(soundings.positions()[entries[i].id], 0.3 * cellMetres)) {
            found.push_back(entries[i].id);
        }
    });
    PointCloud cloud;
    for (const SoundingId id : kept) {
        cloud.add(soundings.positions()[id], depths[id]);
    }
    return cloud;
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

/// Adds the outline to the cloud, at the surface's spacing, and returns its edges.
std::vector<Edge> addOutline(const Survey& survey, double spacingMetres, PointCloud& cloud)
{
    const std::size_t firstOnOutline = cloud.size();
    std::vector<Edge> edges;
    for (const Ring& corners : ringsOf(survey.coverage.polygons)) {
        const Ring ring = subdivided(corners, 1.3 * spacingMetres);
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
    Triangulation triangulation(std::move(cloud.positions), outline, progress);
    // A cell's two triangles have half its area each; twice that leaves the reduced ones alone.
    const double maxArea = 1.1 * spacingMetres * spacingMetres;
    // Between the samples of an existing chart there is no shape to resolve.
    for (int pass = 1; !survey.charted; ++pass) {
        progress.report(stage, 1 - 0.5 / pass);
        if (densifyOnce(triangulation, std::array{&cloud.depths}, survey.coverage, maxArea, progress) <=
            cloud.depths.size() / 20) {
            break;
        }
    }
    Surface surface = makeSurface(triangulation, cloud.depths, cloud.depths);
    repair(surface, survey, progress);
    return surface;
}

Surface buildFullSurface(const Soundings& soundings, const Progress& progress)
{
    progress.report(Text::tr("Building the surface"));
    PointCloud cloud = soundings.withoutRepeats();
    return makeSurface(Triangulation(std::move(cloud.positions), {}, progress), cloud.depths, cloud.depths);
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
    return makeSurface(Triangulation(std::move(cloud.positions), outline, progress), cloud.depths, cloud.depths);
}

} // namespace leadline
