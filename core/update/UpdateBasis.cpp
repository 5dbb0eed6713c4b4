#include "core/update/UpdateBasis.h"

#include "core/base/LocalNumber.h"
#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/checks/DangerCheck.h"
#include "core/checks/DatumCheck.h"
#include "core/checks/LayerSafety.h"
#include "core/checks/SoundingCheck.h"
#include "core/update/Candidates.h"
#include "core/update/Excerpt.h"
#include "core/update/Grounds.h"

namespace leadline {

namespace {

std::vector<Finding> compareDatums(const ChartLayers& chart, const Survey& survey, const UpdateOptions& options,
                                   const Polygons& area)
{
    std::vector<Finding> findings;
    const auto compare = [&](const QString& datum) {
        const ChartLayers named{.scale = chart.scale, .reference = {{}, {}, datum}, .coverage = area};
        const std::vector<Finding> mismatch = findDatumMismatch(named, survey.reference);
        if (!mismatch.empty() && !datum.isEmpty() && !survey.reference.verticalDatum.isEmpty() &&
            !options.hasDatumOffset) {
            throw InputError(
                Text::tr("The chart's vertical datum is %1, but the survey's is %2. Import the survey with "
                         "a datum offset that brings it to the chart's.")
                    .arg(datum, survey.reference.verticalDatum));
        }
        findings.insert(findings.end(), mismatch.begin(), mismatch.end());
    };
    Shape rest(area);
    for (const DatumArea& part : chart.datumAreas) {
        const Shape shape = Shape(part.polygon).madeValid();
        if (rest.intersected(shape).area() > 0) {
            compare(part.verticalDatum);
            rest = rest.without(shape);
        }
    }
    if (rest.area() > 0) {
        compare(chart.reference.verticalDatum);
    }
    return findings;
}

class Comparer {
public:
    Comparer(const ChartLayers& chart, const Survey& survey, const UpdateOptions& options, UpdateBasis& basis)
        : m_chart(chart), m_survey(survey), m_options(options), m_basis(basis), m_scale(chart.scale),
          m_area(basis.area), m_nearMetres(std::max(m_scale.metres(0.5), survey.coverage.spacingMetres))
    {
    }

    void sortFigures()
    {
        const Box reach = m_survey.soundings.bounds().grown(m_scale.metres(25));
        for (const ChartedSounding& figure : m_chart.soundings) {
            if (const Disproof* disproof = disproofOf("SOUNDG", figure.position)) {
                m_basis.replacedFigures.push_back(figure.position);
                list(ChangeKind::RemovedSounding, figure.position, m_chart.depthInFile(figure),
                     removedByHand(*disproof));
            } else if (!reach.contains(figure.position)) {
                continue;
            } else if (m_area.encloses(figure.position) && !isConfirmed(figure)) {
                sortFigure(figure);
            } else {
                m_basis.retained.push_back(figure);
                m_basis.hasSurveysFigures = m_basis.hasSurveysFigures || m_area.encloses(figure.position);
            }
        }
    }

    void sortDangers()
    {
        for (const Danger& danger : m_chart.dangers) {
            const Point place = danger.footprint.runs.front().front();
            if (const Disproof* disproof = disproofOf(acronymOf(danger.kind), place)) {
                list(ChangeKind::RemovedDanger, place, danger.depthMetres,
                     describe(danger) + ". " + removedByHand(*disproof));
                continue;
            }
            m_basis.dangers.push_back(danger);
            if (danger.depthMetres && danger.footprint.bounds().intersects(m_survey.soundings.bounds())) {
                const Point anchor = danger.footprint.anchor();
                if (!findDangersTooDeep({.scale = m_scale, .reference = {}, .dangers = {danger}}, m_survey).empty()) {
                    raise(danger, anchor);
                } else if (const std::optional<double> surveyed = surveyedNear(anchor);
                           surveyed && *surveyed - *danger.depthMetres >= m_options.thresholds.metresAt(*surveyed)) {
                    list(ChangeKind::UnsupportedDepth, anchor, danger.depthMetres,
                         Text::tr("%1, where the survey has %2 m. It stays until it is disproved.")
                             .arg(describe(danger), localNumber(*surveyed, 1)));
                }
            }
        }
    }

