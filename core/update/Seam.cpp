#include "core/update/Seam.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/update/Grounds.h"
#include "core/update/Joins.h"

namespace leadline {

namespace {

/// Old shoal ground reaches this far into the survey before it is cut off.
constexpr double overlapMm = 1;
/// Deep water that joining leaves narrower than this is filled.
constexpr double leastWaterMm = 0.4;
/// A longer join follows the limit of the survey rather than the seabed, and is charted as approximate.
constexpr double longestExactJoinMm = 20;
/// The least width of an unsurveyed strip is 0.3 mm (S-57 Use of the Object Catalogue, 5.8.4).
constexpr double stripMm = 0.4;

/// A step is not bridged where, for so long a stretch, it spans so many levels and metres.
constexpr double cliffMm = 8;
constexpr std::size_t cliffLevels = 3;
constexpr double cliffMetres = 5;

constexpr auto mitred = Shape::Corners::Mitred;

NewGround blankGround(const SeamInput& input)
{
    NewGround ground{{}, {}, input.basis.shoaledDredging};
    ground.replaced = Shape(input.area).buffered(input.fringeMetres, mitred).polygons();
    for (const double level : input.options.levelsMetres) {
        ground.levels.push_back({level});
    }
    for (const AreaFeature& area : input.compiled.areas) {
        ground.greatestMetres = std::max(ground.greatestMetres, area.greatestMetres.value_or(0));
        ground.leastMetres = std::min(ground.leastMetres, promiseOf(area));
    }
    for (const double depth : input.spots.depths) {
        ground.leastMetres = std::min(ground.leastMetres, chartedDepth(depth, input.options.rounding));
    }
    return ground;
}

/// For each level, the areas that promise less than it, within a clip. The last has those of every depth.
std::vector<Polygons> shoalGrounds(const NewGround& ground, std::span<const AreaFeature> areas, bool withDredged,
                                   const Polygons& clip)
{
    const Box bounds = boundsOf(clip);
    std::vector<Polygons> bands(ground.levels.size() + 1);
    for (const AreaFeature& area : areas) {
        if ((withDredged || !area.isDredged) && boundsOf(area.polygon.rings.front()).intersects(bounds)) {
            bands[ground.bandOf(promiseOf(area))].push_back(area.polygon);
        }
    }
    std::vector<Polygons> grounds(bands.size());
    // United before clipping, as shared borders that were clipped apart would no longer meet exactly.
    Shape sum(Polygons{});
    for (std::size_t band = 0; band < bands.size(); ++band) {
        sum = sum.united(unitedGround(bands[band]));
        grounds[band] = sum.polygons();
    }
    forEachIndex(
        grounds.size(), [&](std::size_t i) { grounds[i] = Shape(grounds[i]).intersected(Shape(clip)).polygons(); }, 1);
    return grounds;
}

/// The survey's shoal ground at each level, carried on across the fringe.
std::vector<Polygons> surveyedGrounds(const SeamInput& input, const NewGround& ground)
{
    std::vector<Polygons> grounds = shoalGrounds(ground, input.compiled.areas, false, ground.replaced);
    const Polygons fringe = Shape(ground.replaced).without(Shape(grounds.back())).polygons();
    forEachIndex(
        ground.levels.size(),
        [&](std::size_t level) {
            const Shape shoal(grounds[level]);
            const Shape grown = shoal.buffered(1.6 * input.fringeMetres, mitred);
            grounds[level] = shoal.united(areasOf(grown.intersected(Shape(fringe)))).polygons();
        },
        1);
    return grounds;
}

Shape shapeOf(const Footprint& footprint)
{
    return footprint.kind == Footprint::Kind::Area ? Shape(Polygon{footprint.runs}).madeValid() : Shape(footprint.runs);
}

/// For each level, the ground around held places that the chart has on its shoal side and the survey has not.
std::vector<Polygons> heldGrounds(const SeamInput& input, const NewGround& ground)
{
    const LayerIndex survey(input.compiled);
    const SegmentIndex area(input.area);
    std::vector<Polygons> held(ground.levels.size());
    for (const auto& [footprint, depthMetres] : input.held) {
        const bool isPoint = footprint.kind == Footprint::Kind::Point;
        const Point place = footprint.runs.front().front();
        std::size_t first = 0;
        std::size_t last = held.size();
        if (isPoint) {
            const AreaFeature* before = input.chart.areaAt(place);
            const AreaFeature* after = area.encloses(place) ? survey.areaAt(place) : nullptr;
            first = before != nullptr ? ground.bandOf(promiseOf(*before)) : last;
            last = after != nullptr ? ground.bandOf(promiseOf(*after)) : 0;
        } else if (!footprint.bounds().intersects(area.bounds())) {
            continue;
        }
        for (std::size_t level = first; level < last; ++level) {
            if (depthMetres <= ground.levels[level].metres + depthNoiseMetres) {
                const double marginMm = isPoint ? input.options.legibility.radiusMm : overlapMm;
                std::ranges::move(shapeOf(footprint).buffered(input.compiled.scale.metres(marginMm)).polygons(),
                                  std::back_inserter(held[level]));
            }
        }
    }
    return held;
}

/// All that joining may change.
Shape seamZone(const SeamInput& input, const std::vector<Polygons>& held)
{
    const ChartScale scale = input.compiled.scale;
    const Shape area = Shape(input.area).simplified(scale.metres(0.2));
    Polygons parts =
        area.buffered(scale.metres(seamReachMm)).without(area.buffered(-scale.metres(seamReachMm))).polygons();
    Polygons around = groundAround(input.spots, scale, 2).polygons();
    std::ranges::copy(input.basis.keptDrying, std::back_inserter(around));
    for (const Polygons& ofLevel : held) {
        std::ranges::copy(ofLevel, std::back_inserter(around));
    }
    std::ranges::move(unitedGround(around).simplified(scale.metres(0.2)).buffered(scale.metres(seamReachMm)).polygons(),
                      std::back_inserter(parts));
    Box reach = boundsOf(input.area);
    reach.add(boundsOf(input.spots.positions));
    return areasOf(unitedGround(parts).intersected(Shape(polygonOf(reach.grown(scale.metres(2 * seamReachMm))))));
}

/// The stretches of the area's outline that cannot be bridged, moved to the deeper side.
std::vector<Polyline> findCliffs(const SeamInput& input, const NewGround& ground)
{
    const ChartScale scale = input.compiled.scale;
    const LayerIndex survey(input.compiled);
    const auto isCliff = [&](const AreaFeature* shoaler, const AreaFeature* deeper) {
        return shoaler != nullptr && deeper != nullptr && !shoaler->isDredged && !deeper->isDredged &&
               shoaler->greatestMetres && promiseOf(*deeper) - *shoaler->greatestMetres >= cliffMetres &&
               ground.bandOf(promiseOf(*deeper)) + 1 >= ground.bandOf(*shoaler->greatestMetres) + cliffLevels;
    };
    std::vector<Polyline> cliffs(1);
    for (const Ring& outline : ringsOf(input.area)) {
        const Ring ring = subdivided(outline, scale.metres(0.5));
        for (std::size_t i = 0; i + 1 < ring.size(); ++i) {
            const Point middle = lerp(ring[i], ring[i + 1], 0.5);
            const Point inward = turnedLeft(normalised(ring[i + 1] - ring[i])) * scale.metres(stripMm / 3);
            const AreaFeature* before = input.chart.areaAt(middle - inward);
            const AreaFeature* after = survey.areaAt(middle + inward);
            if (isCliff(before, after) || isCliff(after, before)) {
                cliffs.back().push_back(isCliff(before, after) ? middle + inward : middle - inward);
            } else if (!cliffs.back().empty()) {
                cliffs.emplace_back();
            }
        }
        cliffs.emplace_back();
    }
    std::erase_if(cliffs, [&](const Polyline& cliff) { return lengthOf(cliff) < scale.metres(cliffMm); });
    return cliffs;
}

PointCloud spotsAt(const SeamInput& input, double levelMetres)
{
    PointCloud shoal;
    for (std::size_t i = 0; i < input.spots.size(); ++i) {
        if (chartedDepth(input.spots.depths[i], input.options.rounding) <= levelMetres + depthNoiseMetres) {
            shoal.add(input.spots.positions[i], input.spots.depths[i]);
        }
    }
    return shoal;
}

class SeamPlanner {
public:
    explicit SeamPlanner(const SeamInput& input)
        : m_input(input), m_scale(input.compiled.scale), m_hair(input.hairMetres), m_ground(blankGround(input)),
          m_held(heldGrounds(input, m_ground)), m_zone(seamZone(input, m_held).polygons()),
          m_cliffs(findCliffs(input, m_ground)),
          m_before(shoalGrounds(m_ground, input.chart.layers.areas, true, m_zone)),
          m_surveyed(surveyedGrounds(input, m_ground)), m_rough(m_ground.levels.size()), m_zoneOutline(m_zone)
    {
        m_ground.unsurveyed =
            Shape(m_cliffs).buffered(m_scale.metres(stripMm / 2)).simplified(m_scale.metres(0.03)).polygons();
        findWater();
        std::vector<std::span<const Point>> contours;
        for (const ContourFeature& contour : input.compiled.contours) {
            contours.emplace_back(contour.points);
            if (contour.isApproximate) {
                m_approximate.push_back(contour.points);
            }
        }
        m_newContours = SegmentIndex(contours);
    }

