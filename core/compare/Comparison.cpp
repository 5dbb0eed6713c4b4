#include "core/compare/Comparison.h"

#include "core/base/Text.h"
#include "core/checks/LegibilityCheck.h"
#include "core/compare/Rivals.h"
#include "core/isobaths/Clip.h"
#include "core/isobaths/Trace.h"
#include "core/project/ShownChart.h"
#include "core/simplify/SimplifySurface.h"
#include "core/surface/BuildSurface.h"
#include <numbers>

namespace leadline {

namespace {

constexpr std::array<std::pair<const char*, const char*>, contourMethodCount> methodNames{{
    {"leadline", QT_TRANSLATE_NOOP("Text", "Leadline")},
    {"virtual_gridding", QT_TRANSLATE_NOOP("Text", "Virtual gridding")},
    {"maximum_raster", QT_TRANSLATE_NOOP("Text", "Maximum rasterisation")},
    {"raster_coarsening", QT_TRANSLATE_NOOP("Text", "Raster coarsening")},
    {"idw", QT_TRANSLATE_NOOP("Text", "IDW")},
    {"tin_simplification", QT_TRANSLATE_NOOP("Text", "TIN simplification")},
    {"double_buffering", QT_TRANSLATE_NOOP("Text", "Double buffering")},
}};

std::size_t sharpCornersOf(const Polyline& line, ChartScale scale)
{
    const Polyline steps = resampled(line, static_cast<std::size_t>(3 * scale.millimetres(lengthOf(line))) + 1);
    std::size_t corners = 0;
    for (std::size_t i = 2; i < steps.size(); ++i) {
        const double cosine = dot(normalised(steps[i - 1] - steps[i - 2]), normalised(steps[i] - steps[i - 1]));
        corners += cosine < std::cos(std::numbers::pi / 4) ? 1 : 0;
    }
    return corners;
}

class MethodTrial {
public:
    MethodTrial(const Compilation& compilation, double cellMetres, const Progress& progress)
        : m_draft(compilation.draft), m_chart(*compilation.chart), m_survey(*m_draft.survey), m_cellMetres(cellMetres),
          m_progress(progress)
    {
    }

    MethodResult run(ContourMethod method) const
    {
        MethodResult result = contoursBy(method);
        result.method = method;
        if (m_survey.sheet && method != ContourMethod::Leadline) {
            result.isobaths = clipped(result.isobaths, *m_survey.sheet, *m_chart.coverage);
        }
        measureSafety(result);
        measureLegibility(result);
        return result;
    }

private:
    MethodResult contoursBy(ContourMethod method) const
    {
        const Surface& edited = *m_draft.surface;
        const auto measured = [&] { return Surface{edited.mesh, *edited.measured, edited.measured}; };
        switch (method) {
        case ContourMethod::VirtualGridding:
            return ofTin(through(virtualGrid(m_survey, m_cellMetres)));
        case ContourMethod::MaximumRaster:
            return ofRaster(maximumRaster(m_survey, m_cellMetres));
        case ContourMethod::RasterCoarsening:
            return ofRaster(coarsenedRaster(m_survey, m_cellMetres, m_progress));
        case ContourMethod::Idw:
            return ofRaster(idwRaster(m_survey, m_cellMetres, m_progress));
        case ContourMethod::TinSimplification: {
            // As many points as virtual gridding keeps.
            const double points = std::max(4.0, static_cast<double>(virtualGrid(m_survey, m_cellMetres).size()));
            return ofTin(simplifiedSurface(measured(), m_survey,
                                           {.stop = StopRule::Points, .limit = points, .safe = false}, m_progress)
                             .surface);
        }
        case ContourMethod::DoubleBuffering:
            return {.isobaths = doubleBuffered(traced(measured()), m_survey.coverage, m_cellMetres, m_progress)};
        case ContourMethod::Leadline:
            break;
        }
        return {.isobaths = m_chart.isobaths, .errors = errorsOf(edited)};
    }

    Surface through(PointCloud points) const
    {
        return surfaceThrough(std::move(points), m_survey.coverage, m_cellMetres, m_progress);
    }
    Isobaths traced(const Surface& surface) const
    {
        return traceIsobaths(surface, m_chart.isobaths.bands, m_survey.coverage);
    }
    MethodResult ofTin(const Surface& surface) const
    {
        return {.isobaths = traced(surface), .errors = errorsOf(surface)};
    }

