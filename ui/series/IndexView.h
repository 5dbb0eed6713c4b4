#pragma once

#include "core/series/IndexMap.h"
#include "render/chart/Viewport.h"
#include "ui/series/SeriesState.h"

#include <QWidget>

namespace leadline {

/// The cells of one scale over the ground that was sounded, in the colours of their states. The list beside it does
/// the same by keyboard.
class IndexView : public QWidget {
    Q_OBJECT

public:
    /// The state must outlive it.
    explicit IndexView(const SeriesState& state);

    /// After the state has changed.
    void showGrid(std::size_t grid);
    void select(std::optional<series::CellIndex> cell);
    QRectF pixelsOf(series::CellIndex cell) const;
    QSize sizeHint() const override { return {460, 420}; }

Q_SIGNALS:
    void clicked(leadline::series::CellIndex cell);
    void activated();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void fit();
    void drawCell(QPainter& painter, series::CellIndex cell) const;
    std::optional<series::CellIndex> cellAt(QPointF pixel) const;

    const SeriesState& m_state;
    std::optional<series::IndexLayout> m_layout;
    std::size_t m_grid = 0;
    std::optional<series::CellIndex> m_selected;
    Box m_fitted;
    /// Its metres are degrees.
    Viewport m_viewport{{}, 1, {1, 1}};
    QPointF m_lastPixel;
};

} // namespace leadline
