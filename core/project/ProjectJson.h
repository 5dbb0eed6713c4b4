#pragma once

#include "core/chart/Chart.h"
#include "core/project/Project.h"

namespace leadline {

/// A chart as a project file holds it: enough to put it together again without its survey.
struct StoredChart {
    Reference reference;
    QStringList assumptions;
    Coverage coverage;
    DepthBands bands;
    std::vector<Contour> contours;
    /// For each ring of the coverage, the band at its first point.
    std::vector<Band> outlineBands;
    std::vector<ContourLabel> labels;
    GeneralisingLog log;
    std::vector<ChartedSounding> soundings;
    Polygons land;
    std::vector<DredgedArea> dredged;
    /// Only if the chart covers less.
    std::optional<Coverage> surveyed;
    std::optional<SimplifyReport> simplification;
    bool isOnlyTraced = false;
    std::vector<Danger> dangers = {};
    std::vector<PlainFeature> shore = {};
    std::vector<Channel> channels = {};
    Polygons unsurveyed = {};
};

// The JSON parts of a project file. Reading throws a std::exception on anything malformed. A key that is
// missing takes the default of its member.

QByteArray toJson(const Project& project);
QByteArray toJson(const StoredChart& chart);
Project projectFromJson(const QByteArray& json);
/// The same for a part that was saved in an earlier format.
Project projectFromJson(const QByteArray& json, int formatVersion);
StoredChart chartFromJson(const QByteArray& json);

} // namespace leadline
