#pragma once

#include "core/chart/ChartLayers.h"
#include "core/io/SourceFacts.h"

namespace leadline {

/// Features of a layer that does not use the names of S-57, such as what gdal_contour writes.
struct ForeignLayer {
    struct Feature {
        /// One of the three.
        Polygon area = {};
        Polyline line = {};
        std::optional<Point> point = {};
        /// One for each of the layer's fields.
        std::vector<std::optional<double>> values = {};
        /// Its third coordinate, if that is the same throughout.
        std::optional<double> z = {};
    };

    QString name;
    /// Those that hold numbers.
    QStringList fields;
    std::vector<Feature> features = {};
    bool isCrsInFeet = false;
    /// What its CRS says of depths.
    std::vector<Statement> statements = {};
};

/// Settles which fields hold the depths, their sign and their unit, and adds the features to the chart.
/// @throws ChoiceNeeded where a wrong guess would be unsafe.
void addForeignLayer(ChartLayers& chart, const ForeignLayer& layer, const QString& path, const ImportOptions& options);

/// A sounding of another maker.
ChartedSounding soundingAt(Point position, double depthMetres);

/// No sea is deeper. Files use larger numbers to say that they do not know.
inline constexpr double deepestSeaMetres = 12'000;

} // namespace leadline
