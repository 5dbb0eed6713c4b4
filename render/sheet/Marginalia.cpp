#include "render/sheet/Marginalia.h"

#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "render/chart/ChartPainter.h"
#include "render/sheet/Paper.h"

#include <QPainterPath>

#include <set>

namespace leadline {
namespace {

constexpr double diceWidthMm = 1.1;

/// Where the lines that run across a side meet it, in dots along it.
std::vector<double> crossingsOfSide(const Viewport& viewport, std::span<const GraticuleLine> graticule, bool isLevel,
                                    double sideAt)
{
    std::vector<double> crossings;
    for (const GraticuleLine& line : graticule) {
        for (const Point end : {line.points.front(), line.points.back()}) {
            const QPointF at = viewport.toPixel(end);
            if (line.runsNorth == isLevel && std::abs((isLevel ? at.y() : at.x()) - sideAt) < 1) {
                crossings.push_back(isLevel ? at.x() : at.y());
            }
        }
    }
    std::ranges::sort(crossings);
    return crossings;
}

/// The dark divisions of a side, from its start. Beyond the outer lines they go on at the same size.
std::vector<std::pair<double, double>> diceBetween(std::vector<double> crossings, double lengthDots)
{
    constexpr int divisions = 10;
    if (crossings.size() < 2 || crossings[1] - crossings[0] < dotsPerMm ||
        crossings.back() - crossings.rbegin()[1] < dotsPerMm) {
        return {};
    }
    while (crossings.front() > 0) {
        crossings.insert(crossings.begin(), 2 * crossings[0] - crossings[1]);
    }
    while (crossings.back() < lengthDots) {
        crossings.push_back(2 * crossings.back() - crossings.rbegin()[1]);
    }
    std::vector<std::pair<double, double>> dice;
    for (std::size_t i = 1; i < crossings.size(); ++i) {
        const auto at = [&](int division) {
            return std::clamp(std::lerp(crossings[i - 1], crossings[i], static_cast<double>(division) / divisions), 0.0,
                              lengthDots);
        };
        for (int division = 0; division < divisions; division += 2) {
            if (at(division) < at(division + 1)) {
                dice.emplace_back(at(division), at(division + 1));
            }
        }
    }
    return dice;
}

struct ZoneLook {
    const char* letter;
    QRgb colour;
};

ZoneLook lookOf(Confidence confidence)
{
    constexpr std::array looks{ZoneLook{"A1", 0x7FC08C}, ZoneLook{"A2", 0xB5DBA4}, ZoneLook{"B", 0xEFEBA8},
                               ZoneLook{"C", 0xF5C98F},  ZoneLook{"D", 0xE89C8C},  ZoneLook{"U", 0xC4CFDD}};
    return looks[std::min(static_cast<std::size_t>(confidence) - 1, looks.size() - 1)];
}

} // namespace

void paintGraduatedBorder(QPainter& painter, const Viewport& viewport, std::span<const GraticuleLine> graticule)
{
    const QRectF frame({}, viewport.sizePixels);
    const double width = diceWidthMm * dotsPerMm;
    for (const bool isLevel : {true, false}) {
        for (const double sideAt : {0.0, isLevel ? frame.height() : frame.width()}) {
            const double across = sideAt == 0 ? -width : sideAt;
            for (const auto& [from, to] : diceBetween(crossingsOfSide(viewport, graticule, isLevel, sideAt),
                                                      isLevel ? frame.width() : frame.height())) {
                painter.fillRect(isLevel ? QRectF(from, across, to - from, width)
                                         : QRectF(across, from, width, to - from),
                                 QColor(40, 40, 40));
            }
        }
    }
    painter.setBrush(Qt::NoBrush);
    for (const auto& [outMm, widthMm] : {std::pair(0.0, 0.15), {diceWidthMm, 0.15}, {borderWidthMm - 0.4, 0.8}}) {
        const double out = outMm * dotsPerMm;
        painter.setPen(QPen(Qt::black, widthMm * dotsPerMm, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
        painter.drawRect(frame.adjusted(-out, -out, out, out));
    }
}

void paintConfidenceDiagram(QPainter& painter, const QRectF& box, const ChartLayers& layers, const Polygons& charted,
                            const Box& ground)
{
    constexpr double keyWidth = 11 * dotsPerMm;
    constexpr double lineHeight = 3.6 * dotsPerMm;
    painter.setPen(Qt::black);
    painter.setFont(paperFont(2.2, true));
    painter.drawText(QRectF(box.topLeft(), QSizeF(box.width(), lineHeight)),
                     Qt::AlignRight | Qt::AlignTop | Qt::TextDontClip, Text::tr("Zones of confidence"));
    const QSizeF room = box.size() - QSizeF(keyWidth, lineHeight);
    const double metresPerDot = std::max(ground.width() / room.width(), ground.height() / room.height());
    const Viewport viewport{ground.centre(), metresPerDot, QSizeF(ground.width(), ground.height()) / metresPerDot};
    const QRectF map({}, viewport.sizePixels);
    painter.save();
    painter.translate(box.right() - keyWidth - map.width(), box.top() + lineHeight);

    // Cut by hand, since SVG has no clipping.
    const Shape page(polygonOf(ground));
    const auto fill = [&](const Polygon& polygon, const QColor& colour) {
        QPainterPath path;
        if (boundsOf(polygon.rings.front()).intersects(ground)) {
            for (const Ring& ring : ringsOf(Shape(polygon).madeValid().intersected(page).polygons())) {
                path.addPolygon(toPixels(ring, viewport));
            }
            painter.fillPath(path, colour);
        }
        return !path.isEmpty();
    };
    std::vector<ConfidenceZone> zones = layers.zones;
    for (const Polygon& polygon : layers.zones.empty() ? std::span(charted) : std::span<const Polygon>()) {
        zones.push_back({polygon});
    }
    std::set<Confidence> shown;
    for (const ConfidenceZone& zone : zones) {
        if (fill(zone.polygon, lookOf(zone.confidence).colour)) {
            shown.insert(zone.confidence);
        }
    }
    for (const Polygon& land : layers.land) {
        fill(land, paperChartPalette().land);
    }
    painter.setPen(QPen(Qt::black, 0.15 * dotsPerMm));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(map);
    painter.setFont(paperFont(2.2));
    QRectF swatch(map.right() + 2 * dotsPerMm, 0, 3.5 * dotsPerMm, 2.4 * dotsPerMm);
    for (const Confidence confidence : shown) {
        painter.setBrush(QColor(lookOf(confidence).colour));
        painter.drawRect(swatch);
        painter.drawText(swatch.translated(4.5 * dotsPerMm, 0), Qt::AlignLeft | Qt::AlignVCenter | Qt::TextDontClip,
                         lookOf(confidence).letter);
        swatch.translate(0, lineHeight);
    }
    painter.restore();
}

} // namespace leadline