    void sortDrying()
    {
        for (const AreaFeature& area : m_chart.areas) {
            if (!dries(area) || !boundsOf(area.polygon.rings.front()).intersects(m_area.bounds())) {
                continue;
            }
            Polygons surveyed = Shape(area.polygon).madeValid().intersected(Shape(m_basis.area)).polygons();
            if (surveyed.empty()) {
                continue;
            }
            const Footprint footprint{Footprint::Kind::Area, area.polygon.rings};
            const auto disproof = std::ranges::find_if(m_options.disproofs, [&](const Disproof& one) {
                return one.className == "DEPARE" && footprint.distanceTo(one.place) == 0;
            });
            const bool stays = disproof == m_options.disproofs.end() && !m_options.hasFullCoverage();
            if (stays) {
                m_basis.keptDrying.push_back(area.polygon);
            }
            if (const auto wet = deepestIn(surveyed); wet && chartedDepth(wet->second, m_options.rounding) > 0) {
                QString why = stays ? keptForWantOfSearch() : removedBySearch();
                why = disproof != m_options.disproofs.end() ? removedByHand(*disproof) : why;
                m_basis.changes.push_back({stays ? ChangeKind::KeptDrying : ChangeKind::RemovedDrying, wet->first,
                                           Text::tr("Charted as drying, where the survey has up to %1 m. %2")
                                               .arg(localNumber(wet->second, 1), why),
                                           area.leastMetres, wet->second, std::move(surveyed), wet->second});
            }
        }
    }

    /// @param unsafe The soundings whose shoaling is to be charted.
    void cutDredging(const PointCloud& unsafe)
    {
        for (const AreaFeature& area : m_chart.areas) {
            if (!area.isDredged || !boundsOf(area.polygon.rings.front()).intersects(m_survey.soundings.bounds())) {
                continue;
            }
            const SegmentIndex outline(area.polygon.rings);
            PointCloud shoaled;
            for (std::size_t i = 0; i < unsafe.size(); ++i) {
                const Point at = unsafe.positions[i];
                if (unsafe.depths[i] < promiseOf(area) - depthNoiseMetres &&
                    (outline.encloses(at) || outline.nearest(at, onePlaceMetres) != nullptr)) {
                    shoaled.add(at, unsafe.depths[i]);
                }
            }
            const Shape whole = Shape(area.polygon).madeValid();
            // A hair beyond the area's own edge, so that no sliver of it is left there.
            const Shape cut = groundAround(shoaled, m_scale, 0.8).intersected(whole.buffered(m_scale.metres(0.02)));
            for (Polygon& patch : cut.polygons()) {
                listShoaling(area, shoaled, std::move(patch));
            }
            std::ranges::move(whole.without(cut).polygons(), std::back_inserter(m_basis.dredged));
        }
        m_basis.shoaledDredging = unitedGround(m_basis.shoaledDredging).polygons();
    }

private:
    static QString keptForWantOfSearch() { return Text::tr("It stays, as the survey is not of full coverage."); }
    static QString removedBySearch() { return Text::tr("It is removed, as the survey is of full coverage."); }
    static QString removedByHand(const Disproof& disproof)
    {
        return disproof.note.isEmpty() ? Text::tr("Removed by hand.")
                                       : Text::tr("Removed by hand: %1").arg(disproof.note);
    }

    const Disproof* disproofOf(const QString& className, Point place) const
    {
        const auto found = std::ranges::find_if(m_options.disproofs, [&](const Disproof& disproof) {
            return disproof.className == className && distance(disproof.place, place) <= onePlaceMetres;
        });
        return found != m_options.disproofs.end() ? &*found : nullptr;
    }

    std::optional<double> surveyedNear(Point place) const
    {
        const std::optional<SoundingId> id = m_survey.soundings.shoalestNear(place, m_nearMetres);
        return id ? std::optional(m_survey.soundings.depths()[*id]) : std::nullopt;
    }

    /// Whether it is one of the survey's own soundings.
    bool isConfirmed(const ChartedSounding& figure) const
    {
        const std::optional<SoundingId> id = m_survey.soundings.shoalestNear(figure.position, onePlaceMetres);
        return id && std::abs(chartedDepth(m_survey.soundings.depths()[*id], m_options.rounding) -
                              m_chart.depthInFile(figure)) < depthNoiseMetres;
    }

    std::optional<std::pair<Point, double>> deepestIn(const Polygons& ground) const
    {
        const SegmentIndex outline(ground);
        const Soundings& soundings = m_survey.soundings;
        std::optional<std::pair<Point, double>> deepest;
        soundings.forEachIn(outline.bounds(), [&](SoundingId id) {
            if ((!deepest || soundings.depths()[id] > deepest->second) && outline.encloses(soundings.positions()[id])) {
                deepest = {soundings.positions()[id], soundings.depths()[id]};
            }
        });
        return deepest;
    }

