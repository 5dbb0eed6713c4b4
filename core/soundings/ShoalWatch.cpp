#include "core/soundings/ShoalWatch.h"

#include "core/base/HilbertOrder.h"
#include "core/base/Predicates.h"
#include "core/soundings/TriangleTest.h"

namespace leadline {
namespace {

constexpr double widestStepMm = 0.5;
/// A contour can bulge this far between two of the points that are taken off it.
constexpr double bulgeMm = 0.05;

/// A triangle, and as much beside it as its corners can slide.
class LooseTriangle {
public:
    LooseTriangle(const std::array<Point, 3>& corners, const std::array<Point, 3>& slides)
    {
        for (std::size_t i = 0; i < 3; ++i) {
            const std::size_t next = (i + 1) % 3;
            const Point along = corners[next] - corners[i];
            m_sides[i] = {corners[i], along, 1 / lengthSquared(along), std::abs(cross(along, slides[i])),
                          std::abs(cross(along, slides[next]))};
            bounds.add(corners[i] + slides[i]);
            bounds.add(corners[i] - slides[i]);
        }
    }

    bool holds(Point point) const
    {
        return bounds.contains(point) && std::ranges::all_of(m_sides, [&](const Side& side) {
                   const double inside = cross(side.along, point - side.from);
                   const double share = std::clamp(dot(side.along, point - side.from) * side.perSquareMetre, 0.0, 1.0);
                   return inside >= -side.slackAtStart * (1 - share) - side.slackAtEnd * share;
               });
    }

