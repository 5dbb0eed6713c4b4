#pragma once

#include "core/generalise/GroundRings.h"
#include "core/generalise/LevelContext.h"

namespace leadline {

/// Ground that an operator adds to the shoals, and what it says of that.
struct Patches {
    /// Anticlockwise. They may overlap, and cross themselves.
    std::vector<Ring> rings = {};
    std::vector<LogEntry> log = {};

    void append(const Patches& more);
};

Patches joined(const Recall::Results<Patches>& parts);

/// Runs an operator, unless the last run had the same input, lanes and held ground; and logs what it did.
Ground patchesOf(std::string_view name, Fingerprint input, const LevelContext& context,
                 const std::function<Patches(const Recall&)>& work);

/// For each ring, its parts inside and outside the coverage.
using CutRings = Recall::Results<std::vector<RingPart>>;
std::shared_ptr<const CutRings> cutAtOutline(const GroundRings& shoals, const LevelContext& context,
                                             const Recall& recall);

} // namespace leadline