    void list(ChangeKind kind, Point place, std::optional<double> chartedMetres, const QString& message)
    {
        const std::optional<double> surveyed = surveyedNear(place);
        m_basis.changes.push_back({kind,
                                   place,
                                   message,
                                   chartedMetres,
                                   surveyed,
                                   {},
                                   surveyed && chartedMetres ? *surveyed - *chartedMetres : 0});
    }

    void raise(const Danger& danger, Point anchor)
    {
        const double least = chartedDepth(*leastDepthOn(danger, m_survey, m_scale), m_options.rounding);
        if (UpdateReach(m_basis, m_scale).holds(anchor)) {
            m_basis.raisedDangers.emplace_back(danger).depthMetres = least;
        }
        m_basis.changes.push_back({ChangeKind::CandidateDanger,
                                   anchor,
                                   Text::tr("%1, where the survey has %2 m").arg(describe(danger), localNumber(least)),
                                   danger.depthMetres,
                                   least,
                                   {},
                                   gravityOf(*danger.depthMetres, least)});
    }

    void replace(const ChartedSounding& figure)
    {
        m_basis.replacedFigures.push_back(figure.position);
        const Soundings& soundings = m_survey.soundings;
        const std::optional<SoundingId> id = soundings.shoalestNear(figure.position, m_nearMetres);
        if (id && m_area.encloses(soundings.positions()[*id]) &&
            disproofOf("SOUNDG", soundings.positions()[*id]) == nullptr) {
            const double depth = soundings.depths()[*id];
            m_basis.successors.push_back(
                {soundings.positions()[*id], chartedDepth(depth, m_options.rounding), depth, Role::Fill, m_scale});
        }
    }

    void sortFigure(const ChartedSounding& figure)
    {
        const Soundings& soundings = m_survey.soundings;
        const double charted = m_chart.depthInFile(figure);
        // Between lines of soundings, the nearest is all that the survey has to say.
        const double surveyed =
            surveyedNear(figure.position).value_or(soundings.depths()[*soundings.nearest(figure.position)]);
        if (charted > chartedDepth(surveyed, m_options.rounding) - depthNoiseMetres) {
            replace(figure);
            return;
        }
        const bool stays = !m_options.hasFullCoverage();
        ChangeKind kind = ChangeKind::RemovedSounding;
        if (stays) {
            m_basis.retained.push_back(figure);
            m_basis.shoalerThanSurvey.push_back(figure);
            kind = surveyed - charted >= m_options.thresholds.metresAt(surveyed) ? ChangeKind::UnsupportedDepth
                                                                                 : ChangeKind::KeptSounding;
        } else {
            replace(figure);
        }
        m_basis.changes.push_back(
            {kind,
             figure.position,
             Text::tr("Charted as %1 m, where the survey has %2 m. %3")
                 .arg(localNumber(charted), localNumber(surveyed), stays ? keptForWantOfSearch() : removedBySearch()),
             charted,
             surveyed,
             {},
             surveyed - charted});
    }

    void listShoaling(const AreaFeature& area, const PointCloud& shoaled, Polygon patch)
    {
        const SegmentIndex outline(patch.rings);
        std::optional<std::size_t> least;
        for (std::size_t i = 0; i < shoaled.size(); ++i) {
            if ((!least || shoaled.depths[i] < shoaled.depths[*least]) && outline.encloses(shoaled.positions[i])) {
                least = i;
            }
        }
        m_basis.shoaledDredging.push_back(patch);
        if (!least) {
            return;
        }
        const Point place = shoaled.positions[*least];
        const double depth = shoaled.depths[*least];
        const double charted = chartedDepth(depth, m_options.rounding);
        const QString message =
            Text::tr("%1 m in an area dredged to %2 m").arg(localNumber(charted), localNumber(promiseOf(area)));
        m_basis.dredgingFigures.push_back({place, charted, depth, Role::Controlling, m_scale});
        m_basis.changes.push_back({ChangeKind::DredgedShoaling,
                                   place,
                                   message,
                                   area.leastMetres,
                                   depth,
                                   {std::move(patch)},
                                   promiseOf(area) - depth});
        m_basis.findings.push_back({FindingKind::DredgedShoaling, {place}, message, promiseOf(area) - depth});
    }

