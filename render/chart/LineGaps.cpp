#include "render/chart/LineGaps.h"

#include <array>

namespace leadline {

template <typename Visit>
void LineGaps::forCellsOf(const Box& box, Visit visit) const
{
    if (!box.intersects(m_bounds)) {
        return;
    }
    const auto cellOf = [&](double metres) { return static_cast<qint64>(std::floor(metres / m_cellMetres)); };
    for (qint64 x = cellOf(std::max(box.min.x, m_bounds.min.x)); x <= cellOf(std::min(box.max.x, m_bounds.max.x));
         ++x) {
        for (qint64 y = cellOf(std::max(box.min.y, m_bounds.min.y)); y <= cellOf(std::min(box.max.y, m_bounds.max.y));
             ++y) {
            visit(std::pair(x, y));
        }
    }
}

void LineGaps::add(const Box& gap)
{
    m_bounds.add(gap);
    forCellsOf(gap, [&](std::pair<qint64, qint64> cell) { m_gaps.insert(cell, gap); });
}

bool LineGaps::meets(const Box& box) const
{
    bool found = false;
    forCellsOf(box, [&](std::pair<qint64, qint64> cell) {
        const auto [first, last] = m_gaps.equal_range(cell);
        found = found || std::any_of(first, last, [&](const Box& gap) { return gap.intersects(box); });
    });
    return found;
}

std::vector<std::pair<double, double>> LineGaps::hiddenShares(Point from, Point to) const
{
    std::vector<std::pair<double, double>> shares;
    const auto addShareIn = [&](const Box& gap) {
        double enters = 0;
        double leaves = 1;
        for (const auto axis : {&Point::x, &Point::y}) {
            const double run = to.*axis - from.*axis;
            if (run != 0) {
                const double atMin = (gap.min.*axis - from.*axis) / run;
                const double atMax = (gap.max.*axis - from.*axis) / run;
                enters = std::max(enters, std::min(atMin, atMax));
                leaves = std::min(leaves, std::max(atMin, atMax));
            } else if (from.*axis < gap.min.*axis || from.*axis > gap.max.*axis) {
                return;
            }
        }
        if (enters < leaves) {
            shares.emplace_back(enters, leaves);
        }
    };
    forCellsOf(boundsOf(std::array{from, to}), [&](std::pair<qint64, qint64> cell) {
        const auto [first, last] = m_gaps.equal_range(cell);
        std::for_each(first, last, addShareIn);
    });
    std::ranges::sort(shares);
    return shares;
}

std::vector<Polyline> LineGaps::partsOf(std::span<const Point> line) const
{
    std::vector<Polyline> parts;
    bool isDrawing = false;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const auto draw = [&](double from, double to) {
            if (!isDrawing) {
                parts.push_back({lerp(line[i - 1], line[i], from)});
            }
            parts.back().push_back(lerp(line[i - 1], line[i], to));
            isDrawing = true;
        };
        double done = 0;
        for (const auto& [enters, leaves] : hiddenShares(line[i - 1], line[i])) {
            if (enters > done) {
                draw(done, enters);
            }
            isDrawing = false;
            done = std::max(done, leaves);
        }
        if (done < 1) {
            draw(done, 1);
        }
    }
    return parts;
}

} // namespace leadline
