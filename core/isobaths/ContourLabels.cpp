#include "core/isobaths/ContourLabels.h"

#include "core/base/Stations.h"
#include "core/base/Text.h"

namespace leadline {
namespace {

constexpr double shortestLabelledMm = 24;
/// A label may lie this far from its station.
constexpr int mostSlideMm = 9;

/// Finds places for the labels of one drawn line.
class LabelPlacer {
public:
    LabelPlacer(const Polyline& line, ChartScale scale) : m_line(line), m_scale(scale), m_passed(line.size())
    {
        for (std::size_t i = 1; i < line.size(); ++i) {
            m_passed[i] = m_passed[i - 1] + scale.millimetres(distance(line[i - 1], line[i]));
        }
    }

    /// @param isClear Whether a point of the line is away from all others.
    template <typename IsClear, typename HasRoom>
    void addLabels(ContourLabel label, IsClear isClear, HasRoom hasRoom, std::vector<ContourLabel>& labels) const
    {
        const auto half = static_cast<int>(std::ceil(label.halfLengthMm()));
        const auto fitsAt = [&](double alongMm) {
            const Point chord = pointAt(alongMm + half) - pointAt(alongMm - half);
            label.centre = pointAt(alongMm);
            label.direction = normalised(chord) * (chord.x < 0 ? -1 : 1);
            bool fits = length(chord) > m_scale.metres(0.95 * 2 * half) && hasRoom(label);
            for (int step = -half; fits && step <= half; ++step) {
                fits = isClear(pointAt(alongMm + step));
            }
            return fits;
        };
        const auto addNear = [&](double alongMm, int slideMm) {
            for (int tried = 0; tried <= 2 * slideMm; ++tried) {
                const int offsetMm = tried % 2 == 0 ? tried / 2 : -(tried + 1) / 2;
                if (fitsAt(alongMm + offsetMm)) {
                    labels.push_back(label);
                    return;
                }
            }
        };
        const double lengthMm = m_passed.back();
        if (lengthMm < 2 * shortestLabelledMm) {
            addNear(lengthMm / 2, static_cast<int>(lengthMm / 2));
            return;
        }
        for (const Station& station : stationsAlong(m_line, m_scale.metres(12), m_scale.metres(18))) {
            addNear(m_scale.millimetres(station.alongMetres), mostSlideMm);
        }
    }

private:
    /// Round and round a ring; no further than the ends of an open line.
    Point pointAt(double alongMm) const
    {
        const double lengthMm = m_passed.back();
        alongMm = isClosed(m_line) ? alongMm - lengthMm * std::floor(alongMm / lengthMm) : alongMm;
        const std::size_t next = std::upper_bound(m_passed.begin() + 1, m_passed.end() - 1, alongMm) - m_passed.begin();
        const double share = (alongMm - m_passed[next - 1]) / std::max(m_passed[next] - m_passed[next - 1], 1e-12);
        return lerp(m_line[next - 1], m_line[next], std::clamp(share, 0.0, 1.0));
    }

    const Polyline& m_line;
    ChartScale m_scale;
    std::vector<double> m_passed;
};

} // namespace

QString ContourLabel::text() const
{
    return shortNumber(depthMetres);
}

double ContourLabel::halfLengthMm() const
{
    return 0.3 + 0.38 * contourLabelHeightMm * static_cast<double>(text().size());
}

Box ContourLabel::bounds(ChartScale scale) const
{
    const Point half = direction * scale.metres(halfLengthMm());
    return Segment{centre - half, centre + half}.bounds().grown(scale.metres(contourLabelHeightMm / 2));
}

std::vector<ContourLabel> placeContourLabels(const Isobaths& isobaths, const AreaLocator& locator, ChartScale scale)
{
    return placeContourLabels(isobaths, locator, scale, [](const ContourLabel&) { return true; });
}

std::vector<ContourLabel> placeContourLabels(const Isobaths& isobaths, const AreaLocator& locator, ChartScale scale,
                                             const std::function<bool(const ContourLabel&)>& hasRoom)
{
    return collect<ContourLabel>(
        isobaths.edges.size(),
        [&](std::size_t id, std::vector<ContourLabel>& labels) {
            const IsobathEdge& edge = isobaths.edges[id];
            if (!edge.isContour() || lengthOf(edge.points) < scale.metres(shortestLabelledMm)) {
                return;
            }
            const auto isClear = [&](Point point) {
                bool clear = true;
                locator.edges().forSegments(Box::around(point, scale.metres(0.8 * contourLabelHeightMm)),
                                            [&](const Segment& s) { clear = clear && s.line == id; });
                return clear;
            };
            for (const Polyline& line : edge.drawnLines()) {
                LabelPlacer(line, scale).addLabels({{}, {}, isobaths.depthOf(edge)}, isClear, hasRoom, labels);
            }
        },
        16);
}

} // namespace leadline
