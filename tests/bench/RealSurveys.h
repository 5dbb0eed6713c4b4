#pragma once

#include "core/project/Sources.h"
#include "core/surface/Reshape.h"

#include <QDir>

#include <random>

namespace leadline::bench {

inline QString realFile(const QString& name)
{
    return QDir(qEnvironmentVariable("LEADLINE_TEST_DATA")).absoluteFilePath(name);
}

struct RealCase {
    const char* survey;
    /// May be null.
    const char* land;
    double scaleDenominator;
    const char* levels;

    bool isAtHand() const { return QFile::exists(realFile(survey)); }

    QStringList arguments() const
    {
        return QStringList{realFile(survey), "--scale", QString::number(scaleDenominator), "--levels", levels} +
               (land != nullptr ? QStringList{"--land", realFile(land)} : QStringList{});
    }

    Draft draft() const
    {
        SurveySources sources{{{realFile(survey), {}}}};
        sources.landFile = land != nullptr ? realFile(land) : QString();
        return withStep(
            startDraft(sources, ChartSettings{.scale = {scaleDenominator}, .levelsMetres = parseLevels(levels)}),
            SmoothStep{defaultSmoothingPasses});
    }
};

inline constexpr RealCase scituate{"surveys/scituate_5m.tif", nullptr, 20'000, "10,15,20,25"};
inline constexpr RealCase biscayne{"surveys/102US004FL2AI252277.h5", "enc/AA4FL2AI.000", 45'000,
                                   "0,1.8,3.6,5.4,9.1,18.2"};

/// A ridge 8 mm long from a point of some contour, each millimetre of which is as likely as any other.
inline ReshapeStep reshapeOnAContour(const Chart& chart, std::mt19937& engine)
{
    Polyline vertices;
    for (const ContourFeature& contour : contoursOf(chart)) {
        vertices.insert(vertices.end(), contour.points.begin(), contour.points.end());
    }
    const Point start = vertices[engine() % vertices.size()];
    const double angle = 0.01 * (engine() % 628);
    const Polyline steering{start, start + Point{std::cos(angle), std::sin(angle)} * chart.scale.metres(8)};
    return {steering, chart.scale.metres(3), proposeReshapeRegion(steering, chart.scale.metres(3))};
}

} // namespace leadline::bench
