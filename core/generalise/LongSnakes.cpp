#include "core/generalise/LongSnakes.h"

#include "core/base/DisjointSets.h"
#include "core/base/Lattice.h"
#include "core/base/Stations.h"
#include "core/generalise/Snake.h"

#include <atomic>

namespace leadline {
namespace {

constexpr double snakeTileMm = 32;
/// A snake is hardly felt further along it than this.
constexpr double overlapMm = 4;
constexpr double shortestCutLineMm = 18;
/// A shorter line is never shared between tiles.
constexpr double shortestSharedLineMm = 36;
constexpr std::uint32_t noPiece = ~0U;

struct SnakePiece {
    Polyline points;
    std::uint32_t line = 0;
    std::int64_t tile = 0;
    Box bounds;
    Fingerprint print;
    double lengthMetres = 0;
    std::uint32_t previous = noPiece;
    std::uint32_t next = noPiece;
};

std::vector<SnakePiece> piecesOfLines(std::span<const std::span<const Point>> lines, double mm)
{
    const auto cut = [&](std::size_t id, std::vector<SnakePiece>& found) {
        const std::span<const Point> line = lines[id];
        const double lengthMm = lengthOf(line) / mm;
        for (Polyline& points :
             piecesBetween(line, lengthMm < shortestCutLineMm ? std::vector<Station>{}
                                                              : stationsAlong(line, 3.5 * mm, 2.4 * mm))) {
            SnakePiece& piece = found.emplace_back();
            piece.line = static_cast<std::uint32_t>(id);
            piece.tile = latticeKey(lengthMm < shortestSharedLineMm ? line.front() : points.front(), snakeTileMm * mm);
            piece.bounds = boundsOf(points);
            piece.print = Fingerprint::of(points);
            piece.lengthMetres = lengthOf(points);
            piece.points = std::move(points);
        }
    };
    std::vector<SnakePiece> pieces = collect<SnakePiece>(lines.size(), cut, 16);
    for (std::uint32_t id = 0, first = 0; id < pieces.size(); ++id) {
        first = pieces[first].line == pieces[id].line ? first : id;
        const bool isLast = id + 1 == pieces.size() || pieces[id + 1].line != pieces[id].line;
        if (!isLast || isClosed(lines[pieces[id].line])) {
            pieces[id].next = isLast ? first : id + 1;
            pieces[pieces[id].next].previous = id;
        }
    }
    return pieces;
}

/// Pieces that are relaxed together.
struct SnakeJob {
    /// In order.
    std::vector<std::uint32_t> own;
    /// Those and their neighbours, as stretches of line.
    std::vector<std::vector<std::uint32_t>> stretches;
};

class SnakeJobs {
public:
    SnakeJobs(std::span<const std::span<const Point>> lines, const LevelContext& context)
        : m_context(context), m_pieces(piecesOfLines(lines, context.tolerances.mm)), m_beside(m_pieces.size())
    {
        std::vector<Polyline> diagonals(m_pieces.size());
        std::ranges::transform(m_pieces, diagonals.begin(), [](const SnakePiece& piece) {
            return Polyline{piece.bounds.min, piece.bounds.max};
        });
        const SegmentIndex boxes(diagonals);
        const double reach = context.tolerances.distance + 0.5 * context.tolerances.mm;
        DisjointSets together(m_pieces.size());
        for (std::uint32_t id = 0; id < m_pieces.size(); ++id) {
            const SnakePiece& piece = m_pieces[id];
            boxes.forSegments(piece.bounds.grown(reach), [&](const Segment& other) {
                if (other.line != id && other.line != piece.previous && other.line != piece.next) {
                    m_beside[id].push_back(other.line);
                }
                if (m_pieces[other.line].tile == piece.tile) {
                    together.join(id, other.line);
                }
            });
        }
        for (std::vector<std::uint32_t>& own : together.groups()) {
            jobs.push_back({own, stretchesAround(own)});
        }
    }

    std::vector<SnakeJob> jobs;

    const std::vector<SnakePiece>& pieces() const { return m_pieces; }

    Fingerprint keyOf(const SnakeJob& job) const
    {
        Fingerprint key;
        Box bounds;
        for (const std::vector<std::uint32_t>& stretch : job.stretches) {
            key.add(stretch.size());
            for (const std::uint32_t id : stretch) {
                const auto own = std::ranges::lower_bound(job.own, id);
                key.add(m_pieces[id].print).add(own != job.own.end() && *own == id ? own - job.own.begin() : -1);
                bounds.add(m_pieces[id].bounds);
            }
        }
        return key.add(m_context.constraintsNear(bounds.grown(2 * m_context.tolerances.mm)));
    }

