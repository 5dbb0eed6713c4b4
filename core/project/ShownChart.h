#pragma once

#include "core/project/Compilation.h"

// A compilation is about one chart, whoever made it. Whatever draws, exports or reports it asks here, and need not
// know which.

namespace leadline {

/// The chart that is shown, and that the findings are about.
enum class Subject : std::uint8_t {
    /// The one that Leadline makes.
    Compiled,
    Existing,
    /// The next edition of the existing one.
    Updated,
};

Subject subjectOf(const Draft& draft);
QString nameOf(Subject subject);

std::shared_ptr<const ChartLayers> shownLayers(const Compilation& compilation);
// These are quicker than the same from its layers.
ChartScale shownScale(const Compilation& compilation);
const Reference& shownReference(const Compilation& compilation);
Box shownBounds(const Compilation& compilation);
std::span<const ChartedSounding> shownFigures(const Compilation& compilation);
std::span<const Danger> shownDangers(const Compilation& compilation);
/// Leadline's surface, or the relief of an existing chart.
const Surface& shownSurface(const Compilation& compilation);
/// In an update, the old edition's relief, which goes on where the survey's surface ends. Otherwise null.
const Surface* surroundingsOf(const Compilation& compilation);
/// The existing chart's relief, if there is a survey to set against it. Otherwise null.
const Surface* reliefToCompareWith(const Compilation& compilation);

/// The soundings that it must be safe for. Null for an existing chart without a survey.
std::shared_ptr<const Survey> soundingsToCheck(const Draft& draft);

/// The project's title, or else the name of the file that the shown chart comes from.
QString titleOf(const Compilation& compilation);

} // namespace leadline
