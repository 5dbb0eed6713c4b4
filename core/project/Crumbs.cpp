#include "core/project/Crumbs.h"

#include "core/generalise/Edges.h"

namespace leadline {

void setCrumbsAside(Chart& chart, const Survey& survey)
{
    const double mm = chart.scale.metres(1);
    const SegmentIndex land(chart.land);
    const Box inner = survey.sheet.value_or(Box::everything()).grown(-mm / 100);
    const auto isCrumb = [&](const Polygon& patch) {
        const Box bounds = boundsOf(patch.rings.front());
        const auto isInside = [&](Point stray) { return bounds.contains(stray); };
        const auto isAshore = [&](Point point) { return land.nearest(point, mm / 100) != nullptr; };
        return distance(bounds.min, bounds.max) < 8 * mm && inner.contains(bounds.min) && inner.contains(bounds.max) &&
               (areaOf(patch) < smallestAreaSquareMm * mm * mm ||
                std::ranges::any_of(chart.coverage->strays, isInside)) &&
               std::ranges::none_of(patch.rings.front(), isAshore);
    };
    Polygons kept;
    Polygons crumbs;
    std::ranges::partition_copy(chart.coverage->polygons, std::back_inserter(crumbs), std::back_inserter(kept),
                                isCrumb);
    if (crumbs.empty() || kept.empty()) {
        return;
    }
    const SegmentIndex aside(crumbs);
    std::vector<Contour> contours = chart.isobaths.contours();
    std::erase_if(contours, [&](const Contour& contour) {
        return aside.encloses(contour.points.front()) || aside.nearest(contour.points.front(), 1e-6 * mm);
    });
    const auto coverage = std::make_shared<const Coverage>(coverageOf(std::move(kept), *chart.coverage));
    const AreaLocator locator(chart.isobaths);
    const auto bandAt = [&](Point corner) {
        return chart.isobaths.areas[chart.isobaths.edges[locator.edges().nearest(corner)->line].left].band;
    };
    chart.isobaths = assembleIsobaths(chart.isobaths.bands, std::move(contours), *coverage, bandAt);
    chart.coverage = coverage;
    chart.unsurveyed = std::move(crumbs);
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
