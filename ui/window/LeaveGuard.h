#pragma once

#include "ui/document/Document.h"

#include <QTimer>

namespace leadline {

/// Stands between the open project and whatever would end it: closing the window, or opening another. It lets files
/// that are being written finish, and asks about work that is not saved.
class LeaveGuard : public QObject {
    Q_OBJECT

public:
    using Then = std::function<void()>;

    /// @param save Saves the project, and goes on only if that succeeded.
    LeaveGuard(Document& document, QWidget& window, std::function<QString()> title,
               std::function<void(const Then&)> save);

    /// Takes the place of any earlier request.
    void startLeaving(const Then& then);
    /// For the moment when the next project is ready. Asks again only if this one was changed since the start.
    void finishLeaving(const Then& then);
    /// Drops the request: something went wrong that the user must see.
    void stay();

Q_SIGNALS:
    void waiting();

private:
    void advance();
    void ask();

    Document& m_document;
    QWidget& m_window;
    std::function<QString()> m_title;
    std::function<void(const Then&)> m_save;
    Then m_then;
    std::uint64_t m_request = 0;
    /// The count of changes at which the user chose to discard them.
    std::optional<std::uint64_t> m_discarded;
    bool m_isAsking = false;
    QTimer m_retry;
};

} // namespace leadline
