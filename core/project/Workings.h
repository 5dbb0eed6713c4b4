#pragma once

#include "core/base/Recall.h"
#include "core/checks/LayerCheck.h"
#include "core/isobaths/ContourTrace.h"
#include "core/project/Compilation.h"

namespace leadline {

struct DraftBasis;

struct Inspection {
    std::shared_ptr<const ChartLayers> existing;
    std::shared_ptr<const Survey> survey;
    Legibility legibility;
    Confidence confidence;
    LayerFindings found;
};

/// A chart's contours once they are generalised. Those of a sheet are cut from those of its margin.
struct FinishedLines {
    std::shared_ptr<const Isobaths> withMargin;
    GeneralisingLog log;
    std::shared_ptr<const Coverage> coverage;
    Polygons unsurveyed;
};

/// Each stage replaces its own part when it runs. All of it is for one survey.
struct Compilation::Workings {
    /// The chart before it has any contour.
    std::shared_ptr<const Chart> blank;
    /// The last surface that was traced.
    std::shared_ptr<const Surface> surface;
    std::shared_ptr<const ContourTrace> contours;
    /// The last draft that was finished, and its lines and soundings before any edits by hand.
    std::optional<Draft> finished;
    std::shared_ptr<const FinishedLines> lines;
    std::shared_ptr<const Selection> automatic;
    std::vector<Danger> dangers;
    std::shared_ptr<const GeneralisingMemo> memo;
    std::shared_ptr<const Recall::Record> ofCrumbs;
    std::shared_ptr<const Recall::Record> ofSelection;
    std::shared_ptr<const Recall::Record> ofTracedReview;
    std::shared_ptr<const Recall::Record> ofFinishedReview;
    /// What the checks last found in the existing chart.
    std::shared_ptr<const Inspection> inspection;
    /// Null unless it is an update.
    std::shared_ptr<const DraftBasis> basis;
};

/// For one more run of a stage, whose record it takes over.
inline Recall renew(std::shared_ptr<const Recall::Record>& record)
{
    Recall recall(std::move(record));
    record = recall.record();
    return recall;
}

} // namespace leadline
