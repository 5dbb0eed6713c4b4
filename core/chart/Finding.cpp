#include "core/chart/Finding.h"

#include "core/base/Text.h"

#include <array>
#include <tuple>

namespace leadline {
namespace {

struct KindInfo {
    FindingKind kind;
    Severity severity;
    const char* key;
    const char* name;
};

constexpr std::array kinds{
    KindInfo{FindingKind::UnsafeSoundings, Severity::Hard, "unsafe_soundings",
             QT_TRANSLATE_NOOP("Text", "Unsafe soundings")},
    KindInfo{FindingKind::TouchingLines, Severity::Hard, "touching_lines", QT_TRANSLATE_NOOP("Text", "Touching lines")},
    KindInfo{FindingKind::BrokenArea, Severity::Hard, "broken_area", QT_TRANSLATE_NOOP("Text", "Broken depth areas")},
    KindInfo{FindingKind::OverlappingFigures, Severity::Hard, "overlapping_figures",
             QT_TRANSLATE_NOOP("Text", "Overlapping figures")},
    KindInfo{FindingKind::HiddenShoal, Severity::Warning, "hidden_shoal", QT_TRANSLATE_NOOP("Text", "Hidden shoals")},
    KindInfo{FindingKind::ShoalWithoutSounding, Severity::Warning, "shoal_without_sounding",
             QT_TRANSLATE_NOOP("Text", "Shoals without a sounding")},
    KindInfo{FindingKind::SurfaceTooDeep, Severity::Warning, "surface_too_deep",
             QT_TRANSLATE_NOOP("Text", "Seabed deeper than measured")},
    KindInfo{FindingKind::UncoveredSoundings, Severity::Warning, "uncovered_soundings",
             QT_TRANSLATE_NOOP("Text", "Soundings off the chart")},
    KindInfo{FindingKind::UnresolvedConflict, Severity::Warning, "unresolved_conflict",
             QT_TRANSLATE_NOOP("Text", "Unresolved conflicts")},
    KindInfo{FindingKind::SmallRing, Severity::Warning, "small_ring", QT_TRANSLATE_NOOP("Text", "Small rings")},
    KindInfo{FindingKind::CrowdedLines, Severity::Warning, "crowded_lines", QT_TRANSLATE_NOOP("Text", "Crowded lines")},
    KindInfo{FindingKind::ClosedChannel, Severity::Warning, "closed_channel",
             QT_TRANSLATE_NOOP("Text", "Closed channels")},
    KindInfo{FindingKind::SoundingOutOfBand, Severity::Hard, "sounding_out_of_band",
             QT_TRANSLATE_NOOP("Text", "Soundings at odds with their area")},
    KindInfo{FindingKind::RemovedShoal, Severity::Warning, "removed_shoal",
             QT_TRANSLATE_NOOP("Text", "Shoals removed by a filter")},
    KindInfo{FindingKind::S58Check, Severity::Warning, "s58_check", QT_TRANSLATE_NOOP("Text", "S-58 checks")},
    KindInfo{FindingKind::DatumMismatch, Severity::Warning, "datum_mismatch",
             QT_TRANSLATE_NOOP("Text", "Vertical datums")},
    KindInfo{FindingKind::StraySounding, Severity::Notice, "stray_sounding",
             QT_TRANSLATE_NOOP("Text", "Stray soundings")},
    KindInfo{FindingKind::UnsafeDanger, Severity::Hard, "unsafe_danger",
             QT_TRANSLATE_NOOP("Text", "Dangers lost or too deep")},
    KindInfo{FindingKind::MergedDangers, Severity::Notice, "merged_dangers",
             QT_TRANSLATE_NOOP("Text", "Merged dangers")},
    KindInfo{FindingKind::DisprovedDanger, Severity::Notice, "disproved_danger",
             QT_TRANSLATE_NOOP("Text", "Disproved dangers")},
    KindInfo{FindingKind::OpenGap, Severity::Notice, "open_gap", QT_TRANSLATE_NOOP("Text", "Gaps left open")},
    KindInfo{FindingKind::DredgedShoaling, Severity::Warning, "dredged_shoaling",
             QT_TRANSLATE_NOOP("Text", "Shoaling in a dredged area")},
    KindInfo{FindingKind::UnbridgedSeam, Severity::Warning, "unbridged_seam",
             QT_TRANSLATE_NOOP("Text", "Steps at the seam")},
};

const KindInfo& infoOf(FindingKind kind)
{
    return *std::ranges::find(kinds, kind, &KindInfo::kind);
}

} // namespace

Severity Finding::severity() const
{
    return isInherited ? Severity::Notice : lesserSeverity.value_or(infoOf(kind).severity);
}

QString keyOf(FindingKind kind)
{
    return infoOf(kind).key;
}

QString keyOf(Severity severity)
{
    return std::array{"hard", "warning", "notice"}[static_cast<std::size_t>(severity)];
}

QString nameOf(FindingKind kind)
{
    return Text::tr(infoOf(kind).name);
}

QString nameOf(Severity severity)
{
    return std::array{Text::tr("Hard"), Text::tr("Warning"), Text::tr("Notice")}[static_cast<std::size_t>(severity)];
}

void sortBySeverity(std::vector<Finding>& findings)
{
    std::ranges::stable_sort(
        findings, {}, [](const Finding& f) { return std::tuple(f.isInherited, f.severity(), f.kind, -f.magnitude); });
}

std::size_t countOf(std::span<const Finding> findings, Severity severity)
{
    return static_cast<std::size_t>(std::ranges::count(findings, severity, &Finding::severity));
}

} // namespace leadline
