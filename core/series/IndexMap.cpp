#include "core/series/IndexMap.h"

#include "core/base/Text.h"
#include "core/io/Geography.h"

#include <QJsonArray>
#include <QXmlStreamWriter>

#include <numbers>

namespace leadline::series {
namespace {

constexpr double radiansPerStep = std::numbers::pi / 180 / stepsPerDegree;

class IndexDrawing {
public:
    IndexDrawing(const Plan& plan, std::span<const CellStatus> statuses)
        : m_plan(plan), m_statuses(statuses), m_layout(plan), m_writer(&m_bytes)
    {
        const Box& bounds = m_layout.bounds();
        // Large enough for the name of a cell to be read.
        m_pixelsPerDegree = std::max(480 / std::max(bounds.width(), bounds.height()),
                                     76 / m_layout.placeOf(plan.cells().front().box).width());
        m_mapSize = Point{bounds.width(), bounds.height()} * m_pixelsPerDegree;
    }

    QByteArray draw()
    {
        const std::vector<Grid>& grids = m_plan.request().grids;
        const double column = std::max(m_mapSize.x, 330.0) + margin;
        const Point size{margin + column * static_cast<double>(grids.size()), m_mapSize.y + 5 * margin};
        m_writer.writeStartDocument();
        m_writer.writeStartElement("svg");
        m_writer.writeDefaultNamespace("http://www.w3.org/2000/svg");
        m_writer.writeAttribute("viewBox", "0 0 " + shortNumber(size.x) + ' ' + shortNumber(size.y));
        m_writer.writeAttribute("font-family", "sans-serif");
        rectangle({{}, size}, "#ffffff", "none");
        for (std::size_t grid = 0; grid < grids.size(); ++grid) {
            drawGrid(grid, {margin + column * static_cast<double>(grid), 2 * margin});
        }
        std::set<CellState> states;
        std::ranges::transform(m_statuses, std::inserter(states, states.end()), &CellStatus::state);
        Point at{margin, size.y - margin};
        for (const CellState state : states) {
            rectangle({at - Point{0, 11}, at + Point{12, 1}}, colourOf(state), "#333333");
            text(at + Point{17, 0}, nameOf(state), 12, "start");
            at.x += 40 + 7 * static_cast<double>(nameOf(state).size());
        }
        m_writer.writeEndDocument();
        return m_bytes;
    }

private:
    static constexpr double margin = 24;

    void drawGrid(std::size_t grid, Point corner)
    {
        const Box& bounds = m_layout.bounds();
        const auto onPage = [&](const Box& box) {
            return Box{corner + Point{box.min.x - bounds.min.x, bounds.max.y - box.max.y} * m_pixelsPerDegree,
                       corner + Point{box.max.x - bounds.min.x, bounds.max.y - box.min.y} * m_pixelsPerDegree};
        };
        text(corner - Point{0, 12}, "1:" + shortNumber(m_plan.request().grids[grid].scale.denominator), 16, "start");
        for (CellIndex cell = 0; cell < m_plan.cells().size(); ++cell) {
            const PlannedCell& own = m_plan.cells()[cell];
            if (own.grid != grid) {
                continue;
            }
            const Box box = onPage(m_layout.placeOf(own.box));
            m_writer.writeStartElement("g");
            m_writer.writeTextElement("title", QString("%1, %2 – %3: %4")
                                                   .arg(own.name, degreesAndMinutes(inDegrees(own.box.min)),
                                                        degreesAndMinutes(inDegrees(own.box.max)),
                                                        nameOf(m_statuses[cell].state)));
            for (const Box& strip : m_layout.soundedPartsOf(own)) {
                rectangle(onPage(strip), colourOf(m_statuses[cell].state), "none");
                m_writer.writeAttribute("shape-rendering", "crispEdges");
            }
            rectangle(box, "none", "#333333");
            text(box.centre() + Point{0, 4}, own.name, 12, "middle");
            m_writer.writeEndElement();
        }
    }

    void rectangle(const Box& box, const QString& fill, const QString& stroke)
    {
        m_writer.writeEmptyElement("rect");
        m_writer.writeAttribute("x", shortNumber(box.min.x));
        m_writer.writeAttribute("y", shortNumber(box.min.y));
        m_writer.writeAttribute("width", shortNumber(box.width()));
        m_writer.writeAttribute("height", shortNumber(box.height()));
        m_writer.writeAttribute("fill", fill);
        m_writer.writeAttribute("stroke", stroke);
    }

