#include "core/project/Extent.h"

#include "core/base/Shape.h"
#include "core/isobaths/Clip.h"
#include "core/project/Dangers.h"

namespace leadline {

namespace {

/// An area with no sounding in it is left out: nothing says how deep it is.
std::vector<DredgedArea> measureDredged(const Draft& draft, const Coverage& coverage, const Progress& progress)
{
    std::vector<DredgedArea> areas;
    const ChartSettings& settings = draft.project.settings;
    if (settings.dredged.empty()) {
        return areas;
    }
    for (Polygon& polygon : Shape(settings.dredged).intersected(Shape(coverage.polygons)).polygons()) {
        const SegmentIndex inside(polygon.rings);
        // Rounding on export may move the edge over a sounding just outside.
        const double hairMetres = settings.scale.metres(0.02);
        const Box reach = inside.bounds().grown(hairMetres);
        double least = infinity;
        draft.survey->forEachPart(reach, progress, [&](const Soundings& part) {
            part.forEachIn(reach, [&](SoundingId id) {
                const Point at = part.positions()[id];
                if (part.depths()[id] < least && (inside.encloses(at) || inside.nearest(at, hairMetres))) {
                    least = part.depths()[id];
                }
            });
        });
        if (least < infinity) {
            areas.push_back({std::move(polygon), chartedDepth(least, settings.rounding)});
        }
    }
    return areas;
}

} // namespace

Chart blankChartOf(const Draft& draft, const Chart* earlier, const Progress& progress)
{
    const ChartSettings& settings = draft.project.settings;
    const Survey& survey = *draft.survey;
    Chart chart{.scale = settings.scale,
                .reference = survey.reference,
                .assumptions = survey.assumptions,
                .coverage = {draft.survey, &survey.coverage},
                .isobaths = {},
                .safetyContourMetres = settings.safetyContourMetres,
                .land = survey.land,
                .confidence = settings.confidence};
    if (draft.existing) {
        chart.assumptions << draft.existing->assumptions;
    }
    for (const Step& step : draft.project.steps) {
        if (const auto* added = std::get_if<DangerStep>(&step)) {
            chart.assumptions << added->notes;
        }
    }
    chart.dangers = chartedDangers(draft, progress);
    chart.shore = chartedShore(draft);
    if (earlier != nullptr) {
        chart.coverage = earlier->coverage;
        chart.land = earlier->land;
        chart.dredged = earlier->dredged;
        return chart;
    }
    if (survey.sheet) {
        chart.coverage = std::make_shared<const Coverage>(clipped(survey.coverage, *survey.sheet));
        chart.land = Shape(survey.land).intersected(Shape(polygonOf(*survey.sheet))).polygons();
    }
    chart.dredged = measureDredged(draft, *chart.coverage, progress);
    return chart;
}

Isobaths withinExtent(Isobaths isobaths, const Chart& chart, const Survey& survey)
{
    return survey.sheet ? clipped(isobaths, *survey.sheet, *chart.coverage) : std::move(isobaths);
}

std::vector<Channel> withinExtent(std::vector<Channel> channels, const Survey& survey)
{
    std::erase_if(channels, [extent = survey.sheet.value_or(Box::everything())](const Channel& channel) {
        return std::ranges::none_of(channel.centreLine, [&](Point point) { return extent.contains(point); });
    });
    return channels;
}

} // namespace leadline
