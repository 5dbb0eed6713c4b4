#include "ui/views/ChartView.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "render/chart/ChartPainter.h"
#include "ui/views/Overlay.h"
#include "ui/views/Surroundings.h"

namespace leadline {

ChartView::ChartView(Document& document, ViewState& view, QWidget* parent)
    : QWidget(parent), m_document(document), m_view(view), m_input(*this, *this, document, view),
      m_divider(new SwipeDivider(view, *this))
{
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(200, 150);
    setAccessibleName(tr("Chart"));
    document.own(m_runner);
    connect(&document, &Document::opened, this, [this] {
        m_frame = {};
        m_view.setSwipe({});
        // An existing chart may be far larger than the survey that it is checked against.
        const Compilation& shown = m_document.picture().compilation;
        keepShowing(shown.draft.measured() ? shown.chart->coverage->outline.bounds() : shownBounds(shown));
    });
    connect(&document, &Document::pictureChanged, this, &ChartView::requestFrame);
    connect(&view, &ViewState::appearanceChanged, this, &ChartView::requestFrame);
    connect(&view, &ViewState::surroundingsChanged, this, &ChartView::requestFrame);
    connect(&view, &ViewState::swipeChanged, this, &ChartView::followSwipe);
    connect(&view, &ViewState::marksChanged, this, qOverload<>(&QWidget::update));
    connect(&view, &ViewState::cursorMoved, this, [this] {
        if (!underMouse()) {
            update();
        }
    });
    connect(&view, &ViewState::zoomRequested, this, &ChartView::zoomTo);
}

void ChartView::setViewport(Point centre, double metresPerPixel)
{
    const Chart& chart = *m_document.picture().compilation.chart;
    Box bounds = chart.coverage->outline.bounds();
    bounds.add(shownBounds(m_document.picture().compilation));
    const double widest = std::max(std::max(bounds.width(), bounds.height()) / 50, chart.scale.metres(1));
    m_viewport = {centre, std::clamp(metresPerPixel, std::min(chart.scale.metres(0.001), widest), widest), size()};
    m_fitted = {};
    requestFrame();
    Q_EMIT viewportChanged();
}

void ChartView::zoomTo(const Box& box)
{
    setViewport(box.centre(), Viewport::fitting(box, size()).metresPerPixel);
}

void ChartView::zoomToAll()
{
    keepShowing(shownBounds(m_document.picture().compilation));
}

void ChartView::keepShowing(const Box& box)
{
    zoomTo(box);
    m_fitted = box;
    Q_EMIT viewportChanged();
}

double ChartView::truePixelsPerMm() const
{
    return physicalDpiX() / 25.4;
}

void ChartView::zoomToTrueScale()
{
    setViewport(m_viewport.centre, shownScale(m_document.picture().compilation).metres(1) / truePixelsPerMm());
}

ChartScale ChartView::screenScale() const
{
    return {1000 * m_viewport.metresPerPixel * truePixelsPerMm()};
}

void ChartView::setFootprint(Ring footprint)
{
    m_footprint = std::move(footprint);
    update();
}

void ChartView::dragView(QPointF from, QPointF to, Qt::MouseButton /*button*/)
{
    setViewport(m_viewport.centre + (toMap(from) - toMap(to)), m_viewport.metresPerPixel);
}

void ChartView::zoomAt(QPointF pixel, double factor)
{
    setViewport(lerp(toMap(pixel), m_viewport.centre, 1 / factor), m_viewport.metresPerPixel / factor);
}

void ChartView::resizeEvent(QResizeEvent* /*event*/)
{
    m_divider->place();
    if (m_document.isOpen() && !m_fitted.isEmpty()) {
        keepShowing(std::exchange(m_fitted, {}));
    } else if (m_document.isOpen()) {
        setViewport(m_viewport.centre, m_viewport.metresPerPixel);
    }
}

void ChartView::requestFrame()
{
    if (!m_document.isOpen()) {
        return;
    }
    update();
    m_runner.runNext([this, picture = m_document.picture(), appearance = m_view.appearance(), viewport = m_viewport,
                      ratio = devicePixelRatioF(), pixelsPerMm = truePixelsPerMm(), before = m_before,
                      kept = m_keptPicture, around = m_view.surroundings()](const Progress&) {
        QImage beforeFrame;
        if (before != Swipe::Before::Nothing) {
            const Picture earlier = before == Swipe::Before::Measured ? m_renderer.asMeasured(picture)
                                    : before == Swipe::Before::Kept   ? kept
                                                                      : otherChartOf(picture);
            beforeFrame = m_renderer.render(earlier, appearance, viewport, ratio, pixelsPerMm);
        }
        QImage frame = m_renderer.render(picture, appearance, viewport, ratio, pixelsPerMm);
        if (around) {
            around->drawOver(frame, picture, viewport, appearance, pixelsPerMm);
        }
        return [this, viewport, beforeFrame, frame] {
            m_frame = frame;
            m_beforeFrame = beforeFrame;
            m_frameViewport = viewport;
            update();
        };
    });
}

void ChartView::followSwipe()
{
    if (std::exchange(m_before, m_view.swipe().before) != m_before) {
        m_keptPicture = m_before == Swipe::Before::Kept ? m_document.committed() : Picture{};
        m_beforeFrame = {};
        requestFrame();
    }
    update();
}

QRect ChartView::drawBefore(QPainter& painter, const QRectF& target) const
{
    if (m_beforeFrame.isNull() || m_before == Swipe::Before::Nothing) {
        return rect();
    }
    const int split = qRound(m_view.swipe().share * width());
    painter.setClipRect(0, 0, split, height());
    painter.drawImage(target, m_beforeFrame);
    painter.setClipping(false);

    drawSwipeNames(painter, m_document, m_view, split);
    return rect().adjusted(split, 0, 0, 0);
}

void ChartView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const Palette& colours = Palette::of(m_view.appearance().lighting);
    if (m_frame.isNull() || m_frameViewport != m_viewport) {
        painter.fillRect(rect(), colours.noData);
    }
    if (m_frame.isNull()) {
        return;
    }
    const QRectF target =
        m_frameViewport == m_viewport ? QRectF(rect()) : m_viewport.toPixels(m_frameViewport.bounds());
    painter.drawImage(target, m_frame);
    const QRect present = drawBefore(painter, target);

