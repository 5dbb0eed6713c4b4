#include "core/surface/SmoothingKernel.h"

#include "core/base/Dealing.h"
#include "core/base/Text.h"
#include "core/surface/Laplace.h"
#include "core/surface/PlaneFit.h"
#include "core/surface/SmoothingPass.h"
#include "core/surface/VertexPlaces.h"

#include <oneapi/tbb/enumerable_thread_specific.h>

#include <bit>
#include <numeric>
#include <utility>

namespace leadline {
namespace {

constexpr std::size_t lanes = SmoothingKernel::lanes;
constexpr std::size_t rowsPerBlock = 2048;
/// With its rings, a tile takes about a megabyte.
constexpr std::size_t rowsPerTile = 8 * rowsPerBlock;
/// Each costs a ring of about 4% of a tile.
constexpr int passesPerSweep = 5;

/// On a slope that deepens towards the outline, a vertex on it is rightly deeper than the mean of its neighbours,
/// which all lie inshore. This is by how much, from the measured slope of its surroundings.
double slackOnOutline(const Surface& surface, VertexId vertex, std::span<const Neighbour> neighbours)
{
    constexpr std::size_t surroundingVertices = 32;
    const Mesh& mesh = *surface.mesh;
    std::vector<VertexId> around{vertex};
    for (std::size_t i = 0; i < around.size() && around.size() < surroundingVertices; ++i) {
        for (const TriangleId triangle : mesh.trianglesAround(around[i])) {
            for (const VertexId corner : mesh.triangles()[triangle]) {
                if (std::ranges::find(around, corner) == around.end()) {
                    around.push_back(corner);
                }
            }
        }
    }
    const Point centre = mesh.points()[vertex];
    const std::vector<double>& measured = *surface.measured;
    PlaneFit plane;
    for (const VertexId other : around) {
        plane.add(mesh.points()[other] - centre, measured[other] - measured[vertex]);
    }
    Point inwards;
    for (const Neighbour& neighbour : neighbours) {
        inwards = inwards + (mesh.points()[neighbour.vertex] - centre) * neighbour.weight;
    }
    return std::max(0.0, -dot(plane.gradient(), inwards));
}

/// The vertices by their number of triangles, with the last repeated to fill its slice.
std::vector<VertexId> rowsFor(const Mesh& mesh, std::span<const VertexId> vertices)
{
    constexpr std::size_t widest = 31;
    const auto widthOf = [&](VertexId vertex) { return std::min(widest, mesh.trianglesAround(vertex).size()); };
    std::array<std::uint32_t, widest + 2> next{};
    for (const VertexId vertex : vertices) {
        ++next[widthOf(vertex) + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<VertexId> rows(vertices.size());
    for (const VertexId vertex : vertices) {
        rows[next[widthOf(vertex)]++] = vertex;
    }
    rows.resize((rows.size() + lanes - 1) / lanes * lanes, VertexId{rows.back()});
    return rows;
}

/// Neighbours are still mesh vertices.
SmoothingKernel::Block layOut(const Surface& surface, std::span<const VertexId> rows, OutlineRule outline,
                              double maxLiftMetres)
{
    const Mesh& mesh = *surface.mesh;
    SmoothingKernel::Block block;
    thread_local std::vector<std::int32_t> neighbours;
    thread_local std::vector<float> weights;
    std::array<std::vector<Neighbour>, lanes> ofLane;
    std::size_t used = 0;
    for (std::size_t slice = 0; slice < rows.size(); slice += lanes) {
        std::size_t width = 0;
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            const VertexId vertex = rows[slice + lane];
            if (outline == OutlineRule::Fixed && mesh.isOnOutline(vertex)) {
                ofLane[lane].clear();
                continue;
            }
            laplaceWeights(mesh, vertex, ofLane[lane]);
            width = std::max(width, ofLane[lane].size());
            if (mesh.isOnOutline(vertex) && !ofLane[lane].empty()) {
                block.slack.resize(rows.size());
                block.slack[slice + lane] = slackOnOutline(surface, vertex, ofLane[lane]);
            }
        }
        block.sliceWidths.push_back(static_cast<std::uint32_t>(width));
        neighbours.resize(std::max(neighbours.size(), used + width * lanes));
        weights.resize(neighbours.size());
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            for (std::size_t k = 0; k < width; ++k) {
                const Neighbour neighbour =
                    k < ofLane[lane].size() ? ofLane[lane][k] : Neighbour{rows[slice + lane], 0};
                neighbours[used + k * lanes + lane] = static_cast<std::int32_t>(neighbour.vertex);
                weights[used + k * lanes + lane] = static_cast<float>(neighbour.weight);
            }
        }
        used += width * lanes;
    }
    block.neighbours.assign(neighbours.data(), neighbours.data() + used);
    block.weights.assign(weights.data(), weights.data() + used);
    if (std::isfinite(maxLiftMetres)) {
        block.ceilings.resize(rows.size());
        std::ranges::transform(rows, block.ceilings.begin(),
                               [&](VertexId v) { return (*surface.measured)[v] - maxLiftMetres; });
    }
    return block;
}

} // namespace

/// Its depths stand in slots: first those of its own rows, then those that it borrows.
struct SmoothingKernel::Tile {
    struct Part {
        Block block;
        std::size_t firstSlot = 0;
        /// How many steps its rows are from the tile's own.
        int ring = 0;
    };