    NewGround run(std::vector<Finding>& findings, const Progress& progress) &&
    {
        forEachIndex(
            m_rough.size(), [&](std::size_t level) { roughOut(level); }, 1);
        std::vector<Polyline> linesAbove;
        Polygons groundAbove;
        for (std::size_t level = 0; level < m_rough.size(); ++level) {
            progress.report(Text::tr("Joining the survey to the chart"), static_cast<double>(level) / m_rough.size());
            join(level, linesAbove, groundAbove);
        }
        m_ground.approximate = Shape(m_approximate).buffered(m_scale.metres(0.1), mitred).polygons();
        for (const Polyline& cliff : m_cliffs) {
            findings.push_back({FindingKind::UnbridgedSeam,
                                {cliff[cliff.size() / 2]},
                                Text::tr("The survey and the chart differ too much to be joined. An unsurveyed strip "
                                         "parts them for %1 m.")
                                    .arg(localNumber(lengthOf(cliff), 0)),
                                lengthOf(cliff)});
        }
        return std::move(m_ground);
    }

private:
    /// Where the new edition has depth areas, within the zone.
    void findWater()
    {
        const ChartLayers& chart = m_input.chart.layers;
        Polygons water = m_before.back();
        const auto isNear = [&](const Polygon& polygon) {
            return boundsOf(polygon.rings.front()).intersects(m_zoneOutline.bounds());
        };
        Polygons unsurveyed;
        std::ranges::copy_if(chart.withoutDepths, std::back_inserter(unsurveyed), isNear);
        std::ranges::move(
            unitedGround(unsurveyed).intersected(Shape(m_ground.replaced)).buffered(m_hair, mitred).polygons(),
            std::back_inserter(water));
        Polygons dredged;
        for (const AreaFeature& area : chart.areas) {
            if (area.isDredged && isNear(area.polygon)) {
                dredged.push_back(area.polygon);
            }
        }
        const Shape stillDredged = areasOf(unitedGround(dredged).without(Shape(m_ground.shoaledDredging)));
        m_water = unitedGround(water).without(stillDredged).without(Shape(m_ground.unsurveyed)).polygons();
        m_shore = SegmentIndex(m_water);
    }

