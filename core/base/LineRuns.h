#pragma once

#include "core/base/Recall.h"
#include "core/base/SegmentIndex.h"

namespace leadline {

/// Lines cut into short runs by a lattice, each with a fingerprint. Work that reads only what is near a run can then
/// be recalled, however long its line is. The lines must outlive this.
class LineRuns {
public:
    struct Run {
        std::uint32_t line = 0;
        /// Of its first point in the line.
        std::uint32_t first = 0;
        std::span<const Point> points;
        Box bounds;
        Fingerprint print;
    };
    /// A byte for each segment of a line or a run.
    using Marks = std::vector<std::uint8_t>;

    LineRuns() = default;
    /// @param tagOf What else there is to know of a line, for the fingerprints of its runs.
    LineRuns(std::span<const std::span<const Point>> lines, double millimetreMetres,
             const std::function<Fingerprint(std::size_t)>& tagOf = {});

    /// Line by line, and in order along each.
    const std::vector<Run>& runs() const { return m_runs; }

    template <typename Visit>
    void forRuns(const Box& box, Visit visit) const
    {
        m_tree.forItems(box, [&](std::size_t item) {
            if (m_runs[m_order[item]].bounds.intersects(box)) {
                visit(m_runs[m_order[item]]);
            }
        });
    }
    /// Of the runs that come into the box.
    Fingerprint fingerprintIn(const Box& box) const;
    /// The segments that come into the box, and maybe others. Their lines are numbered afresh.
    SegmentIndex indexIn(const Box& box) const;
    /// As SegmentIndex has it.
    std::optional<Segment> firstToTheEast(Point point) const;

    /// Works through every run, and joins the results for each line.
    /// @param surroundings Stands for all that the work reads, other than the run.
    std::vector<Marks> marks(const Recall& recall, std::string_view name,
                             const std::function<Fingerprint(const Run&)>& surroundings,
                             const std::function<Marks(const Run&)>& work) const;

    /// Around the runs that only one of the two has.
    friend Box boundsOfDifference(const LineRuns& a, const LineRuns& b);

private:
    std::size_t m_lineCount = 0;
    std::vector<Run> m_runs;
    std::vector<std::uint32_t> m_order;
    BoxTree m_tree;
};

/// The points of each item.
template <typename Items, typename PointsOf = std::identity>
std::vector<std::span<const Point>> spansOf(const Items& items, PointsOf pointsOf = {})
{
    std::vector<std::span<const Point>> spans;
    spans.reserve(items.size());
    for (const auto& item : items) {
        spans.emplace_back(std::invoke(pointsOf, item));
    }
    return spans;
}

} // namespace leadline