    Box bounds;

private:
    struct Side {
        Point from;
        Point along;
        double perSquareMetre;
        double slackAtStart;
        double slackAtEnd;
    };
    std::array<Side, 3> m_sides{};
};

} // namespace

ShoalWatch::ShoalWatch(const Soundings& soundings, ChartScale scale, DepthRounding rounding, Sampling sampling)
    : m_soundings(soundings), m_scale(scale), m_rounding(rounding), m_sampling(sampling),
      m_leastInLeaf(std::make_shared<const std::vector<double>>(leastDepthsOfLeaves(soundings))),
      m_mesh(scale.metres(10))
{
}

std::shared_ptr<const ShoalWatch> ShoalWatch::over(std::span<const DrawnContour> contours,
                                                   std::span<const ChartedSounding> figures,
                                                   const ScaledSoundings& sheet, Sampling sampling,
                                                   const Recall& recall, const Progress& progress)
{
    return recall.renewed<ShoalWatch>("shoal watch", [&](const ShoalWatch* earlier) {
        const bool isOfUse = earlier != nullptr && &earlier->m_soundings.cloud() == &sheet.soundings.cloud() &&
                             earlier->m_scale == sheet.scale && earlier->m_rounding == sheet.rounding &&
                             earlier->m_sampling == sampling;
        ShoalWatch watch = isOfUse ? *earlier : ShoalWatch(sheet.soundings, sheet.scale, sheet.rounding, sampling);
        watch.show(contours, figures, progress);
        return watch;
    });
}

std::shared_ptr<const ShoalWatch> ShoalWatch::over(const Isobaths& isobaths, std::span<const ChartedSounding> figures,
                                                   const ScaledSoundings& sheet, const Recall& recall,
                                                   const Progress& progress)
{
    std::vector<std::vector<Polyline>> broken;
    std::vector<DrawnContour> contours;
    for (const IsobathEdge& edge : isobaths.edges) {
        if (edge.isContour() && edge.omitted.empty()) {
            contours.push_back({edge.points, isobaths.depthOf(edge)});
        } else if (edge.isContour()) {
            for (const Polyline& line : broken.emplace_back(edge.drawnLines())) {
                contours.push_back({line, isobaths.depthOf(edge)});
            }
        }
    }
    return over(contours, figures, sheet, Sampling::Any, recall, progress);
}

std::vector<ShoalWatch::Group> ShoalWatch::groupsOf(std::span<const DrawnContour> contours,
                                                    std::span<const ChartedSounding> figures) const
{
    std::vector<Group> groups;
    const auto addGroup = [&](Fingerprint print, const auto& nodesOf) {
        const auto known = std::ranges::lower_bound(m_groups, print.value(), {}, &Group::print);
        const bool isKnown = known != m_groups.end() && known->print == print.value();
        groups.push_back(isKnown ? *known : Group{print.value(), std::make_shared<const Nodes>(nodesOf())});
    };
    const double slideMetres = m_sampling == Sampling::Any ? m_scale.metres(0.55 * widestStepMm) : 0;
    const LineRuns runs(spansOf(contours, &DrawnContour::points), m_scale.metres(1),
                        [&](std::size_t id) { return Fingerprint::of(contours[id].depthMetres); });
    for (const LineRuns::Run& run : runs.runs()) {
        const DrawnContour& contour = contours[run.line];
        const bool endsTheLine = !isClosed(contour.points) && &run.points.back() == &contour.points.back();
        addGroup(Fingerprint::of(run.print, endsTheLine), [&] {
            const Polyline points = subdivided(run.points, m_scale.metres(widestStepMm));
            Nodes nodes;
            nodes.reserve(points.size());
            for (std::size_t i = 0; i + 1 < points.size(); ++i) {
                const Point along = points[i + 1] - points[i > 0 ? i - 1 : 0];
                nodes.push_back({points[i], contour.depthMetres, normalised(along) * slideMetres});
            }
            if (endsTheLine) {
                nodes.push_back({points.back(), contour.depthMetres, {}});
            }
            return nodes;
        });
    }
    for (const ChartedSounding& figure : figures) {
        addGroup(Fingerprint::of(figure.position, figure.chartedMetres), [&] {
            return Nodes{{figure.position, figure.chartedMetres, {}}};
        });
    }
    std::ranges::sort(groups, {}, &Group::print);
    return groups;
}

void ShoalWatch::show(std::span<const DrawnContour> contours, std::span<const ChartedSounding> figures,
                      const Progress& progress)
{
    std::vector<Group> groups = groupsOf(contours, figures);
    // Along the Hilbert curve, each is found from the last in a few steps. A thin sample goes in first, because
    // every point of a line that was added from end to end would replace a whole fan of triangles.
    const auto forNodesOnlyIn = [&](const std::vector<Group>& own, const std::vector<Group>& other, const auto& visit) {
        std::vector<Group> only;
        std::ranges::set_difference(own, other, std::back_inserter(only), {}, &Group::print, &Group::print);
        Polyline starts(only.size());
        std::ranges::transform(only, starts.begin(), [](const Group& group) { return group.nodes->front().position; });
        const std::vector<std::uint32_t> order = hilbertOrder(starts);
        for (std::size_t stride = 64; stride > 0; stride /= 2) {
            progress.throwIfCancelled();
            for (const std::uint32_t group : order) {
                const Nodes& nodes = *only[group].nodes;
                for (std::size_t i = stride % 64; i < nodes.size(); i += stride == 64 ? stride : 2 * stride) {
                    visit(nodes[i]);
                }
            }
        }
    };
    forNodesOnlyIn(m_groups, groups, [&](const Node& node) { remove(node); });
    forNodesOnlyIn(groups, m_groups, [&](const Node& node) { add(node); });
    m_groups = std::move(groups);

    std::erase_if(m_doubts, [&](const Doubt& doubt) { return !stands(doubt); });
    const std::vector<LiveTriangulation::Face> faces = m_mesh.takeNewFaces();
    const auto test = [&](std::size_t i, std::vector<Failure>& found) {
        progress.throwIfCancelled();
        addFailures(faces, i, found);
    };
    raiseDoubts(faces, collect<Failure>(faces.size(), test, 256));
}

void ShoalWatch::add(const Node& node)
{
    Node shown = node;
    if (const auto vertex = m_mesh.vertexAt(node.position)) {
        const auto [first, second] = std::ranges::minmax({node, m_nodes[*vertex]}, {}, &Node::rank);
        m_hidden.emplace(second.rank(), second);
        m_mesh.remove(*vertex);
        shown = first;
    }
    const VertexId vertex = m_mesh.insert(shown.position);
    m_nodes.resize(std::max<std::size_t>(m_nodes.size(), vertex + 1));
    m_nodes[vertex] = shown;
    m_prints.resize(m_nodes.size());
    m_prints[vertex] = Fingerprint::of(shown.position, shown.depthMetres, shown.slide);
}

void ShoalWatch::remove(const Node& node)
{
    if (const auto same = m_hidden.find(node.rank()); same != m_hidden.end()) {
        m_hidden.erase(same);
        return;
    }
    m_mesh.remove(m_mesh.vertexAt(node.position).value());
    const auto next = m_hidden.lower_bound(node.rank());
    if (next != m_hidden.end() && next->second.position == node.position) {
        add(m_hidden.extract(next).mapped());
    }
}

void ShoalWatch::testChanges(const Recall& recall)
{
    const std::vector<LiveTriangulation::Face> faces = m_mesh.takeNewFaces();
    Fingerprint key;
    for (const LiveTriangulation::Face face : faces) {
        for (std::size_t side = 0; side < 3; ++side) {
            Fingerprint print = m_prints[m_mesh.cornersOf(face)[side]];
            if (const auto other = m_mesh.beyond(face, side)) {
                print.add(m_prints[other->second]);
            }
            key.add(print);
        }
    }
    raiseDoubts(faces, recall.one(key, [&] {
        return collect<Failure>(
            faces.size(), [&](std::size_t i, std::vector<Failure>& found) { addFailures(faces, i, found); }, 256);
    }));
}

void ShoalWatch::addFailures(std::span<const LiveTriangulation::Face> faces, std::size_t face,
                             std::vector<Failure>& failures) const
{
    const auto test = [&](const Triangle& corners, std::optional<std::size_t> side) {
        if (std::shared_ptr<const Suspects> suspects = suspectsIn(corners)) {
            failures.push_back({face, side, std::move(suspects)});
        }
    };
    const Triangle& corners = m_mesh.cornersOf(faces[face]);
    test(corners, std::nullopt);
    for (std::size_t side = 0; side < 3 && m_sampling == Sampling::Any; ++side) {
        const Triangle turned{corners[side], corners[(side + 1) % 3], corners[(side + 2) % 3]};
        if (const auto other = m_mesh.beyond(faces[face], side); other && mayBeFlipped(turned, other->second)) {
            test({turned[0], other->second, turned[2]}, side);
            test({other->second, turned[1], turned[2]}, side);
        }
    }
}

void ShoalWatch::raiseDoubts(std::span<const LiveTriangulation::Face> faces, std::span<const Failure> failures)
{
    for (const Failure& failure : failures) {
        const LiveTriangulation::Face face = faces[failure.face];
        m_doubts.push_back({{face, failure.side ? m_mesh.beyond(face, *failure.side)->first : face}, failure.suspects});
    }
}

/// Whether the first side could give way to the other diagonal, if the points on the contours were others.
bool ShoalWatch::mayBeFlipped(const Triangle& corners, VertexId apex) const
{
    const std::array quad{&m_nodes[corners[0]], &m_nodes[apex], &m_nodes[corners[1]], &m_nodes[corners[2]]};
    const double shortestSquared = m_scale.metres(2 * widestStepMm) * m_scale.metres(2 * widestStepMm);
    bool touchesAContour = false;
    int shortSides = 0;
    for (std::size_t i = 0; i < 4; ++i) {
        shortSides += lengthSquared(quad[(i + 1) % 4]->position - quad[i]->position) < shortestSquared ? 1 : 0;
        touchesAContour = touchesAContour || quad[i]->slide != Point{};
    }
    // With two short sides it is part of a fan or a strip, whose triangles all have the same corners in effect.
    if (shortSides > 1 || !touchesAContour || turnOf(quad[3]->position, quad[0]->position, quad[1]->position) <= 0 ||
        turnOf(quad[1]->position, quad[2]->position, quad[3]->position) <= 0) {
        return false;
    }
    // Each corner against the circle of the others, from the west, so that both faces come to the same.
    std::array<Point, 4> points{};
    std::ranges::transform(quad, points.begin(), &Node::position);
    std::ranges::sort(points, isWestOf);
    for (std::size_t i = 0; i < 4; ++i) {
        const Point centre = circumcentre(points[(i + 1) % 4], points[(i + 2) % 4], points[(i + 3) % 4]);
        if (std::abs(distance(centre, points[i]) - distance(centre, points[(i + 1) % 4])) < m_scale.metres(bulgeMm)) {
            return true;
        }
    }
    return false;
}

/// Null if there are none.
std::shared_ptr<const ShoalWatch::Suspects> ShoalWatch::suspectsIn(const Triangle& corners) const
{
    const std::array nodes{&m_nodes[corners[0]], &m_nodes[corners[1]], &m_nodes[corners[2]]};
    const LooseTriangle triangle({nodes[0]->position, nodes[1]->position, nodes[2]->position},
                                 {nodes[0]->slide, nodes[1]->slide, nodes[2]->slide});
    Suspects found{{}, {}, infinity, std::min({nodes[0]->depthMetres, nodes[1]->depthMetres, nodes[2]->depthMetres})};
    const double limit = nextChartedDepth(found.suggestedMetres - hiddenShoalAllowanceMetres(0), m_rounding);
    const BoxTree& tree = m_soundings.tree();
    const std::vector<double>& depths = m_soundings.depths();
    tree.forLeaves(triangle.bounds, [&](std::size_t leaf) {
        for (std::size_t id = tree.leafBegin(leaf); (*m_leastInLeaf)[leaf] < limit && id < tree.leafEnd(leaf); ++id) {
            if (depths[id] < limit && triangle.holds(m_soundings.positions()[id]) && !m_soundings.isRepeat(id) &&
                chartedDepth(depths[id], m_rounding) + hiddenShoalAllowanceMetres(depths[id]) <
                    found.suggestedMetres - depthNoiseMetres / 2) {
                found.ids.push_back(static_cast<SoundingId>(id));
                found.bounds.add(m_soundings.positions()[id]);
                found.leastMetres = std::min(found.leastMetres, depths[id]);
            }
        }
    });
    std::ranges::sort(found.ids, {}, [&](SoundingId id) { return std::pair(depths[id], id); });
    return found.ids.empty() ? nullptr : std::make_shared<const Suspects>(std::move(found));
}

} // namespace leadline
