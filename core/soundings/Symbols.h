#pragma once

#include "core/base/Fingerprint.h"
#include "core/base/SegmentIndex.h"
#include "core/isobaths/Figure.h"
#include "core/surface/ChartScale.h"

namespace leadline {

/// Round symbols that are on the chart before any sounding, such as those of wrecks and rocks.
class Symbols {
public:
    Symbols(std::span<const Point> positions, double radiusMm, ChartScale scale)
        : m_radiusMm(radiusMm), m_scale(scale), m_print(Fingerprint::of(positions, radiusMm))
    {
        std::vector<Polyline> dots;
        for (const Point position : positions) {
            dots.push_back({position, position});
        }
        m_dots = SegmentIndex(dots);
    }

    Fingerprint print() const { return m_print; }

    /// Visits, by its place among the positions, each symbol that a figure would touch.
    template <typename Visit>
    void forTouched(const Figure& figure, Point position, Visit visit) const
    {
        const Box reach = Box::around(position, m_scale.metres(figureReachMm + m_radiusMm));
        m_dots.forSegments(reach, [&](const Segment& dot) {
            const Point offsetMm = (dot.from - position) * m_scale.millimetres(1);
            if (std::ranges::any_of(figure.ink(), [&](const Box& ink) {
                    return ink.distanceSquaredTo(offsetMm) < m_radiusMm * m_radiusMm;
                })) {
                visit(std::size_t{dot.line});
            }
        });
    }

    bool touch(const Figure& figure, Point position) const
    {
        bool touches = false;
        forTouched(figure, position, [&](std::size_t) { touches = true; });
        return touches;
    }

private:
    double m_radiusMm;
    ChartScale m_scale;
    Fingerprint m_print;
    SegmentIndex m_dots;
};

} // namespace leadline
