#pragma once

#include "core/base/Parallel.h"
#include "tests/support/Seabeds.h"
#include "ui/views/LinkedViews.h"
#include "ui/window/MainWindow.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QDeadlineTimer>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QMouseEvent>
#include <QTest>
#include <QTimer>

namespace leadline::test {

/// The real window, worked by mouse and keys as a user would. Places are given on the map.
class WindowDriver {
public:
    enum class View : std::uint8_t { Chart, Scene };

    explicit WindowDriver(QSize size = {1500, 950})
    {
        window.setWindowState(Qt::WindowNoState);
        window.resize(size);
        window.show();
        activate(window);
    }

    /// Gives a window the keyboard. There is no window manager to do it.
    static void activate(QWidget& widget)
    {
        const bool isExposed = QTest::qWaitForWindowExposed(&widget, patienceMs);
        widget.activateWindow();
        if (!isExposed || !await([&] { return QApplication::activeWindow() == &widget; })) {
            throw std::runtime_error("the window did not appear");
        }
    }

    /// Waits for a state, never for a time.
    template <typename Condition>
    static bool await(Condition condition)
    {
        // QTest::qWaitFor would sleep through the results of jobs.
        QTimer heartbeat;
        heartbeat.start(10);
        const QDeadlineTimer deadline(patienceMs);
        while (!condition()) {
            if (deadline.hasExpired()) {
                return false;
            }
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
            QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        }
        return true;
    }

    void settle()
    {
        const auto idle = [&] {
            return !document().isBusy() && !window.features().isBusy() && !window.views().chart().isDrawing();
        };
        QApplication::processEvents();
        if (!await(idle)) {
            throw std::runtime_error("the window stayed busy");
        }
    }

    Document& document() { return window.document(); }
    const Compilation& shown() { return document().picture().compilation; }

    template <typename Widget>
    Widget& find(const QString& name = {})
    {
        auto* found = window.findChild<Widget*>(name);
        if (found == nullptr) {
            throw std::runtime_error("no widget " + name.toStdString());
        }
        return *found;
    }

    QWidget& widget(View view)
    {
        return view == View::Chart ? static_cast<QWidget&>(window.views().chart()) : *window.views().scene();
    }
    QPointF pixelOf(Point place, View view)
    {
        return view == View::Chart ? window.views().chart().viewport().toPixel(place)
                                   : window.views().scene()->toPixel(place).value();
    }

    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::keyClick(&widget(View::Chart), key, modifiers);
    }

    void mouseAt(QEvent::Type type, QPointF pixel, View view, Qt::MouseButton button = Qt::LeftButton,
                 Qt::KeyboardModifiers modifiers = {})
    {
        QMouseEvent event(type, pixel, widget(view).mapToGlobal(pixel),
                          type == QEvent::MouseMove ? Qt::NoButton : button,
                          type == QEvent::MouseButtonRelease ? Qt::NoButton : button, modifiers);
        QApplication::sendEvent(&widget(view), &event);
    }

    /// Presses at the first place and moves through the others, leaving the button down.
    void hold(const Polyline& path, View view = View::Chart, Qt::KeyboardModifiers modifiers = {})
    {
        mouseAt(QEvent::MouseButtonPress, pixelOf(path.front(), view), view, Qt::LeftButton, modifiers);
        for (const Point place : std::span(path).subspan(1)) {
            mouseAt(QEvent::MouseMove, pixelOf(place, view), view, Qt::LeftButton, modifiers);
        }
    }

    void letGo(Point place, View view = View::Chart, Qt::KeyboardModifiers modifiers = {})
    {
        mouseAt(QEvent::MouseButtonRelease, pixelOf(place, view), view, Qt::LeftButton, modifiers);
        settle();
    }

    /// A path of one place is a click.
    void stroke(const Polyline& path, View view = View::Chart, Qt::KeyboardModifiers modifiers = {})
    {
        hold(path, view, modifiers);
        letGo(path.back(), view, modifiers);
    }

    /// Works a control that opens a file dialog, and answers that with the path.
    void chooseFile(const std::function<void()>& ask, const QString& path)
    {
        QTimer answering;
        const QDeadlineTimer deadline(patienceMs);
        QObject::connect(&answering, &QTimer::timeout, [&] {
            auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            if (dialog != nullptr && deadline.hasExpired()) {
                dialog->reject();
            } else if (qobject_cast<QFileDialog*>(dialog) != nullptr) {
                // QFileDialog::selectFile() does nothing once this field has the focus.
                dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
                dialog->accept();
            }
        });
        answering.start(10);
        ask();
        if (deadline.hasExpired()) {
            throw std::runtime_error("a dialog stayed open");
        }
        settle();
    }

    /// The text of the message that is open, which is then answered.
    QString answer(QMessageBox::StandardButton button)
    {
        if (!await([] { return qobject_cast<QMessageBox*>(QApplication::activeModalWidget()) != nullptr; })) {
            return {};
        }
        auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
        QString text = box->text();
        box->button(button)->click();
        settle();
        return text;
    }

    MainWindow window;

private:
    static constexpr int patienceMs = 120'000;
};

/// The main() of a suite that opens the window. Settings and recovery files go to a scratch folder, not to the user's.
template <typename Suite>
int runWindowTests(int argc, char** argv)
{
#ifdef __SANITIZE_THREAD__
    // It cannot see how oneTBB hands work to its threads. The window's own threads stay.
    setThreadLimit(1);
#endif
    const Scratch home;
    qputenv("XDG_CONFIG_HOME", QFile::encodeName(home.path()));
    qputenv("XDG_DATA_HOME", QFile::encodeName(home.path()));
    MainWindow::prepareApplication();
    const QApplication application(argc, argv);
    QLocale::setDefault(QLocale::c());
    Suite suite;
    return QTest::qExec(&suite, argc, argv);
}

} // namespace leadline::test