    /// @param scratch Any vector.
    void sweep(const std::vector<double>& before, std::span<double> ownAfter, std::size_t firstRow, int passes,
               std::vector<double>& scratch) const
    {
        const std::size_t slots = ownAfter.size() + borrowed.size();
        scratch.resize(std::max(scratch.size(), 2 * slots));
        double* from = scratch.data();
        double* to = from + slots;
        std::copy_n(&before[firstRow], ownAfter.size(), from);
        for (std::size_t i = 0; i < borrowed.size(); ++i) {
            from[ownAfter.size() + i] = to[ownAfter.size() + i] = before[borrowed[i]];
        }
        // Each pass leaves one more ring out of date, and the last needs none.
        for (int left = passes; left > 0; --left, std::swap(from, to)) {
            for (const Part& part : parts) {
                if (part.ring < left) {
                    smoothBlock(part.block, part.firstSlot, from, left == 1 ? ownAfter.data() : to);
                }
            }
        }
    }

    std::vector<Part> parts;
    /// Indices into the kernel's vertices; mesh vertices until the kernel has all its tiles.
    std::vector<std::uint32_t> borrowed;
};

class SmoothingKernel::TileBuilder {
public:
    TileBuilder(const Surface& surface, const VertexPlaces& movable, OutlineRule outline, double maxLiftMetres)
        : m_surface(surface), m_movable(movable), m_outline(outline), m_maxLiftMetres(maxLiftMetres)
    {
    }

    /// @param ownRows Gets the tile's vertices in the order of its rows.
    Tile build(std::span<const VertexId> own, std::span<VertexId> ownRows) &&
    {
        m_table.resize(std::bit_ceil(3 * ownRows.size()));
        std::vector<VertexId> ring(own.begin(), own.end());
        for (int depth = 0; depth < passesPerSweep; ++depth) {
            const std::size_t firstPart = m_tile.parts.size();
            for (std::size_t first = 0; first < ring.size(); first += rowsPerBlock) {
                const auto rows = rowsFor(*m_surface.mesh,
                                          std::span(ring).subspan(first, std::min(rowsPerBlock, ring.size() - first)));
                m_tile.parts.push_back({layOut(m_surface, rows, m_outline, m_maxLiftMetres), m_slots.size(), depth});
                addSlots(rows);
            }
            for (Tile::Part& part : std::span(m_tile.parts).subspan(firstPart)) {
                for (std::int32_t& neighbour : part.block.neighbours) {
                    resolve(neighbour);
                }
            }
            ring = nextRing(depth + 1 < passesPerSweep);
        }
        for (std::int32_t* neighbour : std::exchange(m_unresolved, {})) {
            resolve(*neighbour);
        }
        std::copy_n(m_slots.begin(), ownRows.size(), ownRows.begin());
        m_tile.borrowed.assign(m_slots.begin() + std::ssize(ownRows), m_slots.end());
        return std::move(m_tile);
    }

private:
    struct Entry {
        VertexId vertex = 0;
        std::int32_t slot = -1;
    };

