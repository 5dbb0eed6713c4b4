#include "core/soundings/Methods.h"

#include "core/base/Text.h"
#include "core/soundings/Ladder.h"
#include "core/soundings/Placement.h"
#include "core/soundings/SafeSelection.h"
#include "core/soundings/Thinning.h"

#include <map>

namespace leadline {

QString nameOf(SoundingMethod method)
{
    return std::array{
        Text::tr("Chart"),  Text::tr("Label"),           Text::tr("Safe"), Text::tr("Ladder"),
        Text::tr("Radius"), Text::tr("Variable radius"), Text::tr("Grid")}[static_cast<std::size_t>(method)];
}

Selection selectSoundings(SoundingMethod method, const ScaledSoundings& sheet, const SelectionContext& context,
                          const Progress& progress)
{
    progress.report(Text::tr("Selecting soundings"));
    switch (method) {
    case SoundingMethod::Chart:
        return selectForChart(sheet, context, progress);
    case SoundingMethod::Label:
        return selectByLabel(sheet, progress);
    case SoundingMethod::Safe:
        return selectSafely(sheet, progress);
    case SoundingMethod::Ladder:
        return selectLadder(sheet.soundings, std::array{Rung{sheet.scale, context.isobaths}}, sheet.rounding,
                            context.dredged, progress)
            .front();
    case SoundingMethod::Radius:
        return selectByRadius(sheet, progress);
    case SoundingMethod::VariableRadius:
        return selectByVariableRadius(sheet, progress);
    case SoundingMethod::Grid:
        break;
    }
    return selectByGrid(sheet, progress);
}

Selection withEdits(const ScaledSoundings& sheet, const Selection& automatic, std::span<const SoundingEdit> edits)
{
    std::map<SoundingId, bool> shown;
    for (const SoundingEdit& edit : edits) {
        const auto exact = sheet.soundings.shoalestNear(edit.position, 1e-3);
        // Guessing which sounding was meant is safe for showing one, but not for removing one.
        if (const auto id =
                exact || !edit.shown ? exact : sheet.soundings.shoalestNear(edit.position, sheet.scale.metres(1))) {
            shown[*id] = edit.shown;
        }
    }
    Placement placement(sheet, automatic);
    for (const auto& [id, isShown] : shown) {
        placement.remove(id);
        if (!isShown) {
            continue;
        }
        for (const Placement::Placed& other : placement.collisions(id)) {
            if (other.pick.role != Role::Pinned && other.chartedMetres >= sheet.charted(id)) {
                placement.remove(other.pick.id);
            }
        }
        placement.add({id, Role::Pinned});
    }
    return placement.selection();
}

} // namespace leadline
