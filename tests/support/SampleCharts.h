#pragma once

#include "core/chart/ChartLayers.h"
#include "core/chart/Finding.h"
#include "tests/support/Seabeds.h"

// A small chart and its survey, to plant faults in and to send through files.

namespace leadline::test::sample {

inline constexpr Point origin{500'000, 4'600'000};

Point at(double x, double y);
Polygon rectangle(double west, double south, double east, double north);
Reference utm();
ChartedSounding figure(double x, double y, double depth);
/// A square kilometre that slopes from 2 m in the west to 22 m in the east, and any rocks on it.
Survey slope(const std::vector<std::pair<Point, double>>& rocks = {});
/// A chart of the slope with nothing wrong in it.
ChartLayers cleanChart();
Ring circle(Point centre, double radiusMetres, int corners);
void cutHole(ChartLayers& chart, Ring ring);
/// A shoal of 5 to 10 m in the deepest area.
void addShoal(ChartLayers& chart, const Ring& ring);
QString messagesOf(std::span<const Finding> findings);
double areaWith(const ChartLayers& chart, bool dredged);

} // namespace leadline::test::sample
