#include "core/simplify/SourcePoints.h"

#include "core/base/Dealing.h"
#include "core/base/Predicates.h"

#include <numeric>

namespace leadline {

SourcePoints::Outline::Outline(Point a, Point b, Point c) : m_low(a), m_middle(b), m_high(c)
{
    const auto order = [](Point& low, Point& high) {
        if (low.y > high.y) {
            std::swap(low, high);
        }
    };
    order(m_low, m_middle);
    order(m_middle, m_high);
    order(m_low, m_middle);
    const auto slope = [](Point from, Point to) { return to.y > from.y ? (to.x - from.x) / (to.y - from.y) : 0; };
    m_longSlope = slope(m_low, m_high);
    m_lowSlope = slope(m_low, m_middle);
    m_highSlope = slope(m_middle, m_high);
}

SourcePoints::SourcePoints(const PointCloud& cloud, std::size_t soundingCount)
    : m_positions(sizedVector<Point>(cloud.size())), m_depths(sizedVector<double>(cloud.size())),
      m_weights(sizedVector(cloud.size(), 1.0F)), m_soundingCount(soundingCount),
      m_cellStarts(sizedVector(cloud.size() + 1, size()))
{
    m_origins = sortIntoStrips(cloud.positions);
    forEachIndex(
        m_strips.size(),
        [&](std::size_t i) {
            Strip& strip = m_strips[i];
            std::vector<std::pair<Point, std::uint32_t>> members;
            members.reserve(strip.end - strip.begin);
            for (VertexId id = strip.begin; id < strip.end; ++id) {
                members.emplace_back(cloud.positions[m_origins[id]], m_origins[id]);
            }
            std::ranges::sort(members, [](const auto& a, const auto& b) { return isWestOf(a.first, b.first); });
            VertexId id = strip.begin;
            for (const auto& [position, origin] : members) {
                m_positions[id] = position;
                m_depths[id] = cloud.depths[origin];
                if (origin < cloud.weights.size()) {
                    m_weights[id] = std::max(cloud.weights[origin], leastWeight);
                }
                m_origins[id++] = origin;
            }
            indexStrip(strip);
        },
        16);
    findRowsAlike();
}

void SourcePoints::findRowsAlike()
{
    const auto pointsOf = [&](const Strip& strip) {
        return std::span(m_positions).first(strip.end).subspan(strip.begin);
    };
    forEachIndex(
        m_strips.size(),
        [&](std::size_t i) {
            const bool isAlike =
                i > 0 && m_strips[i].south == m_strips[i].north &&
                std::ranges::equal(pointsOf(m_strips[i]), pointsOf(m_strips[i - 1]), {}, &Point::x, &Point::x);
            m_strips[i].sinceAlike = isAlike ? 1 : 0;
        },
        64);
    for (std::size_t i = 1; i < m_strips.size(); ++i) {
        m_strips[i].sinceAlike *= m_strips[i - 1].sinceAlike + 1;
    }
}

/// Strips hold about equal numbers of points, so that empty parts of the survey cost nothing.
std::vector<VertexId> SourcePoints::sortIntoStrips(std::span<const Point> positions)
{
    const Box bounds = boundsOf(positions);
    m_slackMetres = 64 * std::numeric_limits<double>::epsilon() *
                    std::max({-bounds.min.x, -bounds.min.y, bounds.max.x, bounds.max.y});
    m_perSquareMetre = size() / (bounds.width() * bounds.height());
    const std::size_t bins = std::min<std::size_t>(4 * positions.size(), 1U << 20U);
    const double binsPerMetre = static_cast<double>(bins - 1) / bounds.height();
    const auto binOf = [&](Point point) { return static_cast<std::size_t>((point.y - bounds.min.y) * binsPerMetre); };
    std::vector<VertexId> next(bins + 1);
    for (const Point point : positions) {
        ++next[binOf(point) + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());

    // Less than a row of a grid, so that each row is a strip of its own.
    const double enough = std::max(1.0, 0.7 * std::sqrt(size() * std::min(bounds.width() / bounds.height(), 100.0)));
    VertexId begin = 0;
    for (const VertexId end : next) {
        if (end - begin >= enough || (end == size() && end > begin)) {
            m_strips.push_back({infinity, -infinity, 0, 0, begin, end});
            begin = end;
        }
    }
    std::vector<VertexId> order(size());
    for (VertexId origin = 0; origin < size(); ++origin) {
        order[next[binOf(positions[origin])]++] = origin;
    }
    return order;
}

void SourcePoints::indexStrip(Strip& strip)
{
    strip.west = m_positions[strip.begin].x;
    const double width = m_positions[strip.end - 1].x - strip.west;
    strip.cellsPerMetre = width > 0 ? (strip.end - strip.begin) / width : 0;
    VertexId cell = strip.begin;
    for (VertexId id = strip.begin; id < strip.end; ++id) {
        strip.south = std::min(strip.south, m_positions[id].y);
        strip.north = std::max(strip.north, m_positions[id].y);
        while (cell <= cellOf(strip, m_positions[id].x)) {
            m_cellStarts[cell++] = id;
        }
    }
    while (cell < strip.end) {
        m_cellStarts[cell++] = strip.end;
    }
}

void SourcePoints::prefetch(const Box& box, const std::vector<double>& values) const
{
    constexpr std::size_t mostLines = 400;
    std::size_t lines = 0;
    for (auto strip = std::ranges::lower_bound(m_strips, box.min.y, {}, &Strip::north);
         strip != m_strips.end() && strip->south <= box.max.y && lines < mostLines; ++strip) {
        const VertexId last = cellOf(*strip, box.max.x);
        const VertexId first = cellOf(*strip, box.min.x);
        for (VertexId id = first; id <= last && lines < mostLines; id += 8, ++lines) {
            __builtin_prefetch(&m_depths[id]);
            __builtin_prefetch(&values[id]);
            if (strip->sinceAlike == 0) {
                __builtin_prefetch(&m_cellStarts[id]);
                __builtin_prefetch(&m_positions[id]);
                __builtin_prefetch(&m_positions[std::min(id + 4, last)]);
            }
        }
    }
}

std::vector<VertexId> SourcePoints::outermost() const
{
    // Seen from one end of its strip, a corner lies further north or south than all before it.
    std::vector<VertexId> found;
    for (const Strip& strip : m_strips) {
        for (const bool fromWest : {true, false}) {
            Box seen;
            for (VertexId step = 0;
                 step < strip.end - strip.begin && (seen.min.y > strip.south || seen.max.y < strip.north); ++step) {
                const VertexId id = fromWest ? strip.begin + step : strip.end - 1 - step;
                if (m_positions[id].y < seen.min.y || m_positions[id].y > seen.max.y) {
                    found.push_back(id);
                    seen.add(m_positions[id]);
                }
            }
        }
    }
    return found;
}

} // namespace leadline
