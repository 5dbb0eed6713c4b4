#pragma once

#include "ui/views/ChartView.h"

#include <QAction>

namespace leadline {

/// Go to Position, Copy Position, and the choice of grid coordinates.
QList<QAction*> makePositionCommands(QWidget& window, Document& document, ViewState& view, ChartView& chart);

} // namespace leadline
