#include "render/chart/Backdrop.h"

namespace leadline {

Backdrop::Backdrop(const GeoPicture& picture) : m_bounds(picture.bounds)
{
    constexpr int coarsestPixels = 128;
    m_levels.push_back(QImage(picture.bytes.data(), picture.width, picture.height, QImage::Format_RGBA8888)
                           .convertToFormat(QImage::Format_ARGB32_Premultiplied));
    while (std::min(m_levels.back().width(), m_levels.back().height()) > coarsestPixels) {
        m_levels.push_back(
            m_levels.back().scaled(m_levels.back().size() / 2, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }
}

void Backdrop::draw(QPainter& painter, const Viewport& viewport, double opacity) const
{
    const QRectF whole = viewport.toPixels(m_bounds);
    const QRectF seen = whole.intersected({{}, viewport.sizePixels});
    if (seen.isEmpty()) {
        return;
    }
    const double wantedPixels = whole.width() * painter.device()->devicePixelRatioF();
    const auto tooCoarse = std::find_if(m_levels.begin() + 1, m_levels.end(),
                                        [&](const QImage& level) { return level.width() < wantedPixels; });
    const QImage& image = *std::prev(tooCoarse);
    const QTransform toImage = QTransform::fromScale(image.width() / whole.width(), image.height() / whole.height());
    painter.save();
    painter.setOpacity(opacity);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(seen, image, toImage.mapRect(seen.translated(-whole.topLeft())));
    painter.restore();
}

} // namespace leadline
