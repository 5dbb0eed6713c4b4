#include "ui/window/LeaveGuard.h"

#include "ui/window/Messages.h"

#include <QApplication>

namespace leadline {
namespace {

/// A dialog that asks for a file name or a printer is about the project that was open when it appeared.
bool isChoosing(const QWidget& window)
{
    const QWidget* dialog = QApplication::activeModalWidget();
    return dialog != nullptr && dialog->parentWidget() != nullptr && dialog->parentWidget()->window() == &window &&
           qobject_cast<const QMessageBox*>(dialog) == nullptr;
}

} // namespace

LeaveGuard::LeaveGuard(Document& document, QWidget& window, std::function<QString()> title,
                       std::function<void(const Then&)> save)
    : m_document(document), m_window(window), m_title(std::move(title)), m_save(std::move(save))
{
    m_retry.setSingleShot(true);
    m_retry.setInterval(100);
    connect(&m_retry, &QTimer::timeout, this, &LeaveGuard::advance);
    connect(&document, &Document::busyChanged, this, &LeaveGuard::advance);
    connect(&document, &Document::notWritten, this, &LeaveGuard::stay);
}

void LeaveGuard::startLeaving(const Then& then)
{
    m_discarded.reset();
    finishLeaving(then);
}

void LeaveGuard::finishLeaving(const Then& then)
{
    ++m_request;
    m_then = then;
    if (m_document.isWriting()) {
        Q_EMIT waiting();
    }
    advance();
}

void LeaveGuard::stay()
{
    ++m_request;
    m_then = {};
}

void LeaveGuard::advance()
{
    if (!m_then || m_isAsking || m_document.isWriting()) {
        return;
    }
    if (isChoosing(m_window)) {
        m_retry.start();
    } else if (m_document.hasUnsavedWork() && m_discarded != m_document.changesAskedFor()) {
        ask();
    } else {
        std::exchange(m_then, {})();
    }
}

void LeaveGuard::ask()
{
    m_isAsking = true;
    QMessageBox* box = messageBox(&m_window, QMessageBox::Question, tr("Save the changes to %1?").arg(m_title()),
                                  QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    connect(
        box, &QDialog::finished, this,
        [this, changes = m_document.changesAskedFor()](int answer) {
            m_isAsking = false;
            const Then then = std::exchange(m_then, {});
            if (answer == QMessageBox::Save) {
                m_save([this, then, request = m_request] {
                    if (request == m_request) {
                        m_then = then;
                    }
                });
            } else if (answer == QMessageBox::Discard) {
                m_discarded = changes;
                m_then = then;
                advance();
            }
        },
        Qt::QueuedConnection);
    box->open();
}

} // namespace leadline
