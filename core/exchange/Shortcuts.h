#pragma once

#include "core/cell/Cell.h"
#include "core/generalise/Legibility.h"

#include <numbers>

namespace leadline {

/// A little more than is asked, for those who measure on a projection.
inline constexpr double spacedMm = vertexSpacingMm * 1.01;
inline constexpr double furthestShiftMm = 0.3;

/// Millimetres of chart, at one latitude, for positions in the steps of a cell.
class ChartRuler {
public:
    ChartRuler(const CellHeader& header, Point steps)
    {
        const double latitude = steps.y / header.stepsPerDegree * std::numbers::pi / 180;
        const double flattening = 1 - 0.00669438 * std::sin(latitude) * std::sin(latitude);
        const double mm = 111'319.49e3 / header.stepsPerDegree / header.scaleDenominator / std::sqrt(flattening);
        m_mmPerStep = {mm * std::max(std::cos(latitude), 1e-3), mm * (1 - 0.00669438) / flattening};
    }

    Point inMm(Point steps) const { return {steps.x * m_mmPerStep.x, steps.y * m_mmPerStep.y}; }
    Point inSteps(Point mm) const { return {std::round(mm.x / m_mmPerStep.x), std::round(mm.y / m_mmPerStep.y)}; }
    bool isShort(Point a, Point b, double mm = spacedMm) const { return lengthSquared(inMm(b - a)) < mm * mm; }

    std::size_t shortSegmentsIn(std::span<const Point> line) const
    {
        std::size_t count = 0;
        for (std::size_t i = 0; i + 1 < line.size(); ++i) {
            count += isShort(line[i], line[i + 1]) ? 1 : 0;
        }
        return count;
    }

    bool isWithinShift(Point point, std::span<const Point> line) const
    {
        return std::ranges::adjacent_find(line, [&](Point a, Point b) {
                   return distanceSquaredToSegment({}, inMm(a - point), inMm(b - point)) <=
                          furthestShiftMm * furthestShiftMm;
               }) != line.end();
    }

private:
    Point m_mmPerStep;
};

/// What lies on one side of an edge.
struct EdgeSide {
    /// Land has less than any water. Ground without depths gives way to all, or a measured shoal could leave the chart.
    static constexpr double land = -2e9;
    static constexpr double unknownDepth = -1e9;
    static constexpr double noDepths = 1e9;

    double leastMetres = noDepths;
    bool isInFrame = false;
    bool isDanger = false;

    bool mayGrowInto(const EdgeSide& other) const
    {
        return isInFrame && other.isInFrame && leastMetres <= other.leastMetres &&
               (!other.isDanger || isDanger || (leastMetres == land && other.leastMetres != land));
    }
};

struct SpacedEdge {
    SpatialId id;
    /// With both its nodes.
    Polyline points;
    EdgeSide left = {};
    EdgeSide right = {};
    /// No area has it, so it is a line such as a pier, with the same ground on both sides.
    bool isLoose = true;
    bool isOfCoverage = false;

    void reverse()
    {
        std::ranges::reverse(points);
        std::swap(left, right);
    }
    bool mayMoveRight() const { return isLoose || left.mayGrowInto(right); }
    bool mayMoveLeft() const { return isLoose || right.mayGrowInto(left); }
};

/// Another way from one vertex of an edge to a later one.
struct Shortcut {
    std::size_t first = 0;
    std::size_t last = 0;
    /// With both those vertices.
    Polyline path;
    double cost = 0;
};

/// Those that take in a short segment, and are on the safe side: straight, or by way of one new vertex.
std::vector<Shortcut> shortcutsAt(const SpacedEdge& edge, std::size_t segment, const ChartRuler& ruler);

} // namespace leadline
