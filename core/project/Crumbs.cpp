#include "core/project/Crumbs.h"

#include "core/generalise/Edges.h"

namespace leadline {

Crumbs::Crumbs(const std::shared_ptr<const Coverage>& charted, const Survey& survey, ChartScale scale)
    : restOfChart(charted)
{
    const double mm = scale.metres(1);
    const SegmentIndex land(survey.land);
    const Box inner = survey.sheet.value_or(Box::everything()).grown(-mm / 100);
    const auto isCrumb = [&](const Polygon& patch) {
        const Box bounds = boundsOf(patch.rings.front());
        const auto isInside = [&](Point stray) { return bounds.contains(stray); };
        const auto isAshore = [&](Point point) { return land.nearest(point, mm / 100) != nullptr; };
        return distance(bounds.min, bounds.max) < 8 * mm && inner.contains(bounds.min) && inner.contains(bounds.max) &&
               (areaOf(patch) < smallestAreaSquareMm * mm * mm || std::ranges::any_of(charted->strays, isInside)) &&
               std::ranges::none_of(patch.rings.front(), isAshore);
    };
    Polygons kept;
    std::ranges::partition_copy(charted->polygons, std::back_inserter(patches), std::back_inserter(kept), isCrumb);
    if (patches.empty() || kept.empty()) {
        patches.clear();
        return;
    }
    restOfChart = restOfSurvey = std::make_shared<const Coverage>(coverageOf(std::move(kept), *charted));
    if (survey.sheet) {
        kept = survey.coverage.polygons;
        std::erase_if(kept, isCrumb);
        restOfSurvey = std::make_shared<const Coverage>(coverageOf(std::move(kept), survey.coverage));
    }
}

Isobaths Crumbs::takenFrom(Isobaths isobaths) const
{
    if (patches.empty()) {
        return isobaths;
    }
    const SegmentIndex aside(patches);
    std::vector<Contour> contours = isobaths.contours();
    std::erase_if(contours, [&](const Contour& contour) {
        return aside.nearest(contour.points.front(), 1e-5) || aside.encloses(contour.points.front());
    });
    return assembleIsobaths(
        isobaths.bands, std::move(contours), *restOfSurvey,
        bandsAlong(*restOfSurvey, isobaths, [&](AreaId area) { return isobaths.areas[area].band; }));
}

void dropShownAsFigures(std::vector<Violation>& violations, const Chart& chart)
{
    if (chart.unsurveyed.empty()) {
        return;
    }
    const SegmentIndex unsurveyed(chart.unsurveyed);
    std::vector<Polyline> dots;
    dots.reserve(chart.soundings.size());
    for (const ChartedSounding& figure : chart.soundings) {
        dots.push_back({figure.position, figure.position});
    }
    const SegmentIndex figures(dots);
    std::erase_if(violations, [&](const Violation& violation) {
        bool isShown = false;
        if (!violation.promisedMetres && unsurveyed.encloses(violation.position)) {
            figures.forSegments(Box::around(violation.position, chart.scale.metres(2 * figureReachMm)),
                                [&](const Segment& dot) {
                                    isShown = isShown || chart.soundings[dot.line].chartedMetres <=
                                                             violation.depthMetres + depthNoiseMetres;
                                });
        }
        return isShown;
    });
}

} // namespace leadline
