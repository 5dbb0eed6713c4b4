#include "core/series/Piece.h"

namespace leadline::series {
namespace {

/// A line that the cell left out, and its neighbour draws, is drawn this far into the cell.
constexpr double stubMm = 3;
/// Rounding moves a line by less than this.
constexpr double sameLineSteps = 1.5;

/// A segment between two bands, with the shoaler on its left.
struct Stroke {
    Point from;
    Point to;
    Rank shoaler = firstBandRank;
    bool isDrawn = true;
    bool isApproximate = false;
    /// It ends on the border, as one of the neighbour's does.
    bool isAgreed = false;
};

bool runsAlong(const SegmentIndex& lines, const Stroke& stroke)
{
    return std::ranges::all_of(std::array{0.0, 0.5, 1.0}, [&](double share) {
        return lines.nearest(lerp(stroke.from, stroke.to, share), sameLineSteps) != nullptr;
    });
}

class ContourDrawer {
public:
    ContourDrawer(const Tiling& tiling, const Piece& before, const Ruler& ruler) : m_ruler(ruler)
    {
        std::vector<std::span<const Point>> lines;
        lines.reserve(before.contours.size());
        for (const ContourFeature& contour : before.contours) {
            lines.emplace_back(contour.points);
        }
        const SegmentIndex drawn(lines);
        const SegmentIndex edges(before.tiling.faces);
        const Adjacency adjacency(tiling);
        for (const Adjacency::Side& side : adjacency.sides()) {
            const Cover& left = tiling.covers[side.left];
            if (side.right == Adjacency::outside || !left.isWater() || left.dredgedMetres ||
                tiling.covers[side.right].rank <= left.rank || tiling.covers[side.right].dredgedMetres) {
                continue;
            }
            Stroke stroke{side.from, side.to, left.rank};
            stroke.isDrawn = runsAlong(drawn, stroke) || !runsAlong(edges, stroke);
            if (const Segment* nearest = drawn.nearest(lerp(side.from, side.to, 0.5), ruler.steps(stubMm).y)) {
                stroke.isApproximate = before.contours[nearest->line].isApproximate;
            }
            m_meeting[orderOf(side.from)].push_back(m_strokes.size());
            m_meeting[orderOf(side.to)].push_back(m_strokes.size());
            m_strokes.push_back(stroke);
        }
    }

    /// At each agreed point one line ends, and nowhere else on the border does any.
    void settleEnds(const Box& box, std::span<const Point> agreed)
    {
        const Box inside = box.grown(-0.5);
        for (const Point end : agreed) {
            const std::vector<std::size_t>& ids = m_meeting[orderOf(end)];
            if (!ids.empty()) {
                drawStub(std::ranges::min(ids, {}, [&](std::size_t id) { return m_strokes[id].shoaler; }), end);
            }
        }
        for (Stroke& stroke : m_strokes) {
            if (!inside.contains(stroke.from) || !inside.contains(stroke.to)) {
                stroke.isDrawn = stroke.isAgreed;
            }
        }
    }

    /// Where lines meet, one goes on and the others stop short.
    void partLines()
    {
        for (auto& [vertex, ids] : m_meeting) {
            std::erase_if(ids, [&](std::size_t id) { return !m_strokes[id].isDrawn; });
            std::ranges::stable_sort(
                ids, {}, [&](std::size_t id) { return std::pair(!m_strokes[id].isAgreed, m_strokes[id].shoaler); });
            bool goesOn = false;
            for (std::size_t i = 1; i < ids.size(); ++i) {
                const Stroke& first = m_strokes[ids.front()];
                Stroke& other = m_strokes[ids[i]];
                other.isDrawn = !goesOn && follows(first, other);
                goesOn = goesOn || other.isDrawn;
            }
        }
    }

    std::vector<ContourFeature> chained(const Bands& bands)
    {
        std::vector<ContourFeature> contours;
        for (Stroke& first : m_strokes) {
            if (!std::exchange(first.isDrawn, false)) {
                continue;
            }
            Polyline line{first.to, first.from};
            for (int end = 0; end < 2; ++end) {
                for (bool grew = true; grew;) {
                    const std::vector<std::size_t>& ids = m_meeting.at(orderOf(line.back()));
                    const auto next = std::ranges::find_if(ids, [&](std::size_t id) {
                        return m_strokes[id].isDrawn && m_strokes[id].isApproximate == first.isApproximate;
                    });
                    grew = next != ids.end();
                    if (grew) {
                        m_strokes[*next].isDrawn = false;
                        line.push_back(farEndOf(m_strokes[*next], line.back()));
                    }
                }
                if (end == 0) {
                    std::ranges::reverse(line);
                }
            }
            contours.push_back({std::move(line), bands.greatestOf(first.shoaler), first.isApproximate});
        }
        return contours;
    }

private:
    static Point farEndOf(const Stroke& stroke, Point near) { return stroke.from == near ? stroke.to : stroke.from; }
    static bool follows(const Stroke& a, const Stroke& b)
    {
        return a.shoaler == b.shoaler && (a.to == b.from || a.from == b.to);
    }

    void drawStub(std::size_t id, Point end)
    {
        m_strokes[id].isAgreed = true;
        for (double left = stubMm; left > 0;) {
            Stroke& stroke = m_strokes[id];
            stroke.isDrawn = true;
            left -= m_ruler.lengthMm(stroke.to - stroke.from);
            end = farEndOf(stroke, end);
            const std::vector<std::size_t>& ids = m_meeting.at(orderOf(end));
            const auto next =
                std::ranges::find_if(ids, [&](std::size_t other) { return follows(stroke, m_strokes[other]); });
            if (next == ids.end()) {
                return;
            }
            id = *next;
        }
    }

    Ruler m_ruler;
    std::vector<Stroke> m_strokes;
    std::map<std::pair<double, double>, std::vector<std::size_t>> m_meeting;
};

} // namespace

std::vector<ContourFeature> contoursOf(const Tiling& tiling, const Piece& before, const Agreement& agreement,
                                       const Bands& bands, ChartScale scale)
{
    ContourDrawer drawer(tiling, before, Ruler(scale, tiling.box.centre().y));
    drawer.settleEnds(tiling.box, agreement.drawnEnds);
    drawer.partLines();
    return drawer.chained(bands);
}

} // namespace leadline::series
