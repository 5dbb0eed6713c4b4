#include "core/soundings/TriangleTest.h"

#include <utility>

namespace leadline {
namespace {

constexpr double onSideWeight = 1e-9;

Mesh meshOf(const PointCloud& nodes, const Progress& progress)
{
    return {nodes.positions, Triangulation(nodes.positions, {}, progress).triangles()};
}

double leastCorner(const Mesh& mesh, const PointCloud& nodes, TriangleId triangle)
{
    const auto [a, b, c] = mesh.triangles()[triangle];
    return std::min({nodes.depths[a], nodes.depths[b], nodes.depths[c]});
}

std::vector<SoundingId> distinct(std::vector<SoundingId> ids)
{
    std::ranges::sort(ids);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    return ids;
}

} // namespace

void addPointsAlong(const Polyline& line, double depthMetres, ChartScale scale, PointCloud& points)
{
    Polyline samples =
        resampled(line, std::max<std::size_t>(1, static_cast<std::size_t>(lengthOf(line) / scale.metres(0.5))));
    if (isClosed(line)) {
        samples.pop_back();
    }
    for (const Point sample : samples) {
        points.add(sample, depthMetres);
    }
}

PointCloud pointsOfContours(const Isobaths& isobaths, ChartScale scale)
{
    PointCloud points;
    for (const IsobathEdge& edge : isobaths.edges) {
        for (const Polyline& line : edge.isContour() ? edge.drawnLines() : std::vector<Polyline>{}) {
            addPointsAlong(line, isobaths.depthOf(edge), scale, points);
        }
    }
    return points;
}

std::vector<double> leastDepthsOfLeaves(const Soundings& soundings)
{
    const BoxTree& tree = soundings.tree();
    std::vector<double> least(tree.leafCount());
    forEachIndex(least.size(), [&](std::size_t leaf) {
        least[leaf] = std::ranges::min(
            std::span(soundings.depths()).subspan(tree.leafBegin(leaf), tree.leafEnd(leaf) - tree.leafBegin(leaf)));
    });
    return least;
}

TriangleTest::TriangleTest(const ScaledSoundings& sheet)
    : m_sheet(sheet), m_leastInLeaf(leastDepthsOfLeaves(sheet.soundings))
{
}

TriangleTest::TriangleTest(const ScaledSoundings& sheet, PointCloud contourPoints) : TriangleTest(sheet)
{
    m_contourPoints = std::move(contourPoints);
    m_allows = true;
}

PointCloud TriangleTest::nodesOf(const Selection& selection) const
{
    PointCloud nodes;
    for (const Pick pick : selection) {
        nodes.add(m_sheet.at(pick.id), m_sheet.charted(pick.id));
    }
    nodes.append(m_contourPoints);
    if (m_sheet.retained) {
        for (const ChartedSounding& figure : *m_sheet.retained) {
            nodes.add(figure.position, figure.chartedMetres);
        }
    }
    return nodes;
}

template <typename Visit>
void TriangleTest::forShoalerThan(double metres, const Box& box, Visit visit) const
{
    const auto isShoaler = [&](double depth) {
        return chartedDepth(depth, m_sheet.rounding) + (m_allows ? hiddenShoalAllowanceMetres(depth) : 0) <
               metres - depthNoiseMetres / 2;
    };
    const BoxTree& tree = m_sheet.soundings.tree();
    tree.forLeaves(box, [&](std::size_t leaf) {
        if (chartedDepth(m_leastInLeaf[leaf], m_sheet.rounding) + (m_allows ? hiddenShoalAllowanceMetres(0) : 0) >=
            metres) {
            return;
        }
        for (auto id = static_cast<SoundingId>(tree.leafBegin(leaf)); id < tree.leafEnd(leaf); ++id) {
            if (box.contains(m_sheet.at(id)) && isShoaler(m_sheet.depth(id))) {
                visit(id);
            }
        }
    });
}

std::vector<SoundingId> TriangleTest::shoalerIn(const Mesh& mesh, const PointCloud& nodes, TriangleId triangle) const
{
    std::vector<SoundingId> found;
    forShoalerThan(leastCorner(mesh, nodes, triangle), mesh.boundsOfTriangle(triangle), [&](SoundingId id) {
        if (std::ranges::min(mesh.weightsAt(triangle, m_sheet.at(id))) >= -onSideWeight) {
            found.push_back(id);
        }
    });
    return found;
}

std::vector<TriangleTest::Failure> TriangleTest::run(const Selection& selection, const Progress& progress)
{
    const PointCloud nodes = nodesOf(selection);
    const Mesh mesh = meshOf(nodes, progress);
    std::vector<std::array<std::uint64_t, 3>> keys(mesh.triangles().size());
    auto failures = collect<Failure>(
        keys.size(),
        [&](std::size_t triangle, std::vector<Failure>& found) {
            Failure failure;
            for (std::size_t i = 0; i < 3; ++i) {
                const VertexId node = mesh.triangles()[triangle][i];
                keys[triangle][i] =
                    node < selection.size() ? selection[node].id : m_sheet.soundings.size() + node - selection.size();
            }
            std::ranges::sort(keys[triangle]);
            if (!std::ranges::binary_search(m_passed, keys[triangle])) {
                failure.shoaler = shoalerIn(mesh, nodes, static_cast<TriangleId>(triangle));
            }
            if (!failure.shoaler.empty()) {
                std::ranges::sort(failure.shoaler, [&](SoundingId a, SoundingId b) { return m_sheet.isShoaler(a, b); });
                for (const std::uint64_t corner : std::exchange(keys[triangle], {})) {
                    if (corner < m_sheet.soundings.size()) {
                        failure.corners.push_back(static_cast<SoundingId>(corner));
                    }
                }
                found.push_back(std::move(failure));
            }
        },
        256);
    std::ranges::sort(keys);
    m_passed = std::move(keys);
    std::ranges::stable_sort(failures, [&](const Failure& a, const Failure& b) {
        return m_sheet.isShoaler(a.shoaler.front(), b.shoaler.front());
    });
    return failures;
}

std::vector<SoundingId> TriangleTest::violations(const Selection& selection, const Progress& progress) const
{
    const PointCloud nodes = nodesOf(selection);
    const Mesh mesh = meshOf(nodes, progress);
    return distinct(collect<SoundingId>(
        mesh.triangles().size(),
        [&](std::size_t index, std::vector<SoundingId>& found) {
            const auto triangle = static_cast<TriangleId>(index);
            for (const SoundingId id : shoalerIn(mesh, nodes, triangle)) {
                const auto weights = mesh.weightsAt(triangle, m_sheet.at(id));
                const auto lightest = static_cast<std::size_t>(std::ranges::min_element(weights) - weights.begin());
                const TriangleId other =
                    weights[lightest] <= onSideWeight ? mesh.beyond(triangle, (lightest + 1) % 3) : noTriangle;
                if (other == noTriangle || std::ranges::count(shoalerIn(mesh, nodes, other), id) > 0) {
                    found.push_back(id);
                }
            }
        },
        256));
}

std::vector<SoundingId> TriangleTest::edgeViolations(const Selection& selection) const
{
    constexpr double corridorShare = 0.1;
    const PointCloud nodes = nodesOf(selection);
    const Mesh mesh = meshOf(nodes, {});
    return distinct(collect<SoundingId>(
        mesh.triangles().size(),
        [&](std::size_t triangle, std::vector<SoundingId>& found) {
            for (std::size_t side = 0; side < 3; ++side) {
                const VertexId a = mesh.triangles()[triangle][side];
                const VertexId b = mesh.triangles()[triangle][(side + 1) % 3];
                const Segment edge{nodes.positions[a], nodes.positions[b]};
                const double halfWidth =
                    std::min(corridorShare * distance(edge.from, edge.to), m_sheet.scale.metres(1));
                if (std::min(a, b) < selection.size()) {
                    forShoalerThan(std::min(nodes.depths[a], nodes.depths[b]), edge.bounds().grown(halfWidth),
                                   [&](SoundingId id) {
                                       if (distance(m_sheet.at(id), edge.nearestTo(m_sheet.at(id))) < halfWidth) {
                                           found.push_back(id);
                                       }
                                   });
                }
            }
        },
        256));
}

} // namespace leadline
