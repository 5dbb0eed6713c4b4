#pragma once

#include "ui/document/Document.h"

class QWidget;

namespace leadline {

/// Asks for the step's note, and makes the step only if one is given.
/// @param what The danger or depth, in words.
void askToDisprove(QWidget& parent, Document& document, const DisproveStep& step, const QString& what);

} // namespace leadline
