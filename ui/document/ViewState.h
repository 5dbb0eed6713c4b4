#pragma once

#include "core/io/Geography.h"
#include "render/chart/Frame.h"

#include <QObject>

namespace leadline {

struct Surroundings;

/// Symbols and lines on the map that both views draw over their pictures.
struct Marks {
    enum class Symbol : std::uint8_t { Handle, Cross, Diamond, Caution, Circle, Sight };
    struct Spot {
        Point at;
        Symbol symbol;
        QColor colour;
    };
    struct Line {
        Polyline points;
        QColor colour;
        Qt::PenStyle style = Qt::SolidLine;
    };

    std::vector<Spot> spots;
    std::vector<Line> lines;

    void addOutline(const Polygons& polygons, const QColor& colour, Qt::PenStyle style = Qt::SolidLine)
    {
        for (Ring& ring : ringsOf(polygons)) {
            lines.push_back({std::move(ring), colour, style});
        }
    }
};

/// The chart view shows something else to the left of a divider.
struct Swipe {
    enum class Before : std::uint8_t {
        Nothing,
        /// The contours of the measured seabed.
        Measured,
        /// The chart as it was when this was chosen.
        Kept,
        /// Of an existing chart and Leadline's, the one that is not shown.
        OtherChart,
    };
    Before before = Before::Nothing;
    /// Where the divider is, from 0 at the left to 1.
    double share = 0.5;
    friend bool operator==(Swipe, Swipe) = default;
};

/// What the 2D and 3D views and the panels have in common, besides the document.
class ViewState : public QObject {
    Q_OBJECT

public:
    enum class Owner : std::uint8_t { Features, Attributes, Tile, Focus, Profile, Tool };

    using QObject::QObject;

    const Appearance& appearance() const { return m_appearance; }
    void setAppearance(const Appearance& appearance);
    void showLayer(Layer layer, bool shown);
    void showRival(std::shared_ptr<const MethodResult> rival);

    Swipe swipe() const { return m_swipe; }
    void setSwipe(Swipe swipe);

    /// Nothing while the mouse is over neither view.
    std::optional<Point> cursor() const { return m_cursor; }
    void setCursor(std::optional<Point> cursor);

    const std::array<Marks, 6>& marks() const { return m_marks; }
    void setMarks(Owner owner, Marks marks);

    /// Null unless a series is shown.
    const std::shared_ptr<const Surroundings>& surroundings() const { return m_surroundings; }
    void setSurroundings(std::shared_ptr<const Surroundings> surroundings);

    /// Of the chart that is shown.
    const Geography& geography() const { return m_geography; }
    void setReference(const Reference& reference);
    Notation notation() const { return m_notation; }
    void setNotation(Notation notation);
    QString textOf(Point position) const { return m_geography.textOf(position, m_notation); }

    void ring(Point place);
    /// Brings both views to some places, and rings them.
    void focusOn(std::span<const Point> places, ChartScale scale);

Q_SIGNALS:
    void appearanceChanged();
    void surroundingsChanged();
    void swipeChanged();
    void notationChanged();
    void cursorMoved();
    void marksChanged();
    void zoomRequested(const leadline::Box& box);

private:
    Appearance m_appearance;
    std::shared_ptr<const Surroundings> m_surroundings;
    Swipe m_swipe;
    QString m_crsWkt;
    Geography m_geography;
    Notation m_notation = Notation::Degrees;
    std::optional<Point> m_cursor;
    std::array<Marks, 6> m_marks;
};

} // namespace leadline