    void text(Point at, const QString& words, int size, const QString& anchor)
    {
        m_writer.writeStartElement("text");
        m_writer.writeAttribute("x", shortNumber(at.x));
        m_writer.writeAttribute("y", shortNumber(at.y));
        m_writer.writeAttribute("font-size", QString::number(size));
        m_writer.writeAttribute("text-anchor", anchor);
        m_writer.writeCharacters(words);
        m_writer.writeEndElement();
    }

    const Plan& m_plan;
    std::span<const CellStatus> m_statuses;
    IndexLayout m_layout;
    double m_pixelsPerDegree = 1;
    Point m_mapSize;
    QByteArray m_bytes;
    QXmlStreamWriter m_writer;
};

} // namespace

IndexLayout::IndexLayout(const Plan& plan)
{
    Point direction;
    Box all;
    for (const PlannedCell& cell : plan.cells()) {
        const double longitude = cell.box.centre().x * radiansPerStep;
        direction = direction + Point{std::cos(longitude), std::sin(longitude)};
        all.add(cell.box);
    }
    m_longitudeSteps = std::atan2(direction.y, direction.x) / radiansPerStep;
    m_shrinking = std::max(0.1, std::cos(all.centre().y * radiansPerStep));
    for (const PlannedCell& cell : plan.cells()) {
        m_bounds.add(placeOf(cell.box));
    }
}

Point IndexLayout::placeOf(Point steps) const
{
    const Point degrees = inDegrees(steps + turnTowards(steps.x, m_longitudeSteps));
    return {degrees.x * m_shrinking, degrees.y};
}

Box IndexLayout::placeOf(const Box& steps) const
{
    const Point half = inDegrees(Point{steps.width() * m_shrinking, steps.height()} * 0.5);
    return {placeOf(steps.centre()) - half, placeOf(steps.centre()) + half};
}

std::vector<Box> IndexLayout::soundedPartsOf(const PlannedCell& cell) const
{
    const Box box = placeOf(cell.box);
    const auto corner = [&](int column, int row) {
        return box.min + Point{box.width() * column, box.height() * row} * (1.0 / squaresPerSide);
    };
    std::vector<Box> strips;
    for (int row = 0; row < squaresPerSide; ++row) {
        for (int first = 0, last = 0; first < squaresPerSide; first = ++last) {
            while (last < squaresPerSide && cell.sounded[row * squaresPerSide + last]) {
                ++last;
            }
            const Box strip{corner(first, row), corner(last, row + 1)};
            if (!strips.empty() && strips.back().min.x == strip.min.x && strips.back().max == corner(last, row)) {
                strips.back().max = strip.max;
            } else if (last > first) {
                strips.push_back(strip);
            }
        }
    }
    return strips;
}

QString colourOf(CellState state)
{
    return std::array{
        "#d5d9de", "#f2d58a", "#9cc3f0", "#d9a0d6", "#f09a93", "#e8e0cc", "#a6d8b8"}[static_cast<std::size_t>(state)];
}

QByteArray indexMapOf(const Plan& plan, std::span<const CellStatus> statuses)
{
    return IndexDrawing(plan, statuses).draw();
}

QJsonObject propertiesOf(const Plan& plan, CellIndex cell, const CellStatus& status)
{
    const Box degrees = inDegrees(plan.cells()[cell].box);
    return {{"name", plan.cells()[cell].name},
            {"scale", plan.gridOf(cell).scale.denominator},
            {"band", plan.gridOf(cell).band},
            {"west", degrees.min.x},
            {"south", degrees.min.y},
            {"east", degrees.max.x},
            {"north", degrees.max.y},
            {"state", keyOf(status.state)},
            {"message", status.message},
            {"edited", status.isEdited},
            {"hard_findings", static_cast<qint64>(status.findings[0])},
            {"warnings", static_cast<qint64>(status.findings[1])},
            {"notices", static_cast<qint64>(status.findings[2])}};
}

QJsonObject indexFeaturesOf(const Plan& plan, std::span<const CellStatus> statuses)
{
    QJsonArray features;
    for (CellIndex cell = 0; cell < plan.cells().size(); ++cell) {
        QJsonArray ring;
        const Polygon outline = polygonOf(inDegrees(plan.cells()[cell].box));
        for (const Point corner : outline.rings.front()) {
            ring.push_back(QJsonArray{corner.x, corner.y});
        }
        QJsonArray rings;
        rings.push_back(ring);
        features << QJsonObject{{"type", "Feature"},
                                {"properties", propertiesOf(plan, cell, statuses[cell])},
                                {"geometry", QJsonObject{{"type", "Polygon"}, {"coordinates", rings}}}};
    }
    return {{"type", "FeatureCollection"}, {"features", features}};
}

} // namespace leadline::series
