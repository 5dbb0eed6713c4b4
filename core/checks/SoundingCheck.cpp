#include "core/checks/SoundingCheck.h"

#include "core/base/LocalNumber.h"
#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/soundings/TriangleTest.h"
#include "core/soundings/Validation.h"
#include <map>
#include <set>

namespace leadline {

namespace {

/// The chart's soundings, and the depths of its dangers.
std::vector<ChartedSounding> figuresOf(const ChartLayers& layers)
{
    std::vector<ChartedSounding> figures = layers.soundings;
    for (const Danger& danger : layers.dangers) {
        if (danger.depthMetres) {
            figures.push_back({danger.footprint.anchor(), chartedDepth(*danger.depthMetres), *danger.depthMetres,
                               Role::Shoal, layers.scale});
        }
    }
    return figures;
}

/// Whether two figures meet at the smallest scale at which a display shows both.
bool overlapWhereShown(const ChartedSounding& a, const ChartedSounding& b, ChartScale chartScale)
{
    const ChartScale shown{
        std::min({chartScale.denominator, a.smallestScale.denominator, b.smallestScale.denominator})};
    return Figure(a.chartedMetres).meets(Figure(b.chartedMetres), (b.position - a.position) * shown.millimetres(1), 0);
}

/// The depths that a mariner reads off the chart: its figures, and a point every half millimetre of its contours.
PointCloud depthsShownBy(const ChartLayers& layers)
{
    PointCloud shown;
    std::set<std::pair<double, double>> taken;
    const auto add = [&](Point point, double depth) {
        if (taken.emplace(point.x, point.y).second) {
            shown.add(point, depth);
        }
    };
    for (const ChartedSounding& sounding : figuresOf(layers)) {
        add(sounding.position, sounding.chartedMetres);
    }
    for (const ContourFeature& contour : layers.contours) {
        const auto steps = static_cast<std::size_t>(lengthOf(contour.points) / layers.scale.metres(0.5));
        for (const Point sample : resampled(contour.points, std::max<std::size_t>(1, steps))) {
            add(sample, contour.depthMetres);
        }
    }
    return shown;
}

/// Leaves out the soundings whose own figure would collide with one at least as shoal, which speaks for them.
void dropVouchedFor(std::vector<SoundingId>& ids, const ScaledSoundings& sheet,
                    std::span<const ChartedSounding> figures)
{
    std::vector<Polyline> dots;
    for (const ChartedSounding& figure : figures) {
        dots.push_back({figure.position, figure.position});
    }
    const SegmentIndex index(dots);
    std::erase_if(ids, [&](SoundingId id) {
        const Figure own(sheet.charted(id));
        bool vouched = false;
        index.forSegments(
            Box::around(sheet.at(id), sheet.scale.metres(2 * figureReachMm + sheet.spacing.figuresMm)),
            [&](const Segment& dot) {
                const double depth = figures[dot.line].chartedMetres;
                vouched = vouched || (depth <= sheet.charted(id) &&
                                      Figure(depth).meets(own, (sheet.at(id) - dot.from) * sheet.scale.millimetres(1),
                                                          sheet.spacing.figuresMm));
            });
        return vouched;
    });
}

Confidence confidenceAt(const LayerIndex& index, Point point, Confidence fallback)
{
    Confidence best = Confidence::Unassessed;
    for (const std::size_t zone : index.zones.at(point)) {
        best = std::min(best, index.layers.zones[zone].confidence);
    }
    return best == Confidence::Unassessed ? fallback : best;
}

/// The findings made so far, by the square of the sheet that their first place lies in.
class NearbyFindings {
public:
    explicit NearbyFindings(double reachMetres) : m_reachMetres(reachMetres) {}

    /// The first within reach, or else a new one with no places yet.
    Finding& at(Point point)
    {
        const auto column = std::llround(point.x / m_reachMetres);
        const auto row = std::llround(point.y / m_reachMetres);
        std::size_t first = m_findings.size();
        for (const int east : {-1, 0, 1}) {
            const auto end = m_bySquare.upper_bound({column + east, row + 1});
            for (auto entry = m_bySquare.lower_bound({column + east, row - 1}); entry != end; ++entry) {
                if (distance(m_findings[entry->second].places.front(), point) < m_reachMetres) {
                    first = std::min(first, entry->second);
                }
            }
        }
        if (first == m_findings.size()) {
            m_bySquare.emplace(std::pair(column, row), first);
            m_findings.emplace_back();
        }
        return m_findings[first];
    }

