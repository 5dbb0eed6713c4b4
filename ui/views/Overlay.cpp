#include "ui/views/Overlay.h"

#include "core/update/UpdatedChart.h"

#include <QPixmapCache>

#include <unordered_set>

namespace leadline {
namespace {

using Symbol = Marks::Symbol;
constexpr double spriteRadius = 32;

/// White would dazzle an eye that is used to the dusk or night palette.
QColor haloFor(Lighting lighting)
{
    return isBright(lighting) ? QColor(255, 255, 255, 220) : QColor(0, 0, 0, 220);
}

QColor dimmedMark(const QColor& colour, Lighting lighting)
{
    return mixed(colour, Qt::black,
                 std::array{0.0, 0.2, 0.5}[static_cast<std::size_t>(std::min(lighting, Lighting::Night))]);
}

void strokeSymbol(QPainter& painter, Symbol symbol)
{
    switch (symbol) {
    case Symbol::Handle:
        painter.drawEllipse({}, 5.0, 5.0);
        break;
    case Symbol::Cross:
        painter.drawLines({QLineF(-3.5, -3.5, 3.5, 3.5), QLineF(-3.5, 3.5, 3.5, -3.5)});
        break;
    case Symbol::Diamond:
        painter.drawPolygon(QPolygonF({{0, -4}, {4, 0}, {0, 4}, {-4, 0}}));
        break;
    case Symbol::Caution:
        // Beside the place, which must stay in sight.
        painter.drawPolyline(QPolygonF({{5, -5}, {10, -10}, {24, -10}, {17, -23}, {10, -10}}));
        break;
    case Symbol::Circle:
        painter.drawEllipse({}, 14.0, 14.0);
        break;
    case Symbol::Sight:
        for (const QPointF corner : {QPointF(1, 1), QPointF(1, -1), QPointF(-1, 1), QPointF(-1, -1)}) {
            painter.drawPolyline(QPolygonF(
                {28 * corner - QPointF(10 * corner.x(), 0), 28 * corner, 28 * corner - QPointF(0, 10 * corner.y())}));
        }
        break;
    }
}

/// There may be thousands of each, and stroking is slow.
QPixmap spriteOf(Symbol symbol, const QColor& colour, double pixelRatio, bool isSmall, Lighting lighting)
{
    const QString key = QString("mark %1 %2 %3 %4 %5")
                            .arg(static_cast<int>(lighting))
                            .arg(static_cast<int>(symbol))
                            .arg(colour.rgba())
                            .arg(pixelRatio)
                            .arg(isSmall ? 1 : 0);
    QPixmap sprite;
    if (!QPixmapCache::find(key, &sprite)) {
        const double radius =
            symbol == Symbol::Sight || symbol == Symbol::Caution ? spriteRadius : spriteRadius / 2 + 1;
        const QColor ink = dimmedMark(colour, lighting);
        sprite = QPixmap((QSizeF(2, 2) * radius * pixelRatio).toSize());
        sprite.setDevicePixelRatio(pixelRatio);
        sprite.fill(Qt::transparent);
        QPainter painter(&sprite);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(radius, radius);
        const double size = isSmall ? 0.33 : 1;
        const double weight = isSmall ? 2 : 1;
        painter.scale(size, size);
        painter.setBrush(symbol == Symbol::Handle || symbol == Symbol::Diamond ? QBrush(ink) : QBrush());
        for (const QPen& pen : {QPen(haloFor(lighting), 3.6 * weight), QPen(ink.darker(115), 1.8 * weight)}) {
            painter.setPen(pen);
            strokeSymbol(painter, symbol);
        }
        painter.end();
        QPixmapCache::insert(key, sprite);
    }
    return sprite;
}

/// Draws symbols, but not one on top of another of its kind.
class SpotPainter {
public:
    SpotPainter(QPainter& painter, const Projection& project, Lighting lighting)
        : m_painter(painter), m_project(project), m_lighting(lighting), m_visible(painter.window())
    {
    }

