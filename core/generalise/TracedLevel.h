#pragma once

#include "core/base/LineRuns.h"
#include "core/generalise/Ground.h"
#include "core/isobaths/Isobaths.h"

namespace leadline {

/// One level as the surface has it. It refers to the isobaths.
struct TracedLevel {
    TracedLevel(const Isobaths& traced, int level, double millimetreMetres, const Recall& recall);

    LineRuns contours;
    /// Not plain.
    Ground shoals;
};

} // namespace leadline
