#pragma once

#include "core/soundings/ChartSelection.h"
#include "core/soundings/Placement.h"

#include <unordered_map>

namespace leadline {

/// What a figure makes do with: a clear place, one on a contour, that with a third of the usual space around it, or
/// that of a supporting figure.
enum class Room : std::uint8_t { OffLines, OnLines, Tight, Taken };

/// Puts figures on a chart, among its lines and the figures that are there.
class FigureSetter {
public:
    struct Change {
        SoundingId id;
        bool isAdded;
    };

    /// Whether a sounding agrees with its depth area, and whether its figure would also be clear of the lines.
    enum class Standing : std::uint8_t { Barred, OnLines, OffLines };

    FigureSetter(const ScaledSoundings& soundings, const SelectionContext& context, const AreaLocator& locator);

    const Placement& placement() const { return m_placement; }
    /// All that was done, in order.
    const std::vector<Change>& changes() const { return m_changes; }

    AreaId areaOf(SoundingId id) const { return m_locator.areaAt(sheet.at(id)); }
    /// A level between two charted values, such as 51.5 m, would contradict the figure 51 just outside it.
    bool suitsItsArea(SoundingId id, AreaId area) const;
    bool liesIn(SoundingId id, AreaId area) const;
    bool mayReachInto(const Box& box, AreaId area) const;
    bool isOffLines(SoundingId id) const;
    /// Whether an area has a figure that is at most this deep.
    bool hasFigure(AreaId area, const Box& bounds, double mostMetres = infinity) const;

    /// Whatever is in its way.
    void add(Pick pick);
    /// Places a figure that safety needs, and takes deeper ones out of its way. A shoaler one never gives way, so
    /// repeated calls cannot go round in circles.
    bool force(SoundingId id, Role role, bool spareTops);
    /// Places a figure that the chart can do without, if it stands clear and agrees with its depth area.
    bool offer(SoundingId id, Role role, double distanceMm, Room room = Room::OffLines);

    const ScaledSoundings& sheet;
    const Isobaths& isobaths;
    /// Those that have been needed. Any may be filled in from a chart that is the same around them.
    std::unordered_map<SoundingId, Standing> standings;

private:
    Standing standingOf(SoundingId id);
    bool mayPutOut(SoundingId id, std::span<const Placement::Placed> inTheWay) const;
    void remove(SoundingId id);

    const AreaLocator& m_locator;
    SegmentIndex m_labels; // The diagonal of each one's box.
    SegmentIndex m_dredged;
    SegmentIndex m_unsurveyed;
    Placement m_placement;
    Placement m_moves; // Where a channel's figure took another's place.
    std::vector<Change> m_changes;
};

/// The box round a figure, on the ground.
Box boundsOfFigure(Point position, double chartedMetres, ChartScale scale, double marginMm = 0);

} // namespace leadline