    /// @returns Its own pieces.
    std::vector<Polyline> relax(const SnakeJob& job) const
    {
        m_context.progress.throwIfCancelled();
        std::vector<SnakeInput> inputs;
        std::ranges::transform(job.stretches, std::back_inserter(inputs),
                               [&](const std::vector<std::uint32_t>& stretch) { return inputOf(stretch); });
        std::vector<std::vector<Polyline>> relaxed = relaxSnakesByPiece(inputs, m_context.lanes, m_context.tolerances);
        std::vector<Polyline> results(job.own.size());
        for (std::size_t i = 0; i < relaxed.size(); ++i) {
            for (std::size_t k = 0; k < relaxed[i].size(); ++k) {
                const auto own = std::ranges::lower_bound(job.own, job.stretches[i][k]);
                if (own != job.own.end() && *own == job.stretches[i][k]) {
                    results[own - job.own.begin()] = std::move(relaxed[i][k]);
                }
            }
        }
        return results;
    }

private:
    std::vector<std::vector<std::uint32_t>> stretchesAround(const std::vector<std::uint32_t>& own) const
    {
        std::vector<std::uint32_t> all = own;
        for (const std::uint32_t id : own) {
            all.insert(all.end(), m_beside[id].begin(), m_beside[id].end());
            for (const auto link : {&SnakePiece::previous, &SnakePiece::next}) {
                double metres = 0;
                for (std::uint32_t other = m_pieces[id].*link;
                     other != noPiece && metres < overlapMm * m_context.tolerances.mm; other = m_pieces[other].*link) {
                    all.push_back(other);
                    metres += std::max(m_pieces[other].lengthMetres, m_context.tolerances.mm);
                }
            }
        }
        std::ranges::sort(all);
        all.erase(std::unique(all.begin(), all.end()), all.end());
        std::vector<bool> isTaken(all.size());
        const auto placeOf = [&](std::uint32_t id) { return std::ranges::lower_bound(all, id) - all.begin(); };
        std::vector<std::vector<std::uint32_t>> stretches;
        // First those that have a start, and then the whole rings.
        for (const bool isRing : {false, true}) {
            for (const std::uint32_t first : all) {
                if (isTaken[placeOf(first)] || (!isRing && std::ranges::binary_search(all, m_pieces[first].previous))) {
                    continue;
                }
                stretches.emplace_back();
                for (std::uint32_t id = first; std::ranges::binary_search(all, id) && !isTaken[placeOf(id)];
                     id = m_pieces[id].next) {
                    isTaken[placeOf(id)] = true;
                    stretches.back().push_back(id);
                }
            }
        }
        return stretches;
    }

    SnakeInput inputOf(const std::vector<std::uint32_t>& stretch) const
    {
        SnakeInput input{{m_pieces[stretch.front()].points.front()}, {}};
        for (const std::uint32_t id : stretch) {
            if (input.line.size() > 1) {
                input.joints.push_back(input.line.size() - 1);
            }
            input.line.insert(input.line.end(), m_pieces[id].points.begin() + 1, m_pieces[id].points.end());
        }
        for (const Point point : input.line) {
            input.held.push_back(m_context.byHandIndex.encloses(point));
            input.tethered.push_back(m_context.heldIndex.encloses(point));
        }
        return input;
    }

    const LevelContext& m_context;
    std::vector<SnakePiece> m_pieces;
    /// For each piece, the others that may push it.
    std::vector<std::vector<std::uint32_t>> m_beside;
};

} // namespace

std::vector<Polyline> relaxInPieces(std::span<const std::span<const Point>> lines, const LevelContext& context,
                                    const Recall& recall)
{
    const SnakeJobs work(lines, context);
    const std::vector<SnakeJob>& jobs = work.jobs;
    std::atomic<std::size_t> computed = 0;
    const auto results = recall.each(
        "jobs", jobs.size(), [&](std::size_t i) { return work.keyOf(jobs[i]); },
        [&](std::size_t i) {
            ++computed;
            return work.relax(jobs[i]);
        });
    context.memo.snakes.count(computed, jobs.size() - computed);
    std::vector<const Polyline*> relaxed(work.pieces().size());
    for (std::size_t i = 0; i < jobs.size(); ++i) {
        for (std::size_t k = 0; k < jobs[i].own.size(); ++k) {
            relaxed[jobs[i].own[k]] = &results[i][k];
        }
    }
    std::vector<Polyline> joined(lines.size());
    for (std::size_t id = 0; id < relaxed.size(); ++id) {
        Polyline& line = joined[work.pieces()[id].line];
        line.insert(line.end(), relaxed[id]->begin(), relaxed[id]->end() - 1);
    }
    for (std::size_t id = 0; id < lines.size(); ++id) {
        joined[id].push_back(isClosed(lines[id]) ? joined[id].front() : lines[id].back());
    }
    return joined;
}

} // namespace leadline
