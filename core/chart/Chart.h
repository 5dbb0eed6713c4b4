#pragma once

#include "core/chart/Danger.h"
#include "core/generalise/Log.h"
#include "core/isobaths/Channel.h"
#include "core/isobaths/ContourLabels.h"
#include "core/soundings/Selection.h"
#include "core/survey/Survey.h"

namespace leadline {

/// The zones of confidence, with the values of CATZOC.
enum class Confidence : std::uint8_t { A1 = 1, A2, B, C, D, Unassessed };

struct DredgedArea {
    Polygon polygon;
    /// The charted value of the least source sounding in it.
    double leastMetres = 0;
};

/// Everything that is drawn and exported. It stands without its survey.
struct Chart {
    ChartScale scale;
    Reference reference;
    /// What import took for granted.
    QStringList assumptions;
    std::shared_ptr<const Coverage> coverage;
    Isobaths isobaths;
    double safetyContourMetres = 10;
    std::vector<ContourLabel> labels = {};
    GeneralisingLog log = {};
    std::vector<ChartedSounding> soundings = {};
    Polygons land = {};
    std::vector<DredgedArea> dredged = {};
    Confidence confidence = Confidence::Unassessed;
    /// The survey's coverage, which the surface fills. It is more than `coverage` if the chart is one sheet of it.
    std::shared_ptr<const Coverage> surveyed = coverage;
    std::vector<Danger> dangers = {};
    /// Coastline, piers, islets and the like, taken over from the existing chart that this one was made from.
    std::vector<PlainFeature> shore = {};
    /// Those of the measured seabed, shoalest level first.
    std::vector<Channel> channels = {};
    /// Patches too small to chart, taken out of `coverage`. Each has a figure instead.
    Polygons unsurveyed = {};
};

} // namespace leadline
