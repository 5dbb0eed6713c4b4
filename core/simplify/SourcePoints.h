#pragma once

#include "core/base/Triangulation.h"
#include "core/survey/Soundings.h"

namespace leadline {

/// The points that a TIN is chosen from, in strips from south to north, each sorted from west to east. The points of a
/// triangle are then a few unbroken runs, for grids and scattered soundings alike.
class SourcePoints {
public:
    /// A point of no weight could never be chosen, and no stop rule then be met.
    static constexpr float leastWeight = 1e-9F;

    /// @param cloud Distinct positions. Those from `soundingCount` on only outline the area, and have no error.
    SourcePoints(const PointCloud& cloud, std::size_t soundingCount);

    VertexId size() const { return static_cast<VertexId>(m_positions.size()); }
    const std::vector<Point>& positions() const { return m_positions; }
    const std::vector<double>& depths() const { return m_depths; }
    /// Above zero, and all 1 if the cloud has none.
    const std::vector<float>& weights() const { return m_weights; }
    /// Where in the cloud a point was.
    std::uint32_t originOf(VertexId id) const { return m_origins[id]; }
    bool isSounding(VertexId id) const { return m_origins[id] < m_soundingCount; }
    bool areAllSoundings() const { return m_soundingCount == size(); }
    /// Few points, among which are all corners of the convex hull.
    std::vector<VertexId> outermost() const;

    /// Not if the corners are on one line but for round-off, as along the edge of a turned grid. Such a triangle has no
    /// meaningful slope, and its points are on the sides of its neighbours.
    bool hasWidth(Point ab, Point ac) const { return cross(ab, ac) >= slackOf(ab, ac) / 4; }

    /// Calls visit(id, error) for the points in a triangle and on its sides. The error is positive where the plane
    /// through the corners' `vertexDepths` is deeper than the point.
    /// It takes only one of so many parts of the triangle, from south to north, if asked.
    template <typename Visit>
    void scan(const Triangle& corners, const std::vector<double>& vertexDepths, Visit visit, std::size_t part = 0,
              std::size_t parts = 1) const;
    /// Asks the memory for all that scanning a small box will read, and for the same points' entries in an array.
    void prefetch(const Box& box, const std::vector<double>& values) const;
    /// About how many points a triangle holds.
    double countIn(const Triangle& corners) const
    {
        const Point a = m_positions[corners[0]];
        return m_perSquareMetre * cross(m_positions[corners[1]] - a, m_positions[corners[2]] - a) / 2;
    }

private:
    struct Strip {
        double south;
        double north;
        double west;
        double cellsPerMetre;
        VertexId begin;
        VertexId end;
        /// How many strips back the first row with the same eastings is. Reading those from it spares the memory.
        std::uint32_t sinceAlike = 0;
    };

    /// A triangle as the scan needs it.
    class Outline {
    public:
        Outline(Point a, Point b, Point c);
        double south() const { return m_low.y; }
        double north() const { return m_high.y; }
        /// How far west and east it reaches between two northings.
        std::pair<double, double> reach(double south, double north) const;

    private:
        Point m_low;
        Point m_middle;
        Point m_high;
        double m_longSlope;
        double m_lowSlope;
        double m_highSlope;
    };

    double slackOf(Point ab, Point ac) const
    {
        return m_slackMetres * std::max(std::abs(ab.x) + std::abs(ab.y), std::abs(ac.x) + std::abs(ac.y));
    }
    std::vector<VertexId> sortIntoStrips(std::span<const Point> positions);
    void indexStrip(Strip& strip);
    void findRowsAlike();
    VertexId firstFrom(const Strip& strip, double x) const;
    static VertexId cellOf(const Strip& strip, double x)
    {
        return strip.begin + static_cast<VertexId>(std::clamp((x - strip.west) * strip.cellsPerMetre, 0.0,
                                                              strip.end - strip.begin - 1.0));
    }

