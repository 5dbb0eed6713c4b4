#include "core/project/StepList.h"

namespace leadline {
namespace {

std::vector<Step> stepsOnTheSurface(std::vector<Step> steps)
{
    std::erase_if(steps, [](const Step& step) {
        return std::holds_alternative<FeatureStep>(step) || std::holds_alternative<SoundingStep>(step) ||
               std::holds_alternative<AcceptStep>(step);
    });
    return steps;
}

} // namespace

std::vector<ListedStep> listedStepsOf(const Project& project)
{
    std::vector<ListedStep> listed;
    auto off = project.switchedOff.begin();
    for (std::size_t place = 0; place <= project.steps.size(); ++place) {
        const bool isEnd = place == project.steps.size();
        for (; off != project.switchedOff.end() && (isEnd || off->stepsBefore <= place); ++off) {
            listed.push_back({off->step, false});
        }
        if (!isEnd) {
            listed.push_back({project.steps[place]});
        }
    }
    return listed;
}

Draft withListedSteps(const Draft& draft, std::span<const ListedStep> steps, const Progress& progress)
{
    Draft changed = draft;
    Project& project = changed.project;
    project.steps.clear();
    project.switchedOff.clear();
    for (const ListedStep& listed : steps) {
        if (listed.isOn) {
            project.steps.push_back(listed.step);
        } else {
            project.switchedOff.push_back({project.steps.size(), listed.step});
        }
    }
    if (stepsOnTheSurface(project.steps) != stepsOnTheSurface(draft.project.steps)) {
        const Draft replayed = buildDraft(project, draft.survey, progress);
        changed.surface = replayed.surface;
        changed.simplification = replayed.simplification;
    }
    return changed;
}

Draft withFirstSmoothing(const Draft& draft, std::optional<int> passes, const Progress& progress)
{
    const int count = passes.value_or(draft.isFromChart() ? 0 : defaultSmoothingPasses);
    if (count <= 0) {
        return draft;
    }
    Draft smoothed = withStep(draft, SmoothStep{count}, progress);
    // It is no edit by the user, and so does not change which chart is shown.
    smoothed.project.settings = draft.project.settings;
    return smoothed;
}

} // namespace leadline
