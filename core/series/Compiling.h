#pragma once

#include "core/series/Edits.h"
#include "core/series/Records.h"

namespace leadline::series {

Bands bandsOf(const Plan& plan, CellIndex cell);
/// The files near a cell, each to be read only there.
/// @throws InputError if one has changed since the plan was made.
std::vector<SurveyFile> filesNear(const Plan& plan, CellIndex cell);

/// Names all that the plan gives a cell: its soundings, settings, steps and other files.
QString keyOf(const Plan& plan, CellIndex cell);

struct CompiledCell {
    /// With the user's edits. It has no chart if the soundings span no area, as strays or one straight track do.
    Compilation compilation;
    Project unedited;
    /// The chart, or else those soundings as figures on unsurveyed ground.
    ChartLayers layers = {};
    /// The shoal ground of the next larger scale.
    RankedGround required = {};
};

/// Compiles a cell with its margin, from its sources and the finished cells of the next larger scale.
/// @param larger The files of those.
/// @returns Nothing if all its soundings lie on land.
/// @throws InputError
std::optional<CompiledCell> compileCell(const Plan& plan, CellIndex cell, const Edits& edits, const QStringList& larger,
                                        const Progress& progress);

/// Cuts it to its box, and keeps the result for its neighbours.
Record keepPiece(const Plan& plan, CellIndex cell, const CompiledCell& compiled, const Records& records);

/// Those that lie in the box, each at its first place there.
std::vector<CellFinding> findingsWithin(const Box& box, std::span<const Finding> findings, const Reference& reference);

} // namespace leadline::series
