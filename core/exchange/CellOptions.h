#pragma once

#include "core/base/Geometry.h"
#include "core/cell/Buoyage.h"

#include <QDate>

namespace leadline {

/// What a cell states, and a chart does not know.
struct CellOptions {
    Buoyage buoyage = Buoyage::Unknown;
    /// With none, today. Nothing else in a cell depends on when it is written.
    QDate issueDate = {};
    /// The cell's rectangle, on which its data may end. With none, one just outside the data.
    Box frameDegrees = {};
    /// The navigational purpose, from 1 to 6. With 0, that of the scale.
    int band = 0;
};

} // namespace leadline
