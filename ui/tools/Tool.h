#pragma once

#include "ui/document/Document.h"
#include "ui/document/ViewState.h"

#include <QKeySequence>

class QDoubleSpinBox;
class QToolBar;

namespace leadline {

/// The mouse on the map. Tools see nothing else of a view, so each works in 2D and in 3D.
struct Pointer {
    Point at;
    double metresPerPixel = 1;
    Qt::KeyboardModifiers modifiers = {};

    /// How near counts as on a thing.
    double reachMetres() const { return 9 * metresPerPixel; }
};

class Tool : public QObject {
    Q_OBJECT

public:
    struct Description {
        /// Of its action and its icon.
        QString id;
        QString name;
        QKeySequence shortcut;
        QString hint;
        bool edits = true;
    };

    Tool(Document& document, ViewState& view) : m_document(document), m_view(view) {}

    virtual Description description() const = 0;
    /// Whether the project has anything for it to work on.
    virtual bool suits(const Draft& /*draft*/) const { return true; }
    virtual void addOptions(QToolBar& /*bar*/) {}

    /// @returns Whether the tool takes the drag. If not, dragging moves the view and a click comes as click().
    virtual bool press(const Pointer& /*pointer*/) { return false; }
    virtual void drag(const Pointer& /*pointer*/) {}
    virtual void release(const Pointer& /*pointer*/) {}
    virtual void click(const Pointer& /*pointer*/) {}
    virtual void hover(const Pointer& /*pointer*/) {}
    /// @returns Whether the key was used.
    virtual bool key(int /*key*/) { return false; }
    /// Gives up whatever is under way: on Esc, and when another tool is chosen.
    virtual void abandon() { showMarks({}); }

protected:
    Document& document() const { return m_document; }
    ViewState& view() const { return m_view; }
    double metres(double millimetres) const { return m_document.settings().scale.metres(millimetres); }
    void showMarks(Marks marks) const { m_view.setMarks(ViewState::Owner::Tool, std::move(marks)); }
    static QColor accent() { return Palette::of(Lighting::Day).magenta; }

    /// Adds a labelled number to the options, which keeps `value` up to date.
    QDoubleSpinBox* addNumber(QToolBar& bar, const QString& label, const QString& suffix, double& value, double least,
                              double greatest, int decimals);

private:
    Document& m_document;
    ViewState& m_view;
};

} // namespace leadline
