#include "core/checks/DatumCheck.h"

#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/checks/Places.h"
#include <QRegularExpression>

namespace leadline {

namespace {

/// Files spell one datum in many ways, such as "Mean Lower Low Water" and "meanLowerLowWater depth".
QString plainDatumName(const QString& name)
{
    static const QRegularExpression filler("[\\s_.-]|(depth|height)$");
    return name.toLower().remove(filler);
}

} // namespace

std::optional<int> s57CodeOfDatum(const QString& name)
{
    struct Datum {
        int code;
        const char* initials;
        const char* name;
    };
    constexpr std::array datums{Datum{1, "mlws", "meanlowwatersprings"},
                                Datum{3, "msl", "meansealevel"},
                                Datum{5, "mlw", "meanlowwater"},
                                Datum{10, "approximatelat", "approximatelowestastronomicaltide"},
                                Datum{12, "mllw", "meanlowerlowwater"},
                                Datum{16, "mhw", "meanhighwater"},
                                Datum{17, "mhws", "meanhighwatersprings"},
                                Datum{21, "mhhw", "meanhigherhighwater"},
                                Datum{23, "lat", "lowestastronomicaltide"},
                                Datum{25, "igld85", "internationalgreatlakesdatum1985"},
                                Datum{27, "llwlt", "lowerlowwaterlargetide"}};
    const QString plain = plainDatumName(name);
    for (const Datum& datum : datums) {
        if (plain == datum.initials || plain == datum.name) {
            return datum.code;
        }
    }
    // The rare ones are read as "code N".
    const int code = plain.startsWith("code") ? plain.mid(4).toInt() : 0;
    return code > 0 && code <= 30 ? std::optional(code) : std::nullopt;
}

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
    } else if (plainDatumName(ofChart) == plainDatumName(ofSurvey) ||
               (s57CodeOfDatum(ofChart) && s57CodeOfDatum(ofChart) == s57CodeOfDatum(ofSurvey))) {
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
