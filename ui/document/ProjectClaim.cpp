#include "ui/document/ProjectClaim.h"

#include <QDir>

#include <sys/stat.h>

namespace leadline {
namespace {

/// The same for every path that leads to the file, whether or not it exists yet.
QString lockPathOf(const QString& path)
{
    const QFileInfo given(path);
    const QFileInfo file(given.exists() ? given.canonicalFilePath() : given.absoluteFilePath());
    return QDir(file.dir().canonicalPath()).filePath('.' + file.fileName() + ".lock");
}

} // namespace

FileStamp FileStamp::of(const QString& path)
{
    struct stat status = {};
    if (::stat(QFile::encodeName(path).constData(), &status) != 0) {
        return {};
    }
    return {QString("%1 %2 %3.%4")
                .arg(status.st_ino)
                .arg(status.st_size)
                .arg(status.st_mtim.tv_sec)
                .arg(status.st_mtim.tv_nsec)};
}

ProjectClaim::ProjectClaim(const QString& path) : m_path(QFileInfo(path).absoluteFilePath()), m_lock(lockPathOf(path))
{
    m_lock.setStaleLockTime(0); // Only a dead owner frees the lock, however old it is.
}

std::shared_ptr<ProjectClaim> ProjectClaim::take(const QString& path)
{
    const auto claim = std::make_shared<ProjectClaim>(path);
    const bool isHeld = QFileInfo(path).dir().exists() && !claim->m_lock.tryLock(0) &&
                        claim->m_lock.error() == QLockFile::LockFailedError;
    return isHeld ? nullptr : claim;
}

bool ProjectClaim::isOf(const QString& path) const
{
    return lockPathOf(path) == lockPathOf(m_path);
}

} // namespace leadline
