#pragma once

#include "core/project/Compilation.h"

namespace leadline {

/// The step that accepts a finding of the compilation as its chart now stands.
AcceptStep acceptanceOf(const Finding& finding, const Compilation& compilation, const QString& note);
/// The same for many at once.
std::vector<AcceptStep> acceptancesOf(std::span<const Finding> findings, const Compilation& compilation,
                                      const QString& note);
/// Sets the note of each finding whose acceptance still holds, and clears the others.
void markAccepted(Compilation& compilation);

/// The note of the last acceptance of such a finding near this one, if that has lapsed.
std::optional<QString> lapsedNoteOf(const Finding& finding, const Compilation& compilation);

} // namespace leadline
