#pragma once

#include "ui/document/Document.h"
#include "ui/document/ViewState.h"

#include <QWidget>

class QSlider;
class QToolButton;

namespace leadline {

/// Chooses the picture under the chart and its opacity, and keeps the view showing the one that the project names.
class BackdropField : public QWidget {
    Q_OBJECT

public:
    BackdropField(Document& document, ViewState& view, QWidget* parent = nullptr);

    /// As one step of the history. A file that cannot be shown changes nothing.
    void choose(const QString& path);

private:
    void follow();
    void keepOpacity();
    void display(std::shared_ptr<const Backdrop> backdrop, double opacity);

    Document& m_document;
    ViewState& m_view;
    QSlider* m_opacity;
    QToolButton* m_remove;
    /// The file and the CRS of what is shown or being read.
    std::pair<QString, QString> m_source;
    /// The file that choose() has read, until it is the project's.
    std::pair<QString, std::shared_ptr<const Backdrop>> m_chosen;
    JobRunner m_runner;
};

} // namespace leadline
