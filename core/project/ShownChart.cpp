#include "core/project/ShownChart.h"

#include "core/base/Text.h"
#include "core/project/ChartRelief.h"
#include "core/project/Updating.h"

#include <QFileInfo>

namespace leadline {
namespace {

/// Null while the chart is Leadline's own, which is held as a graph. An update that is only traced has its old edition.
std::shared_ptr<const ChartLayers> heldLayers(const Compilation& compilation)
{
    const Subject subject = subjectOf(compilation.draft);
    if (subject == Subject::Updated && compilation.updated) {
        return {compilation.updated, &compilation.updated->layers};
    }
    return subject == Subject::Compiled ? nullptr : compilation.draft.existing;
}

} // namespace

Subject subjectOf(const Draft& draft)
{
    if (isUpdate(draft)) {
        return Subject::Updated;
    }
    return draft.existing && draft.project.settings.showsExisting ? Subject::Existing : Subject::Compiled;
}

QString nameOf(Subject subject)
{
    return std::array{Text::tr("Leadline's chart"), Text::tr("Existing chart"),
                      Text::tr("Updated chart")}[static_cast<std::size_t>(subject)];
}

std::shared_ptr<const ChartLayers> shownLayers(const Compilation& compilation)
{
    const auto held = heldLayers(compilation);
    return held ? held : std::make_shared<const ChartLayers>(layersOf(*compilation.chart));
}

ChartScale shownScale(const Compilation& compilation)
{
    const auto held = heldLayers(compilation);
    return held ? held->scale : compilation.chart->scale;
}

const Reference& shownReference(const Compilation& compilation)
{
    const auto held = heldLayers(compilation);
    return held ? held->reference : compilation.chart->reference;
}

Box shownBounds(const Compilation& compilation)
{
    const auto held = heldLayers(compilation);
    return held ? boundsOf(*held) : compilation.chart->coverage->outline.bounds();
}

std::span<const ChartedSounding> shownFigures(const Compilation& compilation)
{
    const auto held = heldLayers(compilation);
    return held ? held->soundings : compilation.chart->soundings;
}

std::span<const Danger> shownDangers(const Compilation& compilation)
{
    const auto held = heldLayers(compilation);
    return held ? held->dangers : compilation.chart->dangers;
}

const Surface& shownSurface(const Compilation& compilation)
{
    const bool isExisting = subjectOf(compilation.draft) == Subject::Existing && compilation.relief;
    const Surface* relief = isExisting ? compilation.relief->surface() : nullptr;
    return relief != nullptr ? *relief : *compilation.draft.surface;
}

const Surface* surroundingsOf(const Compilation& compilation)
{
    return subjectOf(compilation.draft) == Subject::Updated && compilation.relief ? compilation.relief->surface()
                                                                                  : nullptr;
}

const Surface* reliefToCompareWith(const Compilation& compilation)
{
    return compilation.relief && compilation.draft.measured() ? compilation.relief->surface() : nullptr;
}

std::shared_ptr<const Survey> soundingsToCheck(const Draft& draft)
{
    return subjectOf(draft) == Subject::Existing ? draft.measured() : draft.survey;
}

QString titleOf(const Compilation& compilation)
{
    const Project& project = compilation.draft.project;
    const std::vector<SurveyFile>& files = project.sources.files;
    if (!project.settings.title.isEmpty() || files.empty()) {
        return project.settings.title.isEmpty() ? Text::tr("Synthetic demo") : project.settings.title;
    }
    const bool isOfChart = subjectOf(compilation.draft) != Subject::Compiled;
    const auto shown =
        std::ranges::find_if(files, [&](const SurveyFile& file) { return file.options.isChart == isOfChart; });
    return QFileInfo((shown == files.end() ? files.front() : *shown).path).completeBaseName();
}

} // namespace leadline