    std::vector<Point> m_positions;
    std::vector<double> m_depths;
    std::vector<float> m_weights;
    std::vector<std::uint32_t> m_origins;
    std::size_t m_soundingCount;
    std::vector<Strip> m_strips;
    /// A strip has as many equal cells as points. This is the first point of each.
    std::vector<VertexId> m_cellStarts;
    /// A point this near to a side is on it, as far as its coordinates can tell.
    double m_slackMetres = 0;
    double m_perSquareMetre = 0;
};

inline std::pair<double, double> SourcePoints::Outline::reach(double south, double north) const
{
    const double from = std::clamp(south, m_low.y, m_high.y);
    const double to = std::clamp(north, m_low.y, m_high.y);
    const auto onLong = [&](double y) { return m_low.x + (y - m_low.y) * m_longSlope; };
    const auto onShort = [&](double y) {
        return m_middle.x + (y - m_middle.y) * (y < m_middle.y ? m_lowSlope : m_highSlope);
    };
    const double bend = onShort(std::clamp(m_middle.y, from, to));
    return {std::min(std::min(std::min(onLong(from), onLong(to)), std::min(onShort(from), onShort(to))), bend),
            std::max(std::max(std::max(onLong(from), onLong(to)), std::max(onShort(from), onShort(to))), bend)};
}

inline VertexId SourcePoints::firstFrom(const Strip& strip, double x) const
{
    const VertexId cell = cellOf(strip, x);
    if (const VertexId first = m_cellStarts[cell]; m_cellStarts[cell + 1] == first + 1) {
        return first + static_cast<VertexId>(m_positions[first].x < x);
    }
    const auto all = m_positions.begin();
    return static_cast<VertexId>(std::partition_point(all + m_cellStarts[cell], all + m_cellStarts[cell + 1],
                                                      [x](Point point) { return point.x < x; }) -
                                 all);
}

template <typename Visit>
void SourcePoints::scan(const Triangle& corners, const std::vector<double>& vertexDepths, Visit visit, std::size_t part,
                        std::size_t parts) const
{
    const Point a = m_positions[corners[0]];
    const Point ab = m_positions[corners[1]] - a;
    const Point ac = m_positions[corners[2]] - a;
    if (!hasWidth(ab, ac)) {
        return;
    }
    const double twiceArea = cross(ab, ac);
    const double slack = slackOf(ab, ac);
    const double depth = vertexDepths[corners[0]];
    const Point gradient =
        turnedLeft(ab * (vertexDepths[corners[2]] - depth) - ac * (vertexDepths[corners[1]] - depth)) * (1 / twiceArea);
    const Outline outline(a, m_positions[corners[1]], m_positions[corners[2]]);
    const Point* positions = m_positions.data();
    const double* depths = m_depths.data();
    auto strip = std::ranges::lower_bound(m_strips, outline.south() - m_slackMetres, {}, &Strip::north);
    auto beyond = m_strips.end();
    if (parts > 1) {
        const std::size_t count =
            std::ranges::upper_bound(strip, beyond, outline.north() + m_slackMetres, {}, &Strip::south) - strip;
        beyond = strip + static_cast<std::ptrdiff_t>(count * (part + 1) / parts);
        strip += static_cast<std::ptrdiff_t>(count * part / parts);
    }
    for (; strip != beyond && strip->south <= outline.north() + m_slackMetres; ++strip) {
        const auto [west, east] = outline.reach(strip->south - m_slackMetres, strip->north + m_slackMetres);
        const Strip& columns = *(strip - strip->sinceAlike);
        const VertexId first = firstFrom(columns, west - m_slackMetres);
        const VertexId end = firstFrom(columns, east + m_slackMetres);
        if (strip->south == strip->north) {
            const double rise = gradient.y * (strip->south - a.y);
            for (VertexId column = first, id = first + strip->begin - columns.begin; column < end; ++column, ++id) {
                visit(id, depth - depths[id] + (gradient.x * (positions[column].x - a.x) + rise));
            }
            continue;
        }
        for (VertexId id = first; id < end; ++id) {
            const Point offset = positions[id] - a;
            const double towardsB = cross(offset, ac);
            const double towardsC = cross(ab, offset);
            if (std::min(std::min(towardsB, towardsC), twiceArea - towardsB - towardsC) >= -slack) {
                visit(id, depth - depths[id] + dot(gradient, offset));
            }
        }
    }
}

} // namespace leadline
