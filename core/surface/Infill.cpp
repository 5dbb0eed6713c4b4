#include "core/surface/Infill.h"

#include "core/base/Dealing.h"
#include "core/surface/Laplace.h"

#include <atomic>
#include <bit>
#include <numeric>
#include <utility>

namespace leadline {
namespace {

using FaceId = Delaunay::FaceId;

/// The circumcentre of a large triangle.
struct Centre {
    Point point;
    double radiusSquared = 0;
    /// Of two that crowd each other, the higher is added.
    std::uint64_t rank = 0;
    FaceId face = 0;
    /// The face that it lies in.
    FaceId host = 0;
};

/// As good as random, so that no run of rising ranks is long.
std::uint64_t scrambled(const std::array<Point, 3>& corners)
{
    std::uint64_t bits = 0;
    for (const Point corner : corners) {
        for (const double metres : {corner.x, corner.y}) {
            bits = (bits ^ std::bit_cast<std::uint64_t>(metres)) * 0x9e37'79b9'7f4a'7c15ULL;
            bits ^= bits >> 29U;
        }
    }
    return bits;
}

class Infill {
public:
    Infill(Delaunay& delaunay, std::vector<double>& depths, const SegmentIndex& outline, double maxAreaSquareMetres,
           const Progress& progress)
        : m_delaunay(delaunay), m_depths(depths), m_outline(outline), m_maxAreaSquareMetres(maxAreaSquareMetres),
          m_progress(progress), m_centreOf(sizedVector(delaunay.faces().size(), none))
    {
    }

    /// Adds centres that do not crowd one another, with depths from the triangles as they were before any of them.
    /// @returns Whether there were any.
    bool runPass()
    {
        findCentres();
        std::vector<std::uint32_t> open(m_centres.size());
        std::iota(open.begin(), open.end(), 0U);
        std::vector<Delaunay::Addition> additions;
        // A fixed number of rounds bounds how far one choice can reach. The few left open wait for the next pass.
        constexpr int rounds = 3;
        for (int round = 0; round < rounds; ++round) {
            const std::vector<std::uint32_t> chosen = unrivalledAmong(open);
            addAll(chosen, additions);
            std::erase_if(open, [&](std::uint32_t i) { return m_centreOf[m_centres[i].face] == none; });
        }
        m_firstNew = static_cast<VertexId>(m_delaunay.points().size());
        m_delaunay.add(additions, m_progress);
        return !additions.empty();
    }

private:
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
    static constexpr std::size_t centresAtOnce = 512;

    std::optional<Centre> centreOf(FaceId face) const
    {
        const Triangle& ids = m_delaunay.faces()[face].corners;
        const std::vector<Point>& points = m_delaunay.points();
        std::array corners{points[ids[0]], points[ids[1]], points[ids[2]]};
        const auto area = [&] { return cross(corners[1] - corners[0], corners[2] - corners[0]) / 2; };
        if (area() < 0.999 * m_maxAreaSquareMetres) {
            return std::nullopt;
        }
        // Round-off must not depend on which corner the face happens to start at.
        const auto first = static_cast<unsigned>(std::ranges::min_element(corners, isWestOf) - corners.begin());
        std::ranges::rotate(corners, corners.begin() + first);
        if (area() <= m_maxAreaSquareMetres) {
            return std::nullopt;
        }
        const Point centre = circumcentre(corners[0], corners[1], corners[2]);
        const unsigned longest = std::ranges::max(
            {0U, 1U, 2U}, {}, [&](unsigned side) { return lengthSquared(corners[(side + 1) % 3] - corners[side]); });
        const FaceId host = m_delaunay.locateAcross(4 * face + (first + longest) % 3, centre);
        if (host == Delaunay::noFace || m_outline.nearest(centre, 0.3 * std::sqrt(m_maxAreaSquareMetres))) {
            return std::nullopt;
        }
        return Centre{centre, lengthSquared(centre - corners[0]), scrambled(corners), face, host};
    }

