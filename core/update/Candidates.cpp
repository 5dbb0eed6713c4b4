#include "core/update/Candidates.h"

#include "core/base/LocalNumber.h"
#include "core/base/Mesh.h"
#include "core/base/Text.h"

namespace leadline {

namespace {

/// A candidate is the gravest within this distance.
constexpr double candidateReachMm = 10;

/// The depth that a chart suggests between its figures.
class ChartReading {
public:
    ChartReading(const LayerIndex& chart, const Box& box) : m_chart(chart)
    {
        const ChartLayers& layers = chart.layers;
        PointCloud corners;
        const auto add = [&](std::span<const Point> points, double depthMetres) {
            for (const Point point : points) {
                if (box.contains(point)) {
                    corners.add(point, depthMetres);
                }
            }
        };
        for (const ChartedSounding& sounding : layers.soundings) {
            add({&sounding.position, 1}, layers.depthInFile(sounding));
        }
        for (const ContourFeature& contour : layers.contours) {
            add(subdivided(contour.points, layers.scale.metres(2)), contour.depthMetres);
        }
        // Beside land and the limits the chart suggests no more than its area promises.
        for (const Polygons* polygons : {&layers.land, &layers.withoutDepths, &layers.coverage}) {
            for (const Ring& ring : ringsOf(*polygons)) {
                add(subdivided(ring, layers.scale.metres(5)), -infinity);
            }
        }
        add(resampled(polygonOf(box.grown(-1)).rings.front(), 32), -infinity);
        m_corners = Soundings(std::move(corners)).withoutRepeats();
        m_mesh.emplace(m_corners.positions, Triangulation(m_corners.positions).triangles());
    }

    /// Nothing where it gives no depth.
    /// @param near Where to start looking, and afterwards where the place was.
    std::optional<double> at(Point place, double surveyedMetres, TriangleId& near) const
    {
        const AreaFeature* area = m_chart.areaAt(place);
        if (area == nullptr || !area->leastMetres) {
            return std::nullopt;
        }
        const double least = *area->leastMetres;
        const double greatest = std::max(least, area->greatestMetres.value_or(infinity));
        const std::optional<MeshPosition> found =
            area->isDredged || surveyedMetres >= greatest ? std::nullopt : m_mesh->locate(place, near);
        if (!found) {
            return least;
        }
        near = found->triangle;
        const auto [a, b, c] = m_mesh->triangles()[found->triangle];
        const double around = std::min({m_corners.depths[a], m_corners.depths[b], m_corners.depths[c]});
        // Inside a contour with no figure near, the ground may rise as far as the area allows.
        return around >= greatest ? least : std::max(around, least);
    }

private:
    const LayerIndex& m_chart;
    PointCloud m_corners;
    std::optional<Mesh> m_mesh;
};

bool isBesideADanger(const ChartLayers& chart, std::span<const Box> bounds, Point place, double depthMetres)
{
    const double reach = chart.scale.metres(dangerRadiusMm);
    for (std::size_t i = 0; i < bounds.size(); ++i) {
        const Danger& danger = chart.dangers[i];
        if (bounds[i].grown(reach).contains(place) && danger.depthMetres.value_or(-infinity) <= depthMetres &&
            danger.footprint.distanceTo(place) <= reach) {
            return true;
        }
    }
    return false;
}

} // namespace

PointCloud shoalestInSquares(const PointCloud& soundings, double sideMetres)
{
    struct Entry {
        double column;
        double row;
        double depth;
        double x;
        double y;
        auto operator<=>(const Entry&) const = default;
    };
    const auto shareASquare = [](const Entry& a, const Entry& b) { return a.column == b.column && a.row == b.row; };
    std::vector<Entry> entries;
    for (std::size_t i = 0; i < soundings.size(); ++i) {
        const Point at = soundings.positions[i];
        const Entry entry{std::floor(at.x / sideMetres), std::floor(at.y / sideMetres), soundings.depths[i], at.x,
                          at.y};
        // Most follow one of their own square, which leaves far fewer to sort.
        if (!entries.empty() && shareASquare(entries.back(), entry)) {
            entries.back() = std::min(entries.back(), entry);
        } else {
            entries.push_back(entry);
        }
    }
    std::ranges::sort(entries);
    entries.erase(std::unique(entries.begin(), entries.end(), shareASquare), entries.end());
    PointCloud shoalest;
    for (const Entry& entry : entries) {
        shoalest.add({entry.x, entry.y}, entry.depth);
    }
    return shoalest;
}

std::vector<ChartChange> findCandidateDangers(const LayerIndex& chart, const Survey& survey,
                                              const UpdateOptions& options, const Progress& progress)
{
    const ChartScale scale = chart.layers.scale;
    const ChartReading reading(chart, survey.soundings.bounds().grown(scale.metres(25)));
    const PointCloud shoalest = shoalestInSquares(survey.figures().cloud(), scale.metres(1));
    std::vector<Box> dangers;
    dangers.reserve(chart.layers.dangers.size());
    for (const Danger& danger : chart.layers.dangers) {
        dangers.push_back(danger.footprint.bounds());
    }
    progress.throwIfCancelled();
    constexpr std::size_t chunkSize = 4096;
    std::vector<TriangleId> near(shoalest.size() / chunkSize + 1, noTriangle);
    auto found = collect<ChartChange>(
        shoalest.size(),
        [&](std::size_t i, std::vector<ChartChange>& candidates) {
            const Point place = shoalest.positions[i];
            const double depth = shoalest.depths[i];
            const std::optional<double> charted = reading.at(place, depth, near[i / chunkSize]);
            if (charted && *charted > 0 &&
                *charted - depth >= options.thresholds.metresAt(*charted) - depthNoiseMetres &&
                !isBesideADanger(chart.layers, dangers, place, depth)) {
                candidates.push_back({.place = place,
                                      .chartedMetres = charted,
                                      .surveyedMetres = depth,
                                      .weight = gravityOf(*charted, depth)});
            }
        },
        chunkSize);
    std::ranges::stable_sort(found, std::greater(), &ChartChange::weight);

    std::vector<Polyline> dots;
    dots.reserve(found.size());
    for (const ChartChange& candidate : found) {
        dots.push_back({candidate.place, candidate.place});
    }
    const SegmentIndex index(dots);
    const double reach = scale.metres(candidateReachMm);
    std::vector<ChartChange> candidates;
    for (std::size_t i = 0; i < found.size(); ++i) {
        ChartChange& candidate = found[i];
        bool isGravest = true;
        index.forSegments(Box::around(candidate.place, reach), [&](const Segment& dot) {
            isGravest = isGravest && (dot.line >= i || distance(dot.from, candidate.place) > reach);
        });
        if (isGravest) {
            candidate.message = Text::tr("%1 m where the chart suggests %2 m")
                                    .arg(localNumber(chartedDepth(*candidate.surveyedMetres, options.rounding)),
                                         localNumber(*candidate.chartedMetres));
            candidates.push_back(std::move(candidate));
        }
    }
    return candidates;
}

} // namespace leadline
