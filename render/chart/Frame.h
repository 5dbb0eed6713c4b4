#pragma once

#include "core/compare/Comparison.h"
#include "render/chart/Palette.h"
#include "render/chart/StyledLayers.h"
#include "render/chart/Viewport.h"

#include <QImage>

#include <bitset>

namespace leadline {

enum class Layer : std::uint8_t {
    Soundings,
    SourceSoundings,
    Tin,
    Hillshade,
    RawContours,
    Lift,
    MeasuredSeabed,
    RoleColours,
    Findings,
    Difference,
    /// The survey against the existing chart.
    Change,
    /// The area of replacement, and the candidate dangers.
    Update,
    SafetyPlane
};

class Backdrop;

struct Appearance {
    Lighting lighting = Lighting::Day;
    std::bitset<16> layers = 1U << static_cast<unsigned>(Layer::Soundings) |
                             1U << static_cast<unsigned>(Layer::Findings) | 1U << static_cast<unsigned>(Layer::Update);
    /// The lift, and the change from the existing chart, that get the strongest colour.
    double fullLiftMetres = 2;
    double fullChangeMetres = 2;
    /// Another method's contours and unsafe soundings, drawn over the chart. May be null.
    std::shared_ptr<const MethodResult> rival;
    /// May be null.
    std::shared_ptr<const Backdrop> backdrop;
    double backdropOpacity = 0;

    bool shows(Layer layer) const { return layers[static_cast<std::size_t>(layer)]; }
    friend bool operator==(const Appearance&, const Appearance&) = default;
};

/// What the views show. While an edit is being finished, the surface's own contours stand in for the generalised ones,
/// but only where the edit changed something.
struct Picture {
    Compilation compilation;
    /// The last finished chart, to be shown outside `patch`. Null if the compilation's chart is shown everywhere.
    std::shared_ptr<const Chart> lastChart = {};
    Box patch = {};
    /// In an update, the last finished edition. May be null.
    std::shared_ptr<const ChartLayers> lastEdition = {};

    /// Whether it is of an update whose new edition is still being made. The surface's own contours then lie over
    /// finishedLayers().
    bool isUpdating() const;
    bool showsTracedAt(Point point) const;
    /// Unless the chart is Leadline's alone: the existing one, or the latest edition of it.
    std::shared_ptr<const ChartLayers> finishedLayers() const;

    /// The chart that is shown at a place.
    const Chart& chartAt(Point point) const
    {
        return lastChart && !patch.contains(point) ? *lastChart : *compilation.chart;
    }
};

/// Of an existing chart and Leadline's, the one that the picture does not show.
Picture otherChartOf(Picture picture);

/// Draws the 2D view with its layers. It remembers what it worked out, so keep one for each view and use it on one
/// thread at a time.
class FrameRenderer {
public:
    QImage render(const Picture& picture, const Appearance& appearance, const Viewport& viewport, double pixelRatio,
                  double truePixelsPerMm);

    /// The picture with the contours of the measured seabed, before any smoothing, editing or generalising.
    Picture asMeasured(const Picture& picture);

private:
    std::shared_ptr<const StyledLayers> styled(const std::shared_ptr<const Chart>& chart);
    std::shared_ptr<const StyledLayers> styled(const std::shared_ptr<const ChartLayers>& layers,
                                               double safetyContourMetres);
    std::shared_ptr<const StyledLayers> remembered(std::shared_ptr<const void> chart, double safetyContourMetres,
                                                   const std::function<StyledLayers()>& style);
    static void drawBehind(QPainter& painter, const Picture& picture, const Appearance& appearance,
                           const Viewport& viewport);
    const Isobaths& rawContours(const Picture& picture);

    std::shared_ptr<const std::vector<double>> m_rawDepths;
    Isobaths m_raw;
    /// The charts that were last drawn, the latest first.
    std::vector<std::pair<std::shared_ptr<const void>, std::shared_ptr<const StyledLayers>>> m_styled;
};

} // namespace leadline