    void findCentres()
    {
        const std::vector<Delaunay::Face>& faces = m_delaunay.faces();
        m_centreOf.resize(faces.size(), none);
        m_centres = collect<Centre>(faces.size(), [&](std::size_t face, std::vector<Centre>& found) {
            const auto [a, b, c] = faces[face].corners;
            const bool wasOpen = std::exchange(m_centreOf[face], none) != none;
            if ((wasOpen || std::max({a, b, c}) >= m_firstNew) && faces[face].isInDomain()) {
                if (const auto centre = centreOf(static_cast<FaceId>(face))) {
                    found.push_back(*centre);
                }
            }
        });
        forEachIndex(m_centres.size(),
                     [&](std::size_t i) { m_centreOf[m_centres[i].face] = static_cast<std::uint32_t>(i); });
    }

    /// Those that no open centre of higher rank crowds. Two crowd each other if each lies in the other's circle.
    std::vector<std::uint32_t> unrivalledAmong(std::vector<std::uint32_t> open) const
    {
        forEachChunk(open.size(), centresAtOnce, [&](std::size_t begin, std::size_t end) {
            m_progress.throwIfCancelled();
            Delaunay::Cavity cavity;
            for (std::uint32_t& index : std::span(open).subspan(begin, end - begin)) {
                const Centre& own = m_centres[index];
                const auto yields = [&](FaceId face, VertexId = 0) {
                    const std::uint32_t other = m_centreOf[face];
                    return other == none || m_centres[other].rank <= own.rank ||
                           lengthSquared(m_centres[other].point - own.point) >= own.radiusSquared;
                };
                if (!yields(own.host) || !m_delaunay.findCavity(own.point, own.host, cavity, yields)) {
                    index = none;
                }
            }
        });
        std::erase(open, none);
        return open;
    }

    /// Also closes the centres of all the triangles that they will replace.
    void addAll(std::span<const std::uint32_t> chosen, std::vector<Delaunay::Addition>& additions)
    {
        const std::vector<Point>& points = m_delaunay.points();
        const std::size_t first = additions.size();
        additions.resize(first + chosen.size());
        m_depths.resize(points.size() + additions.size());
        forEachChunk(chosen.size(), centresAtOnce, [&](std::size_t begin, std::size_t end) {
            m_progress.throwIfCancelled();
            Delaunay::Cavity cavity;
            std::vector<VertexId> ring;
            std::vector<Neighbour> weights;
            for (std::size_t i = begin; i < end; ++i) {
                const Centre& centre = m_centres[chosen[i]];
                m_delaunay.findCavity(centre.point, centre.host, cavity, [](FaceId, VertexId) { return true; });
                cavity.faces.push_back(centre.face);
                for (const FaceId face : cavity.faces) {
                    std::atomic_ref(m_centreOf[face]).store(none, std::memory_order_relaxed);
                }
                ring.resize(cavity.rim.size());
                std::ranges::transform(cavity.rim, ring.begin(), &Delaunay::Cavity::RimSide::from);
                std::ranges::rotate(ring,
                                    std::ranges::min_element(ring, isWestOf, [&](VertexId v) { return points[v]; }));
                laplaceWeights(centre.point, ring, points, weights);
                m_depths[points.size() + first + i] = interpolate(weights, m_depths);
                additions[first + i] = {centre.point, m_delaunay.faces()[centre.host].corners[0]};
            }
        });
    }

    Delaunay& m_delaunay;
    std::vector<double>& m_depths;
    const SegmentIndex& m_outline;
    double m_maxAreaSquareMetres;
    const Progress& m_progress;
    /// For each face, its centre while that is neither chosen nor ruled out.
    std::vector<std::uint32_t> m_centreOf;
    std::vector<Centre> m_centres;
    /// Faces with no corner from this one on have been looked at before.
    VertexId m_firstNew = 0;
};

} // namespace

void fillLargeTriangles(Delaunay& delaunay, std::vector<double>& depths, const SegmentIndex& outline,
                        double maxAreaSquareMetres, const Progress& progress)
{
    Infill infill(delaunay, depths, outline, maxAreaSquareMetres, progress);
    while (infill.runPass()) {
    }
}

} // namespace leadline
