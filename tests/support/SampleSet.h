#pragma once

#include "core/exchange/ForeignDepths.h"
#include "tests/support/Seabeds.h"

namespace leadline::test {

/// A cell that is shoal to the south of one contour, which runs from west to east. Positions are steps from the origin.
struct SampleSetCell {
    Box steps;
    ChartScale scale{12'000};
    double contourSteps = 50'000;
    std::vector<ChartedSounding> soundings = {};
    double levelMetres = 5;
    Point origin{-700'000'000, 420'000'000};
};

/// Two neighbours, and a cell of a smaller scale over both, with nothing wrong between them.
struct SampleSet {
    SampleSetCell west{.steps = {{0, 0}, {100'000, 100'000}},
                       .soundings = {soundingAt({30'000, 20'000}, 3), soundingAt({30'000, 80'000}, 12)}};
    SampleSetCell east{.steps = {{100'000, 0}, {200'000, 100'000}}};
    SampleSetCell whole{{{0, 0}, {200'000, 100'000}}, {45'000}, 55'000, {soundingAt({30'000, 20'000}, 3)}};
};

/// As AA5WEST0.000, AA5EAST0.000 and AA4WHOLE.000, issued on 20240102, with their catalogue.
void writeSampleSet(const Scratch& folder, const SampleSet& set = {});

} // namespace leadline::test