    void draw(const Marks::Spot& spot, bool isSmall = false)
    {
        constexpr double apartPixels = 9;
        const auto pixel = m_project(spot.at);
        if (!pixel || !m_visible.contains(*pixel)) {
            return;
        }
        const QPoint cell = (*pixel / apartPixels).toPoint();
        if (m_taken.insert((std::int64_t{cell.y()} * 65'536 + cell.x()) * 8 + static_cast<int>(spot.symbol)).second ||
            spot.symbol == Symbol::Handle) {
            if (m_sprite.isNull() || spot.symbol != m_last.symbol || spot.colour != m_last.colour ||
                isSmall != m_lastWasSmall) {
                m_sprite =
                    spriteOf(spot.symbol, spot.colour, m_painter.device()->devicePixelRatioF(), isSmall, m_lighting);
                m_lastWasSmall = isSmall;
                m_last = spot;
            }
            m_painter.drawPixmap(*pixel - QRectF({}, m_sprite.deviceIndependentSize()).center(), m_sprite);
        }
    }

private:
    QPainter& m_painter;
    const Projection& m_project;
    Lighting m_lighting;
    QRectF m_visible;
    std::unordered_set<std::int64_t> m_taken;
    Marks::Spot m_last{};
    bool m_lastWasSmall = false;
    QPixmap m_sprite;
};

/// Whether there are so many marks, seen from so far, that symbols of full size would bury the chart.
bool wouldBuryChart(std::size_t marks, Point place, ChartScale scale, const Projection& project)
{
    constexpr std::size_t few = 30;
    constexpr double leastPixelsPerMm = 2.5;
    if (marks <= few) {
        return false;
    }
    const auto from = project(place);
    const auto to = project(place + Point{scale.metres(1), 0});
    return from && to && QLineF(*from, *to).length() < leastPixelsPerMm;
}

bool isOutOfSight(const Box& ground, const QRectF& view, const Projection& project)
{
    QPolygonF corners;
    const Polygon outline = polygonOf(ground);
    for (const Point corner : outline.rings.front()) {
        const auto pixel = project(corner);
        if (!pixel) {
            return false;
        }
        corners << *pixel;
    }
    return !corners.boundingRect().adjusted(-1, -1, 1, 1).intersects(view);
}

void drawFindings(SpotPainter& spots, const std::vector<Finding>& findings, bool isSmall)
{
    constexpr std::size_t mostOfOne = 20'000;
    for (auto finding = findings.rbegin(); finding != findings.rend(); ++finding) {
        if (finding->kind == FindingKind::UnsafeSoundings) {
            for (std::size_t i = 0; i < finding->places.size(); i += finding->places.size() / mostOfOne + 1) {
                spots.draw({finding->places[i], Symbol::Cross, QColor(225, 20, 50)});
            }
        } else if (finding->severity() == Severity::Hard) {
            spots.draw({finding->places.front(), Symbol::Circle, QColor(225, 20, 50)}, isSmall);
        } else if (finding->severity() == Severity::Warning) {
            spots.draw({finding->places.front(), Symbol::Caution,
                        finding->acceptedNote ? QColor(130, 140, 150) : QColor(240, 140, 0)},
                       isSmall);
        }
    }
}

void addUpdateMarks(Marks& marks, const Compilation& shown)
{
    const Palette& colours = Palette::of(Lighting::Day);
    const Polygons& drawn = shown.draft.project.settings.replacement;
    marks.addOutline(drawn, colours.magenta, Qt::DashDotLine);
    if (!shown.updated) {
        return;
    }
    // The outlines alone: a survey may have thousands of small holes.
    for (const Polygon& patch : drawn.empty() ? std::span(shown.updated->area) : std::span<const Polygon>()) {
        marks.lines.push_back({patch.rings.front(), colours.magenta, Qt::DotLine});
    }
    for (const ChartChange& change : shown.updated->changes) {
        if (change.kind == ChangeKind::CandidateDanger) {
            marks.spots.push_back({change.place, Symbol::Circle, colours.magenta});
        }
    }
}

} // namespace

void drawLine(QPainter& painter, const Marks::Line& line, const Projection& project, double metresPerPixel)
{
    constexpr std::size_t mostSegments = 4000;
    if (line.points.size() < 2) {
        return;
    }
    const double stepMetres = std::max(12 * metresPerPixel, lengthOf(line.points) / mostSegments);
    const QRectF near = QRectF(painter.window()).adjusted(-200, -200, 200, 200);
    if (isOutOfSight(boundsOf(line.points), near, project)) {
        return;
    }
    QPolygonF run;
    const auto flush = [&] {
        painter.setPen(QPen(line.colour, line.style == Qt::SolidLine ? 2 : 1.5, line.style, Qt::FlatCap));
        painter.drawPolyline(run);
        run.clear();
    };
    for (const Point point : subdivided(line.points, stepMetres)) {
        const auto pixel = project(point);
        if (pixel) {
            run << *pixel;
        }
        // A wide pen is slow on long lines and on those that reach far out of view.
        if (!pixel || !near.contains(*pixel) || run.size() > 64) {
            if (run.size() > 2 || (run.size() == 2 && (near.contains(run.front()) || near.contains(run.back())))) {
                flush();
            }
            run = pixel ? QPolygonF({*pixel}) : QPolygonF();
        }
    }
    flush();
}

void drawOverlay(QPainter& painter, const Document& document, const ViewState& view, const Projection& project,
                 double metresPerPixel, bool withCursor, std::optional<QRect> findingsWithin)
{
    painter.setRenderHint(QPainter::Antialiasing);
    const Compilation& shown = document.picture().compilation;
    Marks zones;
    zones.addOutline(protectedZones(shown.draft.project.steps), QColor(0, 135, 70), Qt::DashDotLine);
    zones.addOutline(shown.draft.project.settings.dredged, QColor(90, 100, 110), Qt::DashLine);
    if (subjectOf(shown.draft) == Subject::Updated && view.appearance().shows(Layer::Update)) {
        addUpdateMarks(zones, shown);
    }
    for (const Marks::Line& line : zones.lines) {
        drawLine(painter, line, project, metresPerPixel);
    }
    SpotPainter spots(painter, project, view.appearance().lighting);
    for (const Marks::Spot& spot : zones.spots) {
        spots.draw(spot, wouldBuryChart(zones.spots.size(), zones.spots.front().at, shownScale(shown), project));
    }
    if (view.appearance().shows(Layer::Findings) && !shown.findings.empty()) {
        painter.save();
        painter.setClipRect(findingsWithin.value_or(painter.window()));
        drawFindings(
            spots, shown.findings,
            wouldBuryChart(shown.findings.size(), shown.findings.front().places.front(), shownScale(shown), project));
        painter.restore();
    }
    for (const Marks& marks : view.marks()) {
        for (const Marks::Line& line : marks.lines) {
            drawLine(painter, line, project, metresPerPixel);
        }
        for (const Marks::Spot& spot : marks.spots) {
            spots.draw(spot);
        }
    }
    if (const auto pixel = withCursor && view.cursor() ? project(*view.cursor()) : std::nullopt) {
        for (const QPen& pen :
             {QPen(haloFor(view.appearance().lighting), 3), QPen(Palette::of(view.appearance().lighting).ink, 1)}) {
            painter.setPen(pen);
            for (const QPointF arm : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
                painter.drawLine(*pixel + arm * 3, *pixel + arm * 10);
            }
        }
    }
}

void drawSwipeNames(QPainter& painter, const Document& document, const ViewState& view, int splitPixels)
{
    const Swipe::Before before = view.swipe().before;
    QStringList names{before == Swipe::Before::Measured ? ViewState::tr("As measured") : ViewState::tr("Before"),
                      ViewState::tr("Now")};
    if (before == Swipe::Before::OtherChart) {
        // Leadline's chart is not finished while the existing one is shown.
        const Subject shown = subjectOf(document.picture().compilation.draft);
        names = {shown == Subject::Existing ? ViewState::tr("Leadline's surface") : nameOf(Subject::Existing),
                 nameOf(shown)};
    }
    const Palette& colours = Palette::of(view.appearance().lighting);
    const int unit = painter.fontMetrics().height();
    painter.setPen(colours.ink);
    for (const int side : {0, 1}) {
        const int length = painter.fontMetrics().horizontalAdvance(names[side]) + unit;
        const QRect label(side == 0 ? splitPixels - length - unit / 2 : splitPixels + unit / 2, unit / 2, length,
                          3 * unit / 2);
        painter.fillRect(label, colours.deep);
        painter.drawText(label, Qt::AlignCenter, names[side]);
    }
}

} // namespace leadline
