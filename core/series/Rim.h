#pragma once

#include "core/series/Tiling.h"

#include <array>

namespace leadline::series {

/// One side of a cell, run with the cell on its left.
struct Border {
    Point start;
    /// One step along it.
    Point along;
    double lengthSteps = 0;

    Point at(double offset, double inwards = 0) const { return start + along * offset + turnedLeft(along) * inwards; }
    double offsetOf(Point point) const { return dot(point - start, along); }
    double heightOf(Point point) const { return cross(along, point - start); }
};

/// Anticlockwise from the south.
std::array<Border, 4> bordersOf(const Box& box);

/// A stretch of a border, and what a cell charts along it.
struct Reach {
    Point from;
    Point to;
    Rank rank = noDataRank;
    bool isDredged = false;
};

struct ContourEnd {
    Point at;
    double depthMetres = 0;
};

/// All that its neighbours need to know of a cell's chart, as it was compiled.
struct Rim {
    Box box;
    std::vector<Reach> reaches = {};
    std::vector<ContourEnd> ends = {};
    /// Its own, and those that safety asks for just beyond its borders.
    std::vector<ChartedSounding> figures = {};
    /// Where figures were taken off by hand.
    std::vector<Point> removed = {};
};

/// What a cell and its neighbours all chart where they meet.
struct Agreement {
    /// For each of bordersOf(), in order and from end to end.
    std::array<std::vector<Reach>, 4> reaches;
    /// Where two depth bands meet on a border, and the line between them is drawn.
    std::vector<Point> drawnEnds = {};
    /// The cell's figures.
    std::vector<ChartedSounding> figures = {};
};

std::vector<Reach> reachesOf(const Tiling& tiling);
/// Where the contours cross the sides of the box.
std::vector<ContourEnd> endsOf(std::span<const ContourFeature> contours, const Box& box);

/// Two cells come to the same for the border between them, whichever asks: at each point what promises less, and of
/// two figures that collide the shoaler.
/// @param neighbours All that touch the cell.
Agreement agree(const Rim& own, std::vector<Rim> neighbours, const Bands& bands, ChartScale scale,
                SoundingSpacing spacing);

/// The figures of the first rim's cell, among those of all the rims.
std::vector<ChartedSounding> settleFigures(std::span<const Rim> rims, ChartScale scale, SoundingSpacing spacing);

} // namespace leadline::series
