#pragma once

#include "core/project/ProjectFile.h"

namespace leadline {

/// An unverified project with one source pointed at another file. Others that are missing are looked for beside it.
/// Once none is missing, the chart is verified; if a source then differs from the one saved, the steps are replayed.
OpenedProject relinked(const Compilation& saved, std::size_t source, const QString& path,
                       const Progress& progress = {});

} // namespace leadline
