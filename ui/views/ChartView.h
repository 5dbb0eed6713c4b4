#pragma once

#include "ui/views/MapInput.h"
#include "ui/views/SwipeDivider.h"

namespace leadline {

/// The 2D chart. Frames are drawn off the GUI thread; until the next one is ready, the last is moved and stretched.
class ChartView : public QWidget, public Navigable {
    Q_OBJECT

public:
    ChartView(Document& document, ViewState& view, QWidget* parent = nullptr);

    MapInput& input() { return m_input; }
    const Viewport& viewport() const { return m_viewport; }
    void setViewport(Point centre, double metresPerPixel);
    void zoomTo(const Box& box);
    void zoomToAll();
    /// The ground that the view keeps fitting until the user moves it. Empty after that.
    const Box& fitted() const { return m_fitted; }
    /// A millimetre of chart on a millimetre of screen.
    void zoomToTrueScale();
    /// The scale at which the screen shows the ground.
    ChartScale screenScale() const;
    double truePixelsPerMm() const;
    /// Outlines the ground that the 3D view shows.
    void setFootprint(Ring footprint);
    bool isDrawing() const { return m_runner.isBusy(); }

    Point toMap(QPointF pixel) const override { return m_viewport.toMap(pixel); }
    double metresPerPixel() const override { return m_viewport.metresPerPixel; }
    void dragView(QPointF from, QPointF to, Qt::MouseButton button) override;
    void zoomAt(QPointF pixel, double factor) override;

Q_SIGNALS:
    void viewportChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void requestFrame();
    void keepShowing(const Box& box);
    void followSwipe();
    /// @returns The part of the view that shows the chart as it is now.
    QRect drawBefore(QPainter& painter, const QRectF& target) const;

    void drawLiftLegend(QPainter& painter) const;

    Document& m_document;
    ViewState& m_view;
    MapInput m_input;
    Viewport m_viewport{{}, 1, {1, 1}};
    /// What stays fitted to the view when that changes size. Empty once the user has moved it.
    Box m_fitted;
    Ring m_footprint;
    QImage m_frame;
    Viewport m_frameViewport;
    SwipeDivider* m_divider;
    Swipe::Before m_before = Swipe::Before::Nothing;
    Picture m_keptPicture;
    QImage m_beforeFrame;
    FrameRenderer m_renderer; // Used by the runner's jobs alone.
    JobRunner m_runner;
};

} // namespace leadline
