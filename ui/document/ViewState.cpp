#include "ui/document/ViewState.h"

namespace leadline {

void ViewState::setAppearance(const Appearance& appearance)
{
    if (std::exchange(m_appearance, appearance) != appearance) {
        Q_EMIT appearanceChanged();
    }
}

void ViewState::showLayer(Layer layer, bool shown)
{
    Appearance appearance = m_appearance;
    appearance.layers[static_cast<std::size_t>(layer)] = shown;
    setAppearance(appearance);
}

void ViewState::showRival(std::shared_ptr<const MethodResult> rival)
{
    Appearance appearance = m_appearance;
    appearance.rival = std::move(rival);
    setAppearance(appearance);
}

void ViewState::setSurroundings(std::shared_ptr<const Surroundings> surroundings)
{
    if (m_surroundings != surroundings) {
        m_surroundings = std::move(surroundings);
        Q_EMIT surroundingsChanged();
    }
}

void ViewState::setSwipe(Swipe swipe)
{
    swipe.share = std::clamp(swipe.share, 0.0, 1.0);
    if (std::exchange(m_swipe, swipe) != swipe) {
        Q_EMIT swipeChanged();
    }
}

void ViewState::setCursor(std::optional<Point> cursor)
{
    m_cursor = cursor;
    Q_EMIT cursorMoved();
}

void ViewState::setMarks(Owner owner, Marks marks)
{
    m_marks[static_cast<std::size_t>(owner)] = std::move(marks);
    Q_EMIT marksChanged();
}

void ViewState::setReference(const Reference& reference)
{
    if (std::exchange(m_crsWkt, reference.crsWkt) != reference.crsWkt) {
        m_geography = Geography(reference);
        Q_EMIT notationChanged();
    }
}

void ViewState::setNotation(Notation notation)
{
    if (std::exchange(m_notation, notation) != notation) {
        Q_EMIT notationChanged();
    }
}

void ViewState::ring(Point place)
{
    setMarks(Owner::Focus, {{{place, Marks::Symbol::Sight, Palette::of(Lighting::Day).magenta}}, {}});
}

void ViewState::focusOn(std::span<const Point> places, ChartScale scale)
{
    ring(places.front());
    Q_EMIT zoomRequested(boundsOf(places).grown(scale.metres(25)));
}

} // namespace leadline
