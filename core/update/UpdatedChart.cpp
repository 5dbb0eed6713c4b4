#include "core/update/UpdatedChart.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/cell/S57Update.h"
#include "core/checks/Places.h"
#include "core/exchange/CellLayers.h"
#include "core/exchange/S57Writer.h"
#include "core/update/DangerSplice.h"
#include "core/update/DepthSplice.h"
#include "core/update/Excerpt.h"
#include "core/update/FigureSplice.h"
#include "core/update/Grounds.h"
#include "core/update/Seam.h"
#include "core/update/SurveyQuality.h"
#include "core/update/UpdateCheck.h"

#include <QDate>

namespace leadline {

namespace {

/// Smaller ground that changed is not listed.
constexpr double leastListedMm2 = 4;

/// The compiled chart leaves some ground without depths, and the old chart stays there.
Polygons areaWithDepths(const UpdateBasis& basis, const ChartLayers& compiled)
{
    Polygons depths;
    for (const AreaFeature& area : compiled.areas) {
        if (!area.isDredged && !basis.area.empty()) {
            depths.push_back(area.polygon);
        }
    }
    return unitedGround(depths).intersected(Shape(basis.area)).polygons();
}

/// The unsafe soundings that the compiled chart's areas do not take care of, and the known depths on unsurveyed ground,
/// which have no old depth area to keep.
PointCloud spotsOf(const UpdateBasis& basis, const Polygons& area, const LayerIndex& chart)
{
    const SegmentIndex outline(area);
    PointCloud spots = soundingsToChart(basis, chart.layers.scale);
    spots.keepIf([&](Point at) { return !outline.encloses(at); });
    const auto add = [&](Point place, double depthMetres) {
        if (outline.encloses(place) && chart.withoutDepths.covers(place)) {
            spots.add(place, depthMetres);
        }
    };
    for (const ChartedSounding& figure : basis.shoalerThanSurvey) {
        add(figure.position, figure.chartedMetres);
    }
    for (const Danger& danger : basis.dangers) {
        if (danger.depthMetres && danger.footprint.bounds().intersects(outline.bounds())) {
            add(danger.footprint.anchor(), *danger.depthMetres);
        }
    }
    return spots;
}

std::vector<ChartedSounding> freshFigures(const ChartLayers& compiled, const Survey& survey, const UpdateBasis& basis,
                                          const UpdateOptions& options)
{
    std::vector<ChartedSounding> figures = basis.dredgingFigures;
    const SegmentIndex area(basis.area);
    std::ranges::copy_if(compiled.soundings, std::back_inserter(figures),
                         [&](const ChartedSounding& figure) { return area.encloses(figure.position); });
    std::ranges::copy(basis.successors, std::back_inserter(figures));
    std::vector<Point> chosen = options.onlyDangers;
    for (const Polygon& ground : basis.chosen) {
        const SegmentIndex outline(ground.rings);
        const Violation* least = nullptr;
        for (const Violation& unsafe : basis.unsafe) {
            if ((least == nullptr || unsafe.depthMetres < least->depthMetres) && outline.encloses(unsafe.position)) {
                least = &unsafe;
            }
        }
        if (least != nullptr) {
            chosen.push_back(least->position);
        }
    }
    for (const Point place : chosen) {
        if (const std::optional<SoundingId> id = survey.soundings.shoalestNear(place, compiled.scale.metres(1))) {
            const double depth = survey.soundings.depths()[*id];
            figures.push_back({survey.soundings.positions()[*id], chartedDepth(depth, options.rounding), depth,
                               Role::Shoal, compiled.scale});
        }
    }
    return figures;
}

bool isAmong(const SegmentIndex& dots, Point place)
{
    return dots.nearest(place, onePlaceMetres) != nullptr;
}

SegmentIndex dotsOf(std::span<const Point> places)
{
    std::vector<Polyline> dots;
    dots.reserve(places.size());
    for (const Point place : places) {
        dots.push_back({place, place});
    }
    return SegmentIndex(dots);
}

std::vector<HeldPlace> heldPlaces(const UpdateBasis& basis, const ThinnedFigures& figures)
{
    std::vector<HeldPlace> held;
    const SegmentIndex removed = dotsOf(figures.removed);
    for (const ChartedSounding& figure : basis.shoalerThanSurvey) {
        if (!isAmong(removed, figure.position)) {
            held.push_back({Footprint::at(figure.position), figure.chartedMetres});
        }
    }
    for (const Danger& danger : basis.dangers) {
        held.push_back({danger.footprint, danger.depthMetres.value_or(-infinity)});
    }
    return held;
}

void listGround(ChangeKind kind, Polygons ground, const LayerIndex& before, const LayerIndex& after,
                std::vector<ChartChange>& changes)
{
    const ChartScale scale = before.layers.scale;
    for (Polygon& polygon : ground) {
        const double size = areaOf(polygon);
        if (size < leastListedMm2 * scale.metres(1) * scale.metres(1)) {
            continue;
        }
        const Point place = Shape(polygon).largestInnerCircle(scale.metres(0.25)).centre;
        const AreaFeature* was = before.areaAt(place);
        const AreaFeature* is = after.areaAt(place);
        if (was != nullptr && is != nullptr) {
            const auto least = [](const AreaFeature& area) {
                return area.leastMetres ? localNumber(*area.leastMetres) : QString("?");
            };
            changes.push_back({kind,
                               place,
                               Text::tr("The least depth of %1 ha goes from %2 m to %3 m")
                                   .arg(localNumber(size / 1e4), least(*was), least(*is)),
                               was->leastMetres,
                               is->leastMetres,
                               {std::move(polygon)},
                               size});
        }
    }
}

/// Corrects the list for the kept figures that a shoaler one has displaced after all.
void listDisplaced(const ThinnedFigures& figures, std::vector<ChartChange>& changes)
{
    const SegmentIndex removed = dotsOf(figures.removed);
    for (ChartChange& change : changes) {
        if ((change.kind == ChangeKind::KeptSounding || change.kind == ChangeKind::UnsupportedDepth) &&
            isAmong(removed, change.place)) {
            change.kind = ChangeKind::RemovedSounding;
            change.message = Text::tr("Charted as %1 m. It gives way to a shoaler figure or area.")
                                 .arg(localNumber(change.chartedMetres.value_or(0)));
        }
    }
}

Cell nextEdition(const Cell& base, Cell cell, const QString& issueDate)
{
    advanceVersions(base, cell);
    cell.header.edition = base.header.edition + 1;
    cell.header.update = 0;
    // An edition is never dated before the one that it follows.
    const QString today = std::max(QDate::currentDate().toString(Qt::ISODate).remove('-'), base.header.issueDate);
    cell.header.issueDate = cell.header.updateDate = issueDate.isEmpty() ? today : issueDate;
    return cell;
}

} // namespace

UpdatedChart updateChart(const ChartLayers& existing, const ChartLayers& compiled, const Survey& survey,
                         const UpdateBasis& basis, const UpdateOptions& options, const Progress& progress)
{
    const std::shared_ptr<const Cell> base =
        existing.cell ? existing.cell : std::make_shared<const Cell>(cellOf(existing, {}, "AA", {}, progress));
    const ChartLayers near = excerptAround(existing, survey);
    const LayerIndex before(near);
    CellEditor editor(*base, existing.reference.crsWkt);
    // Rounding moves a vertex by less than a step, and so does snapping.
    const double hairMetres = std::max(0.03, 2.7 * 111'320 / base->header.stepsPerDegree);
    SeamInput seam{before, compiled, basis, options, areaWithDepths(basis, compiled), {}, {}, hairMetres};
    seam.fringeMetres = std::max(hairMetres, std::min(survey.coverage.spacingMetres, existing.scale.metres(0.3)));
    seam.spots = spotsOf(basis, seam.area, before);
    ThinnedFigures figures;
    const auto thin = [&](std::vector<ChartedSounding> fresh) {
        figures = thinTogether(before, basis, std::move(fresh));
        seam.held = heldPlaces(basis, figures);
    };

    // Joining and selecting again would build on their own results, so a survey that the chart has is not applied
    // twice.
    bool isCharted = !seam.area.empty() && !spliceQuality(editor, seam.area, compiled, options);
    if (isCharted) {
        std::vector<ChartedSounding> fresh = freshFigures(compiled, survey, basis, options);
        std::erase_if(fresh, [&](const ChartedSounding& figure) {
            return basis.hasSurveysFigures && figure.role != Role::Pinned;
        });
        thin(std::move(fresh));
        isCharted = showsSurveyAlready(seam);
    }
    std::vector<Finding> findings = basis.findings;
    ChangedGround changed;
    if (!isCharted) {
        thin(freshFigures(compiled, survey, basis, options));
        changed = spliceDepths(editor, planSeam(seam, findings, progress), progress);
    }
    fitDepthRanges(editor, before, survey, basis, options, figures, progress);
    spliceFigures(editor, figures, options.surveyEnd);
    spliceDangers(editor, before, basis, options);

    const auto cell = std::make_shared<const Cell>(nextEdition(*base, std::move(editor).finish(), options.issueDate));
    UpdatedChart updated{layersOf(cell, existing.reference), basis.area, basis.changes};
    updated.layers.scale = existing.scale;
    updated.layers.reference = existing.reference;
    updated.layers.assumptions = compiled.assumptions;
    if (options.surveyEnd.isEmpty() && !seam.area.empty()) {
        updated.layers.assumptions << Text::tr(
            "The survey's dates were not given, so its zone of confidence has them as unknown.");
    }

    const ChartLayers nearNow = excerptAround(updated.layers, survey);
    const LayerIndex after(nearNow);
    listGround(ChangeKind::ShoalerGround, std::move(changed.shoaler), before, after, updated.changes);
    listGround(ChangeKind::DeeperGround, std::move(changed.deeper), before, after, updated.changes);
    listDisplaced(figures, updated.changes);
    rankChanges(updated.changes, existing.reference.crsWkt);

    checkUpdate(updated, near, after, survey, basis, options, progress);
    append(updated.findings, findings);
    sortBySeverity(updated.findings);
    return updated;
}

} // namespace leadline
