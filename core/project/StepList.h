#pragma once

#include "core/project/Draft.h"

namespace leadline {

struct ListedStep {
    Step step;
    bool isOn = true;
    friend bool operator==(const ListedStep&, const ListedStep&) = default;
};

/// All steps in the order they were made, those that are switched off too.
std::vector<ListedStep> listedStepsOf(const Project& project);

/// The draft with these steps instead of its own. They are replayed, unless the surface is sure to stay.
Draft withListedSteps(const Draft& draft, std::span<const ListedStep> steps, const Progress& progress = {});

/// A new draft with the smoothing that every chart starts with, as its first step.
/// @param passes With nothing, the default for a survey, and none for an existing chart.
Draft withFirstSmoothing(const Draft& draft, std::optional<int> passes = {}, const Progress& progress = {});

} // namespace leadline
