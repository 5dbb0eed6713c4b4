#pragma once

#include "ui/document/Document.h"
#include "ui/document/ViewState.h"

#include <QWidget>

namespace leadline {

/// What the views show, and in which light.
class LayersPanel : public QWidget {
    Q_OBJECT

public:
    /// @param scene Null without OpenGL.
    LayersPanel(Document& document, ViewState& view, class SceneView* scene, QWidget* parent = nullptr);

private:
    ViewState& m_view;
};

} // namespace leadline
