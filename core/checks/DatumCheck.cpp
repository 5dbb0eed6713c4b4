#include "core/checks/DatumCheck.h"

#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/checks/Places.h"

namespace leadline {

namespace {

std::vector<Finding> compareDatums(const QString& ofChart, const QString& ofSurvey, Point place)
{
    QString message;
    if (ofChart.isEmpty() && ofSurvey.isEmpty()) {
        message = Text::tr("The vertical datums of the chart and the survey are both unknown");
    } else if (ofChart.isEmpty()) {
        message = Text::tr("The survey's vertical datum is %1, and the chart's is unknown").arg(ofSurvey);
    } else if (ofSurvey.isEmpty()) {
        message = Text::tr("The chart's vertical datum is %1, and the survey's is unknown").arg(ofChart);
    } else if (areOneDatum(ofChart, ofSurvey)) {
        return {};
    } else {
        message = Text::tr("The chart's vertical datum is %1, but the survey's is %2").arg(ofChart, ofSurvey);
    }
    return {{FindingKind::DatumMismatch, {place}, Text::tr("%1. Depths were compared as they stand.").arg(message)}};
}

} // namespace

std::vector<Finding> findDatumMismatch(const ChartLayers& layers, const Reference& survey)
{
    return compareDatums(layers.reference.verticalDatum, survey.verticalDatum, boundsOf(layers).centre());
}

std::vector<Finding> findDatumMismatch(const ChartLayers& layers, const Survey& survey)
{
    if (layers.datumAreas.empty()) {
        return findDatumMismatch(layers, survey.reference);
    }
    std::vector<Finding> findings;
    Shape rest(survey.coverage.polygons);
    for (const DatumArea& area : layers.datumAreas) {
        const Shape ground = Shape(area.polygon).madeValid();
        if (const Polygons shared = rest.intersected(ground).polygons(); !shared.empty()) {
            append(findings, compareDatums(area.verticalDatum, survey.reference.verticalDatum,
                                           Footprint{Footprint::Kind::Area, shared.front().rings}.anchor()));
            rest = rest.without(ground);
        }
    }
    if (!rest.isEmpty()) {
        append(findings, findDatumMismatch(layers, survey.reference));
    }
    return findings;
}

} // namespace leadline
