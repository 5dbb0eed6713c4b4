#pragma once

#include "ui/document/Document.h"
#include "ui/document/ViewState.h"

#include <QPainter>

namespace leadline {

/// Where a place on the map is in a view, if anywhere.
using Projection = std::function<std::optional<QPointF>(Point)>;

/// Draws what both views show over their pictures: protected zones, findings, marks and the cursor.
/// Each kind of finding has a shape of its own, so none depends on colour.
/// @param metresPerPixel Lines are drawn with a point every few pixels, to lie on the seabed in 3D.
/// @param findingsWithin If given, findings are drawn in this part of the view alone.
void drawOverlay(QPainter& painter, const Document& document, const ViewState& view, const Projection& project,
                 double metresPerPixel, bool withCursor, std::optional<QRect> findingsWithin = {});

void drawLine(QPainter& painter, const Marks::Line& line, const Projection& project, double metresPerPixel);

/// Says what is on each side of the swipe's divider.
void drawSwipeNames(QPainter& painter, const Document& document, const ViewState& view, int splitPixels);

} // namespace leadline
