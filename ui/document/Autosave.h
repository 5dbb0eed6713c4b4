#pragma once

#include "ui/document/Document.h"
#include "ui/document/ProjectClaim.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace leadline {

/// Unsaved work that a Leadline which is no longer running left behind.
struct Recoverable {
    QString file;
    /// Where the project belongs. Empty if it was never saved.
    QString projectPath;
    QString title;
    QDateTime time;
    /// Of the project's file, when the work started from it.
    FileStamp stamp = {};
};

/// Keeps a copy of unsaved work in the user's data folder, and removes it when the work is saved or given up.
class Autosave : public QObject {
    Q_OBJECT

public:
    explicit Autosave(Document& document, QObject* parent = nullptr);
    ~Autosave() override;

    void setOrigin(const QString& projectPath, const FileStamp& stamp, const QString& title);
    void saveNow();
    bool isBusy() const { return m_runner.isBusy(); }

    /// Newest first.
    static std::vector<Recoverable> findRecoverable();
    /// Takes over another's copy, which stays until this document is saved or given up.
    void adopt(const Recoverable& work);
    static void discard(const QString& file);

Q_SIGNALS:
    void failed(const QString& message);

private:
    /// Gives up the present copy, and goes on with a file of this name.
    void switchTo(const QString& file);

    Document& m_document;
    QString m_file;
    QString m_projectPath;
    FileStamp m_stamp;
    QString m_title;
    std::unique_ptr<QLockFile> m_lock;
    QTimer m_timer;
    JobRunner m_runner;
};

} // namespace leadline
