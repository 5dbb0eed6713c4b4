#include "ui/series/IndexView.h"

#include <QMouseEvent>
#include <QPainter>

namespace leadline {

IndexView::IndexView(const SeriesState& state) : m_state(state)
{
    setObjectName("series.map");
    setAccessibleName(tr("Map of the cells"));
    setMinimumSize(240, 200);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void IndexView::showGrid(std::size_t grid)
{
    m_grid = grid;
    m_layout.reset();
    Box bounds;
    if (m_state.plan) {
        m_layout.emplace(*m_state.plan);
        for (const series::PlannedCell& cell : m_state.plan->cells()) {
            bounds.add(cell.grid == grid ? m_layout->placeOf(cell.box) : Box{});
        }
    }
    if (std::exchange(m_fitted, bounds) != bounds) {
        fit();
    }
    update();
}

void IndexView::select(std::optional<series::CellIndex> cell)
{
    m_selected = cell;
    if (cell && m_layout && !QRectF(rect()).intersects(pixelsOf(*cell))) {
        m_viewport.centre = m_viewport.toMap(pixelsOf(*cell).center());
    }
    update();
}

void IndexView::fit()
{
    if (!m_fitted.isEmpty()) {
        m_viewport = Viewport::fitting(m_fitted, size());
    }
}

QRectF IndexView::pixelsOf(series::CellIndex cell) const
{
    return m_viewport.toPixels(m_layout->placeOf(m_state.plan->cells()[cell].box));
}

void IndexView::drawCell(QPainter& painter, series::CellIndex cell) const
{
    const series::PlannedCell& own = m_state.plan->cells()[cell];
    const series::CellStatus& status = m_state.cells[cell];
    const QRect box = pixelsOf(cell).toAlignedRect().adjusted(0, 0, -1, -1);
    const QColor colour(colourOf(status.state));
    const bool isLarge = box.width() > 24;
    painter.fillRect(box, isLarge ? QColor(Qt::white) : colour);
    for (const Box& strip : isLarge ? m_layout->soundedPartsOf(own) : std::vector<Box>{}) {
        painter.fillRect(m_viewport.toPixels(strip).toAlignedRect(), colour);
    }
    painter.setPen(QColor(60, 60, 60));
    if (box.width() > 5) {
        painter.drawRect(box);
    }
    QStringList lines{own.name, nameOf(status.state)};
    if (const std::size_t findings = status.findings[0] + status.findings[1]; findings > 0) {
        lines << tr("Findings: %1").arg(findings);
    }
    // What does not fit is left out, the name before the state.
    lines.removeIf([&](const QString& line) { return fontMetrics().horizontalAdvance(line) > box.width() - 4; });
    painter.setPen(Qt::black);
    painter.drawText(box, Qt::AlignCenter, lines.mid(0, box.height() / fontMetrics().lineSpacing()).join('\n'));
}

void IndexView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (!m_layout) {
        painter.drawText(rect().adjusted(20, 20, -20, -20), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("Choose a folder, a survey and the scales. Plan then shows the cells."));
        return;
    }
    for (series::CellIndex cell = 0; cell < m_state.cells.size(); ++cell) {
        if (m_state.plan->cells()[cell].grid == m_grid && pixelsOf(cell).intersects(rect())) {
            drawCell(painter, cell);
        }
    }
    if (m_selected && *m_selected < m_state.cells.size()) {
        painter.setPen(QPen(palette().highlight(), 3, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.drawRect(pixelsOf(*m_selected));
    }
}

std::optional<series::CellIndex> IndexView::cellAt(QPointF pixel) const
{
    for (series::CellIndex cell = 0; m_layout && cell < m_state.cells.size(); ++cell) {
        if (m_state.plan->cells()[cell].grid == m_grid && pixelsOf(cell).contains(pixel)) {
            return cell;
        }
    }
    return std::nullopt;
}

void IndexView::resizeEvent(QResizeEvent* /*event*/)
{
    fit();
}

void IndexView::mousePressEvent(QMouseEvent* event)
{
    m_lastPixel = event->position();
    if (const auto cell = cellAt(event->position()); cell && event->button() == Qt::LeftButton) {
        Q_EMIT clicked(*cell);
    }
}

void IndexView::mouseMoveEvent(QMouseEvent* event)
{
    const Point from = m_viewport.toMap(std::exchange(m_lastPixel, event->position()));
    m_viewport.centre = m_viewport.centre + (from - m_viewport.toMap(event->position()));
    update();
}

void IndexView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (cellAt(event->position())) {
        Q_EMIT activated();
    }
}

void IndexView::wheelEvent(QWheelEvent* event)
{
    if (m_fitted.isEmpty()) {
        return;
    }
    const double factor = std::pow(1.25, event->angleDelta().y() / 120.0);
    const double widest = Viewport::fitting(m_fitted, size()).metresPerPixel;
    if (m_viewport.metresPerPixel / factor >= widest) {
        fit();
    } else if (m_viewport.metresPerPixel / factor > widest / 5000) {
        m_viewport.centre = lerp(m_viewport.toMap(event->position()), m_viewport.centre, 1 / factor);
        m_viewport.metresPerPixel /= factor;
    }
    update();
}

} // namespace leadline
