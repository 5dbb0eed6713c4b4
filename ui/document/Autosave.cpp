#include "ui/document/Autosave.h"

#include "core/project/ProjectFile.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>
#include <QUuid>

namespace leadline {
namespace {

QDir folder()
{
    QDir result(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    result.mkpath(".");
    return result;
}

QString newRecoveryFile()
{
    return folder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".leadline");
}

} // namespace

Autosave::Autosave(Document& document, QObject* parent) : QObject(parent), m_document(document)
{
    switchTo(newRecoveryFile());
    m_timer.setSingleShot(true);
    m_timer.setInterval(std::chrono::minutes(1));
    connect(&m_timer, &QTimer::timeout, this, &Autosave::saveNow);
    connect(&m_runner, &JobRunner::failed, this, &Autosave::failed);
    connect(&document, &Document::draftChanged, this, [this] {
        if (!m_timer.isActive()) {
            m_timer.start();
        }
    });
    connect(&document.history(), &QUndoStack::cleanChanged, this, [this](bool clean) {
        if (clean) {
            switchTo(newRecoveryFile());
        }
    });
    connect(&document, &Document::closing, this, [this] { switchTo(newRecoveryFile()); });
}

Autosave::~Autosave()
{
    m_runner.stopAndWait();
    discard(m_file);
}

void Autosave::switchTo(const QString& file)
{
    // Or a copy that is nearly written would appear after all.
    m_runner.stopAndWait();
    if (m_lock) {
        discard(m_file);
    }
    m_file = file;
    m_lock = std::make_unique<QLockFile>(m_file + ".lock");
    m_lock->setStaleLockTime(0);
    m_lock->tryLock(0);
}

void Autosave::setOrigin(const QString& projectPath, const FileStamp& stamp, const QString& title)
{
    m_stamp = stamp;
    m_projectPath = projectPath;
    m_title = title;
}

void Autosave::saveNow()
{
    if (!m_document.isOpen() || m_document.history().isClean()) {
        return;
    }
    {
        QSettings origin(m_file + ".ini", QSettings::IniFormat);
        origin.setValue("path", m_projectPath);
        origin.setValue("title", m_title);
        origin.setValue("stamp", m_stamp.text);
    }
    m_runner.runNext([file = m_file, now = m_document.snapshot()](const Progress& progress) {
        // A chart that is still being finished is not waited for.
        Compilation kept = now.isFinished ? now.latest : trace(now.draft, &now.latest, progress);
        kept.isOnlyTraced = kept.isOnlyTraced || !now.isFinished;
        saveProject(kept, file, progress);
        return JobRunner::Finish{};
    });
}

std::vector<Recoverable> Autosave::findRecoverable()
{
    std::vector<Recoverable> found;
    for (const QFileInfo& file : folder().entryInfoList({"*.leadline"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0); // Only a dead owner frees the lock, however old it is.
        if (lock.tryLock(0)) {
            const QSettings origin(file.filePath() + ".ini", QSettings::IniFormat);
            found.push_back({file.filePath(),
                             origin.value("path").toString(),
                             origin.value("title").toString(),
                             file.lastModified(),
                             {origin.value("stamp").toString()}});
        }
    }
    return found;
}

void Autosave::adopt(const Recoverable& work)
{
    switchTo(work.file);
    if (!m_lock->isLocked()) {
        // Another window has recovered it too, and it is theirs.
        m_lock.reset();
        switchTo(newRecoveryFile());
        saveNow();
    }
}

void Autosave::discard(const QString& file)
{
    QFile::remove(file);
    QFile::remove(file + ".ini");
}

} // namespace leadline
