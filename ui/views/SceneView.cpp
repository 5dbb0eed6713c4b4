#include "ui/views/SceneView.h"

#include "render/chart/DangerPainter.h"
#include "render/chart/Glyphs.h"
#include "render/scene/SceneLabels.h"
#include "ui/views/Overlay.h"

#include <QGuiApplication>
#include <QPainter>

namespace leadline {

SceneView::SceneView(std::unique_ptr<Scene> scene, Document& document, ViewState& view, QWidget* parent)
    : QWidget(parent), m_document(document), m_view(view), m_input(*this, *this, document, view),
      m_scene(std::move(scene))
{
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(150, 150);
    setAccessibleName(tr("3D seabed"));
    m_stillness.setSingleShot(true);
    m_stillness.setInterval(300);
    connect(&m_stillness, &QTimer::timeout, this, [this] {
        if (QGuiApplication::mouseButtons() == Qt::NoButton) {
            rebuild(Detail::Still);
        } else {
            m_stillness.start();
        }
    });
    document.own(m_runner);
    connect(&document, &Document::opened, this, &SceneView::fitToDocument);
    connect(&document, &Document::pictureChanged, this, [this] { rebuild(Detail::Moving); });
    connect(&view, &ViewState::appearanceChanged, this, [this] { rebuild(Detail::Moving); });
    connect(&view, &ViewState::swipeChanged, this, [this] {
        if (isSwiping() != (m_other != nullptr)) {
            rebuild(Detail::Moving);
        }
        update();
    });
    connect(&view, &ViewState::marksChanged, this, qOverload<>(&QWidget::update));
    connect(&view, &ViewState::cursorMoved, this, [this] {
        if (!underMouse()) {
            update();
        }
    });
    connect(&view, &ViewState::zoomRequested, this,
            [this](const Box& box) { lookAt(box.centre(), Viewport::fitting(box, size()).metresPerPixel); });
}

void SceneView::fitToDocument()
{
    m_coarse.reset();
    m_other.reset();
    m_fine.reset();
    const DepthBands::Table& range = m_document.picture().compilation.chart->isobaths.bands.table();
    const Box bounds = m_document.draft().surface->mesh->bounds();
    // Enough for the relief to stand a twentieth as high as the survey is wide.
    const double side = std::sqrt(areaOf(m_document.picture().compilation.chart->coverage->polygons));
    m_camera.exaggeration = std::clamp(std::round(side / 20 / (range.greatestMetres - range.leastMetres)), 1.0, 50.0);
    m_camera.focusDepthMetres = (range.leastMetres + range.greatestMetres) / 2;
    lookAt(bounds.centre(), Viewport::fitting(bounds, size()).metresPerPixel);
}

void SceneView::lookAt(Point focus, double metresPerPixel)
{
    m_camera.focus = focus;
    m_camera.spanMetres = metresPerPixel * m_camera.sizePixels.height();
    moved();
}

void SceneView::fitGround(const Box& ground)
{
    const DepthBands::Table& range = m_document.picture().compilation.chart->isobaths.bands.table();
    lookAt(ground.centre(), metresPerPixel());
    const double span = m_camera.spanToFit(polygonOf(ground).rings.front(), range.leastMetres, range.greatestMetres);
    lookAt(ground.centre(), span / m_camera.sizePixels.height());
}

void SceneView::setAngles(double headingDegrees, double pitchDegrees)
{
    m_camera.headingDegrees = std::remainder(headingDegrees, 360);
    m_camera.pitchDegrees = std::clamp(pitchDegrees, 5.0, 90.0);
    moved();
}

void SceneView::setExaggeration(double factor)
{
    if (std::exchange(m_camera.exaggeration, factor) != factor) {
        moved();
    }
}

void SceneView::setChartBounds(const Box& bounds)
{
    m_chartBounds = bounds;
    update();
}

void SceneView::moved()
{
    if (!m_document.isOpen()) {
        return;
    }
    // The orbit's centre settles on the seabed gradually, or panning over a ledge would jolt the view.
    if (const auto depth = seabedAt(m_camera.focus); depth && m_camera.focus != m_coarseCamera.focus) {
        const bool jumped = distance(m_camera.focus, m_coarseCamera.focus) > m_camera.spanMetres / 3 ||
                            QGuiApplication::mouseButtons() == Qt::NoButton;
        m_camera.focusDepthMetres = std::lerp(m_camera.focusDepthMetres, *depth, jumped ? 1 : 0.1);
    }
    m_fine.reset();
    const double zoom = std::abs(std::log(m_camera.spanMetres / m_coarseCamera.spanMetres));
    if (!m_coarse || zoom > 0.2 || distance(m_camera.focus, m_coarseCamera.focus) > m_camera.spanMetres / 6) {
        rebuild(Detail::Moving);
    }
    m_stillness.start();
    m_needsDrawing = true;
    update();
    Q_EMIT cameraChanged();
}

void SceneView::rebuild(Detail detail)
{
    if (!m_document.isOpen() || !isVisible()) {
        return;
    }
    if (detail == Detail::Moving) {
        m_coarseCamera = m_camera;
        m_stillness.start();
    }
    const JobRunner::Work work = [this, detail, picture = m_document.picture(), appearance = m_view.appearance(),
                                  camera = m_camera, isSwiped = isSwiping()](const Progress&) {
        const auto other =
            isSwiped ? buildSceneModel(otherChartOf(picture), appearance, camera, detail, m_meshes) : nullptr;
        return [this, detail, other, model = buildSceneModel(picture, appearance, camera, detail, m_meshes)] {
            m_other = other;
            m_fine = detail == Detail::Still && !m_stillness.isActive() ? model : nullptr;
            if (detail == Detail::Moving) {
                m_coarse = model;
            }
            m_needsDrawing = true;
            update();
        };
    };
    if (detail == Detail::Moving) {
        m_runner.runNext(work);
    } else {
        m_runner.append(work);
    }
}

std::optional<double> SceneView::seabedAt(Point point) const
{
    const Mesh& mesh = *surface().mesh;
    if (const auto position =
            mesh.locate(point, m_lastTriangle < mesh.triangles().size() ? m_lastTriangle : noTriangle)) {
        m_lastTriangle = position->triangle;
        return valueAt(mesh, surface().depths, *position);
    }
    const Surface* around = surroundingsOf(m_document.picture().compilation);
    return around != nullptr ? around->depthAt(point) : std::nullopt;
}

std::optional<QPointF> SceneView::toPixel(Point point) const
{
    return m_camera.toPixel(point, seabedAt(point).value_or(m_camera.focusDepthMetres));
}

Point SceneView::toMap(QPointF pixel) const
{
    // The committed surface, or a preview would move the ground under the mouse that steers it.
    const Compilation& committed = m_document.committed().compilation;
    const DepthBands::Table& range = committed.chart->isobaths.bands.table();
    return m_camera.pick(pixel, shownSurface(committed), range.leastMetres, range.greatestMetres)
        .value_or(m_camera.onFocusLevel(pixel));
}

void SceneView::dragView(QPointF from, QPointF to, Qt::MouseButton button)
{
    constexpr double degreesPerPixel = 0.35;
    if (button == Qt::LeftButton) {
        setAngles(m_camera.headingDegrees + (to.x() - from.x()) * degreesPerPixel,
                  m_camera.pitchDegrees + (to.y() - from.y()) * degreesPerPixel);
        return;
    }
    const QPointF centre = QRectF(rect()).center();
    lookAt(m_camera.onFocusLevel(centre + from - to), metresPerPixel());
    Q_EMIT navigated();
}

void SceneView::zoomAt(QPointF pixel, double factor)
{
    const Box bounds = surface().mesh->bounds();
    const double span = std::clamp(m_camera.spanMetres / factor, m_document.settings().scale.metres(1),
                                   std::max(m_camera.spanMetres, 20 * distance(bounds.min, bounds.max)));
    lookAt(lerp(toMap(pixel), m_camera.focus, span / m_camera.spanMetres), span / m_camera.sizePixels.height());
    Q_EMIT navigated();
}

void SceneView::resizeEvent(QResizeEvent* /*event*/)
{
    const double perPixel = metresPerPixel();
    m_camera.sizePixels = size();

    m_needsDrawing = true;
    lookAt(m_camera.focus, perPixel);
    Q_EMIT resized();
}

void SceneView::showEvent(QShowEvent* /*event*/)
{

    m_needsDrawing = true;
    rebuild(Detail::Moving);
}

void SceneView::paintEvent(QPaintEvent* /*event*/)
{
    if (std::exchange(m_needsDrawing, false) || m_frame.devicePixelRatio() != devicePixelRatioF()) {
        const QColor background = Palette::of(m_view.appearance().lighting).noData;
        m_frame = m_scene->draw((m_fine ? m_fine : m_coarse).get(), m_camera, background, devicePixelRatioF());
        m_otherFrame = m_other ? m_scene->draw(m_other.get(), m_camera, background, devicePixelRatioF()) : QImage();
        labelFrame();
    }
    QPainter painter(this);
    painter.drawImage(0, 0, m_frame);
    if (!m_document.isOpen()) {
        return;
    }
    drawDangers(painter, m_document.picture().compilation);
    if (isSwiping() && !m_otherFrame.isNull()) {
        const int split = qRound(m_view.swipe().share * width());
        painter.setClipRect(0, 0, split, height());
        painter.drawImage(0, 0, m_otherFrame);
        drawDangers(painter, otherChartOf(m_document.picture()).compilation);
        painter.setClipping(false);
        painter.fillRect(split - 1, 0, 2, height(), Palette::of(m_view.appearance().lighting).ink);
        drawSwipeNames(painter, m_document, m_view, split);
    }
    drawOverlays(painter);
}

void SceneView::drawDangers(QPainter& painter, const Compilation& shown) const
{
    const Palette& colours = Palette::of(m_view.appearance().lighting);
    const double pixelsPerMm = std::min(shownScale(shown).metres(1) / metresPerPixel(), 1.25 * physicalDpiX() / 25.4);
    DangerPainter symbols(painter, colours, shown.draft.project.settings.safetyContourMetres, pixelsPerMm);
    for (const Danger* danger : gravestLast(shownDangers(shown))) {
        const Point place = danger->footprint.anchor();
        const double seabed = seabedAt(place).value_or(danger->depthMetres.value_or(0));
        const auto foot = m_camera.toPixel(place, seabed);
        const auto top = m_camera.toPixel(place, std::min(seabed, danger->depthMetres.value_or(seabed)));
        if (!foot || !top || !rect().adjusted(-50, -50, 50, 50).contains(top->toPoint())) {
            continue;
        }
        for (const Polyline& run :
             pixelsPerMm >= leastLegiblePixelsPerMm ? std::span(danger->footprint.runs) : std::span<const Polyline>()) {
            drawLine(
                painter, {run, colours.ink, Qt::DotLine}, [this](Point point) { return toPixel(point); },
                metresPerPixel());
        }
        // It stands at its least depth, on a stem from the seabed.
        painter.setPen(QPen(colours.ink, 1));
        painter.drawLine(*foot, *top);
        symbols.draw(*danger, *top);
    }
}

void SceneView::labelFrame()
{
    if (!m_document.isOpen() || m_frame.isNull()) {
        return;
    }
    QPainter painter(&m_frame);
    painter.setFont(font());
    const Appearance& appearance = m_view.appearance();
    if (appearance.shows(Layer::Soundings)) {
        drawSceneFigures(painter, m_document.picture().compilation, m_camera, appearance.lighting);
    }
    if (!appearance.shows(Layer::Change)) {
        drawDepthLegend(painter, m_document.picture().compilation, m_camera, appearance.lighting);
    }
}

void SceneView::drawOverlays(QPainter& painter) const
{
    drawOverlay(
        painter, m_document, m_view, [this](Point point) { return toPixel(point); }, metresPerPixel(), !underMouse());
    const QColor ink = Palette::of(m_view.appearance().lighting).ink;
    if (!m_chartBounds.isEmpty()) {
        drawLine(
            painter,
            {polygonOf(m_chartBounds).rings.front(), QColor(ink.red(), ink.green(), ink.blue(), 110), Qt::DotLine},
            [this](Point point) { return m_camera.toPixel(point, m_camera.focusDepthMetres); }, 10 * metresPerPixel());
    }
    painter.translate(width() - 28, 30);
    painter.rotate(-m_camera.headingDegrees);
    painter.setPen(ink);
    painter.setBrush(ink);
    painter.drawPolygon(QPolygonF({{0, -8}, {5, 12}, {0, 8}, {-5, 12}}));
    painter.drawText(QRectF(-10, -26, 20, 18), Qt::AlignCenter, tr("N", "north"));
}

} // namespace leadline