    /// Runs of eight vertices stay together in the table, and the runs are scattered.
    Entry& entryOf(VertexId vertex)
    {
        std::size_t at = (vertex / 8 * 0x9e37'79b9ULL >> 15U << 3U | vertex % 8) & (m_table.size() - 1);
        while (m_table[at].vertex != vertex && m_table[at].slot >= 0) {
            at = (at + 9) & (m_table.size() - 1);
        }
        return m_table[at];
    }

    void addSlots(std::span<const VertexId> vertices)
    {
        std::size_t slot = m_slots.size();
        m_slots.insert(m_slots.end(), vertices.begin(), vertices.end());
        if (2 * m_slots.size() > m_table.size()) {
            m_table.assign(std::bit_ceil(3 * m_slots.size()), {});
            slot = 0;
        }
        for (; slot < m_slots.size(); ++slot) {
            entryOf(m_slots[slot]) = {m_slots[slot], static_cast<std::int32_t>(slot)};
        }
    }

    /// Turns a mesh vertex into its slot, now or once it has one.
    void resolve(std::int32_t& neighbour)
    {
        if (const std::int32_t slot = entryOf(neighbour).slot; slot >= 0) {
            neighbour = slot;
        } else {
            m_unresolved.push_back(&neighbour);
        }
    }

    /// Of the neighbours that have no slot, returns those that need rows, and gives the others one.
    std::vector<VertexId> nextRing(bool hasRows)
    {
        std::vector<VertexId> ring;
        for (std::int32_t* neighbour : std::exchange(m_unresolved, {})) {
            resolve(*neighbour);
        }
        std::ranges::transform(m_unresolved, std::back_inserter(ring),
                               [](const std::int32_t* vertex) { return *vertex; });
        std::ranges::sort(ring);
        ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
        const auto still = std::ranges::stable_partition(ring, [&](VertexId v) { return hasRows && m_movable.of(v); });
        addSlots({still.begin(), still.end()});
        ring.erase(still.begin(), still.end());
        return ring;
    }

    const Surface& m_surface;
    const VertexPlaces& m_movable;
    OutlineRule m_outline;
    double m_maxLiftMetres;
    Tile m_tile;
    /// The mesh vertex of each.
    std::vector<VertexId> m_slots;
    std::vector<Entry> m_table;
    std::vector<std::int32_t*> m_unresolved;
};

SmoothingKernel::SmoothingKernel(const Surface& surface, std::span<const VertexId> movable, OutlineRule outline,
                                 double maxLiftMetres)
    : m_vertices(sizedVector<VertexId>((movable.size() + lanes - 1) / lanes * lanes)), m_movableCount(movable.size())
{
    const VertexPlaces places(movable);
    std::vector<Tile> tiles((movable.size() + rowsPerTile - 1) / rowsPerTile);
    forEachChunk(m_vertices.size(), rowsPerTile, [&](std::size_t begin, std::size_t end) {
        tiles[begin / rowsPerTile] = TileBuilder(surface, places, outline, maxLiftMetres)
                                         .build(movable.subspan(begin, std::min(end, movable.size()) - begin),
                                                std::span(m_vertices).subspan(begin, end - begin));
    });
    auto rowAt = sizedVector<std::uint32_t>(movable.size());
    forEachIndex(movable.size(),
                 [&](std::size_t row) { rowAt[*places.of(m_vertices[row])] = static_cast<std::uint32_t>(row); });
    const auto staying = collect<std::uint32_t*>(
        tiles.size(),
        [&](std::size_t tile, std::vector<std::uint32_t*>& found) {
            for (std::uint32_t& vertex : tiles[tile].borrowed) {
                if (const auto place = places.of(vertex)) {
                    vertex = rowAt[*place];
                } else {
                    found.push_back(&vertex);
                }
            }
        },
        1);
    for (std::uint32_t* vertex : staying) {
        m_vertices.push_back(std::exchange(*vertex, static_cast<std::uint32_t>(m_vertices.size())));
    }
    m_tiles = std::make_shared<const std::vector<Tile>>(std::move(tiles));
}

void SmoothingKernel::run(std::vector<double>& depths, int passes, const Progress& progress) const
{
    std::vector<double> before = gathered(depths, m_vertices);
    std::vector<double> after = gathered(depths, m_vertices);
    tbb::enumerable_thread_specific<std::vector<double>> scratch;
    const QString stage = Text::tr("Smoothing");
    for (int done = 0; done < passes; done += std::min(passesPerSweep, passes - done)) {
        progress.report(stage, static_cast<double>(done) / passes);
        forEachChunk(
            (m_movableCount + lanes - 1) / lanes * lanes, rowsPerTile, [&](std::size_t begin, std::size_t end) {
                (*m_tiles)[begin / rowsPerTile].sweep(before, std::span(after).subspan(begin, end - begin), begin,
                                                      std::min(passesPerSweep, passes - done), scratch.local());
            });
        before.swap(after);
    }
    forEachIndex(m_movableCount, [&](std::size_t row) { depths[m_vertices[row]] = before[row]; });
}

} // namespace leadline
