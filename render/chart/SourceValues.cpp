#include "render/chart/SourceValues.h"

#include "core/base/LocalNumber.h"

#include <map>

namespace leadline {

std::vector<SourceValue> sourceValuesIn(const Survey& survey, const Viewport& viewport, QSizeF labelPixels)
{
    constexpr double mostSoundingsInALabel = 400;
    const Point room = Point{labelPixels.width(), labelPixels.height()} * viewport.metresPerPixel;
    if (room.x * room.y > mostSoundingsInALabel * std::pow(survey.coverage.spacingMetres, 2)) {
        return {};
    }
    // The cells are fixed to the map, so that the same values stay as the view moves.
    using Square = std::pair<std::int64_t, std::int64_t>;
    const auto cellOf = [&](Point place, double parts) {
        return Square{std::floor(parts * place.x / room.x), std::floor(parts * place.y / room.y)};
    };
    const Box bounds = viewport.bounds().grown(room.x);
    std::map<Square, SourceValue> shoalest;
    survey.forEachPart(bounds, {}, [&](const Soundings& part) {
        part.forEachIn(bounds, [&](SoundingId id) {
            const SourceValue value{part.positions()[id], part.depths()[id]};
            SourceValue& kept = shoalest.try_emplace(cellOf(value.position, 2), value).first->second;
            kept = value.depthMetres < kept.depthMetres ? value : kept;
        });
    });
    std::vector<SourceValue> values;
    values.reserve(shoalest.size());
    for (const auto& [cell, value] : shoalest) {
        values.push_back(value);
    }
    std::ranges::stable_sort(values, {}, &SourceValue::depthMetres);
    std::map<Square, Point> labelled;
    std::vector<SourceValue> chosen;
    for (const SourceValue& value : values) {
        const Square cell = cellOf(value.position, 1);
        bool hasRoom = true;
        for (int around = 0; around < 9 && hasRoom; ++around) {
            const auto other = labelled.find({cell.first + around % 3 - 1, cell.second + around / 3 - 1});
            hasRoom = other == labelled.end() || std::abs(other->second.x - value.position.x) >= room.x ||
                      std::abs(other->second.y - value.position.y) >= room.y;
        }
        if (hasRoom) {
            labelled[cell] = value.position;
            chosen.push_back(value);
        }
    }
    return chosen;
}

void drawSourceValues(QPainter& painter, const Survey& survey, const Viewport& viewport, const QColor& colour)
{
    const QFontMetricsF metrics(painter.font(), painter.device());
    const double dot = metrics.height() / 8;
    const QSizeF label(metrics.horizontalAdvance(shortNumber(std::floor(survey.greatestDepthMetres())) + "0.000"),
                       1.4 * metrics.height());
    painter.setPen(colour);
    for (const SourceValue& value : sourceValuesIn(survey, viewport, label)) {
        const QPointF pixel = viewport.toPixel(value.position);
        painter.fillRect(QRectF(pixel - QPointF(dot, dot), QSizeF(2 * dot, 2 * dot)), colour);
        // A grid's 8.87 is stored as 8.869999.
        painter.drawText(pixel + QPointF(2 * dot, -dot), localNumber(std::floor(100 * value.depthMetres + 0.01) / 100));
    }
}

} // namespace leadline