    const ChartLayers& m_chart;
    const Survey& m_survey;
    const UpdateOptions& m_options;
    UpdateBasis& m_basis;
    ChartScale m_scale;
    SegmentIndex m_area;
    /// What the survey has at a charted position is its least depth within this distance.
    double m_nearMetres;
};

void requireOnTheWater(const ChartLayers& chart, const Polygons& area)
{
    const Shape shape(area);
    const Box bounds = boundsOf(area);
    const auto isSurveyed = [&](const Polygon& polygon) {
        return boundsOf(polygon.rings.front()).intersects(bounds) &&
               Shape(polygon).madeValid().intersected(shape).area() > 0;
    };
    if (std::ranges::none_of(chart.areas, isSurveyed, &AreaFeature::polygon) &&
        std::ranges::none_of(chart.withoutDepths, isSurveyed)) {
        throw InputError(
            Text::tr("The survey lies off the chart: none of it is on the chart's water, within the area of "
                     "replacement. Check its position and CRS."));
    }
}

Polygons groundOfDangers(std::span<const Point> places, std::span<const Violation> unsafe, ChartScale scale)
{
    PointCloud soundings{{places.begin(), places.end()}, std::vector<double>(places.size())};
    for (const Violation& violation : unsafe) {
        soundings.add(violation.position, violation.depthMetres);
    }
    Polygons ground = groundAround(soundings, scale, 2).polygons();
    std::erase_if(ground, [&](const Polygon& patch) {
        return std::ranges::none_of(
            places, [outline = SegmentIndex(patch.rings)](Point place) { return outline.encloses(place); });
    });
    return ground;
}

} // namespace

Polygons proposedReplacement(const ChartLayers& chart, const Survey& survey)
{
    Shape area(survey.coverage.polygons);
    if (survey.sheet) {
        area = area.intersected(Shape(polygonOf(*survey.sheet)));
    }
    // A little beyond the limit, so that the seam is not there.
    return (chart.coverage.empty()
                ? std::move(area)
                : area.intersected(
                      unitedGround(chart.coverage).buffered(chart.scale.metres(1), Shape::Corners::Mitred)))
        .polygons();
}

UpdateReach::UpdateReach(const UpdateBasis& basis, ChartScale scale)
    : m_area(basis.chosen.empty() ? basis.area : basis.chosen), m_scale(scale)
{
}

PointCloud soundingsToChart(const UpdateBasis& basis, ChartScale scale)
{
    const UpdateReach reach(basis, scale);
    PointCloud soundings;
    for (const Violation& violation : basis.unsafe) {
        if (reach.holds(violation.position)) {
            soundings.add(violation.position, violation.depthMetres);
        }
    }
    return soundings;
}

UpdateBasis compareForUpdate(const ChartLayers& existing, const Survey& survey, const UpdateOptions& options,
                             const Progress& progress)
{
    progress.report(Text::tr("Comparing the survey with the chart"));
    if (std::ranges::all_of(existing.areas, &AreaFeature::isDredged)) {
        throw InputError(Text::tr("The chart has no depth areas, so there is nothing to update."));
    }
    ChartLayers chart = excerptAround(existing, survey);
    // These may be disproved anywhere.
    chart.dangers = existing.dangers;
    chart.soundings = existing.soundings;
    UpdateBasis basis{proposedReplacement(chart, survey)};
    const double beyond = 1 - areaOf(basis.area) / areaOf(survey.coverage.polygons);
    if (!options.replacement.empty()) {
        basis.area = Shape(basis.area).intersected(unitedGround(options.replacement)).polygons();
    }
    requireOnTheWater(chart, basis.area);
    basis.findings = compareDatums(chart, survey, options, basis.area);
    if (beyond > 0.001 && !survey.sheet) {
        basis.findings.push_back(
            {FindingKind::UncoveredSoundings,
             {placeInside(Shape(survey.coverage.polygons).without(unitedGround(chart.coverage)).polygons().front(),
                          chart.scale)},
             Text::tr("%1% of the survey lies beyond the chart's limit, and is not charted")
                 .arg(localNumber(100 * beyond, 1))});
    }
    const LayerIndex index(chart);
    basis.unsafe = findUnsafeSoundings(index, survey, 0, progress);
    if (!options.onlyDangers.empty()) {
        basis.area.clear();
        basis.chosen = groundOfDangers(options.onlyDangers, basis.unsafe, chart.scale);
    }
    basis.changes = findCandidateDangers(index, survey, options, progress);
    Comparer comparer(chart, survey, options, basis);
    comparer.sortFigures();
    basis.standing = basis.retained;
    std::ranges::copy(basis.successors, std::back_inserter(basis.standing));
    comparer.sortDangers();
    progress.throwIfCancelled();
    comparer.sortDrying();
    comparer.cutDredging(soundingsToChart(basis, chart.scale));
    return basis;
}

} // namespace leadline
