#pragma once

#include "render/scene/Scene.h"
#include "ui/views/MapInput.h"

#include <QTimer>
#include <QWidget>

namespace leadline {

/// The 3D seabed. While anything moves it draws a coarse model, and a fine one once all is still.
class SceneView : public QWidget, public Navigable {
    Q_OBJECT

public:
    SceneView(std::unique_ptr<Scene> scene, Document& document, ViewState& view, QWidget* parent = nullptr);

    MapInput& input() { return m_input; }
    const Camera& camera() const { return m_camera; }
    void lookAt(Point focus, double metresPerPixel);
    /// Brings all of it into the picture, without turning.
    void fitGround(const Box& ground);
    void setAngles(double headingDegrees, double pitchDegrees);
    void setExaggeration(double factor);
    /// Outlines the ground that the chart shows.
    void setChartBounds(const Box& bounds);
    /// Where a place on the seabed is drawn.
    std::optional<QPointF> toPixel(Point point) const;
    bool isDrawing() const { return m_runner.isBusy() || m_stillness.isActive(); }

    Point toMap(QPointF pixel) const override;
    double metresPerPixel() const override { return m_camera.metresPerPixel(); }
    void dragView(QPointF from, QPointF to, Qt::MouseButton button) override;
    void zoomAt(QPointF pixel, double factor) override;

Q_SIGNALS:
    void cameraChanged();
    void resized();
    /// The user panned or zoomed here.
    void navigated();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void fitToDocument();
    void moved();
    void rebuild(Detail detail);
    void labelFrame();
    void drawOverlays(QPainter& painter) const;
    const Surface& surface() const { return shownSurface(m_document.picture().compilation); }
    std::optional<double> seabedAt(Point point) const;
    void drawDangers(QPainter& painter, const Compilation& shown) const;
    /// Only the swipe between two charts is shown here.
    bool isSwiping() const { return m_view.swipe().before == Swipe::Before::OtherChart; }

    Document& m_document;
    ViewState& m_view;
    MapInput m_input;
    Camera m_camera;
    Box m_chartBounds;
    std::unique_ptr<Scene> m_scene;
    std::shared_ptr<const SceneModel> m_coarse;
    std::shared_ptr<const SceneModel> m_fine;
    /// Of the other chart, while swiping.
    std::shared_ptr<const SceneModel> m_other;
    QImage m_otherFrame;
    Camera m_coarseCamera;
    bool m_needsDrawing = true;
    QImage m_frame; // Kept, so that a moving cursor or mark does not cost a 3D frame.
    QTimer m_stillness;
    /// Overlays are projected point by point along their lines.
    mutable TriangleId m_lastTriangle = noTriangle;
    CoarseMeshes m_meshes; // Only for the runner.
    JobRunner m_runner;
};

} // namespace leadline