    const Projection project = [this](Point point) { return m_viewport.toPixel(point); };
    // In 2D a straight line stays straight, so it needs few points.
    const double coarse = 10 * m_viewport.metresPerPixel;
    drawOverlay(painter, m_document, m_view, project, coarse, !underMouse(), present);
    drawLine(painter,
             {m_footprint, QColor(colours.ink.red(), colours.ink.green(), colours.ink.blue(), 110), Qt::DotLine},
             project, coarse);
    ChartPainter(painter, m_viewport, m_view.appearance().lighting).drawScaleBar();
    if (m_view.appearance().shows(Layer::Lift)) {
        drawLiftLegend(painter);
    }
}

void ChartView::drawLiftLegend(QPainter& painter) const
{
    const Palette& colours = Palette::of(m_view.appearance().lighting);
    const QString title = tr("Shoaler than measured");
    const double unit = fontMetrics().height();
    const double barWidth = std::max<double>(9 * unit, fontMetrics().horizontalAdvance(title));
    const QRectF bar(width() - barWidth - unit, 1.9 * unit, barWidth, 0.7 * unit);
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    for (int stop = 0; stop <= 8; ++stop) {
        gradient.setColorAt(stop / 8.0, liftColour(stop / 8.0));
    }
    painter.fillRect(bar.adjusted(-unit / 2, -1.4 * unit, unit / 2, 1.3 * unit), colours.deep);
    painter.fillRect(bar, gradient);
    painter.setPen(colours.ink);
    painter.drawText(bar.adjusted(0, -1.2 * unit, 0, 0), Qt::AlignLeft | Qt::AlignTop, title);
    const QRectF below = bar.adjusted(0, 0, 0, 1.1 * unit);
    painter.drawText(below, Qt::AlignLeft | Qt::AlignBottom, "0");
    painter.drawText(below, Qt::AlignRight | Qt::AlignBottom,
                     tr("%1 m or more").arg(localNumber(m_view.appearance().fullLiftMetres)));
}

} // namespace leadline
