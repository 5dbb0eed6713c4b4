#pragma once

#include "core/soundings/ChartSelection.h"

namespace leadline {

enum class SoundingMethod : std::uint8_t { Chart, Label, Safe, Ladder, Radius, VariableRadius, Grid };

/// Their names on the command line, in the same order.
inline constexpr auto soundingMethodKeys =
    std::to_array<std::string_view>({"chart", "label", "safe", "ladder", "radius", "variable-radius", "grid"});

QString nameOf(SoundingMethod method);
inline bool needsContours(SoundingMethod method)
{
    return method == SoundingMethod::Chart || method == SoundingMethod::Ladder;
}

Selection selectSoundings(SoundingMethod method, const ScaledSoundings& sheet, const SelectionContext& context,
                          const Progress& progress = {});

/// A choice made by hand: to show the sounding at a position, or not to.
struct SoundingEdit {
    Point position;
    bool shown = true;
    friend bool operator==(const SoundingEdit&, const SoundingEdit&) = default;
};

/// Applies edits in order. A pinned figure displaces automatic ones that it would crowd, unless they are shoaler.
/// An edit finds the shoalest sounding near its position if a resurvey has none exactly there.
Selection withEdits(const ScaledSoundings& sheet, const Selection& automatic, std::span<const SoundingEdit> edits);

} // namespace leadline
