#include "core/checks/Crossings.h"

#include "core/base/Text.h"
#include "core/checks/Places.h"

namespace leadline {
namespace {

class CrossingFinder {
public:
    CrossingFinder(std::span<const ContourFeature> contours, double toleranceMetres)
        : m_contours(contours), m_toleranceMetres(toleranceMetres)
    {
        std::vector<std::span<const Point>> lines;
        for (const ContourFeature& contour : contours) {
            lines.emplace_back(contour.points);
        }
        m_index = SegmentIndex(lines);
    }

    std::vector<Point> places() const
    {
        const auto segments = m_index.segments();
        return collect<Point>(segments.size(), [&](std::size_t i, std::vector<Point>& found) {
            const Segment& own = segments[i];
            m_index.forSegments(own.bounds().grown(samePlaceMetres), [&](const Segment& other) {
                if (const auto place = &other > &own ? cuttingOf(own, other) : std::nullopt) {
                    found.push_back(*place);
                } else if (passesThrough(own, other)) {
                    found.push_back(own.to);
                }
            });
        });
    }

private:
    static constexpr double samePlaceMetres = 1e-6;

    static bool liesOn(Point point, const Segment& segment)
    {
        return distance(point, segment.nearestTo(point)) <= samePlaceMetres;
    }

    /// Where two segments cross between their vertices.
    std::optional<Point> cuttingOf(const Segment& a, const Segment& b) const
    {
        const double turn = cross(a.to - a.from, b.to - b.from);
        if (turn == 0 || !segmentsMeet(a.from, a.to, b.from, b.to) || liesOn(a.from, b) || liesOn(a.to, b) ||
            liesOn(b.from, a) || liesOn(b.to, a)) {
            return std::nullopt;
        }
        const Point place = lerp(a.from, a.to, cross(b.from - a.from, b.to - b.from) / turn);
        const auto endsThere = [&](const Segment& segment) {
            const Polyline& line = m_contours[segment.line].points;
            return !isClosed(line) &&
                   std::min(distance(line.front(), place), distance(line.back(), place)) <= m_toleranceMetres;
        };
        return endsThere(a) || endsThere(b) ? std::nullopt : std::optional(place);
    }

    /// On which side of a line a step leads from a place on it: 1 left, -1 right, 0 along it. Nothing if the place
    /// is off the line, or at its end.
    std::optional<int> sideOf(std::uint32_t line, Point place, Point towards) const
    {
        std::optional<Point> behind;
        std::optional<Point> ahead;
        m_index.forSegments(Box::around(place, samePlaceMetres), [&](const Segment& segment) {
            if (segment.line == line && liesOn(place, segment)) {
                behind = distance(place, segment.from) > samePlaceMetres ? segment.from : behind;
                ahead = distance(place, segment.to) > samePlaceMetres ? segment.to : ahead;
            }
        });
        if (!behind || !ahead) {
            return std::nullopt;
        }
        const Segment step{place, towards};
        if (liesOn(towards, {place, *ahead}) || liesOn(towards, {place, *behind}) || liesOn(*ahead, step) ||
            liesOn(*behind, step)) {
            return 0;
        }
        const bool leftOfIncoming = cross(place - *behind, towards - place) > 0;
        const bool leftOfOutgoing = cross(*ahead - place, towards - place) > 0;
        const bool turnsLeft = cross(place - *behind, *ahead - place) > 0;
        return (turnsLeft ? leftOfIncoming && leftOfOutgoing : leftOfIncoming || leftOfOutgoing) ? 1 : -1;
    }

    /// Whether a line that arrives on another at a vertex leaves it on the far side. Two of one level that do so
    /// are the same as two that only meet, as at a saddle.
    bool passesThrough(const Segment& arriving, const Segment& other) const
    {
        if (m_contours[arriving.line].depthMetres == m_contours[other.line].depthMetres ||
            !liesOn(arriving.to, other)) {
            return false;
        }
        const int before = sideOf(other.line, arriving.to, arriving.from).value_or(0);
        const Polyline& line = m_contours[arriving.line].points;
        const std::size_t last = line.size() - 1;
        for (std::size_t i = arriving.index + 1; before != 0 && i < (isClosed(line) ? arriving.index + 1 + last : last);
             ++i) {
            if (const auto after = sideOf(other.line, line[i % last], line[i % last + 1]); after != 0) {
                return after == -before;
            }
        }
        return false;
    }

    std::span<const ContourFeature> m_contours;
    double m_toleranceMetres;
    SegmentIndex m_index;
};

} // namespace

std::vector<Finding> findCrossingContours(std::span<const ContourFeature> contours, ChartScale scale,
                                          double toleranceMetres)
{
    return atPlaces({FindingKind::TouchingLines, {}, Text::tr("Two contours cross")},
                    CrossingFinder(contours, toleranceMetres).places(), scale);
}

} // namespace leadline