    /// Its contours run between the centres of cells, but its depth at a sounding is that of the cell.
    MethodResult ofRaster(const Raster& raster) const
    {
        std::vector<double> depths(m_survey.soundings.size());
        forEachIndex(depths.size(),
                     [&](std::size_t id) { depths[id] = raster.depthAt(m_survey.soundings.positions()[id]); });
        return {.isobaths = traced(through(raster.centres())), .errors = errorsOf(std::move(depths))};
    }

    std::optional<ErrorSpread> errorsOf(const Surface& surface) const
    {
        return errorsOf(valuesAt(*surface.mesh, surface.depths, m_survey.soundings.positions(), m_progress));
    }

    std::optional<ErrorSpread> errorsOf(std::vector<double> depths) const
    {
        const Box sheet = m_survey.sheet.value_or(Box::everything());
        for (std::size_t id = 0; id < depths.size(); ++id) {
            depths[id] =
                sheet.contains(m_survey.soundings.positions()[id]) ? m_survey.soundings.depths()[id] - depths[id] : NAN;
        }
        return spreadOf(std::move(depths));
    }

    void measureSafety(MethodResult& result) const
    {
        const AreaLocator locator(result.isobaths);
        for (const Violation& violation :
             findViolations(result.isobaths, locator, m_survey, Box::everything(), m_progress)) {
            if (violation.promisedMetres) {
                result.unsafePlaces.push_back(violation.position);
                result.worstUnsafeMetres =
                    std::max(result.worstUnsafeMetres, *violation.promisedMetres - violation.depthMetres);
            }
        }
        result.givenAwayPercent = givenAwayPercent(result.isobaths, locator, m_survey);
    }

    void measureLegibility(MethodResult& result) const
    {
        const std::vector<ContourFeature> contours = contoursOf(result.isobaths);
        result.contours = contours.size();
        for (const ContourFeature& contour : contours) {
            result.sharpCorners += sharpCornersOf(contour.points, m_chart.scale);
        }
        for (const Finding& finding :
             findIllegibleLines(contours, {m_draft.project.settings.legibility, m_chart.scale})) {
            if (finding.kind == FindingKind::SmallRing) {
                ++result.smallRings;
            } else {
                result.crowdedMm += m_chart.scale.millimetres(finding.magnitude);
            }
        }
    }

    const Draft& m_draft;
    const Chart& m_chart;
    const Survey& m_survey;
    double m_cellMetres;
    const Progress& m_progress;
};

} // namespace

QString keyOf(ContourMethod method)
{
    return methodNames[static_cast<std::size_t>(method)].first;
}

QString nameOf(ContourMethod method)
{
    return Text::tr(methodNames[static_cast<std::size_t>(method)].second);
}

std::optional<ErrorSpread> spreadOf(std::vector<double> errorsMetres)
{
    std::erase_if(errorsMetres, [](double error) { return std::isnan(error); });
    if (errorsMetres.empty()) {
        return std::nullopt;
    }
    const auto quantile = [&](double share) {
        const auto at = errorsMetres.begin() + std::lround(share * static_cast<double>(errorsMetres.size() - 1));
        std::ranges::nth_element(errorsMetres, at);
        return *at;
    };
    ErrorSpread spread{quantile(0),    quantile(0.01), quantile(0.25), quantile(0.5),
                       quantile(0.75), quantile(0.99), quantile(1)};
    for (const double error : errorsMetres) {
        spread.rms += error * error;
        spread.tooDeep += error < -depthNoiseMetres ? 1 : 0;
    }
    spread.rms = std::sqrt(spread.rms / static_cast<double>(errorsMetres.size()));
    return spread;
}

Comparison compareMethods(const Compilation& compilation, double cellMm, const Progress& progress)
{
    const Draft& draft = compilation.draft;
    if (!draft.measured()) {
        throw InputError(Text::tr("Methods can only be compared on a survey."));
    }
    if (subjectOf(draft) != Subject::Compiled) {
        Draft own = draft;
        own.project.settings.showsExisting = false;
        own.project.settings.updatesExisting = false;
        return compareMethods(compile(own, nullptr, progress), cellMm, progress);
    }
    constexpr double mostCells = 5e5;
    const ChartScale scale = compilation.chart->scale;
    Comparison comparison{
        scale,
        std::max(scale.metres(cellMm), std::sqrt(areaOf(draft.survey->coverage.polygons) / mostCells)),
        draft.survey->count(),
        {}};
    for (int i = 0; i < contourMethodCount; ++i) {
        const auto method = static_cast<ContourMethod>(i);
        progress.report(nameOf(method), static_cast<double>(i) / contourMethodCount);
        comparison.results.push_back(std::make_shared<const MethodResult>(
            MethodTrial(compilation, comparison.cellMetres, progress).run(method)));
    }
    return comparison;
}

} // namespace leadline
