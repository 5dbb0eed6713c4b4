#include "ui/review/TileTour.h"

#include "render/sheet/Tiles.h"
#include "ui/views/ChartView.h"

namespace leadline {

TileTour::TileTour(Document& document, ViewState& view, ChartView& chart, QObject* parent)
    : QObject(parent), m_document(document), m_view(view), m_chart(chart)
{
    connect(&document, &Document::opened, this, &TileTour::end);
    connect(&document, &Document::pictureChanged, this, [this] {
        const Compilation& shown = m_document.picture().compilation;
        if (hasBegun() && (shownScale(shown) != m_scale || subjectOf(shown.draft) != m_subject)) {
            end();
        }
    });
}

void TileTour::layOut()
{
    const Compilation& shown = m_document.picture().compilation;
    m_scale = shownScale(shown);
    m_subject = subjectOf(shown.draft);
    // A little of each neighbour stays in view.
    const QSizeF metres = QSizeF(m_chart.size()) * (0.9 * m_scale.metres(1) / m_chart.truePixelsPerMm());
    m_tiles = tilesOver(shown.draft.measured() ? shown.chart->coverage->polygons : groundOf(*shownLayers(shown)),
                        metres.width(), metres.height());
    m_seen.assign(m_tiles.size(), false);
}

void TileTour::step(int direction)
{
    if (hasBegun()) {
        m_at = (m_at + (direction > 0 ? 1 : m_tiles.size() - 1)) % m_tiles.size();
    } else {
        layOut();
        m_at = direction > 0 ? 0 : m_tiles.size() - 1;
    }
    if (!hasBegun()) {
        return;
    }
    m_seen[m_at] = true;
    Marks marks;
    for (std::size_t tile = 0; tile < m_tiles.size(); ++tile) {
        if (m_seen[tile] && tile != m_at) {
            marks.addOutline({polygonOf(m_tiles[tile])}, QColor(0, 135, 70), Qt::DotLine);
        }
    }
    marks.addOutline({polygonOf(m_tiles[m_at])}, Palette::of(Lighting::Day).magenta, Qt::DashLine);
    m_view.setMarks(ViewState::Owner::Tile, std::move(marks));
    m_chart.setViewport(m_tiles[m_at].centre(), m_chart.viewport().metresPerPixel);
    m_chart.zoomToTrueScale();
    Q_EMIT moved();
}

void TileTour::end()
{
    m_tiles.clear();
    m_view.setMarks(ViewState::Owner::Tile, {});
    Q_EMIT moved();
}

QString TileTour::state() const
{
    if (!hasBegun()) {
        return tr("Tile by tile");
    }
    const auto isHere = [&](const Finding& finding) {
        return std::ranges::any_of(finding.places, [&](Point place) { return m_tiles[m_at].contains(place); });
    };
    return tr("Tile %1 of %2 (seen: %3; findings here: %4)")
        .arg(m_at + 1)
        .arg(m_tiles.size())
        .arg(std::ranges::count(m_seen, true))
        .arg(std::ranges::count_if(m_document.picture().compilation.findings, isHere));
}

} // namespace leadline
