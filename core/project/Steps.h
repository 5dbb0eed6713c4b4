#pragma once

#include "core/chart/Danger.h"
#include "core/chart/Finding.h"
#include "core/generalise/ByHand.h"
#include "core/isobaths/MoveContour.h"
#include "core/simplify/SimplifyOptions.h"
#include "core/soundings/Methods.h"

#include <variant>

namespace leadline {

// What a cartographer did, in map coordinates, so that it can be replayed at another scale or on a new survey.
// The names of these members are the names in project files.

struct SmoothStep {
    int passes = 1;
    /// Nothing means everywhere.
    std::optional<Polygons> region = {};
    std::optional<double> maxLiftMetres = {};
    friend bool operator==(const SmoothStep&, const SmoothStep&) = default;
};

struct DensifyStep {
    int passes = 1;
    friend bool operator==(const DensifyStep&, const DensifyStep&) = default;
};

struct RestoreStep {
    Polygons region;
    double featherMetres = 0;
    friend bool operator==(const RestoreStep&, const RestoreStep&) = default;
};

struct ReshapeStep {
    std::vector<Point> steeringPoints;
    double ridgeWidthMetres = 0;
    Polygons region;
    friend bool operator==(const ReshapeStep&, const ReshapeStep&) = default;
};

struct MoveContourStep {
    double levelMetres = 0;
    ContourMove move;
    bool guard = true;
    friend bool operator==(const MoveContourStep&, const MoveContourStep&) = default;
};

/// Later smoothing and reshaping leave the zone alone.
struct ProtectStep {
    Polygons zone;
    friend bool operator==(const ProtectStep&, const ProtectStep&) = default;
};

/// Lifts the protection from the zones that hold the point.
struct UnprotectStep {
    Point inside;
    friend bool operator==(const UnprotectStep&, const UnprotectStep&) = default;
};

/// Lifts whatever is deeper than measured.
struct MakeSafeStep {
    /// Nothing means everywhere.
    std::optional<Box> box = {};
    friend bool operator==(const MakeSafeStep&, const MakeSafeStep&) = default;
};

/// An operator applied to features by hand. Generalising charts its ground at the given level or shoaler.
struct FeatureStep {
    FeatureOperator op = FeatureOperator::Delete;
    std::vector<GroundAtLevel> ground;
    friend bool operator==(const FeatureStep&, const FeatureStep&) = default;
};

/// Soundings pinned or removed by hand; a swap is one of each.
struct SoundingStep {
    std::vector<SoundingEdit> edits;
    friend bool operator==(const SoundingStep&, const SoundingStep&) = default;
};

struct SimplifyStep {
    SimplifyOptions options;

    friend bool operator==(const SimplifyStep&, const SimplifyStep&) = default;
};

/// A reviewer's word on a finding. It holds while the chart there has the same fingerprint.
struct AcceptStep {
    /// keyOf() the finding's kind.
    QString finding;
    Point place;
    QString fingerprint;
    QString note;
    /// False withdraws an earlier acceptance.
    bool accepted = true;

    friend bool operator==(const AcceptStep&, const AcceptStep&) = default;
};

/// Dangers placed by hand, or read from a file.
struct DangerStep {
    std::vector<Danger> dangers;
    /// What reading took for granted or left out.
    QStringList notes = {};
    friend bool operator==(const DangerStep&, const DangerStep&) = default;
};

/// Takes a danger off the chart. Nothing else does.
struct DisproveStep {
    /// acronymOf() its kind, and the first position of its footprint.
    QString danger;
    Point place;
    /// What search showed that it is not there.
    QString note;
    friend bool operator==(const DisproveStep&, const DisproveStep&) = default;
};

using Step =
    std::variant<SmoothStep, DensifyStep, RestoreStep, ReshapeStep, MoveContourStep, ProtectStep, UnprotectStep,
                 MakeSafeStep, FeatureStep, SoundingStep, SimplifyStep, AcceptStep, DangerStep, DisproveStep>;

/// A few translated words for the history.
QString describe(const Step& step);

/// The zones that are protected after these steps.
Polygons protectedZones(std::span<const Step> steps);

} // namespace leadline