    /// The two sources side by side, with their steps.
    void roughOut(std::size_t index)
    {
        NewGround::Level& level = m_ground.levels[index];
        const Shape before(m_before[index]);
        const Shape replaced(m_ground.replaced);
        Shape stays = areasOf(before.without(replaced));
        if (!m_cliffs.empty()) {
            stays = areasOf(stays.without(Shape(m_cliffs).buffered(m_scale.metres(overlapMm + stripMm))));
        }
        stays = stays.united(areasOf(before.intersected(unitedGround(m_input.basis.keptDrying))));
        Polygons kept = stays.simplified(m_scale.metres(0.05)).buffered(m_scale.metres(overlapMm)).polygons();
        std::ranges::copy(m_held[index], std::back_inserter(kept));
        const Shape keptShape = unitedGround(kept);
        level.kept = keptShape.polygons();

        const Shape shoal =
            Shape(m_surveyed[index])
                .buffered(m_hair, mitred)
                .united(groundAround(spotsAt(m_input, level.metres), m_scale, m_input.options.legibility.radiusMm));
        level.shoal = shoal.polygons();
        m_rough[index] = areasOf(before.without(areasOf(replaced.without(keptShape))))
                             .united(areasOf(shoal.intersected(Shape(m_zone))))
                             .polygons();
    }

