#include "core/checks/HiddenShoals.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/soundings/ShoalWatch.h"
#include "core/soundings/TriangleTest.h"
#include "core/soundings/Vouching.h"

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

/// A sounding, and the least depth that the chart suggests there.
using Suspect = std::pair<SoundingId, double>;

/// Finds the figures that may speak for soundings.
class FigureIndex {
public:
    FigureIndex(std::span<const ChartedSounding> figures, const ScaledSoundings& sheet)
        : m_figures(figures), m_sheet(sheet)
    {
        std::vector<std::array<Point, 2>> dots(figures.size());
        std::ranges::transform(figures, dots.begin(), [](const ChartedSounding& figure) {
            return std::array{figure.position, figure.position};
        });
        m_dots = SegmentIndex(spansOf(dots));
    }

    /// @param known Those that spoke for soundings nearby. The one found is added.
    bool speaksFor(SoundingId id, std::vector<Voucher>& known) const
    {
        if (anySpeaksFor(known, id, m_sheet)) {
            return true;
        }
        const Point reach = reachOfFiguresMm(m_sheet.spacing.figuresMm) * m_sheet.scale.metres(1);
        known.clear();
        m_dots.forSegments({m_sheet.at(id) - reach, m_sheet.at(id) + reach}, [&](const Segment& dot) {
            known.emplace_back(dot.from, m_figures[dot.line].chartedMetres);
        });
        return anySpeaksFor(known, id, m_sheet);
    }

private:
    std::span<const ChartedSounding> m_figures;
    const ScaledSoundings& m_sheet;
    SegmentIndex m_dots;
};

std::vector<Finding> describeSuspects(std::vector<Suspect> suspects, const LayerIndex& index,
                                      const ScaledSoundings& sheet, Confidence confidence, const Progress& progress)
{
    std::ranges::sort(suspects, {}, [&](const Suspect& one) { return std::pair(sheet.depth(one.first), one); });
    suspects.erase(std::ranges::unique(suspects, {}, &Suspect::first).begin(), suspects.end());
    NearbyFindings findings(sheet.scale.metres(8));
    for (const auto& [id, suggested] : suspects) {
        progress.throwIfCancelled();
        const Point at = sheet.at(id);
        const double shoalerBy = suggested - sheet.charted(id);
        if (index.promisesNothingAt(at, 0) || (!index.coverage.isEmpty() && !index.coverage.covers(at)) ||
            shoalerBy <= depthToleranceMetres(confidenceAt(index, at, confidence), sheet.depth(id))) {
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

} // namespace

std::vector<Finding> describeHiddenShoals(const LayerIndex& index, const ScaledSoundings& sheet, Confidence confidence,
                                          const Progress& progress)
{
    const PointCloud shown = depthsShownBy(index.layers);
    if (shown.size() < 3) {
        return {};
    }
    // The test allows what the best zone does, so it finds the suspects of every zone.
    std::vector<SoundingId> ids = TriangleTest(sheet, shown).violations({}, progress);
    const std::vector<ChartedSounding> figures = figuresOf(index.layers);
    const FigureIndex vouching(figures, sheet);
    std::vector<Voucher> known;
    std::erase_if(ids, [&](SoundingId id) { return vouching.speaksFor(id, known); });
    if (ids.empty()) {
        return {};
    }
    const Mesh mesh(shown.positions, Triangulation(shown.positions, {}, progress).triangles());
    std::vector<Suspect> suspects;
    for (const SoundingId id : ids) {
        if (const auto home = mesh.locate(sheet.at(id))) {
            const auto [a, b, c] = mesh.triangles()[home->triangle];
            suspects.emplace_back(id, std::min({shown.depths[a], shown.depths[b], shown.depths[c]}));
        }
    }
    return describeSuspects(std::move(suspects), index, sheet, confidence, progress);
}

std::vector<Finding> watchForHiddenShoals(const LayerIndex& index, const ScaledSoundings& sheet, Confidence confidence,
                                          const Recall& recall, const Progress& progress)
{
    std::vector<DrawnContour> contours(index.layers.contours.size());
    std::ranges::transform(index.layers.contours, contours.begin(), [](const ContourFeature& contour) {
        return DrawnContour{contour.points, contour.depthMetres};
    });
    const std::vector<ChartedSounding> figures = figuresOf(index.layers);
    const auto watch = ShoalWatch::over(contours, figures, sheet, ShoalWatch::Sampling::AtVertices, recall, progress);
    const FigureIndex vouching(figures, sheet);
    const auto addUnvouched = [&](std::size_t i, std::vector<Suspect>& found) {
        const ShoalWatch::Suspects& suspects = *watch->doubts()[i].suspects;
        std::vector<Voucher> known;
        for (const SoundingId id : suspects.ids) {
            if (!vouching.speaksFor(id, known)) {
                found.emplace_back(id, suspects.suggestedMetres);
            }
        }
    };
    return describeSuspects(collect<Suspect>(watch->doubts().size(), addUnvouched, 128), index, sheet, confidence,
                            progress);
}

} // namespace leadline
