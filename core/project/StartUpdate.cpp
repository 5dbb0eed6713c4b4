#include "core/project/StartUpdate.h"

#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/project/Updating.h"

namespace leadline {

Draft asUpdate(const Draft& draft, const Progress& progress)
{
    if (!draft.existing || !draft.measured()) {
        throw InputError(Text::tr("An update needs an existing chart and a survey."));
    }
    if (draft.survey->reference.crsWkt.isEmpty()) {
        throw InputError(Text::tr("A chart in local metres cannot be updated: it has no place on the globe."));
    }
    Draft update = withSettings(draft, settingsForUpdate(draft.project.settings, *draft.existing), progress);
    updateBasisOf(update, nullptr, progress);
    return update;
}

Draft withReplacement(const Draft& draft, const Polygons& ground, Redrawing how, const Progress& progress)
{
    Draft redrawn = draft;
    Polygons& area = redrawn.project.settings.replacement;
    if (how == Redrawing::Replace) {
        area = ground;
    } else {
        const Shape present(area.empty() ? proposedReplacement(*draft.existing, *draft.survey) : area);
        area = (how == Redrawing::Add ? present.united(Shape(ground)) : present.without(Shape(ground))).polygons();
    }
    // An empty area would stand for the whole survey.
    if (area.empty()) {
        throw InputError(Text::tr("That would leave the survey nothing to replace."));
    }
    return asUpdate(redrawn, progress);
}

} // namespace leadline
