#pragma once

#include "core/base/Geometry.h"

#include <QString>

#include <optional>

namespace leadline {

enum class Severity : std::uint8_t {
    /// The chart must not be used as it is.
    Hard,
    Warning,
    Notice,
};

enum class FindingKind : std::uint8_t {
    UnsafeSoundings,
    TouchingLines,
    BrokenArea,
    OverlappingFigures,
    SoundingOutOfBand,
    HiddenShoal,
    RemovedShoal,
    ShoalWithoutSounding,
    SurfaceTooDeep,
    UncoveredSoundings,
    UnresolvedConflict,
    SmallRing,
    CrowdedLines,
    ClosedChannel,
    S58Check,
    DatumMismatch,
    StraySounding,
    /// A known danger that the chart leaves out, or shows deeper than it is.
    UnsafeDanger,
    MergedDangers,
    DisprovedDanger,
    OpenGap,
    DredgedShoaling,
    /// An unsurveyed strip parts a survey from the chart that it updates.
    UnbridgedSeam,
};

/// Something a check found, and where.
struct Finding {
    FindingKind kind = FindingKind::UnsafeSoundings;
    /// The worst place first.
    std::vector<Point> places;
    QString message;
    /// Orders the findings of one kind, worst first. For soundings, metres shoaler than charted.
    double magnitude = 0;
    /// Set while a reviewer's acceptance holds. An accepted hard finding is still hard.
    std::optional<QString> acceptedNote = {};
    /// The number of the S-58 check that it fails, if that is all it is.
    QString s58Check = {};
    /// Set where this one is less grave than its kind, as overlapping figures are on another maker's chart.
    std::optional<Severity> lesserSeverity = {};
    /// The existing chart had it, in a place that Leadline did not change. It is then only a notice.
    bool isInherited = false;

    Severity severity() const;
    friend bool operator==(const Finding&, const Finding&) = default;
};

/// The name in JSON output and files. It never changes.
QString keyOf(FindingKind kind);
QString keyOf(Severity severity);
/// The translated name.
QString nameOf(FindingKind kind);
QString nameOf(Severity severity);

/// Worst first, and those that are inherited last.
void sortBySeverity(std::vector<Finding>& findings);
std::size_t countOf(std::span<const Finding> findings, Severity severity);

} // namespace leadline
