#include "core/project/Steps.h"

#include "core/base/LocalNumber.h"
#include "core/base/Overloaded.h"

namespace leadline {

QString describe(const Step& step)
{
    return std::visit(
        Overloaded{
            [](const SmoothStep& s) {
                return (s.region ? Text::tr("Smooth a region ×%1") : Text::tr("Smooth ×%1")).arg(s.passes);
            },
            [](const DensifyStep&) { return Text::tr("Densify"); },
            [](const RestoreStep&) { return Text::tr("Restore the measured seabed"); },
            [](const ReshapeStep&) { return Text::tr("Reshape"); },
            [](const MoveContourStep& s) {
                return (s.guard ? Text::tr("Move the %1 m contour") : Text::tr("Move the %1 m contour, guard off"))
                    .arg(localNumber(s.levelMetres));
            },
            [](const ProtectStep&) { return Text::tr("Protect a zone"); },
            [](const UnprotectStep&) { return Text::tr("Remove a protected zone"); },
            [](const FeatureStep& s) { return Text::tr("Feature: %1").arg(nameOf(s.op)); },
            [](const SoundingStep& s) {
                if (s.edits.size() != 1) {
                    return Text::tr("Swap a sounding");
                }
                return s.edits.front().shown ? Text::tr("Pin a sounding") : Text::tr("Remove a sounding");
            },
            [](const MakeSafeStep&) { return Text::tr("Restore safety"); },
            [](const SimplifyStep&) { return Text::tr("Simplify"); },
            [](const AcceptStep& s) {
                return s.accepted ? Text::tr("Accept a finding") : Text::tr("Withdraw an acceptance");
            },
            [](const DangerStep& s) {
                return s.dangers.size() == 1 ? Text::tr("Add a danger") : Text::tr("Add dangers");
            },
            [](const DisproveStep& s) {
                return dangerOf({s.danger, {}}) ? Text::tr("Disprove a danger") : Text::tr("Disprove a charted depth");
            },
        },
        step);
}

Polygons protectedZones(std::span<const Step> steps)
{
    Polygons zones;
    for (const Step& step : steps) {
        if (const auto* protect = std::get_if<ProtectStep>(&step)) {
            zones.insert(zones.end(), protect->zone.begin(), protect->zone.end());
        } else if (const auto* unprotect = std::get_if<UnprotectStep>(&step)) {
            std::erase_if(zones,
                          [&](const Polygon& zone) { return SegmentIndex(zone.rings).encloses(unprotect->inside); });
        }
    }
    return zones;
}

} // namespace leadline
