#include "core/soundings/FigureSetter.h"

#include "core/base/Shape.h"

namespace leadline {

FigureSetter::FigureSetter(const ScaledSoundings& soundings, const SelectionContext& context,
                           const AreaLocator& locator)
    : sheet(soundings), isobaths(*context.isobaths), m_locator(locator),
      m_dredged(Shape(context.dredged).buffered(0).polygons()), m_unsurveyed(context.unsurveyed), m_placement(sheet),
      m_moves({sheet.soundings, sheet.scale})
{
    std::vector<Polyline> diagonals;
    diagonals.reserve(context.labels.size());
    for (const ContourLabel& label : context.labels) {
        diagonals.push_back({label.bounds(sheet.scale).min, label.bounds(sheet.scale).max});
    }
    m_labels = SegmentIndex(diagonals);
}

bool FigureSetter::suitsItsArea(SoundingId id, AreaId area) const
{
    return area == noArea
               ? m_unsurveyed.encloses(sheet.at(id))
               : sheet.charted(id) + depthNoiseMetres >= isobaths.bands.leastMetres(isobaths.areas[area].band);
}

bool FigureSetter::liesIn(SoundingId id, AreaId area) const
{
    return !sheet.soundings.isRepeat(id) && suitsItsArea(id, area) && areaOf(id) == area;
}

bool FigureSetter::mayReachInto(const Box& box, AreaId area) const
{
    bool isBeside = false;
    m_locator.edges().forSegments(box, [&](const Segment& segment) {
        isBeside = isBeside || isobaths.edges[segment.line].left == area || isobaths.edges[segment.line].right == area;
    });
    return isBeside || m_locator.areaAt(box.min) == area;
}

bool FigureSetter::isOffLines(SoundingId id) const
{
    const Box box = boundsOfFigure(sheet.at(id), sheet.charted(id), sheet.scale, 0.2);
    bool clear = true;
    m_locator.edges().forSegments(
        box, [&](const Segment& segment) { clear = clear && !isobaths.edges[segment.line].isContour(); });
    m_labels.forSegments(box, [&](const Segment&) { clear = false; });
    return clear;
}

FigureSetter::Standing FigureSetter::standingOf(SoundingId id)
{
    const auto [entry, isNew] = standings.try_emplace(id, Standing::Barred);
    if (const AreaId area = isNew ? areaOf(id) : noArea;
        area != noArea && !sheet.soundings.isRepeat(id) && suitsItsArea(id, area) &&
        isobaths.bands.bandOf(sheet.depth(id)) == isobaths.areas[area].band && !m_dredged.encloses(sheet.at(id))) {
        entry->second = isOffLines(id) ? Standing::OffLines : Standing::OnLines;
    }
    return entry->second;
}

bool FigureSetter::hasFigure(AreaId area, const Box& bounds, double mostMetres) const
{
    const double leastMetres = isobaths.bands.leastMetres(isobaths.areas[area].band) - depthNoiseMetres;
    return m_placement.anyIn(bounds, [&](const Placement::Placed& figure) {
        return figure.chartedMetres >= leastMetres && figure.chartedMetres <= mostMetres &&
               figure.pick.id != Placement::retainedId && m_locator.areaAt(figure.position) == area;
    });
}

void FigureSetter::add(Pick pick)
{
    m_placement.add(pick);
    m_changes.push_back({pick.id, true});
}

void FigureSetter::remove(SoundingId id)
{
    if (id != Placement::retainedId) {
        m_placement.remove(id);
        m_changes.push_back({id, false});
    }
}

bool FigureSetter::force(SoundingId id, Role role, bool spareTops)
{
    constexpr double tightSpacingMm = 0.1;
    const auto yields = [&](const Placement::Placed& other) {
        return other.chartedMetres > sheet.charted(id) && !(spareTops && other.pick.role == Role::Shoal);
    };
    const auto overlapping = m_placement.collisions(id, tightSpacingMm);
    if (!std::ranges::all_of(overlapping, yields)) {
        return false;
    }
    for (const Placement::Placed& other : m_placement.collisions(id)) {
        const bool overlaps = std::ranges::count(overlapping, other.pick, &Placement::Placed::pick) > 0;
        if (overlaps || (yields(other) && other.pick.role != Role::Shoal && other.pick.role != Role::Controlling)) {
            remove(other.pick.id);
        }
    }
    add({id, role});
    return true;
}

/// Whether no more than two figures are in a sounding's way, both supporting, and none was put out near here before.
/// Other soundings may be able to speak for their shoals.
bool FigureSetter::mayPutOut(SoundingId id, std::span<const Placement::Placed> inTheWay) const
{
    return inTheWay.size() <= 2 && !m_moves.anyWithin(id, 3) &&
           std::ranges::all_of(inTheWay,
                               [](const Placement::Placed& other) { return other.pick.role == Role::Supporting; });
}

bool FigureSetter::offer(SoundingId id, Role role, double distanceMm, Room room)
{
    const Standing needed = room == Room::OffLines ? Standing::OffLines : Standing::OnLines;
    if (const auto known = standings.find(id); (known != standings.end() && known->second < needed) ||
                                               (distanceMm > 0 && m_placement.anyWithin(id, distanceMm))) {
        return false;
    }
    bool fits = m_placement.isClear(id);
    std::vector<Placement::Placed> inTheWay;
    if (!fits && room >= Room::Tight &&
        !(sheet.symbols && sheet.symbols->touch(Figure(sheet.charted(id)), sheet.at(id)))) {
        inTheWay = m_placement.collisions(id, sheet.spacing.figuresMm / 3);
        fits = inTheWay.empty() || (room == Room::Taken && mayPutOut(id, inTheWay));
    }
    if (!fits || standingOf(id) < needed) {
        return false;
    }
    for (const Placement::Placed& other : inTheWay) {
        remove(other.pick.id);
        m_moves.add({id});
    }
    add({id, role});
    return true;
}

Box boundsOfFigure(Point position, double chartedMetres, ChartScale scale, double marginMm)
{
    const Box mm = Figure(chartedMetres).bounds().grown(marginMm);
    return {position + mm.min * scale.metres(1), position + mm.max * scale.metres(1)};
}

} // namespace leadline
