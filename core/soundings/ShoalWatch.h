#pragma once

#include "core/base/LineRuns.h"
#include "core/base/LiveTriangulation.h"
#include "core/isobaths/Isobaths.h"
#include "core/soundings/Selection.h"

#include <map>

namespace leadline {

/// A contour as it is drawn.
struct DrawnContour {
    std::span<const Point> points;
    double depthMetres = 0;
};

/// The triangle test with contours, for a chart that keeps changing: only the new triangles are tested.
/// What it finds depends only on what is shown.
class ShoalWatch {
public:
    /// The soundings in a triangle that are shoaler than its corners by more than the allowance.
    struct Suspects {
        /// Shoalest first.
        std::vector<SoundingId> ids;
        /// Round them all.
        Box bounds;
        double leastMetres = 0;
        /// The least depth of the corners.
        double suggestedMetres = 0;
    };
    struct Doubt {
        std::array<LiveTriangulation::Face, 2> faces;
        std::shared_ptr<const Suspects> suspects;
    };

    /// Others take the depths off a contour at other points, and so get slightly other triangles.
    enum class Sampling : std::uint8_t { AtVertices, Any };

    ShoalWatch(const Soundings& soundings, ChartScale scale, DepthRounding rounding, Sampling sampling);

    /// The watch that the last run left under this name, or a new one, brought up to date.
    static std::shared_ptr<const ShoalWatch> over(std::span<const DrawnContour> contours,
                                                  std::span<const ChartedSounding> figures,
                                                  const ScaledSoundings& sheet, Sampling sampling, const Recall& recall,
                                                  const Progress& progress);

    /// The same over the drawn contours of a chart, however they are sampled.
    static std::shared_ptr<const ShoalWatch> over(const Isobaths& isobaths, std::span<const ChartedSounding> figures,
                                                  const ScaledSoundings& sheet, const Recall& recall,
                                                  const Progress& progress);

    /// Those that have been raised. Some may no longer stand.
    const std::vector<Doubt>& doubts() const { return m_doubts; }
    bool stands(const Doubt& doubt) const { return m_mesh.stands(doubt.faces[0]) && m_mesh.stands(doubt.faces[1]); }

    void addFigure(Point position, double chartedMetres) { add({position, chartedMetres, {}}); }
    void removeFigure(Point position, double chartedMetres) { remove({position, chartedMetres, {}}); }
    /// Adds the doubts about the triangles that those have made.
    /// @param recall A part of its own.
    void testChanges(const Recall& recall);

private:
    struct Node {
        Point position;
        double depthMetres = 0;
        /// How far along its contour it could as well lie, either way.
        Point slide;

        std::array<double, 5> rank() const { return {position.x, position.y, depthMetres, slide.x, slide.y}; }
    };
    using Nodes = std::vector<Node>;
    /// A doubt, in terms that hold for any mesh with the same new faces.
    struct Failure {
        std::size_t face = 0;
        /// If it is about the other diagonal of this face and its neighbour.
        std::optional<std::size_t> side;
        std::shared_ptr<const Suspects> suspects;
    };
    struct Group {
        std::uint64_t print = 0;
        std::shared_ptr<const Nodes> nodes;
    };

    void show(std::span<const DrawnContour> contours, std::span<const ChartedSounding> figures,
              const Progress& progress);
    std::vector<Group> groupsOf(std::span<const DrawnContour> contours, std::span<const ChartedSounding> figures) const;
    void add(const Node& node);
    void remove(const Node& node);
    void addFailures(std::span<const LiveTriangulation::Face> faces, std::size_t face,
                     std::vector<Failure>& failures) const;
    void raiseDoubts(std::span<const LiveTriangulation::Face> faces, std::span<const Failure> failures);
    bool mayBeFlipped(const Triangle& corners, VertexId apex) const;
    std::shared_ptr<const Suspects> suspectsIn(const Triangle& corners) const;

    Soundings m_soundings;
    ChartScale m_scale;
    DepthRounding m_rounding;
    Sampling m_sampling;
    std::shared_ptr<const std::vector<double>> m_leastInLeaf;
    LiveTriangulation m_mesh;
    /// By vertex.
    RoomyVector<Node> m_nodes;
    RoomyVector<Fingerprint> m_prints;
    /// Those at the position of a vertex whose own node ranks first.
    std::multimap<std::array<double, 5>, Node> m_hidden;
    /// In the order of their prints.
    std::vector<Group> m_groups;
    RoomyVector<Doubt> m_doubts;
};

} // namespace leadline