    /// Each level goes round what joining added to the one above, at the distance that lines keep.
    void join(std::size_t index, std::vector<Polyline>& lines, Polygons& added)
    {
        const Shape zone(m_zone);
        if (!added.empty()) {
            added = Shape(added).buffered(m_hair, mitred).polygons();
        }
        std::ranges::move(Shape(lines).buffered(m_scale.metres(m_input.options.legibility.distanceMm)).polygons(),
                          std::back_inserter(added));
        const Shape rough = Shape(m_rough[index]).united(unitedGround(added));
        const SegmentIndex oldContours(m_before[index]);
        Joins joins = joinSteps(rough.polygons(),
                                [&](Point at) {
                                    if (!m_shore.encloses(at) || m_shore.nearest(at, 2 * m_hair) != nullptr ||
                                        !m_zoneOutline.encloses(at) || m_zoneOutline.nearest(at, m_hair) != nullptr) {
                                        return OutlineKind::Ashore;
                                    }
                                    const Segment* contour = m_newContours.nearest(at, 2 * m_hair);
                                    const bool isNew =
                                        contour != nullptr && m_input.compiled.contours[contour->line].depthMetres ==
                                                                  m_ground.levels[index].metres;
                                    return isNew || oldContours.nearest(at, m_hair / 10) != nullptr
                                               ? OutlineKind::Contour
                                               : OutlineKind::Step;
                                },
                                {m_scale, m_hair, m_input.options.legibility.radiusMm});
        lines = std::move(joins.lines);
        std::ranges::copy_if(lines, std::back_inserter(m_approximate), [&](const Polyline& line) {
            return !isClosed(line) && lengthOf(line) > m_scale.metres(longestExactJoinMm);
        });
        std::ranges::move(joins.ground, std::back_inserter(added));
        const Shape joined = unitedGround(added);
        const Shape all = areasOf(joined.united(sliversBeside(lines, rough.united(joined))).intersected(zone));
        added = all.polygons();
        m_ground.levels[index].shoal = Shape(m_ground.levels[index].shoal).united(all).polygons();
    }

    /// Deep water beside the lines that is too narrow to show.
    Shape sliversBeside(const std::vector<Polyline>& lines, const Shape& shoal) const
    {
        const double radius = m_scale.metres(leastWaterMm / 2);
        const Shape near = areasOf(Shape(lines).buffered(m_scale.metres(3)).intersected(Shape(m_water)));
        const Shape deep = areasOf(near.without(shoal));
        const Shape narrow = areasOf(deep.without(deep.buffered(-radius).buffered(1.5 * radius, mitred)));
        Polygons slivers = narrow.intersected(Shape(lines).buffered(m_scale.metres(2))).polygons();
        // The tip of a bay stays. What is cut off on all sides goes, however small.
        const SegmentIndex open(deep.buffered(-radius).polygons());
        std::erase_if(slivers, [&](const Polygon& sliver) {
            return areaOf(sliver) < radius * radius && std::ranges::any_of(sliver.rings.front(), [&](Point at) {
                       return open.nearest(at, 2.5 * radius) != nullptr;
                   });
        });
        return Shape(slivers).buffered(2 * m_hair, mitred);
    }

    const SeamInput& m_input;
    ChartScale m_scale;
    double m_hair;
    NewGround m_ground;
    std::vector<Polygons> m_held;
    Polygons m_zone;
    std::vector<Polyline> m_cliffs;
    /// For each level: the old chart's shoal ground in the zone, the survey's in the area, and both in the zone.
    std::vector<Polygons> m_before;
    std::vector<Polygons> m_surveyed;
    std::vector<Polygons> m_rough;
    SegmentIndex m_zoneOutline;
    Polygons m_water;
    SegmentIndex m_shore;
    SegmentIndex m_newContours;
    std::vector<Polyline> m_approximate;
};

} // namespace

NewGround planSeam(const SeamInput& input, std::vector<Finding>& findings, const Progress& progress)
{
    progress.report(Text::tr("Joining the survey to the chart"));
    return SeamPlanner(input).run(findings, progress);
}

bool showsSurveyAlready(const SeamInput& input)
{
    if (input.spots.size() > 0 || !input.basis.shoaledDredging.empty()) {
        return false;
    }
    const NewGround ground = blankGround(input);
    const double hair = input.hairMetres;
    const Shape zone = seamZone(input, heldGrounds(input, ground)).buffered(input.compiled.scale.metres(0.5));
    const std::vector<Polygons> before = shoalGrounds(ground, input.chart.layers.areas, false, input.area);
    const std::vector<Polygons> surveyed = shoalGrounds(ground, input.compiled.areas, false, input.area);
    const Shape water(before.back());
    const auto isMoreThan = [&](const Shape& a, const Shape& b, double widthMetres) {
        return !areasOf(a.without(b)).buffered(-widthMetres / 2).isEmpty();
    };
    for (std::size_t level = 0; level < ground.levels.size(); ++level) {
        const Shape old(before[level]);
        const Shape shoal(surveyed[level]);
        if (isMoreThan(areasOf(shoal.intersected(water)), old, hair / 10) ||
            isMoreThan(areasOf(old.without(zone)), shoal, 4 * hair)) {
            return false;
        }
    }
    return true;
}

} // namespace leadline
