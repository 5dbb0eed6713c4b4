#include "render/chart/Frame.h"

#include "core/isobaths/Trace.h"
#include "render/chart/Backdrop.h"
#include "render/chart/ChartPainter.h"
#include "render/chart/SurfaceLayers.h"

namespace leadline {
namespace {

/// Where the surface's own contours stand in for those of the chart that was last finished.
QRegion tracedRegionOf(const Picture& picture, const Viewport& viewport)
{
    const QRectF whole({}, viewport.sizePixels);
    const QRect patch =
        picture.patch.isEmpty() ? QRect() : viewport.toPixels(picture.patch).intersected(whole).toAlignedRect();
    if (!picture.isUpdating()) {
        return picture.lastChart && subjectOf(picture.compilation.draft) == Subject::Compiled ? patch : QRect();
    }
    const auto regionOf = [&](const Polygons& ground) {
        QRegion region;
        for (const Ring& ring : ringsOf(ground)) {
            const QPolygonF inView = toPixels(ring, viewport);
            region ^= QRegion((whole.contains(inView.boundingRect()) ? inView : inView.intersected(whole)).toPolygon());
        }
        return region;
    };
    const Polygons& replacement = picture.compilation.draft.project.settings.replacement;
    const QRegion surveyed =
        regionOf(picture.compilation.chart->coverage->polygons) & (picture.lastEdition ? patch : whole.toRect());
    return replacement.empty() ? surveyed : surveyed & regionOf(replacement);
}

} // namespace

bool Picture::isUpdating() const
{
    return subjectOf(compilation.draft) == Subject::Updated && !compilation.updated;
}

bool Picture::showsTracedAt(Point point) const
{
    return isUpdating() && (!lastEdition || patch.contains(point)) &&
           compilation.chart->coverage->outline.encloses(point);
}

std::shared_ptr<const ChartLayers> Picture::finishedLayers() const
{
    return isUpdating() && lastEdition ? lastEdition : shownLayers(compilation);
}

Picture otherChartOf(Picture picture)
{
    bool& showsExisting = picture.compilation.draft.project.settings.showsExisting;
    showsExisting = !showsExisting;
    return picture;
}

QImage FrameRenderer::render(const Picture& picture, const Appearance& appearance, const Viewport& viewport,
                             double pixelRatio, double truePixelsPerMm)
{
    constexpr double mostMagnification = 1.25;
    QImage image((viewport.sizePixels * pixelRatio).toSize(), QImage::Format_RGB32);
    image.setDevicePixelRatio(pixelRatio);
    QPainter painter(&image);
    ChartPainter layers(painter, viewport, appearance.lighting, mostMagnification * truePixelsPerMm);
    layers.setBreaksAtFigures(appearance.shows(Layer::Soundings));
    const Compilation& compilation = picture.compilation;
    const Draft& draft = compilation.draft;
    const bool isCompiled = subjectOf(draft) == Subject::Compiled;
    const auto chart = isCompiled ? styled(picture.lastChart ? picture.lastChart : compilation.chart)
                                  : styled(picture.finishedLayers(), draft.project.settings.safetyContourMetres);
    const QRegion traced = tracedRegionOf(picture, viewport);
    const auto draw = [&](void (ChartPainter::*layer)(const StyledLayers&)) {
        if (traced.isEmpty()) {
            (layers.*layer)(*chart);
            return;
        }
        painter.setClipRegion(QRegion(QRect({}, viewport.sizePixels.toSize())) - traced);
        (layers.*layer)(*chart);
        painter.setClipRegion(traced);
        (layers.*layer)(*styled(compilation.chart));
        painter.setClipping(false);
    };

    layers.clear();
    draw(&ChartPainter::drawAreas);
    drawBehind(painter, picture, appearance, viewport);
    if (appearance.shows(Layer::RawContours)) {
        layers.drawPlainContours(rawContours(picture), QColor(200, 110, 40, 190));
    }
    draw(&ChartPainter::drawContours);
    if (subjectOf(draft) == Subject::Existing && draft.measured()) {
        layers.drawOutlines(compilation.chart->coverage->polygons, Palette::of(appearance.lighting).magenta, 0);
    }
    layers.drawDangers(*chart);
    if (appearance.shows(Layer::Soundings)) {
        layers.drawSoundings(*chart, isCompiled && appearance.shows(Layer::RoleColours));
    }
    if (appearance.rival) {
        layers.drawPlainContours(appearance.rival->isobaths, QColor(150, 40, 170), 1.7);
        layers.drawCrosses(appearance.rival->unsafePlaces, 6);
    }
    if (appearance.shows(Layer::Change) && reliefToCompareWith(compilation) != nullptr) {
        drawChangeLegend(painter, viewport, appearance.fullChangeMetres);
    }
    return image;
}

void FrameRenderer::drawBehind(QPainter& painter, const Picture& picture, const Appearance& appearance,
                               const Viewport& viewport)
{
    const Draft& draft = picture.compilation.draft;
    const std::shared_ptr<const Survey> survey = draft.measured();
    const Palette& palette = Palette::of(appearance.lighting);
    const auto seabed = [&]() -> const Surface& { return survey ? *draft.surface : shownSurface(picture.compilation); };
    if (appearance.backdrop) {
        appearance.backdrop->draw(painter, viewport, appearance.backdropOpacity);
    }
    if (appearance.shows(Layer::Hillshade)) {
        drawHillshade(painter, seabed(), viewport);
    }
    if (appearance.shows(Layer::Lift)) {
        drawLift(painter, seabed(), viewport, appearance.fullLiftMetres);
    }
    if (appearance.shows(Layer::Difference) && survey) {
        drawDifference(painter, *draft.surface, *survey, viewport);
    }
    if (const Surface* charted = appearance.shows(Layer::Change) ? reliefToCompareWith(picture.compilation) : nullptr) {
        drawChange(painter, *draft.surface, *charted, viewport, appearance.fullChangeMetres);
    }
    if (appearance.shows(Layer::Tin)) {
        drawTin(painter, *seabed().mesh, viewport, palette.contour);
    }
    if (appearance.shows(Layer::SourceSoundings) && survey) {
        drawSourceSoundings(painter, *survey, viewport, palette.safetyContour);
    }
}

const Isobaths& FrameRenderer::rawContours(const Picture& picture)
{
    const Surface& surface = *picture.compilation.draft.surface;
    const Chart& chart = *picture.compilation.chart;
    if (m_rawDepths != surface.measured || m_raw.bands != chart.isobaths.bands) {
        m_raw =
            traceIsobaths({surface.mesh, *surface.measured, surface.measured}, chart.isobaths.bands, *chart.surveyed);
        m_rawDepths = surface.measured;
    }
    return m_raw;
}

Picture FrameRenderer::asMeasured(const Picture& picture)
{
    const Chart& chart = *picture.compilation.chart;
    Picture measured{{picture.compilation.draft, nullptr, {}, {}, nullptr}};
    measured.compilation.draft.project.settings.showsExisting = false;
    measured.compilation.draft.project.settings.updatesExisting = false;
    measured.compilation.chart = std::make_shared<const Chart>(Chart{.scale = chart.scale,
                                                                     .reference = chart.reference,
                                                                     .assumptions = {},
                                                                     .coverage = chart.surveyed,
                                                                     .isobaths = rawContours(picture),
                                                                     .safetyContourMetres = chart.safetyContourMetres,
                                                                     .land = chart.land});
    return measured;
}

std::shared_ptr<const StyledLayers> FrameRenderer::styled(const std::shared_ptr<const Chart>& chart)
{
    return remembered(chart, chart->safetyContourMetres, [&] { return StyledLayers(*chart); });
}

std::shared_ptr<const StyledLayers> FrameRenderer::styled(const std::shared_ptr<const ChartLayers>& layers,
                                                          double safetyContourMetres)
{
    return remembered(layers, safetyContourMetres, [&] { return StyledLayers(layers, safetyContourMetres); });
}

std::shared_ptr<const StyledLayers> FrameRenderer::remembered(std::shared_ptr<const void> chart,
                                                              double safetyContourMetres,
                                                              const std::function<StyledLayers()>& style)
{
    // Enough for both sides of a swipe, each with a patch.
    constexpr std::size_t mostKept = 4;
    auto entry = std::ranges::find_if(m_styled, [&](const auto& kept) {
        return kept.first == chart && kept.second->safetyContourMetres == safetyContourMetres;
    });
    if (entry == m_styled.end()) {
        m_styled.resize(std::min(m_styled.size(), mostKept - 1));
        entry = m_styled.emplace(m_styled.end(), std::move(chart), std::make_shared<const StyledLayers>(style()));
    }
    std::rotate(m_styled.begin(), entry, entry + 1);
    return m_styled.front().second;
}

} // namespace leadline