    const std::vector<Finding>& all() const { return m_findings; }

private:
    double m_reachMetres;
    std::vector<Finding> m_findings;
    std::multimap<std::pair<long long, long long>, std::size_t> m_bySquare;
};

} // namespace

Point placeInside(const Polygon& polygon, ChartScale scale)
{
    const Shape shape = Shape(polygon).madeValid();
    return shape.isEmpty() ? polygon.rings.front().front() : shape.largestInnerCircle(scale.metres(0.5)).centre;
}

std::vector<Finding> findFaultyFigures(const LayerIndex& index)
{
    const std::vector<ChartedSounding>& soundings = index.layers.soundings;
    std::vector<Finding> findings;
    for (auto [a, b] : findOverlaps(soundings, index.layers.scale)) {
        if (index.layers.isForeign() && !overlapWhereShown(soundings[a], soundings[b], index.layers.scale)) {
            continue;
        }
        if (soundings[b].chartedMetres < soundings[a].chartedMetres) {
            std::swap(a, b);
        }
        findings.push_back(
            {FindingKind::OverlappingFigures,
             {soundings[a].position, soundings[b].position},
             Text::tr("The figures %1 and %2 overlap")
                 .arg(localNumber(soundings[a].chartedMetres), localNumber(soundings[b].chartedMetres))});
        if (index.layers.isForeign()) {
            findings.back().lesserSeverity = Severity::Warning;
        }
    }
    for (const ChartedSounding& sounding : soundings) {
        const double depth = index.layers.depthInFile(sounding);
        const AreaFeature* area = index.areaAt(sounding.position);
        if (area != nullptr && depth + depthNoiseMetres < promiseOf(*area) &&
            std::ranges::count(index.layers.flaggedShoaler, sounding.position) == 0) {
            findings.push_back({FindingKind::SoundingOutOfBand,
                                {sounding.position},
                                Text::tr("The figure %1 stands in an area that promises %2 m")
                                    .arg(localNumber(sounding.chartedMetres), localNumber(promiseOf(*area))),
                                promiseOf(*area) - depth});
        }
    }
    return findings;
}

std::vector<Finding> findShoalsWithoutSounding(const LayerIndex& index, const std::vector<bool>& isOnTop)
{
    const ChartLayers& layers = index.layers;
    std::vector<bool> hasFigure(layers.areas.size());
    const auto mark = [&](Point position) {
        for (const std::size_t area : index.areas.at(position, index.toleranceMetres)) {
            hasFigure[area] = true;
        }
    };
    std::ranges::for_each(layers.soundings, mark, &ChartedSounding::position);
    for (const Danger& danger : layers.dangers) {
        mark(danger.footprint.anchor());
    }
    return collect<Finding>(
        layers.areas.size(),
        [&](std::size_t id, std::vector<Finding>& found) {
            const AreaFeature& area = layers.areas[id];
            if (isOnTop[id] && !hasFigure[id] && !area.isDredged && area.greatestMetres &&
                holdsCircle(area.polygon, layers.scale.metres(1.7))) {
                found.push_back(
                    {FindingKind::ShoalWithoutSounding,
                     {placeInside(area.polygon, layers.scale)},
                     Text::tr("A shoal of %1 m or less has no sounding").arg(localNumber(*area.greatestMetres))});
            }
        },
        8);
}

double depthToleranceMetres(Confidence confidence, double depthMetres)
{
    switch (confidence) {
    case Confidence::A2:
    case Confidence::B:
        return 1 + 0.02 * std::abs(depthMetres);
    case Confidence::C:
    case Confidence::D:
        return 2 + 0.05 * std::abs(depthMetres);
    default:
        return hiddenShoalAllowanceMetres(depthMetres);
    }
}

std::vector<Finding> describeHiddenShoals(const LayerIndex& index, const ScaledSoundings& sheet, Confidence confidence,
                                          const Progress& progress)
{
    const PointCloud shown = depthsShownBy(index.layers);
    if (shown.size() < 3) {
        return {};
    }
    // The test allows what the best zone does, so it finds the suspects of every zone.
    std::vector<SoundingId> suspects = TriangleTest(sheet, shown).violations({}, progress);
    dropVouchedFor(suspects, sheet, figuresOf(index.layers));
    if (suspects.empty()) {
        return {};
    }
    std::ranges::sort(suspects, [&](SoundingId a, SoundingId b) { return sheet.isShoaler(a, b); });
    const Mesh mesh(shown.positions, Triangulation(shown.positions, {}, progress).triangles());
    NearbyFindings findings(sheet.scale.metres(8));
    for (const SoundingId id : suspects) {
        progress.throwIfCancelled();
        const Point at = sheet.at(id);
        const auto home = mesh.locate(at);
        if (!home || index.promisesNothingAt(at, 0) || (!index.coverage.isEmpty() && !index.coverage.covers(at))) {
            continue;
        }
        const auto [a, b, c] = mesh.triangles()[home->triangle];
        const double suggested = std::min({shown.depths[a], shown.depths[b], shown.depths[c]});
        const double shoalerBy = suggested - sheet.charted(id);
        if (shoalerBy <= depthToleranceMetres(confidenceAt(index, at, confidence), sheet.depth(id))) {
            continue;
        }
        Finding& finding = findings.at(at);
        if (finding.places.empty()) {
            finding = {FindingKind::HiddenShoal,
                       {},
                       Text::tr("%1 m is shoaler than the %2 m that the figures and contours around it suggest")
                           .arg(localNumber(sheet.charted(id)), localNumber(suggested)),
                       shoalerBy};
        }
        finding.places.push_back(at);
    }
    return findings.all();
}

} // namespace leadline
