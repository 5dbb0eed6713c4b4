#pragma once

#include "core/chart/ChartLayers.h"
#include "core/project/Project.h"

namespace leadline {

/// Channels, and what they were found on.
struct FoundChannels {
    std::shared_ptr<const std::vector<double>> measured;
    DepthBands bands;
    ChartScale scale;
    std::vector<Channel> channels;
};

/// A project with the survey it names and the surface its steps give. Copies are cheap, and safe on other threads.
struct Draft {
    Project project;
    /// The depths that Leadline's chart is made from. Null while a source is missing or has changed: the chart can
    /// then be viewed, but not checked or edited.
    std::shared_ptr<const Survey> survey;
    std::shared_ptr<const Surface> surface;
    /// Null unless a source is an existing chart. With no other source, it is generalised from samples of itself.
    std::shared_ptr<const ChartLayers> existing = {};
    /// Of the last SimplifyStep, if there is one.
    std::shared_ptr<const SimplifyReport> simplification = {};
    /// Only saves work, and may be null or out of date: ask channelsOf().
    std::shared_ptr<const FoundChannels> channels = {};

    /// The survey, for whatever shows measurements or vouches for safety. Null if there is only an existing chart.
    std::shared_ptr<const Survey> measured() const { return isFromChart() ? nullptr : survey; }
    /// Whether there is no real survey, only an existing chart.
    bool isFromChart() const { return survey && survey->charted; }
};

/// Fits the survey's coverage to the scale, builds the surface and replays the project's steps on it.
Draft buildDraft(Project project, std::shared_ptr<const Survey> survey, const Progress& progress = {});

/// The draft after one more step.
Draft withStep(Draft draft, const Step& step, const Progress& progress = {});

/// The draft under other settings. A new scale needs a new surface, and new levels make other channels for
/// smoothing to spare, so the steps are replayed.
Draft withSettings(Draft draft, const ChartSettings& settings, const Progress& progress = {});

DepthBands bandsOf(const Draft& draft);

/// The channels of the measured seabed at the draft's levels.
std::shared_ptr<const FoundChannels> channelsOf(const Draft& draft, const Progress& progress = {});

/// The soundings that the draft's figures are chosen from, at its scale.
ScaledSoundings scaledSoundingsOf(const Draft& draft);
/// Its name in release 0.1.
inline ScaledSoundings sheetOf(const Draft& draft)
{
    return scaledSoundingsOf(draft);
}

} // namespace leadline
