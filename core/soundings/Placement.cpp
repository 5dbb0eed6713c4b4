#include "core/soundings/Placement.h"

#include "core/soundings/Vouching.h"

#include <utility>

namespace leadline {

Placement::Placement(const ScaledSoundings& sheet, const Selection& start)
    : m_sheet(sheet), m_origin(sheet.soundings.bounds().min), m_mmPerMetre(sheet.scale.millimetres(1))
{
    constexpr double mostCells = 1e6;
    const Point sizeMm = (sheet.soundings.bounds().max - m_origin) * m_mmPerMetre;
    m_cellsPerMm = 1 / std::max(5.0, std::sqrt(sizeMm.x * sizeMm.y / mostCells));
    m_columns = static_cast<std::size_t>(sizeMm.x * m_cellsPerMm) + 1;
    m_rows = static_cast<std::size_t>(sizeMm.y * m_cellsPerMm) + 1;
    m_firstInCell.assign(m_columns * m_rows, none);
    if (sheet.retained) {
        for (const ChartedSounding& figure : *sheet.retained) {
            link({{retainedId, Role::Pinned},
                  (figure.position - m_origin) * m_mmPerMetre,
                  figure.chartedMetres,
                  Figure(figure.chartedMetres),
                  figure.position});
            m_removed.back() = true;
        }
    }
    for (const Pick pick : start) {
        add(pick);
    }
}

std::uint32_t& Placement::firstInCellAt(Point mm)
{
    const auto [column, row] = cellOf(mm);
    return m_firstInCell[row * m_columns + column];
}

void Placement::link(const Placed& placed)
{
    m_next.push_back(std::exchange(firstInCellAt(placed.positionMm), static_cast<std::uint32_t>(m_placed.size())));
    m_placed.push_back(placed);
    m_removed.push_back(false);
}

void Placement::add(Pick pick)
{
    link({pick, positionMm(pick.id), m_sheet.charted(pick.id), Figure(m_sheet.charted(pick.id)), m_sheet.at(pick.id)});
}

void Placement::remove(SoundingId id)
{
    if (id == retainedId) {
        return;
    }
    for (std::uint32_t* slot = &firstInCellAt(positionMm(id)); *slot != none; slot = &m_next[*slot]) {
        if (m_placed[*slot].pick.id == id) {
            m_removed[*slot] = true;
            *slot = m_next[*slot];
            return;
        }
    }
}

Selection Placement::selection() const
{
    Selection picks;
    for (std::size_t slot = 0; slot < m_placed.size(); ++slot) {
        if (!m_removed[slot]) {
            picks.push_back(m_placed[slot].pick);
        }
    }
    std::ranges::sort(picks, [&](Pick a, Pick b) { return m_sheet.isShoaler(a.id, b.id); });
    return picks;
}

bool Placement::anyWithin(SoundingId id, double radiusMm) const
{
    return anyNear(id, {radiusMm, radiusMm},
                   [&](const Placed&, Point offset) { return lengthSquared(offset) < radiusMm * radiusMm; });
}

std::vector<Placement::Placed> Placement::collisions(SoundingId id, double gapMm) const
{
    const Figure figure(m_sheet.charted(id));
    std::vector<Placed> found;
    anyNear(id, reachOfFiguresMm(gapMm), [&](const Placed& other, Point offset) {
        if (other.figure.meets(figure, offset, gapMm)) {
            found.push_back(other);
        }
        return false;
    });
    return found;
}

bool Placement::isClear(SoundingId id) const
{
    const double gapMm = m_sheet.spacing.figuresMm;
    const Figure figure(m_sheet.charted(id));
    const auto meets = [&](const Placed& other, Point offset) { return other.figure.meets(figure, offset, gapMm); };
    // Mostly there is a figure in the way, and mostly it is close by.
    return !anyNear(id, {2.5, 2.5}, meets) && !anyNear(id, reachOfFiguresMm(gapMm), meets) &&
           !(m_sheet.symbols && m_sheet.symbols->touch(figure, m_sheet.at(id)));
}

std::vector<SoundingId> Placement::allClear() const
{
    // Every figure covers at least what a single digit does, so most soundings are ruled out by position alone.
    const Box digit = Figure(1).bounds();
    const BoxTree& tree = m_sheet.soundings.tree();
    std::vector<std::uint8_t> blocked(m_sheet.soundings.size());
    for (std::size_t slot = 0; slot < m_placed.size(); ++slot) {
        for (const Box& ink : m_removed[slot] ? std::span<const Box>{} : m_placed[slot].figure.ink()) {
            const Box mm = Box{ink.min - digit.max, ink.max - digit.min}.grown(m_sheet.spacing.figuresMm - 1e-3);
            const Point at = m_sheet.at(m_placed[slot].pick.id);
            const Box ground{at + mm.min * (1 / m_mmPerMetre), at + mm.max * (1 / m_mmPerMetre)};
            tree.forItems(ground, [&](std::size_t id) {
                blocked[id] |= static_cast<std::uint8_t>(ground.contains(m_sheet.soundings.positions()[id]));
            });
        }
    }
    return collect<SoundingId>(blocked.size(), [&](std::size_t id, std::vector<SoundingId>& found) {
        if (blocked[id] == 0 && !m_sheet.soundings.isRepeat(id) && isClear(static_cast<SoundingId>(id))) {
            found.push_back(static_cast<SoundingId>(id));
        }
    });
}

} // namespace leadline
