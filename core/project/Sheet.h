#pragma once

// The name of this header in release 0.1.
#include "core/project/Extent.h"

namespace leadline {

inline Isobaths onSheet(Isobaths isobaths, const Chart& chart, const Survey& survey)
{
    return withinExtent(std::move(isobaths), chart, survey);
}

} // namespace leadline
