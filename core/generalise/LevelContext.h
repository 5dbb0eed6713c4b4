#pragma once

#include "core/generalise/GroundRings.h"
#include "core/generalise/Lanes.h"
#include "core/generalise/Legibility.h"
#include "core/generalise/Log.h"
#include "core/generalise/Memo.h"
#include "core/generalise/Shoals.h"
#include "core/survey/Survey.h"

namespace leadline {

/// What the operators need to know while one level is generalised.
struct LevelContext {
    const Survey& survey;
    Tolerances tolerances;
    DepthRounding rounding;
    double levelMetres;
    /// Where this level's shoals must not grow: protected zones and hand-edited lines.
    Polygons held;
    SegmentIndex heldIndex;
    GeneralisingMemo& memo;
    const GeneralisingMemo* earlierMemo;
    const Progress& progress;
    std::vector<LogEntry>& log;
    /// The part of `held` along hand-edited lines, which stay exactly. On the rest, lines are only made legible.
    Polygons byHand = {};
    SegmentIndex byHandIndex = {};
    /// Of the channels at this level and the deeper ones, and at the deeper ones alone.
    Lanes lanes = {};
    Lanes deeperLanes = {};
    /// The rings of the coverage.
    std::span<const Ring> outline = {};
    /// Stands for the lanes and the held ground.
    Fingerprint constraints = {};
    /// Its keys need not stand for the survey, the tolerances or the level.
    Recall recall = {};

    ChartGrid grid() const { return ChartGrid(tolerances.mm); }

    /// Stands for the lanes and the held ground that reach into a box.
    Fingerprint constraintsNear(const Box& box) const
    {
        return Fingerprint::of(lanes.fingerprintNear(box), deeperLanes.fingerprintNear(box),
                               fingerprintOfGround(heldIndex, box), fingerprintOfGround(byHandIndex, box));
    }

    /// Whether a patch keeps off the held ground.
    bool admits(const Polygon& patch) const { return !reachesInto(patch, heldIndex); }

    /// Starts a key with the tolerances.
    void seed(MemoKey& key) const
    {
        key.add(std::array{tolerances.mm, tolerances.radius, tolerances.distance, tolerances.aggregation});
    }
};

} // namespace leadline
