#pragma once

#include "core/soundings/Selection.h"

namespace leadline {

/// The figures placed so far, indexed by where they stand on the sheet.
class Placement {
public:
    struct Placed {
        Pick pick;
        Point positionMm;
        double chartedMetres;
        Figure figure;
        Point position = {};
    };

    /// The id of a retained figure, which is never removed and is in no selection.
    static constexpr SoundingId retainedId = ~0U;

    explicit Placement(const ScaledSoundings& sheet, const Selection& start = {});

    void add(Pick pick);
    void remove(SoundingId id);
    /// Shoalest first.
    Selection selection() const;

    /// Whether some figure within the reach, east-west and north-south, passes the test. It is given the figure and
    /// the offset in millimetres from it to the sounding.
    template <typename Test>
    bool anyNear(SoundingId id, Point reachMm, Test test) const
    {
        const Point centre = positionMm(id);
        return anyInCells(centre - reachMm, centre + reachMm,
                          [&](const Placed& other) { return test(other, centre - other.positionMm); });
    }

    /// Whether some figure in a box on the ground passes the test.
    template <typename Test>
    bool anyIn(const Box& box, Test test) const
    {
        return anyInCells((box.min - m_origin) * m_mmPerMetre, (box.max - m_origin) * m_mmPerMetre,
                          [&](const Placed& other) { return box.contains(other.position) && test(other); });
    }

    bool anyWithin(SoundingId id, double radiusMm) const;
    /// The figures that this sounding's would come within the gap of. Its own, if placed, is among them.
    std::vector<Placed> collisions(SoundingId id, double gapMm) const;
    std::vector<Placed> collisions(SoundingId id) const { return collisions(id, m_sheet.spacing.figuresMm); }
    bool isClear(SoundingId id) const;
    /// The soundings whose figures would stand clear, in order.
    std::vector<SoundingId> allClear() const;

private:
    static constexpr std::uint32_t none = ~0U;

    template <typename Test>
    bool anyInCells(Point southWestMm, Point northEastMm, Test test) const
    {
        const auto [west, south] = cellOf(southWestMm);
        const auto [east, north] = cellOf(northEastMm);
        for (std::size_t row = south; row <= north; ++row) {
            for (std::size_t column = west; column <= east; ++column) {
                for (std::uint32_t slot = m_firstInCell[row * m_columns + column]; slot != none; slot = m_next[slot]) {
                    if (test(m_placed[slot])) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    Point positionMm(SoundingId id) const { return (m_sheet.at(id) - m_origin) * m_mmPerMetre; }
    std::pair<std::size_t, std::size_t> cellOf(Point mm) const
    {
        return {static_cast<std::size_t>(std::clamp(mm.x * m_cellsPerMm, 0.0, m_columns - 1.0)),
                static_cast<std::size_t>(std::clamp(mm.y * m_cellsPerMm, 0.0, m_rows - 1.0))};
    }
    std::uint32_t& firstInCellAt(Point mm);
    void link(const Placed& placed);

    ScaledSoundings m_sheet;
    Point m_origin;
    double m_mmPerMetre;
    double m_cellsPerMm;
    std::size_t m_columns;
    std::size_t m_rows;
    std::vector<std::uint32_t> m_firstInCell;
    std::vector<std::uint32_t> m_next;
    std::vector<Placed> m_placed;
    std::vector<bool> m_removed;
};

} // namespace leadline
