#pragma once

#include "core/chart/ChartLayers.h"
#include "core/surface/Surface.h"

#include <mutex>

namespace leadline {

/// The seabed that a chart suggests: flat triangles between its soundings, its contours and the edges of its areas.
/// It is for looking at and comparing with, and vouches for nothing. Nothing if the chart spans no area.
std::optional<Surface> reliefOf(const ChartLayers& chart, const Progress& progress = {});

/// A chart's relief, which is made when it is first asked for. Any thread may ask.
class ChartRelief {
public:
    explicit ChartRelief(std::shared_ptr<const ChartLayers> chart) : m_chart(std::move(chart)) {}

    /// Null if the chart spans no area.
    const Surface* surface() const;

private:
    std::shared_ptr<const ChartLayers> m_chart;
    mutable std::once_flag m_once;
    mutable std::optional<Surface> m_surface;
};

} // namespace leadline
